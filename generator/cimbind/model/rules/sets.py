"""Fills the sets of rules that run on request, with rules that other versions declare."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import Any

from cimbind.model.derived.inherited_rules import Absence
from cimbind.model.profile import NamedRule, Profile, RuleSet
from cimbind.model.rules.compiling import fit_rule
from cimbind.model.rules.constraints import items_under
from cimbind.model.rules.paths import Resolver
from cimbind.problems import Place, Problems, did_you_mean
from cimbind.runtime.rules.tree import ON_REQUEST, Rule
from cimbind.source.library import Library, MergedVersion
from cimbind.source.rule_format import RuleSetSpec
from cimbind.source.tree import Map, Seq

_TERMS = "terms"
_GRAVITY = ("info", "warning", "error")


def fill_rule_sets(profile: Profile, document: MergedVersion, library: Library) -> None:
    """Give a profile the sets of its base, and the rules that its own sets take."""
    _inherit(profile)
    for name, spec in document.spec.rule_sets.items():
        rule_set = profile.rule_set(name)
        rule_set.description = " ".join((spec.description or rule_set.description).split())
        if spec.take:
            node = document.tree.section("rule_sets").section(name)
            _Taker(profile, library, rule_set, spec, node).take_all()


def _inherit(profile: Profile) -> None:
    if profile.base is None or not profile.base.rule_sets:
        return
    had = {str(item.term) for item in profile.base.items}
    absence = Absence({str(item.term) for item in profile.left_out}, had)
    for name, inherited in profile.base.rule_sets.items():
        rule_set = profile.rule_set(name)
        rule_set.description = inherited.description
        rule_set.rules[:0] = filter(None, map(absence.remaining, inherited.rules))
        rule_set.left_out |= inherited.left_out


class _Taker:
    """Each rule of the versions under `take` ends up in the set, or left out with a reason."""

    def __init__(
        self, profile: Profile, library: Library, rule_set: RuleSet, spec: RuleSetSpec, node: Map
    ) -> None:
        self._profile, self._library, self._set = profile, library, rule_set
        self._spec, self._node = spec, node
        self._resolver = Resolver(profile)
        self._classes = {name for cls in profile.classes for name in (cls.name, str(cls.term))}
        self._keywords = {s.partition("@")[0]: member for s, member in spec.take.items() if member}
        self._own = {rule.id for owner in (profile, *profile.members) for rule in owner.rules}
        self._own.update(rule.id for rule in rule_set.rules)
        self._taken: dict[str, NamedRule] = {}
        files = (*profile.inputs, *library.common_files)
        self._is_customized = not all(library.is_bundled(Place(file, 1)) for file in files)

    def take_all(self) -> None:
        offered: dict[str, list[Map]] = {}
        for selector, member in self._spec.take.items():
            for id, node in self._rules_of(selector):
                # Profiles share the rules of common/. One with tests is about each one's files.
                is_repeated = node in offered.setdefault(id, []) and "built_in" in node
                offered[id].append(node)
                if id not in self._own and not is_repeated:
                    self._take(id, node, member, self._node.at("take", selector))
        self._set.rules += self._taken.values()
        for key in ("variants", "leave_out"):
            for pattern, place in self._node.section(key).places.items():
                if not any(fnmatchcase(id, pattern) for id in offered):
                    hint = did_you_mean(pattern, offered)
                    self._complain(place, f"no version under take has a rule {pattern}{hint}")

    def _rules_of(self, selector: str) -> Iterator[tuple[str, Map]]:
        library, place = self._library, self._node.at("take", selector)
        # A user's changes to the other version are no part of a bundled set.
        file = library.bundled(selector) if library.is_bundled(place) else library.find(selector)
        if file is None:
            library.problems.add(place, library.unknown(selector))
        elif document := library.merged(file):
            self._profile.inputs += [each.path for each in library.ancestry(file)]
            rules = document.tree.section("rules")
            yield from ((id, rules.section(id)) for id in document.spec.rules)

    def _take(self, id: str, node: Map, member: str | None, place: Place) -> None:
        for pattern, reason in self._spec.leave_out.items():
            if reason and fnmatchcase(id, pattern):
                self._set.left_out[id] = " ".join(reason.split())
                return
        section = self._node.section("variants")
        patterns = [pattern for pattern in section if fnmatchcase(id, pattern)]
        problems = Problems()
        node = self._adapted(node, list(map(section.section, patterns)), member)
        rule = fit_rule(self._resolver, id, node, problems)
        misfit = min(problems.messages, default=None) or (rule and self._misfit(rule))
        if misfit or rule is None:
            self._set.left_out[id] = f"It does not fit: {misfit}."
            place = section.places[patterns[-1]] if patterns else place
            hint = "give it a variant, or list it under leave_out"
            self._complain(place, f"{id} does not fit {self._profile.selector}: {misfit}; {hint}")
            return
        checks = [
            replace(check, severity=min(check.severity, self._spec.severity, key=_GRAVITY.index))
            for check in rule.checks
        ]
        self._taken.setdefault(id, replace(rule, checks=[])).checks += checks

    def _complain(self, place: Place, message: str) -> None:
        """A user who changes a version need not mend its bundled sets."""
        if not (self._is_customized and self._library.is_bundled(place)):
            self._library.problems.add(place, message)

    def _misfit(self, rule: NamedRule) -> str | None:
        """Why a rule that compiles could still find nothing."""
        if not rule.checks and not set(rule.built_in).intersection(ON_REQUEST):
            return "it has no tests"
        for check in rule.checks:
            if check.member and check.classes and not self._has_subjects(check):
                return f"{check.member} has no {' or '.join(check.classes)}"
        return None

    def _has_subjects(self, check: Rule) -> bool:
        kinds = {kind for name in check.classes for kind in self._profile.hierarchy.kinds_of(name)}
        member = next(each for each in self._profile.members if each.selector == check.member)
        return any(str(cls.term) in kinds for cls in member.classes)

    def _adapted(self, node: Map, variants: list[Map], member: str | None) -> Map:
        """The rule's YAML in this version's terms."""
        for variant in variants:
            node = _reworded(node, variant.section(_TERMS))
        node = self._narrowed(node.without("set"))
        for variant in variants:
            for key in variant.without(_TERMS):
                node.put(key, variant[key], variant.places[key])
        if checks := [self._placed(check, member) for check in items_under(node, "checks")]:
            node["checks"] = Seq([(check, check.place) for check in checks])
        return self._placed(node, member)

    def _narrowed(self, node: Map) -> Map:
        """Without the classes that this version lacks, if any is left."""
        node = node.without()
        if known := [pair for pair in node.texts("class") if pair[0] in self._classes]:
            node["class"] = Seq(known)
        if checks := list(map(self._narrowed, items_under(node, "checks"))):
            node["checks"] = Seq([(check, check.place) for check in checks])
        return node

    def _placed(self, check: Map, member: str | None) -> Map:
        """With this version's keywords under `in` and `needs`."""
        check = check.without()
        for key in ("in", "needs"):
            if named := [(self._keywords.get(name, name), at) for name, at in check.texts(key)]:
                check[key] = named[0][0] if key == "in" else Seq(named)
        if member and "in" not in check and any(map(check.get, ("class", "having", "dataset"))):
            check.put("in", member, check.place)
        return check


def _reworded(value: Any, terms: Mapping[str, str]) -> Any:
    """A part of a rule with some names, or runs of steps, replaced. Descriptions stay."""
    if not terms:
        return value
    if isinstance(value, Map):
        changed = value.without()
        changed.update({k: _reworded(v, terms) for k, v in value.items() if k != "description"})
        return changed
    if isinstance(value, Seq):
        items = (_reworded(item, terms) for item in value)
        return Seq(list(zip(items, value.places, strict=True)))
    if isinstance(value, str):
        for old, new in terms.items():
            steps = r"\s*/\s*".join(map(re.escape, old.split("/")))
            value = re.sub(rf"(?<![\w.]){steps}(?![\w.])", str(new).replace("\\", r"\\"), value)
    return value
