"""Fits that release 1.1.0 got wrong, and their right answers."""

import numpy as np
import pytest

import p2xsim
from support import CURVES, needs_curves

PULSE = "--from 2 --for 3 --observe I"
CHANNEL = f"channel.ant --doses 3,10,30 {PULSE} --free kon,koff,G --data"
ROUTES = "two_routes.ant --data decay.csv --observe S --free k1,k2"


@pytest.fixture
def fit(cli, faults):
    """The saved fit of a command line, and the notes."""

    def run(line):
        notes = cli(f"fit {line} -o f.json").err
        return p2xsim.load_fit(faults / "f.json"), notes

    return run


def holds(found, **truth):
    return all(found.intervals[n][0] < v < found.intervals[n][1] for n, v in truth.items())


def test_minutes_for_a_model_with_no_unit_of_time(fit):
    line = "decay.ant --data minutes.csv --observe S --free k"
    assert "add --time-unit s" in fit(line)[1]
    found, notes = fit(f"{line} --time-unit s")
    assert found.parameters["k"] == pytest.approx(0.3, rel=0.02) and "--time-unit" not in notes


def test_a_quiet_and_a_noisy_signal_each_have_their_own_noise(fit):
    assert fit("two_signals.toml")[0].intervals["A"] == pytest.approx([99.4, 114.4], abs=0.1)


def test_a_small_signal_beside_a_large_one(fit):
    found, _ = fit("two_scales.toml")
    alone, _ = fit("two_signals.ant --data uM.csv --observe Ca --free A,kc --set A=0.2")
    assert not found.undetermined
    for name in ("A", "kc"):
        assert found.intervals[name] == pytest.approx(alone.intervals[name], rel=1e-3)
        assert found.parameters[name] == pytest.approx(alone.parameters[name], rel=1e-4)
    assert holds(found, A=0.3, kc=0.3)


def test_slow_noise(fit):
    found, _ = fit(f"{CHANNEL} slow_noise.csv --offset")
    textbook, _ = fit(f"{CHANNEL} slow_noise.csv --offset --noise white")
    assert holds(found, kon=0.1, koff=0.8, G=100) and not holds(textbook, kon=0.1, koff=0.8, G=100)
    assert "this recording's noise" in found.variation


def test_sweeps_that_differ_by_more_than_their_noise(fit):
    found, notes = fit(f"{CHANNEL} three_cells.csv")
    assert "--per-cell G" in notes and not found.table["determined"].any()
    found, notes = fit(f"{CHANNEL} three_cells.csv --per-cell G")
    assert holds(found, kon=0.1, koff=0.8)
    own = [found.cells[cell]["G"] for cell in "abc"]
    assert own == pytest.approx([99.580, 102.306, 104.667], abs=1e-3)  # SciPy's, by the closed form
    assert found.variation == "how the 3 cells differ" and "--per-cell" not in notes


def test_the_peak_of_noisy_data_is_not_their_largest_sample(fit):
    line = f"channel.ant --data normalise.csv --drive ATP=10 {PULSE} --free kon,koff"
    found, _ = fit(f"{line} --normalise -55.305")
    assert holds(found, kon=0.1) and found.parameters["kon"] == pytest.approx(0.1, rel=0.02)


def test_two_rates_of_which_only_the_sum_enters(fit):
    found, notes = fit(ROUTES)
    assert found.inseparable == [["k1", "k2"]] and set(found.undetermined) == {"k1", "k2"}
    assert "cannot separate it from k2" in notes
    assert found.correlations["k1"]["k2"] == pytest.approx(-1)


def test_a_profile_whose_ends_lie_between_its_steps(fit):
    line = f"{ROUTES} --set k1=0.15 --set k2=0.15 --bounds k1=0.05:0.2 --starts 1 --profile"
    assert fit(line)[0].intervals["k2"] == pytest.approx([0.0966, 0.2523], abs=1e-4)


def test_a_long_valley_and_a_search_that_stops_in_it(fit, cli):
    line = "valley.ant --data valley.csv --observe y --free a,b,c"
    found, _ = fit(line)
    assert [found.parameters[n] for n in "bc"] == pytest.approx([5032, 301.1], rel=2e-4)
    found, notes = fit(f"{line} --max-simulations 40")
    assert set(found.undetermined) == set("abc") and "determines nothing" in notes
    assert "no band" in cli("run valley.ant --fit f.json --until 1 --band", status=2).err


def test_a_prior_determines_nothing(fit):
    found, _ = fit("idle.ant --data decay.csv --observe S --free k,unused --prior unused=1.5")
    assert list(found.undetermined) == ["unused"] and "a prior" in found.undetermined["unused"]
    assert found.intervals["unused"] == pytest.approx(5 * 1.5 ** np.array([-1.96, 1.96]), rel=0.01)


def test_a_profile_that_meets_a_bound(fit):
    line = "decay.ant --data decay.csv --observe S --free k --set k=0.3 --bounds k=0.298:0.31"
    found, notes = fit(f"{line} --profile")
    assert "met a bound" in notes and "1000 times" not in notes
    assert found.intervals["k"][0] == pytest.approx(0.298)


def test_replicates_of_end_points(fit):
    found, _ = fit("patch_hp2x7 --data replicates.csv --observe final:I --until 3s --free G")
    data, model = (np.concatenate([each[k] for each in found.curves]) for k in ("data", "model"))
    assert sorted(data) == [-213, -208, -88, -85, -24, -22]
    assert model @ data / (model @ model) == pytest.approx(1, rel=1e-5)  # G is a factor


@needs_curves
def test_a_slow_exchange_is_found(fit):
    found, _ = fit(f"slow_exchange.toml --curves {CURVES}")
    assert found.perfusion["exchange"] == pytest.approx(0.6, abs=0.1)
    assert found.errors["error"].mean() <= 14
