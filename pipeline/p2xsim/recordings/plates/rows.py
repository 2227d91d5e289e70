"""Reads with a row for each well under a row of times: FLIPR, Tecan, and Gen5's other layout."""

import re
from collections.abc import Iterator

from p2xsim.errors import InputError
from p2xsim.recordings import cells as cell
from p2xsim.recordings.headings import Heading, is_well, known_unit, read_heading
from p2xsim.recordings.plates.blocks import Block, Lines, Well, at, title_above

_TIME = re.compile(r"([-\d.,:]*\d[.,]?(?:[eE][-+]?\d+)?|\d+ days?, [\d:.]+) ?([a-zA-Z]*)")
_HEADER_LINES = 5


def blocks(lines: Lines, source: str) -> Iterator[Block]:
    """A block for each row of times that has wells under it."""
    block, times, column, last = None, list[str](), 0, 0
    for line, cells in lines.items():
        found = _well_in(lines, line)
        if found is None:
            continue
        if line - last > 1 or block is None:
            header = _row_of_times(lines, line, found[1], last, source)
            if header is not None:
                if block:
                    yield block
                column = found[1]
                stamps = [_TIME.fullmatch(each) for each in lines[header][column + 1 :]]
                times = [each[1] if each else "" for each in stamps]
                block = Block(
                    header, _axis(lines[header], column, stamps), title_above(lines, header)
                )
            elif block and 0 < len(cells) - column - 1 < len(times) / 2:
                yield block  # a few values under a title, with no times, are results
                block = None
        if block and found[1] == column:
            name, values = found[0], cells[column + 1 :]
            if len(values) > len(times):
                raise InputError(
                    f"{source}, line {line}: it has {len(values)} values for {len(times)} times"
                )
            if any(each.name == name for each in block.wells):  # the next read, at the same times
                yield block
                block = Block(block.line, block.axis)
            values += [""] * (len(times) - len(values))
            block.wells.append(Well(name, len(block.wells) + 2, times, values))
        last = line
    if block:
        yield block


def _well_in(lines: Lines, line: int) -> tuple[str, int] | None:
    """The well whose values a line holds, and the column just before them."""
    cells = lines[line]
    # Tecan gives the mean of several spots in a well, under a row that names the well.
    if at(cells, 0).lower() == "mean":
        named = (at(lines.get(n, []), 0) for n in range(line - 1, line - _HEADER_LINES, -1))
        return next(((each, 0) for each in named if is_well(each)), None)
    column = max((i for i, each in enumerate(cells[:8]) if is_well(each)), default=None)
    if column is None or (at(cells, column + 1) and not cell.is_reading(cells[column + 1])):
        return None
    is_heading = at(lines.get(line - 1, []), 0).lower().startswith("cycles / well")
    return None if is_heading else (cells[column], column)


def _row_of_times(lines: Lines, line: int, column: int, last: int, source: str) -> int | None:
    above = [n for n in range(max(line - _HEADER_LINES, last + 1), line) if n in lines]
    rows = {
        n: lines[n]
        for n in above
        if lines[n][column + 2 :] and not cell.count_numeric(lines[n][: column + 1])
    }
    rows = {n: cells for n, cells in rows.items() if not read_heading(cells[column]).is_temperature}
    named = [n for n, cells in rows.items() if read_heading(cells[column]).is_time]
    for number in reversed(named or list(rows)):
        stamps = rows[number][column + 1 :]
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
