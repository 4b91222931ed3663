"""What comparing, applying and tabulating give. The work itself is imported on first use."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from .errors import CimError

if TYPE_CHECKING:
    from .dataset import Dataset

_CONFLICTS_SHOWN = 20


class ValueChange(NamedTuple):
    """The values of one property that only the old or only the new object has."""

    property: str
    old: list[Any]
    new: list[Any]


class Change(NamedTuple):
    """One object that differs."""

    kind: Literal["added", "removed", "changed"]
    object: str
    """The object's identifier."""
    object_name: str | None
    class_name: str
    values: list[ValueChange]


class Comparison:
    """What differs between two datasets, as they were when `compare()` was called."""

    changes: list[Change]
    """Removed and changed objects in the old dataset's order, then added ones in the new one's."""

    header: list[ValueChange]
    """What differs between the headers."""

    def __init__(
        self, changes: list[Change], header: list[ValueChange], model: Callable[[], Dataset]
    ) -> None:
        self.changes = changes
        self.header = header
        self._model = model

    @property
    def is_equal(self) -> bool:
        """Whether the objects say the same. Headers do not count."""
        return not self.changes

    def to_difference(self) -> Dataset:
        """Build the `dm:DifferenceModel` that leads from the old dataset to the new one."""
        return self._model()

    def __repr__(self) -> str:
        return f"<Comparison: {len(self.changes):,} objects differ>"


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


class TableWarning(UserWarning):
    """A table was made, but it does not hold all that its objects say."""
