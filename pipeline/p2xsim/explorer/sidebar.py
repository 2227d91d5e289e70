"""All that the visitor can set."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from bokeh import models
from bokeh.layouts import column

from p2xsim.explorer.knobs import parameter_knob, protocol_knobs
from p2xsim.explorer.scene import Scene
from p2xsim.explorer.slider import Slider, Turn
from p2xsim.explorer.widgets import WIDE, watched


class Sidebar:
    """Sliders, a search for more, the presets, the switch for rest, and the choice of outputs."""

    def __init__(self, scene: Scene, free: Sequence[str], has_data: bool, turn: Turn) -> None:
        model, self._turn = scene.model, turn
        self._timed_pre_run = 0 if scene.protocol.starts_at_rest else scene.protocol.pre_run
        knobs = protocol_knobs(scene, with_perfusion=has_data)
        knobs += [parameter_knob(model, name) for name in free]
        self.sliders = [Slider(each, scene, turn) for each in knobs]
        self._rack = column(*(each.layout for each in self.sliders), **WIDE)
        self._offers = {
            f"{name}: {each.meaning}".strip(": "): name
            for name, each in model.symbols.items()
            if each.kind != "derived" and name not in scene.held
        }
        self._finder = models.AutocompleteInput(
            placeholder="Add a slider: type part of a name or a meaning",
            completions=list(self._offers),
            search_strategy="includes",
            case_sensitive=False,
            min_characters=1,
            max_completions=20,
            restrict=False,
            **WIDE,
        )
        named = [(name, f"{name}: {each.meaning}") for name, each in model.presets.items()]
        presets = models.Select(
            title="Preset",
            value=scene.preset or "",
            options=[("", "none"), *named],
            visible=bool(named),
            **WIDE,
        )
        is_at_rest = scene.protocol.starts_at_rest
        rest = models.CheckboxGroup(labels=["Start from rest"], active=[0] * is_at_rest)
        outputs = list(dict.fromkeys([*scene.record, *model.outputs, *model.symbols]))
        chosen = models.MultiChoice(
            title="Outputs", value=list(scene.record), options=outputs, **WIDE
        )
        self.layout = column(
            self._rack,
            watched(self._finder, "value", self._find),
            watched(presets, "value", lambda name: self._set(preset=name or None)),
            watched(rest, "active", self._start_from_rest),
            watched(chosen, "value", self._choose),
            styles={"flex": "1 1 380px", "min-width": "0"},
        )

    @property
    def parameters(self) -> list[str]:
        """Those that have a slider."""
        return [each.knob.name for each in self.sliders if each.knob.is_parameter]

    def _set(self, **values: Any) -> None:
        self._turn(lambda scene: replace(scene, **values))

    def _choose(self, names: Sequence[str]) -> None:
        if names:  # with none, the last stays until another is chosen
            self._set(record=tuple(names))

    def _start_from_rest(self, ticked: Sequence[int]) -> None:
        pre_run = math.inf if ticked else self._timed_pre_run
        self._turn(lambda scene: replace(scene, protocol=replace(scene.protocol, pre_run=pre_run)))

    def _find(self, text: str) -> None:
        """Any other text is a search that was left off."""

        def add(scene: Scene) -> Scene:
            self.sliders.append(Slider(parameter_knob(scene.model, name), scene, self._turn))
            self._rack.children = [each.layout for each in self.sliders]
            return scene

        if (name := self._offers.get(text, text.strip())) in self._offers.values():
            if name not in self.parameters:
                self._turn(add)
            self._finder.value = ""
