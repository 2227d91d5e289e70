import os
import subprocess
import sys

import pytest

import p2xsim
from support import ROOT, python, write

USE = """
import p2xsim
cell = p2xsim.load("mine.ant")
found = p2xsim.validate("human-trace-100uM")
p2xsim.write_report(found, "report.html", with_predictions=False)
p2xsim.load_protocol("akt_two_peaks")
patch, protocol = p2xsim.load("patch_hp2x7"), p2xsim.pulse("3 mM")
patch.simulate(protocol, until="2 s", step="20 ms", parameters={"G": 4}, record=["I"]).save("d.csv")
experiment = p2xsim.Experiment(p2xsim.read_recording("d.csv"), "I", protocol)
fitted = p2xsim.fit(p2xsim.Problem(patch, experiment, ["G"]), starts=1)
assert abs(fitted.parameters["G"] - 4) < 1e-4
print(p2xsim.__file__, len(p2xsim.models()), len(found.failures), *cell.outputs, sep="\\n")
"""


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_runs_outside_the_checkout(tmp_path, source):
    def pip(*arguments):
        command = [sys.executable, "-m", "pip", *map(str, arguments), "--no-deps", "--quiet"]
        subprocess.run(command, check=True, timeout=300)

    requirement = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        pip("wheel", ROOT, "--wheel-dir", tmp_path)
        requirement = next(tmp_path.glob("*.whl"))
    elif not (ROOT / ".git").exists():
        pytest.skip("this copy is not a git checkout")
    installed = tmp_path / "dossier d'été"
    pip("install", requirement, "--target", installed)
    write(tmp_path / "mine.ant", 'import "hp2x7"\nmodel m(ATP, o)\nATP = 0\nr: hp2x7(ATP, o)\nend')
    lines = python(USE, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(installed)}).splitlines()
    assert lines == [str(installed / "p2xsim" / "__init__.py"), str(len(p2xsim.models())), "0", "o"]
