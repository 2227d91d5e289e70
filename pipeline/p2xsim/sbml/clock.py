"""The conditions in which a model reads its clock, and the forms of them that a solver needs."""

from collections.abc import Iterator

from p2xsim.sbml import mathml, tree
from p2xsim.sbml.dependencies import reads_time, with_dependents
from p2xsim.sbml.editing import add_parameter
from p2xsim.sbml.mathml import Formula, Number, Time
from p2xsim.sbml.tree import Element

_COMPARISONS = ("eq", "neq", "lt", "leq", "gt", "geq")
_INSTANT = 1e-9


class _Clock:
    """Finds time in a flat model's mathematics, also behind rules and functions."""

    def __init__(self, model: Element) -> None:
        self._model = model
        self._rules = tree.rules(model, "assignmentRule")
        self._timed = with_dependents(model, (n for n, r in self._rules.items() if reads_time(r)))
        self._functions: dict[str, Element] = {
            each.get("id"): tree.expression(each)
            for each in tree.items(model, "FunctionDefinitions")
        }

    def is_read_by(self, node: Element) -> bool:
        return reads_time(node) or not self._timed.isdisjoint(tree.names_in(node))

    def comparisons(self, parent: Element) -> Iterator[Element]:
        """Each comparison under an element that involves time, with time in plain sight."""
        while (
            call := next(filter(self._is_timed_call, parent.iter("{*}apply")), None)
        ) is not None:
            *arguments, body = self._functions[call[0].text.strip()]
            names = [each[0].text.strip() for each in arguments]
            inlined = mathml.element(("plus", body))
            mathml.substitute(inlined, dict(zip(names, call[1:], strict=False)))
            mathml.replace(call, inlined[1])
        for node in list(parent.iter("{*}apply")):
            if len(node) and tree.tag(node[0]) in _COMPARISONS and self.is_read_by(node):
                while hidden := self._timed.intersection(tree.names_in(node)):
                    mathml.substitute(node, {n: tree.expression(self._rules[n]) for n in hidden})
                yield node

    def _is_timed_call(self, node: Element) -> bool:
        is_call = len(node) > 1 and self._functions.get((node[0].text or "").strip()) is not None
        return is_call and self.is_read_by(node)

    def formulas(self) -> list[Element]:
        """The rules, rate laws and triggers."""
        return [*tree.items(self._model, "Rules"), *self._model.iter("{*}kineticLaw", "{*}trigger")]


def timed_events(model: Element) -> list[Element]:
    """The events whose triggers read the clock."""
    clock = _Clock(model)
    return [each.getparent() for each in model.iter("{*}trigger") if clock.is_read_by(each)]


def hold_before_zero(model: Element) -> None:
    """Take out the timed events, and let every other condition see the instant before time zero."""
    for event in timed_events(model):
        tree.remove(event)
    clock = _Clock(model)
    for comparison in [each for formula in clock.formulas() for each in clock.comparisons(formula)]:
        for symbol in list(comparison.iter("{*}csymbol")):
            if symbol.get("definitionURL") == tree.TIME:
                mathml.replace(symbol, mathml.element(Number(-_INSTANT)))


def expose_moments(model: Element) -> None:
    """Restate what a solver would step over.

    `time == 10` becomes a brief window, whose edges RoadRunner finds. And an event marks each turn
    of a cycle such as rem(time, 5), since a condition on it can change twice within one step.
    """
    clock, cycles = _Clock(model), {}
    for formula in clock.formulas():
        for comparison in clock.comparisons(formula):
            for node in comparison.iter("{*}apply"):
                if tree.tag(node[0]) in ("floor", "ceiling", "rem") and reads_time(node):
                    turns = ("divide", *node[1:]) if tree.tag(node[0]) == "rem" else node[1]
                    count = mathml.element(("floor", turns))
                    cycles[tree.serialise(count)] = count
            is_equality = tree.tag(comparison[0]) == "eq" and len(comparison) == 3
            if is_equality and tree.tag(formula) == "trigger":
                left, right = comparison[1:]
                width = ("times", Number(_INSTANT), ("plus", Number(1), Time()))
                window = ("and", ("geq", left, right), ("leq", left, ("plus", right, width)))
                mathml.replace(comparison, mathml.element(window))
    for number, count in enumerate(cycles.values()):
        name = f"p2xsim_cycle_{number}"
        add_parameter(model, name, 0.0, constant="false")
        add_event(model, f"{name}_turns", ("neq", count, name), {name: count})


def add_event(
    model: Element,
    name: str,
    condition: Formula,
    assignments: dict[str, Formula],
    priority: int | None = None,
) -> None:
    """Append an event that can fire at time zero. With a priority, it reads values in its turn."""
    is_early = str(priority is None).lower()
    event = tree.add(
        tree.section(model, "listOfEvents"), "event", id=name, useValuesFromTriggerTime=is_early
    )
    mathml.write(tree.add(event, "trigger", initialValue="false", persistent="true"), condition)
    if priority is not None:
        mathml.write(tree.add(event, "priority"), Number(priority, "dimensionless"))
    members = tree.add(event, "listOfEventAssignments")
    for variable, formula in assignments.items():
        mathml.write(tree.add(members, "eventAssignment", variable=variable), formula)
