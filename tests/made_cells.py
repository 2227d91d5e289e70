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
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        found = p2xsim.sweep(
            model, vary={name: [value]}, parameters=dict(others), measure="bursts", jobs=1,
            until="20 s", **options,
        )  # fmt: skip
    row = found.table.iloc[0].copy()
    row["lingers"] = any("unstable plateau" in str(each.message) for each in notes)
    return row


def agree(first, second, share=0.02):
    """In the state and the count, and within a share in every median."""
    medians = [row["duration":"interpeak_interval"].to_numpy(float) for row in (first, second)]
    sizes = np.where(
        first["duration":"interpeak_interval"].index == "peak_amplitude", 60, medians[1]
    )
    is_near = np.abs(medians[0] - medians[1]) <= share * np.abs(sizes)
    is_near |= np.isnan(medians).all(axis=0)
    return (
        first["state"] == second["state"] and first["bursts"] == second["bursts"] and is_near.all()
    )


def verdict(seed, **options):
    """Against tight CVODE: "right", "within 10 %" or "wrong".

    One that differs is "noted" if it warned of a plateau, and "unsure" if CVODE is so itself.
    """
    model, values = cell(seed)
    ours, tight = bursts(model, values, **options), bursts(model, values, solver="cvode", rtol=1e-9)
    if agree(ours, tight):
        return "right" + ", noted" * ours["lingers"]
    if ours["lingers"]:
        return "noted"
    others = (bursts(model, values, solver="cvode", rtol=rtol) for rtol in (1e-11, 1e-7))
    if not all(agree(each, tight) for each in others):
        return "unsure"
    return "within 10 %" if agree(ours, tight, 0.1) else "wrong"
