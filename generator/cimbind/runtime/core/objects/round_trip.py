"""What an object keeps of its file beyond its fields, so that writing loses nothing."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ..schema.profile import PropertyInfo
from ..xml.elements import Element, identifier
from .decoding import Invalid


@dataclass(slots=True, eq=False)  # Not frozen, since that makes each several times as slow to make.
class Spelling:
    """The little that an ordinary object needs. Objects written alike share one: never edit it."""

    attribute: str
    prefix: str
    """What stands before the key in the identifier."""
    texts: Mapping[str, str] | None = None
    """By field, the text of values that would otherwise be written differently."""
    extras: tuple[Element, ...] = ()
    """Statements that belong to no field."""
    class_name: str = ""
    """The XML name of its class, where the class of the object does not tell it."""


class BadValue(NamedTuple):
    """A value that its field does not hold, since it does not parse."""

    prop: PropertyInfo
    value: Invalid
    line: int


class FlatText(NamedTuple):
    """An object whose fields tell all that it says, but for comments and bad values."""

    text: str
    line: int
    """Where the text starts."""
    spelling: Spelling
    bad_values: tuple[BadValue, ...]
    parse: Callable[[str, int], Element]


class SourceXml:
    """The whole XML of any other object, so that only what is edited changes."""

    __slots__ = ("_blocks", "key", "base", "is_nested", "flat")

    def __init__(
        self,
        blocks: tuple[Element, ...],
        key: str,
        base: str,
        is_nested: bool = False,
        flat: FlatText | None = None,
    ) -> None:
        self._blocks = blocks
        self.key = key
        self.base = base
        """The file's `xml:base`."""
        self.is_nested = is_nested
        self.flat = flat
        """Stands in for the blocks until they are needed. Reading and checking do without."""

    @property
    def blocks(self) -> tuple[Element, ...]:
        if not self._blocks and self.flat:
            self._blocks = (self.flat.parse(self.flat.text, self.flat.line),)
        return self._blocks

    def __reduce__(self) -> tuple[object, ...]:
        return SourceXml, (self.blocks, self.key, self.base, self.is_nested)

    def __repr__(self) -> str:
        return f"SourceXml{(self.blocks, self.key, self.base, self.is_nested)}"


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


def flat_text(as_read: Spelling | SourceXml | None) -> FlatText | None:
    """What an object has kept in place of XML elements, if it has."""
    return as_read.flat if isinstance(as_read, SourceXml) else None


def spelling_in(as_read: Spelling | SourceXml | None) -> Spelling | SourceXml | None:
    """What tells how an object's identifier is written, without its XML where that will do."""
    return as_read.flat.spelling if isinstance(as_read, SourceXml) and as_read.flat else as_read
