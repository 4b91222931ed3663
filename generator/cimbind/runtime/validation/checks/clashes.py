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
from ...exchange.headers import DatasetHeader
from ...rules.tree import IDENTIFIER
from ..findings import Clash, ClashKind, Findings, ObjectRecord
from ..index.case import CheckedCase, LoadedDataset
from ..index.dataset_index import rule_value
from ..report import Finding

_PROPERTIES_NAMED = 3


def check_dataset_identifier(loaded: LoadedDataset, case: CheckedCase, findings: Findings) -> None:
    """No other dataset and no object has the identifier of the dataset."""
    header, own, exchange = loaded.dataset.header, loaded.member.header, case.exchange
    if header is None:
        return

    def order(number: int) -> tuple[bool, int]:
        return case.given[number].is_checked, exchange.rank[number]

    for number in exchange.by_id[own.id]:
        other = exchange.headers[number]
        if order(number) < order(loaded.number) and not own.differs_in_time_or_version(other):
            message = f"another dataset has the same identifier, at {other.place(other.line)}"
            if exchange.original(number) != exchange.original(loaded.number):
                message += ", and other content"
            findings.add(IDENTIFIER, header, message, severity="warning")
            break
    for number, member in case.members.items():
        if own.id in member.source.types:
            findings.add_clash(header, number, None, "definition")
            break


class _Use(NamedTuple):
    """One dataset's use of an identifier. Of two that clash, the greater gets the finding."""

    is_checked: bool
    only_describes: bool
    foundations: int
    """How many datasets it builds on."""
    rank: int
    number: int


def check_objects(
    loaded: LoadedDataset, hierarchy: Hierarchy, case: CheckedCase, findings: Findings
) -> None:
    """An object is defined once, and all datasets agree on what it is and on its values."""
    types, own_types = case.cross_index.types, loaded.index.types
    impossible = {
        classes
        for classes in case.class_combinations
        if _contradict(hierarchy, combinations(classes, 2))
    }
    suspects = {key for key in own_types if types[key] in impossible} if impossible else set()
    if repeated := case.definitions.defined_twice | case.shared_within_a_profile:
        suspects |= repeated & own_types.keys()
    for key in sorted(suspects):
        own = _use(key, loaded.number, case)
        for other in sorted(use for use in _uses(key, case) if use < own):
            theirs = case.members[other.number].source.types[key]
            is_other_class = _contradict(hierarchy, product(own_types[key], theirs))
            is_second = not own.only_describes and not other.only_describes
            if case.exchange.are_successive(loaded.number, other.number):
                continue
            is_same_profile = loaded.member.header.shares_a_profile(case.given[other.number].header)
            if is_other_class or is_second or is_same_profile:
                kind: ClashKind = "definition" if is_second else "description"
                obj, record = loaded.index.by_id[key], record_of(loaded, key)
                findings.add_clash(obj, other.number, record, "class" if is_other_class else kind)
                break


def _contradict(hierarchy: Hierarchy, pairs: Iterable[tuple[str, str]]) -> bool:
    return any(not hierarchy.may_be(a, b) and not hierarchy.may_be(b, a) for a, b in pairs)


def _uses(key: str, case: CheckedCase) -> Iterator[_Use]:
    for number, member in case.members.items():
        if key in member.source.types:
            yield _use(key, number, case)


def _use(key: str, number: int, case: CheckedCase) -> _Use:
    is_checked = case.members[number].is_checked
    foundations = len(case.exchange.as_named(number))
    only_describes = key not in case.defined_by(number)
    return _Use(is_checked, only_describes, foundations, case.exchange.rank[number], number)


def record_of(loaded: LoadedDataset, key: str) -> ObjectRecord:
    """What a dataset says about one object."""
    obj, catalog = loaded.index.by_id[key], loaded.dataset.catalog
    values: dict[str, set[str]] = {}
    for statement in statements_of(obj):
        text = as_text(rule_value(catalog, statement.prop, statement.value)).strip()
        values.setdefault(names.local_name(statement.name), set()).add(text)
    # Without bindings a value is its text, which cannot be compared with a typed one.
    return ObjectRecord(obj.__line__, class_label(obj), values if obj.__cim__ else {})


def worded(clash: Clash, other: ObjectRecord, header: DatasetHeader) -> Finding | None:
    """The finding, once the other dataset's record is at hand. Descriptions that agree get none."""
    where = header.place(other.line)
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
