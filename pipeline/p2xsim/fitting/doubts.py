"""What the residuals of a fit show that its numbers do not."""

import numpy as np
from numpy.typing import NDArray
from scipy import fft, special

from p2xsim.fitting.cells import FEWEST_CELLS
from p2xsim.fitting.linearised import Curve, Linearised
from p2xsim.fitting.noise import own_fit
from p2xsim.fitting.problem import SCALE
from p2xsim.fitting.target import Target
from p2xsim.measures.noise import running_mean, spread
from p2xsim.recordings.recording import Array

_FEWEST_FOR_NOISE = 20
_NEGLIGIBLE = 0.003
"""Of the data's range. A model is not blamed for the rounding of data that have no noise."""
_CHANCE, _COSINES = 1e-3, 16
_VOID = "The intervals do not hold"


def _is_before_stimulus(target: Target, x: Array) -> NDArray[np.bool_]:
    edges = [
        time
        for drive in target.setup.drives
        for time, _ in drive.levels(0, target.end)[:1] + list(drive.boluses[:1])
    ]
    onset = min(edges, default=0) - target.setup.protocol.delay
    return (x < onset if x[0] < onset else x <= 0) & (target.axis is None)


def _scatter(residuals: Array) -> float:
    """The noise, from the differences of neighbours, which a smooth misfit hardly raises."""
    return float(np.sqrt(np.mean(np.diff(residuals) ** 2) / 2)) if len(residuals) > 1 else 0.0


def _independent(baseline: Array) -> float:
    """How many independent samples a baseline is worth."""
    likeness = max(1 - (_scatter(baseline) / (float(baseline.std()) or 1.0)) ** 2, 0)
    return len(baseline) * (1 - likeness**2) / (1 + likeness**2)


def baseline_doubt(curve: Curve) -> str:
    """Why the data seem to need an offset, or ""."""
    target = curve.target
    residuals = -curve.residuals / curve.roots
    before = residuals[_is_before_stimulus(target, curve.x)]
    if target.experiment.offset or target.experiment.transform or not before.size:
        return ""
    noise = before.std() if len(before) > 3 else _scatter(residuals)
    error = noise / max(_independent(before), 1) ** 0.5
    if abs(before.mean()) <= max(5 * error, 0.03 * np.ptp(target.values)):
        return ""
    unit = "" if target.experiment.scale else target.unit or ""
    return (
        f"the baseline of {target.name} lies {f'{before.mean():.3g} {unit}'.strip()} from the "
        "model's, which biases the fit. If it is a holding current or a background, add --offset"
    )


def misfit_doubt(fit: Linearised) -> str:
    """Why the residuals are not noise, or ""."""
    for curves, _ in fit.noises:
        if fit.is_known(curves[0]) and len(fit.problem.cells) < FEWEST_CELLS:
            chi2, freedom = sum(c.residuals @ c.residuals for c in curves), max(fit.left(curves), 1)
            if chi2 > 2 * freedom and special.chdtrc(freedom, chi2) < _CHANCE / len(fit.noises):
                return (
                    f"the model misses {curves[0].target.name} by {(chi2 / freedom) ** 0.5:.2g} "
                    f"times its known errors. {_VOID}"
                )
    if fit.problem.states_its_noise:
        return ""
    patterned = [each for each in fit.curves if _is_patterned(each)]
    # Among many cells a few are always odd, and the intervals count that.
    if not patterned or (
        len(fit.problem.cells) >= FEWEST_CELLS and len(patterned) < len(fit.curves) / 3
    ):
        return _shared_doubt(fit)
    return _shared_doubt(fit, only_drift=True) or (
        f"the model misfits {patterned[0].target.name}: the residuals follow a pattern, and are "
        f"far from noise. {_VOID}. Look at --plot; a slow onset may need --perfusion"
    )


def _shared_doubt(fit: Linearised, *, only_drift: bool = False) -> str:
    """How cells differ says nothing of an error that they all have. Slow noise is each one's own.

    So the slowest cosines in the residuals of like curves are tested across the cells.
    """
    groups: dict[tuple[str, str], dict[str, Curve]] = {}
    for curve in fit.curves:
        if len(curve.x) >= _FEWEST_FOR_NOISE and not curve.target.axis:
            key = str(curve.target.setup.protocol), curve.target.observed
            groups.setdefault(key, {})[curve.target.cell] = curve
    for cells in (each for each in groups.values() if len(each) >= FEWEST_CELLS):
        parts, bars = [], []
        for curve in cells.values():
            residuals = (curve.residuals / curve.roots)[np.argsort(curve.x, kind="stable")]
            parts.append(fft.dct(residuals, norm="ortho")[1:_COSINES] / len(residuals) ** 0.5)
            bars.append(max(_NEGLIGIBLE * np.ptp(curve.model), _scatter(residuals) / 2))
        sizes, errors = np.abs(np.mean(parts, axis=0)), np.std(parts, 0, ddof=1) / len(parts) ** 0.5
        by_chance = -special.stdtrit(len(parts) - 1, _CHANCE / (_COSINES * len(groups)))
        sizes *= sizes > np.maximum(errors * by_chance, np.median(bars))
        if sizes.any() and sizes.argmax() == 0:
            return (
                f"all the cells drift from the model in the same way, which biases the fit. "
                f"{_VOID}. If it is their baseline that drifts, add --detrend"
            )
        if sizes.any() and not only_drift:
            return f"the model misfits all the cells in the same way. {_VOID}. Look at --plot"
    return ""


def _is_patterned(curve: Curve) -> bool:
    """After what the curve could fit by itself, which would be a difference between sweeps."""
    order, reach = np.argsort(curve.x, kind="stable"), np.ptp(curve.roots * curve.model)
    residuals = own_fit(curve)[:, -1] if len(curve.x) >= _FEWEST_FOR_NOISE else curve.residuals
    removed = np.sqrt(np.mean((curve.residuals - residuals) ** 2))
    residuals, target = residuals[order], curve.target
    size, noise = float(np.sqrt(np.mean(residuals**2))), _scatter(residuals)
    reach = max(reach, np.ptp(curve.roots * target.values[target.weights > 0]))
    # That fit was linear, so it leaves about the square of what it took away.
    if size <= _NEGLIGIBLE * reach + 2 * removed**2 / (reach or 1) or len(residuals) < 3:
        return False
    if 1 - (noise / size) ** 2 <= max(0.25, 2.6 / len(residuals) ** 0.5):  # neighbours' likeness
        return False
    slow = running_mean(residuals, max(len(residuals) // 12, 1))
    if np.mean(slow**2) < 0.15 * size**2 and np.abs(residuals).max() < 6 * spread(residuals):
        return False  # it is brief and everywhere, as filtered noise is
    before = (curve.residuals[order])[_is_before_stimulus(target, curve.x[order])]
    if len(before) < _FEWEST_FOR_NOISE:
        return True
    freedom = max(_independent(before) - 1, 2)
    by_chance = 0.1 + np.sqrt(freedom / special.chdtri(freedom, 0.998))
    # Slow noise shifts a short baseline too, but not by many times its scatter.
    wander = min(np.sqrt(np.mean(before**2)), 2 * before.std())
    return bool(size > max(noise, wander) * by_chance)


def difference_doubt(fit: Linearised) -> str:
    """How the sweeps differ by more than their noise, or ""."""
    problem = fit.problem
    has_cells = len(problem.cells) >= FEWEST_CELLS
    is_allowed_for = has_cells and bool(problem.per_cell or problem.scales_by_cell)
    if problem.states_its_noise or is_allowed_for or len(fit.scatters) < len(fit.curves):
        return ""
    names = [each.name for each in problem.named] + [SCALE]
    tests = [(*_score_test(fit, column), name) for column, name in enumerate(names)]
    chance, _, name = min(tests, key=lambda test: (test[0] > _CHANCE / len(names), -test[1]))
    if chance > _CHANCE / len(names):
        return ""
    if has_cells:
        return (
            f"the sweeps differ by more than their noise, most of all in {name}. The intervals "
            f"count how the cells differ; --per-cell {name} would give each its own value"
        )
    advice = f"If they are of different cells, add --per-cell {name}"
    if name in problem.per_cell:
        advice = "If they are of more cells than --per-cell has found, name those in a --layout"
    return (
        f"the sweeps differ by more than their noise, most of all in {name}. {_VOID}. {advice}; "
        "if not, the cell changed or the model misfits"
    )


def _score_test(fit: Linearised, column: int) -> tuple[float, float]:
    """For giving each curve its own value of a parameter: the chance, and the statistic."""
    curves = [
        c for c in fit.curves if column < len(c.places) and fit.scatters[c][column, column] > 0
    ]
    if len(curves) < 2:
        return 1.0, 0.0
    inverse = fit.inverse.matrix
    taken, shared = np.zeros((2, len(curves), fit.count))
    for row, curve in enumerate(curves):
        taken[row, curve.places] = curve.information[column]
        shared[row, curve.places] = fit.scatters[curve][column]
    taken = taken @ inverse
    own = np.array([fit.scatters[each][column, column] for each in curves])
    pulls = np.array([each.residuals @ each.slopes[:, column] for each in curves])
    # What the fit has not yet taken of the pulls, as at a bound or with a prior, is no difference.
    pulls -= taken @ fit.pulls({each: each.residuals for each in fit.curves})
    moved = pulls / np.array([each.information[column, column] for each in curves])
    covariance = np.diag(own) - taken @ shared.T - shared @ taken.T
    covariance += taken @ fit.summed(fit.scatters) @ taken.T
    strengths, axes = np.linalg.eigh(covariance / np.sqrt(np.outer(own, own)))
    kept = strengths > 1e-3
    if not kept.any() or np.abs(moved).max() < _NEGLIGIBLE:
        return 1.0, 0.0
    statistic = float(np.sum((pulls / np.sqrt(own) @ axes[:, kept]) ** 2 / strengths[kept]))
    doubts = [
        noise.doubt([np.eye(len(c.places))[:, [min(column, len(c.places) - 1)]] for c in group])[0]
        for group, noise in fit.noises
        if noise and group[0].places.size
    ]
    freedom = 1 / max(float(np.mean(doubts)), 1e-9)
    return float(special.fdtrc(kept.sum(), freedom, statistic / kept.sum())), statistic


def weight_doubt(fit: Linearised, variances: Array) -> str:
    """What weights from the noise would gain over the present variances, if much, or ""."""
    groups = [(curves, noise) for curves, noise in fit.noises if noise and noise.freedom >= 10]
    if fit.problem.weigh_by_noise or fit.problem.states_its_noise or len(groups) < 2:
        return ""
    if len(groups) < len(fit.noises) or len(fit.problem.cells) >= FEWEST_CELLS:
        return ""
    inverse = fit.inverse.matrix
    now = inverse @ fit.summed({c: c.information * n.variance for cs, n in groups for c in cs})
    best = fit.summed({c: c.information / n.variance for cs, n in groups for c in cs})
    sizes = np.sqrt(np.diag(best) + 1e-300)
    least = np.diag(np.linalg.pinv(best / np.outer(sizes, sizes), 1e-12, hermitian=True)) / sizes**2
    searched = len(fit.problem.ranges)
    gains = np.sqrt(np.diag(now @ inverse) / np.maximum(least, 1e-300))[:searched]
    gains[~np.isfinite(variances[-searched:])] = 0
    if not gains.max(initial=0) > 2:
        return ""
    return (
        "the experiments' weights do not match their noise. --weigh-by-noise would narrow the "
        f"interval of {fit.problem.ranges[gains.argmax()].name} about {gains.max():.0f} times"
    )
