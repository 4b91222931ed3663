"""A table as it was found, and the places of what is wrong in it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from itertools import zip_longest
from typing import Any, Literal, NamedTuple, TypeAlias

from ....core.errors import Severity
from ....validation.report import Finding
from ..columns import ID

Format: TypeAlias = Literal["csv", "xlsx", "parquet", "frame"]
Recognizer: TypeAlias = Callable[[str], bool]
"""Tells whether a text could be the heading of a column."""

_ROWS_OF_A_TITLE = 50
_is_unit = re.compile(r"-|[\[(][^0-9]{0,12}[\])]|[^\W\d]{1,5}|[%°]").fullmatch
_is_numeric = re.compile(r"[-+]?[0-9][-+0-9.,eE ]*").fullmatch
_UNIT = re.compile(r"(.*\S)\s*[\[(]([^\[\]()]*)[\])]", re.DOTALL)


class Bad(NamedTuple):
    """Stands for a cell that gives no value, and says why."""

    rule: str
    message: str


@dataclass(frozen=True, slots=True)
class Percentage:
    """A cell that holds a fraction and shows a hundred times as much."""

    fraction: float


@dataclass(eq=False, slots=True)
class SheetColumn:
    """An empty cell is None."""

    heading: str
    cells: list[Any]
    position: int
    option: str | None = None
    """The option that gives the column, if no file does."""


@dataclass(eq=False, slots=True)
class Sheet:
    """The rows below a heading row, without the empty ones."""

    name: str
    place: str
    """The file, and in a workbook the sheet."""
    format: Format
    columns: list[SheetColumn]
    rows: Sequence[int]
    """The number that a spreadsheet shows for each row."""
    heading_row: int = 0
    has_semicolons: bool = False
    row_of_totals: int | None = None
    """The number of a last row that was left out."""

    def cell(self, row: int | None, column: SheetColumn | None) -> str:
        """A place for a message. Without a row it is the heading, and without either the sheet."""
        if column and column.option:
            return f"{column.option} {column.heading}"
        if row is None and column is None:
            return self.place
        number = self.heading_row if row is None else self.rows[row]
        if self.format in ("parquet", "frame"):
            parts = (
                f"row {number}" if number else "",
                f"column {column.heading}" if column else "",
            )
            return ", ".join(filter(None, (self.place, *parts)))
        mark = "!" if self.format == "xlsx" else ":"
        return f"{self.place}{mark}{letters((column or self.columns[0]).position)}{number}"


def letters(position: int) -> str:
    """A, B, ..., Z, AA, for a column counted from 0."""
    before, last = divmod(position, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


def heading_row_of(rows: Iterable[Sequence[Any]], is_known: Recognizer) -> int:
    """The first row with the most known names. Those above it are a title."""

    def rank(row: Sequence[Any]) -> tuple[int, int]:
        texts = {cell for cell in row if isinstance(cell, str) and cell}
        known = sum(map(is_known, texts))
        return known, 0 if known else min(len(texts), 2)

    ranks = [rank(row) for row, _ in zip(rows, range(_ROWS_OF_A_TITLE), strict=False)]
    return ranks.index(max(ranks))


def columns_below(headings: Sequence[Any], rows: Sequence[Sequence[Any]]) -> list[SheetColumn]:
    """The columns that have a heading or a value."""
    columns = []
    for position, (heading, *cells) in enumerate(zip_longest(headings, *rows)):
        text = "" if heading is None else str(heading).strip()
        if text or any(cell is not None and cell != "" for cell in cells):
            columns.append(SheetColumn(text, cells, position))
    return columns


def without_frills(sheet: Sheet) -> Sheet:
    """Move a row of units into the headings, and leave out a last row of totals."""
    if len(sheet.rows) < 2 or sheet.format not in ("csv", "xlsx"):
        return sheet
    kept = slice(None)
    if _has_row_of_units(sheet):
        kept = slice(1, None)
        for column in sheet.columns:
            if unit := str(column.cells[0] or "").strip("[]()- "):
                column.heading += f" [{unit}]"
    first, *others = [str(c.cells[-1]) for c in sheet.columns if c.cells[-1] is not None] or [""]
    if folded(first) in ("total", "sum") and others and all(map(_is_numeric, others)):
        if not any(c.heading == ID and c.cells[-1] not in (None, first) for c in sheet.columns):
            kept, sheet.row_of_totals = slice(kept.start, -1), sheet.rows[-1]
    if kept != slice(None):
        sheet.rows = sheet.rows[kept]
        for column in sheet.columns:
            column.cells = column.cells[kept]
    return sheet


def _has_row_of_units(sheet: Sheet) -> bool:
    """Units stand in brackets or above numbers, and the row has nothing else."""
    is_above_numbers = False
    for column in sheet.columns:
        if (cell := column.cells[0]) is None:
            continue
        if not (isinstance(cell, str) and _is_unit(cell)) or cell in ("NaN", "INF"):
            return False
        below = [str(each) for each in column.cells[1:] if each is not None]
        if below and all(map(_is_numeric, below)):
            is_above_numbers = True
        elif cell[0] not in "[(-":
            return False
    return is_above_numbers


@lru_cache(maxsize=8192)
def folded(name: str) -> str:
    """A name without its case, spaces and marks, so that CIM's and Python's are the same."""
    return re.sub(r"[\W_]+", "", name).casefold()


def split_unit(heading: str) -> tuple[str, str | None]:
    """The name and the unit in `p [MW]` or `p (MW)`. A star marks a required column."""
    bare = heading.replace("*", "").strip()
    match = _UNIT.fullmatch(bare) if len(bare) < 500 else None
    if match is None or folded(match[2]) == "name":
        return bare, None
    return match[1], match[2].strip()


def nearest(
    name: str, known: Iterable[str], cutoff: float = 0, is_wanted: Callable[[str], bool] = bool
) -> str | None:
    """The known name that is most like this one."""
    by_folded = {folded(each): each for each in known}
    found = get_close_matches(folded(name[:200]), by_folded, 20, cutoff)
    return next(filter(is_wanted, map(by_folded.__getitem__, found)), None)


class TableProblems:
    """All that is wrong with the tables, so that it can be said at once."""

    def __init__(self) -> None:
        self._found: dict[Finding, tuple[int, int, int]] = {}
        self._order: dict[str, int] = {}

    def add(
        self,
        bad: Bad,
        sheet: Sheet,
        row: int | None = None,
        column: SheetColumn | None = None,
        severity: Severity = "error",
    ) -> None:
        """Note a problem of a cell, a row, a column or a sheet."""
        finding = Finding(
            rule=f"table:{bad.rule}",
            severity=severity,
            message=bad.message,
            file=sheet.cell(row, column),
            property=column.heading if column else None,
        )
        order = self._order.setdefault(sheet.place, len(self._order))
        self._found[finding] = order, -1 if row is None else row, column.position if column else -1

    def of(self, severity: Severity) -> list[Finding]:
        """Sheet by sheet, in the order of reading."""
        found = [finding for finding in self._found if finding.severity == severity]
        return sorted(found, key=self._found.__getitem__)
