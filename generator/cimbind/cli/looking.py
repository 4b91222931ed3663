"""`cimbind info` and `cimbind show`."""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli.common.bindings import limits_of, mention_own_package, require_feature, using
from cimbind.cli.common.documents import Out, check_paths, deliver
from cimbind.cli.common.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.common.progress import progress
from cimbind.problems import UserError, did_you_mean
from cimbind.reports.contents import contents_of, render_contents, sizes_of
from cimbind.reports.objects import describe, render_object
from cimbind.reports.values import Names, class_of
from cimbind.runtime.core.display import printable
from cimbind.runtime.core.limits import Limits

_MOST_CANDIDATES = 10


class TextOrJson(StrEnum):
    text = "text"
    json = "json"


Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, folders and zips.")]


def info(
    paths: Paths,
    format: Annotated[TextOrJson, typer.Option(help="How to print it.")] = TextOrJson.text,
    out: Out = None,
    profile: Profile = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Say what an exchange holds: its files, its cases, what is missing, and its classes."""
    check_paths(paths, out)
    with using(bindings) as cim, progress("Reading"):
        bundle, limits = _load(cim, paths, profile, limit)
        contents = contents_of(bundle, sizes_of(paths, limits))
    _deliver(contents, format, render_contents, out)
    if not bundle.datasets:
        raise UserError("no file could be read")
    if bundle.errors:
        raise typer.Exit(1)


def show(
    paths: Paths,
    name: Annotated[str, typer.Argument(metavar="NAME_OR_ID", help="The object to show.")],
    cls: Annotated[
        str | None, typer.Option("--class", metavar="NAME", help="Look only among this class.")
    ] = None,
    format: Annotated[TextOrJson, typer.Option(help="How to print it.")] = TextOrJson.text,
    out: Out = None,
    profile: Profile = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Show one object: its values in all files, what it refers to, and what refers to it."""
    check_paths(paths, out)
    with using(bindings) as cim, progress("Reading"):
        bundle, limits = _load(cim, paths, profile, limit)
        if not bundle.datasets:
            raise UserError("no file could be read")
        try:
            found = _find(cim, bundle, name, cls) if cls else bundle.find(name)
        except LookupError as error:
            raise UserError("\n".join(map(printable, str(error).split("\n")))) from None
        described = describe(cim, bundle, found.id, paths, limits)
    _deliver(described, format, render_object, out)


def _find(cim: Any, bundle: Any, name: str, class_name: str) -> Any:
    """Each version has a class of this name. One of them gives the object, or says why not."""
    untyped = [obj for dataset in bundle for obj in dataset if isinstance(obj, cim.Untyped)]
    alike = [obj for obj in untyped if class_of(obj) == class_name]
    if found := _among(alike, name, bundle.get(name), Names(cim, bundle)):
        return found
    types = {base for dataset in bundle for cls in set(map(type, dataset)) for base in cls.__mro__}
    known = [cls for cls in types if hasattr(cls, "id")]
    for cls in sorted(known, key=str):
        if cls.__name__ == class_name:
            with suppress(TypeError):
                return bundle.find(name, cls)
    if alike:
        raise UserError(f"no {class_name} has the name or identifier {name!r}")
    hint = did_you_mean(class_name, {*(cls.__name__ for cls in known), *map(class_of, untyped)})
    raise UserError(f"these files hold no {class_name}{hint}")


def _among(objects: list[Any], name: str, with_that_id: Any, names: Names) -> Any:
    """The one of some objects without bindings that has this identifier or name, or None."""
    by_id = {obj.id: obj for obj in objects}
    if with_that_id and with_that_id.id in by_id:
        return with_that_id
    keys = sorted(key for key in by_id if names.of(key)[1] == name)
    if len(keys) > 1:
        problem = f"{len(keys):,} objects are named {name!r}; give the identifier of one:"
        raise LookupError("\n  ".join([problem, *keys[:_MOST_CANDIDATES]]))
    return by_id[keys[0]] if keys else None


def _load(
    cim: Any, paths: list[Path], profile: str | None, settings: list[str] | None
) -> tuple[Any, Limits]:
    require_feature(cim, cim.Bundle, "find", "this command")
    mention_own_package(cim)
    limits = limits_of(cim, settings)
    bundle = cim.read_all(*paths, profile=profile, limits=limits, exact=True)
    return bundle, Limits(**asdict(limits))


def _deliver(
    facts: dict[str, Any],
    format: TextOrJson,
    render: Callable[[dict[str, Any]], Iterator[str]],
    out: Path | None,
) -> None:
    if format == TextOrJson.json:
        deliver([json.dumps(facts, indent=1), "\n"], out)
    else:
        deliver((f"{printable(line)}\n" for line in render(facts)), out)
