import pickle

import numpy as np
import pytest

import p2xsim
from p2xsim import InputError, pulse, train
from support import write

EVERYTHING = (
    p2xsim.pre_run("1 min")
    + p2xsim.constant("1 uM")
    + pulse("1 mM", start="2 s", duration="250 ms")
    + train("100 µM", start="5 s", duration="1 s", every="2 s", pulses=3)
    + p2xsim.steps([("0 s", "-60 mV"), ("1 s", -80)], input="V_hold")
    + p2xsim.bolus("5 uM", at="20 s")
)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: p2xsim.load("patch_p2x4").simulate(pulse(1)), "needs a unit, such as 1mM"),
        (lambda: pulse("1 mM", start=2), "needs a unit, such as 2s"),
        (lambda: pulse("-1 mM"), "cannot be negative"),
        (lambda: pulse("1 mM", start="-1 s"), "cannot be negative"),
        (lambda: pulse("1 mM", duration="0 s"), "more than zero"),
        (lambda: train("1 mM", duration="2 s", every="1 s", pulses=2), "overlap"),
        (lambda: train("1 mM", duration="1 s", every="2 s", pulses=2.5), "whole number"),
        (lambda: train("1 mM", duration="1 s", every="2 s", pulses=10**12), "limit of 1,000,000"),
        (lambda: pulse("1 mM", duration="5 s") + pulse("2 mM", start="4 s"), "overlap"),
        (lambda: p2xsim.steps([("2 s", "1 mM"), ("1 s", "0 mM")]), "must rise"),
        (lambda: p2xsim.constant("1 mM") + p2xsim.constant("2 mM"), "two baselines"),
    ],
)
def test_mistakes(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_protocols_and_models_are_immutable_and_picklable(human):
    assert pickle.loads(pickle.dumps((EVERYTHING, human))) == (EVERYTHING, human)
    for thing, name in ((EVERYTHING, "pre_run"), (human, "sbml")):
        with pytest.raises(AttributeError):
            setattr(thing, name, 1)


def test_a_saved_protocol_reads_back(tmp_path):
    p2xsim.save_protocol(EVERYTHING, tmp_path / "p.toml")
    assert p2xsim.load_protocol(tmp_path / "p.toml") == EVERYTHING


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_protocol_file_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "p.toml").write_bytes('[pulse]\r\nlevel = "5\u00a0µM"\r\n'.encode(encoding))
    assert p2xsim.load_protocol(tmp_path / "p.toml") == pulse("5 µM")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[[pulse]]\nlevel = 1 mM", "line 2.*in quotes"),
        ("[[pulse]]\nlevel = “1 mM”", "straight quotes"),
        ('[[pulse]]\nlevel = "1 mM"\ndurration = "1 s"', "number 1: unknown key.*duration"),
        ('[[puls]]\nlevel = "1 mM"', "Did you mean pulse"),
        ('[[train]]\nlevel = "1 mM"', "missing key duration, every, pulses"),
        ("pulse = 3", "expected a table"),
        ("[[steps]]\nlevels = [1, 2]", "a time and a level"),
        ('version = 3\n[[pulse]]\nlevel = "1 mM"', "Upgrade p2xsim"),
        ("", "holds no protocol"),
    ],
)
def test_a_broken_file(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        p2xsim.load_protocol(write(tmp_path / "p.toml", text))


def test_a_waveform_is_replayed_in_the_models_units(tmp_path, relaxing):
    write(tmp_path / "wave.csv", "time (ms);ATP (mM)\n0;0\n500;0,25\n1500;0,125\n")
    protocol = p2xsim.load_protocol(write(tmp_path / "p.toml", '[waveform]\nfile = "wave.csv"'))
    result = relaxing.simulate(protocol, until="2 s", step="0.5 s", record=["ATP"])
    np.testing.assert_array_equal(result["ATP"], [0, 250, 250, 125, 125])
