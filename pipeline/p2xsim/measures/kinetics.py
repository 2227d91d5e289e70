"""Measures of a response's shape. Each counts from the baseline, inward or outward.

One that the trace does not show, such as the half width of a response that never falls, is NaN.
"""

import math

import numpy as np

from p2xsim.base.arrays import Array
from p2xsim.measures.decays import Fall
from p2xsim.measures.trace import Kind, Trace


def _first_response(trace: Trace, *, while_on: bool = False) -> tuple[int, Array]:
    """The index of the first response's peak, and the whole trace as a share of that peak."""
    peak = trace.first_peak(while_on=while_on)
    rounding = max(1e-6 * abs(trace.baseline), 1e-10 * np.ptp(trace.values))
    is_there = abs(peak.size) > max(trace.noise, peak.chance, rounding)
    return peak.index, trace.excess / (peak.size if is_there else math.nan)


def _crossing(time: Array, values: Array, level: float) -> float:
    """When rising values first reach a level."""
    if not (reached := np.flatnonzero(values >= level)).size:
        return math.nan
    pair = slice(max(reached[0] - 1, 0), reached[0] + 1)
    return float(np.interp(level, values[pair], time[pair]))


def _time_to_reach(trace: Trace, share: float) -> float:
    peak, shares = _first_response(trace)
    if np.isnan(shares[0]):
        return math.nan
    rise = slice(max(trace.application()[0] - 1, 0), peak + 1)
    return _crossing(trace.time[rise], trace.monotonic(shares[rise], rising=True), share)


def _rise_time(trace: Trace) -> float:
    """From 10 % to 90 % of the peak."""
    return _time_to_reach(trace, 0.9) - _time_to_reach(trace, 0.1)


def _half_width(trace: Trace) -> float:
    """From the rise through half of the peak to the fall through it."""
    peak, shares = _first_response(trace)
    if np.isnan(shares[0]):
        return math.nan
    # Once it is surely below half, a later hump must not lift the fitted fall.
    is_past = shares[peak : trace.first_stop] < 0.5 - 6 * trace.noise / abs(trace.first_peak().size)
    part = slice(peak, peak + int(is_past.argmax()) + 1 if is_past.any() else trace.first_stop)
    fall = trace.monotonic(shares[part], rising=False)
    return _crossing(trace.time[part], -fall, -0.5) - _time_to_reach(trace, 0.5)


def _desensitisation(trace: Trace) -> Fall | None:
    """The decay from the peak to the end of the application."""
    peak, shares = _first_response(trace, while_on=True)
    return Fall.of(trace, slice(peak, trace.application()[1]), shares)


def _deactivation(trace: Trace) -> Fall | None:
    """The decay from the end of the application to whatever comes next."""
    peak, shares = _first_response(trace)
    return Fall.of(trace, slice(max(trace.application()[1], peak), trace.first_stop), shares)


def _time_constant(fall: Fall | None) -> float:
    return fall.time_constant() if fall else math.nan


def _phase(trace: Trace, which: int) -> float:
    fall = _desensitisation(trace)
    return fall.two_phases()[which] if fall else math.nan


def _area(trace: Trace) -> float:
    """From the onset to whatever comes next."""
    part = slice(trace.application()[0], trace.stop)
    return float(np.trapezoid(trace.excess[part], trace.time[part]))


KINDS = {
    "rise_time": Kind(_rise_time, "s"),
    "tau_desensitisation": Kind(lambda trace: _time_constant(_desensitisation(trace)), "s"),
    "tau_deactivation": Kind(lambda trace: _time_constant(_deactivation(trace)), "s"),
    "tau_fast": Kind(lambda trace: _phase(trace, 0), "s"),
    "tau_slow": Kind(lambda trace: _phase(trace, 1), "s"),
    "fast_share": Kind(lambda trace: _phase(trace, 2), ""),
    "half_width": Kind(_half_width, "s"),
    "area": Kind(_area, "{}*s"),
    "recovery": Kind(lambda trace: trace.recovery, ""),
}
