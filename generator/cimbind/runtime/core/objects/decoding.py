"""Decodes one property element: as it is written, and as the value of a field."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..schema.profile import ClassInfo, PropertyInfo
from ..values.identifiers import Ref, key_of, spelled_ref
from ..values.literals import IRI, SPACE
from ..xml import names
from ..xml.elements import Element, identifier, nested_block, text_of


class Invalid(NamedTuple):
    """A value in a file that its property cannot take."""

    written: str | Ref[Any]


class NodeLabel(str):
    """An `rdf:nodeID` that another file uses too, so that its object is found under another key."""

    __slots__ = ("key",)
    key: str


def key_in(spelling: str, base: str) -> str:
    """The key of an identifier in a file whose `xml:base` is `base`."""
    if type(spelling) is NodeLabel:
        return spelling.key
    return (base and key_of(spelling.strip().removeprefix(base + "#"))) or key_of(spelling)


def block_key(block: Element, base: str) -> str:
    """The key of the object that a block describes."""
    written = identifier(block)
    return key_in(written[1], base) if written else block.blank_id


def written_value(element: Element, base: str = "") -> str | Ref[Any]:
    """A statement's text or reference, whatever its property."""
    attributes = element.attributes
    spelling = attributes.get(names.RESOURCE, attributes.get(names.NODE_ID))
    if spelling is not None:
        return spelled_ref(spelling, key_in(spelling, base))
    if not element.children:
        return element.text
    if inner := nested_block(element):
        key = block_key(inner, base)
        attribute, spelling = identifier(inner) or (names.ID, "_" + key)
        return spelled_ref(spelling if attribute == names.ABOUT else "#" + spelling, key)
    return text_of(element)


def decode_value(info: ClassInfo, prop: PropertyInfo, element: Element, base: str) -> Any:
    """The Python value of a statement, or an `Invalid`."""
    written = written_value(element, base)
    is_mixed = element.text.strip(SPACE) if isinstance(written, Ref) else element.children
    try:
        return Invalid(written) if is_mixed else _convert(info, prop, written, base)
    except ValueError:
        return Invalid(written)


def _convert(info: ClassInfo, prop: PropertyInfo, written: str | Ref[Any], base: str) -> Any:
    is_reference, text = isinstance(written, Ref), str(written)
    # Headers give IRIs as text and as references alike.
    is_either = info.is_header and prop.python in (str, Ref)
    if is_reference != (prop.codec in (None, IRI)) and not is_either:
        raise ValueError(text)
    if prop.codec:
        return prop.codec.parse(text)
    if prop.enumeration:
        address = text.strip(SPACE)
        term = info.profile.catalog.term
        name = term(names.from_iri(base + address if address.startswith("#") else address))
        start = term(prop.enumeration_name) + "."
        if not name.startswith(start):
            raise ValueError(text)
        return prop.enumeration(name.removeprefix(start))
    if not text.strip().strip("#_"):
        raise ValueError(text)
    return written if is_reference else spelled_ref(text, key_of(text))
