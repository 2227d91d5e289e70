"""Bleaching or drift: a smooth curve through the stretches of a trace that hold no response."""

import numpy as np
from numpy.typing import NDArray

from p2xsim.measures.baseline import on_one_line
from p2xsim.measures.response import Course
from p2xsim.recordings.recording import Array

Mask = NDArray[np.bool_]
_BLOCKS, _STRETCHES = 150, 16
_TAUS = np.geomspace(0.05, 20, 60)
"""Time constants of bleaching, in lengths of the trace."""
_MISS = 3**2
"""A block that is three standard errors from a curve is not on it."""


def find_trend(course: Course) -> tuple[Array, bool]:
    """A line or an exponential at each sample, and whether nothing after the onset bears it out.

    Each candidate runs through a quiet stretch before the onset, and one other. The one that most
    of the trace lies on wins, so a response that never returns, or a later one, does not pull on it.
    """
    time, baseline = course.time, course.baseline(0)
    since = (time - time[0]) / (np.ptp(time) or 1)
    is_on = np.zeros(len(time), bool)
    for start, end in course.applications:
        span = start, max(end, start + (course.window.within or 0))
        is_on[slice(*time.searchsorted(span))] = True
    size = max(min(len(time) // _BLOCKS, len(baseline.used) // 4), len(time) // (20 * _BLOCKS), 1)

    def blocks(values: NDArray) -> NDArray:
        return values[: len(time) // size * size].reshape(-1, size).mean(axis=1)

    error = max(baseline.noise.of_mean(size), 1e-4 * np.ptp(blocks(course.cleaned)), 1e-300)
    t, y, is_free = blocks(since), blocks(course.cleaned) / error, blocks(is_on) == 0
    # The stretch just before the onset may be an earlier response's tail, so the first is tried too.
    last = max(int(time.searchsorted(baseline.onset)), 1) - 1
    opening = last - on_one_line(-time[last::-1], course.cleaned[last::-1], error / 10)
    starts = [opening] if baseline.remains else [baseline.used, opening]
    found = []
    for samples in starts:
        is_known = blocks(np.isin(np.arange(len(time)), samples)) == 1
        if is_known.sum() >= 2:
            found.append(_most_on_one_curve(t, y, is_known, is_free))
    if not found:
        return np.full(len(time), baseline.level), True
    _, quiet = min(found, key=lambda each: each[0])
    for _ in range(2):
        near = is_free & (np.abs(y - _best_curve(t, y, quiet, t)) < 2.5)
        quiet = near if near.sum() >= 2 else quiet
    is_extrapolated = (quiet & (blocks(time) > baseline.onset)).sum() < 3
    return error * _best_curve(t, y, quiet, since), bool(is_extrapolated)


def _shapes(time: Array) -> Array:
    """A line, and then each exponential."""
    return np.vstack((time, np.exp(-time / _TAUS[:, None])))


def _lines(shapes: Array, y: Array, mask: Mask) -> Array:
    """Each shape's least-squares fit to the masked blocks."""
    centred = shapes - shapes[:, mask].mean(axis=1, keepdims=True)
    sizes = centred[:, mask] @ y[mask] / ((centred[:, mask] ** 2).sum(axis=1) + 1e-300)
    return y[mask].mean() + sizes[:, None] * centred


def _most_on_one_curve(time: Array, y: Array, is_known: Mask, is_free: Mask) -> tuple[float, Mask]:
    """The least cost of a curve that suits the known blocks, and the blocks that lie on it."""
    shapes, others = _shapes(time), np.flatnonzero(is_free & ~is_known)
    alone = ((_lines(shapes, y, is_known) - y)[:, is_known] ** 2).sum(axis=1).min()
    least, best = np.inf, is_known
    for stretch in [others[:0], *np.array_split(others, min(len(others), _STRETCHES) or 1)]:
        mask = is_known.copy()
        mask[stretch] = True
        misses = (_lines(shapes, y, mask) - y) ** 2
        costs = np.minimum(misses[:, is_free], _MISS).sum(axis=1)
        costs[1:] += _MISS  # an exponential has one parameter more
        costs[misses[:, is_known].sum(axis=1) > alone + 12] = np.inf
        if costs.min() < least:
            least, best = costs.min(), is_known | (is_free & (misses[costs.argmin()] < _MISS))
    return least, best


def _best_curve(time: Array, y: Array, quiet: Mask, at: Array) -> Array:
    """A level, a line, an exponential, or both of those. Each parameter must clearly pay its way."""
    time, y = time[quiet], y[quiet]
    shapes, centred = _shapes(time), y - y.mean()
    shapes -= shapes.mean(axis=1, keepdims=True)
    line = shapes[0] / (np.hypot.reduce(shapes[0]) or 1)
    bends = shapes[1:] - np.outer(shapes[1:] @ line, line)
    single, added = ((s @ centred) ** 2 / ((s**2).sum(axis=1) + 1e-20) for s in (shapes, bends))
    gains = np.array([0, single[0], single[1:].max(), single[0] + added.max()])[: max(len(y) - 2, 2)]
    variance = max((centred @ centred - gains.max()) / max(len(y) - 4, 1), 0.5)
    best = int(np.argmax(gains - _MISS * variance * np.arange(len(gains))))
    tau = _TAUS[(added if best == 3 else single[1:]).argmax()]

    def terms(x: Array) -> Array:
        every = np.column_stack((np.ones(len(x)), x, np.exp(-x / tau)))
        return every[:, ([0], [0, 1], [0, 2], [0, 1, 2])[best]]

    return terms(at) @ np.linalg.lstsq(terms(time), y)[0]
