"""Finds an object by its name or identifier."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from ...core.objects.resource import Resource
from ...core.objects.statements import class_label, extras
from ...core.schema.catalog import Catalog
from ...core.schema.profile import ClassInfo
from ...core.values.identifiers import key_of
from ...core.xml import names
from .index import Lookup

_MOST_CANDIDATES = 10


def find_records(lookup: Lookup, wanted: str, cls: type[Resource]) -> list[Resource]:
    """The records of the one object with this identifier or name; else a `LookupError`.

    Classes are compared by their CIM name, so that the objects of every version are found.
    """
    by_id = lookup.all_records(key_of(wanted))
    if is_of_class(by_id, cls):
        return by_id
    namesakes = {record.id: record for name, record in _named(lookup) if name == wanted}
    fitting = [key for key in sorted(namesakes) if is_of_class(lookup.records(key), cls)]
    if len(fitting) == 1:
        return lookup.records(fitting[0])
    kind = cls.__cim__.label if cls.__cim__ else "object"
    if fitting:
        problem = f"{len(fitting):,} objects are named {wanted!r}; give the identifier of one:"
        raise LookupError(_with_candidates(problem, lookup, fitting))
    problem = f"no {kind} has the name or identifier {wanted!r}"
    if others := [by_id[0].id] if by_id else sorted(namesakes):
        raise LookupError(_with_candidates(f"{problem}, but there is:", lookup, others))
    if near := _near(lookup, wanted, cls):
        raise LookupError(_with_candidates(f"{problem}; did you mean:", lookup, near))
    raise LookupError(problem)


def is_of_class(records: Sequence[Resource], cls: type[Resource]) -> bool:
    """Whether some record is of this class, in whichever version."""
    if cls.__cim__ is None:
        return any(isinstance(record, cls) for record in records)
    term = cls.__cim__.term
    return any(record.__cim__ and term in record.__cim__.lineage for record in records)


def name_of(records: Sequence[Resource], catalog: Catalog) -> str | None:
    """The first name that the records of one object give."""
    return next((name for record in records for name in _names(record, catalog)), None)


def label_of(records: Sequence[Resource], catalog: Catalog) -> str:
    """An object's class, name and identifier, for messages."""
    name = name_of(records, catalog)
    return f"{class_label(records[0])} {f'{name!r} ' if name else ''}({records[0].id})"


def _names(record: Resource, catalog: Catalog) -> list[str]:
    if record.__cim__ and (fields := _name_fields(record.__cim__)):
        return [name for field in fields if isinstance(name := getattr(record, field), str)]
    as_read = record.__as_read__
    if as_read is None or getattr(as_read, "extras", None) == ():
        return []
    return [
        extra.value
        for extra in extras(record)
        if catalog.has_role(names.from_iri(extra.property), "name") and isinstance(extra.value, str)
    ]


@cache
def _name_fields(info: ClassInfo) -> list[str]:
    return [prop.field for prop in info.with_role("name")]


def _named(lookup: Lookup) -> Iterator[tuple[str, Resource]]:
    for file in lookup.in_force:
        for record in file.objects.objects:
            for name in _names(record, lookup.catalog):
                yield name, record


def _near(lookup: Lookup, wanted: str, cls: type[Resource]) -> list[str]:
    """The keys of the objects whose names hold the text, in any case, or else come close to it."""
    from difflib import get_close_matches

    by_name: dict[str, list[str]] = {}
    for name, record in _named(lookup):
        if is_of_class([record], cls):
            by_name.setdefault(name.casefold(), []).append(record.id)
    text = wanted.strip().casefold()
    holding = sorted((name for name in by_name if text in name), key=lambda name: (len(name), name))
    close = holding or get_close_matches(text, by_name, _MOST_CANDIDATES // 2, 0.7)
    return list(dict.fromkeys(key for name in close for key in sorted(by_name[name])))


def _with_candidates(problem: str, lookup: Lookup, keys: list[str]) -> str:
    lines = [label_of(lookup.all_records(key), lookup.catalog) for key in keys[:_MOST_CANDIDATES]]
    if more := len(keys) - len(lines):
        lines.append(f"and {more:,} more")
    return "\n  ".join([problem, *lines])
