"""Measures of a trace's levels: its ends, its extremes and its mean."""

import numpy as np

from p2xsim.measures.spikes import excursions, peak_indices
from p2xsim.measures.trace import Kind, Trace


def _mean(trace: Trace) -> float:
    time, values = trace.time[trace.extent], trace.values[trace.extent]
    return float(np.trapezoid(values, time) / np.ptp(time) if np.ptp(time) else values.mean())


def _peak_duration(trace: Trace) -> float:
    """The time at or above the trace's own mean (Poshtkohi et al. 2021)."""
    time, values = trace.time[trace.extent], trace.values[trace.extent]
    if np.ptp(values) <= 1e-9 * np.abs(values).max():
        return float(np.ptp(time))
    rises, falls = excursions(time, values, _mean(trace))
    return float(np.sum(falls - rises))


def _humps(trace: Trace) -> float:
    values = trace.values[trace.extent]
    return len(peak_indices(values, max(0.01 * float(np.ptp(values)), 9 * trace.noise)))


KINDS = {
    "rest": Kind(lambda trace: trace.rest, needs_whole=False),
    "peak": Kind(lambda trace: trace.peak_level, needs_whole=False),
    "rise": Kind(lambda trace: trace.peak.size, needs_whole=False),
    "time_of_peak": Kind(lambda trace: trace.time[trace.peak.index], "s", needs_whole=False),
    "max": Kind(lambda trace: trace.values[trace.extent].max(), needs_whole=False),
    "min": Kind(lambda trace: trace.values[trace.extent].min(), needs_whole=False),
    "final": Kind(lambda trace: trace.values[trace.extent][-1], needs_whole=False),
    "change": Kind(lambda trace: trace.values[trace.extent][-1] - trace.rest, needs_whole=False),
    "mean": Kind(_mean),
    "peak_duration": Kind(_peak_duration, "s"),
    "humps": Kind(_humps, ""),
}
