"""A fit near its best point, where each curve is linear in the parameters."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from p2xsim.base.arrays import Array
from p2xsim.fitting import spectra
from p2xsim.fitting.experiment import Experiment
from p2xsim.fitting.objective import Score
from p2xsim.fitting.problem import Problem
from p2xsim.fitting.slopes import Slopes, triangle
from p2xsim.fitting.target import FEWEST_CELLS, Target

Places = NDArray[np.intp]
_FEWEST_OF_A_CELL, _FEWEST_LEFT = 10, 5


@dataclass(frozen=True, eq=False)
class LinearCurve(spectra.Residuals):
    """One target's part."""

    target: Target
    places: Places
    """Where its columns are among all the parameters."""
    extra: Array
    """Rows of information that come from the size of the noise, if the model computes that."""
    common: Array
    """How each error that its points have in common moves its slopes' products."""
    floor: float
    """The least variance that its points are believed to have."""

    @cached_property
    def information(self) -> Array:
        """The product of its slopes with themselves."""
        return self.slopes.T @ self.slopes + self.extra.T @ self.extra

    @property
    def block(self) -> tuple[Places, ...]:
        """The index of its part in a matrix of all the parameters."""
        return np.ix_(self.places, self.places)


@dataclass(frozen=True, eq=False)
class Inverse:
    """The inverse of the information, over the directions that change the fit."""

    matrix: Array
    unseen: Array
    """A row for each direction that does not."""


class Linearised:
    """The parameters are the search's coordinates, and then the scales."""

    def __init__(self, problem: Problem, score: Score, slopes: Slopes, *, is_white: bool) -> None:
        self.problem, self.score, self._is_white = problem, score, is_white
        objective, searched = problem.objective, len(problem.ranges)
        self.count = searched + int(objective.linear.scale_of.max()) + 1
        self.curves, self._norms = [], np.zeros(self.count)
        of_model, of_sizes = objective.changes(score, slopes.columns)
        edges = np.cumsum([len(each.x) for each in objective.computed])
        extras = dict(zip(objective.computed, np.split(2**0.5 * of_sizes, edges), strict=False))
        parts = (
            of_model,
            score.prediction,
            score.misses / score.sizes,
            objective.roots / score.sizes,
        )
        for number, own in enumerate(
            zip(problem.targets, *map(objective.split, parts), strict=True)
        ):
            self.curves.append(self._curve(number, extras.get(own[0]), *own))
        self._norms = np.sqrt(np.where(self._norms > 0, self._norms, 1))
        named = [[each.name for each in problem.named].index(e.name) for e in problem.ranges]
        self._errors, self.is_faint = np.full(self.count, 1e-9), np.zeros(self.count, bool)
        self._errors[:searched] += slopes.errors[named]
        self.is_faint[:searched] = slopes.is_faint[named]
        self.prior = np.zeros(self.count)
        self.prior[:searched] = objective.prior_information(score.point)

    def _curve(
        self,
        number: int,
        extra: Array | None,
        target: Target,
        columns: Array,
        model: Array,
        residuals: Array,
        roots: Array,
    ) -> LinearCurve:
        problem = self.problem
        places = problem.places[target.cell]
        if (scale := problem.objective.linear.scale_of[number]) >= 0:
            places = [*places, len(problem.ranges) + scale]
            columns = np.column_stack((columns, self.score.scales[number] * model))
        used = roots > 0
        drifting = target.drift_in(columns)[used] * roots[used, None]
        columns, roots = columns[used] * roots[used, None], roots[used]
        extra = np.zeros((0, len(places))) if extra is None else extra
        extra = np.pad(extra, ((0, 0), (0, len(places) - extra.shape[1])))
        self._norms[places] += (columns**2).sum(axis=0) + (extra**2).sum(axis=0)
        if target.experiment.offset:
            columns = columns - np.outer(roots, roots @ columns / (roots @ roots))
        columns = columns - drifting
        solved = np.column_stack(
            (np.ones((len(used), 1 * target.experiment.offset)), target.drifts)
        )
        common = [roots * each[used] @ columns for each in target.common_errors]
        size = 1.0 if target.experiment.transform else target.values[used]
        return LinearCurve(
            target.x[used],
            residuals[used],
            columns,
            roots,
            solved[used] * roots[:, None],
            self.score.scales[number] * model[used],
            target,
            np.array(places, np.intp),
            extra,
            np.reshape(common, (len(common), len(places))),
            float(np.mean((problem.noise_floor * roots * size) ** 2)) + 1e-300,
        )

    @cached_property
    def factor(self) -> Array:
        """A square root of the data's information, with columns that had a length of 1."""
        rows = []
        for curve in self.curves:
            own = triangle(np.vstack((curve.slopes, curve.extra)))
            rows.append(np.zeros((len(own), self.count)))
            rows[-1][:, curve.places] = own
        return triangle(np.vstack([*rows, np.zeros((self.count,) * 2)]) / self._norms)

    @cached_property
    def of_data(self) -> Inverse:
        """Without the priors."""
        return self._inverted(self.factor)

    @cached_property
    def inverse(self) -> Inverse:
        """With them."""
        if not self.prior.any():
            return self.of_data
        return self._inverted(np.vstack((self.factor, np.diag(self.prior**0.5 / self._norms))))

    def _inverted(self, factor: Array) -> Inverse:
        """A direction is unseen if its effect is within the error of the slopes."""
        _, strengths, directions = np.linalg.svd(factor, full_matrices=False)
        errors = np.linalg.norm(directions * self._errors, axis=1)
        is_seen = strengths > 2 * errors
        root = directions[is_seen] / strengths[is_seen, None]
        unseen = directions[~is_seen]
        # Those errors also leak an unseen direction into parameters that have no part in it.
        leak = 5 * np.outer(strengths[~is_seen], np.linalg.norm(root, axis=0))
        unseen[np.abs(unseen) < np.clip(leak, 1e-3, 0.1)] = 0
        root /= self._norms
        return Inverse(root.T @ root, unseen / self._norms)

    @cached_property
    def noises(self) -> list[tuple[list[LinearCurve], spectra.Spectra | None]]:
        """Each group of curves that share their noise, with that noise if it can be told."""
        groups: dict[Hashable, list[LinearCurve]] = {}
        cells: Counter[tuple[Experiment, str]] = Counter()
        for target in self.problem.targets:
            cells[target.experiment, target.cell] += target.recorded
        sparse = {experiment for (experiment, _), n in cells.items() if n < _FEWEST_OF_A_CELL}
        for curve in self.curves:
            experiment, cell = curve.target.experiment, curve.target.cell
            key = curve.target.noise or (experiment, "" if experiment in sparse else cell)
            groups.setdefault(key, []).append(curve)
        return [(curves, self._noise(curves)) for curves in groups.values()]

    def left(self, curves: Sequence[LinearCurve]) -> float:
        """The degrees of freedom that the fit leaves to some curves."""
        inverse = self.inverse.matrix
        taken = sum(np.sum(inverse[c.block] * (c.slopes.T @ c.slopes)) for c in curves)
        return sum(min(len(c.x), c.target.recorded) - c.solved.shape[1] for c in curves) - float(
            taken
        )

    def is_known(self, curve: LinearCurve) -> bool:
        """Whether the size of its noise is given, and not taken from the residuals."""
        return curve.target.has_known_errors or curve.target in self.problem.objective.computed

    def _noise(self, curves: list[LinearCurve]) -> spectra.Spectra | None:
        source, is_known = curves, self.is_known(curves[0])
        if not is_known and self.left(curves) < 1:  # it is fitted exactly, so its weight must serve
            source = [each for each in self.curves if not self.is_known(each)]
        freedom = self.left(source)
        if freedom < 0.999:
            return spectra.white(curves, 1.0, np.inf) if is_known else None
        # Resampled points are worth only the recorded ones, so they count as larger noise.
        variance = max(
            sum(float(c.residuals @ c.residuals) for c in source) / freedom, curves[0].floor
        )
        sweeps: Sequence[spectra.Residuals] = curves
        if len(self.problem.cells) >= FEWEST_CELLS and source is curves and not is_known:
            sweeps, variance, freedom = _without_differences(curves) or (curves, variance, freedom)
        is_timed = not any(c.target.axis or c.target.end == np.inf for c in curves)
        is_exact = variance < 2 * curves[0].floor
        if self._is_white or is_exact or source is not curves:
            found = spectra.white(curves, variance, freedom)
        else:
            found = (spectra.fitted if is_timed else spectra.by_level)(sweeps, variance, freedom)
        if not is_known:
            return found
        if len(found.chances) == 1:
            return replace(spectra.white(curves, 1.0, np.inf), variance=variance)
        return replace(found, spectra=found.spectra / variance, freedom=np.inf)

    @cached_property
    def scatters(self) -> dict[LinearCurve, Array]:
        """The covariance that noise gives to each curve's pull on its parameters."""
        return {
            curve: scatter + curve.extra.T @ curve.extra + curve.common.T @ curve.common
            for curves, found in self.noises
            if found
            for curve, scatter in zip(curves, found.scatters(), strict=True)
        }

    def pulls(self, residuals: dict[LinearCurve, Array]) -> Array:
        """The products of some residuals with the slopes of all the parameters."""
        total = np.zeros(self.count)
        for curve, part in residuals.items():
            total[curve.places] += part @ curve.slopes
        return total

    def summed(self, parts: dict[LinearCurve, Array]) -> Array:
        """The curves' matrices, in one of all the parameters."""
        total = np.zeros((self.count, self.count))
        for curve, part in parts.items():
            total[curve.block] += part
        return total


def _without_differences(
    curves: list[LinearCurve],
) -> tuple[list[LinearCurve], float, float] | None:
    """How a cell differs is no noise: the curves less their own fits, the variance and freedom."""
    fits = [spectra.own_fit(each) for each in curves]
    pairs = list(zip(curves, fits, strict=True))
    freedom = sum(min(len(c.x), c.target.recorded) - (own.shape[1] - 1) for c, own in pairs)
    if freedom < _FEWEST_LEFT:
        return None
    variance = max(sum(own[:, -1] @ own[:, -1] for own in fits) / freedom, curves[0].floor)
    return [replace(curve, residuals=own[:, -1]) for curve, own in pairs], float(variance), freedom
