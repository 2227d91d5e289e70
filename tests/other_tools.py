"""Run exported files in tellurium or COPASI, in a process that never imports p2xsim.

Usage: other_tools.py TOOL JOBS.json. Each job's table is saved beside its file.
"""

import json
import sys
import tempfile
from pathlib import Path

import numpy as np


def tellurium(path, job):
    import tellurium as te

    if path.suffix == ".omex":
        from tellurium.sedml.tesedml import executeCombineArchive

        with tempfile.TemporaryDirectory() as folder:
            found = executeCombineArchive(str(path), workingDir=folder, createOutputs=False)
        (data,) = (each["dataGenerators"] for each in found.values())
        return np.column_stack([np.ravel(data[f"data_{i}"]) for i in range(len(data))])
    runner = te.loada(path.read_text()) if path.suffix == ".ant" else te.loadSBMLModel(str(path))
    runner.integrator.relative_tolerance = 1e-9
    return np.array(runner.simulate(0, job["until"], job["rows"], ["time", *job["selections"]]))


def copasi(path, job):
    import basico

    model = basico.load_model(str(path))
    # An archive runs on the settings that it brought.
    settings = {"duration": job["until"], "intervals": job["rows"] - 1, "r_tol": 1e-9}
    settings = {} if path.suffix == ".omex" else settings | {"automatic": False}
    table = basico.run_time_course(model=model, use_sbml_id=True, **settings)
    basico.remove_datamodel(model)
    ids = [each.strip("[]") for each in job["selections"]]
    return np.column_stack([table.index, *(table[each] for each in ids)])


if __name__ == "__main__":
    tool = sys.argv[1]
    for job in json.loads(Path(sys.argv[2]).read_text()):
        np.save(f"{job['path']}.{tool}.npy", globals()[tool](Path(job["path"]), job))
