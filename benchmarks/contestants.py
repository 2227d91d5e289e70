"""One tool on one case, in a process of its own: contestants.py TOOL CASE.

The tool first gets the loosest tolerance, by powers of ten, that meets the case's reference trace.
The timed part then loads the model, simulates and analyses; imports are not timed.
"""

import json
import sys
import time
from dataclasses import dataclass, field
from importlib import resources

import numpy as np
from scipy.integrate import odeint

import equations
import p2xsim
from p2xsim.measures.spikes import excursions


@dataclass
class Case:
    model: str
    output: str
    doses: list
    until: float
    step: float
    reference: tuple  # its file, its dose, and when ATP is on
    parameters: dict = field(default_factory=dict)


CASES = {
    "neuron": Case(
        "neuron_tb_p2x7", "V_m", [1], 840, 1e-4,
        ("neuron_tb_p2x7_1uM_gNaP2.4_EL-60", 1, 0, 3), {"g_NaP": 2.4},
    ),
    "rodent": Case(
        "microglia_rodent", "Ca_i", [3000], 10800, 1,
        ("microglia_rodent_3000uM_0s_to_10800s", 3000, 0, 10800),
    ),
    "human": Case(
        "microglia_human", "Ca_i", np.geomspace(10, 3000, 1000).tolist(), 15, 0.01,
        ("microglia_human_1000uM_2s_to_17s", 1000, 2, 17),
    ),
}  # fmt: skip


def with_odeint(name, case, rtol):
    slope, start = getattr(equations, name), getattr(equations, f"{name.upper()}_START")
    options = {"rtol": rtol, "atol": rtol / 1000, "mxstep": 10**6}
    return lambda dose, times: odeint(slope, start, times, (dose,), **options)[:, 0]


def with_odeint_default(name, case, rtol):
    """As the authors ran it: at SciPy's own tolerances, which are tighter than is needed."""
    slope, start = getattr(equations, name), getattr(equations, f"{name.upper()}_START")
    return lambda dose, times: odeint(slope, start, times, (dose,), mxstep=10**6)[:, 0]


def with_tellurium(name, case, rtol, every_state=True):
    import tellurium

    model = p2xsim.load(case.model)
    runner = tellurium.loadSBMLModel(model.sbml)
    runner.integrator.relative_tolerance = rtol
    states = [s.selection for s in model.symbols.values() if s.kind == "state" and every_state]
    columns = list(dict.fromkeys([model.output(case.output).selection, "time", *states]))

    def run(dose, times):
        runner.reset()
        for key, value in (case.parameters | {"ATP": dose}).items():
            runner[key] = value
        return np.array(runner.simulate(0, times[-1], len(times), columns)[:, 0])

    return run


def with_tellurium_one_column(name, case, rtol):
    return with_tellurium(name, case, rtol, every_state=False)


def with_copasi(name, case, rtol):
    import basico

    basico.load_model_from_string(p2xsim.load(case.model).sbml)
    column = f"Values[{case.output}]" if case.output == "V_m" else f"[{case.output}]"

    def run(dose, times):
        for key, value in (case.parameters | {"ATP": dose}).items():
            basico.set_parameters(key, exact=True, initial_value=value)
        options = {"duration": times[-1], "intervals": len(times) - 1, "r_tol": rtol}
        table = basico.run_time_course_with_output(["Time", column], automatic=False, **options)
        return table[column].to_numpy()

    return run


def with_p2xsim(name, case, rtol):
    model = p2xsim.load(case.model)
    options = {"parameters": case.parameters, "record": [case.output], "rtol": rtol}
    return lambda dose, times: model.simulate(
        p2xsim.constant(f"{dose} uM"), times=times, **options
    )[case.output]


def calibrate(make, name, case):
    file, dose, start, end = case.reference
    path = resources.files("p2xsim") / "validation" / "cases" / "traces" / f"{file}.csv"
    reference = p2xsim.read_recording(path, column=case.output)
    during = (reference.time >= start) & (reference.time <= end)
    times, expected = reference.time[during] - start, reference.values[during]
    for rtol in (1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9):
        found = make(name, case, rtol)(dose, times)
        if name == "neuron":
            ours, theirs = (excursions(times, each, -27)[0] for each in (found, expected))
            if len(ours) == len(theirs) and np.abs(ours - theirs).max() <= 2e-4:
                return rtol
        elif np.abs(found - expected).max() <= 1e-3 * np.ptp(expected):
            return rtol
    raise SystemExit(f"{make.__name__} never meets the reference of {name}")


def timed_work(make, name, case, rtol):
    """The case's answer: a burst duration, or the last dose's peak of calcium."""
    if make is with_p2xsim:
        # A comment makes it a model that has not been compiled yet, as it is for the others.
        model = p2xsim.load(case.model)
        fresh = p2xsim.Model(model.name, f"{model.sbml}<!-- {time.time_ns()} -->")
        measure = "duration:V_m" if name == "neuron" else "peak:Ca_i"
        vary = {"ATP": [f"{dose} uM" for dose in case.doses]}
        options = {"parameters": case.parameters, "until": f"{case.until} s", "rtol": rtol}
        return (
            p2xsim.sweep(fresh, vary=vary, measure=measure, jobs=1, **options)
            .table[measure]
            .iloc[-1]
        )
    run, times = (
        make(name, case, rtol),
        np.linspace(0, case.until, round(case.until / case.step) + 1),
    )
    if name == "neuron":
        return p2xsim.find_bursts(p2xsim.Recording(times, run(1, times), "mV")).medians()[
            "duration"
        ]
    return [run(dose, times).max() for dose in case.doses][-1]


if __name__ == "__main__":
    import pandas  # noqa: F401  (a sweep's table needs it, and imports are not timed)

    tool, name = sys.argv[1:]
    make, case = globals()[f"with_{tool}"], CASES[name]
    rtol = 1.49e-8 if make is with_odeint_default else calibrate(make, name, case)
    began = time.process_time()
    answer = timed_work(make, name, case, rtol)
    print(json.dumps({"rtol": rtol, "seconds": time.process_time() - began, "answer": answer}))
