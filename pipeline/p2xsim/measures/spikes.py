"""Peaks and threshold crossings of a trace that may be unevenly sampled."""

import numpy as np
from numpy.typing import NDArray

from p2xsim.base.arrays import Array

_PARTS = 12


def turning_points(values: Array) -> NDArray[np.intp]:
    """The indices of the ends and of every local extreme; of a flat top, its first sample."""
    slopes = np.sign(np.diff(values))
    moving = np.flatnonzero(slopes)
    turns = moving[:-1][slopes[moving[:-1]] != slopes[moving[1:]]] + 1
    return np.unique(np.concatenate(([0], turns, [len(values) - 1])))


def peak_indices(values: Array, drop: float) -> NDArray[np.intp]:
    """The maxima after which the trace falls by more than `drop`.

    After each, the next is sought once the trace has risen by more than `drop`.
    """
    candidates = turning_points(values)
    peaks = []
    extreme, where, seeking_peak = float(values[0]), 0, True
    for index, value in zip(candidates.tolist(), values[candidates].tolist(), strict=True):
        gain = value - extreme if seeking_peak else extreme - value
        if gain < -drop:
            if seeking_peak and where > 0:  # the first sample is not known to be a maximum
                peaks.append(where)
            seeking_peak = not seeking_peak
        elif gain <= 0:
            continue
        extreme, where = value, index
    return np.array(peaks, dtype=np.intp)


def excursions(time: Array, values: Array, threshold: float) -> tuple[Array, Array]:
    """When the trace goes above a threshold and returns, interpolated between samples."""
    above = values > threshold
    before = np.flatnonzero(above[1:] != above[:-1])
    share = (threshold - values[before]) / (values[before + 1] - values[before])
    crossings = time[before] + share * (time[before + 1] - time[before])
    ends = np.concatenate((time[:1][above[:1]], crossings, time[-1:][above[-1:]]))
    return ends[0::2], ends[1::2]


def skeleton(time: Array, values: Array, threshold: float) -> tuple[Array, Array]:
    """The few samples that give the peaks and crossings of a trace at a solver's own steps.

    Both are found between the steps, on a polynomial through the nearest six.
    """
    above = values > threshold
    before, turns = np.flatnonzero(above[1:] != above[:-1]), turning_points(values)
    peaks = turns[1:-1][above[turns[1:-1]] & (values[turns[1:-1]] > values[turns[1:-1] - 1])]
    kept = np.unique(np.concatenate((turns, before, before + 1)))
    times, levels = [time[kept]], [values[kept]]
    for steps, is_peak in (
        (before, False),
        (np.append(peaks - 1, peaks), True),
    ):
        near, curve = _between_steps(time, values, steps)
        rows = np.arange(len(near))
        if is_peak:
            best = np.clip(curve.argmax(axis=1), 1, _PARTS - 1)
            left, middle, right = (curve[rows, best + side] for side in (-1, 0, 1))
            bend = np.minimum(left + right - 2 * middle, -1e-300)
            shift = np.clip((left - right) / (2 * bend), -1, 1)
            times.append(near[rows, best] + shift * (near[:, 1] - near[:, 0]))
            levels.append(middle + shift * (right - left) / 2 + shift**2 * bend / 2)
        else:
            after = ((curve > threshold) != (curve[:, :1] > threshold)).argmax(axis=1)
            times += [near[rows, after - 1], near[rows, after]]
            levels += [curve[rows, after - 1], curve[rows, after]]
    order = np.argsort(np.concatenate(times), kind="stable")
    return np.concatenate(times)[order], np.concatenate(levels)[order]


def _between_steps(time: Array, values: Array, steps: NDArray[np.intp]) -> tuple[Array, Array]:
    """Times and values within each of these steps. One beside an edge or a restart is left out."""
    around = steps[(steps >= 2) & (steps < len(time) - 3), None] + np.arange(-2, 4)
    lengths = np.diff(time[around])
    around = around[lengths.min(axis=1, initial=np.inf) > 0.01 * lengths[:, 2]]
    nodes, terms = time[around] - time[around[:, 2:3]], values[around]
    for order in range(1, 6):  # Newton's divided differences
        terms[:, order:] = np.diff(terms[:, order - 1 :]) / (nodes[:, order:] - nodes[:, :-order])
    offsets, curve = nodes[:, 3:4] * np.linspace(0, 1, _PARTS + 1), terms[:, 5:]
    for order in range(4, -1, -1):
        curve = curve * (offsets - nodes[:, order : order + 1]) + terms[:, order : order + 1]
    return time[around[:, 2:3]] + offsets, curve
