"""The commands that read and measure recordings."""

from pathlib import Path
from typing import Annotated

import p2xsim
from p2xsim.cli.command import option
from p2xsim.cli.options import (
    CSV,
    Criteria,
    DataFile,
    Doses,
    HillFit,
    Plot,
    Reading,
    Table,
    given,
    names,
)
from p2xsim.cli.printing import finish, print_frame
from p2xsim.cli.stimulus import Timing


def inspect(file: DataFile, reading: Reading, plot: Plot = None) -> None:
    """Show what is understood of a recording.

    Example:
      p2xsim inspect cell.atf --plot cell.png
    """
    found = p2xsim.inspect(file, **given(reading))
    sweeps = found.table["sweep"].nunique()
    print(f"{file}: {found.format}, {sweeps} sweep{'s' * (sweeps > 1)}")
    print_frame(found.table, is_saveable=False)
    for label, lines in (("skipped", found.skipped), ("needed", found.doubts)):
        for line in lines[:10]:
            print(f"{label}: {line}")
    finish(found, plot)


def measure(
    data: DataFile,
    kinds: Annotated[
        list[str], option("--measure", "A,B", "rise, rise_time, tau_desensitisation, area ...")
    ],
    timing: Timing,
    reading: Reading,
    doses: Doses = None,
    hill: HillFit = False,
    output: Table = None,
    plot: Plot = None,
) -> None:
    """Measure each sweep of a recording.

    Example:
      p2xsim measure cell.atf --from 2s --for 8s --measure rise --doses 1uM,3uM,10uM,30uM --hill
    """
    protocol = timing.pulsing({"ATP": "0"} if timing.is_timed else {})
    traces = p2xsim.read_traces(data, **given(reading))
    found = p2xsim.measure(traces, names(kinds) or [], protocol, doses=doses, hill=hill)
    if output:
        p2xsim.save_table(found.table, output)
    else:
        print_frame(found.table)
    for each in found.hills:
        print(each)
    finish(found, plot, output)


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
    print(f"{found.state}: {len(found.bursts)} bursts, {len(found.peaks)} peaks")
    if (cut := int(found.bursts["cut"].sum())) and not keep_cut:
        print(f"{cut} cut short by an end of the trace, and left out of the summary")
    print_frame(found.summary())
    for table, path in ((found.bursts, output), (found.peaks, peaks), (found.summary(), summary)):
        if path:
            p2xsim.save_table(table, path)
    finish(found, plot, output, peaks, summary)
