"""A table with a row for each cell and time, as imaging programs and R write."""

import io
import itertools
import re
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from p2xsim import units
from p2xsim.errors import InputError, note
from p2xsim.recordings import cells
from p2xsim.recordings.contents import Options, Samples, Series
from p2xsim.recordings.headings import Heading
from p2xsim.recordings.layout import Layout
from p2xsim.recordings.recording import Array
from p2xsim.recordings.text import Text

_NAMES_CELLS = re.compile(
    r"(?:.*[\W_])?(roi|cell|well|region|track|object|particle|neuron|sample|label|name|id|channel"
    r"|wavelength|dish|coverslip|field|plate|animal|mouse)s?[\W_]*(id|no|nr|number|name|index)?\W*",
    re.IGNORECASE,
)
_FRAME = re.compile("frame|slice", re.IGNORECASE)
_MOST_KEYS = 3


def long_series(text: Text, layout: Layout, options: Options) -> list[Series] | None:
    """A series for each cell and column of values, if some columns tell cells apart."""
    axis = _axis(layout, options)
    keys = [each for each in _possible_keys(layout) if each != axis]
    # With --sweep, cells that stand one below the other go by their number.
    if axis is None or not keys or options.sweep or not _may_repeat(layout, axis, keys):
        return None
    table = _table(text, layout)
    time = _numbers(table[axis], layout, axis)
    is_timed = np.isfinite(time)
    if not (key := _key(table[is_timed], time[is_timed], keys)):
        return None
    _check(table[axis][~is_timed], text, options)
    table, time = table[is_timed], time[is_timed]
    counts_frames = layout.headings[axis].is_count
    time = time - time.min() if counts_frames else time  # a cell may appear after the first frame
    rows_of = _rows_of_each_cell(table, key)
    columns = _columns_of_values(layout, {axis, *keys}, options)
    found: list[Series] = []
    for column in columns:
        heading, texts = layout.headings[column], table[column]
        values = _numbers(texts, layout, column)
        lacking = texts[~np.isfinite(values)]
        _check(
            lacking[np.array([not cells.gap_in(x, may_be_blank=True) for x in lacking], bool)],
            text,
            options,
        )
        for cell, rows in rows_of.items():
            name = f"{cell} {heading.name}" if columns[1:] else cell
            typed = str(options.column) if heading.is_called(options.column) else name
            series = Series(
                Heading(name, heading.unit, typed),
                len(found) + 2,
                None if counts_frames else layout.headings[axis],
                partial(_samples, time, values, texts, rows),
                f"{text.name}, line {layout.header_line or layout.first_line}",
                is_one_of_many=True,
            )
            found.append(series)
    return found


def _rows_of_each_cell(table: Any, key: tuple[int, ...]) -> dict[str, Any]:
    first, *others = (table[column].str.strip().str.removesuffix(".0") for column in key)
    names = first.str.cat(others, sep=" ") if others else first
    rows = names.groupby(names).indices
    return {name: rows[name] for name in names.unique()}


def _columns_of_values(layout: Layout, taken: set[int], options: Options) -> list[int]:
    """The one that --column names, or else all. R numbers its rows under no heading."""
    columns = [
        i
        for i, heading in enumerate(layout.headings)
        if i not in taken and layout.has_numbers(i) and heading.name and not heading.is_bookkeeping
    ]
    return [i for i in columns if layout.headings[i].is_called(options.column)] or columns


def _axis(layout: Layout, options: Options) -> int | None:
    """The one column of times, or else of frames."""
    headings, named = list(enumerate(layout.headings)), options.time_column
    if named is not None:
        found = [i for i, each in headings if each.is_called(named) or str(i + 1) == str(named)]
    else:
        found = [i for i, each in headings if each.is_time or units.factor(each.unit or "", "s")]
        frames = (i for i, each in headings if each.is_count and _FRAME.match(each.name))
        found = found or list(frames)[:1]
    return found[0] if len(found) == 1 else None


def _possible_keys(layout: Layout) -> list[int]:
    """Columns of text, and of whole numbers under a name such as ROI."""
    found = []
    for column, heading in enumerate(layout.headings):
        filled, is_named = layout.cells(column), bool(_NAMES_CELLS.fullmatch(heading.name))
        is_text = not (layout.has_numbers(column) or layout.is_clock(column))
        is_whole = is_named and all(re.fullmatch(r"\d+(\.0)?", each) for each in filled)
        if filled and heading.name and not heading.unit and (is_text or is_whole):
            found.append((not is_named, column))
    return [column for _, column in sorted(found)]


def _may_repeat(layout: Layout, axis: int, keys: list[int]) -> bool:
    """Whether a time stands twice in the first rows, or they are all of one named cell."""
    times = layout.cells(axis)
    is_one_cell = len(set(layout.cells(keys[0]))) == 1 and _NAMES_CELLS.fullmatch(
        layout.headings[keys[0]].name
    )
    rises = np.diff([cells.rough_time(each) for each in times]) > 0
    return bool(is_one_cell or not rises.all())


def _table(text: Text, layout: Layout) -> Any:
    """Every cell as text, with each row's line for its index."""
    import pandas as pd

    try:
        table = pd.read_csv(
            io.StringIO("".join(text.from_line(layout.first_line).blocks())),
            sep=r"\s+" if layout.delimiter == " " else layout.delimiter,
            names=range(layout.width),
            usecols=range(layout.width),
            dtype=str,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
        )
    except ValueError as error:
        raise InputError(f"{text.name}: its rows differ in length ({error})") from error
    table.index += layout.first_line
    is_remark = table[0].str.match(r"\s*(#\s|%|//)")
    is_header = (table[0] == layout.headings[0].typed) & (table[0] != "")
    return table[(table != "").any(axis=1) & ~is_remark & ~is_header]


def _numbers(texts: Any, layout: Layout, column: int) -> Array:
    if layout.is_clock(column):
        return np.array([cells.clock(each.strip()) for each in texts])
    if layout.decimal == ".":
        with suppress(ValueError):
            return texts.to_numpy(object).astype(float)
    return np.array([cells.number(each.strip(), layout.decimal) for each in texts])


def _key(table: Any, time: Array, keys: list[int]) -> tuple[int, ...] | None:
    """The fewest columns within whose values no time stands twice."""
    if (np.diff(time) > 0).all():
        return None
    for count in range(1, _MOST_KEYS + 1):
        for key in itertools.combinations(keys[:6], count):
            named = table[list(key)]
            is_several = 1 < len(named.drop_duplicates()) <= len(table) / 2
            if is_several and not named.assign(time=time).duplicated().any():
                return key
    return None


def _check(faulty: Any, text: Text, options: Options) -> None:
    if faulty.empty:
        return
    fault = f"{text.name}, line {faulty.index[0]}: {faulty.iloc[0][:40]!r} is not a number"
    if not options.skip_bad_rows:
        raise InputError(f"{fault}. Mend it, or leave such rows out with --skip-bad-rows")
    note(f"{fault}; left out {len(faulty)} such rows")


def _samples(time: Array, values: Array, texts: Any, rows: Any) -> Samples:
    rows = rows[np.argsort(time[rows], kind="stable")]
    is_good = np.isfinite(values[rows])
    gaps = [(float(time[i]), cells.gap_in(texts.iloc[i]) or cells.MISSING) for i in rows[~is_good]]
    return Samples(time[rows[is_good]], values[rows[is_good]], gaps=gaps)
