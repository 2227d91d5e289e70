"""Tables on the terminal."""

import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import p2xsim

if TYPE_CHECKING:
    import pandas as pd

_MOST_ROWS, _PROSE_WIDTH = 60, 20


def print_table(
    header: Sequence[str], rows: Iterable[Sequence[Any]], title: str = "", digits: int = 6
) -> None:
    """Print aligned columns. Prose wraps to a terminal that has room; else each row is one line."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    listed = [list(row) for row in rows]
    table, needed = Table(box=None, pad_edge=False), 0
    for position, name in enumerate(header):
        cells = [row[position] for row in listed]
        is_numeric = all(isinstance(cell, int | float) for cell in cells)
        is_prose = any(len(str(cell)) > _PROSE_WIDTH and " " in str(cell) for cell in cells)
        needed += 2 + (
            _PROSE_WIDTH if is_prose else max(len(_cell(each, digits)) for each in (name, *cells))
        )
        justify: Any = "right" if is_numeric else "left"
        table.add_column(Text(name), justify=justify, no_wrap=not is_prose, overflow="fold")
    for row in listed:
        table.add_row(*(Text(_cell(each, digits)) for each in row))
    console = Console()
    if not console.is_terminal or console.width < needed:
        console.width = 10_000  # or rich would cut digits off numbers to make them fit
    with console.capture() as captured:
        console.print(table)
    lines = [line.rstrip() for line in captured.get().splitlines()]
    print("\n".join(["", title, *lines] if title else lines))


def print_frame(
    table: "pd.DataFrame", title: str = "", *, is_saveable: bool = True, digits: int = 6
) -> None:
    """Print one of the API's tables, with its units."""
    from p2xsim.tables import with_headings

    shown = with_headings(table).head(_MOST_ROWS if is_saveable else len(table))
    print_table(list(shown.columns), shown.to_dict("split")["data"], title, digits)
    if len(table) > len(shown):
        print(f"... and {len(table) - len(shown)} more rows, which -o writes")


def finish(subject: object, plot: Path | None, *written: Path | None) -> None:
    """Draw the figure, if one was asked for, and say which files were written."""
    if plot:
        p2xsim.plot(subject, plot)
    for path in filter(None, (*written, plot)):
        print(f"wrote {path}")


def _cell(value: Any, digits: int) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return "-" if math.isnan(value) else f"{value:.{digits}g}"
    return "" if value is None else str(value)
