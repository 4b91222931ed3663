"""`cimbind example`."""

import importlib
import sys
from typing import Annotated

import typer

from cimbind.cli.bindings import using
from cimbind.cli.options import DEFAULT_BINDINGS, Bindings


def example(
    profile: Annotated[str, typer.Argument(metavar="KEYWORD@VERSION")],
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Print a small valid dataset of a profile."""
    with using(bindings) as cim:
        (module,) = cim.profiles(profile).values()
        importlib.import_module(module).example().write(sys.stdout)
