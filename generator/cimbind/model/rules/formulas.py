"""Compiles formulas: looks up their paths, and checks that like is compared with like."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, cast

from cimbind.model.profile import Class, EnumerationType
from cimbind.model.rules.formula_syntax import Call, Filter, Node, Path, parse_formula, parse_path
from cimbind.model.rules.paths import ResolvedPath, Resolver, RuleError
from cimbind.runtime.rules import formulas as ast
from cimbind.runtime.rules.conditions import OneOf, Range

_KINDS: dict[str | None, ast.Kind] = {
    "integer": "integer",
    "float": "float",
    "decimal": "float",
    "boolean": "boolean",
    "string": "term",
    "langString": "term",
}
_NUMBERS = ("integer", "float")
_BOUNDS = {"<": "below", "<=": "max", ">": "above", ">=": "min"}


class _Typed(NamedTuple):
    expression: ast.Expression
    kind: ast.Kind
    path: ResolvedPath | None = None
    """Set if the expression is just a path."""


@dataclass
class FormulaCompiler:
    """Compiles formulas for one subject. Without classes or `having`, that is the dataset."""

    resolver: Resolver
    classes: list[Class]
    having: str | None
    one_of: Callable[[ResolvedPath, str, list[str]], OneOf]

    def comparisons(self, text: str) -> list[ast.Holds]:
        """The tests that a formula stands for."""
        found = [self._comparison(*parts) for parts in parse_formula(text)]
        if not all(test.operands() for test in found):
            raise RuleError(f"{text} compares constants")
        return found

    def unique(self, text: str) -> ast.Unique:
        """The test that no two objects on a path have the same value for its last step."""
        written = parse_path(text)
        values, path = self._values(written)
        if "|" in text or "/" not in written.text or not self._ends_in_a_property(values):
            raise RuleError("unique needs one route to some objects, and then a property of theirs")
        return ast.Unique(values, _kind_of(path, written.text))

    def _ends_in_a_property(self, values: ast.Values) -> bool:
        steps = values.path.split("/")
        is_filtered = any(where.after == len(steps) for where in values.where)
        return not is_filtered and not steps[-1].startswith("^")

    def _comparison(self, left: Node, sign: ast.Sign, right: Node) -> ast.Holds:
        one, other = self._typed(left), self._typed(right)
        if one.expression == other.expression:
            raise RuleError("a formula compares something with itself")
        on_the_left = list(ast.operands_in(one.expression))
        if sign == "in" and (other.path is None or other.expression in on_the_left):
            raise RuleError("in needs a path of its own on its right")
        if one.kind in _NUMBERS or other.kind in _NUMBERS or sign not in ("=", "!=", "in"):
            kind = _common_kind([self._number(left), self._number(right)])
            return ast.Holds(one.expression, sign, other.expression, kind)
        assert one.path and other.path
        is_alike = one.path.xsd == other.path.xsd if one.path.xsd else one.path.is_like(other.path)
        if not is_alike:
            raise RuleError(f"{one.path.text} and {other.path.text} lead to different types")
        return ast.Holds(one.expression, sign, other.expression, one.kind)

    def _typed(self, node: Node) -> _Typed:
        if isinstance(node, Path):
            values, path = self._values(node)
            return _Typed(values, _kind_of(path, node.text), path)
        if not isinstance(node, Call):
            if not math.isfinite(node):
                raise RuleError("a number in a formula is too large")
            return _Typed(node, "integer" if node.is_integer() else "float")
        if node.name in ("+", "-", "*"):
            left, right = map(self._number, node.arguments)
            operation = ast.Operation(
                left.expression, cast(ast.Operator, node.name), right.expression
            )
            return _Typed(operation, _common_kind([left, right]))
        if node.name == "floor":
            inner = self._number(node.arguments[0])
            return _Typed(ast.Floor(inner.expression), inner.kind)
        return self._aggregate(cast(ast.Function, node.name), node.arguments[0])

    def _aggregate(self, function: ast.Function, argument: Node) -> _Typed:
        if not isinstance(argument, Path):
            raise RuleError(f"{function} needs a path")
        if function == "sum" and "|" in argument.text:
            raise RuleError("sum needs a path with one route")
        kind = "integer" if function == "count" else self._number(argument).kind
        return _Typed(ast.Aggregate(function, self._values(argument)[0]), kind)

    def _number(self, node: Node) -> _Typed:
        typed = self._typed(node)
        if typed.path and typed.path.is_external:  # It has its type where its file has bindings.
            return typed._replace(kind="float")
        if typed.kind not in _NUMBERS:
            raise RuleError(f"{cast(Path, node).text} is not a number")
        return typed

    def _values(self, written: Path) -> tuple[ast.Values, ResolvedPath]:
        text, start, skipped = written.text, self.classes, 0
        among: tuple[str, ...] = ()
        is_about_dataset = not self.classes and not self.having
        if "|" in text and (written.filters or is_about_dataset):
            raise RuleError(f"{text} can have only one route here")
        if is_about_dataset:
            name, _, text = text.partition("/")
            start, skipped = [self.resolver.own_class(name)], 1
            among = tuple(str(cls.term) for cls in self.resolver.profile.subclasses(start[0]))
        path = self._resolved(text, start)
        where = [
            self._where(each._replace(after=each.after - skipped), text, start)
            for each in written.filters
        ]
        return ast.Values(path.text, tuple(where), among), path

    def _resolved(self, text: str, start: list[Class]) -> ResolvedPath:
        if not text:
            return ResolvedPath("", None, ends_in_objects=True)
        return self.resolver.path(text, start, self.having)

    def _where(self, written: Filter, text: str, start: list[Class]) -> ast.Where:
        if "|" in written.path:
            raise RuleError(f"{written.path} can have only one route here")
        before = text.split("/")[: written.after]
        whole = self._resolved("/".join([*before, written.path]), start)
        path = "/".join(whole.text.split("/")[written.after :])
        return ast.Where(written.after, path, self._condition(written, whole))

    def _condition(self, written: Filter, path: ResolvedPath) -> OneOf | Range | None:
        if written.sign is None:
            return None
        if written.sign in ("=", "in"):
            return self.one_of(path, written.path, written.constants)
        if written.sign not in _BOUNDS:
            raise RuleError(f"in square brackets, use one of = in {' '.join(_BOUNDS)}")
        if _KINDS.get(path.xsd) not in _NUMBERS:
            raise RuleError(f"{written.path} is not a number")
        try:
            bound = float(written.constants[0])
        except ValueError:
            bound = math.nan
        if not math.isfinite(bound):
            raise RuleError(f"in square brackets, {written.path} is compared with a number")
        return Range(**{_BOUNDS[written.sign]: bound})


def _common_kind(numbers: list[_Typed]) -> ast.Kind:
    return "integer" if all(number.kind == "integer" for number in numbers) else "float"


def _kind_of(path: ResolvedPath, written: str) -> ast.Kind:
    if path.ends_in_objects or (path.last and isinstance(path.last.type, EnumerationType)):
        return "term"
    if path.xsd not in _KINDS:
        raise RuleError(f"{written} is not a number, a boolean, text, a literal or a reference")
    return _KINDS[path.xsd]
