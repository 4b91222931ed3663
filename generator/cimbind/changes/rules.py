"""Compares rules by what they test, however their terms are spelled."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from cimbind.changes.change import Breaks, Subject, VersionChange
from cimbind.changes.matching import Matching
from cimbind.model.profile import NamedRule, Profile
from cimbind.runtime.validation.conditions import Length, OneOf, Range
from cimbind.runtime.validation.rules import AllOf, Count, Every, Rule, Test

T = TypeVar("T")

_PREFIXED = re.compile(r"([\w-]+):[\w.-]+")


def rule_changes(matching: Matching) -> Iterator[VersionChange]:
    before = {rule.id: rule for rule in matching.old.rules}
    old_checks = {
        id: _comparable(rule, matching.old, matching.renamed) for id, rule in before.items()
    }
    # An old file kept every old rule, so one that only got another identifier breaks nothing.
    kept = [c for checks in old_checks.values() for c in checks if c.severity == "error"]
    for new in matching.new.rules:
        subject, checks = Subject("rule", new.id), _comparable(new, matching.new, str)
        is_stricter = any(
            check.severity == "error"
            and _reaches_old_data(matching, original)
            and not any(_covers(old, check) for old in kept)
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
    yield from (Subject("rule", id).removed(_summary(old)) for id, old in before.items())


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


def _reaches_old_data(matching: Matching, check: Rule) -> bool:
    """Whether an old file can hold anything that the check is about."""
    reached = matching.reached_by_old_data
    known = {str(prop.term) for prop in matching.new.properties}
    kept = {str(b.term) for _, pairs in matching.properties.values() for a, b in pairs if a and b}
    if check.having:
        return check.having in kept or check.having not in known
    if not any(str(cls.term) in check.classes for cls in reached):
        return False

    def is_about_new_values(test: Test | None) -> bool:
        """Whether it holds where the new properties have no value."""
        if isinstance(test, AllOf):
            return all(map(is_about_new_values, test.tests))
        if isinstance(test, Every) or (isinstance(test, Count) and not test.min):
            return test.path.removeprefix("^") in known - kept
        return test is None

    when = check.when
    never_applies = isinstance(when, Count) and when.min and when.path in known - kept
    tests = [check.otherwise] if never_applies else [check.then, check.otherwise]
    return not all(map(is_about_new_values, tests))


def _covers(old: Rule, new: Rule) -> bool:
    """Whether what passes the old check is sure to pass the new one."""
    return (
        (old.having, old.when) == (new.having, new.when)
        and (old.anywhere or not new.anywhere)
        and set(new.classes) <= set(old.classes)
        and _implies(old.then, new.then)
        and _implies(old.otherwise, new.otherwise)
    )


def _implies(old: Test | None, new: Test | None) -> bool:
    match old, new:
        case _, None:
            return True
        case _, AllOf(parts):
            return all(_implies(old, part) for part in parts)
        case AllOf(parts), _:
            return any(_implies(part, new) for part in parts)
        case Count() as narrow, Count() as wide:
            return narrow.path == wide.path and _is_within(narrow, wide)
        case Every(path, one), Every(other_path, other) if path == other_path:
            if isinstance(one, OneOf) and isinstance(other, OneOf):
                return set(one.values) <= set(other.values)
            if isinstance(one, Length | Range) and isinstance(other, Length | Range):
                return type(one) is type(other) and _is_within(one, other)
    return old == new


def _is_within(inner: Count | Length | Range, outer: Count | Length | Range) -> bool:
    return all(map(tuple.__ge__, _bounds(inner), _bounds(outer)))


def _bounds(span: Count | Length | Range) -> Iterator[tuple[float, bool]]:
    """Each end as a pair that grows as the end gets stricter."""
    above, below = (span.above, span.below) if isinstance(span, Range) else (None, None)
    for sign, closed, open in ((1, span.min, above), (-1, span.max, below)):
        ends = ((closed, False), (open, True))
        given = ((sign * end, is_open) for end, is_open in ends if end is not None)
        yield max(given, default=(-float("inf"), False))
