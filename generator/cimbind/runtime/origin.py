"""What an object remembers of the file it came from, beyond its fields."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from . import names
from .elements import Element, identifier
from .identity import SCHEME, URN_UUID

if TYPE_CHECKING:
    from .resource import Resource

_NAME_CHARACTERS = re.compile(r"[A-Za-z0-9._-]+")


@dataclass(frozen=True, slots=True)
class Form:
    """The little that an ordinary object needs. Objects written alike share one."""

    attribute: str
    prefix: str
    """What stands before the key in the identifier."""
    texts: Mapping[str, str] | None = None
    """By field, the text of values that would otherwise be written differently."""
    extras: tuple[Element, ...] = ()
    """Statements that belong to no field."""


@dataclass(frozen=True, slots=True)
class Verbatim:
    """The whole XML of any other object, so that only what is edited changes."""

    blocks: tuple[Element, ...]
    key: str
    base: str
    """The file's `xml:base`."""
    is_nested: bool = False


@lru_cache(maxsize=256)
def shared_form(attribute: str, prefix: str) -> Form:
    return Form(attribute, prefix)


def identifier_of(obj: Resource) -> tuple[str, str]:
    """The attribute and spelling of an object's identifier, as it is to be written."""
    origin = obj._origin
    if isinstance(origin, Form):
        return origin.attribute, origin.prefix + obj.id
    if origin and (written := rekeyed(origin.blocks[0], origin.key, obj.id)):
        return written
    info = obj.__cim__
    if SCHEME.match(obj.id):
        return names.ABOUT, obj.id
    if info and info.is_header:
        return names.ABOUT, URN_UUID + obj.id
    if (info and info.described) or not _NAME_CHARACTERS.fullmatch(obj.id):
        return names.ABOUT, "#_" + obj.id
    return names.ID, "_" + obj.id


def rekeyed(block: Element, old_key: str, key: str) -> tuple[str, str] | None:
    """A block's identifier, in its own style, for an object whose key may have changed."""
    written = identifier(block)
    if written is None or key == old_key:
        return written
    return written[0], written[1].rpartition(old_key)[0] + key


def is_definition(obj: Resource) -> bool:
    """Whether the object has an `rdf:ID`. With `rdf:about` it may be defined elsewhere."""
    if isinstance(obj._origin, Verbatim):
        return any(names.ID in block.attributes for block in obj._origin.blocks)
    return identifier_of(obj)[0] == names.ID


def address_of(obj: Resource) -> str:
    """How a reference to the object is spelled."""
    attribute, spelling = identifier_of(obj)
    return spelling if attribute == names.ABOUT else "#" + spelling
