"""Reads with a row for each well under a row of times: FLIPR, Tecan, and Gen5's other layout."""

import re
from collections.abc import Iterator

from p2xsim.base.errors import InputError
from p2xsim.recordings import text_cells as cell
from p2xsim.recordings.headings import Heading, is_well, known_unit, read_heading
from p2xsim.recordings.plates.blocks import Block, Lines, Well, at, title_above

_TIME = re.compile(
    r"([-\d.,:]*\d[.,]?(?:[eE][-+]?\d+)?|\d+ days?, [\d:.]+|[\d:]+ [AP]M) ?([a-zA-Z]*)"
)
_Labels = tuple[str, int, int]
_HEADER_LINES, _LABEL_COLUMNS = 5, 8
_FEWEST_UNTIMED = 6
"""Values in a row. With fewer and no times, it may be a well's results."""


def blocks(lines: Lines, source: str) -> Iterator[Block]:
    """A block for each row of times that has wells beside it."""
    wells = {n: labels for n in lines if (labels := _well_in(lines, n))}
    below = _times_below(lines, wells)
    found: list[Block] = []
    times, column, last, names = list[str](), 0, 0, set[str]()
    for line, (name, first_label, last_label) in wells.items():
        header = line + 1 if line in below else None
        if header is None and (line - last > 1 or not found):
            header = _row_of_times(lines, line, first_label, last_label, last, source)
        if header is not None:
            column = _last_label(lines[header], first_label, last_label)
            stamps = [_TIME.fullmatch(each) for each in lines[header][column + 1 :]]
            times, names = [each[1] if each else "" for each in stamps], set()
            title = "" if line - 2 in below else title_above(lines, min(header, line))
            found.append(Block(header, _axis(lines[header], column, stamps), title))
        elif found and name in names:  # the next read at the same times, or else results
            found.append(Block(found[-1].line, found[-1].axis))
            names = set()
        if found and first_label <= column:
            values = lines[line][column + 1 :]
            if len(values) > len(times):
                raise InputError(
                    f"{source}, line {line}: it has {len(values)} values for {len(times)} times"
                )
            padded = values + [""] * (len(times) - len(values))
            found[-1].wells.append(Well(name, len(names) + 2, times, padded))
            names.add(name)
        last = line
    if not found:
        yield from _untimed(lines, wells)
    for block, earlier in zip(found, [None, *found], strict=False):
        counts = [sum(map(bool, each.values)) for each in block.wells]
        is_results = (
            earlier and earlier.line == block.line and max(counts) < len(block.wells[0].times) / 2
        )
        if counts and not is_results:
            yield block


def _well_in(lines: Lines, line: int) -> _Labels | None:
    """The well whose values a line holds, its column, and the last column of labels."""
    cells = lines[line]
    # Tecan gives the mean of several spots in a well, under a row that names the well.
    if at(cells, 0).lower() == "mean":
        named = (at(lines.get(n, []), 0) for n in range(line - 1, line - _HEADER_LINES, -1))
        return next(((each, 0, 0) for each in named if is_well(each)), None)
    column = next((i for i, each in enumerate(cells[:_LABEL_COLUMNS]) if is_well(each)), None)
    if column is None or at(lines.get(line - 1, []), 0).lower().startswith("cycles / well"):
        return None
    rest = cells[column + 1 : column + 1 + _LABEL_COLUMNS]
    labels = next((i for i, each in enumerate(rest) if cell.is_reading(each)), None)
    if labels is None and any(rest):
        return None
    return cells[column], column, column + (labels or 0)


def _last_label(header: list[str], first: int, last: int) -> int:
    """The column before the times. A well's first value may be text, and look like a label."""
    return next((i for i in range(first, last) if _TIME.fullmatch(at(header, i + 1))), last)


def _times_below(lines: Lines, wells: dict[int, _Labels]) -> set[int]:
    """The wells that Tecan follows with their own times, as the last of a block shows."""
    found: set[int] = set()
    for line, (_, column, _) in reversed(wells.items()):
        label, *stamps = lines.get(line + 1, [])[column:] or [""]
        is_timed = read_heading(label).is_time and stamps[1:] and _TIME.fullmatch(stamps[0])
        if is_timed and (line + 2 in found or not at(lines.get(line + 2, []), column)):
            found.add(line)
    return found


def _untimed(lines: Lines, wells: dict[int, _Labels]) -> Iterator[Block]:
    """With no row of times, the values are frames."""
    rows = {name: lines[line][last + 1 :] for line, (name, _, last) in wells.items()}
    count = max(map(len, rows.values()), default=0)
    if (
        len(rows) == len(wells) > 1
        and count >= _FEWEST_UNTIMED
        and min(wells) == min(n for n in lines if lines[n])
    ):
        frames = [str(n) for n in range(1, count + 1)]
        padded = {name: row + [""] * (count - len(row)) for name, row in rows.items()}
        found = [Well(name, i, frames, row) for i, (name, row) in enumerate(padded.items(), 2)]
        yield Block(min(wells), Heading("frame"), wells=found)


def _row_of_times(
    lines: Lines, line: int, first: int, last: int, previous: int, source: str
) -> int | None:
    """The nearest row above a well that is called time, or else that could be times."""
    rows = {}
    for number in range(max(line - _HEADER_LINES, previous + 1), line):
        cells = lines.get(number, [])
        column = _last_label(cells, first, last)
        label = read_heading(at(cells, column))
        if cells[column + 2 :] and not (
            cell.count_numeric(cells[: column + 1]) or label.is_temperature
        ):
            rows[number] = label.is_time, cells[column + 1 :]
    for number in reversed([n for n in rows if rows[n][0]] or list(rows)):
        stamps = rows[number][1]
        broken = [each for each in stamps if not _TIME.fullmatch(each)]
        if not broken:
            return number
        if len(stamps) >= 4 * len(broken):  # read as a table, the wells would pass for samples
            raise InputError(
                f"{source}, line {number}: {broken[0][:40]!r} stands among the times of a plate. "
                "Mend it"
            )
    return None


def _axis(header: list[str], column: int, stamps: list[re.Match[str] | None]) -> Heading:
    label = read_heading(header[column])
    is_flipr = header[0].lower().startswith("file = ")  # ScreenWorks always writes seconds
    unit = (stamps[-1] and known_unit(stamps[-1][2].lower())) or label.unit
    return Heading(label.name, unit or ("s" if is_flipr else None), label.typed)
