"""Print the chi-squared of PEtab problems at twice their nominal values, without p2xsim.

Usage: petab_chi2.py PROBLEM.yaml...
"""

import sys

import libsbml
import petab.v1 as petab
import roadrunner
from petab.v1.math import sympify_petab


def runner(problem, values, states=None):
    document = problem.model.sbml_document.clone()
    model = document.getModel()
    for name, value in (values | (states or {})).items():
        if element := model.getParameter(name):
            element.setValue(value)
        elif element := model.getSpecies(name):
            element.unsetInitialConcentration()
            element.setInitialAmount(value)
        model.removeInitialAssignment(name)
    made = roadrunner.RoadRunner(libsbml.writeSBMLToString(document))
    made.integrator.relative_tolerance = 1e-10
    made.integrator.maximum_num_steps = 10**6
    return made


def chi2(problem):
    assert not petab.lint_problem(problem)
    point = {
        n: v * (1 if n.startswith(("scale", "offset")) else 2)
        for n, v in problem.parameter_df["nominalValue"].items()
    }
    simulated = []
    for row in problem.measurement_df.to_dict("records"):
        states = None
        if isinstance(rest := row.get("preequilibrationConditionId"), str):
            before = runner(problem, point | problem.condition_df.loc[rest].to_dict())
            before.simulate(0, 1e6, 2)
            states = {
                n: before[n]
                for n in (*before.model.getFloatingSpeciesIds(), *before.getRateRuleIds())
            }
        run = runner(
            problem,
            point | problem.condition_df.loc[row["simulationConditionId"]].to_dict(),
            states,
        )
        run.simulate(0, row["time"] + 1e-9, 2)
        formula = sympify_petab(problem.observable_df.loc[row["observableId"], "observableFormula"])
        species = run.model.getFloatingSpeciesIds() + run.model.getBoundarySpeciesIds()
        names = {each: str(each) for each in formula.free_symbols}
        known = {
            s: point[n] if n in point else run[f"[{n}]" if n in species else n]
            for s, n in names.items()
        }
        simulated.append(float(formula.subs(known)))
    table = problem.measurement_df.rename(columns={"measurement": "simulation"}).assign(
        simulation=simulated
    )
    return petab.calculate_chi2(
        problem.measurement_df, table, problem.observable_df, problem.parameter_df
    )


if __name__ == "__main__":
    for path in sys.argv[1:]:
        print("chi2", chi2(petab.Problem.from_yaml(path)))
