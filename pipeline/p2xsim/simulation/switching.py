"""Two methods in turn: an explicit one through spikes, and CVODE between them.

The explicit method needs a fifth of CVODE's steps for a spike. But stability limits its step, so it
is far slower on a quiet or stiff cell. Each runs for a stint of so many steps, and the next is
chosen by counts of steps, so that results repeat.
"""

import math
from collections.abc import Iterator
from enum import Enum, auto

import numpy as np

from p2xsim.base.arrays import Array
from p2xsim.simulation.engine import CHUNK_ROWS, Engine, SolverFailure
from p2xsim.simulation.ringing import PLATEAU, Ringing

_QUIET_STEPS = 100
"""A stint of CVODE's: a few times what a restart wastes, and less than one spike takes."""
_SPIKING_STEPS = 300
"""A stint of the explicit method's: about three spikes, since the last of a burst wastes it."""
_STINTS_A_DOUBLING, _MOST_DOUBLINGS = 8, 5
"""Stints grow in a cell that keeps firing, where only the calls cost."""
_JUDGED_SHARE = 0.4
"""The end of a first stint that tells what the cell is doing now."""
_SPIKING_MV_PER_S = 500
"""Between bursts the voltage travels ten times slower, and in a spike ten times faster."""
_STINTS_BETWEEN_BURSTS = 6
"""After so many of CVODE's, no burst is coming."""
_FAILURES_WHEN_STIFF = 3
"""After so many explicit stints that did not pay, CVODE has the spikes too."""
_BETWEEN_SPIKES, _TIGHTEST_RTOL = 0.01, 1e-9
"""CVODE's few steps there decide when the next burst starts, so its tolerance is cut."""
_USUAL_RTOL, _USUAL_EPSILON, _USUAL_STEPS_PER_MV = 1e-6, 0.6, 3.0
"""At that rtol: the epsilon that gives spike times as good, and the steps that cost as much."""
_LONGEST_STEP_S = 1e-3
"""At the edge of stability, the explicit steps would jitter the slow approach to a spike."""


class _Cell(Enum):
    QUIET = auto()
    SPIKING = auto()
    LEAVING_REST = auto()
    """An oscillation is growing, and is still so small that CVODE's long steps would damp it."""


def alternating(
    engine: Engine, start: float, end: float, rtol: float, strays: list[str] | None = None
) -> Iterator[Array]:
    """As `Engine.free_pieces`, for an engine whose first output is a voltage in mV.

    If the cell lingers on an unstable plateau, `strays` gains an account of that.
    """
    turns, pieces, count = _Turns(engine, start, end, rtol), list[Array](), 0
    while not turns.is_done:
        rows = turns.next_stint()
        pieces.append(rows[bool(pieces) :])
        count += len(rows)
        if count >= CHUNK_ROWS or turns.is_done:
            yield np.concatenate(pieces)
            pieces, count = [], 0
    if turns.has_lingered and strays is not None:
        strays += [] if strays else [PLATEAU]


class _Turns:
    def __init__(self, engine: Engine, start: float, end: float, rtol: float) -> None:
        self._engine, self._now, self._end, self._rtol = engine, start, end, rtol
        # CVODE's error goes as the sixth power of its step, and epsilon as the fourth.
        shrinking = (rtol / _USUAL_RTOL) ** (1 / 6)
        self._epsilon = _USUAL_EPSILON * shrinking**4
        self._steps_per_mv = _USUAL_STEPS_PER_MV / shrinking
        self._ringing = Ringing(engine)
        self._cell, self._stints = _Cell.QUIET, 0
        self._failures = 0
        """Turns of the explicit method in a row that did not pay. Each doubles CVODE's stints."""
        self._doubtful_until = -math.inf

    @property
    def has_lingered(self) -> bool:
        return self._ringing.has_lingered

    @property
    def is_done(self) -> bool:
        return self._now >= self._end * (1 - 1e-13)

    def next_stint(self) -> Array:
        self._stints += 1
        return self._implicitly() if self._cell is _Cell.QUIET else self._explicitly()

    def _become(self, cell: _Cell) -> None:
        self._cell, self._stints = cell, 0

    def _advance(self, rows: Array) -> None:
        if not rows[-1, 0] > self._now + 1e-12 * self._end:
            cause = "its steps shrank to nothing; a value may grow without end"
            raise SolverFailure(self._now, cause)
        self._now = rows[-1, 0]

    def _implicitly(self) -> Array:
        doublings = self._failures + max(self._stints - 1 - _STINTS_BETWEEN_BURSTS, 0)
        steps, first = min(_QUIET_STEPS << doublings, CHUNK_ROWS), self._ringing.space.read()
        rows = self._engine.integrate_freely(self._now, self._end, steps)
        self._advance(rows)
        last = rows[-int(_JUDGED_SHARE * _QUIET_STEPS) :]
        is_spiking = _travel(last) > _SPIKING_MV_PER_S * float(last[-1, 0] - last[0, 0])
        if doubt := self._ringing.first_doubt(first, rows, self._end, ends_in_spike=is_spiking):
            kept, self._doubtful_until = doubt
            rows = rows[:kept]
            self._now = rows[-1, 0]
            self._become(_Cell.LEAVING_REST)
        elif is_spiking:
            self._become(_Cell.SPIKING)
        elif self._stints == _STINTS_BETWEEN_BURSTS:
            self._engine.configure(relative_tolerance=self._rtol)
        return rows

    def _explicitly(self) -> Array:
        steps = _SPIKING_STEPS << min((self._stints - 1) // _STINTS_A_DOUBLING, _MOST_DOUBLINGS)
        rows = self._engine.integrate_explicitly(
            self._now, self._end, steps, self._epsilon, _LONGEST_STEP_S
        )
        self._advance(rows)
        if self._pays(rows[-int(_JUDGED_SHARE * _SPIKING_STEPS) :]):
            self._cell = _Cell.SPIKING
        elif self._cell is _Cell.SPIKING or not self._is_still_leaving():
            has_paid = self._stints > 1 or self._pays(rows)
            self._failures = 0 if has_paid else min(self._failures + 1, 2 * _MOST_DOUBLINGS)
            tight = min(max(self._rtol * _BETWEEN_SPIKES, _TIGHTEST_RTOL), self._rtol)
            is_stiff = self._failures >= _FAILURES_WHEN_STIFF
            self._engine.configure(relative_tolerance=self._rtol if is_stiff else tight)
            self._become(_Cell.QUIET)
        return rows

    def _pays(self, rows: Array) -> bool:
        return len(rows) < self._steps_per_mv * _travel(rows)

    def _is_still_leaving(self) -> bool:
        return self._now < self._doubtful_until or self._ringing.grows()


def _travel(rows: Array) -> float:
    return float(np.abs(rows[1:, 1] - rows[:-1, 1]).sum())
