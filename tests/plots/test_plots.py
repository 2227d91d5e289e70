import numpy as np
import pytest
from matplotlib import pyplot

import p2xsim
from p2xsim.plots.style import thinned
from p2xsim.sbml.network import network


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    pyplot.close("all")


def test_a_result_is_drawn_in_readable_units_with_its_stimulus(human):
    result = human.simulate(p2xsim.pulse("1 mM", start="2 s", duration="15 s"), until="30 s")
    axes = result.plot().axes
    assert len(axes) == len(human.outputs) and axes[0].get_ylabel().endswith("(nM)")
    np.testing.assert_allclose(axes[0].lines[0].get_ydata(), 1000 * result.resolved["Ca_i"])
    assert [each.get_text() for each in axes[0].child_axes[0].get_yticklabels()] == ["ATP 1 mM"]
    corners = axes[0].collections[0].get_paths()[0].vertices[:, 0]
    assert (corners.min(), corners.max()) == (2, 17)


def test_thinning_keeps_a_spike_of_one_sample():
    values = np.zeros(1_000_003)
    values[[123_457, 1_000_001]] = 5, -7
    x, y = thinned(np.arange(len(values)), values)
    assert len(x) < 30_000 and x[y != 0].tolist() == [123_457, 1_000_001]


def test_the_wiring_is_read_from_the_sbml(rodent):
    nodes = {node.name: node.roles for node in network(rodent.sbml, rodent.hierarchical_sbml)}
    assert nodes["p2x7"] == {"ATP": "reads", "open_P2X7": "sets"}
    assert nodes["fura2"] == {"Ca_i": "changes"}
    assert nodes["p38"] == {"Ca_i": "reads", "pp38": "sets"}


@pytest.mark.parametrize("name", p2xsim.models())
def test_every_diagram_names_its_outputs(name):
    model = p2xsim.load(name)
    assert set(model.outputs) <= {text.get_text() for text in p2xsim.plot(model).axes[0].texts}


def test_a_heat_map_holds_the_sweeps_values(relaxing):
    vary = {"ATP": "1uM,2uM,3uM", "k": [2, 4]}
    found = p2xsim.sweep(relaxing, vary=vary, measure="final:x", until="20 s", jobs=1)
    image = p2xsim.plot(found).axes[0].images[0].get_array()
    np.testing.assert_allclose(image, [[1, 2, 3], [0.5, 1, 1.5]], rtol=1e-5)


def test_a_plot_shows_the_peak_that_the_rows_miss(human):
    result = human.simulate(p2xsim.pulse("1 mM", start="2 s", duration="15 s"), until="10 min")
    assert 1000 * result["Ca_i"].max() == pytest.approx(87.1, abs=0.1)
    assert result.plot().axes[0].lines[0].get_ydata().max() == pytest.approx(96.1, abs=0.05)


def test_an_overlay_converts_units_and_names_each_line(human):
    options = {"until": "5 s", "record": ["Ca_i", "V_m"]}
    runs = {"wild type": {}, "$knock-out$": {"rho_P2X4": 0}}
    traces = {
        n: human.simulate(p2xsim.pulse("1 mM"), parameters=p, **options) for n, p in runs.items()
    }
    assert len(p2xsim.plot(traces).axes) == 2
    figure = p2xsim.plot(traces | {"cell 3": p2xsim.Recording([0, 1], [45, 90], "nM")})
    (axes,) = figure.axes
    assert list(axes.lines[2].get_ydata()) == pytest.approx(
        [45, 90]
    ) and axes.get_ylabel().endswith("(nM)")
    assert [each.get_text() for each in figure.legends[0].texts] == [
        "wild type",
        r"\$knock-out\$",
        "cell 3",
    ]


def test_a_sweep_draws_its_traces_and_its_hill_curve(relaxing):
    options = {"vary": {"ATP": "1uM:8uM:5"}, "measure": "final:x", "until": "4 s", "jobs": 1}
    with pytest.warns(p2xsim.P2XSimWarning, match="no plateau"):
        found = p2xsim.sweep(relaxing, p2xsim.pulse("1 uM"), traces=True, hill=True, **options)
    family, curve = p2xsim.plot(found).axes
    ends = [line.get_ydata()[-1] for line in family.lines]
    assert ends == pytest.approx(4 * np.linspace(1, 8, 5) * (1 - np.exp(-2)), rel=1e-5)
    assert family.get_legend().get_title().get_text() == curve.get_xlabel() == "ATP (µM)"
