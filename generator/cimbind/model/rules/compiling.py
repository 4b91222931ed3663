"""Compiles declared rules into the tests that Python and SHACL both run."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from cimbind.model.profile import Class, NamedRule, Profile
from cimbind.model.rules.constraints import ConstraintCompiler, items_under
from cimbind.model.rules.paths import Resolver, RuleError
from cimbind.problems import Place, Problems, did_you_mean
from cimbind.runtime.core.errors import Severity
from cimbind.runtime.rules import tree as ast
from cimbind.runtime.rules.conditions import Eic
from cimbind.runtime.rules.wording import message_of
from cimbind.source.checking import check as check_format
from cimbind.source.library import MergedVersion
from cimbind.source.merging import local
from cimbind.source.rule_format import CheckSpec, EicSpec, RuleSpec
from cimbind.source.tree import Map


def compile_rules(profile: Profile, document: MergedVersion, problems: Problems) -> None:
    """Add to a profile the rules that its document declares."""
    resolver = Resolver(profile)
    for name, place in document.tree.texts("external"):
        try:
            resolver.known_term(name)
        except RuleError as error:
            problems.add(place, str(error))
    broken = {local(name) for name in document.broken}
    for id, spec in document.spec.rules.items():
        if id not in document.broken and _has_room(profile, id, document, problems):
            node = document.tree.section("rules").section(id).without()
            node.place = document.tree.at("rules", id)
            rule = _Compiler(profile, resolver, problems, broken, id).rule(spec, node)
            (profile.rule_set(spec.rule_set) if spec.rule_set else profile).rules.append(rule)


def _has_room(profile: Profile, id: str, document: MergedVersion, problems: Problems) -> bool:
    """A rule of the base may be given tests where it has none, but not be replaced."""
    inherited = next((rule for rule in profile.rules if rule.id == id), None)
    if inherited is None:
        return True
    place = document.tree.at("rules", id)
    if inherited.how in ("guidance", "to declare") and place != inherited.place:
        profile.rules.remove(inherited)
        return True
    if place != inherited.place:  # Else both take it from common/.
        assert profile.base
        message = f"{id} is a rule of {profile.base.selector}, and to replace it might loosen that"
        problems.add(place, f"{message}; give your rule another identifier, and both apply")
    return False


def compile_rule(resolver: Resolver, id: str, node: Map) -> NamedRule:
    """Compile one rule without adding it to the profile. Raises `UserError` if it is faulty."""
    problems = Problems()
    rule = fit_rule(resolver, id, node, problems)
    problems.raise_any()
    assert rule
    return rule


def fit_rule(resolver: Resolver, id: str, node: Map, problems: Problems) -> NamedRule | None:
    """Compile one rule without adding it to the profile, and note its faults."""
    before = problems.count
    spec = check_format(RuleSpec, node, problems, set())
    if spec is None or problems.count > before:
        return None
    return _Compiler(resolver.profile, resolver, problems, set(), id).rule(spec, node)


@dataclass
class _Compiler:
    profile: Profile
    resolver: Resolver
    problems: Problems
    broken: set[str]
    id: str

    def rule(self, spec: RuleSpec, node: Map) -> NamedRule:
        test_keys = set(CheckSpec.model_fields) - {"description", "severity"}
        is_check = bool(spec.model_fields_set & test_keys)
        without_tests = [
            spec.built_in,
            spec.upheld_by,
            spec.guidance,
            spec.to_declare,
            spec.covered_by,
        ]
        if sum(map(bool, [is_check or spec.checks, *without_tests])) != 1:
            ways = "tests, built_in, upheld_by, guidance, to_declare, covered_by"
            self.problems.add(node.place, f"{self.id} needs one of: {ways}")
        if spec.severity and any(without_tests):
            self.problems.add(node.at("severity"), "only a rule with tests has a severity")
        rule = NamedRule(
            id=self.id,
            place=node.place,
            description=spec.description,
            how="checked",
            digest=spec.digest,
            is_imported=spec.imported,
            custom=spec.custom,
        )
        if spec.upheld_by:
            rule.how, rule.note = "upheld", spec.upheld_by
        elif spec.guidance:
            rule.how, rule.note = "guidance", spec.guidance
        elif spec.to_declare:
            rule.how, rule.note = "to declare", spec.to_declare
        elif spec.covered_by:
            rule.how, rule.note = "covered", spec.covered_by
            self._require_check(spec.covered_by, list(ast.REQUIREMENTS), node.at("covered_by"))
        self._claim_built_in(rule, node)
        parts: list[tuple[CheckSpec, Map]] = [(spec, node)] if is_check else []
        parts += zip(spec.checks, items_under(node, "checks"), strict=False)
        for check, where in parts:
            try:
                rule.checks += self._worded_checks(spec, check, where)
            except RuleError as error:
                self._report(error, where, "class" if check.classes else "having")
        return rule

    def _worded_checks(self, rule: RuleSpec, spec: CheckSpec, node: Map) -> list[ast.Rule]:
        description = spec.description or rule.description
        message = " ".join((description or f"{self.id} does not hold").split())
        checks = list(self._check(spec, node, message, spec.severity or rule.severity or "error"))
        if rule.imported and not description:
            return [replace(check, message=message_of(check)) for check in checks]
        return checks

    def _claim_built_in(self, rule: NamedRule, node: Map) -> None:
        for name, place in node.texts("built_in"):
            rule.how = "built in"
            rule.built_in.append(name)
            self._require_check(name, [*ast.BUILT_IN, *ast.ON_REQUEST], place)
            if node.get("set") and name in ast.BUILT_IN:
                self.problems.add(place, f"the check {name} always runs, so no set can claim it")
            if other := next((r for r in self.profile.rules if name in r.built_in), None):
                self.problems.add(place, f"the check {name} already reports as {other.id}")

    def _require_check(self, name: str, choices: list[str], place: Place) -> None:
        if name not in choices:
            hint = did_you_mean(name, choices) or f"; there is {', '.join(choices)}"
            self.problems.add(place, f"no check {name} is built in{hint}")

    def _report(self, error: RuleError, node: Map, key: str) -> None:
        if self.broken.isdisjoint(local(error.name).split(".")):
            self.problems.add(node.at(key), str(error))

    def _check(
        self, spec: CheckSpec, node: Map, message: str, severity: Severity
    ) -> Iterator[ast.Rule]:
        if spec.eic:
            given = spec.model_fields_set.difference(spec.model_extra or ())
            if given - {"eic", "description", "severity"}:
                raise RuleError("eic stands alone; put it and the other tests under checks")
            for term in self._eic_properties(spec.eic):
                then = ast.Every(term, Eic(spec.eic.type, spec.eic.or_uri))
                yield ast.Rule(
                    id=self.id, message=message, severity=severity, having=term, then=then
                )
            return
        _check_subject(spec)
        classes = [self.resolver.own_class(name) for name in spec.classes]
        having, prop = self.resolver.having(spec.having) if spec.having else (None, None)
        start = [prop.owner] if prop and isinstance(prop.owner, Class) else classes
        tests = ConstraintCompiler(self.resolver, self.problems, self._report, start, having)
        check = ast.Rule(
            id=self.id,
            message=message,
            severity=severity,
            classes=tuple(str(cls.term) for cls in classes),
            exact=spec.exact,
            having=having,
            anywhere=spec.anywhere,
            dataset=spec.dataset,
            member=self._member(spec.member) if spec.member else None,
            when=tests.test(spec.when, node.section("when")) if spec.when else None,
            then=tests.test(spec, node),
            otherwise=(
                tests.test(spec.otherwise, node.section("otherwise")) if spec.otherwise else None
            ),
        )
        yield replace(check, needs=self._needs(check, spec.needs))

    def _member(self, keyword: str) -> str:
        members = {member.spec.keyword: member.selector for member in self.profile.members}
        if not members:
            raise RuleError("the keys in and needs are for a version that combines others")
        if keyword not in members:
            for member in self.profile.members:
                if (origin := member.derived_from or "").partition("@")[0] == keyword:
                    hint = f"for it to count as {keyword}, write profile_of in place of extends"
                    self.problems.add(member.place, f"{member.selector} extends {origin}; {hint}")
                    return member.selector
            raise RuleError(f"{keyword} is none of the combined {', '.join(members)}")
        return members[keyword]

    def _needs(self, check: ast.Rule, keywords: list[str]) -> tuple[tuple[str, ...], ...]:
        """The members without which some property of the check is in no file."""
        properties = (self.resolver.having(step.property)[1] for _, step in check.steps())
        choices = {frozenset(prop.profiles) for prop in properties if prop and prop.profiles}
        choices |= {frozenset([self._member(keyword)]) for keyword in keywords}
        least = [each for each in choices if not any(other < each for other in choices)]
        return tuple(sorted(tuple(sorted(each)) for each in least if check.member not in each))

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


def _check_subject(spec: CheckSpec) -> None:
    if sum(map(bool, (spec.classes, spec.having, spec.dataset))) != 1:
        raise RuleError("a check needs either the key class or the key having, or dataset: true")
    if spec.otherwise and not spec.when:
        raise RuleError("otherwise needs the key when")
    if spec.anywhere and not spec.having:
        raise RuleError("anywhere needs the key having")
    if spec.exact and not spec.classes:
        raise RuleError("exact needs the key class")
