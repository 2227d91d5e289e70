"""Any table with a series in each column: CSV, and those of ImageJ, Prism and plate readers."""

import re
from dataclasses import replace
from functools import partial

import numpy as np

from p2xsim.base import units
from p2xsim.base.errors import InputError, listed, unknown
from p2xsim.recordings import text_cells
from p2xsim.recordings.contents import Contents, Options, Samples, Series
from p2xsim.recordings.formats.long_table import long_series
from p2xsim.recordings.headings import Heading, is_well
from p2xsim.recordings.rows import Rows
from p2xsim.recordings.shape import Shape, find_shape
from p2xsim.recordings.text import Text

_IMAGEJ = re.compile(r"(Mean|Area|(Raw)?IntDen|StdDev|Min|Max|Median)(\d*|\(.*\))")
_HOUR_S, _DAY_S = 3600, 86400


def read(text: Text, options: Options) -> Contents:
    """One sweep, of every column of numbers."""
    shape = find_shape(text, options.decimal)
    if series := long_series(text, shape, options):
        takes = (*Contents.takes, "time_column")
        axis = next((i for i, h in enumerate(shape.headings) if h == series[0].axis), None)
        if axis is not None and shape.is_clock(axis):
            series = [on_clock(each, shape.cells(axis)[0], options) for each in series]
        return Contents("table, a row for each cell and time", [series], takes=takes)
    series = series_in(text, shape, options)
    titles = [
        n
        for n, line in text.head.items()
        if n < (shape.header_line or shape.first_line) and line.strip()
    ]
    skipped = [f"line {listed(titles)}: above the header"] if titles else []
    words = [
        i
        for i in range(shape.width)
        if shape.cells(i) and not (shape.has_numbers(i) or shape.is_clock(i))
    ]
    skipped += [f"column {shape.headings[i].typed or i + 1}: text" for i in words]
    name = "ImageJ results" if _is_imagej(shape) else "table"
    return Contents(name, [series], skipped, (*Contents.takes, "time_column"))


def series_in(
    text: Text, shape: Shape, options: Options, axes: list[int] | None = None
) -> list[Series]:
    """Each column of values, against the nearest axis to its left."""
    source = f"{text.name}, line {shape.header_line or shape.first_line}"
    numeric = [i for i in range(shape.width) if shape.has_numbers(i)]
    axes = _axes(shape, numeric, options, source) if axes is None else axes
    is_numbered = any(each.name for each in shape.headings) and not shape.headings[0].name
    values = [i for i in numeric if i not in axes and (i or not is_numbered or not numeric[1:])]
    rows = Rows(text, shape, sorted({*axes, *values}), options.skip_bad_rows)
    found, headings = [], _with_replicates(shape.headings, axes)
    is_plate = len(values) > 1 and all(
        is_well(headings[i].name) for i in values if not headings[i].is_bookkeeping
    )
    frames = {axis: _counts_frames(shape, axis) for axis in axes}
    for column in values:
        axis = max((each for each in axes if each < column), default=axes[0] if axes else None)
        # A table of doses may lack a replicate, and a plate a well.
        unit = "" if axis is None else options.x_unit or headings[axis].unit or ""
        read = partial(rows.samples, axis, column, is_plate or bool(units.factor(unit, "M")))
        series = Series(headings[column], column + 1, None, read, source)
        if axis is not None:
            series = replace(series, axis=headings[axis], counts_frames=frames[axis])
            if shape.is_clock(axis):
                series = on_clock(series, shape.cells(axis)[0], options)
        found.append(series)
    return found


def on_clock(series: Series, first: str, options: Options) -> Series:
    """A series whose axis reads like 0:00:02. A time of day counts from the first sample."""
    assert series.axis
    typed = series.axis.typed.lower()
    has_seconds = first.count(":") == 2 or bool(re.search(r"\bm\w*:s", typed))
    if not has_seconds and re.search(r"\bh\w*:m\w*\b(?!:)", typed):
        return replace(series, axis=replace(series.axis, unit="min"))
    if not has_seconds and not (options.time_unit or options.x_unit):
        raise InputError(
            f"{series.source}: {first} could be minutes and seconds, or hours and minutes. "
            "Give the unit of its last part with --time-unit s or --time-unit min"
        )

    def elapsed() -> Samples:
        samples = series.read()
        assert samples.x is not None
        time = np.unwrap(samples.x, period=_DAY_S)  # across midnight
        gaps = [((at - time[0]) % _DAY_S, reason) for at, reason in samples.gaps]
        return replace(samples, x=time - time[0], gaps=gaps)

    is_time_of_day = first.count(":") == 2 and text_cells.clock(first) >= _HOUR_S
    return replace(
        series,
        axis=replace(series.axis, unit="s"),
        has_fixed_axis=has_seconds,
        read=elapsed if is_time_of_day else series.read,
        remark=f"times count from the first sample, at {first}" if is_time_of_day else "",
    )


def _axes(shape: Shape, numeric: list[int], options: Options, source: str) -> list[int]:
    headings = shape.headings
    if options.time_column is not None:
        return [_named(headings, options.time_column, source)]
    clocks = [i for i in range(shape.width) if shape.is_clock(i)]
    timed = [i for i in numeric if units.factor(headings[i].unit or "", "s")]
    called = [i for i in numeric if headings[i].is_time or headings[i].name.upper() == "X"]
    if _is_imagej(shape):  # there, X is where a region lies
        called = [i for i in called if headings[i].is_time]
    likely = [i for i in timed if i in called] or called or timed or clocks[:1]
    if likely[1:] and (not called or likely[1] == likely[0] + 1):
        raise InputError(
            f"{source}: {len(likely)} columns could hold the time "
            f"({listed(headings[i].name for i in likely)}). Pick one with --time-column NAME "
            "or NUMBER"
        )
    if likely or len(numeric) < 2:
        return likely
    first, second = numeric[:2]
    if all(is_well(headings[i].name) for i in numeric) and first:  # the times are not numbers
        return []
    if options.interval is not None:
        return [first] if _counts_frames(shape, first) else []
    # pandas and R write their row numbers under an empty heading.
    if len(numeric) > 2 and not headings[first].name and _is_axis_after_numbers(shape, second):
        first = second
    repeats = [
        i
        for i in numeric
        if i > first + 1 and headings[first].name and headings[i] == headings[first]
    ]
    return [first, *repeats]


def _named(headings: list[Heading], choice: str | int, source: str) -> int:
    matches = [i for i, heading in enumerate(headings) if heading.is_called(choice)]
    if not matches and str(choice).isdecimal() and 1 <= int(choice) <= len(headings):
        return int(choice) - 1
    if not matches:
        known = [each.name or str(i + 1) for i, each in enumerate(headings)]
        raise InputError(f"{source}: {unknown('column', str(choice), known)}")
    if matches[1:]:
        raise InputError(
            f"{source}: several columns are called {choice}. Give --time-column a number"
        )
    return matches[0]


def _numbers(shape: Shape, column: int) -> np.ndarray:
    return np.array([text_cells.number(cell, shape.decimal) for cell in shape.cells(column)])


def _counts_frames(shape: Shape, column: int) -> bool:
    heading, numbers = shape.headings[column], _numbers(shape, column)
    return not heading.unit and (
        heading.is_count or bool((np.diff(numbers) == 1).all() and numbers[0] % 1 == 0)
    )


def _is_axis_after_numbers(shape: Shape, column: int) -> bool:
    heading = shape.headings[column]
    if not heading.name or text_cells.NUMERIC.match(heading.name) or _is_imagej(shape):
        return False
    rises = bool((np.diff(_numbers(shape, column)) > 0).all())
    is_dose = bool(units.factor(heading.unit or "", "uM"))
    return (rises or is_dose) and all(cell.isdecimal() for cell in shape.cells(0))


def _is_imagej(shape: Shape) -> bool:
    first = shape.headings[0]
    return (not first.name or first.is_count) and any(
        _IMAGEJ.fullmatch(h.typed) for h in shape.headings
    )


def _with_replicates(headings: list[Heading], axes: list[int]) -> list[Heading]:
    """A column with no heading is a further replicate of the one to its left."""
    named, group, count = [], Heading(), 1
    for column, heading in enumerate(headings):
        if heading.name or column in axes:
            group, count = Heading() if column in axes else heading, 1
        elif group.name:
            count += 1
            heading = Heading(f"{group.name} {count}", group.unit)
        named.append(heading)
    return named
