"""Decides the tests that calculate, once for each distinct set of values."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from itertools import product
from typing import Any

from ...rules.formulas import Aggregate, Function, Holds, Kind, Operand, Unique
from .truth import FALSE, true_if_complete
from .walking import MORE, Cell, CellColumn, Walker, is_valid, side_by_side, split

_FUNCTIONS: dict[str, Callable[[list[Any]], Any]] = {"sum": sum, "min": min, "max": max}


def usable(kind: Kind, values: Sequence[Any]) -> list[Any]:
    """The values that can be compared. INF, NaN and what does not parse have their own findings."""
    if kind == "term":
        return list(filter(is_valid, values))
    if kind == "boolean":
        return [value for value in values if type(value) is bool]
    numbers = (value for value in values if type(value) in (int, float, Decimal))
    finite = (number for number in numbers if abs(number) <= sys.float_info.max)
    return list(finite if kind == "integer" else map(float, finite))


def operand_columns(walker: Walker, test: Holds) -> CellColumn:
    """For each object, a cell of values for each operand."""
    return side_by_side([_operand(walker, test, operand) for operand in test.operands()])


def _operand(walker: Walker, test: Holds, operand: Operand) -> CellColumn:
    if isinstance(operand, Aggregate):
        column = walker.reach(operand.of, repeats=operand.function == "sum")
        return column.mapped(partial(_aggregated, operand.function, test.kind))

    def cell_of(cell: Cell) -> Cell:
        values, is_complete = split(cell)
        found = usable(test.kind, values)
        if test.is_choice(operand):
            return (frozenset(found),) if is_complete else (MORE,)
        return tuple(found) if is_complete else (*found, MORE)

    return walker.reach(operand).mapped(cell_of)


def _aggregated(function: Function, kind: Kind, cell: Cell) -> Cell:
    values, is_complete = split(cell)
    if not is_complete:
        return (MORE,)
    if function == "count":
        return (len(values),)
    numbers = usable(kind, values)
    return (_FUNCTIONS[function](numbers),) if numbers else ()


def counterexample(test: Holds, cells: Cell) -> dict[Operand, Any] | None:
    """A value of each operand for which the comparison is false."""
    operands = test.operands()
    for choice in product(*(split(cell)[0] for cell in cells)):
        if not test.is_met(given := dict(zip(operands, choice, strict=True))):
            return given
    return None


def formula_verdict(test: Holds, cells: Cell) -> int:
    """The verdict, given a cell for each operand."""
    if counterexample(test, cells):
        return FALSE
    return true_if_complete(not any(MORE in cell[-1:] for cell in cells))


def repeated(test: Unique, cell: Cell) -> list[Any]:
    """The values that stand more than once in a cell."""
    values = split(cell)[0]
    if len(set(values)) == len(values):
        return []
    return [value for value, times in Counter(usable(test.kind, values)).items() if times > 1]


def uniqueness_verdict(test: Unique, cell: Cell) -> int:
    """The verdict, given the values with their repeats."""
    return FALSE if repeated(test, cell) else true_if_complete(split(cell)[1])
