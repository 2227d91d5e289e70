"""Runs the jobs of jobs.json in NEURON, in a folder where their mechanisms have been compiled."""

import json
from pathlib import Path

import numpy as np
from neuron import h

h.load_file("stdrun.hoc")


def clamped(job, is_variable):
    """The recorded names at the job's times, in ms."""
    soma, kept = h.Section(), []
    receptor, clamp = getattr(h, job["mechanism"])(soma(0.5)), h.SEClamp(soma(0.5))
    clamp.rs, clamp.dur1 = 1e-6, 1e9
    for name, value in job["set"].items():
        setattr(receptor, name, value)
    for name, steps in job["play"].items():
        kept += [h.Vector(each) for each in zip(*steps, strict=True)]
        target = clamp._ref_amp1 if name == "V_hold" else getattr(receptor, f"_ref_{name}")
        kept[-1].play(target, kept[-2])
    h.CVode().active(is_variable)
    h.dt, rows = job["dt"], []
    h.finitialize(job["play"]["V_hold"][0][1])
    for time in job["times"]:
        if is_variable:
            h.CVode().solve(time)
        else:
            h.continuerun(time)
        h.fcurrent()
        rows.append([getattr(receptor, name) for name in job["record"]])
    return rows


for number, job in enumerate(json.loads(Path("jobs.json").read_text())):
    h.steps_per_ms = 1 / job["dt"]
    np.save(f"{number}.npy", [clamped(job, is_variable) for is_variable in (False, True)])
