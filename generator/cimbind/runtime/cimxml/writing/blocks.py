"""Makes XML elements of objects: the general way, which handles everything."""

from __future__ import annotations

from dataclasses import replace

from ...core.errors import WriteError, excerpt
from ...core.objects.resource import Resource, identifier_of
from ...core.objects.round_trip import SourceXml, rekeyed
from ...core.objects.statements import Statement, class_label, class_names, statements_of
from ...core.schema.dialect import Dialect
from ...core.schema.profile import CONCRETE_CLASS, PropertyInfo
from ...core.values.literals import IRI, LANGUAGE_STRING, find_unwritable
from ...core.xml import names
from ...core.xml.elements import Element, is_property_attribute, type_names

DEFAULT_LANGUAGE = "en"


def blocks_of(obj: Resource, dialect: Dialect) -> list[Element]:
    """The object as it is now. Unchanged statements are the very ones that were read."""
    if not isinstance(obj.id, str) or not obj.id.strip() or find_unwritable(obj.id):
        raise _refusal(obj, "id", why_not(obj.id, "an identifier"))
    as_read, info = obj.__as_read__, obj.__cim__
    if isinstance(as_read, SourceXml):
        return _updated_blocks(obj, as_read, dialect)
    children = tuple(element_of(obj, statement, dialect) for statement in statements_of(obj))
    name = _element_name(obj, dialect) if info else class_names(obj)[0]
    return [Element(name, dict([identifier_of(obj)]), "", obj.__line__, children)]


def _updated_blocks(obj: Resource, as_read: SourceXml, dialect: Dialect) -> list[Element]:
    statements: list[list[Statement]] = [[] for _ in as_read.blocks]
    for statement in statements_of(obj):
        statements[statement.block].append(statement)
    blocks = []
    for old, own_statements in zip(as_read.blocks, statements, strict=True):
        attributes = {k: v for k, v in old.attributes.items() if not is_property_attribute(k)}
        if as_read.key != obj.id:
            attribute, spelling = rekeyed(old, as_read.key, obj.id) or identifier_of(obj)
            attributes[attribute] = spelling
        children = {id(child) for child in old.children}
        property_elements = []
        for statement in own_statements:
            if statement.source and id(statement.source) not in children:
                attributes[statement.name] = old.attributes[statement.name]
            else:
                property_elements.append(element_of(obj, statement, dialect))
        blocks.append(replace(old, attributes=attributes, children=tuple(property_elements)))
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


def element_of(obj: Resource, statement: Statement, dialect: Dialect) -> Element:
    if statement.source:
        return statement.source
    prop, value, old = statement.prop, statement.value, statement.replaces
    assert prop
    if problem := why_invalid(obj, prop, value):
        raise _refusal(obj, f"{prop.field} ({prop.label})", problem)
    element = Element(old.name if old else dialect.name(prop.name), {}, "", obj.__line__)
    if prop.enumeration:
        element.attributes[names.RESOURCE] = dialect.literal(prop, value)
    elif prop.codec is None or prop.codec is IRI:
        element.attributes[names.RESOURCE] = str(value)
    else:
        element.text = prop.codec.format(value) if statement.text is None else statement.text
        if statement.language or prop.codec is LANGUAGE_STRING:
            element.attributes[names.LANG] = statement.language or DEFAULT_LANGUAGE
        if old and names.DATATYPE in old.attributes:
            element.attributes[names.DATATYPE] = old.attributes[names.DATATYPE]
    if old:
        element.notes = old.notes
    return element


def why_invalid(obj: Resource, prop: PropertyInfo, value: object) -> str | None:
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
    """Why a value of the right type cannot be written."""
    if not isinstance(value, int) and (character := find_unwritable(str(value))):
        return f"holds the character U+{ord(character[0]):04X}, which XML cannot hold"
    return f"is {excerpt(value)}, not {expected}"


def _refusal(obj: Resource, field: str, problem: str) -> WriteError:
    return WriteError(f"{class_label(obj)} {excerpt(obj.id)}: {field} {problem}")
