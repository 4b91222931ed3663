"""Writes inside another the objects that were read from there, and new compounds."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from .. import names
from ..dataset import Dataset
from ..elements import Element, identifier, nested_block
from ..facts import facts_of, references_of
from ..identity import key_of
from ..meaning import written_value
from ..origin import Verbatim
from ..resource import Resource
from .blocks import blocks_of


class _Place(NamedTuple):
    """Where in one object's file a block of another stood."""

    host: Resource
    guest: Resource
    block: int


class Nesting:
    def __init__(self, dataset: Dataset) -> None:
        objects = dataset._objects
        self._dialect = dataset._layout.dialect
        self._blocks: dict[int, list[Element]] = {}
        verbatim = [(obj, obj._origin) for obj in objects if isinstance(obj._origin, Verbatim)]
        self._places = _places(verbatim)
        compounds = _new_compounds(dataset)
        blanks = [obj.id for obj, origin in verbatim if identifier(origin.blocks[0]) is None]
        self._referrers = _referrers(objects, [*compounds, *blanks])
        self._compounds = {key: compounds[key] for key in compounds if self._has_one_host(key)}
        self.classes = {
            type(obj)
            for key, compound in self._compounds.items()
            for obj in (compound, *self._referrers[key])
        }
        """The classes of the new compounds and their hosts, which need the general way."""

    def top_level(self, obj: Resource) -> list[Element]:
        """The blocks of an object that stand inside no other, with their guests filled in."""
        origin = obj._origin
        if not isinstance(origin, Verbatim):
            if not self._compounds:
                return blocks_of(obj, self._dialect)
            is_guest = self._compounds.get(obj.id) is obj
            return [] if is_guest else [self._filled(obj, *blocks_of(obj, self._dialect))]
        places = (self._places.get(id(block)) for block in origin.blocks)
        free = [n for n, place in enumerate(places) if not place or place.guest is not obj]
        blocks = blocks_of(obj, self._dialect) if free else []
        if origin.is_nested or self._referrers.get(obj.id):
            for number in free:
                _identify(blocks[number], obj)
        return [self._filled(obj, blocks[number]) for number in free]

    def _has_one_host(self, key: str) -> bool:
        """Whether one statement refers to a compound, from an object that is not inside it."""
        if len(self._referrers[key]) != 1:
            return False
        passed = set()
        while len(self._referrers.get(key, ())) == 1 and key not in passed:
            passed.add(key)
            key = self._referrers[key][0].id
        return key not in passed

    def _filled(self, obj: Resource, block: Element) -> Element:
        pending = [(obj, block)]
        while pending:
            host, current = pending.pop()
            statements = []
            for statement in current.children:
                statement, guest = self._with_guest(host, statement)
                statements.append(statement)
                if guest:
                    pending.append((guest, statement.children[0]))
            current.children = tuple(statements)
        return block

    def _with_guest(self, host: Resource, statement: Element) -> tuple[Element, Resource | None]:
        """A statement as it is to be written, and the object that is then inside it."""
        if inner := nested_block(statement):
            place = self._places.get(id(inner))
            if place is None or place.host is not host:
                return _as_reference(statement, inner), None
            return replace(statement, children=(self._block_at(place),)), place.guest
        address = statement.attributes.get(names.RESOURCE) if self._compounds else None
        if address and (compound := self._compounds.get(key_of(address))):
            if self._referrers[compound.id][0] is host:
                inner = replace(blocks_of(compound, self._dialect)[0], attributes={})
                return replace(statement, attributes={}, children=(inner,)), compound
        return statement, None

    def _block_at(self, place: _Place) -> Element:
        guest = place.guest
        blocks = self._blocks.get(id(guest)) or blocks_of(guest, self._dialect)
        if len(blocks) > 1:
            self._blocks[id(guest)] = blocks
        if len(self._referrers.get(guest.id, ())) > len(blocks):
            _identify(blocks[place.block], guest)
        return blocks[place.block]


def _places(verbatim: list[tuple[Resource, Verbatim]]) -> dict[int, _Place]:
    """By the `id()` of a nested block, its place. Copies share blocks, so the first one counts."""
    hosts: dict[int, Resource] = {}
    for obj, origin in verbatim:
        for inner in _nested_in(obj, origin):
            hosts.setdefault(id(inner), obj)
    places: dict[int, _Place] = {}
    for obj, origin in verbatim if hosts else ():
        # Under another id, the object is no longer the one that its host refers to.
        for number, block in enumerate(origin.blocks if origin.key == obj.id else ()):
            if host := hosts.get(id(block)):
                places.setdefault(id(block), _Place(host, obj, number))
    return places


def _nested_in(obj: Resource, origin: Verbatim) -> Iterator[Element]:
    if any(statement.children for block in origin.blocks for statement in block.children):
        sources = (fact.source for fact in facts_of(obj) if fact.source)
        yield from filter(None, map(nested_block, sources))


def _new_compounds(dataset: Dataset) -> dict[str, Resource]:
    profile = dataset._profile
    classes = {info.cls for info in profile.classes if info.compound} if profile else set()
    objects = dataset._objects if classes else []
    return {obj.id: obj for obj in objects if obj._origin is None and type(obj) in classes}


def _referrers(objects: list[Resource], keys: list[str]) -> dict[str, list[Resource]]:
    """For each key, an object for each statement that refers to it."""
    found: dict[str, list[Resource]] = {key: [] for key in keys}
    for obj in objects if found else ():
        for ref in references_of(obj):
            if ref.id in found:
                found[ref.id].append(obj)
    return found


def _identify(block: Element, obj: Resource) -> None:
    """Give a blank the identifier that references to it use."""
    if identifier(block) is None:
        block.attributes[names.ID] = "_" + obj.id


def _as_reference(statement: Element, inner: Element) -> Element:
    attribute, spelling = identifier(inner) or ("", "")
    if attribute != names.NODE_ID:
        attribute, spelling = names.RESOURCE, str(written_value(statement))
    return replace(statement, attributes={attribute: spelling}, text="", children=())
