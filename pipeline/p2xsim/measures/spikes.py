"""Peaks and threshold crossings of a trace that may be unevenly sampled."""

import numpy as np
from numpy.typing import NDArray

from p2xsim.recordings.recording import Array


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
    """The few samples that give the same peaks and crossings as the whole trace."""
    above = values > threshold
    before = np.flatnonzero(above[1:] != above[:-1])
    kept = np.unique(np.concatenate((turning_points(values), before, before + 1)))
    return time[kept], values[kept]
