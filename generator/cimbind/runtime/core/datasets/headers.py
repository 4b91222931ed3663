"""Fills in what a header can say without being told."""

from __future__ import annotations

from datetime import UTC, datetime
from typing import Any

from ..errors import CimError
from ..objects.resource import Resource, address_of
from ..schema.dialect import Dialect
from ..schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ..values.identifiers import URN_UUID, Ref, key_of, new_id
from .content import Content, Envelope

DERIVED_ROLES = ("profile", "keyword", "identifier", "created", "version")
"""The header properties that `new()` does not ask for."""


def new_content(profile: ProfileInfo, fields: dict[str, Any]) -> Content:
    """No objects yet, and a header with these fields and those that follow from the profile."""
    header = None
    if profile.headers:
        info = profile.headers[0]
        header = info.cls(**header_fields(profile, info, fields))
    elif fields:
        raise TypeError(f"{profile} has no header to take {', '.join(fields)}")
    return Content(profile, Envelope(Dialect(profile.catalog, profile)), header, [])


def header_fields(profile: ProfileInfo, info: ClassInfo, given: dict[str, Any]) -> dict[str, Any]:
    """The given fields, and those that follow from the profile."""
    identifiers = (given.get(prop.field) for prop in info.with_role("identifier"))
    named = given.get("id") or next(filter(None, identifiers), None)
    key = key_of(named or new_id())
    derived: dict[str, Any] = {}
    entries = profile.catalog.parts_of(profile.entry)
    bases = [base.entry for base in profile.bases]  # Other tools know only these.
    for prop in _to_fill(info, "profile"):
        derived[prop.field] = as_field(prop, *(entry.iri for entry in (*entries, *bases)))
    for prop in _to_fill(info, "keyword"):
        derived[prop.field] = as_field(prop, *(entry.keyword for entry in entries))
    for prop in _to_fill(info, "identifier"):
        derived[prop.field] = _identifier(prop, key)
    # A time or version is made up only where the header cannot do without.
    for prop in info.with_role("created"):
        if prop.mult.lower:
            derived[prop.field] = datetime.now(UTC).replace(microsecond=0)
    for prop in info.with_role("version"):
        if prop.mult.lower:
            derived[prop.field] = 1 if prop.python is int else "1.0.0"
    fields = derived | given | {"id": key}
    created = next(filter(None, (fields.get(p.field) for p in info.with_role("created"))), None)
    # A caller who names the identifier and needs no time gets the same header every time.
    if created is None and not named:
        created = datetime.now(UTC).replace(microsecond=0)
    for prop in info.with_role("issued"):
        if prop.accepts(created):
            fields.setdefault(prop.field, created)
    return fields


def as_field(prop: PropertyInfo, *iris: str) -> Any:
    """IRIs as a header's field holds them. A field for one value gets the first."""
    values: list[object] = [Ref(iri) if prop.target else iri for iri in iris]
    return values if prop.many else values[0]


def _to_fill(info: ClassInfo, role: str) -> list[PropertyInfo]:
    candidates = info.with_role(role)
    return [prop for prop in candidates if prop.mult.lower] or candidates[:1]


def _identifier(prop: PropertyInfo, key: str) -> Any:
    is_iri = prop.python is not str or (prop.codec and prop.codec.pattern)
    return as_field(prop, URN_UUID + key if is_iri else key)


def revise(header: Resource | None) -> None:
    """Give a header a new identifier, and name the old one as superseded."""
    info = header.__cim__ if header else None
    if header is None or info is None:
        raise CimError("only a dataset whose header has bindings can be revised")
    old_key, old_address = header.id, address_of(header)
    header.id = new_id()
    for prop in info.with_role("identifier"):
        value = getattr(header, prop.field)
        if isinstance(value, str) and key_of(value) == old_key:
            setattr(header, prop.field, value.replace(old_key, header.id))
        elif value:
            setattr(header, prop.field, _identifier(prop, header.id))
    candidates = info.with_role("supersedes")
    for prop in [prop for prop in candidates if getattr(header, prop.field)] or candidates[:1]:
        setattr(header, prop.field, as_field(prop, old_address))
    for prop in info.with_role("version"):
        if isinstance(version := getattr(header, prop.field), int):
            setattr(header, prop.field, version + 1)
