"""The page's widgets: a slider with its box, and text that stays text."""

import math
from collections.abc import Callable, Mapping
from html import escape
from typing import Any

from bokeh import models
from bokeh.layouts import column, row

from p2xsim.explorer.knobs import STEPS, Knob, Scale
from p2xsim.explorer.scene import Scene
from p2xsim.plots.palette import unit_text
from p2xsim.units import heading

Turn = Callable[[Callable[[Scene], Scene]], Scene]
_BLOCK = ".bk-clearfix {display: block !important; overflow-wrap: anywhere}"


def markup(html: str, name: str = "label", **options: Any) -> Any:
    """HTML, in which the caller has escaped all that is a user's."""
    options["stylesheets"] = [_BLOCK, *options.get("stylesheets", ())]
    return models.Div(
        text=html, disable_math=True, sizing_mode="stretch_width", css_classes=[name], **options
    )


def plain(text: str, name: str, **options: Any) -> Any:
    """Text as it stands."""
    return markup(text, name, render_as_text=True, **options)


def button(label: str, action: Callable[[], object], **options: Any) -> Any:
    """It calls the action with no arguments."""
    made = models.Button(label=label, **options)
    made.on_click(lambda _: action())
    return made


class Control:
    """A knob's name and meaning, its slider, a box to type in, and a button to put it back."""

    def __init__(self, knob: Knob, scene: Scene, turn: Turn) -> None:
        self.knob, self._turn = knob, turn
        self._scale: Scale | None = None
        self._is_ours = False
        self._slider = models.Slider(
            start=0,
            end=STEPS,
            value=0,
            step=1,
            title=None,
            show_value=False,
            tooltips=False,
            align="center",
            sizing_mode="stretch_width",
            margin=(0, 12),
        )
        self._box = models.TextInput(width=95, margin=(0, 2))
        self._slider.on_change("value", lambda attr, old, new: self._slid(new))
        self._box.on_change("value", lambda attr, old, new: self._typed(new))
        back = button("Reset", lambda: self._put(lambda: knob.usual), margin=(0, 5, 0, 2))
        name, meaning = escape(heading(knob.name, unit_text(knob.unit))), escape(knob.meaning)
        self.layout = column(
            markup(f'<b>{name}</b> <span style="color:#555">{meaning}</span>', margin=(4, 5, 1, 5)),
            row(self._slider, self._box, back, sizing_mode="stretch_width"),
            sizing_mode="stretch_width",
            css_classes=["knob"],
        )
        self._display(scene, knob.read(scene))

    def follow(self, scene: Scene, values: Mapping[str, float]) -> None:
        """Show the model's own value, which a preset or another parameter may have changed."""
        if self.knob.read(scene) is None:
            self._display(scene, values.get(self.knob.name))

    def _slid(self, position: float) -> None:
        if (scale := self._scale) and not self._is_ours:
            scene = self._turn(lambda scene: self.knob.write(scene, scale.value(position)))
            # The pointer is on the slider, and would fight a position that came back late.
            self._display(scene, self.knob.read(scene), moves_slider=False)

    def _typed(self, text: str) -> None:
        if not self._is_ours:
            self._put(lambda: self.knob.parse(text) if text.strip() else self.knob.usual)

    def _put(self, value: Callable[[], float | None]) -> None:
        last = self._value
        scene = self._turn(lambda scene: self.knob.write(scene, value()))
        now = self.knob.read(scene)
        self._display(scene, last if now is None else now)

    def _display(self, scene: Scene, value: float | None, *, moves_slider: bool = True) -> None:
        self._value = value
        if value is None or math.isnan(value):
            return
        self._is_ours = True
        self._box.value = "to the end" if value == math.inf else f"{value:.9g}"
        if moves_slider:
            scale = self._scale
            if not scale or not (scale.low <= value <= scale.high or value == 0):
                self._scale = scale = self.knob.scale(scene, value)
            self._slider.value = scale.position(value)
        self._is_ours = False
