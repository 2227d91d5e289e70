"""A table with a row for each cell and time, as imaging programs and R write."""

import io
import re
import warnings
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from p2xsim import units
from p2xsim.errors import InputError, note
from p2xsim.recordings import cells
from p2xsim.recordings.contents import Options, Samples, Series
from p2xsim.recordings.headings import Heading
from p2xsim.recordings.layout import Layout
from p2xsim.recordings.recording import Array
from p2xsim.recordings.text import Text

_NAMES_CELLS = re.compile(
    r"(?:.*[\W_])?(roi|cell|well|region|track|object|particle|neuron|sample|id|channel"
    r"|wavelength|dish|coverslip|field|plate|animal|mouse)s?[\W_]*(id|no|nr|number|name|index)?\W*",
    re.IGNORECASE,
)
_LABELS = re.compile("label|name|group|condition|genotype|treatment", re.IGNORECASE)
_FRAME = re.compile("frame|slice", re.IGNORECASE)
Codes = NDArray[np.intp]


def long_series(text: Text, layout: Layout, options: Options) -> list[Series] | None:
    """A series for each cell and column of values, if some columns tell cells apart."""
    axis = _axis(layout, options)
    keys = [each for each in _possible_keys(layout) if each != axis]
    if axis is None or not _may_hold_several(layout, axis, keys):
        return None
    table = _table(text, layout, axis, keys)
    time = _numbers(table[axis], layout, axis)
    is_timed = np.isfinite(time)
    untimed = table[axis][~is_timed]
    table, time = (table, time) if untimed.empty else (table[is_timed], time[is_timed])
    key, codes = _key(table, time, layout, keys)
    # With --sweep, cells that stand one below the other go by their number.
    if not key or (options.sweep is not None and (np.diff(codes) >= 0).all()):
        return None
    _check(untimed, text, options)
    if layout.width in table:
        _check_width(table[layout.width], text, layout)
    counts_frames = layout.headings[axis].is_count
    time = time - time.min() if counts_frames else time  # a cell may appear after the first frame
    rows_of = _rows_of_each_cell(table, key, codes)
    columns = _columns_of_values(layout, {axis, *keys}, options)
    found: list[Series] = []
    for column in columns:
        heading, texts = layout.headings[column], table[column]
        values = _numbers(texts, layout, column)
        lacking = texts[~np.isfinite(values)].astype(str)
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


def _rows_of_each_cell(table: Any, key: list[int], codes: Codes) -> dict[str, Codes]:
    order = np.argsort(codes, kind="stable")
    cells_rows = np.split(order, np.cumsum(np.bincount(codes))[:-1])
    labels = table[key].iloc[[rows[0] for rows in cells_rows]].to_numpy(str)
    names = (" ".join(part.strip().removesuffix(".0") for part in each) for each in labels)
    return dict(zip(names, cells_rows, strict=True))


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


def _names_cells(layout: Layout, column: int) -> bool:
    return bool(_NAMES_CELLS.fullmatch(layout.headings[column].name))


def _possible_keys(layout: Layout) -> list[int]:
    """Columns of text, and of whole numbers under a name such as ROI."""
    found = []
    for column, heading in enumerate(layout.headings):
        is_text = not (layout.has_numbers(column) or layout.is_clock(column))
        if heading.name and (
            is_text or _names_cells(layout, column) or _LABELS.fullmatch(heading.name)
        ):
            filled = layout.cells(column)
            is_whole = all(re.fullmatch(r"\d+(\.0)?", each) for each in filled)
            is_label = is_whole and (not heading.unit or units.factor(heading.unit, "nm"))
            found += [column] if filled and (is_text or is_label) else []
    return found


def _may_hold_several(layout: Layout, axis: int, keys: list[int]) -> bool:
    """Whether the first rows give a reason to read the whole table for its cells."""
    if any(_names_cells(layout, each) or len(set(layout.cells(each))) > 1 for each in keys):
        return True
    return bool(keys) and not (np.diff([*map(cells.rough_time, layout.cells(axis))]) > 0).all()


def _table(text: Text, layout: Layout, axis: int, keys: list[int]) -> Any:
    """With each row's line for its index. Unless all rows are even, a spare column follows."""
    import pandas as pd

    content = b"".join(block.encode() for block in text.from_line(layout.first_line).blocks())
    spare = content.count(layout.delimiter.encode()) != content.count(b"\n") * (layout.width - 1)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)  # text among numbers is mended
            table = pd.read_csv(
                io.BytesIO(content.rstrip()),
                sep=r"\s+" if layout.delimiter == " " else layout.delimiter,
                names=range(layout.width + spare),
                index_col=False,
                dtype=dict.fromkeys((*keys, layout.width), "category"),
                decimal=layout.decimal if layout.decimal != layout.delimiter else ".",
                na_filter=False,
                skip_blank_lines=False,
                skipinitialspace=True,
            )
    except ValueError as error:
        raise InputError(
            f"{text.name}: its rows differ in length ({str(error).strip()})"
        ) from error
    table.index += layout.first_line
    if table[axis].dtype.kind in "if":
        return table
    first, heading = table[0].astype(str), layout.headings[0].typed
    is_text = first.str.match(r"\s*(#\s|%|//)") | ((first == heading) & bool(heading))
    return table[(table != "").any(axis=1) & ~is_text]


def _numbers(texts: Any, layout: Layout, column: int) -> Array:
    if texts.dtype.kind in "if":
        return texts.to_numpy(float)
    if layout.is_clock(column):
        return np.array([cells.clock(str(each).strip()) for each in texts])
    # pandas reads in chunks, so a column with any text has numbers too.
    return np.array(
        [cells.number(x.strip(), layout.decimal) if isinstance(x, str) else x for x in texts], float
    )


def _key(table: Any, time: Array, layout: Layout, keys: list[int]) -> tuple[list[int], Codes]:
    """The columns that tell cells apart, and each row's cell.

    One that is not named like a cell counts only if its values take turns as time goes on. So a
    group does, and the solution in the bath does not.
    """
    import pandas as pd

    key, codes = list[int](), np.zeros(len(time), np.intp)
    for column in sorted(keys, key=lambda each: not _names_cells(layout, each)):
        labels = table[column].cat.codes.to_numpy(np.intp)
        finer, names = pd.factorize(codes * (labels.max() + 1) + labels if key else labels)
        if not codes.max(initial=0) + 1 < len(names) <= len(time) / 2:
            continue
        if not _names_cells(layout, column):
            order = np.lexsort((time, codes))
            turns = np.diff(labels[order]).astype(bool) & (np.diff(codes[order]) == 0)
            divided = np.bincount(codes[np.unique(finer, return_index=True)[1]]) > 1
            if turns.sum() < divided[codes].sum() / 3:
                continue
        key, codes = [*key, column], finer
    return sorted(key), codes


def _check_width(extra: Any, text: Text, layout: Layout) -> None:
    if (lines := extra.index[extra != ""]).size:
        raise InputError(
            f"{text.name}, line {lines[0]}: it has more cells than the table's {layout.width}"
        )


def _check(faulty: Any, text: Text, options: Options) -> None:
    if faulty.empty:
        return
    fault = f"{text.name}, line {faulty.index[0]}: {str(faulty.iloc[0])[:40]!r} is not a number"
    if not options.skip_bad_rows:
        raise InputError(f"{fault}. Mend it, or leave such rows out with --skip-bad-rows")
    note(f"{fault}; left out {len(faulty)} such rows")


def _samples(time: Array, values: Array, texts: Any, rows: Codes) -> Samples:
    is_good = np.isfinite(values[rows])
    kept, lost = rows[is_good], rows[~is_good]
    gaps = [(float(time[i]), cells.gap_in(str(texts.iloc[i])) or cells.MISSING) for i in lost]
    return Samples(
        time[kept],
        values[kept],
        lambda i: int(texts.index[kept[i]]),
        gaps,
        kept.searchsorted(lost).tolist(),
    )
