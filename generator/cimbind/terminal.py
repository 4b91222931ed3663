"""Makes text fit to print, in colour where a person is looking."""

import os
import sys

import typer

from cimbind.runtime.core.display import printable
from cimbind.runtime.validation.report.text import Paint, Style, unstyled


def painter() -> Paint:
    """A function that makes text printable, and styles it if standard output is a terminal."""
    if sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb":
        return _styled
    return unstyled


def _styled(text: str, style: Style) -> str:
    colour = None if style in ("bold", "dim") else style
    return typer.style(
        printable(text), fg=colour, bold=style != "dim" or None, dim=style == "dim" or None
    )
