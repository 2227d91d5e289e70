"""An experiment's traces: read as `measure` reads them, each with its cell and its stimulus."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy import ndimage

from p2xsim.assays import applications
from p2xsim.assays.dose_table import groups_of
from p2xsim.assays.entries import lack_of_baseline
from p2xsim.assays.layout import Layout, read_layout
from p2xsim.assays.selecting import described, label
from p2xsim.assays.signals import NoSignal, Signals
from p2xsim.assays.sources import Source, as_list, gather
from p2xsim.base.arrays import Array
from p2xsim.base.errors import InputError, listed, note, refuse, unknown
from p2xsim.base.units import Quantity
from p2xsim.fitting.experiment import Experiment
from p2xsim.measures.response import Course, Window
from p2xsim.measures.trace import Span
from p2xsim.protocols.protocol import Protocol
from p2xsim.recordings.headings import is_pattern
from p2xsim.recordings.reader import SEE, open_file, recordings_in
from p2xsim.recordings.recording import Recording


@dataclass(frozen=True, eq=False)
class Observation:
    """One series of one sweep, and what was done to it."""

    recording: Recording
    name: str
    cell: str
    """"" if nothing tells it from the experiment's other traces."""
    spans: Sequence[Span]
    """When it was stimulated."""
    doses: Sequence[Quantity]
    """None, one for the whole trace, or one for each span."""
    excluded: Sequence[Span]
    columns: dict[str, Array]
    """Any "weight" and "sd" of each point that its file gives."""
    baseline_error: float = 0.0
    """The relative standard error of the F0 that it was divided by."""
    drifts: Array | None = None
    """With --detrend: columns for how the trend that was removed could be wrong."""


def observations_of(
    experiment: Experiment, protocol: Protocol, *, may_repeat: bool
) -> list[Observation]:
    """`may_repeat` says that traces with no dose or layout are known to be repeats."""
    signals = Signals(experiment.background, experiment.ratio, experiment.detrend, experiment.dff)
    given, reading = as_list(experiment.data), dict(experiment.reading)
    layout = _layout(experiment)
    if not (given or layout):
        raise InputError("an experiment needs a recording")
    is_read = not given or isinstance(given[0], str | Path)
    if is_read and experiment.doses is None:
        reading.setdefault("prefer", experiment.observe.rpartition(":")[2])
    sources = gather(given, layout, signals, reading)
    sources, columns = _without_side_columns(sources, experiment, signals, is_read)
    sources = _in_group(described(sources, layout), experiment.group) if layout else sources
    is_stated = layout or experiment.doses is not None or is_pattern(reading.get("column"))
    if is_read and not (may_repeat or is_stated or signals != Signals()):
        _refuse_strangers(sources)
    if is_read and not layout and experiment.doses is None:
        _note_groups(sources)
    sources = _corrected(sources, experiment.corrections)
    sources = _dosed(sources, experiment, protocol)
    found, faults = [], {}
    for source, cell in zip(sources, _cells(sources, experiment, layout), strict=True):
        name = label(source, sources) if sources[1:] else ""
        name = source.cell if source.number != source.recording.sweep and cell else name
        name = f"{cell}: {name}" if "cell" in source.says and cell not in name else name
        try:
            trace = _observation(source, protocol, signals)
            found.append(replace(trace, name=name, cell=cell, columns=columns[_place(source)]))
        except NoSignal as error:
            faults[name or source.recording.source] = str(error)
    return _without(faults, found)


def _layout(experiment: Experiment) -> Layout | None:
    if experiment.layout is None:
        refuse("without --layout", group=experiment.group)
        return None
    return read_layout(experiment.layout, takes_bare_doses=True)


def _place(source: Source) -> tuple[str, int, str, int]:
    return source.file, source.recording.sweep, source.recording.name, source.number


def _without_side_columns(
    sources: list[Source], experiment: Experiment, signals: Signals, is_read: bool
) -> tuple[list[Source], dict[Any, dict[str, Array]]]:
    """The series that are neither weights nor errors, and the weights and errors of each."""
    named = {"weight": experiment.weight_column, "sd": experiment.sd_column}
    if not is_read:
        refuse("to recordings at hand", weight_column=named["weight"], sd_column=named["sd"])
    if signals != Signals():
        refuse("to a signal that is computed from the file's values", sd_column=named["sd"])
    sides: dict[tuple[str, str], list[Recording]] = {}
    for kind, column in named.items():
        for file in dict.fromkeys(s.recording.file for s in sources if column is not None):
            options = {**experiment.reading, "column": column, "channel": None}
            sides[kind, file] = recordings_in(*open_file(file, options), file, True)
    taken = {(each.file, each.name) for found in sides.values() for each in found}
    kept = [s for s in sources if (s.recording.file, s.recording.name) not in taken]
    if not kept:
        raise InputError(f"{sources[0].file} has no series but its weights or errors")
    columns: dict[Any, dict[str, Array]] = {_place(source): {} for source in kept}
    for (kind, file), found in sides.items():
        own = [source for source in kept if source.recording.file == file]
        if len(found) not in (1, len(own)):
            raise InputError(
                f"{file}: --{kind}-column finds {len(found)} columns for {len(own)} series; it "
                "needs one, or one for each"
            )
        for source, side in zip(own, found * (len(own) // len(found)), strict=True):
            columns[_place(source)][kind] = _beside(source.recording, side, kind)
    return kept, columns


def _beside(recording: Recording, side: Recording, kind: str) -> Array:
    if not np.array_equal(side.x, recording.x):
        raise InputError(f"{recording.file}: the values and their {kind}s are not in the same rows")
    return side.values_in(recording.unit) if kind == "sd" and side.unit else side.values


def _in_group(sources: list[Source], group: str | None) -> list[Source]:
    groups = list(dict.fromkeys(each.says["group"] for each in sources if "group" in each.says))
    if group is None:
        if groups[1:]:
            note(f"the groups {listed(groups)} are fitted as one. --group picks one of them")
        return sources
    if group not in groups:
        raise unknown("group", group, groups)
    return [each for each in sources if each.says.get("group") == group]


def _refuse_strangers(sources: Sequence[Source]) -> None:
    """Several traces of one file may be of other doses or quantities."""
    file, count = Counter(each.file for each in sources).most_common(1)[0]
    own = [each.recording for each in sources if each.file == file]
    names = [each.name for each in own]
    if count == 1 or (own[0].x_unit != "s" and len(set(groups_of(names).values())) == 1):
        return
    if len({each.sweep for each in own}) > 1:
        choice = f"has {count} sweeps. Pick one with --sweep 0 to {count - 1}"
    else:
        choice = f"has {count} series ({listed(names)}). Pick one with --column"
    doses = "give each its dose with --doses, or " * (own[0].x_unit == "s")
    raise InputError(
        f"{file} {choice}. To fit them together, {doses}take them as repeats with --column '*'. "
        + SEE
    )


def _note_groups(sources: Sequence[Source]) -> None:
    sizes = Counter(groups_of(list(dict.fromkeys(s.recording.name for s in sources))).values())
    if len(sizes) > 1 and min(sizes.values()) > 1:
        note(f"the series look like groups, {listed(sizes)}, and are fitted as one. See --column")


def _corrected(sources: list[Source], corrections: Sequence[Any]) -> list[Source]:
    first = sources[0].recording
    for pair in corrections:
        if not (isinstance(pair, list | tuple) and len(pair) == 2 and pair[0] in first.x):
            raise InputError("corrections are pairs of a position in the data and its right value")
        first = replace(first, values=np.where(first.x == pair[0], pair[1], first.values))
    return [replace(sources[0], recording=first), *sources[1:]]


def _dosed(sources: list[Source], experiment: Experiment, protocol: Protocol) -> list[Source]:
    levels = applications.stated_doses(experiment.doses, sources)
    if not levels:
        refuse("without --doses", per_application=experiment.per_application)
        return sources
    if any(each.recording.x_unit != "s" for each in sources):
        raise InputError("doses go with time courses; end points have theirs in the first column")
    counts = [len(applications.spans_of(each, protocol, True)) for each in sources]
    is_asked = experiment.per_application
    if is_asked and set(counts) != {len(levels)}:
        raise InputError(f"there are {len(levels)} doses for {counts[0]} pulses; give one for each")
    return applications.with_doses(sources, levels, counts, is_asked, across_files=True)


def _cells(sources: Sequence[Source], experiment: Experiment, layout: Layout | None) -> list[str]:
    """Each series of each file is a cell, unless --doses makes a file's series its sweeps."""
    if experiment.cell is not None:
        if layout and layout.has("cell"):
            raise InputError("the experiment and its layout both name the cell; keep one")
        return [experiment.cell] * len(sources)
    stems = Counter(Path(file).stem for file in {each.recording.file for each in sources})
    is_by_file = not layout and any("dose" in each.says for each in sources)
    cells = []
    for source in sources:
        file = source.recording.file
        whole = Path(file).stem if stems[Path(file).stem] == 1 else file
        cells.append(whole if is_by_file else source.cell)
    return cells if len(set(cells)) > 1 or (layout and layout.has("cell")) else [""] * len(cells)


def _observation(source: Source, protocol: Protocol, signals: Signals) -> Observation:
    recording, spans = source.recording, applications.spans_of(source, protocol, True)
    if source.fault or not recording.x.size:
        raise NoSignal(source.fault or "every sample is saturated or missing")
    says = list(map(source.said_of, range(len(source.applications or source.doses_in_turn or [0]))))
    doses = [each["dose"] for each in says if "dose" in each]
    if doses and len(doses) < len(says):
        raise InputError(f"the layout gives only some applications of {source.file} a dose")
    numbers = applications.excluded_of(source, spans, protocol.delay)
    onsets = [start for start, _ in spans] + [math.inf]
    excluded = [(onsets[number], onsets[number + 1]) for number in numbers]
    error, drifts = 0.0, None
    if signals.dff or signals.detrend:
        if lack := lack_of_baseline(recording.time, spans, Window(), signals):
            raise NoSignal(lack)
        course = Course(recording.time, recording.values, spans, Window())
        if signals.dff and (baseline := course.baseline(0)).level > 0:
            error = baseline.noise.of_mean(len(baseline.used)) / baseline.level
        course = signals.levelled(course)[0]
        if signals.detrend:
            error, drifts = 0.0, _drifts(recording, course, signals.dff)
        recording = signals.recording(recording, course)
    return Observation(recording, "", "", spans, doses, excluded, {}, error, drifts)


def _drifts(raw: Recording, levelled: Course, is_bleaching: bool) -> Array:
    """The trend was found with no model, and may hold part of a slow response.

    So the fit can undo it, and add a parabola. Bleaching multiplies, so its error does too.
    """
    onset = levelled.baseline(0).onset
    since = (raw.time - onset) / (np.ptp(raw.time) or 1)
    if not is_bleaching:
        return np.column_stack((since, since**2, raw.values - levelled.values))
    assert levelled.gain is not None
    shapes = np.column_stack((np.ones(len(since)), since, since**2, levelled.gain))
    # With its noise in it, the fit would gain by shrinking the signal.
    signal = ndimage.uniform_filter1d(1 + levelled.values, 1 + 2 * min(len(since) // 50, 4))
    return shapes * (signal / levelled.gain)[:, None]


def _without(faults: dict[str, str], traces: list[Observation]) -> list[Observation]:
    """Say what is left out."""
    if faults:
        name, fault = next(iter(faults.items()))
        if not traces:
            raise InputError(f"{name}: {fault}")
        note(f"left out of the fit: {listed(faults)}. The first, as {fault}")
    if spoilt := [each for each in traces if each.recording.gaps]:
        reasons = " or ".join(sorted({why for each in spoilt for _, why in each.recording.gaps}))
        names = listed(each.name or each.recording.source for each in spoilt)
        note(f"{reasons} samples of {names} are left out")
    if len({bool(each.doses) for each in traces}) > 1:
        bare = listed(each.name for each in traces if not each.doses)
        raise InputError(f"the layout gives no dose to {bare}. Give one, if only 0, or exclude it")
    return traces
