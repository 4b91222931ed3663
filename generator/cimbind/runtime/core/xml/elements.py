"""XML elements, and what RDF/XML makes of them.

A *block* is an element that describes an object. Its children are *property elements*, each of
which makes one statement about the object.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from . import names

_SYNTAX = names.join(names.RDF, ""), names.join(names.XML, "")


@dataclass(slots=True)
class Element:
    """An XML element, with all that is needed to write it again."""

    name: str
    attributes: dict[str, str]
    text: str = ""
    line: int | None = field(default=None, compare=False)
    children: tuple[Element, ...] = ()
    tail: str = ""
    """Text after the element. Mere indentation is dropped."""
    notes: tuple[str, ...] = ()
    """Comments and processing instructions before the element, as markup."""
    declared: tuple[tuple[str, str], ...] = ()
    """The prefixes and namespaces that the element declares."""
    blank_id: str = field(default="", compare=False)
    """The key made up for a block that has no identifier."""


def identifier(block: Element) -> tuple[str, str] | None:
    """The attribute that identifies a block, and its value."""
    for attribute in (names.ID, names.ABOUT, names.NODE_ID):
        if block.attributes.get(attribute, "").strip():
            return attribute, block.attributes[attribute]
    return None


def property_elements(block: Element) -> list[Element]:
    """A block's statements, with those that RDF/XML lets it write as attributes."""
    inline = [
        (
            Element(name, {names.RESOURCE: value}, "", block.line)
            if name == names.TYPE
            else Element(name, {}, value, block.line)
        )
        for name, value in block.attributes.items()
        if is_property_attribute(name)
    ]
    return [*inline, *block.children]


def is_property_attribute(name: str) -> bool:
    """Whether an attribute of a block makes a statement, as opposed to being syntax."""
    return name == names.TYPE or (name[0] == "{" and not name.startswith(_SYNTAX))


def type_names(block: Element) -> list[str]:
    """The classes that a block is written as, by its name and by `rdf:type`."""
    found = [] if block.name == names.DESCRIPTION else [block.name]
    return found + [
        names.from_iri(element.attributes[names.RESOURCE].strip())
        for element in property_elements(block)
        if element.name == names.TYPE and names.RESOURCE in element.attributes
    ]


def nested_block(element: Element) -> Element | None:
    """The object that a statement describes in place, if it does."""
    if len(element.children) != 1 or names.PARSE_TYPE in element.attributes:
        return None
    inner = element.children[0]
    return None if element.text or inner.tail else inner


def nested_blocks(block: Element) -> Iterator[Element]:
    """The objects described inside a block, at any depth, in the order of the file."""
    pending = [block]
    while pending:
        current = pending.pop()
        if current is not block:
            yield current
        for element in reversed(current.children):
            if element.children and (inner := nested_block(element)):
                pending.append(inner)


def text_of(element: Element) -> str:
    """All the text in a statement, without any markup inside it."""
    parts = []
    pending: list[Element | str] = [element]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            parts.append(item)
            continue
        parts.append(item.text)
        for child in reversed(item.children):
            pending += [child.tail, child]
    return "".join(parts)
