"""Makes the values of a property from the cells of a column."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import cache
from typing import Any

from ....core.errors import excerpt
from ....core.schema.profile import PropertyInfo
from ....core.values.duration import Duration
from ....core.values.enumeration import Enumeration
from ....core.values.identifiers import Ref
from ....core.values.literals import find_unwritable
from ....core.values.scalars import nanoseconds, plain
from ..columns import Column, column_of
from ..results import TableOptions
from . import times
from .numbers import Numbers
from .sheets import Bad, Percentage, Sheet, SheetColumn, folded, nearest

_NONE = type(None)
_NUMBERS = (int, float, Decimal)
_BOOLEANS = {
    **dict.fromkeys(("true", "yes", "y", "1", "1.0"), True),
    **dict.fromkeys(("false", "no", "n", "0", "0.0"), False),
}
_NOT_PLAIN = re.compile(r"[^-+.0-9eE]").search


class Notation:
    """How one sheet writes its numbers and times."""

    def __init__(
        self, sheet: Sheet, bound: Sequence[tuple[SheetColumn, PropertyInfo]], options: TableOptions
    ) -> None:
        single = [(column.cells, prop.python) for column, prop in bound if not prop.many]
        numbers = [cells for cells, kind in single if kind in _NUMBERS]
        self.numbers = Numbers(numbers, sheet.has_semicolons, options)
        self.times = times.Times([c for c, kind in single if kind in (date, datetime)], options)
        self.has_zone = bool(options.get("zone"))


class CellReader:
    """For one column. A reference stays text, since its target may be in a later sheet."""

    def __init__(
        self, prop: PropertyInfo, unit: str | None, notation: Notation, is_exported: bool
    ) -> None:
        self._prop = prop
        self._column: Column = column_of(prop)
        self._notation = notation
        self._unit = unit
        self._keeps_no_zone = is_exported and not notation.has_zone
        self._power, self._zone = 0, None
        self.fault: Bad | None = None
        """What is wrong with the unit in the heading."""
        if unit is not None and prop.python in _NUMBERS:
            power = notation.numbers.power(unit, self._column.unit)
            self._power, self.fault = (0, power) if isinstance(power, Bad) else (power, None)
        elif unit and self._column.is_instant:
            self._zone = times.zone_named(unit)
            if self._zone is None and not notation.has_zone:
                self.fault = Bad("unit", f"{unit} is no time zone; name one with --zone")

    def values(self, cells: list[Any]) -> list[Any]:
        """A value or a `Bad` for each cell."""
        kinds = set(map(type, cells)) - {_NONE}
        if self._prop.many:
            return [self._list(cell) for cell in cells]
        if not kinds:
            return cells
        if len(kinds) > 1:
            return list(map(self._value, cells))
        (kind,) = kinds
        if (quick := self._all_at_once(kind, cells)) is not None:
            return quick
        if kind not in (str, datetime, bool):
            return list(map(self._value, cells))
        return list(map({cell: self._value(cell) for cell in set(cells)}.__getitem__, cells))

    def _all_at_once(self, kind: type, cells: list[Any]) -> list[Any] | None:
        prop = self._prop
        if kind is str and prop.codec and prop.codec.pattern is None:
            return None if find_unwritable("".join(filter(None, cells))) else cells
        if self._power or prop.python is not float:
            return None
        if kind is str and not _NOT_PLAIN("".join(filter(None, cells))):
            with suppress(ValueError):
                values = [float(cell) if cell else None for cell in cells]
                if self._notation.numbers.has_plain_points:
                    return None if math.inf in values or -math.inf in values else values
        return cells if kind is float else None

    def _list(self, cell: Any) -> list[Any] | Bad:
        if isinstance(cell, Bad):
            return cell
        values = [self._value(item) for item in items_of(cell, self._prop.python is str)]
        bad = next((value for value in values if isinstance(value, Bad)), None)
        return bad or [value for value in values if value is not None]

    def _value(self, cell: Any) -> Any:
        prop, cell = self._prop, plain(cell)
        if cell is None or isinstance(cell, Bad):
            return cell
        if isinstance(cell, list) and len(cell) < 2:
            return self._value(cell[0]) if cell else None
        is_free_text = prop.codec and prop.codec.pattern is None
        if isinstance(cell, str) and not is_free_text and not cell.strip():
            return None
        value = None
        with suppress(ValueError, ArithmeticError):
            value = self._converted(cell)
        if isinstance(value, Bad) or (prop.target and value is not None):
            return value
        if value is not None and prop.accepts(value):
            return value
        if isinstance(cell, str) and (character := find_unwritable(cell)):
            return Bad("invalid-value", f"XML cannot hold the character U+{ord(character[0]):04X}")
        return Bad("invalid-value", f"{shown(cell)} is not {prop.expected}{self._advice(cell)}")

    def _converted(self, cell: Any) -> Any:
        prop = self._prop
        if prop.enumeration:
            return _literal(prop.enumeration, cell)
        if prop.codec is None:
            text = str(cell) if isinstance(cell, Ref) else text_in(cell)
            return text.strip() if text and not find_unwritable(text) else None
        if prop.python is str:
            return None if (text := text_in(cell)) is None else prop.codec.parse(text)
        if prop.python is bool:
            return _BOOLEANS.get(str(cell).strip().lower())
        if prop.python in _NUMBERS:
            return self._number(cell)
        if isinstance(cell, str):
            with suppress(ValueError):
                cell = prop.codec.parse(cell)
                if prop.python is not datetime or (self._keeps_no_zone and prop.accepts(cell)):
                    return cell
        return self._time(cell)

    def _number(self, cell: Any) -> Any:
        kind = self._prop.python
        if kind is float and isinstance(cell, str) and cell.strip().lstrip("+-") in ("INF", "NaN"):
            return float(cell)
        number = self._notation.numbers.read(cell, self._column.unit)
        if not isinstance(number, Decimal):
            return number
        if self._power:
            number = number.scaleb(self._power)
        if kind is int:
            return int(number) if number == number.to_integral_value() else None
        if kind is float:
            return None if math.isinf(float(number)) and number.is_finite() else float(number)
        # Arrow fills a decimal up with zeros, which the file did not have.
        is_filled = isinstance(cell, Decimal) and "." in f"{number:f}"
        return Decimal(f"{number:f}".rstrip("0").rstrip(".")) if is_filled else number

    def _time(self, cell: Any) -> Any:
        kind, notation = self._prop.python, self._notation
        if isinstance(cell, datetime) and nanoseconds(cell):
            return Bad("invalid-value", f"{cell} is finer than a microsecond")
        if kind is datetime:
            needs_zone = self._column.type == "dateTimeStamp"
            return notation.times.instant(cell, self._zone, needs_zone)
        if kind is date:
            return notation.times.day(cell)
        if kind is time:
            return times.time_of_day(cell)
        if seconds := times.seconds_in(self._unit):
            if isinstance(number := notation.numbers.read(cell, None), Decimal):
                return Duration(timedelta(seconds=float(number * seconds)))
            if number is not None:
                return number
        return cell if isinstance(cell, Duration) else times.duration(cell)

    def _advice(self, cell: Any) -> str:
        if enumeration := self._prop.enumeration:
            literals = [member.value for member in enumeration]
            if len(literals) <= 6:
                return f"; there is {', '.join(literals)}"
            return f"; the nearest is {nearest(str(cell), literals)}"
        if self._prop.python in (str, Ref) and not isinstance(cell, str):
            return "; format the cell as text, and type it again"
        if self._prop.python is Duration and isinstance(cell, int | float | str):
            return " or 1:30:00; for plain numbers, end the heading with a unit such as [min]"
        if self._prop.python in (date, datetime) and isinstance(cell, int | float):
            return "; format the cell as a date"
        return ""


def shown(cell: Any) -> str:
    """A cell in a message."""
    if isinstance(cell, Percentage):
        return f"{cell.fraction:%}"
    return str(cell) if isinstance(cell, date | time | timedelta | Decimal) else excerpt(cell)


def text_in(cell: Any) -> str | None:
    """A spreadsheet makes a number of a name such as `101`. From a date there is no way back."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, _NUMBERS) and not isinstance(cell, bool):
        if not isinstance(cell, float) or abs(cell) < 1e15:
            return str(cell).removesuffix(".0")
    return None


def items_of(cell: Any, is_text: bool) -> list[Any]:
    """A JSON array, or items on lines of their own. Semicolons part all but texts too."""
    if cell is None or (isinstance(cell, str) and not cell):
        return []
    if as_list := getattr(cell, "tolist", None):  # An array of numpy.
        cell = as_list()
    if not isinstance(cell, str):
        return list(cell) if isinstance(cell, list | tuple) else [cell]
    if cell.lstrip().startswith("["):
        with suppress(ValueError, RecursionError):
            return list(json.loads(cell, strict=False))
        if cell.lstrip().startswith(('["', "['")):
            return [Bad("invalid-value", f'{excerpt(cell)} is not a list such as ["a", "b"]')]
    items = re.split("\n" if is_text else "[\n;]", cell)
    return [item.strip() for item in items if item.strip()]


def _literal(enumeration: type[Enumeration], cell: Any) -> Enumeration | None:
    text = cell.value if isinstance(cell, Enumeration) else text_in(cell)
    if text is None:
        return None
    exact, loose = _literals(enumeration)
    local = text.strip().rpartition(enumeration.__term__.partition(":")[2] + ".")[2]
    return exact.get(local) or loose.get(folded(local))


@cache
def _literals(
    enumeration: type[Enumeration],
) -> tuple[dict[str, Enumeration], dict[str, Enumeration | None]]:
    """By their own spelling, and by any that tells them apart: `m` is not `M`."""
    loose: dict[str, Enumeration | None] = {}
    for member in enumeration:
        loose[folded(member.value)] = None if folded(member.value) in loose else member
    return {member.value: member for member in enumeration}, loose
