"""Reads with a column for each well: Gen5, SoftMax Pro's column layout, FlexStation and Tecan."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest

from p2xsim.recordings import text_cells as cell
from p2xsim.recordings.headings import Heading, is_well, read_heading
from p2xsim.recordings.plates.blocks import Block, Lines, Well, at, is_time, title_above


def is_header(cells: list[str]) -> bool:
    """Whether a line names wells after a time or a temperature."""
    first = next((i for i, each in enumerate(cells[:6]) if is_well(each)), 0)
    if cell.is_reading(at(cells, first + 1)):
        return False
    leading = [read_heading(each) for each in cells[:first]]
    return any(each.is_time or each.is_temperature or _is_own_time(each.typed) for each in leading)


def _is_own_time(name: str) -> bool:
    return name[-1:] in "Tt" and is_well(name[:-1])


def is_only_of_wells(header: list[str]) -> bool:
    """Whether a header names nothing else, as that of a current I1 and a voltage does."""
    return all(
        is_well(each) or _is_time_heading(each) for each in header[_first_well(header) :] if each
    )


def _first_well(header: list[str]) -> int:
    return next(i for i, each in enumerate(header) if is_well(each))


def _is_time_heading(name: str) -> bool:
    return _is_own_time(name) or (not is_well(name) and read_heading(name).is_time)


def blocks(lines: Lines) -> Iterator[Block]:
    """A block for each read under a header."""
    for line, header in lines.items():
        if not is_header(header):
            continue
        header = _with_labels_whole(header)
        axis, columns = _columns(header)
        clocks, first = sorted(set(columns.values())), min(columns)
        for rows in _reads(_rows(lines, line, clocks, first)):
            table = [*zip_longest(*(row.cells for row in rows), header, fillvalue="")]
            table = [each[:-1] for each in table]  # the header gave it its width
            wells = [Well(header[i], i + 1, table[t], table[i]) for i, t in columns.items()]
            yield Block(line, axis, _title(lines, line, header), wells)


def _with_labels_whole(header: list[str]) -> list[str]:
    """A CSV file that does not quote "T° 485,528" would put each well over its neighbour."""
    first = _first_well(header)
    leading: list[str] = []
    for each in header[:first]:
        if leading and each[:1].isdecimal():
            leading[-1] += f",{each}"
        else:
            leading.append(each)
    return leading + header[first:]


def _title(lines: Lines, line: int, header: list[str]) -> str:
    """Gen5 repeats a read's name in the heading of its temperature."""
    repeated = (re.fullmatch(r"T[^\s\w]\S* (.+)", each, re.IGNORECASE) for each in header[:3])
    return title_above(lines, line) or next((each[1] for each in repeated if each), "")


def _columns(header: list[str]) -> tuple[Heading, dict[int, int]]:
    """The heading of the times, and for each well's column that of its times."""
    first = _first_well(header)
    clocks = [i for i, each in enumerate(header) if _is_time_heading(each)]
    # SoftMax leaves the times without a heading, just before the temperature.
    shared = clocks[0] if clocks else max((i for i in range(first) if not header[i]), default=0)
    # A well's own times stand before it, but Tecan's come after it.
    side = 1 if len(header) - 1 in clocks else -1
    wells = [i for i in range(first, len(header)) if header[i] and i not in clocks]
    columns = {i: i + side if i + side in clocks else shared for i in wells}
    name = header[columns[first]]
    return Heading("time", "s") if _is_own_time(name) else read_heading(name), columns


@dataclass(frozen=True)
class _Row:
    cells: list[str]
    time: float
    """NaN if it has none."""
    has_numbers: bool
    follows_blank: bool


def _rows(lines: Lines, header: int, clocks: list[int], first: int) -> Iterator[_Row]:
    """The rows under a header. Other text ends them, unless their times go on after it."""
    latest, is_interrupted, number = -math.inf, False, header
    while (cells := lines.get(number := number + 1)) is not None and not is_header(cells):
        if not cells:
            continue
        stamp = next((cells[i] for i in clocks if at(cells, i)), "")
        time = cell.rough_time(stamp) if is_time(stamp) else math.nan
        has_numbers = any(
            cell.gap_in(x) == cell.SATURATED or cell.NUMERIC.fullmatch(x) for x in cells[first:]
        )
        row = _Row(cells, time, has_numbers, not lines[number - 1] and latest > -math.inf)
        if is_interrupted and not (time > latest and cells[first:]):
            return
        is_interrupted = math.isnan(time) and (row.follows_blank or not has_numbers)
        if not is_interrupted:
            latest = latest if math.isnan(time) else time
            yield row


def _reads(rows: Iterable[_Row]) -> Iterator[list[_Row]]:
    """A time that starts again starts a read. What a stopped run never reached is left out."""
    reads: list[list[_Row]] = [[]]
    times: list[float] = []
    for row in rows:
        if times and row.time <= times[-1]:
            if not row.has_numbers:
                continue
            if row.follows_blank or (times[1:] and row.time < times[1]):
                reads, times = [*reads, []], []
        times += [] if math.isnan(row.time) else [row.time]
        reads[-1].append(row)
    for read in reads:
        if reached := [i for i, row in enumerate(read) if row.has_numbers]:
            yield read[: reached[-1] + 1]
