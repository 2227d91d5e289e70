"""Reads with a column for each well: Gen5, SoftMax Pro's column layout, FlexStation and Tecan."""

import re
from collections.abc import Iterator

from p2xsim.recordings import cells as cell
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


def blocks(lines: Lines) -> Iterator[Block]:
    """A block for each run of rows under a header. A time that goes back starts another."""
    for line, header in lines.items():
        if not is_header(header):
            continue
        header = _with_labels_whole(header)
        axis, columns = _columns(header)
        for rows in _runs(lines, line, columns):
            wells = [
                Well(header[i], i + 1, [at(r, time) for r in rows], [at(r, i) for r in rows])
                for i, time in columns.items()
            ]
            yield Block(line, axis, _title(lines, line, header), wells)


def _with_labels_whole(header: list[str]) -> list[str]:
    """A CSV file that does not quote "T° 485,528" would put each well over its neighbour."""
    first = next(i for i, each in enumerate(header) if is_well(each))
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
    first = next(i for i, each in enumerate(header) if is_well(each))
    leading = [read_heading(each) for each in header[:first]]
    # SoftMax leaves the times without a heading, just before the temperature.
    unnamed = [i for i, each in enumerate(header[:first]) if not each]
    shared = next((i for i, each in enumerate(leading) if each.is_time), max(unnamed, default=0))
    columns = {
        i: i - 1 if header[i - 1].upper() == f"{name.upper()}T" else shared
        for i, name in enumerate(header)
        if i >= first and name and not _is_own_time(name)
    }
    has_own_times = columns[first] == first - 1 and _is_own_time(header[first - 1])
    return Heading("time", "s") if has_own_times else leading[shared], columns


def _runs(lines: Lines, header: int, columns: dict[int, int]) -> Iterator[list[list[str]]]:
    """The rows of each read. They end at a line of anything else."""
    clocks, first = sorted(set(columns.values())), min(columns)
    rows: list[list[str]] = []
    latest: dict[int, float] = {}
    number = header
    while (cells := lines.get(number := number + 1)) is not None:
        clock = next((i for i in clocks if at(cells, i)), None)
        has_values = any(cell.is_reading(each) for each in cells[first:])
        if clock is None and has_values and not any(lines[number - 1]) and rows:
            break  # the results, which have no times
        if clock is None and any(cells) and not has_values:
            break
        if clock is not None and not is_time(cells[clock]):
            if is_header(cells) or not has_values or (not any(lines[number - 1]) and rows):
                break
            clock = None  # a damaged time spoils its row alone
        if not has_values:  # as are the rows that a run never reached
            continue
        if clock is not None:
            time = cell.rough_time(cells[clock])
            if time <= latest.get(clock, -1e300) and (
                time < latest[clock] or not any(lines[number - 1])
            ):
                yield rows
                rows, latest = [], {}
            latest[clock] = time
        rows.append(cells)
    if rows:
        yield rows
