"""The commands for steady states."""

from pathlib import Path
from typing import Annotated

import p2xsim
from p2xsim.cli.command import option
from p2xsim.cli.options import (
    CSV,
    ModelName,
    Observe,
    Plot,
    Record,
    Settings,
    Table,
    Values,
    names,
    pairs,
)
from p2xsim.cli.printing import finish, print_frame
from p2xsim.cli.stimulus import Levels
from p2xsim.errors import InputError


def rest(
    model: ModelName,
    levels: Levels,
    settings: Settings,
    record: Record = None,
    output: Table = None,
) -> None:
    """Find the state that a model settles to.

    Example:
      p2xsim rest microglia_rodent --set V_hold=-40mV
    """
    from p2xsim.result import model_title

    cell = p2xsim.load(model)
    shown = [cell.output(name).name for name in names(record) or cell.outputs]
    found = p2xsim.steady_state(cell, levels.constant(), **settings.arguments())
    table = found.table.set_index("name").loc[shown].reset_index()
    slowest = f"{found.slowest_time_constant:.4g} {cell.time_unit or ''}".strip()
    title = model_title(cell.name, settings.preset)
    verdict = "stable" if found.stable else "unstable"
    print(f"{title} at rest: {verdict}; slowest time constant {slowest}")
    if found.stable and found.neutral:
        print(
            "Some disturbances do not die away, by the slopes of its rates. It may lie on a line "
            "of rests, or be left slowly."
        )
    if cell.interface.switches_in_time and cell.interface.reads_time:
        print("Its conditions on time are held as they are just before zero.")
    print_frame(table, digits=7)
    if output:
        p2xsim.save_table(table, output)
    finish(found, None, output)


def bifurcation(
    model: ModelName,
    vary: Annotated[list[str], option("--vary", "NAME=LOW:HIGH", "The parameter and its range.")],
    levels: Levels,
    values: Values,
    observe: Observe = None,
    freeze: Annotated[
        list[str] | None, option("--freeze", "A,B", "Treat these states as parameters.")
    ] = None,
    output: Table = None,
    points: Annotated[
        Path | None, option("--points", "FILE.csv", "Write the folds and Hopf points."), CSV
    ] = None,
    plot: Plot = None,
) -> None:
    """Follow the steady states, and find folds and Hopf points.

    Example:
      p2xsim bifurcation neuron_tb --vary IP3=0.5:2 --observe Ca_i --plot diagram.png
    """
    cell, varied, protocol = p2xsim.load(model), pairs(vary, "--vary"), levels.constant()
    if twice := varied.keys() & {*values.set_names(), *protocol.inputs}:
        raise InputError(f"{twice.pop()} is both set and varied; keep one")
    found = p2xsim.bifurcation(
        cell,
        protocol,
        vary=varied,
        observe=observe or cell.outputs[0],
        freeze=names(freeze) or (),
        simulate=plot is not None,
        **values.arguments(),
    )
    branches = found.table["branch"].nunique()
    print(
        f"{len(found.table)} steady states on {branches} branch{'es' * (branches > 1)}; "
        f"{len(found.points)} special points"
    )
    if len(found.points):
        print_frame(found.points, digits=7)
    for table, path in ((found.table, output), (found.points, points)):
        if path:
            p2xsim.save_table(table, path)
    finish(found, plot, output, points)
