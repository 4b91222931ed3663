"""Joins the official rules of a version with those that are declared already.

A declaration by hand comes before a translation. It may be the file's own, inherited, in common/,
in its header, in a version that combines it, or in another version of the profile. What an import
wrote, an import may replace.
"""

from __future__ import annotations

from cimbind.importer.documents.inheritance import Inheritance
from cimbind.importer.notes import ImportNote, listed, note
from cimbind.importer.plain import Plain, is_by_hand
from cimbind.importer.shapes import OfficialRules

_MOST_REMOVALS = 30
"""Beyond this many, a version inherits no rule at all."""


def is_official(rule: object) -> bool:
    """Whether an import has found the rule in a release."""
    return isinstance(rule, dict) and (not is_by_hand(rule) or "digest" in rule)


def drop_foreign_rules(
    document: Plain, official: OfficialRules | None, inheritance: Inheritance, usual: list[str]
) -> None:
    """Keep a new version from inheriting the rules of another release.

    The rules that a maintainer added are inherited from an earlier version, not from a later one.
    """
    base, inherited = inheritance.base_of(document), inheritance.inherited_rules(document)
    is_later = base in inheritance.neighbours(document)[1]
    foreign = []
    for name, rule in inherited.items():
        if official and name in official.rules:
            continue
        is_shared = name in inheritance.library.common.rules
        is_withdrawn = official is not None and is_official(rule)
        if is_withdrawn or (is_later and (is_official(rule) or not is_shared)):
            foreign.append(name)
    if len(foreign) > _MOST_REMOVALS:
        document["inherit_rules"] = "false"
        document["use"] += [name for name in usual if name not in document["use"]]
    else:
        document["remove"] = [*document.get("remove", ()), *foreign]


class RuleMerger:
    """Changes the keys `rules`, `use`, `remove` and `external` of a document."""

    def __init__(
        self, document: Plain, official: OfficialRules, inheritance: Inheritance, kept: set[str]
    ) -> None:
        self.notes: list[ImportNote] = []
        self._document = document
        self._official = official
        self._inheritance = inheritance
        self._kept = kept
        self._common: Plain = inheritance.library.common_tree.section("rules")
        self._own: Plain = dict(document.get("rules") or {})
        self._inherited = inheritance.inherited_rules(document)
        self._used = {rule for name in document["use"] for rule in inheritance.expand(name)}
        self._beside = inheritance.rules_beside(document) if official.untranslated else {}
        self._to_declare: list[str] = []

    def merge(self) -> None:
        """Give the document each official rule, and take out those that the release has not."""
        self._drop_withdrawn()
        for name in self._official.rules:
            if name not in self._kept:
                self._place(name)
        self._document["rules"] = self._own
        self._document["use"] = self._inheritance.grouped_rules(self._document["use"])
        if self._to_declare:
            count, names = len(self._to_declare), listed(self._to_declare)
            self.notes.append(
                note("still to be declared, and unchecked until then ({}): {}", count, names)
            )

    def _drop_withdrawn(self) -> None:
        for name, rule in (self._inherited | self._own).items():
            if name in self._official.rules or name in self._kept or not is_official(rule):
                continue
            if name in self._own and is_by_hand(rule):
                self.notes.append(note("the release no longer has {}; kept your declaration", name))
                continue
            is_in_force = self._own.pop(name, None) is not None
            if name in self._inherited and name not in self._document["remove"]:
                self._document["remove"].append(name)
                is_in_force = True
            if is_in_force:
                self.notes.append(note("took out {}, which the release does not have", name))

    def _place(self, name: str) -> None:
        if is_by_hand(own := self._own.get(name)):
            assert own is not None
            self._own[name] = {**own, "digest": own.get("digest") or self._official.digests[name]}
            self._compare_digests(name, own, "your declaration")
            return
        if name in self._beside and name in self._official.untranslated:
            self._own.pop(name, None)
            selector, declaration = self._beside[name]
            self._compare_digests(name, declaration, f"the declaration of {selector}")
            return
        inherited = self._inherited.get(name)
        if name in self._document["remove"] and own is None and self._fits(name, inherited):
            self.notes.append(note("{} stays under remove, though the release has it", name))
            return
        shared = self._common.get(name)
        rule = self._official.rules[name]
        if name not in self._used and self._serves(name, inherited):
            self._inherit(name)
            rule = self._inherited[name]
        elif self._serves(name, shared):
            self._use(name)
            rule = self._common[name]
        else:
            self._own[name] = rule = self._offered(name) or rule
            if own is not None and "imported" in own and own != rule:
                self.notes.append(note("{} has changed", name))
        if "to_declare" in rule:
            self._to_declare.append(name)

    def _inherit(self, name: str) -> None:
        self._own.pop(name, None)
        self._document["remove"] = [other for other in self._document["remove"] if other != name]
        source = f"the declaration of {self._document['extends']}"
        self._compare_digests(name, self._inherited[name], source)

    def _use(self, name: str) -> None:
        self._own.pop(name, None)
        if name not in self._used:
            self._document["use"].append(name)
        self._compare_digests(name, self._common[name], "the declaration in common/")

    def _serves(self, name: str, rule: Plain | None) -> bool:
        """Whether a rule from elsewhere can stand for the official one."""
        if not is_by_hand(rule):
            return rule == self._official.rules[name]
        assert rule is not None
        is_outdated = self._has_changed(name, rule) and name not in self._official.untranslated
        return not is_outdated and self._fits(name, rule)

    def _fits(self, name: str, rule: Plain | None) -> bool:
        return rule is not None and self._inheritance.resolves(self._document, name, rule)

    def _offered(self, name: str) -> Plain | None:
        """The nearest other version's declaration of a rule that cannot be translated."""
        if name not in self._official.untranslated:
            return None
        earlier, later = self._inheritance.neighbours(self._document)
        unfit = []
        for file in (*earlier, *later):
            other = self._inheritance.merged(file)
            rule: Plain | None = (other.get("rules") or {}).get(name)
            if rule is None or not is_by_hand(rule):
                continue
            external = list(self._document.get("external") or ())
            needed = [term for term in other.get("external") or () if term in repr(rule)]
            external += [term for term in needed if term not in external]
            if self._inheritance.resolves(self._document | {"external": external}, name, rule):
                if needed:
                    self._document["external"] = external
                self.notes.append(note("copied the declaration of {} from {}", name, file.selector))
                self._compare_digests(name, rule, f"the declaration of {file.selector}")
                return {**rule, "digest": rule.get("digest") or self._official.digests[name]}
            unfit.append(file.selector)
        if unfit:
            self.notes.append(
                note(
                    "{} is declared in {}, with names that this version lacks; start from there",
                    name,
                    ", ".join(unfit),
                )
            )
        return None

    def _has_changed(self, name: str, rule: Plain) -> bool:
        """A declaration may list several digests, one for each query that it was checked with."""
        digests = str(rule.get("digest") or "").split()
        return bool(digests) and self._official.digests[name] not in digests

    def _compare_digests(self, name: str, rule: Plain, source: str) -> None:
        if self._has_changed(name, rule):
            template = "the official query of {} has changed since {}"
            template += "; check it, then add {} to its digest"
            self.notes.append(note(template, name, source, self._official.digests[name]))
