"""Made experiments on a two-state channel, from its closed form, and how their fits fare."""

import warnings

import numpy as np
from scipy import signal

import p2xsim
from support import FAULTS

TRUTH = {"kon": 0.1, "koff": 0.8, "G": 100.0}
DOSES, TIME = (3, 10, 30), np.linspace(0, 10, 501)
PULSE = p2xsim.pulse(1, start="2 s", duration="3 s")
PREDICTED_DOSE, PREDICTED_TIMES = 1, [2.5, 4.9, 6]


def current(dose, kon, koff, G, time=TIME):
    rate, time = kon * dose + koff, np.asarray(time)
    opened = kon * dose / rate * -np.expm1(-rate * np.clip(time - 2, 0, 3))
    return -G * opened * np.exp(-koff * np.maximum(time - 5, 0))


def white(random, clean):
    return random.normal(0, 2, len(clean))


def filtered(random, clean):
    """A four-pole Bessel filter at a tenth of the sampling rate."""
    poles = signal.bessel(4, 0.2, norm="mag")
    return signal.lfilter(*poles, random.normal(0, 4, len(clean) + 100))[100:]


def slow(random, clean):
    """Under white noise, half as much that relaxes in 0.1 to 2 s."""
    kept = np.exp(-0.02 / np.exp(random.uniform(np.log(0.1), np.log(2))))
    kicks = random.normal(0, (1 - kept**2) ** 0.5, len(clean) + 1000)
    return white(random, clean) + signal.lfilter([1], [1, -kept], kicks)[1000:]


def flicker(random, clean):
    """1/f, cut from a trace eight times as long."""
    count = 8 * len(clean)
    spectrum = np.fft.rfft(random.normal(0, 1, count))[1:] / np.arange(1, count // 2 + 1) ** 0.5
    whole = np.fft.irfft(np.append(0, spectrum), count)
    return 2 * whole[: len(clean)] / whole.std()


def growing(random, clean):
    """Noise that grows with the current, as that of channels or photons does."""
    return random.normal(0, 1, len(clean)) * np.sqrt(0.25 + 0.3 * np.abs(clean))


def sweeps(random, noise, values=TRUTH, doses=DOSES):
    cleans = (current(dose, **values) for dose in doses)
    return [p2xsim.Recording(TIME, each + noise(random, each)) for each in cleans]


def one_cell(noise, offset=True):
    def make(random):
        data = sweeps(random, noise)
        return [p2xsim.Experiment(data, "I", PULSE, doses=DOSES, offset=offset)], {}

    return make


def uneven(random):
    """Samples crowd at the onset, and the noise relaxes in half a second."""
    time = np.r_[np.arange(0, 2, 0.08), np.linspace(2, 2.596, 150), np.arange(2.6, 10, 0.08)]
    root = np.linalg.cholesky(4 * np.exp(-np.abs(time - time[:, None]) / 0.5) + np.eye(len(time)))
    noises = random.normal(size=(3, len(time))) @ root.T
    data = [
        p2xsim.Recording(time, current(d, **TRUTH, time=time) + n)
        for d, n in zip(DOSES, noises, strict=True)
    ]
    return [p2xsim.Experiment(data, "I", PULSE, doses=DOSES)], {}


def drifting(random):
    """The holding current settles, while the response's tail is still there."""

    def noise(random, clean):
        return white(random, clean) + random.normal(0, 15) * np.exp(-TIME / random.uniform(5, 30))

    data = sweeps(random, noise)
    return [p2xsim.Experiment(data, "I", PULSE, doses=DOSES, offset=True, detrend=True)], {}


def mixed(**options):
    """A quiet experiment at a low dose, and a short, noisy one at a high dose."""

    def make(random):
        quiet = current(3, **TRUTH) + random.normal(0, 0.5, len(TIME))
        noisy = current(30, **TRUTH, time=TIME[::10]) + random.normal(0, 8, len(TIME[::10]))
        recordings = {3: p2xsim.Recording(TIME, quiet), 30: p2xsim.Recording(TIME[::10], noisy)}
        made = [p2xsim.Experiment(each, "I", PULSE, doses=[d]) for d, each in recordings.items()]
        return made, options

    return make


def cells(count, size, rates, noise=white, one_dose=False, **options):
    """The cells' G and rates are log-normal, with these standard deviations."""

    def make(random):
        made = []
        for number in range(count):
            factors = np.exp(random.normal(0, [rates, rates, size]))
            values = dict(zip(TRUTH, factors * list(TRUTH.values()), strict=True))
            doses = DOSES[number % 3 :][:1] if one_dose else DOSES
            data = sweeps(random, noise, values, doses)
            made.append(p2xsim.Experiment(data, "I", PULSE, doses=doses, cell=f"c{number}"))
        return made, options

    return make


KINDS = {
    "white": one_cell(white),
    "filtered": one_cell(filtered),
    "growing": one_cell(growing),
    "slow": one_cell(slow),
    "slow, no offsets": one_cell(slow, offset=False),
    "1/f": one_cell(flicker),
    "1/f, no offsets": one_cell(flicker, offset=False),
    "slow, uneven times": uneven,
    "drift": drifting,
    "mixed signals": mixed(),
    "mixed, weighed": mixed(weigh_by_noise=True),
    "6 alike cells": cells(6, 0, 0),
    "6 cells, size": cells(6, 0.3, 0, per_cell=["G"]),
    "6 cells, rates": cells(6, 0, 0.1),
    "6 cells, both": cells(6, 0.3, 0.1, per_cell=["G"]),
    "6 cells, both, pooled": cells(6, 0.3, 0.1),
    "6 cells, both, slow": cells(6, 0.3, 0.1, slow, per_cell=["G"]),
    "6 cells, size, pooled": cells(6, 0.3, 0),
    "12 cells, a dose each": cells(12, 0.1, 0.1, one_dose=True),
    "3 cells, both": cells(3, 0.3, 0.1, per_cell=["G"]),
}


def trial(kind, seed, model, **options):
    """Rows of estimate, lower end, upper end and truth: each parameter, then a predicted current
    at each time. With them, the fit."""
    experiments, settings = KINDS[kind](np.random.default_rng(seed))
    protocol = p2xsim.pulse(PREDICTED_DOSE, start="2 s", duration="3 s")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        problem = p2xsim.Problem(model, experiments, list(TRUTH), **settings)
        found = p2xsim.fit(problem, starts=1, **options)
        band = p2xsim.simulate_band(model, found, protocol, times=PREDICTED_TIMES, record=["I"])
    rows = [[found.parameters[name], *found.intervals[name], TRUTH[name]] for name in TRUTH]
    true = current(PREDICTED_DOSE, **TRUTH, time=PREDICTED_TIMES)
    return np.vstack((rows, np.c_[band["I"], band["I_lower"], band["I_upper"], true])), found


def tally(trials):
    """For each row: how often it held the truth, and its median width over what was needed."""
    estimate, lower, upper, truth = np.moveaxis(np.array(trials), -1, 0)
    needed = 2 * 1.96 * np.sqrt(np.mean((estimate - truth) ** 2, axis=0))
    held = (lower <= truth) & (truth <= upper)
    return held.mean(axis=0), np.median(upper - lower, axis=0) / needed


def channel():
    return p2xsim.load(FAULTS / "fits" / "channel.ant")
