"""Sensitivities against time, and ranked indices."""

import numpy as np
from matplotlib.figure import Figure

from p2xsim.plots import palette, style
from p2xsim.plots.stimulus import shade
from p2xsim.sensitivities.sensitivity import Sensitivity

_MOST_BARS = 40


def draw_sensitivity(found: Sensitivity) -> Figure:
    """Traces for the local method, and bars with 95 % intervals for the others."""
    return _draw_indices(found) if found.traces is None else _draw_traces(found)


def _draw_traces(found: Sensitivity) -> Figure:
    assert found.traces is not None
    groups = list(found.traces.groupby("perturbation"))
    figure, all_axes = style.panels(len(groups), 1, 7.5, 2.7)
    ranked = list(found.table["parameter"])
    named = len(palette.COLOURS) - 1
    for axes, (size, rows) in zip(all_axes, groups, strict=True):
        for rank, name in enumerate(ranked):
            if rank < named:
                axes.plot(rows["time"], rows[name], color=palette.COLOURS[rank], label=name)
            else:
                rest = f"{len(ranked) - named} others" if rank == named else None
                axes.plot(rows["time"], rows[name], color="#bbbbbb", lw=0.7, zorder=1, label=rest)
        end = rows["time"].max()
        shade(axes, found.protocol, end)
        axes.set_title(f"Each parameter raised by {100 * size:g} %", loc="left")
        axes.set(
            xlim=(0, end), xlabel="Time (s)", ylabel=f"∂ ln {style.label(found.observed)} / ∂ ln p"
        )
    figure.legend(*all_axes[0].get_legend_handles_labels(), loc="outside right upper")
    return figure


def _draw_indices(found: Sensitivity) -> Figure:
    table = found.table.head(_MOST_BARS)
    figure, (axes,) = style.panels(1, 1, 6.5, 0.9 + 0.26 * len(table))
    series = {"ST": "total", "S1": "first order"} if found.method == "sobol" else {"mu_star": "μ*"}
    height = 0.8 / len(series)
    for position, (column, name) in enumerate(series.items()):
        rows = np.arange(len(table)) + (position - (len(series) - 1) / 2) * height
        whiskers = {
            "xerr": table[f"{column}_conf"],
            "error_kw": {"lw": 0.8, "ecolor": palette.GREY},
        }
        axes.barh(rows, table[column], height, label=name, **whiskers)
    axes.set_yticks(range(len(table)), table["parameter"])
    axes.set_ylim(len(table) - 0.4, -0.6)
    what = "Sobol index" if found.method == "sobol" else "Mean absolute elementary effect"
    axes.set_xlabel(f"{what}, with 95 % interval")
    axes.set_title(f"{found.observed}, from {found.simulations:,} runs", loc="left")
    axes.legend(loc="lower right")
    return figure
