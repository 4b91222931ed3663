"""`cimbind convert`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli.bindings import limits_of, using
from cimbind.cli.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.progress import progress
from cimbind.problems import UserError
from cimbind.runtime.errors import WriteError
from cimbind.runtime.writing.targets import replacing

_XML = (".xml", ".zip", ".gz")
_GRAPHS = {".ttl": "turtle", ".nt": "nt", ".jsonld": "json-ld"}


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN")],
    target: Annotated[Path, typer.Argument(metavar="OUT", help="Its ending decides the format.")],
    profile: Profile = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Write a dataset again, as CIMXML or in another format."""
    ending = target.suffix.lower()
    if ending not in (*_XML, *_GRAPHS):
        raise UserError(f"{target}: the name must end in one of {', '.join((*_XML, *_GRAPHS))}")
    with using(bindings) as cim, progress("Converting") as show:
        show(f"reading {source}")
        dataset = cim.read(source, profile=profile, limits=limits_of(cim, limit))
        show(f"writing {target}")
        if ending in _XML:
            dataset.write(target)
        else:
            _write_graph(dataset.to_graph(), target, _GRAPHS[ending])


def _write_graph(graph: Any, target: Path, format: str) -> None:
    try:
        with replacing(target) as file:
            graph.serialize(file, format=format, encoding="utf-8")
    except WriteError as error:
        raise UserError(str(error)) from None
