"""The submodels and wires of a hierarchical (comp) model."""

from collections.abc import Iterator
from dataclasses import dataclass

from p2xsim.sbml import tree
from p2xsim.sbml.tree import Element


@dataclass(frozen=True)
class Link:
    """A wire: a variable of a model and one of its submodel are the same thing."""

    outer: Element
    inner: Element
    inner_model: Element
    path: tuple[str, ...]
    """Submodel ids, then the inner variable's id."""
    inner_survives: bool
    """Whether flattening keeps the inner variable's value, under the outer one's id."""


def submodels(model: Element) -> dict[str, Element]:
    """A model's submodel elements by id."""
    return {tree.comp(each, "id") or "": each for each in tree.items(model, "Submodels")}


def links(models: dict[str, Element], model: Element) -> Iterator[Link]:
    """The wires between a model's variables and those of its submodels."""
    for outer in tree.variables(model).values():
        for reference in [*tree.items(outer, "ReplacedElements"), *outer.findall("{*}replacedBy")]:
            path = [tree.comp(reference, "submodelRef") or ""]
            inner_model, step = model, reference
            while step is not None and path[-1] in submodels(inner_model):
                inner_model = models[tree.comp(submodels(inner_model)[path[-1]], "modelRef") or ""]
                path.append(_target(inner_model, step))
                step = step.find("{*}sBaseRef")
            inner = tree.variables(inner_model).get(path[-1])
            if inner is not None:
                survives = tree.tag(reference) == "replacedBy"
                yield Link(outer, inner, inner_model, tuple(path), survives)


def wired_ids(root: Element) -> dict[str, str]:
    """The id that flattening leaves to each variable of a submodel that is wired to a parent's."""
    models, ids = tree.definitions(root), dict[str, str]()
    pending = [("", tree.main_model(root))]
    while pending:
        prefix, model = pending.pop()
        for link in links(models, model):
            outer = prefix + link.outer.get("id")
            ids.setdefault(prefix + "__".join(link.path), ids.get(outer, outer))
        pending += [
            (f"{prefix}{name}__", models[tree.comp(each, "modelRef") or ""])
            for name, each in submodels(model).items()
        ]
    return ids


def _target(model: Element, reference: Element) -> str:
    if port := tree.comp(reference, "portRef"):
        reference = next(p for p in tree.items(model, "Ports") if tree.comp(p, "id") == port)
    return tree.comp(reference, "idRef") or ""
