"""Scales and offsets, which are solved exactly for each prediction and never searched for."""

from collections.abc import Sequence

import numpy as np

from p2xsim.fitting.target import Target
from p2xsim.recordings.recording import Array


def linear_terms(
    targets: Sequence[Target], predictions: Sequence[Array]
) -> list[tuple[float, float]]:
    """The best scale and offset of each target. The sweeps of one experiment share their scale."""
    sums: dict[int, Array] = {}
    means = []
    for target, prediction in zip(targets, predictions, strict=True):
        weights, offset = target.weights, target.experiment.offset
        means.append(
            [offset * np.average(each, weights=weights) for each in (prediction, target.values)]
        )
        model, data = prediction - means[-1][0], target.values - means[-1][1]
        key = id(target.experiment)
        sums[key] = sums.get(key, 0) + np.array([weights @ (model * data), weights @ model**2])
    terms = []
    for target, (model_mean, data_mean) in zip(targets, means, strict=True):
        product, size = sums[id(target.experiment)]
        scale = float(product / size) if target.experiment.scale and size else 1.0
        terms.append((scale, float(data_mean - scale * model_mean)))
    return terms


def adjusted(targets: Sequence[Target], predictions: Sequence[Array]) -> list[Array]:
    """The predictions with their scales and offsets."""
    terms = linear_terms(targets, predictions)
    return [scale * each + offset for each, (scale, offset) in zip(predictions, terms, strict=True)]


def weighted_residuals(targets: Sequence[Target], predictions: Sequence[Array]) -> list[Array]:
    """Model minus data, times the root of the weight."""
    pairs = zip(targets, adjusted(targets, predictions), strict=True)
    return [np.sqrt(target.weights) * (model - target.values) for target, model in pairs]


def count_terms(targets: Sequence[Target]) -> int:
    """How many scales and offsets are fitted."""
    scaled = {id(each.experiment) for each in targets if each.experiment.scale}
    return len(scaled) + sum(each.experiment.offset for each in targets)
