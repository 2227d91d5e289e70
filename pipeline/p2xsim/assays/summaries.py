"""Responses relative to each cell's own, and their means over cells."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from p2xsim.base import units
from p2xsim.base.errors import InputError, listed, note
from p2xsim.base.tables import make_table
from p2xsim.base.units import Value
from p2xsim.recordings.text_cells import SATURATED

if TYPE_CHECKING:
    import pandas as pd


def present(table: pd.DataFrame, *names: str) -> list[str]:
    """Those of these columns that a table has."""
    return [name for name in names if name in table]


def conditions(table: pd.DataFrame) -> list[str]:
    """The columns within which cells are alike. Groups may stand for a trace's applications."""
    if "dose" not in table and "group" in table and _spans_groups(table).any():
        return ["group"]
    return present(table, "group", "dose" if "dose" in table else "application")


def _spans_groups(table: pd.DataFrame) -> pd.Series:
    """Whether each row's cell is in several groups within one file."""
    return table.groupby(["file", "cell"])["group"].transform("nunique") > 1


def with_cells(table: pd.DataFrame) -> pd.DataFrame:
    """The table with `cell_key`, a number for each cell, and `kept`, whether summaries take it.

    Labs number each group's cells from 1, so a name holds across groups only within one file. A
    cell that responded at all keeps all its rows, or a low dose would lose its small responses.
    """
    scope = table["group"].mask(_spans_groups(table), "") if "group" in table else ""
    keys = table.assign(scope=scope).groupby(["scope", "cell"], sort=False).ngroup()
    kept = (
        table["responds"].eq(True).groupby(keys).transform("any") if "responds" in table else True
    )
    return table.assign(cell_key=keys, kept=kept)


def relative(table: pd.DataFrame, names: Sequence[str], reference: Value) -> pd.DataFrame:
    """Divide each cell's measures by its largest, or by those at one dose."""
    unit_of, table = dict(table.attrs["units"]), table.copy()
    is_max = isinstance(reference, str) and reference.strip().lower() == "max"
    dose = math.nan if is_max else _dose(table, reference)
    owners, kept = table["cell_key"], table[table["kept"]]
    steps = present(table, "dose") or present(table, "application", "sweep")
    steps += present(table, "group")
    if table.groupby("cell_key")[steps].nunique(dropna=False).max(axis=None) == 1:
        if "dose" not in table:
            raise InputError("--relative-to needs several responses of each cell, or doses")
        note("each cell has one dose, so responses are relative to the mean of their group's cells")
        owners = table["group"] if "group" in table else (0 * owners).rename("group")
    elif owners.nunique() > table["cell"].nunique():
        note("cells of one name are in several groups, and are scaled within each group")
    for name in names:
        keys = [owners[kept.index], *(kept[step] for step in steps)]
        means = kept.groupby(keys, dropna=False, sort=False)[name].mean().dropna()
        if is_max:
            means = means.iloc[np.argsort(-means.abs().to_numpy())]
        else:
            means = means[np.isclose(means.index.get_level_values(1), dose, atol=0)]
        divisor = owners.map(means[means != 0].groupby(level=0).first())
        if (
            is_max and "status" in table and owners.name == "cell_key"
        ):  # the largest may be the one lost
            is_lost = table[name].isna() & table["status"].str.contains(SATURATED)
            divisor = divisor.mask(is_lost.groupby(owners).transform("any"))
        is_lacking = divisor.isna() & table[name].notna() & table["kept"]
        if lacking := list(table["cell"][is_lacking].unique()):
            note(f"{listed(lacking)}: no {name} at {reference} to divide by, so it is left empty")
        table.insert(table.columns.get_loc(name) + 1, f"absolute_{name}", table[name])
        table[name] /= divisor
        unit_of |= {f"absolute_{name}": unit_of[name], name: ""}
    return make_table(table, unit_of)


def _dose(table: pd.DataFrame, reference: Value) -> float:
    if "dose" not in table:
        raise InputError("--relative-to takes max, or a dose if --doses or a layout gives them")
    unit, given = (
        table.attrs["units"]["dose"],
        units.parse(reference, "--relative-to (max, or a dose)"),
    )
    if unit and given.number and not given.unit:
        raise InputError(f"--relative-to: {given} needs a unit, such as {given}{unit}")
    dose = given.to(unit, "--relative-to")
    if not np.isclose(table["dose"], dose, atol=0).any():
        known = listed((f"{each:g}" for each in np.unique(table["dose"].dropna())), 12)
        raise InputError(f"--relative-to: no response is to {given}. The doses are {known} {unit}")
    return dose


def summarise(table: pd.DataFrame, names: Sequence[str]) -> pd.DataFrame:
    """The mean over cells in each condition. A cell's repeats count as one value."""
    keys, unit_of, rows = conditions(table), table.attrs["units"], []
    ordered = table.assign(rank=table["group"].factorize()[0] if "group" in table else 0)
    for name in names:
        for _, part in ordered.groupby(["rank", *keys], dropna=False):
            cells = part[part["kept"]].groupby("cell_key")[name].mean().dropna()
            row = {"measure": name} | {key: part[key].iloc[0] for key in keys}
            row |= {"n": len(cells), "mean": cells.mean(), "sem": cells.sem()}
            row |= {"cells": part["cell_key"].nunique()} if "responds" in table else {}
            rows.append(row | ({"unit": unit_of[name] or ""} if names[1:] else {}))
    shared = None if names[1:] else unit_of[names[0]]
    return make_table(rows, {"dose": unit_of.get("dose"), "mean": shared, "sem": shared})
