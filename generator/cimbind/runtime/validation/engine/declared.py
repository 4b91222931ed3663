"""Runs the rules that a profile declares."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial
from typing import Any, NamedTuple

from ...core.errors import as_text
from ...core.objects.resource import Resource
from ...core.schema.profile import ClassInfo, ProfileInfo
from ...rules.tree import AllOf, Not, Rule, RuleBook, Test, leaves, routes, rules_of, sets_of
from ...rules.wording import message_of
from ..findings import Findings, Reason
from ..index.cross_index import CrossIndex, Source
from ..index.dataset_index import Group, Index
from .details import detail_of
from .evaluation import Row, SubjectBatch
from .walking import Walker

_UNDECIDED = Reason(
    "depends, for 1 object, on a target that is in none of the files given",
    "depends, for {} objects, on a target that is in none of the files given",
)
_UNDECLARED = Reason("is an official rule that is still to be declared")


class Violation(NamedTuple):
    """An object that fails a test of a rule."""

    rule: Rule
    obj: Resource | None
    """None for an object in another file, and for the dataset as a whole."""
    test: Test
    row: Row


_Subjects = tuple[SubjectBatch, Sequence[Resource | None]]


def violations(
    index: Index,
    profile: ProfileInfo,
    cross_index: CrossIndex,
    findings: Findings,
    members: Collection[ProfileInfo] = (),
    beside: Collection[str] = (),
    sets: Collection[str] = (),
) -> Iterator[Violation]:
    """Evaluate every rule of a profile. What stays unchecked is marked in `findings`.

    `members` are the versions that the file holds, which the rules of a combined version go by.
    `beside` are those of the other files of its model. `sets` name the rules on request.
    """
    book, held = book_of(profile, frozenset(sets)), _with_bases(profile, map(str, members))
    given = held | _with_bases(profile, beside)
    by_rule = _subjects_by_rule(index, profile, book, cross_index)
    for number, rule in enumerate(book.rules):
        if not rule.is_declared:
            findings.mark_unchecked(rule, _UNDECLARED)
        if rule.member and rule.member not in held:
            continue
        subjects = by_rule.get(number, [])
        if rule.having:
            subjects = list(_having(rule.having, rule.anywhere, index, profile, cross_index))
        elif rule.dataset and not index.is_header:
            whole = Walker(profile, cross_index, [""], among=partial(_keys_of_classes, index))
            subjects = [(SubjectBatch(whole), [None])]
        if subjects and not _has_its_files(rule, given, cross_index, findings):
            continue
        for batch, objects in subjects:
            broken, undecided = batch.evaluate(rule)
            findings.mark_unchecked(rule, _UNDECIDED, undecided)
            for place, test in broken:
                yield Violation(rule, objects[place], test, Row(batch, place))
        if subjects and book.external:
            for name in {step.property for _, step in rule.steps()}.intersection(book.external):
                if not cross_index.edges(profile.term(name)):
                    reason = Reason(f"needs {name}, which no file given has")
                    findings.mark_unchecked(rule, reason)


@cache
def book_of(profile: ProfileInfo, sets: frozenset[str]) -> RuleBook:
    """The rules of a version, followed by those of the named sets."""
    book, asked = rules_of(profile), sets_of(profile, sets)
    return replace(book, rules=[rule for each in (book, *asked) for rule in each.rules])


def _with_bases(profile: ProfileInfo, selectors: Iterable[str]) -> set[str]:
    """A file of a profile of a profile counts as one of its base."""
    found = set(selectors)
    return found.union(*(e.bases for e in profile.catalog.entries if e.selector in found))


def _has_its_files(
    rule: Rule, given: set[str], cross_index: CrossIndex, findings: Findings
) -> bool:
    missing = [choices for choices in rule.needs if given.isdisjoint(choices)]
    if missing:
        needed = " and ".join(" or ".join(choices) for choices in missing)
        has_none = all(map(cross_index.profiles.isdisjoint, missing))
        reason = f"needs {needed}, of which no file was given"
        findings.mark_unchecked(rule, Reason(reason if has_none else f"{reason} for this model"))
    return not missing


def _subjects_by_rule(
    index: Index, profile: ProfileInfo, book: RuleBook, cross_index: CrossIndex
) -> dict[int, list[_Subjects]]:
    found: dict[int, list[_Subjects]] = {}
    for group in index.groups:
        if group.info is None:
            continue
        if profile.entry.combines:  # Any file may hold a value, and members leave out ancestors.
            info = profile.by_term.get(group.info.term, group.info)
            own = _SoleCells(index, group, cross_index)
            batch = SubjectBatch(Walker(profile, cross_index, group.ids, own.cells))
        else:
            info = group.info
            batch = SubjectBatch(Walker(profile, cross_index, group.ids, partial(_cells, group)))
        for number in _rules_about(profile, book, info):
            found.setdefault(number, []).append((batch, group.objects))
    return found


class _SoleCells:
    """Spares a combined version the table of all files, where a group's own cells tell all."""

    def __init__(self, index: Index, group: Group, cross_index: CrossIndex) -> None:
        self._index, self._group, self._cross_index = index, group, cross_index

    def cells(self, term: str) -> Sequence[Any] | None:
        """None if another file or element may have a value too."""
        cells = _cells(self._group, term)
        if cells is None or not self._is_whole or term in self._cross_index.omitted:
            return None
        return None if any(source.columns(term) for source in self._others) else cells

    @cached_property
    def _is_whole(self) -> bool:
        index = self._index
        if index.is_header or len(index.types) != sum(len(each.ids) for each in index.groups):
            return False
        return self._cross_index.definitions.undefined.isdisjoint(self._group.ids)

    @cached_property
    def _others(self) -> list[Source]:
        return [s for s in self._cross_index.having_any(self._group.ids) if s is not self._index]


def _keys_of_classes(index: Index, terms: set[str]) -> list[str]:
    groups = (group for group in index.groups if group.info and group.info.term in terms)
    return [key for group in groups for key in group.ids]


@cache
def _rules_by_class(profile: ProfileInfo, book: RuleBook) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for number, rule in enumerate(book.rules):
        for name in rule.classes:
            found.setdefault(profile.term(name), []).append(number)
    return found


def _rules_about(profile: ProfileInfo, book: RuleBook, info: ClassInfo) -> set[int]:
    """The places, in the rule book, of the rules whose `classes` take in a class."""
    rules, by_class = book.rules, _rules_by_class(profile, book)
    return {
        number
        for term in info.lineage
        for number in by_class.get(term, ())
        if term == info.term or not rules[number].exact
    }


def _cells(group: Group, term: str) -> Sequence[Any] | None:
    prop = group.info.by_term.get(term) if group.info else None
    return group.cells(prop) if prop else None


def _having(
    name: str, anywhere: bool, index: Index, profile: ProfileInfo, cross_index: CrossIndex
) -> Iterator[_Subjects]:
    term = profile.term(name)
    if anywhere and not index.is_header:
        keys = list(cross_index.edges(term))
        yield SubjectBatch(Walker(profile, cross_index, keys)), [
            index.by_id.get(key) for key in keys
        ]
        return
    for group in index.groups:
        every = _cells(group, term)
        if every and None not in every:
            walker = Walker(profile, cross_index, group.ids, partial(_cells, group))
            yield SubjectBatch(walker), group.objects
        elif pairs := group.having(term):
            objects, cells = zip(*pairs, strict=True)
            column = cache(partial(_cells_of_some, group, objects, {term: cells}))
            keys = [as_text(obj.id) for obj in objects]
            yield SubjectBatch(Walker(profile, cross_index, keys, column)), objects


def _cells_of_some(
    group: Group, objects: Sequence[Resource], known: dict[str, Sequence[Any]], term: str
) -> Sequence[Any] | None:
    if term in known or (cells := _cells(group, term)) is None:
        return known.get(term)
    by_object = dict(zip(map(id, group.objects), cells, strict=True))
    return [by_object[id(obj)] for obj in objects]


def report(violation: Violation, findings: Findings) -> None:
    """Add the finding for a violation."""
    rule, obj, test, row = violation
    while isinstance(test, AllOf):
        test = next(part for part in test.tests if not row.truth(part).may)
    demand, label = _demand(rule, violation.test is rule.then, test)
    detail = detail_of(test, row)
    message = demand + (f" ({detail})" if detail else "")
    if obj is None and not rule.dataset:
        message += "; this object is in another of the files given"
    findings.add(
        rule.id,
        obj,
        message,
        label,
        severity=rule.severity,
        key=None if rule.dataset else row.key,
        requirement=rule.message,
    )


@lru_cache(maxsize=1024)
def _demand(rule: Rule, is_then: bool, part: Test) -> tuple[str, str | None]:
    """What a rule asks where one part of a branch fails, and the property concerned."""
    paths = next(leaves(part)).paths()
    label = routes(paths[0])[0][0].property.partition(":")[2] if paths else None
    demand, failed = rule.message, rule.then if is_then else rule.otherwise
    if failed and part != failed and demand == message_of(rule):  # Made of all its tests.
        demand = message_of(_narrowed(rule, failed, part))
    return demand.removesuffix("."), label


def _narrowed(rule: Rule, failed: Test, part: Test) -> Rule:
    """The rule with just one part of the branch that failed."""
    if failed == rule.then or rule.when is None:
        return replace(rule, then=part, otherwise=None)
    return replace(rule, when=Not(rule.when), then=part, otherwise=None)
