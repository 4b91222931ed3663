"""Runs the rules that a profile declares, and words what they find."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, assert_never

from ..core import names
from ..core.errors import as_text, excerpt
from ..core.resource import Resource
from ..core.schema import ClassInfo, ProfileInfo
from .conditions import Condition, Eic, Length, Matches, OfClass, OneOf, Range
from .cross_index import CrossIndex
from .evaluation import Batch
from .findings import Findings, Reason
from .index import Group, Index
from .rules import (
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
    leaves,
    routes,
    rules_of,
)

_UNDECIDED = Reason(
    "depends, for 1 object, on a target that is in none of the files given",
    "depends, for {} objects, on a target that is in none of the files given",
)
_UNDECLARED = Reason("is an official rule that is still to be declared")


class Violation(NamedTuple):
    """An object that fails a test of a rule."""

    rule: Rule
    obj: Resource | None
    """None for an object in another file."""
    test: Test
    alone: Batch
    """A batch of just that object."""


_Subjects = tuple[Batch, Sequence[Resource | None]]


def violations(
    index: Index, profile: ProfileInfo, cross_index: CrossIndex, findings: Findings
) -> Iterator[Violation]:
    """Evaluate every rule of a profile. What stays unchecked is marked in `findings`."""
    book = rules_of(profile)
    by_rule: dict[int, list[_Subjects]] = {}
    for group in index.groups:
        if group.info:
            batch = Batch(profile, cross_index, group.ids, partial(_cells, group))
            for number in _rules_about(profile, group.info):
                by_rule.setdefault(number, []).append((batch, group.objects))
    for number, rule in enumerate(book.rules):
        if not rule.is_declared:
            findings.mark_unchecked(rule.id, _UNDECLARED)
        subjects = by_rule.get(number, [])
        if rule.having:
            subjects = list(_having(rule.having, rule.anywhere, index, profile, cross_index))
        for batch, objects in subjects:
            broken, undecided = batch.evaluate(rule)
            findings.mark_unchecked(rule.id, _UNDECIDED, undecided)
            for place, test in broken:
                yield Violation(rule, objects[place], test, batch.only(place))
            for _, step in rule.steps():
                name = step.property
                if name in book.external and not cross_index.edges(profile.term(name)):
                    reason = Reason(f"needs {name}, which no file given has")
                    findings.mark_unchecked(rule.id, reason)


@cache
def _rules_by_class(profile: ProfileInfo) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for number, rule in enumerate(rules_of(profile).rules):
        for name in rule.classes:
            found.setdefault(profile.term(name), []).append(number)
    return found


def _rules_about(profile: ProfileInfo, info: ClassInfo) -> set[int]:
    """The places, in the rule book, of the rules whose `classes` take in a class."""
    rules, by_class = rules_of(profile).rules, _rules_by_class(profile)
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
        batch = Batch(profile, cross_index, keys, column=lambda term: None)
        yield batch, [index.by_id.get(key) for key in keys]
        return
    for group in index.groups:
        if pairs := group.having(term):
            objects, cells = zip(*pairs, strict=True)
            column = cache(partial(_cells_of_some, group, objects, {term: cells}))
            yield Batch(profile, cross_index, [as_text(obj.id) for obj in objects], column), objects


def _cells_of_some(
    group: Group, objects: Sequence[Resource], known: dict[str, Sequence[Any]], term: str
) -> Sequence[Any] | None:
    if term in known or (cells := _cells(group, term)) is None:
        return known.get(term)
    by_object = dict(zip(map(id, group.objects), cells, strict=True))
    return [by_object[id(obj)] for obj in objects]


def report(violation: Violation, findings: Findings) -> None:
    """Add the finding for a violation."""
    rule, obj, test, alone = violation
    while isinstance(test, AllOf):
        test = next(part for part in test.tests if not alone.truth(part).may)
    path = next(leaves(test)).paths()[0]
    label = routes(path)[0][0].property.partition(":")[2]
    detail = _detail(test, alone)
    message = rule.message.removesuffix(".") + (f" ({detail})" if detail else "")
    if obj is None:
        message += "; this object is in another of the files given"
    findings.add(
        rule.id,
        obj,
        message,
        label,
        severity=rule.severity,
        key=alone.ids[0],
        requirement=rule.message,
    )


def _detail(test: Test, alone: Batch) -> str | None:
    """What was found, where the rule's message does not tell."""
    match test:
        case Count():
            is_plainly_missing = test == Count(test.path, 1)
            return None if is_plainly_missing else f"found {len(alone.reach(test.path, 0)[0])}"
        case Every():
            return f"found {_shown(alone.offender(test), test.condition, alone)}"
        case Includes():
            present = alone.reach(test.path, 0)[0]
            wanted = alone.reach(test.all_of, 0)[0]
            return "missing " + ", ".join(excerpt(v) for v in wanted if v not in present)
        case Compare():
            return "found " + " and ".join(_named_values(path, alone) for path in test.paths())
        case Some() | Not() | AllOf() | AnyOf() | OneAtMost():
            return None
        case _:
            assert_never(test)


def _named_values(path: str, alone: Batch) -> str:
    name = names.short_name(path.rpartition(":")[2])
    values = alone.reach(path, 0)[0]
    return f"{name} = {', '.join(map(excerpt, values))}" if values else f"no {name}"


def _shown(value: Any, condition: Condition, alone: Batch) -> str:
    match condition:
        case OfClass():
            return f"the {names.local_name(alone.cross_index.types[value][-1])} {value}"
        case Length():
            return f"{len(str(value))} characters"
        case OneOf(are_terms=True):
            return names.local_name(names.from_iri(str(value)))
        case Matches():
            return excerpt(value) + condition.hint(value)
        case OneOf() | Range() | Eic():
            return excerpt(value)
        case _:
            assert_never(condition)
