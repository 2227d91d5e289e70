import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import p2xsim
from p2xsim import BurstCriteria, Recording, find_bursts
from p2xsim.measures.spikes import peak_indices
from support import FAULTS, OUTSIDE, needs_outside, spike_train

TIME = np.arange(0, 12, 0.0002)
# Four bursts, 3 s apart, of five spikes 50 ms apart.
SPIKES = [start + 0.05 * i for start in (1, 4, 7, 10) for i in range(5)]
KNOWN = {
    "duration": 0.204,
    "interburst_interval": 2.796,
    "cycle_time": 3,
    "peaks": 5,
    "intraburst_frequency": 5 / 0.204,
    "peak_amplitude": 0,
    "interpeak_interval": 0.05,
}


def bursts_of(spikes, time=TIME, **options):
    return find_bursts(Recording(time, spike_train(time, spikes), "mV"), **options)


def test_the_seven_measures():
    found = bursts_of(SPIKES)
    assert found.state == "bursting"
    assert found.medians() == pytest.approx(KNOWN, abs=1e-6)
    assert list(found.bursts["start"]) == pytest.approx([0.998, 3.998, 6.998, 9.998])
    assert list(found.peaks["interpeak_interval"][3:6]) == pytest.approx([0.05, 2.8, 0.05])
    assert list(found.peaks["burst"]) == [1] * 5 + [2] * 5 + [3] * 5 + [4] * 5
    assert list(found.summary()["count"]) == [4, 3, 3, 4, 4, 20, 19]


@given(st.integers(0, 999))
def test_uneven_noisy_samples_in_volts_and_milliseconds(seed):
    random = np.random.default_rng(seed)
    time = np.sort(random.uniform(0, 12, 150_000))
    volts = (spike_train(time, SPIKES) + random.uniform(-3, 3, time.size)) / 1000
    medians = find_bursts(Recording(1000 * time, volts, "V", "ms")).medians()
    assert medians.pop("peak_amplitude") == pytest.approx(0, abs=3)
    assert medians == pytest.approx({key: KNOWN[key] for key in medians}, rel=0.01)


def test_bursts_cut_in_or_between_spikes_are_flagged_and_left_out():
    found = bursts_of(SPIKES, start="1.07 s", until="10.151 s")
    assert list(found.bursts["cut"]) == [True, False, False, True]
    assert list(found.values("peaks")) == [5, 5]
    kept = bursts_of(SPIKES, start="1.07 s", until="10.151 s", keep_cut=True)
    assert list(kept.values("peaks")) == [3, 5, 5, 4]


def test_intervals_are_taken_after_short_bursts_are_dropped():
    found = bursts_of(sorted([*SPIKES, 2.5, 2.55]))
    assert list(found.values("cycle_time")) == pytest.approx([3, 3, 3])
    assert len(found.peaks) == 22


@pytest.mark.parametrize(
    ("criteria", "bursts"),
    [
        ({"min_peaks": 6}, 0),
        ({"max_gap": "3 s"}, 1),
        ({"max_duration": "200 ms"}, 0),
        ({"threshold": "5 mV"}, 0),
        ({"peak_drop": "0.07 V"}, 0),
    ],
)
def test_each_threshold_is_an_option(criteria, bursts):
    assert len(bursts_of(SPIKES, criteria=BurstCriteria(**criteria)).bursts) == bursts


@pytest.mark.parametrize(
    ("spikes", "state"),
    [
        ([99], "silent"),
        (np.arange(0.1, 12, 0.1), "tonic"),
        (np.arange(0.5, 12, 0.5), "tonic"),
        ([1, 1.05, 1.1, *np.arange(2, 12, 0.5)], "tonic"),
        (SPIKES[:5], "bursting"),
    ],
)
def test_classification(spikes, state):
    assert bursts_of(spikes).state == state


def test_a_peak_needs_a_fall_and_then_a_rise_of_more_than_the_drop():
    trace = np.array([30, 0, 20, 10, 25, 25, 14, 24, 0, 11, 0, 50], dtype=float)
    assert peak_indices(trace, 10).tolist() == [4, 9]


@pytest.mark.parametrize("solver", ["auto", "cvode"])
@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("neuron_tb_p2x7", {"ATP": 1, "g_NaP": 2.4}),
        ("neuron_brs", {}),
        ("neuron_brs", {"E_L": -54}),
    ],
)
def test_a_sweep_finds_in_pieces_what_a_tight_run_gives(name, values, solver):
    model, options = p2xsim.load(name), {"until": "20 s", "parameters": values}
    whole = find_bursts(model.simulate(step="0.02 ms", record=["V_m"], rtol=1e-10, **options))
    row = p2xsim.sweep(
        model, vary={"I_app": [0]}, measure="bursts", solver=solver, **options
    ).table.iloc[0]
    expected = whole.overview()
    assert row["state"] == expected.pop("state")
    assert row["peak_amplitude"] == pytest.approx(expected.pop("peak_amplitude"), abs=0.05)
    assert row[list(expected)].to_dict() == pytest.approx(expected, rel=2e-3, nan_ok=True)


def test_a_peak_lies_above_the_threshold_unless_bass_is_asked_for():
    trace = p2xsim.read_recording(FAULTS / "recordings" / "subthreshold_peaks.csv")
    spikes = find_bursts(trace).peaks
    assert list(spikes["peak_amplitude"]) == [30, 30]
    assert spikes["interpeak_interval"][0] == pytest.approx(0.05)
    as_bass = find_bursts(trace, BurstCriteria(subthreshold_peaks=True))
    assert (len(as_bass.peaks), as_bass.medians()["peak_amplitude"]) == (4, -14.75)


def test_volts_that_are_labelled_millivolts_get_a_note_whose_advice_works(cli, faults):
    assert "looks like volts. If so, use --unit V" in cli("bursts volts_labelled_mv.csv").err
    assert not cli("bursts volts_labelled_mv.csv --unit V").out.startswith("silent")


@needs_outside
def test_the_spikes_of_a_real_sweep():
    peaks = find_bursts(p2xsim.read_recording(OUTSIDE / "2019_07_24_0055_fsi.abf", sweep=2)).peaks
    assert list(peaks["peak_amplitude"]) == pytest.approx([27, 27], abs=2)
