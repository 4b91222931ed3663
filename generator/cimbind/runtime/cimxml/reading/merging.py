"""Makes one object of the blocks that a file has about it."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.elements import Element
from ...core.resource import Resource, is_definition
from ...core.round_trip import SourceXml
from ..writing.blocks import blocks_of
from .batches import BatchReader
from .binder import Binder
from .flaws import Flaws


def merge_blocks(objects: list[Resource], reader: BatchReader, flaws: Flaws) -> list[Resource]:
    """Each object stays where its first block is. Two that both define it stay two."""
    groups: list[list[Resource]] = []
    firsts: dict[str, list[Resource]] = {}
    defined = set()
    before_header = 0
    for position, obj in enumerate(objects):
        defines = is_definition(obj)
        if obj.id in firsts and not (defines and obj.id in defined):
            firsts[obj.id].append(obj)
        else:
            groups.append([obj])
            firsts.setdefault(obj.id, groups[-1])
            if position < reader.envelope.header_position:
                before_header += 1
        if defines:
            defined.add(obj.id)
    reader.envelope.header_position = before_header
    return [
        _merged(group, reader.binder, flaws) if len(group) > 1 else group[0] for group in groups
    ]


def _merged(parts: list[Resource], binder: Binder, flaws: Flaws) -> Resource:
    as_read = parts[0].__as_read__
    blocks = [block for part in parts for block in _blocks(part, binder)]
    whole = binder.with_source_xml(
        blocks, is_nested=isinstance(as_read, SourceXml) and as_read.is_nested
    )
    flaws.review(parts, whole)
    return whole


def _blocks(obj: Resource, binder: Binder) -> Sequence[Element]:
    as_read = obj.__as_read__
    return as_read.blocks if isinstance(as_read, SourceXml) else blocks_of(obj, binder.dialect)
