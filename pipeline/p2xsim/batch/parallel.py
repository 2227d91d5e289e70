"""One way to evaluate many things: here, in worker processes, on Dask, or on any executor."""

import itertools
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from p2xsim.base.errors import InputError, P2XSimError, WorkerLost
from p2xsim.base.files import ending_tidily
from p2xsim.base.progress import Advance, unreported
from p2xsim.base.workers import WorkerPool
from p2xsim.batch import dask

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
MAX_JOBS = 512
_PATIENCE_S = 1


@dataclass(frozen=True)
class Failure:
    """Why one evaluation gave nothing."""

    reason: str


def _never_lost() -> None:
    """Most executors fail a task themselves when they lose its worker."""


@dataclass(frozen=True)
class Evaluator:
    """Applies a function to items. One that fails never stops the rest; a lost worker does."""

    executor: Executor | None
    workers: int
    check: Callable[[], None] = _never_lost
    """Raises WorkerLost if no answer can come any more."""

    def completed(
        self, function: Callable[[Item], Outcome], items: Iterable[Item], batch: int = 1
    ) -> Iterator[tuple[int, Outcome | Failure]]:
        """Each item's position and outcome, as they finish."""
        numbered = enumerate(items)
        if self.executor is None:
            for each in numbered:
                yield from _attempt(function, [each])
            return
        batches = iter(lambda: list(itertools.islice(numbered, batch)), [])
        running: set[Future[Any]] = set()
        try:
            while True:
                # A short queue keeps memory flat and Ctrl-C quick.
                for group in itertools.islice(batches, 4 * self.workers - len(running)):
                    with self._naming_the_loss():
                        running.add(self.executor.submit(_attempt, function, group))
                if not running:
                    return
                done, running = wait(running, _PATIENCE_S, FIRST_COMPLETED)
                if not done:
                    self.check()
                for future in sorted(done, key=lambda f: f.cancelled() or bool(f.exception())):
                    with self._naming_the_loss():
                        outcomes = future.result()
                    yield from outcomes
        finally:
            for future in running:
                future.cancel()

    @contextmanager
    def _naming_the_loss(self) -> Iterator[None]:
        try:
            yield
        except WorkerLost:
            raise
        except Exception as error:  # each executor has errors of its own
            self.check()
            detail = " ".join(f"{type(error).__name__}: {error}".split())[:200]
            raise WorkerLost(f"a worker died or failed ({detail})") from error

    def map(
        self,
        function: Callable[[Item], Outcome],
        items: Sequence[Item],
        advance: Advance = unreported,
    ) -> list[Outcome | Failure]:
        """The outcomes in the items' order. Many small items travel in batches."""
        outcomes = {}
        batch = max(1, min(64, len(items) // (4 * self.workers)))
        for position, outcome in self.completed(function, items, batch):
            outcomes[position] = outcome
            advance()
        return [outcomes[position] for position in range(len(items))]


HERE = Evaluator(None, 1)


def _attempt(
    function: Callable[[Item], Outcome], group: list[tuple[int, Item]]
) -> list[tuple[int, Outcome | Failure]]:
    outcomes: list[tuple[int, Outcome | Failure]] = []
    for position, item in group:
        try:
            outcomes.append((position, function(item)))
        except P2XSimError as error:
            outcomes.append((position, Failure(str(error))))
    return outcomes


def available_cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


@contextmanager
def evaluator(
    jobs: int | None, scheduler: str | None, executor: Executor | None, tasks: int = MAX_JOBS
) -> Iterator[Evaluator]:
    """Open workers: `jobs` processes (all cores by default), a Dask scheduler, or an executor."""
    if jobs is not None and not 1 <= jobs <= MAX_JOBS:
        raise InputError(f"jobs must lie between 1 and {MAX_JOBS}, and this is {jobs}")
    size = min(jobs or available_cores(), max(tasks, 1))
    if executor is not None:
        if hasattr(executor, "get_executor"):  # a Dask client
            yield _on_dask(executor)
        else:
            yield Evaluator(executor, max(size, getattr(executor, "_max_workers", 1)))
    elif scheduler is not None:
        with ending_tidily(), dask.connected(scheduler) as client:
            yield _on_dask(client)
    elif size == 1:
        yield HERE
    else:
        pool = WorkerPool(size)
        with ending_tidily():
            try:
                yield Evaluator(pool, size)
            finally:
                pool.shutdown(cancel_futures=True)


def _on_dask(client: Any) -> Evaluator:
    watch = dask.Watch(client)
    return Evaluator(client.get_executor(pure=False), max(8, watch.threads()), watch)
