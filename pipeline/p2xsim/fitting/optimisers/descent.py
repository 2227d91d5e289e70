"""From one start to the nearest optimum."""

from collections.abc import Callable

import numpy as np
from scipy import optimize

from p2xsim.base.arrays import Array
from p2xsim.fitting import slopes
from p2xsim.fitting.error_measure import ErrorMeasure
from p2xsim.fitting.objective import Score

_FIRST_STEP = 0.5
_DAMPING = 1e-2  # keeps a parameter with no effect from leaping to its bound
_STEPS, _POLISHES = 40, 30


class _Ended(Exception):
    """Ends a search of SciPy's, whose own rules cannot tell one curve's noise from another's.

    Its argument says whether the search converged.
    """


def descend(
    error: ErrorMeasure,
    start: Score,
    steps: int,
    *,
    held: int | None = None,
    is_far_enough: Callable[[Score], bool] = lambda _: False,
) -> tuple[Score, bool]:
    """At most so many steps of SciPy's trust region: where it ended, and whether it converged."""
    objective = error.problem.objective
    moving = np.array([i for i in range(len(start.point)) if i != held], dtype=int)
    lower, upper = (each[moving] for each in error.problem.box())
    # SciPy sizes its first step by the start's distance from the origin, so the origin is moved.
    origin = start.point[moving] - _FIRST_STEP
    reached: list[Score] = []
    latest: Score | None = start
    count, limit = len(objective.residuals(start)), len(error.tried) + steps

    def residuals(shifted: Array) -> Array:
        nonlocal latest
        if reached:
            point = start.point.copy()
            point[moving] = shifted + origin
            (latest,) = error.scores([point])
        return objective.residuals(latest) if latest else np.full(count, np.nan)

    def loss(_: Array) -> Array:
        """Makes SciPy judge a step by the deviance, which is no sum of squares."""
        found = np.zeros((3, count))
        found[0, 0], found[1] = latest.deviance - start.deviance if latest else np.inf, 1
        return found

    def jacobian(_: Array) -> Array:
        assert latest
        reached.append(latest)
        if reached[1:] and (is_far_enough(latest) or _is_level(error, *reached[-2:])):
            raise _Ended(True)
        if len(error.tried) >= limit:
            raise _Ended(False)
        found = objective.jacobian(latest, slopes.forward(error, latest))[:, moving]
        if not found.any():
            raise _Ended(True)
        return found

    if not moving.size:
        return start, True
    try:
        with np.errstate(all="ignore"):  # SciPy's step, where the error is flat
            outcome = optimize.least_squares(
                residuals,
                np.clip(start.point[moving], lower, upper) - origin,
                jacobian,
                (lower - origin, upper - origin),
                loss=loss,
                ftol=None,
                xtol=1e-10,
                gtol=None,
                max_nfev=steps + 1,
            )
    except _Ended as ending:
        return reached[-1], ending.args[0]
    return reached[-1], bool(outcome.success)


def least_gain(error: ErrorMeasure) -> float:
    """Of the deviance, in which a standard error is worth 1. It is about 1e-6 of the squares."""
    return min(1e-3, 2e-6 * error.problem.objective.counts.sum())


def _is_level(error: ErrorMeasure, earlier: Score, later: Score) -> bool:
    gain, least = earlier.deviance - later.deviance, least_gain(error)
    return gain < least and error.problem.objective.moved(earlier, later) < 10 * least


def follow_valley(error: ErrorMeasure, start: Score, steps: int) -> bool:
    """Go on by BFGS, which learns the curvature that a misfit adds. True if nothing is gained.

    The trust region leaves that out, and so zigzags where two rates can stand in for each other.
    """
    objective, (lower, upper) = error.problem.objective, error.problem.box()
    first = objective.jacobian(start, slopes.forward(error, start))
    damping = _DAMPING * objective.counts.sum() * np.eye(len(lower))
    inverse = np.linalg.inv(2 * first.T @ first + damping)
    reached, least = [0.0], least_gain(error)

    def value_and_slope(point: Array) -> tuple[float, Array]:
        inside = np.clip(point, lower, upper)
        if np.array_equal(inside, start.point):
            return 0.0, 2 * objective.residuals(start) @ first
        if (score := error.scores([inside])[0]) is None:
            return 1e100, np.zeros(len(point))
        jacobian = objective.jacobian(score, slopes.forward(error, score))
        slope = 2 * objective.residuals(score) @ jacobian
        return score.deviance - start.deviance, np.where(inside == point, slope, 0)

    def stop_when_level(intermediate_result: optimize.OptimizeResult) -> None:
        reached.append(intermediate_result.fun)
        if len(reached) > 4 and reached[-5] - reached[-1] < least:
            raise StopIteration

    options = {"hess_inv0": (inverse + inverse.T) / 2, "maxiter": steps}
    with np.errstate(all="ignore"):
        optimize.minimize(
            value_and_slope,
            start.point,
            method="BFGS",
            jac=True,
            callback=stop_when_level,
            options=options,
        )
    return reached[max(len(reached) - 3, 0)] - reached[-1] < least and len(reached) > 2


@np.errstate(all="ignore")
def newton_step(error: ErrorMeasure, score: Score, columns: Array) -> Array:
    """The Gauss-Newton step, within the bounds and a factor of e."""
    objective, (lower, upper) = error.problem.objective, error.problem.box()
    jacobian = objective.jacobian(score, columns)
    norms = np.linalg.norm(jacobian, axis=0)
    norms[norms == 0] = 1
    square = slopes.triangle(np.column_stack((jacobian / norms, objective.residuals(score))))
    square = np.vstack((square, 1e-7 * np.eye(len(norms), len(norms) + 1)))
    ends = np.maximum(lower - score.point, -1) * norms, np.minimum(upper - score.point, 1) * norms
    return optimize.lsq_linear(square[:, :-1], -square[:, -1], ends, "bvls").x / norms


def finish(error: ErrorMeasure, is_level: bool) -> None:
    """Take the best point to its optimum. `is_level` says that a descent has converged there."""
    while True:
        assert error.best
        is_level = is_level or descend(error, error.best, _STEPS)[1]
        is_level = is_level or follow_valley(error, error.best, _STEPS)
        if polish(error) < 10 * least_gain(error) and is_level:
            return
        is_level = False


def polish(error: ErrorMeasure) -> float:
    """Whole Gauss-Newton steps from the best point, on precise slopes. It returns their gain.

    A step may go uphill once: in a curved valley the next one comes down far ahead, where a trust
    region would have crawled.
    """
    problem, first = error.problem, error.best
    assert first
    # With no solver, runs are cheap and exact, so it goes on to many more digits.
    least = 1e-4 if problem.is_solved else 1e-11
    here, misses = first, 0
    for _ in range(_POLISHES):
        best, found = error.best or first, slopes.precise(error, here)
        if here is best:
            error.last_slopes = found
        point = np.clip(here.point + newton_step(error, here, found.columns), *problem.box())
        (there,) = error.scores([point])
        if there is None or problem.objective.moved(here, there) < least:
            break
        misses = 0 if best.deviance - there.deviance > least / 10 else misses + 1
        if misses == (2 if problem.is_solved else 4):
            break
        here = there
    return first.deviance - (error.best or first).deviance
