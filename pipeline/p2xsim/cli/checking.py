"""The commands that build and validate models."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import p2xsim
from p2xsim.cli.command import Writes, option
from p2xsim.cli.options import Curves, Table
from p2xsim.cli.printing import finish, print_table

FAILED = 1


def build(
    source: Annotated[
        Path | None, typer.Argument(metavar="[FILE.ant]", help="Default: the whole library.")
    ] = None,
    check: Annotated[
        bool, option("--check", None, "Write nothing; exit with 1 if the SBML is stale.")
    ] = False,
    output: Annotated[Path | None, option("--output -o", "DIR", "Default: sbml/.")] = None,
) -> None:
    """Compile Antimony to checked SBML, flat and hierarchical.

    Example:
      p2xsim build my_cell.ant
    """
    stale = p2xsim.build_sbml(source, output=output, check=check)
    for path in stale:
        print(f"stale or missing: {path}" if check else f"wrote {path}")
    if not stale:
        print("the SBML is up to date")
    elif check:
        print("error: the SBML is stale; run p2xsim build", file=sys.stderr)
        raise typer.Exit(FAILED)


def validate(
    cases: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[CASE...]", help="Cases, groups, models or TOML files. Default: all."
        ),
    ] = None,
    curves: Curves = None,
    report: Annotated[
        Path | None,
        option("--report", "FILE.html", "Write a page with plots."),
        Writes((".html", ".htm")),
    ] = None,
    output: Table = None,
) -> None:
    """Compare the models with their papers, and with experiment.

    The exit status is 1 if an authors' model is not reproduced. A miss of experiment leaves it 0.

    Example:
      p2xsim validate human --report report.html
    """
    from p2xsim.validation.check import RULE

    found = p2xsim.validate(*cases or (), curves=curves)
    reproduced, measured = found.checks("reproduction"), found.checks("experiment")
    header = ("case", "quantity", "source", "published", "model", "error", "allowed", "verdict")
    for title, checks in (
        ("Does p2xsim reproduce the authors' models?", reproduced),
        ("Do those models agree with experiment?", measured),
    ):
        rows = [
            (
                c.case,
                c.quantity,
                c.short_source,
                c.published,
                c.model,
                c.error,
                c.tolerance,
                c.verdict,
            )
            for c in checks
        ]
        if rows:
            print_table(header, rows, title)
    print(f"\n{RULE}")
    print(
        f"Reproduction: {len(reproduced) - len(found.failures)} of {len(reproduced)} checks pass."
    )
    for is_fitted, label in ((False, "Experiment"), (True, "Data that the models were fitted to")):
        if verdicts := [each.holds for each in measured if each.is_fitted == is_fitted]:
            print(f"{label}: {sum(verdicts)} of {len(verdicts)} agree.")
    if found.not_run and not curves:
        print(f"{len(found.not_run)} more cases need the digitised curves; see --curves.")
    if output:
        p2xsim.save_table(found.table, output)
    if report:
        p2xsim.write_report(found, report, with_predictions=not cases or "all" in cases)
    finish(found, None, output, report)
    if found.failures:
        raise typer.Exit(FAILED)
