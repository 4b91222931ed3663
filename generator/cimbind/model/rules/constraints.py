"""Compiles the tests that a rule is made of, and refuses those that cannot mean anything."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import assert_never, get_args

from cimbind.model.profile import Class, EnumerationType
from cimbind.model.rules.formulas import FormulaCompiler
from cimbind.model.rules.paths import ResolvedPath, Resolver, RuleError
from cimbind.model.rules.patterns import compiled, may_run_away
from cimbind.model.types import multiplicity
from cimbind.problems import Place, Problems, did_you_mean
from cimbind.runtime.core.values.identifiers import SCHEME, key_of
from cimbind.runtime.core.values.literals import CODECS, IRI
from cimbind.runtime.features.examples.samples import LONGEST_TEXT
from cimbind.runtime.rules import tree as ast
from cimbind.runtime.rules.conditions import Length, Matches, OfClass, OneOf, Range
from cimbind.runtime.rules.formulas import Holds, Unique, values_of
from cimbind.source.rule_format import (
    CompareSpec,
    CountSpec,
    IncludesSpec,
    LeafSpec,
    LengthSpec,
    PatternSpec,
    RangeSpec,
    RefersSpec,
    TestSpec,
    ValuesSpec,
)
from cimbind.source.tree import Map, Seq

_NUMBERS = ("integer", "float", "decimal")
_TEXTS = ("string", "langString")
_TIMES = ("dateTime", "dateTimeStamp")
_IN_UTC = "(Z|[-+]00:00)$"
_ADDRESSES = ("iri", "iriString", "anyURI")


def _verbatim(text: str) -> str:
    """Unlike `re.escape`, this escapes only what XPath too lets be escaped."""
    return re.sub(r"[\\.?*+^$|(){}\[\]]", r"\\\g<0>", text)


def items_under(node: Map, key: str) -> list[Map]:
    """The mappings in the list under a key."""
    items = node.get(key)
    if not isinstance(items, Seq):
        return []
    pairs = zip(items, items.places, strict=True)
    return [item if isinstance(item, Map) else Map(place) for item, place in pairs]


@dataclass
class ConstraintCompiler:
    """Compiles tests for one subject: some classes, whatever has a property, or the dataset."""

    resolver: Resolver
    problems: Problems
    report: Callable[[RuleError, Map, str], None]
    classes: list[Class]
    having: str | None

    def test(self, spec: TestSpec, node: Map) -> ast.Test:
        """All the tests in a mapping, as one."""
        found: list[ast.Test] = []
        keys = [key for key in TestSpec.model_fields if getattr(spec, key)]
        if not keys:
            self.problems.add(node.place, "no test is given here")
        for key in keys:
            try:
                found += self._tests(key, spec, node)
            except RuleError as error:
                self.report(error, node, key)
        return found[0] if len(found) == 1 else ast.AllOf(tuple(found))

    def _tests(self, key: str, spec: TestSpec, node: Map) -> list[ast.Test]:
        value = getattr(spec, key)
        match key:
            case "required" | "present":
                return [ast.Count(self._path(path).text, min=1) for path in value]
            case "forbidden" | "absent":
                return [ast.Count(self._path(path).text, max=0) for path in value]
            case "holds":
                return [test for text in value for test in self._formulas.comparisons(text)]
            case "unique":
                return list(map(self._formulas.unique, value))
            case "utc":
                paths = [self._typed(path, _TIMES, "a date and time") for path in value]
                return [ast.Every(path, Matches(_IN_UTC)) for path in paths]
            case "negated":
                return [ast.Not(self.test(value, node.section("not")))]
            case "all" | "at_least_one" | "exactly_one" | "at_most_one":
                return [self._combined(key, value, node)]
        return self._leaves(key, value, node)

    def _leaves(self, key: str, spec: LeafSpec, node: Map) -> list[ast.Test]:
        quantifier = ast.Some if key in ("has", "refers") else ast.Every
        match spec:
            case CountSpec():
                mult = multiplicity(spec.mult, node.at(key, "mult"), self.problems, True)
                return [ast.Count(self._path(spec.of).text, *mult)]
            case LengthSpec():
                return [self._length(spec, node.at(key, "min"))]
            case RangeSpec():
                return [self._range(spec)]
            case PatternSpec():
                return [self._pattern(spec, node.at(key, "matches"))]
            case ValuesSpec():
                path = self._path(spec.of)
                return [quantifier(path.text, self._one_of(path, spec.of, spec.values))]
            case RefersSpec():
                return [quantifier(*self._of_class(spec))]
            case IncludesSpec():
                return [self._includes(spec)]
            case CompareSpec():
                return self._comparisons(spec)
            case _:
                assert_never(spec)

    def _combined(self, key: str, value: list[TestSpec], node: Map) -> ast.Test:
        parts = tuple(map(self.test, value, items_under(node, key)))
        if key in ("all", "at_least_one"):
            return ast.AllOf(parts) if key == "all" else ast.AnyOf(parts)
        test = ast.OneAtMost(parts, exactly=key == "exactly_one")
        if not all(map(_is_certain, ast.leaves(test))):
            raise RuleError(f"the tests under {key} cannot look at the target of a reference")
        return test

    @property
    def _formulas(self) -> FormulaCompiler:
        return FormulaCompiler(self.resolver, self.classes, self.having, self._one_of)

    def _path(self, text: str) -> ResolvedPath:
        if not self.classes and not self.having:
            raise RuleError("a check of the dataset takes only holds and unique")
        if "[" in text:
            raise RuleError("only the paths under holds and unique can have square brackets")
        return self.resolver.path(text, self.classes, self.having)

    def _typed(self, text: str, allowed: tuple[str, ...], what: str) -> str:
        path = self._path(text)
        if path.xsd not in allowed:
            raise RuleError(f"{text} is not {what}")
        return path.text

    def _length(self, spec: LengthSpec, place: Place) -> ast.Test:
        if spec.min > LONGEST_TEXT:
            message = f"each text must have {spec.min} characters at least; did you mean max?"
            self.problems.warn(place, message)
        if not spec.min and spec.max is None:
            raise RuleError("length needs min or max")
        if spec.max is not None and spec.max < spec.min:
            raise RuleError("no length lies between min and max")
        return ast.Every(self._typed(spec.of, _TEXTS, "text"), Length(spec.min, spec.max))

    def _range(self, spec: RangeSpec) -> ast.Test:
        bounds = Range(spec.min, spec.max, spec.above, spec.below)
        if bounds == Range():
            raise RuleError("range needs min, max, above or below")
        if not any(map(bounds.holds, bounds.candidates())):
            raise RuleError("no number lies in this range")
        return ast.Every(self._typed(spec.of, _NUMBERS, "a number"), bounds)

    def _pattern(self, spec: PatternSpec, place: Place) -> ast.Test:
        source = spec.matches
        if spec.followed_by:
            source = f"({source})({'|'.join(map(_verbatim, spec.followed_by))})$"
        pattern = compiled(source)
        if may_run_away(spec.matches):
            message = "a group that repeats can split a text in many ways, so a check may never end"
            self.problems.warn(place, f"in {spec.matches}, {message}; write (a+)+ as a+")
        elif spec.example is not None and not pattern.search(spec.example):
            raise RuleError(f"the example {spec.example} does not match")
        path = self._path(spec.of)
        if not path.ends_in_objects:
            self._typed(spec.of, (*_TEXTS, *_ADDRESSES), "text or a reference")
        in_iri = path.ends_in_objects or path.xsd == IRI.name
        condition = Matches(source, in_iri, spec.example, tuple(spec.followed_by))
        return (ast.Some if spec.some else ast.Every)(path.text, condition)

    def _of_class(self, spec: RefersSpec) -> tuple[str, OfClass]:
        path = self._path(spec.of)
        if path.last and not path.ends_in_objects:
            raise RuleError(f"{spec.of} is no association")
        named = self.resolver.classes_named if spec.exact else self.resolver.kinds_of
        kinds = dict.fromkeys(kind for name in spec.to for kind in named(name))
        return path.text, OfClass(tuple(kinds), self.resolver.ancestors(kinds))

    def _includes(self, spec: IncludesSpec) -> ast.Test:
        own, other = self._path(spec.of), self._path(spec.all_of)
        if not own.is_one_property:
            raise RuleError("includes needs a single property of the profile under of")
        if not own.is_like(other):
            raise RuleError(f"{spec.of} and {spec.all_of} lead to different types")
        return ast.Includes(own.text, other.text)

    def _comparisons(self, spec: CompareSpec) -> list[ast.Test]:
        relations: tuple[ast.Relation, ...] = get_args(ast.Relation)
        given = [relation for relation in relations if getattr(spec, relation)]
        if not given:
            raise RuleError(f"compare needs one of {', '.join(relations)}")
        return [self._comparison(spec.of, relation, getattr(spec, relation)) for relation in given]

    def _comparison(self, name: str, relation: ast.Relation, other_name: str) -> ast.Test:
        own, other = self._path(name), self._path(other_name)
        if not own.is_one_property or not other.is_one_property:
            raise RuleError("compare needs a single property of the profile on each side")
        if own.text == other.text:
            raise RuleError(f"{name} is compared with itself")
        test = ast.Compare(own.text, relation, other.text)
        if test.is_order:
            self._typed(name, _NUMBERS, "a number")
            self._typed(other_name, _NUMBERS, "a number")
        elif not own.is_like(other) and (own.xsd is None or own.xsd != other.xsd):
            raise RuleError(f"{name} and {other_name} lead to different types")
        return test

    def _one_of(self, path: ResolvedPath, written: str, texts: list[str]) -> OneOf:
        if path.is_external:
            return OneOf(tuple(map(self.resolver.known_term, texts)), True)
        if path.last and isinstance(enumeration := path.last.type, EnumerationType):
            return OneOf(tuple(_literal(enumeration, text) for text in texts), True)
        if path.last and path.ends_in_objects:
            if strays := [text for text in texts if not SCHEME.match(text)]:
                raise RuleError(f"{written} is a reference, and {strays[0]} is not an IRI")
            return OneOf(tuple(map(key_of, texts)))
        if path.xsd not in (*_TEXTS, "integer", "float", "boolean", "iri"):
            what = "text, an integer, a float, a boolean, an IRI or a literal"
            raise RuleError(f"{written} is not {what}")
        codec = CODECS[str(path.xsd)]
        try:
            values = [codec.parse(text) for text in texts]
        except ValueError as error:
            raise RuleError(f"{error} is not {codec.expected}") from None
        return OneOf(tuple(map(key_of, values) if codec is IRI else values))


def _literal(enumeration: EnumerationType, name: str) -> str:
    terms = {n: str(lit.term) for lit in enumeration.literals for n in (lit.term.local, lit.name)}
    if name not in terms:
        raise RuleError(f"{enumeration.name} has no literal {name}{did_you_mean(name, terms)}")
    return terms[name]


def _is_certain(leaf: ast.Leaf) -> bool:
    """Whether a test can be decided without the objects that references lead to."""
    if isinstance(leaf, ast.Every | ast.Some) and isinstance(leaf.condition, OfClass):
        return False
    if isinstance(leaf, Holds | Unique):
        operands = leaf.operands() if isinstance(leaf, Holds) else [leaf.of]
        if any(values_of(operand).where for operand in operands):
            return False
    routes = [route for path in leaf.paths() for route in ast.routes(path)]
    return all(step.is_inverse for route in routes for step in route[1:])
