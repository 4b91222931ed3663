"""Makes up keys for blocks that have no identifier."""

from __future__ import annotations

from collections import Counter

from ...core import names
from ...core.elements import Element, identifier, nested_block


def name_blank(block: Element, place: object) -> None:
    """The key follows from the block's place and content, so it is the same on every reading."""
    content = [(names.local_name(s.name), s.text, *s.attributes.values()) for s in block.children]
    seed = place, names.local_name(block.name), *block.attributes.values(), content
    block.blank_id = _uuid(repr(seed))


def name_nested_blanks(holder: Element, key: str) -> None:
    """Name the blanks directly inside a block. Changes elsewhere in the file do not touch them."""
    seen: Counter[str] = Counter()
    place = ""
    for element in holder.children:
        if (inner := nested_block(element)) and identifier(inner) is None:
            place = place or _uuid(key)
            label = names.local_name(element.name)
            seen[label] += 1
            name_blank(inner, (place, label, seen[label]))


def _uuid(seed: str) -> str:
    import uuid

    return str(uuid.uuid5(uuid.NAMESPACE_URL, seed))
