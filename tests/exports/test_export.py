import zipfile

import numpy as np
import pytest
import roadrunner
from lxml import etree

import p2xsim
from p2xsim import load, pulse, train
from p2xsim.compiling import native
from support import python, share_of_range

TRAIN = train("1 mM", start="0.013 s", duration="20 ms", every="0.1 s", pulses=1000)


def test_a_long_train_is_two_events_and_the_sbml_stays_clean(rodent, tmp_path):
    p2xsim.export(rodent, tmp_path / "m.xml", TRAIN, preset="activated")
    text = (tmp_path / "m.xml").read_text()
    assert text.count("<event ") == 2
    assert native.call(native.validate, text, True) == []


@pytest.mark.parametrize("name", ["m.xml", "m.ant"])
def test_units_annotations_and_every_citation_survive(tmp_path, name):
    p2xsim.export(load("neuroglia"), tmp_path / name, pulse("1 mM"))
    text = (tmp_path / name).read_text()
    dois = ["JP277377", "fphys.2022.1037417", "s10827-010-0274-z", "JNEUROSCI.2390-10.2010"]
    for fact in [*dois, "J Neurophysiol 82:382", "CHEBI:29108", "GO:0005432"]:
        assert fact in text
    again = load(tmp_path / name)
    assert [again.symbols[each].unit for each in ("Ca_i", "V_m", "ncx.V_max")] == [
        "uM",
        "mV",
        "pA/nF",
    ]


@pytest.mark.parametrize(("name", "nested"), [("m.xml", False), ("m.xml", True), ("m.ant", False)])
def test_an_export_loads_again_with_its_protocol(human, tmp_path, name, nested):
    protocol = pulse("1 mM", start="2 s", duration="5 s") + pulse(
        0.1, start="3 s", input="pmca.J_max"
    )
    values = {"p2x4.scheme.C": 0.5, "p2x4.scheme.D": 0.5}
    p2xsim.export(human, tmp_path / name, protocol, parameters=values, hierarchical=nested)
    found = load(tmp_path / name).simulate(until="10 s", record=["Ca_i"])
    expected = human.simulate(protocol, until="10 s", parameters=values)
    assert share_of_range(found["Ca_i"], expected["Ca_i"]) < 1e-4


def test_touching_pulses_and_boluses_need_no_order_among_events(relaxing, tmp_path):
    protocol = train("2 uM", duration="1 s", every="1 s", pulses=3) + pulse(
        "5 uM", start="3 s", duration="1 s"
    )
    protocol += p2xsim.bolus("1 uM", at="4 s") + p2xsim.bolus("1 uM", at="5 s")
    p2xsim.export(relaxing, tmp_path / "m.xml", protocol)
    times = [0, 0.5, 1.5, 2.5, 3.5, 4.5, 5.5]
    found = roadrunner.RoadRunner(str(tmp_path / "m.xml")).simulate(times=times, selections=["ATP"])
    np.testing.assert_array_equal(found["ATP"], [2, 2, 2, 2, 5, 1, 2])
    assert relaxing.simulate(protocol, times=times, record=["ATP"])["ATP"].tolist() == [
        2,
        2,
        2,
        2,
        5,
        1,
        2,
    ]


def test_the_archive_is_whole_and_libsedml_accepts_it(human, tmp_path):
    record = ["Ca_i", "p2x7.scheme.O", "pmca.pump", "amount(Ca_i)"]
    p2xsim.export(
        human, tmp_path / "m.omex", pulse("1 mM"), until="5 s", step="0.1 s", record=record
    )
    with zipfile.ZipFile(tmp_path / "m.omex") as archive:
        listed = {each.get("location") for each in etree.fromstring(archive.read("manifest.xml"))}
        assert listed == {".", *archive.namelist()} - {"manifest.xml"}
        assert b"Poshtkohi" in archive.read("metadata.rdf")
        assert [
            f
            for f in native.call(native.validate, archive.read("model.xml").decode())
            if f.is_error
        ] == []
        archive.extractall(tmp_path)
    code = """
import libsedml
document = libsedml.readSedML("simulation.sedml")
points = document.getSimulation(0).getNumberOfPoints()
print(document.getNumErrors(), document.getNumOutputs(), points)
"""
    assert python(code, cwd=tmp_path).split() == ["0", "5", "50"]


def test_an_archive_needs_an_end(cli):
    assert "--until" in cli("export microglia_human --atp 1mM -o m.omex", status=2).err
