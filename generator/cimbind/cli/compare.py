"""`cimbind compare`."""

import inspect
import json
from collections import Counter
from collections.abc import Iterator
from datetime import date, time
from enum import Enum
from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli.bindings import every_version, limits_of, using
from cimbind.cli.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.outputs import check_ending
from cimbind.cli.progress import progress
from cimbind.problems import UserError
from cimbind.runtime.core.display import printable

_MARKS = {"added": "+", "removed": "-", "changed": "~"}


def compare(
    old: Annotated[Path, typer.Argument(metavar="A", help="The old file.")],
    new: Annotated[Path, typer.Argument(metavar="B", help="The new file.")],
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
    profile: Profile = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """List the objects added, removed and changed between two files."""
    if as_set and not out:
        raise UserError("--as-set says how to write the difference, so it needs --out")
    if out:
        check_ending(out)
        if out.resolve() in (old.resolve(), new.resolve()):
            raise UserError(f"{out} is one of the files compared; give the difference another name")
    with using(bindings) as cim, progress("Comparing") as show:
        if as_set and "as_set" not in inspect.signature(cim.Comparison.to_difference).parameters:
            raise UserError(f"--as-set needs newer bindings; generate {bindings} again")
        datasets = []
        for path in (old, new):
            show(f"reading {path}")
            datasets.append(
                cim.read(path, profile=profile, limits=limits_of(cim, limit), **every_version(cim))
            )
        show("objects")
        comparison = datasets[0].compare(datasets[1], exact=exact)
        if out:
            show(f"writing {out}")
            comparison.to_difference(**({"as_set": True} if as_set else {})).write(out)
    for line in _lines(comparison):
        print(printable(line))
    if not comparison.is_equal:
        raise typer.Exit(1)


def _lines(comparison: Any) -> Iterator[str]:
    if comparison.header:
        yield "  header (not counted)"
        yield from (_value_line(value, "changed") for value in comparison.header)
    for change in comparison.changes:
        name = f" {_shown(change.object_name)}" if change.object_name else ""
        yield f"{_MARKS[change.kind]} {change.class_name} {change.object}{name}"
        yield from (_value_line(value, change.kind) for value in change.values)
    counts = Counter(change.kind for change in comparison.changes)
    summary = ", ".join(f"{counts[kind]:,} {kind}" for kind in _MARKS)
    yield summary if counts else "The objects are the same."


def _value_line(value: Any, kind: str) -> str:
    sides = (value.old, value.new) if kind == "changed" else (value.old or value.new,)
    return f"    {value.property}: {' -> '.join(map(_listed, sides))}"


def _listed(values: list[Any]) -> str:
    return ", ".join(map(_shown, values)) or "(none)"


def _shown(value: object) -> str:
    if isinstance(value, str | bool):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, Enum):
        return str(value.value)
    if isinstance(value, date | time):
        return value.isoformat().replace("+00:00", "Z")
    if isinstance(value, dict):
        return "{" + "; ".join(f"{name}: {_listed(held)}" for name, held in value.items()) + "}"
    return str(value)
