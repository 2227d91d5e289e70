"""What the reader understands of a file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from p2xsim.errors import InputError
from p2xsim.files import PathLike
from p2xsim.recordings.contents import Options, Series
from p2xsim.recordings.reader import SEE, choose, open_file, pick, recordings, signals
from p2xsim.recordings.recording import Recording
from p2xsim.tables import make_table

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class Inspection:
    """The outcome of `inspect`."""

    source: str
    format: str
    table: pd.DataFrame = field(repr=False)
    """A row for each series of each sweep."""
    skipped: Sequence[str]
    doubts: Sequence[str]
    """What has to be said, or mended, before the file can be used."""
    recordings: Sequence[Recording] = field(repr=False)
    """One for each row. Where the times have no unit, they are bare numbers."""


def inspect(path: PathLike, **options: Any) -> Inspection:
    """Describe every sweep and series of a file. It takes the options of `read_recording`."""
    contents, given = open_file(path, options)
    rows: list[dict[str, Any]] = []
    doubts: dict[str, None] = {}
    traces = []
    is_chosen = given.column is not None or given.channel is not None
    for number, sweep in enumerate(contents.sweeps):
        channels = signals(sweep)
        for series in choose(sweep, given, takes_every_series=True) if is_chosen else sweep:
            found, doubt = _as_far_as_possible(series, given)
            doubts[doubt.removeprefix(f"{series.source}: ").removesuffix(f". {SEE}")] = None
            channel = channels.index(series) if series in channels else ""
            for index, recording in enumerate(found, start=number):
                place = {"sweep": index, "channel": channel, "column": series.number}
                rows.append(place | _described(recording))
                traces.append(recording)
    listed = list(filter(None, doubts))
    if not rows:
        raise InputError(f"{path} ({contents.format}) has no series that can be read: {listed[0]}")
    sweeps = pick(range(max(row["sweep"] for row in rows) + 1), given.sweep, "sweep", path)
    shown = [i for i, row in enumerate(rows) if row["sweep"] in sweeps]
    table = make_table([rows[i] for i in shown], {})
    return Inspection(
        str(path), contents.format, table, contents.skipped, listed, [traces[i] for i in shown]
    )


def _as_far_as_possible(series: Series, options: Options) -> tuple[list[Recording], str]:
    try:
        return list(recordings(series, options)), ""
    except InputError as error:
        doubt = str(error)
    try:
        samples = series.read()
    except InputError as error:
        return [], str(error)
    x = np.arange(len(samples.y), dtype=float) if samples.x is None else samples.x
    name = (series.axis and series.axis.name) or "sample"
    unit = options.unit or series.heading.unit
    return [Recording(x, samples.y, unit, "", series.heading.name, name, series.source)] * bool(
        len(x)
    ), doubt


def _described(recording: Recording) -> dict[str, Any]:
    x, steps = recording.x, np.diff(recording.x)
    step = float(np.median(steps)) if steps.size else np.nan
    spacing = (
        f"every {step:.6g}"
        if np.allclose(steps, step, rtol=1e-3, atol=0)
        else f"uneven, about {step:.3g}"
    )
    return {
        "series": recording.name,
        "unit": "not stated" if recording.unit is None else recording.unit,
        "samples": len(x),
        "against": f"{recording.x_name} {x[0]:.6g} to {x[-1]:.6g} {recording.x_unit}".strip(),
        "sampling": f"{spacing} {recording.x_unit}".strip(),
        "min": recording.values.min(),
        "max": recording.values.max(),
    }
