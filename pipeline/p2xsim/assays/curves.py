"""Hill curves of cells and of groups, and the groups compared. The cell is the replicate."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from p2xsim.base.errors import InputError, listed, note
from p2xsim.base.tables import make_table
from p2xsim.measures.hill import FEWEST_DOSES, Hill, check_levels, interval, note_doubts, quiet_hill
from p2xsim.measures.sigmoid import Levels

if TYPE_CHECKING:
    import pandas as pd

_MOST_LEFT_OUT = 40


@dataclass(frozen=True, eq=False)
class Curve:
    """One measure's dose response in one group."""

    measure: str
    group: str
    hill: Hill
    count: int
    """Of the cells that it rests on."""
    cells: dict[str, Hill] = field(default_factory=dict)
    """Each cell's own, where they have enough doses."""
    is_of_cells: bool = False
    """Whether the group's numbers are the means of those."""


def fit_groups(table: pd.DataFrame, name: str, held: Levels) -> list[Curve]:
    """A curve for each group of a table of responses."""
    rows, unit = table[table["dose"].notna()], table.attrs["units"]["dose"]
    if rows["dose"].nunique() < FEWEST_DOSES:
        raise InputError(f"a Hill fit of {name} needs four doses or more")
    check_levels(held, rows[name].to_numpy(float))
    if (
        "responds" in rows
        and not rows["kept"].all()
        and rows.groupby("cell_key")["dose"].nunique().max() == 1
    ):
        note(
            "each cell has one dose, so leaving out those that did not respond raises the foot "
            "of the curve. For an EC50 of all cells, drop --responders"
        )
    groups = rows.groupby("group", sort=False) if "group" in rows else [("", rows)]
    return [_fit_group(part, name, str(group), unit, held) for group, part in groups]


def _fit_group(rows: pd.DataFrame, name: str, group: str, unit: str | None, held: Levels) -> Curve:
    label = f"{name}, {group}" if group else name
    rows = rows[rows[name].notna() & rows["kept"]]

    def fitted(part: pd.DataFrame, slope: float | None = None) -> Hill:
        x, y = (part[column].to_numpy(float) for column in ("dose", name))
        return quiet_hill(x, y, held, unit=unit, dosed="dose", label=label, slope=slope)

    count = rows["cell"].nunique()
    if count > 1:
        rows = rows.groupby(["cell", "dose"], sort=False, as_index=False)[name].mean()
    doses = rows.groupby("cell", sort=False)["dose"].nunique()
    able = rows[rows["cell"].isin(doses.index[doses >= FEWEST_DOSES])] if count > 1 else rows[:0]
    cells = {str(cell): fitted(part) for cell, part in able.groupby("cell", sort=False)}
    good = {cell: each for cell, each in cells.items() if not each.failure}
    shrinks = 2 * sum(each.shrinks for each in good.values()) > len(good)
    good = {cell: each for cell, each in good.items() if each.shrinks == shrinks}
    if len(good) >= 2:
        # The cells that set no curve are often the least sensitive, so dropping them would bias.
        slope = math.exp(np.mean([math.log(each.slope) for each in good.values()]))
        for cell, part in able[~able["cell"].isin(good)].groupby("cell", sort=False):
            if not (again := fitted(part, slope)).failure and again.shrinks == shrinks:
                cells[str(cell)] = good[str(cell)] = again
    pooled, comparable = fitted(rows), None
    is_of_cells = len(good) >= max(2, count / 2)
    if is_of_cells:
        hill = _mean_of(list(good.values()), pooled)
        if left := [cell for cell in doses.index if cell not in good]:
            note(
                f"{label}: {len(left)} of {count} cells set no {hill.name} of their own, and are "
                f"left out of the group's ({listed(left)}), which may bias it. --bottom or --top "
                "may settle them"
            )
        sizes = rows[name].abs().groupby(rows["cell"]).transform("max")
        order = np.argsort(rows["dose"].to_numpy(), kind="stable")
        comparable = (rows[name] / sizes.where(sizes > 0, 1)).to_numpy()[order]
    elif count > 1 and doses.max() > 1 and not pooled.failure:
        hill = _jackknifed(pooled, [fitted(part) for part in _leaving_out(rows)], count)
    else:
        hill = pooled if count > 1 else replace(pooled, basis=f"{pooled.basis} of one cell")
    note_doubts(hill, held, comparable)
    return Curve(name, group, hill, len(good) if is_of_cells else count, cells, is_of_cells)


def _mean_of(cells: list[Hill], pooled: Hill) -> Hill:
    """Geometric means of the EC50s and slopes, with Student's intervals."""
    logs, freedom = np.log([(each.ec50, each.slope) for each in cells]), len(cells) - 1
    (ec50, slope), errors = np.exp(logs.mean(axis=0)), logs.std(axis=0, ddof=1) / len(cells) ** 0.5
    start, end = np.mean([(each.start, each.end) for each in cells], axis=0)
    return replace(
        cells[0],
        ec50=float(ec50),
        slope=float(slope),
        start=float(start),
        end=float(end),
        ec50_interval=interval(ec50, errors[0], freedom),
        slope_interval=interval(slope, errors[1], freedom),
        doses=pooled.doses,
        responses=pooled.responses,
        fixed=max((tuple(n for n in each.fixed if n != "slope") for each in cells), key=len),
        log_error=float(errors[0]),
        freedom=freedom,
        basis=f"how {len(cells)} cells differ",
    )


def _leaving_out(rows: pd.DataFrame) -> list[pd.DataFrame]:
    """The rows without each cell in turn, or if there are very many, without each batch."""
    batches = rows["cell"].factorize()[0] % _MOST_LEFT_OUT
    return [rows[batches != each] for each in np.unique(batches)]


def _jackknifed(pooled: Hill, partial: list[Hill], count: int) -> Hill:
    """One cell's responses are alike, so they must not count as independent in a pooled fit."""
    logs = np.log([(each.ec50, each.slope) for each in partial if not each.failure])
    if len(logs) < max(2, len(partial) / 2):
        return replace(pooled, basis=f"{pooled.basis}, as if the {count} cells were one")
    errors, freedom = logs.std(axis=0) * (len(logs) - 1) ** 0.5, len(logs) - 1
    hill = replace(pooled, basis=f"one curve through {count} cells, each left out in turn")
    if interval(1, errors[0], freedom)[1] < interval(1, pooled.log_error, pooled.freedom)[1]:
        return hill
    return replace(
        hill,
        ec50_interval=interval(hill.ec50, errors[0], freedom),
        slope_interval=max(
            hill.slope_interval, interval(hill.slope, errors[1], freedom), key=lambda i: i[1]
        ),
        log_error=float(errors[0]),
        freedom=freedom,
    )


def compare(curves: Sequence[Curve]) -> pd.DataFrame:
    """Each group's EC50 over the first group's, by a t test on the logarithms."""
    from scipy import stats

    rows, first = [], {curve.measure: curve for curve in reversed(curves)}
    for curve in curves:
        against = first[curve.measure]
        if curve is against or curve.hill.failure or against.hill.failure:
            continue
        shift, error, freedom, test = _difference(curve, against)
        low, high = interval(math.exp(shift), error, freedom)
        row = {"measure": curve.measure, "group": curve.group, "against": against.group}
        row |= {"ratio": math.exp(shift), "lower_95": low, "upper_95": high}  # type: ignore[dict-item]
        rows.append(
            row | {"p": 2 * stats.t.sf(abs(shift) / max(error, 1e-300), freedom), "test": test}
        )
    columns = ["measure", "group", "against", "ratio", "lower_95", "upper_95", "p", "test"]
    return make_table(rows, {}).reindex(columns=columns)


def _difference(curve: Curve, against: Curve) -> tuple[float, float, float, str]:
    ours, theirs = (
        {cell: each.ec50 for cell, each in one.cells.items() if not each.failure}
        for one in (curve, against)
    )
    shifts = np.log([ours[cell] / theirs[cell] for cell in ours if cell in theirs])
    if curve.is_of_cells and against.is_of_cells and len(shifts) > max(1, len(ours | theirs) / 2):
        if lone := [cell for cell in ours | theirs if cell not in ours or cell not in theirs]:
            note(
                f"{listed(lone)}: in only one of {against.group} and {curve.group}, so not in "
                "their ratio"
            )
        return shifts.mean(), shifts.std(ddof=1) / len(shifts) ** 0.5, len(shifts) - 1, "paired"
    pair = curve.hill, against.hill
    variance = sum(each.log_error**2 for each in pair) + 1e-100
    freedom = variance**2 / sum((each.log_error**4 + 1e-200) / each.freedom for each in pair)
    return math.log(pair[0].ec50 / pair[1].ec50), variance**0.5, freedom, "Welch"


def hill_table(curves: Sequence[Curve], comparisons: pd.DataFrame, unit_of: Any) -> pd.DataFrame:
    """A row for each group, and then for each of its cells."""
    ratios = comparisons.set_index(["measure", "group"])[["ratio", "lower_95", "upper_95", "p"]]
    ratios = ratios.rename(columns=lambda name: f"ratio_{name}" if "95" in name else name)
    rows = []
    for curve in curves:
        for cell, hill in (("", curve.hill), *curve.cells.items()):
            row = {"measure": curve.measure, "group": curve.group, "cell": cell, "ec50": hill.ec50}
            row |= dict(zip(("lower_95", "upper_95"), hill.ec50_interval, strict=True))
            row |= {"slope": hill.slope, "bottom": hill.bottom, "top": hill.top}
            row |= {"fixed": " and ".join(hill.fixed), "kind": hill.name}
            row |= {"n": 1 if cell else curve.count, "status": hill.failure or "ok"}
            if not cell and (curve.measure, curve.group) in ratios.index:
                row |= ratios.loc[curve.measure, curve.group].to_dict()
            rows.append(row)
    level = {unit_of[curve.measure] for curve in curves}
    headings = dict.fromkeys(("ec50", "lower_95", "upper_95"), unit_of["dose"])
    return make_table(
        rows, headings | dict.fromkeys(("bottom", "top"), level.pop() if len(level) == 1 else None)
    )
