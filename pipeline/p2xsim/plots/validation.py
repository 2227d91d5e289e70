"""A validation case: the published points over the model."""

from matplotlib.figure import Figure

from p2xsim.plots import palette, style
from p2xsim.validation.check import Outcome

_MOST_RINGS = 500


def draw_outcome(outcome: Outcome) -> Figure:
    """A plot for each quantity that a case compares."""
    panels = outcome.panels
    model = "p2xsim, fitted" if outcome.case.is_fitted else "p2xsim"
    width, height = (5.2, 2.4) if len(panels) == 1 else (2.9, 1.8)
    figure, all_axes = style.panels(len(panels), 3, width, height)
    for axes, panel in zip(all_axes, panels, strict=True):
        axes.plot(*style.thinned(panel.x, panel.y), linewidth=0.9, label=model)
        if panel.points_x.size > _MOST_RINGS:
            dots = style.thinned(panel.points_x, panel.points_y)
            axes.plot(*dots, ".", color=palette.RED, ms=1, label=panel.points_label)
        elif panel.points_x.size:
            size = 5 if len(panel.points_x) < 20 else 3
            line = "o-" if panel.points_joined else "o"
            axes.plot(
                panel.points_x,
                panel.points_y,
                line,
                color=palette.RED,
                ms=size,
                mfc="none",
                label=panel.points_label,
            )
        if len(panels) == 1:  # so that a small error looks small
            axes.axhline(0, color="#cccccc", linewidth=0.6, zorder=0)
        axes.set(xlabel=_plain(panel.x_label), ylabel=_plain(panel.label))
    figure.legend(*all_axes[0].get_legend_handles_labels(), loc="outside upper right", ncols=2)
    return figure


def _plain(text: str) -> str:
    return style.literal(text.replace("(uM)", "(µM)"))
