"""The manual and the notebooks run as written.

A block whose first line is a comment with a file name is saved under that name. `console` blocks
install things, need other people's files or run for minutes, and are not run here.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest
import typer.main

import p2xsim
from p2xsim.cli import app
from p2xsim.compiling.library import SHIPPED
from support import ROOT, needs_simulator, python

PAGES = {
    str(p.relative_to(ROOT)): p for p in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])
}
TEXTS = {name: page.read_text(encoding="utf-8") for name, page in PAGES.items()}
SIMULATORS = {"docs/simulators.md": ("neuron", "brian2"), "8_a_network_in_brian2": ("brian2",)}


def marked(name):
    return pytest.param(name, marks=[needs_simulator(each) for each in SIMULATORS.get(name, ())])


@pytest.mark.parametrize(
    "page", [marked(n) for n, text in TEXTS.items() if re.search("```(sh|python)", text)]
)
def test_the_commands_and_code_of_a_page(page, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for language, code in re.findall(
        r"^```(\w+)\n(.*?)^```", TEXTS[page], re.DOTALL | re.MULTILINE
    ):
        if named := re.match(r"(?:#|//) (\w+\.\w+)\n", code):
            (tmp_path / named[1]).write_text(code, encoding="utf-8")
        elif language == "python":
            python(code, cwd=tmp_path)
        elif language != "console":
            options = {"cwd": tmp_path, "env": os.environ | {"PATH": path}, "timeout": 300}
            done = subprocess.run(["bash", "-ec", code], capture_output=True, text=True, **options)
            assert done.returncode == 0, code + done.stderr


def test_every_link_leads_somewhere():
    for name, text in TEXTS.items():
        for target, anchor in re.findall(r'(?:\]\(|src=")([^)"#]+)#?([\w-]*)', text):
            found = PAGES[name].parent / target
            assert found.exists(), f"{name}: {target}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", found.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"\W+", "-", each.lower()) for each in headings], anchor


def test_the_manual_names_every_option_function_and_component():
    commands = typer.main.get_command(app).commands.values()
    flags = {flag for each in commands for p in each.params for flag in p.opts if flag[0] == "-"}
    assert [
        n for n in (*flags, *p2xsim.__all__) if f"`{n}`" not in TEXTS["docs/reference.md"]
    ] == []
    manual = TEXTS["docs/composing.md"] + TEXTS["docs/models.md"]
    assert [n for n in SHIPPED.importable() if f"`{n}`" not in manual] == [
        "p2x4_rates",
        "p2x7_rates",
    ]


@pytest.mark.parametrize("name", [marked(p.stem) for p in sorted(ROOT.glob("notebooks/*.ipynb"))])
def test_a_notebook_is_stored_bare_and_runs_and_draws(name, tmp_path, monkeypatch):
    monkeypatch.delenv("MPLBACKEND")
    notebook = nbformat.read(ROOT / "notebooks" / f"{name}.ipynb", as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "notebooks").mkdir()
    nbclient.execute(notebook, cwd=str(tmp_path / "notebooks"), timeout=300)
    drawing = [cell for cell in notebook.cells if "plot(" in cell.source]
    assert drawing and all("image/png" in str(cell.outputs) for cell in drawing)
