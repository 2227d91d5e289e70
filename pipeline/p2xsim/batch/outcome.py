"""The outcome of a sweep."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from p2xsim.batch.checkpoint import OK
from p2xsim.measures.hill import Hill, fit_hill, read_levels
from p2xsim.protocol import Protocol
from p2xsim.recordings.recording import Recording
from p2xsim.shown import Shown
from p2xsim.tables import Units, make_table
from p2xsim.units import Value

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Columns:
    """A table that has not yet waited for pandas to load."""

    data: dict[str, list[Any]]
    units: Units


class Sweep(Shown):
    """The outcome of a sweep.

    Attributes:
        varied, measured: The names of those columns of `table`.
        preset: The preset that every point had, if any.
        resumed: How many points came from a checkpoint.
        switch: The dose within the sweep's range at which the response jumps, if there is one.
        hills: If they were asked for, a Hill fit for each measure and each set of other values.
        traces: If they were asked for, each point's measured outputs by name.
    """

    def __init__(
        self,
        table: pd.DataFrame | Columns,
        varied: tuple[str, ...],
        measured: tuple[str, ...],
        model: str,
        resumed: int = 0,
        switch: float | None = None,
    ) -> None:
        self._columns = (
            table
            if isinstance(table, Columns)
            else Columns(table.to_dict("list"), table.attrs["units"])
        )
        self.varied, self.measured, self.model = varied, measured, model
        self.resumed, self.switch = resumed, switch
        self.preset: str | None = None
        self.hills: list[Hill] = []
        self.traces: list[dict[str, Recording]] = []
        self.protocol = Protocol()

    def __repr__(self) -> str:
        return f"Sweep(varied={self.varied}, measured={self.measured}, model={self.model!r})"

    @cached_property
    def table(self) -> pd.DataFrame:
        """A row a point: the varied values, the measures, and `status`: "ok" or what went wrong."""
        return make_table(self._columns.data, self._columns.units)

    @property
    def failure(self) -> str | None:
        """The first point's fault, if no point succeeded."""
        statuses = self._columns.data["status"]
        return None if OK in statuses else statuses[0]

    def keep_traces(self, protocol: Protocol, samples: list[dict[str, Any]]) -> None:
        """Take each point's times and values by output."""
        units, self.protocol = self._columns.units, protocol
        self.traces = [
            {name: Recording(t, y, units[name], name=name) for name, (t, y) in point.items()}
            for point in samples
        ]

    def fit_hills(self, bottom: Value | None = None, top: Value | None = None) -> list[Hill]:
        """Fit the Hill equation to each measure, against the quantity that was varied first."""
        (dosed, *others), table = self.varied, self.table
        groups = list(table.groupby(others)) if others else [((), table)]
        self.hills = [
            fit_hill(
                rows[dosed],
                rows[name],
                unit=self._columns.units[dosed],
                dosed=dosed,
                label=", ".join([name, *(f"{n} = {v:g}" for n, v in zip(others, at, strict=True))]),
                bottom=held[0],
                top=held[1],
            )
            for name in self.measured
            if table[name].dtype.kind in "fi" and not self.failure
            for held in [read_levels(bottom, top, self._columns.units[name])]
            for at, rows in groups
        ]
        return self.hills
