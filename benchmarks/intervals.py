"""How often a fit's 95 % intervals hold the truth: python benchmarks/intervals.py [FITS]

Each fit is to three made sweeps of patch_p2x4, with holding currents and 3 pA of noise: white, or
filtered by a running mean of five samples.
"""

import sys
import warnings

import numpy as np

import p2xsim
from p2xsim.workers import WorkerPool

TRUTH, DOSES = {"G": 0.15, "p2x4.k4": 0.1, "p2x4.H6": 0.25}, ("3 uM", "10 uM", "100 uM")


def holds(seed, width, profile):
    warnings.simplefilter("ignore")
    patch, random, sweeps = p2xsim.load("patch_p2x4"), np.random.default_rng(seed), []
    for dose in DOSES:
        protocol = p2xsim.pulse(dose, start="2 s", duration="8 s")
        clean = patch.simulate(protocol, until="15 s", step="50 ms", parameters=TRUTH)
        noise = np.convolve(random.normal(0, 3, 300 + width), np.ones(width) / width**0.5, "valid")
        sweeps.append(p2xsim.Recording(clean.time, clean["I"] + noise - 25, "pA"))
    experiment = p2xsim.Experiment(sweeps, "I", protocol, doses=DOSES, offset=True)
    found = p2xsim.fit(p2xsim.Problem(patch, experiment, list(TRUTH)), starts=1, profile=profile)
    return [
        *(low <= TRUTH[name] <= high for name, (low, high) in found.intervals.items()),
        bool(found.misfit),
    ]


if __name__ == "__main__":
    fits = int(sys.argv[1]) if sys.argv[1:] else 200
    with WorkerPool(2) as pool:
        for label, *settings in (
            ("white", 1, False),
            ("filtered", 5, False),
            ("white, profile", 1, True),
        ):
            shares = np.mean(
                list(pool.map(lambda seed, s=settings: holds(seed, *s), range(fits))), axis=0
            )
            held = ", ".join(
                f"{name} {share:.1%}" for name, share in zip(TRUTH, shares, strict=False)
            )
            print(f"{label:15} {held}; called a misfit {shares[-1]:.1%}", flush=True)
