"""CSV files, with their types and units beside them as W3C's "CSV on the Web" has it."""

from __future__ import annotations

import json
import os
import re
from contextlib import ExitStack
from typing import IO, Any
from urllib.parse import quote, unquote

from ....core.xml import names
from ....validation.remarks import Remark, Tally
from ..columns import Cells, Column, Table
from .folders import MARK, Folder
from .texts import text_function

_METADATA = "csv-metadata.json"
_CALENDAR = ("dateTime", "dateTimeStamp", "date", "time", "gMonthDay", "duration")
_DATATYPES = {"float": "double"} | {n: n for n in ("boolean", "integer", "decimal", *_CALENDAR)}
_needs_quotes = re.compile(r'[",\r\n]|^\s|\s$|^$').search
_is_formula = re.compile(r"\s*(?:[=@]|[-+](?![0-9.]*(?:[eE][-+]?[0-9]+)?$))").match
_FORMULA = Remark(
    "table:formula",
    "starts as a formula does, and is written as it is; for a spreadsheet, write .xlsx",
)


class Csv:
    """A folder with a file for each table."""

    def __init__(self, target: str, stack: ExitStack, tally: Tally) -> None:
        self._listed = _listed_files(target)
        self._folder = stack.enter_context(Folder(target, self._is_ours))
        self._stack = stack
        self._tally = tally
        self._files: dict[Table, IO[bytes]] = {}

    def check(self, column: Column) -> None:
        """Text holds any value."""

    def write(self, table: Table, cells: Cells) -> None:
        """Append rows to a table."""
        if table not in self._files:
            self._files[table] = self._stack.enter_context(self._folder.create(_file_name(table)))
            heading = ",".join(_quoted(column.name) for column in table.columns)
            self._files[table].write(f"{heading}\r\n".encode())
        texts = [
            self._texts(table, column, values, cells[0])
            for column, values in zip(table.columns, cells, strict=True)
        ]
        lines = [",".join(row) + "\r\n" for row in zip(*texts, strict=True)]
        self._files[table].write("".join(lines).encode())

    def finish(self) -> None:
        """Write the file that describes the tables."""
        metadata = {
            "@context": "http://www.w3.org/ns/csvw",
            "dc:creator": MARK,
            "tables": [_described(table) for table in self._files],
        }
        with self._folder.create(_METADATA) as file:
            file.write(json.dumps(metadata, indent=2).encode() + b"\n")

    def _texts(self, table: Table, column: Column, values: list[Any], keys: list[str]) -> list[str]:
        """An absent value is an empty field, and an empty string is a pair of quotes."""
        text = text_function(column)
        if column.many:
            return [_quoted(text(held)) if held else "" for held in values]
        if column.type in _DATATYPES:
            return ["" if value is None else text(value) for value in values]
        for key, value in zip(keys, values, strict=True):
            if value and _is_formula(value):
                self._tally.add(_FORMULA, table.name, column.name, key, None)
        return ["" if value is None else _quoted(value) for value in values]

    def _is_ours(self, path: str) -> bool:
        return os.path.basename(path) in self._listed and os.path.isfile(path)


def _quoted(text: str) -> str:
    # The csv module of Python 3.11 writes None and an empty string alike.
    return '"' + text.replace('"', '""') + '"' if _needs_quotes(text) else text


def _file_name(table: Table) -> str:
    return f"{table.name}.csv"


def _described(table: Table) -> dict[str, object]:
    columns = []
    for column in table.columns:
        metadata = {
            "titles": column.name,
            "datatype": "json" if column.many else _DATATYPES.get(column.type, "string"),
            "propertyUrl": column.prop and names.to_iri(column.prop.name),
            "schema:unitText": column.unit,
        }
        columns.append({key: value for key, value in metadata.items() if value})
    return {"url": quote(_file_name(table)), "tableSchema": {"columns": columns}}


def _listed_files(folder: str) -> set[str]:
    """The files that an earlier run says it wrote."""
    try:
        with open(os.path.join(folder, _METADATA), "rb") as file:
            metadata = json.load(file)
        if metadata["dc:creator"] == MARK:
            return {_METADATA, *(unquote(table["url"]) for table in metadata["tables"])}
    except (OSError, ValueError, LookupError, TypeError):
        pass
    return set()
