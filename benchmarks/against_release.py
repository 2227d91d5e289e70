"""Spiking runs against release 1.0.0: python benchmarks/against_release.py [cells] [study]

Whole processes take turns, and the least CPU time of each counts. An error is the largest relative
one of the seven medians, against CVODE at a relative tolerance of 1e-11.
"""

import io
import os
import resource
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

ROOT, RELEASE = Path(__file__).resolve().parents[1], "8ee04c2"
CELLS = {
    "bursting": "neuron_tb_p2x7 --atp 1uM --vary g_NaP=2.4",
    "sparse bursts": "neuron_tb --set E_L=-65 --vary g_NaP=1.8",
    "soma alone": "neuron_brs --vary E_L=-60",
    "tonic": "neuron_tb_p2x7 --atp 1uM --set E_L=-50 --vary g_NaP=3",
    "slow tonic": "neuron_brs --vary E_L=-54",
    "silent": "neuron_brs --vary E_L=-65",
    "1 mM": "neuron_tb_p2x7 --atp 1mM --vary g_NaP=2.4",
}
ODEINT = """
import numpy as np, equations, p2xsim
from scipy.integrate import odeint
times = np.linspace(0, 840, 8_400_001)
voltage = odeint(equations.neuron, equations.NEURON_START, times, (1,), mxstep=10**6)[:, 0]
p2xsim.find_bursts(p2xsim.Recording(times, voltage, "mV")).medians()
"""


def cpu_time(source, folder, *arguments):
    paths = os.pathsep.join(map(str, (source / "pipeline", ROOT / "benchmarks")))
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    settings = {"cwd": folder, "env": os.environ | {"PYTHONPATH": paths}, "capture_output": True}
    subprocess.run([sys.executable, *arguments], check=True, timeout=7200, **settings)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def errors(found, expected):
    """A value for each row. Peaks lie near 0 mV, so their error is taken over 60 mV."""
    first, second = (
        pd.read_csv(path).loc[:, "duration [s]":"interpeak_interval [s]"]
        for path in (found, expected)
    )
    sizes = second.abs().assign(**{"peak_amplitude [mV]": 60})
    return ((first - second).abs() / sizes).max(axis=1).fillna(0).to_numpy()


def cells(release, folder, rounds=3):
    for name, cell in CELLS.items():
        line = f"-m p2xsim sweep {cell} --until 840s --measure bursts --jobs 1 -o".split()
        cpu_time(ROOT, folder, *line, "tight.csv", "--solver", "cvode", "--rtol", "1e-11")
        turns = [
            (cpu_time(release, folder, *line, "old.csv"), cpu_time(ROOT, folder, *line, "new.csv"))
            for _ in range(rounds)
        ]
        old, new = np.min(turns, axis=0)
        then, now = (
            errors(folder / f"{each}.csv", folder / "tight.csv")[0] for each in ("old", "new")
        )
        print(
            f"{name:14} {old:5.2f} s, now {new:5.2f} s: {old / new:.2f}x; error {then:.0e}, "
            f"now {now:.0e}",
            flush=True,
        )
        if name == "bursting":
            print(f"{'':14} odeint takes {cpu_time(ROOT, folder, '-c', ODEINT) / new:.1f}x as long")


def study(release, folder):
    line = ["-m", "p2xsim", "study", "p2x7-bursting", "-o"]
    old, new = cpu_time(release, folder, *line, "old"), cpu_time(ROOT, folder, *line, "new")
    apart = errors(folder / "new" / "summary.csv", folder / "old" / "summary.csv")
    print(f"study {old:.0f} s, now {new:.0f} s: {old / new:.2f}x")
    print(
        f"its medians differ by {np.median(apart):.0e} in the middle run, and "
        f"{apart.max():.0e} at most"
    )
    grid = "--vary E_L=-65,-60,-55,-50 --vary g_NaP=1.8:4.2:5 --until 42s --subthreshold-peaks"
    cpu_time(release, folder, *line, "old", "--until", "42s")
    cpu_time(ROOT, folder, *line, "new", "--until", "42s")
    tight = []
    for cell in ("neuron_tb", "neuron_tb_p2x7 --atp 1uM"):
        sweep = (
            f"-m p2xsim sweep {cell} {grid} --measure bursts --solver cvode --rtol 1e-11 -o t.csv"
        )
        cpu_time(ROOT, folder, *sweep.split())
        tight.append(pd.read_csv(folder / "t.csv"))
    pd.concat(tight).to_csv(folder / "tight.csv", index=False)
    then, now = (
        errors(folder / each / "summary.csv", folder / "tight.csv") for each in ("old", "new")
    )
    print(
        f"errors over 42 s: median {np.median(then):.0e}, now {np.median(now):.0e}; worst "
        f"{then.max():.0e}, now {now.max():.0e}"
    )
    print(
        "runs whose error grew: "
        f"{[f'{a:.0e} to {b:.0e}' for a, b in zip(then, now, strict=True) if b > a]}"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        packed = subprocess.run(
            ["git", "archive", RELEASE], cwd=ROOT, check=True, capture_output=True
        )
        with tarfile.open(fileobj=io.BytesIO(packed.stdout)) as archive:
            archive.extractall(Path(scratch) / "release", filter="data")
        for part in sys.argv[1:] or ("cells", "study"):
            {"cells": cells, "study": study}[part](Path(scratch) / "release", Path(scratch))
