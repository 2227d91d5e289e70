"""P2X2, P2X3, P2X4 with ivermectin and the single-channel P2X7, alone and in cells.

Their traces are validation cases. The figures here are from an independent implementation.
"""

import numpy as np
import pytest
from scipy.optimize import brentq

import p2xsim
from p2xsim import load, pulse, train
from support import share_of_range, write


def peak(model, protocol, until, **options):
    return -model.simulate(protocol, until=until, step="solver", **options)["I"].min()


def ec50(response):
    top = response(1e4)
    return np.exp(brentq(lambda x: response(np.exp(x)) - top / 2, -5, 8, xtol=1e-4))


def test_p2x2_at_equilibrium_keeps_detailed_balance_whatever_its_rates():
    patch = load("patch_p2x2")

    def open_share(dose):
        return p2xsim.steady_state(patch, p2xsim.constant(f"{dose} uM"))["open_P2X2"]

    assert (ec50(open_share), open_share(1e6)) == pytest.approx((11.4, 0.343), rel=5e-3)
    assert p2xsim.initial_state(patch)["gate.k_DO2"].value == pytest.approx(3.104, abs=5e-4)
    rest = p2xsim.steady_state(patch, p2xsim.constant("1 mM"), parameters={"gate.k_FO2": 5})
    assert rest["gate.O2"] * 0.246 == pytest.approx(rest["gate.F"] * 5, rel=1e-6)


@pytest.mark.parametrize(
    ("preset", "half_dose", "half_recovery"),
    [(None, 2.26, 105), ("abmeATP", 1.47, 40), ("bgmeATP", 14.3, 13), ("2MeSATP", 0.65, 225)],
)
def test_the_agonists_of_p2x3(preset, half_dose, half_recovery):
    patch = load("patch_p2x3")
    found = ec50(lambda dose: peak(patch, pulse(f"{dose} uM"), "2 s", preset=preset))
    assert found == pytest.approx(half_dose, rel=0.02)

    def recovered(wait):
        twice = train("10 uM", duration="2 s", every=f"{2 + wait} s", pulses=2)
        run = patch.simulate(twice, until=f"{4 + wait} s", step="solver", preset=preset)
        return run["I"][run.time > 2 + wait].min() / run["I"].min()

    assert brentq(lambda t: recovered(t) - 0.5, 3, 500) == pytest.approx(half_recovery, rel=0.04)


@pytest.mark.parametrize(("ivermectin", "expected"), [("0 uM", 2.2), ("3 uM", 0.69)])
def test_ivermectin_makes_atp_more_potent(ivermectin, expected):
    patch, drug = load("patch_p2x4_ivermectin"), pulse(ivermectin, input="IVM")
    found = ec50(lambda dose: peak(patch, drug + pulse(f"{dose} uM", start="30 s"), "32 s"))
    assert found == pytest.approx(expected, rel=0.025)


def test_ivermectin_needs_its_unit_and_the_dormant_pool_starts_at_rest(cli):
    line = "run patch_p2x4_ivermectin --drive IVM=3 --until 1s"
    assert "needs a unit" in cli(line, status=2).err
    changed = {"p2x4.H5": 0.005}
    run = load("patch_p2x4_ivermectin").simulate(until="1 h", parameters=changed, record=["p2x4.N"])
    np.testing.assert_allclose(run["p2x4.N"], 0.005 / (0.005 + 0.002404), rtol=1e-6)


def test_the_single_channel_against_its_closed_form_and_its_input_is_named(cli):
    x = 0.36 * 264 / 50
    result = load("patch_hp2x7_riedel").simulate(pulse("264 uM"), until="1 s")
    expected = 0.33 * x**2 / (1 + 2 * x + 1.33 * x**2)
    assert result["I"][-1] == pytest.approx(-60 * 0.009 * expected, rel=1e-6)
    assert expected == pytest.approx(0.248 / 2, rel=0.01) and "free ATP4-" in result.conditions
    sweep = "sweep patch_hp2x7_riedel --vary ATP=1mM,2mM --until 1s --measure peak:I -j 1"
    for line in ("models", "rest patch_hp2x7_riedel", sweep):
        assert "free ATP4-" in cli(line).out


@pytest.mark.parametrize(
    ("header", "port", "is_noted"),
    [("", "ATP", True), ("", "free", False), ("// Doses are of free ATP4-.\n", "ATP", False)],
)
def test_a_cell_that_gives_it_total_atp_is_told(cli, tmp_path, header, port, is_noted):
    body = f"ATP = 0 uM; free := ATP/10\ngate: hp2x7_riedel({port}, open)\nend"
    write(tmp_path / "m.ant", f'import "hp2x7_riedel"\n{header}model m(ATP, open)\n{body}')
    assert ("gate takes m's ATP for free ATP4-" in cli("run m.ant --until 1s").err) == is_noted


@pytest.mark.parametrize(
    "standing", ["patch_p2x4_ivermectin --set IVM=3uM", "patch_p2x3 --baseline 10nM"]
)
def test_a_standing_dose_that_primes_closed_receptors_is_noted(cli, standing):
    line = f"run {standing} --atp 10uM --for 2s --until 3s"
    assert "--pre-run rest" in cli(line).err
    assert cli(f"{line} --pre-run rest").err == cli(f"{line} --pre-run 30s").err == ""


def test_a_sweep_names_its_agonist():
    options = {"measure": "peak:I", "until": "1 s", "preset": "abmeATP", "jobs": 1}
    found = p2xsim.sweep(load("patch_p2x3"), vary={"ATP": "1uM,2uM"}, **options)
    assert p2xsim.plot(found).get_suptitle() == "patch_p2x3 (abmeATP)"


@pytest.mark.filterwarnings("ignore:.*free ATP4-", "ignore:the changed cell")
@pytest.mark.parametrize("receptor", ["p2x2", "p2x3", "hp2x7_riedel", "p2x4_ivermectin"])
def test_each_gates_in_a_cell_as_in_its_patch_and_lets_calcium_in(receptor, tmp_path):
    inputs = "ATP, IVM" if "ivermectin" in receptor else "ATP"
    text = f"""import "{receptor}"
import "p2x7_lumped"
import "atp_pool"
model cell(ATP, Ca_i, open_P2X4)
  pool: atp_pool(ATP, release)
  release = 0 uM_per_s; IVM = 1 uM
  swapped: {receptor}({inputs}, open_P2X4)
  p2x7: p2x7_lumped(ATP, open_P2X7)
  import "rodent_cell"
end"""
    protocol, patch = pulse("300 uM", start="1 s", duration="1 s"), load(f"patch_{receptor}")
    values = {"rho_P2X7": 0, "pool.k_hydrolysis": 0}
    cell = load(write(tmp_path / "m.ant", text)).simulate(protocol, until="3 s", parameters=values)
    alone = patch.simulate(protocol, until="3 s", parameters={"IVM": 1} if "," in inputs else {})
    assert share_of_range(cell["open_P2X4"], alone[patch.outputs[1]]) < 1e-4
    assert cell["Ca_i"].max() > 1.01 * cell["Ca_i"][0]


def test_a_components_preset_follows_a_wire_and_leaves_a_namesake_alone(tmp_path):
    text = """import "p2x4_lumped"
model inner(ATP, open)
  gate: p2x4_lumped(ATP, open)
  gate.H1 is recovery
  // @preset upwards (a parameter of the parent): H1 = 3
end
model outer(ATP, open)
  ATP = 0 uM; H1 = 7 per_s
  part: inner(ATP, open)
  part.recovery is mine
end"""
    presets = load(write(tmp_path / "m.ant", text)).presets
    assert presets["slow_recovery"].values == (("mine", 0.0011),)
    assert presets["upwards"].values == (("H1", 3),)
