"""What an object says now: its fields, joined with what its file held besides.

Writing, validating, comparing and exporting all start from this one view.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..schema.profile import CONCRETE_CLASS, ClassInfo, PropertyInfo, properties_of
from ..values.identifiers import Ref
from ..values.scalars import plain
from ..xml import names
from ..xml.elements import Element, property_elements, type_names
from .decoding import Invalid, decode_value, written_value
from .resource import Resource
from .round_trip import SourceXml, Spelling, flat_text, spelling_in


class Statement(NamedTuple):
    """One value of one property of an object."""

    name: str
    prop: PropertyInfo | None
    value: Any
    """A field's value (of any type), an `Invalid`, or for no field a string or a `Ref`."""
    source: Element | None = None
    """The statement in the file, while the value is unchanged."""
    text: str | None = None
    """The value's own spelling, where it differs from the usual one."""
    block: int = 0
    replaces: Element | None = None
    """The statement whose value an edit changed."""

    @property
    def language(self) -> str | None:
        element = self.source or self.replaces
        return element.attributes.get(names.LANG) if element else None


class Extra(NamedTuple):
    """A statement from a file that no field holds. It is written back as it came."""

    property: str
    """The property's IRI."""
    value: str | Ref[Any]


def statements_of(obj: Resource) -> list[Statement]:
    """All that an object says now, in the order in which it is written."""
    info, as_read = obj.__cim__, obj.__as_read__
    properties = properties_of(info)
    if isinstance(as_read, SourceXml):
        found = statements_as_read(info, as_read)
        old_statements = by_property(found)
        for prop in properties:
            old = old_statements.get(prop, [])
            if not is_same(field_value(prop, old), getattr(obj, prop.field)):
                found = _edited(found, old, prop, obj)
        return found
    texts = as_read.texts if as_read and as_read.texts else {}
    found = [
        Statement(prop.name, prop, value, None, own_text(prop, value, texts.get(prop.field)))
        for prop in properties
        for value in map(plain, held_values(obj, prop))
    ]
    if as_read:
        found += [
            Statement(extra.name, None, written_value(extra), extra) for extra in as_read.extras
        ]
    return found


def statements_as_read(info: ClassInfo | None, as_read: SourceXml) -> list[Statement]:
    """What the file says, whatever has been edited since."""
    found = []
    for index, block in enumerate(as_read.blocks):
        for element in property_elements(block):
            prop = info.find(element.name) if info else None
            if info and prop:
                value = decode_value(info, prop, element, as_read.base)
            else:
                value = written_value(element, as_read.base)
            found.append(Statement(element.name, prop, value, element, None, index))
    return found


def by_property(statements: Iterable[Statement]) -> dict[PropertyInfo | None, list[Statement]]:
    """The statements of each property; under None, those of no field."""
    groups: dict[PropertyInfo | None, list[Statement]] = {}
    for statement in statements:
        groups.setdefault(statement.prop, []).append(statement)
    return groups


def field_value(prop: PropertyInfo, statements: Sequence[Statement]) -> Any:
    """What a field holds when the file says this about it."""
    if prop.many:
        return [
            statement.value for statement in statements if not isinstance(statement.value, Invalid)
        ]
    return (
        statements[0].value if statements and not isinstance(statements[0].value, Invalid) else None
    )


def held_values(obj: Resource, prop: PropertyInfo) -> list[Any]:
    """What a field holds, as a list."""
    value = getattr(obj, prop.field)
    if prop.many and isinstance(value, list):
        return value
    return [] if value is None else [value]


def is_same(old: object, new: object) -> bool:
    """Stricter than `==`: another zone, sign of zero or spelling is an edit too."""
    if old is new:
        return True
    if type(old) is not type(new):
        old, new = plain(old), plain(new)
        if type(old) is not type(new):
            return False
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(is_same, old, new))
    return old == new if isinstance(old, int | str) else repr(old) == repr(new)


def own_text(prop: PropertyInfo, value: object, text: str | None) -> str | None:
    """The text that a field was read from, unless the field has been edited."""
    if text is not None and prop.codec and is_same(prop.codec.parse(text), value):
        return text
    return None


def _edited(
    found: list[Statement], old: list[Statement], prop: PropertyInfo, obj: Resource
) -> list[Statement]:
    """The statements, with a field's new values where its old ones stood."""
    values = list(map(plain, held_values(obj, prop)))
    if not old:
        return found + [Statement(prop.name, prop, value) for value in values]
    first, last = old[0], old[-1]
    new = []
    if prop.many and isinstance(getattr(obj, prop.field), list):
        unchanged = {repr(statement.value): statement for statement in old}
        model = last.source and replace(last.source, notes=())
        for value in values:
            kept = unchanged.pop(repr(value), None) if prop.accepts(value) else None
            new.append(kept or Statement(prop.name, prop, value, None, None, last.block, model))
    elif values:
        new.append(Statement(prop.name, prop, values[0], None, None, first.block, first.source))
        new += [statement for statement in old if statement.language != first.language]
    position = next(index for index, statement in enumerate(found) if statement is first)
    return (
        found[:position]
        + new
        + [statement for statement in found[position:] if statement.prop is not prop]
    )


def extras(obj: Resource, /) -> list[Extra]:
    """List what an object's fields cannot show: unknown properties, bad and surplus values."""
    return [extra for extra, _ in _extras_of(obj)]


def _extras_of(obj: Resource) -> Iterator[tuple[Extra, Element]]:
    filled = set()
    own_class = [names.to_iri(name) for name in class_names(obj)[:1]]
    for name, prop, value, source, *_ in statements_of(obj):
        if source and isinstance(value, Invalid):
            yield Extra(names.to_iri(name), value.written), source
        elif source and prop is None:
            if name != names.TYPE or str(value).strip() not in own_class:
                yield Extra(names.to_iri(name), value), source
        elif source and prop and prop in filled and not prop.many:
            yield Extra(names.to_iri(name), written_value(source)), source
        filled.add(prop)


def remove_extra(obj: Resource, extra: Extra | str, /) -> None:
    """Take out one of an object's `extras()`, or all that it has of the property with this IRI."""
    gone = [source for each, source in _extras_of(obj) if extra in (each, each.property)]
    if not gone:
        raise ValueError(f"the object {obj.id} has no extra {extra}")
    remove_statements(obj, gone)


def remove_statements(obj: Resource, gone: Sequence[Element]) -> None:
    """Forget these elements of the object's file. What it kept may be shared, so it is replaced."""
    old, leaving = obj.__as_read__, set(map(id, gone))

    def without(block: Element) -> Element:
        inline = {each.name for each in gone if block.attributes.get(each.name) == each.text}
        attributes = {name: text for name, text in block.attributes.items() if name not in inline}
        children = tuple(each for each in block.children if id(each) not in leaving)
        return replace(block, attributes=attributes, children=children)

    if isinstance(old, Spelling):
        obj.__as_read__ = replace(old, extras=tuple(e for e in old.extras if id(e) not in leaving))
    elif old:
        new = SourceXml(tuple(map(without, old.blocks)), old.key, old.base, old.is_nested)
        obj.__as_read__, info = new, obj.__cim__
        for prop in filter(None, (info.find(each.name) for each in gone)) if info else ():
            if getattr(obj, prop.field) is None:  # A good value may have stood behind the bad one.
                left = by_property(statements_as_read(info, new)).get(prop, ())
                setattr(obj, prop.field, field_value(prop, left))


def references_of(obj: Resource) -> list[Ref[Any]]:
    """Every reference that an object makes, in a field or not."""
    info, as_read = obj.__cim__, obj.__as_read__
    if info is None or isinstance(as_read, SourceXml) or (as_read and as_read.extras):
        values = [statement.value for statement in statements_of(obj)]
    else:
        values = [value for p in info.properties if p.target for value in held_values(obj, p)]
    return [value for value in values if isinstance(value, Ref)]


def class_names(obj: Resource) -> list[str]:
    """The names of the classes that an object is written as; nearly always one."""
    info, as_read = obj.__cim__, obj.__as_read__
    written = []
    if flat := flat_text(as_read):
        written = [flat.spelling.class_name]
    elif isinstance(as_read, SourceXml):
        written = list(dict.fromkeys(n for block in as_read.blocks for n in type_names(block)))
    if info is None:
        return [as_read.class_name] if isinstance(as_read, Spelling) else written
    if not info.keeps_concrete_class:
        return written or [info.name]
    concrete = getattr(obj, CONCRETE_CLASS)
    if (concrete or info.label) in map(names.local_name, written):
        return written
    return [info.profile.concrete_names.get((info, str(concrete)), info.name)]


def class_name(obj: Resource) -> str:
    """The first class that an object is written as, or rdf:Description if it has none."""
    return next(iter(class_names(obj)), names.DESCRIPTION)


def class_label(obj: Resource) -> str:
    """The object's class without its namespace, for messages."""
    info, as_read = obj.__cim__, spelling_in(obj.__as_read__)
    if info and not isinstance(as_read, SourceXml):
        if not info.keeps_concrete_class or getattr(obj, CONCRETE_CLASS) is None:
            return info.label
    return names.local_name(class_name(obj))


def role_values(obj: Resource, wanted: Sequence[str]) -> list[str]:
    """The trimmed text of the properties with these short names, with or without bindings."""
    return [
        str(
            statement.value.written if isinstance(statement.value, Invalid) else statement.value
        ).strip()
        for statement in statements_of(obj)
        if names.short_name(statement.name) in wanted
    ]
