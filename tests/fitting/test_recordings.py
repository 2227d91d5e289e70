"""Fits through all that lies between a cell and its file, and how far they can be trusted."""

import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
from scipy import optimize, stats

import p2xsim
from p2xsim import Experiment, InputError, P2XSimWarning, Problem, Recording, fit, load_fit, pulse
from support import write

TIME = np.linspace(0, 10, 101)
STEP = pulse("1 uM")
TIMING = "--from 2s --for 8s --observe I"


def rise(time, gain=3.0, k=0.8):
    return gain / k * (1 - np.exp(-k * np.maximum(time, 0)))


def noisy(values, size, seed=1):
    return Recording(TIME, values + np.random.default_rng(seed).normal(0, size, TIME.size))


def test_five_doses_with_offsets_and_a_slow_perfusion(cli, faults):
    line = f"fit patch_p2x4 --data five_doses.atf --doses 1uM,3uM,10uM,30uM,100uM {TIMING}"
    line += " --free G,p2x4.k4,p2x4.H6 --offset"
    assert "the model misfits" in cli(f"{line} --starts 1").err
    assert "note:" not in cli(f"{line} --perfusion -o fit.json --plot fit.png").err
    found = load_fit(faults / "fit.json")
    assert found.parameters == pytest.approx({"G": 0.15, "p2x4.k4": 0.1, "p2x4.H6": 0.25}, rel=0.02)
    assert found.perfusion == pytest.approx({"delay": 0.25, "exchange": 0.12}, rel=0.02)
    assert found.simulations <= 750
    assert list(found.errors["offset"]) == pytest.approx([-22, -25, -31, -28, -35], abs=0.4)
    again = "run patch_p2x4 --fit fit.json --atp 100uM --until 0.37s --record ATP -o r.json"
    assert "is applied" in cli(again).err
    assert p2xsim.load_result(faults / "r.json")["ATP"][-1] == pytest.approx(63, abs=1)
    assert "is not applied" in cli(f"{again} --delay 0").err


def test_a_holding_current(cli, faults):
    line = (
        f"fit patch_p2x4 --data holding_current.csv --atp 30uM {TIMING} --free G,p2x4.H6 -o f.json"
    )
    assert "add --offset" in cli(line).err
    assert not load_fit(faults / "f.json").table["determined"].any()
    assert cli(f"{line} --offset").err == ""
    found = load_fit(faults / "f.json")
    assert [*found.parameters.values(), found.curves[0]["offset"]] == pytest.approx(
        [0.205, 0.25, -60], rel=1e-3
    )


def test_a_fluorescence_ratio(cli, faults):
    line = "fit microglia_human --data fura_ratio.csv --atp 1mM --from 10s --for 30s --observe Ca_i"
    assert "--scale and --offset" in cli(f"{line} --free g_P2X7_Ca", status=2).err
    cli(f"{line} --free g_P2X7_Ca --scale --offset -o f.json")
    found = load_fit(faults / "f.json")
    assert (
        found.parameters["g_P2X7_Ca"] == pytest.approx(0.012, rel=1e-3) and not found.undetermined
    )
    assert (found.curves[0]["scale"], found.curves[0]["offset"]) == pytest.approx(
        (5, 0.3), rel=1e-3
    )


def test_negative_times_a_current_density_and_logarithmic_doses(cli, faults):
    line = "fit patch_p2x4 --observe I --free G --starts 1 -o f.json --data"
    cli(f"{line} negative_time.csv --atp 10uM")
    assert load_fit(faults / "f.json").curves[0]["model"][:3] == [0, 0, 0]
    assert "--capacitance" in cli(f"{line} current_density.csv --atp 10uM", status=2).err
    cli(f"{line} current_density.csv --atp 10uM --capacitance 20pF")
    assert load_fit(faults / "f.json").curves[0]["data"] == [0, -240, -180]
    cli(f"{line.replace(' I ', ' peak:I ')} prism_log_dose.csv --until 8s")
    assert load_fit(faults / "f.json").curves[0]["x"] == pytest.approx(np.geomspace(1, 100, 5))


def test_times_before_a_step_at_zero_have_the_old_level():
    patch, step = p2xsim.load("patch_ncx"), pulse("40 mV", input="V_hold")
    old, new = (patch.simulate(times=[0], parameters={"V_hold": v})["I"][0] for v in (-60, 40))
    data = Recording([-2, -1, 0, 1], 2 * np.array([old, old, new, new]), "pA")
    found = fit(Problem(patch, Experiment(data, "I", step), ["ncx.V_max"]), starts=1)
    assert found.parameters["ncx.V_max"] == pytest.approx(70_000, rel=1e-5)


def test_a_dye_a_window_and_one_scale_for_all_doses(tmp_path):
    text = "Ca = 0 uM; ATP = 0 uM; k = 0.5 per_s; Ca' = k*(ATP - Ca)"
    bound = [(level := dose * (1 - np.exp(-0.8 * TIME))) / (level + 2) for dose in (1, 5)]
    sweeps = [
        Recording(TIME, np.where(TIME > 7, 99, 40 * each + i)) for i, each in enumerate(bound)
    ]
    options = {
        "doses": ["1 uM", "5 uM"],
        "dye_kd": "2000 nM",
        "window": ":7s",
        "scale": True,
        "offset": True,
    }
    found = fit(
        Problem(
            p2xsim.load(write(tmp_path / "m.ant", text)),
            Experiment(sweeps, "Ca", STEP, **options),
            ["k"],
        )
    )
    assert found.parameters["k"] == pytest.approx(0.8, rel=1e-5)
    np.testing.assert_allclose(found.errors[["scale", "offset"]], [[40, 0], [40, 1]], atol=1e-3)
    with pytest.raises(InputError, match="3 doses for 2 sweeps"):
        Problem(
            p2xsim.load("patch_p2x4"), Experiment(sweeps, "I", STEP, doses="1uM,2uM,3uM"), ["G"]
        )


@pytest.mark.parametrize("samples", [121, 3001])
@pytest.mark.parametrize("seed", range(8))
def test_filtered_noise_is_no_misfit(relaxing, samples, seed):
    time, random = np.linspace(-5, 10, samples), np.random.default_rng(seed)
    noise = np.convolve(random.normal(0, 0.1, samples + 4), np.ones(5) / 5, "valid")
    found = fit(
        Problem(
            relaxing, Experiment(Recording(time, rise(time) + noise), "x", STEP), ["gain", "k"]
        ),
        starts=1,
    )
    assert found.misfit == ""


def test_a_prior_gives_the_peak_of_the_posterior(relaxing):
    data = noisy(rise(TIME), 0.5)

    def surprise(logs):
        squares = np.sum((rise(TIME, *np.exp(logs)) - data.values) ** 2)
        return TIME.size * np.log(squares) + ((logs[1] - np.log(0.5)) / np.log(1.1)) ** 2

    expected = np.exp(optimize.minimize(surprise, [1, -0.5], method="Nelder-Mead", tol=1e-9).x)
    problem = Problem(
        relaxing, Experiment(data, "x", STEP), ["gain", "k"], parameters={"k": 2}, priors={"k": 1.1}
    )
    assert list(fit(problem).parameters.values()) == pytest.approx(expected, rel=2e-3)


def test_a_profile_against_one_computed_from_the_closed_form(relaxing):
    data = noisy(rise(TIME, 1, 0.15), 1, seed=4)

    def least(k):
        shape = rise(TIME, 1, k)
        return data.values @ data.values - (shape @ data.values) ** 2 / (shape @ shape)

    found = fit(Problem(relaxing, Experiment(data, "x", STEP), ["gain", "k"]), profile=True)
    best = found.parameters["k"]
    level = least(best) * (1 + stats.f.ppf(0.95, 1, 99) / 99)
    expected = [optimize.brentq(lambda k: least(k) - level, best, end) for end in (1e-3, 5)]
    assert found.intervals["k"] == pytest.approx(expected, rel=0.04)
    assert sum(axes.get_ylabel() == "Δχ²" for axes in p2xsim.plot(found).axes) == 2


@pytest.mark.filterwarnings("ignore")
def test_cross_validation_predicts_each_sweep_from_the_other(relaxing):
    sweeps = [Recording(TIME, rise(TIME, gain, 0.5)) for gain in (2, 6)]
    problem = Problem(relaxing, Experiment(sweeps, "x", STEP, doses="1uM,2uM"), ["gain"])
    here, apart = (fit(problem, cross_validate=True, starts=3, jobs=jobs) for jobs in (1, 2))
    size = 100 * np.sqrt(np.mean(rise(TIME, 1, 0.5) ** 2)) / rise(10, 1, 0.5)
    assert list(here.errors["error_left_out"]) == pytest.approx([size / 2, size / 3], rel=1e-4)
    assert (apart.parameters, apart.history, apart.curves) == (
        here.parameters,
        here.history,
        here.curves,
    )


@pytest.mark.parametrize("method", ["least-squares", "genetic", "cmaes"])
def test_a_flat_error_is_never_called_convergence(relaxing, method):
    problem = Problem(relaxing, Experiment(noisy(rise(TIME, 2, 0.5), 0.001), "x", STEP), ["idle"])
    with pytest.warns(P2XSimWarning, match="do not determine idle"):
        assert fit(problem, method=method).status.startswith("stopped on a flat error")


class DoomedPool(ProcessPoolExecutor):
    """Its process is killed after some tasks."""

    tasks = 0

    def submit(self, *arguments):
        self.tasks += 1
        if self.tasks == 12:
            os.kill(next(iter(self._processes)), 9)
        return super().submit(*arguments)


def test_a_lost_worker_is_an_error_that_keeps_the_best_so_far(relaxing):
    problem = Problem(relaxing, Experiment(noisy(rise(TIME), 0.01), "x", STEP), ["gain", "k"])
    with (
        DoomedPool(1, multiprocessing.get_context("spawn")) as pool,
        pytest.raises(p2xsim.WorkerLost, match="worker died") as lost,
    ):
        fit(problem, starts=30, executor=pool)
    assert lost.value.best.parameters == pytest.approx({"gain": 3, "k": 0.8}, rel=0.01)
    assert lost.value.best.status.startswith("stopped, as a worker died")
