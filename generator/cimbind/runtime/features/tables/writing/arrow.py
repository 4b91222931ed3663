"""Arrow tables, and Parquet files of them."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import ExitStack
from datetime import UTC, datetime, time
from decimal import Decimal
from typing import Any

from ....core.collector import paused_collector
from ....core.optional import require
from ....core.xml import names
from ..columns import Cells, Column, Table
from .folders import MARK, Folder

_DIGITS, _DECIMALS = 38, 12
_FIRST, _LAST = datetime.min.replace(tzinfo=UTC), datetime.max.replace(tzinfo=UTC)
_NO_ZONE = "has no zone, and its column is in UTC"


def _check_instant(value: datetime) -> str | None:
    if value.utcoffset() is None:
        return _NO_ZONE
    return None if 1 < value.year < 9999 or _FIRST <= value <= _LAST else "is out of range in UTC"


def _check_time(value: time) -> str | None:
    return "has a zone, which a time of day in Arrow cannot" if value.tzinfo else None


def _check_integer(value: int) -> str | None:
    return None if -(2**63) <= value < 2**63 else "does not fit in 64 bits"


def _check_decimal(value: Decimal) -> str | None:
    whole, _, fraction = format(value.copy_abs(), "f").partition(".")
    if value.is_finite() and len(whole) <= _DIGITS - _DECIMALS and len(fraction) <= _DECIMALS:
        return None
    return f"has more than {_DIGITS - _DECIMALS} digits before the point or {_DECIMALS} after it"


CHECKS: dict[str, Callable[[Any], str | None]] = {
    "dateTime": _check_instant,
    "dateTimeStamp": _check_instant,
    "time": _check_time,
    "integer": _check_integer,
    "decimal": _check_decimal,
}


class ArrowTables:
    """Makes tables in memory."""

    def __init__(self, purpose: str) -> None:
        with paused_collector():  # Or the import has it visit every object that was read.
            self._arrow = arrow = require("pyarrow", purpose, "pyarrow")
        self._types = {
            "boolean": arrow.bool_(),
            "integer": arrow.int64(),
            "float": arrow.float64(),
            "decimal": arrow.decimal128(_DIGITS, _DECIMALS),
            "dateTime": arrow.timestamp("us", "UTC"),
            "dateTimeStamp": arrow.timestamp("us", "UTC"),
            "date": arrow.date32(),
            "time": arrow.time64("us"),
        }

    def check(self, column: Column) -> Callable[[Any], str | None] | None:
        """A function that says why a value does not fit the column, if any might not."""
        return CHECKS.get(column.type)

    def table(self, table: Table, cells: Cells) -> Any:
        """A `pyarrow.Table` of these cells."""
        metadata = {"generator": MARK} | ({"class": table.iri} if table.iri else {})
        schema = self._arrow.schema(map(self._field, table.columns), metadata)
        arrays = [self._arrow.array(v, field.type) for v, field in zip(cells, schema, strict=True)]
        return self._arrow.Table.from_arrays(arrays, schema=schema)

    def _field(self, column: Column) -> Any:
        kind = self._types.get(column.type, self._arrow.string())
        metadata = {"property": column.prop and names.to_iri(column.prop.name), "unit": column.unit}
        return self._arrow.field(
            column.name,
            self._arrow.list_(kind) if column.many else kind,
            metadata={key: value for key, value in metadata.items() if value} or None,
        )


class Parquet(ArrowTables):
    """A folder with a file for each table, and a row group for each batch."""

    def __init__(self, target: str, stack: ExitStack) -> None:
        super().__init__("writing Parquet")
        self._parquet = require("pyarrow.parquet", "writing Parquet", "pyarrow")
        self._folder = stack.enter_context(Folder(target, self._is_ours))
        self._stack = stack
        self._writers: dict[str, Any] = {}

    def write(self, table: Table, cells: Cells) -> None:
        """Append rows to a table."""
        batch = self.table(table, cells)
        if table.name not in self._writers:
            file = self._stack.enter_context(self._folder.create(f"{table.name}.parquet"))
            writer = self._parquet.ParquetWriter(file, batch.schema)
            self._writers[table.name] = self._stack.enter_context(writer)
        self._writers[table.name].write_table(batch)

    def finish(self) -> None:
        """Each file is completed when it is closed."""

    def _is_ours(self, path: str) -> bool:
        if not os.path.isfile(path):
            return False
        try:
            with open(path, "rb") as file:
                metadata = self._parquet.read_schema(file).metadata or {}
        except (OSError, ValueError):
            return False
        return bool(metadata.get(b"generator") == MARK.encode())
