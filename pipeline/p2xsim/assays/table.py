"""The table of responses, with one note for each kind of doubt about it."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from p2xsim.assays.entries import Entry
from p2xsim.assays.gaps import describe
from p2xsim.assays.selecting import label
from p2xsim.base import units
from p2xsim.base.errors import InputError, listed, note
from p2xsim.base.tables import make_table
from p2xsim.measures.doubts import DOUBTS
from p2xsim.measures.kinds import KINDS, check_applications
from p2xsim.measures.response import Response
from p2xsim.recordings.headings import read_heading

if TYPE_CHECKING:
    import pandas as pd

_TAKEN = ("file", "sweep", "series", "application", "responds", "status")
_MOST_FAULTS = 5
_TREATMENT = re.compile("treat|condition|drug|compound|genotype|agonist|blocker|construct", re.I)
_PEAKLESS = {"max", "min", "final", "mean", "peak_duration", "humps", "rest", "change"}
"""The kinds that do not depend on where the peak is."""


def tabulate(
    entries: Sequence[Entry], names: Sequence[str], own: Sequence[str], responders: float | None
) -> pd.DataFrame:
    """A row a response. It has every column that could apply, but for those of no values."""
    for name in (each for each in own if each in (*_TAKEN, *names)):
        raise InputError(f"the layout has a column {name}, as the results do; rename it")
    data: dict[str, Any] = {
        "file": [each.source.file for each in entries],
        "sweep": [each.source.number for each in entries],
        "series": [each.source.recording.name for each in entries],
    }
    if "plate" not in own and any(each.source.recording.plate for each in entries):
        data["plate"] = [each.source.recording.plate for each in entries]
    if entries[0].application is not None:
        data["application"] = [(each.application or 0) + 1 for each in entries]
    data["cell"] = [each.says.get("cell", each.source.cell) for each in entries]
    if any(each.source.read for each in entries):
        reads = listed(dict.fromkeys(each.source.read for each in entries))
        note(f"each read ({reads}) is a group. Pick one with --read, or divide two with --ratio")
        data["group"] = [
            ", ".join(filter(None, (e.says.get("group"), e.source.read))) for e in entries
        ]
    elif any("group" in each.says for each in entries):
        data["group"] = [each.says.get("group", "") for each in entries]
        if lacking := [each for each in entries if "group" not in each.says]:
            note(f"the layout gives no group to {_which(lacking, entries)}")
    unit = next((each for each in entries if each.trace), entries[0]).source.recording.unit
    headings = {name: KINDS[name].unit_for(unit) for name in names}
    if doses := [each.says["dose"] for each in entries if "dose" in each.says]:
        stated = next((each.unit for each in reversed(doses) if each.unit), None)
        headings["dose"] = "uM" if units.factor(stated or "", "uM") else stated
        data["dose"] = [
            each.says["dose"].to(headings["dose"], "dose") if "dose" in each.says else math.nan
            for each in entries
        ]
    for name in own:
        _note_if_pooled(name, {each.says.get(name) for each in entries}, data)
        data[name] = _typed([each.says.get(name, "") for each in entries])
    for name in names:
        data[name] = _measured(entries, name)
    if responders is not None:
        data["responds"] = [_responds(each, responders) for each in entries]
    if any(statuses := [each.fault or describe(each.gaps) for each in entries]):
        data["status"] = [each or "ok" for each in statuses]
    _note_doubts(entries, names)
    return make_table(data, headings)


def _note_if_pooled(name: str, values: set[str | None], data: dict[str, Any]) -> None:
    """A column that is called like a treatment, and is none of ours, would divide nothing."""
    is_dose = name.lower().startswith("conc") or units.factor(read_heading(name).unit or "", "uM")
    meant = "dose" if is_dose and "dose" not in data else "group"
    if (is_dose or _TREATMENT.search(name)) and len(values) > 1 and meant not in data:
        note(
            f"the layout's {name} divides nothing, so summaries pool it. To divide by it, call "
            f"it {meant}"
        )


def _typed(cells: list[str]) -> list[Any]:
    """Numbers, if all are. 007 and 1e5 may be names."""
    if all(re.fullmatch(r"(-?(0|[1-9]\d{0,11})(\.\d*[1-9])?)?", cell) for cell in cells):
        return [float(cell) if cell else math.nan for cell in cells]
    return cells


def _measured(entries: Sequence[Entry], name: str) -> list[float]:
    values, empty = [], []
    for entry in entries:
        if entry.trace is None or entry.is_spoilt(name):
            values.append(math.nan)
            continue
        whole = entry.trace.course if isinstance(entry.trace, Response) else entry.trace
        check_applications(name, whole.applications, whole.time[-1])
        values.append(float(KINDS[name].of(entry.trace)))
        empty += [entry] if math.isnan(values[-1]) else []
    if empty:
        note(f"{name} is left empty for {_which(empty, entries)}, whose response does not show it")
    return values


def _responds(entry: Entry, multiple: float) -> bool | None:
    if not isinstance(entry.trace, Response) or entry.is_spoilt():
        return None
    return entry.trace.reaches(multiple)


def _note_doubts(entries: Sequence[Entry], names: Sequence[str]) -> None:
    if marked := [each for each in entries if each.gaps]:
        lost = [each for each in marked if any(each.is_spoilt(name) for name in names)]
        note(
            f"samples are saturated or missing in {_which(marked, entries)}, as the column status "
            f"says. That leaves {len(lost) or 'none'} of them without a number"
            + (", and out of any mean" if lost else "")
        )
    faults = dict.fromkeys(e.fault for e in entries if e.fault and not e.source.recording.gaps)
    for fault in list(faults)[:_MOST_FAULTS]:
        found = [each for each in entries if each.fault == fault]
        note(f"there is no number for {_which(found, entries)}: {fault}")
    if found := [each for each in entries if each.never_returns]:
        note(
            f"the signal never returns to its trend in {_which(found, entries)}, so that trend is "
            "less sure late in the trace. `p2xsim inspect --plot` shows the result"
        )
    if set(names) <= _PEAKLESS:
        return
    sound = [
        (e, e.trace) for e in entries if isinstance(e.trace, Response) and not e.is_spoilt("rise")
    ]
    for test, message in DOUBTS.items():
        if found := [each for each, response in sound if test(response)]:
            note(message.format(_which(found, entries)))
    clear = [response for e, response in sound if response.reaches(5) and not e.source.read]
    upward = sum(each.peak.size > 0 for each in clear)
    if 0 < upward < len(clear) and len({each.source.cell for each in entries}) > 1:
        note(
            f"{upward} clear responses go up and {len(clear) - upward} down, which cancel in a "
            "mean. --direction seeks one sign"
        )


def _which(found: Sequence[Entry], among: Sequence[Entry]) -> str:
    sources = list({id(each.source): each.source for each in among}.values())
    labels = (
        label(each.source, sources)
        + ("" if each.application is None else f" application {each.application + 1}")
        for each in found[:4]
    )
    if found[3:]:
        return f"{len(found)} of {len(among)} responses ({listed(labels, 3)})"
    return listed(labels)
