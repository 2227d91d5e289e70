"""The ASCII export of HEKA's PatchMaster: a table under each Sweep_ or Trace_ line."""

import re
from dataclasses import replace

from p2xsim.recordings.contents import Contents, Options, Series
from p2xsim.recordings.formats.table import series_in
from p2xsim.recordings.shape import find_shape
from p2xsim.recordings.text import Text

_OPENING = r'"?(?:Series|Sweep|Trace)(?:_\d+){2,4}\b'


def read(text: Text, options: Options) -> Contents | None:
    """The sweeps of all its series, in the file's order."""
    if not any(
        re.match(r'"?(Sweep|Trace)(_\d+){3,4}\b(?!.*(Sweep|Trace)_)', line)
        for line in text.head.values()
    ):
        return None
    sweeps: dict[tuple[str, ...], list[Series]] = {}
    for opening, section in text.sections(_OPENING):
        table = section.from_line(section.first_line + 1)
        if not any(re.match(r'[\s"]*[-\d]', line) for line in table.head.values()):
            continue
        sweep = sweeps.setdefault(tuple(re.findall(r"_(\d+)", opening)[:3]), [])
        before = max((each.number for each in sweep), default=0)
        found = series_in(table, find_shape(table, options.decimal), options)
        sweep += [replace(each, number=before + each.number) for each in found]
    return Contents("HEKA PatchMaster ASCII", list(sweeps.values()))
