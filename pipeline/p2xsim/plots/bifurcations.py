"""A bifurcation diagram, with any burst drawn over it."""

import numpy as np
from matplotlib.figure import Figure

from p2xsim.dynamics.bifurcation import Bifurcation
from p2xsim.plots import palette, style

_MARKS = {"fold": ("s", palette.GREEN, "fold"), "hopf": ("o", palette.RED, "Hopf point")}


def draw_bifurcation(found: Bifurcation) -> Figure:
    """Stable states as a solid line, and unstable ones as a dashed one."""
    figure, (axes,) = style.panels(1, 1, 7.5, 3.9)
    x, y, units = found.varied, found.observed, found.table.attrs["units"]
    for _, rows in found.table.groupby("branch"):
        stable = rows["stable"].to_numpy()
        beside_stable = stable | np.append(stable[1:], False) | np.append(False, stable[:-1])
        for shown, dashes, label in ((beside_stable, "-", "stable"), (~stable, "--", "unstable")):
            if shown.any():
                axes.plot(
                    rows[x],
                    rows[y].where(shown),
                    dashes,
                    color="black",
                    linewidth=1.7 if label == "stable" else 1,
                    label=f"{label} steady state",
                )
    for name in ("min", "max") if len(found.oscillations) else ():
        axes.plot(
            found.oscillations[x],
            found.oscillations[name],
            ".",
            color=palette.BLUE,
            label="extremes of oscillation,\nsimulated",
        )
    for kind, rows in found.points.groupby("kind"):
        marker, colour, label = _MARKS[str(kind)]
        axes.plot(rows[x], rows[y], marker, color=colour, ms=6, zorder=4, label=label)
    if found.trajectory is not None:
        path = found.trajectory
        axes.plot(
            path[x],
            path[y],
            color=palette.AMBER,
            linewidth=0.5,
            zorder=1,
            label="full model, simulated",
        )
    if style.is_logarithmic(found.table[x].to_numpy()):
        axes.set_xscale("log")
    handles, labels = axes.get_legend_handles_labels()
    unique = dict(zip(labels, handles, strict=True))
    figure.legend(unique.values(), unique.keys(), loc="outside right upper")
    axes.set(xlabel=style.label(x, units[x]), ylabel=style.label(y, units[y]))
    axes.set_title(style.caption("; ".join([found.model, *found.lost]), 70), loc="left")
    return figure
