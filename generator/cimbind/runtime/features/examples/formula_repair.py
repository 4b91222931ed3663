"""Edits a draft so that a formula holds, or so that values are unique."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...core.objects.resource import Resource
from ...core.objects.statements import held_values
from ...core.schema.profile import PropertyInfo
from ...rules.conditions import Range
from ...rules.formulas import Aggregate, Holds, Operand, Unique, Values, calculate, values_of
from ...rules.tree import routes
from ...validation.engine.evaluation import Row
from .draft import Draft, assign
from .samples import NUMBERS


def repair_formula(draft: Draft, row: Row, test: Holds | Unique) -> bool:
    """Make one edit towards a test that fails, and say whether there was one to make."""
    if isinstance(test, Unique):
        return bool(row.repeated(test)) and _tell_apart(draft, row, test.of)
    given = row.counterexample(test)
    # A limit usually stands last, and fewer other rules have a say in it.
    return any(_change(draft, row, test, given, operand) for operand in reversed(given))


def _holders(draft: Draft, row: Row, values: Values) -> Iterator[tuple[Resource, PropertyInfo]]:
    """The objects that have the last property of a path."""
    for route in values.path.split("|") if values.path else []:
        before, last = route.rpartition("/")[0], routes(route)[0][-1]
        keys = row.values(replace(values, path=before)) if before or values.among else [row.key]
        for obj in filter(None, map(draft.by_id.get, keys)):
            prop = obj.__cim__ and obj.__cim__.by_term.get(row.batch.walker.term(last.property))
            if prop and not last.is_inverse and held_values(obj, prop):
                yield obj, prop


def _tell_apart(draft: Draft, row: Row, values: Values) -> bool:
    changed = False
    for number, (obj, prop) in enumerate(_holders(draft, row, values)):
        changed |= assign(obj, prop, draft.samples.value(prop, number))
    return changed


def _change(
    draft: Draft, row: Row, test: Holds, given: dict[Operand, Any], operand: Operand
) -> bool:
    """Give one operand a value with which the formula holds."""
    if isinstance(operand, Aggregate) and operand.function == "count":
        if test.is_met(given | {operand: given[operand] + 1}):
            return _add_one(draft, operand.of)
        return _filter_one_out(draft, row, operand.of)
    if test.is_choice(operand):
        return False
    is_sum = isinstance(operand, Aggregate) and operand.function == "sum"
    for obj, prop in _holders(draft, row, values_of(operand)):
        held = held_values(obj, prop)
        if prop.python not in NUMBERS or not (is_sum or given[operand] in held):
            continue
        rest = given[operand] - float(sum(held)) if is_sum else 0
        near = [number - rest for number in _solutions(test, given, operand)]
        for value in draft.allowed_values(obj, prop, near):
            if test.is_met(given | {operand: rest + float(value)}):
                return assign(obj, prop, value)
    return False


def _solutions(test: Holds, given: dict[Operand, Any], operand: Operand) -> list[float]:
    """Where both sides would be equal, if they were straight lines in the operand."""
    if test.sign == "in":
        return sorted(calculate(test.right, given))

    def gap(value: float) -> float:
        changed = given | {operand: value}
        return float(calculate(test.left, changed) - calculate(test.right, changed))

    slope = gap(1) - gap(0)
    others: list[float] = [1, 2 * given[operand]]
    return [round(-gap(0) / slope, 9) + 0.0, *others] if slope else others


def _filter_one_out(draft: Draft, row: Row, values: Values) -> bool:
    """Let one of the objects that are counted miss a bound."""
    for where in values.where:
        if isinstance(bounds := where.condition, Range):
            *_, path = replace(values, where=(where,)).paths()
            for obj, prop in _holders(draft, row, replace(values, path=path)):
                allowed = draft.allowed_values(obj, prop, bounds.candidates())
                if misses := [value for value in allowed if not bounds.holds(value)]:
                    return assign(obj, prop, min(misses, key=abs))
    return False


def _add_one(draft: Draft, values: Values) -> bool:
    """Add an object to those of a class, where that is all the path counts."""
    terms = set(map(draft.profile.term, values.among))
    fitting = [info for info in draft.classes if info.term in terms]
    if values.path or values.where or not fitting:
        return False
    draft.make(fitting[0])
    return True
