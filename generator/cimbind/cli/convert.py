"""`cimbind convert`."""

import sys
import zipfile
from collections import Counter
from contextlib import closing
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli import tables as table_side
from cimbind.cli.common.bindings import every_version, limits_of, require_feature, using
from cimbind.cli.common.documents import check_ending
from cimbind.cli.common.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.common.progress import progress
from cimbind.problems import UserError
from cimbind.runtime.cimxml.reading.input.document import XML_ENDINGS, Document
from cimbind.runtime.cimxml.reading.input.sources import archive_around, documents
from cimbind.runtime.core.display import counted, printable
from cimbind.runtime.core.limits import DEFAULT_LIMITS
from cimbind.runtime.validation.report.folding import grouped

_GRAPHS = (".ttl", ".nt", ".jsonld")
_STREAMED = (".csv", ".parquet")
_TABLES = (*_STREAMED, ".xlsx")
_SHOWN_PER_RULE = 10


class TableFormat(StrEnum):
    csv = "csv"
    parquet = "parquet"


Source = Annotated[
    Path,
    typer.Argument(
        metavar="IN",
        help="CIMXML: a file, or for --to, RDF and tables also a folder or zip of several."
        " Or tables: .xlsx, .csv, .parquet, or a folder of the last two.",
    ),
]
Target = Annotated[
    Path,
    typer.Argument(
        metavar="OUT",
        help="Its ending decides the format: .xml, .zip, .gz, .ttl, .nt, .jsonld, .xlsx,"
        " or .csv and .parquet for a folder with a table per class.",
    ),
]
To = Annotated[
    str | None,
    typer.Option(metavar="NAME@VERSION", help="Move the data to this version or release first."),
]
DropUnknown = Annotated[
    bool, typer.Option("--drop-unknown", help="Leave out what --to has no place for.")
]
Tables = Annotated[
    TableFormat | None, typer.Option(help="Make OUT a folder of such tables, whatever its name.")
]


def convert(
    source: Source,
    target: Target,
    profile: Profile = None,
    to: To = None,
    drop_unknown: DropUnknown = False,
    tables: Tables = None,
    context: table_side.Context = None,
    base: table_side.Base = None,
    prune: table_side.Prune = False,
    into: table_side.Into = None,
    header: table_side.Header = None,
    rename: table_side.Rename = None,
    fill: table_side.Fill = None,
    decimal: table_side.Decimal = None,
    dates: table_side.Dates = None,
    zone: table_side.Zone = None,
    percent: table_side.Percent = None,
    convert_units: table_side.ConvertUnits = False,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Write a dataset again: as CIMXML, in another format or in another version."""
    flags = {name: value for name, value in locals().items() if name in table_side.FLAGS}
    is_import = table_side.holds_tables(source)
    move = _Move(to, {} if is_import else table_side.pairs("--header", header), drop_unknown)
    ending = f".{tables}" if tables else _ending_of(target, base or (source if to else None))
    idle = {} if is_import else flags | {"header": None}
    _refuse_unused(idle, context and not (is_import or ending in _TABLES))
    with using(bindings) as cim, progress("Converting") as show:
        options = {"profile": profile, "limits": limits_of(cim, limit)}
        move.check(cim)
        show(f"reading {source}")
        others = table_side.load_context(cim, context, options["limits"]) if context else None
        output = _Output(cim, target, ending, tables, others)
        imported = (
            table_side.TableImport(cim, source, others, options, flags) if is_import else None
        )
        if imported:
            findings = [*imported.findings(), *output.write(imported.data, move)]
        elif to:
            findings = output.write(_read_whole(cim, source, options), move)
        else:
            findings = output.convert(source, options)
    (_print_by_kind if move.is_of_several else _print)(findings)
    if imported:
        imported.print_summary(target)
    if any(finding.severity == "error" for finding in findings):
        raise typer.Exit(1)


def _ending_of(target: Path, origin: Path | None) -> str:
    """Empty for the folder that an edited grid, or a set of moved files, goes to."""
    if origin and (target.is_dir() or not target.suffix):
        if origin.is_dir() or _holds_several(origin, DEFAULT_LIMITS):
            return ""
    return check_ending(target, (*XML_ENDINGS, *_GRAPHS, *_TABLES))


def _read_whole(cim: Any, source: Path, options: dict[str, Any]) -> Any:
    """A dataset, or a bundle if the source has several."""
    options = options | every_version(cim)
    if not _holds_several(source, options["limits"]):
        return cim.read(source, **options)
    require_feature(cim, cim.Bundle, "to_version", "moving several files")
    return cim.read_all(source, **options)


class _Move:
    """What --to asks for."""

    def __init__(self, to: str | None, header: dict[str, Any], drop_unknown: bool) -> None:
        self.to = to
        self.is_of_several = False
        given = {"header": header, "drop_unknown": drop_unknown}
        self._keywords = {name: value for name, value in given.items() if value}
        self._flags = [f"--{name.replace('_', '-')}" for name in self._keywords]
        if self._flags and not to:
            raise UserError(f"{self._flags[0]} needs --to{', or tables as IN' if header else ''}")

    def check(self, cim: Any) -> None:
        """Refuse what the package cannot do before a large file is read."""
        for flag in self._flags:
            require_feature(cim, cim.Bundle, "to_version", flag)
        if self.to and hasattr(cim.Bundle, "to_version"):
            cim.Bundle().to_version(self.to)
        elif self.to:
            cim.profiles(self.to)

    def apply(self, data: Any) -> tuple[Any, Any]:
        """The moved dataset or bundle, and the report."""
        self.is_of_several = hasattr(data, "datasets")
        moved, report = data.to_version(self.to, **self._keywords)
        return moved, report


def _refuse_unused(flags: dict[str, Any], has_idle_context: object) -> None:
    for name in filter(flags.get, flags):
        raise UserError(f"--{name.replace('_', '-')} is for reading tables, and IN is none")
    if has_idle_context:
        raise UserError("--context gives names to tables, and neither IN nor OUT is one")


class _Output:
    """Both ways of writing give the findings."""

    def __init__(
        self, cim: Any, target: Path, ending: str, tables: TableFormat | None, context: Any
    ) -> None:
        self._cim = cim
        self._target = target
        self._ending = ending
        self._format = {} if context is None else {"context": context}
        if tables:
            require_feature(cim, cim.Bundle, "write_tables", "--tables")
            self._format["format"] = tables.value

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
        if ending in _STREAMED and "context" not in self._format:  # A stream has no names ahead.
            with cim.stream(source, **options) as stream:
                return list(stream.head.write_tables(target, more=stream, **self._format).findings)
        return self.write(cim.read(source, **options))

    def write(self, data: Any, move: _Move | None = None) -> list[Any]:
        """Write a dataset or bundle, in another version if one is named."""
        if move and move.to:
            data, report = move.apply(data)
            return [*report.findings, *self.write(data)]
        if self._ending in _TABLES:
            return list(data.write_tables(self._target, **self._format).findings)
        if self._ending == "" and not hasattr(data, "datasets"):
            self._cim.Bundle([data]).write(self._target)
        elif self._ending in ("", *XML_ENDINGS):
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


def _print_by_kind(findings: list[Any]) -> None:
    """Each remark about a whole file, and the first of every other kind with their number."""

    def kind(finding: Any) -> object:
        subject = finding.property or finding.class_name if finding.object else finding
        return finding.rule, subject

    for first, *others in grouped(findings, kind).values():
        print(printable(str(first)), file=sys.stderr)
        files = counted(len({each.file for each in (first, *others)}), "file")
        if others and first.rule.startswith("version:"):  # Each of these has counted its own.
            print(f"  and more of this kind, in {files} in all", file=sys.stderr)
        elif others:
            print(f"  and {len(others):,} more of this kind, in {files} in all", file=sys.stderr)
