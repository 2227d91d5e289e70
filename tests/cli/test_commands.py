import json
import re
import sys

import numpy as np
import pandas as pd
import pytest

import p2xsim
from support import DATA, ROOT, python, spike_train, write

RUN = "run microglia_human --atp 1mM --from 2s --for 15s --until 30s"


def test_models_lists_all_and_labels_the_predictions(cli):
    lines = cli("models").out.splitlines()[1:]
    assert [line.split()[0] for line in lines] == p2xsim.models()
    unvalidated = [line.split()[0] for line in lines if "not validated" in line]
    assert unvalidated == ["microglia_hybrid", "neuroglia", "neuron_pair"]


def test_show_gives_value_unit_meaning_and_source(cli):
    out = cli("show microglia_rodent --preset activated").out
    assert re.search(
        r"ncx.V_max +35000 +pA/nF +largest current.*Chun et al. 2019, Table S7: 35.0 A/F", out
    )
    assert re.search(r"rho_P2X4 +30 ", out) and re.search(r"V_cell +0.1565", out)
    assert "supplement" in out and "510 uM" in out
    assert "10 to 55" in cli("show neuron_tb_p2x7").out


def test_run_prints_a_summary_that_catches_the_brief_spike(cli):
    row = re.search(r"Ca_i +uM +(.*)", cli(RUN).out)[1]
    rest, peak, when, _ = map(float, row.split())
    assert (rest, 1000 * (peak - rest)) == pytest.approx((0.045, 51.1), abs=0.05)
    assert 2.01 < when < 2.026


def test_a_narrow_terminal_cuts_no_number_short(cli, monkeypatch):
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    monkeypatch.setenv("COLUMNS", "50")
    assert re.search(r"34.4 pA +19.11 pA +-44.5% +25% +miss", cli("validate rodent-ncx").out)


def test_run_says_what_it_ran_and_when_the_pulse_comes_too_late(cli):
    printed = cli("run patch_p2x7 --atp 1mM --from 9s --until 1s --set G=2")
    assert printed.out.startswith("patch_p2x7: ATP 1 mM from 9 s; changed G\n")
    assert "before the first pulse starts at 9 s" in printed.err


def test_run_writes_columns_in_the_order_asked(cli, tmp_path):
    cli(f"{RUN} --step 1s --record V_m,ATP,open_P2X4 -o r.csv --plot r.pdf")
    table = pd.read_csv(tmp_path / "r.csv")
    assert list(table) == ["time [s]", "V_m [mV]", "ATP [uM]", "open_P2X4"]
    assert list(table["ATP [uM]"]) == [0] * 2 + [1000] * 15 + [0] * 14
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("run microglia_humna --until 1s", "Did you mean microglia_human"),
        ("run microglia_human --atp 1 --until 1s", "needs a unit, such as 1mM"),
        ("run microglia_human --atp 1mV --until 1s", "wrong kind of unit"),
        ("run microglia_human --atp -1mM --until 1s", "negative"),
        ("run microglia_human --atp 1mM", "--until"),
        ("run microglia_human --for 1s --until 1s", "--atp"),
        ("run microglia_human --atp 1mM --every 1s --until 1s", "--for, --every and --pulses"),
        ("run neuron_tb --atp 1mM --until 1s", "no input ATP"),
        ("run neuron_tb --until 3h", "limit"),
        ("run trace.csv --until 1s", "is no model"),
        (f"{RUN} --every 1s --pulses 2", "overlap"),
        (f"{RUN} --every 20s --pulses 2000000", "limit"),
        (f"{RUN} --step 1ns", "limit"),
        (f"{RUN} --set rho_P2X4", "NAME=VALUE"),
        (f"{RUN} --set rho_P2X4=inf", "finite"),
        (f"{RUN} --set C_m=0", "solver failed at t = 0 s"),
        (f"{RUN} --set C_m=0 -o absent/r.csv", "folder absent does not exist"),
        (f"{RUN} --plot r.bmp", "must end in .png"),
        (f"{RUN} --protocol absent.toml", "cannot read absent.toml"),
        (f"{RUN} --fit absent.json", "cannot read absent.json"),
        ("export microglia_human -o m.txt", "must end in .xml"),
        ("bursts absent.csv", "cannot read"),
        ("bursts v.csv -o v.csv", "also an input"),
        ("validate humna", "unknown case"),
        ("study bursting -o out", "Did you mean p2x7-bursting"),
        ("fit patch_hp2x7 --free G", "--data"),
        ("sensitivity microglia_human --until 1s", "--observe"),
        ("sweep patch_ncx --vary V_hold=1 --measure final:I --until 1s -j 0", "jobs must"),
    ],
)
def test_a_mistake_is_one_line_and_leaves_no_file(cli, tmp_path, line, message):
    error = cli(line, status=2).err
    assert message in error and error.startswith("error: ") and error.count("\n") == 1
    assert list(tmp_path.iterdir()) == []


def test_bursts_writes_its_tables_and_plot(cli, tmp_path):
    time = np.arange(0, 6, 0.0005)
    voltage = spike_train(time, [start + 0.1 * i for start in (1, 4) for i in range(4)])
    np.savetxt(tmp_path / "v.dat", np.c_[1000 * time, voltage])
    assert "--time-unit" in cli("bursts v.dat", status=2).err
    out = cli("bursts v.dat --time-unit ms --unit mV -o b.csv --peaks p.csv --plot b.png").out
    first = pd.read_csv(tmp_path / "b.csv").iloc[0]
    names = ["start [s]", "duration [s]", "interburst_interval [s]", "cycle_time [s]", "peaks"]
    assert list(first[[*names, "intraburst_frequency [Hz]"]]) == pytest.approx(
        [0.998, 0.304, 2.696, 3, 4, 4 / 0.304]
    )
    assert out.startswith("bursting") and len(pd.read_csv(tmp_path / "p.csv")) == 8
    line = "bursts v.dat --time-unit ms --unit mV -o b.csv"
    for spelling in ("--window 2s:", "--window 2s:5.5s", "--from 2s --until 5.5s"):
        cli(f"{line} {spelling}")
        assert list(pd.read_csv(tmp_path / "b.csv")["start [s]"]) == pytest.approx([3.998])
    assert "--window" in cli(f"{line} --window 2s: --until 5s", status=2).err


def test_examples_are_copied_and_a_changed_one_is_kept(cli, tmp_path):
    cli("examples")
    layout = "examples/patched/layout.csv"
    assert (tmp_path / layout).read_bytes() == (ROOT / layout).read_bytes()
    cli("examples")
    write(tmp_path / layout, "mine")
    assert "layout.csv exists and differs" in cli("examples", status=2).err
    assert (tmp_path / layout).read_text() == "mine"


def test_help_groups_by_task_and_hides_older_spellings(cli):
    assert re.search(r"Measure and fit recordings:\n  inspect", cli("--help").out)
    assert "list[" not in cli("measure --help").out
    _, task, files = re.split("The task:|Files to write:", cli("sensitivity --help").out)
    assert "--method" in task and "--in-time" in files and "--traces" not in task + files


def test_sweep_varies_the_timing_without_being_given_it_twice(cli, tmp_path):
    line = f"sweep '{DATA}/relaxing.ant' --vary ATP=1uM --vary for=1s,2s"
    line += " --vary every=3s --vary pulses=1,2"
    cli(f"{line} --set k=0 --until 9s --measure final:x -j 1 -o s.csv --plot s.png")
    assert list(pd.read_csv(tmp_path / "s.csv")["final:x"]) == pytest.approx([2, 4, 4, 8])


def test_a_fit_feeds_run_and_export(cli, tmp_path):
    stimulus = "--atp 3mM --from 1s --for 2s"
    cli(f"run patch_hp2x7 {stimulus} --until 5s --step 0.1s --set G=4nS --set V_hold=-40 -o d.csv")
    line = f"fit patch_hp2x7 --data d.csv --observe I --free G {stimulus} --set V_hold=-40"
    cli(f"{line} -o f.json --plot f.png")
    saved = json.loads((tmp_path / "f.json").read_text())
    assert saved["parameters"] == pytest.approx({"G": 4}, rel=1e-5) and saved["mse"] < 1e-6
    cli(f"run patch_hp2x7 {stimulus} --until 5s --step 0.1s --fit f.json -o again.csv")
    np.testing.assert_allclose(
        *(pd.read_csv(tmp_path / n) for n in ("again.csv", "d.csv")), atol=1e-3
    )
    cli("export patch_hp2x7 --fit f.json -o m.xml")
    assert f'id="G" value="{saved["parameters"]["G"]!r}"' in (tmp_path / "m.xml").read_text()


def test_fit_to_a_dose_response_with_weights(cli, tmp_path):
    rows = "".join(f"{dose},{3 * dose * (1 - np.exp(-1)) / 0.5},1\n" for dose in (1, 2, 4))
    write(tmp_path / "d.csv", f"ATP (uM),peak,weight\n{rows}8,0,0\n")
    line = f"fit '{DATA}/relaxing.ant' --data d.csv --column peak --weight-column weight"
    cli(f"{line} --observe peak:x --free gain --for 2s --until 5s -o f.json --plot f.png")
    assert p2xsim.load_fit(tmp_path / "f.json").parameters["gain"] == pytest.approx(3, rel=1e-4)


@pytest.mark.parametrize("method", ["local", "morris", "sobol --samples 16"])
def test_sensitivity_writes_a_table_and_a_plot(cli, tmp_path, method):
    line = f"sensitivity '{DATA}/relaxing.ant' --observe x --atp 1uM --until 2s -j 1"
    cli(f"{line} --method {method} -o t.csv --plot t.png")
    assert list(pd.read_csv(tmp_path / "t.csv")["parameter"]) == ["gain", "k", "idle"]
    assert (tmp_path / "t.png").stat().st_size > 10_000


@pytest.mark.parametrize("flag", ["--in-time", "--traces"])
def test_sensitivities_in_time_by_either_spelling(cli, tmp_path, flag):
    cli(f"sensitivity '{DATA}/relaxing.ant' --observe x --atp 1uM --until 2s -j 1 {flag} t.csv")
    np.testing.assert_allclose(
        pd.read_csv(tmp_path / "t.csv").query("`time [s]` > 0")["gain"], 1, rtol=1e-3
    )


def test_help_and_run_load_nothing_heavy_that_they_do_not_use():
    code = """
import sys
from p2xsim.cli import main
try:
    main(sys.argv[1].split())
except SystemExit:
    print(sorted({"numpy", "pandas", "matplotlib", "libsbml", "antimony"} & set(sys.modules)))
"""
    assert python(code, "--help").endswith("[]\n")
    assert python(code, RUN).endswith("['numpy']\n")


def test_a_missing_extra_gives_the_install_command(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "SALib.sample.sobol", None)
    line = "sensitivity patch_ncx --observe I --until 1s --method sobol"
    assert "pip install SALib" in cli(line, status=2).err


def test_every_public_name_exists_and_is_documented():
    assert [name for name in p2xsim.__all__ if not getattr(p2xsim, name).__doc__] == []
