"""Reading SED-ML: one task's model, changes, times and outputs."""

import math
import re

from p2xsim.base.errors import BuildError, listed, note
from p2xsim.compiling.xpath import find, split
from p2xsim.protocols.time_course import TimeCourse
from p2xsim.sbml import editing, mathml, tree
from p2xsim.sbml.dependencies import reads_time
from p2xsim.sbml.interface import Interface, public_name, read_interface
from p2xsim.sbml.tree import Element

_RTOL, _ATOL = "KISAO:0000209", "KISAO:0000211"
_DETERMINISTIC = {
    f"KISAO:{term:07}"
    for terms in (
        (19, 20, 283, 288, 355, 356, 432, 433, 496, 535, 536, 544, 617),  # CVODE, IDA and their kin
        (71, 88, 89, 90, 91, 93, 94, 232, 233, 234, 560),  # the Livermore solvers
        (32, 64, 86, 87, 301, 302, 305, 318, 321, 367, 435, 436, 537, 609, 612, 672),  # Runge-Kutta
        (33, 304, 668),  # Rosenbrock and Radau
        (30, 31, 261, 279, 280, 289, 309, 364, 378, 379, 381, 382, 384),  # Euler, Adams, midpoint
        (694,),  # any ODE solver
    )
    for term in terms
}
_ID = re.compile(r"""\[@(?:\w+:)?id\s*=\s*["']([^"']*)["']\]$""")
_VALUES = {"parameter": "value", "localParameter": "value", "compartment": "size"}


class Task:
    """The first task of a document, preferring one that can be run."""

    def __init__(self, root: Element, name: str) -> None:
        self._root, self._name = root, name
        self._by_id: dict[str, Element] = {
            each.get("id"): each
            for kind in ("Models", "Simulations", "Tasks")
            for each in tree.items(root, kind)
        }
        tasks = tree.items(root, "Tasks")
        reported = {
            each.get("taskReference")
            for each in root.iterfind("{*}listOfDataGenerators//{*}variable")
        }
        tasks = [each for each in tasks if each.get("id") in reported] or tasks
        self._task: Element = min(tasks or [None], key=lambda each: bool(self._obstacle(each)))
        if others := [each.get("id") for each in tasks if each is not self._task]:
            note(f"{name} has further tasks, which are not run: {listed(others)}")
        self._models = self._lineage()
        self.source: str = self._models[0].get("source", "")

    def _obstacle(self, task: Element | None) -> str:
        """Why a task cannot be run, or ""."""
        if task is None:
            return f"{self._name} has no task"
        simulation = self._by_id.get(task.get("simulationReference"))
        algorithm = None if simulation is None else simulation.find("{*}algorithm")
        method = None if algorithm is None else algorithm.get("kisaoID")
        if tree.tag(task) != "task":
            kind = f"a {tree.tag(task)}"
        elif simulation is None or tree.tag(simulation) != "uniformTimeCourse":
            kind = (
                "without a simulation"
                if simulation is None
                else f"a {tree.tag(simulation)} simulation"
            )
        elif method and method.replace("_", ":") not in _DETERMINISTIC:
            kind = (
                f"a simulation by {method}, a stochastic method or one not known as deterministic"
            )
        else:
            return ""
        return f"the task {task.get('id')} of {self._name} is {kind}, which p2xsim cannot run"

    def _lineage(self) -> list[Element]:
        """The task's model, after those that it is derived from."""
        task, seen = self._task, []
        while task is not None and task.get("modelReference") is None and task not in seen:
            seen.append(task)
            inner = task.find("{*}listOfSubTasks/{*}subTask")
            task = None if inner is None else self._by_id.get(inner.get("task"))
        models = {each.get("id"): each for each in tree.items(self._root, "Models")}
        model = (
            next(iter(models.values()), None)
            if task is None
            else models.get(task.get("modelReference"))
        )
        lineage: list[Element] = []
        while model is not None and model not in lineage:
            lineage.insert(0, model)
            model = models.get(model.get("source", "").removeprefix("#"))
        if not lineage:
            raise BuildError(f"{self._name} names no model")
        if "sbml" not in (language := lineage[0].get("language", "sbml")).lower():
            raise BuildError(f"the model of {self._name} is in {language}, and p2xsim reads SBML")
        return lineage

    def apply_changes(self, sbml: Element) -> None:
        """Make the changes of the task's model, and of those that it is derived from."""
        for change in (each for model in self._models for each in tree.items(model, "Changes")):
            path, attribute = split(change.get("target", ""))
            found, kind = find(sbml, path, self._name), tree.tag(change)
            if kind not in ("changeAttribute", "removeXML"):
                raise BuildError(
                    f"{self._name} changes its model by {kind}, which p2xsim cannot apply"
                )
            if len(found) != 1:
                raise BuildError(
                    f"{self._name} changes {change.get('target')}, which its model "
                    + (f"has {len(found)} of" if found else "lacks")
                )
            _change(found[0], attribute.rpartition(":")[2], change)

    def time_course(self, sbml: Element, flat: Element) -> TimeCourse:
        """The run. Outputs that the document computes are added to the `flat` form of `sbml`."""
        if refusal := self._obstacle(self._task):
            return TimeCourse(refusal=refusal)
        simulation = self._by_id[self._task.get("simulationReference")]
        try:
            origin, first, end = (
                float(simulation.get(key))
                for key in ("initialTime", "outputStartTime", "outputEndTime")
            )
            steps = int(simulation.get("numberOfSteps") or simulation.get("numberOfPoints"))
            settings = {
                e.get("kisaoID"): e.get("value") for e in simulation.iter("{*}algorithmParameter")
            }
            rtol, atol = (float(settings.get(term) or "nan") for term in (_RTOL, _ATOL))
        except (TypeError, ValueError):
            steps = 0
        if steps < 1 or not -math.inf < origin <= first < end < math.inf:
            return TimeCourse(refusal=f"the time course of {self._name} has no valid times")
        if origin and reads_time(tree.main_model(flat)):
            return TimeCourse(
                refusal=f"{self._name} starts the clock at {origin:g}, which p2xsim cannot do"
            )
        interface = read_interface(tree.serialise(flat))
        unit = interface.seconds_per_time_unit or 1.0
        return TimeCourse(
            end=(end - origin) * unit,
            step=(end - first) / steps * unit,
            outputs=self._outputs(sbml, tree.main_model(flat), interface, origin),
            # The file's tolerances are bounds to meet, so only tighter ones than p2xsim's count.
            rtol=rtol if 0 < rtol < 1e-8 else None,
            atol=atol if 0 < atol < 1e-12 else None,
            first_row=(first - origin) * unit,
            origin=origin * unit,
        )

    def _number(self, parameter: Element) -> mathml.Number:
        try:
            return mathml.Number(float(parameter.get("value")))
        except (TypeError, ValueError):
            raise BuildError(
                f"the parameter {parameter.get('id')} of {self._name} needs a number, and has "
                f"{parameter.get('value')!r}"
            ) from None

    def _outputs(
        self, sbml: Element, model: Element, interface: Interface, origin: float
    ) -> tuple[str, ...]:
        names, left_out = [], []
        known = {**interface.symbols, **interface.other_forms}
        for generator in tree.items(self._root, "DataGenerators"):
            variables, formula = tree.items(generator, "Variables"), tree.expression(generator)
            if not variables or any(
                each.get("taskReference") != self._task.get("id") for each in variables
            ):
                continue
            sources = {each.get("id"): _quantity(each, sbml, self._name) for each in variables}
            label = generator.get("name") or generator.get("id")
            if (
                not all(each in known or each == "time" for each in sources.values())
                or formula is None
            ):
                left_out.append(label)
            elif tree.tag(formula) == "ci" and (source := sources.get(formula.text.strip())):
                # Our archives report an amount or a rate through a parameter that repeats it.
                is_repeat = (
                    label in known
                    and source != "time"
                    and known[source].id.startswith(f"{known[label].id}_")
                    and known[source].id.endswith(("_value", "_concentration"))
                )
                names.append(label if is_repeat else source)
            elif formula.find(".//{*}csymbol") is not None or generator.get("id") in known:
                left_out.append(label)
            else:
                terms = {
                    key: ("plus", mathml.Time(), mathml.Number(origin))
                    if name == "time"
                    else editing.add_output(model, known[name])
                    if "(" in name
                    else known[name].id
                    for key, name in sources.items()
                }
                terms |= {e.get("id"): self._number(e) for e in tree.items(generator, "Parameters")}
                editing.add_parameter(model, generator.get("id"), 0.0, constant="false")
                rule = tree.add(
                    tree.section(model, "listOfRules"),
                    "assignmentRule",
                    variable=generator.get("id"),
                )
                mathml.write(rule, formula)
                mathml.substitute(rule, {key: mathml.element(term) for key, term in terms.items()})
                names.append(public_name(generator.get("id")))
        if left_out:
            note(
                f"{self._name} has outputs that p2xsim cannot compute, and leaves out: "
                f"{listed(left_out)}"
            )
        return tuple(dict.fromkeys(name for name in names if name != "time"))


def _change(element: Element, attribute: str, change: Element) -> None:
    if tree.tag(change) == "removeXML":
        element.attrib.pop(attribute, None) if attribute else tree.remove(element)
        return
    usual = "initialAmount" if element.get("initialAmount") else "initialConcentration"
    attribute = attribute or _VALUES.get(tree.tag(element), usual)
    if attribute.startswith("initial"):
        element.attrib.pop(usual, None)
    element.set(attribute, change.get("newValue", ""))


def _quantity(variable: Element, sbml: Element, document: str) -> str:
    """The name in the flat model of what a variable points at."""
    symbol, path = (
        (variable.get("symbol") or "").lower(),
        split(variable.get("target") or "")[0],
    )
    if symbol.endswith(("time", "0000832")):
        return "time"
    found = find(sbml, path, document) if path else []
    if len(found) == 1:  # a local parameter is named after its reaction
        owners = [*found[0].iterancestors("{*}reaction")] * tree.tag(found[0]).endswith("arameter")
        ids = [each.get("id", "") for each in (*owners, found[0])]
    else:  # what only the flat form has can still be named by its id
        ids = _ID.findall(path)[-1:] * (not found)
    name = public_name("_".join("time_" if each == "time" else each for each in ids))
    if variable.get("term") or variable.get("dimensionTerm"):
        return ""
    forms = {"amount": ("amount", "0000836"), "concentration": ("concentration", "0000838")}
    return next(
        (f"{form}({name})" for form, marks in forms.items() if symbol.endswith(marks)),
        "" if symbol else name,
    )
