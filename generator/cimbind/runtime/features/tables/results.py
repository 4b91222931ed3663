"""What a user gives to the reading of tables, and gets back."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, TypedDict

from ...core.errors import CimError
from ...core.limits import Limits
from ...validation.report import Finding


class TableOptions(TypedDict, total=False):
    """The keywords of every function that reads tables. Each has a flag of the same name."""

    header: Mapping[str, object]
    """Values for the header, which win over those of its table."""
    rename: Mapping[str, str | Sequence[str]]
    """What a sheet or column stands for. An empty text leaves it out."""
    fill: Mapping[str, object]
    """Values for the cells that new rows leave empty, and for columns that are not there."""
    decimal: Literal[".", ","] | None
    """The decimal mark in `1,234` and `1.234`."""
    dates: Literal["dmy", "mdy", "excel"] | None
    """The order of day and month in `03/04/2026`, or that `46125` is Excel's number of a day."""
    zone: str | None
    """For times that have none: `UTC`, `+01:00`, `Europe/Oslo`, or `none` to leave them so."""
    percent: Literal["shown", "fraction"] | None
    """Whether `50%` is 50 or 0.5."""
    convert_units: bool
    """Whether a column in kW may fill a field in MW."""
    limits: Limits


class TableError(CimError):
    """Tables were refused, and nothing was changed."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__(findings)
        self.findings = findings
        """Every error. The `file` of each names its sheet and cell."""

    def __str__(self) -> str:
        count = len(self.findings)
        heading = f"the tables have {count:,} {'error' if count == 1 else 'errors'}"
        return "\n".join([heading, *listed(self.findings)])


_SHOWN_PER_COLUMN = 100


def listed(findings: Sequence[Finding]) -> list[str]:
    """A line for each finding, until one column has had the same fault a hundred times."""
    counts: dict[tuple[str, str | None], int] = {}
    lines = []
    for finding in findings:
        kind = finding.rule, finding.property
        counts[kind] = counts.get(kind, 0) + 1
        if counts[kind] <= _SHOWN_PER_COLUMN:
            lines.append(f"{finding.file}: {finding.message} [{finding.rule}]")
    for (rule, column), count in counts.items():
        if count > _SHOWN_PER_COLUMN:
            lines.append(f"and {count - _SHOWN_PER_COLUMN:,} more in {column} [{rule}]")
    return lines


class TableUpdate:
    """What tables did, as three lists of identifiers."""

    added: list[str]
    changed: list[str]
    removed: list[str]

    def __init__(
        self,
        added: list[str],
        changed: list[str],
        removed: list[str],
        locate: Callable[[str, str | None], str | None],
    ) -> None:
        self.added, self.changed, self.removed = added, changed, removed
        self._locate = locate

    def cell_of(self, id: str, property: str | None = None, /) -> str | None:
        """Where the tables have an object, or a property of it as a `Finding` names it."""
        return self._locate(id, property)

    def __str__(self) -> str:
        counts = len(self.added), len(self.changed), len(self.removed)
        return "{:,} added, {:,} changed, {:,} removed".format(*counts)

    def __repr__(self) -> str:
        return f"<TableUpdate: {self}>"
