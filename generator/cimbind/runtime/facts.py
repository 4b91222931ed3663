"""What an object says now: its fields, joined with what its file held besides.

Writing, validating, comparing and exporting all start from this one view.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from . import names
from .elements import Element, statements, type_names
from .identity import Ref
from .meaning import Invalid, interpret, written_value
from .origin import Form, Verbatim
from .resource import Resource, Untyped
from .schema import CONCRETE_CLASS, ClassInfo, Property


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


def facts_of(obj: Resource) -> list[Fact]:
    info, origin = obj.__cim__, obj._origin
    properties = info.properties if info else ()
    if isinstance(origin, Verbatim):
        found = read_facts(info, origin)
        as_read = by_property(found)
        for prop in properties:
            old = as_read.get(prop, [])
            if not is_same(field_value(prop, old), getattr(obj, prop.field)):
                found = _edited(found, old, prop, obj)
        return found
    texts = origin.texts if origin and origin.texts else {}
    found = [
        Fact(prop.name, prop, value, None, own_text(prop, value, texts.get(prop.field)))
        for prop in properties
        for value in held_values(obj, prop)
    ]
    if origin:
        found += [Fact(extra.name, None, written_value(extra), extra) for extra in origin.extras]
    return found


def read_facts(info: ClassInfo | None, origin: Verbatim) -> list[Fact]:
    """What the file says, whatever has been edited since."""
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


def by_property(facts: Iterable[Fact]) -> dict[Property | None, list[Fact]]:
    groups: dict[Property | None, list[Fact]] = {}
    for fact in facts:
        groups.setdefault(fact.prop, []).append(fact)
    return groups


def field_value(prop: Property, facts: Sequence[Fact]) -> Any:
    """What a field holds when the file says this about it."""
    if prop.many:
        return [fact.value for fact in facts if not isinstance(fact.value, Invalid)]
    return facts[0].value if facts and not isinstance(facts[0].value, Invalid) else None


def held_values(obj: Resource, prop: Property) -> list[Any]:
    value = getattr(obj, prop.field)
    if prop.many and isinstance(value, list):
        return value
    return [] if value is None else [value]


def is_same(old: object, new: object) -> bool:
    """Stricter than `==`: another zone, sign of zero or spelling is an edit too."""
    if old is new:
        return True
    if type(old) is not type(new):
        return False
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(is_same, old, new))
    return old == new if isinstance(old, int | str) else repr(old) == repr(new)


def own_text(prop: Property, value: object, text: str | None) -> str | None:
    """The text that a field was read from, unless the field has been edited."""
    if text is not None and prop.codec and is_same(prop.codec.parse(text), value):
        return text
    return None


def _edited(found: list[Fact], old: list[Fact], prop: Property, obj: Resource) -> list[Fact]:
    """The facts, with a field's new values where its old statements stood."""
    values = held_values(obj, prop)
    if not old:
        return found + [Fact(prop.name, prop, value) for value in values]
    first, last = old[0], old[-1]
    new = []
    if prop.many and isinstance(getattr(obj, prop.field), list):
        unchanged = {repr(fact.value): fact for fact in old}
        model = last.source and replace(last.source, notes=())
        for value in values:
            kept = unchanged.pop(repr(value), None) if prop.accepts(value) else None
            new.append(kept or Fact(prop.name, prop, value, None, None, last.block, model))
    elif values:
        new.append(Fact(prop.name, prop, values[0], None, None, first.block, first.source))
        new += [fact for fact in old if fact.language != first.language]
    position = next(index for index, fact in enumerate(found) if fact is first)
    return found[:position] + new + [fact for fact in found[position:] if fact.prop is not prop]


def extras(obj: Resource, /) -> list[Extra]:
    """List what an object's fields cannot show: unknown properties, bad and surplus values."""
    found = []
    filled = set()
    own_class = [names.to_iri(name) for name in class_names(obj)[:1]]
    for fact in facts_of(obj):
        if isinstance(fact.value, Invalid):
            found.append(Extra(names.to_iri(fact.name), fact.value.written))
        elif fact.prop is None:
            if fact.name != names.TYPE or str(fact.value).strip() not in own_class:
                found.append(Extra(names.to_iri(fact.name), fact.value))
        elif fact.source and fact.prop in filled and not fact.prop.many:
            found.append(Extra(names.to_iri(fact.name), written_value(fact.source)))
        filled.add(fact.prop)
    return found


def references_of(obj: Resource) -> list[Ref[Any]]:
    """Every reference that an object makes, in a field or not."""
    info, origin = obj.__cim__, obj._origin
    if info is None or isinstance(origin, Verbatim) or (origin and origin.extras):
        values = [fact.value for fact in facts_of(obj)]
    else:
        values = [value for p in info.properties if p.target for value in held_values(obj, p)]
    return [value for value in values if isinstance(value, Ref)]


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
