"""The header of a dataset that a difference model was applied to."""

from __future__ import annotations

from dataclasses import replace

from .. import names
from ..dataset import Dataset
from ..dialect import Dialect
from ..elements import Element, identifier
from ..identity import key_of
from ..literals import IRI
from ..origin import address_of
from ..rebuilding import flat, respelled
from ..writing.blocks import blocks_of
from .model import SUPERSEDES, Model, is_supersession, reidentified


def header_after(
    base: Dataset, difference: Dataset, model: Model, dialect: Dialect
) -> list[Element]:
    """The base's header, with the difference's identifier and whatever else that one says."""
    if base.header is None:
        return []
    given = [respelled(statement, dialect) for statement in model.metadata]
    blocks = _identified_as(base, address_of(difference.header))
    lineage = [s for b in blocks for s in b.children if is_supersession(s, dialect.catalog)]
    given.append(_supersedes(base, lineage, dialect))
    waiting: dict[str, list[Element]] = {}
    for statement in given:
        waiting.setdefault(_term(base, statement), []).append(statement)
    replaced = set(waiting)
    for block in blocks:
        children = []
        for statement in block.children:
            if (term := _term(base, statement)) in replaced:
                children += waiting.pop(term, [])
            else:
                children.append(statement)
        block.children = tuple(children)
    blocks[0].children += tuple(statement for found in waiting.values() for statement in found)
    return blocks


def header_before(
    base: Dataset, difference: Dataset, model: Model, dialect: Dialect
) -> list[Element]:
    """The base's header under the superseded identifier. Nothing else of the old one is known."""
    if base.header is None:
        return []
    if not model.superseded or base.header.id != difference.header.id:
        return [flat(block) for block in blocks_of(base.header, dialect)]
    blocks = _identified_as(base, model.superseded[0])
    for block in blocks:
        block.children = tuple(s for s in block.children if not is_supersession(s, dialect.catalog))
    return blocks


def _identified_as(base: Dataset, address: str) -> list[Element]:
    dialect = base._layout.dialect
    blocks = []
    for block in map(flat, blocks_of(base.header, dialect)):
        if written := identifier(block):
            block.attributes.pop(written[0], None)
        children = tuple(
            reidentified(statement, base.header.id, key_of(address), dialect.catalog)
            for statement in block.children
        )
        attributes = {names.ABOUT: address, **block.attributes}
        blocks.append(replace(block, attributes=attributes, children=children))
    return blocks


def _term(base: Dataset, statement: Element) -> str:
    info = base.header.__cim__
    prop = info.find(statement.name) if info else None
    return prop.term if prop else base._layout.dialect.catalog.term(statement.name)


def _supersedes(base: Dataset, lineage: list[Element], dialect: Dialect) -> Element:
    """Name the base as superseded, by the property that this kind of header has for that."""
    info, address = base.header.__cim__, address_of(base.header)
    own = info.with_role("supersedes") if info else []
    if lineage:
        name, is_reference = lineage[0].name, not lineage[0].text.strip()
    elif own and not any(prop.name == SUPERSEDES for prop in own):
        name, is_reference = dialect.name(own[0].name), own[0].codec in (None, IRI)
    else:
        name, is_reference = SUPERSEDES, True
    return Element(name, {names.RESOURCE: address}) if is_reference else Element(name, {}, address)
