"""From a finished search to the `Fit` that users get."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from p2xsim.errors import note
from p2xsim.fitting.doubts import baseline_doubt, misfit_doubt
from p2xsim.fitting.error import SquaredError
from p2xsim.fitting.linear import adjusted, linear_terms, weighted_residuals
from p2xsim.fitting.outcome import Fit
from p2xsim.fitting.problem import Problem
from p2xsim.fitting.profile import Profile
from p2xsim.fitting.target import PERFUSION, Target
from p2xsim.fitting.uncertainty import UNDETERMINED_FACTOR, Spread
from p2xsim.recordings.recording import Array
from p2xsim.simulation.drift import drift, note_drift


def summarised(
    error: SquaredError,
    spread: Spread | None = None,
    profiles: Sequence[Profile] = (),
    cross_validation: Sequence[float] = (),
    **how: Any,
) -> Fit:
    """The best point so far, with whatever is known of its uncertainty."""
    assert error.best
    problem, (_, point, predictions) = error.problem, error.best
    values, targets = problem.values(point), problem.targets
    fixed = {symbol: v for symbol, v in problem.setup.changes.items() if symbol not in values}
    intervals: dict[str, list[float] | None] = {symbol.name: None for symbol in values}
    undetermined, curves_of_profiles = {}, {}
    for i, (each, lowest, highest) in enumerate(zip(problem.ranges, *problem.box(), strict=True)):
        if spread:
            name, width = each.symbol.name, spread.half_widths[i]
            ends = np.array(profiles[i].ends if profiles else point[i] + np.array([-width, width]))
            intervals[name] = sorted((each.start * np.exp(np.clip(ends, lowest, highest))).tolist())
            if reason := _doubt(
                np.abs(ends - point[i]).max(), min(point[i] - lowest, highest - point[i])
            ):
                undetermined[name] = f"the data do not determine {name}: {reason}"
            if profiles:
                walked = (each.start * np.exp(profiles[i].positions)).tolist()
                rises = _rounded(profiles[i].rises)
                curves_of_profiles[name] = {
                    "values": walked,
                    "rises": rises,
                    "level": spread.critical**2,
                }
    setups = [target.setups(values)[0] for target in targets]
    timings = {(each.protocol.delay, each.protocol.exchange) for each in setups}
    is_shared = len(timings) == 1 and setups[0].protocol.is_perfused
    terms = linear_terms(targets, predictions)
    curves = [
        _curve(t, p, *linear) for t, p, linear in zip(targets, predictions, terms, strict=True)
    ]
    for curve, setup in zip(curves, setups, strict=True):
        curve["protocol"] = str(setup.protocol)
        curve["applications"] = [
            [a, min(b, curve["x"][-1])]
            for a, b in setup.protocol.applications(curve["x"][-1])[:100]
        ]
    for curve, share in zip(curves, cross_validation, strict=False):
        curve["error_left_out"] = share
    iterations, points, errors = zip(*error.tried, strict=True)
    tried = np.exp(points) * [each.start for each in problem.ranges]
    return Fit(
        parameters={
            symbol.name: value for symbol, value in values.items() if symbol not in PERFUSION
        },
        mse=float(np.mean(np.concatenate(weighted_residuals(targets, predictions)) ** 2)),
        units={symbol.name: symbol.unit for symbol in values | fixed},
        intervals=intervals,
        undetermined=undetermined,
        fixed={symbol.name: value for symbol, value in fixed.items()},
        model=problem.setup.model.name,
        simulations=error.simulations,
        curves=curves,
        history={
            "iteration": list(iterations),
            "lambda": _rounded(np.sqrt(errors)),
            "values": {symbol.name: _rounded(tried[:, i]) for i, symbol in enumerate(values)},
        },
        perfusion=dict(zip(("delay", "exchange"), timings.pop(), strict=True)) if is_shared else {},
        starts_at_rest=all(each.protocol.starts_at_rest for each in setups),
        profiles=curves_of_profiles,
        **how,
    )


def note_doubts(outcome: Fit, error: SquaredError) -> str:
    """Tell the user why a fit might mislead, and return the account of any misfit."""
    assert error.best
    problem, (_, point, predictions) = error.problem, error.best
    pairs = list(zip(problem.targets, adjusted(problem.targets, predictions), strict=True))
    baseline, misfit = (
        next(filter(None, (doubt(*pair) for pair in pairs)), "")
        for doubt in (baseline_doubt, misfit_doubt)
    )
    for message in filter(None, (baseline, misfit, *outcome.undetermined.values())):
        note(message)
    drifts = (
        drift(
            target.setups(problem.values(point))[-1],
            target.end,
            [target.measure.symbol],
            [np.ptp(found)],
        )
        for target, found in zip(problem.targets, predictions, strict=True)
        if not target.dye_kd
    )
    note_drift(next(filter(None, drifts), ""), " with the fitted values")
    return misfit


def error_when_left_out(problem: Problem, predictions: list[Array], index: int) -> float:
    """A target keeps its own offset, but takes the scale of its experiment's other sweeps."""
    target, found = problem.targets[index], predictions[index]
    kin = [
        i
        for i, each in enumerate(problem.targets)
        if each.experiment is target.experiment and i != index
    ]
    kin = kin or [index]
    scale = linear_terms([problem.targets[i] for i in kin], [predictions[i] for i in kin])[0][0]
    offset = target.experiment.offset * np.average(
        target.values - scale * found, weights=target.weights
    )
    return _relative_error(target, scale * found + offset)


def _relative_error(target: Target, model: Array) -> float:
    used = target.weights > 0
    values = target.values[used]
    return float(
        np.sqrt(np.mean((model[used] - values) ** 2))
        / (np.ptp(values) or np.abs(values).max() or 1)
    )


def _rounded(values: Array) -> list[float]:
    return [float(f"{value:.5g}") for value in values]


def _doubt(half_width: float, distance_to_bound: float) -> str | None:
    if half_width > np.log(1000):
        return "values over 1000 times larger or smaller may fit as well"
    if half_width > np.log(UNDETERMINED_FACTOR):
        return f"values {np.exp(half_width):.0f} times larger or smaller may fit as well"
    return "it ended at a bound" if distance_to_bound < 1e-3 else None


def _curve(target: Target, prediction: Array, scale: float, offset: float) -> dict[str, Any]:
    experiment, model = target.experiment, scale * prediction + offset
    is_arbitrary = experiment.scale and experiment.normalise is None
    return {
        "source": target.data.source,
        "name": target.name,
        "dose": target.dose,
        "observe": experiment.observe,
        "unit": "" if is_arbitrary else target.unit,
        "x_name": target.axis.name if target.axis else "time",
        "x_unit": target.axis.unit if target.axis else "s",
        "scale": scale,
        "offset": offset,
        "error": _relative_error(target, model),
        "x": target.x.tolist(),
        "data": target.values.tolist(),
        "model": model.tolist(),
    }
