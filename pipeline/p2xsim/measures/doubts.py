"""What could make the peak of a recorded response mislead."""

import numpy as np

from p2xsim.measures.noise import block_medians
from p2xsim.measures.response import Response


def _matters(response: Response, error: float) -> bool:
    return abs(error) > max(0.05 * abs(response.peak.size), 2 * response.noise)


def _exceeds_peak(response: Response, excess: np.ndarray) -> bool:
    largest = max((sign * excess).max(initial=0) for sign in response.window.signs)
    return bool(largest > 1.1 * abs(response.peak.size) + 6 * response.noise)


def _larger_lies_outside(response: Response) -> bool:
    onset, course = response.application()[0], response.course
    if _exceeds_peak(response, response.excess[response.search_end :]):
        return True
    # Before the first onset, only what lasts could be the response: a seal test does not.
    earlier = course.cleaned[: course.time.searchsorted(response.onset)]
    if response.number or not earlier.size:
        return False
    lasting = block_medians(earlier, (response.search_end - onset) // 2)
    return _exceeds_peak(response, lasting - response.baseline)


def _glitch_was_passed_over(response: Response) -> bool:
    part = slice(response.application()[0], response.search_end)
    raw = response.values[part] - response.beneath.at(response.time[part])
    return _exceeds_peak(response, raw[raw != response.excess[part]])


def _peak_is_a_transient(response: Response) -> bool:
    """Whether it is mostly gone within a twentieth of the time that it took to come."""
    peak, onsets = response.peak, response.time.searchsorted([s for s, _ in response.applications])
    onset = onsets[onsets <= peak.index].max(initial=0)
    if (reach := (peak.index - onset) // 20) < 2 or not response.reaches(8):
        return False
    around = response.excess[peak.index - reach : peak.index + reach + 1]
    return bool(np.median(around) / peak.size < 0.5)


def _baseline_drifts(response: Response) -> bool:
    waited = response.time[response.peak.index] - response.onset
    return _matters(response, response.beneath.drift * waited)


def _stands_on_a_tail(response: Response) -> bool:
    return _matters(response, response.peak_level - response.peak.size - response.baseline)


DOUBTS = {
    _larger_lies_outside: "something larger than the peak lies outside the time searched, in {}. "
    "If that is the response, change --from or --within; `p2xsim inspect --plot` shows the window",
    _glitch_was_passed_over: "a glitch of one to three samples was passed over in {}. "
    "The measures max and min keep it",
    _peak_is_a_transient: "the peak is a brief transient long after the onset, in {}. If that is "
    "a seal test, leave it out with --within or --direction",
    _baseline_drifts: "the baseline drifts enough to change the peak, in {}. --detrend mends that",
    _stands_on_a_tail: "an earlier response had not died away in {}, so the peak counts from what "
    "would have remained of it",
    lambda response: response.number and response.course.is_cumulative: "there is no wash between "
    "the applications of {}, so they count from the first baseline. With --before, each counts "
    "from the level just before it",
}
"""Each test of a response, and the note for those that it is true of."""
