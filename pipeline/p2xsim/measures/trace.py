"""A trace with the times of its stimulus: what every measure is taken from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from p2xsim.recordings.recording import Array

_FEWEST_FOR_NOISE = 8


@dataclass(frozen=True, eq=False)
class Trace:
    """One output or series. Only a recorded one is taken to have noise."""

    time: Array
    values: Array
    applications: Sequence[tuple[float, float]] = ()
    """When the stimulus is on. With none, it is on throughout."""
    is_recorded: bool = False

    def application(self, number: int = 0) -> tuple[int, int, int]:
        """The first sample of an application, the first after it, and the first of the next."""
        spans = [*(self.applications or [(-np.inf, np.inf)]), (np.inf, np.inf)]
        start, end, following = self.time.searchsorted((*spans[number], spans[number + 1][0]))
        return int(start), int(end), int(following)

    @property
    def _before(self) -> Array:
        return self.values[: max(self.application()[0], 1)]

    @cached_property
    def baseline(self) -> float:
        """The level before the stimulus: a recording's mean, or a simulation's last value."""
        return float(self._before.mean() if self.is_recorded else self._before[-1])

    @property
    def rest(self) -> float:
        """A recording's baseline, or a simulation's value at time zero."""
        return self.baseline if self.is_recorded else float(self.values[0])

    @cached_property
    def noise(self) -> float:
        """The standard deviation of the baseline, or else of the scatter between neighbours."""
        if not self.is_recorded or len(self.values) < 4 * _FEWEST_FOR_NOISE:
            return 0.0
        if len(self._before) >= _FEWEST_FOR_NOISE:
            noise = float(self._before.std())
        else:
            noise = 1.48 * float(np.median(np.abs(np.diff(self.values, 2)))) / 6**0.5
        return noise if noise > 1e-4 * np.ptp(self.values) else 0.0

    def peak(self, first: int, stop: int, origin: float) -> tuple[int, float]:
        """The sample farthest from an origin, and its signed distance from it.

        Noise would raise a peak. So the trace is smoothed by ever wider parabolas, for as long as
        the peak stays within the noise of what each narrower one gave.
        """
        part = self.values[first:stop] - origin
        if not part.size:
            return first, np.nan
        chosen, floor, ceiling, width = part, -np.inf, np.inf, 1
        while self.noise and 2 * width + 3 <= len(part) // 2:
            size, noise = np.abs(chosen).max(), self._noise_after(width)
            floor, ceiling = max(floor, size - 3.5 * noise), min(ceiling, size + 0.1 * noise)
            width = 2 * width + 3 if width == 1 else 2 * width + 1
            wider = _smoothed(part, width)
            if np.abs(wider).max() < floor:
                break
            if np.abs(wider).max() <= ceiling:  # a wide parabola overshoots a sharp onset
                chosen = wider
            elif width > 30:
                break
        index = int(np.abs(chosen).argmax())
        return first + index + (len(part) - len(chosen)) // 2, float(chosen[index])

    def _noise_after(self, width: int) -> float:
        """A filter in the amplifier leaves noise that smooths away more slowly than white noise."""
        white = self.noise * min(1.0, 1.5 / width**0.5)
        is_measurable = width > 1 and len(self._before) > 4 * width
        return max(white, float(_smoothed(self._before, width).std())) if is_measurable else white

    def monotonic(self, values: Array, *, rising: bool) -> Array:
        """The nearest curve that only rises or only falls, if noise could feign a crossing."""
        if not self.noise:
            return values
        from scipy.optimize import isotonic_regression

        return isotonic_regression(values, increasing=rising).x


def _smoothed(values: Array, width: int) -> Array:
    from scipy import signal

    return signal.convolve(values, signal.savgol_coeffs(width, 2), mode="valid")


@dataclass(frozen=True)
class Kind:
    """One kind of number that a trace gives."""

    of: Callable[[Trace], float]
    unit: str = "{}"
    """{} stands for the unit of the trace."""
    needs_whole: bool = True
    """If not, a simulation keeps only its ends and extremes."""

    def unit_for(self, unit: str | None) -> str | None:
        """The unit of the number, for a trace in this unit."""
        if unit is None and "{}" in self.unit:
            return None
        return self.unit.format(unit).removeprefix("*")
