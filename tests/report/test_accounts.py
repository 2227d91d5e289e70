"""What notebooks show."""

import inspect
import shutil
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from IPython.core.formatters import DisplayFormatter
from lxml import html

import p2xsim
from p2xsim.base.shown import Shown
from p2xsim.report import accounts
from support import DATA, ROOT

PATCH, PULSE = p2xsim.load("patch_p2x4"), p2xsim.pulse("30 uM", start="2 s", duration="8 s")
TIMES, DOSES = "--from 2s --for 8s", "1uM,3uM,10uM,30uM,100uM"
RUN = f"patch_p2x4 --atp 30uM {TIMES} --until 15s"
ODD = "<script>alert(1)</script> $a$ &amp;"


def displayed(subject):
    bundle, _ = DisplayFormatter().format(subject)
    return bundle["text/plain"], html.fromstring(bundle["text/html"])


def words(page):
    return " ".join(t for e in page.iter() if e.tag != "summary" for t in [e.text or ""]).split()


def fitted():
    trace = p2xsim.read_recording("five_doses.atf", sweep=3)
    experiment = p2xsim.Experiment(trace, "I", PULSE, offset=True)
    return p2xsim.fit(p2xsim.Problem(PATCH, experiment, ["G"]), starts=1)


@pytest.mark.parametrize(
    ("line", "make"),
    [
        ("show patch_p2x4", lambda: PATCH),
        (f"run {RUN}", lambda: PATCH.simulate(PULSE, until="15 s")),
        ("rest patch_p2x4 --atp 1uM", lambda: p2xsim.steady_state(PATCH, p2xsim.constant("1 uM"))),
        ("inspect five_doses.atf", lambda: p2xsim.inspect("five_doses.atf")),
        (
            f"measure five_doses.atf {TIMES} --measure rise --doses {DOSES} --hill",
            lambda: p2xsim.measure("five_doses.atf", "rise", PULSE, doses=DOSES, hill=True),
        ),
        (
            f"sweep {RUN} --vary G=1,2 --measure peak:I -j 1",
            lambda: p2xsim.sweep(
                PATCH, PULSE, vary={"G": [1, 2]}, measure="peak:I", until="15 s", jobs=1
            ),
        ),
        (
            f"fit patch_p2x4 --atp 30uM {TIMES} --data five_doses.atf --sweep 3 --observe I "
            "--offset --free G --starts 1",
            fitted,
        ),
        (
            f"sensitivity {RUN} --observe I --free G -j 1",
            lambda: p2xsim.sensitivity(PATCH, PULSE, observe="I", until="15 s", free=["G"], jobs=1),
        ),
        (
            "bifurcation neuron_brs --vary E_L=-62:-58",
            lambda: p2xsim.bifurcation(
                p2xsim.load("neuron_brs"), vary={"E_L": "-62:-58"}, observe="V_m", simulate=False
            ),
        ),
        ("validate human-trace-100uM", lambda: p2xsim.validate("human-trace-100uM")),
    ],
    ids=lambda each: each.split()[0] if isinstance(each, str) else "",
)
def test_a_notebook_shows_what_the_command_prints(cli, line, make):
    shutil.copy(ROOT / "examples" / "five_doses.atf", ".")
    printed, (plain, page) = cli(line).out, displayed(make())
    assert plain.split() == words(page) == printed.split()


def test_every_public_class_has_a_display():
    classes = [c for c in map(p2xsim.__getattr__, p2xsim.__all__) if inspect.isclass(c)]
    shown = {c.__name__ for c in classes if issubclass(c, Shown)}
    assert shown == set(accounts._ACCOUNTS)
    assert {c.__name__ for c in classes if not issubclass(c, Exception)} - shown == {"Explorer"}


def test_the_objects_that_no_command_prints():
    time = np.arange(100_000) / 1000
    trace = p2xsim.Recording(time, -np.sin(time), "pA", name=ODD, source=ODD)
    experiment = p2xsim.Experiment(trace, "I", PULSE, weight=np.ones(len(time)), offset=True)
    table = pd.DataFrame({"a": [*"xxxxyyyy"], "b": [ODD, "v"] * 4, "y": [1, 2, 3, 5, 2, 4, 8, 9]})
    for subject, expected in (
        (trace, f"{ODD} pA 100000 time 0 to 99.999 s every 0.001 s -1 1"),
        (experiment, f"data {ODD} observe I protocol {PULSE} weight 100000 rows offset True"),
        (p2xsim.Problem(PATCH, experiment, ["G"]), "100000 points in 1 curve"),
        (p2xsim.waveform(replace(trace, unit="mV"), input="V_hold"), "V_hold in 100000 steps"),
        (PATCH.parameters["G"], "G parameter 0.205 nS"),
        (p2xsim.BurstCriteria(min_peaks=7), "min_peaks 7"),
        (p2xsim.fit_hill([1, 2, 4, 8, 16], [1 / 5, 1 / 3, 1 / 2, 2 / 3, 4 / 5]), "EC50 4 "),
        (p2xsim.compare_groups(table, "y", group="a", condition="b"), f"{ODD} 2 5 3 150"),
    ):
        plain, page = displayed(subject)
        assert expected in " ".join(words(page)) and expected in " ".join(plain.split())
        assert len(plain) < 2000 and not page.xpath("//script")


def test_what_is_long_is_folded_and_cut(rodent):
    visible = displayed(rodent)[1]
    for each in visible.xpath("//details"):
        each.drop_tree()
    assert len(visible.xpath("//tr | //div")) < 30
    table = pd.DataFrame({"k": range(5000), "status": "ok"})
    table.attrs["units"] = {}
    plain, page = displayed(p2xsim.Sweep(table, ("k",), (), "m"))
    assert "4800 more rows" in page.text_content() and "4985 more rows" in plain


@pytest.mark.parametrize("path", sorted(DATA.glob("formats/fit*.json")), ids=lambda each: each.stem)
def test_the_fit_of_an_older_release_is_shown(path):
    found = p2xsim.load_fit(path)
    assert set(found.parameters) <= set(words(displayed(found)[1]))
