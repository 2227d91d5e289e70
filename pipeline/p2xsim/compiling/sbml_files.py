"""Reading an SBML file, and gathering the external models that it names."""

import os
import re
from collections.abc import Callable
from pathlib import Path
from urllib.parse import unquote

from lxml import etree

from p2xsim.base.errors import BuildError
from p2xsim.base.files import decode, read_bytes
from p2xsim.compiling import native
from p2xsim.compiling.size import Part, parts_of_sbml
from p2xsim.sbml import tree
from p2xsim.sbml.tree import Element

LIMIT_MB = 100
Reader = Callable[[Path], bytes | None]
"""Gives a file's contents from disk or from an archive, or None if there is no such file."""

_UNSUPPORTED_PACKAGES = {
    "fbc": "flux balance constraints (the fbc package)",
    "qual": "qualitative models (the qual package)",
    "multi": "multistate species (the multi package)",
    "spatial": "spatial models (the spatial package)",
    "arrays": "arrays (the arrays package)",
}
_DRAWING = re.compile(r"/(layout|render|groups)/|/bcb/sbml/")


def from_disk(path: Path) -> bytes | None:
    """The `Reader` of ordinary files."""
    return read_bytes(path, LIMIT_MB) if path.is_file() else None


def read_xml(data: bytes, path: object) -> Element:
    """XML in any encoding, that declares no entities."""
    declared = re.match(rb"<\?xml[^>]*encoding=[\"']((?!utf)[\w-]+)", data, re.IGNORECASE)
    text = decode(data, str(path), declared[1].decode() if declared else None)
    if re.search(r"<!ENTITY\s", text):
        raise BuildError(f"{path} declares XML entities, which a model has no use for")
    try:
        return tree.parse(re.sub(r"^(\s*)<\?xml[^>]*\?>", r"\1", text))
    except etree.XMLSyntaxError as error:
        raise BuildError(f"{path}, line {error.lineno}: not valid XML: {error.msg}") from None


def read_sbml(data: bytes, path: Path) -> Element:
    """A file's XML without its drawings, once it is known to need no unsupported package."""
    root = read_xml(data, path)
    if tree.tag(root) != "sbml" or tree.main_model(root) is None:
        raise BuildError(f"{path} is XML, but not an SBML model")
    for package, what in _UNSUPPORTED_PACKAGES.items():
        if _needs(root, package):
            raise BuildError(f"{path} uses {what}, which RoadRunner cannot simulate")
    # Conversion to Level 3 Version 2 would drop this attribute without a word.
    for reaction in root.iterfind(".//{*}listOfReactions/{*}reaction"):
        if tree.is_true(reaction, "fast"):
            raise BuildError(
                f"{path}: {reaction.get('id')} is a fast reaction, which RoadRunner cannot simulate"
            )
    unused = re.compile(
        "|".join([_DRAWING.pattern, *(f"/{each}/" for each in _UNSUPPORTED_PACKAGES)])
    )
    spaces = {
        space for each in root.iter() for space in each.nsmap.values() if unused.search(space)
    }
    for space in spaces:
        etree.strip_elements(root, f"{{{space}}}*")
        etree.strip_attributes(root, f"{{{space}}}*")
    if spaces:
        kept = {
            prefix
            for each in root.iter()
            for prefix, space in each.nsmap.items()
            if prefix and space not in spaces
        }
        etree.cleanup_namespaces(root, keep_ns_prefixes=list(kept))
    return root


def _needs(root: Element, package: str) -> bool:
    """A kinetic model may carry a package's labels, such as the charges of fbc, and not need it."""
    is_used = any(f"/{package}/" in str(each.tag) for each in root.iter())
    if package == "fbc":
        is_declared = any("/fbc/" in space for space in root.nsmap.values())
        return is_declared and next(root.iter("{*}kineticLaw", "{*}rateRule"), None) is None
    return is_used


def gather(
    root: Element,
    path: Path,
    folder: Path,
    read: Reader,
    copies: dict[str, Path],
    parts: dict[str, Part],
) -> Path:
    """Copy a file and every model that it names into a folder, and return the file's copy.

    libSBML joins only files of one version, so each copy is Level 3 Version 2. `parts` gains
    the models of every file.
    """
    copy = copies[os.path.normpath(path)] = folder / f"{len(copies)}.xml"
    if root.get("level") != "3":
        name = tree.main_model(root).get("id")
        root = tree.parse(native.call(native.flatten, tree.serialise(root)))
        tree.main_model(root).set("id", name or "model")
    for external in tree.items(root, "ExternalModelDefinitions"):
        target, data = _external(path, tree.comp(external, "source") or "", read)
        named = copies.get(os.path.normpath(target)) or gather(
            read_sbml(data, target), target, folder, read, copies, parts
        )
        external.set(f"{{{tree.COMP}}}source", named.name)
        inner = f"{named.name} {tree.comp(external, 'modelRef') or ''}"
        parts[f"{copy.name} {tree.comp(external, 'id')}"] = Part(uses=[inner])
    parts |= parts_of_sbml(root, f"{copy.name} ")
    parts[f"{copy.name} "] = parts[f"{copy.name} {tree.main_model(root).get('id')}"]
    for reaction in root.iterfind(".//{*}listOfReactions/{*}reaction"):
        reaction.attrib.pop("fast", None)  # all that Version 2 took away
    root.set("version", "2")
    text = tree.serialise(root).replace(tree.CORE.replace("version2", "version1"), tree.CORE)
    copy.write_text(text, encoding="utf-8")
    return copy


def local_name(path: object, source: str) -> str:
    """A reference to a model as a file's name. A URL or URN is refused."""
    local = re.sub(r"^file:(//(?=/))?", "", source)
    if re.match(r"[A-Za-z][\w+.-]+:|//|\\\\", local):
        raise BuildError(
            f"{path} refers to the model {source}, and p2xsim never fetches a URL or URN. "
            "Save that model beside this file, and give its name as the source"
        )
    return unquote(local)


def _external(path: Path, source: str, read: Reader) -> tuple[Path, bytes]:
    target = path.parent / local_name(path, source)
    if (data := read(target)) is None:
        raise BuildError(f"{path} needs the external model {source}, which is not beside it")
    return target, data
