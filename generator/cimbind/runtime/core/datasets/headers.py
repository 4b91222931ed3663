"""Fills in what a header can say without being told."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from difflib import get_close_matches
from typing import Any

from ..errors import CimError
from ..objects.decoding import Invalid
from ..objects.resource import Resource, address_of
from ..objects.statements import held_values, statements_of
from ..schema.dialect import Dialect
from ..schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ..values.identifiers import URN_UUID, Ref, key_of, new_id
from ..xml.names import short_name
from .content import Content, Envelope
from .named_profiles import part_users

DERIVED_ROLES = ("profile", "keyword", "identifier", "created", "version")
"""The header properties that `new()` does not ask for."""

_NOT_SHARED = (*DERIVED_ROLES, "issued", "requires", "cites", "supersedes", "unshared")
"""What a header says of its own dataset alone, so that `like` does not pass it on."""
_TIMES = ("moment", "start", "end")
_ALIKE = (("author",), ("moment", "start"), ("start", "moment"))
"""A header that has nothing for the first role takes what another has for any of them."""
_LAST_NUMBER = re.compile(r"[0-9]{1,99}(?=[^0-9]*$)")


def new_content(
    profile: ProfileInfo,
    fields: dict[str, Any],
    like: Resource | None = None,
    needs: Sequence[str] = (),
) -> Content:
    """No objects yet, and a header with these fields and those that follow from the profile.

    It takes the rest from the header `like`, and requires the datasets at the addresses `needs`.
    """
    header = None
    if infos := header_classes(profile, fields):
        drafts = [_draft(profile, info, fields, like, needs) for info in infos]
        # A later version of the header is taken only for what the first cannot say.
        better = (each for each in drafts if needs and each[0].with_role("requires"))
        info, values = next((each for each in better if _is_whole(*each)), drafts[0])
        header = info.cls(**values)
    elif fields or needs:
        raise TypeError(f"{profile} has no header to take {', '.join(fields) or 'depends_on'}")
    return Content(profile, Envelope(Dialect(profile.catalog, profile)), header, [])


def header_classes(profile: ProfileInfo, keywords: Collection[str]) -> list[ClassInfo]:
    """The versions of the profile's usual header that have these fields."""
    infos = [info for info in profile.headers if info.term == profile.headers[0].term]
    fitting = [info for info in infos if {"id", *info.by_field}.issuperset(keywords)]
    if infos and not fitting:
        wrong = next(name for name in keywords if name not in ("id", *infos[0].by_field))
        raise TypeError(f"the header of {profile} has no {wrong!r}{hint_at(wrong, infos[0])}")
    return fitting


def hint_at(wrong: str, info: ClassInfo) -> str:
    """Names the field that plays the same part, or else one that is spelled nearly so."""
    roles, name = info.profile.catalog.roles, wrong.replace("_", "").lower()
    own = [role for role, names in roles.items() if name in map(str.lower, names)]
    if "requires" in own or "cites" in own:
        return "; give the datasets as depends_on"
    own += [role for group in _ALIKE if group[0] in own for role in group]
    found = [prop.field for role in own for prop in info.with_role(role)]
    found += get_close_matches(wrong, [*info.by_field, "like", "depends_on"], 1)
    return f"; did you mean {found[0]}?" if found else f"; it has {', '.join(info.by_field)}"


def _draft(
    profile: ProfileInfo,
    info: ClassInfo,
    given: dict[str, Any],
    like: Resource | None,
    needs: Sequence[str],
) -> tuple[ClassInfo, dict[str, Any]]:
    fields = {name: _fitted(info.by_field.get(name), value) for name, value in given.items()}
    if like:
        taken = fields_like(info, like)
        times = [prop.field for role in _TIMES for prop in info.with_role(role)]
        if any(fields[name] != taken.get(name) for name in times if name in fields):
            taken = {name: value for name, value in taken.items() if name not in times}
        fields = taken | fields
    for prop in dependency_properties(profile, info) if needs else ():
        addresses = [*map(str, fields.get(prop.field) or ()), *needs]
        fields[prop.field] = as_field(prop, *{key_of(each): each for each in addresses}.values())
    return info, header_fields(profile, info, fields, is_full=bool(like))


def _fitted(prop: PropertyInfo | None, value: Any) -> Any:
    """One version of a header has an IRI where another has a reference, or a list."""
    if prop and prop.many and isinstance(value, list):
        return [each if prop.accepts(each) else _as_value(prop, each) for each in value]
    if prop and isinstance(value, str | Ref):
        return [_as_value(prop, value)] if prop.many else _as_value(prop, value)
    return value


def _as_value(prop: PropertyInfo, value: Any) -> Any:
    if isinstance(value, str) and prop.target and value.strip():
        return Ref(value)
    return str(value) if isinstance(value, Ref) and prop.python is str else value


def _is_whole(info: ClassInfo, fields: dict[str, Any]) -> bool:
    held = [(prop, fields[prop.field]) for prop in info.properties if prop.field in fields]
    return all(prop.field in fields for prop in info.required) and all(
        prop.many or value is None or prop.accepts(value) for prop, value in held
    )


def dependency_properties(profile: ProfileInfo, info: ClassInfo) -> list[PropertyInfo]:
    """Where a header names what it depends on. Before `requires` existed, it was also cited."""
    usual = next((each for each in profile.headers if each.term == info.term), info)
    is_cited = not has_preferred(usual, "requires")
    return info.with_role("requires")[:1] + (info.with_role("cites")[:1] if is_cited else [])


def has_preferred(info: ClassInfo, role: str) -> bool:
    """Whether a class has the first of the properties that may play a part."""
    preferred = info.profile.catalog.roles[role][0]
    return any(short_name(prop.name) == preferred for prop in info.properties)


def fields_like(info: ClassInfo, like: Resource) -> dict[str, Any]:
    """What any header says of its sender, time and purpose, as the fields of this class."""
    catalog, texts = info.profile.catalog, dict[str, list[str]]()
    own: dict[PropertyInfo, list[str]] = {}
    for name, old, value, *_ in statements_of(like):
        if isinstance(value, Invalid) or any(catalog.has_role(name, r) for r in _NOT_SHARED):
            continue
        text = old.codec.format(value) if old and old.codec and old.accepts(value) else str(value)
        texts.setdefault(short_name(name), []).append(text)
        namesakes = (each for each in info.properties if short_name(each.name) == short_name(name))
        if prop := info.find(name) or next(namesakes, None):
            own.setdefault(prop, []).append(text)
    for group in _ALIKE:
        names = [name for role in group for name in catalog.roles.get(role, ()) if name in texts]
        props = info.with_role(group[0])
        is_wanted = group[0] != "moment" or any(prop.mult.lower for prop in props)
        if names and props and is_wanted and own.keys().isdisjoint(props):
            own[_preferred(props)] = texts[names[0]]
    fields: dict[str, Any] = {}
    for prop, found in own.items():
        with suppress(ValueError):  # What does not fit is asked for, if the header needs it.
            fields[prop.field] = parsed_field(prop, found)
    return fields


def _preferred(props: list[PropertyInfo]) -> PropertyInfo:
    """A header that has the properties of CGMES beside its own gets its own."""
    return min(props, key=lambda prop: "." in prop.label)


def parsed_field(prop: PropertyInfo, texts: Sequence[str]) -> Any:
    """Texts as a header's field holds them; a `ValueError` if one is no such value."""
    parse = prop.codec.parse if prop.codec else prop.enumeration or Ref
    values = [parse(text) for text in texts]
    return values if prop.many else values[0]


def name_parts(dataset: Content) -> None:
    """Add to a new header each optional part of its profiles that the objects use."""
    if dataset.profile and dataset.header:
        members, objects = dataset.profile.members, dataset.objects
        used = [(m.entry, part) for m in members for part in part_users(m, objects)]
        for prop in _to_fill(dataset.header.__cim__, "profile"):
            if used and prop.many:
                iris = dict.fromkeys(entry.iri_of(part) for entry, part in used)
                getattr(dataset.header, prop.field).extend(as_field(prop, *iris))


def header_fields(
    profile: ProfileInfo, info: ClassInfo, given: dict[str, Any], is_full: bool = False
) -> dict[str, Any]:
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
    # A time or version is made up only where the header cannot do without, or is to be full.
    for prop in _to_fill(info, "created"):
        if prop.mult.lower or is_full:
            derived[prop.field] = datetime.now(UTC).replace(microsecond=0)
    for prop in _to_fill(info, "version"):
        if prop.mult.lower or is_full:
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


def revise(header: Resource | None, key: str | None = None) -> None:
    """Give a header a new identifier, time and version, and name the old one as superseded."""
    info = header.__cim__ if header else None
    if header is None or info is None:
        raise CimError("only a dataset whose header has bindings can be revised")
    old_key, old_address = header.id, address_of(header)
    header.id = key or new_id()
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
        for version in held_values(header, prop)[:1]:
            setattr(header, prop.field, _next_version(version))
    times = [p for role in ("created", "issued") for p in info.with_role(role)]
    olds = [old for p in times for old in held_values(header, p) if isinstance(old, datetime)]
    exact = datetime.now(UTC)
    now = exact.replace(microsecond=0)
    if any(0 <= old.timestamp() - now.timestamp() < 1 for old in olds):
        now = exact  # Within the same second, only the fraction shows which is newer.
    for prop in times:
        if held_values(header, prop) and prop.accepts(now):
            setattr(header, prop.field, now)


def _next_version(version: Any) -> Any:
    """The last number goes up: 1.0.0 leads to 1.0.1, and 009 to 010."""
    if not isinstance(version, str):
        return version + 1 if isinstance(version, int) else version
    raised = _LAST_NUMBER.sub(lambda last: str(int(last[0]) + 1).zfill(len(last[0])), version, 1)
    return raised if raised != version else f"{version.strip()}.1"
