"""Makes one object of the blocks that a file has about it."""

from __future__ import annotations

from collections.abc import Sequence

from ..elements import Element
from ..origin import Verbatim, is_definition
from ..resource import Resource
from ..writing.blocks import blocks_of
from .binder import Binder
from .flaws import Flaws
from .loader import Loader


def merge_blocks(objects: list[Resource], loader: Loader, flaws: Flaws) -> list[Resource]:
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
            before_header += position < loader.layout.header_position
        if defines:
            defined.add(obj.id)
    loader.layout.header_position = before_header
    return [_merged(group, loader.binder, flaws) if group[1:] else group[0] for group in groups]


def _merged(parts: list[Resource], binder: Binder, flaws: Flaws) -> Resource:
    origin = parts[0]._origin
    blocks = [block for part in parts for block in _blocks(part, binder)]
    whole = binder.verbatim(blocks, is_nested=isinstance(origin, Verbatim) and origin.is_nested)
    flaws.review(parts, whole)
    return whole


def _blocks(obj: Resource, binder: Binder) -> Sequence[Element]:
    origin = obj._origin
    return origin.blocks if isinstance(origin, Verbatim) else blocks_of(obj, binder.dialect)
