"""Bleaching or drift: a smooth curve through the stretches of a trace that hold no response."""

import numpy as np
from numpy.typing import NDArray

from p2xsim.measures.response import Course
from p2xsim.recordings.recording import Array

Mask = NDArray[np.bool_]
_BLOCKS = 150
_TAUS = np.geomspace(0.05, 20, 40)
"""Time constants of bleaching, in lengths of the trace."""


def find_trend(course: Course) -> tuple[Array, bool]:
    """A line or an exponential at each sample, and whether nothing after the onset bears it out.

    Each candidate runs through the baseline and one other stretch. The one that most of the trace
    lies on wins, so a response that never returns, or a later one, does not pull on it.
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

    t, y, is_free = blocks(since), blocks(course.cleaned), blocks(is_on) == 0
    error = max(baseline.noise.of_mean(size), 1e-4 * np.ptp(y), 1e-300)
    expected = blocks(baseline.at(time) + baseline.drift * (time - baseline.onset))
    is_known = np.isin(np.arange(len(t)), baseline.used // size) & is_free
    is_known &= np.abs(y - expected) < 6 * error
    if is_known.sum() < 2:
        return np.full(len(time), baseline.level), True
    quiet = _most_on_one_curve(t, y / error, is_known, is_free)
    for _ in range(3):
        curve = _best_curve(t, y / error, quiet, t)
        quiet = is_known | (is_free & (np.abs(y / error - curve) < 2.5))
    is_after = blocks(time) > baseline.onset
    return error * _best_curve(t, y / error, quiet, since), (quiet & is_after).sum() < 3


def _shapes(time: Array) -> Array:
    """A line, and then each exponential."""
    return np.vstack((time, np.exp(-time / _TAUS[:, None])))


def _lines(shapes: Array, y: Array, mask: Mask, at: Array) -> Array:
    """Each shape's least-squares fit to the masked blocks, where the shapes are `at`."""
    middle = shapes[:, mask].mean(axis=1, keepdims=True)
    centred = shapes[:, mask] - middle
    sizes = centred @ y[mask] / ((centred**2).sum(axis=1) + 1e-300)
    return y[mask].mean() + sizes[:, None] * (at - middle)


def _most_on_one_curve(time: Array, y: Array, is_known: Mask, is_free: Mask) -> Mask:
    shapes, others = _shapes(time), np.flatnonzero(is_free & ~is_known)
    best, least = is_known, np.inf
    alone = ((_lines(shapes, y, is_known, shapes) - y)[:, is_known] ** 2).sum(axis=1).min()
    for stretch in [others[:0], *np.array_split(others, min(len(others), 20) or 1)]:
        mask = is_known.copy()
        mask[stretch] = True
        misses = (_lines(shapes, y, mask, shapes) - y) ** 2
        at_start = misses[:, is_known].sum(axis=1)
        costs = at_start + np.minimum(misses[:, others], 9).sum(axis=1)
        costs[at_start > alone + 12] = np.inf
        if costs.min() < least:
            least, best = costs.min(), is_known | (is_free & (misses[costs.argmin()] < 9))
    return best


def _best_curve(time: Array, y: Array, quiet: Mask, at: Array) -> Array:
    """A level, a line or an exponential: the simplest that the next does not clearly beat."""
    shapes = _shapes(time)
    squares = ((_lines(shapes, y, quiet, shapes) - y)[:, quiet] ** 2).sum(axis=1)
    best, flat = int(squares.argmin()), ((y[quiet] - y[quiet].mean()) ** 2).sum()
    clearly = 9 * max(squares[best] / max(quiet.sum() - 3, 1), 0.5)
    if squares[0] < squares[best] + clearly:
        if flat < squares[0] + clearly:
            return np.full(len(at), y[quiet].mean())
        return _lines(shapes[:1], y, quiet, at[None])[0]
    # With a line beside it, the exponential follows a second, slower bleaching too.
    taus = _TAUS[best - 1] * np.geomspace(0.3, 1.2, 25)
    fits = [
        np.linalg.lstsq(_basis(time[quiet], tau, terms), y[quiet])
        for terms in (2, 3)
        for tau in taus
    ]
    costs = [
        ((_basis(time[quiet], tau, len(fit[0])) @ fit[0] - y[quiet]) ** 2).sum()
        + clearly * len(fit[0])
        for fit, tau in zip(fits, [*taus, *taus], strict=True)
    ]
    best = int(np.argmin(costs))
    return _basis(at, taus[best % len(taus)], len(fits[best][0])) @ fits[best][0]


def _basis(time: Array, tau: float, terms: int) -> Array:
    return np.column_stack((np.ones(len(time)), np.exp(-time / tau), time)[:terms])
