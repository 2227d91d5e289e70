"""A response: one recorded series, and one application or a train that counts as one."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from p2xsim import units
from p2xsim.errors import InputError
from p2xsim.measures.baseline import Baseline, find_baseline
from p2xsim.measures.landmarks import Peak, end_of_growth, find_peak, next_event
from p2xsim.measures.noise import block_medians, without_glitches
from p2xsim.measures.trace import Span, Trace
from p2xsim.recordings.recording import Array
from p2xsim.units import Value

_SIGNS = {None: (1, -1), "up": (1,), "down": (-1,)}
_SHORTEST_WITH_GLITCHES = 8
"""Samples in an application. In a shorter one, a true response could pass for a glitch."""


@dataclass(frozen=True)
class Window:
    """Where the user wants a baseline and a peak to be sought. Times are in seconds."""

    before: float | None = None
    within: float | None = None
    signs: tuple[int, ...] = _SIGNS[None]

    @classmethod
    def parse(cls, before: Value | None, within: Value | None, direction: str | None) -> "Window":
        """Read the options of these names."""
        if direction not in _SIGNS:
            raise InputError(f"--direction takes up or down, and not {direction!r}")
        first, second = (
            None if value is None else units.seconds(value, flag, positive=True)
            for flag, value in (("--before", before), ("--within", within))
        )
        return cls(first, second, _SIGNS[direction])


class Course:
    """A whole recorded series with all its applications, which its responses share."""

    def __init__(
        self, time: Array, values: Array, applications: Sequence[Span], window: Window
    ) -> None:
        self.time, self.values, self.window = time, values, window
        self.applications = applications or [(float(time[0]), math.inf)]
        self._baselines: dict[int, Baseline] = {}

    @cached_property
    def cleaned(self) -> Array:
        """The values without their glitches."""
        cleaned = without_glitches(self.values)
        if cleaned is not self.values:
            for start, end in self.time.searchsorted(self.applications):
                if end - start < _SHORTEST_WITH_GLITCHES:
                    cleaned[start : end + 1] = self.values[start : end + 1]
        return cleaned

    def baseline(self, number: int) -> Baseline:
        """What the response to an application counts from."""
        return self._local(0 if number and self.is_cumulative else number)

    def _local(self, number: int) -> Baseline:
        if number not in self._baselines:
            onset, before = self.applications[number][0], self.window.before
            since = -math.inf
            if before:
                since = onset - before
            elif number:
                start, end = self.applications[number - 1]
                since = end if end < onset else start
            found = find_baseline(self.time, self.cleaned, onset, since, bool(before))
            self._baselines[number] = found
        return self._baselines[number]

    @cached_property
    def is_cumulative(self) -> bool:
        """Whether doses follow with no wash between them, and the response stands meanwhile."""
        onsets, ends = np.transpose(self.applications)
        if self.window.before or len(onsets) < 2 or (ends[:-1] < onsets[1:]).any():
            return False
        first, last = self.time.searchsorted(onsets[[0, -1]])
        if last - first < 2:
            return False
        reached = np.abs(block_medians(self.cleaned[first:last], 3) - self._local(0).level)
        return bool(reached[-1] > max(reached.max() / 2, 3 * self._local(0).noise.size))


class Response(Trace):
    """Its samples run from just before its onset to the next application, or are the whole."""

    def __init__(self, course: Course, number: int | None = None) -> None:
        """With no number, all the applications are one stimulus."""
        self.course, self.number, self.window = course, number, course.window
        applications, self._part = course.applications, slice(0, None)
        if number is not None:
            onsets = [start for start, _ in applications[number : number + 2]] + [math.inf]
            first, stop = course.time.searchsorted(onsets[:2])
            applications = applications[number : number + 1]
            self._part = slice(max(int(first) - 1, 0), int(stop))
        super().__init__(course.time[self._part], course.values[self._part], applications)
        self.beneath = course.baseline(number or 0)
        self.noise, self.onset = self.beneath.noise.size, applications[0][0]
        if number is not None or self.window.within:
            self.extent = slice(self.application()[0], self._within or len(self.time))

    @cached_property
    def baseline(self) -> float:
        return self.beneath.level

    @property
    def rest(self) -> float:
        return self.baseline

    @cached_property
    def excess(self) -> Array:
        return self.course.cleaned[self._part] - self.beneath.at(self.time)

    @property
    def _within(self) -> int | None:
        if self.window.within is None:
            return None
        stop = int(self.time.searchsorted(self.onset + self.window.within + 1e-9))
        return max(stop, self.application()[0] + 1)

    def _search_end(self, last: int) -> int:
        """The sample after those in which a peak is sought, up to application number `last`."""
        onset, following = self.application()[0], self.application(last)[2]
        if self._within:
            return min(self._within, following)
        end = int(self.time.searchsorted(self.applications[last][1], side="right"))
        part = slice(onset, following)
        net = self.excess[part] - self.beneath.drift * (self.time[part] - self.onset)
        return onset + end_of_growth(
            net, max(end - onset, 1), self.beneath.noise, self.window.signs
        )

    @cached_property
    def search_end(self) -> int:
        """The sample after those in which the peak is sought."""
        return self._search_end(len(self.applications) - 1)

    def _peak_before(self, stop: int, signs: tuple[int, ...] | None = None) -> Peak:
        onset = self.application()[0]
        found = find_peak(self.excess[onset:stop], self.beneath.noise, signs or self.window.signs)
        return replace(found, index=onset + found.index)

    @cached_property
    def peak(self) -> Peak:
        return self._peak_before(self.search_end)

    @property
    def peak_level(self) -> float:
        return float(self.beneath.at(self.time[self.peak.index])) + self.peak.size

    def first_peak(self, *, while_on: bool = False) -> Peak:
        found = self._peak_before(self._search_end(0)) if self.applications[1:] else self.peak
        end = self.application()[1]
        return self._peak_before(end) if while_on and found.index >= end else found

    def _stop_after(self, last: int, peak: Peak) -> int:
        _, end, following = self.application(last)
        start = min(max(end, peak.index), following)
        scale = math.copysign(max(abs(peak.size), self.noise), peak.size)
        if not abs(scale) > 0:
            return following
        return start + next_event(self.excess[start:following] / scale, self.noise / abs(scale))

    @cached_property
    def first_stop(self) -> int:
        return self._stop_after(0, self.first_peak())

    @cached_property
    def stop(self) -> int:
        return self._within or self._stop_after(len(self.applications) - 1, self.peak)

    @property
    def recovery(self) -> float:
        """Its peak over the first one's; of a train, the second's."""
        first = Response(self.course, 0)
        later = Response(self.course, 1) if self.number is None else self
        if not abs(first.peak.size) > max(first.noise, first.peak.chance):
            return math.nan
        sign = 1 if first.peak.size > 0 else -1
        return later._peak_before(later.search_end, (sign,)).size / first.peak.size

    def reaches(self, multiple: float) -> bool:
        """Whether its peak is this many times the noise, in a direction that is sought."""
        size = max(sign * self.peak.size for sign in self.window.signs)
        return bool(size > 0 and size >= multiple * self.noise)
