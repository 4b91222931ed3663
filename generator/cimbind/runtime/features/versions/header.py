"""Rewrites a header as the one that another version has."""

from __future__ import annotations

from dataclasses import replace

from ...cimxml.reading.detection import claim_of
from ...cimxml.reading.general.binder import Binder
from ...cimxml.rebuilding import flat, respelled
from ...cimxml.writing.blocks import blocks_of
from ...core.datasets.content import Content
from ...core.datasets.headers import DERIVED_ROLES
from ...core.objects.decoding import written_value
from ...core.objects.statements import class_names
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ...core.values.literals import IRI
from ...core.xml import names
from ...core.xml.elements import Element
from ...validation.remarks import Remark, Tally
from .renames import Renames

_CARRIED_ROLES = (*DERIVED_ROLES, "requires", "supersedes")
"""The properties of each of these roles mean the same, so a value may move between them."""


def moved_header(
    dataset: Content, source: ProfileInfo, target: ProfileInfo, dialect: Dialect, tally: Tally
) -> list[Element]:
    """The blocks of the header as the target version has it, naming that in place of `source`."""
    header, catalog = dataset.header, target.catalog
    blocks = [respelled(flat(b), dialect) for b in blocks_of(header, dataset.dialect)]
    if not target.headers:
        remark = Remark("version:class", f"{target} has no header; it is kept")
        tally.add(remark, names.local_name(blocks[0].name), None, header.id, header.__line__)
        return blocks
    written = set(map(catalog.term, class_names(header)))
    info = next((info for info in target.headers if info.term in written), target.headers[0])
    elements = [s for block in blocks for s in block.children if s.name != names.TYPE]
    if (old := header.__cim__) and old.profile.entry.name == info.profile.entry.name:
        renames = Renames(old.profile, info.profile)
        elements = [_renamed(element, renames) for element in elements]
    children: list[Element] = []
    filled = {info.find(element.name) for element in elements}
    for element in _naming(elements, dataset.dialect, source, target, info):
        prop = info.find(element.name) or _by_role(element, info, filled)
        if prop is None:
            remark = Remark("version:property", f"is not in the header of {target}; it is kept")
            tally.add(remark, info.label, names.local_name(element.name), header.id, element.line)
            children.append(element)
        elif (shaped := _shaped(element, prop)) not in children:
            filled.add(prop)
            children.append(shaped)
    return [replace(blocks[0], name=info.name, children=tuple(children), declared=())]


def _renamed(element: Element, renames: Renames) -> Element:
    namespace, local = names.split(element.name)
    return replace(element, name=names.join(namespace, renames(local)))


def _naming(
    elements: list[Element],
    dialect: Dialect,
    source: ProfileInfo,
    target: ProfileInfo,
    info: ClassInfo,
) -> list[Element]:
    """The statements, naming the new version wherever they named a version of the profile."""
    has_role, root = target.catalog.has_role, target.catalog.root(target.entry)
    props = info.with_role("profile")[:1]
    named = [target, *target.bases] if props and props[0].many else [target]
    own = [Element(prop.name, {}, each.entry.iri) for prop in props for each in named]
    found, is_named = list[Element](), False
    for element in elements:
        text = str(written_value(element)).strip()
        is_profile = has_role(element.name, "profile") and not root.part_named_by(text)
        if own and is_profile and _names_family(element, dialect, source):
            name = element.name if info.find(element.name) else own[0].name
            found += [replace(element, name=name, attributes={}, text=each.text) for each in own]
            is_named = True
            continue
        if has_role(element.name, "keyword") and text == source.entry.keyword:
            element = replace(element, text=target.entry.keyword)
        found.append(element)
    return found if is_named else found + own


def _names_family(element: Element, dialect: Dialect, source: ProfileInfo) -> bool:
    alone = Binder(None, dialect).with_source_xml(
        [Element(names.DESCRIPTION, {}, children=(element,))]
    )
    candidates = claim_of(alone, dialect.catalog).candidates
    root = dialect.catalog.root
    return any(root(entry).name == root(source.entry).name for entry in candidates)


def _by_role(
    element: Element, info: ClassInfo, filled: set[PropertyInfo | None]
) -> PropertyInfo | None:
    """The property that plays the same part in the new header, if it has room."""
    catalog = info.profile.catalog
    namespace = names.split(element.name)[0]
    if not any(namespace in spellings for spellings in catalog.namespaces.values()):
        return None
    roles = (role for role in _CARRIED_ROLES if catalog.has_role(element.name, role))
    candidates = (prop for role in roles for prop in info.with_role(role))
    return next((prop for prop in candidates if prop.many or prop not in filled), None)


def _shaped(element: Element, prop: PropertyInfo) -> Element:
    """A statement under the property's own name, as text or reference as its type has it."""
    moved = replace(element, name=prop.name)
    text, is_reference = str(written_value(element)), names.RESOURCE in element.attributes
    if element.children or prop.enumeration or not text.strip():
        return moved
    if prop.codec in (None, IRI):
        return replace(moved, attributes={names.RESOURCE: text.strip()}, text="")
    return replace(moved, attributes={}, text=text) if is_reference else moved
