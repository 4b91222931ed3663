"""Parquet files, and frames that offer Arrow's stream interface."""

from __future__ import annotations

from contextlib import suppress
from typing import IO, Any

from ....core.errors import ReadError
from ....core.limits import Limits
from ....core.optional import require
from .sheets import Format, Sheet, SheetColumn

_INDEX_OF_PANDAS = "__index_level_"


def read_parquet(file: IO[bytes], size: int, place: str, name: str, limits: Limits) -> Sheet:
    """A small file may stand for a great many cells, so they are counted first."""
    parquet = require("pyarrow.parquet", "reading Parquet", "pyarrow").ParquetFile(file)
    groups = map(parquet.metadata.row_group, range(parquet.num_row_groups))
    unpacked = sum(
        group.total_byte_size + sum(group.column(n).num_values for n in range(group.num_columns))
        for group in groups
    )
    if unpacked > (1 << 20) + limits.expansion * size:
        reason = f"unpacks to more than {limits.expansion} times its size (limit: expansion)"
        raise ReadError(reason, place)
    return _sheet(parquet.read(use_threads=False), name, place, "parquet")


def read_frame(frame: Any, name: str, place: str) -> Sheet:
    """A table of Arrow, pandas, Polars, DuckDB or any other library."""
    arrow = require("pyarrow", "reading a data frame", "pyarrow")
    try:
        return _sheet(arrow.table(frame), name, place, "frame")
    except (arrow.ArrowInvalid, arrow.ArrowTypeError):
        if not hasattr(frame, "isna"):
            raise
    # A column of pandas may mix types, as it does once a name is put among numbers.
    cells = frame.astype(object).where(~frame.isna(), None).to_dict("list")
    columns = [SheetColumn(str(key), cells[key], place) for place, key in enumerate(cells)]
    return Sheet(name, place, "frame", columns, range(1, len(frame) + 1))


def _sheet(table: Any, name: str, place: str, format: Format) -> Sheet:
    columns, count = [], table.num_rows
    for position, (field, array) in enumerate(zip(table.schema, table.columns, strict=True)):
        if not field.name.startswith(_INDEX_OF_PANDAS):
            unit = (field.metadata or {}).get(b"unit", b"").decode()
            heading = f"{field.name} [{unit}]" if unit else field.name
            columns.append(SheetColumn(heading, _cells(array), position))
    rows: Any = range(1, count + 1)
    if all(array.null_count for array in table.columns):
        filled = [n for n in range(count) if any(c.cells[n] is not None for c in columns)]
        rows = [n + 1 for n in filled]
        for column in columns:
            column.cells = [column.cells[n] for n in filled]
    return Sheet(name, place, format, columns, rows)


def _cells(array: Any) -> list[Any]:
    arrow = require("pyarrow", "reading tables", "pyarrow")
    if array.null_count == len(array):
        return [None] * len(array)
    if arrow.types.is_float32(array.type):  # Its 0.1 is meant as 0.1.
        array = array.cast(arrow.string()).cast(arrow.float64())
    if not arrow.types.is_timestamp(array.type):
        return list(array.to_pylist())
    with suppress(arrow.ArrowInvalid):
        array = array.cast(arrow.timestamp("us", array.type.tz and "UTC"))
    # Making a datetime is slow, and most columns repeat a few.
    encoded = array.combine_chunks().dictionary_encode(null_encoding="encode")
    return list(map(encoded.dictionary.to_pylist().__getitem__, encoded.indices.to_pylist()))
