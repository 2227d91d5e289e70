"""One comparison's verdict, and the one rule for tolerances."""

import math
import re
from dataclasses import dataclass, field

from p2xsim.base.arrays import Array
from p2xsim.validation.case import Case, Evidence, Question

TRACE_TOLERANCE, TRACE_FLOOR, SPIKE_TOLERANCE_MS = 1e-3, 1e-5, 0.2
FIGURE_TOLERANCE: dict[Question, float] = {"reproduction": 0.02, "experiment": 0.25}
RULE = (
    "The kind of evidence sets the tolerance, never the case: a computed trace must be met within "
    f"{TRACE_TOLERANCE:.1%} of its range plus {TRACE_FLOOR:g} of its largest value (spike times "
    f"within {SPIKE_TOLERANCE_MS} ms), a model's rounded figure within "
    f"{FIGURE_TOLERANCE['reproduction']:.0%}, and a measurement within "
    f"{FIGURE_TOLERANCE['experiment']:.0%}."
)

ABOUT_CURVES = (
    "A curve's error is its root mean square over its range. That is the easier test: a curve is "
    "mostly rest, and one marked as scaled is met in its shape alone."
)

Expected = float | str | tuple[float, float]


@dataclass(frozen=True)
class Check:
    """A row of the validation table."""

    case: str
    question: Question
    quantity: str
    source: str
    published: str
    model: str
    error: str
    tolerance: str
    holds: bool
    is_fitted: bool = False
    """Whether the model was fitted to this measurement, so that it is no test."""

    @property
    def evidence(self) -> Evidence:
        """Which of the three questions it answers."""
        if self.question == "reproduction":
            return "reproduction"
        return "description" if self.is_fitted else "prediction"

    @property
    def short_source(self) -> str:
        """The source up to its year, or else up to its first comma."""
        match = re.match(r"[^,]*?\b\d{4}\b|[^,]*", self.source)
        return match[0] if match else self.source

    @property
    def verdict(self) -> str:
        """ "pass" or "FAIL" for reproduction, and "agrees" or "miss" for experiment."""
        words = ("FAIL", "pass") if self.question == "reproduction" else ("miss", "agrees")
        return words[self.holds]


@dataclass(frozen=True, eq=False)
class Panel:
    """What a case's plot shows of one quantity: the model's line, and published points on it."""

    label: str
    x: Array = field(repr=False)
    y: Array = field(repr=False)
    points_x: Array = field(repr=False)
    points_y: Array = field(repr=False)
    x_label: str = "time (s)"
    points_label: str = "published"
    points_joined: bool = False


@dataclass(frozen=True, eq=False)
class Outcome:
    """A case that has run."""

    case: Case
    checks: list[Check]
    panels: list[Panel]
    conditions: str
    """The model, protocol and parameters in words."""
    about: tuple[str, ...] = ()
    """What the model says of itself, without its citations."""


def tolerance_of(case: Case, question: Question) -> float:
    """The rule's tolerance, unless a user's case states its own."""
    own = case.table.get("tolerance") if question == case.question else None
    return float(own or FIGURE_TOLERANCE[question])


def judge(
    case: Case, key: str, quantity: str, expected: Expected, found: float | str, unit: str
) -> Check:
    """Compare with a case's "value" or "model_value": a number, a range or a word."""
    question, source = case.question, case.citation
    if key == "model_value":
        question, source = "reproduction", f"Independent implementation, of {case.model_citation}"
    if isinstance(expected, str) or isinstance(found, str):
        shown = (str(expected), str(found), "", "exact")
        return Check(case.name, question, quantity, source, *shown, expected == found)
    low, high = expected if isinstance(expected, tuple) else (expected, expected)
    nearest = low if math.isnan(found) else min(max(found, low), high)
    gap = found - nearest
    error = gap / abs(nearest) if nearest else gap and math.copysign(math.inf, gap)
    published = f"{low:g}" if low == high else f"{low:g} to {high:g}"
    tolerance = tolerance_of(case, question)
    shown = (
        f"{published} {unit}".strip(),
        f"{found:.4g} {unit}".strip(),
        f"{error:+.1%}",
        f"{100 * tolerance:g}%",
    )
    return Check(case.name, question, quantity, source, *shown, abs(error) <= tolerance)
