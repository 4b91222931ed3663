"""Builds the difference model of what a comparison found."""

from __future__ import annotations

import uuid
from collections.abc import Iterable

from .. import names
from ..dataset import Dataset
from ..dialect import Dialect
from ..elements import Element
from ..identity import URN_UUID, key_of
from ..layout import Layout
from ..origin import address_of
from ..reading.binder import Binder
from ..rebuilding import flat, redeclared, respelled, walk
from ..writing.blocks import blocks_of
from .descriptions import is_class_statement
from .model import FORWARD, MODEL, REVERSE, SUPERSEDES, is_supersession, prefixes_for, reidentified


class Draft:
    """What a comparison keeps so that it can give a difference model later."""

    def __init__(self, old: Dataset, new: Dataset) -> None:
        self.reverse: list[Element] = []
        self.forward: list[Element] = []
        self.catalog = catalog = old._layout.dialect.catalog
        self.superseded = _address(old)
        self.address = _address(new)
        header = blocks_of(new.header, new._layout.dialect) if new.header else []
        self.metadata = [
            statement
            for block in header
            for statement in flat(block).children
            if not is_class_statement(statement) and not is_supersession(statement, catalog)
        ]
        self.prefixes = [pair for dataset in (old, new) for pair in _prefixes(dataset)]


def _address(dataset: Dataset) -> str | None:
    return address_of(dataset.header) if dataset.header else None


def _prefixes(dataset: Dataset) -> Iterable[tuple[str, str]]:
    yield from dataset._layout.dialect.declared.items()
    if profile := dataset._profile:
        for owner in (profile, *(info.profile for info in profile.headers)):
            yield from owner.namespaces.items()


def to_dataset(draft: Draft) -> Dataset:
    catalog, address, metadata = draft.catalog, draft.address, list(draft.metadata)
    if address is None or key_of(address) == key_of(draft.superseded or ""):
        # A model cannot supersede itself. The same changes always get the same identifier.
        content = [(e.name, e.attributes, e.text) for e in walk(draft.reverse + draft.forward)]
        key = str(uuid.uuid5(uuid.NAMESPACE_URL, ascii((draft.superseded, content))))
        if address:
            metadata = [reidentified(s, key_of(address), key, catalog) for s in metadata]
        address = URN_UUID + key
    if draft.superseded:
        metadata.append(Element(SUPERSEDES, {names.RESOURCE: draft.superseded}))
    sections = [
        Element(name, {names.PARSE_TYPE: "Statements"}, children=tuple(blocks))
        for name, blocks in ((REVERSE, draft.reverse), (FORWARD, draft.forward))
    ]
    block = Element(MODEL, {names.ABOUT: address}, children=(*metadata, *sections))
    declared = prefixes_for([block], catalog, {"rdf": names.RDF}, draft.prefixes)
    dialect = Dialect(catalog, None, declared.items())
    header = Binder(None, dialect).header([respelled(block, dialect)])
    return Dataset(None, redeclared(Layout(dialect), dialect), header, [])
