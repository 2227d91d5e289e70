"""Conditions on time, however they are written."""

import numpy as np
import pytest

import p2xsim
from support import FAULTS, write

pytestmark = pytest.mark.filterwarnings("ignore:.*declares no units")

WITHIN = "function within(t, a, b) (t > a)*(t < b) end\n"
PULSES = {
    "bare": "x' = (time > 50)*(time < 50.01)",
    "piecewise": "x' = piecewise(1, time >= 50 && time < 50.01, 0)",
    "a rule": "x' = u; u := (late > 0)*(late < 0.01); late := time - 50",
    "a function": WITHIN + "x' = within(time, 50, 50.01)",
    "functions": WITHIN + "function on(t) within(t, 50, 50.01) end\nx' = on(now); now := time",
    "a reaction": "J: -> y; time; y = 0; x' = (J > 50)*(J < 50.01)",
    "a rate law": "-> x; k*(time > 50)*(time < 50.01); k = 1",
    "a distance": "x' = (abs(time - 50.005) < 0.005)",
    "corners": "x' = max(0, 1 - abs(time - 50.01)/0.01)",
    "stairs": "x' = min(1, floor(time/50)) - min(1, floor(time/50.01))",
    "a cycle": "x' = (rem(time + 9950, 10000) < 0.01)",
    "a chain": "x' = piecewise(1, 50 < time < 50.01, 0)",
    "a square": "x' = ((time - 50.005)^2 < 0.005^2)",
    "a product": "x' = ((time - 50)*(time - 50.01) < 0)",
    "a quotient": "x' = (1/(time - 50) > 100)",
    "a wave": "x' = (sin(time/2000) > cos(0.005/2000))",
    "a volume": "compartment V := 1 + (time > 50)*(time < 50.01); species S in V = 1; x' = 2 - 2*S",
    "a made timer": "-> t; 1; t = 0; x' = (t > 50)*(t < 50.01)",
    "a timer": "t' = 1; t = 0; x' = (t > 50)*(t < 50.01)",
}


@pytest.fixture
def model_of(tmp_path):
    return lambda text: p2xsim.load(write(tmp_path / "m.ant", f"{text}; x = 0"))


@pytest.mark.parametrize("how", PULSES)
def test_a_pulse_is_found_in_a_long_run_and_in_its_export(model_of, how, tmp_path):
    import tellurium

    model = model_of(PULSES[how])
    for options in ({"step": 1000}, {"step": "solver"}):
        assert model.simulate(until=9000, **options)["x"][-1] == pytest.approx(0.01, rel=1e-4)
    p2xsim.export(model, tmp_path / "m.xml")
    exported = tellurium.loadSBMLModel(str(tmp_path / "m.xml")).simulate(0, 9000, 4, ["x"])
    assert exported[-1, 0] == pytest.approx(0.01, rel=1e-2)
    assert p2xsim.load(tmp_path / "m.xml").outputs == model.outputs


@pytest.mark.parametrize(
    "how", sorted(PULSES.keys() - {"a timer", "a made timer", "a reaction", "a rule"})
)
def test_rest_comes_before_any_pulse(model_of, how):
    assert p2xsim.steady_state(model_of(PULSES[how]))["x"] == 0


@pytest.mark.parametrize(
    "phase",
    ["rem(time, 10)", "time - 10*floor(time/10)", "rem(time + 20, 10)", "10 + rem(time - 25, 10)"],
)
def test_a_cycle_that_starts_with_its_pulse_is_off_before_zero(model_of, phase):
    assert p2xsim.steady_state(model_of(f"x' = 1 + 5*({phase} < 1) - x"))["x"] == pytest.approx(1)


def test_the_faults():
    step, pulse = (p2xsim.load(FAULTS / "models" / f"bare_time_{n}.ant") for n in ("step", "pulse"))
    assert p2xsim.steady_state(step)["x"] == pytest.approx(1)
    expected = 1000 * -np.expm1(-0.01) * np.exp(-0.49)
    assert pulse.simulate(until=100, step=0.01)["x"][-1] == pytest.approx(expected, rel=1e-6)


def test_an_output_is_exact_at_its_edge(model_of):
    model = model_of("x' = u + v; u := (time >= 2); v := (time > 2)")
    result = model.simulate(times=[0, 2, 3], record=["u", "v", "x"])
    assert (list(result["u"]), list(result["v"])) == ([0, 1, 1], [0, 0, 1])
    assert result["x"][-1] == pytest.approx(2)


def test_a_protocol_that_moves_an_edge(model_of):
    model = model_of("x' = (time > onset); onset = 100")
    protocol = p2xsim.pulse(1, start="3 s", duration="2 s", input="onset")
    assert model.simulate(protocol, times=[0, 10])["x"][-1] == pytest.approx(2)


def test_no_step_has_to_cross_a_jump(model_of):
    model = model_of("x' = 1e6*(time > 6e4) - x")
    assert model.simulate(times=[0, 60001], atol=1e-20)["x"][-1] == pytest.approx(
        -1e6 * np.expm1(-1)
    )


@pytest.mark.parametrize(
    ("text", "area"),
    [
        ("x' = exp(-(time - 500)^2)", np.pi**0.5),
        ("x' = up - down; up := tanh(5*(time - 500)); down := tanh(5*(time - 501))", 2),
        ("x' = (time*time - 1000*time + 249999 < 0)", 2),
        ("t' = 500 - t; t = 500; x' = (time > t)*(time < t + 2)", 2),
    ],
)
def test_a_pulse_with_no_plain_edge_is_not_stepped_over(model_of, text, area):
    assert model_of(text).simulate(times=[0, 1000])["x"][-1] == pytest.approx(area, rel=1e-5)
