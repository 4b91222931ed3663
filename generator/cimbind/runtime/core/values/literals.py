"""How each primitive type is parsed from text, checked in Python, and written."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from functools import cache
from typing import Any

from .duration import Duration

SPACE = " \t\r\n"
UNWRITABLE = r"\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
"""The characters that XML cannot hold, for use inside a character class."""

_UNWRITABLE = re.compile(f"[{UNWRITABLE}]")

_NUMBER = r"[-+]?(?:\d++(?:\.\d*+)?|\.\d++)"
_DAY = r"\d{4}-\d\d-\d\d"
_CLOCK = r"\d\d:\d\d:\d\d(?:\.\d++)?"
_ZONE = r"(?:Z|[-+](?:(?:0\d|1[0-3]):[0-5]\d|14:00))"
_MONTH_DAY = r"--(?!02-30|(?:0[2469]|11)-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])"
_END_OF_DAY = r"24:00:00(?:\.0+)?(?![.\d])"
_SPECIAL_FLOATS = {"inf": "INF", "-inf": "-INF", "nan": "NaN"}
_MOST_DIGITS = 4000  # Python refuses to convert integers of a few digits more.
_TOO_LARGE = 10**_MOST_DIGITS
_BEYOND_MICROSECONDS = re.compile(r"\.[0-9]{6}([0-9]*[1-9])")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.ASCII | re.DOTALL)


@dataclass(frozen=True, slots=True, eq=False)
class Codec:
    """One primitive type."""

    name: str
    expected: str
    python: type
    pattern: str | None = None
    """The valid texts, once trimmed. Without a pattern any text is valid and stays untrimmed."""
    convert: Callable[[str], Any] = str
    format: Callable[[Any], str] = str.__str__
    is_valid: Callable[[Any], object] | None = None
    """What a value must satisfy besides having the right type."""

    def parse(self, text: str) -> Any:
        """The value of a text; a `ValueError` if it has none."""
        if self.pattern is None:
            return text
        trimmed = text.strip(SPACE)
        if not _compiled(self.pattern).fullmatch(trimmed):
            raise ValueError(text)
        try:
            return self.convert(trimmed)
        except ArithmeticError:
            raise ValueError(text) from None

    def fits_pattern(self, text: str) -> bool:
        """Whether a text is spelled as this type is, even if no value answers to it."""
        return self.pattern is None or bool(_compiled(self.pattern).fullmatch(text.strip(SPACE)))

    def accepts(self, value: object) -> bool:
        """Whether a Python value can be written as this type."""
        if isinstance(value, bool):
            return self.python is bool
        if isinstance(value, int):
            return self.python in (int, float) and abs(value) < _TOO_LARGE
        if not isinstance(value, self.python):
            return False
        if isinstance(value, datetime) and value != value:  # The `NaT` of pandas.
            return False
        return self.is_valid is None or bool(self.is_valid(value))


def find_unwritable(text: str) -> re.Match[str] | None:
    """The first character that XML cannot hold."""
    return None if text.isprintable() else _UNWRITABLE.search(text)  # The first is far quicker.


def escape_text(text: str) -> str:
    """Text as it stands inside an element."""
    # A bare carriage return would be read back as a line feed.
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace("\r", "&#13;")


def escape_attribute(text: str) -> str:
    """Text as it stands between double quotes."""
    return escape_text(text).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")


def format_float(value: float) -> str:
    """The shortest text that reads back as the same number."""
    if not isinstance(value, float):
        return int.__repr__(value)
    text = float.__repr__(value).removesuffix(".0")
    return _SPECIAL_FLOATS.get(text, text)


def _parse_float(text: str) -> float:
    value = float(text)
    if math.isinf(value) and not text.endswith("INF"):
        raise ValueError(text)
    return value


def _parse_instant(text: str) -> datetime:
    if "T24" not in text:
        return datetime.fromisoformat(text)
    text, is_end_of_day = re.subn("T" + _END_OF_DAY, "T00:00:00", text)
    return datetime.fromisoformat(text) + timedelta(days=is_end_of_day)


def _has_usual_zone(value: datetime | time) -> bool:
    """Whether XML Schema can spell the zone: whole minutes, and 14 hours at most."""
    offset = value.utcoffset()
    return not offset or (not offset % timedelta(minutes=1) and abs(offset) <= timedelta(hours=14))


def _format_instant(value: datetime) -> str:
    return _format_clock(value if _has_usual_zone(value) else value.astimezone(UTC))


def _format_clock(value: datetime | time) -> str:
    text = value.isoformat()
    return text[:-6] + "Z" if text.endswith("+00:00") else text


def _is_text(value: str) -> bool:
    return find_unwritable(value) is None


def _text_like(name: str, expected: str, pattern: str) -> Codec:
    def is_valid(value: str) -> bool:
        return _is_text(value) and bool(_compiled(pattern).fullmatch(value))

    return Codec(name, expected, str, pattern, is_valid=is_valid)


CODECS = {
    codec.name: codec
    for codec in (
        Codec("string", "text", str, is_valid=_is_text),
        Codec("langString", "text", str, is_valid=_is_text),
        _text_like("iri", "an IRI", r"\S(?:.*\S)?"),
        _text_like("iriString", "an IRI", r"\S(?:.*\S)?"),
        _text_like("anyURI", "a URI", r"\S(?:.*\S)?"),
        _text_like("gMonthDay", "a month and day such as --03-01", f"{_MONTH_DAY}{_ZONE}?"),
        Codec(
            "boolean",
            "true or false",
            bool,
            "true|false|1|0",
            lambda text: text in ("true", "1"),
            lambda value: "true" if value else "false",
        ),
        Codec("integer", "a whole number", int, rf"[-+]?\d{{1,{_MOST_DIGITS}}}", int, int.__repr__),
        Codec(
            "float",
            "a number such as 12.5",
            float,
            rf"{_NUMBER}(?:[eE][-+]?\d++)?|[-+]?INF|NaN",
            _parse_float,
            format_float,
        ),
        Codec(
            "decimal",
            "a decimal number such as 12.5",
            Decimal,
            _NUMBER,
            Decimal,
            lambda value: format(value, "f"),
            Decimal.is_finite,
        ),
        Codec(
            "dateTime",
            "a time such as 2026-03-01T12:00:00Z",
            datetime,
            f"{_DAY}T{_CLOCK}{_ZONE}?",
            _parse_instant,
            _format_instant,
        ),
        Codec(
            "dateTimeStamp",
            "a time with its zone, such as 2026-03-01T12:00:00Z",
            datetime,
            f"{_DAY}T{_CLOCK}{_ZONE}",
            _parse_instant,
            _format_instant,
            lambda value: value.utcoffset() is not None,
        ),
        Codec(
            "date",
            "a date such as 2026-03-01",
            date,
            f"{_DAY}{_ZONE}?",
            lambda text: date.fromisoformat(text[:10]),
            date.isoformat,
            lambda value: not isinstance(value, datetime),
        ),
        Codec(
            "time",
            "a time of day such as 12:00:00",
            time,
            f"{_CLOCK}{_ZONE}?",
            lambda text: time.fromisoformat(re.sub("^" + _END_OF_DAY, "00:00:00", text)),
            _format_clock,
            _has_usual_zone,
        ),
        Codec("duration", "a duration such as PT15M", Duration, "-?P.+", Duration, str),
    )
}
FLOAT = CODECS["float"]
IRI = CODECS["iri"]
LANGUAGE_STRING = CODECS["langString"]


def finer_than(value: object, text: str) -> str:
    """What the text of a time says that Python's value cannot: more digits, or a date's zone."""
    if isinstance(value, datetime | time):
        match = _BEYOND_MICROSECONDS.search(text)
        return match[1] if match else ""
    return text.strip(SPACE)[10:] if isinstance(value, date) else ""
