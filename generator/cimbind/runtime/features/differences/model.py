"""The form of a difference model: one header that holds three lists of statements."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from ...cimxml.rebuilding import flat, is_difference, walk, with_prefixes
from ...cimxml.writing.blocks import blocks_of
from ...core import names
from ...core.catalog import Catalog
from ...core.content import Content
from ...core.elements import Element, identifier, nested_blocks
from ...core.errors import CimError
from ...core.identifiers import key_of
from ...core.statements import class_label, class_names
from ...core.values import written_value
from .descriptions import is_class_element

_DM = "http://iec.ch/TC57/61970-552/DifferenceModel/1#"
MODEL = names.join(_DM, "DifferenceModel")
PRECONDITIONS = names.join(_DM, "preconditions")
REVERSE = names.join(_DM, "reverseDifferences")
FORWARD = names.join(_DM, "forwardDifferences")
SUPERSEDES = names.join("http://iec.ch/TC57/61970-552/ModelDescription/1#", "Model.Supersedes")

_children_of = attrgetter("children")


class DifferenceModel(NamedTuple):
    """A difference model, taken apart. Its blocks are flat."""

    metadata: list[Element]
    superseded: list[str]
    """The addresses of the datasets that it may be applied to."""
    preconditions: list[Element]
    reverse: list[Element]
    forward: list[Element]


def is_supersession(element: Element, catalog: Catalog) -> bool:
    """Whether a property of a header names a dataset that it replaces."""
    return catalog.has_role(element.name, "supersedes")


def model_of(difference: Content) -> DifferenceModel:
    """Take a difference model apart, or say why it is none."""
    dialect, name = difference.dialect, difference.source or "the dataset given"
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
        for element in header.children:
            if names.split(element.name)[0] != _DM:
                rest.append(element)
            elif element.name in sections and _is_list(element):
                sections[element.name] += _blocks_in(element)
            else:
                local = names.local_name(element.name)
                raise CimError(f"{name}:{element.line}: dm:{local} is no known list of statements")
        metadata += flat(replace(header, children=tuple(rest))).children
    supersessions = [s for s in metadata if is_supersession(s, dialect.catalog)]
    named = [s for s in supersessions if s.name == SUPERSEDES] or supersessions
    return DifferenceModel(
        [s for s in metadata if s not in supersessions and not is_class_element(s)],
        [text for element in named if (text := str(written_value(element)).strip())],
        *sections.values(),
    )


def _is_list(section: Element) -> bool:
    return not section.text.strip() and names.RESOURCE not in section.attributes


def _blocks_in(section: Element) -> list[Element]:
    found = []
    for top in section.children:
        is_flat = len(top.attributes) == 1 and names.ABOUT in top.attributes
        if is_flat and not any(map(_children_of, top.children)):
            found.append(top)
        else:
            found += map(flat, (top, *filter(identifier, nested_blocks(top))))
    return found


def prefixes_for(
    blocks: list[Element],
    catalog: Catalog,
    declared: dict[str, str],
    offered: Iterable[tuple[str, str]],
) -> dict[str, str]:
    """The declarations, with one added for each further namespace that the blocks use."""
    written = {element.name for element in walk(blocks)}
    used = {catalog.usual_spelling(names.split(name)[0]) for name in written}
    usual = [(prefix, iris[0]) for prefix, iris in catalog.namespaces.items()]
    wanted = [
        (prefix, iri) for prefix, iri in (*offered, *usual) if catalog.usual_spelling(iri) in used
    ]
    return with_prefixes(catalog, declared, wanted)


def reidentified(element: Element, old: str, new: str, catalog: Catalog) -> Element:
    """A header's statement, with the new identifier if it repeats the old one."""
    if not catalog.has_role(element.name, "identifier"):
        return element
    if key_of(str(written_value(element))) != old:
        return element
    attributes = dict(element.attributes)
    if names.RESOURCE in attributes:
        attributes[names.RESOURCE] = attributes[names.RESOURCE].replace(old, new)
    return replace(element, attributes=attributes, text=element.text.replace(old, new))
