"""The simulations that cases describe."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from p2xsim.base.documents import Table, dotted
from p2xsim.protocols.protocol_file import protocol_in
from p2xsim.sbml.interface import SOURCE
from p2xsim.simulation.model import Model, load_near
from p2xsim.simulation.setup import Setup
from p2xsim.validation.case import Case


@dataclass(frozen=True)
class Setups:
    """Makes setups for a case. Some models may be replaced, by name, with others."""

    case: Case
    replacements: Mapping[str, Model]
    _loaded: dict[str, Model] = field(default_factory=dict, init=False, repr=False)

    def _model(self, name: str) -> Model:
        """A user's file is compiled once, however many runs the case has."""
        if name not in self._loaded:
            folder = self.case.path.parent
            self._loaded[name] = self.replacements.get(name) or load_near(name, folder)
        return self._loaded[name]

    def setup(self, table: Table | None = None) -> Setup:
        """The case's own setup, or that of a table derived from it."""
        table, folder = table or self.case.table, self.case.path.parent
        model = self._model(table["model"])
        protocol = protocol_in(table.get("protocol", {}), folder)
        return Setup.of(model, protocol, dotted(table.get("parameters", {})), table.get("preset"))

    def about(self) -> tuple[str, ...]:
        """The model's description, without its citations."""
        lines = self._model(self.case.table["model"]).interface.description
        return tuple(line for line in lines if not line.startswith(SOURCE))

    def conditions(self) -> str:
        """The run in words."""
        table = self.case.table
        protocol = protocol_in(table.get("protocol", {}), self.case.path.parent)
        phrases = [table["model"], str(protocol)]
        phrases += [
            f"{key} {table[key]}" for key in ("from", "until", "step", "preset") if key in table
        ]
        phrases += [f"{n} = {value}" for n, value in dotted(table.get("parameters", {})).items()]
        return "; ".join(phrases)
