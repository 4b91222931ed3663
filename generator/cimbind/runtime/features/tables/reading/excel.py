"""Workbooks. openpyxl reads the cells, once a first pass has held the file to the limits."""

from __future__ import annotations

import posixpath
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from contextlib import closing
from dataclasses import dataclass, field
from typing import IO, Any
from xml.parsers import expat

from ....core.errors import ReadError
from ....core.limits import Limits
from ....core.optional import require
from ..columns import ID
from .sheets import Bad, Percentage, Recognizer, Sheet, columns_below, heading_row_of, letters

_ESCAPE = re.compile("_x(00[01][0-9A-F]|005F)_", re.IGNORECASE)
"""Only these need one. openpyxl has dropped the mark that tells any other from plain text."""
_LITERAL_IN_A_FORMAT = re.compile(r'"[^"]*"|\\.')
_ADDRESS = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_NO_RESULT = Bad(
    "formula",
    "the formula has no stored result; open the workbook in a spreadsheet, recalculate and save it",
)


@dataclass(slots=True)
class _Part:
    """What openpyxl does not tell of a sheet while it gives stored results row by row."""

    formulas: set[str] = field(default_factory=set)
    merged: list[str] = field(default_factory=list)
    is_uncalculated: bool = False
    sheets: dict[str, str] = field(default_factory=dict)
    """In the part that lists them: by name, the identifier of each sheet's relationship."""
    targets: dict[str, str] = field(default_factory=dict)
    """In a list of relationships: the path that each leads to."""


def read_workbook(
    file: IO[bytes], size: int, place: str, is_known: Recognizer, limits: Limits
) -> list[Sheet]:
    """Every worksheet, hidden ones too."""
    library = require("openpyxl", "reading an Excel workbook", "openpyxl")
    allowance = (1 << 20) + limits.expansion * size
    parts = _inspect(file, place, allowance, limits)
    is_uncalculated = any(part.is_uncalculated for part in parts.values())
    by_sheet, sheets = _parts_by_sheet(parts), []
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # About styles that it would drop.
        book = library.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        with closing(book):
            for worksheet in book.worksheets:
                part = by_sheet.get(worksheet.title, _Part())
                worksheet.reset_dimensions()  # Some programs state too few rows.
                rows = {}
                for number, cells in enumerate(worksheet.iter_rows(), 1):
                    allowance -= len(cells) + 1
                    if allowance < 0:
                        raise _too_large(place, limits)
                    row = [_value(cell, part, is_uncalculated) for cell in cells]
                    if any(cell is not None and str(cell).strip() for cell in row):
                        rows[number] = row
                sheets.append(_sheet(worksheet.title, place, rows, part, is_known))
    return sheets


def _parts_by_sheet(parts: dict[str, _Part]) -> dict[str, _Part]:
    found = {}
    for path, part in parts.items():
        folder, file = posixpath.split(path)
        links = parts.get(posixpath.join(folder, "_rels", f"{file}.rels"), _Part()).targets
        for name, link in part.sheets.items():
            target = posixpath.normpath(posixpath.join(folder, links.get(link, "")))
            found[name] = parts.get(target.lstrip("/"), _Part())
    return found


def _value(cell: Any, part: _Part, is_uncalculated: bool) -> Any:
    value = cell.value
    if part.formulas and getattr(cell, "coordinate", None) in part.formulas:
        # A program that cannot calculate stores nothing, or stores 0 and asks for a recalculation.
        if (value is None and cell.data_type != "str") or (is_uncalculated and not value):
            return _NO_RESULT
    if isinstance(value, str):
        if cell.data_type == "e":
            return Bad("formula", f"the cell has the error {value}")
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value) or None
    if isinstance(value, int | float) and not isinstance(value, bool) and "%" in cell.number_format:
        if "%" in _LITERAL_IN_A_FORMAT.sub("", cell.number_format):
            return Percentage(value)
    return value


def _sheet(
    name: str, file: str, rows: dict[int, list[Any]], part: _Part, is_known: Recognizer
) -> Sheet:
    quoted = name if re.fullmatch(r"\w+", name) else f"'{name}'"
    sheet = Sheet(name, f"{file}:{quoted}", "xlsx", [], [])
    if not rows:
        return sheet
    numbers = list(rows)
    top = heading_row_of(rows.values(), is_known)
    sheet.heading_row, sheet.rows = numbers[top], numbers[top + 1 :]
    headings = rows[sheet.heading_row]
    for row in rows.values():
        if not (headings[0] == ID and row[0]):  # An exported text keeps its spaces.
            row[:] = [cell.strip() or None if isinstance(cell, str) else cell for cell in row]
    sheet.columns = columns_below(headings, [rows[number] for number in sheet.rows])
    _fill_merged_cells(sheet, part.merged)
    return sheet


def _fill_merged_cells(sheet: Sheet, ranges: list[str]) -> None:
    """A cell that spans several rows gives its value to each."""
    columns = {letters(column.position): column for column in sheet.columns}
    done: dict[str, int] = {}
    corners = [found for text in ranges if len(found := _ADDRESS.findall(text)) == 2]
    for (letter, top), (_, bottom) in sorted(corners, key=lambda pair: int(pair[0][1])):
        first, end = bisect_left(sheet.rows, int(top)), bisect_right(sheet.rows, int(bottom))
        if letter in columns and done.get(letter, 0) <= first < end:
            if sheet.rows[first] == int(top):
                cells = columns[letter].cells
                cells[first:end] = [cells[first]] * (end - first)
                done[letter] = end


def _inspect(file: IO[bytes], place: str, allowance: int, limits: Limits) -> dict[str, _Part]:
    if not zipfile.is_zipfile(file):
        raise ReadError("is no .xlsx workbook, or is damaged or protected by a password", place)
    with zipfile.ZipFile(file) as archive:
        members = archive.infolist()
        if "[Content_Types].xml" not in archive.namelist():
            raise ReadError("is a zip, but no .xlsx workbook", place)
        if sum(member.file_size + 4096 for member in members) > allowance:
            raise _too_large(place, limits)
        parts = {}
        for member in members:
            # zipfile unpacks the other methods without a bound, whatever size is declared.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ReadError("only stored and deflated zip members are supported", place)
            with archive.open(member) as content:
                inspector = _Inspector(f"{place}/{member.filename}", limits)
                parts[member.filename] = inspector.inspect(content)
    return parts


def _too_large(place: str, limits: Limits) -> ReadError:
    reason = f"unpacks to more than {limits.expansion} times its size (limit: expansion)"
    return ReadError(reason, place)


class _Inspector:
    """Goes through one member of the zip."""

    def __init__(self, name: str, limits: Limits) -> None:
        self._name = name
        self._limits = limits
        self._part = _Part()
        self._depth = self._length = 0
        self._cell = ""

    def inspect(self, content: IO[bytes]) -> _Part:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.StartDoctypeDeclHandler = self._doctype
        try:
            while chunk := content.read(min(1 << 16, self._limits.value_size + 1)):
                # What is read while no element starts is one text, tag or comment.
                self._length += len(chunk)
                parser.Parse(chunk)
                if self._length > self._limits.value_size:
                    reason = f"a value has over {self._limits.value_size:,} characters"
                    raise ReadError(f"{reason} (limit: value_size)", self._name)
        except expat.ExpatError:
            pass  # A picture, or damage that openpyxl reports if it needs this member.
        return self._part

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        self._length = 0
        if self._depth > self._limits.depth:
            reason = f"elements nest deeper than {self._limits.depth} (limit: depth)"
            raise ReadError(reason, self._name)
        match name.rpartition(":")[2]:
            case "c":
                self._cell = attributes.get("r", "")
            case "f":
                self._part.formulas.add(self._cell)
            case "mergeCell":
                self._part.merged.append(attributes.get("ref", ""))
            case "sheet":
                link = next((v for key, v in attributes.items() if key.endswith(":id")), "")
                self._part.sheets[attributes.get("name", "")] = link
            case "Relationship":
                self._part.targets[attributes.get("Id", "")] = attributes.get("Target", "")
            case "calcPr":
                self._part.is_uncalculated = attributes.get("fullCalcOnLoad") in ("1", "true")

    def _end(self, name: str) -> None:
        self._depth -= 1

    def _doctype(self, *declaration: object) -> None:
        raise ReadError("has a DOCTYPE, which no workbook needs", self._name)
