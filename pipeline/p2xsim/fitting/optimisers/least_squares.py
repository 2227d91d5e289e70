"""SciPy's trust-region least squares, from several seeded starts."""

from functools import partial

import numpy as np
from scipy import optimize

from p2xsim.fitting.error import CONVERGED, SquaredError
from p2xsim.recordings.recording import Array

_SPREAD = np.log(30)
_TRIAL_STEPS = 11
_DESCENT_STEPS = 40
_FIRST_STEP = 0.5
_LEAST_GAIN = 1e-6
_DAMPING = 1e-2  # keeps a parameter with no effect from leaping to its bound


def budget(parameters: int, starts: int) -> int:
    """Evaluations enough for the trials and a long descent, but not for a crawl along a valley."""
    return (parameters + 1) * (_TRIAL_STEPS * starts + 50)


def minimise(error: SquaredError, random: np.random.Generator, starts: int) -> str:
    """Descend a short way from the given start and from random ones, then finish the best.

    Kinetic schemes have many local minima, and a few steps show which one a start leads to.
    """
    start, (lower, upper) = error.problem.start(), error.problem.box()
    ends = np.maximum(lower, -_SPREAD), np.minimum(upper, _SPREAD)
    error.residuals([start])  # so that there is a best so far, whatever befalls the workers
    trial = partial(descend, steps=_TRIAL_STEPS)
    error.each(trial, [start, *random.uniform(*ends, (starts - 1, len(start)))])
    if error.best is None:
        return "found no point that it could simulate"
    if descend(error, error.best[1], _DESCENT_STEPS):
        return CONVERGED
    return _follow_valley(error, error.best[1])


def descend(error: SquaredError, start: Array, steps: int, held: int | None = None) -> bool:
    """Take at most so many steps, leaving any held parameter alone. True if it converged."""
    moving = np.array([i for i in range(len(start)) if i != held], dtype=int)
    lower, upper = (each[moving] for each in error.problem.box())
    latest: dict[bytes, Array] = {}
    # SciPy sizes its first step by the start's distance from the origin, so the origin is moved.
    shift = start[moving] - _FIRST_STEP

    def point(shifted: Array) -> Array:
        whole = start.copy()
        whole[moving] = shifted + shift
        return whole

    def residuals(shifted: Array) -> Array:
        if shifted.tobytes() not in latest:
            latest.clear()
            latest[shifted.tobytes()] = error.residuals([point(shifted)])[0]
        return latest[shifted.tobytes()]

    if not moving.size:
        error.residuals([start])
        return True
    with np.errstate(divide="ignore", invalid="ignore"):  # SciPy's step, where the error is flat
        descent = optimize.least_squares(
            residuals,
            start[moving] - shift,
            lambda shifted: error.jacobian(point(shifted), residuals(shifted))[:, moving],
            (lower - shift, upper - shift),
            ftol=_LEAST_GAIN,
            xtol=1e-7,
            gtol=1e-12,
            max_nfev=steps,
        )
    return bool(descent.success)


def _follow_valley(error: SquaredError, start: Array) -> str:
    """Go on by BFGS until nothing is gained. It learns the curvature that a misfit adds.

    The trust region leaves that out, and so zigzags where two rates can stand in for each other.
    """
    lower, upper = error.problem.box()
    at_start = error.residuals([start])[0]
    slopes, size = error.jacobian(start, at_start), float(at_start @ at_start) or 1.0
    inverse = np.linalg.inv(2 * slopes.T @ slopes / size + _DAMPING * np.eye(len(start)))
    reached = [1.0]

    def value_and_slope(point: Array) -> tuple[float, Array]:
        inside = np.clip(point, lower, upper)
        residuals = error.residuals([inside])[0]
        slope = 2 * residuals @ error.jacobian(inside, residuals)
        return residuals @ residuals / size, np.where(inside == point, slope, 0) / size

    def stop_when_level(intermediate_result: optimize.OptimizeResult) -> None:
        reached.append(intermediate_result.fun)
        if len(reached) > 4 and reached[-5] - reached[-1] < _LEAST_GAIN:
            raise StopIteration

    options = {"hess_inv0": (inverse + inverse.T) / 2, "maxiter": error.budget}
    outcome = optimize.minimize(
        value_and_slope, start, method="BFGS", jac=True, callback=stop_when_level, options=options
    )
    is_level = len(reached) > 1 and reached[-2] - reached[-1] < _LEAST_GAIN
    return (
        CONVERGED
        if outcome.success or is_level
        else "stalled: it found no step that lowers the error"
    )
