"""Builds the difference model of what a comparison found."""

from __future__ import annotations

import uuid
from collections.abc import Iterable

from ...cimxml.reading.general.binder import Binder
from ...cimxml.rebuilding import flat, redeclared, respelled, walk
from ...cimxml.writing.blocks import blocks_of
from ...core.collector import paused_collector
from ...core.datasets.content import Content, Envelope
from ...core.objects.resource import address_of
from ...core.schema.dialect import Dialect
from ...core.values.identifiers import URN_UUID, key_of
from ...core.xml import names
from ...core.xml.elements import Element
from .descriptions import is_class_element
from .fields import ChangedFields
from .model import FORWARD, MODEL, REVERSE, SUPERSEDES, is_supersession, prefixes_for, reidentified


class PendingModel:
    """What a comparison keeps so that it can give a difference model later."""

    def __init__(self, old: Content, new: Content) -> None:
        self.reverse: list[Element | ChangedFields] = []
        self.forward: list[Element | ChangedFields] = []
        self.catalog = catalog = old.catalog
        self.superseded = _address(old)
        self.address = _address(new)
        header = blocks_of(new.header, new.dialect) if new.header else []
        self.metadata = [
            element
            for block in header
            for element in flat(block).children
            if not is_class_element(element) and not is_supersession(element, catalog)
        ]
        self.prefixes = [pair for dataset in (old, new) for pair in _prefixes(dataset)]


def _address(dataset: Content) -> str | None:
    return address_of(dataset.header) if dataset.header else None


def _prefixes(dataset: Content) -> Iterable[tuple[str, str]]:
    yield from dataset.dialect.declared.items()
    if profile := dataset.profile:
        for owner in (profile, *(info.profile for info in profile.headers)):
            yield from owner.namespaces.items()


def _blocks(kept: Iterable[Element | ChangedFields]) -> list[Element]:
    return [each.block() if isinstance(each, ChangedFields) else each for each in kept]


@paused_collector()
def to_dataset(pending: PendingModel) -> Content:
    """The difference model, as a dataset that has only a header."""
    catalog, address, metadata = pending.catalog, pending.address, list(pending.metadata)
    reverse, forward = _blocks(pending.reverse), _blocks(pending.forward)
    if address is None or key_of(address) == key_of(pending.superseded or ""):
        # A model cannot supersede itself. The same changes always get the same identifier.
        content = [(e.name, e.attributes, e.text) for e in walk(reverse + forward)]
        key = str(uuid.uuid5(uuid.NAMESPACE_URL, ascii((pending.superseded, content))))
        if address:
            metadata = [reidentified(s, key_of(address), key, catalog) for s in metadata]
        address = URN_UUID + key
    if pending.superseded:
        metadata.append(Element(SUPERSEDES, {names.RESOURCE: pending.superseded}))
    sections = [
        Element(name, {names.PARSE_TYPE: "Statements"}, children=tuple(blocks))
        for name, blocks in ((REVERSE, reverse), (FORWARD, forward))
    ]
    block = Element(MODEL, {names.ABOUT: address}, children=(*metadata, *sections))
    declared = prefixes_for([block], catalog, {"rdf": names.RDF}, pending.prefixes)
    dialect = Dialect(catalog, None, declared.items())
    header = Binder(None, dialect).header([respelled(block, dialect)])
    return Content(None, redeclared(Envelope(dialect), dialect), header, [])
