"""The bundle that HEKA's PatchMaster saves as .dat, through Myokit."""

from functools import partial
from typing import Any

import numpy as np

from p2xsim.base.errors import InputError
from p2xsim.base.extras import require
from p2xsim.recordings.contents import SECONDS, Contents, File, Options, Samples, Series
from p2xsim.recordings.formats.instruments import reading
from p2xsim.recordings.headings import Heading, known_unit

_NAME = "HEKA PatchMaster"


def read(file: File, options: Options) -> Contents | None:
    """The sweeps of all its series, in the file's order. Each series is a read."""
    if file.start.startswith((b"DAT1\0", b"DATA\0")):
        raise InputError(f"{file.path} is from {_NAME}, but is no bundle. Export it as ASCII")
    if not file.start.startswith(b"DAT2\0"):
        return None
    heka = require("myokit.formats.heka", f"reading {_NAME} files")
    with reading(file, _NAME), heka.PatchMasterFile(str(file.path)) as bundle:
        sweeps = [
            [_series(trace, i, f"{g}.{s} {series.label()}", file) for i, trace in enumerate(sweep)]
            for g, group in enumerate(bundle, start=1)
            for s, series in enumerate(group, start=1)
            for sweep in series
        ]
    return Contents(
        _NAME, list(filter(None, sweeps)), ["the stimuli, and any zero offset"], takes=()
    )


def _series(trace: Any, index: int, read_name: str, file: File) -> Series:
    values = np.array(trace.values(), dtype=float)
    time = np.arange(len(values)) * (trace.duration() / (len(values) or 1))
    heading = Heading(trace.label(), known_unit(str(trace.value_unit()).strip("[]")), trace.label())
    samples = partial(Samples, time, values)
    return Series(
        heading,
        index + 2,
        SECONDS,
        samples,
        str(file.path),
        has_fixed_axis=True,
        read_name=read_name,
    )
