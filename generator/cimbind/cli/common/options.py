"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

DEFAULT_BINDINGS = "cimprofiles"

Bindings = Annotated[
    str,
    typer.Option(
        "--bindings", metavar="MODULE", help="The generated package to use, by name or folder."
    ),
]
Profile = Annotated[
    str | None,
    typer.Option(
        "--profile", metavar="KEYWORD@VERSION", help="Read as this, whatever the header says."
    ),
]
ProfileFolders = Annotated[
    list[Path] | None,
    typer.Option("--profiles", metavar="DIR", help="A folder of your own profiles. Repeatable."),
]
LimitSettings = Annotated[
    list[str] | None,
    typer.Option(
        "--limit",
        metavar="NAME=N",
        help="Change a limit on input, as in depth=500. A refusal names its limit. Repeatable.",
    ),
]
