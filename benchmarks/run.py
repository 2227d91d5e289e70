"""Measure speed and memory, as ratios within one run: python benchmarks/run.py [PART...]"""

import json
import statistics
import subprocess
import sys
import time
import timeit
from pathlib import Path

import roadrunner

import p2xsim

TOOLS = ("p2xsim", "odeint", "odeint_default", "tellurium", "tellurium_one_column", "copasi")
PULSE = p2xsim.pulse("1 mM", start="2 s", duration="15 s")


def output_of(*arguments):
    done = subprocess.run(
        [sys.executable, *arguments], capture_output=True, text=True, timeout=1800
    )
    if done.returncode:
        raise SystemExit(done.stderr)
    return done.stdout.splitlines()[-1]


def wall_time(action):
    began = time.perf_counter()
    action()
    return time.perf_counter() - began


def tools(rounds=3):
    """Against other tools on one core. They take turns, and the best round of each counts."""
    script = str(Path(__file__).with_name("contestants.py"))
    for case in ("neuron", "rodent", "human"):
        runs = {tool: [] for tool in TOOLS}
        for _ in range(rounds):
            for tool in TOOLS:
                runs[tool].append(json.loads(output_of(script, tool, case)))
        best = {tool: min(found, key=lambda run: run["seconds"]) for tool, found in runs.items()}
        for tool, run in best.items():
            ratio = run["seconds"] / best["p2xsim"]["seconds"]
            figures = f"{run['seconds']:7.2f} s  {ratio:5.1f}x  answer {run['answer']:.5g}"
            print(f"{case:7}{tool:21} rtol {run['rtol']:.0e} {figures}", flush=True)


def overhead():
    """Whole commands, and a repeated simulate over bare RoadRunner at the same tolerance."""
    run = "run microglia_human --atp 1mM --from 2s --for 15s --until 30s"
    for line, repeats in (("--help", 11), (run, 11), ("validate", 1)):
        command = ("-m", "p2xsim", *line.split())
        times = [wall_time(lambda c=command: output_of(*c)) for _ in range(repeats)]
        print(f"p2xsim {line}: median {statistics.median(times):.2f} s")
    model = p2xsim.load("microglia_human")
    runner = roadrunner.RoadRunner(model.sbml)
    runner.integrator.relative_tolerance = model.simulate(until="1 s").solver["rtol"]
    runner.timeCourseSelections = ["time", *(model.output(n).selection for n in model.outputs)]

    def bare():
        runner.resetAll()
        for start, end, level in ((0, 2, 0), (2, 17, 1000), (17, 30, 0)):
            runner["ATP"] = level
            runner.simulate(start, end, 100 * (end - start) + 1)

    def ours():
        model.simulate(PULSE, until="30 s", step="10 ms")

    pairs = [[timeit.timeit(each, number=10) / 10 for each in (ours, bare)] for _ in range(60)]
    ratio = statistics.median(a / b for a, b in pairs)
    print(f"simulate: {1000 * statistics.median(a for a, _ in pairs):.1f} ms, {ratio:.2f} of bare")


def workers():
    """Two workers against one, their start included."""
    model = p2xsim.load("neuron_tb_p2x7")
    options = {"vary": {"g_NaP": "2.2:2.6:8"}, "measure": "bursts", "until": "840 s"}
    one, two = (
        wall_time(lambda j=jobs: p2xsim.sweep(model, p2xsim.constant("1 uM"), jobs=j, **options))
        for jobs in (1, 2)
    )
    print(f"8 neuron runs: one worker {one:.1f} s, two {two:.1f} s, {one / two:.2f}x")


def memory():
    """A worker's peak memory and time, for a run and for one ten times as long."""
    code = """
import resource, sys, time, p2xsim
from p2xsim.base.workers import WorkerPool
def usage():
    peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM"))
    return int(peak.split()[1]) / 1024, time.process_time()
with WorkerPool(1) as pool:
    p2xsim.sweep(p2xsim.load("neuron_tb_p2x7"), vary={"ATP": ["1 uM"]}, measure="bursts",
                 parameters={"g_NaP": 2.4}, until=sys.argv[1], executor=pool)
    print("%.0f MB, %.1f s" % pool.submit(usage).result())
"""
    for until in ("840 s", "8400 s"):
        print(f"a worker, {until}: {output_of('-c', code, until)}")


def sobol():
    """Fig 16 of Poshtkohi et al. 2021, with 1,024 samples."""
    model, protocol = (
        p2xsim.load("microglia_human"),
        p2xsim.pulse("1 mM", start="2 s", duration="26 s"),
    )
    options = {"observe": "peak_duration:Ca_i", "until": "55 s", "method": "sobol", "samples": 1024}
    seconds = wall_time(lambda: p2xsim.sensitivity(model, protocol, **options))
    print(f"Sobol, 20,480 runs on all cores: {seconds:.0f} s")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (overhead, tools, workers, memory, sobol)}
    for name in sys.argv[1:] or parts:
        parts[name]()
