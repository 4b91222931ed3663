"""Tells a cell that was edited from one that only went through a format or a spreadsheet."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from typing import Any

from ....core.schema.profile import PropertyInfo
from ..columns import column_of
from ..reading.cells import text_in
from ..reading.sheets import Format
from ..writing.arrow import CHECKS
from ..writing.excel import pieces_of
from ..writing.texts import text_function

_WIDTH_IN_EXCEL = 11
"""How many characters Excel gives a number that it saves as CSV."""
_PRECISION_OF_A_CELL = 6e-15
"""Fifteen digits, after a first rounding to sixteen."""
_LONG_DECIMAL = re.compile(r"-?[0-9]+\.[0-9]+")


def is_unchanged(prop: PropertyInfo, format: Format, cell: Any, new: Any, old: Any) -> bool:
    """`new` is what the cell was read as, and `old` is what the field holds."""
    if old is None or (prop.many and not old):
        return new is None or new == []
    if not prop.many and _is_same(format, new, old):
        return True
    column = column_of(prop)
    if format in ("parquet", "frame"):
        check = CHECKS.get(column.type, lambda value: None)
        if not prop.many:
            is_nan_in_pandas = format == "frame" and old != old
            return cell is None and bool(check(old) or is_nan_in_pandas)
        old = [value for value in old if not check(value)]
    elif cell is None or isinstance(cell, str):
        text = _text(prop, old)
        is_left_empty = format == "xlsx" and (not text.strip() or len(pieces_of(text)) > 1)
        if cell == text or (cell is None and is_left_empty):
            return True
    if not prop.many or not isinstance(new, list) or len(new) != len(old):
        return False
    return all(_is_same(format, *pair) for pair in zip(new, old, strict=True))


def _text(prop: PropertyInfo, old: Any) -> str:
    def exported(value: Any) -> Any:
        return value.id if prop.target else value.value if prop.enumeration else value

    return text_function(column_of(prop))(list(map(exported, old)) if prop.many else exported(old))


def _is_same(format: Format, new: Any, old: Any) -> bool:
    if isinstance(old, str) and isinstance(new, str):
        if new == old or format in ("parquet", "frame"):
            return new == old
        if _LONG_DECIMAL.fullmatch(old) and format == "csv":  # A coordinate, say.
            return len(old) > _WIDTH_IN_EXCEL and new == text_in(_as_excel_saves(float(old)))
        return _with_line_feeds(new) == _with_line_feeds(old)
    if isinstance(old, int | float | Decimal) and isinstance(new, int | float | Decimal):
        return _is_same_number(format, new, old)
    return bool(new == old)


def _is_same_number(format: Format, new: float | Decimal, old: float | Decimal) -> bool:
    if new == old or (new != new and old != old):
        return True
    if format == "parquet" or isinstance(old, bool) or not all(map(_fits_a_float, (old, new))):
        return False
    if format == "frame":  # pandas makes floats of integers, once a cell is empty.
        return isinstance(old, int) and new == float(old)
    if format == "csv" and float(new) == _as_excel_saves(float(old)):
        return True
    return isinstance(old, float) and math.isclose(new, old, rel_tol=_PRECISION_OF_A_CELL)


def _fits_a_float(number: float | Decimal) -> bool:
    return -1e308 < number < 1e308


def _as_excel_saves(number: float) -> float:
    size = abs(number)
    if not 1e-4 <= size < 10**_WIDTH_IN_EXCEL:
        return float(f"{number:.5e}")
    return round(number, max(0, _WIDTH_IN_EXCEL - 1 - len(str(int(size)))))


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
