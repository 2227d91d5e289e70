"""Trust-region least squares, from seeded starts until enough of them agree."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from p2xsim.fitting.condition import PERFUSION
from p2xsim.fitting.error import CONVERGED, SquaredError
from p2xsim.fitting.free import Free, first_pulse
from p2xsim.fitting.objective import Score
from p2xsim.fitting.optimisers.descent import descend, follow_valley, least_gain, polish
from p2xsim.fitting.problem import Problem
from p2xsim.recordings.recording import Array

_TRIAL_STEPS = 11
_DESCENT_STEPS = 40
_FINISHING_STEPS = 1000
_SLOW_EXCHANGE = 0.25  # of the first pulse


def budget(problem: Problem, starts: int) -> int:
    """Evaluations enough for the trials and a long descent, but not for a crawl without end."""
    return (len(problem.named) + 1) * (_TRIAL_STEPS * starts + _FINISHING_STEPS)


def minimise(error: SquaredError, random: np.random.Generator, starts: int) -> str:
    """Descend a short way from the given start and from random ones, then finish the best.

    Kinetic schemes have many local minima, and a few steps show which one a start leads to.
    """
    problem = error.problem
    _trial(None, error, np.clip(problem.start(), *problem.box()))
    needed, ends = max(3, starts // 5), [error.best]
    share = (error.budget - error.simulations) // starts
    others = list(_starts(problem, random, starts - 1))
    for found in error.each(partial(_trial, error.best), others, share):
        ends.append(found)
        if sum(_agree(each, error.best) for each in ends) >= needed:
            break
    if error.best is None:
        return "found no point that it could simulate"
    while problem.named:
        is_level = descend(error, error.best, _DESCENT_STEPS)[1]
        is_level = is_level or follow_valley(error, error.best, _DESCENT_STEPS)
        if polish(error) < 10 * least_gain(error) and is_level:
            break
    return CONVERGED


def _trial(rival: Score | None, error: SquaredError, start: Array) -> None:
    """It ends early on reaching where the first start led."""
    if score := error.scores([start])[0]:
        descend(error, score, _TRIAL_STEPS, is_far_enough=partial(_agree, rival))


def _agree(first: Score | None, second: Score | None) -> bool:
    if first is None or second is None:
        return False
    return abs(first.deviance - second.deviance) < 1 or max(first.relative, second.relative) < 1e-5


def _starts(problem: Problem, random: np.random.Generator, count: int) -> Iterator[Array]:
    """The cells' own values of a parameter start alike."""
    low, high = np.reshape([_reach(each, problem) for each in problem.named], (-1, 2)).T
    for number in range(count * bool(problem.named)):
        drawn = random.uniform(low, high, len(low))
        if problem.named[-1].symbol in PERFUSION:
            # Once an exchange is too fast to see, no slope leads back to a slow one.
            exchange, slow = problem.named[-1], _SLOW_EXCHANGE * first_pulse(problem.targets[0])
            drawn *= number > 0
            drawn[-1] = exchange.position(slow * (random.uniform(0.2, 2) if number else 1))
        of_name = dict(zip((each.name for each in problem.named), drawn, strict=True))
        yield np.clip([of_name[each.name] for each in problem.ranges], *problem.box())


def _reach(free: Free, problem: Problem) -> tuple[float, float]:
    lower, upper = free.ends
    reach = 3 if free.is_linear else problem.start_reach
    return max(lower, -reach), min(upper, reach)
