"""Scales, offsets and trends, which are solved exactly for each prediction, and not searched."""

from collections.abc import Hashable, Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from p2xsim.base.arrays import Array
from p2xsim.fitting.target import Target


def numbered(keys: Iterable[Hashable]) -> NDArray[np.intp]:
    """The same number for equal keys, from 0 in their order. None is -1."""
    seen: dict[Hashable, int] = {}
    return np.array([-1 if k is None else seen.setdefault(k, len(seen)) for k in keys], np.intp)


class Linear:
    """Works on all the targets' points in one array. An experiment's sweeps share their scale."""

    def __init__(self, targets: Sequence[Target], *, by_cell: bool = False) -> None:
        self._counts = [len(each.x) for each in targets]
        self._starts = np.cumsum([0, *self._counts[:-1]])
        self._weights = np.concatenate([each.weights for each in targets])
        self.has_offset = np.array([each.experiment.offset for each in targets])
        self.scale_of = numbered(
            (id(t.experiment), t.cell * by_cell) if t.experiment.scale else None for t in targets
        )
        """The number of each target's scale, or -1."""
        self._drifting = [
            (slice(start, start + len(each.x)), each)
            for start, each in zip(self._starts, targets, strict=True)
            if each.drifts.size
        ]
        self.count = int(self.has_offset.sum() + self.scale_of.max() + 1 + len(self._drifting))

    def sums(self, values: Array) -> Array:
        """Over each target."""
        return np.add.reduceat(values, self._starts)

    def spread(self, values: Array) -> Array:
        """Each target's value at all its points."""
        return np.repeat(values, self._counts, axis=0)

    def detrended(self, values: Array) -> Array:
        """Less what each target's trend could be."""
        found = values.copy() if self._drifting else values
        for place, target in self._drifting:
            found[place] -= target.drift_in(values[place])
        return found

    def terms(self, model: Array, data: Array, unscaled: float = 1.0) -> tuple[Array, Array]:
        """Each target's best scale and offset. One that fits no scale gets `unscaled`."""
        weights, scales = self._weights, np.full(len(self._counts), unscaled)
        if not self.count:
            return scales, np.zeros(len(scales))
        share = self.has_offset / self.sums(weights)
        model_mean, data_mean = (share * self.sums(weights * each) for each in (model, data))
        centred = self.detrended(model - self.spread(model_mean))
        product, size = (
            np.bincount(self.scale_of + 1, self.sums(weights * centred * each))[self.scale_of + 1]
            for each in (data - self.spread(data_mean), centred)
        )
        np.divide(product, size, out=scales, where=(self.scale_of >= 0) & (size > 0))
        return scales, data_mean - scales * model_mean

    def beyond(self, model: Array, change: Array) -> Array:
        """The part of a change that other scales, offsets and trends could not make."""
        if not self.count:
            return change
        scales, offsets = self.terms(model, change, 0.0)
        return self.detrended(change - self.spread(scales) * model - self.spread(offsets))


def linear_terms(
    targets: Sequence[Target], predictions: Sequence[Array]
) -> list[tuple[float, float]]:
    """The best scale and offset of each target."""
    data = np.concatenate([each.values for each in targets])
    scales, offsets = Linear(targets).terms(np.concatenate(predictions), data)
    return list(zip(scales.tolist(), offsets.tolist(), strict=True))
