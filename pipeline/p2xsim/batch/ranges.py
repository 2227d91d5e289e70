"""The parameters that a fit or a sensitivity analysis moves, and their bounds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from p2xsim.base.errors import InputError
from p2xsim.base.units import Value
from p2xsim.sbml.interface import Symbol
from p2xsim.simulation.setup import Setup
from p2xsim.simulation.state import starting_values

Bounds = Mapping[str, Sequence[Value]]


@dataclass(frozen=True)
class Range:
    """A parameter's starting value and bounds, in the model's unit."""

    symbol: Symbol
    start: float
    lower: float
    upper: float
    is_stated: bool
    """Whether the user gave the bounds."""


def ranges(setup: Setup, free: Sequence[str], bounds: Bounds | None, factor: float) -> list[Range]:
    """The stated bounds of each free parameter, or else its value over and times `factor`."""
    model = setup.model
    symbols = list(dict.fromkeys(map(model.settable, [free] if isinstance(free, str) else free)))
    if not symbols:
        raise InputError("name at least one free parameter")
    stated = {}
    for name, pair in (bounds or {}).items():
        symbol = model.settable(name)
        if symbol not in symbols:
            raise InputError(f"{name} has bounds, but is not among the free parameters")
        if isinstance(pair, str) or not isinstance(pair, Sequence) or len(pair) != 2:
            raise InputError(
                f"the bounds of {name} must be a lower and an upper value, not {pair!r}"
            )
        lower, upper = stated[symbol] = [model.value_for(symbol, value) for value in pair]
        if lower >= upper:
            raise InputError(f"the lower bound of {name} must be less than its upper bound")
    found = []
    for symbol, start in zip(symbols, starting_values(setup, symbols), strict=True):
        if start == 0 and symbol not in stated:
            raise InputError(
                f"{symbol.name} is 0, and a relative change leaves it there. "
                f"Give it another value with --set {symbol.name}=VALUE"
            )
        lower, upper = stated.get(symbol) or sorted((start / factor, start * factor))
        found.append(Range(symbol, start, lower, upper, symbol in stated))
    return found
