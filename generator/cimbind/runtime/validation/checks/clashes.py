"""Finds one identifier that two datasets use for different things, or both define."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations, product
from typing import NamedTuple

from ...core.errors import as_text
from ...core.objects.statements import class_label, statements_of
from ...core.schema.hierarchy import Hierarchy
from ...core.xml import names
from ...rules.tree import IDENTIFIER
from ..findings import Clash, ClashKind, Findings, Record
from ..index.dataset_index import rule_value
from ..index.headings import Heading
from ..index.scope import Held, Scope
from ..report import Finding

_PROPERTIES_NAMED = 3


def check_dataset_identifier(held: Held, scope: Scope, findings: Findings) -> None:
    """No other dataset and no object has the identifier of the dataset."""
    header, own, dependencies = held.dataset.header, held.member.heading, scope.dependencies
    if header is None:
        return
    for number in dependencies.by_id[own.id]:
        other = dependencies.headings[number]
        is_earlier = (other.is_checked, number) < (True, held.number)
        if is_earlier and not own.differs_in_time_or_version(other):
            message = f"another dataset has the same identifier, at {other.place(other.line)}"
            findings.add(IDENTIFIER, header, message, severity="warning")
            break
    for number, member in scope.members.items():
        if own.id in member.source.types:
            findings.add_clash(header, number, None, "definition")
            break


class _Use(NamedTuple):
    """One dataset's use of an identifier. Of two that clash, the greater gets the finding."""

    is_checked: bool
    only_describes: bool
    foundations: int
    """How many datasets it builds on."""
    number: int


def check_objects(held: Held, hierarchy: Hierarchy, scope: Scope, findings: Findings) -> None:
    """An object is defined once, and all datasets agree on what it is and on its values."""
    types, own_types = scope.cross_index.types, held.index.types
    impossible = {
        classes
        for classes in scope.class_combinations
        if _contradict(hierarchy, combinations(classes, 2))
    }
    suspects = {key for key in own_types if types[key] in impossible} if impossible else set()
    if repeated := scope.definitions.defined_twice | scope.shared_within_a_profile:
        suspects |= repeated & own_types.keys()
    for key in sorted(suspects):
        own = _use(key, held.number, scope)
        for other in sorted(use for use in _uses(key, scope) if use < own):
            theirs = scope.members[other.number].source.types[key]
            is_other_class = _contradict(hierarchy, product(own_types[key], theirs))
            is_second = not own.only_describes and not other.only_describes
            if scope.dependencies.are_successive(held.number, other.number):
                continue
            kinds = scope.members[other.number].heading.kinds
            if is_other_class or is_second or not kinds.isdisjoint(held.member.heading.kinds):
                kind: ClashKind = "definition" if is_second else "description"
                obj, record = held.index.by_id[key], record_of(held, key)
                findings.add_clash(obj, other.number, record, "class" if is_other_class else kind)
                break


def _contradict(hierarchy: Hierarchy, pairs: Iterable[tuple[str, str]]) -> bool:
    return any(not hierarchy.may_be(a, b) and not hierarchy.may_be(b, a) for a, b in pairs)


def _uses(key: str, scope: Scope) -> Iterator[_Use]:
    for number, member in scope.members.items():
        if key in member.source.types:
            yield _use(key, number, scope)


def _use(key: str, number: int, scope: Scope) -> _Use:
    is_checked = scope.members[number].heading.is_checked
    foundations = len(scope.dependencies.as_named(number))
    return _Use(is_checked, key not in scope.defined_by(number), foundations, number)


def record_of(held: Held, key: str) -> Record:
    """What a dataset says about one object."""
    obj, catalog = held.index.by_id[key], held.dataset.catalog
    values: dict[str, set[str]] = {}
    for statement in statements_of(obj):
        text = as_text(rule_value(catalog, statement.prop, statement.value)).strip()
        values.setdefault(names.local_name(statement.name), set()).add(text)
    # Without bindings a value is its text, which cannot be compared with a typed one.
    return Record(obj.__line__, class_label(obj), values if obj.__cim__ else {})


def worded(clash: Clash, other: Record, heading: Heading) -> Finding | None:
    """The finding, once the other dataset's record is at hand. Descriptions that agree get none."""
    where = heading.place(other.line)
    if clash.record is None:
        message = f"the dataset has the identifier of the {other.class_name} at {where}"
        return replace(clash.finding, message=message, severity="warning")
    if clash.kind == "class":
        message = f"the same identifier is that of the {other.class_name} at {where}"
        return replace(clash.finding, message=f"{message}, and no object can be both")
    own = clash.record.values
    differing = [name for name in own if other.values.get(name, own[name]) != own[name]]
    listed = ", ".join(differing[:_PROPERTIES_NAMED])
    if clash.kind == "description":
        message = f"has another value for {listed} at {where}, for the same case"
        return replace(clash.finding, message=message, severity="warning") if differing else None
    message = f"is defined a second time; the first is at {where}"
    if differing:
        return replace(clash.finding, message=f"{message}, with another value for {listed}")
    return replace(clash.finding, message=message, severity="warning")
