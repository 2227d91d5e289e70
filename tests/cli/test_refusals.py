"""No option is dropped, and no file is lost."""

import re
import subprocess

import pytest
import typer.main

from p2xsim.cli import app
from support import COMMAND, write

SWEEP = "sweep patch_p2x4 --measure peak:I --until 1s -j 1 --vary"
FIT = "fit patch_p2x4 --data holding_current.csv --observe I --free G --atp 30uM"
SENSITIVITY = "sensitivity patch_p2x4 --observe I --atp 1uM --until 1s"


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("run patch_p2x7 --protocol wave.toml --until 2s -o wave.csv", "also an input"),
        ("export whole.ant -o part.ant", "also an input"),
        ("export whole.ant -o link.ant", "also an input"),
        ("fit problem.toml --plot data.svg", "also an input"),
        ("measure wave.csv --measure peak -o wave.csv", "also an input"),
        ("bursts subthreshold_peaks.csv -o b.csv --peaks ./b.csv", "two outputs"),
        ("bursts subthreshold_peaks.csv -o locked.csv", "read-only"),
        (f"{FIT} --petab locked", "read-only"),
        ("study p2x7-bursting -o locked", "read-only"),
        ("run microglia_human --atp 1mm --until 5s", "did you mean mM?"),
        ("run microglia_human --atp 1um --until 5s", "did you mean uM?"),
        ("run microglia_human --atp 1mM --until '5 m'", "did you mean min or ms?"),
        ("run neuron_tb --pre-run 1e9s --until 1s", "past the limit"),
        ("run patch_p2x4 --atp 1uM --drive ATP=2uM --until 1s", "names ATP twice"),
        ("run patch_p2x4 --set ATP=1 --baseline 2uM --until 1s", "keep one"),
        ("run patch_p2x4 --set p2x4.k1=1 --set p2x4__k1=2 --until 1s", "set it once"),
        ("run patch_p2x4 --drive V_hold=0 --delay 1s --until 1s", "change of solution"),
        ("show patch_p2x4 --all --diagram d.png", "--all does not apply"),
        (f"{SWEEP} G=1 --threshold -20mV", "--threshold does not apply"),
        (f"{SWEEP} G=1 --restart", "--restart does not apply"),
        (f"{SWEEP} G=1 --set G=2", "both set and varied"),
        (f"{SWEEP} for=1s --atp 1uM --for 2s", "--for does not apply"),
        (f"{SWEEP} G=1 --scheduler tcp://127.0.0.1:1", "--jobs does not apply"),
        (f"{SWEEP} G=1 --traces", "--plot"),
        (f"{FIT} --method cmaes --starts 3", "--starts does not apply"),
        (f"{FIT} --petab out -o f.json", "--output does not apply"),
        ("export patch_p2x4 --until 2s --step solver -o a.omex", "only a run can"),
        (f"{FIT} --sheet 1", "--sheet does not apply"),
        (f"{SENSITIVITY} --samples 8", "--samples does not apply"),
        (f"{SENSITIVITY} --method morris --measure peak:open_P2X4", "--observe does not apply"),
        ("validate human-trace --curves .", "--curves does not apply"),
    ],
)
def test_a_refusal_changes_no_file(cli, faults, line, message):
    (faults / "locked").mkdir()
    for name in ("locked.csv", "locked/parameters.tsv", "locked/anova.csv"):
        write(faults / name, "kept").chmod(0o444)
    (faults / "link.ant").symlink_to("part.ant")
    (faults / "holding_current.csv").with_name("data.svg").write_text("t (s),I (pA)\n0,0\n1,1\n")
    write(
        faults / "problem.toml",
        'model="patch_p2x4"\nfree=["G"]\n[[experiment]]\ndata="data.svg"\nobserve="I"',
    )

    def contents():
        return {path: path.read_bytes() for path in faults.rglob("*") if path.is_file()}

    before = contents()
    assert message in cli(line, status=2).err
    assert contents() == before


def test_every_option_of_one_value_is_refused_when_repeated(cli):
    for name, command in typer.main.get_command(app).commands.items():
        assert f"p2xsim {name}" in cli(f"{name} --help").out.partition("Example:")[2]
        for each in command.params:
            if each.opts[0].startswith("--") and not each.multiple:
                once = each.opts[0] + ("" if each.is_flag else " 1")
                assert "is given 2 times" in cli(f"{name} {once} {once}", status=2).err


def test_the_file_that_is_shown_for_two_timings_gives_them(cli, tmp_path):
    line = "run patch_p2x7 --drive V_hold=-40mV --from 0s --for 4s --atp 1mM --from 2s --for 1s"
    write(tmp_path / "p.toml", cli(f"{line} --until 5s", status=2).err.partition("\n")[2])
    cli("run patch_p2x7 --protocol p.toml --until 4s --step 1s --record V_hold,ATP -o r.csv")
    rows = (tmp_path / "r.csv").read_text().split()[-5:]
    assert rows == ["0,-40,0", "1,-40,0", "2,-40,1000", "3,-40,0", "4,-90,0"]


def test_a_fit_of_a_time_course_notes_an_until_and_goes_on(cli, faults):
    assert "--until is for end points" in cli(f"{FIT} --until 3s --no-search").err


def test_a_table_keeps_its_grid_and_a_missed_peak_is_noted(cli, tmp_path):
    printed = cli("run microglia_human --atp 1mM --from 2s --for 15s --until 10min -o x.csv")
    assert re.search(r"misses the peak of Ca_i \(0.09612 uM; the rows reach 0.087", printed.err)
    assert len((tmp_path / "x.csv").read_text().splitlines()) == 3002


@pytest.mark.parametrize(
    "line",
    [
        "neuron_tb --pre-run 1e5s --until 1s",
        "patch_p2x4 --atp 1uM --for 1s --every 2s --pulses 1000000 --until 2e6s --step 100s "
        "-o r.csv",
    ],
)
def test_long_work_shows_progress(tmp_path, line):
    with subprocess.Popen(
        [*COMMAND, "run", *line.split()], stderr=subprocess.PIPE, text=True, cwd=tmp_path
    ) as process:
        try:
            assert re.match(r"(Pre-run|Simulating) \(s\): [\d,]+ of", process.stderr.readline())
        finally:
            process.kill()
