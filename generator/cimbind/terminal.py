"""Makes text fit to print, in colour where a person is looking."""

import os
import sys
from collections.abc import Callable
from typing import Literal, TypeAlias

import typer

Style: TypeAlias = Literal["bold", "dim", "red", "green", "yellow", "cyan"]
Paint: TypeAlias = Callable[[str, Style], str]


def printable(text: str) -> str:
    """Keep text from a file from steering the terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def painter() -> Paint:
    """A function that makes text printable, and styles it if standard output is a terminal."""
    if sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb":
        return _styled
    return lambda text, style: printable(text)


def _styled(text: str, style: Style) -> str:
    colour = None if style in ("bold", "dim") else style
    return typer.style(
        printable(text), fg=colour, bold=style != "dim" or None, dim=style == "dim" or None
    )
