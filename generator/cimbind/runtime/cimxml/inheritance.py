"""What an XML element takes over from the elements around it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..core.xml import names
from ..core.xml.elements import Element, nested_block


class Inherited(NamedTuple):
    """The language, base and prefixes that are in force."""

    language: str
    base: str
    prefixes: Mapping[str, str]

    def within(self, element: Element) -> Inherited:
        """What is in force inside an element."""
        attributes = element.attributes
        if not (element.declared or names.LANG in attributes or names.BASE in attributes):
            return self
        return Inherited(
            attributes.get(names.LANG, self.language),
            attributes.get(names.BASE, self.base).partition("#")[0],
            {**self.prefixes, **dict(element.declared)} if element.declared else self.prefixes,
        )


class Surroundings:
    """For one file. A nested block is an object of its own, and does not know its holder."""

    def __init__(self, root: Element) -> None:
        self.root = Inherited("", "", {}).within(root)
        self._around: dict[int, tuple[Element, Inherited]] = {}
        """Holding a block keeps its `id()` from being used again."""

    def inside(self, block: Element) -> Inherited:
        """What is in force inside a block, once its holder has been noted."""
        return self._outside(block).within(block)

    def note(self, block: Element) -> None:
        """Pass on what is in force to the blocks that are nested in this one."""
        pending = [block]
        while pending:
            holder = pending.pop()
            inherited = self.inside(holder)
            for element in holder.children:
                inner, around = nested_block(element), inherited.within(element)
                if inner and around != self._outside(inner):
                    self._around[id(inner)] = inner, around
                    pending.append(inner)

    def _outside(self, block: Element) -> Inherited:
        return self._around[id(block)][1] if id(block) in self._around else self.root
