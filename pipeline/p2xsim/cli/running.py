"""The commands that list, describe, run and export models."""

from pathlib import Path
from typing import Annotated

import p2xsim
from p2xsim.cli.command import Writes, option
from p2xsim.cli.options import (
    FIGURE,
    ModelName,
    Plot,
    Preset,
    Record,
    Settings,
    Step,
    Until,
    names,
    pairs,
)
from p2xsim.cli.printing import finish, print_table
from p2xsim.cli.stimulus import Stimulus
from p2xsim.errors import refuse


def models() -> None:
    """List the models.

    Example:
      p2xsim models
    """
    rows = [(name, p2xsim.load(name).description.splitlines()[0]) for name in p2xsim.models()]
    print_table(("model", "what it is"), rows)


def show(
    model: ModelName,
    preset: Preset = None,
    everything: Annotated[bool, option("--all", None, "List all that can be recorded.")] = False,
    diagram: Annotated[
        Path | None, option("--diagram", "FILE", "Draw the components and their wiring."), FIGURE
    ] = None,
) -> None:
    """Show a model's parameters, outputs and presets.

    Example:
      p2xsim show microglia_rodent --preset activated
    """
    cell = p2xsim.load(model)
    if diagram:
        refuse("to a diagram", preset=preset, all=everything)
        finish(cell, diagram)
        return
    symbols = p2xsim.initial_state(cell, preset=preset)
    print(f"{cell.name}\n{cell.description}".strip())
    if cell.time_unit is None:
        print("The file declares no unit of time; times are the model's own.")

    def row(name: str) -> tuple[str, str, str, str]:
        each = symbols[name]
        return (
            name,
            f"{each.value:z.9g}",
            "not declared" if each.unit is None else each.unit,
            each.meaning,
        )

    header = ("name", "value", "unit", "meaning")
    sources = {name: each.source for name, each in cell.parameters.items()}
    sources |= (
        {name: f"preset {preset}" for name, _ in cell.presets[preset].values} if preset else {}
    )
    rows = [(*row(name), sources[name]) for name in cell.parameters]
    print_table((*header, "source"), rows, "Parameters")
    print_table(header, map(row, cell.outputs), "Outputs, with their values at the start")
    others = [name for name in symbols if name not in cell.outputs and name not in cell.parameters]
    if everything:
        print_table(header, map(row, others), "Other quantities that --record takes")
    elif others:
        print(f"--record also takes {len(others)} other quantities, which --all lists.")
    presets = [
        (name, each.meaning, ", ".join(f"{key}={value:g}" for key, value in each.values))
        for name, each in cell.presets.items()
    ]
    if presets:
        print_table(("name", "meaning", "values"), presets, "Presets")


def run(
    model: ModelName,
    stimulus: Stimulus,
    settings: Settings,
    until: Until = None,
    step: Step = None,
    record: Record = None,
    output: Annotated[
        Path | None,
        option("--output -o", "FILE", "Write .csv, or .json with what made it."),
        Writes((".csv", ".json")),
    ] = None,
    plot: Plot = None,
    band: Annotated[
        bool, option("--band", None, "With --fit: give each output its 95 % band.")
    ] = False,
) -> None:
    """Simulate a model, and summarise, save or plot the result.

    Example:
      p2xsim run microglia_human --atp 1mM --from 2s --for 15s --until 30s --plot calcium.png
    """
    cell = p2xsim.load(model)
    protocol, options = stimulus.protocol(cell, settings), settings.arguments()
    options |= {"until": until, "record": names(record), "step": step}
    if band and settings.fit:
        options["parameters"] = pairs(settings.changes, "--set")
        result = p2xsim.simulate_band(cell, p2xsim.load_fit(settings.fit), protocol, **options)
    else:
        refuse("without --fit", band=band)
        if not (output or step):
            options["step"] = "solver"  # so that no brief peak falls between rows
        result = cell.simulate(protocol, **options)
    if output:
        result.save(output)
    else:
        print(result.conditions)
        time = f"time of peak [{cell.time_unit}]" if cell.time_unit else "time of peak"
        summaries = result.summary().items()
        rows = [(n, result.units[n], s.rest, s.peak, s.time_of_peak, s.final) for n, s in summaries]
        print_table(("output", "unit", "rest", "peak", time, "final"), rows)
    finish(result, plot, output)


def export(
    model: ModelName,
    output: Annotated[
        Path, option("--output -o", "FILE", "SBML .xml, Antimony .ant, .omex, or .mod."), Writes(())
    ],
    stimulus: Stimulus,
    settings: Settings,
    until: Until = None,
    step: Step = None,
    record: Record = None,
    hierarchical: Annotated[
        bool, option("--hierarchical", None, "Keep the components as SBML comp submodels.")
    ] = False,
) -> None:
    """Export a model with its protocol, for other tools.

    Example:
      p2xsim export microglia_rodent --atp 1mM --for 5min --until 10min -o rodent.omex
    """
    cell = p2xsim.load(model)
    p2xsim.export(
        cell,
        output,
        stimulus.protocol(cell, settings),
        until=until,
        step=step,
        record=names(record),
        hierarchical=hierarchical,
        **settings.arguments(),
    )
    finish(cell, None, output)
