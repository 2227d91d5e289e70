"""Axon Text Files, which Clampfit exports.

After "ATF 1.0" come the counts of header records and of columns, the records, and the titles.
"""

import re
from dataclasses import replace

from p2xsim.base.errors import InputError
from p2xsim.recordings.contents import Contents, Options, Series
from p2xsim.recordings.formats.table import series_in
from p2xsim.recordings.shape import find_shape
from p2xsim.recordings.text import Text
from p2xsim.recordings.text_cells import split


def read(text: Text, options: Options) -> Contents | None:
    """A sweep for each "Trace #", with a series for each signal."""
    lines = [(number, line) for number, line in text.head.items() if line.strip("\t ,;\n")]
    start = next(
        (i for i, (_, line) in enumerate(lines[:10]) if re.match(r'"?ATF\W+\d', line)), None
    )
    if start is None:
        return None
    counts = re.match(r"\W*(\d+)\W+\d+", lines[start + 1][1]) if lines[start + 1 :] else None
    if not counts or len(lines) < start + int(counts[1]) + 4:
        raise InputError(f"{text.name} is an ATF file whose header is damaged, or that has no rows")
    records = [line for _, line in lines[start + 2 : start + 2 + int(counts[1])]]
    table = text.from_line(lines[start + 2 + len(records)][0])
    shape = find_shape(table, options.decimal)
    signals = next(
        (split(each, shape.delimiter) for each in records if re.match('"?Signals=', each)), []
    )
    sweeps: dict[str, list[Series]] = {}
    for series in series_in(table, shape, options, axes=[0]):
        trace = re.search(r"(?:Trace|Sweep) #?(\d+)", series.heading.name)
        sweep = sweeps.setdefault(trace[1] if trace else "", [])
        name = signals[series.number - 1] if trace and len(signals) >= series.number else ""
        heading = replace(series.heading, name=name or series.heading.name)
        sweep.append(replace(series, heading=heading, number=len(sweep) + 2))
    return Contents("Axon ATF", list(sweeps.values()), [f"{len(records)} header records"])
