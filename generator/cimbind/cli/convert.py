"""`cimbind convert`."""

import sys
import zipfile
from collections import Counter
from contextlib import closing
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli.bindings import every_version, limits_of, require_feature, using
from cimbind.cli.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.outputs import check_ending
from cimbind.cli.progress import progress
from cimbind.problems import UserError
from cimbind.runtime.cimxml.reading.input.document import XML_ENDINGS, Document
from cimbind.runtime.cimxml.reading.input.sources import archive_around, documents
from cimbind.runtime.core.display import printable

_GRAPHS = (".ttl", ".nt", ".jsonld")
_STREAMED = (".csv", ".parquet")
_TABLES = (*_STREAMED, ".xlsx")
_SHOWN_PER_RULE = 10


class TableFormat(StrEnum):
    csv = "csv"
    parquet = "parquet"


def convert(
    source: Annotated[
        Path,
        typer.Argument(
            metavar="IN", help="A file. For RDF and tables, also a folder or zip of several."
        ),
    ],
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
    tables: Annotated[
        TableFormat | None,
        typer.Option(help="Make OUT a folder of such tables, whatever its name."),
    ] = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Write a dataset again: as CIMXML, in another format or in another version."""
    ending = f".{tables}" if tables else check_ending(target, (*XML_ENDINGS, *_GRAPHS, *_TABLES))
    with using(bindings) as cim, progress("Converting") as show:
        if tables:
            require_feature(cim, cim.Bundle, "write_tables", "--tables")
        options = {"profile": profile, "limits": limits_of(cim, limit)}
        output = _Output(cim, target, ending, {"format": tables.value} if tables else {})
        show(f"reading {source}")
        if to:
            cim.profiles(to)  # Refuse an unknown version before a large file is read.
            dataset = cim.read(source, **options, **every_version(cim))
            show(f"moving to {to}")
            dataset, report = dataset.to_version(to)
            show(f"writing {target}")
            findings = [*report.findings, *output.write(dataset)]
        else:
            findings = output.convert(source, options)
    _print(findings)
    if any(finding.severity == "error" for finding in findings):
        raise typer.Exit(1)


class _Output:
    """Both ways of writing give the findings."""

    def __init__(self, cim: Any, target: Path, ending: str, format: dict[str, str]) -> None:
        self._cim = cim
        self._target = target
        self._ending = ending
        self._format = format

    def convert(self, source: Path, options: dict[str, Any]) -> list[Any]:
        """Write a source, as a stream where the format allows."""
        cim, target, ending = self._cim, self._target, self._ending
        if ending in _GRAPHS and hasattr(cim, "write_rdf"):
            return list(cim.write_rdf(target, source, **options).findings)
        options = options | every_version(cim)
        if ending not in XML_ENDINGS and _holds_several(source, options["limits"]):
            if ending in _TABLES:
                require_feature(cim, cim.Bundle, "write_tables", "merging files into tables")
            bundle = cim.read_all(source, **options)
            if bundle.errors:
                raise UserError(f"{target} is not written, since a file cannot be read")
            return self.write(bundle)
        if ending in _STREAMED:
            with cim.stream(source, **options) as stream:
                return list(stream.head.write_tables(target, more=stream, **self._format).findings)
        return self.write(cim.read(source, **options))

    def write(self, data: Any) -> list[Any]:
        """Write a dataset or bundle."""
        if self._ending in _TABLES:
            return list(data.write_tables(self._target, **self._format).findings)
        if self._ending in XML_ENDINGS:
            data.write(self._target)
        elif hasattr(self._cim, "write_rdf"):
            return list(self._cim.write_rdf(self._target, data).findings)
        else:
            from cimbind.cli.graphs import write_graph

            write_graph(data.to_graph(), self._target)
        return []


def _holds_several(source: Path, limits: Any) -> bool:
    is_zip = source.is_file() and zipfile.is_zipfile(source)  # A pipe can be read only once.
    if not (is_zip or source.is_dir() or archive_around(str(source))):
        return False
    with closing(documents(source, limits)) as found:
        first = next(found)
        if isinstance(first, Document) and not first.siblings:
            return False
        return next(found, None) is not None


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
