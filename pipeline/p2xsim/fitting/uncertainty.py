"""How well the data determine each parameter, from the slope of the residuals at the best fit."""

from dataclasses import dataclass

import numpy as np
from scipy import stats

from p2xsim.fitting.error import SquaredError
from p2xsim.fitting.linear import count_terms, weighted_residuals
from p2xsim.recordings.recording import Array

UNDETERMINED_FACTOR = 3.0
"""A parameter is undetermined if its 95 % interval reaches this many times its value."""
_RELATIVE_NOISE_FLOOR = 1e-4
_FLAT = 1e-5
_FEWEST_INDEPENDENT = 20  # a smooth misfit would otherwise leave no degree of freedom at all
_PRIOR_SPREAD = np.log(100)  # 95 % within 10,000 times either way, as the default bounds are


@dataclass(frozen=True, eq=False)
class Spread:
    """The noise of a fit, and how far each parameter's logarithm can move within it."""

    variance: float
    critical: float
    """Student's t for 95 %."""
    half_widths: Array
    is_flat: bool
    """Whether no parameter changes the error at all."""


def spread_at_best(error: SquaredError) -> Spread:
    """From the slope of the residuals at the best point."""
    assert error.best
    (_, point, predictions), targets = error.best, error.problem.targets
    pieces = weighted_residuals(targets, predictions)
    independent = sum(
        _independent_points(piece[each.weights > 0], len(each.data.x))
        for each, piece in zip(targets, pieces, strict=True)
    )
    # The slope is no part of the search, so it is taken on an error of its own.
    apart = SquaredError(error.problem, np.inf, error.workers, error.advance)
    residuals = error.of(point, predictions)
    jacobian = apart.jacobian(point, residuals, central=True)
    error.simulations += apart.simulations
    is_flat = bool(np.linalg.norm(jacobian) < _FLAT)
    freedom = independent - count_terms(targets) - len(point) + len(error.problem.surprises(point))
    if freedom < 1:
        return Spread(np.inf, np.inf, np.full(len(point), np.inf), is_flat)
    # Noiseless data would make even a parameter with no effect look certain.
    variance = max(float(residuals @ residuals), _RELATIVE_NOISE_FLOOR**2) / freedom
    # Unchecked, one parameter that is free to go anywhere would drag all the others with it.
    information = jacobian.T @ jacobian / variance + np.eye(len(point)) / _PRIOR_SPREAD**2
    critical = float(stats.t.ppf(0.975, freedom))
    return Spread(
        variance, critical, critical * np.sqrt(np.diag(np.linalg.inv(information))), is_flat
    )


def _independent_points(residuals: Array, recorded: int) -> float:
    """Neighbouring residuals that are alike, as a model's misfit makes them, count for less."""
    likeness = float(residuals[1:] @ residuals[:-1]) / (float(residuals @ residuals) or 1.0)
    effective = len(residuals) * min(1.0, (1 - likeness) / (1 + likeness + 1e-12))
    return min(recorded, max(effective, min(len(residuals), _FEWEST_INDEPENDENT)))
