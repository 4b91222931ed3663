"""The form of a difference model: one header that holds three lists of statements."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from .. import names
from ..catalog import Catalog
from ..dataset import Dataset
from ..elements import Element, identifier, nested_blocks
from ..errors import CimError
from ..facts import class_label, class_names
from ..identity import key_of
from ..meaning import written_value
from ..rebuilding import flat, is_difference, walk, with_prefixes
from ..writing.blocks import blocks_of
from .descriptions import is_class_statement

_DM = "http://iec.ch/TC57/61970-552/DifferenceModel/1#"
MODEL = names.join(_DM, "DifferenceModel")
PRECONDITIONS = names.join(_DM, "preconditions")
REVERSE = names.join(_DM, "reverseDifferences")
FORWARD = names.join(_DM, "forwardDifferences")
SUPERSEDES = names.join("http://iec.ch/TC57/61970-552/ModelDescription/1#", "Model.Supersedes")


class Model(NamedTuple):
    """A difference model, taken apart. Its blocks are flat."""

    metadata: list[Element]
    superseded: list[str]
    """The addresses of the datasets that it may be applied to."""
    preconditions: list[Element]
    reverse: list[Element]
    forward: list[Element]


def is_supersession(statement: Element, catalog: Catalog) -> bool:
    return catalog.has_role(statement.name, "supersedes")


def model_of(difference: Dataset) -> Model:
    dialect, name = difference._layout.dialect, difference.source or "the dataset given"
    if not is_difference(difference):
        raise CimError(f"{name} is not a difference model: its header is no dm:DifferenceModel")
    if MODEL not in class_names(difference.header):
        kind = class_label(difference.header)
        raise CimError(f"{name} is a {kind}, and only a dm:DifferenceModel can be applied")
    if stray := next(iter(difference), None):
        raise CimError(f"{name} has {class_label(stray)} {stray.id} outside its difference model")
    sections: dict[str, list[Element]] = {PRECONDITIONS: [], REVERSE: [], FORWARD: []}
    metadata: list[Element] = []
    for header in blocks_of(difference.header, dialect):
        rest = []
        for statement in header.children:
            if names.split(statement.name)[0] != _DM:
                rest.append(statement)
            elif statement.name in sections and _is_list(statement):
                sections[statement.name] += _blocks_in(statement)
            else:
                local = names.local_name(statement.name)
                raise CimError(
                    f"{name}:{statement.line}: dm:{local} is no known list of statements"
                )
        metadata += flat(replace(header, children=tuple(rest))).children
    lineage = [s for s in metadata if is_supersession(s, dialect.catalog)]
    named = [s for s in lineage if s.name == SUPERSEDES] or lineage
    return Model(
        [s for s in metadata if s not in lineage and not is_class_statement(s)],
        [text for statement in named if (text := str(written_value(statement)).strip())],
        *sections.values(),
    )


def _is_list(section: Element) -> bool:
    return not section.text.strip() and names.RESOURCE not in section.attributes


def _blocks_in(section: Element) -> list[Element]:
    return [
        flat(block)
        for top in section.children
        for block in (top, *filter(identifier, nested_blocks(top)))
    ]


def prefixes_for(
    blocks: list[Element],
    catalog: Catalog,
    declared: dict[str, str],
    offered: Iterable[tuple[str, str]],
) -> dict[str, str]:
    """The declarations, with one added for each further namespace that the blocks use."""
    used = {catalog.family(names.split(element.name)[0]) for element in walk(blocks)}
    usual = [(prefix, iris[0]) for prefix, iris in catalog.namespaces.items()]
    wanted = [(prefix, iri) for prefix, iri in (*offered, *usual) if catalog.family(iri) in used]
    return with_prefixes(catalog, declared, wanted)


def reidentified(statement: Element, old: str, new: str, catalog: Catalog) -> Element:
    """A header's statement, with the new identifier if it repeats the old one."""
    if not catalog.has_role(statement.name, "identifier"):
        return statement
    if key_of(str(written_value(statement))) != old:
        return statement
    attributes = dict(statement.attributes)
    if names.RESOURCE in attributes:
        attributes[names.RESOURCE] = attributes[names.RESOURCE].replace(old, new)
    return replace(statement, attributes=attributes, text=statement.text.replace(old, new))
