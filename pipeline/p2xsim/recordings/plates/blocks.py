"""What the three shapes of a plate's read have in common."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from p2xsim.recordings.headings import Heading, is_well
from p2xsim.recordings.text_cells import CLOCK, NUMERIC

Lines = dict[int, list[str]]
"""The cells of each line, by its number."""
_TITLE_LINES = 6


@dataclass
class Well:
    """A well's cells, as they are written."""

    name: str
    number: int
    """Its column, from 1. Where wells are not in columns, time counts as the first."""
    times: Sequence[str]
    values: Sequence[str]


@dataclass
class Block:
    """Some or all of the wells of one read."""

    line: int
    """Of its header."""
    axis: Heading
    title: str = ""
    wells: list[Well] = field(default_factory=list)


def is_time(cell: str) -> bool:
    """Whether a cell could be a time."""
    return bool(NUMERIC.fullmatch(cell) or CLOCK.fullmatch(cell))


def at(cells: list[str], index: int) -> str:
    """A cell, which is empty past the end of its line."""
    return cells[index] if index < len(cells) else ""


def title_above(lines: Lines, line: int) -> str:
    """The nearest line that holds only a label. A CSV file splits 485,528 in two."""
    for number in range(line - 1, line - 1 - _TITLE_LINES, -1):
        filled = list(filter(None, lines.get(number, ())))
        if len(filled) == 1 and not (is_well(filled[0]) or CLOCK.fullmatch(filled[0])):
            return filled[0]
        if (
            len(filled) == 2
            and re.search(r"\d{3}(/\d+)?$", filled[0])
            and re.match(r"\d{3}", filled[1])
        ):
            return ",".join(filled)
        if len(filled) == 2 and re.search("name|label", filled[0], re.IGNORECASE):
            return filled[1]
        if filled and (is_well(filled[0]) or is_time(filled[0])):
            break
    return ""
