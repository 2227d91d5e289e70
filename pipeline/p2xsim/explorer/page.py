"""One visitor's page: its controls, and what happens when they move."""

import math
import re
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from bokeh import models
from bokeh.document import Document
from bokeh.layouts import column, row

import p2xsim
from p2xsim.explorer.controls import Control, button, markup, plain
from p2xsim.explorer.knobs import Knob, parameter_knob, protocol_knobs
from p2xsim.explorer.panels import KEPT_COLOURS, Panels, legend
from p2xsim.explorer.runner import Runner
from p2xsim.explorer.scene import PROTOCOL_FILE, Scene
from p2xsim.explorer.view import Line, Request, View
from p2xsim.plots.palette import RED
from p2xsim.protocol import Constant
from p2xsim.protocol_file import to_toml
from p2xsim.result import model_title

_QUICK_S = 0.2
_WIDE: dict[str, Any] = {"sizing_mode": "stretch_width"}
_WRAPPING = {"flex-wrap": "wrap", "align-items": "center"}
_TABLE = "td, th {padding: 1px 10px 1px 0; white-space: nowrap} div {overflow-x: auto}"
_COMMAND = {
    "font-family": "monospace",
    "background": "#f3f3f3",
    "padding": "6px",
    "white-space": "pre-wrap",
}
_SAVE = """
const [name, text] = cb_obj.tags
const link = document.createElement("a")
link.download = name
link.href = URL.createObjectURL(new Blob([text]))
link.click()
setTimeout(() => URL.revokeObjectURL(link.href), 60000)
"""


class Page:
    """`scene` is the latest setting. What is drawn, and its command, follow when it has run."""

    def __init__(
        self,
        document: Document,
        scene: Scene,
        free: Sequence[str],
        data: "p2xsim.Experiment | None",
    ) -> None:
        self._scene, self._data = scene, data
        self._timed_pre_run = 0 if scene.protocol.starts_at_rest else scene.protocol.pre_run
        self._request = Request(scene, data, (), False)
        self._shown, self._view = scene, View()
        self._published: tuple[object, dict[str, Line]] = (None, {})
        self._kept: list[tuple[str, dict[str, Line]]] = []
        self._panels, self._downloads, self._asked_at = Panels(scene), 0, 0.0
        self._controls: dict[str, Control] = {}
        self._sliders = column(**_WIDE)
        self.runner = Runner(
            lambda *answer: document.add_next_tick_callback(partial(self._show, *answer))
        )
        for knob in protocol_knobs(scene, with_perfusion=data is not None):
            self._add(knob)
        for name in free:
            self._add(parameter_knob(scene.model, name))
        sides = [self._make_display(), self._make_controls()]
        document.title = f"{scene.model.name} - p2xsim"
        # On a narrow screen the plots come first, and on a wide one the controls stand left.
        styles = {"flex-flow": "row-reverse wrap", "column-gap": "12px"}
        document.add_root(
            column(
                self._heading(),
                row(*sides, styles=styles, **_WIDE),
                styles={"padding": "6px 10px"},
                **_WIDE,
            )
        )
        # Only a browser that has connected starts a worker.
        document.on_event("document_ready", lambda _: self._ask())
        document.add_periodic_callback(self._watch, 100)

    def _heading(self) -> Any:
        model = self._scene.model
        about = escape(model.description.partition("\n")[0])
        return markup(f"<big><b>{escape(model_title(model.name))}</b></big> &ensp;{about}")

    def _make_controls(self) -> Any:
        scene, model = self._scene, self._scene.model
        named = [(name, f"{name}: {each.meaning}") for name, each in model.presets.items()]
        presets = models.Select(
            title="Preset",
            value=scene.preset or "",
            options=[("", "none"), *named],
            visible=bool(named),
            **_WIDE,
        )
        _on(presets, "value", lambda name: self._set(replace(self._scene, preset=name or None)))
        rest = models.CheckboxGroup(
            labels=["Start from rest"], active=[0] * scene.protocol.starts_at_rest
        )
        _on(rest, "active", self._start_from_rest)
        held = [model.settable(p.input) for p in scene.protocol.parts if isinstance(p, Constant)]
        self._offers = {
            f"{name}: {each.meaning}".strip(": "): name
            for name, each in model.symbols.items()
            if each.kind != "derived" and each not in held
        }
        self._finder = models.AutocompleteInput(
            placeholder="Add a slider: type part of a name or a meaning",
            completions=list(self._offers),
            search_strategy="includes",
            case_sensitive=False,
            min_characters=1,
            max_completions=20,
            restrict=False,
            **_WIDE,
        )
        _on(self._finder, "value", self._find)
        outputs = list(dict.fromkeys([*scene.record, *model.outputs, *model.symbols]))
        self._chosen = models.MultiChoice(
            title="Outputs", value=list(scene.record), options=outputs, **_WIDE
        )
        _on(self._chosen, "value", self._choose)
        styles = {"flex": "1 1 380px", "min-width": "0"}
        return column(self._sliders, self._finder, presets, rest, self._chosen, styles=styles)

    def _make_display(self) -> Any:
        self._status = plain("Running…", "status", styles={"color": RED, "font-weight": "bold"})
        self._messages, self._legend = markup("", "messages"), markup("", "legend")
        self._summary, self._error = markup("", "summary", stylesheets=[_TABLE]), plain("", "error")
        self._command = markup(_unbroken(self._scene.command), "command", styles=_COMMAND)
        self._plots = column(self._panels.layout, **_WIDE)
        self._saver = models.Spacer(visible=False)
        self._saver.js_on_change("tags", models.CustomJS(code=_SAVE))
        self._file = button(f"Download {PROTOCOL_FILE}", self._save_protocol, visible=False)
        buttons = (
            button("Keep this trace", self._keep),
            button("Clear kept", lambda: self._keep(clear=True)),
            button("Download table", lambda: self._ask(needs_table=True)),
        )
        return column(
            row(*buttons, self._file, self._saver, self._status, styles=_WRAPPING, **_WIDE),
            *(self._command, self._messages, self._plots, self._legend, self._error, self._summary),
            styles={"flex": "999 1 460px", "min-width": "0"},
        )

    def _add(self, knob: Knob) -> None:
        key = knob.name if knob.usual is None else f"{len(self._controls)}"
        if key not in self._controls:
            self._controls[key] = Control(knob, self._scene, self._turn)
            self._sliders.children = [each.layout for each in self._controls.values()]

    def _turn(self, change: Callable[[Scene], Scene]) -> Scene:
        """Apply a control's change, or say why not. Either way, give the setting that holds."""
        try:
            self._set(change(self._scene))
        except p2xsim.InputError as error:
            self._say([f"{error}. Nothing was changed", *self._view.failures])
        return self._scene

    def _find(self, text: str) -> None:
        def add(scene: Scene) -> Scene:
            name = self._offers.get(text) or scene.model.settable(text.strip()).name
            if name not in self._offers.values():
                raise p2xsim.InputError(f"{name} has a slider already, for its baseline")
            self._add(parameter_knob(scene.model, name))
            return scene

        if text:
            self._turn(add)
            self._finder.value = ""

    def _choose(self, names: list[str]) -> None:
        if names:  # with none, the last stays until another is chosen
            self._set(replace(self._scene, record=tuple(names)))

    def _start_from_rest(self, is_on: Sequence[int]) -> None:
        protocol = replace(self._scene.protocol, pre_run=math.inf if is_on else self._timed_pre_run)
        self._set(replace(self._scene, protocol=protocol))

    def _set(self, scene: Scene) -> None:
        self._scene = scene
        self._ask()

    def _ask(self, *, needs_table: bool = False) -> None:
        names = [each.knob.name for each in self._controls.values() if each.knob.usual is None]
        is_stale = self._published[0] != self._scene.published
        self._asked_at = self._asked_at or time.monotonic()
        self._request = Request(self._scene, self._data, names, is_stale, needs_table)
        self.runner.ask(self._request)

    def _watch(self) -> None:
        """A quick run shows no sign, which would only flicker."""
        if self._asked_at and time.monotonic() - self._asked_at > _QUICK_S:
            self._status.text = "Running…"
            self.runner.hurry()

    def _show(self, request: Request, view: View) -> None:
        self._view = view
        self._shown = scene = request.scene
        if view.published is not None:
            self._published = scene.published, view.published
        if scene.record != self._panels.record:
            self._panels = Panels(scene)
            self._plots.children = [self._panels.layout]
        self._draw()
        self._say(view.failures)
        self._command.text, self._file.visible = _unbroken(scene.command), scene.stimulus is None
        self._summary.text, self._error.text = view.summary, view.error
        if view.table:
            self._save(f"{scene.model.name}.csv", view.table)
        if request is self._request:
            self._status.text, self._asked_at = "", 0.0
            for control in self._controls.values():
                control.follow(scene, view.values)

    def _draw(self) -> None:
        view, scene, data = self._view, self._shown, self._data
        kinds = {f"kept {number}": lines for number, (_, lines) in enumerate(self._kept)}
        kinds |= {"published": self._published[1]} if self._published[0] == scene.published else {}
        kinds |= {"data": {data.observe: view.data}} if data and view.data else {}
        self._panels.draw(kinds | {"model": view.lines})
        source = (
            Path(data.data.file).name if data and isinstance(data.data, p2xsim.Recording) else ""
        )
        self._legend.text = legend(scene, source, [label for label, _ in self._kept])

    def _say(self, failures: Sequence[str]) -> None:
        lines = [f'<div style="color:{RED}"><b>error:</b> {escape(e)}</div>' for e in failures]
        lines += [f"<div><b>note:</b> {escape(each)}</div>" for each in self._view.notes]
        self._messages.text = "".join(lines)

    def _keep(self, *, clear: bool = False) -> None:
        label = " ".join(word for word in self._shown.changes if word != "--set")
        latest = [(label or "unchanged", self._view.lines)] * bool(self._view.lines)
        self._kept = [] if clear else (self._kept + latest)[-len(KEPT_COLOURS) :]
        self._draw()

    def _save_protocol(self) -> None:
        self._save(PROTOCOL_FILE, to_toml(self._shown.protocol))

    def _save(self, name: str, text: str) -> None:
        self._downloads += 1
        self._saver.tags = [name, text, self._downloads]


def _unbroken(command: str) -> str:
    """A browser would end a line between a flag's dashes and its name."""
    return re.sub(r"--[\w-]+", r"<nobr>\g<0></nobr>", escape(command))


def _on(widget: Any, attribute: str, handle: Callable[[Any], object]) -> None:
    widget.on_change(attribute, lambda attr, old, new: handle(new))
