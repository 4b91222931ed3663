"""Rows of one class, and the objects that they are about."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from ....core.objects.resource import Resource
from ....core.objects.round_trip import source_blocks
from ....core.schema.profile import ClassInfo, PropertyInfo
from ..reading.sheets import Sheet, SheetColumn
from .headings import (
    ColumnMap,
    Kind,
)


@dataclass(eq=False)
class RowBatch:
    """Rows of one sheet and class. Each list has an item for each row."""

    sheet: Sheet
    kind: Kind
    layout: ColumnMap
    rows: list[int]
    keys: list[Any]
    """None until a row without an identifier is given one."""
    olds: list[Any]
    """The object that the row is about, or None if it makes a new one."""
    is_exported: bool = False
    """Whether its rows make objects again that were in a file, and are to be taken as they are."""
    owners: tuple[PropertyInfo, RowBatch, list[int]] | None = None
    """For objects that share the row of another: their reference to it, and where that is."""
    values: dict[PropertyInfo, list[Any]] = field(default_factory=dict)

    @property
    def info(self) -> ClassInfo:
        return self.kind.info

    def cells(self, column: SheetColumn | None) -> list[Any]:
        """The batch's part of a column."""
        if column is None:
            return [None] * len(self.rows)
        if len(self.rows) == len(column.cells):
            return column.cells
        return [column.cells[row] for row in self.rows]


class Olds:
    """The objects that are there already. A file may define one twice, and then has two rows."""

    def __init__(self, objects: Iterable[Resource]) -> None:
        self.by_key: dict[str, list[Resource]] = {}
        for obj in objects:
            self.by_key.setdefault(obj.__key__, []).append(obj)
        self._taken: set[int] = set()

    def take(self, key: str | None, info: ClassInfo | None) -> Resource | None:
        """The object for the next row with this key."""
        found = self.by_key.get(key or "")
        if not found or len(found) == 1:
            return found[0] if found else None
        obj = min(found, key=lambda each: (each.__cim__ is not info, id(each) in self._taken))
        self._taken.add(id(obj))
        return obj


def is_in_several_blocks(obj: Resource) -> bool:
    """A streamed export has a row for each block of such an object."""
    return len(source_blocks(obj.__as_read__)) > 1
