"""The command that finds bursts."""

from pathlib import Path
from typing import Annotated

import p2xsim
from p2xsim.cli.command import option
from p2xsim.cli.options import (
    CSV,
    Criteria,
    DataFile,
    Plot,
    Reading,
    Table,
    given,
)
from p2xsim.cli.printing import finish, print_account


def bursts(
    trace: DataFile,
    criteria: Criteria,
    reading: Reading,
    start: Annotated[str | None, option("--from", "TIME", "Ignore the trace before this.")] = None,
    until: Annotated[str | None, option("--until", "TIME", "Ignore the trace after this.")] = None,
    keep_cut: Annotated[
        bool, option("--keep-cut", None, "Let bursts cut by an end into the summary.")
    ] = False,
    output: Table = None,
    peaks: Annotated[Path | None, option("--peaks", "FILE.csv", "Write a row a peak."), CSV] = None,
    summary: Annotated[
        Path | None, option("--summary", "FILE.csv", "Write the summary."), CSV
    ] = None,
    plot: Plot = None,
) -> None:
    """Find the bursts in a simulated or recorded voltage.

    Example:
      p2xsim bursts neuron.csv -o bursts.csv --plot bursts.png
    """
    recording = p2xsim.read_recording(trace, prefer="V_m", **given(reading))
    thresholds = p2xsim.BurstCriteria(**given(criteria))
    found = p2xsim.find_bursts(recording, thresholds, start=start, until=until, keep_cut=keep_cut)
    print_account(found)
    for table, path in ((found.bursts, output), (found.peaks, peaks), (found.summary(), summary)):
        if path:
            p2xsim.save_table(table, path)
    finish(found, plot, output, peaks, summary)
