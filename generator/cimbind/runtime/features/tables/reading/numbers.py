"""Numbers as people write them, with their units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any
from unicodedata import normalize

from ....core.errors import excerpt
from ..results import TableOptions
from .sheets import Bad, Percentage

_SPACED = r"[1-9]\d{0,2}(?:[ '’]\d{3})+"
_EXPONENT = r"(?:[eE][-+]?\d{1,4})?"


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"\d++|{_SPACED}|[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+"
    number = rf"(?:{whole})(?:[{decimal}]\d*+)?|[{decimal}]\d++"
    return re.compile(rf"[-+]?(?:{number}){_EXPONENT}", re.ASCII)


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_OTHER_MARK = {".": ",", ",": "."}
_WITH_UNIT = re.compile(r"(.*[0-9])\s*([^-\d\s.,)][^\d]*)")
_PREFIXES = {
    "G": 9,
    "M": 6,
    "k": 3,
    "K": 3,
    "": 0,
    "m": -3,
    "micro": -6,
    "µ": -6,
    "μ": -6,
    "u": -6,
    "n": -9,
}
_SYNONYMS = {"ω": "ohm", "ohms": "ohm", "°": "deg", "°c": "degc", "sec": "s"}
_NO_UNIT = ("", "-", "%", "pu", "p.u.", "none")


class Numbers:
    """Reads the numbers of one sheet, whose other numbers may show what `1,234` means."""

    def __init__(
        self, columns: Sequence[Sequence[Any]], has_semicolons: bool, options: TableOptions
    ) -> None:
        self._columns = columns
        self._has_semicolons = has_semicolons
        self._options = options

    @cached_property
    def _evidence(self) -> tuple[set[str], set[str]]:
        """The marks that are surely decimal somewhere, and those that surely group digits."""
        decimal, grouping = set(), set()
        for text in {cell for cells in self._columns for cell in cells if isinstance(cell, str)}:
            marks = _possible_marks(text.strip())
            if len(marks) == 1:
                decimal.update(marks)
                grouping.update({_OTHER_MARK[marks[0]]}.intersection(text))
        return decimal, grouping

    def _is_decimal(self, mark: str) -> bool | None:
        """Whether this is the decimal mark in a number such as `1.234`; None if nothing says."""
        if chosen := self._options.get("decimal"):
            return chosen == mark
        decimal, grouping = self._evidence
        if decimal == {mark} or (mark == "." and mark in decimal and not self._has_semicolons):
            return True
        if decimal == {_OTHER_MARK[mark]} and mark in grouping:
            return False
        return True if mark == "." and not decimal and not self._has_semicolons else None

    @cached_property
    def has_plain_points(self) -> bool:
        """Whether a point is the decimal mark wherever it stands."""
        if not self._has_semicolons and not self._options.get("decimal"):
            texts = [c for cells in self._columns for c in filter(None, cells) if type(c) is str]
            if "," not in "".join(texts):
                return True
        return self._is_decimal(".") is True

    def read(self, cell: Any, unit: str | None) -> Decimal | Bad | None:
        """The number in a cell, for a field in this unit. None if it is no number."""
        if isinstance(cell, Percentage):
            return self._percentage(Decimal(f"{cell.fraction:.15g}").scaleb(2), unit)
        if isinstance(cell, int | Decimal) and not isinstance(cell, bool):
            return Decimal(cell)
        if isinstance(cell, float):
            return Decimal(repr(cell).removesuffix(".0"))
        if not isinstance(cell, str) or len(cell) > 5000:
            return None
        text = normalize("NFKC", cell).strip().replace("\u2212", "-")
        if (number := self._from_text(text)) is not None:
            return number
        match = _WITH_UNIT.fullmatch(text)
        if match is None or not isinstance(number := self._from_text(match[1]), Decimal):
            return number
        if match[2] == "%":
            return self._percentage(number, unit)
        power = self.power(match[2], unit) if unit else None
        return number.scaleb(power) if isinstance(power, int) else power

    def _from_text(self, text: str) -> Decimal | Bad | None:
        marks = _possible_marks(text)
        if not marks:
            return None
        mark = marks[0]
        if len(marks) > 1 and (written := next((m for m in marks if m in text), None)):
            is_decimal = self._is_decimal(written)
            if is_decimal is None:
                readings = f"{text.replace(',', '.')} or {text.replace(written, '')}"
                advice = 'name the decimal mark with --decimal "," or --decimal "."'
                return Bad("ambiguous", f"{excerpt(text)} may be {readings}; {advice}")
            mark = written if is_decimal else _OTHER_MARK[written]
        return Decimal(re.sub(f"[^-+0-9eE{mark}]", "", text).replace(",", "."))

    def _percentage(self, shown: Decimal, unit: str | None) -> Decimal | Bad:
        if unit:
            return Bad("unit", f"{shown:f}% is a percentage, and the field is in {unit}")
        if choice := self._options.get("percent"):
            return shown if choice == "shown" else shown.scaleb(-2)
        readings = f"{shown:f} (--percent shown) or {shown.scaleb(-2):f} (--percent fraction)"
        return Bad("ambiguous", f"{shown:f}% may be {readings}")

    def power(self, given: str, unit: str | None) -> int | Bad:
        """The power of ten that turns the unit of a heading or cell into that of the field."""
        if unit is None:
            if given.lower() in _NO_UNIT:
                return 0
            return Bad("unit", f"the field has no unit, so it cannot take {given}")
        if not given or (given.lower() == unit.lower() and not _is_milli_for_mega(given, unit)):
            return 0
        for own_power, own_base in _readings(unit):
            for power, base in _readings(given):
                if base != own_base:
                    continue
                if power == own_power or self._options.get("convert_units"):
                    return power - own_power
                advice = "--convert-units converts the values"
                return Bad("unit", f"the field is in {unit}, not {given}; {advice}")
        return Bad("unit", f"the field is in {unit}, and {given} cannot be converted to that")


def _possible_marks(text: str) -> list[str]:
    return [mark for mark, pattern in _PATTERNS.items() if pattern.fullmatch(text)]


def _is_milli_for_mega(given: str, unit: str) -> bool:
    """A heading all in small letters says nothing by its case, but `mW` does."""
    return given[0] != unit[0] and given[0] in "mM" and not (given.islower() or given.isupper())


def _readings(unit: str) -> list[tuple[int, str]]:
    """Each way to part a unit into a power of ten and a base."""
    found = []
    for prefix, power in _PREFIXES.items():
        if unit.startswith(prefix) and (base := unit.removeprefix(prefix).lower()):
            found.append((power, _SYNONYMS.get(base, base)))
    return found
