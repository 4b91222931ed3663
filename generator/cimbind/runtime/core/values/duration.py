"""ISO 8601 durations, which `timedelta` cannot hold when they count months or years."""

from __future__ import annotations

import re
from dataclasses import FrozenInstanceError
from datetime import timedelta
from decimal import Decimal
from typing import Any, NoReturn

from .text_schema import text_schema

_PATTERN = re.compile(
    r"(-?)P(?=.)(?:(\d++)Y)?(?:(\d++)M)?(?:(\d++)D)?"
    r"(?:T(?=.)(?:(\d++)H)?(?:(\d++)M)?(?:(\d++(?:\.\d++)?)S)?)?",
    re.ASCII,
)


class Duration:
    """A length of time such as `Duration("P1Y")` or `Duration(timedelta(minutes=15))`."""

    # It is no dataclass, since `dataclasses.asdict` would take it apart.
    __slots__ = __match_args__ = ("months", "seconds", "_text")

    months: int  # pyright: ignore[reportUninitializedInstanceVariable]
    """The years and months, counted in months."""

    seconds: Decimal  # pyright: ignore[reportUninitializedInstanceVariable]
    """The days, hours, minutes and seconds, counted in seconds."""

    _text: str  # pyright: ignore[reportUninitializedInstanceVariable]

    def __init__(self, value: str | timedelta, /) -> None:
        text = value if isinstance(value, str) else _spell(value)
        match = _PATTERN.fullmatch(text)
        if match is None:
            raise ValueError(f"{text!r} is not a duration such as 'P1Y' or 'PT0.5S'")
        sign, *parts, seconds = match.groups("0")
        years, months, days, hours, minutes = map(int, parts)
        whole, point, fraction = seconds.partition(".")
        total = ((days * 24 + hours) * 60 + minutes) * 60 + int(whole)
        object.__setattr__(self, "months", (years * 12 + months) * (-1 if sign else 1))
        object.__setattr__(self, "seconds", Decimal(f"{sign}{total}{point}{fraction}"))
        object.__setattr__(self, "_text", text)

    def to_timedelta(self) -> timedelta:
        """Convert a duration without years or months, whose length is fixed."""
        if self.months:
            raise ValueError(f"{self} counts months, so it has no fixed length")
        return timedelta(microseconds=round(self.seconds * 1_000_000))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Duration):
            return NotImplemented
        return (self.months, self.seconds) == (other.months, other.seconds)

    def __hash__(self) -> int:
        return hash((self.months, self.seconds))

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"Duration({self._text!r})"

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise FrozenInstanceError("a Duration cannot be changed; assign a new one")

    def __reduce__(self) -> tuple[object, ...]:
        return Duration, (self._text,)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: object) -> dict[str, Any]:
        return text_schema(cls)


def _spell(delta: timedelta) -> str:
    size = abs(delta)
    hours, rest = divmod(size.seconds, 3600)
    minutes, whole = divmod(rest, 60)
    seconds = f"{whole}.{size.microseconds:06}".rstrip("0").rstrip(".")
    parts = ((str(hours), "H"), (str(minutes), "M"), (seconds, "S"))
    clock = "".join(number + unit for number, unit in parts if number != "0")
    text = (f"{size.days}D" if size.days else "") + (f"T{clock}" if clock else "")
    return ("-P" if delta.days < 0 else "P") + (text or "T0S")
