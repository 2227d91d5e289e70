"""Taking a model to the rest that it reaches from its start.

The solver follows the model over spans that grow tenfold, which costs little once it slows.
Newton's method only finishes the last thousandth of the way, so it cannot leap to another root.
"""

import numpy as np

from p2xsim.errors import SimulationError
from p2xsim.simulation.engine import Array, Engine, SolverFailure
from p2xsim.simulation.state_space import Spectrum, StateSpace, free_directions, without_neutral

_HORIZON, _SURELY_STILL_AFTER = 1e13, 1e7
_NEAR, _STILL = 1e-3, 1e-8
_STEPS, _STEPS_WHILE_DAMPED = 400_000, 4_000_000
_OSCILLATES, _GROWS = "it oscillates", "it grows without end"


class NoRest(SimulationError):
    """The model does not settle. The argument says what it does instead."""


def settle(engine: Engine, is_autonomous: bool) -> Array:
    """Leave an engine at rest, and return the eigenvalues there, without those of conserved totals.

    A model with events or a clock is followed until it is still, since its rates may yet change.
    """
    space = StateSpace(engine)
    start = space.read()
    engine.select(space.names)
    totals = space.totals(start)
    now, end, steps, last_amplitude = 0.0, 1.0, 0, np.inf
    while end <= _HORIZON:
        if is_autonomous and (found := _finish(space, totals)) is not None:
            return found
        rows = _advance(space, start, now, end)
        state, steps, now = rows[-1, 1:], steps + len(rows), rows[-1, 0]
        swing = (np.ptp(rows[:, 1:], axis=0) / space.scale(state)).max(initial=0)
        if swing < _STILL and now >= _SURELY_STILL_AFTER:
            return _still(space, totals, start)
        if now >= end * (1 - 1e-12):
            end *= 10
            continue
        amplitude = (np.ptp(rows[:, 1:], axis=0) / space.scale(start)).max()
        if steps > (_STEPS_WHILE_DAMPED if amplitude < 0.8 * last_amplitude else _STEPS):
            raise NoRest(_OSCILLATES)
        last_amplitude = amplitude
    raise NoRest(_GROWS if _has_grown(space, start) else "it never stops changing")


def _advance(space: StateSpace, start: Array, now: float, end: float) -> Array:
    try:
        rows = space.engine.integrate_freely(now, end)
    except SolverFailure:
        if _has_grown(space, start):
            raise NoRest(_GROWS) from None
        raise
    if not np.abs(rows[-1, 1:] / space.scale(start)).max(initial=0) < 1e100:
        raise NoRest(_GROWS)
    return rows


def _has_grown(space: StateSpace, start: Array) -> bool:
    return not np.abs(space.read() / space.scale(start)).max(initial=0) < 1e6


def _linearised(space: StateSpace, totals: Array, state: Array) -> tuple[Array, Array, Array]:
    scale = space.scale(state)
    free = free_directions(totals, scale)
    return scale, free, free.T @ space.jacobian(state, scale) @ free


def _finish(space: StateSpace, totals: Array) -> Spectrum | None:
    """Step onto a root that is near and attracts, if there is one, and give its eigenvalues."""
    reached = state = space.read()
    scale, free, slopes = _linearised(space, totals, state)
    if not np.isfinite(slopes).all():
        return None
    eigenvalues = np.linalg.eigvals(slopes)
    is_isolated = len(without_neutral(eigenvalues)) == len(eigenvalues)
    if not (is_isolated and (eigenvalues.real < -1e-9 * np.abs(eigenvalues)).all()):
        return None
    for _ in range(12):
        step = free @ np.linalg.solve(slopes, -free.T @ (space.rates(state) / scale))
        size = np.abs(step).max(initial=0)
        if not size < _NEAR:
            break
        state = state + step * scale
        if size < _STILL:
            state[np.abs(state) < 1e-12 * scale] = 0
            return np.linalg.eigvals(_linearised(space, totals, state)[2])
    space.write(reached)
    return None


def _still(space: StateSpace, totals: Array, start: Array) -> Array:
    state = space.read()
    slopes = _linearised(space, totals, state)[2]
    eigenvalues = without_neutral(np.linalg.eigvals(np.nan_to_num(slopes)))
    # Long implicit steps can come to rest at the centre of a cycle, which the model would leave.
    spirals_out = ((eigenvalues.real > 1e-6 * np.abs(eigenvalues)) & (eigenvalues.imag != 0)).any()
    if spirals_out and (np.abs(state - start) > _STILL * space.scale(state)).any():
        raise NoRest(_OSCILLATES)
    return eigenvalues
