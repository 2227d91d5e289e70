"""What is fitted to what."""

import copy
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from p2xsim import units
from p2xsim.batch.ranges import Bounds, Range, ranges
from p2xsim.errors import InputError
from p2xsim.fitting.experiment import Experiment
from p2xsim.fitting.target import PERFUSION, Target
from p2xsim.model import Model
from p2xsim.recordings.recording import Array
from p2xsim.sbml.interface import Symbol
from p2xsim.simulation.setup import Setup
from p2xsim.simulation.state import starting_values
from p2xsim.units import Value

_DEFAULT_REACH = 1e4
_TIMING_SHARE = 0.02  # of the first pulse: where a delay or exchange starts, unless it is given
_RTOL = 1e-10  # derivatives are taken by differences, which magnify the solver's error


class Problem:
    """A model, its free parameters, and the experiments that they should explain.

    Args:
        model: The model.
        experiments: One experiment, or several.
        free: The parameters to fit. Each keeps its sign, since it moves in log space.
        bounds: Lower and upper values by name; by default 10,000 times either side of the start.
        parameters: Starting values of free parameters, and fixed values of others.
        preset: A named set of values, which `parameters` overrides.
        perfusion: Fit the protocols' delay and exchange too, from the first one's values.
        priors: By name, the factor that is one standard deviation of a log-normal prior around the
            model's own value, or a pair of another centre and that factor.
    """

    def __init__(
        self,
        model: Model,
        experiments: Experiment | Sequence[Experiment],
        free: Sequence[str],
        *,
        bounds: Bounds | None = None,
        parameters: Mapping[str, Value] | None = None,
        preset: str | None = None,
        rtol: float | None = None,
        atol: float | None = None,
        perfusion: bool = False,
        priors: Mapping[str, Value | Sequence[Value]] | None = None,
    ) -> None:
        rtol = _RTOL if rtol is None else rtol
        self.setup = Setup.of(model, None, parameters, preset, rtol, atol).portable()
        listed = [experiments] if isinstance(experiments, Experiment) else experiments
        if not listed:
            raise InputError("a fit needs at least one experiment")
        # Copies, since the sweeps of one experiment object share a scale.
        self.targets = [t for each in listed for t in Target.all_of(self.setup, copy.copy(each))]
        bounds = dict(bounds or {})
        timings = [self._timing(s, bounds.pop(s.name, None)) for s in PERFUSION if perfusion]
        self.ranges = (
            ranges(self.setup, free, bounds, _DEFAULT_REACH) if free or not timings else []
        )
        self.ranges += timings
        self._priors = [self._prior(name, stated) for name, stated in (priors or {}).items()]
        for target in self.targets:  # to refuse now what no trial could run
            target.setups(self.values(self.start()))
        if len({each.symbol.name for each in self.ranges}) < len(self.ranges):
            raise InputError(
                "the model's own delay or exchange cannot be fitted with the perfusion's"
            )
        per_experiment = {model.settable(name) for each in listed for name in each.parameters}
        per_experiment |= {
            t.axis.symbol for t in self.targets if t.axis and t.axis.symbol and not t.setup.drives
        }
        for each in self.ranges:
            name = each.symbol.name
            if each.lower * each.upper <= 0:
                raise InputError(f"the bounds of {name} must not reach zero: it moves in log space")
            if not each.lower <= each.start <= each.upper:
                raise InputError(
                    f"{name} starts at {each.start:g}, outside its bounds. Give it a start within "
                    f"them with --set {name}=VALUE"
                )
            if each.symbol in per_experiment:
                raise InputError(f"{name} is free, so an experiment cannot also set it")

    def _timing(self, symbol: Symbol, bounds: Sequence[Value] | None) -> Range:
        first = self.targets[0]
        onset, end = (*first.setup.protocol.applications(first.end), (0, first.end))[0]
        stated = getattr(first.setup.protocol, symbol.name)
        start = stated or _TIMING_SHARE * (min(end, first.end) - onset)
        if bounds is None:
            return Range(symbol, start, start / _DEFAULT_REACH, max(first.end, start), False)
        if isinstance(bounds, str) or len(bounds) != 2:
            raise InputError(f"the bounds of {symbol.name} must be a lower and an upper time")
        lower, upper = sorted(units.seconds(each, symbol.name, positive=True) for each in bounds)
        return Range(symbol, stated or min(max(start, lower), upper), lower, upper, True)

    def _prior(self, name: str, stated: Any) -> tuple[int, float, float]:
        """The place of a parameter in a point, and its prior's centre and width there."""
        model = self.setup.model
        symbol, free = model.settable(name), [each.symbol for each in self.ranges]
        if symbol not in free:
            raise InputError(f"{name} has a prior, but is not among the free parameters")
        *centres, spread = stated if isinstance(stated, list | tuple) and stated else [stated]
        factor = units.parse(spread, f"the prior of {name}").to("", f"the prior of {name}")
        published = starting_values(Setup.of(model, preset=self.setup.preset), [symbol])[0]
        centre = model.value_for(symbol, centres[0]) if centres else published
        start = self.ranges[free.index(symbol)].start
        if factor <= 1 or centres[1:] or centre * start <= 0:
            raise InputError(
                f"the prior of {name} is a factor above 1, such as {name}=2, after any centre "
                "of the start's sign"
            )
        return free.index(symbol), math.log(centre / start), math.log(factor)

    def surprises(self, point: Array) -> Array:
        """How many standard deviations each parameter that has a prior lies from its centre."""
        return np.array([(point[index] - centre) / width for index, centre, width in self._priors])

    def without(self, index: int) -> "Problem":
        """The same problem with one target left out."""
        smaller = copy.copy(self)
        smaller.targets = self.targets[:index] + self.targets[index + 1 :]
        return smaller

    @property
    def runs(self) -> int:
        """How many simulations one evaluation takes."""
        return sum(len(target.x) if target.axis else 1 for target in self.targets)

    def start(self) -> Array:
        """The starting point. A point is the logarithm of each value over its start."""
        return np.zeros(len(self.ranges))

    def box(self) -> tuple[Array, Array]:
        """The lowest and highest point."""
        ends = np.sort(np.log([[r.lower / r.start, r.upper / r.start] for r in self.ranges]))
        return ends[:, 0], ends[:, 1]

    def values(self, point: Array) -> dict[Symbol, float]:
        """The parameter values at a point."""
        return {
            r.symbol: r.start * float(np.exp(x)) for r, x in zip(self.ranges, point, strict=True)
        }

    def predict(self, point: Array) -> list[Array]:
        """The model's answer to each experiment."""
        values = self.values(point)
        return [target.predict(values) for target in self.targets]
