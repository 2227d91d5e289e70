"""The colours and symbols that figures and pages share. It needs no matplotlib."""

import re

# Okabe and Ito's colours, which stay distinct to colour-blind readers.
BLUE, RED, GREEN, AMBER, PINK, SKY = (
    "#0072B2",
    "#D55E00",
    "#009E73",
    "#E69F00",
    "#CC79A7",
    "#56B4E9",
)
COLOURS = (BLUE, RED, GREEN, AMBER, PINK, SKY, "#000000", "#999999")
GREY = "#555555"


def unit_text(unit: str | None) -> str:
    """A unit with its proper symbols."""
    return re.sub(r"\bu(?=[MmA]\b)", "µ", unit or "").replace("^2", "²").replace("*", "·")
