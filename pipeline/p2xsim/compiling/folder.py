"""Keeping a folder of SBML in step with its Antimony."""

from pathlib import Path

from p2xsim.base.files import PathLike, make_folder, write_text
from p2xsim.compiling.compiler import compile_antimony
from p2xsim.compiling.library import FORMS, SHIPPED, Library, sbml_path


def build_sbml(
    source: PathLike | None = None, *, output: PathLike | None = None, check: bool = False
) -> list[Path]:
    """Compile one Antimony file, or the whole library, to flat and hierarchical SBML.

    The library is the checkout in the working directory, if there is one, else the installed one.
    The files go to `output`: by default sbml/ beside `source`, or in the working directory.
    Returns the files that were out of date. With `check`, nothing is written.
    """
    library = Library(Path.cwd()) if Library(Path.cwd()).units.is_file() else SHIPPED
    sources = library.models()
    folder = library.root / "sbml" if check else Path("sbml")
    if source is not None:
        path = Path(source).expanduser()
        if path.resolve() not in (each.resolve() for each in sources.values()):
            folder = path.parent / "sbml"
        sources = {path.stem: path}
    folder = Path(output or folder)
    wanted: dict[Path, str] = {}
    for name, path in sources.items():
        compiled = compile_antimony(path, library)
        wanted |= {sbml_path(folder, name, form): getattr(compiled, form) for form in FORMS}
    stale = [p for p, text in wanted.items() if not p.is_file() or p.read_bytes() != text.encode()]
    if check:
        present = [] if source else [p for form in FORMS for p in (folder / form).glob("*.xml")]
        return stale + sorted(set(present) - set(wanted))
    for path in stale:
        make_folder(path.parent, [path.name])
    for path in stale:
        write_text(path, wanted[path])
    return stale
