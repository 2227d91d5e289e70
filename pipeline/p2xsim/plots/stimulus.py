"""The stimulus in a figure: shading behind a trace, and a named row for each input above it."""

from collections.abc import Mapping
from typing import Any, cast

from matplotlib.axes import Axes
from matplotlib.transforms import ScaledTranslation, blended_transform_factory

from p2xsim.plots import palette, style
from p2xsim.protocols.protocol import UNSTATED, Bolus, Constant, Part, Protocol, Steps, when_on

_MOST_MARKS = 2000
_COLOURS = (palette.AMBER, palette.GREEN, palette.PINK)
ROW_INCHES = 0.19


def shade(axes: Axes, protocol: Protocol, end: float, per_second: float = 1.0) -> None:
    """Shade the times when an input is commanded to be on."""
    for part in protocol.parts[:_MOST_MARKS]:
        colour = _COLOURS[protocol.inputs.index(part.input) % len(_COLOURS)]
        if isinstance(part, Bolus):
            axes.axvline(part.at * per_second, color=colour, linewidth=1, linestyle=":")
        elif not isinstance(part, Constant):
            where = axes.get_xaxis_transform()
            spans = _spans(part, end, per_second)
            axes.broken_barh(
                spans, (0, 1), alpha=0.13, lw=0, zorder=0, transform=where, color=colour
            )


def stimulus_rows(protocol: Protocol, prefix: str = "") -> dict[str, list[Part]]:
    """The parts of each input, under its name, level and unit."""
    rows = {}
    for name in protocol.inputs:
        parts = [part for part in protocol.parts[:_MOST_MARKS] if part.input == name]
        timed: list[Part] = [part for part in parts if not isinstance(part, Constant)]
        if parts:
            rows[f"{prefix}{name} {_levels(timed or parts)}"] = timed or parts
    return rows


def draw_rows(below: Axes, rows: Mapping[str, list[Part]], end: float, per_second: float) -> float:
    """Put a bar for each input above a panel, and return their height in points."""
    if not rows:
        return 0
    inches = below.figure.dpi_scale_trans + ScaledTranslation(0, 1, cast(Any, below.transAxes))
    across = blended_transform_factory(below.transAxes, inches)
    axes = below.inset_axes((0, 0.03, 1, ROW_INCHES * len(rows)), transform=across)
    for row, parts in enumerate(rows.values()):
        spans = [span for part in parts for span in _spans(part, end, per_second)]
        axes.broken_barh(  # the outline keeps a very short pulse visible
            spans, (row - 0.2, 0.4), linewidth=0.8, color=_COLOURS[row % len(_COLOURS)]
        )
    axes.set_yticks(
        range(len(rows)), [style.literal(palette.unit_text(name)) for name in rows], fontsize=8
    )
    axes.set(ylim=(len(rows) - 0.5, -0.5), xlim=below.get_xlim())
    axes.tick_params(length=0, labelbottom=False)
    axes.spines[:].set_visible(False)
    return 72 * ROW_INCHES * len(rows)


def _levels(parts: list[Part]) -> str:
    levels = [
        level
        for part in parts
        for level in (
            part.levels
            if isinstance(part, Steps)
            else [part.amount if isinstance(part, Bolus) else part.level]
        )
    ]
    if len({each.unit for each in levels if each.number}) > 1:
        return ", ".join(list(dict.fromkeys(map(str, levels)))[:3])
    low, high = (find(each.number for each in levels) for find in (min, max))
    unit = next(
        (each.unit for each in levels if each.unit not in (None, UNSTATED, "dimensionless")), ""
    )
    return f"{low:g} {unit}".strip() if low == high else f"{low:g} to {high:g} {unit}".strip()


def _spans(part: Part, end: float, per_second: float) -> list[tuple[float, float]]:
    if isinstance(part, Constant | Bolus):
        shown = [(part.at, part.at)] if isinstance(part, Bolus) else [(0.0, end)]
    else:
        shown = [(start, min(stop, end)) for start, stop in when_on(part) if start < end]
    shown = [(shown[0][0], shown[-1][1])] if len(shown) > _MOST_MARKS else shown
    return [(start * per_second, (stop - start) * per_second) for start, stop in shown]
