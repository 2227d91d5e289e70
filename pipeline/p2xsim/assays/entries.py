"""The responses of an experiment: each trace with its applications, and each of those its dose."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from p2xsim.assays.applications import (
    excluded_of,
    spans_of,
    stated_doses,
    with_doses,
)
from p2xsim.assays.gaps import describe, spoils, within
from p2xsim.assays.signals import NoSignal, Signals
from p2xsim.assays.sources import Source
from p2xsim.base.errors import InputError, note
from p2xsim.base.units import Value
from p2xsim.measures.refining import refined
from p2xsim.measures.response import Course, Response, Window
from p2xsim.measures.trace import Span, Trace
from p2xsim.protocols.protocol import Protocol
from p2xsim.recordings.recording import Gap

MOST_RESPONSES = 200_000


@dataclass(frozen=True, eq=False)
class Entry:
    """One row of the table of responses."""

    source: Source
    """Its recording is the signal that is measured."""
    application: int | None = None
    """From 0. None stands for the whole stimulus."""
    trace: Trace | None = None
    fault: str = ""
    """Why there is no trace."""
    never_returns: bool = False
    """Whether its trend was removed, though the signal never came back to it."""

    @cached_property
    def says(self) -> dict[str, Any]:
        """Its dose, cell, group and so on."""
        return self.source.said_of(self.application or 0)

    @property
    def gaps(self) -> Sequence[Gap]:
        """The samples of this response that were saturated or missing."""
        found = self.source.recording.gaps
        return within(self.trace, found) if isinstance(self.trace, Response) else found

    def is_spoilt(self, kind: str = "rise") -> bool:
        """Whether those leave a measure without a number."""
        if isinstance(self.trace, Response):
            return spoils(kind, self.trace, self.gaps)
        return bool(self.gaps)


def entries(
    sources: Sequence[Source],
    protocol: Protocol | None,
    doses: str | Sequence[Value] | None,
    per_application: bool,
    window: Window,
    signals: Signals,
) -> list[Entry]:
    """A row for each trace, or for each of its applications."""
    protocols = [protocol or (s.result.protocol if s.result else Protocol()) for s in sources]
    counts = [
        len(s.applications or spans_of(s, p, True)) for s, p in zip(sources, protocols, strict=True)
    ]
    if levels := stated_doses(doses, sources):
        sources = with_doses(sources, levels, counts, per_application)
        is_cell_by_cell = len(levels) < len(sources) == len({each.cell for each in sources})
        if is_cell_by_cell and not sources[0].doses_in_turn:
            note(
                "each series counts as a cell of its own. If a file is one cell, say so in a "
                "--layout with the columns file and cell"
            )
    per_application |= any(each.applications or each.doses_in_turn for each in sources)
    if per_application and sum(counts) > MOST_RESPONSES:
        raise InputError(f"{sum(counts):,} responses is past the limit of {MOST_RESPONSES:,}")
    unit, found = sources[0].recording.unit, []
    for source, timing in zip(sources, protocols, strict=True):
        if source.recording.unit != unit and not signals.dff:
            values = source.recording.values_in(unit)
            source = replace(source, recording=replace(source.recording, values=values, unit=unit))
        spans = spans_of(source, timing, per_application)
        numbers = range(max(len(spans), 1)) if per_application else [None]
        excluded = excluded_of(source, spans, timing.delay)
        found += [
            entry
            for entry in _of_source(source, spans, numbers, window, signals)
            if not (entry.application in excluded if per_application else excluded)
        ]
    if all(each.fault and not each.source.recording.gaps for each in found):
        raise InputError(
            f"{found[0].source.recording.source}: {found[0].fault}"
            if found
            else "the layout excludes every application"
        )
    return found


def _of_source(
    source: Source,
    spans: list[Span],
    numbers: Sequence[int | None],
    window: Window,
    signals: Signals,
) -> Iterator[Entry]:
    time, values = source.recording.time, source.recording.values
    gaps, onset = source.recording.gaps, spans[0][0] if spans else math.inf
    if gaps and (len(time) < 2 or time[-1] <= onset < math.inf or min(gaps)[0] < onset <= time[0]):
        yield from (Entry(source, number, fault=describe(gaps)) for number in numbers)
        return
    held = [span for span in spans if span[0] < time[-1]]
    ended = f"it ends at {time[-1]:g} s, before there is a response"
    fault = source.fault or ended * bool(len(time) < 2 or (spans and not held))
    if source.result and not fault:
        time, values = refined(time, values, 8)
        for number in numbers:
            trace = _simulated(time, values, held, number)
            yield Entry(source, number, trace, "" if trace else ended)
        return
    if not spans and time[0] < 0 < time[-1]:  # negative times are baseline
        held = [(0.0, math.inf)]
    fault = fault or lack_of_baseline(time, held, window, signals)
    never_returns = False
    if not fault:
        try:
            course = Course(time, values, held or [(float(time[0]), math.inf)], window)
            course, never_returns = signals.levelled(course)
            source = replace(source, recording=signals.recording(source.recording, course))
        except NoSignal as error:
            fault = str(error)
    for number in numbers:
        if fault or (number or 0) >= max(len(held), 1):
            yield Entry(
                source,
                number,
                fault=fault or describe([g for g in gaps if g[0] > time[-1]]) or ended,
            )
        elif number is not None and _has_no_sample(time, held[number : number + 2]):
            yield Entry(source, number, fault="it has no sample before the next application")
        else:
            response = Response(course, number)
            yield Entry(source, number, response, never_returns=never_returns)


def _has_no_sample(time: Any, pair: list[Span]) -> bool:
    return len(pair) == 2 and time.searchsorted(pair[0][0]) == time.searchsorted(pair[1][0])


def lack_of_baseline(time: Any, spans: list[Span], window: Window, signals: Signals) -> str:
    """Why a trace has not the baseline that is needed, or ""."""
    if spans and spans[0][0] < time[0] - (time[1] - time[0]):
        return (
            f"it starts at {time[0]:g} s, after the application does ({spans[0][0]:g} s). --from "
            f"is on the file's own clock: perhaps --from {time[0] + spans[0][0]:g}s"
        )
    is_needed = signals.dff or signals.detrend or window.before
    if is_needed and not (spans and spans[0][0] > time[0]):
        return "--dff, --detrend and --before need a baseline: give the onset with --from"
    return ""


def _simulated(time: Any, values: Any, spans: list[Span], number: int | None) -> Trace | None:
    if number is None or not spans:
        return Trace(time, values, spans)
    if number >= len(spans):
        return None
    onset, _, following = Trace(time, values, spans).application(number)
    part = slice(max(onset - 1, 0), following)
    return Trace(time[part], values[part], spans[number : number + 1])
