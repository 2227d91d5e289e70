"""The traces of an experiment: read from its files, made into signals, and named."""

import glob
import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath
from typing import Any

from p2xsim.assays.layout import Layout
from p2xsim.assays.signals import Signals
from p2xsim.base import units
from p2xsim.base.errors import InputError
from p2xsim.base.files import PathLike
from p2xsim.base.units import Quantity
from p2xsim.recordings.headings import is_pattern, is_well, matches
from p2xsim.recordings.reader import open_file, recordings_in, several_series
from p2xsim.recordings.recording import Recording
from p2xsim.simulation.result import Result

Given = PathLike | Recording | Result


@dataclass(frozen=True, eq=False)
class Source:
    """One trace, and what is known of it."""

    recording: Recording
    file: str
    """As the user wrote it."""
    number: int
    """Its sweep; where a file has only one, its place among the series."""
    cell: str
    result: Result | None = None
    """The simulation that it is from."""
    read: str = ""
    """Its read, if several of its file's are measured."""
    fault: str = ""
    """Why it has no signal."""
    says: dict[str, Any] = field(default_factory=dict)
    """What the layout says of the whole trace."""
    applications: Sequence[dict[str, Any]] = ()
    """What it says of each application, in the order of their onsets."""
    excluded_onsets: Sequence[float] = ()
    doses_in_turn: Sequence[Quantity] = ()
    """From --doses, one for each application."""

    def said_of(self, number: int) -> dict[str, Any]:
        """All that is known of one application."""
        says = self.says | (self.applications[number] if self.applications else {})
        return says | ({"dose": self.doses_in_turn[number]} if self.doses_in_turn else {})


def as_list(given: Any) -> list[Any]:
    """None, one file or trace, or several."""
    is_one = isinstance(given, Recording | Result | str | os.PathLike)
    return [given] if is_one else list(() if given is None else given)


def files_of(layout: Layout) -> dict[str, Path]:
    """The files that a layout names, by what it calls them."""
    found: dict[str, Path] = {}
    for row in layout.rows:
        if "file" not in row.selects:
            continue
        name = row.selects["file"]
        paths = paths_called(name, layout.folder)
        if not paths and not row.says.get("exclude"):
            raise InputError(f"{row.place}: there is no file {layout.folder / name}")
        for path in paths:
            shown = os.path.relpath(path, layout.folder) if is_pattern(name) else name
            found[shown.replace("\\", "/")] = path
    unique = {path.resolve(): name for name, path in reversed(found.items())}
    return {name: path for name, path in found.items() if unique[path.resolve()] == name}


def paths_called(name: str, folder: Path) -> list[Path]:
    """The files that a path or a pattern stands for, in either system's spelling."""
    for each in (name, PureWindowsPath(name).as_posix()):
        if (path := folder / Path(each).expanduser()).is_file():
            return [path]
        if is_pattern(each) and (found := glob.glob(each, root_dir=folder)):
            return [folder / path for path in sorted(found, key=_naturally)]
    return []


def _naturally(name: str) -> list[tuple[int, str]]:
    return [(int(x), "") if x.isdecimal() else (-1, x) for x in re.split(r"(\d+)", name)]


def gather(
    given: Sequence[Given], layout: Layout | None, signals: Signals, reading: dict[str, Any]
) -> list[Source]:
    """Every trace of the given files, recordings or results, or else of the layout's files."""
    if given and not any(isinstance(each, str | os.PathLike) for each in given):
        return _at_hand(given, signals, reading)
    if not all(isinstance(each, str | os.PathLike) for each in given):
        raise InputError("give files, or recordings and results, but not both at once")
    paths = [Path(str(each)).expanduser() for each in given]
    for path, count in Counter(each.resolve() for each in paths).items():
        if count > 1:
            raise InputError(f"{path.name} is given twice, and would count as two cells")
    files = dict(zip(map(str, given), paths, strict=True)) or (layout and files_of(layout))
    if not files:
        raise InputError("give a file to measure, or a --layout with a column of files")
    picks_series = bool(layout and layout.has("series"))
    read = {name: _read(path, signals, reading, picks_series) for name, path in files.items()}
    return _named(read)


def _read(
    path: Path, signals: Signals, reading: dict[str, Any], picks_series: bool
) -> list[tuple[Recording, str]]:
    contents, options = open_file(path, reading)
    found = recordings_in(contents, options, path, takes_every_series=True)
    sweeps = {each.sweep for each in found}
    is_picked = signals.ratio or signals.background or picks_series or is_pattern(options.column)
    is_mixed = any(not units.factor(each.unit or "", found[0].unit or "") for each in found)
    has_channels = 1 < len(sweeps) < len(found) and not all(is_well(each.name) for each in found)
    if not is_picked and (is_mixed or has_channels):  # as a current and a voltage are
        raise several_series(contents.sweeps[found[0].sweep % len(contents.sweeps)], options)
    blanks = []
    if signals.background is not None:
        column = f"*{signals.background}*" if signals.ratio else signals.background
        try:
            blanks = recordings_in(
                contents, replace(options, column=column, channel=None), path, True
            )
        except InputError as error:
            raise InputError(f"--background: {error}") from error
    return signals.combined(found, signals.blanks_among(blanks) if signals.ratio else blanks)


def _at_hand(given: Sequence[Any], signals: Signals, reading: dict[str, Any]) -> list[Source]:
    column = reading.get("column")
    for name in reading.keys() - {"column"}:
        raise InputError(f"{name} is an option for reading files, and these traces are at hand")
    for each in given:
        if not isinstance(each, Recording | Result):
            raise InputError(f"expected a file, a recording or a result, not {each!r}")
    if any(isinstance(each, Result) for each in given):
        traces = [
            (e.resolved.recording(column or next(iter(e.columns))), e)
            if isinstance(e, Result)
            else (e, None)
            for e in given
        ]
        return [Source(r, "", n, r.name, result) for n, (r, result) in enumerate(traces)]
    by_file: dict[str, list[Recording]] = {}
    for each in given:
        by_file.setdefault(each.file, []).append(each)
    made = {}
    for file, recordings in by_file.items():
        chosen = [
            each for each in recordings if column and matches(each.name, column)
        ] or recordings
        made[file] = signals.combined(chosen, signals.blanks_among(recordings))
    found = _named(made)
    if signals.ratio or signals.background or len(found) != len(given):
        return found
    places = {id(each): place for place, each in enumerate(given)}  # doses follow the user's order
    found.sort(key=lambda source: places[id(source.recording)])
    return [replace(source, number=number) for number, source in enumerate(found)]


def _named(files: dict[str, list[tuple[Recording, str]]]) -> list[Source]:
    """A cell is one series of one file."""
    stems = Counter(Path(name).stem for name in files)
    found = []
    for file, traces in files.items():
        stem = Path(file).stem if stems[Path(file).stem] == 1 else file
        sweeps = {recording.sweep for recording, _ in traces}
        is_one_series = len(sweeps) == len(traces)
        has_reads = len({recording.read for recording, _ in traces}) > 1
        names = _series_names([recording for recording, _ in traces])
        for place, ((recording, fault), name) in enumerate(zip(traces, names, strict=True)):
            cell = stem if is_one_series else f"{stem}: {name}" if len(files) > 1 else name
            number = recording.sweep if is_one_series or len(sweeps) > 1 else place
            cell = f"{recording.plate}: {cell}" if recording.plate else cell
            read = recording.read if has_reads else ""
            found.append(Source(recording, file, number, cell, read=read, fault=fault))
    return found


def _series_names(recordings: list[Recording]) -> Iterable[str]:
    """Names that tell a sweep's series apart, even where their headings do not."""
    seen: Counter[tuple[int, str]] = Counter()
    is_from_file = recordings[0].source != Recording.source
    for each in recordings:
        seen[each.sweep, each.name] += 1
        count = seen[each.sweep, each.name] if is_from_file else 1
        yield f"{each.name or 'series'} ({count})" if count > 1 else each.name or "series"
