import re
import shutil

import pytest

import p2xsim
from p2xsim.build.library import SHIPPED
from p2xsim.validation.case import select_cases
from support import CURVES, needs_curves, write

CASE = """
[[case]]
name = "mine"
title = "TITLE"
model = "patch_ncx"
measure = "final:I"
until = "1 s"
value = -40
citation = "TITLE"
"""


def test_every_model_is_reproduced_and_the_known_misses_are_shown():
    found = p2xsim.validate()
    assert found.failures == []
    assert sum("trace" in outcome.case.table for outcome in found.outcomes) == 13
    assert [each.case.removeprefix("rodent-") for each in found.misses if not each.is_fitted] == [
        "p2x4-recovery",
        "ncx-plus60mV",
        "calcium-10uM",
        "nfat-0.5mM",
        "nfat-5mM",
        "tnf-3mM",
        "tnf-1h",
    ]
    assert [e.case for e in found.misses if e.case.startswith(("akt", "p2y"))] == [
        "akt-first-peak-time"
    ]


def test_no_shipped_case_has_a_tolerance_of_its_own():
    assert [case.name for case in select_cases([]) if "tolerance" in case.table] == []


@needs_curves
def test_the_errors_on_the_full_curves_are_reproduced():
    found = p2xsim.validate(
        "human-curve", "rodent-curve", "p2y12-curve", "akt-curve", curves=CURVES
    )
    assert (len(found.checks("reproduction")), found.failures, found.not_run) == (8, [], [])


@pytest.mark.parametrize(
    ("model", "component", "old", "new", "case"),
    [
        ("microglia_human", "hp2x7", "beta2 = 2.616", "beta2 = 2.7", "human-trace"),
        ("microglia_rodent", "p2x7_switched", "H2 = 0.2 ", "H2 = 0.21 ", "rodent-trace"),
        ("neuron_tb_p2x7", "p2x7_yan", "k4 = 0.05 ", "k4 = 0.055 ", "neuron-trace"),
    ],
)
def test_a_damaged_rate_constant_is_caught(tmp_path, model, component, old, new, case):
    files = SHIPPED.importable()
    for path in files.values():
        shutil.copy(path, tmp_path)
    assert old in files[component].read_text()
    write(tmp_path / f"{component}.ant", files[component].read_text().replace(old, new))
    assert p2xsim.validate(case, models={model: p2xsim.load(tmp_path / f"{model}.ant")}).failures


def test_a_miss_exits_with_0_and_a_failure_with_1(cli, tmp_path):
    write(tmp_path / "c.toml", CASE)
    assert re.search(r"-40 pA +-17.19 pA +\+57.0% +25% +miss", cli("validate c.toml").out)
    write(tmp_path / "c.toml", CASE + 'question = "reproduction"')
    assert "FAIL" in cli("validate c.toml", status=1).out


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("until", "untill", "number 1: unknown key 'untill'. Did you mean until"),
        ("value = -40", "", "missing key value"),
        ("value = -40", 'value = "3 mV"', "case mine: value: mV is the wrong kind"),
        ("value = -40", "value = 1\ntolerance = 0", "tolerance is a share"),
        ("patch_ncx", "patch_nxc", "Did you mean patch_ncx"),
    ],
)
def test_a_broken_case_file(cli, tmp_path, old, new, message):
    write(tmp_path / "c.toml", CASE.replace(old, new))
    assert message in cli("validate c.toml", status=2).err


def test_a_curve_is_found_at_any_depth(tmp_path):
    (tmp_path / "clone" / "data").mkdir(parents=True)
    write(tmp_path / "clone" / "data" / "rNCX.dat", "-60 -17.2\n-40 -12.6\n")
    found = p2xsim.validate("rodent-curve-ncx", curves=tmp_path)
    assert list(found.table["verdict"]) == ["agrees"]


def test_a_folder_with_no_curves_is_a_mistake(cli):
    assert "none of the curve files" in cli("validate --curves .", status=2).err


def test_the_report_is_self_contained_and_escapes_users_text(tmp_path):
    text = "<script>alert(1)</script> $x^$"
    found = p2xsim.validate(
        write(tmp_path / "c.toml", CASE.replace("TITLE", text)), "neuron-brs-60"
    )
    p2xsim.write_report(found, tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "<script" not in page and "&lt;script&gt;alert(1)" in page
    assert set(re.findall(r'(?:src|href)="(#|data:|[^"]*)', page)) == {"#", "data:"}
    assert page.count("<img") == 2 + 12 + 7 + 4
    for figure in [*range(3, 15), *(f"S{n}" for n in range(2, 9))]:
        assert f"<figcaption>Fig {figure}. " in page
