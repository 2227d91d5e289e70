"""A user's model file of any kind, as SBML that is ready to simulate."""

from dataclasses import replace
from pathlib import Path

from p2xsim.base.errors import InputError
from p2xsim.base.files import read_bytes, to_text
from p2xsim.compiling import archive_reader, compiler, foreign, plain, sbml_files
from p2xsim.compiling.compiled import Compiled
from p2xsim.protocols.time_course import TimeCourse
from p2xsim.sbml.interface import read_interface


def compile_file(path: Path) -> Compiled:
    """Antimony, SBML or a COMBINE archive."""
    suffix = path.suffix.lower()
    if suffix in archive_reader.SUFFIXES:
        return archive_reader.open_archive(path)
    if suffix in ("", ".txt"):  # as a browser or an editor may have saved it
        is_sbml = to_text(read_bytes(path, sbml_files.LIMIT_MB), path).lstrip().startswith("<")
    elif suffix in (".ant", ".antimony", *foreign.SBML_SUFFIXES):
        is_sbml = suffix in foreign.SBML_SUFFIXES
    else:
        raise InputError(
            f"{path} is no model: give a model's name, or an .ant, .xml, .sbml or .omex file"
        )
    if is_sbml:
        compiled = foreign.import_sbml(path)
    else:
        compiled = (
            compiler.compile_antimony if plain.is_built_on_library(path) else plain.compile_plain
        )(path)
    return replace(
        compiled, course=TimeCourse.from_notes(read_interface(compiled.flat).description)
    )
