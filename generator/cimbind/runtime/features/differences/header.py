"""The header of a dataset that a difference model was applied to."""

from __future__ import annotations

from dataclasses import replace

from ...cimxml.rebuilding import flat, respelled
from ...cimxml.writing.blocks import blocks_of
from ...core.datasets.content import Content
from ...core.objects.decoding import written_value
from ...core.objects.resource import address_of
from ...core.schema.dialect import Dialect
from ...core.values.identifiers import key_of
from ...core.values.literals import IRI
from ...core.xml import names
from ...core.xml.elements import Element, identifier
from .model import PREVIOUS, SUPERSEDES, DifferenceModel, is_supersession, reidentified


def header_after(
    base: Content, difference: Content, model: DifferenceModel, dialect: Dialect
) -> list[Element]:
    """The base's header, with the difference's identifier and whatever else that one says."""
    if base.header is None:
        return []
    given = [respelled(element, dialect) for element in model.metadata]
    blocks = _identified_as(base, address_of(difference.header))
    supersessions = [s for b in blocks for s in b.children if is_supersession(s, dialect.catalog)]
    given.append(_supersedes(base, supersessions, dialect))
    waiting: dict[str, list[Element]] = {}
    for element in given:
        waiting.setdefault(_term(base, element), []).append(element)
    replaced = set(waiting)
    for block in blocks:
        children = []
        for element in block.children:
            if (term := _term(base, element)) in replaced:
                children += waiting.pop(term, [])
            else:
                children.append(element)
        block.children = tuple(children)
    blocks[0].children += tuple(element for found in waiting.values() for element in found)
    return blocks


def header_before(
    base: Content, difference: Content, model: DifferenceModel, dialect: Dialect
) -> list[Element]:
    """The base's header under the superseded identifier. Nothing else of the old one is known."""
    if base.header is None:
        return []
    if not model.superseded or base.header.id != difference.header.id:
        return [flat(block) for block in blocks_of(base.header, dialect)]
    blocks = _identified_as(base, model.superseded[0])
    for block in blocks:
        kept = (s for s in block.children if not is_supersession(s, dialect.catalog))
        # A dataset is not its own previous version.
        block.children = tuple(
            s for s in kept if s.name != PREVIOUS or str(written_value(s)) not in model.superseded
        )
    return blocks


def _identified_as(base: Content, address: str) -> list[Element]:
    dialect = base.dialect
    blocks = []
    for block in map(flat, blocks_of(base.header, dialect)):
        if written := identifier(block):
            block.attributes.pop(written[0], None)
        children = tuple(
            reidentified(element, base.header.id, key_of(address), dialect.catalog)
            for element in block.children
        )
        attributes = {names.ABOUT: address, **block.attributes}
        blocks.append(replace(block, attributes=attributes, children=children))
    return blocks


def _term(base: Content, element: Element) -> str:
    info = base.header.__cim__
    prop = info.find(element.name) if info else None
    return prop.term if prop else base.catalog.term(element.name)


def _supersedes(base: Content, supersessions: list[Element], dialect: Dialect) -> Element:
    """Name the base as superseded, by the property that this kind of header has for that."""
    info, address = base.header.__cim__, address_of(base.header)
    own = info.with_role("supersedes") if info else []
    if supersessions:
        name, is_reference = supersessions[0].name, not supersessions[0].text.strip()
    elif own and not any(prop.name == SUPERSEDES for prop in own):
        name, is_reference = dialect.name(own[0].name), own[0].codec in (None, IRI)
    else:
        name, is_reference = SUPERSEDES, True
    return Element(name, {names.RESOURCE: address}) if is_reference else Element(name, {}, address)
