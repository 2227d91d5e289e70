"""A flat model as Antimony text that means the same. Antimony's own conversion does not always."""

import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from lxml import etree

from p2xsim.base.errors import BuildError, listed, note
from p2xsim.base.files import ending_tidily
from p2xsim.compiling import native
from p2xsim.sbml import tree
from p2xsim.sbml.tree import Element
from p2xsim.simulation.model import Model, load
from p2xsim.simulation.state import initial_state


def to_antimony(root: Element, name: str) -> str:
    """The text of a flat document, checked by reading it back."""
    original, fault = Model(name, tree.serialise(root)), ""
    for left_out in _ever_plainer(root):
        try:
            text = native.call(native.sbml_to_antimony, tree.serialise(root))
            fault = _difference(original, _read_back(text))
        except BuildError as error:
            fault = str(error.args[0])[:300]
        if not fault:
            if left_out:
                note(
                    f"Antimony cannot carry the {left_out} of {name}, so the export leaves them out"
                )
            return text
    raise BuildError(f"Antimony cannot express {name}: {fault}. Export it as .xml")


def _ever_plainer(root: Element) -> Iterator[str]:
    """Take out, step by step, what changes no number, and say what is gone so far."""
    yield ""
    for annotation in list(root.iter("{*}annotation")):
        annotation[:] = annotation.findall(f"{{{tree.P2XSIM}}}model")
        if not len(annotation):
            annotation.getparent().remove(annotation)
    yield "annotations"
    own = tree.paragraphs(tree.main_model(root))[-2:]
    etree.strip_elements(root, "{*}notes")
    etree.strip_attributes(root, "sboTerm", tree.NUMBER_UNITS)
    for element in root.iter(f"{{{tree.CORE}}}*"):
        element.attrib.pop("name", None)
    tree.add_paragraphs(tree.main_model(root), own)
    yield "annotations and notes"


def _read_back(text: str) -> Model:
    with ending_tidily(), tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path = Path(folder) / "export.ant"
        path.write_text(text, encoding="utf-8")
        return load(path)


def _difference(original: Model, copy: Model) -> str:
    if not np.isclose(original.seconds_per_unit, copy.seconds_per_unit):
        return "its unit of time would change"
    before, after = initial_state(original), initial_state(copy)
    # Antimony marks an id that is one of its own words with an underscore.
    pairs = {n: (each, after.get(n) or after.get(f"{n}_")) for n, each in before.items()}
    changed = [
        name
        for name, (old, new) in pairs.items()
        if new
        and not np.isclose(old.value or 0, new.value or 0, rtol=1e-6, atol=1e-30, equal_nan=True)
    ]
    largest = max(
        (abs(each.value or 0) for each in before.values() if np.isfinite(each.value or 0)),
        default=0,
    )
    changed = [
        n
        for n in changed
        if pairs[n][0].kind != "derived" or not abs(pairs[n][0].value or 0) < 1e-9 * largest
    ]
    is_repeatable = "<priority" not in original.sbml  # equal priorities are drawn by lot
    return f"{listed(changed)} would start at another value" if changed and is_repeatable else ""
