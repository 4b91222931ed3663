"""The form of a difference model: one header that holds lists of statements.

It is a dm:DifferenceModel or a dcatcim:DifferenceSet.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from itertools import filterfalse
from operator import attrgetter
from typing import NamedTuple

from ...cimxml.rebuilding import flat, is_difference, walk, with_prefixes
from ...cimxml.writing.blocks import blocks_of
from ...core.datasets.content import Content
from ...core.errors import CimError
from ...core.objects.decoding import written_value
from ...core.objects.resource import Resource
from ...core.objects.round_trip import SourceXml
from ...core.objects.statements import class_label, class_names
from ...core.schema.catalog import Catalog
from ...core.schema.profile import ProfileInfo
from ...core.values.identifiers import key_of
from ...core.xml import names
from ...core.xml.elements import Element, identifier, nested_block, nested_blocks
from .descriptions import is_class_element
from .reified import blocks_for

_DM = "http://iec.ch/TC57/61970-552/DifferenceModel/1#"
MODEL = names.join(_DM, "DifferenceModel")
PRECONDITIONS = names.join(_DM, "preconditions")
REVERSE = names.join(_DM, "reverseDifferences")
FORWARD = names.join(_DM, "forwardDifferences")
SUPERSEDES = names.join("http://iec.ch/TC57/61970-552/ModelDescription/1#", "Model.Supersedes")

_DCAT_CIM = "https://cim4.eu/ns/dcatcim#"
SET = names.join(_DCAT_CIM, "DifferenceSet")
SET_REVERSE = names.join(_DCAT_CIM, "reverseDifference")
SET_FORWARD = names.join(_DCAT_CIM, "forwardDifference")
SET_STATEMENTS = names.join(_DCAT_CIM, "Statements")
SET_STATEMENT = names.join(_DCAT_CIM, "statement")
PREVIOUS = names.join("http://www.w3.org/ns/dcat#", "previousVersion")

_SECTIONS = {
    PRECONDITIONS: PRECONDITIONS,
    REVERSE: REVERSE,
    FORWARD: FORWARD,
    SET_REVERSE: REVERSE,
    SET_FORWARD: FORWARD,
}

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


def model_of(difference: Content, profile: ProfileInfo | None) -> DifferenceModel:
    """Take a difference model apart, or say why it is none. `profile` is that of the base."""
    dialect, name = difference.dialect, difference.source or "the dataset given"
    term = dialect.catalog.term
    if not is_difference(difference):
        kinds = "dm:DifferenceModel or dcatcim:DifferenceSet"
        raise CimError(f"{name} is not a difference model: its header is no {kinds}")
    if stray := next(filterfalse(_is_nested, difference), None):
        raise CimError(f"{name} has {class_label(stray)} {stray.id} outside its difference model")
    sections: dict[str, list[Element]] = {PRECONDITIONS: [], REVERSE: [], FORWARD: []}
    metadata: list[Element] = []
    for header in blocks_of(difference.header, dialect):
        rest = []
        for element in header.children:
            namespace, local = names.split(element.name)
            section = _SECTIONS.get(term(element.name))
            if section and _is_list(element):
                sections[section] += _blocks_in(element, dialect.catalog, profile, name)
            elif section or namespace == _DM or local.endswith(("Difference", "Differences")):
                written = f"{dialect.catalog.usual_prefix(namespace)}:{local}"
                raise CimError(f"{name}:{element.line}: {written} is no known list of statements")
            else:
                rest.append(element)
        metadata += flat(replace(header, children=tuple(rest))).children
    supersessions = [s for s in metadata if is_supersession(s, dialect.catalog)]
    base = PREVIOUS if SET in map(term, class_names(difference.header)) else SUPERSEDES
    named = [s for s in metadata if term(s.name) == base] or supersessions
    return DifferenceModel(
        [s for s in metadata if s not in supersessions and not is_class_element(s)],
        [text for element in named if (text := str(written_value(element)).strip())],
        *sections.values(),
    )


def _is_nested(obj: Resource) -> bool:
    return isinstance(obj.__as_read__, SourceXml) and obj.__as_read__.is_nested


def _is_list(section: Element) -> bool:
    return not section.text.strip() and names.RESOURCE not in section.attributes


def _blocks_in(
    section: Element, catalog: Catalog, profile: ProfileInfo | None, file: str
) -> list[Element]:
    """A section holds blocks as a file does, or else a list of single statements."""
    listed = (nested_block(section) or section).children
    if statements := [each for each in listed if catalog.term(each.name) == SET_STATEMENT]:
        return blocks_for([nested_block(each) or each for each in statements], profile, file)
    if any(catalog.term(each.name) == SET_STATEMENTS for each in section.children):
        if len(section.children) > 1:
            raise CimError(
                f"{file}:{section.line}: a difference has one list of statements, not several"
            )
        return []
    return [block for top in section.children for block in _flat_blocks(top)]


def _flat_blocks(top: Element) -> Iterable[Element]:
    is_bare = len(top.attributes) == 1 and names.ABOUT in top.attributes
    if is_bare and not any(map(_children_of, top.children)):
        return (top,)
    return map(flat, (top, *filter(identifier, nested_blocks(top))))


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
