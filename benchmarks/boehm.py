"""CPU time to the optimum of Boehm et al. 2014: python benchmarks/boehm.py PROBLEM.yaml [ROUNDS]

It needs `pip install pypesto pints`, and the problem from the PEtab benchmark collection.
In each round every tool starts from the same random point, and may start afresh as it likes. Its
clock stops when it first comes within 0.05 of the best known log-likelihood. Imports and the
reading of the problem are not timed. The others simulate at their own default tolerances.

COPASI has no noise parameters, so it gets the easier problem in which they are known.
"""

import contextlib
import json
import logging
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np
import pandas as pd

BEST, NEAR, LIMIT_S = 138.222, 0.05, 120
SCATTERS = {"within 10 times": 1, "anywhere in the bounds": None}


class Reached(BaseException):
    """Not an Exception, which the tools would swallow."""


class Clock:
    def start(self):
        self.began = time.process_time()

    @property
    def seconds(self):
        return time.process_time() - self.began

    def offer(self, negative_log_likelihood):
        if negative_log_likelihood < BEST + NEAR or self.seconds > LIMIT_S:
            raise Reached
        return negative_log_likelihood


def table(path, prefix):
    return pd.read_csv(next(path.parent.glob(f"{prefix}*.tsv")), sep="\t", index_col=0)


def starts(path, seed, decades):
    """Without end, in log10."""
    free, random = table(path, "parameters").query("estimate == 1"), np.random.default_rng(seed)
    while True:
        centre = np.log10(free["nominalValue"])
        reach = (
            (np.maximum(centre - decades, -5), np.minimum(centre + decades, 5))
            if decades
            else (-5, 5)
        )
        yield pd.Series(random.uniform(*reach, len(free)), free.index)


def with_p2xsim(path, points, clock, seed):
    import p2xsim
    from p2xsim.fitting.objective import Objective

    problem, score = p2xsim.load_problem(path, parameters=dict(10 ** next(points))), Objective.score

    def watched(self, *arguments):
        if found := score(self, *arguments):
            clock.offer(found.deviance / 2 + 24 * np.log(2 * np.pi))
        return found

    Objective.score = watched
    p2xsim.fit  # noqa: B018  (imports it)
    clock.start()
    for attempt in range(1000):
        p2xsim.fit(problem, seed=1000 * seed + attempt)


def with_pypesto(path, points, clock, seed):
    import pypesto.optimize
    import pypesto.petab

    importer = pypesto.petab.PetabImporter.from_yaml(str(path), simulator_type="roadrunner")
    problem = importer.create_problem()
    watched = pypesto.Objective(lambda x: clock.offer(problem.objective(x)))
    ends = problem.lb, problem.ub
    optimizer = pypesto.optimize.ScipyOptimizer(options={"eps": 1e-5})
    clock.start()
    for point in points:
        own = pypesto.Problem(watched, *ends, x_guesses=[point.to_numpy()])
        pypesto.optimize.minimize(own, optimizer, n_starts=1, progress_bar=False)


def with_pints(path, points, clock, seed):
    import pints
    import roadrunner

    roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)
    runner = roadrunner.RoadRunner(str(next(path.parent.glob("model*.xml"))))
    runner.timeCourseSelections = ["[STAT5A]", "[STAT5B]", "[pApA]", "[pApB]", "[pBpB]"]
    data = table(path, "measurement").pivot(columns="time", values="measurement")
    times, values, first = list(data.columns), data.to_numpy(), next(points)

    class Error(pints.ErrorMeasure):
        def n_parameters(self):
            return 9

        def __call__(self, x):
            runner.resetAll()
            for name, value in zip(first.index[:6], 10 ** x[:6], strict=True):
                runner.model[name] = value
            try:
                a, b, aa, ab, bb = np.asarray(runner.simulate(times=times)).T
            except RuntimeError:
                return np.inf
            a, aa, b, bb = 0.107 * a, 0.214 * aa, 0.893 * b, 1.786 * bb
            shares = [(ab + aa) / (ab + a + aa), (ab + bb) / (ab + b + bb)]
            shares += [(ab + a + aa) / (2 * ab + a + aa + b + bb)]
            sizes = 10 ** x[6:, None]
            terms = ((100 * np.array(shares) - values) / sizes) ** 2 + np.log(2 * np.pi * sizes**2)
            return clock.offer(np.nan_to_num(terms.sum() / 2, nan=np.inf))

    np.random.seed(seed)
    bounds, point = pints.RectangularBoundaries([-5] * 9, [5] * 9), first
    clock.start()
    while True:
        search = pints.OptimisationController(Error(), point, 1.0, bounds, method=pints.CMAES)
        search.set_log_to_screen(False)
        search.set_function_tolerance(50, 1e-3)
        search.run()
        point = next(points)


def with_copasi(path, points, clock, seed):
    import basico

    basico.load_model(str(next(path.parent.glob("model*.xml"))))
    nominal = table(path, "parameters")["nominalValue"]
    data = table(path, "measurement").pivot(columns="time", values="measurement").T
    sizes = {name: nominal[f"sd_{name}"] for name in data}
    for name, formula in table(path, "observables")["observableFormula"].items():
        for species in ("STAT5A", "STAT5B", "pApA", "pApB", "pBpB"):
            formula = formula.replace(species, f"[{species}]")
        formula = f"({formula.replace('specC17', '0.107')}) / {sizes[name]}"
        basico.add_parameter(name, type="assignment", expression=formula)
    scaled = (data / pd.Series(sizes)).rename(columns=lambda name: f"Values[{name}]")
    with tempfile.TemporaryDirectory() as folder:
        basico.add_experiment("boehm", scaled.rename_axis("Time").reset_index(), data_dir=folder)
        experiment = basico.get_experiment(0)
        for column in (1, 2, 3):
            experiment.getObjectMap().setScale(column, 1.0)
        constant = 16 * sum(np.log(2 * np.pi * size**2) for size in sizes.values()) / 2
        clock.start()
        for point in points:
            basico.set_fit_parameters(
                [
                    {"name": f"Values[{name}]", "lower": 1e-5, "upper": 1e5, "start": 10**value}
                    for name, value in point[:6].items()
                ]
            )
            basico.run_parameter_estimation(method=basico.PE.LEVENBERG_MARQUARDT)
            clock.offer(basico.get_fit_statistic()["obj"] / 2 + constant)


def one_round(tool, path, seed, decades):
    warnings.simplefilter("ignore")
    logging.disable(logging.CRITICAL)
    clock = Clock()
    with contextlib.suppress(Reached):
        globals()[f"with_{tool}"](path, starts(path, seed, decades), clock, seed)
    return clock.seconds


if __name__ == "__main__":
    if sys.argv[1] == "--one":
        tool, path, seed, decades = json.loads(sys.argv[2])
        print(one_round(tool, Path(path), seed, decades))
        sys.exit()
    tools = sys.argv[3:] or ("p2xsim", "pints", "pypesto", "copasi")
    for label, decades in SCATTERS.items():
        seconds = {tool: [] for tool in tools}
        for seed in range(int(sys.argv[2]) if sys.argv[2:] else 9):
            for tool in tools:
                request = json.dumps([tool, sys.argv[1], seed, decades])
                command = [sys.executable, __file__, "--one", request]
                done = subprocess.run(command, capture_output=True, text=True, timeout=10 * LIMIT_S)
                if done.returncode:
                    raise SystemExit(done.stderr)
                seconds[tool].append(float(done.stdout.splitlines()[-1]))
        for tool, found in seconds.items():
            ratio = np.median(found) / np.median(seconds[tools[0]])
            print(
                f"{label:23}{tool:8} median {np.median(found):6.2f} s, {ratio:5.1f}x; slowest "
                f"{max(found):6.1f} s; {sum(each > LIMIT_S for each in found)} gave up",
                flush=True,
            )
