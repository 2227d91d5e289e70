"""One sweep of an experiment in a model's names and units, and how the model is run to meet it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from p2xsim import units
from p2xsim.assays.responses import read_doses
from p2xsim.batch.axes import Axis, at_point
from p2xsim.errors import InputError, note
from p2xsim.fitting.experiment import Experiment
from p2xsim.measures.measure import Measure, measured, single
from p2xsim.protocol import AGONISTS, Constant
from p2xsim.recordings.recording import Array, Recording
from p2xsim.sbml.interface import Symbol
from p2xsim.simulation import grid
from p2xsim.simulation.segments import table
from p2xsim.simulation.setup import Setup, check_duration
from p2xsim.units import Quantity

PERFUSION = tuple(
    Symbol(name, f"p2xsim_{name}", "parameter", "s") for name in ("delay", "exchange")
)
"""The protocol's two values that a fit can move, as if they were the model's."""

_LEVELS, _CHANGES = ("rest", "peak", "max", "min", "final"), ("rise", "change")


@dataclass(frozen=True, eq=False)
class Target:
    """What one prediction is compared with."""

    experiment: Experiment
    data: Recording
    setup: Setup
    measure: Measure
    x: Array
    values: Array
    weights: Array
    unit: str | None
    end: float
    axis: Axis | None
    """What x is, for end points; None for a time course."""
    dye_kd: float | None
    dose: str = ""

    @classmethod
    def all_of(cls, base: Setup, experiment: Experiment) -> list["Target"]:
        """Check an experiment against a setup that has no protocol of its own."""
        own = Setup.of(base.model, experiment.protocol, experiment.parameters)
        setup = replace(base, model=own.model, protocol=own.protocol, drives=own.drives).changed(
            own.changes
        )
        sweeps = (
            [experiment.data] if isinstance(experiment.data, Recording) else list(experiment.data)
        )
        if not sweeps:
            raise InputError("an experiment needs a recording")
        if experiment.doses is None:
            return [cls._of(setup, experiment, each) for each in sweeps]
        if any(each.x_unit != "s" for each in sweeps):
            raise InputError(
                "doses go with time courses; end points have theirs in the first column"
            )
        doses = read_doses(experiment.doses, len(sweeps))
        axis = Axis.of(setup, experiment.vary or _dosed(setup), doses)
        return [
            replace(
                cls._of(at_point(setup, [axis], [level]), experiment, each),
                dose=f"{axis.name} {dose}",
            )
            for each, level, dose in zip(sweeps, axis.values, doses, strict=True)
        ]

    @classmethod
    def _of(cls, setup: Setup, experiment: Experiment, data: Recording) -> "Target":
        model = setup.model
        measure = single(model, experiment.observe, "final")
        (unit,) = measure.columns().values()
        dye_kd = None if experiment.dye_kd is None else _dye_kd(experiment, measure)
        unit = "" if dye_kd else unit
        x, values, weights = experiment.prepared(data, unit)
        axis = None
        if data.x_unit != "s" or (experiment.vary and experiment.doses is None):
            if experiment.resample is not None:
                raise InputError("resample takes a time course")
            levels = [Quantity(value, data.x_unit or None) for value in x.tolist()]
            name = experiment.vary or (
                data.x_name if data.x_name in model.symbols else _dosed(setup)
            )
            axis = Axis.of(setup, name, levels)
            x, end = np.array(axis.values), grid.end_time(model, experiment.until)
        elif ":" in experiment.observe:
            raise InputError(f"{data.source} is a time course, so observe an output, not a measure")
        elif (end := float(x[-1])) <= 0:
            raise InputError(
                f"{data.source} ends at {end:g} s, and times before zero are only baseline"
            )
        elif experiment.until is not None:
            note(f"until is for end points; this run lasts as long as its data, {end:g} s")
        check_duration(model, end, "a run")
        return cls(experiment, data, setup, measure, x, values, weights, unit, end, axis, dye_kd)

    @property
    def name(self) -> str:
        """Its file, and its dose if it is one of several sweeps."""
        file = Path(self.data.file).name
        return f"{file}, {self.dose}" if self.dose else file

    def setups(self, values: Mapping[Symbol, float]) -> list[Setup]:
        """The runs that one prediction takes: one, or one for each end point."""
        setup = self.setup.changed({s: value for s, value in values.items() if s not in PERFUSION})
        if PERFUSION[0] in values:
            delay, exchange = (values[each] for each in PERFUSION)
            setup = setup.with_protocol(replace(setup.protocol, delay=delay, exchange=exchange))
        return (
            [at_point(setup, [self.axis], [x]) for x in self.axis.values] if self.axis else [setup]
        )

    def predict(self, values: Mapping[Symbol, float], x: Array | None = None) -> Array:
        """The model at the data's points, or at other times, before any scale and offset."""
        if self.axis:
            return np.array([self._end_point(each) for each in self.setups(values)])
        (setup,), wanted = self.setups(values), self.x if x is None else x
        times, order = np.unique(np.append(np.maximum(wanted, 0), 0), return_inverse=True)
        trace = self._seen(table(setup, times[-1], times, [self.measure.symbol])[:, 1])
        predicted, baseline = trace[order[:-1]], trace[0]
        if wanted.min() < 0:  # before a step at time zero, whose row already holds the new level
            before = table(replace(setup, drives=()), 0, np.zeros(1), [self.measure.symbol])
            predicted[wanted < 0] = baseline = self._seen(before[:, 1])[0]
        return predicted - self.experiment.from_baseline * baseline

    def _end_point(self, setup: Setup) -> float:
        at_rest = replace(self.measure, kind="rest")
        run = measured(setup, self.end, [self.measure, at_rest])
        value, rest = float(run[self.measure.name]), float(run[at_rest.name])
        if self.dye_kd:
            is_change = self.measure.kind in _CHANGES
            value, rest = self._seen(np.array([value + is_change * rest, rest]))
            value -= is_change * rest
        return value - self.experiment.from_baseline * rest

    def _seen(self, values: Array) -> Array:
        return values / (values + self.dye_kd) if self.dye_kd else values


def _dosed(setup: Setup) -> str:
    """The input that a dose stands for."""
    pulsed = [part.input for part in setup.protocol.parts if not isinstance(part, Constant)]
    agonists = [name for name in AGONISTS if name in setup.model.symbols]
    return next(iter([name for name in agonists if name in pulsed] or agonists or pulsed), "ATP")


def _dye_kd(experiment: Experiment, measure: Measure) -> float:
    given, unit = units.parse(experiment.dye_kd or 0, "the dye's Kd"), measure.symbol.unit
    if unit is not None and not units.factor(unit, "uM"):
        raise InputError(f"a dye binds a concentration, and {measure.symbol.name} is not one")
    if given.number <= 0 or (unit and not given.unit):
        raise InputError("the dye's Kd must be more than zero, with a unit, such as 224nM")
    if measure.kind not in _LEVELS + _CHANGES:
        raise InputError(
            f"{measure.kind} cannot be taken through a dye; fit the time course instead"
        )
    return given.to(unit, "the dye's Kd")
