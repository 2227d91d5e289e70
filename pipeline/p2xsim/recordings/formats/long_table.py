"""A table with a row for each cell and time, as imaging programs and R write."""

import io
import re
import warnings
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from p2xsim.base import units
from p2xsim.base.arrays import Array
from p2xsim.base.errors import InputError, note
from p2xsim.recordings import text_cells
from p2xsim.recordings.contents import Options, Samples, Series
from p2xsim.recordings.headings import Heading
from p2xsim.recordings.shape import Shape
from p2xsim.recordings.text import Text

_NAMES_CELLS = re.compile(
    r"(?:.*[\W_])?(roi|cell|well|region|track|object|particle|neuron|sample|id|channel"
    r"|wavelength|dish|coverslip|field|plate|animal|mouse)s?[\W_]*(id|no|nr|number|name|index)?\W*",
    re.IGNORECASE,
)
_LABELS = re.compile("label|name|group|condition|genotype|treatment", re.IGNORECASE)
_FRAME = re.compile("frame|slice", re.IGNORECASE)
Codes = NDArray[np.intp]


def long_series(text: Text, shape: Shape, options: Options) -> list[Series] | None:
    """A series for each cell and column of values, if some columns tell cells apart."""
    axis = _axis(shape, options)
    keys = [each for each in _possible_keys(shape) if each != axis]
    if axis is None or not _may_hold_several(shape, axis, keys):
        return None
    table = _table(text, shape, axis, keys)
    time = _numbers(table[axis], shape, axis)
    is_timed = np.isfinite(time)
    untimed = table[axis][~is_timed]
    table, time = (table, time) if untimed.empty else (table[is_timed], time[is_timed])
    key, codes = _key(table, time, shape, keys)
    # With --sweep, cells that stand one below the other go by their number.
    if not key or (options.sweep is not None and (np.diff(codes) >= 0).all()):
        return None
    _check(untimed, text, options)
    if shape.width in table:
        _check_width(table[shape.width], text, shape)
    counts_frames = shape.headings[axis].is_count
    time = time - time.min() if counts_frames else time  # a cell may appear after the first frame
    rows_of = _rows_of_each_cell(table, key, codes)
    columns = _columns_of_values(shape, {axis, *keys}, options)
    found: list[Series] = []
    for column in columns:
        heading, texts = shape.headings[column], table[column]
        values = _numbers(texts, shape, column)
        lacking = texts[~np.isfinite(values)].astype(str)
        _check(
            lacking[np.array([not text_cells.gap_in(x, may_be_blank=True) for x in lacking], bool)],
            text,
            options,
        )
        for cell, rows in rows_of.items():
            name = f"{cell} {heading.name}" if columns[1:] else cell
            typed = str(options.column) if heading.is_called(options.column) else name
            series = Series(
                Heading(name, heading.unit, typed),
                len(found) + 2,
                None if counts_frames else shape.headings[axis],
                partial(_samples, time, values, texts, rows),
                f"{text.name}, line {shape.header_line or shape.first_line}",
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


def _columns_of_values(shape: Shape, taken: set[int], options: Options) -> list[int]:
    """The one that --column names, or else all. R numbers its rows under no heading."""
    columns = [
        i
        for i, heading in enumerate(shape.headings)
        if i not in taken and shape.has_numbers(i) and heading.name and not heading.is_bookkeeping
    ]
    return [i for i in columns if shape.headings[i].is_called(options.column)] or columns


def _axis(shape: Shape, options: Options) -> int | None:
    """The one column of times, or else of frames."""
    headings, named = list(enumerate(shape.headings)), options.time_column
    if named is not None:
        found = [i for i, each in headings if each.is_called(named) or str(i + 1) == str(named)]
    else:
        found = [i for i, each in headings if each.is_time or units.factor(each.unit or "", "s")]
        frames = (i for i, each in headings if each.is_count and _FRAME.match(each.name))
        found = found or list(frames)[:1]
    return found[0] if len(found) == 1 else None


def _names_cells(shape: Shape, column: int) -> bool:
    return bool(_NAMES_CELLS.fullmatch(shape.headings[column].name))


def _possible_keys(shape: Shape) -> list[int]:
    """Columns of text, and of whole numbers under a name such as ROI."""
    found = []
    for column, heading in enumerate(shape.headings):
        is_text = not (shape.has_numbers(column) or shape.is_clock(column))
        if heading.name and (
            is_text or _names_cells(shape, column) or _LABELS.fullmatch(heading.name)
        ):
            filled = shape.cells(column)
            is_whole = all(re.fullmatch(r"\d+(\.0)?", each) for each in filled)
            is_label = is_whole and (not heading.unit or units.factor(heading.unit, "nm"))
            found += [column] if filled and (is_text or is_label) else []
    return found


def _may_hold_several(shape: Shape, axis: int, keys: list[int]) -> bool:
    """Whether the first rows give a reason to read the whole table for its cells."""
    if any(_names_cells(shape, each) or len(set(shape.cells(each))) > 1 for each in keys):
        return True
    return bool(keys) and not (np.diff([*map(text_cells.rough_time, shape.cells(axis))]) > 0).all()


def _table(text: Text, shape: Shape, axis: int, keys: list[int]) -> Any:
    """With each row's line for its index. Unless all rows are even, a spare column follows."""
    import pandas as pd

    content = b"".join(block.encode() for block in text.from_line(shape.first_line).blocks())
    spare = content.count(shape.delimiter.encode()) != content.count(b"\n") * (shape.width - 1)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)  # text among numbers is mended
            table = pd.read_csv(
                io.BytesIO(content.rstrip()),
                sep=r"\s+" if shape.delimiter == " " else shape.delimiter,
                names=range(shape.width + spare),
                index_col=False,
                dtype=dict.fromkeys((*keys, shape.width), "category"),
                decimal=shape.decimal if shape.decimal != shape.delimiter else ".",
                na_filter=False,
                skip_blank_lines=False,
                skipinitialspace=True,
            )
    except ValueError as error:
        raise InputError(
            f"{text.name}: its rows differ in length ({str(error).strip()})"
        ) from error
    table.index += shape.first_line
    if table[axis].dtype.kind in "if":
        return table
    first, heading = table[0].astype(str), shape.headings[0].typed
    is_text = first.str.match(r"\s*(#\s|%|//)") | ((first == heading) & bool(heading))
    return table[(table != "").any(axis=1) & ~is_text]


def _numbers(texts: Any, shape: Shape, column: int) -> Array:
    if texts.dtype.kind in "if":
        return texts.to_numpy(float)
    if shape.is_clock(column):
        return np.array([text_cells.clock(str(each).strip()) for each in texts])
    # pandas reads in chunks, so a column with any text has numbers too.
    return np.array(
        [text_cells.number(x.strip(), shape.decimal) if isinstance(x, str) else x for x in texts],
        float,
    )


def _key(table: Any, time: Array, shape: Shape, keys: list[int]) -> tuple[list[int], Codes]:
    """The columns that tell cells apart, and each row's cell.

    One that is not named like a cell counts only if its values take turns as time goes on. So a
    group does, and the solution in the bath does not.
    """
    import pandas as pd

    key, codes = list[int](), np.zeros(len(time), np.intp)
    for column in sorted(keys, key=lambda each: not _names_cells(shape, each)):
        labels = table[column].cat.codes.to_numpy(np.intp)
        finer, names = pd.factorize(codes * (labels.max() + 1) + labels if key else labels)
        if not codes.max(initial=0) + 1 < len(names) <= len(time) / 2:
            continue
        if not _names_cells(shape, column):
            order = np.lexsort((time, codes))
            turns = np.diff(labels[order]).astype(bool) & (np.diff(codes[order]) == 0)
            divided = np.bincount(codes[np.unique(finer, return_index=True)[1]]) > 1
            if turns.sum() < divided[codes].sum() / 3:
                continue
        key, codes = [*key, column], finer
    return sorted(key), codes


def _check_width(extra: Any, text: Text, shape: Shape) -> None:
    if (lines := extra.index[extra != ""]).size:
        raise InputError(
            f"{text.name}, line {lines[0]}: it has more cells than the table's {shape.width}"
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
    gaps = [
        (float(time[i]), text_cells.gap_in(str(texts.iloc[i])) or text_cells.MISSING) for i in lost
    ]
    return Samples(
        time[kept],
        values[kept],
        lambda i: int(texts.index[kept[i]]),
        gaps,
        kept.searchsorted(lost).tolist(),
    )
