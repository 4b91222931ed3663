"""`cimbind apply`."""

from pathlib import Path
from typing import Annotated

import typer

from cimbind.cli.common.bindings import every_version, limits_of, using
from cimbind.cli.common.documents import check_ending
from cimbind.cli.common.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.common.progress import progress
from cimbind.problems import UserError
from cimbind.runtime.core.display import printable


def apply(
    base: Annotated[Path, typer.Argument(metavar="BASE")],
    difference: Annotated[Path, typer.Argument(metavar="DIFF", help="A dm:DifferenceModel.")],
    target: Annotated[Path, typer.Argument(metavar="OUT")],
    reverse: Annotated[
        bool, typer.Option("--reverse", help="Undo the difference: BASE is its result.")
    ] = False,
    profile: Profile = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Apply a difference model to a file. If it does not fit, nothing is written."""
    check_ending(target)
    with using(bindings) as cim, progress("Applying") as show:
        limits = limits_of(cim, limit)
        show(f"reading {difference}")
        model = cim.read(difference, limits=limits, **every_version(cim))
        show(f"reading {base}")
        dataset = cim.read(base, profile=profile, limits=limits, **every_version(cim))
        try:
            result = dataset.apply(model, reverse=reverse)
        except cim.ApplyError as error:
            raise UserError("\n".join(map(printable, str(error).split("\n")))) from None
        show(f"writing {target}")
        result.write(target)
