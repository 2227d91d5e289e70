"""SBML from elsewhere, against closed forms."""

import http.server
import threading

import numpy as np
import pytest

import p2xsim
from p2xsim import BuildError, InputError, load, pulse
from sbml_text import TIME, apply, event, level2, level3, math, outer, parameters, rate, units
from support import write

pytestmark = pytest.mark.filterwarnings("ignore:.*declares no units")


@pytest.mark.parametrize("seconds", [60, 0.001])
def test_the_files_own_units_are_honoured(tmp_path, seconds):
    model = load(write(tmp_path / "m.xml", level2(units(seconds))))
    protocol = pulse("3000 uM", start=f"{2 * seconds} s", input="B")
    result = model.simulate(
        protocol, until=f"{4 * seconds} s", step=f"{seconds} s", record=["A", "amount(A)"]
    )
    t = np.arange(5)
    expected = 4 * np.exp(-t / 2) + 3 * (1 - np.exp(-np.maximum(t - 2, 0) / 2))
    np.testing.assert_allclose(result.time, t * seconds)
    np.testing.assert_allclose(result["A"], expected, rtol=1e-5)
    np.testing.assert_allclose(result["amount(A)"], 2 * expected, rtol=1e-5)
    assert result.units == {"time": "s", "A": "mM", "amount(A)": "mmol"}


def test_a_file_with_no_units_says_so_and_converts_nothing(tmp_path, cli):
    write(tmp_path / "m.xml", level2())
    assert (
        "declares no units for time, A"
        in cli("run m.xml --until 2 --step 1 --drive B=4 -o o.csv").err
    )
    assert (tmp_path / "o.csv").read_text() == "time,A,B\n0,4,4\n1,4,4\n2,4,4\n"
    assert "declares no unit of time" in cli("run m.xml --until 2min", status=2).err
    assert "declares no unit for it" in cli("run m.xml --until 2 --drive B=1mM", status=2).err


def test_a_local_parameter_shadows_and_can_be_set(tmp_path):
    model = load(write(tmp_path / "m.xml", level2()))
    assert model.simulate(until=2)["A"][-1] == pytest.approx(4 / np.e, rel=1e-5)
    changed = model.simulate(until=2, parameters={"decay_k": 1, "A": 1})
    assert changed["A"][-1] == pytest.approx(np.exp(-2), rel=1e-5)


@pytest.mark.parametrize("name", ["sub__A", "__A"])
def test_a_species_is_recorded_by_its_sbml_id(tmp_path, name):
    text = level2().replace('"A"', f'"{name}"').replace(">A<", f">{name}<")
    result = load(write(tmp_path / "m.xml", text)).simulate(record=[f"amount({name})"], until=2)
    assert result[f"amount({name})"][-1] == pytest.approx(8 / np.e, rel=1e-5)


def test_a_level_2_file_survives_a_trip_through_antimony(tmp_path):
    model = load(write(tmp_path / "m.xml", level2(units(60))))
    p2xsim.export(model, tmp_path / "m.ant", pulse(1, start="1 min", input="decay_k"))
    result = load(tmp_path / "m.ant").simulate(until="2 min", record=["A"])
    assert (result["A"][-1], result.units["A"]) == (pytest.approx(4 * np.exp(-1.5), rel=1e-5), "mM")


def test_stoichiometry_math(tmp_path):
    text = level2(
        stoichiometry=f"<stoichiometryMath>{math(apply('plus', 1, 2))}</stoichiometryMath>"
    )
    result = load(write(tmp_path / "m.xml", text)).simulate(until=2)
    assert result["A"][-1] == pytest.approx(4 * np.exp(-3), rel=1e-5)


def test_a_delayed_event_and_its_repeat(tmp_path):
    delay = f"<delay>{math('<cn>1.5</cn>')}</delay>"
    text = level3(
        parameters(x=0, k=1)
        + rate("<ci>k</ci>")
        + event(apply("geq", TIME, 0), "k", "<cn>3</cn>", delay)
    )
    model = load(write(tmp_path / "m.xml", text))
    for start in (1, 2, 1):
        result = model.simulate(until=3, step=1, parameters={"k": start})
        np.testing.assert_allclose(
            result["x"], [0, start, 1.5 * start + 1.5, 1.5 * start + 4.5], rtol=1e-6
        )


def test_an_event_fires_when_the_protocol_turns_its_trigger_on(tmp_path):
    counter = event(apply("gt", "u", 1), "n", apply("plus", "n", 1))
    model = load(write(tmp_path / "m.xml", level3(parameters(u=0, n=0) + counter)))
    protocol = p2xsim.train(2, duration="0.01 s", every="10 s", pulses=7, input="u")
    assert model.simulate(protocol, until=100, step=50)["n"][-1] == 7
    edges = model.simulate(
        pulse(2, start="0.3 s", duration="0.2 s", input="u"), until=0.7, step=0.1, record=["u", "n"]
    )
    assert (edges["u"].tolist(), edges["n"][-1]) == ([0, 0, 0, 2, 2, 0, 0, 0], 1)


def test_the_models_own_piecewise_pulse_is_not_stepped_over(tmp_path):
    inside = apply("and", apply("gt", TIME, 500), apply("lt", TIME, 502))
    formula = (
        f"<piecewise><piece><cn>1</cn>{inside}</piece><otherwise><cn>0</cn></otherwise></piecewise>"
    )
    model = load(write(tmp_path / "m.xml", level3(parameters(x=0) + rate(formula))))
    assert model.simulate(until=1000, step=500)["x"][-1] == pytest.approx(2, rel=1e-4)


def test_an_external_model_is_found_beside_its_file(tmp_path):
    folder = tmp_path / "a folder é"
    folder.mkdir()
    write(folder / "inner.xml", level3(parameters(x=1, k=2) + rate("<ci>k</ci>")))
    model = load(write(folder / "outer.xml", outer("inner.xml")))
    assert model.simulate(until=3, parameters={"sub.k": 4})["sub.x"][-1] == pytest.approx(13)


@pytest.mark.parametrize(("inner_version", "outer_version"), [(1, 2), (2, 1)])
def test_nested_external_models_of_mixed_versions(tmp_path, inner_version, outer_version):
    (tmp_path / "parts").mkdir()
    inner = level3(parameters(x=1, k=2) + rate("<ci>k</ci>"), version=inner_version)
    write(tmp_path / "parts" / "m.xml", inner)
    write(tmp_path / "parts" / "middle.xml", outer("m.xml"))
    model = load(write(tmp_path / "m.xml", outer("parts/middle.xml", outer_version)))
    result = model.simulate(until=3, record=["sub__sub__x"])
    assert result["sub__sub__x"][-1] == result["sub.sub.x"][-1] == pytest.approx(7)


def test_an_external_model_of_level_2(tmp_path):
    write(tmp_path / "old.xml", level2())
    result = load(write(tmp_path / "m.xml", outer("old.xml"))).simulate(until=2)
    assert result["sub.A"][-1] == pytest.approx(4 / np.e, rel=1e-5)


def test_a_url_is_never_fetched(tmp_path):
    requests = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/m.xml"
        write(tmp_path / "middle.xml", outer(url))
        entity = level2().replace("<sbml ", f'<!DOCTYPE sbml [<!ENTITY e SYSTEM "{url}">]><sbml ')
        try:
            for text in (outer(url), outer("middle.xml"), entity):
                with pytest.raises(BuildError, match=r"never fetches|XML entities"):
                    load(write(tmp_path / "m.xml", text))
        finally:
            server.shutdown()
    assert requests == []


DELAYED = f"<apply>{TIME.replace('symbols/time', 'symbols/delay')}<ci>x</ci><cn>1</cn></apply>"
FBC = 'xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2" fbc:required="false"'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (level3(parameters(x=1) + rate(DELAYED)), "delay equations"),
        (
            level2(
                extra=f"<listOfRules><algebraicRule>{math('<ci>A</ci>')}</algebraicRule></listOfRules>"
            ),
            "algebraic rule",
        ),
        (level3("", FBC), "fbc"),
        (level2(fast='fast="true"'), "fast reaction"),
        (level3(parameters(x=1) + rate("<ci>nowhere</ci>")), "line 3.*nowhere"),
        (
            level3(parameters(x=1, k=1).replace('"k" value="1"', '"k"') + rate("<ci>k</ci>")),
            "k is used but has no value",
        ),
        (level2()[:-30], "line .*not valid XML"),
        ("<html/>", "not an SBML model"),
        ("", "not valid XML"),
        (outer("absent.xml"), "absent.xml, which is not beside it"),
        (outer("m.xml"), r"m\.xml"),
    ],
    ids=range(11),
)
def test_what_cannot_be_simulated_is_refused_by_name(tmp_path, text, message):
    with pytest.raises(BuildError, match=message):
        load(write(tmp_path / "m.xml", text))


@pytest.mark.parametrize("encoding", ["UTF-16", "ISO-8859-1", "utf-8-sig"])
def test_encodings(tmp_path, encoding):
    text = (
        level2()
        .replace("UTF-8", encoding.removesuffix("-sig"))
        .replace('id="A"', 'id="A" name="é"')
    )
    (tmp_path / "m.xml").write_bytes(text.encode(encoding))
    assert load(tmp_path / "m.xml").symbols["A"].meaning == "é"


def test_a_ratio_that_starts_as_nan_is_reported_and_kept(tmp_path):
    ratio = math(apply("divide", TIME, TIME))
    rules = f'<listOfRules><assignmentRule variable="r">{ratio}</assignmentRule></listOfRules>'
    with pytest.warns(p2xsim.P2XSimWarning, match="r is nan at t = 0"):
        result = load(write(tmp_path / "m.xml", level3(parameters(r=0) + rules))).simulate(
            until=1, step=1
        )
    np.testing.assert_array_equal(result["r"], [np.nan, 1])


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"cannot read .*absent\.xml"):
        load(tmp_path / "absent.xml")
