import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import p2xsim
from p2xsim import SimulationError, load, pre_run, pulse, steady_state
from support import write

pytestmark = pytest.mark.filterwarnings("ignore:.*declares no units")

REST = pre_run("rest")
PUMPS = "sweep microglia_human --vary pmca.J_max=0.03,0.06,0.12 --atp 1mM --from 2s --for 15s"
PUMPS += " --until 30s --measure rise:Ca_i -j 1 -o s.csv"


@pytest.fixture
def model_of(tmp_path):
    return lambda text: load(write(tmp_path / "m.ant", text))


def test_the_rests_of_changed_cells(rodent, human):
    slow = steady_state(rodent, parameters={"ncx.V_max": 17500})
    assert (slow["Ca_i"], slow["TNFa"]) == pytest.approx((0.1882199, 7.00376), rel=1e-6)
    assert slow.stable and slow.slowest_time_constant > 10 * 3600
    weak = steady_state(human, parameters={"pmca.J_max": 0.03})
    assert weak["Ca_i"] == pytest.approx(0.1368848, rel=1e-6)
    assert (
        weak.stable and weak.slowest_time_constant < 1e6
    )  # its conserved charge is no time constant


def test_a_response_from_rest_and_a_note_without_it(cli):
    line = "run microglia_rodent --set V_hold=-40mV --atp 1mM --until 3h --pre-run"
    printed = cli(f"{line} rest")
    rest, _, _, final = map(float, re.search(r"TNFa +(.*)", printed.out)[1].split())
    assert (rest, final - rest) == pytest.approx((2.520, 0.440), abs=1e-3) and not printed.err
    assert "--pre-run rest" in cli(f"{line} 1h").err


def test_each_point_of_a_sweep_has_its_own_rest_and_a_drift_is_noted_once(cli, tmp_path):
    assert cli(PUMPS).err.count("--pre-run rest") == 1
    assert cli(f"{PUMPS} --pre-run rest").err == ""
    rises = pd.read_csv(tmp_path / "s.csv")["rise:Ca_i [uM]"]
    assert list(rises) == pytest.approx([0.4015, 0.0511, 0.0160], abs=5e-5)


@pytest.mark.parametrize(
    "line",
    [
        "microglia_human --set rho_P2X4=0 --atp 1mM --until 30s",
        "microglia_human --preset authors_2022 --baseline 1mM --until 30s",
        "microglia_rodent --preset activated --set fura2.total=0 --atp 1mM --until 3h",
        "microglia_p2y12 --set rho_P2Y12=0.5 --drive ADP=1uM --from 20s --until 1min",
        "neuron_tb --set g_NaP=2 --until 5s",
        "microglia_human --atp 1mM --from 2s --for 15s --until 30s -o r.csv",
    ],
)
def test_an_ordinary_run_prints_no_note(cli, line):
    assert cli(f"run {line}").err == ""


@given(st.sampled_from(["microglia_human", "microglia_rodent", "microglia_p2y12"]), st.data())
def test_a_run_from_rest_with_no_stimulus_stays_flat(name, data):
    model = load(name)
    moved = {
        "microglia_human": ["pmca.J_max", "ncx.J_max", "g_Ca_leak", "Ca_e"],
        "microglia_rodent": ["ncx.V_max", "radius", "V_hold", "fura2.total", "p38.k_r"],
        "microglia_p2y12": ["er.V_S", "er.c0", "turnover.r_5P"],
    }[name]
    values = {n: model.parameters[n].value * data.draw(st.floats(0.7, 1.4)) for n in moved}
    result = model.simulate(REST, until="1000 h", step="10 h", parameters=values)
    for output in result.columns.values():
        np.testing.assert_allclose(output, output[0], rtol=2e-5, atol=1e-9)


@pytest.mark.parametrize(
    ("text", "expected", "tau"),
    [
        ("x' = x*(1 - x)*(x - 0.3); x = 0.31", 1, 1 / 0.7),
        ("x' = x*(1 - x)*(x - 0.3); x = 0.29", 0, 1 / 0.3),
        ("x' = y - 3*x; y' = 3*x - y; x = 8; y = 0", 2, 1 / 4),
        ("compartment c = 5; species x in c = 4, y in c = 0; x -> y; c*(x - y)", 2, 1 / 2),
        ("f' = 1000*(1 - f); x' = 1e-7*(5*f - x); x = 0; f = 0", 5, 1e7),
        ("x' = y; y' = -x - 0.1*y + 2; x = 0; y = 0", 2, 20),
        ("x' = k - x; x = 0; k = 1; at time > 5: k = 9; at x > 0.5: k = 3", 3, 1),
        ("x' = piecewise(7, time >= 0, 2) - x; x = 0", 2, 1),
    ],
)
def test_the_rest_is_the_one_that_the_start_leads_to(model_of, text, expected, tau):
    found = steady_state(model_of(text))
    assert found["x"] == pytest.approx(expected, rel=1e-6, abs=1e-9) and found.stable
    assert found.slowest_time_constant == pytest.approx(tau, rel=1e-4)


def test_a_start_on_an_unstable_state_is_reported_as_one(model_of):
    assert not steady_state(model_of("x' = x; x = 0")).stable


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("x' = y; y' = -x; x = 1; y = 0", "oscillates"),
        ("x' = 1 - 4*x + x^2*y; y' = 3*x - x^2*y; x = 1; y = 2.9", "oscillates"),
        ("x' = sin(time) - x; x = 0", "oscillates"),
        ("x' = 1; x = 0", "x runs away"),
        ("x' = 0.1*x; x = 1", "x runs away"),
        ("x' = x^2; x = 1", "x runs away"),
    ],
)
def test_a_model_with_no_rest_is_refused(model_of, text, reason):
    with pytest.raises(SimulationError, match=f"no rest.*{reason}.*timed pre-run"):
        model_of(text).simulate(REST, until=1)


def test_the_command(cli):
    assert re.search(
        r"stable; slowest.*Ca_i +0.1368848 +uM",
        cli("rest microglia_human --set pmca.J_max=0.03").out,
        re.S,
    )
    assert "V_m oscillates" in cli("run neuron_brs --pre-run rest --until 1s", status=2).err


def test_each_trial_of_a_fit_has_its_own_rest(relaxing):
    time = np.linspace(0, 10, 41)
    data = p2xsim.Recording(time, 2 / 0.8 * (3 - 2 * np.exp(-0.8 * time)))
    experiment = p2xsim.Experiment(data, "x", REST + p2xsim.constant("1 uM") + pulse("3 uM"))
    found = p2xsim.fit(p2xsim.Problem(relaxing, experiment, ["k"]), starts=1)
    assert found.parameters["k"] == pytest.approx(0.8, rel=1e-5) and found.starts_at_rest
