"""A model's steady-state equations, as functions of its states and of one parameter."""

import math
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from p2xsim.sbml.interface import Symbol
from p2xsim.simulation.engine import Array, Engine, SolverFailure
from p2xsim.simulation.setup import Setup
from p2xsim.simulation.state import set_tolerances
from p2xsim.simulation.state_space import Spectrum, StateSpace, free_directions, without_neutral

_PARAMETER_DIFFERENCE = 1e-6
_ORDINARY_PLACE = 0.4137  # not the middle, where a rate may well happen to vanish
_SCATTERED_GUESSES = 8


class System:
    """A point is the states, and then the parameter's place in its range, from 0 to 1."""

    def __init__(
        self, engine: Engine, setup: Setup, varied: Symbol, ends: tuple[float, float]
    ) -> None:
        self._engine, self._setup, self._varied, self._ends = engine, setup, varied, ends
        self._is_logarithmic = ends[0] > 0 and ends[1] >= 100 * ends[0]
        self._place = math.nan
        set_tolerances(engine, setup)
        engine.start({**setup.changes, varied: self.value(_ORDINARY_PLACE)})
        self._space = StateSpace(engine)
        self._start = self._space.read()
        self._totals = self._space.totals(self._start, with_dormant=True)
        self._totals_if_disturbed = self._space.totals(self._start)
        species = {each.id for each in setup.model.interface.other_forms.values()}
        self._is_amount = np.array([name in species for name in self._space.names], dtype=bool)

    def value(self, place: float) -> float:
        """The parameter at a place in its range."""
        low, high = self._ends
        return low * (high / low) ** place if self._is_logarithmic else low + place * (high - low)

    def _move_to(self, place: float) -> None:
        """Through a fresh start, since volumes and totals may be computed from the parameter."""
        if place != self._place:
            self._engine.start({**self._setup.changes, self._varied: self.value(place)})
            self._place, self._start = place, self._space.read()

    def scale(self, point: Array) -> Array:
        """The size against which a change of each coordinate counts."""
        return np.append(self._space.scale(point[:-1]), 1)

    def is_physical(self, point: Array) -> bool:
        """Whether no species is negative."""
        return bool((point > -1e-6 * self.scale(point))[:-1][self._is_amount].all())

    def equations(self, near: Array) -> "Equations":
        """The equations, scaled for use near a point."""
        return Equations(self, self._space, self._totals, self._space.scale(near[:-1]))

    def excess(self, point: Array) -> tuple[Array, Array]:
        """The rates at a point, and how far its states lie from the model's start."""
        self._move_to(point[-1])
        return self._space.rates(point[:-1]), point[:-1] - self._start

    def eigenvalues(self, point: Array) -> Spectrum:
        """Per second, without those of conserved totals."""
        self._move_to(point[-1])
        scale = self._space.scale(point[:-1])
        free = free_directions(self._totals_if_disturbed, scale)
        found = np.linalg.eigvals(free.T @ self._space.jacobian(point[:-1], scale) @ free)
        # Totals that only dormant states could change leave as many eigenvalues at zero.
        neutral = min(
            len(found) - len(without_neutral(found)), free.shape[1] - len(scale) + len(self._totals)
        )
        return found[np.argsort(np.abs(found))[neutral:]] / self._setup.model.seconds_per_unit

    def observe(self, point: Array, output: Symbol) -> float:
        """An output at a point."""
        self.excess(point)
        return self._engine.get(output.selection)

    def simulate(self, place: float, outputs: list[str], steps: int) -> Array:
        """The later half of a run from the model's start."""
        self._place = math.nan
        self._move_to(place)
        return later_half(self._engine, outputs, steps)

    def guesses(self, place: float) -> Iterator[tuple[Array, bool]]:
        """Points from which to seek a steady state, and whether each is a mere shot in the dark."""
        rows = self.simulate(place, self._space.names, 10_000)
        mean = (
            np.average(rows[1:, 1:], axis=0, weights=np.diff(rows[:, 0]))
            if len(rows) > 1
            else rows[0, 1:]
        )
        start, random = self._start, np.random.default_rng(0)
        for state in (rows[-1, 1:], mean, start):
            yield np.append(state, place), False
        for _ in range(_SCATTERED_GUESSES):
            yield np.append(start * random.lognormal(0, 1, len(start)), place), True

    def resembles_start(self, point: Array) -> bool:
        """Whether every state that starts positive is positive."""
        self._move_to(point[-1])
        return bool((point[:-1] > 1e-6 * self._start)[self._start > 0].all())


class Equations:
    """One for each state: the free rates are zero, and the totals are those of the start."""

    def __init__(self, system: System, space: StateSpace, totals: Array, scale: Array) -> None:
        self._system, self._space, self._scale = system, space, scale
        self._free = free_directions(totals, scale)
        self._totals = totals / np.linalg.norm(totals * scale, axis=1, keepdims=True)

    def residuals(self, point: Array) -> Array:
        """Zero at a steady state."""
        rates, displacement = self._system.excess(point)
        return np.concatenate((self._free.T @ (rates / self._scale), self._totals @ displacement))

    def slopes(self, point: Array) -> Array:
        """Of the residuals, by each coordinate in its own unit."""
        shift = np.zeros(len(point))
        shift[-1] = _PARAMETER_DIFFERENCE * (1 if point[-1] < 0.5 else -1)  # into the range
        by_parameter = (self.residuals(point + shift) - self.residuals(point)) / shift[-1]
        by_state = self._free.T @ self._space.jacobian(point[:-1], self._scale) / self._scale
        return np.column_stack((np.vstack((by_state, self._totals)), by_parameter))


def later_half(engine: Engine, outputs: list[str], steps: int) -> Array:
    """Run for about so many steps, or until all is still, and give the rows of the later half."""
    engine.select(outputs)
    pieces, now = [engine.row_at(0)], 0.0
    with suppress(SolverFailure):
        while sum(map(len, pieces)) < steps and now < 1e9:
            pieces.append(engine.integrate_freely(now, max(2 * now, 1e-3)))
            now = pieces[-1][-1, 0]
    rows = np.concatenate(pieces)
    return rows[rows[:, 0] >= now / 2]
