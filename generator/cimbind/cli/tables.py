"""The side of `cimbind convert` that reads tables."""

import dataclasses
import warnings
from collections import Counter
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli.common.bindings import require_feature, warn
from cimbind.problems import UserError
from cimbind.runtime.cimxml.reading.input.document import XML_ENDINGS
from cimbind.runtime.core.display import printable

_IN_A_FOLDER = (".csv", ".tsv", ".parquet")
_ENDINGS = (*_IN_A_FOLDER, ".xlsx", ".xlsm", ".xls")
_ADVICE_FOR_PROGRAMS = "add(..., into=...)"


class DecimalMark(StrEnum):
    point = "."
    comma = ","


class DateReading(StrEnum):
    dmy = "dmy"
    mdy = "mdy"
    excel = "excel"


class PercentReading(StrEnum):
    shown = "shown"
    fraction = "fraction"


def _repeatable(name: str, metavar: str, text: str) -> Any:
    return typer.Option(name, metavar=metavar, help=f"{text} Repeatable.")


Context = Annotated[
    list[Path] | None,
    _repeatable("--context", "PATH", "Files whose objects tables call by their names."),
]
Base = Annotated[
    Path | None,
    typer.Option("--base", metavar="PATH", help="The file or grid that the tables change."),
]
Prune = Annotated[
    bool, typer.Option("--prune", help="Remove the objects of the base whose rows are gone.")
]
Into = Annotated[
    list[str] | None,
    _repeatable("--into", "FILE", "The file of a grid that takes new objects and values."),
]
Header = Annotated[
    list[str] | None, _repeatable("--header", "NAME=VALUE", "A value of the header.")
]
Rename = Annotated[
    list[str] | None,
    _repeatable("--rename", "OLD=NEW", "What a sheet or column stands for; OLD= leaves it out."),
]
Fill = Annotated[
    list[str] | None, _repeatable("--fill", "NAME=VALUE", "A value for new rows that have none.")
]
Decimal = Annotated[
    DecimalMark | None, typer.Option("--decimal", help="The decimal mark in 1,234 and 1.234.")
]
Dates = Annotated[
    DateReading | None, typer.Option("--dates", help="How to read 03/04/2026, or 46125.")
]
Zone = Annotated[
    str | None,
    typer.Option("--zone", metavar="ZONE", help="For times without one: UTC, Europe/Oslo, none."),
]
Percent = Annotated[
    PercentReading | None, typer.Option("--percent", help="Whether 50% is 50 (shown) or 0.5.")
]
ConvertUnits = Annotated[
    bool, typer.Option("--convert-units", help="Let a column in kW fill a field in MW.")
]

FLAGS = [
    "base",
    "prune",
    "into",
    "header",
    "rename",
    "fill",
    "decimal",
    "dates",
    "zone",
    "percent",
    "convert_units",
]
"""The parameters of `convert` that only tables as IN have a use for."""


def holds_tables(source: Path) -> bool:
    """Whether a file has the ending of a table, or a folder has tables and no CIMXML."""
    if not source.is_dir():
        return source.suffix.lower() in _ENDINGS
    endings = {path.suffix.lower() for path in source.iterdir()}
    return not endings.isdisjoint(_IN_A_FOLDER) and endings.isdisjoint(XML_ENDINGS)


def pairs(flag: str, settings: Iterable[str] | None) -> dict[str, Any]:
    """The values by name. A name that is given several times has a list."""
    found: dict[str, list[str]] = {}
    for setting in settings or ():
        name, equals, value = setting.partition("=")
        if not (name and equals):
            raise UserError(f"{flag} needs a name, = and a value, not {setting!r}")
        found.setdefault(name, []).append(value)
    return {name: values if values[1:] else values[0] for name, values in found.items()}


def load_context(cim: Any, paths: list[Path], limits: Any) -> Any:
    """The flaws of these files are not the subject, so only an unreadable one is told."""
    require_feature(cim, cim, "read_tables", "--context")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", cim.ReadWarning)
        return _whole(cim.load(*paths, limits=limits))


def _whole(bundle: Any) -> Any:
    if bundle.errors:
        raise UserError("\n".join(printable(str(error)) for error in bundle.errors))
    return bundle


class TableImport:
    """What was read from tables, checked against its profile."""

    def __init__(
        self, cim: Any, source: Path, context: Any, options: dict[str, Any], flags: dict[str, Any]
    ) -> None:
        require_feature(cim, cim, "read_tables", "reading tables")
        self._context = () if context is None else context
        self._base = None
        if flags["base"]:
            bundle = _whole(cim.read_all(flags["base"], **options, exact=True))
            self._base = bundle.datasets[0] if len(bundle) == 1 else bundle
        keywords = flags | options | {"base": self._base, "into": flags["into"] or ()}
        keywords |= {name: pairs(f"--{name}", flags[name]) for name in ("header", "rename", "fill")}
        updates: list[Any] = []
        with warnings.catch_warnings():
            warnings.simplefilter("always", cim.TableWarning)
            warnings.showwarning = _warn_by_line
            try:
                self.data = cim.read_tables(
                    source, context=self._context, on_update=updates.append, **keywords
                )
            except (cim.CimError, ValueError) as error:
                lines = str(error).replace(_ADVICE_FOR_PROGRAMS, "--into").split("\n")
                raise UserError("\n  ".join(map(printable, lines))) from None
        (self._update,) = updates

    def findings(self) -> list[Any]:
        """Those that the base did not have, each at its cell."""
        if self._base is not None and not any(
            (self._update.added, self._update.changed, self._update.removed)
        ):
            return []
        found = self._checked(self.data)
        known = Counter(map(_gist, self._checked(self._base) if found and self._base else ()))
        new = []
        for finding in found:
            known[_gist(finding)] -= 1
            if known[_gist(finding)] < 0:
                cell = finding.object and self._update.cell_of(finding.object, finding.property)
                new.append(dataclasses.replace(finding, file=cell or finding.file, line=None))
        return new

    def print_summary(self, target: Path) -> None:
        """Say how many objects the tables touched."""
        print(printable(f"{target}: {self._update}"))

    def _checked(self, data: Any) -> list[Any]:
        findings = data.validate(context=self._context).findings
        return [finding for finding in findings if finding.severity != "info"]


def _warn_by_line(message: object, *_: object, **__: object) -> None:
    for line in str(message).split("\n"):
        warn(line)


def _gist(finding: Any) -> tuple[object, ...]:
    """What stays the same of a finding when other objects change."""
    return finding.rule, finding.object, finding.property
