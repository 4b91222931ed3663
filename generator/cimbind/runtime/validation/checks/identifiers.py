"""Checks identifiers, counts seen from the far end, and how identifiers and numbers are written."""

from __future__ import annotations

import math
import re
import string
from collections.abc import Collection, Iterable, Iterator

from ...cimxml.writing.blocks import why_not
from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import Severity, as_text, excerpt
from ...core.objects.resource import Resource, identifier_of
from ...core.objects.round_trip import SourceXml, Spelling
from ...core.schema.profile import ProfileInfo, PropertyInfo, properties_of
from ...core.values.identifiers import UUID, key_of
from ...core.values.literals import find_unwritable
from ...core.xml import names
from ...core.xml.elements import identifier
from ...rules.tree import (
    CARDINALITY,
    FINITE_NUMBER,
    IDENTIFIER,
    PROBABILITY,
    RDF_ID,
    UUID_IDENTIFIER,
)
from ..findings import Findings
from ..index.cross_index import CrossIndex, invert
from ..index.dataset_index import FlawedGroup, Group, Index
from ..index.edges import as_tuple
from ..index.identifiers import Listing

_XML_NAME = re.compile(r"[^\W\d][\w.\-\u00b7\u0300-\u036f]*")
_NOT_IN_IRI = re.compile(r'[\s<>"{}|\\^`]')
_LONGEST_ID = 60
_UUID_LENGTH = 36
_HYPHEN_PLACES = (8, 13, 18, 23)
_HEXADECIMAL = string.hexdigits.encode()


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
                    message = f"{_far_end_message(prop, count)}; {_what_to_add(prop)}"
                    findings.add(CARDINALITY, obj, message, prop.label)


def _what_to_add(prop: PropertyInfo) -> str:
    owner, _, name = prop.label.rpartition(".")
    kind = f"an object of the class {owner}" if owner else "an object"
    return f"add {kind} whose {name} refers to it"


def _far_end_message(prop: PropertyInfo, count: int) -> str:
    objects = "1 object refers" if count == 1 else f"{count} objects refer"
    return f"{objects} to it by {prop.label}, but the multiplicity at that end is {prop.mult_from}"


def check_forms(listings: list[Listing], findings: Findings) -> None:
    """One warning for the file, on the first such object."""
    faulty = [
        (obj, fault)
        for listing in listings
        if not (listing.has_usual_keys and all(map(_is_safe, listing.spellings)))
        for obj in listing.group.objects
        if isinstance(obj.id, str) and (fault := _fault(obj))
    ]
    if faulty:
        obj, fault = min(faulty, key=lambda pair: pair[0].__line__ or 0)
        count = "1 identifier" if len(faulty) == 1 else f"{len(faulty):,} identifiers"
        message = f"{fault}; RDF parsers refuse {count} in this file"
        findings.add(IDENTIFIER, obj, message, severity="warning")


def _is_safe(spelling: Spelling | SourceXml | None) -> bool:
    """Whether any usual key is well formed when it is written in this way."""
    if not isinstance(spelling, Spelling):
        return spelling is None
    if spelling.attribute == names.ID:
        return bool(_XML_NAME.fullmatch(spelling.prefix))
    return not _NOT_IN_IRI.search(spelling.prefix)


def _fault(obj: Resource) -> str | None:
    attribute, text = identifier_of(obj)
    if attribute == names.ID and not _XML_NAME.fullmatch(text):
        start = _XML_NAME.match(text)
        why = f"holds {text[start.end()]!r}" if start else f"starts with {text[:1]!r}"
        return f"rdf:ID {excerpt(text)} is no XML name, since it {why}"
    if attribute == names.ABOUT and (found := _NOT_IN_IRI.search(text.strip())):
        return f"rdf:about {excerpt(text)} is no IRI, since it holds {found[0]!r}"
    return None


def check_written_forms(
    listings: list[Listing], claimed: Collection[str], findings: Findings
) -> None:
    """Run those of these checks that the profile claims. NaN and INF are a warning anyway."""
    for listing in listings:
        _check_numbers(listing.group, "error" if FINITE_NUMBER in claimed else "warning", findings)
        # An identifier is judged where its object is defined.
        if listing.is_described or not (UUID_IDENTIFIER in claimed or RDF_ID in claimed):
            continue
        keys = listing.group.ids
        are_fine = _are_uuids(keys) if UUID_IDENTIFIER in claimed else _are_short(keys)
        if are_fine and all(map(_is_usual, listing.spellings)):
            continue
        for obj in (obj for obj in listing.group.objects if isinstance(obj.id, str)):
            if UUID_IDENTIFIER in claimed and not UUID.fullmatch(obj.id):
                findings.add(UUID_IDENTIFIER, obj, "the identifier is no UUID", severity="info")
            if RDF_ID in claimed:
                _check_rdf_id(obj, findings)


def _check_numbers(group: Group, severity: Severity, findings: Findings) -> None:
    for prop in properties_of(group.info):
        if prop.python is not float or group.is_unused(prop):
            continue
        cells = group.cells(prop)
        if group.catalog.has_role(prop.name, "probability"):
            _check_probabilities(group, prop, findings)
        if group.is_plain and not prop.many and math.isfinite(sum(filter(None, cells))):
            continue
        for obj, cell in zip(group.objects, cells, strict=True):
            for value in as_tuple(cell):
                if isinstance(value, float) and not math.isfinite(value):
                    message = f"{prop.label} is {excerpt(value)}, which is no finite number"
                    findings.add(FINITE_NUMBER, obj, message, prop.label, severity=severity)


def _check_probabilities(group: Group, prop: PropertyInfo, findings: Findings) -> None:
    for obj, cell in zip(group.objects, group.cells(prop), strict=True):
        for value in as_tuple(cell):
            if isinstance(value, int | float) and not 0 <= value <= 100 and abs(value) < math.inf:
                message = f"{prop.label} is {excerpt(value)}, and should be from 0 to 100 per cent"
                findings.add(PROBABILITY, obj, message, prop.label, severity="warning")


def _are_uuids(keys: list[str]) -> bool:
    """Looks at all keys in one go, which is far quicker than a pattern for each."""
    if set(map(len, keys)) != {_UUID_LENGTH}:
        return False
    text, hyphens = "".join(keys).encode("ascii", "replace"), b"-" * len(keys)
    if any(text[place::_UUID_LENGTH] != hyphens for place in _HYPHEN_PLACES):
        return False
    return text.translate(None, _HEXADECIMAL) == hyphens * len(_HYPHEN_PLACES)


def _are_short(keys: list[str]) -> bool:
    """Whether an rdf:ID has room for each key after its underscore."""
    return max(map(len, keys), default=0) < _LONGEST_ID


def _is_usual(spelling: object) -> bool:
    if isinstance(spelling, Spelling):
        return spelling.attribute != names.ID or spelling.prefix == "_"
    return spelling is None


def _check_rdf_id(obj: Resource, findings: Findings) -> None:
    attribute, text = identifier_of(obj)
    if attribute != names.ID:
        return
    if len(text) > _LONGEST_ID:
        message = f"rdf:ID has {len(text)} characters, and should have {_LONGEST_ID} at most"
        findings.add(RDF_ID, obj, message, severity="warning")
    elif not text.startswith("_"):
        message = f"rdf:ID {excerpt(text)} should start with an underscore"
        findings.add(RDF_ID, obj, message, severity="warning")
