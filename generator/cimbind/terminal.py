"""Makes text fit to print, in colour where a person is looking."""

import os
import sys
from collections.abc import Container, Sequence

import typer

from cimbind.runtime.core.display import printable
from cimbind.runtime.validation.report.text import Paint, Style, unstyled

_WIDEST_COLUMN = 80


def painter(is_for_a_file: bool = False) -> Paint:
    """A function that makes text printable, and styles it if standard output is a terminal."""
    if is_for_a_file or not sys.stdout.isatty():
        return unstyled
    return unstyled if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" else _styled


def columns(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """The lines of a table. The columns numbered in `right` are aligned as numbers."""
    cells = [list(map(printable, row)) for row in rows]
    widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            cell.rjust(width) if number in right else cell.ljust(width)
            for number, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cells
    ]


def _styled(text: str, style: Style) -> str:
    colour = None if style in ("bold", "dim") else style
    return typer.style(
        printable(text), fg=colour, bold=style != "dim" or None, dim=style == "dim" or None
    )
