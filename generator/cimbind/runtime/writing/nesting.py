"""Keeps objects that were read from inside another in their place."""

from dataclasses import replace

from .. import names
from ..dialect import Dialect
from ..elements import Element, identifier, nested_block
from ..facts import facts_of, written_value
from ..origin import Verbatim
from ..resource import Resource
from .blocks import blocks_of


class Nesting:
    def __init__(self, objects: list[Resource], dialect: Dialect) -> None:
        self._dialect = dialect
        self._owners: dict[int, tuple[Resource, int]] = {}
        inside = set()
        verbatim = [(obj, obj._origin) for obj in objects if isinstance(obj._origin, Verbatim)]
        for obj, origin in verbatim:
            if any(statement.children for block in origin.blocks for statement in block.children):
                sources = (fact.source for fact in facts_of(obj) if fact.source)
                inside |= {id(inner) for source in sources if (inner := nested_block(source))}
        for obj, origin in verbatim if inside else ():
            for index, block in enumerate(origin.blocks):
                if id(block) in inside:
                    self._owners[id(block)] = obj, index

    def top_level(self, obj: Resource) -> list[Element]:
        """The blocks of an object that stand inside no other."""
        blocks = blocks_of(obj, self._dialect)
        if not isinstance(obj._origin, Verbatim):
            return blocks
        pairs = zip(obj._origin.blocks, blocks, strict=True)
        free = [new for old, new in pairs if id(old) not in self._owners]
        for block in free:
            if obj._origin.is_nested and identifier(block) is None:
                block.attributes[names.ID] = "_" + obj.id
            self._fill(block)
        return free

    def _fill(self, block: Element) -> None:
        pending = [block]
        while pending:
            current = pending.pop()
            statements = []
            for statement in current.children:
                if inner := nested_block(statement):
                    statement = self._around(statement, inner)
                    pending += statement.children
                statements.append(statement)
            current.children = tuple(statements)

    def _around(self, statement: Element, inner: Element) -> Element:
        if id(inner) not in self._owners:
            address = {names.RESOURCE: str(written_value(statement))}
            return replace(statement, attributes=address, text="", children=())
        obj, index = self._owners[id(inner)]
        return replace(statement, children=(blocks_of(obj, self._dialect)[index],))
