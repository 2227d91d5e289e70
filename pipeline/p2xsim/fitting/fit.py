"""Running an optimiser on a problem, and then the checks of its answer."""

import importlib
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from p2xsim.batch.parallel import Failure, evaluator
from p2xsim.errors import InputError, SimulationError, WorkerLost, unknown
from p2xsim.fitting import summary
from p2xsim.fitting.error import BudgetSpent, SquaredError
from p2xsim.fitting.optimisers import METHODS, least_squares
from p2xsim.fitting.outcome import INTERRUPTED, Fit
from p2xsim.fitting.problem import Problem
from p2xsim.fitting.profile import profiles
from p2xsim.fitting.uncertainty import spread_at_best
from p2xsim.progress import progress_bar
from p2xsim.recordings.recording import Array

_MAX_STARTS, _EVALUATIONS = 10_000, 50_000
_FLAT = "stopped on a flat error: no free parameter changes it here"


@dataclass(frozen=True)
class _Search:
    method: str
    starts: int
    seed: int
    max_simulations: int | None

    def budget(self, problem: Problem) -> int:
        usual = least_squares.budget(len(problem.ranges), self.starts)
        return self.max_simulations or problem.runs * (
            usual if self.method == "least-squares" else _EVALUATIONS
        )

    def run(self, error: SquaredError) -> str:
        optimiser = importlib.import_module(f"p2xsim.fitting.optimisers.{METHODS[self.method]}")
        try:
            status = optimiser.minimise(error, np.random.default_rng(self.seed), self.starts)
        except BudgetSpent:
            status = f"stopped at its limit of {error.budget}, which --max-simulations raises"
        if error.best is None:
            raise SimulationError(
                f"every simulation of the fit failed. The first: {error.first_failure}"
            )
        return status

    def left_out(self, problem: Problem, index: int) -> tuple[list[Array], int]:
        """Every target's prediction, by a fit from the start that never saw one of them."""
        smaller = problem.without(index)
        error = SquaredError(smaller, self.budget(smaller))
        self.run(error)
        assert error.best
        return problem.predict(error.best[1]), error.simulations + problem.runs


def fit(
    problem: Problem,
    *,
    method: str = "least-squares",
    starts: int = 5,
    seed: int = 0,
    max_simulations: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
    executor: Executor | None = None,
    progress: bool = False,
    profile: bool = False,
    cross_validate: bool = False,
) -> Fit:
    """Fit a problem's free parameters. Ctrl-C ends the search, and returns the best so far.

    Args:
        problem: What to fit.
        method: "least-squares", "genetic" or "cmaes".
        starts: For least squares: how many starts are tried, the first at the given values.
        seed: For every random draw. The same seed gives the same fit, on any workers.
        max_simulations: Where the search stops, converged or not. By default least squares may
            evaluate the problem about 100 times for each free parameter, and the others 50,000.
        jobs: The number of worker processes; None for all cores. Each takes a start.
        profile: Take the intervals from the profile likelihood, which follows curved valleys.
        cross_validate: Leave out each experiment or sweep in turn, and report the error on it.

    If a worker is lost, the error `WorkerLost` holds the best fit so far as `best`.

    The other arguments are those of `sweep`.
    """
    if method not in METHODS:
        raise unknown("method", method, METHODS)
    if (
        not 1 <= starts <= _MAX_STARTS
        or (max_simulations is not None and max_simulations < 1)
        or seed < 0
    ):
        raise InputError(
            f"starts must be 1 to {_MAX_STARTS:,}, max simulations 1 or more, and seed 0 or more"
        )
    if cross_validate and len(problem.targets) < 2:
        raise InputError("cross-validation needs two experiments or sweeps, or more")
    search = _Search(method, starts, seed, max_simulations)
    found: dict[str, Any] = {"method": method, "seed": seed}
    with (
        evaluator(jobs, scheduler, executor) as workers,
        progress_bar("Fitting", None, shown=progress) as advance,
    ):
        error = SquaredError(problem, search.budget(problem), workers, advance)
        try:
            found["status"] = search.run(error)
            found["spread"] = spread = spread_at_best(error)
            if spread.is_flat:
                found["status"] = _FLAT
            if profile and np.isfinite(spread.variance):
                found["profiles"] = profiles(error, spread)
            if cross_validate:
                found["cross_validation"] = _cross_validation(error, search)
        except KeyboardInterrupt:
            if error.best is None:
                raise
            found["status"] = INTERRUPTED
        except WorkerLost as loss:
            found["status"] = f"stopped, as {loss}: this is the best so far"
            loss.best = summary.summarised(error, **found) if error.best else None
            raise
    outcome = summary.summarised(error, **found)
    return replace(outcome, misfit=summary.note_doubts(outcome, error))


def _cross_validation(error: SquaredError, search: _Search) -> list[float]:
    problem, errors = error.problem, []
    indices = range(len(problem.targets))
    for index, outcome in enumerate(
        error.workers.map(partial(search.left_out, problem), indices, error.advance)
    ):
        if isinstance(outcome, Failure):
            raise SimulationError(f"without {problem.targets[index].name}: {outcome.reason}")
        errors.append(summary.error_when_left_out(problem, outcome[0], index))
        error.simulations += outcome[1]
    return errors
