"""Rewrites a difference model as a DifferenceSet, the form that Network Code headers define."""

from __future__ import annotations

import uuid

from ...cimxml.reading.general.binder import Binder
from ...cimxml.rebuilding import redeclared, respelled
from ...core.datasets.content import Content, Envelope
from ...core.objects.resource import address_of
from ...core.schema.dialect import Dialect
from ...core.xml import names
from ...core.xml.elements import Element
from .model import (
    PREVIOUS,
    SET,
    SET_FORWARD,
    SET_REVERSE,
    SET_STATEMENT,
    model_of,
    prefixes_for,
)
from .reified import statements_for

_IDENTIFIER, _TITLE = (names.join("http://purl.org/dc/terms/", n) for n in ("identifier", "title"))


def as_set(difference: Content) -> Content:
    """The same changes. The dataset that they apply to is named as the previous version."""
    catalog, model = difference.catalog, model_of(difference, None)
    children = [each for each in model.metadata if catalog.term(each.name) != PREVIOUS]
    children += [Element(PREVIOUS, {names.RESOURCE: address}) for address in model.superseded]
    sections = (SET_REVERSE, "Removed", model.reverse), (SET_FORWARD, "Added", model.forward)
    for name, title, blocks in sections:
        if statements := [_anonymous(SET_STATEMENT, parts) for parts in statements_for(blocks)]:
            key = str(uuid.uuid5(uuid.NAMESPACE_URL, f"{difference.header.id}/{title}"))
            parts = Element(_IDENTIFIER, {}, key), Element(_TITLE, {}, title), *statements
            children.append(_anonymous(name, parts))
    block = Element(SET, {names.ABOUT: address_of(difference.header)}, children=tuple(children))
    offered = difference.dialect.declared.items()
    declared = prefixes_for([block], catalog, {"rdf": names.RDF}, offered)
    dialect = Dialect(catalog, None, declared.items())
    header = Binder(None, dialect).header([respelled(block, dialect)])
    return Content(None, redeclared(Envelope(dialect), dialect), header, [])


def _anonymous(name: str, parts: tuple[Element, ...]) -> Element:
    """A value without a class, since ENTSO-E's shapes reject one that has any."""
    return Element(name, {names.PARSE_TYPE: "Resource"}, children=parts)
