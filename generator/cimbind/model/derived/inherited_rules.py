"""Works out what the rules of a base come to, once some of what they name is left out."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from typing import TypeAlias, assert_never

from cimbind.model.profile import NamedRule
from cimbind.runtime.rules import tree as ast
from cimbind.runtime.rules.conditions import OfClass, OneOf
from cimbind.runtime.rules.formulas import Aggregate, Expression, Holds, Unique, Values, values_of

Outcome: TypeAlias = bool | None
"""Whether a test holds for every object, for none, or (None) depending on the object."""


@dataclass
class Absence:
    """Tests what no file can have. All names are prefixed."""

    left_out: Collection[str]
    """Classes, properties and literals."""
    had: Collection[str]
    """The classes and literals that the base has. Any other may be in another profile's file."""

    def remaining(self, rule: NamedRule) -> NamedRule | None:
        """The rule without the checks that cannot fail any more; None if all its checks are so.

        The others stay as they are, since to cut a test short would loosen the base.
        """
        checks = [
            replace(check, classes=tuple(c for c in check.classes if c not in self.left_out))
            for check in rule.checks
            if self.has_subjects(check) and self.outcome(check) is not True
        ]
        return replace(rule, checks=checks) if checks or not rule.checks else None

    def has_subjects(self, check: ast.Rule) -> bool:
        """Whether some object is left that the check is about."""
        if check.having:
            return check.anywhere or check.having not in self.left_out
        return check.dataset or any(name not in self.left_out for name in check.classes)

    def outcome(self, check: ast.Rule) -> Outcome:
        """Whether its subjects all pass a check, or all fail it."""
        then = self._test(check.then)
        otherwise = self._test(check.otherwise) if check.otherwise else True
        when = self._test(check.when) if check.when else True
        if when is None:
            return then if then == otherwise else None
        return then if when else otherwise

    def _test(self, test: ast.Test) -> Outcome:
        match test:
            case ast.Not():
                inner = self._test(test.test)
                return None if inner is None else not inner
            case ast.AllOf() | ast.AnyOf():
                deciding, parts = isinstance(test, ast.AnyOf), set(map(self._test, test.tests))
                return deciding if deciding in parts else None if None in parts else not deciding
            case ast.OneAtMost():
                outcomes = list(map(self._test, test.tests))
                least, most = outcomes.count(True), len(outcomes) - outcomes.count(False)
                if least > 1 or (test.exactly and most == 0):
                    return False
                return True if most <= 1 and least >= test.exactly else None
            case _:
                return self._leaf(test)

    def _leaf(self, test: ast.Leaf) -> Outcome:
        match test:
            case ast.Count():
                return test.min == 0 if self._is_dead(test.path) else None
            case ast.Every():
                return self._is_dead(test.path) or None
            case ast.Some():
                is_named = isinstance(test.condition, OfClass | OneOf)
                is_hopeless = is_named and self._are_gone(test.condition.terms())
                return False if is_hopeless or self._is_dead(test.path) else None
            case ast.Includes():
                return self._is_dead(test.all_of) or None
            case ast.Compare():
                dead = list(map(self._is_dead, test.paths()))
                return (all(dead) if test.relation == "equals" else any(dead)) or None
            case Unique():
                return self._has_no_values(test.of) or None
            case Holds():
                return self._formula(test)
            case _:
                assert_never(test)

    def _formula(self, test: Holds) -> Outcome:
        """A formula holds where it has nothing to compare. A count always has a value."""
        for operand in test.operands():
            is_count = isinstance(operand, Aggregate) and operand.function == "count"
            is_list = test.sign == "in" and operand == test.right
            if not is_count and not is_list and self._has_no_values(values_of(operand)):
                return True
        left, right = map(self._number, (test.left, test.right))
        if left is None or right is None:
            return None
        relation = "=" if left == right else "<" if left < right else ">"
        return relation != "=" if test.sign == "!=" else relation in test.sign

    def _number(self, expression: Expression) -> float | None:
        if isinstance(expression, Aggregate):
            return 0 if self._has_no_values(expression.of) else None
        return expression if isinstance(expression, float | int) else None

    def _has_no_values(self, values: Values) -> bool:
        return self._are_gone(values.among) or any(map(self._is_dead, values.paths()))

    def _is_dead(self, path: str) -> bool:
        routes = ast.routes(path)
        return all(any(step.property in self.left_out for step in route) for route in routes)

    def _are_gone(self, names: Iterable[str]) -> bool:
        known = [name for name in names if name in self.had]
        return bool(known) and all(name in self.left_out for name in known)
