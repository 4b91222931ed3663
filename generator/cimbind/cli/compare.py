"""`cimbind compare`."""

import inspect
from contextlib import closing
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli.common.bindings import (
    every_version,
    limits_of,
    mention_own_package,
    require_feature,
    using,
)
from cimbind.cli.common.documents import check_ending, check_paths, deliver
from cimbind.cli.common.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.common.progress import progress
from cimbind.problems import UserError
from cimbind.reports.comparison import two_exchanges, two_files
from cimbind.reports.excerpts import can_be_read_again
from cimbind.reports.values import Names
from cimbind.runtime.cimxml.reading.input.document import Document
from cimbind.runtime.cimxml.reading.input.sources import documents
from cimbind.runtime.core.display import counted, printable
from cimbind.runtime.core.limits import Limits


def compare(
    old: Annotated[Path, typer.Argument(metavar="A", help="The old file, folder or zip.")],
    new: Annotated[Path, typer.Argument(metavar="B", help="The new one.")],
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIFF.xml", help="Also write the difference model from A to B."),
    ] = None,
    as_set: Annotated[
        bool, typer.Option("--as-set", help="Write it as a dcatcim:DifferenceSet.")
    ] = False,
    exact: Annotated[
        bool, typer.Option("--exact", help="Compare all digits of floats, not the first seven.")
    ] = False,
    tolerance: Annotated[
        float, typer.Option(min=0, metavar="X", help="Leave out changes of floats by X or less.")
    ] = 0,
    profile: Profile = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """List the objects added, removed and changed between two files, folders or zips."""
    _check_options(old, new, out, as_set, tolerance)
    check_paths([old, new])
    with using(bindings) as cim, progress("Comparing"):
        mention_own_package(cim)
        reading = {"profile": profile, "limits": limits_of(cim, limit), **every_version(cim)}
        comparing: dict[str, Any] = {"exact": exact}
        if tolerance:
            require_feature(cim, cim.Bundle, "compare", "--tolerance")
            comparing["tolerance"] = tolerance
        if any(_holds_several(path, reading["limits"]) for path in (old, new)):
            if out:
                raise UserError("a difference model is of one file; name one in each folder or zip")
            require_feature(cim, cim.Bundle, "compare", "comparing several files")
            before, after = (cim.read_all(path, **reading) for path in (old, new))
            comparisons, errors = before.compare(after, **comparing), before.errors + after.errors
            lines = two_exchanges(cim, comparisons, Names(cim, after, before))
        else:
            require_feature(cim, cim.Dataset, "compare", "comparing")
            if as_set and not _can_write_sets(cim):
                raise UserError(f"--as-set needs newer bindings; generate {bindings} again")
            comparison = cim.read(old, **reading).compare(cim.read(new, **reading), **comparing)
            if out:
                comparison.to_difference(**({"as_set": True} if as_set else {})).write(out)
            comparisons, errors, lines = [comparison], [], two_files(comparison)
    deliver((f"{printable(line)}\n" for line in lines), None)
    if errors:
        raise UserError(f"{counted(len(errors), 'file')} could not be read, and so not compared")
    if not all(comparison.is_equal for comparison in comparisons):
        raise typer.Exit(1)


def _check_options(old: Path, new: Path, out: Path | None, as_set: bool, tolerance: float) -> None:
    if as_set and not out:
        raise UserError("--as-set says how to write the difference, so it needs --out")
    if not tolerance >= 0:
        raise UserError(f"--tolerance needs a number, not {tolerance}")
    if out:
        check_ending(out)
        if out.resolve() in (old.resolve(), new.resolve()):
            raise UserError(f"{out} is one of the files compared; give the difference another name")


def _can_write_sets(cim: Any) -> bool:
    return "as_set" in inspect.signature(cim.Comparison.to_difference).parameters


def _holds_several(path: Path, limits: Any) -> bool:
    if not can_be_read_again(path):
        return False
    with closing(documents(path, Limits(**asdict(limits)))) as found:
        first = next(found)
        return first.siblings if isinstance(first, Document) else next(found, None) is not None
