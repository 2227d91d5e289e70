"""Measures of recordings, and of results that are already at hand."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from p2xsim import units
from p2xsim.errors import InputError, listed, note, unknown
from p2xsim.measures.hill import Hill, fit_hill
from p2xsim.measures.kinds import KINDS, check_applications
from p2xsim.measures.refining import refined
from p2xsim.measures.trace import Trace
from p2xsim.protocol import Protocol
from p2xsim.recordings.recording import Recording
from p2xsim.result import Result
from p2xsim.tables import make_table
from p2xsim.units import Quantity, Value

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class Measurements:
    """The outcome of `measure`."""

    table: pd.DataFrame = field(repr=False)
    """A row a trace: its number, its name, any dose, and a column for each measure."""
    measured: tuple[str, ...]
    recordings: Sequence[Recording] = field(repr=False)
    protocol: Protocol
    hills: Sequence[Hill] = ()
    """If they were asked for, one for each measure."""


def measure(
    traces: Recording | Result | Sequence[Recording | Result],
    measures: str | Sequence[str],
    protocol: Protocol | None = None,
    *,
    doses: str | Sequence[Value] | None = None,
    column: str | None = None,
    hill: bool = False,
) -> Measurements:
    """Measure recordings or results, as a sweep measures its runs.

    Args:
        traces: One, or several such as the sweeps of a file.
        measures: Kinds such as "rise" or "tau_desensitisation".
        protocol: When the stimulus was on; its levels do not matter. A result knows its own.
        doses: The dose of each trace.
        column: The output of a result to measure; by default its first.
        hill: Fit the Hill equation to each measure against the doses.
    """
    given = [traces] if isinstance(traces, Recording | Result) else list(traces)
    names = list(dict.fromkeys(measures.split(",") if isinstance(measures, str) else measures))
    for name in (each for each in names if each not in KINDS):
        if name.partition(":")[0] in KINDS:
            raise InputError(
                f"write {name.partition(':')[0]} alone, and pick the series with --column"
            )
        raise unknown("measure", name, KINDS)
    if not given or not names:
        raise InputError("give at least one trace and one measure")
    if hill and doses is None:
        raise InputError("--hill needs the dose of each sweep: give --doses")
    protocols = [protocol or getattr(each, "protocol", Protocol()) for each in given]
    recordings = [_recording(each, column) for each in given]
    unit = recordings[0].unit
    data: dict[str, Any] = {"sweep": range(len(given)), "series": [r.name for r in recordings]}
    headings = {name: KINDS[name].unit_for(unit) for name in names}
    if doses is not None:
        levels = read_doses(doses, len(given))
        headings["dose"] = "uM" if units.factor(levels[-1].unit or "", "uM") else levels[-1].unit
        data["dose"] = [each.to(headings["dose"], "dose") for each in levels]
    made = [
        _trace(r, unit, p, each) for r, p, each in zip(recordings, protocols, given, strict=True)
    ]
    for name in names:
        for trace in made:
            check_applications(name, trace.applications, trace.time[-1])
        data[name] = [float(KINDS[name].of(trace)) for trace in made]
        if missing := [i for i, value in enumerate(data[name]) if math.isnan(value)]:
            note(
                f"{name} is left empty for sweep {listed(missing)}, whose response does not show it"
            )
    hills = [fit_hill(data["dose"], data[n], unit=headings["dose"], label=n) for n in names if hill]
    return Measurements(make_table(data, headings), tuple(names), recordings, protocols[0], hills)


def read_doses(doses: str | Sequence[Value], count: int) -> list[Quantity]:
    """A dose for each of `count` traces."""
    levels = [
        units.parse(each, "dose")
        for each in (doses.split(",") if isinstance(doses, str) else doses)
    ]
    if len(levels) != count:
        raise InputError(
            f"there are {len(levels)} doses for {count} sweeps or series; give one for each. "
            "`p2xsim inspect` lists them"
        )
    if any(each.number < 0 for each in levels):
        raise InputError("a dose cannot be negative")
    if any(each.unit for each in levels) and any(each.number and not each.unit for each in levels):
        raise InputError("give every dose its unit, as in 1uM,10uM")
    unit = next((each.unit for each in levels if each.unit), None)
    return [Quantity(each.number, each.unit or unit) for each in levels]


def _recording(source: Recording | Result, column: str | None) -> Recording:
    if isinstance(source, Result):
        return source.resolved.recording(column or next(iter(source.columns)))
    if not isinstance(source, Recording):
        raise InputError(f"expected a recording, as read_sweeps gives, or a result, not {source!r}")
    return source


def _trace(recording: Recording, unit: str | None, protocol: Protocol, source: object) -> Trace:
    time, values = recording.time, recording.values_in(unit)
    applications = protocol.applications(time[-1])
    if len(time) < 2 or (protocol.applications(math.inf) and not applications):
        raise InputError(f"{recording.source} ends at {time[-1]:g} s, before there is a response")
    if isinstance(source, Result):
        return Trace(*refined(time, values, 8), applications)
    if not applications and time[0] < 0 < time[-1]:  # negative times are baseline
        applications = [(0.0, math.inf)]
    return Trace(time, values, applications, is_recorded=True)
