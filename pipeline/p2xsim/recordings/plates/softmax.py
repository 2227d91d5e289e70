"""SoftMax Pro's sections: what each one's first line says, and its reads drawn as grids."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from p2xsim.recordings.headings import PLATE_ROWS, Heading, read_heading
from p2xsim.recordings.plates.blocks import Block, Lines, Well, at, is_time

_STILL = ("endpoint", "spectrum", "well scan", "wellscan")
_EMISSION_TO_EXCITATION = 4


@dataclass(frozen=True)
class Section:
    """From a line that starts with Plate: to one that says ~End."""

    plate: str
    settings: list[str]
    lines: Lines

    @property
    def still_mode(self) -> str:
        """The kind of read, if it is not against time."""
        return next((each for each in self.settings[1:5] if each.lower() in _STILL), "")

    def read_names(self, count: int) -> list[str]:
        """The wavelength that tells each read from the others."""
        fields = self.settings
        lists = [each.split() if re.fullmatch(r"(\d{3,4} *)+", each) else [] for each in fields]
        if "reduced" in map(str.lower, fields) and count == 1:
            return ["reduced"]
        # The emissions follow their count. Versions differ in how many fields come before.
        places = [
            i for i in range(8, len(fields)) if fields[i - 1] == str(count) == str(len(lists[i]))
        ]
        for place in places[-1:]:
            is_excited = "fluorescence" in map(str.lower, fields)
            excitations = lists[place + _EMISSION_TO_EXCITATION :][:1] if is_excited else []
            for names in (*excitations, lists[place]):
                if len(set(names)) == count == len(names):
                    return names
        return [""] * count


def sections(lines: Lines) -> Iterator[Section]:
    """Each plate's section. Notes and groups are left out."""
    starts = [n for n, cells in lines.items() if at(cells, 0).lower() == "plate:" and cells[3:]]
    for start, following in pairwise([*starts, max(lines) + 1]):
        numbers = range(start + 1, following)
        end = next((n for n in numbers if at(lines[n], 0).lower().startswith("~end")), following)
        settings = list(filter(None, lines[start][2:]))
        yield Section(lines[start][1], settings, {n: lines[n] for n in range(start + 1, end)})


def grids(lines: Lines) -> Iterator[Block]:
    """A grid for each time, and each read's beside the last. An empty line is an empty row."""
    headers = [
        n
        for n, cells in lines.items()
        if at(cells, 2).isdecimal() and read_heading(cells[1]).is_temperature
    ]
    for line, following in pairwise([*headers, max(lines, default=0) + 1]):
        header = lines[line]
        frames: list[tuple[str, list[list[str]]]] = []
        is_double_spaced = not any(lines[n] for n in range(line + 1, following, 2))
        for number in range(line + 1 + is_double_spaced, following, 1 + is_double_spaced):
            cells = lines[number]
            if is_time(at(cells, 0)):
                frames.append((cells[0], []))
            elif at(cells, 0) or (cells[2:] and cells[2:] == header[2 : len(cells)] and cells[3:]):
                break  # the results
            if frames:
                frames[-1][1].append(cells)
        while frames and not any(any(row[2:]) for row in frames[-1][1]):  # a stopped run's
            frames.pop()
        times = [time for time, _ in frames]
        height = max((i + 1 for _, rows in frames for i, row in enumerate(rows) if row), default=0)
        for columns in _side_by_side(header) if frames else ():
            block = Block(line, Heading("time", "s"))
            for row, letter in enumerate(PLATE_ROWS[:height]):
                for column in columns:
                    values = [at(rows[row], column) if rows[row:] else "" for _, rows in frames]
                    name = f"{letter}{header[column]}"
                    block.wells.append(Well(name, len(block.wells) + 2, times, values))
            yield block


def _side_by_side(header: list[str]) -> list[list[int]]:
    runs: list[list[int]] = []
    for index in (i for i in range(2, len(header)) if header[i].isdecimal()):
        if not runs or int(header[index]) <= int(header[runs[-1][-1]]):
            runs.append([])
        runs[-1].append(index)
    return runs
