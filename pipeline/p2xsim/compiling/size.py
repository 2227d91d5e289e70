"""Refusing a hierarchy that is too large to expand, before Antimony or libSBML tries."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

from p2xsim.base.errors import InputError
from p2xsim.compiling.statements import Statement
from p2xsim.sbml import hierarchy, tree
from p2xsim.sbml.tree import Element

MOST_INSTANCES, MOST_COPIED = 5_000, 150_000
_OPENING = re.compile(r"(?:model|module)\W+(\w+)")
_INSTANCE = re.compile(r"(?:^|:)\s*(\w+)\s*\(")


@dataclass
class Part:
    """One model's definition."""

    size: int = 0
    """Its statements, or its variables, rules, reactions and events."""
    uses: list[str] = field(default_factory=list)


def parts_of_antimony(statements: Iterable[Statement]) -> dict[str, Part]:
    """What is outside any model goes by ""."""
    parts, inside = {"": Part()}, ""
    for code in (each.bare for each in statements if each.code):
        if opening := _OPENING.match(code):
            inside = opening[1]
        part = parts.setdefault(inside, Part())
        part.size += 1
        part.uses += _INSTANCE.findall(code)
        inside = "" if re.search(r"\bend$", code) else inside
    return parts


def parts_of_sbml(root: Element, prefix: str = "") -> dict[str, Part]:
    """`prefix` keeps the names of several files apart."""
    kinds = ("Rules", "Reactions", "Events")
    return {
        f"{prefix}{name}": Part(
            len(tree.variables(model)) + sum(len(tree.items(model, kind)) for kind in kinds),
            [f"{prefix}{tree.comp(e, 'modelRef')}" for e in hierarchy.submodels(model).values()],
        )
        for name, model in tree.definitions(root).items()
    }


def check_size(parts: Mapping[str, Part], path: object) -> None:
    """Every definition counts, as each is expanded whether it is used or not."""
    uses = {name: [each for each in part.uses if each in parts] for name, part in parts.items()}
    instances: dict[str, int] = {}
    copied: dict[str, int] = {}
    try:
        for name in TopologicalSorter(uses).static_order():
            instances[name] = sum(1 + instances[each] for each in uses[name])
            copied[name] = sum(parts[each].size + copied[each] for each in uses[name])
    except CycleError:  # which Antimony and libSBML refuse in their own words
        return
    for counts, most, what in (
        (instances, MOST_INSTANCES, "submodels"),
        (copied, MOST_COPIED, "statements in submodels"),
    ):
        if (total := sum(counts.values())) > most:
            raise InputError(
                f"{path} expands to {min(total, 10**15):,} {what}, and the limit is {most:,}. "
                "A model that is written flat needs far less memory"
            )
