"""Profile likelihood: the least error when one parameter is held away from its best."""

import itertools
from dataclasses import dataclass
from functools import partial

import numpy as np

from p2xsim.batch.parallel import Failure
from p2xsim.errors import SimulationError, note
from p2xsim.fitting.error import SquaredError
from p2xsim.fitting.optimisers.least_squares import descend
from p2xsim.fitting.problem import Problem
from p2xsim.fitting.uncertainty import Spread
from p2xsim.recordings.recording import Array

_MOST_POINTS, _STEPS_A_POINT = 20, 10


@dataclass(frozen=True, eq=False)
class Profile:
    """One parameter's logarithm over its start, against the rise of the error in variances."""

    positions: Array
    rises: Array
    ends: tuple[float, float]
    """Where the rise passes its 95 % level, or infinity on a side where it never does."""


def profiles(error: SquaredError, spread: Spread) -> list[Profile]:
    """The profile of each parameter. Each side of each is one task for the workers."""
    assert error.best
    least, best, _ = error.best
    sides = list(itertools.product(range(len(best)), (-1, 1)))
    walks = []
    for outcome in error.workers.map(
        partial(_walk, error.problem, best, least, spread), sides, error.advance
    ):
        if isinstance(outcome, Failure):
            raise SimulationError(outcome.reason)
        walks.append(outcome[0])
        error.simulations += outcome[1]
    found = []
    for below, above in zip(walks[::2], walks[1::2], strict=True):
        ends = _end(below, spread.critical, -np.inf), _end(above, spread.critical, np.inf)
        positions, rises = np.array([*below[:0:-1], *above]).T
        found.append(Profile(positions, rises, ends))
    if min(each.rises.min() for each in found) < -1:
        note("a profile found a better fit than the search did. Fit again, with more --starts")
    return found


def _walk(
    problem: Problem, best: Array, least: float, spread: Spread, side: tuple[int, int]
) -> tuple[list[tuple[float, float]], int]:
    index, direction = side
    lower, upper = (each[index] for each in problem.box())
    step, point = min(spread.half_widths[index] / 2.5, 0.5), best.copy()
    walked, simulations = [(float(best[index]), 0.0)], 0
    while walked[-1][1] < spread.critical**2 and len(walked) <= _MOST_POINTS:
        position = float(np.clip(walked[-1][0] + direction * step, lower, upper))
        if position == walked[-1][0]:
            break
        point[index] = position
        error = SquaredError(problem, np.inf)
        descend(error, point, _STEPS_A_POINT, held=index)
        simulations += error.simulations
        held = [each for each in error.tried if each[1][index] == position]
        _, point, value = min(held, key=lambda each: each[2])
        walked.append((position, (value - least) / spread.variance))
        if walked[-1][1] - walked[-2][1] < 0.3:
            step *= 1.6
    return walked, simulations


def _end(walked: list[tuple[float, float]], critical: float, open_end: float) -> float:
    """The root of the rise is nearly straight, so it is what is interpolated."""
    if walked[-1][1] < critical**2:
        return open_end
    positions, rises = np.array(walked[-2:]).T
    return float(np.interp(critical, np.sqrt(np.maximum(rises, 0)), positions))
