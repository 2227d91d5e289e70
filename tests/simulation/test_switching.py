"""The two solvers in turn."""

import pytest

import made_cells
import p2xsim
from p2xsim.simulation.engine import Engine


def bursts(name, until, **values):
    vary = {"k.tau_n": [values.pop("tau_n", 0.01)]}
    options = {"measure": "bursts", "until": until, "jobs": 1}
    return p2xsim.sweep(p2xsim.load(name), vary=vary, parameters=values, **options).table.iloc[0]


def test_a_cell_leaves_an_unstable_depolarised_state():
    """The counts are those of tight CVODE and of XPPAUT."""
    assert bursts("neuron_brs", "60 s", E_L=-59, tau_n=0.003)["bursts"] in (6, 7)
    assert bursts("neuron_tb", "40 s", tau_n=0.003)["bursts"] == 10


def test_a_run_that_cvode_holds_on_an_unstable_state_says_so():
    model, values = made_cells.cell(100_812)
    with pytest.warns(p2xsim.P2XSimWarning, match="unstable plateau.*for ever"):
        held = model.simulate(until="20 s", step="1 ms", parameters=values)["V_m"]
    assert held[-5000:].max() < -20
    guarded = made_cells.bursts(model, values)
    assert guarded["peak_amplitude"] > -5 and guarded["lingers"]


def test_a_plateau_that_cvode_leaves_by_its_own_noise_is_noted_too():
    assert made_cells.bursts(*made_cells.cell(100_762))["lingers"]


@pytest.mark.parametrize(("leak", "least", "most"), [(-60, 0.6, 1), (-65, 0, 0)])
def test_the_explicit_method_has_the_spikes_and_nothing_else(monkeypatch, leak, least, most):
    steps = {"integrate_explicitly": 0, "integrate_freely": 0}

    def counting(name, method):
        def counted(*arguments):
            steps[name] += len(rows := method(*arguments))
            return rows

        return counted

    for name in steps:
        monkeypatch.setattr(Engine, name, counting(name, getattr(Engine, name)))
    bursts("neuron_brs", "30 s", E_L=leak)
    assert least <= steps["integrate_explicitly"] / sum(steps.values()) <= most


@pytest.mark.long
def test_made_cells_against_tight_cvode():
    verdicts = [made_cells.verdict(seed) for seed in range(15)]
    assert "wrong" not in verdicts and verdicts.count("right") >= 12
