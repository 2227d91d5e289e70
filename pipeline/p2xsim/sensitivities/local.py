"""Logarithmic sensitivities in time, from runs with one parameter nudged."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from p2xsim.base.arrays import Array
from p2xsim.base.errors import InputError, note
from p2xsim.base.tables import make_table
from p2xsim.batch.ranges import Range

if TYPE_CHECKING:
    import pandas as pd

PERTURBATIONS = (0.001, 0.01)
_STEEP = 10
"""A sensitivity that starts above this, or jumps from it to its negative, is at a pole."""
_ROUNDING, _CLEAR = 1e-14, 30
"""An effect counts if it is this many times the error, which a tighter run and rounding give."""
_AS_GOOD_AS_ZERO = 1e-6


def nudged(varied: list[Range]) -> Array:
    """The unchanged model, then each parameter raised by each perturbation."""
    starts = np.array([each.start for each in varied])
    alone = np.where(np.eye(len(varied)), starts, np.nan)
    return np.vstack([np.full(len(varied), np.nan), *(alone * (1 + p) for p in PERTURBATIONS)])


def local_tables(
    times: Array, outputs: Array, errors: Array, varied: list[Range]
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Each parameter's peak, and the traces, from the outputs at the `nudged` points."""
    base, sizes = outputs[0], np.array(PERTURBATIONS)
    # A growing output's late errors say nothing of its start, so each time has those until then.
    height = np.maximum.accumulate(np.abs(base))
    error = np.maximum.accumulate(errors) + _ROUNDING * height
    # Where the output is zero but for solver noise, its logarithm has no derivative.
    floor = np.maximum(_AS_GOOD_AS_ZERO * height, (error + _ROUNDING) / _AS_GOOD_AS_ZERO)
    scale = np.where(np.abs(base) > np.minimum(floor, _AS_GOOD_AS_ZERO * height[-1]), base, np.nan)
    if np.isnan(scale).all():
        raise InputError("the output is zero throughout, so it has no logarithmic sensitivity")
    change = (outputs[1:] - base).reshape(len(sizes), len(varied), -1)
    noise = _CLEAR * np.where(np.isnan(scale), error[-1], error)
    is_felt = np.abs(change[-1]) > noise
    change[:, ~is_felt.any(axis=1)] = 0
    if not change.any():
        raise InputError(
            "no parameter moves the output beyond the solver's error, so nothing can be ranked"
        )
    logarithmic = change / _without_poles(times, scale, change[0] / sizes[0]) / sizes[:, None, None]
    _blank_jumps(times, logarithmic, varied)
    rows = []
    for each, fine, coarse in zip(varied, *logarithmic, strict=True):
        peak = np.nan_to_num(np.abs(fine), nan=-1).argmax()
        row = {"peak_0.1%": fine[peak], "peak_1%": coarse[peak], "time_of_peak": times[peak]}
        rows.append({"parameter": each.symbol.name, **row, "mean_absolute": np.nanmean(abs(fine))})
    rows.sort(key=lambda row: -abs(row["peak_0.1%"]))
    traces = {"perturbation": np.repeat(sizes, len(times)), "time": np.tile(times, len(sizes))}
    traces |= {each.symbol.name: logarithmic[:, i].ravel() for i, each in enumerate(varied)}
    return make_table(rows, {"time_of_peak": "s"}), make_table(traces, {"time": "s"})


def _without_poles(times: Array, output: Array, slopes: Array) -> Array:
    """Where an output crosses, touches or leaves zero, its relative change is infinite."""
    defined = np.flatnonzero(~np.isnan(output))
    values, relative = output[defined], (slopes / output)[:, defined]
    is_low = np.abs(values[1:]) < 1e-3 * np.abs(values).max()
    touches = is_low & (relative[:, 1:] * relative[:, :-1] < -(_STEEP**2)).any(axis=0)
    leaves = (np.diff(defined, prepend=-1) > 1) & (np.abs(relative) > _STEEP).any(axis=0)
    poles = np.flatnonzero(leaves | np.append(False, (values[1:] * values[:-1] < 0) | touches))
    if not poles.size:
        return output
    note(
        f"the output meets zero near t = {times[defined[poles[0]]]:.4g}, where a logarithmic "
        "sensitivity has a pole. So these are changes over its largest size, and not over its value"
    )
    return np.full(len(output), np.nanmax(np.abs(output)))


def _blank_jumps(times: Array, logarithmic: Array, varied: list[Range]) -> None:
    """A change that is as large for the small nudge as for the large one is no derivative."""
    fine, coarse = np.abs(logarithmic)
    coarse = coarse * PERTURBATIONS[1] / PERTURBATIONS[0]
    stands_out = fine > np.clip(np.nan_to_num(fine).max(axis=1, keepdims=True) / 2, 1e-3, _STEEP)
    is_jump = stands_out & (fine > 0.8 * coarse) & ((fine > _STEEP) | (fine < 1.25 * coarse))
    if is_jump.any():
        parameter, moment = np.argwhere(is_jump)[0]
        note(
            f"{varied[parameter].symbol.name} moves a jump of the output near t = "
            f"{times[moment]:.4g}. A jump has no sensitivity, so such times are left empty"
        )
        logarithmic[:, is_jump] = np.nan
