"""How often 95 % intervals and bands hold the truth.

    python benchmarks/intervals.py [FITS] [KIND...]

tests/made_fits.py makes the experiments. A width is the median one, over 1.96 times the
estimates' true scatter either way. Its seeds are none of the tests'.
"""

import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import made_fits
from p2xsim.base.workers import WorkerPool

FIRST_SEED = 100_000


def report(pool, kind, fits, **options):
    model = made_fits.channel()

    def one(seed):
        rows, found = made_fits.trial(kind, seed, model, **options)
        return rows, bool(found.misfit)

    trials, doubted = zip(*pool.map(one, range(FIRST_SEED, FIRST_SEED + fits)), strict=True)
    held, widths = made_fits.tally(trials)
    parts = [
        f"{what} hold {held[rows].min():.1%} to {held[rows].max():.1%}, "
        f"width {widths[rows].min():.2f} to {widths[rows].max():.2f}"
        for what, rows in (("intervals", slice(3)), ("bands", slice(3, None)))
    ]
    label = ", ".join([kind, *options])
    print(f"{label:24}{'; '.join(parts)}; said not to hold {np.mean(doubted):.1%}", flush=True)


if __name__ == "__main__":
    fits = int(sys.argv[1]) if sys.argv[1:] else 400
    with WorkerPool(2) as pool:
        for kind in sys.argv[2:] or made_fits.KINDS:
            report(pool, kind, fits)
        for kind in () if sys.argv[2:] else ("slow", "6 cells, rates"):
            report(pool, kind, fits // 2, profile=True)
