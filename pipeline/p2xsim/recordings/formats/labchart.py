"""LabChart's text export: blocks of rows, each under settings such as ChannelTitle=."""

import re
from dataclasses import replace

from p2xsim.base import units
from p2xsim.base.errors import InputError
from p2xsim.recordings import text_cells
from p2xsim.recordings.contents import SECONDS, Contents, Options, Series, evenly
from p2xsim.recordings.formats.table import series_in
from p2xsim.recordings.headings import Heading, known_unit
from p2xsim.recordings.shape import Shape, decimal_mark
from p2xsim.recordings.text import Text

_SETTING = re.compile(r'"?(\w+)="?([\t,;])?')


def read(text: Text, options: Options) -> Contents | None:
    """A sweep for each block."""
    keys = {match[1] for line in text.head.values() if (match := _SETTING.match(line))}
    if not {"Interval", "ChannelTitle"} <= keys:
        return None
    blocks = [_block(section, options) for _, section in text.sections('"?Interval=')]
    return Contents("LabChart text", blocks, ["the settings above each block, and any comments"])


def _block(text: Text, options: Options) -> list[Series]:
    matches = {number: _SETTING.match(line) for number, line in text.head.items()}
    opening = matches[text.first_line]
    delimiter = (opening and opening[2]) or "\t"
    settings = {
        m[1]: text_cells.split(text.head[n], delimiter)[1:] for n, m in matches.items() if m
    }
    lines = {
        n: line for n, line in text.head.items() if not (matches[n] or text_cells.is_comment(line))
    }
    rows = {n: row for n, line in lines.items() if (row := text_cells.row(line, delimiter))}
    names = settings.get("ChannelTitle", [])
    if not rows or not names or not settings["Interval"]:
        raise InputError(f"{text.name}, line {text.first_line}: this LabChart block is not whole")
    # A channel that was not converted has * for its unit, and is in that of its range.
    stated, ranges = (settings.get(key, []) + [""] * len(names) for key in ("UnitName", "Range"))
    channels = [
        Heading(name, known_unit(span.rpartition(" ")[2] if unit in ("", "*") else unit), name)
        for name, unit, span in zip(names, stated, ranges, strict=False)
    ]
    first = next(iter(rows))
    leading = max(len(rows[first]) - len(names), 0)  # the time and the date are both optional
    headings = [SECONDS, Heading("date")][:leading] + channels
    decimal = options.decimal or decimal_mark(rows, delimiter, text.name)
    shape = Shape(delimiter, decimal, first, None, headings, list(rows.values()))
    found = series_in(text, shape, options, axes=[0] if leading else [])
    if leading:
        return found
    interval = units.seconds(settings["Interval"][0].replace(",", "."), f"{text.name}: Interval")
    return [
        replace(
            each,
            number=each.number + 1,
            axis=SECONDS,
            has_fixed_axis=True,
            read=evenly(each.read, 0, interval),
        )
        for each in found
    ]
