"""What decides one run of a fit, apart from the free values."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace

from p2xsim.base.errors import InputError
from p2xsim.base.units import Value
from p2xsim.fitting.experiment import Experiment
from p2xsim.protocols.protocol import Protocol
from p2xsim.sbml.interface import Symbol
from p2xsim.simulation.setup import Setup

PERFUSION = tuple(
    Symbol(name, f"p2xsim_{name}", "parameter", "s") for name in ("delay", "exchange")
)
"""The protocol's two values that a fit can move, as if they were the model's."""


@dataclass(frozen=True, eq=False)
class Condition:
    """A setup, and how it depends on the free values."""

    setup: Setup
    own: frozenset[Symbol]
    """What the experiment itself sets."""
    links: Mapping[Symbol, Symbol]
    """Those of them that take the value of a free parameter."""
    before: "Condition | None" = None
    """The condition at whose rest it starts."""

    @classmethod
    def of(cls, base: Setup, experiment: Experiment) -> "Condition":
        """An experiment's, on a setup that has no protocol of its own."""
        condition = cls._of(base, experiment.protocol, experiment.parameters)
        if experiment.rest_parameters is None:
            return condition
        if condition.setup.protocol.pre_run:
            raise InputError("rest_parameters and the protocol both give a pre-run; keep one")
        return replace(condition, before=cls._of(base, None, experiment.rest_parameters))

    @classmethod
    def _of(
        cls, base: Setup, protocol: Protocol | None, values: Mapping[str, Value]
    ) -> "Condition":
        model = base.model
        named = {n: v for n, v in values.items() if isinstance(v, str) and v in model.symbols}
        own = Setup.of(model, protocol, {n: v for n, v in values.items() if n not in named})
        setup = replace(base, model=own.model, protocol=own.protocol, drives=own.drives)
        links = {model.settable(name): model.settable(other) for name, other in named.items()}
        return cls(setup.changed(own.changes), frozenset(map(model.settable, values)), links)

    @property
    def key(self) -> Hashable:
        """The same for conditions that give the same run."""
        setup = self.setup
        values = frozenset(setup.changes.items()), frozenset(self.links.items())
        return setup.model.sbml, setup.protocol, values, self.before and (self.own, self.before.key)

    def solved_to(self, rtol: float, atol: float) -> "Condition":
        """The same, at other tolerances."""
        before = self.before and self.before.solved_to(rtol, atol)
        return replace(self, setup=replace(self.setup, rtol=rtol, atol=atol), before=before)

    def at(self, values: Mapping[Symbol, float]) -> Setup:
        """The setup with these free values."""
        changes = {s: value for s, value in values.items() if s not in PERFUSION}
        changes |= {s: values[free] for s, free in self.links.items() if free in values}
        setup = self.setup.changed(changes)
        if PERFUSION[0] not in values:
            return setup
        delay, exchange = (values[each] for each in PERFUSION)
        return setup.with_protocol(replace(setup.protocol, delay=delay, exchange=exchange))
