"""A lab's table of what each trace was: a row a selection, or a plate drawn as a grid."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from p2xsim.base import units
from p2xsim.base.errors import InputError
from p2xsim.base.files import PathLike, read_bytes, to_text
from p2xsim.base.units import Quantity
from p2xsim.recordings.formats.workbook import is_workbook, sheets
from p2xsim.recordings.headings import Heading, known_unit, read_heading

if TYPE_CHECKING:
    import pandas as pd

SELECTING = ("file", "sweep", "series")
DESCRIBING = ("dose", "cell", "group", "from", "for", "exclude")
_KNOWN = (*SELECTING, *DESCRIBING)
_OTHER_NAMES = {
    **{f"{name}s": name for name in ("file", "sweep", "dose", "group")},
    **dict.fromkeys(("well", "wells"), "series"),
    **dict.fromkeys(("filename", "file name", "file_name"), "file"),
    "excluded": "exclude",
}
_NO = ("no", "n", "false", "0", "0.0", "-", "keep", "include", "falsch", "faux", "nein", "non")
_NO_DOSE = ("-", "na", "n/a", "nan")
_LIMIT_MB, _MOST_TITLES = 20, 50
Lines = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class Row:
    """One row of a layout, without its empty cells."""

    place: str
    """The layout and its line."""
    selects: dict[str, str]
    says: dict[str, Any] = field(default_factory=dict)
    """A dose is a quantity, times are in seconds, and the user's own columns are text."""


@dataclass(frozen=True)
class Layout:
    """The rows of a layout."""

    rows: Sequence[Row]
    folder: Path
    """Where its paths start."""
    own_columns: Sequence[str]

    def has(self, column: str) -> bool:
        """Whether any row fills a column."""
        return any(column in row.selects or column in row.says for row in self.rows)


def read_layout(source: PathLike | pd.DataFrame, *, takes_bare_doses: bool = False) -> Layout:
    """Read a text table or every sheet of a workbook, or take a frame with the same columns.

    Doses with no unit suit only a model that declares none.
    """
    if hasattr(source, "columns"):
        name, folder, texts = "the layout", Path(), [source.to_csv(index=False)]  # type: ignore[union-attr]
    else:
        path, data = Path(source).expanduser(), read_bytes(source, _LIMIT_MB)
        name, folder = str(source), path.parent
        is_book = is_workbook(data, path)
        texts = (
            list(sheets(data, path, fills_merged=True).values())
            if is_book
            else [to_text(data, path)]
        )
    rows = [row for text in texts for row in _rows(text, name)]
    if not rows:
        raise InputError(
            f"{name} is no layout: it needs rows under a column called file, sweep, series or "
            "well, or a grid with a plate's columns 1, 2, 3 ... over its rows A, B, C ..."
        )
    for row in () if takes_bare_doses else rows:
        if (dose := row.says.get("dose")) and dose.number and not dose.unit:
            raise InputError(
                f"{row.place}: dose: {dose} needs a unit, as in {dose} uM, or the heading dose (uM)"
            )
    own = (key for row in rows for key in row.says if key not in DESCRIBING)
    return Layout(rows, folder, list(dict.fromkeys(own)))


def _rows(text: str, name: str) -> list[Row]:
    for delimiter in sorted("\t;,|", key=text.count, reverse=True):
        lines = _cells(text, delimiter, name)
        if rows := list(_listed(lines, name)) or list(_drawn(lines, name)):
            _check_marks(lines, name)
            return rows
    return []


def _check_marks(lines: Lines, name: str) -> None:
    every = [(number, cell) for number, cells in lines for cell in cells]
    has_commas = any(re.fullmatch(r"0,\d+( ?[^\d,]+)?", cell) for _, cell in every)
    for number, cell in every if has_commas else ():
        if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}( ?\D+)?", cell):
            raise InputError(
                f"{name}, line {number}: the point in {cell!r} could mark decimals or thousands"
            )


def _cells(text: str, delimiter: str, name: str) -> Lines:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        lines = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except csv.Error as error:
        raise InputError(f"{name}, line {reader.line_num}: {error}") from error
    return [(number, cells) for number, cells in lines if any(cells)]


def _column(text: str) -> Heading:
    """A heading under the name that has a meaning here, or else as it was typed."""
    heading = read_heading(text)
    name = _OTHER_NAMES.get(heading.name.lower(), heading.name.lower())
    if name in _KNOWN:
        return Heading(name, heading.unit or None, text)
    return Heading(text, None, text)


def _is_header(cells: list[str]) -> bool:
    return any(_column(cell).name in SELECTING for cell in cells) and not _plate_columns(cells)


def _listed(lines: Lines, name: str) -> Iterator[Row]:
    headers = [i for i, (_, cells) in enumerate(lines[:_MOST_TITLES]) if _is_header(cells)]
    if not headers:
        return
    # A line of settings above the table, such as "File,plate1.txt", has fewer known names.
    position = max(headers, key=lambda i: sum(_column(x).name in _KNOWN for x in lines[i][1]))
    number, header = lines[position]
    columns = {i: _column(cell) for i, cell in enumerate(header) if cell}
    names = [each.name for each in columns.values()]
    for twice in (each for each in names if names.count(each) > 1):
        raise InputError(f"{name}, line {number}: two columns give the {twice}; keep one")
    for number, cells in lines[position + 1 :]:
        place, filled = f"{name}, line {number}", {i: x for i, x in enumerate(cells) if x}
        if cells == header or cells[0].startswith("# "):
            continue
        for stray in sorted(filled.keys() - columns.keys() - {0}):  # R numbers its rows there
            raise InputError(
                f"{place}: {cells[stray]!r} stands under no heading. If a cell holds a comma, put "
                "it in quotes"
            )
        yield _row(place, [(columns[i], cell) for i, cell in filled.items() if i in columns])


def _row(place: str, cells: list[tuple[Heading, str]]) -> Row:
    selects = {column.name: cell for column, cell in cells if column.name in SELECTING}
    if not selects:
        raise InputError(f"{place}: this row names no file, sweep, series or well")
    stated = [(c, cell) for c, cell in cells if c.name != "dose" or cell.lower() not in _NO_DOSE]
    says = {c.name: _value(c, cell, place) for c, cell in stated if c.name not in SELECTING}
    return Row(place, selects, says)


def _value(column: Heading, cell: str, place: str) -> Any:
    if column.name == "exclude":
        return cell.lower() not in _NO
    if column.name not in ("dose", "from", "for"):
        return cell
    what = f"{place}: {column.name}"
    if re.match(r"[1-9]\d{0,2},\d{3}(?!\d)", cell):
        raise InputError(f"{what}: the comma in {cell!r} could mark decimals or thousands")
    found = units.parse(re.sub(r"^(\d+),(\d)", r"\1.\2", cell), what)
    found = Quantity(found.number, found.unit or column.unit)
    if (found.unit and not units.is_unit(found.unit)) or re.match(r"\d+ \d", cell):
        raise InputError(f"{what}: cannot read {cell!r}. Write it like 1500 nM, or 2.5 s")
    if column.name != "dose":
        return units.seconds(found, what, positive=column.name == "for")
    if found.number < 0:
        raise InputError(f"{what} cannot be negative")
    return found


def _plate_columns(cells: list[str]) -> dict[int, int]:
    """If a line heads a grid, the plate's column at each of its places."""
    numbers = {i: int(x) for i, x in enumerate(cells) if i and re.fullmatch(r"\d{1,2}", x)}
    first = min(numbers, default=0)
    is_counting = list(numbers.values()) == [numbers.get(first, 0) + i - first for i in numbers]
    return numbers if is_counting and sum(map(bool, cells[first:])) == len(numbers) else {}


def _drawn(lines: Lines, name: str) -> Iterator[Row]:
    """Each grid gives what its corner, or else its title, names."""
    title, column, numbers, doses = "", Heading(), dict[int, int](), None
    for position, (number, cells) in enumerate(lines):
        letter = cells[min(numbers) - 1].upper() if numbers and len(cells) >= min(numbers) else ""
        if re.fullmatch(r"A?[A-Z]", letter):
            for index, cell in enumerate(cells):
                if cell and index in numbers:
                    well = (Heading("series"), f"{letter}{numbers[index]}")
                    yield _row(f"{name}, line {number}", [well, (column, cell)])
                elif cell and index > max(numbers):
                    raise InputError(f"{name}, line {number}: {cell!r} stands outside the grid")
        elif numbers := _plate_columns(cells):
            first = min(numbers)
            filled = [x for _, row in lines[position + 1 : position + 3] for x in row[first:] if x]
            column, label = _grid_column(cells[first - 1], title, filled), cells[first - 1] or title
            if column.name == "dose" and (doses := doses or label) != label:  # a second substance
                column = Heading(label)
            title = ""
        else:
            title = next(filter(None, cells))


def _grid_column(corner: str, title: str, cells: list[str]) -> Heading:
    """Where neither names it, numbers are doses and words are groups."""
    labels = corner, title.rstrip(":")
    for each in map(_column, labels):
        if each.name in DESCRIBING:
            return each
    stated = (known_unit(each) or read_heading(each).unit for each in labels)
    unit = next(filter(None, stated), None)
    is_blank = _column(corner).name.lower() in ("", "row", "<>", *SELECTING)
    if all(re.match(units.NUMBER, cell) for cell in cells) and (unit or is_blank):
        return Heading("dose", unit)
    return Heading("group" if is_blank else corner)
