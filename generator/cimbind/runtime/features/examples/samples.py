"""Makes up identifiers and values, the same ones every time."""

from __future__ import annotations

import uuid
from collections import Counter
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any, assert_never

from ...core.schema.profile import PropertyInfo
from ...core.values.duration import Duration
from ...core.values.identifiers import URN_UUID, Ref
from ...core.xml import names
from ...rules.conditions import Condition, Eic, Length, Matches, OfClass, OneOf, Range

NUMBERS = (int, float, Decimal)
MOST_VALUES = 100
"""An example has no more of one property, whatever a multiplicity asks for."""
LONGEST_TEXT = 100_000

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
    """The source of made-up values for one dataset."""

    def __init__(self) -> None:
        self.used: Counter[str] = Counter()

    def id(self, label: str, mark: str = "") -> str:
        """A new UUID."""
        self.used[label] += 1
        return str(uuid.uuid5(uuid.NAMESPACE_URL, f"{mark}{label}/{self.used[label]}"))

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
        return value + number if prop.python in NUMBERS else value

    def required(self, prop: PropertyInfo) -> Any:
        """The least that the field must hold."""
        values = [self.value(prop, number) for number in range(min(prop.mult.lower, MOST_VALUES))]
        return values if prop.many else next(iter(values), None)

    def meeting(self, prop: PropertyInfo, condition: Condition) -> Any:
        """A value that meets the condition, or the usual one if none can be made up."""
        match condition:
            case OneOf() if prop.enumeration:
                return next(iter(literals_among(prop, condition)), self.value(prop))
            case OneOf():
                return Ref(str(condition.values[0])) if prop.target else condition.values[0]
            case Length():
                text = str(self.value(prop)).ljust(min(condition.min, LONGEST_TEXT), ".")
                return text[: condition.max]
            case Matches(example=str(example)):
                return Ref(example) if prop.target else example
            case Range():
                numbers = (as_number(prop, number) for number in condition.candidates())
                return next(filter(condition.holds, numbers), self.value(prop))
            case Matches() | OfClass() | Eic():
                return self.value(prop)
            case _:
                assert_never(condition)


def literals_among(prop: PropertyInfo, choices: OneOf) -> list[Any]:
    """A rule of the base may name literals that a profile of it leaves out."""
    members = {member.value: member for member in prop.enumeration or ()}
    values = (term.partition(".")[2] for term in choices.terms())
    return [members[value] for value in values if value in members]


def as_number(prop: PropertyInfo, number: float) -> Any:
    """A number in the type of a property. A decimal gets the digits that were written."""
    return int(number) if prop.python is int else prop.python(str(number))
