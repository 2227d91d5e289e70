"""A model as rates of a vector of states, with its conserved totals found and set aside.

RoadRunner's own steadyState fails on conserved rate rules, refuses events, and finds any root.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from p2xsim.simulation.engine import Array, Engine

Spectrum = NDArray[Any]

_DIFFERENCE = 1e-4
_SMALLEST_SHARE = 1e-3


class StateSpace:
    """Works on an engine's present parameters. Directions are in units of each state's scale."""

    def __init__(self, engine: Engine) -> None:
        self.engine, self.names = engine, engine.states()
        sizes = np.abs(self.read())
        typical = np.median(sizes[sizes > 0]) if sizes.any() else 1.0
        self._floor = _SMALLEST_SHARE * np.where(sizes > 0, sizes, typical)

    def read(self) -> Array:
        """The present state."""
        return np.array([self.engine.get(name) for name in self.names])

    def write(self, state: Array) -> None:
        """Put the engine in a state."""
        for name, value in zip(self.names, state.tolist(), strict=True):
            self.engine.set(name, value)

    def rates(self, state: Array) -> Array:
        """The rates in a state, in which it leaves the engine."""
        self.write(state)
        return self.engine.rates()

    def scale(self, state: Array) -> Array:
        """The size against which a change of each state counts."""
        return np.maximum(np.abs(state), self._floor)

    def totals(self, state: Array, *, with_dormant: bool = False) -> Array:
        """A row for each weighted sum of states that the rates leave alone.

        They are found from the rates in scattered states, so that rate rules count, and so does a
        step whose rate constant is zero. `with_dormant` leaves at zero the states that nothing
        raises from it. That can conserve more: a cell's charge, while its receptors stay shut.
        """
        count, random = len(state), np.random.default_rng(0)
        scattered = state + self.scale(state) * random.random((count + 8, count))
        dormant = (state == 0) & with_dormant
        while (
            dormant.any() and (woken := dormant & (self.rates(scattered[0] * ~dormant) != 0)).any()
        ):
            dormant &= ~woken
        samples = np.array([self.rates(each * ~dormant) for each in scattered])
        self.write(state)
        samples = samples[np.isfinite(samples).all(axis=1)]
        if len(samples) < count or not count:
            return np.zeros((0, count))
        sizes = np.abs(samples).max(axis=0)
        sizes[sizes == 0] = 1
        _, strengths, sums = np.linalg.svd(samples / sizes)
        conserved = sums[strengths <= 1e-12 * strengths[0]]
        conserved[:, np.linalg.norm(conserved, axis=0) < 1e-9] = 0  # rounding, not membership
        return conserved / sizes

    def jacobian(self, state: Array, scale: Array) -> Array:
        """The slopes of the scaled rates, by central differences where both sides are defined."""
        here, columns = self.rates(state), []
        for name, value, size in zip(self.names, state, scale, strict=True):
            sides = []
            for step in (_DIFFERENCE, -_DIFFERENCE):
                self.engine.set(name, value + step * size)
                sides.append((self.engine.rates() - here) / step)
            self.engine.set(name, value)
            defined = [side for side in sides if np.isfinite(side).all()] or sides
            columns.append(np.mean(defined, axis=0))
        return np.reshape(columns, (len(state), len(state))).T / scale[:, None]


def without_neutral(eigenvalues: Spectrum) -> Spectrum:
    """Leave out what is zero but for rounding: the directions along a line of steady states."""
    return eigenvalues[np.abs(eigenvalues) > 1e-11 * np.abs(eigenvalues).max(initial=0)]


def is_stable(eigenvalues: Spectrum) -> bool:
    """Whether no small disturbance grows."""
    moving = without_neutral(eigenvalues)
    return bool((moving.real <= 1e-9 * np.abs(moving)).all())


def free_directions(totals: Array, scale: Array) -> Array:
    """Orthonormal columns that span the scaled moves which keep the totals."""
    if not len(totals):
        return np.eye(len(scale))
    rows = totals * scale
    return np.linalg.svd(rows / np.linalg.norm(rows, axis=1, keepdims=True))[2][len(totals) :].T
