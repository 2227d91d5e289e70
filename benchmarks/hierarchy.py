"""Building a ring of neurons and synapses: python benchmarks/hierarchy.py [NEURONS...]"""

import subprocess
import sys
import tempfile
from pathlib import Path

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


def cost(count):
    """Peak memory in MB, and CPU time."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "ring.ant").write_text(ring(count))
        printed = subprocess.check_output([sys.executable, "-c", BUILD], cwd=folder)
    return tuple(map(float, printed.split()))


if __name__ == "__main__":
    costs = {count: cost(count) for count in map(int, sys.argv[1:] or (30, 100))}
    first_mb, first_s = next(iter(costs.values()))
    for count, (mb, s) in costs.items():
        print(f"{count}: {mb:.0f} MB, {mb / first_mb:.1f}x; {s:.1f} s, {s / first_s:.1f}x")
