"""The command that fits parameters."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

import p2xsim
from p2xsim.cli.command import Writes, option
from p2xsim.cli.options import (
    Bounds,
    Curves,
    Doses,
    Free,
    Observe,
    Plot,
    Reading,
    Seed,
    Settings,
    Workers,
    bounds_of,
    given,
    names,
    pairs,
)
from p2xsim.cli.printing import finish, print_frame
from p2xsim.cli.stimulus import Stimulus
from p2xsim.errors import InputError, WorkerLost, refuse

INTERRUPTED = 130


@dataclass
class Question:
    """What is fitted to what."""

    data: Annotated[Path | None, option("--data", "FILE", "The recording.")] = None
    observe: Observe = None
    free: Free = None
    bounds: Bounds = None
    prior: Annotated[
        list[str] | None,
        option(
            "--prior",
            "NAME=FACTOR",
            "Hold one near its published value, or NAME=VALUE:FACTOR. Repeatable.",
        ),
    ] = None
    perfusion: Annotated[
        bool, option("--perfusion", None, "Fit the delay and the exchange too.")
    ] = False


@dataclass
class Comparing:
    """How the data meet the model."""

    doses: Doses = None
    offset: Annotated[bool, option("--offset", None, "Fit a constant for each sweep.")] = False
    scale: Annotated[bool, option("--scale", None, "Fit a factor on the model too.")] = False
    from_baseline: Annotated[
        bool, option("--from-baseline", None, "The data are changes from time zero.")
    ] = False
    dye_kd: Annotated[str | None, option("--dye-kd", "KD", "Observe through a saturating dye.")] = (
        None
    )
    window: Annotated[str | None, option("--window", "FROM:TO", "Fit only these times.")] = None
    capacitance: Annotated[
        str | None, option("--capacitance", "C", "The cell's, for data in pA/pF.")
    ] = None
    relative: Annotated[bool, option("--relative", None, "Weigh each sweep by its own range.")] = (
        False
    )
    normalise: Annotated[
        str | None, option("--normalise", "PEAK", "Scale the data to this peak first.")
    ] = None
    resample: Annotated[
        int | None, option("--resample", "N", "Interpolate the data to N even times first.")
    ] = None
    weight_column: Annotated[
        str | None, option("--weight-column", "NAME", "The column of each point's weight.")
    ] = None
    vary: Annotated[
        str | None, option("--vary", "NAME", "What the doses, or end points' first column, set.")
    ] = None
    until: Annotated[
        str | None, option("--until", "TIME", "For end points: the length of each run.")
    ] = None


@dataclass
class Search:
    """The search, and checks of its answer."""

    method: Annotated[
        str | None, option("--method", "NAME", "least-squares (the default), genetic or cmaes.")
    ] = None
    starts: Annotated[int | None, option("--starts", "N", "Least-squares starts. Default: 5.")] = (
        None
    )
    seed: Seed = None
    max_simulations: Annotated[
        int | None, option("--max-simulations", "N", "Where the search stops.")
    ] = None
    profile: Annotated[bool, option("--profile", None, "Give profile-likelihood intervals.")] = (
        False
    )
    cross_validate: Annotated[
        bool,
        option("--cross-validate", None, "Report the error on each sweep when it is left out."),
    ] = False


def fit(
    question: Question,
    stimulus: Stimulus,
    comparing: Comparing,
    search: Search,
    settings: Settings,
    reading: Reading,
    workers: Workers,
    model: Annotated[
        str | None, typer.Argument(metavar="MODEL", help="A model, or a TOML problem file.")
    ] = None,
    problem_file: Annotated[
        Path | None,
        option("--problem", "FILE", "A TOML file, for several recordings, or a shipped problem."),
    ] = None,
    curves: Curves = None,
    output: Annotated[
        Path | None, option("--output -o", "FILE.json", "Write the fit."), Writes((".json",))
    ] = None,
    plot: Plot = None,
    petab: Annotated[
        Path | None, option("--petab", "DIR", "Write the problem as PEtab, and do not fit.")
    ] = None,
) -> None:
    """Fit parameters to recordings.

    --set gives a free parameter its start. Ctrl-C keeps the best so far.

    Example:
      p2xsim fit patch_p2x4 --data cell.atf --doses 1uM,10uM,100uM --from 2s --for 8s \\
        --observe I --free G,p2x4.H6 --offset --perfusion -o fit.json --plot fit.png
    """
    from p2xsim.fitting.outcome import INTERRUPTED as STATUS_INTERRUPTED

    if petab:
        refuse(
            "with --petab, which does not fit",
            output=output,
            plot=plot,
            **given(search),
            **given(workers),
        )
    if search.method not in (None, "least-squares"):
        refuse(f"to --method {search.method}", starts=search.starts)
    if model and model.lower().endswith(".toml") and not problem_file:
        problem_file, model = Path(model), None
    if problem_file:
        if any(map(given, (question, stimulus, comparing, settings, reading))):
            raise InputError(
                "the problem file sets the data, protocols and parameters; give them there"
            )
        problem = p2xsim.load_problem(
            problem_file, p2xsim.load(model) if model else None, curves=curves
        )
    else:
        refuse("without a problem file", curves=curves)
        problem = _problem(model, question, stimulus, comparing, settings, reading)
    if petab:
        finish(problem, None, p2xsim.export_petab(problem, petab))
        return
    try:
        found = p2xsim.fit(problem, **given(search), **given(workers))
    except WorkerLost as loss:
        if loss.best:
            _report(loss.best, output, plot)
        raise
    _report(found, output, plot)
    if found.status == STATUS_INTERRUPTED:
        raise typer.Exit(INTERRUPTED)


def _problem(
    model: str | None,
    question: Question,
    stimulus: Stimulus,
    comparing: Comparing,
    settings: Settings,
    reading: Reading,
) -> "p2xsim.Problem":
    from p2xsim.fitting.problem_file import read_experiment
    from p2xsim.protocol import AGONISTS

    if not (model and question.data and question.observe and (question.free or question.perfusion)):
        raise InputError("give MODEL with --data, --observe and --free, or a TOML problem file")
    cell = p2xsim.load(model)
    dosed = comparing.vary or next((name for name in AGONISTS if name in cell.symbols), None)
    if comparing.doses and dosed in stimulus.levels and dosed in AGONISTS:
        raise InputError(f"--doses gives {dosed} its levels, so it takes no other")
    if (
        (comparing.until or comparing.doses)
        and dosed in AGONISTS
        and not (stimulus.file or stimulus.levels)
    ):
        stimulus.pulse_at_any_level(str(dosed))
    details = given(comparing) | given(reading)
    experiment = read_experiment(
        question.data, question.observe, stimulus.protocol(cell, settings), details
    )
    if comparing.doses or (getattr(experiment.data, "x_unit", "s") == "s" and not comparing.vary):
        refuse(
            "to a time course, which runs as long as its data; --window limits it",
            until=comparing.until,
        )
    return p2xsim.Problem(
        cell,
        experiment,
        names(question.free) or [],
        bounds=bounds_of(question.bounds),
        perfusion=question.perfusion,
        priors={name: text.split(":") for name, text in pairs(question.prior, "--prior").items()},
        **settings.arguments(),
    )


def _report(found: "p2xsim.Fit", output: Path | None, plot: Path | None) -> None:
    if output:
        found.save(output)
    print(f"{found.method}, {found.simulations} simulations: {found.status}")
    print(f"mean squared error: {found.mse:.6g} {found.mse_unit}".strip())
    print_frame(found.table, "Intervals from the profile likelihood" if found.profiles else "")
    errors = found.errors
    idle = [name for name, value in (("scale", 1), ("offset", 0)) if (errors[name] == value).all()]
    if len(errors) > 1 or len(idle) < 2:
        print_frame(
            errors.drop(columns=idle), "Each curve; its error is the RMSE over its range", digits=4
        )
    finish(found, plot, output)
