import io
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import roadrunner
from hypothesis import given
from hypothesis import strategies as st

import p2xsim
from p2xsim import InputError, SimulationError, load, pulse
from p2xsim.simulation.baking import bake
from p2xsim.simulation.engine import CHUNK_ROWS
from p2xsim.simulation.setup import Setup
from support import python, share_of_range, write

STANDARD = pulse("1 mM", start="2 s", duration="15 s")


def after_pulses(time, starts, width, level):
    """The closed form of `relaxing`."""

    def switched_on(at):
        return 4 * level * (1 - np.exp(-0.5 * np.maximum(time - at, 0)))

    return sum(switched_on(start) - switched_on(start + width) for start in starts)


@given(st.floats(0, 3), st.floats(0.001, 1), st.floats(1, 3), st.integers(1, 6), st.floats(0.01, 7))
def test_any_train_on_any_grid_meets_the_closed_form(relaxing, start, width, period, count, step):
    timing = {"start": f"{start} s", "duration": f"{width} s", "every": f"{period} s"}
    protocol = p2xsim.train("3 uM", pulses=count, **timing)
    result = relaxing.simulate(protocol, until="10 s", step=f"{step} s")
    expected = after_pulses(result.time, start + period * np.arange(count), width, 3)
    np.testing.assert_allclose(result["x"], expected, atol=2e-5)
    assert (result.time[0], result.time[-1]) == (0, 10)
    np.testing.assert_allclose(np.diff(result.time)[:-1], step)


@given(
    st.sampled_from(["microglia_human", "microglia_rodent"]),
    st.integers(1, 3000),
    st.integers(2, 500),
)
def test_a_result_does_not_depend_on_the_output_step(name, dose, ratio):
    protocol = pulse(f"{dose} uM", start="1.003 s", duration="7 s")
    fine = load(name).simulate(protocol, until="30 s", step="10 ms")
    coarse = load(name).simulate(protocol, until="30 s", step=f"{10 * ratio} ms")
    for output in fine.columns:
        scale = np.abs(fine[output]).max()
        np.testing.assert_allclose(coarse[output][:-1], fine[output][:-1:ratio], atol=1e-5 * scale)


@given(st.data())
def test_a_result_does_not_depend_on_earlier_runs(rodent, data):
    first = rodent.simulate(STANDARD, until="20 s", step="1 s")
    name = data.draw(st.sampled_from(sorted(rodent.parameters)))
    value = 1.5 * p2xsim.initial_state(rodent)[name].value
    other = pulse("3 mM") + pulse(2, input="rho_P2X4")
    rodent.simulate(other, until="5 s", step="solver", parameters={name: value}, rtol=1e-4)
    again = rodent.simulate(STANDARD, until="20 s", step="1 s")
    np.testing.assert_array_equal(again.to_dataframe(), first.to_dataframe())


@pytest.mark.parametrize(
    "change",
    [
        {"radius": 2.68},
        {"V_cell": 0.3},
        {"Ca_rest": 0.2},
        {"Ca_i": 0.2},
        {"cytosol": 0.1},
        {"CaMCN": 0.1},
    ],
    ids=str,
)
def test_a_change_starts_the_model_as_if_its_file_said_so(rodent, change):
    fresh = roadrunner.RoadRunner(bake(Setup.of(rodent, None, change)))
    for symbol in p2xsim.initial_state(rodent, parameters=change).values():
        assert symbol.value == pytest.approx(fresh[symbol.selection], rel=1e-9, abs=1e-9), (
            symbol.name
        )


@pytest.mark.parametrize("step", ["1 h", "7 min", "solver"])
def test_a_10_ms_pulse_in_3_hours_is_not_missed(relaxing, step):
    protocol = pulse("1 mM", start="9000.123 s", duration="10 ms")
    result = relaxing.simulate(protocol, until="3 h", step=step, parameters={"k": 0})
    assert result["x"][-1] == pytest.approx(20, rel=1e-6)


def test_the_row_at_an_edge_holds_the_new_level(relaxing):
    protocol = p2xsim.train("5 uM", duration="0.1 s", every="0.3 s", pulses=4)
    result = relaxing.simulate(
        protocol + p2xsim.constant("1 uM"), until="0.9 s", step="0.1 s", record=["ATP"]
    )
    assert result["ATP"].tolist() == [5, 1, 1, 5, 1, 1, 5, 1, 1, 5]


def test_two_inputs_at_once():
    protocol = pulse("1 mM") + pulse("-30 mV", start="1 s", duration="1 s", input="V_hold")
    result = load("patch_hp2x7").simulate(protocol, until="3 s", step="0.5 s")
    expected = 2.417 * result["open_P2X7"] * [-60, -60, -30, -30, -60, -60, -60]
    np.testing.assert_allclose(result["I"], expected)


def test_a_pre_run_settles_at_the_baseline_and_is_discarded(relaxing):
    protocol = p2xsim.pre_run("2 s") + p2xsim.constant("1 uM")
    result = relaxing.simulate(protocol, until="3 s", step="1 s")
    np.testing.assert_allclose(result["x"], 4 * (1 - np.exp(-0.5 * (result.time + 2))), rtol=1e-5)


@pytest.mark.parametrize("step", ["solver", 0.025])
def test_a_run_goes_on_across_chunks(tmp_path, step):
    model = load(write(tmp_path / "spring.ant", "x' = v; v' = -x; x = 1; v = 0"))
    with pytest.warns(p2xsim.P2XSimWarning, match="no units"):
        result = model.simulate(until=6000, step=step, rtol=1e-11)
    assert len(result.time) > 2 * CHUNK_ROWS
    assert result.time[-1] == 6000 and (np.diff(result.time) > 0).all()
    np.testing.assert_allclose(result["x"], np.cos(result.time), atol=1e-5)


def test_threads_do_not_share_a_solver(relaxing):
    def final(k):
        return relaxing.simulate(pulse("1 uM"), until="99 s", parameters={"k": k})["x"][-1]

    rates = np.arange(1, 41)
    with ThreadPoolExecutor(4) as threads:
        np.testing.assert_allclose(list(threads.map(final, rates)), 2 / rates, rtol=1e-5)


def test_a_solver_failure_gives_its_time_and_leaves_the_model_usable(human):
    before = human.simulate(STANDARD, until="30 s")["Ca_i"]
    with pytest.raises(SimulationError, match=r"at t = 2 s: a value probably became infinite"):
        human.simulate(STANDARD, until="30 s", parameters={"p2x7.zeta1": 1000})
    np.testing.assert_array_equal(human.simulate(STANDARD, until="30 s")["Ca_i"], before)


def test_a_solver_failure_prints_nothing_of_its_own():
    code = """
import os, p2xsim
os.dup2(1, 2)
try:
    p2xsim.load("microglia_human").simulate(until="1 s", parameters={"C_m": 0})
except p2xsim.SimulationError:
    print("raised")
"""
    assert python(code) == "raised\n"


def test_a_rule_that_gives_nan_is_an_error(tmp_path):
    text = "x = 1 dimensionless; k = 1 per_s; x' = -k; y has dimensionless; y := sqrt(x)"
    with pytest.raises(SimulationError, match=r"y is nan at t = 1\.2 s"):
        load(write(tmp_path / "m.ant", text)).simulate(until="2 s", step="0.4 s")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"until": "3 h", "step": "1 us"}, "past the limit"),
        ({"until": "1e300 s", "step": "1e-300 s"}, "past the limit"),
        ({"until": 30}, "needs a unit"),
        ({}, "say when the run ends"),
        ({"times": [2, 1]}, "rising"),
        ({"until": "1 s", "record": ["Cai"]}, "Did you mean Ca_i"),
        ({"until": "1 s", "parameters": {"alpha1": 1}}, "p2x4.alpha1, p2x7.alpha1"),
        ({"until": "1 s", "parameters": {"rho_P2X4": -1}}, "cannot be negative"),
        ({"until": "1 s", "parameters": {"C_m": "1 mV"}}, "converts to nF"),
        ({"until": "1 s", "parameters": {"I_P2X4": 1}}, "computed by the model"),
        ({"until": "1 s", "preset": "authors"}, "Did you mean authors_2022"),
    ],
)
def test_mistakes(human, options, message):
    with pytest.raises(InputError, match=message):
        human.simulate(**options)


def test_given_times_need_not_start_at_zero(relaxing):
    result = relaxing.simulate(pulse("1 uM"), times=[1, 2])
    assert share_of_range(result["x"], after_pulses(np.array([1, 2]), [0], 9, 1)) < 1e-5


def test_a_result_carries_units_and_what_made_it(rodent, tmp_path):
    options = {
        "preset": "activated",
        "parameters": {"ncx.C_mem": "21 pF"},
        "record": ["Ca_i", "pp38"],
    }
    result = rodent.simulate(STANDARD, until="3 s", step="1 s", **options)
    result.save(tmp_path / "r.json")
    result.save(tmp_path / "r.csv")
    for each in (result, p2xsim.load_result(tmp_path / "r.json")):
        assert each.parameters == {"rho_P2X4": 30, "ncx.C_mem": 0.021}
        assert (each.model, each.protocol) == ("microglia_rodent", STANDARD)
        assert each.versions["roadrunner"] == roadrunner.__version__
        assert each.to_dataframe().attrs["units"] == {"time": "s", "Ca_i": "uM", "pp38": ""}
    header, body = (tmp_path / "r.csv").read_text().split("\n", 1)
    assert header == "time [s],Ca_i [uM],pp38"
    np.testing.assert_allclose(
        np.loadtxt(io.StringIO(body), delimiter=","), result.to_dataframe(), rtol=1e-11
    )


def test_the_times_of_a_run_at_the_solvers_steps_can_be_asked_for_again(relaxing):
    pulse = p2xsim.pulse("1 uM", start="2 s")
    times = relaxing.simulate(pulse, until="5 s", step="solver").time
    expected = 4 * -np.expm1(-0.5 * np.maximum(times - 2, 0))
    np.testing.assert_allclose(relaxing.simulate(pulse, times=times)["x"], expected, atol=1e-5)
