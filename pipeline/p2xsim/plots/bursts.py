"""A voltage trace with its bursts and peaks marked."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from p2xsim.measures.bursts import Bursts
from p2xsim.plots import palette, style


def draw_bursts(found: Bursts) -> Figure:
    """The whole trace, and under it one whole burst."""
    columns, time = found.burst_columns, found.trace.time
    whole = (~columns["cut"]).nonzero()[0]
    figure, axes = style.panels(2 if whole.size else 1, 1, 7.5, 2.5)
    _draw(axes[0], found, time[0], time[-1])
    count = f": {whole.size} whole bursts" if whole.size else ""
    axes[0].set_title(f"{found.state.capitalize()}{count}", loc="left")
    axes[0].legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=4, borderaxespad=0)
    if whole.size:
        middle = whole[whole.size // 2]
        start, end = columns["start"][middle], columns["end"][middle]
        _draw(axes[1], found, start - 0.3 * (end - start), end + 0.3 * (end - start))
        axes[1].set_title(f"Burst {middle + 1}: {columns['peaks'][middle]} peaks", loc="left")
    return figure


def _draw(axes: Axes, found: Bursts, start: float, end: float) -> None:
    time, bursts, peaks = found.trace.time, found.burst_columns, found.peak_columns
    shown = slice(max(time.searchsorted(start) - 1, 0), time.searchsorted(end) + 1)
    axes.plot(*style.thinned(time[shown], found.trace.values[shown]), linewidth=0.6)
    axes.plot(peaks["time"], peaks["peak_amplitude"], ".", ms=2.5, color=palette.RED, label="peak")
    threshold = found.criteria.numbers()[0]
    axes.axhline(threshold, color=palette.GREY, linewidth=0.7, linestyle="--", label="threshold")
    for is_cut, colour, name in (
        (False, palette.AMBER, "burst"),
        (True, palette.GREY, "cut burst"),
    ):
        chosen = bursts["cut"] == is_cut
        if spans := list(zip(bursts["start"][chosen], bursts["duration"][chosen], strict=True)):
            where = axes.get_xaxis_transform()
            axes.broken_barh(
                spans, (0, 1), transform=where, color=colour, alpha=0.2, lw=0, label=name
            )
    axes.set(xlim=(start, end), xlabel="Time (s)", ylabel="Voltage (mV)")
