"""Two methods in turn: an explicit one through spikes, and CVODE between them.

The explicit method needs a fifth of CVODE's steps for a spike. But stability limits its step, so it
is far slower on a quiet or stiff cell. The choice rests on counts of steps, so that results repeat.
"""

from collections.abc import Iterator

import numpy as np

from p2xsim.simulation.engine import CHUNK_ROWS, Array, Engine, SolverFailure

_STIFF_ROWS, _EXPLICIT_ROWS, _TAIL = 100, 300, 120
_LONG_STINT = 6
_SPIKING_MV_PER_S = 500
_USUAL_RTOL, _USUAL_EPSILON, _USUAL_STEPS_PER_MV = 1e-6, 0.6, 3.0
_LONGEST_STEP_S = 1e-3
"""At the edge of stability, the explicit steps would jitter the slow approach to a spike."""
_BETWEEN_SPIKES = 0.01
"""CVODE's few steps there decide when the next burst starts, so its tolerance is cut by this."""


def alternating(engine: Engine, start: float, end: float, rtol: float) -> Iterator[Array]:
    """As `Engine.free_pieces`, for an engine whose first output is a voltage in mV."""
    epsilon = _USUAL_EPSILON * (rtol / _USUAL_RTOL) ** 0.72
    dearest = _USUAL_STEPS_PER_MV * (_USUAL_RTOL / rtol) ** 0.15
    pieces: list[Array] = []
    count = stint = patience = 0
    is_explicit, now, finish = False, start, end * (1 - 1e-13)
    while now < finish:
        if is_explicit:
            rows = engine.integrate_explicitly(
                now, end, _EXPLICIT_ROWS << min(stint // 8, 5), epsilon, _LONGEST_STEP_S
            )
        else:
            rows = engine.integrate_freely(
                now, end, min(_STIFF_ROWS << patience + max(stint - _LONG_STINT, 0), CHUNK_ROWS)
            )
        if not rows[-1, 0] > now + 1e-12 * end:
            raise SolverFailure(now, "its steps shrank to nothing; a value may grow without end")
        time, voltage = rows[-_TAIL if is_explicit else -_STIFF_ROWS // 2 :, :2].T
        travel, now, stint = np.abs(voltage[1:] - voltage[:-1]).sum(), time[-1], stint + 1
        if is_explicit and not dearest * travel > _TAIL:
            # A stint that never paid makes CVODE's next ones longer.
            has_paid = stint > 1 or len(rows) < dearest * np.abs(np.diff(rows[:, 1])).sum()
            is_explicit, stint, patience = False, 0, 0 if has_paid else min(patience + 1, 10)
            engine.configure(
                relative_tolerance=rtol if patience > 2 else max(rtol * _BETWEEN_SPIKES, 1e-9)
            )
        elif not is_explicit and travel > _SPIKING_MV_PER_S * (now - time[0]):
            is_explicit, stint = True, 0
        elif not is_explicit and stint == _LONG_STINT:  # no burst is coming
            engine.configure(relative_tolerance=rtol)
        pieces.append(rows[bool(pieces) :])
        count += len(rows)
        if count >= CHUNK_ROWS or now >= finish:
            yield np.concatenate(pieces)
            pieces, count = [], 0
