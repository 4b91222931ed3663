"""What comparing and applying give. The work itself is imported on first use."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

from ...core.errors import CimError

Kind = Literal["added", "removed", "changed"]

_CONFLICTS_SHOWN = 20


class ValueChange(NamedTuple):
    """The values of one property that only the old or only the new object has."""

    property: str
    old: list[Any]
    new: list[Any]


class Change(NamedTuple):
    """One object that differs."""

    kind: Kind
    object: str
    """The object's identifier."""
    object_name: str | None
    class_name: str
    values: list[ValueChange]


class ApplyError(CimError):
    """A difference model does not fit the dataset that it was applied to."""

    conflicts: list[str]
    """Each thing that does not hold, with its place."""

    def __init__(self, summary: str, conflicts: list[str]) -> None:
        super().__init__(summary, conflicts)
        self.conflicts = conflicts

    def __str__(self) -> str:
        lines = self.conflicts[:_CONFLICTS_SHOWN]
        if more := len(self.conflicts) - len(lines):
            lines.append(f"and {more:,} more")
        return "\n  ".join([f"{self.args[0]}:", *lines])
