"""A plate reader's table with a row for each well, under a row of times, as FLIPR writes it."""

import re
from dataclasses import replace
from functools import partial

import numpy as np

from p2xsim.errors import InputError, note
from p2xsim.recordings import cells
from p2xsim.recordings.contents import Contents, Options, Samples, Series
from p2xsim.recordings.formats.table import on_clock
from p2xsim.recordings.headings import Heading, known_unit, read_heading
from p2xsim.recordings.layout import decimal_mark
from p2xsim.recordings.text import Text

_WELL = re.compile(r"A?[A-Z]0?\d{1,2}")
_WELL_IN_LINE = re.compile(rf'(?:^|[\t,;])"?{_WELL.pattern}"?([\t,;]) ?"?[-\d]')
_TIME = re.compile(r"([-\d.,:]+(?:[eE][-+]?\d+)?) ?([a-z]*)")


def read(text: Text, options: Options) -> Contents | None:
    """A series for each well."""
    found = next(
        ((n, m) for n, line in text.head.items() if (m := _WELL_IN_LINE.search(line))), None
    )
    if not found:
        return None
    first, delimiter = found[0], found[1][1]
    above = {n: cells.split(line, delimiter) for n, line in text.head.items() if n < first}
    row = cells.split(text.head[first], delimiter)
    column = max((i for i, cell in enumerate(row) if _WELL.fullmatch(cell)), default=0)
    timed = [
        n
        for n, each in above.items()
        if each[column + 2 :] and all(map(_TIME.fullmatch, each[column + 1 :]))
    ]
    timed = [n for n in timed if not cells.count_numeric(above[n][: column + 1])]
    if not _WELL.fullmatch(row[column]):
        return None
    if not timed:
        _refuse_broken_times(
            above.get(first - 1, [])[column + 1 :], f"{text.name}, line {first - 1}"
        )
        return None
    header = next((n for n in timed if read_heading(above[n][column]).is_time), timed[-1])
    lines = enumerate("".join(text.from_line(first).blocks()).split("\n"), start=first)
    rows = {n: cells.split(line, delimiter) for n, line in lines}
    wells = {
        n: each[column:]
        for n, each in rows.items()
        if each[column:] and _WELL.fullmatch(each[column])
    }
    stamps = [match for cell in above[header][column + 1 :] if (match := _TIME.fullmatch(cell))]
    decimal = options.decimal or decimal_mark(
        {header: [m[1] for m in stamps], **wells}, delimiter, text.name
    )
    is_clock = bool(cells.CLOCK.fullmatch(stamps[0][1]))
    times = np.array(
        [cells.clock(m[1]) if is_clock else cells.number(m[1], decimal) for m in stamps]
    )
    label = read_heading(above[header][column])
    is_flipr = above[header][0].startswith("File = ")  # ScreenWorks always writes seconds
    unit = known_unit(stamps[-1][2]) or label.unit or ("s" if is_flipr else None)
    is_assumed = not (
        unit
        or is_clock
        or options.time_unit
        or options.x_unit
        or options.interval
        or label.is_count
    )
    sweeps: list[list[Series]] = [[]]
    for line, (name, *values) in wells.items():
        if any(each.heading.name == name for each in sweeps[-1]):  # the plate's next read
            sweeps.append([])
        if not sweeps[-1]:
            read_name = _title_above(line, {**above, **rows})
        source = f"{text.name}, line {line}"
        series = Series(
            Heading(name, None, name),
            len(sweeps[-1]) + 2,
            replace(label, name="time", unit="s" if is_assumed else unit),
            partial(_samples, times, values, decimal, source, options),
            source,
            counts_frames=not (unit or is_clock) and bool((np.diff(times) == 1).all()),
            remark="the times have no unit, and are read as seconds; --time-unit gives another"
            * is_assumed,
            read_name=read_name,
        )
        sweeps[-1].append(on_clock(series, stamps[0][1], options) if is_clock else series)
    return Contents("plate, a row a well", sweeps, ["all but the wells and their times"])


def _title_above(line: int, rows: dict[int, list[str]]) -> str:
    titles = (rows.get(n, []) for n in range(line - 1, line - 6, -1))
    return next((each[0] for each in titles if len(each) == 1), "")


def _refuse_broken_times(titles: list[str], source: str) -> None:
    """Read as a table, such a plate's wells would pass for samples."""
    broken = [each for each in titles if not _TIME.fullmatch(each)]
    if broken and len(titles) >= 4 * len(broken):
        raise InputError(f"{source}: {broken[0][:40]!r} stands among the times of a plate. Mend it")


def _samples(
    times: np.ndarray, texts: list[str], decimal: str, source: str, options: Options
) -> Samples:
    if len(texts) > len(times):
        raise InputError(f"{source}: it has {len(texts)} values for {len(times)} times")
    texts = texts + [""] * (len(times) - len(texts))
    values = np.array([cells.number(text, decimal) for text in texts])
    if not (is_good := np.isfinite(values)).all():
        fault = f"{source}: {texts[int(is_good.argmin())][:40]!r} is not a number"
        if not options.skip_bad_rows:
            raise InputError(f"{fault}. Mend it, or leave such samples out with --skip-bad-rows")
        note(f"{fault}; left out {np.count_nonzero(~is_good)} such samples")
    return Samples(times[is_good], values[is_good])
