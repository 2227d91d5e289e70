"""The name and unit in a column's heading."""

import fnmatch
import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from p2xsim.base import units

_BRACKETED = re.compile(r"(.*?)\s*[(\[{]\s*(?:in\s+)?([^()\[\]{}]*?)\s*[)\]}]")
_AFTER_MARK = re.compile(r"(.+?)\s*(?:,|/|\sin\s)\s*(\S+)")
# Without a mark only the usual units count, or V_m would be in metres.
_SUFFIXED = re.compile(r"(.+?)[_ ]+([muµμ]?s|m?sec|seconds|min|minutes|h|hours|mV|[pn]A|[nuµμm]M)")
_WITHIN = re.compile(r".+[(\[](mV|[pnuµμ]A|[nuµμ]M|pA/pF)[)\]].+")
_RELATIVE = re.compile(
    r"rel\.?|relative|norm\w*\.?|a\.? ?u\.?|r[fl]u|arb.*|fraction|ratio|-|1|", re.I
)
_RATIO = re.compile(
    r"(?:.*[\s_])?(?:(?:[dΔ∆]|delta ?)([A-Z])/\1|[dΔ∆]?[FR]\w{0,3} ?/ ?[FR])[\d₀o]*"
)
# In "ATP 10 uM" the unit belongs to the number, but not in "Cell 1 mV".
_CONDITION = re.compile(r"(.*?)[\s_=]*(?<![A-Za-z\d])[-+]?\d[\d.,]*")
_COUNTED = re.compile(r".*(cell|trace|sweep|ch|channel|roi|region|well|in|#)", re.I)
_LOGARITHM = re.compile(r"(-?)(log10|log|lg|ln)(?![a-z])[\s_]*[(\[]*(.*?)[)\]]*", re.I)
_RECASED = {unit.casefold(): unit for unit in ("mV", "pA", "nA", "nM", "uM", "µM", "mM")}
_WIDE_BRACKETS = str.maketrans("\uff08\uff09\uff3b\uff3d", "()[]")
_TIME = re.compile(r"t|.*(?<![a-z])(time|zeit|temps|tiempo).*", re.I)
_COUNT = re.compile(r"(frame|index|slice|sample|point|cycle|row)s?( ?(nr|no|number|#)\.?)?", re.I)
# Gen5's degree sign is often mangled.
_TEMPERATURE = re.compile(r"temp(\W.*|[eé]ratur.*)?|t ?[°º¡∞\ufffdÂï].*|t\? .*", re.I)
PLATE_ROWS = [*"ABCDEFGHIJKLMNOPQRSTUVWXYZ", *(f"A{each}" for each in "ABCDEF")]
WELL = r"(?:A[A-F]|[A-Z])0?\d{1,2}"
_WELL = re.compile(WELL, re.I)


@dataclass(frozen=True)
class Heading:
    """What a column says of itself. The unit is None if it names none that is known."""

    name: str = ""
    unit: str | None = None
    typed: str = ""
    """As it stands in the file."""

    @property
    def is_time(self) -> bool:
        """Whether it is called time."""
        return bool(_TIME.fullmatch(self.name))

    @property
    def is_count(self) -> bool:
        """Whether it is called a frame's or a row's number."""
        return bool(_COUNT.fullmatch(self.name))

    @property
    def is_temperature(self) -> bool:
        """Whether it is called a temperature."""
        return bool(_TEMPERATURE.fullmatch(self.name))

    @property
    def is_bookkeeping(self) -> bool:
        """Whether an instrument adds it beside the signals."""
        return self.is_count or self.is_temperature

    @property
    def logarithm(self) -> tuple[float, str] | None:
        """If it is called the logarithm of something: the base, and that thing."""
        if match := _LOGARITHM.fullmatch(self.name):
            base = math.e if match[2].lower() == "ln" else 10.0
            return 1 / base if match[1] else base, match[3] or "dose"
        return None

    def is_called(self, text: object) -> bool:
        """Whether a user's text names it."""
        return text in (self.name, self.typed, units.heading(self.name, self.unit))


def is_well(name: str) -> bool:
    """Whether a name could be that of a plate's well."""
    return bool(_WELL.fullmatch(name))


def matches(name: str, pattern: object) -> bool:
    """Whether a name fits a pattern, in which * is any text and ? any one character."""
    return bool(_as_regex(str(pattern)).fullmatch(name))


def is_pattern(text: object) -> bool:
    """Whether a user's text may stand for several names."""
    return isinstance(text, str) and ("*" in text or "?" in text)


@lru_cache(maxsize=64)
def _as_regex(pattern: str) -> re.Pattern[str]:
    # Square brackets hold units here, and not sets of characters.
    return re.compile(fnmatch.translate(pattern.replace("[", "[[]")), re.IGNORECASE)


def read_heading(text: str) -> Heading:
    """Read "time (min)", "Ca [nM]", "Current, pA", "t/ms" or "time_s"."""
    plain = " ".join(text.lstrip("#% ").translate(_WIDE_BRACKETS).split())
    return replace(_split(plain), typed=text.strip())


def _split(text: str) -> Heading:
    if _RATIO.fullmatch(text):
        return Heading(text)
    for pattern in (_BRACKETED, _AFTER_MARK, _SUFFIXED):
        if not (match := pattern.fullmatch(text)):
            continue
        name, unit = match.groups()
        if _TEMPERATURE.fullmatch(name):  # its C is no coulomb
            return Heading(name)
        if pattern is _BRACKETED and (_RELATIVE.fullmatch(unit) or _RATIO.fullmatch(unit)):
            return Heading(name, "")
        if pattern is _BRACKETED and (logged := re.fullmatch(r"log(?:10)? ?([munµμ]?M)", unit)):
            return Heading(f"log {name}", logged[1])
        condition = _CONDITION.fullmatch(name) if pattern is _SUFFIXED else None
        if condition and not (unit.endswith("A") or _COUNTED.fullmatch(condition[1])):
            break
        if Heading(name).is_time and units.factor(unit.lower(), "s"):
            return Heading(name, unit.lower())
        if pattern is _AFTER_MARK and re.fullmatch(r"[A-Z]\d+", unit):  # as in A340/A380
            break
        if units.is_unit(unit):
            return Heading(name, unit)
        if pattern is _BRACKETED and unit.casefold() in _RECASED:
            return Heading(name, _RECASED[unit.casefold()])
    within = _WITHIN.fullmatch(text)
    return Heading(text, within[1] if within else None)


def known_unit(text: str) -> str | None:
    """A unit that a format states apart from the name, if it is one."""
    unit = text.strip("\0 \t")
    return unit if unit and units.is_unit(unit) and not _RATIO.fullmatch(unit) else None


def is_unit_cell(text: str) -> bool:
    """Whether a cell could belong to a row of units under the names."""
    unit = text.strip("()[] ")
    return bool(known_unit(unit) or _RELATIVE.fullmatch(unit))
