"""Writes in SPARQL the tests that SHACL Core cannot say.

Each query has a solution where the object in focus fails the shape.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from typing import assert_never

from cimbind.model.profile import EnumerationType
from cimbind.runtime.core.values.iris import INVALID, iri_of
from cimbind.runtime.core.values.literals import format_float
from cimbind.runtime.rules import formulas as ast
from cimbind.runtime.rules.conditions import OneOf, Range
from cimbind.runtime.rules.tree import Step, routes
from cimbind.views.prose import turtle_string
from cimbind.views.shacl.terms import Terms
from cimbind.views.shacl.turtle import Node, node

_NUMBERS = ("float", "integer")


def _nested(opening: str, lines: Sequence[str], closing: str = "}") -> list[str]:
    return [opening, *(f"    {line}" for line in lines), closing]


def _double(number: float) -> str:
    text = format_float(float(number))
    return text if "e" in text.lower() else f"{text}e0"


def _is_finite(variable: str) -> str:
    # Engines differ on where NaN stands. Neither it nor INF is written with a digit.
    return f'isNumeric({variable}) && REGEX(STR({variable}), "[0-9]")'


class Query:
    """Makes one query."""

    def __init__(self, terms: Terms) -> None:
        self._terms = terms
        self._numbers = count(1)
        self._prefixes: set[str] = set()

    def shape(self, lines: Sequence[str], selected: str = "$this") -> Node:
        """The shape that fails where these lines have a solution."""
        declared = self._terms.prefixes.declared
        used = self._prefixes | ({"xsd"} if any("xsd:" in line for line in lines) else set())
        head = [f"PREFIX {prefix}: <{declared[prefix]}>" for prefix in sorted(used)]
        query = [*head, *_nested(f"SELECT DISTINCT {selected} WHERE {{", lines)]
        text = "".join(f"\n{'':12}{line}" for line in query)
        escaped = text.replace("\\", "\\\\").replace('""', '\\"\\"')
        return node(("sh:sparql", node(("sh:select", f'"""{escaped}"""'))))

    def name(self, term: object) -> str:
        """A term as the shapes spell it, whose prefix the query then declares."""
        if not str(term).startswith("<"):
            self._prefixes.add(str(term).partition(":")[0])
        return str(term)

    def failing(self, test: ast.Holds | ast.Unique) -> Node:
        """The shape that holds unless the test is sure to be false."""
        if isinstance(test, ast.Holds):
            return self.shape(self._counterexample(test))
        lines, owners, values = [], [], []
        for _ in range(2):
            pattern, owner, value = self._typed(test.of, test.kind)
            lines += pattern
            owners.append(owner)
            values.append(_comparable(value, test.kind))
        return self.shape([*lines, f"FILTER({' != '.join(owners)} && {' = '.join(values)})"])

    def complete(self, test: ast.Holds | ast.Unique) -> list[Node]:
        """The shape, if any is needed, for where all that the test looks into is in the graph."""
        operands = test.operands() if isinstance(test, ast.Holds) else [test.of]
        gaps = [gap for operand in operands for gap in self._gaps(ast.values_of(operand))]
        lines: list[str] = []
        for gap in gaps:
            lines += _nested("UNION {" if lines else "{", gap)
        return [self.shape(lines)] if gaps else []

    def _counterexample(self, test: ast.Holds) -> list[str]:
        plain: list[str] = []
        lines: list[str] = []
        filters: list[str] = []
        given: dict[ast.Operand, str] = {}
        for operand in test.operands():
            if isinstance(operand, ast.Aggregate) or test.is_choice(operand):
                for gap in self._gaps(ast.values_of(operand)):
                    filters += _nested("FILTER NOT EXISTS {", gap)
            if isinstance(operand, ast.Aggregate):
                result = self._variable()
                lines += self._aggregate(operand, result)
                given[operand] = f"COALESCE({result}, 0)" if operand.function == "count" else result
            elif not test.is_choice(operand):
                pattern, _, given[operand] = self._typed(operand, test.kind)
                plain += pattern
        if plain:  # In a group of its own, so that its filters come before the arithmetic.
            lines = _nested("{", plain) + lines
        sources = {operand: _comparable(text, test.kind) for operand, text in given.items()}
        left = _expression(test.left, sources)
        if isinstance(test.right, ast.Values) and test.is_choice(test.right):
            pattern, _, value = self._typed(test.right, test.kind)
            pattern.append(f"FILTER({_comparable(value, test.kind)} = {left})")
            return [*lines, *filters, *_nested("FILTER NOT EXISTS {", pattern)]
        lines += [f"BIND({left} AS ?left)", f"BIND({_expression(test.right, sources)} AS ?right)"]
        return [*lines, *filters, f"FILTER(BOUND(?left) && BOUND(?right) && !({_relation(test)}))"]

    def _aggregate(self, operand: ast.Aggregate, result: str) -> list[str]:
        if operand.function == "count":
            pattern, _, value = self._pattern(operand.of)
            call = f"COUNT(DISTINCT {value})"
        else:
            pattern, owner, value = self._typed(operand.of, "float")
            call = f"{operand.function.upper()}(xsd:double({value}))"
            if operand.function == "sum":  # An object counts once, however many ways lead to it.
                selected = " ".join(dict.fromkeys(["$this", owner, value]))
                pattern = _nested(f"{{ SELECT DISTINCT {selected} WHERE {{", pattern, "} }")
        opening = f"OPTIONAL {{ SELECT $this ({call} AS {result}) WHERE {{"
        return _nested(opening, pattern, "} GROUP BY $this }")

    def _variable(self) -> str:
        return f"?v{next(self._numbers)}"

    def _step(self, step: Step) -> str:
        spellings = [self.name(term) for term in self._terms.predicates(step.property)]
        predicate = spellings[0] if len(spellings) == 1 else f"({'|'.join(spellings)})"
        return f"^{predicate}" if step.is_inverse else predicate

    def _path(self, steps: Sequence[Step]) -> str:
        return "/".join(map(self._step, steps))

    def _pattern(self, values: ast.Values) -> tuple[list[str], str, str]:
        """The lines that follow a path, and the variables for its last object and its value."""
        if "|" in values.path:
            value = self._variable()
            choices = "|".join(f"({self._path(route)})" for route in routes(values.path))
            return [f"$this {choices} {value} ."], "$this", value
        route = routes(values.path)[0] if values.path else ()
        lines, owner, here = self._walk(values, route)
        return lines + self._conditions(values, len(route), here), owner, here

    def _walk(self, values: ast.Values, route: Sequence[Step]) -> tuple[list[str], str, str]:
        """Like `_pattern` for these first steps, without the conditions after the last."""
        lines: list[str] = []
        owner = here = "$this"
        if values.among:
            here = self._variable()
            classes = (self._terms.own(self._terms.profile.term(name)) for name in values.among)
            lines.append(" UNION ".join(f"{{ {here} a {self.name(cls)} }}" for cls in classes))
        stops = {0, len(route), len(route) - 1, *(where.after for where in values.where)}
        places = sorted(stop for stop in stops if 0 <= stop <= len(route))
        for start, end in zip(places, places[1:], strict=False):
            lines += self._conditions(values, start, here)
            owner, here = here, self._variable()
            lines.append(f"{owner} {self._path(route[start:end])} {here} .")
        return lines, owner, here

    def _conditions(self, values: ast.Values, after: int, subject: str) -> list[str]:
        lines = []
        for where in values.where:
            if where.after == after:
                value = self._variable()
                lines.append(f"{subject} {self._path(routes(where.path)[0])} {value} .")
                if where.condition:
                    lines.append(f"FILTER({self._condition(where.path, where.condition, value)})")
        return lines

    def _condition(self, path: str, condition: OneOf | Range, value: str) -> str:
        if isinstance(condition, Range):
            bounds = {">=": condition.min, "<=": condition.max}
            bounds |= {">": condition.above, "<": condition.below}
            tests = [f"{value} {sign} {_double(n)}" for sign, n in bounds.items() if n is not None]
            is_not_nan = f'LCASE(STR({value})) != "nan"'
            return " && ".join([f"isNumeric({value})", is_not_nan, *tests])
        if condition.are_terms:
            terms = [
                self.name(s) for term in condition.terms() for s in self._terms.spellings(term)
            ]
            return f"{value} IN ({', '.join(terms)})"
        prop = self._terms.properties.get(routes(path)[0][-1].property)
        is_reference = prop is not None and (not prop.primitive or prop.primitive.xsd == "iri")
        return " || ".join(_equal(value, each, is_reference) for each in condition.values)

    def _typed(self, values: ast.Values, kind: ast.Kind) -> tuple[list[str], str, str]:
        """Like `_pattern`, passing over the values that do not fit their type."""
        lines, owner, value = self._pattern(values)
        last = routes(values.path)[0][-1] if values.path else None
        prop = self._terms.properties.get(last.property) if last and not last.is_inverse else None
        if kind in _NUMBERS:
            fits = _is_finite(value)
        elif kind == "boolean":
            fits = f"DATATYPE({value}) = xsd:boolean"
        elif prop and isinstance(prop.type, EnumerationType):
            literals = (self.name(self._terms.own(each.term)) for each in prop.type.literals)
            fits = f"{value} IN ({', '.join(literals)})"
        else:
            fits = f"isIRI({value}) || DATATYPE({value}) != <{INVALID}>"
        return [*lines, f"FILTER({fits})"], owner, value

    def _gaps(self, values: ast.Values) -> Iterator[list[str]]:
        """For each place where a path looks into an object, the lines that find one missing."""
        for route in routes(values.path) if values.path else [()]:
            for taken in range(len(route) + 1):
                inner = [routes(w.path)[0] for w in values.where if w.after == taken]
                looks_ahead = taken < len(route) and not route[taken].is_inverse
                # What a backward step finds is in the graph.
                if (inner or looks_ahead) and taken and not route[taken - 1].is_inverse:
                    lines, _, here = self._walk(values, route[:taken])
                    yield [*lines, f"FILTER NOT EXISTS {{ {here} a [] }}"]
                for steps in inner:
                    for length in range(1, len(steps)):
                        if not steps[length].is_inverse and not steps[length - 1].is_inverse:
                            lines, _, here = self._walk(values, route[:taken])
                            target = self._variable()
                            lines.append(f"{here} {self._path(steps[:length])} {target} .")
                            yield [*lines, f"FILTER NOT EXISTS {{ {target} a [] }}"]


def _equal(variable: str, value: str | float | bool, is_reference: bool) -> str:
    if isinstance(value, bool):
        return f"sameTerm({variable}, {str(value).lower()})"
    if not isinstance(value, str):
        return f"({_is_finite(variable)} && {variable} = {_double(value)})"
    if is_reference:
        return f"{variable} = <{iri_of(value)}>"
    return f"STR({variable}) = {turtle_string(value)}"


def _comparable(value: str, kind: ast.Kind) -> str:
    return f"xsd:double({value})" if kind in _NUMBERS else f"STR({value})"


def _expression(expression: ast.Expression, sources: dict[ast.Operand, str]) -> str:
    match expression:
        case float() | int():
            return _double(expression)
        case ast.Values() | ast.Aggregate():
            return sources[expression]
        case ast.Operation(left, operator, right):
            return f"({_expression(left, sources)} {operator} {_expression(right, sources)})"
        case ast.Floor(inner):
            return f"xsd:double(FLOOR({_expression(inner, sources)}))"
        case _:
            assert_never(expression)


def _relation(test: ast.Holds) -> str:
    plain = f"?left {test.sign} ?right"
    if test.kind != "float":
        return plain
    are_close = f"ABS(?left - ?right) < {_double(ast.TOLERANCE)} * (ABS(?left) + ABS(?right))"
    return (
        f"{plain} || {are_close}"
        if test.sign in ("=", "<=", ">=")
        else f"{plain} && !({are_close})"
    )
