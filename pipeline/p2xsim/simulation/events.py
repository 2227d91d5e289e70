"""A protocol's edges as SBML events. Solvers step over a pulse that is written as a piecewise."""

import math
from collections import Counter, defaultdict
from dataclasses import replace

from p2xsim.protocols.protocol import Pulses
from p2xsim.sbml import clock, editing, tree
from p2xsim.sbml.mathml import Formula, Number, Time
from p2xsim.sbml.tree import Element
from p2xsim.sbml.unit_algebra import ModelUnits, define
from p2xsim.simulation.drive import Drive


class EventWriter:
    """Adds events to a model, each `delay` seconds late, and only while a `gate` has its value.

    If it `is_ordered`, a value is remembered only after the levels of the same moment are set.
    """

    def __init__(
        self,
        model: Element,
        seconds_per_unit: float,
        delay: float = 0.0,
        gate: tuple[str, int] | None = None,
        is_ordered: bool = False,
    ) -> None:
        self._model, self._seconds_per_unit = model, seconds_per_unit
        self._delay, self._gate, self._is_ordered = delay, gate, is_ordered
        self._taken = {each.get("id") for each in model.iter()}
        self._last_numbers: Counter[str] = Counter()

    def add_drive(self, drive: Drive, target: str, baseline: float | str) -> None:
        """Drive the variable `target`. The baseline is a number, or a parameter's id."""
        tree.variables(self._model)[target].set("constant", "false")
        unit = ModelUnits(self._model).of(target)
        unit_id = define(self._model, unit, f"unit_of_{target}") if unit else None
        resting = baseline if isinstance(baseline, str) else Number(baseline, unit_id)
        counted = _countable(drive)
        for part, level in counted:
            self._add_train(part, target, Number(level, unit_id), resting)
        rest = replace(drive, trains=tuple(each for each in drive.trains if each not in counted))
        # Events at one moment fire in no set order, so each moment gets one event.
        levels = dict(rest.levels(math.nan if isinstance(baseline, str) else baseline))
        added: dict[float, float] = defaultdict(float)
        for time, amount in drive.boluses:
            added[time] += amount
        for time in sorted({*levels, *added}):
            new: Formula = ("plus", target, Number(added[time], unit_id))
            if time in levels and math.isnan(levels[time]):
                new = ("plus", resting, Number(added[time], unit_id))
            elif time in levels:
                new = Number(levels[time] + added[time], unit_id)
            self._add(f"{target}_change", [self._after(time)], {target: new})

    def remember(self, name: str, kept: str) -> None:
        """Let a parameter keep a symbol's value at the protocol's time zero."""
        self._add(f"keep_{name}", [self._after(0)], {kept: name}, priority=0)

    def _add_train(self, part: Pulses, target: str, level: Number, baseline: Formula) -> None:
        """Two events and a count of finished pulses, however long the train."""
        done = self._new_id(f"{target}_pulses_done")
        editing.add_parameter(self._model, done, 0.0, constant="false", units="dimensionless")
        unfinished = ("lt", done, Number(part.count, "dimensionless"))
        elapsed = ("times", done, self._time(part.every))
        self._add(f"{target}_on", [self._after(part.start, elapsed), unfinished], {target: level})
        ending: dict[str, Formula] = {
            target: baseline,
            done: ("plus", done, Number(1, "dimensionless")),
        }
        end = self._after(part.start + part.duration, elapsed)
        self._add(f"{target}_off", [end, unfinished], ending)

    def _time(self, seconds: float) -> Number:
        return Number(seconds / self._seconds_per_unit, self._model.get("timeUnits"))

    def _after(self, seconds: float, extra: Formula | None = None) -> Formula:
        moment = self._time(seconds + self._delay)
        return ("geq", Time(), ("plus", moment, extra) if extra else moment)

    def _new_id(self, stem: str) -> str:
        while True:
            self._last_numbers[stem] += 1
            if (name := f"{stem}_{self._last_numbers[stem]}") not in self._taken:
                return name

    def _add(
        self,
        stem: str,
        conditions: list[Formula],
        assignments: dict[str, Formula],
        priority: int = 1,
    ) -> None:
        if self._gate:
            conditions = [
                *conditions,
                ("eq", self._gate[0], Number(self._gate[1], "dimensionless")),
            ]
        condition = ("and", *conditions) if conditions[1:] else conditions[0]
        order = priority if self._is_ordered else None
        clock.add_event(self._model, self._new_id(stem), condition, assignments, order)


def _countable(drive: Drive) -> list[tuple[Pulses, float]]:
    """The trains whose edges meet no other edge of the same input."""
    moments = Counter(time for time, _ in drive.steps + drive.boluses)
    edges = [[time for span in part.spans() for time in span] for part, _ in drive.trains]
    for times in edges:
        moments.update(times)
    return [
        train
        for train, times in zip(drive.trains, edges, strict=True)
        if train[0].count > 1 and all(moments[time] == 1 for time in times)
    ]
