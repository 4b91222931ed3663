"""What an object keeps of its file beyond its fields, so that writing loses nothing."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from .elements import Element, identifier


@dataclass(frozen=True, slots=True, eq=False)
class Spelling:
    """The little that an ordinary object needs. Objects written alike share one."""

    attribute: str
    prefix: str
    """What stands before the key in the identifier."""
    texts: Mapping[str, str] | None = None
    """By field, the text of values that would otherwise be written differently."""
    extras: tuple[Element, ...] = ()
    """Statements that belong to no field."""
    class_name: str = ""
    """The XML name of the class of an object without bindings."""


@dataclass(frozen=True, slots=True, eq=False)
class SourceXml:
    """The whole XML of any other object, so that only what is edited changes."""

    blocks: tuple[Element, ...]
    key: str
    base: str
    """The file's `xml:base`."""
    is_nested: bool = False


@lru_cache(maxsize=256)
def shared_spelling(attribute: str, prefix: str) -> Spelling:
    """The spelling of all objects that have nothing unusual but for their identifier."""
    return Spelling(attribute, prefix)


def rekeyed(block: Element, old_key: str, key: str) -> tuple[str, str] | None:
    """A block's identifier, in its own style, for an object whose key may have changed."""
    written = identifier(block)
    if written is None or key == old_key:
        return written
    return written[0], written[1].rpartition(old_key)[0] + key


def source_blocks(as_read: Spelling | SourceXml | None) -> tuple[Element, ...]:
    """The XML that an object has kept, if it has."""
    return as_read.blocks if isinstance(as_read, SourceXml) else ()
