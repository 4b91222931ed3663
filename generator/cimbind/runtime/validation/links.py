"""Checks what ties objects together: identifiers, and counts seen from the far end."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from ..cimxml.writing.blocks import why_not
from ..core.elements import identifier
from ..core.errors import as_text, excerpt
from ..core.identifiers import key_of
from ..core.literals import find_unwritable
from ..core.named_profiles import NamedProfiles
from ..core.resource import Resource
from ..core.round_trip import SourceXml
from ..core.schema import ProfileInfo, PropertyInfo
from .cross_index import CrossIndex, invert
from .findings import Findings
from .index import FlawedGroup, Index
from .roster import Listing
from .rules import CARDINALITY, IDENTIFIER


def check_identifiers(
    objects: list[Resource], index: Index, listings: Iterable[Listing], findings: Findings
) -> None:
    """Each identifier is unique in its file, can be written, and agrees with the mRID."""
    if len(index.types) < len(objects):
        firsts: dict[str, Resource] = {}
        for obj in objects:
            first = firsts.get(as_text(obj.id))
            if first is None:
                firsts[as_text(obj.id)] = obj
            else:
                where = f" on line {first.__line__}" if first.__line__ else ""
                findings.add(IDENTIFIER, obj, f"another object{where} has the same identifier")
    for listing in listings:
        group = listing.group
        if not (group.is_plain or isinstance(group, FlawedGroup)) or not listing.has_usual_keys:
            for obj in group.objects:
                _check_spelling(obj, findings)
        mrid = group.info.mrid if group.info else None
        if mrid and group.field(mrid) != group.ids:
            for obj, value in zip(group.objects, group.field(mrid), strict=True):
                if (
                    isinstance(value, str)
                    and key_of(value) != as_text(obj.id)
                    and not _is_blank(obj)
                ):
                    message = f"{mrid.label} is {excerpt(value)}, which differs from the identifier"
                    findings.add(IDENTIFIER, obj, message, mrid.label)


def _check_spelling(obj: Resource, findings: Findings) -> None:
    if not isinstance(obj.id, str):
        findings.add(IDENTIFIER, obj, f"id is {excerpt(obj.id)}, not text")
    elif find_unwritable(obj.id) or not obj.id.strip():
        findings.add(IDENTIFIER, obj, f"id {why_not(obj.id, 'an identifier')}")
    elif (
        _is_blank(obj) and isinstance(obj.__as_read__, SourceXml) and not obj.__as_read__.is_nested
    ):
        findings.add(IDENTIFIER, obj, "has neither rdf:ID nor rdf:about")


def _is_blank(obj: Resource) -> bool:
    as_read = obj.__as_read__
    return (
        isinstance(as_read, SourceXml)
        and as_read.flat is None
        and as_read.key == obj.id
        and not identifier(as_read.blocks[0])
    )


def associations(profile: ProfileInfo) -> Iterator[PropertyInfo]:
    """The associations whose far end limits how many objects may refer to one target."""
    classes = [info for info in profile.classes if not info.is_header]
    found = {prop.term: prop for info in classes for prop in info.properties if prop.target}
    return (prop for prop in found.values() if prop.mult_from != (0, None))


def check_far_ends(
    index: Index, named: NamedProfiles, cross_index: CrossIndex, findings: Findings
) -> None:
    """As many objects refer to each target as the association allows."""
    owned = {prop.term: (prop, owner) for owner in named.profiles for prop in associations(owner)}
    for prop, owner in owned.values():
        lower, upper = prop.mult_from
        if upper:
            _check_most_referrers(index, prop, upper, findings)
        if lower and named.names_part(owner, prop.part):
            _check_fewest_referrers(index, prop, cross_index, findings)


def _check_most_referrers(index: Index, prop: PropertyInfo, upper: int, findings: Findings) -> None:
    """The bound holds within one file, since the next day's file starts afresh."""
    for key, referrers in invert(index.edges(prop.term)).items():
        if len(referrers) > upper and isinstance(key, str):
            lines = [index.by_id[referrer].__line__ for referrer in referrers]
            line = sorted(lines, key=lambda line: line or math.inf)[upper]  # The first too many.
            message = _far_end_message(prop, len(referrers))
            findings.add(CARDINALITY, index.by_id.get(key), message, prop.label, line=line, key=key)


def _check_fewest_referrers(
    index: Index, prop: PropertyInfo, cross_index: CrossIndex, findings: Findings
) -> None:
    # A reference that has its target's identifier in other capitals is reported itself.
    absent = (each.targets for each in findings.unresolved if each.property == prop.label)
    miswritten = {key.lower() for keys in absent for key in keys}
    for group in index.groups:
        if group.info and prop.target in group.info.lineage:
            referred = cross_index.referrers(prop.term)
            for obj, key in zip(group.objects, group.ids, strict=True):
                count = len(referred.get(key, ()))
                if count < prop.mult_from.lower and key.lower() not in miswritten:
                    findings.add(CARDINALITY, obj, _far_end_message(prop, count), prop.label)


def _far_end_message(prop: PropertyInfo, count: int) -> str:
    objects = "1 object refers" if count == 1 else f"{count} objects refer"
    return f"{objects} to it by {prop.label}, but the multiplicity at that end is {prop.mult_from}"
