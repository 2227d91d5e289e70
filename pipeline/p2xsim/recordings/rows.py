"""The numbers of a text table: whole blocks at once where they are clean, else row by row."""

import bisect
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from p2xsim.base.arrays import Array
from p2xsim.base.errors import InputError, listed, note
from p2xsim.recordings import text_cells as cell
from p2xsim.recordings.contents import Samples
from p2xsim.recordings.shape import Shape
from p2xsim.recordings.text import Text

_FEWEST_FOR_PANDAS = 2**19
_SHORTEST_BLOCK = 4
_FEWEST_AT_ONCE = 2000
"""Characters. Below this, a block with a fault is not worth halving again."""


class Rows:
    """Reads the given columns once, when the first of them is wanted."""

    def __init__(
        self, text: Text, shape: Shape, columns: Sequence[int], skips_bad_rows: bool
    ) -> None:
        self._text, self._shape, self._skips_bad_rows = text, shape, skips_bad_rows
        self._columns, self._clocks = list(columns), set(filter(shape.is_clock, columns))
        self._numbers: dict[int, Array] = {}
        self._count = 0
        self._starts: list[int] = []
        self._start_lines: list[int] = []
        self._faulty: dict[int, list[str]] = {}
        self._breaks: list[int] = []
        """The rows that follow a blank line, a comment or the header once more."""
        self._headers: list[int] = []
        self._blanks: list[int] = []
        header = text.head.get(shape.header_line or 0, "")
        self._header = cell.split(header, shape.delimiter)

    def samples(self, x_column: int | None, y_column: int, may_be_blank: bool = False) -> Samples:
        """Two columns. A row that lacks a number is refused, unless such rows are to be skipped.

        An instrument's mark, such as OVRFLW, is a gap. So is an empty cell that `may_be_blank`.
        """
        if not self._numbers:
            pieces = list(self._pieces())
            for column in self._columns:  # each piece is let go as soon as it is copied
                self._numbers[column] = np.concatenate([piece.pop(0) for piece in pieces])
        used = [each for each in (x_column, y_column) if each is not None]
        x, y = self._numbers[used[0]], self._numbers[y_column]
        bad = [row for row in self._faulty if not (math.isfinite(x[row]) and math.isfinite(y[row]))]
        gaps = {
            row: reason
            for row in bad
            if (x_column is None or math.isfinite(x[row])) and self._fits(self._faulty[row])
            if (
                reason := cell.gap_in(
                    "".join(self._faulty[row][y_column:][:1]), may_be_blank=may_be_blank
                )
            )
        }
        # Where data sets of unequal length stand side by side, the shorter has rows with nothing.
        self._refuse_or_note(
            [
                row
                for row in bad
                if row not in gaps
                if x_column is None or any(any(self._faulty[row][c : c + 1]) for c in used)
            ],
            used,
        )
        if not (bad or self._breaks):
            return Samples(None if x_column is None else x, y, self._line)
        breaks = sorted(
            {*self._breaks, *(r + 1 for r in bad if not cell.count_numeric(self._faulty[r]))}
        )
        x = self._frames(breaks, len(y)) if x_column is None else x
        if not bad:
            return Samples(x, y, self._line, breaks=breaks)
        kept = np.delete(np.arange(len(y)), bad)
        return Samples(
            x[kept],
            y[kept],
            lambda index: self._line(int(kept[index])),
            [(float(x[row]), reason) for row, reason in gaps.items()],
            kept.searchsorted(list(gaps)).tolist(),
            kept.searchsorted(breaks).tolist(),
        )

    def _refuse_or_note(self, faults: list[int], used: list[int]) -> None:
        for row in faults:
            cells = self._faulty[row]
            if cells[1:] and cells[0] and cells[:1] == self._header[:1]:
                raise InputError(
                    f"{self._text.name}, line {self._line(row)}: another table starts here, with "
                    "other columns. Save each as a file of its own"
                )
        if faults and not self._skips_bad_rows:
            raise InputError(
                f"{self._text.name}, line {self._line(faults[0])}: {self._fault(faults[0], used)}. "
                "Mend it, or leave such rows out with --skip-bad-rows"
            )
        if faults:
            lines = listed(map(self._line, faults), 10)
            note(f"{self._text.name}: left out {len(faults)} rows, at lines {lines}")

    def _frames(self, breaks: list[int], count: int) -> Array:
        """With no times, rows count anew in each block.

        A header, a blank line or a numbered title starts one. A comment or a word may stand within
        one, so those do only if all the blocks are then of one length.
        """
        titles = [
            r + 1
            for r, cells in self._faulty.items()
            if r + 1 in breaks and re.search(r"\d", "".join(cells))
        ]

        def split(at: Iterable[int]) -> tuple[list[Any], list[int]]:
            blocks = [each for each in np.split(np.arange(count), sorted({*at})) if each.size]
            sizes = (len(each) - np.isin(each, list(self._faulty)).sum() for each in blocks)
            return blocks, [size for size in sizes if size] or [0]

        blocks, sizes = split(breaks)
        if len(set(sizes)) > 1 or sizes[0] < _SHORTEST_BLOCK:
            blocks, sizes = split([*self._headers, *self._blanks, *titles])
        if min(sizes) < _SHORTEST_BLOCK:
            blocks, _ = split(self._headers)
        return np.concatenate([each - each[0] for each in blocks]).astype(float)

    def _line(self, row: int) -> int:
        run = bisect.bisect_right(self._starts, row) - 1
        return self._start_lines[run] + row - self._starts[run]

    def _fault(self, row: int, used: list[int]) -> str:
        cells = self._faulty[row]
        if len(cells) <= max(used) or not self._fits(cells):
            return f"it has {len(cells)} cells where the table has {self._shape.width}"
        column = next(each for each in used if not math.isfinite(self._numbers[each][row]))
        return f"{cells[column][:40]!r} is not a number"

    def _pieces(self) -> Iterator[list[Array]]:
        line = self._shape.first_line
        for block in self._text.from_line(line).blocks():
            table, ends, _ = block.partition(f"\n{cell.END_OF_TABLE}")
            for numbers in self._parse(table + ends[:1], line):
                yield [column.copy() for column in numbers.T]
            if ends:
                return
            line += block.count("\n")

    def _parse(self, block: str, line: int) -> Iterator[Array]:
        if (numbers := self._at_once(block)) is not None:
            self._mark(line, len(numbers))
            yield numbers
        elif (
            len(block) > _FEWEST_AT_ONCE
            and not self._clocks
            and (middle := block.rfind("\n", 0, len(block) // 2) + 1)
        ):
            yield from self._parse(block[:middle], line)
            yield from self._parse(block[middle:], line + block.count("\n", 0, middle))
        else:
            yield np.reshape(list(self._row_by_row(block, line)), (-1, len(self._columns)))

    def _mark(self, line: int, rows: int) -> None:
        if not self._starts or self._line(self._count) != line:
            self._starts.append(self._count)
            self._start_lines.append(line)
        self._count += rows

    def _at_once(self, block: str) -> Array | None:
        shape, delimiter, lines = self._shape, self._shape.delimiter, block.count("\n")
        if self._clocks or block.isspace():
            return None
        if shape.decimal == ",":
            if delimiter == "," or "." in block:
                return None
            block = block.replace(",", ".")
        used = None
        if delimiter != " " and (
            len(self._columns) < shape.width or block.endswith(f"{delimiter}\n")
        ):
            used, closing = self._columns, block.count(f"{delimiter}\n")
            if block.count(delimiter) - (lines if closing == lines else 0) > lines * (
                shape.width - 1
            ):
                return None
        try:
            numbers = _parsed(block, delimiter, used)
        except ValueError:
            return None
        is_whole = numbers.shape == (lines, len(used) if used else shape.width)
        if not (is_whole and np.isfinite(numbers).all()):
            return None
        return numbers if len(self._columns) == numbers.shape[1] else numbers[:, self._columns]

    def _row_by_row(self, block: str, first_line: int) -> Iterator[list[float]]:
        shape = self._shape
        for number, line in enumerate(block.split("\n")[:-1], start=first_line):
            cells = [] if cell.is_comment(line) else cell.row(line, shape.delimiter)
            if not cells or cells == self._header:
                self._breaks.append(self._count)
                if not cell.is_comment(line):
                    (self._headers if cells else self._blanks).append(self._count)
                continue
            texts = cells + [""] * shape.width if self._fits(cells) else [""] * shape.width
            values = [
                cell.clock(texts[i]) if i in self._clocks else cell.number(texts[i], shape.decimal)
                for i in self._columns
            ]
            if not math.isfinite(sum(values)):
                self._faulty[self._count] = cells
            self._mark(number, 1)
            yield values

    def _fits(self, cells: list[str]) -> bool:
        """Where white space divides the cells, a missing one shifts those after it."""
        width = self._shape.width
        is_short = self._shape.delimiter == " " and len(cells) < width
        return not (is_short or cell.count_numeric(cells[width:]))


def _parsed(block: str, delimiter: str, columns: list[int] | None) -> Array:
    """pandas is five times as fast as NumPy, but slow to load, and rounds a number's 16th digit."""
    if len(block) < _FEWEST_FOR_PANDAS:
        separator, source = delimiter.strip(" ") or None, io.StringIO(block)
        return np.loadtxt(
            source, delimiter=separator, comments=None, quotechar='"', usecols=columns, ndmin=2
        )
    import pandas as pd

    options = {"header": None, "usecols": columns, "dtype": float, "na_filter": False}
    separator = r"\s+" if delimiter == " " else delimiter
    return pd.read_csv(
        io.BytesIO(block.encode()), sep=separator, low_memory=False, **options
    ).to_numpy()
