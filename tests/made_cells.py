"""Shipped neurons with every conductance and time constant varied, by the two solvers in turn."""

import warnings

import numpy as np

import p2xsim

MODELS = ("neuron_brs", "neuron_tb", "neuron_tb_p2x7", "neuron_brs_p2x7", "neuron_pair")


def cell(seed):
    random, model = np.random.default_rng(seed), p2xsim.load(MODELS[seed % len(MODELS)])
    start = p2xsim.initial_state(model)
    spread = {"nS": 1.5, "s": 4}
    values = {
        name: start[name].value * spread[each.unit] ** random.uniform(-1, 1)
        for name, each in model.parameters.items()
        if each.unit in spread
    }
    values["E_L"] = random.uniform(-64, -54)
    if "ATP" in model.symbols:
        values["ATP"] = 10 ** random.uniform(-1, 2)
    return model, values


def bursts(model, values, **options):
    (name, value), *others = values.items()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        found = p2xsim.sweep(
            model, vary={name: [value]}, parameters=dict(others), measure="bursts", jobs=1,
            until="20 s", **options,
        )  # fmt: skip
    return found.table.iloc[0]


def agree(first, second):
    """In the state and the count, and within 2 % in every median."""
    medians = [row["duration":"interpeak_interval"].to_numpy(float) for row in (first, second)]
    sizes = np.where(
        first["duration":"interpeak_interval"].index == "peak_amplitude", 60, medians[1]
    )
    is_near = np.abs(medians[0] - medians[1]) <= 0.02 * np.abs(sizes)
    is_near |= np.isnan(medians).all(axis=0)
    return (
        first["state"] == second["state"] and first["bursts"] == second["bursts"] and is_near.all()
    )


def verdict(seed):
    """ "right", "wrong", or "unsure" where CVODE disagrees with itself."""
    model, values = cell(seed)
    ours, tight = bursts(model, values), bursts(model, values, solver="cvode", rtol=1e-9)
    if agree(ours, tight):
        return "right"
    others = (bursts(model, values, solver="cvode", rtol=rtol) for rtol in (1e-11, 1e-7))
    return "wrong" if all(agree(each, tight) for each in others) else "unsure"
