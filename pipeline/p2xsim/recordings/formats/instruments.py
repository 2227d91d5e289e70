"""The binary files of acquisition programs, through neo."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np

from p2xsim.errors import InputError
from p2xsim.extras import require
from p2xsim.recordings.contents import SECONDS, Contents, File, Options, Samples, Series
from p2xsim.recordings.headings import Heading, known_unit

# The format, neo's reader, and where the file has what mark.
_FORMATS = (
    ("ABF", "AxonRawIO", 0, (b"ABF ", b"ABF2")),
    ("AxoGraph", "AxographRawIO", 0, (b"AxGr", b"axgx")),
    ("Spike2", "Spike2RawIO", 2, (b"(C) CED",)),
    ("WinWCP", "WinWcpRawIO", 0, (b"VER=",)),
    ("WinEDR", "WinEdrRawIO", 0, (b"VER=",)),
)
_GAP_FREE = 3


def read(file: File, options: Options) -> Contents | None:
    """A sweep for each segment, with a series for each analogue channel."""
    start = file.start[:4096]
    marked = [each for each in _FORMATS if start.startswith(each[3], each[2]) and b"\0" in start]
    if not marked:
        return None
    name, reader_name, *_ = marked[0 if b"\nNR=" in start else -1]  # only WinWCP counts records
    rawio = require("neo.rawio", f"reading {name} files")
    with _reading(file, name):
        reader = getattr(rawio, reader_name)(filename=str(file.path))
        reader.logger.setLevel(logging.ERROR)
        reader.parse_header()
        channels = reader.header["signal_channels"]
        names = _axon_names(reader) if name == "ABF" else [str(each) for each in channels["name"]]
        segments = reader.segment_count(0)
        # Without a table of their starts, neo joins an ABF's sweeps.
        joined = reader._axon_info["lActualEpisodes"] if name == "ABF" and segments == 1 else 1
        parts = (
            int(joined)
            if joined > 1 and reader.get_signal_size(0, 0, 0) % joined == 0 and _is_episodic(reader)
            else 1
        )
    sweeps = [
        [
            Series(
                Heading(names[index], known_unit(str(channel["units"])), names[index]),
                index + 2,
                SECONDS,
                partial(_samples, file, name, reader, sweep, parts, index),
                str(file.path),
                has_fixed_axis=True,
            )
            for index, channel in enumerate(channels)
        ]
        for sweep in range(segments * parts)
    ]
    return Contents(name, sweeps, ["any events, tags and command waveforms"], takes=())


@contextmanager
def _reading(file: File, name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except Exception as error:  # neo raises errors of many types
        raise InputError(f"{file.path} is not a readable {name} file: {error}") from error


def _is_episodic(reader: Any) -> bool:
    info = reader._axon_info
    return bool(info.get("protocol", info)["nOperationMode"] != _GAP_FREE)


def _axon_names(reader: Any) -> list[str]:
    """As Clampfit shows them: neo takes out their spaces."""
    info, channels = reader._axon_info, reader.header["signal_channels"]
    stored = [each["ADCChNames"] for each in info.get("listADCInfo", ())] or info.get(
        "sADCChannelName", ()
    )
    spelt = [bytes(each).decode("cp1252", "replace").strip("\0 ") for each in stored]
    spaced = {each.replace(" ", ""): each for each in spelt}
    return [spaced.get(str(name), str(name).strip("\0 ")) for name in channels["name"]]


def _samples(file: File, name: str, reader: Any, sweep: int, parts: int, index: int) -> Samples:
    with _reading(file, name):
        channel = reader.header["signal_channels"][index]
        stream = list(reader.header["signal_streams"]["id"]).index(channel["stream_id"])
        which = {"stream_index": stream, "channel_ids": [channel["id"]]}
        segment, part = divmod(sweep, parts)
        size = reader.get_signal_size(0, segment, stream) // parts
        raw = reader.get_analogsignal_chunk(0, segment, part * size, (part + 1) * size, **which)
        values = reader.rescale_signal_raw_to_float(raw, dtype="float64", **which)[:, 0]
        return Samples(np.arange(len(values)) / float(channel["sampling_rate"]), values)
