"""Compares rules by what they test, however their terms are spelled."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Callable, Iterator
from typing import Any, TypeVar, assert_never

from cimbind.changes.change import Breaks, ChangedItem, VersionChange
from cimbind.changes.matching import Matching
from cimbind.model.profile import NamedRule, Profile
from cimbind.runtime.rules.conditions import Condition, Eic, Length, Matches, OfClass, OneOf, Range
from cimbind.runtime.rules.formulas import Holds, Unique, Values
from cimbind.runtime.rules.tree import (
    AllOf,
    AnyOf,
    Compare,
    Count,
    Every,
    Includes,
    Not,
    OneAtMost,
    Rule,
    Some,
    Test,
)

T = TypeVar("T")

_PREFIXED = re.compile(r"([\w-]+):[\w.-]+")


def rule_changes(matching: Matching) -> Iterator[VersionChange]:
    """The rules that were added, changed or removed, and whether old files may now fail."""
    before = {rule.id: rule for rule in matching.old.rules}
    old_checks = {
        id: _comparable(rule, matching.old, matching.renamed) for id, rule in before.items()
    }
    # An old file kept every old rule, so one that only got another identifier breaks nothing.
    kept: dict[str | None, list[Rule]] = {}
    for check in (c for checks in old_checks.values() for c in checks if c.severity == "error"):
        for about in check.classes or [check.having]:
            kept.setdefault(about, []).append(check)
    reaches_old_data = _OldData(matching).is_reached_by
    for new in matching.new.rules:
        subject, checks = ChangedItem("rule", new.id), _comparable(new, matching.new, str)
        is_stricter = any(
            check.severity == "error"
            and reaches_old_data(original)
            and not any(_covers(old, check) for old in kept.get(_first_subject(check), ()))
            for original, check in zip(new.checks, checks, strict=True)
        )
        breaks = Breaks.DATA.only_if(is_stricter)
        old = before.pop(new.id, None)
        if old is None:
            yield subject.added(_summary(new), breaks)
        elif set(old_checks[new.id]) != set(checks) or old.how != new.how:
            yield VersionChange("rule", new.id, "check", _summary(old), _summary(new), breaks)
        else:
            yield from subject.changed("description", old.description, new.description)
            if old.digest and new.digest:
                yield from subject.changed("digest", old.digest, new.digest)
    yield from (ChangedItem("rule", id).removed(_summary(old)) for id, old in before.items())


def _first_subject(check: Rule) -> str | None:
    return check.classes[0] if check.classes else check.having


def _summary(rule: NamedRule) -> str:
    how = ", ".join(sorted({check.severity for check in rule.checks})) or rule.how
    messages = dict.fromkeys(check.message for check in rule.checks)
    return " ".join(f"({how}) {rule.description or ' '.join(messages)}".split())


def _comparable(rule: NamedRule, profile: Profile, renamed: Callable[[str], str]) -> list[Rule]:
    def spell(prefixed: re.Match[str]) -> str:
        if prefixed[1] not in profile.namespaces:
            return prefixed[0]
        term = profile.term(prefixed[0])
        return term.family + renamed(term.local)

    return [_respelled(dataclasses.replace(c, id="", message=""), spell) for c in rule.checks]


def _respelled(part: T, spell: Callable[[re.Match[str]], str]) -> T:
    result: Any = part
    if isinstance(part, str):
        result = _PREFIXED.sub(spell, part)
    elif isinstance(part, tuple):
        result = tuple(_respelled(item, spell) for item in part)
    elif dataclasses.is_dataclass(part):
        names = (field.name for field in dataclasses.fields(part))
        result = dataclasses.replace(
            result, **{name: _respelled(getattr(part, name), spell) for name in names}
        )
    respelled: T = result
    return respelled


class _OldData:
    """What a file of the old version can hold, in the terms of the new one."""

    def __init__(self, matching: Matching) -> None:
        self._classes = {str(cls.term) for cls in matching.reached_by_old_data}
        pairs = (pair for _, pairs in matching.properties.values() for pair in pairs)
        kept = {str(new.term) for old, new in pairs if old and new}
        self._new_properties = {str(prop.term) for prop in matching.new.properties} - kept

    def is_reached_by(self, check: Rule) -> bool:
        """Whether an old file can hold anything that the check is about."""
        if check.having:
            return check.having not in self._new_properties
        if self._classes.isdisjoint(check.classes) and not check.dataset:
            return False
        when = check.when
        never_applies = isinstance(when, Count) and when.min and when.path in self._new_properties
        tests = [check.otherwise] if never_applies else [check.then, check.otherwise]
        return not all(map(self._always_passes, tests))

    def _always_passes(self, test: Test | None) -> bool:
        """Whether it is sure to hold where the new properties have no value."""
        match test:
            case None:
                return True
            case AllOf():
                return all(map(self._always_passes, test.tests))
            case Every() | Count(min=0):
                return test.path.removeprefix("^") in self._new_properties
            case Compare():
                are_new = [path in self._new_properties for path in test.paths()]
                return all(are_new) if test.relation == "equals" else any(are_new)
            case Holds():  # A path without a value leaves nothing to compare.
                plain = [o for o in test.operands() if isinstance(o, Values)]
                return any(o.path in self._new_properties and not test.is_choice(o) for o in plain)
            case Unique():
                return test.of.path.rpartition("/")[2] in self._new_properties
            case Count() | Some() | Includes() | Not() | AnyOf() | OneAtMost():
                return False
            case _:
                assert_never(test)


def _covers(old: Rule, new: Rule) -> bool:
    """Whether what passes the old check is sure to pass the new one."""
    return (
        (old.having, old.when, old.member) == (new.having, new.when, new.member)
        and old.dataset == new.dataset
        and (old.anywhere or not new.anywhere)
        and (new.exact or not old.exact)
        and set(new.classes) <= set(old.classes)
        and _implies(old.then, new.then)
        and _implies(old.otherwise, new.otherwise)
    )


def _implies(old: Test | None, new: Test | None) -> bool:
    if new is None or old == new:
        return True
    if isinstance(old, AllOf) and not isinstance(new, AllOf):
        return any(_implies(part, new) for part in old.tests)
    match new:
        case AllOf():
            return all(_implies(old, part) for part in new.tests)
        case Count():
            return isinstance(old, Count) and old.path == new.path and _is_within(old, new)
        case Every():
            return (
                isinstance(old, Every)
                and old.path == new.path
                and _is_narrower(old.condition, new.condition)
            )
        case Compare():
            return new.relation == "at_most" and old == Compare(new.path, "less_than", new.other)
        case Some() | Includes() | Holds() | Unique() | Not() | AnyOf() | OneAtMost():
            return False
        case _:
            assert_never(new)


def _is_narrower(old: Condition, new: Condition) -> bool:
    """Whether a value that meets the old condition is sure to meet the new one."""
    match new:
        case OneOf():
            return isinstance(old, OneOf) and set(old.values) <= set(new.values)
        case Length() | Range():
            return isinstance(old, type(new)) and _is_within(old, new)
        case Matches() | OfClass() | Eic():
            return old == new
        case _:
            assert_never(new)


def _is_within(inner: Count | Length | Range, outer: Count | Length | Range) -> bool:
    return all(map(tuple.__ge__, _bounds(inner), _bounds(outer)))


def _bounds(span: Count | Length | Range) -> Iterator[tuple[float, bool]]:
    """Each end as a pair that grows as the end gets stricter."""
    above, below = (span.above, span.below) if isinstance(span, Range) else (None, None)
    for sign, closed, open in ((1, span.min, above), (-1, span.max, below)):
        ends = ((closed, False), (open, True))
        given = ((sign * end, is_open) for end, is_open in ends if end is not None)
        yield max(given, default=(-float("inf"), False))
