"""The tests that calculate, or that relate the values of several objects."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias, assert_never

from .conditions import OneOf, Range

TOLERANCE = 5e-7
"""Of the sum of two numbers' sizes. A file need keep only seven digits of each."""

Kind: TypeAlias = Literal["float", "integer", "boolean", "term"]
"""How values are compared. A term is a reference, a text or a literal of an enumeration."""
Function: TypeAlias = Literal["count", "sum", "min", "max"]
Operator: TypeAlias = Literal["+", "-", "*"]
Sign: TypeAlias = Literal["=", "!=", "<", "<=", ">", ">=", "in"]

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "in": lambda value, values: value in values,
}


@dataclass(frozen=True)
class Where:
    """After this many steps, only the objects go on from which `path` leads to a fitting value."""

    after: int
    path: str
    condition: OneOf | Range | None = None


@dataclass(frozen=True)
class Values:
    """What a path leads to. If it has conditions or `among`, it has a single route."""

    path: str
    where: tuple[Where, ...] = ()
    among: tuple[str, ...] = ()
    """It starts at the dataset's objects of these classes, and may then have no step."""

    def paths(self) -> Iterator[str]:
        """The path itself, and the whole way to each of its conditions."""
        steps = self.path.split("/") if self.path else []
        if steps:
            yield self.path
        for where in self.where:
            yield "/".join([*steps[: where.after], where.path])

    def terms(self) -> Iterator[str]:
        """The prefixed classes and literals that it names."""
        yield from self.among
        for where in self.where:
            yield from where.condition.terms() if where.condition else ()


@dataclass(frozen=True)
class Aggregate:
    """One number for all the values. Only a count has one where there are none."""

    function: Function
    of: Values


@dataclass(frozen=True)
class Operation:
    """A sum, difference or product."""

    left: Expression
    operator: Operator
    right: Expression


@dataclass(frozen=True)
class Floor:
    """The greatest whole number that is not above another."""

    of: Expression


Operand: TypeAlias = Values | Aggregate
Expression: TypeAlias = float | Operand | Operation | Floor


def operands_in(expression: Expression) -> Iterator[Operand]:
    """The parts of an expression that come from the data."""
    match expression:
        case Values() | Aggregate():
            yield expression
        case Operation():
            yield from operands_in(expression.left)
            yield from operands_in(expression.right)
        case Floor():
            yield from operands_in(expression.of)


def values_of(operand: Operand) -> Values:
    """The path that an operand follows."""
    return operand.of if isinstance(operand, Aggregate) else operand


def calculate(expression: Expression, given: Mapping[Operand, Any]) -> Any:
    """The value of an expression, given one value for each operand."""
    match expression:
        case float() | int():
            return expression
        case Values() | Aggregate():
            return given[expression]
        case Operation(left, sign, right):
            return _OPERATORS[sign](calculate(left, given), calculate(right, given))
        case Floor():
            return calculate(expression.of, given) // 1
        case _:
            assert_never(expression)


@dataclass(frozen=True)
class Holds:
    """A comparison is true for every choice of one value from each path in it."""

    left: Expression
    sign: Sign
    right: Expression
    kind: Kind = "float"

    def operands(self) -> tuple[Operand, ...]:
        """Each of them once, so that a path that stands twice has the same value both times."""
        return tuple(dict.fromkeys([*operands_in(self.left), *operands_in(self.right)]))

    def paths(self) -> tuple[str, ...]:
        return tuple(path for operand in self.operands() for path in values_of(operand).paths())

    def terms(self) -> tuple[str, ...]:
        return tuple(term for operand in self.operands() for term in values_of(operand).terms())

    def is_choice(self, operand: Operand) -> bool:
        """Whether the operand is the list after `in`, which counts as a whole."""
        return self.sign == "in" and operand == self.right

    def is_met(self, given: Mapping[Operand, Any]) -> bool:
        """Whether it is true for one value of each operand."""
        left, right = calculate(self.left, given), calculate(self.right, given)
        if self.kind == "float" and self.sign != "in":
            if abs(left - right) < TOLERANCE * (abs(left) + abs(right)):
                right = left
        return bool(_OPERATORS[self.sign](left, right))


@dataclass(frozen=True)
class Unique:
    """No two of the objects before the last step have the same value for it."""

    of: Values
    kind: Kind = "term"

    def paths(self) -> tuple[str, ...]:
        return tuple(self.of.paths())

    def terms(self) -> tuple[str, ...]:
        return tuple(self.of.terms())
