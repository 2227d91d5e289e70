"""Measures of a response's shape. Each counts from the baseline, inward or outward.

One that the trace does not show, such as the half width of a response that never falls, is NaN.
"""

import math

import numpy as np

from p2xsim.measures.trace import Kind, Trace
from p2xsim.recordings.recording import Array

_MOST_FITTED = 20_000


def _first_response(trace: Trace, stop: int) -> tuple[int, Array]:
    """The index of the peak before a sample, and the whole trace as a share of that peak."""
    index, size = trace.peak(trace.application()[0], stop, trace.baseline)
    least = max(trace.noise, 1e-6 * abs(trace.baseline), 1e-10 * np.ptp(trace.values))
    return index, (trace.values - trace.baseline) / (size if abs(size) > least else math.nan)


def _crossing(time: Array, values: Array, level: float) -> float:
    """When rising values first reach a level."""
    if not (reached := np.flatnonzero(values >= level)).size:
        return math.nan
    pair = slice(max(reached[0] - 1, 0), reached[0] + 1)
    return float(np.interp(level, values[pair], time[pair]))


def _time_to_reach(trace: Trace, share: float) -> float:
    onset, _, following = trace.application()
    peak, shares = _first_response(trace, following)
    if np.isnan(shares[0]):
        return math.nan
    rise = slice(max(onset - 1, 0), peak + 1)
    return _crossing(trace.time[rise], trace.monotonic(shares[rise], rising=True), share)


def _rise_time(trace: Trace) -> float:
    """From 10 % to 90 % of the peak."""
    return _time_to_reach(trace, 0.9) - _time_to_reach(trace, 0.1)


def _half_width(trace: Trace) -> float:
    """From the rise through half of the peak to the fall through it."""
    following = trace.application()[2]
    peak, shares = _first_response(trace, following)
    if np.isnan(shares[0]):
        return math.nan
    fall = trace.monotonic(shares[peak:following], rising=False)
    return _crossing(trace.time[peak:following], -fall, -0.5) - _time_to_reach(trace, 0.5)


def _tau_desensitisation(trace: Trace) -> float:
    """The decay from the peak to the end of the application."""
    end = trace.application()[1]
    peak, shares = _first_response(trace, end)
    return _time_constant(trace, trace.time[peak:end], shares[peak:end])


def _tau_deactivation(trace: Trace) -> float:
    """The decay from the end of the application to the next one, or to the end of the trace."""
    _, end, following = trace.application()
    peak, shares = _first_response(trace, following)
    after = slice(max(end, peak), following)
    return _time_constant(trace, trace.time[after], shares[after])


def _time_constant(trace: Trace, time: Array, shares: Array) -> float:
    """Of one exponential and a constant. The fall's rounded first fifth is left out."""
    from scipy.optimize import minimize_scalar

    if len(time) < 4 or np.isnan(shares[0]):
        return math.nan
    falling = trace.monotonic(shares, rising=False)
    halfway = int(np.argmax(falling <= (falling[0] + falling[-1]) / 2))
    top = falling[: 1 + halfway // 4 * bool(trace.noise)].mean()
    fall = top - falling[-1 - len(time) // 20 * bool(trace.noise)]
    if not fall > 1e-3:
        return math.nan
    first = min(int(np.argmax(falling <= top - 0.2 * fall)), len(time) - 4)
    time, shares = time[first:] - time[first], shares[first:]
    if trace.is_recorded and (size := len(time) // _MOST_FITTED) > 1:
        time, shares = (
            x[: len(x) // size * size].reshape(-1, size).mean(1) for x in (time, shares)
        )
    weights = np.gradient(time) / time[-1]  # a solver's steps are uneven
    centred = shares - np.average(shares, weights=weights)

    def explained(log_tau: float) -> float:
        curve = np.exp(-time / math.exp(log_tau))
        curve -= np.average(curve, weights=weights)
        return max(weights @ (curve * centred), 0) ** 2 / (weights @ curve**2)

    grid = math.log(time[-1]) + np.linspace(math.log(1e-6), math.log(30), 70)
    scores = [explained(each) for each in grid]
    best = int(np.argmax(scores))
    unexplained = max(weights @ centred**2 - scores[best], 0) / len(time)
    if best in (0, len(grid) - 1) or (trace.noise and scores[best] < 25 * unexplained):
        return math.nan
    bounds, options = (grid[best - 1], grid[best + 1]), {"xatol": 1e-9}
    return math.exp(minimize_scalar(lambda x: -explained(x), bounds=bounds, options=options).x)


def _area(trace: Trace) -> float:
    """From the onset to the end of the trace."""
    onset = trace.application()[0]
    return float(np.trapezoid(trace.values[onset:] - trace.baseline, trace.time[onset:]))


def _recovery(trace: Trace) -> float:
    """The second response's peak over the first's."""
    if len(trace.applications) < 2:
        return math.nan
    first, second = (trace.peak(*trace.application(n)[::2], trace.baseline)[1] for n in (0, 1))
    return second / first if first else math.nan


KINDS = {
    "rise_time": Kind(_rise_time, "s"),
    "tau_desensitisation": Kind(_tau_desensitisation, "s"),
    "tau_deactivation": Kind(_tau_deactivation, "s"),
    "half_width": Kind(_half_width, "s"),
    "area": Kind(_area, "{}*s"),
    "recovery": Kind(_recovery, ""),
}
