"""The responses of an experiment: each trace with its applications, and each of those its dose."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from p2xsim import units
from p2xsim.assays.gaps import describe, spoils, within
from p2xsim.assays.signals import NoSignal, Signals
from p2xsim.assays.sources import Source
from p2xsim.errors import InputError, note
from p2xsim.measures.refining import refined
from p2xsim.measures.response import Course, Response, Window
from p2xsim.measures.trace import Span, Trace
from p2xsim.protocol import Protocol
from p2xsim.recordings.recording import Gap
from p2xsim.units import Quantity, Value

MOST_RESPONSES = 200_000


@dataclass(frozen=True, eq=False)
class Entry:
    """One row of the table of responses."""

    source: Source
    """Its recording is the signal that is measured."""
    says: dict[str, Any]
    application: int | None = None
    """From 0. None stands for the whole stimulus."""
    trace: Trace | None = None
    fault: str = ""
    """Why there is no trace."""
    never_returns: bool = False
    """Whether its trend was removed, though the signal never came back to it."""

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


def read_doses(doses: str | Sequence[Value], count: int | None = None) -> list[Quantity]:
    """Doses with their units: one for each of `count` traces."""
    levels = [
        units.parse(each, "dose")
        for each in (doses.split(",") if isinstance(doses, str) else doses)
    ]
    if count is not None and len(levels) != count:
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
        len(s.applications or _spans(s, p, True)) for s, p in zip(sources, protocols, strict=True)
    ]
    levels = [] if doses is None else read_doses(doses)
    if levels and any("dose" in each for s in sources for each in (s.says, *s.applications)):
        raise InputError("--doses and the layout both give doses; keep one")
    if levels and _are_of_applications(sources, counts, len(levels), per_application):
        per_application, in_turn = True, levels
    else:
        sources, in_turn = _dosed(sources, levels, counts[0]) if levels else sources, []
    per_application |= any(source.applications for source in sources)
    if per_application and sum(counts) > MOST_RESPONSES:
        raise InputError(f"{sum(counts):,} responses is past the limit of {MOST_RESPONSES:,}")
    unit, found = sources[0].recording.unit, []
    for source, timing in zip(sources, protocols, strict=True):
        if source.recording.unit != unit and not signals.dff:
            values = source.recording.values_in(unit)
            source = replace(source, recording=replace(source.recording, values=values, unit=unit))
        spans = _spans(source, timing, per_application)
        numbers = range(max(len(spans), 1)) if per_application else [None]
        excluded = _excluded(source, spans, timing.delay)
        for entry in _of_source(source, spans, numbers, window, signals):
            number = entry.application or 0
            says = source.says | (source.applications[number] if source.applications else {})
            is_excluded = number in excluded if per_application else bool(excluded)
            if not (says.get("exclude") or is_excluded):
                found.append(
                    replace(entry, says=says | ({"dose": in_turn[number]} if in_turn else {}))
                )
    if all(each.fault and not each.source.recording.gaps for each in found):
        raise InputError(
            f"{found[0].source.recording.source}: {found[0].fault}"
            if found
            else "the layout excludes every application"
        )
    return found


def _excluded(source: Source, spans: list[Span], delay: float) -> set[int]:
    onsets = {round(start - delay, 6): number for number, (start, _) in enumerate(spans)}
    for at in (each for each in source.excluded_onsets if round(each, 6) not in onsets):
        raise InputError(f"the layout excludes an application from {at:g} s, and none starts then")
    return {onsets[round(at, 6)] for at in source.excluded_onsets}


def _are_of_applications(
    sources: Sequence[Source], counts: list[int], doses: int, is_asked: bool
) -> bool:
    if set(counts) != {doses} or doses == 1:
        return False
    is_plain = len({s.file for s in sources}) == 1 and not any(s.says for s in sources)
    if is_asked or len(sources) != doses or not is_plain:
        return True
    note(
        "there are as many doses as traces, and as pulses, so each trace has one dose. If each "
        "pulse has its own, add --per-application"
    )
    return False


def _dosed(sources: Sequence[Source], levels: list[Quantity], pulses: int) -> list[Source]:
    """A dose for each trace, or for each trace of every file."""
    files: dict[str, list[Source]] = {}
    for source in sources:
        files.setdefault(source.file, []).append(source)
    if len(sources) == len(levels):
        pairs = list(zip(sources, levels, strict=True))
    elif all(len(each) == len(levels) for each in files.values()):
        pairs = [pair for each in files.values() for pair in zip(each, levels, strict=True)]
        if len({source.cell for source in sources}) == len(sources):
            note(
                "each series counts as a cell of its own. If a file is one cell, say so in a "
                "--layout with the columns file and cell"
            )
    else:
        name, odd = next((n, len(each)) for n, each in files.items() if len(each) != len(levels))
        raise InputError(
            f"there are {len(levels)} doses for {odd} sweeps or series"
            f"{f' in {name}' * (len(files) > 1)}{f', of {pulses} pulses each' * (pulses > 1)}; "
            "give one for each, or a --layout. `p2xsim inspect` lists them"
        )
    return [replace(source, says=source.says | {"dose": level}) for source, level in pairs]


def _spans(source: Source, protocol: Protocol, apart: bool) -> list[Span]:
    """The protocol's applications, as the layout moves them."""
    spans = protocol.applications(math.inf, apart=apart)
    usual = spans[0][1] - spans[0][0] if spans else math.inf
    if source.applications:
        onsets = [each["from"] + protocol.delay for each in source.applications]
        lengths = [each.get("for", usual) for each in source.applications]
    elif "from" in source.says or "for" in source.says:
        spans = spans or [(protocol.delay, math.inf)]
        shift = source.says["from"] + protocol.delay - spans[0][0] if "from" in source.says else 0
        onsets = [start + shift for start, _ in spans]
        lengths = [source.says.get("for", end - start) for start, end in spans]
    else:
        return spans
    limits = zip(onsets, lengths, [*onsets[1:], math.inf], strict=True)
    return [(start, min(start + length, following)) for start, length, following in limits]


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
        yield from (Entry(source, {}, number, fault=describe(gaps)) for number in numbers)
        return
    held = [span for span in spans if span[0] < time[-1]]
    ended = f"it ends at {time[-1]:g} s, before there is a response"
    fault = source.fault or ended * bool(len(time) < 2 or (spans and not held))
    if source.result and not fault:
        time, values = refined(time, values, 8)
        for number in numbers:
            trace = _simulated(time, values, held, number)
            yield Entry(source, {}, number, trace, "" if trace else ended)
        return
    if not spans and time[0] < 0 < time[-1]:  # negative times are baseline
        held = [(0.0, math.inf)]
    fault = fault or _lack_of_baseline(time, held, window, signals)
    never_returns = False
    if not fault:
        try:
            course = Course(time, values, held or [(float(time[0]), math.inf)], window)
            course, never_returns = signals.levelled(course)
            unit = "" if signals.dff else source.recording.unit
            signal = replace(source.recording, values=course.values, unit=unit)
            source = replace(source, recording=signal)
        except NoSignal as error:
            fault = str(error)
    for number in numbers:
        if fault or (number or 0) >= max(len(held), 1):
            yield Entry(
                source,
                {},
                number,
                fault=fault or describe([g for g in gaps if g[0] > time[-1]]) or ended,
            )
        elif number is not None and _has_no_sample(time, held[number : number + 2]):
            yield Entry(source, {}, number, fault="it has no sample before the next application")
        else:
            response = Response(course, number)
            yield Entry(source, {}, number, response, never_returns=never_returns)


def _has_no_sample(time: Any, pair: list[Span]) -> bool:
    return len(pair) == 2 and time.searchsorted(pair[0][0]) == time.searchsorted(pair[1][0])


def _lack_of_baseline(time: Any, spans: list[Span], window: Window, signals: Signals) -> str:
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
