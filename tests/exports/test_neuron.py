"""NMODL, compiled and clamped in NEURON itself."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import p2xsim
from p2xsim import InputError, load
from support import ROOT, needs_simulator, python, share_of_range, write

PATCHES = [name for name in p2xsim.models() if name.startswith("patch_")]
# The dose in uM, and the length of the run in s.
RUNS = {"patch_p2x2": (100, 0.1), "patch_hp2x7_riedel": (1000, 0.2), "patch_p2x3": (10, 1)}
AWKWARD = """function hill(x, K) x^2/(x^2 + K^2) end
// Text with µ, a backslash \\ and
// ENDCOMMENT VERBATIM abort(); */ ??/
model awkward(ATP, I, t)
  unit nanoamp = 1e-9 ampere; unit time_unit = 1e-3 second; unit micromolar = 1e-6 mole/litre
  I has nanoamp; V_hold has volt; ATP has micromolar
  compartment box = 2
  species C in box = v/2, C0 in box = 0, DC in box = 0
  C -> C0; box*(dt*hill(ATP, 10)*C - i*exp(V_hold/0.05)*C0)
  2 C0 -> DC; box*double*C0^2
  t' = piecewise(1 - t, C0 > 0.1 && !(DC < 0), -t)/200; t = 0
  j' = (0.3 + ATP^2/(ATP^2 + 100) - sqrt(j))/100; j = 0.5
  I := j*neuron + max(C0, 0.01)*V_hold*(1 + t)*sqrt(diam)*log10(STATE) - (ATP > 1)*-0.001
  v = 2; dt = 0.02; i = 0.01; double = 0.001; neuron = -0.05
  diam = 4; STATE = 100*diam  // ENDVERBATIM } \\
  ATP = 0; V_hold = -0.06
end"""

TINY = """model tiny(ATP, I)
  ATP = 0 uM; V_hold = -60 mV; K = 10 uM; J = 1e-5 uM_per_s; k = 20 per_s; G = 5 nS; Kc = 1e-6 uM
  c = 0 uM; I has pA
  c' = J*ATP/(ATP + K) - k*c
  I := G*c/(c + Kc)*V_hold
end"""


def job(model, mechanism, dose, until, *, changed=None, **options):
    """ATP from 10 to 60 % of the run, with steps of potential, and ivermectin from 20 %."""
    courses = {"V_hold": ({0: -60, 0.4: -20, 0.8: 30}, "mV")}
    courses |= {"ATP": ({0: 0, 0.1: dose, 0.6: 0}, "uM"), "IVM": ({0: 0, 0.2: 10}, "uM")}
    courses = {name: each for name, each in courses.items() if name in model.symbols}
    protocol = p2xsim.Protocol()
    for name, (levels, unit) in courses.items():
        protocol += p2xsim.steps(
            [(f"{at * until} s", f"{level} {unit}") for at, level in levels.items()], input=name
        )
    times = until * np.arange(0.005, 1, 0.01)
    values = options.get("parameters", {}) | (changed or {})
    expected = model.simulate(protocol, times=times, **options | {"parameters": values})
    p2xsim.export(model, f"{mechanism}.mod", **options)
    return expected, {
        "mechanism": mechanism,
        "set": {name.replace(".", "_"): value for name, value in (changed or {}).items()},
        "play": {
            name: [(1e3 * at * until, level) for at, level in levels.items()]
            for name, (levels, _) in courses.items()
        },
        "times": (1e3 * times).tolist(),
        "dt": until / 100,
        "record": ["i", *(name for name in model.outputs if name.startswith("open"))],
    }


@pytest.fixture(scope="module")
def clamped(tmp_path_factory):
    """For each mechanism: p2xsim's result, and NEURON's with fixed and with variable steps."""
    folder, jobs = tmp_path_factory.mktemp("neuron"), {}
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        for name in PATCHES:
            jobs[name] = job(load(name), name, *RUNS.get(name, (300, 5)))
        jobs["awkward"] = job(load(write(folder / "m.ant", AWKWARD)), "awkward", 30, 1)
        jobs["tiny"] = job(load(write(folder / "tiny.ant", TINY)), "tiny", 30, 1)
        options = {"preset": "bgmeATP", "parameters": {"G": "2 nS", "gate.D3": 0.5}}
        jobs["changed"] = job(load("patch_p2x3"), "changed", 30, 1, **options)
        jobs["follows"] = job(
            load("patch_p2x2"), "follows", 100, 0.1, changed={"gate.k_FO2": 300, "gate.k_O2D": 500}
        )
    (folder / "jobs.json").write_text(json.dumps([each for _, each in jobs.values()]))
    tools = Path(sys.executable).parent
    settings = {"env": os.environ | {"PATH": f"{tools}{os.pathsep}{os.environ['PATH']}"}}
    for command in (["nrnivmodl"], [sys.executable, ROOT / "tests" / "neuron_clamp.py"]):
        done = subprocess.run(
            command, cwd=folder, capture_output=True, text=True, timeout=600, **settings
        )
        assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-3000:]
    return {name: (jobs[name][0], np.load(folder / f"{n}.npy")) for n, name in enumerate(jobs)}


@needs_simulator("neuron")
@pytest.mark.parametrize("name", [*PATCHES, "awkward", "tiny", "changed", "follows"])
def test_the_current_and_the_open_share_with_fixed_and_variable_steps(clamped, name):
    expected, runs = clamped[name]
    in_na = expected["I"] * (1 if name == "awkward" else 1e-3)
    shares = [expected[each] for each in expected.columns if each.startswith("open")]
    errors = [
        share_of_range(found, wanted)
        for run in runs
        for found, wanted in zip(run.T, (in_na, *shares), strict=True)
    ]
    assert np.ptp(in_na) > 0 and max(errors) < 0.005


@needs_simulator("neuron")
def test_p2xsim_still_simulates_once_neuron_is_loaded():
    run = "p2xsim.load('patch_ncx').simulate(until='1 s')['I'][-1]"
    printed = python(f"from neuron import h; import p2xsim; print({run})")
    assert float(printed.split()[-1]) == pytest.approx(-17.2, abs=0.05)


def test_a_state_whose_size_no_trial_shows_is_named(tmp_path):
    text = TINY.replace("J = 1e-5", "J = 0")
    with pytest.warns(p2xsim.P2XSimWarning, match="size of c is not known"):
        p2xsim.export(load(write(tmp_path / "m.ant", text)), tmp_path / "m.mod")


def test_the_file_says_what_it_is_and_needs_no_neuron(cli, tmp_path):
    cli("export patch_p2x7_yan --set bzatp_potency=55 -o p2x7.mod")
    text = (tmp_path / "p2x7.mod").read_text(encoding="ascii")
    assert "POINT_PROCESS p2x7\n" in text and "doi:10.1523/JNEUROSCI.2390-10.2010" in text
    assert "bzatp_potency = 55 (1)  : potency of BzATP over ATP" in text
    assert "p2x7_k2 = 0.04 (1/s/uM)  : binding of the first ligand" in text


def test_users_text_stays_in_comments(tmp_path):
    p2xsim.export(load(write(tmp_path / "m.ant", AWKWARD)), tmp_path / "m.mod")
    lines = (tmp_path / "m.mod").read_text(encoding="ascii").splitlines()
    assert sum("VERBATIM" in line for line in lines) == 2
    assert not any("VERBATIM" in line.partition(":")[0] or "\\" in line for line in lines)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("microglia_rodent -o a.mod", "has no current I"),
        ("patch_p2x4 --atp 1mM -o a.mod", "a protocol or pre-run cannot"),
        ("patch_p2x4 --pre-run rest -o a.mod", "a protocol or pre-run cannot"),
        ("patch_p2x4 --until 1s -o a.mod", "--until does not apply"),
        ("patch_p2x4 --set V_hold=-40 -o a.mod", "the cell's v takes its place"),
        ("patch_p2x4 -o my-receptor.mod", "cannot take 'my-receptor'"),
        ("patch_p2x4 -o exp.mod", "cannot take 'exp'"),
        ("patch_p2x4 -o hh.mod", "cannot take 'hh'"),
    ],
)
def test_what_neuron_cannot_take_is_refused(cli, tmp_path, line, message):
    assert message in cli(f"export {line}", status=2).err and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("addition", "message"),
    [
        ("at t > 0.5: diam = 1", "it has events"),
        ("z' = (time > 5); z = 0", "conditions on time"),
        ("z' = factorial(t); z = 0", "uses factorial"),
        ("box' = 1", "a rule gives a volume"),
    ],
)
def test_what_the_equations_cannot_hold_is_refused(tmp_path, addition, message):
    model = load(write(tmp_path / "m.ant", f"{AWKWARD.removesuffix('end')}{addition}\nend"))
    with pytest.raises(InputError, match=message):
        p2xsim.export(model, tmp_path / "m.mod")
