import numpy as np
import pandas as pd
import pytest

import p2xsim
from p2xsim import load, pulse, sensitivity
from support import FAULTS, write

pytestmark = pytest.mark.filterwarnings("ignore:.*declares no units")


def test_local_sensitivities_against_the_closed_form(relaxing):
    found = sensitivity(relaxing, pulse("1 uM"), observe="x", until="10 s", step="0.5 s", jobs=1)
    for size, rows in found.traces.groupby("perturbation"):
        time = rows["time"].to_numpy()[1:]
        before, after = ((1 - np.exp(-k * time)) / k for k in (0.5, 0.5 * (1 + size)))
        np.testing.assert_allclose(rows["k"][1:], (after / before - 1) / size, atol=1e-6)
        np.testing.assert_allclose(rows[["gain", "idle"]][1:], [[1, 0]] * 20, atol=1e-6)
        assert np.isnan(rows["k"].iloc[0])
    assert list(found.table["parameter"]) == ["gain", "k", "idle"]


def test_figure_15_of_poshtkohi(human):
    protocol = pulse("1 mM", start="2 s", duration="26 s")
    found = sensitivity(human, protocol, observe="Ca_i", until="55 s", jobs=1)
    later = found.traces[found.traces["time"] > 0]
    assert len(found.table) == 18
    assert later["ncx.J_max"].min() > 0 > later["pmca.J_max"].max()
    assert later["ncx.J_max"].max() == pytest.approx(0.48, abs=0.005)


def test_sobol_indices_of_the_ishigami_function(tmp_path):
    model = load(
        write(tmp_path / "m.ant", "a = 1; b = 1; c = 1; y := sin(a) + 7*sin(b)^2 + 0.1*c^4*sin(a)")
    )
    bounds = dict.fromkeys("abc", (-np.pi, np.pi))
    found = sensitivity(
        model, observe="final:y", until=1, method="sobol", bounds=bounds, samples=2048, jobs=1
    )
    table = found.table.set_index("parameter").loc[list("abc")]
    for index, known in (("S1", [0.3139, 0.4424, 0]), ("ST", [0.5576, 0.4424, 0.2437])):
        assert list(table[index]) == pytest.approx(known, abs=0.02)
        assert (abs(table[index] - known) < table[f"{index}_conf"]).all()


def test_morris_effects_of_a_linear_function_are_its_slopes_times_its_ranges(tmp_path):
    model = load(write(tmp_path / "m.ant", "a = 1; b = 1; c = 1; y := 3*a - 5*b + 0*c"))
    bounds = {"a": (0, 4), "b": (1, 2), "c": (0, 1)}
    table = sensitivity(
        model, observe="final:y", until=1, method="morris", bounds=bounds, jobs=1
    ).table
    np.testing.assert_allclose(
        table[["mu_star", "mu", "sigma"]], [[12, 12, 0], [5, -5, 0], [0, 0, 0]], atol=1e-9
    )


def test_the_same_seed_gives_the_same_indices_on_any_workers(relaxing, dask_scheduler):
    options = {"observe": "peak_duration:x", "until": "9 s", "method": "sobol", "samples": 16}
    first, *others = (
        sensitivity(relaxing, pulse("1 uM", duration="2 s"), **options, **where).table
        for where in ({"jobs": 1}, {"jobs": 2}, {"scheduler": dask_scheduler})
    )
    assert first["parameter"][0] == "k"
    for other in others:
        pd.testing.assert_frame_equal(other, first, check_exact=True)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "sobol", "samples": 100}, "power of two"),
        ({"method": "sobol", "samples": 2**30}, "past the limit"),
        ({"method": "morris", "free": ["idle"]}, "in every run"),
        ({"method": "sobel"}, "Did you mean sobol"),
        ({"free": ["ATP"]}, "ATP is 0"),
    ],
)
def test_mistakes(relaxing, options, message):
    with pytest.raises(p2xsim.InputError, match=message):
        sensitivity(relaxing, pulse("1 uM"), observe="x", until="1 s", jobs=1, **options)


def of_fault(name, observe, until, **options):
    model = p2xsim.load(FAULTS / "models" / f"{name}.ant")
    return p2xsim.sensitivity(model, observe=observe, until=until, jobs=1, **options)


def test_a_computed_value_is_not_varied_with_its_source(rodent):
    table = of_fault("computed", "final:S", 4, method="sobol").table
    assert list(table["parameter"]) == ["tau"] and table["ST"][0] == pytest.approx(1, abs=0.05)
    with pytest.raises(p2xsim.InputError, match="k is computed from tau"):
        of_fault("computed", "final:S", 4, method="morris", free=["k", "tau"])
    apart = of_fault("computed", "final:S", 4, method="morris", parameters={"k": 1})
    assert list(apart.table["parameter"]) == ["k", "tau"]


@pytest.mark.parametrize(
    ("name", "observe", "until", "method"),
    [
        ("conserved", "final:total", 4, "sobol"),
        ("settles", "final:z", 100, "sobol"),
        ("settles", "final:z", 100, "morris"),
        ("conserved", "total", 4, "local"),
    ],
)
def test_the_solvers_error_is_not_ranked(name, observe, until, method):
    with pytest.raises(p2xsim.InputError, match="nothing can be ranked"):
        of_fault(name, observe, until, method=method)


@pytest.mark.parametrize("step", [0.01, 0.007])
def test_a_pole_is_no_peak(step, tmp_path):
    """y = 2 (2 exp(-kt) - 1), whose change with ln k is at most 2/e of its largest size."""
    with pytest.warns(p2xsim.P2XSimWarning, match="pole"):
        table = of_fault("crossing", "y", 5, step=step).table.set_index("parameter")
    assert table["peak_0.1%"]["k"] == pytest.approx(-2 / np.e, rel=2e-3)
    square = p2xsim.load(write(tmp_path / "m.ant", "x' = -k*(x + 1); x = 1; k = 0.7; y := x^2"))
    with pytest.warns(p2xsim.P2XSimWarning, match="pole"):
        found = p2xsim.sensitivity(square, observe="y", until=5, step=step, jobs=1)
    assert abs(found.table["peak_0.1%"][0]) < 1


def peaks(tmp_path, text):
    model = p2xsim.load(write(tmp_path / "m.ant", text))
    found = p2xsim.sensitivity(model, observe="y", until=10, jobs=1)
    return found.table.set_index("parameter")["peak_0.1%"]


@pytest.mark.filterwarnings("ignore:.*declares no units")
@pytest.mark.parametrize("rate", [1.3, 3])
def test_an_early_effect_is_not_lost_in_a_growing_outputs_late_error(tmp_path, rate):
    found = peaks(tmp_path, f"A' = r*A; A = 1; r = {rate}; y := A + b; b = 1")
    assert found["b"] == pytest.approx(0.5)


@pytest.mark.filterwarnings("ignore:.*declares no units")
def test_an_onset_or_a_jump_that_a_parameter_moves_is_no_peak(tmp_path):
    with pytest.warns(p2xsim.P2XSimWarning, match="pole"):
        found = peaks(tmp_path, "y' = k*(time > t0); y = 0; k = 1; t0 = 4.999")
    assert found["t0"] == pytest.approx(-4.999 / 5.001, rel=1e-4)
    with pytest.warns(p2xsim.P2XSimWarning, match="t0 moves a jump"):
        found = peaks(tmp_path, "y := 1 + a*(time >= t0); z' = 0; z = 0; a = 1; t0 = 5")
    assert dict(found) == pytest.approx({"a": 0.5, "t0": 0})
    with pytest.warns(p2xsim.P2XSimWarning, match="t0 moves a jump"):
        assert peaks(tmp_path, "y := 200 + (time >= t0); z' = 0; z = 0; t0 = 5")["t0"] == 0


@pytest.mark.parametrize("options", ["", "--method morris --samples 2"])
def test_leaving_the_trusted_range_is_noted(cli, options):
    line = "sensitivity microglia_human --observe Ca_i --atp 1mM --until 10min --free rho_P2X4 -j 1"
    assert "cannot be trusted" in cli(f"{line} {options}").err
