"""Carries values and what was kept of a file between a record and its merged object."""

from __future__ import annotations

import dataclasses
from functools import cache
from itertools import repeat
from typing import Any

from ...cimxml.serializers import serializer_of
from ...core.objects.decoding import Invalid
from ...core.objects.resource import Resource, identifier_of
from ...core.objects.round_trip import Spelling
from ...core.objects.statements import class_name, statements_of
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo, PropertyInfo
from ...core.values.enumeration import Enumeration
from ...core.xml import names
from ...core.xml.elements import Element


def blank_objects(info: ClassInfo, count: int) -> list[Resource]:
    """Objects with nothing in their fields. The caller gives them a key."""
    read, nothing = serializer_of(info).read, [None] * len(info.properties)
    no_parsers: Any = None  # Where there is no text, none is used.
    objects: list[Resource] = list(map(object.__new__, repeat(info.cls, count)))
    for obj in objects:
        read(obj, nothing, no_parsers)
    if info.keeps_concrete_class:
        for obj in objects:
            setattr(obj, CONCRETE_CLASS, None)
    return objects


def counterpart_of(prop: PropertyInfo, obj: Resource) -> PropertyInfo | None:
    """The same property in the class of an object of another version, if it has it."""
    return obj.__cim__.by_term.get(prop.term) if obj.__cim__ else None


def in_enumeration(prop: PropertyInfo, value: Any) -> Any:
    """A literal as a member of the property's own enumeration. Anything else stays as it is."""
    if isinstance(value, list):
        return [in_enumeration(prop, each) for each in value]
    enumeration = prop.enumeration
    if enumeration and isinstance(value, Enumeration):
        return _translation(type(value), enumeration).get(value.name, value)
    return value


@cache
def _translation(source: type[Enumeration], target: type[Enumeration]) -> dict[str, Enumeration]:
    if source.__term__.partition(":")[2] != target.__term__.partition(":")[2]:
        return {}
    by_literal = {member.value: member for member in target}
    return {each.name: by_literal[each.value] for each in source if each.value in by_literal}


def without_source_xml(record: Resource) -> Spelling:
    """What a merged object keeps of a record that has kept its whole XML."""
    attribute, spelling = identifier_of(record)
    return Spelling(attribute, spelling.rpartition(record.id)[0], None, _leftovers(record))


def add_leftovers(obj: Resource, record: Resource) -> None:
    """Let `extras()` of a merged object show what a further record holds outside its fields."""
    kept = obj.__as_read__
    if not isinstance(kept, Spelling):
        kept = without_source_xml(obj)
        if obj.__cim__ is None:
            kept = dataclasses.replace(kept, class_name=class_name(obj))
    obj.__as_read__ = dataclasses.replace(kept, extras=kept.extras + _leftovers(record))


def _leftovers(record: Resource) -> tuple[Element, ...]:
    """Unknown properties, and bad and surplus values."""
    found, filled = [], set()
    for statement in statements_of(record):
        prop = statement.prop
        is_surplus = prop is None or (prop in filled and not prop.many)
        if statement.source and (is_surplus or isinstance(statement.value, Invalid)):
            found.append(statement.source)
        filled.add(prop)
    return tuple(element for element in found if element.name != names.TYPE)
