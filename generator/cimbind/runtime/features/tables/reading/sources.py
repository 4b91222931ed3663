"""Finds the sheets in a file, a folder, bytes or frames."""

from __future__ import annotations

import io
import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import IO, Any, Protocol, TypeAlias

from ....cimxml.reading.input.document import refusing_damage
from ....core.errors import CimError, ReadError
from ....core.limits import DEFAULT_LIMITS, Limits
from ....core.optional import require
from ....core.schema.catalog import Catalog
from ..columns import CLASS, EXTRAS, ID, LISTS
from ..results import TableOptions
from ..writing.excel import SHEETS
from .arrow import read_frame, read_parquet
from .csv import read_csv
from .excel import read_workbook
from .sheets import Recognizer, Sheet, folded, split_unit, without_frills


class Frame(Protocol):
    """A table of Arrow, pandas, Polars or another library."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> Any: ...


TableSource: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | Frame | Mapping[str, Frame]

_ENDINGS_IN_A_FOLDER = (".csv", ".tsv", ".parquet")
_WORKBOOK, _OLD_WORKBOOK, _PARQUET = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"PAR1"


def sheets_in(source: TableSource, catalog: Catalog, options: TableOptions) -> list[Sheet]:
    """The sheets that have columns, under the names that the options give them."""
    rename = {folded(old) or old: new for old, new in options.get("rename", {}).items()}
    known = _property_names(catalog)

    def is_known(text: str) -> bool:
        name = split_unit(text)[0].rpartition(":")[2]
        return folded(name) in known or folded(text) in rename

    found = list(_read(source, is_known, options.get("limits", DEFAULT_LIMITS)))
    _restore_long_names(found)
    sheets = [sheet for sheet in found if sheet.columns and sheet.name not in (SHEETS.name, LISTS)]
    present = {folded(sheet.name) for sheet in found}
    present |= {folded(column.heading) for sheet in found for column in sheet.columns}
    for old in options.get("rename", {}):
        if folded(old) not in present:
            raise CimError(f"--rename {old}: the tables have no sheet or column of this name")
    return [without_frills(new) for sheet in sheets if (new := _renamed(sheet, rename))]


@cache
def _property_names(catalog: Catalog) -> frozenset[str]:
    labels = {*catalog.property_labels, *(c.name for t in (EXTRAS, SHEETS) for c in t.columns)}
    short = {label.rpartition(".")[2] for label in labels}
    names = set(map(folded, {ID, CLASS, *labels, *short}))
    return frozenset(names | {name + "name" for name in names})


def _renamed(sheet: Sheet, rename: Mapping[str, Any]) -> Sheet | None:
    def meanings(name: str) -> list[str]:
        new = rename.get(folded(name), name)
        return [new] if isinstance(new, str) else list(new)

    columns = []
    for column in sheet.columns:
        unit = split_unit(column.heading)[1]
        for new in meanings(column.heading):
            if new and unit and split_unit(new)[1] is None:
                new = f"{new} [{unit}]"  # A new name must not hide that the unit is another.
            if new or folded(column.heading) not in rename:
                columns.append(replace(column, heading=new))
    name = meanings(sheet.name)[0]
    is_left_out = not name and folded(sheet.name) in rename
    return None if is_left_out or not columns else replace(sheet, name=name, columns=columns)


def _restore_long_names(sheets: list[Sheet]) -> None:
    tables: dict[str, str] = {}
    for sheet in sheets:
        if sheet.name == SHEETS.name and len(sheet.columns) >= 2:
            tables.update(zip(sheet.columns[0].cells, sheet.columns[1].cells, strict=True))
    for sheet in sheets:
        sheet.name = str(tables.get(sheet.name) or re.sub(r" \([0-9]+\)$", "", sheet.name))


def _read(source: Any, is_known: Recognizer, limits: Limits) -> Iterator[Sheet]:
    if _is_frame(source):
        yield read_frame(source, "", "the table")
    elif isinstance(source, Mapping) and all(map(_is_frame, source.values())):
        yield from (read_frame(frame, name, name) for name, frame in source.items())
    elif isinstance(source, bytes):
        yield from _read_file(source, "<bytes>", is_known, limits)
    elif isinstance(source, str | os.PathLike):
        for path in _files(os.fspath(source)):
            with refusing_damage(path), open(path, "rb") as file:
                data = file.read()
            yield from _read_file(data, path, is_known, limits)
    elif read := getattr(source, "read", None):
        data, name = read(), str(getattr(source, "name", "<file>"))
        data = data.encode() if isinstance(data, str) else data
        yield from _read_file(data, name, is_known, limits)
    else:
        wanted = "a path, bytes, an open file or a frame with the Arrow stream interface"
        raise TypeError(f"expected {wanted}, not {type(source).__name__}")


def _is_frame(source: object) -> bool:
    return hasattr(source, "__arrow_c_stream__")


def _files(path: str) -> list[str]:
    if not os.path.isdir(path):
        return [path]
    with refusing_damage(path):
        names = sorted(name for name in os.listdir(path) if not name.startswith((".", "~$")))
    found = [name for name in names if name.lower().endswith(_ENDINGS_IN_A_FOLDER)]
    if not found:
        raise ReadError("holds no CSV or Parquet file", path)
    return [os.path.join(path, name) for name in found]


def _read_file(data: bytes, place: str, is_known: Recognizer, limits: Limits) -> list[Sheet]:
    """The content decides the format, since people give a file any ending."""
    name = os.path.splitext(os.path.basename(place))[0]
    if data.startswith(_OLD_WORKBOOK):
        raise ReadError("is an .xls workbook or has a password; save it as a plain .xlsx", place)
    if data.startswith(_WORKBOOK):
        require("openpyxl", "reading an Excel workbook", "openpyxl")
        with refusing_damage(place):
            return read_workbook(io.BytesIO(data), len(data), place, is_known, limits)
    if data.startswith(_PARQUET):
        require("pyarrow.parquet", "reading Parquet", "pyarrow")
        with refusing_damage(place):
            return [read_parquet(io.BytesIO(data), len(data), place, name, limits)]
    return [read_csv(data, place, name, is_known, limits)]
