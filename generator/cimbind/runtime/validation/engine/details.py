"""Words the values that made a test fail."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from itertools import islice
from typing import Any, assert_never

from ...core.errors import excerpt
from ...core.xml import names
from ...rules.conditions import Condition, Eic, Length, Matches, OfClass, OneOf, Range
from ...rules.formulas import Aggregate, Holds, Operand, Unique, values_of
from ...rules.tree import AllOf, AnyOf, Compare, Count, Every, Includes, Not, OneAtMost, Some, Test
from .evaluation import Row
from .walking import is_number

_MOST_VALUES = 6


def detail_of(test: Test, row: Row) -> str | None:
    """What was found, where the rule's message does not tell."""
    match test:
        case Count():
            return None if test == Count(test.path, 1) else _counted(test.path, row)
        case Every():
            return f"found {_shown(row.offender(test), test.condition, row)}"
        case Includes():
            present = row.values(test.path)
            wanted = row.values(test.all_of)
            return "missing " + ", ".join(excerpt(v) for v in wanted if v not in present)
        case Compare():
            return "found " + " and ".join(_named_values(path, row) for path in test.paths())
        case Holds():
            given = row.counterexample(test).items()
            return "found " + _enumerated([_named_operand(*pair, row) for pair in given])
        case Unique():
            return f"found {_name(test.of.path)} = {_listed(row.repeated(test))} more than once"
        case Not(Some(path, OneOf() | Range())):
            return f"found {_named_values(path, row)}" if _are_numbers(row.values(path)) else None
        case AnyOf(tests):
            exact = [each for each in tests if isinstance(each, Count) and each.min == each.max]
            count = max((len(row.values(each.path)) for each in exact if each.min), default=0)
            return f"found {count}" if count and len(exact) == len(tests) else None
        case Some() | Not() | AllOf() | OneAtMost():
            return None
        case _:
            assert_never(test)


def _are_numbers(values: Collection[Any]) -> bool:
    return bool(values) and all(is_number(v) and type(v) is not bool for v in values)


def _counted(path: str, row: Row) -> str:
    values = row.values(path)
    if "/" in path and len(values) > 1 and _are_numbers(values):
        return f"found {_name(path)} = {_listed(values)}"
    if "|" in path and len(values) > 1 and all(type(value) is str for value in values):
        return f"found {_listed(values)}"
    return f"found {len(values)}"


def _name(path: str) -> str:
    return names.short_name(path.rpartition(":")[2])


def _listed(values: Collection[Any]) -> str:
    shown = ", ".join(map(excerpt, islice(values, _MOST_VALUES)))
    return shown + (f" and {len(values) - _MOST_VALUES} more" if len(values) > _MOST_VALUES else "")


def _enumerated(parts: Iterable[str]) -> str:
    *firsts, last = parts
    return f"{', '.join(firsts)} and {last}" if firsts else last


def _named_values(path: str, row: Row) -> str:
    values = row.values(path)
    return f"{_name(path)} = {_listed(values)}" if values else f"no {_name(path)}"


def _named_operand(operand: Operand, value: Any, row: Row) -> str:
    values = values_of(operand)
    last = values.path.rpartition("/")[2] or values.among[0]
    # A backward step leads to objects of the class that has the property.
    name = last.partition(":")[2].partition(".")[0] if last[0] == "^" else _name(last)
    if isinstance(value, frozenset):
        return f"{name} = {_listed(row.values(values))}" if value else f"no {name}"
    if isinstance(operand, Aggregate):
        name = f"{operand.function}({name})"
    # A sum of floats has stray digits at its end.
    return f"{name} = {excerpt(float(f'{value:.15g}') if type(value) is float else value)}"


def _shown(value: Any, condition: Condition, row: Row) -> str:
    match condition:
        case OfClass():
            written = row.batch.walker.cross_index.types[value][-1]
            return f"the {names.local_name(written)} {value}"
        case Length():
            return f"{len(str(value))} characters"
        case OneOf(are_terms=True):
            return names.local_name(names.from_iri(str(value)))
        case Matches():
            return excerpt(value) + condition.hint(value)
        case OneOf() | Range() | Eic():
            return excerpt(value)
        case _:
            assert_never(condition)
