"""When each trace was stimulated, and with which doses."""

import math
from collections.abc import Sequence
from dataclasses import replace

from p2xsim.assays.sources import Source
from p2xsim.base import units
from p2xsim.base.errors import InputError, note
from p2xsim.base.units import Quantity, Value
from p2xsim.measures.trace import Span
from p2xsim.protocols.protocol import Protocol


def _read_doses(doses: str | Sequence[Value]) -> list[Quantity]:
    levels = [
        units.parse(each, "dose")
        for each in (doses.split(",") if isinstance(doses, str) else doses)
    ]
    if any(each.number < 0 for each in levels):
        raise InputError("a dose cannot be negative")
    if any(each.unit for each in levels) and any(each.number and not each.unit for each in levels):
        raise InputError("give every dose its unit, as in 1uM,10uM")
    unit = next((each.unit for each in levels if each.unit), None)
    return [Quantity(each.number, each.unit or unit) for each in levels]


def stated_doses(doses: str | Sequence[Value] | None, sources: Sequence[Source]) -> list[Quantity]:
    """The doses of --doses, which a layout must not give as well."""
    levels = [] if doses is None else _read_doses(doses)
    if levels and any("dose" in each for s in sources for each in (s.says, *s.applications)):
        raise InputError("--doses and the layout both give doses; keep one")
    return levels


def excluded_of(source: Source, spans: list[Span], delay: float) -> set[int]:
    """The numbers of the applications that the layout excludes."""
    onsets = {round(start - delay, 6): number for number, (start, _) in enumerate(spans)}
    for at in (each for each in source.excluded_onsets if round(each, 6) not in onsets):
        raise InputError(f"the layout excludes an application from {at:g} s, and none starts then")
    numbers = {number for number, each in enumerate(source.applications) if each.get("exclude")}
    return numbers | {onsets[round(at, 6)] for at in source.excluded_onsets}


def with_doses(
    sources: Sequence[Source],
    levels: list[Quantity],
    counts: list[int],
    per_application: bool,
    *,
    across_files: bool = False,
) -> list[Source]:
    """Each trace with a dose, or with all in turn. `counts` are the traces' applications.

    With `across_files`, as many traces as doses have one each, even from several files.
    """
    is_plain = across_files or (
        len({s.file for s in sources}) == 1 and not any(s.says for s in sources)
    )
    if set(counts) == {len(levels)} and levels[1:]:
        if per_application or len(sources) != len(levels) or not is_plain:
            return [replace(each, doses_in_turn=levels) for each in sources]
        note(
            "there are as many doses as traces, and as pulses, so each trace has one dose. If each "
            "pulse has its own, add --per-application"
        )
    return _dosed(sources, levels, counts[0])


def _dosed(sources: Sequence[Source], levels: list[Quantity], pulses: int) -> list[Source]:
    """A dose for each trace, or for each trace of every file."""
    files: dict[str, list[Source]] = {}
    for source in sources:
        files.setdefault(source.file, []).append(source)
    if len(sources) == len(levels):
        pairs = list(zip(sources, levels, strict=True))
    elif all(len(each) == len(levels) for each in files.values()):
        pairs = [pair for each in files.values() for pair in zip(each, levels, strict=True)]
    else:
        name, odd = next((n, len(each)) for n, each in files.items() if len(each) != len(levels))
        raise InputError(
            f"there are {len(levels)} doses for {odd} sweeps or series"
            f"{f' in {name}' * (len(files) > 1)}{f', of {pulses} pulses each' * (pulses > 1)}; "
            "give one for each, or a --layout. `p2xsim inspect` lists them"
        )
    return [replace(source, says=source.says | {"dose": level}) for source, level in pairs]


def spans_of(source: Source, protocol: Protocol, apart: bool) -> list[Span]:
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
