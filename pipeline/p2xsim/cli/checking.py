"""The commands that build and validate models."""

import sys
from operator import attrgetter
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
    """Check whether each model is reproduced, describes its fitted data, and predicts other data.

    The exit status is 1 if an authors' model is not reproduced. A miss of experiment leaves it 0.

    Example:
      p2xsim validate human --report report.html
    """
    found = p2xsim.validate(*cases or (), curves=curves)
    _print_validation(found)
    if found.not_run and not curves:
        print(f"{len(found.not_run)} more cases need the digitised curves; see --curves.")
    if output:
        p2xsim.save_table(found.table, output)
    if report:
        p2xsim.write_report(found, report, with_predictions=not cases or "all" in cases)
    finish(found, None, output, report)
    if found.failures:
        raise typer.Exit(FAILED)


def _print_validation(found: "p2xsim.Validation") -> None:
    from p2xsim.validation.case import QUESTIONS
    from p2xsim.validation.check import ABOUT_CURVES, RULE

    header = ("case", "quantity", "source", "published", "model", "error", "allowed", "verdict")
    shown = attrgetter("case", "quantity", "short_source", *header[3:6], "tolerance", "verdict")
    for question, title in QUESTIONS.items():
        if checks := found.checks(question):
            print_table(header, map(shown, checks), title)
    if len(by_model := found.by_model) > 1:
        rows = [
            (name, *(", ".join(own.score(q)) or "-" for q in QUESTIONS))
            for name, own in by_model.items()
        ]
        print_table(("model", *QUESTIONS), rows, "What holds, for each model")
    print(f"\n{RULE}")
    if any("curve" in each.case.table for each in found.outcomes):
        print(ABOUT_CURVES)
    endings = ("pass", "agree. These were fitted, so they are no test", "agree")
    for question, ending in zip(QUESTIONS, endings, strict=True):
        score = " and ".join(found.score(question))
        print(f"{question.title()}: {f'{score} {ending}' if score else 'no case'}.")
