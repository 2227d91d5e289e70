"""Measures of a whole experiment, or of results that are already at hand."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from numbers import Real
from typing import TYPE_CHECKING, Any

from p2xsim.assays import summaries
from p2xsim.assays.curves import Curve, compare, fit_groups, hill_table
from p2xsim.assays.dose_table import RESPONSE, tabulate_doses
from p2xsim.assays.entries import Entry, entries
from p2xsim.assays.layout import read_layout
from p2xsim.assays.selecting import described
from p2xsim.assays.signals import Signals
from p2xsim.assays.sources import Given, as_list, gather
from p2xsim.assays.table import tabulate
from p2xsim.base.errors import InputError, refuse, unknown
from p2xsim.base.files import PathLike
from p2xsim.base.shown import Shown
from p2xsim.base.tables import make_table
from p2xsim.base.units import Value
from p2xsim.measures.hill import Hill, read_levels
from p2xsim.measures.kinds import KINDS
from p2xsim.measures.response import Window
from p2xsim.protocols.protocol import Protocol
from p2xsim.recordings.recording import Recording
from p2xsim.simulation.result import Result

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class Measurements(Shown):
    """The outcome of `measure`."""

    table: pd.DataFrame = field(repr=False)
    """A row a response: which it is, any dose, and a column for each measure."""
    measured: tuple[str, ...]
    recordings: Sequence[Recording] = field(repr=False)
    """The signal of each trace."""
    protocol: Protocol
    hills: Sequence[Hill] = ()
    """If they were asked for, one for each measure and group."""
    summary: pd.DataFrame = field(repr=False, default=None)
    """For each measure, group and dose: the number of cells, their mean and its standard error."""
    hill_table: pd.DataFrame | None = field(repr=False, default=None)
    """The Hill fit of each group and of each cell."""
    comparisons: pd.DataFrame | None = field(repr=False, default=None)
    """Each group's EC50 over the first group's."""
    responders: tuple[int, int] | None = None
    """If they were asked for, how many cells responded, and of how many."""
    details: Details | None = field(repr=False, default=None)


@dataclass(frozen=True, eq=False)
class Details:
    """What a figure needs beyond the tables."""

    rows: pd.DataFrame
    """The table with `cell_key`, a number for each cell, and `kept`, whether summaries take it."""
    entries: Sequence[Entry]
    curves: Sequence[Curve]
    signal: str


def measure(
    traces: Given | Sequence[Given] | None = None,
    measures: str | Sequence[str] | None = None,
    protocol: Protocol | None = None,
    *,
    doses: str | Sequence[Value] | None = None,
    column: str | None = None,
    hill: bool = False,
    layout: PathLike | pd.DataFrame | None = None,
    per_application: bool = False,
    before: Value | None = None,
    within: Value | None = None,
    direction: str | None = None,
    background: str | None = None,
    ratio: str | None = None,
    detrend: bool = False,
    dff: bool = False,
    responders: float | None = None,
    relative_to: Value | None = None,
    bottom: Value | None = None,
    top: Value | None = None,
    **reading: Any,
) -> Measurements:
    """Measure each response of an experiment, and sum them up over its cells.

    Args:
        traces: Files, recordings or results: one or several. A layout can name the files instead.
        measures: Kinds such as "rise" or "tau_desensitisation". A table of doses needs none.
        protocol: When the stimulus was on; its levels do not matter. A result knows its own.
        doses: The dose of each trace, or of each application.
        column: The series, or a pattern for several. Of a result, by default its first output.
        hill: Fit the Hill equation to each measure against the doses, in each group.
        layout: A file or a frame that says what each trace was.
        per_application: Give each application a row. If not, a train is one stimulus.
        before: The length of the baseline's stretch.
        within: How long after the onset the peak is sought.
        direction: "up" or "down", to seek a peak of that sign.
        background: The series to take from all the others.
        ratio: Two reads, or what tells two series apart, such as "340/380".
        detrend: Remove bleaching or drift.
        dff: Make the signal ΔF/F0.
        responders: Sum up only the cells whose rise is this many times their noise.
        relative_to: "max" or a dose: divide each cell's responses by that one.
        bottom: Hold the Hill curve's smaller level at this value.
        top: Hold its larger level.
        **reading: For files, the options of `read_recording`.
    """
    given = as_list(traces)
    names, signals = _kinds(measures), Signals(background, ratio, detrend, dff)
    of_traces = {"before": before, "within": within, "direction": direction, "detrend": detrend}
    of_traces |= {"dff": dff, "responders": responders}
    if not hill:
        refuse("without --hill", bottom=bottom, top=top)
    if responders is not None and not (isinstance(responders, Real) and 0 < responders < math.inf):
        raise InputError("--responders takes a multiple of the noise, such as 5")
    if any(isinstance(each, Result) for each in given):
        reason = "to a result, which is exact. Pass result.recording(NAME) to treat it as recorded"
        refuse(reason, **of_traces, background=background, ratio=ratio)
    plan = None if layout is None else read_layout(layout)
    sources = gather(given, plan, signals, reading | ({} if column is None else {"column": column}))
    sources = described(sources, plan) if plan else sources
    responses: list[Entry] = []
    if not names and sources[0].recording.x_unit != "s":
        times = protocol.parts or None if protocol else None
        refuse(
            "to a table of doses",
            **of_traces,
            doses=doses,
            per_application=per_application,
            from_=times,
        )
        names, rows = [RESPONSE], tabulate_doses(sources)
    elif not names:
        raise InputError("say what to measure, as in --measure rise")
    else:
        if sources[0].recording.x_unit != "s":
            raise InputError(
                f"{sources[0].recording.source}: {sources[0].recording.x_name} is not a time. If "
                "it is a dose, drop --measure; or name the times with --time-column"
            )
        window = Window.parse(before, within, direction)
        responses = entries(sources, protocol, doses, per_application, window, signals)
        rows = tabulate(responses, names, plan.own_columns if plan else (), responders)
    if hill and "dose" not in rows:
        raise InputError("--hill needs the dose of each response: give --doses, or a --layout")
    rows = summaries.with_cells(rows)
    if relative_to is not None:
        sizes = [name for name in names if name == RESPONSE or KINDS[name].is_size]
        if not sizes:
            raise InputError("--relative-to divides sizes, such as rise, and not times or shares")
        rows = summaries.relative(rows, sizes, relative_to)
    unit_of = rows.attrs["units"]
    curves = [
        curve
        for name in (names if hill else ())
        for curve in fit_groups(rows, name, read_levels(bottom, top, unit_of[name]))
    ]
    comparisons = compare(curves) if hill else None
    has_files = rows["file"].nunique() > 1 or bool(plan and plan.has("file"))
    has_cells = plan or has_files or not responses or any(curve.cells for curve in curves)
    is_shown = {"file": has_files, "cell": has_cells, "cell_key": False, "kept": False}
    hidden = [name for name, shown in is_shown.items() if not shown]
    known = rows if responders is None else rows[rows["responds"].notna()]
    cells = known.groupby("cell_key")["kept"].first()
    shown = [each.source for each in responses] or sources
    return Measurements(
        make_table(rows.drop(columns=hidden), unit_of),
        tuple(names),
        list({id(each): each.recording for each in shown if each.recording.x.size}.values()),
        protocol or (sources[0].result.protocol if sources[0].result else Protocol()),
        [curve.hill for curve in curves],
        summaries.summarise(rows, names),
        hill_table(curves, comparisons, unit_of) if hill else None,
        comparisons,
        None if responders is None else (int(cells.sum()), len(cells)),
        Details(rows, responses, curves, signals.label),
    )


def _kinds(measures: str | Sequence[str] | None) -> list[str]:
    listed = measures.split(",") if isinstance(measures, str) else measures or ()
    names = list(dict.fromkeys(name.strip() for name in listed))
    for name in (each for each in names if each not in KINDS):
        if name.partition(":")[0] in KINDS:
            raise InputError(
                f"write {name.partition(':')[0]} alone, and pick the series with --column"
            )
        raise unknown("measure", name, KINDS)
    return names
