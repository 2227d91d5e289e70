"""Measures of a trace's levels: its ends, its extremes and its mean."""

import numpy as np

from p2xsim.measures.spikes import excursions, peak_indices
from p2xsim.measures.trace import Kind, Trace


def _peak(trace: Trace) -> tuple[int, float]:
    first = trace.application()[0] if trace.is_recorded else 0
    return trace.peak(first, len(trace.time), trace.rest)


def _mean(trace: Trace) -> float:
    return float(np.trapezoid(trace.values, trace.time) / np.ptp(trace.time))


def _peak_duration(trace: Trace) -> float:
    """The time at or above the trace's own mean (Poshtkohi et al. 2021)."""
    if np.ptp(trace.values) <= 1e-9 * np.abs(trace.values).max():
        return float(np.ptp(trace.time))
    rises, falls = excursions(trace.time, trace.values, _mean(trace))
    return float(np.sum(falls - rises))


def _humps(trace: Trace) -> float:
    return len(peak_indices(trace.values, max(0.01 * float(np.ptp(trace.values)), 9 * trace.noise)))


KINDS = {
    "rest": Kind(lambda trace: trace.rest, needs_whole=False),
    "peak": Kind(lambda trace: trace.rest + _peak(trace)[1], needs_whole=False),
    "rise": Kind(lambda trace: _peak(trace)[1], needs_whole=False),
    "time_of_peak": Kind(lambda trace: trace.time[_peak(trace)[0]], "s", needs_whole=False),
    "max": Kind(lambda trace: trace.values.max(), needs_whole=False),
    "min": Kind(lambda trace: trace.values.min(), needs_whole=False),
    "final": Kind(lambda trace: trace.values[-1], needs_whole=False),
    "change": Kind(lambda trace: trace.values[-1] - trace.rest, needs_whole=False),
    "mean": Kind(_mean),
    "peak_duration": Kind(_peak_duration, "s"),
    "humps": Kind(_humps, ""),
}
