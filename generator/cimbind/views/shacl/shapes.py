"""The view of a profile as SHACL shapes. Each shape's sh:name is the rule it checks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from cimbind.model.profile import Class, Profile, Property
from cimbind.runtime.core.schema.profile import Multiplicity
from cimbind.runtime.core.xml.names import short_name
from cimbind.runtime.rules import tree as ast
from cimbind.runtime.rules.conditions import Eic
from cimbind.views.prose import turtle_string
from cimbind.views.python import title_of
from cimbind.views.shacl.eic import check_character_query
from cimbind.views.shacl.files import (
    OF_ANOTHER_VERSION,
    Needs,
    files_needed,
    names_another_version,
    some_file_is_missing,
)
from cimbind.views.shacl.queries import Query
from cimbind.views.shacl.rules import RuleShapes
from cimbind.views.shacl.terms import Prefixes, Terms
from cimbind.views.shacl.turtle import Node, Object, node, pairs_of

_SEVERITIES = {"error": "sh:Violation", "warning": "sh:Warning", "info": "sh:Info"}
_WITHOUT_DIGITS = [
    "?value ?property ?number .",
    'FILTER(isLiteral(?number) && DATATYPE(?number) = xsd:float && !REGEX(STR(?number), "[0-9]"))',
]
_ABOUT = ("sh:name", "sh:message", "sh:severity")
_KNOWN_CLASS = ":known-class"

Pairs = list[tuple[str, Object]]


@dataclass(frozen=True)
class ShapesView:
    title: str
    prefixes: dict[str, str]
    shapes: list[tuple[str, str]]
    """The name of each node shape, and its body."""


def shapes_view(profile: Profile) -> ShapesView:
    """The shapes of a profile's classes, links, rules and headers."""
    prefixes = Prefixes(profile.spec.iri.partition("#")[0] + "/shapes#")
    official = {name: rule.id for rule in profile.rules for name in rule.built_in}
    terms = Terms(profile, prefixes, profile)
    # The shapes of a header's own profile are for the files of every version that uses it.
    builder = _Builder(terms, official, spares_other_headers=not profile.is_header)
    shapes = [*builder.classes(profile.classes), *builder.links(), *builder.rules()]
    shapes += builder.left_out()
    # Only one header class of each name is ever read, so only that one has shapes.
    seen = {cls.term.key for cls in profile.own_headers}
    for owner in (*profile.headers, *profile.former_headers):
        headers = [cls for cls in owner.own_headers if cls.term.key not in seen]
        seen |= {cls.term.key for cls in headers}
        if headers:
            builder = _Builder(Terms(owner, prefixes, profile), official, spares_other_headers=True)
            shapes += [
                *builder.classes([c for cls in headers for c in cls.lineage]),
                *builder.rules(),
            ]
    if profile.headers or profile.former_headers or not profile.is_header:
        shapes.append((OF_ANOTHER_VERSION, [("sh:property", names_another_version(terms))]))
    return ShapesView(title_of(profile), prefixes.declared, _named(shapes))


def set_shapes_view(profile: Profile, name: str) -> ShapesView:
    """The shapes of one set of rules on request, with those that its header has in that set."""
    prefixes = Prefixes(profile.spec.iri.partition("#")[0] + f"/shapes-{name}#")
    shapes: list[tuple[str, Pairs]] = []
    for owner in (profile, *profile.headers[:1]):
        if rule_set := owner.rule_sets.get(name):
            official = {check: rule.id for rule in rule_set.rules for check in rule.built_in}
            terms = Terms(replace(owner, rules=rule_set.rules), prefixes, profile)
            builder = _Builder(terms, official, spares_other_headers=not profile.is_header)
            shapes += builder.rules(of_built_in="warning")
    if not profile.is_header:
        other = names_another_version(Terms(profile, prefixes, profile))
        shapes.append((OF_ANOTHER_VERSION, [("sh:property", other)]))
    return ShapesView(f"the set {name} for {title_of(profile)}", prefixes.declared, _named(shapes))


def _named(shapes: list[tuple[str, Pairs]]) -> list[tuple[str, str]]:
    uses: Counter[str] = Counter()
    named = []
    for name, pairs in shapes:
        name = _slug(name) or "shape"
        uses[name] += 1
        named.append(
            (f":{name}" + (f"_{uses[name]}" if uses[name] > 1 else ""), pairs_of(Node(pairs), 1))
        )
    return named


class _Builder:
    def __init__(self, terms: Terms, official: dict[str, str], spares_other_headers: bool) -> None:
        self._profile = terms.profile
        self._terms = terms
        self._official = official
        headers = self._profile.own_headers if spares_other_headers else []
        self._headers = {ancestor for cls in headers for ancestor in cls.lineage}
        """The classes whose shapes leave out the headers of other versions' files."""

    def _about(self, rule: str, message: str, severity: str = "error") -> Pairs:
        pairs: Pairs = [
            ("sh:name", turtle_string(self._official.get(rule, rule))),
            ("sh:message", turtle_string(message)),
        ]
        return pairs if severity == "error" else [*pairs, ("sh:severity", _SEVERITIES[severity])]

    def _constraint(self, shape: Node, rule: str, message: str) -> tuple[str, Object]:
        return "sh:property", node(*shape, *self._about(rule, message))

    def _count(self, path: Object, mult: Multiplicity, message: str) -> Pairs:
        bounds = [("sh:minCount", mult.lower), ("sh:maxCount", mult.upper)]
        given = [(key, str(bound)) for key, bound in bounds if bound]
        return (
            [self._constraint(node(("sh:path", path), *given), ast.CARDINALITY, message)]
            if given
            else []
        )

    def classes(self, classes: list[Class]) -> Iterator[tuple[str, Pairs]]:
        for cls in classes:
            if cls.properties and not cls.is_difference:
                constraints = [pair for prop in cls.properties for pair in self._property(prop)]
                if cls in self._headers:
                    yield from self._of_header(cls, constraints)
                    continue
                yield cls.name, [*self._terms.targets([cls]), *constraints]
                yield from self._mrid_of_definitions(cls)

    def _of_header(self, cls: Class, constraints: Pairs) -> Iterator[tuple[str, Pairs]]:
        """A property shape can have no condition, so each becomes a node shape of its own."""
        for _, shape in constraints:
            assert isinstance(shape, Node)
            about = [pair for pair in shape if pair[0] in _ABOUT]
            test = node(("sh:property", node(*(pair for pair in shape if pair[0] not in _ABOUT))))
            either: Object = [test, OF_ANOTHER_VERSION]
            yield cls.name, [*self._terms.targets([cls]), *about, ("sh:or", either)]

    def _is_excused(self, prop: Property) -> bool:
        """Whether it is an mRID that some classes need not have, since they are only described."""
        is_mrid = short_name(prop.term.local) in self._profile.mrid_names
        if not (is_mrid and prop.mult.lower and isinstance(prop.owner, Class)):
            return False
        return any(cls.is_described for cls in self._profile.subclasses(prop.owner))

    def _mrid_of_definitions(self, cls: Class) -> Iterator[tuple[str, Pairs]]:
        for prop in filter(self._is_excused, cls.properties):
            defined = [each for each in self._profile.subclasses(cls) if not each.is_described]
            targets: Pairs = [("sh:targetClass", self._terms.own(each.term)) for each in defined]
            message = f"{prop.term.local} has the multiplicity {prop.mult}"
            count = self._count(self._terms.own(prop.term), Multiplicity(1, None), message)
            if targets and not prop.part:
                yield f"{prop.term.local}-defined", [*targets, *count]

    def _property(self, prop: Property) -> Pairs:
        path, label = self._terms.own(prop.term), prop.term.local
        is_of_header = isinstance(prop.owner, Class) and prop.owner.is_header
        is_waived = is_of_header and short_name(label) in self._profile.waived_names
        is_optional = prop.part or is_waived or self._is_excused(prop)
        mult = prop.mult._replace(lower=0) if is_optional else prop.mult
        pairs = self._count(path, mult, f"{label} has the multiplicity {prop.mult}")
        what = "a reference" if isinstance(prop.type, Class) else f"of type {prop.type.name}"
        shape = node(("sh:path", path), *self._terms.valid(prop))
        pairs.append(self._constraint(shape, ast.DATATYPE, f"{label} must be {what}"))
        if prop in self._associations:
            fits = f":may-be-{_slug(prop.type.term.prefix, prop.type.name)}"
            shapes = [node(("sh:path", [path, "rdf:type"]), ("sh:node", fits))]
            if too_general := self._defined_as_ancestor(self._associations[prop]):
                shapes.append(node(("sh:path", path), ("sh:not", too_general)))
            message = f"{label} must refer to a {prop.type.name}"
            pairs += [self._constraint(shape, ast.TARGET_CLASS, message) for shape in shapes]
        return pairs

    def _defined_as_ancestor(self, target: Class) -> Node | None:
        """An object that has only classes above the target, one of which the profile defines."""
        terms, ancestors = self._terms, self._profile.hierarchy.lineage(str(target.term))[1:]
        defined = terms.defined_classes.intersection(ancestors)
        if not defined:
            return None
        return node(
            ("sh:path", "rdf:type"),
            ("sh:pattern", terms.class_pattern(ancestors)),
            ("sh:qualifiedValueShape", node(("sh:pattern", terms.class_pattern(defined)))),
            ("sh:qualifiedMinCount", "1"),
        )

    @cached_property
    def _associations(self) -> dict[Property, Class]:
        """Those between objects. What a header refers to is outside the data."""
        in_headers = {
            c
            for cls in self._profile.classes
            if cls.is_header or cls.is_difference
            for c in cls.lineage
        }
        return {
            prop: prop.type
            for prop in self._profile.properties
            if isinstance(prop.type, Class) and prop.owner not in in_headers
        }

    def links(self) -> Iterator[tuple[str, Pairs]]:
        terms, hierarchy = self._terms, self._profile.hierarchy
        barred = [cls for cls in self._profile.classes if not cls.is_element]
        if ast.ABSTRACT_CLASS not in self._official:
            barred = [cls for cls in barred if not cls.is_described]
        if abstract := [terms.own(cls.term) for cls in barred]:
            shape = node(("sh:path", "rdf:type"), ("sh:not", node(("sh:in", list(abstract)))))
            constraint = self._constraint(
                shape, ast.ABSTRACT_CLASS, "An abstract class has no objects of its own"
            )
            yield ast.ABSTRACT_CLASS, [*(("sh:targetClass", name) for name in abstract), constraint]
        for prop, target in self._associations.items():
            backwards = node(("sh:inversePath", terms.own(prop.term)))
            message = f"{prop.mult_from} objects may refer to one target by {prop.term.local}"
            for focus, mult in (
                (
                    terms.targets([target]),
                    Multiplicity(0 if prop.part else prop.mult_from.lower, None),
                ),
                (
                    [("sh:targetObjectsOf", terms.own(prop.term))],
                    Multiplicity(0, prop.mult_from.upper),
                ),
            ):
                if constraints := self._count(backwards, mult, message):
                    yield f"{prop.term.local}-from", [*focus, *constraints]
        for target in dict.fromkeys(self._associations.values()):
            name = str(target.term)
            fitting = terms.class_pattern({*hierarchy.kinds_of(name), *hierarchy.lineage(name)})
            choices: Object = [node(("sh:pattern", fitting)), node(("sh:not", _KNOWN_CLASS))]
            yield f"may-be-{_slug(target.term.prefix, target.name)}", [("sh:or", choices)]
        if self._associations:
            yield _KNOWN_CLASS, [("sh:pattern", terms.class_pattern(hierarchy.parents))]

    def left_out(self) -> Iterator[tuple[str, Pairs]]:
        """A profile of a profile takes nothing that it leaves out of its base."""
        for item in self._profile.left_out:
            if isinstance(item, Class):
                focus: Pairs = [("sh:targetClass", self._terms.own(item.term))]
                path = "rdf:type"
            elif isinstance(item, Property) and item.owner in self._profile.classes:
                assert isinstance(item.owner, Class)
                focus, path = self._terms.targets([item.owner]), self._terms.own(item.term)
            else:
                continue
            shape = node(("sh:path", path), ("sh:maxCount", "0"))
            message = f"{self._profile.selector} leaves out {item.term.local}"
            yield f"{item.term.local}-left-out", [
                *focus,
                self._constraint(shape, ast.LEFT_OUT, message),
            ]

    def rules(self, of_built_in: str = "error") -> Iterator[tuple[str, Pairs]]:
        by_name = {str(cls.term): cls for cls in self._profile.classes}
        for rule in self._profile.checks:
            about = self._about(rule.id, rule.message, rule.severity)
            focus = self._terms.targets([by_name[name] for name in rule.classes], rule.exact)
            if rule.having:
                focus = [("sh:targetSubjectsOf", p) for p in self._terms.predicates(rule.having)]
            if rule.dataset:
                focus = [("sh:targetNode", ":dataset")]
            shape = RuleShapes(self._terms).rule(rule)
            excuses = [_without(needs)] if (needs := files_needed(rule)) else []
            if rule.classes and self._headers.issuperset(map(by_name.get, rule.classes)):
                excuses.append(OF_ANOTHER_VERSION)
            if excuses:
                key = "sh:property" if shape[0][0] == "sh:path" else "sh:node"
                shape = node(("sh:or", [node((key, shape)), *excuses]))
            if shape[0][0] == "sh:path":
                yield rule.id, [*focus, ("sh:property", node(*shape, *about))]
            else:
                yield rule.id, [*focus, *about, *shape]
            if isinstance(rule.then, ast.Every) and isinstance(eic := rule.then.condition, Eic):
                focus = [("sh:targetNode", p) for p in self._terms.predicates(rule.then.path)]
                sparql = ("sh:sparql", node(("sh:select", check_character_query(eic))))
                yield f"{rule.id}-check-character", [*focus, *about, sparql]
        if ast.FINITE_NUMBER in self._official and not self._profile.is_header:
            about = self._about(ast.FINITE_NUMBER, ast.REQUIREMENTS[ast.FINITE_NUMBER], of_built_in)
            query = Query(self._terms).shape(_WITHOUT_DIGITS, "$this ?value")
            yield ast.FINITE_NUMBER, [("sh:targetNode", ":dataset"), *about, *query]
        for needs in dict.fromkeys(filter(None, map(files_needed, self._profile.checks))):
            yield _without(needs), list(some_file_is_missing(self._terms, needs))


def _without(needs: Needs) -> str:
    keywords = ("-or-".join(each.partition("@")[0] for each in choices) for choices in needs)
    return ":" + _slug("lacks-one-of", *keywords)


def _slug(*parts: str) -> str:
    return re.sub("[^A-Za-z0-9]+", "-", "-".join(parts)).strip("-")
