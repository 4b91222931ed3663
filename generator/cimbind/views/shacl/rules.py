"""Turns a rule's tests into shapes, in SHACL Core where that can say them.

A test may be unknown, when a target is not in the graph, and SHACL knows only yes and no. So each
test has two shapes: one for where it *must* hold and one for where it *may*. A rule is broken
only where it cannot hold.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import assert_never

from cimbind.model.profile import EnumerationType, Property
from cimbind.runtime.core.values.iris import iri_of
from cimbind.runtime.core.values.literals import CODECS, format_float
from cimbind.runtime.core.xml.names import short_name
from cimbind.runtime.rules import conditions, formulas, tree as ast
from cimbind.views.prose import turtle_string
from cimbind.views.shacl.eic import code_shape
from cimbind.views.shacl.queries import Query
from cimbind.views.shacl.terms import Terms
from cimbind.views.shacl.turtle import Node, Object, node

_TYPED = node(("sh:path", "rdf:type"), ("sh:minCount", "1"))
_RELATIONS: dict[ast.Relation, str] = {
    "less_than": "sh:lessThan",
    "at_most": "sh:lessThanOrEquals",
    "equals": "sh:equals",
    "differs_from": "sh:disjoint",
}
_NOT_NAN = ("sh:minInclusive", '"-INF"^^xsd:float')


def negated(shape: Node) -> Node:
    """A shape that holds where the given one does not."""
    match shape:
        case (("sh:not", Node() as inner),):
            return inner
        case (("sh:path", path), ("sh:minCount", "1")):
            return node(("sh:path", path), ("sh:maxCount", "0"))
        case (("sh:path", path), ("sh:maxCount", "0")):
            return node(("sh:path", path), ("sh:minCount", "1"))
        case (
            ("sh:path", _) as path,
            ("sh:qualifiedValueShape", Node() as inner),
            ("sh:qualifiedMinCount", "1"),
        ):
            return (
                node(path, *negated(inner)) if inner[0][0] != "sh:path" else node(("sh:not", shape))
            )
    return node(("sh:not", shape))


def joined(operator: str, shapes: Sequence[Node]) -> Node:
    """Shapes under `sh:and`, `sh:or` or `sh:xone`."""
    return shapes[0] if len(shapes) == 1 else node((operator, list(map(_as_member, shapes))))


def _as_member(shape: Node) -> Node:
    """A compound path right inside a list is too deep for pySHACL's own check of the shapes."""
    is_compound = shape[0][0] == "sh:path" and not isinstance(shape[0][1], str)
    return node(("sh:property", shape)) if is_compound else shape


class RuleShapes:
    """Makes the shapes of one profile's rules."""

    def __init__(self, terms: Terms) -> None:
        self._terms = terms

    def rule(self, rule: ast.Rule) -> Node:
        """The shape that a subject fails when it breaks the rule."""
        then = self.shape(rule.then, must=False)
        if rule.when is None:
            return then
        parts = [joined("sh:or", [then, negated(self.shape(rule.when, must=True))])]
        if rule.otherwise:
            shapes = [self.shape(rule.otherwise, must=False), self.shape(rule.when, must=False)]
            parts.append(joined("sh:or", shapes))
        return joined("sh:and", parts)

    def shape(self, test: ast.Test, must: bool) -> Node:
        """The shape for where a test must hold or, if not `must`, where it may."""
        match test:
            case ast.Not(inner):
                return negated(self.shape(inner, not must))
            case ast.AllOf(tests) | ast.AnyOf(tests):
                operator = "sh:and" if isinstance(test, ast.AllOf) else "sh:or"
                return joined(operator, [self.shape(part, must) for part in tests])
            case ast.OneAtMost(tests, exactly):
                shapes = [self.shape(part, must) for part in tests]
                none = [] if exactly else [joined("sh:and", list(map(negated, shapes)))]
                return joined("sh:xone", [*shapes, *none])
            case ast.Count(path, lower, upper):
                return self._count(path, lower, upper, must)
            case ast.Includes(path, all_of):
                # The values of both together equal the values of the one.
                both = self._terms.path(ast.routes(f"{path}|{all_of}"))
                shape = node(("sh:path", both), ("sh:equals", self._terms.predicates(path)[0]))
                return self._upper(shape, self._complete(all_of), must)
            case ast.Compare():
                return self._compare(test)
            case formulas.Holds() | formulas.Unique():
                complete = Query(self._terms).complete(test) if must else []
                return self._upper(Query(self._terms).failing(test), complete, must)
            case ast.Every() | ast.Some():
                return self._quantified(test, must)
            case _:
                assert_never(test)

    def _compare(self, test: ast.Compare) -> Node:
        own, other = (self._terms.properties[path] for path in test.paths())
        relation = (_RELATIONS[test.relation], self._terms.own(other.term))
        demands = [node(("sh:path", self._terms.own(own.term)), relation)]
        excuses = []
        for prop in (own, other):
            start = ("sh:path", self._terms.own(prop.term))
            # A value of the wrong type has its own finding.
            excuses.append(negated(node(start, *self._terms.valid(prop))))
            is_float = prop.primitive and prop.primitive.xsd == "float"
            if is_float and test.is_order:
                demands.append(node(start, _NOT_NAN))  # Engines differ on where NaN stands.
        return joined("sh:or", [*excuses, joined("sh:and", demands)])

    def _quantified(self, test: ast.Every | ast.Some, must: bool) -> Node:
        complete = self._complete(test.path)
        if isinstance(test.condition, conditions.OfClass):
            start = ("sh:path", self._terms.path(ast.routes(test.path)))
            complete.append(node(start, ("sh:not", self._class_unknown(test.condition))))
        if isinstance(test, ast.Every):
            return self._upper(self._every(test), complete, must)
        return self._lower(self._some(test), complete, must)

    def _upper(self, shape: Node, complete: list[Node], must: bool) -> Node:
        """For a test that more data could still break."""
        return joined("sh:and", [shape, *complete]) if must else shape

    def _lower(self, shape: Node, complete: list[Node], must: bool) -> Node:
        """For a test that more data could still fulfil."""
        return shape if must else joined("sh:or", [shape, *map(negated, complete)])

    def _complete(self, path: str) -> list[Node]:
        """Shapes that hold when every object that the path looks into is in the graph."""
        return [
            node(("sh:path", self._terms.path([route[:length]])), ("sh:property", _TYPED))
            for route in ast.routes(path)
            for length in range(1, len(route))
            if not route[length].is_inverse
        ]

    def _class_unknown(self, condition: conditions.OfClass) -> Node:
        classes = [cls for cls in condition.ancestors if cls not in self._terms.defined_classes]
        vague = [spelling for cls in classes for spelling in self._terms.spellings(cls)]
        return node(("sh:path", "rdf:type"), ("sh:in", vague) if vague else ("sh:maxCount", "0"))

    def _count(self, path: str, lower: int, upper: int | None, must: bool) -> Node:
        start = ("sh:path", self._terms.path(ast.routes(path)))
        at_least = [("sh:minCount", str(lower))] if lower else []
        at_most = [] if upper is None else [("sh:maxCount", str(upper))]
        complete = self._complete(path)
        if not complete or not (at_least or at_most):
            return node(start, *at_least, *at_most)
        parts = [self._lower(node(start, bound), complete, must) for bound in at_least]
        parts += [self._upper(node(start, bound), complete, must) for bound in at_most]
        return joined("sh:and", parts)

    def _last(self, path: str) -> Property | None:
        step = ast.routes(path)[0][-1]
        return None if step.is_inverse else self._terms.properties.get(step.property)

    def _every(self, test: ast.Every) -> Node:
        start = ("sh:path", self._terms.path(ast.routes(test.path)))
        prop, condition = self._last(test.path), test.condition
        if isinstance(condition, conditions.OfClass):
            typed = self._having("rdf:type", self._condition(condition, None))
            return node(start, ("sh:or", [self._class_unknown(condition), typed]))
        if (
            prop
            and isinstance(prop.type, EnumerationType)
            and isinstance(condition, conditions.OneOf)
        ):
            others = [
                lit.term for lit in prop.type.literals if str(lit.term) not in condition.values
            ]
            return node(
                start, ("sh:not", node(("sh:in", [self._terms.own(term) for term in others])))
            )
        shape = self._condition(condition, prop)
        # A value of the wrong type has its own finding.
        return node(
            start, *(joined("sh:or", [shape, negated(self._terms.valid(prop))]) if prop else shape)
        )

    def _some(self, test: ast.Some) -> Node:
        to_type = ["rdf:type"] if isinstance(test.condition, conditions.OfClass) else []
        path = self._terms.path(ast.routes(test.path), *to_type)
        prop = self._last(test.path)
        shape = self._condition(test.condition, prop)
        if prop and shape[0][0] == "sh:pattern":  # It would also match a value of the wrong type.
            shape = node(*shape, *self._terms.valid(prop))
        return self._having(path, shape)

    def _having(self, path: Object, shape: Node) -> Node:
        return node(
            ("sh:path", path), ("sh:qualifiedValueShape", shape), ("sh:qualifiedMinCount", "1")
        )

    def _condition(self, condition: conditions.Condition, prop: Property | None) -> Node:
        match condition:
            case conditions.Length(lower, upper):
                bounds = (("sh:minLength", lower or None), ("sh:maxLength", upper))
                return node(*((key, str(bound)) for key, bound in bounds if bound is not None))
            case conditions.Range():
                limits = {
                    "sh:minInclusive": condition.min,
                    "sh:maxInclusive": condition.max,
                    "sh:minExclusive": condition.above,
                    "sh:maxExclusive": condition.below,
                }
                return node(*((k, _number(n, prop)) for k, n in limits.items() if n is not None))
            case conditions.Matches(pattern):
                # A header that names a profile of a profile counts as naming its base.
                own = [
                    iri for iri, base in self._terms.base_iris.items() if re.search(pattern, base)
                ]
                if (
                    own
                    and prop
                    and short_name(prop.term.local) in self._terms.profile.profile_names
                ):
                    escaped = (re.sub(r"[.?*+()$]", r"[\g<0>]", iri) for iri in own)
                    pattern = f"({pattern})|^({'|'.join(escaped)})$"
                return node(("sh:pattern", turtle_string(pattern)))
            case conditions.OfClass(classes):
                return node(("sh:in", [s for cls in classes for s in self._terms.spellings(cls)]))
            case conditions.OneOf():
                return self._one_of(condition, prop)
            case conditions.Eic():
                return code_shape(condition)
            case _:
                assert_never(condition)

    def _one_of(self, condition: conditions.OneOf, prop: Property | None) -> Node:
        if prop is None:
            return node(
                ("sh:in", [s for v in condition.values for s in self._terms.spellings(str(v))])
            )
        if condition.are_terms:
            terms = map(self._terms.profile.term, map(str, condition.values))
            return node(("sh:in", [self._terms.own(term) for term in terms]))
        xsd = prop.primitive.xsd if prop.primitive else "iri"
        texts = [CODECS[xsd].format(value) for value in condition.values]
        if xsd == "float":  # sh:in compares spellings, and a number has many.
            numbers = (f'"{text}"^^xsd:float' for text in texts)
            return joined(
                "sh:or", [node(("sh:minInclusive", n), ("sh:maxInclusive", n)) for n in numbers]
            )
        if CODECS[xsd].pattern is None:  # A pattern also takes text with a language tag.
            escaped = (
                "".join(f"\\{c}" if c in r"\.?*+{}()[]|^$-" else c for c in text) for text in texts
            )
            return node(("sh:pattern", turtle_string(f"^({'|'.join(escaped)})$")))
        return node(("sh:in", [f"<{iri_of(text)}>" if xsd == "iri" else text for text in texts]))


def _number(value: float, prop: Property | None) -> str:
    """In the property's own type, since 0.1 is another number in each."""
    if prop and prop.primitive and prop.primitive.xsd == "float":
        return f'"{format_float(value)}"^^xsd:float'
    return format(Decimal(format_float(value)), "f")
