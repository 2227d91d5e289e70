"""What the residuals of a fit show that its numbers do not."""

import numpy as np

from p2xsim.fitting.target import Target
from p2xsim.recordings.recording import Array

_FEWEST_FOR_NOISE = 20
_NEGLIGIBLE = 0.003
"""Of the data's range. A model is not blamed for the rounding of data that have no noise."""


def _before_stimulus(target: Target, residuals: Array) -> Array:
    edges = [
        time
        for drive in target.setup.drives
        for time, _ in drive.levels(0, target.end)[:1] + list(drive.boluses[:1])
    ]
    onset = min(edges, default=0) - target.setup.protocol.delay
    is_before = target.x < onset if target.x[0] < onset else target.x <= 0
    return residuals[is_before & (target.weights > 0)]


def _scatter(residuals: Array) -> float:
    """The noise, from the differences of neighbours, which a smooth misfit hardly raises."""
    return float(np.sqrt(np.mean(np.diff(residuals) ** 2) / 2)) if len(residuals) > 1 else 0.0


def _by_chance(baseline: Array) -> float:
    """How many times its own scatter the true noise can be, given so few independent samples."""
    from scipy.stats import chi2

    likeness = max(1 - (_scatter(baseline) / (float(baseline.std()) or 1.0)) ** 2, 0)
    freedom = max(len(baseline) * (1 - likeness**2) / (1 + likeness**2) - 1, 2)
    return 0.1 + float(np.sqrt(freedom / chi2.ppf(0.002, freedom)))


def baseline_doubt(target: Target, model: Array) -> str:
    """Why the data seem to need an offset, or ""."""
    residuals = target.values - model
    before = _before_stimulus(target, residuals)
    if target.axis or target.experiment.offset or not before.size:
        return ""
    noise = before.std() if len(before) > 3 else _scatter(residuals)
    if abs(before.mean()) <= max(5 * noise / len(before) ** 0.5, 0.03 * np.ptp(target.values)):
        return ""
    unit = "" if target.experiment.scale else target.unit or ""
    return (
        f"the baseline of {target.name} lies {f'{before.mean():.3g} {unit}'.strip()} from the "
        "model's, which biases the fit. If it is a holding current or a background, add --offset"
    )


def misfit_doubt(target: Target, model: Array) -> str:
    """Why the residuals are not noise, or ""."""
    residuals = target.values - model
    used = residuals[target.weights > 0][np.argsort(target.x[target.weights > 0], kind="stable")]
    size, noise = float(np.sqrt(np.mean(used**2))), _scatter(used)
    if size <= _NEGLIGIBLE * np.ptp(target.values) or len(used) < 3:
        return ""
    likeness = 1 - (noise / size) ** 2  # the correlation of neighbours
    is_patterned = likeness > max(0.25, 2.6 / len(used) ** 0.5)
    before = residuals[:0] if target.axis else _before_stimulus(target, residuals)
    if len(before) >= _FEWEST_FOR_NOISE:  # filtered noise has a pattern of its own
        is_patterned &= size > max(noise, float(before.std())) * _by_chance(before)
    if not is_patterned:
        return ""
    return (
        f"the model misfits {target.name}: the residuals follow a pattern, and are far from noise. "
        "The intervals do not hold. Look at --plot; a slow onset may need --perfusion"
    )
