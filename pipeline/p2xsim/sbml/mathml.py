"""Writing small formulas as MathML."""

import copy
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from lxml import etree

from p2xsim.sbml import tree
from p2xsim.sbml.tree import Element


@dataclass(frozen=True)
class Number:
    """A number, with the id of its unit."""

    value: float
    unit: str | None = None


@dataclass(frozen=True)
class Time:
    """The model's time."""


Formula = str | Number | Time | tuple[Any, ...] | Element
"""An id, a number, time, a tuple of a MathML operator and its operands, or MathML to copy."""


def write(parent: Element, formula: Formula) -> None:
    """Give an element its mathematics."""
    namespaces = {None: tree.MATHML, "sbml": tree.CORE}
    _append(etree.SubElement(parent, f"{{{tree.MATHML}}}math", nsmap=namespaces), formula)


def element(formula: Formula) -> Element:
    """A formula as MathML that belongs to nothing yet."""
    holder = etree.Element("holder")
    write(holder, formula)
    return holder[0][0]


def replace(old: Element, new: Element) -> None:
    """Put a copy of one expression in the place of another."""
    old.getparent().replace(old, copy.deepcopy(new))


def substitute(parent: Element, expressions: Mapping[str, Element]) -> None:
    """Put expressions in the place of ids, under an element."""
    for node in list(parent.iter(f"{{{tree.MATHML}}}ci")):
        if node.text.strip() in expressions:
            replace(node, expressions[node.text.strip()])


def _append(parent: Element, formula: Formula) -> None:
    match formula:
        case str():
            tree.add(parent, "ci", formula)
        case Time():
            tree.add(parent, "csymbol", "time", encoding="text", definitionURL=tree.TIME)
        case Number():
            number = tree.add(parent, "cn", repr(float(formula.value)))
            if formula.unit:
                number.set(tree.NUMBER_UNITS, formula.unit)
        case ("piecewise", value, condition, otherwise):
            node = tree.add(parent, "piecewise")
            piece = tree.add(node, "piece")
            _append(piece, value)
            _append(piece, condition)
            _append(tree.add(node, "otherwise"), otherwise)
        case tuple():
            node = tree.add(parent, "apply")
            tree.add(node, formula[0])
            for operand in formula[1:]:
                _append(node, operand)
        case _:
            parent.append(copy.deepcopy(formula))
