"""`cimbind example`."""

import importlib
import sys
from pathlib import Path
from typing import Annotated

import typer

from cimbind.cli.common.bindings import require_feature, using
from cimbind.cli.common.options import DEFAULT_BINDINGS, Bindings


def example(
    profile: Annotated[str, typer.Argument(metavar="KEYWORD@VERSION")],
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Write it here instead. With the ending .xlsx, a blank workbook to fill in.",
        ),
    ] = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Print a small valid dataset of a profile."""
    with using(bindings) as cim:
        (module,) = cim.profiles(profile).values()
        if out and out.suffix.lower() == ".xlsx":
            require_feature(cim, cim, "write_blank_workbook", "a blank workbook")
            cim.write_blank_workbook(out, profile=profile)
        else:
            importlib.import_module(module).example().write(out or sys.stdout)
