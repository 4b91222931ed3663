"""Compiles declared rules into the tests that Python and SHACL both run."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from cimbind.model.constraints import ConstraintCompiler, items_under
from cimbind.model.paths import Resolver, RuleError
from cimbind.model.profile import Class, NamedRule, Profile
from cimbind.problems import Problems, did_you_mean
from cimbind.runtime.validation import rules as ast
from cimbind.runtime.validation.conditions import Eic
from cimbind.runtime.validation.report import Severity
from cimbind.source.library import MergedVersion
from cimbind.source.merging import local
from cimbind.source.rule_format import CheckSpec, EicSpec, RuleSpec
from cimbind.source.tree import Map


def compile_rules(profile: Profile, document: MergedVersion, problems: Problems) -> None:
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
        if note := spec.upheld_by or spec.guidance:
            rule.how, rule.note = "upheld" if spec.upheld_by else "guidance", note
        if spec.severity and any(ways[1:]):
            self.problems.add(node.at("severity"), "only a rule with tests has a severity")
        for name, place in node.texts("built_in"):
            rule.how = "built in"
            rule.built_in.append(name)
            if name not in ast.BUILT_IN:
                hint = did_you_mean(name, ast.BUILT_IN) or f"; there is {', '.join(ast.BUILT_IN)}"
                self.problems.add(place, f"no check {name} is built in{hint}")
            elif other := next((r for r in self.profile.rules if name in r.built_in), None):
                self.problems.add(place, f"the check {name} already reports as {other.id}")
        parts = [(spec, node)] if is_check else []
        for check, where in [*parts, *zip(spec.checks, items_under(node, "checks"), strict=False)]:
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
        if spec.otherwise and not spec.when:
            raise RuleError("otherwise needs the key when")
        if spec.anywhere and not spec.having:
            raise RuleError("anywhere needs the key having")
        classes = [self.resolver.own_class(name) for name in spec.classes]
        having, prop = self.resolver.having(spec.having) if spec.having else (None, None)
        start = [prop.owner] if prop and isinstance(prop.owner, Class) else classes
        tests = ConstraintCompiler(self.resolver, self.problems, self._report, start, having)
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
            term, prop = self.resolver.having(spec.of)
            is_iri = prop and prop.primitive and prop.primitive.xsd == "iri"
            if prop and not is_iri and not isinstance(prop.type, Class):
                raise RuleError(f"{spec.of} is not a reference")
            return [term]
        if spec.of or not spec.references_to:
            raise RuleError("eic needs either the key of or the key references_to")
        kinds = self.resolver.kinds_of(spec.references_to)
        return [str(prop.term) for prop in self.profile.properties if str(prop.type.term) in kinds]
