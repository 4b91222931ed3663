"""Compiles declared rules into the tests that Python and SHACL both run."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from cimbind.model.paths import ResolvedPath, Resolver, RuleError
from cimbind.model.profile import Class, Enumeration, NamedRule, Profile
from cimbind.model.types import multiplicity
from cimbind.problems import Problems, did_you_mean
from cimbind.runtime.literals import CODECS
from cimbind.runtime.report import Severity
from cimbind.runtime.validation import rules as ast
from cimbind.runtime.validation.conditions import Eic, Length, Matches, OfClass, OneOf, Range
from cimbind.source.library import Document
from cimbind.source.merging import local
from cimbind.source.rule_format import CheckSpec, EicSpec, RuleSpec, TestSpec, ValuesSpec
from cimbind.source.tree import Map, Seq

_NUMBERS = ("integer", "float", "decimal")
_TEXTS = ("string", "langString")


def compile_rules(profile: Profile, document: Document, problems: Problems) -> None:
    resolver = Resolver(profile)
    for name, place in document.tree.texts("external"):
        try:
            resolver.known_term(name)
        except RuleError as error:
            problems.add(place, str(error))
    broken = {local(name) for name in document.broken}
    for id, spec in document.spec.rules.items():
        if id not in document.broken:
            node = document.tree.section("rules").section(id).without()
            node.place = document.tree.at("rules", id)
            profile.rules.append(
                _Compiler(profile, resolver, problems, broken, id).rule(spec, node)
            )


@dataclass
class _Compiler:
    profile: Profile
    resolver: Resolver
    problems: Problems
    broken: set[str]
    id: str

    def rule(self, spec: RuleSpec, node: Map) -> NamedRule:
        is_check = bool(
            spec.model_fields_set & set(CheckSpec.model_fields) - {"description", "severity"}
        )
        ways = [is_check or spec.checks, spec.built_in, spec.upheld_by, spec.guidance]
        if sum(map(bool, ways)) != 1:
            self.problems.add(
                node.place, f"{self.id} needs one of: tests, built_in, upheld_by, guidance"
            )
        rule = NamedRule(id=self.id, description=spec.description, how="checked")
        if spec.upheld_by or spec.guidance:
            rule.how, rule.note = (
                "upheld" if spec.upheld_by else "guidance"
            ), spec.upheld_by or spec.guidance
        for name, place in node.texts("built_in"):
            rule.how = "built in"
            rule.built_in.append(name)
            if name not in ast.BUILT_IN:
                hint = did_you_mean(name, ast.BUILT_IN) or f"; there is {', '.join(ast.BUILT_IN)}"
                self.problems.add(place, f"no check {name} is built in{hint}")
        parts = [(spec, node)] if is_check else []
        for check, where in [*parts, *zip(spec.checks, _items(node, "checks"), strict=False)]:
            message = check.description or spec.description or f"{self.id} does not hold"
            try:
                severity = check.severity or spec.severity or "error"
                rule.checks += self._check(check, where, " ".join(message.split()), severity)
            except RuleError as error:
                self._report(error, where, "class" if check.classes else "having")
        return rule

    def _report(self, error: RuleError, node: Map, key: str) -> None:
        if self.broken.isdisjoint(local(error.name).split(".")):
            self.problems.add(node.at(key), str(error))

    def _check(
        self, spec: CheckSpec, node: Map, message: str, severity: Severity
    ) -> Iterator[ast.Rule]:
        if spec.eic:
            if spec.model_fields_set - {"eic", "description", "severity"}:
                raise RuleError("eic stands alone; put it and the other tests under checks")
            for term in self._eic_properties(spec.eic):
                then = ast.Every(term, Eic(spec.eic.type, spec.eic.or_uri))
                yield ast.Rule(
                    id=self.id, message=message, severity=severity, having=term, then=then
                )
            return
        if bool(spec.classes) == bool(spec.having):
            raise RuleError("a check needs either the key class or the key having")
        if (spec.otherwise and not spec.when) or (spec.anywhere and not spec.having):
            raise RuleError("otherwise needs when, and anywhere needs having")
        classes = [self.resolver.own_class(name) for name in spec.classes]
        having, prop = self.resolver.having(spec.having) if spec.having else (None, None)
        start = [prop.owner] if prop and isinstance(prop.owner, Class) else classes
        tests = _Tests(self, start, having)
        yield ast.Rule(
            id=self.id,
            message=message,
            severity=severity,
            classes=tuple(str(cls.term) for cls in classes),
            having=having,
            anywhere=spec.anywhere,
            when=tests.test(spec.when, node.section("when")) if spec.when else None,
            then=tests.test(spec, node),
            otherwise=(
                tests.test(spec.otherwise, node.section("otherwise")) if spec.otherwise else None
            ),
        )

    def _eic_properties(self, spec: EicSpec) -> list[str]:
        if spec.of and not spec.references_to:
            return [self.resolver.having(spec.of)[0]]
        if spec.of or not spec.references_to:
            raise RuleError("eic needs either the key of or the key references_to")
        kinds = self.resolver.kinds_of(spec.references_to)
        return [str(prop.term) for prop in self.profile.properties if str(prop.type.term) in kinds]


def _items(node: Map, key: str) -> list[Map]:
    items = node.get(key)
    if not isinstance(items, Seq):
        return []
    return [
        item if isinstance(item, Map) else Map(p)
        for item, p in zip(items, items.places, strict=True)
    ]


@dataclass
class _Tests:
    compiler: _Compiler
    classes: list[Class]
    having: str | None

    def test(self, spec: TestSpec, node: Map) -> ast.Test:
        found: list[ast.Test] = []
        keys = [key for key in TestSpec.model_fields if getattr(spec, key)]
        if not keys:
            self.compiler.problems.add(node.place, "no test is given here")
        for key in keys:
            try:
                found += self._tests(key, spec, node)
            except RuleError as error:
                self.compiler._report(error, node, key)
        return found[0] if len(found) == 1 else ast.AllOf(tuple(found))

    def _path(self, text: str) -> ResolvedPath:
        return self.compiler.resolver.path(text, self.classes, self.having)

    def _tests(self, key: str, spec: TestSpec, node: Map) -> list[ast.Test]:
        value = getattr(spec, key)
        match key:
            case "required" | "present":
                return [ast.Count(self._path(path).text, min=1) for path in value]
            case "forbidden" | "absent":
                return [ast.Count(self._path(path).text, max=0) for path in value]
            case "count":
                mult = multiplicity(value.mult, node.at(key, "mult"), self.compiler.problems, True)
                return [ast.Count(self._path(value.of).text, *mult)]
            case "length":
                return [
                    ast.Every(self._typed(value.of, _TEXTS, "text"), Length(value.min, value.max))
                ]
            case "range":
                bounds = Range(value.min, value.max, value.above, value.below)
                if bounds == Range():
                    raise RuleError("range needs min, max, above or below")
                return [ast.Every(self._typed(value.of, _NUMBERS, "a number"), bounds)]
            case "values" | "has":
                return [(ast.Every if key == "values" else ast.Some)(*self._one_of(value))]
            case "pattern":
                try:
                    re.compile(value.matches)
                except re.error as error:
                    raise RuleError(f"not a regular expression: {error}") from None
                path = self._path(value.of)
                text = (
                    path.text
                    if path.ends_in_objects
                    else self._typed(value.of, (*_TEXTS, "iri", "anyURI"), "text")
                )
                return [ast.Every(text, Matches(value.matches))]
            case "refers" | "refers_only":
                path = self._path(value.of)
                if path.last and not path.ends_in_objects:
                    raise RuleError(f"{value.of} is no association")
                kinds = (
                    kind for name in value.to for kind in self.compiler.resolver.kinds_of(name)
                )
                condition = OfClass(tuple(dict.fromkeys(kinds)))
                return [(ast.Some if key == "refers" else ast.Every)(path.text, condition)]
            case "includes":
                own = self._path(value.of).text
                if re.search("[/^|]", own):
                    raise RuleError("includes needs a single property under of")
                return [ast.Includes(own, self._path(value.all_of).text)]
            case "negated":
                return [ast.Not(self.test(value, node.section("not")))]
        parts = tuple(map(self.test, value, _items(node, key)))
        if key in ("all", "at_least_one"):
            return [ast.AllOf(parts) if key == "all" else ast.AnyOf(parts)]
        test = ast.OneAtMost(parts, exactly=key == "exactly_one")
        if not all(map(is_certain, ast.leaves(test))):
            raise RuleError(f"the tests under {key} cannot look at the target of a reference")
        return [test]

    def _typed(self, text: str, allowed: tuple[str, ...], what: str) -> str:
        path = self._path(text)
        primitive = path.last.primitive if path.last else None
        # Without bindings, every value of another profile's property is text.
        xsd = (
            primitive.xsd if primitive else None if path.last or path.ends_in_objects else "string"
        )
        if xsd not in allowed:
            raise RuleError(f"{text} is not {what}")
        return path.text

    def _one_of(self, spec: ValuesSpec) -> tuple[str, OneOf]:
        path = self._path(spec.of)
        if path.last is None and not path.ends_in_objects:
            return path.text, OneOf(
                tuple(map(self.compiler.resolver.known_term, spec.values)), True
            )
        if path.last and isinstance(enumeration := path.last.type, Enumeration):
            terms = {
                n: str(lit.term) for lit in enumeration.literals for n in (lit.term.local, lit.name)
            }
            for name in spec.values:
                if name not in terms:
                    raise RuleError(
                        f"{enumeration.name} has no literal {name}{did_you_mean(name, terms)}"
                    )
            return path.text, OneOf(tuple(terms[name] for name in spec.values), True)
        self._typed(
            spec.of, (*_TEXTS, "boolean", "integer", "float", "iri"), "text, a number or a literal"
        )
        assert path.last and path.last.primitive
        codec = CODECS[path.last.primitive.xsd]
        try:
            return path.text, OneOf(tuple(map(codec.parse, spec.values)))
        except ValueError as error:
            raise RuleError(f"{error} is not {codec.expected}") from None


def is_certain(leaf: ast.Leaf) -> bool:
    """Whether a test can be decided without the objects that references lead to."""
    if isinstance(leaf, ast.Every | ast.Some) and isinstance(leaf.condition, OfClass):
        return False
    path = leaf.all_of if isinstance(leaf, ast.Includes) else leaf.path
    return all(step.is_inverse for route in ast.routes(path) for step in route[1:])
