"""Telling sweeps that stand one below the other from rows that are out of order."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from p2xsim.base.arrays import Array
from p2xsim.base.errors import InputError, note
from p2xsim.recordings.contents import Samples
from p2xsim.recordings.recording import file_of

_SHORTEST_SWEEP = 4
"""Samples. Shuffled rows rise for two or three at a time."""


def sweep_starts(
    time: Array, samples: Samples, source: str, *, may_stack: bool, sorts: bool
) -> NDArray[np.intp]:
    """The first sample of each sweep but the first. Blocks are never joined, even to be sorted."""
    steps, file = np.diff(time), file_of(source)
    starts = np.flatnonzero(steps < 0) + 1
    if len(time) > 2 * _SHORTEST_SWEEP and np.count_nonzero(steps == 0) >= len(time) / 2:
        note(
            f"{file}: most times stand more than once. If the rows are of several cells, add a "
            "column called cell that tells them apart"
        )
    if not starts.size:
        return starts
    back = int(starts[0])
    place = f"{file}, line {samples.line(back)}" if samples.line else source
    fault = f"{place}: time goes backwards, from {time[back - 1]:g} to {time[back]:g}"
    runs = np.split(time, starts)
    are_apart = bool(np.isin(starts, samples.breaks).all())
    long = runs if are_apart else [run[1:-1] for run in runs if len(run) >= _SHORTEST_SWEEP]
    are_blocks = False
    if long[1:] and sum(len(run) + 2 for run in long) >= 0.75 * len(time):
        overlap = min(run[-1] for run in long) - max(run[0] for run in long)
        are_blocks = overlap > 0 and overlap >= min(np.ptp(run) for run in long) / 2
    if sorts and are_blocks:
        raise InputError(f"{fault}. These are {len(runs)} sweeps, which --sort would mix; drop it")
    start_alike = (time[starts] == time[0]).all() and starts[-1] < len(time) - 1
    if not sorts and may_stack and (are_blocks or start_alike):
        return starts
    if np.isin(starts, samples.breaks).any() or are_blocks:
        raise InputError(f"{fault}, where another block starts. Save each as a file of its own")
    if not sorts:
        raise InputError(
            f"{fault}. Mend the file, or if its rows are one sweep out of order, use --sort. "
            "`p2xsim inspect` shows what the file holds"
        )
    return starts[:0]


def gap_owners(
    time: Array, starts: NDArray[np.intp], gaps: Array, places: Sequence[int]
) -> NDArray[np.intp]:
    """The sweep of each gap. One between two sweeps is the earlier's, if it is later than that."""
    if not (starts.size and gaps.size):
        return np.zeros(len(gaps), int)
    owners = starts.searchsorted(places, side="right")
    ends_earlier = np.isin(places, starts) & (gaps > time[np.maximum(np.array(places) - 1, 0)])
    return owners - ends_earlier
