"""WinWCP: a header of KEY=VALUE lines, then records that each have their own gain and interval.

neo gives every record the last one's gain, and Myokit refuses a change of interval or a µ.
"""

import struct
from functools import partial

import numpy as np

from p2xsim.base.arrays import Array
from p2xsim.base.errors import InputError
from p2xsim.recordings.contents import SECONDS, Contents, File, Options, Samples, Series
from p2xsim.recordings.headings import Heading, known_unit

_SECTOR = 512
_INTERVAL_AT = 20
"""In a record, after its status, type, group and time. Each channel's voltage range follows."""


def read(file: File, options: Options) -> Contents | None:
    """A sweep for each record."""
    if not (file.start.startswith(b"VER=") and b"\nNR=" in file.start[:4096]):
        return None
    data = file.read_all()
    try:
        return Contents("WinWCP", _records(data, str(file.path)), takes=())
    except KeyError as error:
        raise InputError(f"{file.path} is a WinWCP file whose header lacks {error}") from error
    except (ValueError, ArithmeticError, IndexError, struct.error) as error:
        raise InputError(f"{file.path} is not a readable WinWCP file: {error}") from error


def _records(data: bytes, source: str) -> list[list[Series]]:
    lines = data[: 32 * _SECTOR].partition(b"\0")[0].decode("cp1252", "replace").splitlines()
    header = {key: value for key, _, value in (line.partition("=") for line in reversed(lines))}

    def number(key: str) -> float:
        return float(header[key].replace(",", "."))

    channels, count = int(number("NC")), int(number("NR"))
    start = int(number("NBH")) if "NBH" in header else 2 * _SECTOR
    start *= _SECTOR if start < _SECTOR else 1  # early versions count sectors
    analysis, block = (_SECTOR * int(number(key)) for key in ("NBA", "NBD"))
    samples = int(number("NP")) if "NP" in header else block // (2 * channels)
    if min(analysis, block, channels) <= 0 or len(data) < start + count * (analysis + block):
        raise ValueError(f"it is too short for its {count} records")
    sweeps = []
    for record in range(count):
        at = start + record * (analysis + block)
        interval, *ranges = struct.unpack_from(f"<{1 + channels}f", data, at + _INTERVAL_AT)
        step = float(f"{interval:.6g}") if interval > 0 else number("DT")
        raw = np.frombuffer(data, "<i2", samples * channels, at + analysis).reshape(-1, channels)
        is_rejected = data.startswith(b"REJECTED", at)
        sweeps.append(
            [
                Series(
                    Heading(header[f"YN{i}"], known_unit(header[f"YU{i}"]), header[f"YN{i}"]),
                    i + 2,
                    SECONDS,
                    partial(
                        _samples,
                        raw[:, int(header.get(f"YO{i}", i))],
                        ranges[i] / (number("ADCMAX") * number(f"YG{i}")),
                        step,
                    ),
                    source,
                    has_fixed_axis=True,
                    remark=f"sweep {record} is marked as rejected" if is_rejected else "",
                )
                for i in range(channels)
            ]
        )
    return sweeps


def _samples(raw: Array, scale: float, step: float) -> Samples:
    return Samples(step * np.arange(len(raw), dtype=np.float64), scale * raw.astype(float))
