"""Showing on standard error that long work is under way. Short work shows nothing."""

import os
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TextIO

Advance = Callable[..., None]
"""Adds an amount, by default 1, to the work that is done."""

_BAR_AFTER_S, _LINE_AFTER_S, _LINE_EVERY_S = 0.5, 5, 10
_is_shown = ContextVar("is_shown", default=False)


@dataclass
class _Task:
    label: str
    total: float | None
    done: float

    def advance(self, amount: float = 1) -> None:
        self.done += amount


@contextmanager
def showing(is_shown: bool = True) -> Iterator[None]:
    """Let the work inside show its progress."""
    before = _is_shown.get()
    _is_shown.set(is_shown)
    try:
        yield
    finally:
        _is_shown.set(before)


@contextmanager
def progress_bar(
    label: str, total: float | None, done: float = 0, *, shown: bool = False
) -> Iterator[Advance]:
    """Report one task, if it or the work around it is shown. Tasks within it stay silent."""
    task = _Task(label, total, done)
    if not (shown or _is_shown.get()):
        yield task.advance
        return
    finished = threading.Event()
    is_terminal = sys.stderr.isatty() or os.environ.get("TTY_COMPATIBLE") == "1"
    reporter = threading.Thread(
        target=_draw_bar if is_terminal else _print_lines,
        args=(task, finished, sys.stderr),
        daemon=True,
    )
    reporter.start()
    try:
        with showing(False):
            yield task.advance
    finally:
        finished.set()
        reporter.join()


def _print_lines(task: _Task, finished: threading.Event, stream: TextIO) -> None:
    began, pause = time.monotonic(), _LINE_AFTER_S
    while not finished.wait(pause):
        total = f" of {task.total:,.0f}" if task.total else ""
        elapsed, pause = time.monotonic() - began, _LINE_EVERY_S
        print(
            f"{task.label}: {task.done:,.0f}{total}, after {elapsed:.0f} s", file=stream, flush=True
        )


def _draw_bar(task: _Task, finished: threading.Event, stream: TextIO) -> None:
    if finished.wait(_BAR_AFTER_S):
        return
    from rich import progress
    from rich.console import Console

    clock = progress.TimeRemainingColumn() if task.total else progress.TimeElapsedColumn()
    columns = (task.label, progress.BarColumn(), progress.MofNCompleteColumn(), clock)
    with progress.Progress(
        *columns, console=Console(file=stream), auto_refresh=False, transient=True
    ) as bar:
        row = bar.add_task(task.label, total=task.total, completed=int(task.done))
        while not finished.wait(0.25):
            bar.update(row, completed=task.done, refresh=True)


def unreported(amount: float = 1) -> None:
    """An `Advance` that nobody sees."""
