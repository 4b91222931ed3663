"""What an object says now: its fields, joined with what its file held besides.

Writing, validating, comparing and exporting all start from this one view.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from . import names
from .elements import Element, identifier, nested_block, statements, text_of, type_names
from .identity import Ref, key_of, spelled_ref
from .literals import IRI, SPACE
from .origin import Form, Verbatim
from .resource import Resource, Untyped
from .schema import CONCRETE_CLASS, ClassInfo, Property


class Invalid(NamedTuple):
    """A value in a file that its property cannot take."""

    written: str | Ref[Any]


class Fact(NamedTuple):
    name: str
    prop: Property | None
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
        statement = self.source or self.replaces
        return statement.attributes.get(names.LANG) if statement else None


class Extra(NamedTuple):
    """A statement from a file that no field holds. It is written back as it came."""

    property: str
    """The property's IRI."""
    value: str | Ref[Any]


def extras(obj: Resource, /) -> list[Extra]:
    """List what an object's fields cannot show: unknown properties, bad and surplus values."""
    found = []
    filled = set()
    for fact in facts_of(obj):
        if isinstance(fact.value, Invalid):
            found.append(Extra(names.to_iri(fact.name), fact.value.written))
        elif fact.prop is None:
            found.append(Extra(names.to_iri(fact.name), fact.value))
        elif fact.source and fact.prop in filled and not fact.prop.many:
            found.append(Extra(names.to_iri(fact.name), written_value(fact.source)))
        filled.add(fact.prop)
    return found


def key_in(spelling: str, base: str) -> str:
    """The key of an identifier in a file whose `xml:base` is `base`."""
    return key_of(spelling.strip().removeprefix(base + "#") if base else spelling)


def block_key(block: Element, base: str) -> str:
    written = identifier(block)
    return key_in(written[1], base) if written else block.blank_id


def written_value(statement: Element, base: str = "") -> str | Ref[Any]:
    attributes = statement.attributes
    spelling = attributes.get(names.RESOURCE, attributes.get(names.NODE_ID))
    if spelling is not None:
        return spelled_ref(spelling, key_in(spelling, base))
    if not statement.children:
        return statement.text
    if inner := nested_block(statement):
        key = block_key(inner, base)
        attribute, spelling = identifier(inner) or (names.ID, "_" + key)
        return spelled_ref(spelling if attribute == names.ABOUT else "#" + spelling, key)
    return text_of(statement)


def interpret(info: ClassInfo, prop: Property, statement: Element, base: str) -> Any:
    """The Python value of a statement, or an `Invalid`."""
    written = written_value(statement, base)
    is_reference = isinstance(written, Ref)
    text = str(written)
    if (statement.children and not is_reference) or (is_reference and statement.text.strip(SPACE)):
        return Invalid(written)
    # Headers give IRIs as text and as references alike.
    is_iri = is_reference or info.is_header
    try:
        if codec := prop.codec:
            if (
                is_iri
                if codec is IRI
                else not is_reference or info.is_header and codec.python is str
            ):
                return codec.parse(text)
        elif prop.enumeration and is_reference:
            address = text.strip(SPACE)
            name = names.from_iri(base + address if address.startswith("#") else address)
            term = info.profile.catalog.term
            enumeration, _, literal = term(name).partition(
                names.local_name(prop.enumeration_name) + "."
            )
            if enumeration + names.local_name(prop.enumeration_name) == term(prop.enumeration_name):
                return prop.enumeration(literal)
        elif prop.target and is_iri and text.strip():
            return written if is_reference else spelled_ref(text, key_of(text))
    except ValueError:
        pass
    return Invalid(written)


def read_facts(info: ClassInfo | None, origin: Verbatim) -> list[Fact]:
    found = []
    for index, block in enumerate(origin.blocks):
        for statement in statements(block):
            prop = info.find(statement.name) if info else None
            if info and prop:
                value = interpret(info, prop, statement, origin.base)
            else:
                value = written_value(statement, origin.base)
            found.append(Fact(statement.name, prop, value, statement, None, index))
    return found


def field_value(prop: Property, values: list[Any]) -> Any:
    """What a field holds when the file gives it these values."""
    if prop.many:
        return [value for value in values if not isinstance(value, Invalid)]
    return values[0] if values and not isinstance(values[0], Invalid) else None


def is_same(old: object, new: object) -> bool:
    """Stricter than `==`: another zone, sign of zero or spelling is an edit too."""
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(is_same, old, new))
    if isinstance(old, int):
        return type(old) is type(new) and old == new
    return type(old) is type(new) and repr(old) == repr(new)


def held_values(obj: Resource, prop: Property) -> list[Any]:
    value = getattr(obj, prop.field)
    if prop.many and isinstance(value, list):
        return value
    return [] if value is None else [value]


def facts_of(obj: Resource) -> list[Fact]:
    info, origin = obj.__cim__, obj._origin
    if isinstance(origin, Verbatim):
        found = read_facts(info, origin)
        for prop in info.properties if info else ():
            old = [fact for fact in found if fact.prop is prop]
            if not is_same(field_value(prop, [f.value for f in old]), getattr(obj, prop.field)):
                found = _edited(found, old, prop, held_values(obj, prop))
        return found
    texts = origin.texts if origin and origin.texts else {}
    found = [
        Fact(prop.name, prop, value, None, own_text(prop, value, texts.get(prop.field)))
        for prop in (info.properties if info else ())
        for value in held_values(obj, prop)
    ]
    return (
        found + [Fact(s.name, None, written_value(s), s) for s in origin.extras]
        if origin
        else found
    )


def own_text(prop: Property, value: object, text: str | None) -> str | None:
    """The text that a field was read from, unless the field has been edited."""
    if text is not None and prop.codec and is_same(prop.codec.parse(text), value):
        return text
    return None


def _edited(found: list[Fact], old: list[Fact], prop: Property, values: list[Any]) -> list[Fact]:
    if not old:
        return found + [Fact(prop.name, prop, value) for value in values]
    first = old[0]
    unchanged: dict[str, Fact | None] = {repr(fact.value): fact for fact in old}
    new = [
        (unchanged.pop(repr(value), None) if prop.accepts(value) else None)
        or Fact(prop.name, prop, value, None, None, first.block, first.source)
        for value in values
    ]
    position = next(index for index, fact in enumerate(found) if fact is first)
    return found[:position] + new + [fact for fact in found[position:] if fact.prop is not prop]


def class_names(obj: Resource) -> list[str]:
    """The names of the classes that an object is written as; nearly always one."""
    info, origin = obj.__cim__, obj._origin
    written = []
    if isinstance(origin, Verbatim):
        written = list(dict.fromkeys(n for block in origin.blocks for n in type_names(block)))
    if info is None:
        assert isinstance(obj, Untyped)
        return [obj._name] if isinstance(origin, Form) else written
    if not info.keeps_concrete_class:
        return written or [info.name]
    concrete = getattr(obj, CONCRETE_CLASS)
    if (concrete or info.label) in map(names.local_name, written):
        return written
    return [info.profile.concrete_names.get((info, str(concrete)), info.name)]


def class_label(obj: Resource) -> str:
    return names.local_name(next(iter(class_names(obj)), names.DESCRIPTION))


def role_values(obj: Resource, wanted: Sequence[str]) -> list[str]:
    """The trimmed text of the properties with these short names, with or without bindings."""
    return [
        str(fact.value.written if isinstance(fact.value, Invalid) else fact.value).strip()
        for fact in facts_of(obj)
        if names.short_name(fact.name) in wanted
    ]
