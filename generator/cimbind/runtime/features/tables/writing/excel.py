"""An Excel workbook with a sheet for each table."""

from __future__ import annotations

import math
import re
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time
from decimal import Decimal
from itertools import count
from typing import Any

from ....cimxml.writing.targets import replacing
from ....core.errors import WriteError, excerpt
from ....core.optional import require
from ....core.xml.names import to_iri
from ....validation.remarks import Remark, Tally
from ..columns import EXTRAS, Cells, Column, Table
from .texts import text_function

ROWS_PER_SHEET = 1_048_575
_NAME_LENGTH = 31
_CELL_LENGTH = 32_767
_DIGITS = 15
_FIRST_DAY = date(1900, 3, 1)
"""Excel's calendar is wrong before this day."""

SHEETS = Table("_sheets", (Column("sheet"), Column("table")))
_FORMATS = {datetime: "yyyy-mm-dd hh:mm:ss", date: "yyyy-mm-dd", time: "hh:mm:ss"}
_AS_TEXT = Remark("table:as-text", "has a value that Excel has no type for; it is text", "info")
_TOO_LONG = Remark(
    "table:out-of-range", f"is too long for a cell; it is in the sheet {EXTRAS.name}, in pieces"
)
_CONTINUED = Remark("table:continued", "one sheet is full; the table goes on in the next")


@dataclass(slots=True)
class _Sheet:
    worksheet: Any
    table: Table
    rows: int = 0


class Workbook:
    """Holds only one row in memory at a time."""

    def __init__(self, target: str, stack: ExitStack, tally: Tally) -> None:
        self._library = require("xlsxwriter", "writing an Excel workbook", "xlsxwriter")
        file = stack.enter_context(replacing(target))
        scratch = stack.enter_context(tempfile.TemporaryDirectory())
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        self._book = self._library.Workbook(file, options)
        stack.callback(self._close_scratch_files)
        self._target = target
        self._tally = tally
        self._bold = self._book.add_format({"bold": True})
        self._formats = {k: self._book.add_format({"num_format": v}) for k, v in _FORMATS.items()}
        self._sheets: dict[str, _Sheet] = {}
        self._current: dict[str, _Sheet] = {}

    def check(self, column: Column) -> None:
        """What Excel has no type for is written as text."""

    def write(self, table: Table, cells: Cells) -> None:
        """Append rows to a table."""
        for row in zip(*cells, strict=True):
            sheet = self._sheet_for(table, row[0])
            sheet.rows += 1
            for place, value in enumerate(row):
                if value is not None and value != []:
                    self._write_cell(sheet, place, value, row[0])

    def finish(self) -> None:
        """Add filters and the list of shortened sheet names, and close the file."""
        if any(name != sheet.table.name for name, sheet in self._sheets.items()):
            self.write(SHEETS, [[*self._sheets], [s.table.name for s in self._sheets.values()]])
        for sheet in self._sheets.values():
            sheet.worksheet.autofilter(0, 0, sheet.rows, len(sheet.table.columns) - 1)
        try:
            self._book.close()
        except self._library.exceptions.XlsxFileError as error:
            raise WriteError(f"{self._target}: cannot be written: {error}") from error

    def _close_scratch_files(self) -> None:
        for sheet in self._sheets.values():
            with suppress(AttributeError):
                sheet.worksheet.row_data_fh.close()

    def _sheet_for(self, table: Table, key: str) -> _Sheet:
        sheet = self._current.get(table.name)
        if sheet and sheet.rows < ROWS_PER_SHEET:
            return sheet
        if sheet:
            self._tally.add(_CONTINUED, table.name, None, key, None)
        name = free_name(table.name, self._sheets)
        worksheet = self._book.add_worksheet(name)
        worksheet.freeze_panes(1, 1)
        for place, column in enumerate(table.columns):
            heading = heading_of(column)
            usual = 38 if column.type == "string" else 20 if column.is_instant else 10
            worksheet.set_column(place, place, max(usual, len(heading) + 4))
            worksheet.write_string(0, place, heading, self._bold)
        sheet = self._sheets[name] = self._current[table.name] = _Sheet(worksheet, table)
        return sheet

    def _write_cell(self, sheet: _Sheet, place: int, value: Any, key: str) -> None:
        worksheet, column = sheet.worksheet, sheet.table.columns[place]
        if isinstance(value, bool):
            worksheet.write_boolean(sheet.rows, place, value)
        elif isinstance(value, int | float | Decimal) and _is_number(value):
            worksheet.write_number(sheet.rows, place, value)
        elif isinstance(value, date | time) and (moment := _without_zone(value)) is not None:
            style = next(style for kind, style in self._formats.items() if isinstance(moment, kind))
            worksheet.write_datetime(sheet.rows, place, moment, style)
        else:
            if not isinstance(value, str | list):
                self._tally.add(_AS_TEXT, sheet.table.name, column.name, key, None)
            text = value if isinstance(value, str) else text_function(column)(value)
            self._write_text(sheet, place, text, key)

    def _write_text(self, sheet: _Sheet, place: int, text: str, key: str) -> None:
        pieces = pieces_of(text)
        table, column = sheet.table, sheet.table.columns[place]
        if len(pieces) > 1 and not (table is EXTRAS and column is table.columns[-1]):
            if column.prop is None:
                raise WriteError(f"{self._target}: the {column.name} {excerpt(text)} is too long")
            self._tally.add(_TOO_LONG, table.name, column.name, key, None)
            self.write(EXTRAS, [[key], [table.name], [to_iri(column.prop.name)], [None], [text]])
            return
        for offset, piece in enumerate(pieces):
            if re.match("<r>.*</r>$", piece, re.DOTALL):
                # XlsxWriter 3.2 takes such a string for its own markup, unless it comes in parts.
                parts = piece[0], piece[1], piece[2:]
                sheet.worksheet.write_rich_string(sheet.rows, place + offset, *parts)
            else:
                sheet.worksheet.write_string(sheet.rows, place + offset, piece)


def free_name(wanted: str, others: Iterable[str]) -> str:
    """A name that a further sheet may have."""
    taken = {"history", *map(str.lower, others)}  # Excel keeps History for itself.
    endings = (f" ({number})" if number > 1 else "" for number in count(1))
    choices = (wanted[: _NAME_LENGTH - len(ending)] + ending for ending in endings)
    return next(name for name in choices if name.lower() not in taken)


def heading_of(column: Column) -> str:
    """The name of a column, with its unit."""
    unit = "UTC" if column.is_instant else column.unit
    return f"{column.name} [{unit}]" if unit else column.name


def pieces_of(text: str) -> list[str]:
    """Excel counts a character beyond the basic plane as two."""
    size = _CELL_LENGTH // 2
    if len(text) <= size or len(text.encode("utf-16-le")) <= 2 * _CELL_LENGTH:
        return [text]
    return [text[start : start + size] for start in range(0, len(text), size)]


def _is_number(value: int | float | Decimal) -> bool:
    if isinstance(value, float):
        return math.isfinite(value) and (value == 0 or 1e-307 < abs(value) < 1e308)
    digits = Decimal(value).as_tuple().digits
    return len(digits) <= _DIGITS and abs(Decimal(value).adjusted()) < 300


def _without_zone(value: date | time) -> date | time | None:
    """A value as Excel keeps it: instants in UTC, to the millisecond. None if it cannot."""
    if isinstance(value, datetime | time) and value.microsecond % 1000:
        return None
    if isinstance(value, time):
        return None if value.tzinfo else value
    if not isinstance(value, datetime):
        return value if value >= _FIRST_DAY else None
    if value.utcoffset() is None or not _FIRST_DAY < value.date() < date.max:
        return None
    return value.astimezone(UTC).replace(tzinfo=None)
