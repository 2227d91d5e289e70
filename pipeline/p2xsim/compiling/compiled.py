"""The product of a build."""

from dataclasses import dataclass

from p2xsim.protocols.time_course import TimeCourse


@dataclass(frozen=True)
class Compiled:
    """A model as checked SBML Level 3."""

    flat: str
    hierarchical: str | None
    course: TimeCourse | None = None
    """The run that an archive describes."""
