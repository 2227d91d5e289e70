import re

import numpy as np
import pytest

import p2xsim
from p2xsim import BuildError, load, pulse
from support import ROOT, share_of_range, write

PATCH = """import "hp2x7"
import "pore"
model mine(ATP, I)
  ATP = 0 uM; V = -60 mV; E = 0 mV; G = 2.417 nS; rho = 1 dimensionless
  receptor: hp2x7(ATP, open)
  channel: pore(V, E, G, rho, open, I)
  EXTRA
end
"""
STIMULUS = pulse("5 mM", start="2 s", duration="2.6 s")


def patch(folder, extra="", old="", new=""):
    return write(folder / "mine.ant", PATCH.replace("EXTRA", extra).replace(old or "\0", new))


def peak(path):
    return load(path).simulate(STIMULUS, until="8 s")["I"].min()


def test_ports_with_units_on_both_sides_are_connected(tmp_path):
    assert peak(patch(tmp_path, "I has pA; open has dimensionless")) == pytest.approx(
        -139.7, abs=0.05
    )


def test_ports_wired_by_name(tmp_path):
    wired = "receptor: hp2x7(); receptor.ATP is ATP; receptor.open is open"
    assert peak(patch(tmp_path, "", "receptor: hp2x7(ATP, open)", wired)) == pytest.approx(
        -139.7, abs=0.05
    )


def test_a_parent_sets_a_submodels_parameter_through_a_wire(tmp_path):
    assert peak(patch(tmp_path, "receptor.alpha2 is a2; a2 = 0 per_uM_s")) == pytest.approx(
        0, abs=1e-9
    )


@pytest.mark.parametrize(
    ("extra", "old", "new", "line", "message"),
    [
        ("", "hp2x7(ATP, open)", "hp2x7()", 5, "port ATP of receptor is not connected"),
        ("receptor.beta1 = 5", "", "", 7, "would drop the assignment to receptor.beta1"),
        ("receptor.beta1 := 5", "", "", 7, "would drop the assignment to receptor.beta1"),
        ("z := 2*rhoo", "", "", 7, "rhoo has no value. Did you mean rho"),
        ("G = 3 nS", "", "", 7, "G is assigned twice, first in .*line 4"),
        ("U = 0 mV; C = 21 pF; U' = -I/C", "", "", 7, "unit-scale mismatch in U.*factor of 1000"),
        ("K = 1 mM; z := ATP + K", "", "", 7, "unit-scale mismatch in z"),
        ("K = 1 mM; z := exp(ATP/K)", "", "", 7, "unit-scale mismatch in z"),
        ("z has pA; z := G*ATP", "", "", 7, "unit mismatch in z"),
        ("", "ATP = 0 uM", "ATP = 0 mM", 4, "unit-scale mismatch: ATP is in mM.*receptor.ATP"),
        ("", "pore(V, E, G,", "pore(G, E, V,", 4, "unit mismatch: [GV] is in"),
        ("", "2.417 nS", "2.417 nSS", 4, "unknown unit 'nSS'. Did you mean nS"),
        ("z := (2 +", "", "", 7, "syntax error"),
        ("gamma = 2", "", "", 7, "gamma"),
        ("α = 2", "", "", 7, "'α' cannot stand in Antimony code"),
        ("", '"pore"', '"poer"', 2, "cannot find 'poer'.*Did you mean pore"),
        ("", '"pore"', '"https://example.invalid/pore.ant"', 2, "never fetches"),
        ("", 'import "pore"', "", 6, 'Add: import "pore"'),
        ("", "\nend", "", 3, "has no `end`"),
        ("receptor.alpha9 is a", "", "", 7, "alpha9"),
        ("// @preset none (off): roh = 0", "", "", 7, "Did you mean rho"),
    ],
)
def test_the_build_refuses_a_mistake_and_names_its_line(tmp_path, extra, old, new, line, message):
    with pytest.raises(BuildError, match=rf"mine\.ant, line {line}: .*{message}"):
        load(patch(tmp_path, extra, old, new))


def test_an_error_in_an_imported_file_points_there(tmp_path):
    write(tmp_path / "part.ant", "\n\nmodel part(x)\n  x has uM\n  y := x*missing\nend\n")
    with pytest.raises(BuildError, match=r"part\.ant, line 5: p\.missing has no value"):
        load(patch(tmp_path, "p: part(ATP)", 'import "pore"', 'import "pore"\nimport "part.ant"'))


@pytest.mark.parametrize(
    ("extra", "message"),
    [("y = 1; 0 = y^2 + y - 3", "algebraic rule"), ("y := delay(I, 1)", "delay equations")],
)
def test_what_roadrunner_cannot_simulate_is_refused_by_name(tmp_path, extra, message):
    with pytest.raises(BuildError, match=message):
        load(patch(tmp_path, extra))


def test_files_that_import_each_other_are_refused(tmp_path):
    write(tmp_path / "a.ant", 'import "b"\nx = 1')
    write(tmp_path / "b.ant", 'import "a"\ny = 1')
    with pytest.raises(BuildError, match="imports itself"):
        load(tmp_path / "a.ant")


def test_the_working_directory_does_not_shadow_an_import(tmp_path, monkeypatch):
    (tmp_path / "elsewhere").mkdir()
    write(tmp_path / "elsewhere" / "hp2x7.ant", "not Antimony (")
    monkeypatch.chdir(tmp_path / "elsewhere")
    twice = 'import "pore"\nimport "receptors/hp2x7.ant"\nimport "four_state_scheme"'
    assert peak(patch(tmp_path, "", 'import "pore"', twice)) == pytest.approx(-139.7, abs=0.05)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_as_windows_saves_it(tmp_path, encoding):
    text = PATCH.replace("EXTRA", "z = 1\u00a0µM // 1 µM, “half”").replace("\n", "\r\n")
    (tmp_path / "mé.ant").write_bytes(text.encode(encoding))
    model = load(tmp_path / "mé.ant")
    assert (model.parameters["z"].unit, model.parameters["z"].meaning) == ("uM", "1 µM, “half”")


def test_a_comment_stays_text(tmp_path):
    model = load(patch(tmp_path, "z = 1 uM // <b>a & b</b> ]]>"))
    assert model.parameters["z"].meaning == "<b>a & b</b> ]]>"


def test_swapping_a_receptor_takes_two_lines(tmp_path):
    text = (ROOT / "antimony" / "models" / "microglia_rodent.ant").read_text()
    swapped = load(write(tmp_path / "swapped.ant", re.sub("p2x7_switched", "p2x7_yan", text)))
    assert text.count("p2x7_switched") == 2
    run = {"until": "5 s", "record": ["open_P2X7"]}
    gate = load("patch_p2x7_yan").simulate(pulse("10 uM"), **run)["open_P2X7"]
    assert share_of_range(swapped.simulate(pulse("10 uM"), **run)["open_P2X7"], gate) < 1e-5


def test_a_whole_cell_is_a_component_too(tmp_path, human):
    text = 'import "microglia_human"\nmodel wrapped(ATP, Ca)\n cell: microglia_human(ATP, Ca)\nend'
    wrapped = load(write(tmp_path / "wrapped.ant", text))
    found = wrapped.simulate(STIMULUS, until="8 s", preset="authors_2022")["Ca"]
    expected = human.simulate(STIMULUS, until="8 s", preset="authors_2022")["Ca_i"]
    assert share_of_range(found, expected) < 1e-5


def test_a_species_may_feed_a_receptor(tmp_path):
    bath = "compartment bath = 1 pL; species ATP in bath; wash: ATP => ; bath*k*ATP; k = 0 per_s"
    assert peak(patch(tmp_path, bath)) == pytest.approx(-139.7, abs=0.05)


def test_plain_tellurium_style_antimony_gets_no_invented_units(tmp_path):
    text = """
function decay(k, s)
  k*s
end
J1: A -> B; decay(k, A)   # no model line, and no units
A -o J1;
A = 10; B = 0; k = 0.3
E1: at (time > 5): k = 0
"""
    model = load(write(tmp_path / "plain.ant", text))
    with pytest.warns(p2xsim.P2XSimWarning, match="no units for time, A, B"):
        result = model.simulate(until=8, step=1)
    np.testing.assert_allclose(
        result["A"], 10 * np.exp(-0.3 * np.minimum(result.time, 5)), rtol=1e-5
    )


def test_a_file_may_define_its_own_units(tmp_path):
    text = """unit minute = 60 second
unit time_unit = minute
unit per_minute = 1/minute
model slow(x)
  x = 1 dimensionless; k = 2 per_minute; x' = -k*x
end"""
    result = load(write(tmp_path / "slow.ant", text)).simulate(until="1 min", step="30 s")
    np.testing.assert_allclose(result["x"], np.exp([0, -1, -2]), rtol=1e-5)
