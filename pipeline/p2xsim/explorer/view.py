"""From a scene to what the page draws. This runs in a worker, which the solver may hold up."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

import p2xsim
from p2xsim.explorer.scene import Scene
from p2xsim.recordings.recording import Array, extremes
from p2xsim.report.accounts import account
from p2xsim.report.blocks import Table, as_html
from p2xsim.tables import with_headings

Line = tuple[Array, Array]
_MOST_POINTS, _MOST_DOWNLOADED = 20_000, 5_000_000


@dataclass(frozen=True)
class Request:
    """What the page wants to know."""

    scene: Scene
    data: "p2xsim.Experiment | None"
    parameters: Sequence[str]
    """Those whose present values it shows."""
    needs_published: bool
    needs_table: bool = False


@dataclass
class View:
    """The answer. After a failure it has no lines."""

    lines: dict[str, Line] = field(default_factory=dict)
    published: dict[str, Line] | None = None
    data: Line | None = None
    values: dict[str, float] = field(default_factory=dict)
    summary: str = ""
    """HTML."""
    error: str = ""
    """Of the model against the data."""
    table: str = ""
    notes: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)

    @contextmanager
    def attempt(self, about: str = "") -> Iterator[None]:
        """Keep the notes and any failure of one step, and go on."""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", p2xsim.P2XSimWarning)
            try:
                yield
            except p2xsim.P2XSimError as error:
                self.failures.append(f"{about}{error}")
        ours = (str(each.message) for each in caught if each.category is p2xsim.P2XSimWarning)
        self.notes = list(dict.fromkeys([*self.notes, *ours]))


def warm_up(model: "p2xsim.Model") -> None:
    """Import and compile, which is no run's fault to be abandoned for."""
    p2xsim.initial_state(model)


def look(request: Request) -> View:
    """Run what is asked for."""
    scene, view = request.scene, View()
    with view.attempt():
        start = p2xsim.initial_state(scene.model, parameters=scene.parameters, preset=scene.preset)
        view.values = {name: float(start[name].value or 0) for name in request.parameters}
        result = _simulated(scene)
        table = next(each for each in account(result) if isinstance(each, Table))
        view.summary = as_html([replace(table, rows=table.rows[: len(scene.record)])])
        view.lines = _lines(result)
    if request.needs_published:
        view.published = view.lines if scene == scene.published else _published(scene)
    if request.data and view.lines:
        with view.attempt("the data: "):
            view.data, view.error = compared(scene, request.data)
    if request.needs_table and view.lines:
        with view.attempt("the table: "):
            view.table = _table(scene)
    return view


def inputs_of(scene: Scene) -> list[str]:
    """The names of what the protocol drives."""
    return [scene.model.output(name).name for name in scene.protocol.inputs]


def _simulated(scene: Scene) -> "p2xsim.Result":
    record = (*scene.record, *inputs_of(scene))
    arguments: Any = {"step": "solver"} | scene.arguments | {"record": record}
    return scene.model.simulate(scene.protocol, **arguments)


def _lines(result: "p2xsim.Result") -> dict[str, Line]:
    result = result.resolved
    return {name: thinned(result.time, values) for name, values in result.columns.items()}


def thinned(time: Array, values: Array) -> Line:
    """What a browser can draw, with no spike lost and no edge slanted."""
    edges = np.flatnonzero(np.diff(time) <= 1e-12 * time[-1])[: _MOST_POINTS // 10]
    kept = np.union1d(extremes(np.nan_to_num(values), _MOST_POINTS), [edges, edges + 1])
    return time[kept], np.where(np.isfinite(values[kept]), values[kept], np.nan)


def _published(scene: Scene) -> dict[str, Line]:
    """Its notes would pass for those of the user's cell."""
    with View().attempt():
        return _lines(_simulated(scene.published))
    return {}


def problem_of(scene: Scene, data: "p2xsim.Experiment") -> "p2xsim.Problem":
    """With nothing free."""
    tolerances: Any = {name: scene.solving.get(name) for name in ("rtol", "atol")}
    experiment = replace(data, protocol=scene.protocol)
    return p2xsim.Problem(
        scene.model, experiment, [], parameters=scene.parameters, preset=scene.preset, **tolerances
    )


def compared(scene: Scene, data: "p2xsim.Experiment") -> tuple[Line, str]:
    """The data in the model's unit, with any scale and offset undone, and the error in words."""
    found = p2xsim.fit(problem_of(scene, data), search=False)
    (curve,) = found.curves
    values = (np.array(curve["data"]) - curve["offset"]) / (curve["scale"] or np.nan)
    undone = [f"{key} {curve[key]:.4g}" for key in ("scale", "offset") if getattr(data, key)]
    words = (
        f"Mean squared error: {found.mse:.6g} {found.mse_unit}".strip()
        + f". Its root is {100 * curve['error']:.3g} % of the data's range."
        + f" The data are drawn without their best {' and '.join(undone)}." * bool(undone)
    )
    return thinned(np.array(curve["x"]), values), words


def _table(scene: Scene) -> str:
    result = scene.model.simulate(scene.protocol, **scene.arguments)
    if len(result.time) * (1 + len(result.columns)) > _MOST_DOWNLOADED:
        raise p2xsim.InputError(
            f"it is past the page's limit of {_MOST_DOWNLOADED:,} values. Add -o to the command"
        )
    frame = with_headings(result.to_dataframe()) + 0.0
    return frame.to_csv(index=False, float_format="%.12g", lineterminator="\n")
