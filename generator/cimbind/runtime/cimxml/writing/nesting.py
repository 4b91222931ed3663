"""Writes inside another the objects that were read from there, and new compounds."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...core.datasets.content import Content
from ...core.objects.decoding import written_value
from ...core.objects.resource import Resource
from ...core.objects.round_trip import SourceXml
from ...core.objects.statements import references_of, statements_of
from ...core.values.identifiers import key_of
from ...core.xml import names
from ...core.xml.elements import Element, identifier, nested_block
from .blocks import blocks_of


class _Place(NamedTuple):
    """Where in one object's file a block of another stood."""

    host: Resource
    guest: Resource
    block: int


class Nesting:
    """Knows which objects of a dataset stand inside which."""

    def __init__(self, dataset: Content) -> None:
        objects = dataset.objects
        self._dialect = dataset.dialect
        self._blocks: dict[int, list[Element]] = {}
        with_xml = [
            (obj, obj.__as_read__) for obj in objects if isinstance(obj.__as_read__, SourceXml)
        ]
        self._places = _places(with_xml)
        compounds = _new_compounds(dataset)
        blanks = [obj.id for obj, as_read in with_xml if identifier(as_read.blocks[0]) is None]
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
        as_read = obj.__as_read__
        if not isinstance(as_read, SourceXml):
            if not self._compounds:
                return blocks_of(obj, self._dialect)
            is_guest = self._compounds.get(obj.id) is obj
            return [] if is_guest else [self._filled(obj, *blocks_of(obj, self._dialect))]
        places = (self._places.get(id(block)) for block in as_read.blocks)
        free = [n for n, place in enumerate(places) if not place or place.guest is not obj]
        blocks = blocks_of(obj, self._dialect) if free else []
        if as_read.is_nested or self._referrers.get(obj.id):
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
            elements = []
            for element in current.children:
                element, guest = self._with_guest(host, element)
                elements.append(element)
                if guest:
                    pending.append((guest, element.children[0]))
            current.children = tuple(elements)
        return block

    def _with_guest(self, host: Resource, element: Element) -> tuple[Element, Resource | None]:
        """A statement as it is to be written, and the object that is then inside it."""
        if inner := nested_block(element):
            place = self._places.get(id(inner))
            if place is None or place.host is not host:
                return _as_reference(element, inner), None
            return replace(element, children=(self._block_at(place),)), place.guest
        address = element.attributes.get(names.RESOURCE) if self._compounds else None
        if address and (compound := self._compounds.get(key_of(address))):
            if self._referrers[compound.id][0] is host:
                inner = replace(blocks_of(compound, self._dialect)[0], attributes={})
                return replace(element, attributes={}, children=(inner,)), compound
        return element, None

    def _block_at(self, place: _Place) -> Element:
        guest = place.guest
        blocks = self._blocks.get(id(guest)) or blocks_of(guest, self._dialect)
        if len(blocks) > 1:
            self._blocks[id(guest)] = blocks
        if len(self._referrers.get(guest.id, ())) > len(blocks):
            _identify(blocks[place.block], guest)
        return blocks[place.block]


def _places(with_xml: list[tuple[Resource, SourceXml]]) -> dict[int, _Place]:
    """By the `id()` of a nested block, its place. Copies share blocks, so the first one counts."""
    hosts: dict[int, Resource] = {}
    for obj, as_read in with_xml:
        for inner in _nested_in(obj, as_read):
            hosts.setdefault(id(inner), obj)
    places: dict[int, _Place] = {}
    if not hosts:
        return places
    for obj, as_read in with_xml:
        # Under another id, the object is no longer the one that its host refers to.
        if as_read.key != obj.id:
            continue
        for number, block in enumerate(as_read.blocks):
            if host := hosts.get(id(block)):
                places.setdefault(id(block), _Place(host, obj, number))
    return places


def _nested_in(obj: Resource, as_read: SourceXml) -> Iterator[Element]:
    if any(element.children for block in as_read.blocks for element in block.children):
        sources = (statement.source for statement in statements_of(obj) if statement.source)
        yield from filter(None, map(nested_block, sources))


def _new_compounds(dataset: Content) -> dict[str, Resource]:
    profile = dataset.profile
    classes = {info.cls for info in profile.classes if info.compound} if profile else set()
    objects = dataset.objects if classes else []
    return {obj.id: obj for obj in objects if obj.__as_read__ is None and type(obj) in classes}


def _referrers(objects: list[Resource], keys: list[str]) -> dict[str, list[Resource]]:
    """For each key, an object for each statement that refers to it."""
    found: dict[str, list[Resource]] = {key: [] for key in keys}
    if not found:
        return found
    for obj in objects:
        for ref in references_of(obj):
            if ref.id in found:
                found[ref.id].append(obj)
    return found


def _identify(block: Element, obj: Resource) -> None:
    """Give a blank the identifier that references to it use."""
    if identifier(block) is None:
        block.attributes[names.ID] = "_" + obj.id


def _as_reference(element: Element, inner: Element) -> Element:
    attribute, spelling = identifier(inner) or ("", "")
    if attribute != names.NODE_ID:
        attribute, spelling = names.RESOURCE, str(written_value(element))
    return replace(element, attributes={attribute: spelling}, text="", children=())
