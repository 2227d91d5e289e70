"""A table with a row for each cell and time, as imaging programs and R write."""

import io
import itertools
import re
from collections.abc import Iterator
from dataclasses import replace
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
_MOST_KEYS = 3


def long_series(text: Text, layout: Layout, options: Options) -> list[Series] | None:
    """A series for each cell and column of values, if some columns tell cells apart."""
    axis, keys = _axis(layout, options), _possible_keys(layout)
    keys = [each for each in keys if each != axis]
    if axis is None or not keys or options.sweep or not _may_repeat(layout, axis, keys):
        return None
    table = _table(text, layout)
    time = _numbers(table[axis], layout, axis)
    is_timed = np.isfinite(time)
    key = _key(table[is_timed], time[is_timed], keys)
    if key is None:
        return None
    source = f"{text.name}, line {layout.header_line or layout.first_line}"
    _check(table[axis], ~is_timed, text, layout, options)
    is_numbered = not layout.headings[0].name
    values = [
        i
        for i in range(is_numbered, layout.width)
        if layout.has_numbers(i)
        and i not in (axis, *keys)
        and not layout.headings[i].is_bookkeeping
    ]
    values = [i for i in values if layout.headings[i].is_called(options.column)] or values
    names = (
        table[key[0]].str.cat([table[i] for i in key[1:]], sep=" ") if key[1:] else table[key[0]]
    )
    counts_frames = layout.headings[axis].is_count
    time -= time[is_timed].min() * counts_frames  # a cell may appear after the first frame
    found: list[Series] = []
    for column in values:
        heading, y = layout.headings[column], _numbers(table[column], layout, column)
        texts = table[column].to_numpy()
        is_bad = np.zeros(len(y), bool)
        is_bad[~np.isfinite(y)] = [
            not cells.gap_in(e, may_be_blank=True) for e in texts[~np.isfinite(y)]
        ]
        _check(table[column], is_bad & is_timed, text, layout, options)
        for name, rows in _groups(names[is_timed]):
            rows = np.flatnonzero(is_timed)[rows]
            label = f"{name} {heading.name}" if values[1:] else name
            series = Series(
                Heading(
                    label,
                    heading.unit,
                    str(options.column) if heading.is_called(options.column) else label,
                ),
                len(found) + 2,
                None if counts_frames else layout.headings[axis],
                partial(_samples, time, y, texts, rows),
                source,
                is_one_of_many=True,
            )
            found.append(series)
    return [replace(each, counts_frames=counts_frames) for each in found]


def _groups(names: Any) -> Iterator[tuple[str, Any]]:
    places = names.reset_index(drop=True)
    indices = places.groupby(places, sort=False).indices
    return ((name, indices[name]) for name in places.unique())


def _axis(layout: Layout, options: Options) -> int | None:
    headings = list(enumerate(layout.headings))
    if options.time_column is not None:
        return next(
            (
                i
                for i, h in headings
                if h.is_called(options.time_column) or str(i + 1) == str(options.time_column)
            ),
            None,
        )
    timed = [i for i, each in headings if each.is_time or units.factor(each.unit or "", "s")]
    frames = [
        i for i, each in headings if re.match("frame|slice", each.name, re.I) and each.is_count
    ]
    return next(iter(timed if len(timed) == 1 else frames if not timed else ()), None)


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
    is_filled = (table != "").any(axis=1) & ~table[0].str.match(r"\s*(#\s|%|//)")
    return table[is_filled & (table[0] != layout.headings[0].typed) | is_filled & (table[0] == "")]


def _numbers(texts: Any, layout: Layout, column: int) -> Array:
    if layout.is_clock(column):
        return texts.str.strip().map(cells.clock).to_numpy(float, copy=True)
    try:
        return (
            texts if layout.decimal == "." else texts.map(lambda x: cells.number(x, ","))
        ).to_numpy(float, copy=True)
    except ValueError:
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


def _check(texts: Any, is_bad: Any, text: Text, layout: Layout, options: Options) -> None:
    if not is_bad.any():
        return
    line = texts.index[is_bad][0]
    fault = f"{text.name}, line {line}: {texts[line][:40]!r} is not a number"
    if not options.skip_bad_rows:
        raise InputError(f"{fault}. Mend it, or leave such rows out with --skip-bad-rows")
    note(f"{fault}; left out {is_bad.sum()} such rows")


def _samples(time: Array, values: Array, texts: Any, rows: Any) -> Samples:
    rows = rows[np.argsort(time[rows], kind="stable")]
    is_good = np.isfinite(values[rows])
    gaps = [(float(time[i]), cells.gap_in(texts[i]) or cells.MISSING) for i in rows[~is_good]]
    return Samples(time[rows[is_good]], values[rows[is_good]], gaps=gaps)
