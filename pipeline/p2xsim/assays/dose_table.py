"""A table whose first column is a dose, such as Prism's: its cells are responses already."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from p2xsim.assays.sources import Source
from p2xsim.base import units
from p2xsim.base.errors import InputError, listed, note
from p2xsim.base.tables import make_table

if TYPE_CHECKING:
    import pandas as pd

RESPONSE = "response"
_STATISTIC = re.compile(r"(.*[\s_:])?(s\.?e\.?m?\.?|s\.?d\.?|st\.? ?dev|n|%? ?cv)", re.I)
_COUNTED = re.compile(
    r"(.*?)[\s_:-]*(?<![a-z])(rep|replicate|cell|roi|well|exp|run|y|n|#)[\s_.#]*\d+", re.I
)


def tabulate_doses(sources: Sequence[Source]) -> pd.DataFrame:
    """A row a value."""
    first = sources[0].recording
    unit = "uM" if units.factor(first.x_unit, "uM") else first.x_unit
    rows = []
    sources, groups = without_statistics(sources), groups_of([s.recording.name for s in sources])
    for source in sources:
        recording = source.recording
        doses = recording.x * units.conversion(recording.x_unit, unit, recording.source)
        if doses.min() < 0:
            raise InputError(
                f"{recording.source}: a dose cannot be negative. If these are logarithms, head "
                "their column log dose (M)"
            )
        group = groups[recording.name]
        says = {"group": group} | {k: v for k, v in source.says.items() if k != "exclude"}
        is_pooled = len(np.unique(doses)) < len(doses) and "cell" not in says  # rows are replicates
        for row, pair in enumerate(zip(doses, recording.values_in(first.unit), strict=True)):
            cell = f"{source.cell}, row {row + 1}" if is_pooled else source.cell
            place = {"file": source.file, "series": recording.name, "cell": cell}
            rows.append(place | says | {"dose": float(f"{pair[0]:.12g}"), RESPONSE: pair[1]})
    return make_table(rows, {"dose": unit or None, RESPONSE: first.unit})


def without_statistics(sources: Sequence[Source]) -> Sequence[Source]:
    """The columns that are not an SD, an SEM or a count."""
    kept = [each for each in sources if not _STATISTIC.fullmatch(each.recording.name)] or sources
    if left := [each.recording.name for each in sources if each not in kept]:
        note(f"{listed(left)}: taken for statistics and left out. Give the replicates, if you can")
    return kept


def groups_of(names: list[str]) -> dict[str, str]:
    """The group of each column. P2X2 and P2X4 are two groups, and so are Day 1 and Day 7."""
    groups: dict[str, str] = {}
    numbered = [re.fullmatch(r"(.*\D)[ _-](\d+)", name) for name in names]
    for name, parts in zip(names, numbered, strict=True):
        stem, _, last = name.rpartition(" ")
        mates = [int(each[2]) for each in numbered if parts and each and each[1] == parts[1]]
        if last.isdecimal() and stem in groups:  # as the reader names Prism's replicates
            groups[name] = groups[stem]
        elif counted := _COUNTED.fullmatch(name):
            groups[name] = counted[1]
        elif (
            parts
            and mates[1:]
            and mates == [*range(1, len(mates) + 1)]
            and f"{name} 2" not in names
        ):
            groups[name] = parts[1]
        else:
            groups[name] = name
    return groups
