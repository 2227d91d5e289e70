"""WebPlotDigitizer's export of all data sets: their names, over pairs of X and Y columns."""

import itertools
import re
from dataclasses import replace

from p2xsim.recordings.contents import Contents, Options
from p2xsim.recordings.formats.table import series_in
from p2xsim.recordings.headings import read_heading
from p2xsim.recordings.shape import Shape, decimal_mark
from p2xsim.recordings.text import Text
from p2xsim.recordings.text_cells import split

_PAIRS = re.compile(r'"?X"?([,;\t]) ?"?Y"?(\1 ?"?X"?\1 ?"?Y"?)*\W*')


def read(text: Text, options: Options) -> Contents | None:
    """A series for each data set."""
    lines = [(number, line) for number, line in text.head.items() if line.strip(",;\t \n")]
    for (_, above), (number, line) in itertools.pairwise(lines[:10]):
        if not (pairs := _PAIRS.fullmatch(line)):
            continue
        names, titles = split(above, pairs[1]), split(line, pairs[1])
        rows = {n: split(each, pairs[1]) for n, each in lines if n > number}
        if len(names) != len(titles) - 1 or any(names[1::2]) or not rows:
            return None
        headings = [read_heading(names[i - 1] if i % 2 else "X") for i in range(len(titles))]
        decimal = options.decimal or decimal_mark(rows, pairs[1], text.name)
        shape = Shape(pairs[1], decimal, number + 1, number, headings, list(rows.values()))
        series = series_in(text, shape, options, axes=list(range(0, len(titles), 2)))
        return Contents(
            "WebPlotDigitizer", [[replace(each, counts_frames=False) for each in series]]
        )
    return None
