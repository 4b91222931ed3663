"""Makes up identifiers and values, the same ones every time."""

from __future__ import annotations

import uuid
from collections import Counter
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any

from ...core import names
from ...core.duration import Duration
from ...core.identifiers import URN_UUID, Ref
from ...core.schema import PropertyInfo
from ...validation.conditions import Condition, Length, Matches, OneOf, Range

_BY_TYPE: dict[str, Any] = {
    "boolean": True,
    "integer": 1,
    "float": 1.5,
    "decimal": Decimal("1.5"),
    "dateTime": datetime(2026, 1, 15, 12, tzinfo=UTC),
    "dateTimeStamp": datetime(2026, 1, 15, 12, tzinfo=UTC),
    "date": date(2026, 1, 15),
    "time": time(12),
    "gMonthDay": "--01-15",
    "duration": Duration("PT1H"),
}


class Samples:
    def __init__(self) -> None:
        self.used: Counter[str] = Counter()

    def id(self, label: str) -> str:
        self.used[label] += 1
        return str(uuid.uuid5(uuid.NAMESPACE_URL, f"{label}/{self.used[label]}"))

    def value(self, prop: PropertyInfo, number: int = 0) -> Any:
        """Each number gives another value, where the type has several at hand."""
        if prop.enumeration:
            members = list(prop.enumeration)
            return members[number % len(members)]
        if prop.codec is None:
            return Ref(self.id(prop.label))
        if prop.codec.name in ("iri", "iriString", "anyURI"):
            return URN_UUID + self.id(prop.label)
        text = f"Example {names.short_name(prop.name)}" + (f" {number + 1}" if number else "")
        value = _BY_TYPE.get(prop.codec.name, text)
        return value + number if prop.python in (int, float, Decimal) else value

    def required(self, prop: PropertyInfo) -> Any:
        """The least that the field must hold."""
        values = [self.value(prop, number) for number in range(prop.mult.lower)]
        return values if prop.many else next(iter(values), None)

    def meeting(self, prop: PropertyInfo, condition: Condition) -> Any:
        if isinstance(condition, OneOf):
            first = condition.values[0]
            return prop.enumeration(str(first).partition(".")[2]) if prop.enumeration else first
        if isinstance(condition, Length):
            return str(self.value(prop)).ljust(condition.min, ".")[: condition.max]
        if isinstance(condition, Matches) and condition.example:
            return Ref(condition.example) if prop.target else condition.example
        if isinstance(condition, Range):
            numbers = (
                prop.python(n if prop.python is int else str(n)) for n in condition.candidates()
            )
            return next(filter(condition.holds, numbers), self.value(prop))
        return self.value(prop)
