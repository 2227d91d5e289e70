"""Fitting problems as TOML files."""

from pathlib import Path
from typing import Any

import numpy as np

from p2xsim.documents import Table, check_keys, dotted, entries, find_file, located, read_toml
from p2xsim.errors import InputError
from p2xsim.files import PathLike, find_data
from p2xsim.fitting.experiment import Experiment
from p2xsim.fitting.problem import Problem
from p2xsim.model import Model, load_near
from p2xsim.protocol import Protocol
from p2xsim.protocol_file import protocol_in
from p2xsim.recordings.reader import READER_KEYS, SeveralTraces, read_recording, read_traces

VERSION = 2

EXPERIMENT_KEYS: dict[str, type] = {
    **READER_KEYS,
    **dict.fromkeys(("weight", "weight_column", "normalise", "until"), object),
    **dict.fromkeys(("doses", "dye_kd", "window", "capacitance"), object),
    **dict.fromkeys(("scale", "from_baseline", "offset", "relative"), bool),
    "resample": int,
    "vary": str,
    "parameters": dict,
    "corrections": list,
}
_KEYS: dict[str, type] = {
    **dict.fromkeys(("model", "preset"), str),
    **dict.fromkeys(("parameters", "bounds", "priors"), dict),
    "perfusion": bool,
    "rtol": float,
}


def load_problem(
    path: PathLike, model: Model | None = None, *, curves: PathLike | None = None
) -> Problem:
    """Read a problem from a TOML file, or a shipped one by its name.

    A model that is passed takes the place of the file's. Data that are not beside the file are
    sought by name anywhere under the folder `curves`.
    """
    path = find_file(path, "problems")
    document, folder = read_toml(path, VERSION), Path(path).parent
    with located(path):
        check_keys(document, {"free": list, "experiment": object}, _KEYS)
        if model is None and "model" not in document:
            raise InputError('missing key model, such as: model = "patch_hp2x7"')
        experiments = []
        for position, entry in enumerate(entries(document, "experiment"), start=1):
            with located(f"[[experiment]] number {position}"):
                known = EXPERIMENT_KEYS | {"protocol": object}
                options = dict(check_keys(entry, {"data": str, "observe": str}, known))
                protocol = protocol_in(options.pop("protocol", {}), folder)
                name, observe = options.pop("data"), options.pop("observe")
                if not (data := find_data(name, folder, curves)):
                    raise InputError(
                        f"cannot read {name}: it is not beside this file, or under --curves"
                    )
                experiments.append(read_experiment(data, observe, protocol, options))
        return Problem(
            model or load_near(document["model"], folder),
            experiments,
            document["free"],
            bounds=dotted(document.get("bounds", {})),
            parameters=dotted(document.get("parameters", {})),
            priors=dotted(document.get("priors", {})),
            **{key: document[key] for key in ("preset", "perfusion", "rtol") if key in document},
        )


def read_experiment(path: PathLike, observe: str, protocol: Protocol, options: Table) -> Experiment:
    """An experiment from a file of data, and options with the keys of `EXPERIMENT_KEYS`."""
    reading = {key: value for key, value in options.items() if key in READER_KEYS}
    rest: dict[str, Any] = {key: value for key, value in options.items() if key not in reading}
    if "doses" in rest:
        sweeps = read_traces(path, **reading)
    else:
        try:
            sweeps = [read_recording(path, prefer=observe, **reading)]
        except SeveralTraces as error:
            raise InputError(
                f"{error}. To fit them together, give each its dose with --doses"
            ) from None
    if (column := rest.pop("weight_column", None)) is not None:
        reading.pop("channel", None)
        weights = read_recording(path, **reading | {"column": column})
        if not all(np.array_equal(weights.x, each.x) for each in sweeps):
            raise InputError(f"{path}: the weights and the values are not in the same rows")
        rest["weight"] = weights.values
        sweeps = [each for each in sweeps if each.name != weights.name] or sweeps
    for pair in rest.pop("corrections", ()):
        if not (isinstance(pair, list) and len(pair) == 2 and pair[0] in sweeps[0].x):
            raise InputError("corrections are pairs of a position in the data and its right value")
        sweeps[0].values[sweeps[0].x == pair[0]] = pair[1]
    rest["parameters"] = dotted(rest.get("parameters", {}))
    return Experiment(sweeps if "doses" in rest else sweeps[0], observe, protocol, **rest)
