"""Igor Text: waves between BEGIN and END, with times and units from SetScale commands."""

import re
from dataclasses import replace

from p2xsim.base.errors import InputError
from p2xsim.base.units import NUMBER
from p2xsim.recordings.contents import Contents, Options, Series, evenly
from p2xsim.recordings.formats.table import series_in
from p2xsim.recordings.headings import Heading, known_unit
from p2xsim.recordings.shape import Shape
from p2xsim.recordings.text import Text

_NAME = re.compile(r"'([^']*)'|([^\s,']+)")
_WAVES = re.compile(r"WAVES((?:\s*/\w+(?:=\([^)]*\)|=\d+)?)*)(.*)")
_SCALE = re.compile(
    rf'SetScale\s*(/[PI])?\s*([xyd])[\s,]+({NUMBER})\s*,\s*({NUMBER})\s*,\s*(?:"([^"]*)"\s*,?)?([^;\n]*)',
    re.I,
)
Scales = dict[tuple[str, str], re.Match[str]]


def read(text: Text, options: Options) -> Contents | None:
    """A series for each wave. The columns of a two-dimensional wave are sweeps."""
    if not any(re.fullmatch(r'"?IGOR\W*', line) for line in list(text.head.values())[:5]):
        return None
    sections = list(text.sections(r"\s*(?:WAVES|END\b)"))
    commands = (
        line
        for _, part in sections
        for block in part.blocks()
        for line in re.findall(r"^X .*", block, re.M)
    )
    scales = {
        (name, m[2].lower()): m
        for line in commands
        for m in _SCALE.finditer(line)
        for name in _names(m[6])
    }
    sweeps: dict[int, list[Series]] = {}
    skipped = []
    for _, section in sections:
        if declared := _WAVES.search(next(section.blocks())):
            flags, names = declared[1].upper(), _names(declared[2])
            if re.search(r"/[TC]\b|\(\d+,\s*\d+,", flags):
                skipped.append(f"{', '.join(names)}: text, complex, or of over two dimensions")
                continue
            is_matrix = bool(re.search(r"N=\(\d+\s*,", flags))
            for index, series in enumerate(_waves(section, names, is_matrix, scales, options)):
                sweep = sweeps.setdefault(index if is_matrix else 0, [])
                sweep.append(replace(series, number=len(sweep) + 2))
    return Contents("Igor text", list(sweeps.values()), skipped, ("encoding", "skip_bad_rows"))


def _names(text: str) -> list[str]:
    return [quoted or bare for quoted, bare in _NAME.findall(text)]


def _waves(
    text: Text, names: list[str], is_matrix: bool, scales: Scales, options: Options
) -> list[Series]:
    begin = next((n for n, line in text.head.items() if line.strip() == "BEGIN"), None)
    rows = [row for n, line in text.head.items() if begin and n > begin and (row := line.split())]
    if not (begin and rows and names):
        raise InputError(
            f"{text.name}, line {text.first_line}: these waves have no BEGIN, or no values"
        )
    names = names * len(rows[0]) if is_matrix else names
    # A wave's own unit is that of d, or of y if it has one dimension.
    stated = [
        scales.get((name, "d")) or (None if is_matrix else scales.get((name, "y")))
        for name in names
    ]
    headings = [
        Heading(n, known_unit(s[5] or "") if s else None, n)
        for n, s in zip(names, stated, strict=True)
    ]
    shape = Shape("\t", ".", begin + 1, None, [Heading(), *headings], [["", *row] for row in rows])
    if not text.head[begin + 1].startswith("\t"):
        shape = Shape(" ", ".", begin + 1, None, headings, rows)
    axes = [i for i, heading in enumerate(shape.headings) if heading.is_time and names[1:]]
    found = series_in(text, shape, options, axes)
    return (
        found if axes else [_scaled(each, scales.get((each.heading.name, "x"))) for each in found]
    )


def _scaled(series: Series, scale: re.Match[str] | None) -> Series:
    if scale is None:
        return series
    flag, start, second, unit = (scale[1] or "").upper(), float(scale[3]), float(scale[4]), scale[5]
    if (flag, start, second) == ("/P", 0, 1) and not unit:  # as every new wave has it
        return series
    # The second number is the step with /P, the last point with /I, and else a step past that.
    step = (
        second if flag == "/P" else (second - start) / max(len(series.read().y) - (flag == "/I"), 1)
    )
    return replace(
        series, axis=Heading("time", known_unit(unit or "")), read=evenly(series.read, start, step)
    )
