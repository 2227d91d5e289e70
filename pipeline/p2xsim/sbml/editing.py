"""Changing the values in an SBML model."""

import copy
from collections.abc import Iterable

from p2xsim.base.errors import InputError
from p2xsim.sbml import hierarchy, mathml, tree
from p2xsim.sbml.interface import Symbol
from p2xsim.sbml.tree import Element
from p2xsim.sbml.unit_algebra import ModelUnits, define

_PRIVATE = "p2xsim_initial_"
"""No exported file has such a name, so a run of one can add its own."""


def handle(symbol: Symbol, prefix: str = _PRIVATE) -> str:
    """The plain parameter that holds a symbol's starting value; see `add_handles`."""
    return symbol.id if symbol.plain else prefix + symbol.id


def set_value(root: Element, symbol: Symbol, value: float) -> Element:
    """Give a symbol its starting value in either form of a model, and return its element."""
    model, name = _own_definition(root, symbol)
    element = tree.variables(model)[name]
    if (formula := tree.initial_assignments(model).get(name)) is not None:
        tree.remove(formula)
    attribute = {"parameter": "value", "compartment": "size"}.get(tree.tag(element))
    if attribute is None:
        element.attrib.pop("initialAmount", None)
        element.attrib.pop("initialConcentration", None)
        attribute = "initialAmount" if symbol.selection == symbol.id else "initialConcentration"
    element.set(attribute, repr(float(value)))
    _drop_inner_formulas(root, model, name)
    return element


def _own_definition(root: Element, symbol: Symbol) -> tuple[Element, str]:
    """The model that holds a symbol, and its id there. A shared definition is copied first."""
    model, name = tree.main_model(root), symbol.id
    while name not in tree.variables(model):
        instance, _, name = name.partition("__")
        if instance not in hierarchy.submodels(model):
            raise InputError(
                f"{symbol.name} cannot be set in the hierarchical form; export it flat"
            )
        model = _unshared(root, hierarchy.submodels(model)[instance])
    return model, name


def _drop_inner_formulas(root: Element, model: Element, name: str) -> None:
    """A formula in a submodel would override the value that its parent now gives."""
    for link in list(hierarchy.links(tree.definitions(root), model)):
        if link.outer.get("id") == name:
            inner = model
            for instance in link.path[:-1]:
                inner = _unshared(root, hierarchy.submodels(inner)[instance])
            if link.inner_survives:
                raise InputError(f"{name} cannot be set in the hierarchical form; export it flat")
            if (formula := tree.initial_assignments(inner).get(link.path[-1])) is not None:
                tree.remove(formula)
            _drop_inner_formulas(root, inner, link.path[-1])


def _unshared(root: Element, submodel: Element) -> Element:
    models = tree.definitions(root)
    name = tree.comp(submodel, "modelRef") or ""
    if sum(tree.comp(each, "modelRef") == name for each in root.iter(submodel.tag)) == 1:
        return models[name]
    suffix = next(f"_{n}" for n in range(2, len(models) + 3) if f"{name}_{n}" not in models)
    clone = copy.deepcopy(models[name])
    clone.set("id", name + suffix)
    for element in clone.iter():
        for attribute in ("metaid", f"{{{tree.RDF}}}about"):
            if attribute in element.attrib:
                element.set(attribute, element.get(attribute) + suffix)
    models[name].addnext(clone)
    submodel.set(f"{{{tree.COMP}}}modelRef", name + suffix)
    return clone


def add_handles(root: Element, symbols: Iterable[Symbol], prefix: str = _PRIVATE) -> None:
    """Make each of these symbols of a flat model start at the value of a plain parameter.

    RoadRunner can change a plain parameter's starting value without compiling again, but not that
    of a symbol with an initial assignment. And when such a change resizes a compartment, it keeps
    the species' amounts, not their stated concentrations, unless those are assignments too.
    """
    model = tree.main_model(root)
    for symbol in symbols:
        add_parameter(model, handle(symbol, prefix), 1.0)
        assign_start(model, symbol.id, handle(symbol, prefix))
    computed = tree.initial_assignments(model).keys() | tree.rules(model, "assignmentRule").keys()
    for species in tree.items(model, "Species"):
        name, compartment = species.get("id"), species.get("compartment")
        value = species.get("initialConcentration")
        if value is not None and compartment in computed and name not in computed:
            is_amount = tree.is_true(species, "hasOnlySubstanceUnits")
            start = mathml.Number(float(value))
            assign_start(model, name, ("times", start, compartment) if is_amount else start)


def add_parameter(model: Element, name: str, value: float, **attributes: str) -> None:
    """Append a parameter, constant unless the attributes say otherwise."""
    settings = {"id": name, "value": repr(value), "constant": "true"} | attributes
    tree.add(tree.section(model, "listOfParameters"), "parameter", **settings)


def assign_start(model: Element, name: str, formula: mathml.Formula) -> None:
    """Give a variable an initial assignment, in place of any that it has."""
    if (earlier := tree.initial_assignments(model).get(name)) is not None:
        tree.remove(earlier)
    assignments = tree.section(model, "listOfInitialAssignments")
    mathml.write(tree.add(assignments, "initialAssignment", symbol=name), formula)


def expose(root: Element, symbol: Symbol) -> str:
    """The id by which the main model's events can assign a symbol, also one inside a submodel."""
    main = tree.main_model(root)
    if symbol.id in tree.variables(main):
        return symbol.id
    model, name = _own_definition(root, symbol)
    inner = tree.variables(model)[name]
    inner.set("constant", "false")
    # A stand-in parameter, which flattening replaces by the real symbol.
    exposed = symbol.id.replace("__", "_") + "_driven"
    outer = tree.add(
        tree.section(main, "listOfParameters"), "parameter", id=exposed, constant="false"
    )
    if unit := ModelUnits(model).of(name):
        outer.set("units", define(main, unit, f"unit_of_{exposed}"))
    first, *rest = [*symbol.id.removesuffix(f"__{name}").split("__"), name]
    reference = tree.open_namespace(outer, tree.COMP, "replacedBy", "comp")
    reference.set(f"{{{tree.COMP}}}submodelRef", first)
    for step in rest[:-1]:
        reference.set(f"{{{tree.COMP}}}idRef", step)
        reference = tree.add(reference, "sBaseRef")
    reference.set(f"{{{tree.COMP}}}idRef", name)
    return exposed


def add_output(model: Element, symbol: Symbol) -> str:
    """Add a parameter that repeats an output, and return its id."""
    formula: mathml.Formula = symbol.id
    units = ModelUnits(model)
    species: Element = tree.variables(model).get(symbol.id)
    is_concentration = symbol.selection != symbol.id
    name = f"{symbol.id}_{'concentration' if is_concentration else 'value'}"
    if name in tree.variables(model):
        return name
    is_species = species is not None and tree.tag(species) == "species"
    if is_species and is_concentration != units.is_concentration(symbol.id):
        formula = ("divide" if is_concentration else "times", symbol.id, species.get("compartment"))
    tree.add(tree.section(model, "listOfParameters"), "parameter", id=name, constant="false")
    rule = tree.add(tree.section(model, "listOfRules"), "assignmentRule", variable=name)
    mathml.write(rule, formula)
    return name


def freeze(model: Element, symbol: Symbol) -> None:
    """Stop a state of a flat model from changing."""
    if (rule := tree.rules(model, "rateRule").get(symbol.id)) is not None:
        tree.remove(rule)
    variable = tree.variables(model)[symbol.id]
    if tree.tag(variable) == "species":
        variable.set("boundaryCondition", "true")
