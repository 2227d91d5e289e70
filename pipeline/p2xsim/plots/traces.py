"""Outputs against time, with the stimulus marked."""

import numpy as np
from matplotlib.figure import Figure

from p2xsim.base.arrays import extremes
from p2xsim.base.errors import note
from p2xsim.plots import style
from p2xsim.plots.stimulus import ROW_INCHES, draw_rows, shade, stimulus_rows
from p2xsim.simulation.result import Result

_MOST_PANELS = 24


def draw_result(result: Result) -> Figure:
    """A panel an output. The first is the widest, as it is the model's main one."""
    result, bands = result.resolved, result.bands
    outputs = [name for name in result.columns if not any(name in e for e in bands.values())]
    if len(names := outputs[:_MOST_PANELS]) < len(outputs):
        note(f"the plot shows the first {len(names)} outputs; choose others with --record")
    columns = 2 if len(names) > 4 else 1
    rows, inputs = 1 + -(-(len(names) - 1) // columns), stimulus_rows(result.protocol)
    heights = [2.3 if rows > 1 else 2.8] + [1.3] * (rows - 1)
    figure = style.new_figure(7, sum(heights) + 0.6 + ROW_INCHES * len(inputs))
    grid = figure.add_gridspec(rows, columns, height_ratios=heights)
    start, end = result.time[0] * (len(result.time) > 1), float(result.time[-1]) or 1.0
    per_second, time_unit = style.time_scale(end, result.units["time"])
    for position, name in enumerate(names):
        row, column = divmod(position - 1, columns)
        axes = figure.add_subplot(grid[row + 1, column] if position else grid[0, :])
        factor, unit = style.readable(result[name], result.units[name])
        time, values = style.thinned(result.time, result[name])
        is_spiky = np.abs(np.diff(values)).sum() > 20 * np.ptp(values)
        axes.plot(time * per_second, values * factor, linewidth=0.6 if is_spiky else 1.4)
        if name in bands:
            kept = np.union1d(*(extremes(np.nan_to_num(result[e]), 2000) for e in bands[name]))
            lower, upper = (factor * result[each][kept] for each in bands[name])
            axes.fill_between(
                result.time[kept] * per_second,
                lower,
                upper,
                alpha=0.3,
                linewidth=0,
                label="95 % band",
            )
            if not position:
                axes.legend()
        axes.set(xlim=(start * per_second, end * per_second), ylabel=style.label(name, unit))
        if position >= len(names) - columns or (columns > 1 and position == 0):
            axes.set_xlabel(style.label("time", time_unit))
        shade(axes, result.protocol, end, per_second)
    figure.align_ylabels()
    above = draw_rows(figure.axes[0], inputs, end, per_second)
    figure.axes[0].set_title(style.caption(result.conditions), loc="left", y=1, pad=above + 8)
    return figure
