"""Makes XML elements of objects: the general way, which handles everything."""

from __future__ import annotations

from dataclasses import replace

from .. import names
from ..dialect import Dialect
from ..elements import Element, is_property_attribute, type_names
from ..errors import WriteError, excerpt
from ..facts import Fact, class_label, class_names, facts_of
from ..literals import IRI, LANGUAGE_STRING, find_unwritable
from ..origin import Verbatim, identifier_of, rekeyed
from ..resource import Resource
from ..schema import CONCRETE_CLASS, Property

DEFAULT_LANGUAGE = "en"


def blocks_of(obj: Resource, dialect: Dialect) -> list[Element]:
    """The object as it is now. Unchanged statements are the very ones that were read."""
    if not isinstance(obj.id, str) or not obj.id.strip() or find_unwritable(obj.id):
        raise _refusal(obj, "id", why_not(obj.id, "an identifier"))
    origin, info = obj._origin, obj.__cim__
    if isinstance(origin, Verbatim):
        return _updated_blocks(obj, origin, dialect)
    children = tuple(statement_of(obj, fact, dialect) for fact in facts_of(obj))
    name = _element_name(obj, dialect) if info else class_names(obj)[0]
    return [Element(name, dict([identifier_of(obj)]), "", obj._line, children)]


def _updated_blocks(obj: Resource, origin: Verbatim, dialect: Dialect) -> list[Element]:
    facts: list[list[Fact]] = [[] for _ in origin.blocks]
    for fact in facts_of(obj):
        facts[fact.block].append(fact)
    blocks = []
    for old, own_facts in zip(origin.blocks, facts, strict=True):
        attributes = {k: v for k, v in old.attributes.items() if not is_property_attribute(k)}
        if origin.key != obj.id:
            attribute, spelling = rekeyed(old, origin.key, obj.id) or identifier_of(obj)
            attributes[attribute] = spelling
        children = {id(child) for child in old.children}
        statements = []
        for fact in own_facts:
            if fact.source and id(fact.source) not in children:
                attributes[fact.name] = old.attributes[fact.name]
            else:
                statements.append(statement_of(obj, fact, dialect))
        blocks.append(replace(old, attributes=attributes, children=tuple(statements)))
    if obj.__cim__ and obj.__cim__.keeps_concrete_class:
        _retype(obj, blocks, dialect)
    return blocks


def _retype(obj: Resource, blocks: list[Element], dialect: Dialect) -> None:
    """Show an edit to the concrete class."""
    if class_names(obj)[0] not in (name for block in blocks for name in type_names(block)):
        name = _element_name(obj, dialect)
        for block in blocks:
            block.name = name
            block.attributes.pop(names.TYPE, None)
            block.children = tuple(s for s in block.children if s.name != names.TYPE)


def _element_name(obj: Resource, dialect: Dialect) -> str:
    info, name = obj.__cim__, class_names(obj)[0]
    assert info
    if name == info.name and (problem := why_not_an_element(obj)):
        raise WriteError(f"{info.label} {obj.id} cannot be written: {problem}")
    return dialect.name(name)


def why_not_an_element(obj: Resource) -> str | None:
    """Why an object that would be written under its own class's name must not be."""
    info = obj.__cim__
    assert info
    concrete = getattr(obj, CONCRETE_CLASS) if info.keeps_concrete_class else None
    if concrete not in (None, info.label):
        return f"{CONCRETE_CLASS} is {excerpt(concrete)}, which is no known kind of {info.label}"
    if not info.abstract:
        return None
    has_kinds = any(owner is info for owner, _ in info.profile.concrete_names)
    advice = f"name its {CONCRETE_CLASS}" if has_kinds else "use one of its subclasses"
    return f"{info.label} is abstract; {advice}"


def statement_of(obj: Resource, fact: Fact, dialect: Dialect) -> Element:
    if fact.source:
        return fact.source
    prop, value, old = fact.prop, fact.value, fact.replaces
    assert prop
    if problem := why_invalid(obj, prop, value):
        raise _refusal(obj, f"{prop.field} ({prop.label})", problem)
    statement = Element(old.name if old else dialect.name(prop.name), {}, "", obj._line)
    if prop.enumeration:
        statement.attributes[names.RESOURCE] = dialect.literal(prop, value)
    elif prop.codec is None or prop.codec is IRI:
        statement.attributes[names.RESOURCE] = str(value)
    else:
        statement.text = prop.codec.format(value) if fact.text is None else fact.text
        if fact.language or prop.codec is LANGUAGE_STRING:
            statement.attributes[names.LANG] = fact.language or DEFAULT_LANGUAGE
        if old and names.DATATYPE in old.attributes:
            statement.attributes[names.DATATYPE] = old.attributes[names.DATATYPE]
    if old:
        statement.notes = old.notes
    return statement


def why_invalid(obj: Resource, prop: Property, value: object) -> str | None:
    """Why a value that was assigned in Python does not fit its field."""
    if prop.many and not isinstance(held := getattr(obj, prop.field), list):
        return f"is {excerpt(held)}, not a list"
    if prop.accepts(value):
        return None
    if isinstance(value, Resource) and prop.target:
        return "is an object, not a reference; use Ref.to()"
    if isinstance(value, prop.python):
        return why_not(value, prop.expected)
    return f"is {excerpt(value)} of type {type(value).__name__}, not {prop.python.__name__}"


def why_not(value: object, expected: str) -> str:
    if not isinstance(value, int) and (character := find_unwritable(str(value))):
        return f"holds the character U+{ord(character[0]):04X}, which XML cannot hold"
    return f"is {excerpt(value)}, not {expected}"


def _refusal(obj: Resource, field: str, problem: str) -> WriteError:
    return WriteError(f"{class_label(obj)} {excerpt(obj.id)}: {field} {problem}")
