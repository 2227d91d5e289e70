"""Rest and the two solvers in turn, against slow and sure methods.

    python benchmarks/self_checks.py [CASES] [rest] [solvers] [cvode]

tests/made_networks.py and tests/made_cells.py make the cases. The seeds are none of the
generators' tests'. "cvode" judges CVODE alone, at the same tolerance as the two solvers.
"""

import sys
import tempfile
from collections import defaultdict
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import made_cells
import made_networks
from p2xsim.base.workers import WorkerPool

FIRST_SEED = 100_000

if __name__ == "__main__":
    seeds = range(FIRST_SEED, FIRST_SEED + (int(sys.argv[1]) if sys.argv[1:] else 1000))
    with WorkerPool(2) as pool, tempfile.TemporaryDirectory() as folder:
        judges = {
            "rest": partial(made_networks.verdict, folder=Path(folder)),
            "solvers": made_cells.verdict,
            "cvode": partial(made_cells.verdict, solver="cvode"),
        }
        for name in sys.argv[2:] or judges:
            found = defaultdict(list)
            for seed, verdict in zip(seeds, pool.map(judges[name], seeds), strict=True):
                found[verdict].append(seed)
            for verdict, own in sorted(found.items()):
                shown = own[:20] if verdict in ("wrong", "refused") else ""
                print(f"{name:8} {verdict:16} {len(own):5} {shown}", flush=True)
