"""COMBINE archives. The XML is written directly, as importing libsedml corrupts libSBML."""

import math
import zipfile
from collections.abc import Sequence
from dataclasses import replace

from lxml import etree

from p2xsim.base.errors import note
from p2xsim.base.files import PathLike, atomic
from p2xsim.compiling.archive_reader import PROTOCOL, protocol_stamp
from p2xsim.protocols.protocol_file import to_toml
from p2xsim.sbml import editing, mathml, tree
from p2xsim.sbml.interface import Symbol
from p2xsim.sbml.tree import Element, add
from p2xsim.simulation.engine import MAX_STEPS_BETWEEN_ROWS
from p2xsim.simulation.setup import Setup

_SEDML = "http://sed-ml.org/sed-ml/level1/version3"
_SPECIFICATIONS = "http://identifiers.org/combine.specifications/"
_TERMS = "http://purl.org/dc/terms/"
_CVODE, _RTOL, _ATOL, _MAX_STEPS = (f"KISAO:{term:07}" for term in (19, 209, 211, 415))
_MODEL, _SIMULATION, _METADATA = "model.xml", "simulation.sedml", "metadata.rdf"


def write_archive(
    path: PathLike,
    sbml: Element,
    setup: Setup,
    outputs: Sequence[Symbol],
    end: float,
    step: float,
    account: str,
) -> None:
    """Write a baked model, with a time course, a report and plots of it."""
    targets = {each.name: _target(tree.main_model(sbml), each) for each in outputs}
    members = {
        "manifest.xml": _manifest(),
        _MODEL: sbml,
        _SIMULATION: _sedml(setup, targets, end, step),
        _METADATA: _metadata(f"{setup.model.description}\n{account}"),
    }
    texts = {name: tree.serialise(root) for name, root in members.items()}
    # A timed pre-run is in the model's starting values already. Rest can be sought again unharmed.
    protocol = (
        setup.protocol if setup.protocol.starts_at_rest else replace(setup.protocol, pre_run=0.0)
    )
    texts[PROTOCOL] = protocol_stamp(texts[_MODEL].encode()) + to_toml(protocol)
    with atomic(path) as temporary, zipfile.ZipFile(temporary, "w") as archive:
        for name, text in texts.items():
            entry = zipfile.ZipInfo(name)  # with a fixed date, so that exports repeat exactly
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED)


def _target(model: Element, symbol: Symbol) -> str:
    """The XPath of an output."""
    element = tree.variables(model).get(symbol.id)
    kind = "" if element is None else tree.tag(element)
    is_plain_species = symbol.selection != symbol.id and not tree.is_true(
        element, "hasOnlySubstanceUnits"
    )
    if kind != "parameter" and not is_plain_species:
        # Tools differ on what they report for an amount or a reaction, but not for a parameter.
        kind, name = "parameter", editing.add_output(model, symbol)
    else:
        name = symbol.id
    members = {"parameter": "Parameters", "species": "Species"}[kind]
    return f"/sbml:sbml/sbml:model/sbml:listOf{members}/sbml:{kind}[@id='{name}']"


def _sedml(setup: Setup, targets: dict[str, str], end: float, step: float) -> Element:
    namespaces = {None: _SEDML, "sbml": tree.CORE}
    root = etree.Element(f"{{{_SEDML}}}sedML", level="1", version="3", nsmap=namespaces)
    steps = max(1, math.ceil(end / step - 1e-9))
    if abs(steps * step - end) > 1e-9 * end:
        note(
            f"an archive's rows are evenly spaced, and a step of {step:g} s does not divide "
            f"{end:g} s. Its step is {end / steps:.6g} s"
        )
    course = add(
        add(root, "listOfSimulations"),
        "uniformTimeCourse",
        id="time_course",
        initialTime="0",
        outputStartTime="0",
        outputEndTime=repr(end / setup.model.seconds_per_unit),
        numberOfPoints=str(steps),
    )
    settings = add(add(course, "algorithm", kisaoID=_CVODE), "listOfAlgorithmParameters")
    # Ten times p2xsim's own accuracy, since another solver's error adds to the comparison.
    for term, value in {
        _RTOL: setup.rtol / 10,
        _ATOL: setup.atol,
        _MAX_STEPS: MAX_STEPS_BETWEEN_ROWS,
    }.items():
        add(settings, "algorithmParameter", kisaoID=term, value=f"{value:.10g}")
    language = "urn:sedml:language:sbml.level-3.version-2"
    add(add(root, "listOfModels"), "model", id="model", language=language, source=_MODEL)
    references = {"modelReference": "model", "simulationReference": "time_course"}
    add(add(root, "listOfTasks"), "task", id="task", **references)
    generators, shown = add(root, "listOfDataGenerators"), add(root, "listOfOutputs")
    report = add(add(shown, "report", id="report", name=setup.model.name), "listOfDataSets")
    sources = {"time": {"symbol": "urn:sedml:symbol:time"}}
    sources |= {name: {"target": target} for name, target in targets.items()}
    for number, (name, source) in enumerate(sources.items()):
        data, variable = f"data_{number}", f"variable_{number}"
        generator = add(generators, "dataGenerator", id=data, name=name)
        add(
            add(generator, "listOfVariables"),
            "variable",
            id=variable,
            taskReference="task",
            **source,
        )
        mathml.write(generator, variable)
        add(report, "dataSet", id=f"column_{number}", label=name, dataReference=data)
        if number:
            curves = add(add(shown, "plot2D", id=f"plot_{number}", name=name), "listOfCurves")
            axes = {"xDataReference": "data_0", "yDataReference": data}
            add(
                curves, "curve", id=f"curve_{number}", name=name, logX="false", logY="false", **axes
            )
    return root


def _manifest() -> Element:
    namespace = f"{_SPECIFICATIONS}omex-manifest"
    root = etree.Element(f"{{{namespace}}}omexManifest", nsmap={None: namespace})
    formats = {".": "omex", _MODEL: "sbml", _SIMULATION: "sed-ml", _METADATA: "omex-metadata"}
    for location, kind in formats.items():
        master = str(location == _SIMULATION).lower()
        add(root, "content", location=location, format=_SPECIFICATIONS + kind, master=master)
    text = "http://purl.org/NET/mediatypes/text/plain"
    add(root, "content", location=PROTOCOL, format=text, master="false")
    return root


def _metadata(description: str) -> Element:
    root = etree.Element(f"{{{tree.RDF}}}RDF", nsmap={"rdf": tree.RDF, "dcterms": _TERMS})
    about = add(root, "Description")
    about.set(f"{{{tree.RDF}}}about", ".")
    etree.SubElement(about, f"{{{_TERMS}}}description").text = description
    return root
