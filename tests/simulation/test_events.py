"""A model's own events and clock, beside pre-runs and protocols."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import p2xsim
from p2xsim import P2XSimWarning, load, pre_run, pulse
from support import FAULTS, write

pytestmark = pytest.mark.filterwarnings("ignore:.*declares no units")

RUNS = FAULTS / "runs"


@pytest.mark.parametrize("step", ["solver", 7, 0.01, None])
@pytest.mark.parametrize(
    ("text", "final"),
    [
        ((RUNS / "time_equals.ant").read_text(), 10),
        ("x = 0; next = 3.3; at time == next: x = x + 1, next = next + 10", 3),
        ("x = 0; t := 2*time; at t == 21 || t == 43: x = x + 1", 2),
        ("x = 0; y = 1; at time == 10 && y > 5: x = 1; at time > 20: y = 9", 0),
        ("x = 0; at time > 1 && time % 4 == 0: x = x + 1", 7),
        ("x' = piecewise(100, time - 7*floor(time/7) < 0.001, 0); x = 0", 0.5),
    ],
)
def test_a_moment_is_met_at_any_step(tmp_path, text, final, step):
    result = load(write(tmp_path / "m.ant", text)).simulate(until=30, step=step, record=["x"])
    assert result["x"][-1] == pytest.approx(final, rel=1e-4)


@pytest.mark.parametrize("length", ["60 s", "rest"])
@pytest.mark.parametrize(
    "text",
    [
        (RUNS / "prerun_event.ant").read_text(),
        "A' = piecewise(10, time > 5 && time < 6, 0); A = 0",
        "function on(t)\n piecewise(10, t > 5 && t < 6, 0)\nend\nnow := time; A' = on(now); A = 0",
        "A = -3; y = 1; at y > 0, t0=false: A = A + 3; at time >= 5: A = A + 10",
    ],
)
def test_a_pre_run_comes_before_the_models_own_stimulus(tmp_path, text, length):
    result = load(write(tmp_path / "m.ant", text)).simulate(pre_run(length), until=10, record=["A"])
    assert result["A"][[0, -1]] == pytest.approx([0, 10], rel=1e-4, abs=1e-9)


def test_a_protocol_replaces_timed_events_on_its_input():
    with pytest.warns(P2XSimWarning, match="replaces the timed events"):
        result = load(RUNS / "baked_events.ant").simulate(
            pulse("1 mM", start="1 s", duration="8 s"), until="10 s"
        )
    assert result["dose"][-1] == pytest.approx(8000)


@pytest.mark.parametrize("suffix", [".xml", ".ant", ".omex"])
def test_an_export_takes_a_new_protocol_in_place_of_its_own(relaxing, tmp_path, suffix):
    old = p2xsim.train("5 uM", duration="1 s", every="2 s", pulses=4) + p2xsim.perfusion(
        exchange="1 s"
    )
    p2xsim.export(relaxing, tmp_path / f"m{suffix}", old, until="10 s", parameters={"k": 0})
    with pytest.warns(P2XSimWarning, match="replaces"):
        result = load(tmp_path / f"m{suffix}").simulate(
            pulse("1 uM", start="1.5 s", duration="6 s")
        )
    assert result["x"][-1] == pytest.approx(12, rel=1e-5)


def test_any_other_clash_is_noted(tmp_path):
    model = load(write(tmp_path / "m.ant", "x' = u; x = 0; u = 0; at x > 1: u = 0"))
    with pytest.warns(P2XSimWarning, match="both set u"):
        assert model.simulate(pulse(1, input="u"), until=5)["x"][-1] == pytest.approx(1, rel=1e-5)


@given(st.floats(0.01, 0.99), st.integers(10, 3000))
def test_splitting_a_pulse_in_two_changes_nothing(human, share, dose):
    level, middle = f"{dose} uM", round(2 + 6 * share, 6)
    whole = pulse(level, start="2 s", duration="6 s")
    halves = pulse(level, start="2 s", duration=f"{middle - 2} s")
    halves += pulse(level, start=f"{middle} s", duration=f"{8 - middle} s")
    measures = ["rise:Ca_i", "mean:Ca_i", "area:I_P2X7", "half_width:open_P2X7", "final:V_m"]
    options = {"vary": {"rho_P2X4": [1]}, "measure": measures, "until": "12 s", "jobs": 1}
    first, second = (p2xsim.sweep(human, p, **options).table[measures] for p in (whole, halves))
    np.testing.assert_allclose(first, second, rtol=1e-4)


def test_a_solution_arrives_late_and_smoothly_and_a_voltage_at_once():
    protocol = pulse("100 uM", start="1 s", duration="2 s") + p2xsim.constant("10 uM")
    protocol += pulse("-20 mV", start="1 s", input="V_hold") + p2xsim.perfusion(
        delay="0.25 s", exchange="0.12 s"
    )
    result = load("patch_p2x4").simulate(
        protocol, until="5 s", step="10 ms", record=["ATP", "V_hold"]
    )
    on, off = (1 - np.exp(-np.maximum(result.time - at, 0) / 0.12) for at in (1.25, 3.25))
    np.testing.assert_allclose(result["ATP"], 10 + 90 * (on - off), rtol=2e-5)
    np.testing.assert_array_equal(result["V_hold"], np.where(result.time < 1 - 1e-9, -60, -20))


def test_inputs_with_no_unit_and_waveforms_from_a_path(tmp_path):
    model = load(write(tmp_path / "m.ant", "x' = ATP; x = 0; ATP = 0"))
    assert model.simulate(pulse(50), until=2)["x"][-1] == pytest.approx(100)
    bare = p2xsim.waveform(write(tmp_path / "w.csv", "t (s),level\n0,1\n1,3\n"))
    assert model.simulate(bare, until=2)["x"][-1] == pytest.approx(4)
    with pytest.raises(p2xsim.InputError, match="no known unit"):
        load("patch_p2x4").simulate(bare, until="2 s")
    expected = p2xsim.steps([("0 s", "-60 mV"), ("1 s", "-30 mV")], input="V_hold")
    assert p2xsim.waveform(RUNS / "wave.csv", input="V_hold") == expected
    assert p2xsim.waveform(file=str(RUNS / "wave.csv"), input="V_hold", column="V") == expected
