"""Bokeh's widgets as the page needs them. Text stays text."""

from collections.abc import Callable
from typing import Any

from bokeh import models

WIDE: dict[str, Any] = {"sizing_mode": "stretch_width"}
_BLOCK = ".bk-clearfix {display: block !important; overflow-wrap: anywhere}"


def markup(html: str, name: str = "label", **options: Any) -> Any:
    """HTML, in which the caller has escaped all that is a user's."""
    options["stylesheets"] = [_BLOCK, *options.get("stylesheets", ())]
    return models.Div(text=html, disable_math=True, css_classes=[name], **WIDE, **options)


def button(label: str, action: Callable[[], object], **options: Any) -> Any:
    """It calls the action with no arguments."""
    made = models.Button(label=label, **options)
    made.on_click(lambda _: action())
    return made


def watched(widget: Any, attribute: str, handle: Callable[[Any], object]) -> Any:
    """The widget, whose every new value of an attribute is handled."""
    widget.on_change(attribute, lambda attr, old, new: handle(new))
    return widget
