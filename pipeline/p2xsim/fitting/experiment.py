"""A recording, and all that lies between the cell and it."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field

import numpy as np
from numpy.typing import NDArray

from p2xsim import units
from p2xsim.errors import InputError
from p2xsim.protocol import Protocol
from p2xsim.recordings.recording import Array, Recording
from p2xsim.units import Value


@dataclass(frozen=True, eq=False)
class Experiment:
    """A recording with the protocol that gave it."""

    data: Recording | Sequence[Recording]
    """One recording, or the sweeps that go with `doses`."""
    observe: str
    """The output that was recorded. For end points, a measure such as "peak:Ca_i"."""
    protocol: Protocol | None = None
    _: KW_ONLY
    parameters: Mapping[str, Value] = field(default_factory=dict)
    """Values that hold in this experiment only."""
    weight: float | Sequence[float] | Array = 1.0
    """What each squared residual is multiplied by: one number, or one for each point."""
    scale: bool = False
    """For data in arbitrary units: fit one factor on the model, which the sweeps share."""
    from_baseline: bool = False
    """The data are changes, so subtract the model's value at time zero."""
    normalise: Value | None = None
    """First scale the data so that their peak has this value."""
    resample: int | None = None
    """First interpolate the data linearly to this many even times."""
    vary: str | None = None
    """What `doses`, or the first column of end points, set. By default the pulsed input, or ATP."""
    until: Value | None = None
    """For end points: the length of each run. A time course runs as long as its data."""
    doses: str | Sequence[Value] | None = None
    """The dose of each sweep."""
    offset: bool = False
    """Add the constant that fits each sweep best, such as a holding current."""
    dye_kd: Value | None = None
    """The output is seen as the bound share of a dye with this dissociation constant."""
    window: str | Sequence[Value | None] | None = None
    """The times to fit, as "FROM:TO" or a pair. Either end may be left out."""
    capacitance: Value | None = None
    """The cell's, for data in pA/pF."""
    relative: bool = False
    """Divide each sweep's weights by its points and its range squared, so that all count alike."""

    def prepared(self, data: Recording, unit: str | None) -> tuple[Array, Array, Array]:
        """The points, values and weights to fit of one sweep, for a model in this unit."""
        kept = self._within_window(data)
        x, values, weights = data.x[kept], self._values(data, unit, kept), self._weights(data)[kept]
        if not weights.any():
            raise InputError("weights must be finite, not negative, and not all zero")
        if self.resample is not None:
            if data.x_unit != "s" or not 2 <= self.resample <= 1_000_000:
                raise InputError("resample takes a time course, and from 2 to 1,000,000 points")
            even = np.linspace(x[0], x[-1], self.resample)
            x, values, weights = even, np.interp(even, x, values), np.interp(even, x, weights)
        return (
            x,
            values,
            weights / ((np.ptp(values) or 1) ** 2 * len(x)) if self.relative else weights,
        )

    def _within_window(self, data: Recording) -> NDArray[np.bool_]:
        kept = np.full(len(data.x), True)
        if self.window is None:
            return kept
        ends = self.window.split(":") if isinstance(self.window, str) else self.window
        if not isinstance(ends, Sequence) or len(ends) != 2:
            raise InputError(f"write a window as FROM:TO, such as 1s:10s, and not {self.window!r}")
        for end, sign in zip(ends, (1, -1), strict=True):
            if end is not None and end != "":
                kept &= sign * (data.time - units.seconds(end, "window", signed=True)) >= -1e-12
        if not kept.any():
            raise InputError(
                f"the window holds none of {data.source}, which runs from {data.x[0]:g} to "
                f"{data.x[-1]:g} s"
            )
        return kept

    def _values(self, data: Recording, unit: str | None, kept: NDArray[np.bool_]) -> Array:
        if self.capacitance is not None:
            given = units.parse(self.capacitance, "capacitance")
            if given.unit is None or given.number <= 0:
                raise InputError("capacitance must be more than zero, with a unit, such as 21pF")
            current = data.values_in("pA/pF") * given.to("pF", "capacitance")
            data = Recording(data.x, current, "pA", data.x_unit, source=data.source)
        values = data.values[kept]
        if self.normalise is not None:
            peak = values[np.argmax(np.abs(values))]
            if peak == 0:
                raise InputError(f"{data.source} is zero throughout, so it cannot be normalised")
            return values / peak * units.parse(self.normalise, "normalise").to(unit, "normalise")
        is_convertible = data.unit and unit and units.factor(data.unit, unit)
        if self.scale and not is_convertible:
            return values
        if unit and not data.unit and units.factor(unit, "uM"):
            raise InputError(
                f"{data.missing_unit(unit)}, or for a dye's signal, fit --scale and --offset"
            )
        return data.values_in(unit)[kept]

    def _weights(self, data: Recording) -> Array:
        try:
            weights = np.broadcast_to(np.asarray(self.weight, float), data.x.shape)
        except (TypeError, ValueError):
            raise InputError("give one weight, or one for each point of the data") from None
        if not (np.isfinite(weights).all() and weights.min() >= 0):
            raise InputError("weights must be finite, not negative, and not all zero")
        return weights
