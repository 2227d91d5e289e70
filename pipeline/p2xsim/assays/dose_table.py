"""A table whose first column is a dose, such as Prism's: its cells are responses already."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from p2xsim import units
from p2xsim.assays.sources import Source
from p2xsim.errors import InputError
from p2xsim.tables import make_table

if TYPE_CHECKING:
    import pandas as pd

RESPONSE = "response"


def tabulate_doses(sources: Sequence[Source]) -> pd.DataFrame:
    """A row a value. Columns whose names differ only in a closing number are one group's cells."""
    first = sources[0].recording
    unit = "uM" if units.factor(first.x_unit, "uM") else first.x_unit
    rows = []
    for source in sources:
        recording = source.recording
        doses = recording.x * units.conversion(recording.x_unit, unit, recording.source)
        if doses.min() < 0:
            raise InputError(
                f"{recording.source}: a dose cannot be negative. If these are logarithms, head "
                "their column log dose (M)"
            )
        group = re.sub(r"(?<=\D)[\s_#.:-]*(Y?\d+)$", "", recording.name).strip()
        says = {"group": group} | {k: v for k, v in source.says.items() if k != "exclude"}
        is_pooled = len(np.unique(doses)) < len(doses) and "cell" not in says  # rows are replicates
        for row, pair in enumerate(zip(doses, recording.values_in(first.unit), strict=True)):
            cell = f"{source.cell}, row {row + 1}" if is_pooled else source.cell
            place = {"file": source.file, "series": recording.name, "cell": cell}
            rows.append(place | says | {"dose": float(f"{pair[0]:.12g}"), RESPONSE: pair[1]})
    return make_table(rows, {"dose": unit or None, RESPONSE: first.unit})
