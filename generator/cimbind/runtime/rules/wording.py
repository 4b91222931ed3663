"""Puts a check into words, for a rule that has no description."""

from __future__ import annotations

from collections.abc import Sequence
from typing import assert_never

from . import conditions, formulas, tree as ast

_LONGEST_LIST = 8
_OPENINGS = ("at", "exactly", "if", "some", "the", "this")
_RELATIONS: dict[ast.Relation, str] = {
    "less_than": "be less than",
    "at_most": "be at most",
    "equals": "equal",
    "differs_from": "differ from",
}


def message_of(check: ast.Rule) -> str:
    """A sentence that says what the check demands."""
    message = _demand(check.then)
    if check.when:
        message = f"if the test ({_demand(check.when)}) holds, {message}"
    if check.otherwise:
        message += f"; otherwise {_demand(check.otherwise)}"
    first_word, space, rest = message.partition(" ")
    if first_word in _OPENINGS:  # A property keeps its own spelling.
        first_word = first_word.capitalize()
    return f"{first_word}{space}{rest}."


def _demand(test: ast.Test) -> str:
    match test:
        case ast.Count(path, 1, None):
            return f"{_path(path)} is required"
        case ast.Count(path, 0, 0):
            return f"{_path(path)} must be absent"
        case ast.Count(path, lower, upper):
            return f"the count of {_path(path)} must be {_between(lower, upper)}"
        case ast.Every(path, condition):
            return f"{_path(path)} must {_condition(condition)}"
        case ast.Some(path, condition):
            return f"some {_path(path)} must {_condition(condition)}"
        case ast.Includes(path, all_of):
            return f"{_path(path)} must include every {_path(all_of)}"
        case ast.Compare(path, relation, other):
            return f"{_path(path)} must {_RELATIONS[relation]} {_path(other)}"
        case formulas.Holds(left, sign, right):
            return f"{_expression(left)} {sign} {_expression(right)} must hold"
        case formulas.Unique(values):
            return f"{_expression(values)} must be unique"
        case ast.Not(ast.Some(path, condition)):
            return f"{_path(path)} must not {_condition(condition)}"
        case ast.Not(inner):
            return f"this must not hold: {_part(inner)}"
        case ast.AllOf(tests):
            return ", and ".join(map(_part, tests))
        case ast.AnyOf(tests):
            return ", or ".join(map(_part, tests))
        case ast.OneAtMost(tests, exactly):
            how_many = "exactly" if exactly else "at most"
            return f"{how_many} one of these must hold: {'; '.join(map(_alternative, tests))}"
        case _:
            assert_never(test)


def _expression(expression: formulas.Expression) -> str:
    match expression:
        case float() | int():
            return _number(expression)
        case formulas.Values(path, where, among):
            parts = [*map(_local, among[:1]), *([_path(path)] if path else [])]
            return " / ".join(parts) + (" (of those that fit)" if where else "")
        case formulas.Aggregate(function, values):
            return f"{function}({_expression(values)})"
        case formulas.Operation(left, operator, right):
            return f"({_expression(left)} {operator} {_expression(right)})"
        case formulas.Floor(inner):
            return f"floor({_expression(inner)})"
        case _:
            assert_never(expression)


def _part(test: ast.Test) -> str:
    is_compound = isinstance(test, ast.AllOf | ast.AnyOf | ast.OneAtMost)
    return f"({_demand(test)})" if is_compound else _demand(test)


def _alternative(test: ast.Test) -> str:
    if isinstance(test, ast.Count) and test == ast.Count(test.path, 1):
        return f"{_path(test.path)} is given"
    return _part(test)


def _path(path: str) -> str:
    return " or ".join(" / ".join(map(_step, route)) for route in ast.routes(path))


def _step(step: ast.Step) -> str:
    name = _local(step.property)
    return f"{name} (pointing here)" if step.is_inverse else name


def _condition(condition: conditions.Condition) -> str:
    match condition:
        case conditions.Length(lower, upper):
            return f"have {_between(lower, upper)} characters"
        case conditions.Range(lower, upper, above, below):
            bounds = {"at least": lower, "above": above, "at most": upper, "below": below}
            given = [f"{word} {_number(n)}" for word, n in bounds.items() if n is not None]
            return "be " + " and ".join(given)
        case conditions.OneOf(are_terms=True):
            return "be " + _choice([_local(term).split(".", 1)[-1] for term in condition.terms()])
        case conditions.OneOf(values):
            return "be " + _choice([str(value) for value in values])
        case conditions.Matches(pattern):
            return f"match {pattern}"
        case conditions.OfClass(classes):
            return "be of the class " + _choice([_local(name) for name in classes])
        case conditions.Eic(kind):
            return f"end in an EIC of type {kind}"
        case _:
            assert_never(condition)


def _local(prefixed: str) -> str:
    return prefixed.rpartition(":")[2]


def _number(value: float) -> str:
    return repr(value).removesuffix(".0")


def _between(lower: int, upper: int | None) -> str:
    if upper is None:
        return f"at least {lower}"
    if lower == upper:
        return f"exactly {lower}"
    return f"{lower} to {upper}" if lower else f"at most {upper}"


def _choice(names: Sequence[str]) -> str:
    if len(names) > _LONGEST_LIST:
        shown = names[: _LONGEST_LIST - 1]
        return f"{', '.join(shown)} or one of {len(names) - len(shown)} more"
    return f"{', '.join(names[:-1])} or {names[-1]}" if len(names) > 1 else names[0]
