import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import made_networks
import p2xsim
from p2xsim import P2XSimWarning, SimulationError, load, pre_run, pulse, steady_state
from support import FAULTS, write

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


def fault(name):
    return load(FAULTS / "models" / f"{name}.ant")


@pytest.mark.parametrize(
    ("name", "output", "value", "tau"),
    [
        ("false_total_hill", "B", 0.1, 2000 * 65 / 64),
        ("false_total_threshold", "P", 5, 100),
        ("zero_start_scale", "Ca", 1e-7, 1 / 1.8),
    ],
)
def test_a_step_that_is_off_at_the_start_and_a_state_that_starts_at_zero(name, output, value, tau):
    found = steady_state(fault(name))
    assert (found[output], found.stable) == (pytest.approx(value, rel=1e-6), True)
    assert found.slowest_time_constant == pytest.approx(tau, rel=1e-3)
    assert fault(name).simulate(REST, times=[0, 1])[output] == pytest.approx([value] * 2, rel=1e-6)


def test_a_slow_mode_that_shares_its_states_with_a_very_fast_one(model_of):
    """c follows the mean of a and b, which leaves two slow equations."""
    text = "a' = 1e-9*(b + c - 3*a); b' = 1e-6*(a + c - 3*b); c' = 1e16*((a + b)/2 - c)"
    found = steady_state(model_of(f"a = 0; b = 0; c = 0; {text}"))
    slow = np.linalg.eigvals([[-2.5e-6, 1.5e-6], [1.5e-9, -2.5e-9]])
    assert sorted(found.eigenvalues) == pytest.approx([-1e16, *sorted(slow)], rel=1e-7, abs=0)


def test_a_slow_instability_beside_a_fast_state():
    found = steady_state(fault("slow_unstable"))
    assert not found.stable and sorted(found.eigenvalues) == pytest.approx([-1e9, 1e-3], rel=1e-4)


@pytest.mark.parametrize("unit", [1e-12, 1, 1e9])
@pytest.mark.parametrize("pace", [1e-6, 1, 1e6])
def test_no_unit_or_time_scale_changes_the_answer(model_of, unit, pace):
    text = f"V' = -V - 70; V = -60; x' = {pace}*{unit}*(1 - 10*x^2/(x^2 + (3*{unit})^2)); x = 0"
    found = steady_state(model_of(text), atol=min(1e-12, unit * 1e-9))
    assert found["x"] == pytest.approx(unit, rel=1e-6)
    assert sorted(found.eigenvalues) == pytest.approx(sorted([-1, -1.8 * pace]), rel=1e-4)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x' = 1e-12*(5 - x); x = 1; y' = 0*y + piecewise(1, x > 9, 0); y = 1", 5),
        ("a' = 1e3*(x - a); x' = 1e3*(a - x) + 1e-7*(5 - x); a = 1; x = 1; y' = (x > 9); y = 1", 5),
        ("x' = 1e-12*(5 - x); x = 1; at x > 9: x = 0", 5),
        ("a' = x - a; x' = a - x + 1e-9*(5 - x); a = 1; x = 1; y' = (x > 9); y = 1", 5),
    ],
)
def test_standing_still_is_no_rest_until_the_slowest_step_has_ended(model_of, text, expected):
    assert steady_state(model_of(text))["x"] == pytest.approx(expected, rel=1e-4)


def test_a_state_whose_rate_does_not_vanish_is_no_rest(model_of):
    with pytest.raises(SimulationError, match=r"x (runs away|is still changing)"):
        steady_state(model_of("x' = 1e-12; x = 1"))


def test_totals_from_rate_rules_starts_and_zero_constants(model_of):
    text = "a' = -k*a + b + 2*c; b' = k1*a - b; c' = k2*a - 2*c + leak*c; a = 1; b = 0; c = 0"
    found = steady_state(model_of(f"{text}; k1 = 0.1; k2 = 0.2; k = k1 + k2; leak = 0"))
    assert found["a"] == pytest.approx(1 / 1.2) and (found.neutral, len(found.eigenvalues)) == (
        0,
        2,
    )


def test_a_line_of_rests_is_called_so(cli, tmp_path):
    write(tmp_path / "m.ant", "s' = -2*s*i; i' = 2*s*i - i; s = 1; i = 1e-6")
    printed = cli("rest m.ant")
    assert "do not die away" in printed.out and "unstable" not in printed.out + printed.err
    assert steady_state(load(tmp_path / "m.ant"))["s"] == pytest.approx(0.2031879, rel=1e-4)


@pytest.mark.parametrize(
    ("rate", "start", "is_stable"),
    [
        ("x^2*(1 - x)", 0, False),
        ("(x - 1)^3", 1, False),
        ("-(x - 1)^2", 1, False),
        ("(1 - x)^3", 1, True),
        ("(x - 2)^2", 1, False),
    ],
)
def test_stability_where_the_slope_is_flat(model_of, rate, start, is_stable):
    assert steady_state(model_of(f"x' = {rate}; x = {start}")).stable == is_stable


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x' = -x*(x - 1)*(x - 2)/(1 + x^2); x = 1e10", 2),
        ("x' = x*(1 - 100*x)/(1 + x); x = 1e8", 0.01),
        ("x' = x*(1e-7 - x); x = 1e6", 1e-7),
    ],
)
def test_a_rest_far_below_the_start_is_not_taken_for_zero(model_of, text, expected):
    assert steady_state(model_of(text))["x"] == pytest.approx(expected, rel=1e-6)


def test_stopping_on_a_saddle_is_noted(model_of):
    """The start lies exactly between two rests."""
    with pytest.warns(P2XSimWarning, match="unstable state"):
        model_of("x' = 9/(1 + y^4) - x; y' = 9/(1 + x^4) - y; x = 1; y = 1").simulate(REST, until=1)


@pytest.mark.parametrize("growth", [0, 1e-3])
def test_the_centre_of_a_cycle_that_the_solver_damps_is_no_rest(model_of, growth):
    text = f"x' = {growth}*(x - 1) - (y - 1); y' = x - 1; x = 1 + 1e-10; y = 1"
    with pytest.raises(SimulationError, match="oscillates"):
        steady_state(model_of(text))


def test_a_small_cycle_never_settles():
    with pytest.raises(SimulationError, match="oscillates"):
        steady_state(fault("small_cycle"))


def test_the_human_cell_runs_away_in_sustained_atp(cli):
    refusal = cli("rest microglia_human --atp 10uM", status=2).err
    assert "V_m runs away. It is 110 mV at t = 1000 s" in refusal
    line = "microglia_human --atp 10uM --until"
    assert "V_m has left its physiological range" in cli(f"run {line} 1000s --record Ca_i").err
    assert cli(f"run {line} 500s").err == ""
    sweep = "sweep microglia_human --vary ATP=10uM,1mM --until 400s --measure final:Ca_i -j 2"
    assert "at 1 of 2 points" in cli(sweep).err


@pytest.mark.long
def test_made_networks_against_a_long_tight_integration(tmp_path):
    verdicts = [made_networks.verdict(seed, tmp_path) for seed in range(60)]
    assert not {"wrong", "refused"} & set(verdicts) and verdicts.count("right") >= 40
