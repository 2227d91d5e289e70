"""Runs one page's requests in a worker, so that the page answers while the solver works."""

import threading
import time
from collections.abc import Callable

from p2xsim.base.workers import Worker
from p2xsim.explorer.view import Request, View, look, warm_up

_PATIENCE_S = 1.5
"""About what a new worker takes to start. A run that is out of date may last as long."""


class Runner:
    """Of the requests that come during a run, only the latest is taken."""

    def __init__(self, deliver: Callable[[Request, View], object]) -> None:
        self._deliver, self._worker = deliver, Worker()
        self._changed = threading.Condition()
        self._waiting: Request | None = None
        self._running_since: float | None = None
        self._is_warm = self._is_closed = False
        self._thread = threading.Thread(target=self._serve, daemon=True)

    def ask(self, request: Request) -> None:
        """The answer is delivered from another thread."""
        with self._changed:
            if not self._thread.ident:
                self._thread.start()
            self._waiting = request
            self._changed.notify()

    def hurry(self) -> None:
        """End a slow run that nobody wants any more."""
        with self._changed:
            since = self._running_since
            if self._waiting and since and time.monotonic() - since > _PATIENCE_S:
                self._is_warm = False
                self._worker.stop()

    def close(self) -> None:
        """End the worker."""
        with self._changed:
            self._is_closed = True
            self._changed.notify()
        self._worker.stop()

    def _serve(self) -> None:
        while request := self._next():
            try:
                if not self._is_warm:
                    self._worker.call(warm_up, request.scene.model)
                    self._is_warm = True
                self._running_since = time.monotonic()
                view = self._worker.call(look, request)
            except Exception as error:  # the page must outlive whatever a run does
                view = View(failures=[str(error) or repr(error)])
                if self._waiting or self._is_closed:
                    continue
            self._deliver(request, view)
        self._worker.stop()

    def _next(self) -> Request | None:
        with self._changed:
            self._running_since = None
            self._changed.wait_for(lambda: self._waiting or self._is_closed)
            request, self._waiting = self._waiting, None
        return None if self._is_closed else request
