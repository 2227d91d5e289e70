"""An experiment as a paper shows it: means over cells with their standard errors."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from p2xsim.assays.entries import Entry
from p2xsim.assays.measurements import Details, Measurements
from p2xsim.assays.summaries import conditions
from p2xsim.plots import palette, style
from p2xsim.plots.responses import draw_curve, draw_family, label_curves

_MOST_GROUP_PANELS, _MOST_TIMES, _MOST_CELL_LINES = 6, 3000, 60


def draw_measurements(found: Measurements) -> Figure:
    """The traces, and then each measure. Many cells' Hill curves stand alone."""
    details = found.details
    assert details
    rows = details.rows
    has_replicates = (
        rows.groupby(conditions(rows) or "kept")["cell_key"].nunique().max() > 1
        or "group" in rows
        or "responds" in rows
    )
    if not details.entries or (found.hills and has_replicates):
        parts = []
    elif has_replicates and "group" in rows and conditions(rows)[1:]:
        parts = [part for _, part in rows.groupby("group", sort=False)][:_MOST_GROUP_PANELS]
    else:
        parts = [rows]
    count = len(parts) + len(found.measured)
    size = (5, 3.6) if count == 1 else (4.3, 3)
    figure, all_axes = style.panels(count, 2 if count in (2, 4) else 3, *size)
    for axes, part in zip(all_axes, parts, strict=False):
        if has_replicates:
            _mean_traces(axes, part, details)
            if axes is not all_axes[0]:
                axes.sharey(all_axes[0])
                axes.autoscale(axis="y")
        else:
            _each_trace(axes, found, details)
    for axes, name in zip(all_axes[len(parts) :], found.measured, strict=True):
        _measure(axes, found, details, name)
    return figure


def _each_trace(axes: Axes, found: Measurements, details: Details) -> None:
    rows, units = details.rows, details.rows.attrs["units"]
    against = "dose" if "dose" in rows and len(rows) == len(found.recordings) else "sweep"
    firsts = ~pd.Series([id(each.source) for each in details.entries]).duplicated()
    is_drawn = firsts.to_numpy() & [bool(each.source.recording.x.size) for each in details.entries]
    labels = [f"{value:g}" for value in rows[against][is_drawn]]
    draw_family(
        axes, found.recordings, labels, style.label(against, units.get(against)), found.protocol
    )
    if details.signal:
        axes.set_ylabel(style.literal(details.signal))
    if not labels[1:]:
        axes.get_legend().remove()  # type: ignore[union-attr]


def _colours(count: int) -> Sequence[Any]:
    return palette.COLOURS if count <= len(palette.COLOURS) else style.graded(count)


def _mean_traces(axes: Axes, rows: pd.DataFrame, details: Details) -> None:
    """Each condition's mean distance from the baseline, with the onsets together."""
    by = conditions(rows)[-1:]
    parts = list(rows.groupby(by[0], sort=by != ["group"], dropna=False)) if by else [("", rows)]
    colours = style.graded(len(parts)) if by and by != ["group"] else _colours(len(parts))
    if not by and "responds" in rows and not rows["kept"].all():
        parts = [("responders", rows), ("others", rows.assign(kept=~rows["kept"]))]
        colours = (palette.BLUE, "#999999")
    sound = [
        i for i in rows.index if details.entries[i].trace and not details.entries[i].is_spoilt()
    ]
    traced = [details.entries[i] for i in sound]
    onsets = {_onset(each) for each in traced}
    shift = onsets.pop() if len(onsets) == 1 else 0.0
    per_second, time_unit = style.time_scale(
        max((_change(e)[0][-1] for e in traced), default=1) + shift
    )
    for (value, part), colour in zip(parts, colours, strict=False):
        part = part[part["kept"] & part.index.isin(sound)]
        if part.empty:
            continue
        time, cells = _aligned([details.entries[i] for i in part.index], part["cell_key"])
        mean, error, time = cells.mean(), cells.sem().fillna(0), (time + shift) * per_second
        text = value if isinstance(value, str) else "none" if np.isnan(value) else f"{value:g}"
        axes.plot(
            time,
            mean,
            color=colour,
            lw=1,
            label=style.literal(f"{text} (n = {len(cells)})".strip()),
        )
        axes.fill_between(time, mean - error, mean + error, color=colour, alpha=0.25, lw=0)
    if traced and (trace := traced[0].trace):
        for start, end in trace.applications[:200]:
            span = np.array([start, min(end, trace.time[-1])]) - _onset(traced[0]) + shift
            axes.axvspan(*(span * per_second), color=palette.AMBER, alpha=0.13, lw=0, zorder=0)
    first = details.entries[0].source.recording
    is_shared = len({each.source.recording.name for each in traced}) == 1
    name = style.label(details.signal or (first.name if is_shared else "") or "signal", first.unit)
    axes.set_ylabel(name if name.startswith("Δ") else f"Δ {name}")
    axes.set_xlabel(
        style.label("time" if shift or not onsets else "Time from the onset", time_unit)
    )
    axes.margins(x=0)
    group = f"{rows['group'].iloc[0]}: " if "group" in rows and by != ["group"] else ""
    axes.set_title(style.literal(f"{group}mean ± SEM"), loc="left")
    if axes.get_legend_handles_labels()[1]:
        title = style.label(by[0], rows.attrs["units"].get(by[0])) if by else None
        style.side_legend(axes, title, handlelength=1)


def _onset(entry: Entry) -> float:
    assert entry.trace
    return entry.trace.applications[0][0] if entry.trace.applications else 0.0


def _change(entry: Entry) -> tuple[np.ndarray, np.ndarray]:
    """Against the time since the onset. One of several applications has a tenth more before it."""
    assert entry.trace
    recording, time = entry.source.recording, entry.trace.time
    shown = (recording.time >= time[0] - 0.1 * np.ptp(time)) & (recording.time <= time[-1])
    return recording.time[shown] - _onset(entry), recording.values[shown] - entry.trace.baseline


def _aligned(entries: list[Entry], cells: pd.Series) -> tuple[np.ndarray, pd.DataFrame]:
    """The times that all the traces have, and a row of values for each cell."""
    changes = [_change(each) for each in entries]
    start, end = max(t[0] for t, _ in changes), min(t[-1] for t, _ in changes)
    time = changes[0][0][(changes[0][0] >= start) & (changes[0][0] <= end)]
    time = time[:: -(-len(time) // _MOST_TIMES) or 1]
    values = pd.DataFrame([np.interp(time, *each) for each in changes])
    return time, values.groupby(cells.to_numpy()).mean()


def _measure(axes: Axes, found: Measurements, details: Details, name: str) -> None:
    rows, units = details.rows[details.rows["kept"]], details.rows.attrs["units"]
    summary = found.summary[found.summary["measure"] == name]
    label = f"{name} of {details.signal}" if details.signal else name
    axes.set_ylabel(
        style.label(f"relative {label}" if f"absolute_{name}" in rows else label, units[name])
    )
    against = next(iter(set(conditions(rows)) - {"group"}), None)
    if against is None and details.rows["cell_key"].nunique() == 1 and "group" not in rows:
        axes.plot(rows["sweep"], rows[name], "o-", ms=4)
        axes.set_xlabel("sweep")
        axes.locator_params(axis="x", integer=True, min_n_ticks=1)
        return
    groups = list(details.rows["group"].unique()) if "group" in rows else [""]
    curves = {curve.group: curve.hill for curve in details.curves if curve.measure == name}
    doses = details.rows[against].dropna().to_numpy() if against == "dose" else np.zeros(0)
    positive = np.unique(doses[doses > 0])
    is_log = bool(curves) or (positive.size > 1 and positive[-1] >= 10 * positive[0])
    zero = positive[0] / 10 if is_log else 0  # where a logarithmic axis shows no dose at all
    is_paired = "group" in rows and rows.groupby("cell_key")["group"].nunique().max() > 1
    for place, (group, colour) in enumerate(zip(groups, _colours(len(groups)), strict=False)):
        mine, means = (t[t["group"] == group] if "group" in t else t for t in (rows, summary))
        if against is None:
            cells = mine.groupby("cell_key")[name].mean()
            x, middles = (
                place + 0.36 * (not is_paired) * (np.arange(len(cells)) * 0.618 % 1 - 0.5),
                [place + 0.3],
            )
            axes.plot(x, cells, "o", ms=3, color=colour, alpha=0.4, mew=0)
        else:
            middles = means[against].replace(0, zero)
            if summary["n"].max() > 1:
                _cells_behind(axes, mine.assign(x=mine[against].replace(0, zero)), name, colour)
        look = "o" if curves or against is None else "o-"
        legend = style.literal(group) if against and not curves else None
        axes.errorbar(
            middles,
            means["mean"],
            means["sem"],
            fmt=look,
            ms=4,
            color=colour,
            capsize=2,
            lw=1,
            label=legend,
            zorder=3,
        )
        if group in curves:
            draw_curve(axes, curves[group], colour)
    if against is None:
        if is_paired:
            cells = rows.pivot_table(name, "group", "cell_key").reindex(groups)
            axes.plot(cells.to_numpy(), color="#bbbbbb", lw=0.5, zorder=1)
        axes.set_xticks(
            np.arange(len(groups)) + 0.1,
            map(style.literal, groups),
            rotation=30 * (len(groups) > 4),
        )
        axes.set_xlim(-0.6, len(groups) - 0.3)
        return
    axes.set_xlabel(style.label(against, units.get(against)))
    if curves:
        label_curves(axes)
    elif "group" in rows:
        axes.legend()
    if against == "application":
        axes.locator_params(axis="x", integer=True)
    if is_log:
        _dose_axis(axes, positive, zero if (doses == 0).any() else None)


def _cells_behind(axes: Axes, rows: pd.DataFrame, name: str, colour: Any) -> None:
    cells = rows.groupby(["cell_key", "x"], as_index=False)[name].mean()
    axes.plot(cells["x"], cells[name], "o", ms=2.5, color=colour, alpha=0.3, mew=0)
    if cells["cell_key"].nunique() <= min(_MOST_CELL_LINES, len(cells) - 1):
        for _, cell in cells.groupby("cell_key"):
            axes.plot(cell["x"], cell[name], lw=0.5, color=colour, alpha=0.25)


def _dose_axis(axes: Axes, doses: np.ndarray, zero: float | None) -> None:
    axes.set_xscale("log")
    if zero is not None:
        ticks = 10.0 ** np.arange(
            np.ceil(np.log10(doses[0] / 3)), np.floor(np.log10(doses[-1] * 1.5)) + 1
        )
        axes.set_xticks(
            [zero, *ticks], ["0", *(re.sub(r"e([-+])0", r"e\1", f"{t:g}") for t in ticks)]
        )
        axes.set_xticks(
            [t for t in axes.get_xticks(minor=True) if doses[0] / 2 < t < doses[-1] * 1.5],
            minor=True,
        )
