"""Carries values and what was kept of a file between a record and its merged object."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import repeat
from typing import Any

from ...cimxml.serializers import serializer_of
from ...cimxml.writing.blocks import blocks_of, element_of
from ...core.datasets.content import Envelope
from ...core.objects.decoding import Invalid, decode_value
from ...core.objects.resource import Resource, identifier_of
from ...core.objects.round_trip import SourceXml, Spelling
from ...core.objects.statements import (
    Statement,
    by_property,
    class_name,
    field_value,
    held_values,
    statements_as_read,
    statements_of,
)
from ...core.schema.dialect import Dialect
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo, PropertyInfo, info_of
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


def has_leftovers(record: Resource) -> bool:
    """Whether a record may state more than its fields hold. It is quick to tell."""
    as_read = record.__as_read__
    return bool(as_read and (type(as_read) is not Spelling or as_read.extras))


def leftovers(record: Resource) -> Sequence[Element]:
    """Unknown properties, and bad and surplus values."""
    if not isinstance(record.__as_read__, SourceXml):
        return record.__as_read__.extras if record.__as_read__ else ()
    found, filled = [], set()
    for statement in statements_of(record):
        prop = statement.prop
        is_surplus = prop is None or (prop in filled and not prop.many)
        if statement.source and (is_surplus or isinstance(statement.value, Invalid)):
            found.append(statement.source)
        filled.add(prop)
    return [element for element in found if element.name != names.TYPE]


def keep_leftovers(obj: Resource, elements: Sequence[Element], dialect: Dialect) -> None:
    """Make these all that an object states outside its fields."""
    attribute, spelling = identifier_of(obj)
    info, as_read = obj.__cim__, obj.__as_read__
    props = dict.fromkeys(filter(None, (info.find(each.name) for each in elements))) if info else {}
    if not props:
        texts = as_read.texts if isinstance(as_read, Spelling) else None
        prefix, name = spelling.rpartition(obj.id)[0], "" if info else class_name(obj)
        obj.__as_read__ = Spelling(attribute, prefix, texts, tuple(elements), name)
        return
    # As XML, a bad or surplus value goes when its field is edited, just as in a dataset.
    held = [Statement(prop.name, prop, value) for prop in props for value in held_values(obj, prop)]
    children = *(element_of(obj, statement, dialect) for statement in held), *elements
    block = Element(
        dialect.name(class_name(obj)), {attribute: spelling}, "", obj.__line__, children
    )
    obj.__as_read__ = SourceXml((block,), obj.id, "")


def stated_values(record: Resource, info: ClassInfo, prop: PropertyInfo, base: str) -> list[Any]:
    """What a record gives for a property of the model's class, in a field or not, good or bad."""
    own = counterpart_of(prop, record)
    found = held_values(record, own) if own else []
    if found or not has_leftovers(record):
        return found
    stated = (element for element in leftovers(record) if info.find(element.name) is prop)
    return [decode_value(info, prop, element, base) for element in stated]


def restate(record: Resource, prop: PropertyInfo, obj: Resource, envelope: Envelope) -> None:
    """Give a record an object's value, for a property that the record has no field for."""
    info, old = info_of(type(obj)), record.__as_read__
    as_read = SourceXml(tuple(blocks_of(record, envelope.dialect)), record.id, envelope.base)
    (wider,) = blank_objects(info, 1)
    wider.__key__, wider.__as_read__, wider.__line__ = record.id, as_read, record.__line__
    statements = by_property(statements_as_read(info, as_read))
    for each in info.properties:
        setattr(wider, each.field, field_value(each, statements.get(each, ())))
    setattr(wider, prop.field, getattr(obj, prop.field))
    blocks = tuple(blocks_of(wider, envelope.dialect))
    is_nested = isinstance(old, SourceXml) and old.is_nested
    record.__as_read__ = SourceXml(blocks, record.id, envelope.base, is_nested)
