"""Lists the passes that compare two versions, and compares their namespaces and headers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import get_args

from cimbind.changes.change import Breaks, ChangedItem, Kind, VersionChange
from cimbind.changes.matching import Matching
from cimbind.changes.properties import property_changes
from cimbind.changes.rules import rule_changes
from cimbind.changes.types import class_changes, enumeration_changes, value_type_changes
from cimbind.model.build import Model
from cimbind.model.profile import Profile


@dataclass(frozen=True)
class VersionDiff:
    old: str
    new: str
    changes: list[VersionChange]


def compare_versions(model: Model, old: Profile, new: Profile) -> VersionDiff:
    matching = Matching(model, old, new)
    changes = [
        *_namespace_changes(old, new),
        *_header_changes(model, old, new),
        *class_changes(matching),
        *property_changes(matching),
        *enumeration_changes(matching),
        *value_type_changes(matching),
        *rule_changes(matching),
    ]
    changes.sort(key=lambda change: (get_args(Kind).index(change.kind), change.name))
    return VersionDiff(old.selector, new.selector, changes)


def _namespace_changes(old: Profile, new: Profile) -> Iterator[VersionChange]:
    """Another spelling of a namespace, which to any RDF tool makes each of its terms another."""
    before, after = (
        {item.term.family: item.term for item in (*p.enumerations, *p.classes, *p.properties)}
        for p in (old, new)
    )
    for family, term in after.items():
        if former := before.get(family):
            subject = ChangedItem("namespace", term.prefix)
            yield from subject.changed("IRI", former.namespace, term.namespace, Breaks.DATA)


def _header_changes(model: Model, old: Profile, new: Profile) -> Iterator[VersionChange]:
    """Headers that other profiles define. A profile's own header is one of its classes."""
    for header in old.headers:
        successor = _same_family(header, new.headers)
        subject = ChangedItem("header", header.spec.keyword)
        if successor is header:
            continue
        # A former header is still read, with a warning, and code still gets it back.
        is_still_read = header.selector in [former.selector for former in new.former_headers]
        possible = Breaks.CODE | Breaks.DATA.only_if(not is_still_read)
        if successor is None:
            yield subject.removed(header.selector, possible)
        else:
            breaks = Breaks.NOTHING
            for change in compare_versions(model, header, successor).changes:
                breaks |= change.breaks & possible
            yield from subject.changed("version", header.selector, successor.selector, breaks)
    for header in new.headers:
        if _same_family(header, old.headers) is None:
            breaks = Breaks.DATA.only_if(not old.header_classes)
            yield ChangedItem("header", header.spec.keyword).added(header.selector, breaks)


def _same_family(header: Profile, others: list[Profile]) -> Profile | None:
    alike = (other for other in others if other.spec.keyword == header.spec.keyword)
    same = (other for other in others if other.selector == header.selector)
    return next(same, None) or next(alike, None)
