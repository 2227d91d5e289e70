"""Building a ring of neurons, against release 1.1.0: python benchmarks/hierarchy.py [NEURONS...]"""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

ROOT, RELEASE = Path(__file__).resolve().parents[1], "05064f8"
BUILD = """
import resource, p2xsim
from p2xsim.compiling import native
p2xsim.load("ring.ant")
own, worker = resource.getrusage(0), native.call(resource.getrusage, 0)
print((own.ru_maxrss + worker.ru_maxrss) / 1024, own.ru_utime + worker.ru_utime)
"""


def ring(count):
    lines = ['import "neuron_brs"', 'import "synapse"', "model ring()", "g = 1 nS"]
    for i in range(count):
        lines += [f"c{i}: neuron_brs(V{i})", f"s{i}: synapse(V{(i + 1) % count}, V{i}, g, I{i})"]
        lines += [f"c{i}.I_app is J{i}", f"J{i} := -I{i}"]
    return "\n".join([*lines, "end"])


def cost(source, folder):
    settings = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(source / "pipeline")}}
    return map(float, subprocess.check_output([sys.executable, "-c", BUILD], **settings).split())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        folder, packed = (
            Path(scratch),
            subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT),
        )
        with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
            archive.extractall(folder / "release", filter="data")
        for count in map(int, sys.argv[1:] or (30, 100)):
            (folder / "ring.ant").write_text(ring(count))
            (old_mb, old_s), (mb, s) = cost(folder / "release", folder), cost(ROOT, folder)
            print(
                f"{count}: {mb:.0f} MB, {mb / old_mb:.2f}x; {s:.1f} s, {s / old_s:.2f}x", flush=True
            )
