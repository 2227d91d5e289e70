"""Cases that compare every column of a computed trace."""

from typing import Any

import numpy as np

from p2xsim.base.arrays import Array
from p2xsim.measures.spikes import excursions
from p2xsim.recordings.reader import read_traces
from p2xsim.simulation.run import simulate
from p2xsim.validation.check import SPIKE_TOLERANCE_MS, TRACE_FLOOR, TRACE_TOLERANCE, Check, Panel
from p2xsim.validation.setups import Setups


def compare_trace(setups: Setups) -> tuple[list[Check], list[Panel]]:
    """Run a case that has a `trace`: one check for spike times, and one for the worst column."""
    case, setup = setups.case, setups.setup()
    path = case.path.parent / case.table["trace"]
    references = {each.name: each for each in read_traces(path)}
    time = next(iter(references.values())).time
    result = simulate(setup, times=time, record=list(references))
    shares, delays, panels = {}, {}, []
    for name, reference in references.items():
        unit = result.units[name]
        expected, found = reference.values_in(unit), result[name]
        if name in case.table.get("spike_times", ()):
            delays[name] = 1000 * _largest_delay(time, expected, found)
        else:
            scale = np.ptp(expected) + TRACE_FLOOR / TRACE_TOLERANCE * np.abs(expected).max()
            shares[name] = np.abs(found - expected).max() / (scale or 1.0)
        every = _evenly_along(time, expected)
        label = f"{name} ({unit})" if unit else name
        panels.append(
            Panel(label, time, found, time[every], expected[every], points_label="reference")
        )
    tolerance = case.table.get("tolerance", TRACE_TOLERANCE)
    checks = []
    for errors, what, limit, show in (
        (shares, "trace", tolerance, lambda share: f"{100 * share:.2g}%"),
        (delays, "spike times", SPIKE_TOLERANCE_MS, lambda delay: f"{delay:.2g} ms"),
    ):
        if errors:
            worst = max(errors, key=errors.__getitem__)
            shown = (f"{what} ({len(errors)})", f"worst: {worst}", show(errors[worst]), show(limit))
            holds = bool(errors[worst] <= limit)
            checks.append(Check(case.name, case.question, case.title, case.citation, *shown, holds))
    return checks, panels


def _evenly_along(time: Array, values: Array) -> Any:
    """Samples spaced evenly along the drawn line, so that a brief response gets its share."""
    steps = np.hypot(*(np.diff(each) / (np.ptp(each) or 1) for each in (time, values)))
    length = np.concatenate(([0], np.cumsum(steps)))
    return np.unique(length.searchsorted(np.linspace(0, length[-1], 60)))


def _largest_delay(time: Array, expected: Array, found: Array) -> float:
    """Spikes are timed where they rise through the middle of the reference's range."""
    level = (expected.min() + expected.max()) / 2
    first, second = (excursions(time, values, level)[0] for values in (expected, found))
    return float(np.abs(first - second).max(initial=0)) if len(first) == len(second) else np.inf
