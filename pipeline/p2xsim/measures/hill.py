"""The Hill equation, fitted to responses against doses."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from p2xsim.errors import InputError, note
from p2xsim.protocol import AGONISTS
from p2xsim.recordings.recording import Array

_PLATEAU, _REVERSAL = 0.85, 0.05


@dataclass(frozen=True, eq=False)
class Hill:
    """response = start + (end - start) / (1 + (ec50 / dose)^slope). Call it with doses."""

    ec50: float
    slope: float
    start: float
    """The response without any dose."""
    end: float
    """The response to a saturating dose."""
    ec50_interval: tuple[float, float]
    slope_interval: tuple[float, float]
    """Both intervals are 95 % ones."""
    unit: str | None
    """Of the doses."""
    label: str
    """What was measured, and under what conditions."""
    name: str
    """ "IC50" if something other than an agonist shrinks the response, else "EC50"."""
    doses: Array = field(repr=False)
    responses: Array = field(repr=False)

    def __call__(self, doses: ArrayLike) -> Array:
        share = _share(np.asarray(doses, dtype=float), math.log(self.ec50), math.log(self.slope))
        return self.start + (self.end - self.start) * share

    def __str__(self) -> str:
        unit = f" {self.unit}" if self.unit else ""
        (low, high), (least, most) = self.ec50_interval, self.slope_interval
        return (
            f"{self.label}: {self.name} {self.ec50:.4g}{unit} (95 % interval {low:.4g} to "
            f"{high:.4g}), Hill slope {self.slope:.3g} ({least:.3g} to {most:.3g})"
        )


def _share(doses: Array, log_ec50: float, log_slope: float) -> Array:
    with np.errstate(divide="ignore", over="ignore"):
        return 1 / (1 + np.exp(math.exp(log_slope) * (log_ec50 - np.log(doses))))


def fit_hill(
    doses: ArrayLike,
    responses: ArrayLike,
    *,
    unit: str | None = None,
    dosed: str = "ATP",
    label: str = "response",
) -> Hill:
    """Fit the Hill equation. Its small end is zero, unless an F test shows that it is not."""
    from scipy import stats

    x, y = np.asarray(doses, dtype=float), np.asarray(responses, dtype=float)
    order = [i for i in np.argsort(x) if np.isfinite(y[i])]
    x, y = x[order], y[order]
    if len(np.unique(x)) < 4 or x[0] < 0 or not np.ptp(y):
        raise InputError(
            f"a Hill fit of {label} needs four doses or more, none negative, whose responses differ"
        )
    shrinks = abs(y[-1]) < abs(y[0])
    best = _fit(x, y, (not shrinks, shrinks))
    if len(x) > 4:
        free = _fit(x, y, (False, False))
        if best.error - free.error > stats.f.ppf(0.95, 1, free.freedom) * free.error / free.freedom:
            best = free
    reach = stats.t.ppf(0.975, best.freedom) * best.spreads
    low, high = (np.exp(np.clip(best.logs + sign * reach, -300, 300)).tolist() for sign in (-1, 1))
    ec50, slope = np.exp(best.logs).tolist()
    name = "IC50" if shrinks and dosed not in AGONISTS else "EC50"
    intervals = (low[0], high[0]), (low[1], high[1])
    hill = Hill(ec50, slope, best.levels[0], best.levels[1], *intervals, unit, label, name, x, y)
    _note_doubts(hill, best.logs)
    return hill


@dataclass(frozen=True)
class _Curve:
    logs: Array
    levels: list[float]
    error: float
    freedom: int
    spreads: Array


def _fit(x: Array, y: Array, is_zero: tuple[bool, bool]) -> _Curve:
    """Search the logarithms of EC50 and slope. The two levels follow from them exactly."""
    from scipy.optimize import least_squares

    size, free = np.abs(y).max(), ~np.array(is_zero)

    def solved(logs: Array) -> tuple[Array, Array]:
        share = _share(x, *logs)
        basis = np.column_stack((1 - share, share)) * free
        levels = np.linalg.lstsq(basis, y / size)[0]
        return basis @ levels - y / size, levels * size

    lowest, highest = np.log(x[x > 0][[0, -1]])
    bounds = [lowest - 10, math.log(0.05)], [highest + 10, math.log(50)]
    starts = ([middle, 0.0] for middle in np.linspace(lowest, highest, 5))
    fits = [
        least_squares(lambda p: solved(p)[0], each, bounds=bounds, gtol=1e-14) for each in starts
    ]
    best = min(fits, key=lambda each: each.cost)
    freedom = len(x) - 2 - int(free.sum())
    variances = (
        np.diag(np.linalg.inv(best.jac.T @ best.jac + 1e-14 * np.eye(2))) * 2 * best.cost / freedom
    )
    return _Curve(
        best.x, solved(best.x)[1].tolist(), 2 * best.cost, freedom, np.sqrt(np.abs(variances))
    )


def _note_doubts(hill: Hill, logs: Array) -> None:
    least, most = _share(hill.doses[[0, -1]], *logs)
    if most < _PLATEAU or least > 0.5:
        side = "higher" if most < _PLATEAU else "lower"
        note(
            f"{hill.label} reaches no plateau at these doses, so its {hill.name} is an "
            f"extrapolation. Add {side} doses"
        )
    means = np.array([hill.responses[hill.doses == dose].mean() for dose in np.unique(hill.doses)])
    reversal = min((np.maximum.accumulate(each) - each).max() for each in (means, -means))
    if reversal > _REVERSAL * np.ptp(means):
        note(
            f"{hill.label} is not monotonic in the dose, so the Hill equation does not describe it"
        )
