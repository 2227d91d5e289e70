import subprocess

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import p2xsim
from support import COMMAND, curve, needs_curves, wait_for


def test_a_balanced_design_against_the_textbook_sums_of_squares():
    values = (
        np.random.default_rng(1).normal(size=(2, 3, 5))
        + np.array([[0, 1, 2], [1, 1, 5]])[..., None]
    )
    rows = [("ab"[g], "xyz"[c], v) for (g, c, _), v in np.ndenumerate(values)] + [("a", "alone", 9)]
    table = pd.DataFrame(rows, columns=["g", "c", "v"])
    found = p2xsim.compare_groups(table, "v", group="g", condition="c")
    cells = values.mean(2)
    groups, conditions = cells.mean(1) - cells.mean(), cells.mean(0) - cells.mean()
    interaction = cells - groups[:, None] - conditions - cells.mean()
    error = ((values - cells[..., None]) ** 2).sum() / 24
    squares = [
        15 * (groups**2).sum(),
        10 * (conditions**2).sum() / 2,
        5 * (interaction**2).sum() / 2,
    ]
    np.testing.assert_allclose(found.anova["F"][:3], np.array(squares) / error)
    t = (cells[1] - cells[0]) / np.sqrt(2 * error / 5)
    np.testing.assert_allclose(
        found.post_tests["p_bonferroni"], np.minimum(1, 6 * stats.t.sf(abs(t), 24))
    )
    d = (cells[1] - cells[0]) / np.sqrt(values.var(2, ddof=1).mean(0))
    np.testing.assert_allclose(found.effects["cohens_d"], d)
    assert found.left_out == ["alone"]


@needs_curves
def test_the_anova_of_the_authors_own_bursts():
    tables = {
        m: pd.read_csv(curve(f"{m}_all_gnap_eL.csv_Bursts_Results.csv")) for m in ("TB", "Yan")
    }
    table = pd.concat(tables, names=["model"]).reset_index()
    found = p2xsim.compare_groups(table, "Burst Duration", group="model", condition="Unnamed: 0")
    assert list(found.anova["F"][:3]) == pytest.approx([17656, 26525, 1678], abs=0.5)
    assert list(found.anova["df"]) == [1, 14, 14, 2480]


@pytest.mark.long
def test_a_short_study_writes_everything_and_finds_the_same_tonic_cells(cli, tmp_path):
    cli("study p2x7-bursting -o out --until 42s")
    summary = pd.read_csv(tmp_path / "out" / "summary.csv").set_index(
        ["model", "E_L [mV]", "g_NaP [nS]"]
    )
    tonic = [("neuron_tb", -50, g) for g in (3, 3.6, 4.2)]
    tonic += [("neuron_tb_p2x7", -50, g) for g in (1.8, 2.4, 3, 3.6, 4.2)]
    assert list(summary.index[summary["state"] != "bursting"]) == tonic
    assert set(summary.loc[tonic, "state"]) == {"tonic"}
    published = {"neuron_tb": [2.313, 3.728, 61], "neuron_tb_p2x7": [2.669, 3.729, 71]}
    for model, medians in published.items():
        row = summary.loc[(model, -55, 3.6), ["duration [s]", "cycle_time [s]", "peaks"]]
        assert list(row) == pytest.approx(medians, rel=0.02)
    lengths = {"anova": 7 * 4, "effect_sizes": 7 * 15, "post_tests": 7 * 15, "left_out": 5}
    assert {name: len(pd.read_csv(tmp_path / "out" / f"{name}.csv")) for name in lengths} == lengths
    assert len(pd.read_csv(tmp_path / "out" / "bursts.csv")) >= summary["bursts"].sum()
    assert len(list((tmp_path / "out").glob("heatmap_*.png"))) == 7


def test_categorical_columns_give_what_plain_ones_do():
    random = np.random.default_rng(0)
    plain = pd.DataFrame(
        {"g": list("ab") * 30, "c": np.repeat(list("xyz"), 20), "v": random.normal(size=60)}
    )
    plain = plain[(plain["c"] != "z") | (plain["g"] == "a")]
    levels = {"g": pd.CategoricalDtype(list("qba")), "c": pd.CategoricalDtype(list("wzyx"))}
    first, second = (
        p2xsim.compare_groups(t, "v", group="g", condition="c")
        for t in (plain, plain.astype(levels))
    )
    for part in ("anova", "effects", "post_tests"):
        pd.testing.assert_frame_equal(getattr(first, part), getattr(second, part))
    assert second.left_out == ["z"]


def test_a_stopped_study_resumes(tmp_path):
    line, kept = (
        [*COMMAND, "study", "p2x7-bursting", "--until", "15s", "-j", "1", "-o", "."],
        tmp_path / "study.checkpoint",
    )
    with subprocess.Popen(line, cwd=tmp_path) as process:
        try:
            wait_for(lambda: kept.exists() and kept.read_text().count("\n") > 5)
        finally:
            process.kill()
    with pytest.warns(p2xsim.P2XSimWarning, match=r"resumed: \d+ of 40"):
        found = p2xsim.bursting_study(until="15 s", output=tmp_path, jobs=1)
    assert found.summary["cycle_time"][0] == pytest.approx(3.729, rel=0.02) and not kept.exists()
