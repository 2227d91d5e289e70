"""Formulas multiplied out exactly, into sums of products of whatever cannot be taken apart.

The coefficients are fractions, so a slow step beside a fast one is never lost to rounding.
"""

import math
import operator
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any

from p2xsim.sbml import tree
from p2xsim.sbml.tree import Element

Product = frozenset[tuple[Hashable, int]]
"""Factors with their powers."""
Sum = Mapping[Product, Fraction]
"""No coefficient is zero."""
Expression = str | Fraction | tuple[Any, ...]
"""An id, a number, or an operator and its operands."""

_ONE: Product = frozenset()
_MOST_PRODUCTS, _HIGHEST_POWER = 64, 8
_FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("exp", "sin", "cos", "tan", "tanh", "floor")},
    **{name: getattr(operator, name) for name in ("lt", "gt", "eq", "abs")},
    "leq": operator.le,
    "geq": operator.ge,
    "neq": operator.ne,
    "not": operator.not_,
    "and": lambda *x: all(x),
    "or": lambda *x: any(x),
    "min": min,
    "max": max,
    "power": math.pow,
    "ln": math.log,
    "ceiling": math.ceil,
    "pi": lambda: math.pi,
    "true": lambda: 1,
    "false": lambda: 0,
    "exponentiale": lambda: math.e,
    "degree": float,
    "root": lambda *x: math.pow(x[-1], 1 / x[0] if x[1:] else 0.5),
}


def read(node: Element, functions: Mapping[str, Element], **known: Expression) -> Expression:
    """From MathML, with function calls and the `known` ids put in."""
    kind, text = tree.tag(node), (node.text or "").strip()
    if kind == "ci":
        return known.get(text, text)
    if kind == "cn":
        return _number(node)
    if kind == "semantics":
        return read(node[0], functions, **known)
    head, children = (node[0], node[1:]) if kind == "apply" else (node, node)
    if kind == "piecewise":
        children = [part for piece in node for part in piece]
    operands = [read(each, functions, **known) for each in children]
    if tree.tag(head) == "ci" and (function := functions.get(head.text.strip())) is not None:
        *arguments, body = function
        names = [each[0].text.strip() for each in arguments]
        return read(body, functions, **dict(zip(names, operands, strict=False)))
    return (head.get("definitionURL") or (head.text or "").strip() or tree.tag(head), *operands)


def _number(node: Element) -> Expression:
    first, *rest = (each.strip() for each in node.itertext() if each.strip())
    try:
        return Fraction(("/" if node.get("type") == "rational" else "e").join((first, *rest)))
    except (ValueError, ZeroDivisionError):
        return (first,)


def names_in(expression: Expression) -> set[str]:
    """The ids that it reads."""
    if isinstance(expression, tuple):
        return {name for each in expression[1:] for name in names_in(each)}
    return {expression} if isinstance(expression, str) else set()


@lru_cache(maxsize=4096, typed=True)
def constant(number: float | Fraction) -> Sum:
    """A float counts as the decimal that it was typed as."""
    if not math.isfinite(number):
        return whole(str(number))
    exact = number if isinstance(number, Fraction) else Fraction(repr(float(number)))
    return {_ONE: exact} if exact else {}


def whole(key: Hashable) -> Sum:
    """Something that is not taken apart."""
    return {frozenset([(key, 1)]): Fraction(1)}


def value_of(terms: Sum) -> Fraction | None:
    """None unless it is a constant."""
    return terms.get(_ONE, Fraction(0)) if terms.keys() <= {_ONE} else None


def expanded(expression: Expression, sums: Callable[[str], Sum]) -> Sum:
    """`sums` gives what an id stands for."""
    if not isinstance(expression, tuple):
        return sums(expression) if isinstance(expression, str) else constant(expression)
    name, operands = expression[0], [expanded(each, sums) for each in expression[1:]]
    if name == "plus":
        return added(operands)
    if name == "minus":
        return added([*operands[:-1], {term: -share for term, share in operands[-1].items()}])
    if name == "times":
        return reduce(times, operands) if operands else constant(1)
    if name == "divide":
        return times(operands[0], _power(operands[1], -1))
    exponent = value_of(operands[1]) if name == "power" else None
    if exponent is not None and exponent.denominator == 1 and abs(exponent) <= _HIGHEST_POWER:
        return _power(operands[0], int(exponent))
    return _chosen(operands) if name == "piecewise" else _applied(name, operands)


def added(sums: Iterable[Sum]) -> Sum:
    """Their sum."""
    total: dict[Product, Fraction] = {}
    for each in sums:
        for term, share in each.items():
            total[term] = total[term] + share if term in total else share
    return {term: share for term, share in total.items() if share}


def times(first: Sum, second: Sum) -> Sum:
    """Their product. Two long sums stay whole."""
    if len(first) == 1 or len(second) == 1:  # no two terms can then fall together
        return {_joined(a, b): x * y for a, x in first.items() for b, y in second.items()}
    if len(first) * len(second) > _MOST_PRODUCTS:
        first, second = _as_product(first), _as_product(second)
    return added({_joined(a, b): x * y for b, y in second.items()} for a, x in first.items())


def _joined(first: Product, second: Product) -> Product:
    if not (first and second):
        return first or second
    powers = dict(first)
    for factor, power in second:
        powers[factor] = powers.get(factor, 0) + power
    return frozenset(each for each in powers.items() if each[1])


def _as_product(terms: Sum) -> Sum:
    """Sums that differ by a positive factor become the same product."""
    if len(terms) == 1:
        return terms
    size = max(map(abs, terms.values()), default=Fraction(1))
    (product,) = whole(frozenset((term, share / size) for term, share in terms.items()))
    return {product: size}


def _power(base: Sum, exponent: int) -> Sum:
    if exponent >= 0:
        return reduce(times, [base] * exponent) if exponent else constant(1)
    ((term, share),) = _as_product(base).items()
    return {frozenset((factor, power * exponent) for factor, power in term): share**exponent}


def _chosen(operands: Sequence[Sum]) -> Sum:
    """Each value of a piecewise formula, times whether its turn has come."""
    found = operands[-1] if len(operands) % 2 else constant(math.nan)
    for value, condition in reversed(list(zip(operands[::2], operands[1::2], strict=False))):
        if (is_met := value_of(condition)) is not None:
            found = value if is_met else found
        else:
            change = added([value, times(constant(-1), found)])
            found = added([found, times(_applied("is met", [condition]), change)])
    return found


def _applied(name: str, operands: Sequence[Sum]) -> Sum:
    values = [value_of(each) for each in operands]
    if name in _FUNCTIONS and None not in values:
        try:
            return constant(_FUNCTIONS[name](*(float(each or 0) for each in values)))
        except (ArithmeticError, ValueError, TypeError):
            pass
    return whole((name, tuple(frozenset(each.items()) for each in operands)))
