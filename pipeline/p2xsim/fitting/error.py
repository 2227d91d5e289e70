"""The error measure: weighted squared residuals, with the count and the best of all tried."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from p2xsim.batch.parallel import HERE, Evaluator, Failure
from p2xsim.errors import SimulationError
from p2xsim.fitting.linear import weighted_residuals
from p2xsim.fitting.problem import Problem
from p2xsim.progress import Advance, unreported
from p2xsim.recordings.recording import Array

CONVERGED = "converged"
_PENALTY = 1e3


class BudgetSpent(Exception):
    """The fit may run no more simulations."""


class SquaredError:
    """Evaluates points for an optimiser.

    Residuals are divided by the size of the data, so that no tolerance depends on their unit. The
    length of the residuals is then the lambda of Chun et al. 2019, Eq S104.
    """

    def __init__(
        self,
        problem: Problem,
        budget: float,
        workers: Evaluator = HERE,
        advance: Advance = unreported,
    ) -> None:
        self.problem, self.budget = problem, budget
        self.workers, self.advance = workers, advance
        data = np.concatenate([np.sqrt(each.weights) * each.values for each in problem.targets])
        self._points = len(data) + len(problem.surprises(problem.start()))
        self._counted = sum(np.count_nonzero(each.weights) for each in problem.targets)
        self.size = float(np.linalg.norm(data)) or 1.0
        self._cost = problem.runs
        self.simulations = 0
        self.first_failure: str | None = None
        self.tried: list[tuple[int, Array, float]] = []
        """Iteration, point and error of every evaluation."""
        self.iteration = 0
        self.best: tuple[float, Array, list[Array]] | None = None
        """The least error so far, its point and its predictions."""

    def residuals(self, points: Sequence[Array] | Array) -> Array:
        """A row for each point. A simulation that fails gets a penalty."""
        if self.simulations + self._cost * len(points) > self.budget and self.tried:
            raise BudgetSpent
        rows = np.full((len(points), self._points), _PENALTY)
        outcomes = self.workers.map(self.problem.predict, list(points), self.advance)
        self.simulations += self._cost * len(points)
        for row, point, outcome in zip(rows, points, outcomes, strict=True):
            if isinstance(outcome, Failure):
                self.first_failure = self.first_failure or outcome.reason
            elif np.isfinite(found := self.of(point, outcome)).all():
                row[:] = found
                self._offer((float(row @ row), np.array(point), outcome))
            self.tried.append((self.iteration, np.array(point), float(row @ row)))
        return rows

    def of(self, point: Array, predictions: list[Array]) -> Array:
        """The residuals of a point's predictions, and then one for each prior.

        With the noise unknown, the posterior peaks where S exp(P / n) is least: S is the sum of
        squares of n points, and P that of the priors' surprises. These residuals sum to that.
        """
        found = np.concatenate(weighted_residuals(self.problem.targets, predictions)) / self.size
        surprises = self.problem.surprises(point)
        total = float(surprises @ surprises) or 1e-300
        weight = math.sqrt(found @ found * math.expm1(min(total / self._counted, 50)) / total)
        return np.concatenate((found, weight * surprises))

    def _offer(self, candidate: tuple[float, Array, list[Array]] | None) -> None:
        if candidate and (self.best is None or candidate[0] < self.best[0]):
            self.best = candidate

    def each(self, search: Callable[["SquaredError", Any], object], items: Sequence[Any]) -> None:
        """Run independent searches, each on one worker and with an equal share of the budget."""
        share = (self.budget - self.simulations) // len(items)
        is_here = self.workers.executor is None
        task = partial(
            _searched, self.problem, share, search, self.advance if is_here else unreported
        )
        finished: dict[int, SquaredError | Failure] = {}
        try:
            for position, outcome in self.workers.completed(task, items):
                finished[position] = outcome
                if not (is_here or isinstance(outcome, Failure)):
                    self.advance(len(outcome.tried))
        finally:  # in their own order, so that the fit is the same on any workers
            for _, outcome in sorted(finished.items()):
                self._absorb(outcome)

    def _absorb(self, other: "SquaredError | Failure") -> None:
        if isinstance(other, Failure):
            raise SimulationError(other.reason)
        self.tried += [(self.iteration + number, point, e) for number, point, e in other.tried]
        self.iteration += other.iteration
        self.simulations += other.simulations
        self.first_failure = self.first_failure or other.first_failure
        self._offer(other.best)

    def errors(self, points: Sequence[Array] | Array) -> Array:
        """The sum of squared residuals of each point: one iteration of a population."""
        self.iteration += 1
        return np.sum(self.residuals(points) ** 2, axis=1)

    def jacobian(self, point: Array, at_point: Array, *, central: bool = False) -> Array:
        """By differences, over a step far larger than the solver's error."""
        self.iteration += 1
        lower, upper = self.problem.box()
        step = np.minimum(self.problem.setup.rtol**0.4, (upper - lower) / 2)
        ahead = np.where(point + step > upper, -step, step)
        slopes = (self._beside(point, ahead, at_point) - at_point).T / ahead
        if central:
            behind = np.where((point - ahead < lower) | (point - ahead > upper), ahead, -ahead)
            slopes = (slopes + (self._beside(point, behind, at_point) - at_point).T / behind) / 2
        return slopes

    def _beside(self, point: Array, steps: Array, at_point: Array) -> Array:
        rows = self.residuals(point + np.diag(steps))
        rows[(rows == _PENALTY).all(axis=1)] = at_point  # a failure tells nothing of the slope
        return rows


def _searched(
    problem: Problem,
    budget: float,
    search: Callable[[SquaredError, Any], object],
    advance: Advance,
    item: Any,
) -> SquaredError:
    error = SquaredError(problem, budget, HERE, advance)
    with suppress(BudgetSpent):
        search(error, item)
    return error
