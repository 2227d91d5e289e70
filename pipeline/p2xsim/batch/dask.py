"""A Dask client that never waits for a scheduler or workers that are gone."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from p2xsim.base.errors import InputError, WorkerLost
from p2xsim.base.extras import require

_CONNECT_TIMEOUT_S, _ANSWER_TIMEOUT_S, _WITHOUT_WORKERS_S = 10, 8, 10


@contextmanager
def connected(address: str) -> Iterator[Any]:
    """A client of the scheduler at an address."""
    distributed = require("distributed", "running on Dask", "'dask[distributed]'")
    try:
        distributed.comm.resolve_address(address)  # a client with a bad one hangs at exit
        client = distributed.Client(address, timeout=_CONNECT_TIMEOUT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    # A loss is raised as one error, and Dask would also log it as many tracebacks.
    loggers = {
        each: each.level
        for each in map(
            logging.getLogger, ("distributed", "distributed.client", "tornado", "asyncio")
        )
    }
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield client
    finally:
        is_whole = client.status == "running"
        with suppress(Exception):
            client.close(timeout=2)
        for logger, level in loggers.items() if is_whole else ():
            logger.setLevel(level)


class Watch:
    """Call it while waiting: it raises WorkerLost once waiting is in vain."""

    def __init__(self, client: Any) -> None:
        self._client, self._idle_since = client, 0.0

    def threads(self) -> int:
        """How many threads the scheduler's workers have."""
        client = self._client
        with suppress(Exception):  # a broken connection has errors of many types
            if client.status == "running":
                workers = client.sync(client.scheduler.ncores, callback_timeout=_ANSWER_TIMEOUT_S)
                return sum(workers.values())
        raise WorkerLost("the Dask scheduler was lost, and its workers with it")

    def __call__(self) -> None:
        self._idle_since = 0.0 if self.threads() else self._idle_since or time.monotonic()
        if self._idle_since and time.monotonic() - self._idle_since > _WITHOUT_WORKERS_S:
            raise WorkerLost(f"the Dask scheduler has had no worker for {_WITHOUT_WORKERS_S} s")
