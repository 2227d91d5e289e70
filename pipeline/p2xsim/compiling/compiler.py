"""From an Antimony file to checked SBML."""

import itertools
import re
from collections.abc import Iterable
from pathlib import Path

from p2xsim.base.errors import BuildError
from p2xsim.compiling import annotate, checks, mending, native, unit_check, wiring
from p2xsim.compiling.compiled import Compiled
from p2xsim.compiling.library import SHIPPED, Library
from p2xsim.compiling.program import Program
from p2xsim.compiling.render import UNITS_MODEL, render, render_units, uses_units
from p2xsim.compiling.size import Part, check_size
from p2xsim.sbml import mathml, tree
from p2xsim.sbml.tree import Element

_FINDINGS_SHOWN = 6


def compile_antimony(path: Path, library: Library = SHIPPED) -> Compiled:
    """Compile a file's last model, or its starred one, and refuse it if it is unsound."""
    program = Program(path, library)
    parts = {}
    for name, block in program.blocks.items():
        used = [inner.name for inner, _ in program.instances(block).values()]
        parts[name] = Part(sum(bool(each.code) for each in block.body), used)
    check_size(parts, path)
    _refuse(checks.dropped_assignments(program), checks.repeated_assignments(program))
    root = _translate(program)
    wiring.apply_declarations(root, program)
    annotate.describe_components(root, program)
    for model in tree.definitions(root).values():
        wiring.merge_units(model)
    try:
        flat_root = tree.parse(native.call(native.flatten, tree.serialise(root)))
    except native.Rejected as error:
        raise program.main.opening.error(error.args[0]) from None
    flat = tree.main_model(flat_root)
    mending.refuse_delays(flat, path)
    wiring.merge_units(flat)
    _refuse(checks.unconnected_ports(program, flat))
    _refuse(checks.missing_values(program, flat))
    _refuse(unit_check.unit_mismatches(program, flat))
    mending.integrate_apart_from_volumes(flat)
    names = annotate.Names(flat, root)
    annotate.apply_set_values([flat_root, root], program, names)
    for model in (tree.main_model(root), flat):
        annotate.describe_composite(model, program, flat, names)
    compiled = Compiled(tree.serialise(flat_root), tree.serialise(root))
    _refuse(_libsbml_errors(program, compiled.flat, flat))
    return compiled


def _translate(program: Program) -> Element:
    text = render(program)
    source = "\n".join(text.lines) + "\n"
    try:
        sbml = native.call(native.antimony_to_sbml, source, program.main.name)
    except native.Rejected as error:
        message, line = error.args
        origin = text.origins[min(line, len(text.origins)) - 1] if line else program.main.opening
        message = re.sub(r" (in|on) line \d+", "", message)  # a line of the joined text
        if "<modifierSpeciesReference>" in message:
            message = "a species is wired to a parameter's port. Wire a copy: level := the_species"
        message = re.sub(r"libAntimony tries to catch.*?from libSBML: ", "", message)
        message = re.sub(r"Outside of a <functionDefinition>.*?Section 3.4.3 ", "", message)[:600]
        shown = f" In: {origin.code[:100]}" if line else ""
        raise origin.error(f"{message.rstrip('.')}.{shown}") from None
    root = tree.parse(sbml)
    mathml.unnest(root, program.main.opening.path)
    if uses_units(program):
        _add_unused_units(root, program)
        # Antimony's own switch for this would also make parameters dimensionless.
        for math in list(root.iter("{*}math")):
            tree.declare_sbml_prefix(math)
        for number in root.iter("{*}cn"):
            number.set(tree.NUMBER_UNITS, number.get(tree.NUMBER_UNITS, "dimensionless"))
    for model in tree.definitions(root).values():
        for each in tree.items(model, "Compartments"):
            if each.get("id") == "default_compartment" and each.get("size") is None:
                each.set("size", "1")
    return root


def _add_unused_units(root: Element, program: Program) -> None:
    """Declarations, which Antimony never saw, may name any of them."""
    sbml = native.call(native.antimony_to_sbml, render_units(program), UNITS_MODEL)
    whole = tree.definitions(tree.parse(sbml))
    for name, model in tree.definitions(root).items():
        listed = tree.section(model, "listOfUnitDefinitions")
        own = {each.get("id"): each for each in listed}
        every = {each.get("id"): each for each in tree.items(whole[name], "UnitDefinitions")}
        listed[:] = (every | own).values()


def _libsbml_errors(program: Program, sbml: str, flat: Element) -> Iterable[str]:
    ids = {each.get("id") for each in flat.iter()}
    for finding in native.call(native.validate, sbml):
        if finding.is_error:
            named = [name for name in re.findall(r"'(\w+)'", finding.message) if name in ids]
            statement = program.locate(named[0]) if named else program.main.opening
            yield f"{statement.place}: {finding.message}"


def _refuse(*findings: Iterable[str]) -> None:
    found = list(dict.fromkeys(itertools.chain(*findings)))
    if found:
        more = [f"and {len(found) - _FINDINGS_SHOWN} more"] if len(found) > _FINDINGS_SHOWN else []
        raise BuildError("\n".join(found[:_FINDINGS_SHOWN] + more))
