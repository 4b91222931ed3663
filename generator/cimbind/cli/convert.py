"""`cimbind convert`."""

import sys
from collections import Counter
from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli.bindings import limits_of, using
from cimbind.cli.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.outputs import check_ending
from cimbind.cli.progress import progress
from cimbind.problems import UserError
from cimbind.runtime.cimxml.reading.document import XML_ENDINGS
from cimbind.runtime.cimxml.writing.targets import replacing
from cimbind.runtime.core.errors import WriteError
from cimbind.terminal import printable

_GRAPHS = {".ttl": "turtle", ".nt": "nt", ".jsonld": "json-ld"}
_STREAMED = (".csv", ".parquet")
_TABLES = (*_STREAMED, ".xlsx")
_SHOWN_PER_RULE = 10


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN")],
    target: Annotated[
        Path,
        typer.Argument(
            metavar="OUT",
            help="Its ending decides the format: .xml, .zip, .gz, .ttl, .nt, .jsonld, .xlsx,"
            " or .csv and .parquet for a folder with a table per class.",
        ),
    ],
    profile: Profile = None,
    to: Annotated[
        str | None,
        typer.Option(metavar="KEYWORD@VERSION", help="Move the dataset to this version first."),
    ] = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Write a dataset again: as CIMXML, in another format or in another version."""
    ending = check_ending(target, (*XML_ENDINGS, *_GRAPHS, *_TABLES))
    findings = []
    with using(bindings) as cim, progress("Converting") as show:
        options = {"profile": profile, "limits": limits_of(cim, limit)}
        if to:
            cim.profiles(to)  # Refuse an unknown version before a large file is read.
        show(f"reading {source}")
        if ending in _STREAMED and not to:
            with cim.stream(source, **options) as stream:
                findings += stream.head.write_tables(target, more=stream).findings
        else:
            dataset = cim.read(source, **options)
            if to:
                show(f"moving to {to}")
                dataset, report = dataset.to_version(to)
                findings += report.findings
            show(f"writing {target}")
            findings += _write(dataset, target, ending)
    _print(findings)
    if any(finding.severity == "error" for finding in findings):
        raise typer.Exit(1)


def _write(dataset: Any, target: Path, ending: str) -> list[Any]:
    if ending in _TABLES:
        return list(dataset.write_tables(target).findings)
    if ending in XML_ENDINGS:
        dataset.write(target)
    else:
        _write_graph(dataset.to_graph(), target, _GRAPHS[ending])
    return []


def _write_graph(graph: Any, target: Path, format: str) -> None:
    try:
        with replacing(target) as file:
            graph.serialize(file, format=format, encoding="utf-8")
    except WriteError as error:
        raise UserError(str(error)) from None


def _print(findings: list[Any]) -> None:
    counts: Counter[tuple[str, str | None]] = Counter()
    for finding in findings:
        counts[finding.rule, finding.property] += 1
        if counts[finding.rule, finding.property] <= _SHOWN_PER_RULE:
            print(printable(str(finding)), file=sys.stderr)
    for (rule, prop), count in counts.items():
        if count > _SHOWN_PER_RULE:
            about = f" about {prop}" if prop else ""
            print(
                printable(f"and {count - _SHOWN_PER_RULE:,} more{about} [{rule}]"), file=sys.stderr
            )
