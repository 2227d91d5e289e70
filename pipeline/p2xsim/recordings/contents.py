"""What every format's reader takes and gives."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from p2xsim.base.arrays import Array
from p2xsim.base.files import read_bytes
from p2xsim.recordings.headings import Heading
from p2xsim.recordings.recording import Gap

LIMIT_MB = 500
SECONDS = Heading("time", "s")


@dataclass(frozen=True)
class Options:
    """The options of `read_recording`, which describes them."""

    column: str | int | None = None
    time_column: str | int | None = None
    unit: str | None = None
    time_unit: str | None = None
    x_unit: str | None = None
    sheet: str | None = None
    sweep: int | None = None
    channel: int | None = None
    decimal: str | None = None
    encoding: str | None = None
    sort: bool = False
    skip_bad_rows: bool = False
    prefer: str | None = None
    interval: str | None = None
    read: str | None = None


@dataclass(frozen=True, eq=False)
class Samples:
    """The numbers of one series."""

    x: Array | None
    y: Array
    line: Callable[[int], int] | None = None
    """Gives a sample's line in a text file."""
    gaps: Sequence[Gap] = ()
    gap_places: Sequence[int] = ()
    """How many samples come before each gap, where sweeps may be stacked."""
    breaks: Sequence[int] = ()
    """The samples that follow a blank line, a title or a header."""
    remark: str = ""


@dataclass(frozen=True, eq=False)
class Series:
    """One named signal in one sweep. Its numbers are read when they are wanted."""

    heading: Heading
    number: int
    """Its column, from 1. Where a file has no columns, time counts as the first."""
    axis: Heading | None
    """What it runs against; None if it has only values."""
    read: Callable[[], Samples]
    source: str
    counts_frames: bool = False
    """Whether the axis could be frame numbers, to which an interval gives a time."""
    has_fixed_axis: bool = False
    """Whether the format, and not a heading that could be wrong, gives the axis its unit."""
    remark: str = ""
    """What was assumed, for a note when the series is used."""
    read_name: str = ""
    """What the instrument calls its sweep: a plate's read, or PatchMaster's series."""
    plate: str = ""
    """Its plate, if the file has several."""
    other_advice: str = ""
    """Another way than an interval to give it times."""
    is_one_of_many: bool = False
    """Whether it is one cell's part of a column, so that to pick the column is to pick them all."""


@dataclass(frozen=True)
class Tag:
    """A remark that was typed during a recording."""

    text: str
    time: float
    """Seconds from the start of the file."""
    sweep: int
    time_in_sweep: float


@dataclass(frozen=True, eq=False)
class Contents:
    """A file's sweeps."""

    format: str
    sweeps: Sequence[Sequence[Series]]
    skipped: Sequence[str] = ()
    takes: Sequence[str] = ("decimal", "encoding", "skip_bad_rows")
    """Which it takes of the options that only some formats have."""
    question: str = ""
    """What must be asked if no series is picked."""
    tags: Sequence[Tag] = ()


@dataclass(frozen=True)
class File:
    """A file to recognise."""

    path: Path
    start: bytes
    """Its first bytes, or all of a small one."""
    is_whole: bool

    def read_all(self) -> bytes:
        """All of its bytes. A pipe's are in `start`, and cannot be read again."""
        return self.start if self.is_whole else read_bytes(self.path, LIMIT_MB)


def evenly(read: Callable[[], Samples], start: float, step: float) -> Callable[[], Samples]:
    """Give times to values that have only their places in a list."""

    def timed() -> Samples:
        samples = read()
        places = np.arange(len(samples.y)) if samples.x is None else samples.x
        return replace(samples, x=start + step * places)

    return timed
