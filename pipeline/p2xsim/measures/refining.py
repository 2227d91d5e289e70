"""Values between a solver's steps, so that a measure does not depend on where those fall."""

import numpy as np

from p2xsim.base.arrays import Array


def refined(time: Array, values: Array, parts: int) -> tuple[Array, Array]:
    """Cut each step into parts along a cubic.

    Of the neighbouring samples it takes those on the smoother side, so that it never reaches across
    a jump or a kink (essentially non-oscillatory interpolation).
    """
    if len(time) < 4:
        return time.copy(), values.copy()
    with np.errstate(all="ignore"):
        first = np.diff(values) / np.diff(time)
        second = np.diff(first) / (time[2:] - time[:-2])
        third = np.diff(second) / (time[3:] - time[:-3])
    second, third = (
        np.concatenate((pad, np.where(np.isfinite(each), each, np.inf), pad))
        for each, pad in ((second, [np.inf]), (third, [np.inf, np.inf]))
    )
    step = np.arange(len(first))
    goes_right = np.abs(second[1:]) < np.abs(second[:-1])
    chosen = step + goes_right
    neighbour = time.take(np.where(goes_right, step + 2, step - 1), mode="clip")
    cubic = np.where(
        np.abs(third[chosen + 1]) < np.abs(third[chosen]), third[chosen + 1], third[chosen]
    )
    slope, bend, twist = (
        np.where(np.isfinite(x), x, 0)[:, None] for x in (first, second[chosen], cubic)
    )
    start, length = time[:-1, None], np.diff(time)[:, None]
    offset = length * np.arange(parts) / parts
    curve = slope + (offset - length) * (bend + twist * (start + offset - neighbour[:, None]))
    between = values[:-1, None] + offset * curve
    return np.append(start + offset, time[-1]), np.append(between, values[-1])


def ends_and_extremes(time: Array, values: Array) -> tuple[Array, Array]:
    """The first and last samples, and the least and greatest values, between samples too."""
    kept = [(time[0], values[0]), (time[-1], values[-1])]
    for find in (np.argmin, np.argmax):
        index = int(find(values))
        near = slice(max(index - 4, 0), index + 5)
        is_inside = 0 < index < len(values) - 1
        t, y = refined(time[near], values[near], 32) if is_inside else (time[near], values[near])
        kept.append((t[find(y)], y[find(y)]))
    times, levels = np.array(sorted(kept, key=lambda sample: sample[0])).T
    return times, levels
