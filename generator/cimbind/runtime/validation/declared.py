"""Runs the rules that a profile declares, and words what they find."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from ..core import names
from ..core.errors import as_text, excerpt
from ..core.resource import Resource
from ..core.schema import ProfileInfo
from .conditions import Length, OfClass, OneOf
from .cross_index import CrossIndex
from .evaluation import Batch
from .findings import Findings, Reason
from .index import Group, Index
from .rules import AllOf, Count, Every, Includes, Rule, Test, leaves, routes, rules_of

_UNDECIDED = Reason(
    "depends, for 1 object, on a target that is in none of the files given",
    "depends, for {} objects, on a target that is in none of the files given",
)


class Violation(NamedTuple):
    rule: Rule
    obj: Resource | None
    """None for an object in another file."""
    test: Test
    alone: Batch
    """A batch of just that object."""


def violations(
    index: Index, profile: ProfileInfo, cross_index: CrossIndex, findings: Findings
) -> Iterator[Violation]:
    by_group = {
        group: Batch(profile, cross_index, group.ids, partial(_cells, group))
        for group in index.groups
    }
    for rule in rules_of(profile).rules:
        for batch, objects in _subjects(rule, index, by_group, profile, cross_index):
            broken, undecided = batch.evaluate(rule)
            findings.mark_unchecked(rule.id, _UNDECIDED, undecided)
            for number, test in broken:
                yield Violation(rule, objects[number], test, batch.only(number))
            for _, step in rule.steps():
                if step.property in rules_of(profile).external and not cross_index.edges(
                    profile.term(step.property)
                ):
                    findings.mark_unchecked(
                        rule.id, Reason(f"needs {step.property}, which no file given has")
                    )


def _cells(group: Group, term: str) -> Sequence[Any] | None:
    prop = group.info.by_term.get(term) if group.info else None
    return group.cells(prop) if prop else None


def _subjects(
    rule: Rule,
    index: Index,
    by_group: dict[Group, Batch],
    profile: ProfileInfo,
    cross_index: CrossIndex,
) -> Iterator[tuple[Batch, Sequence[Resource | None]]]:
    if rule.having is None:
        classes = set(map(profile.term, rule.classes))
        for group, batch in by_group.items():
            if group.info and not classes.isdisjoint(group.info.lineage):
                yield batch, group.objects
        return
    term = profile.term(rule.having)
    if rule.anywhere and not index.is_header:
        keys = list(cross_index.edges(term))
        yield Batch(profile, cross_index, keys, lambda term: None), [
            index.by_id.get(k) for k in keys
        ]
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
    rule, obj, test, alone = violation
    while isinstance(test, AllOf):
        test = next(part for part in test.tests if not alone.truth(part).may)
    path = next(leaves(test)).path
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
    if isinstance(test, Count) and test != Count(test.path, 1):
        return f"found {len(alone.reach(test.path, 0)[0])}"
    if isinstance(test, Includes):
        present = alone.reach(test.path, 0)[0]
        wanted = alone.reach(test.all_of, 0)[0]
        return "missing " + ", ".join(excerpt(v) for v in wanted if v not in present)
    if not isinstance(test, Every):
        return None
    value = alone.offender(test)
    if isinstance(test.condition, OfClass):
        return f"found the {names.local_name(alone.cross_index.types[value][-1])} {value}"
    if isinstance(test.condition, Length):
        return f"found {len(str(value))} characters"
    if isinstance(test.condition, OneOf) and test.condition.are_terms:
        return f"found {names.local_name(names.from_iri(str(value)))}"
    return f"found {excerpt(value)}"
