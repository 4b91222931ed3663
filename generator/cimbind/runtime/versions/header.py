"""Rewrites a header as the one that another version has."""

from __future__ import annotations

from dataclasses import replace

from .. import names
from ..dataset import Dataset
from ..dialect import Dialect
from ..elements import Element
from ..facts import class_names
from ..literals import IRI
from ..meaning import written_value
from ..reading.binder import Binder
from ..reading.detection import claim_of
from ..rebuilding import flat, respelled
from ..schema import ClassInfo, Profile, Property
from ..tally import Remark, Tally
from ..writing.blocks import blocks_of
from .renames import Renames


def moved_header(
    dataset: Dataset, target: Profile, dialect: Dialect, tally: Tally
) -> list[Element]:
    header, catalog = dataset.header, target.catalog
    blocks = [respelled(flat(b), dialect) for b in blocks_of(header, dataset._layout.dialect)]
    if not target.headers:
        remark = Remark("version:class", f"{target} has no header; it is kept")
        tally.add(remark, names.local_name(blocks[0].name), None, header.id, header._line)
        return blocks
    written = set(map(catalog.term, class_names(header)))
    info = next((info for info in target.headers if info.term in written), target.headers[0])
    statements = [s for block in blocks for s in block.children if s.name != names.TYPE]
    if (old := header.__cim__) and old.profile.entry.name == info.profile.entry.name:
        renames = Renames(old.profile.entry.version, info.profile)
        statements = [_renamed(statement, renames) for statement in statements]
    children: list[Element] = []
    filled = {info.find(statement.name) for statement in statements}
    for statement in _naming(statements, dataset, target, info):
        prop = info.find(statement.name) or _by_role(statement, info, filled)
        if prop is None:
            remark = Remark("version:property", f"is not in the header of {target}; it is kept")
            tally.add(
                remark, info.label, names.local_name(statement.name), header.id, statement.line
            )
            children.append(statement)
        elif (shaped := _shaped(statement, prop)) not in children:
            filled.add(prop)
            children.append(shaped)
    return [replace(blocks[0], name=info.name, children=tuple(children), declared=())]


def _renamed(statement: Element, renames: Renames) -> Element:
    namespace, local = names.split(statement.name)
    return replace(statement, name=names.join(namespace, renames(local)))


def _naming(
    statements: list[Element], dataset: Dataset, target: Profile, info: ClassInfo
) -> list[Element]:
    """The statements, naming the new version wherever they named a version of the profile."""
    assert dataset._profile
    has_role = target.catalog.has_role
    own = [Element(prop.name, {}, target.entry.iri) for prop in info.with_role("profile")[:1]]
    found, is_named = [], False
    for statement in statements:
        text = str(written_value(statement)).strip()
        if own and has_role(statement.name, "profile") and _names_family(statement, dataset):
            name = statement.name if info.find(statement.name) else own[0].name
            statement = replace(statement, name=name, attributes={}, text=target.entry.iri)
            is_named = True
        elif has_role(statement.name, "keyword") and text == dataset._profile.entry.keyword:
            statement = replace(statement, text=target.entry.keyword)
        found.append(statement)
    return found if is_named else found + own


def _names_family(statement: Element, dataset: Dataset) -> bool:
    assert dataset._profile
    dialect = dataset._layout.dialect
    alone = Binder(None, dialect).verbatim([Element(names.DESCRIPTION, {}, children=(statement,))])
    candidates = claim_of(alone, dialect.catalog).candidates
    return any(entry.name == dataset._profile.entry.name for entry in candidates)


def _by_role(statement: Element, info: ClassInfo, filled: set[Property | None]) -> Property | None:
    """The property that plays the same part in the new header, if it has room."""
    catalog = info.profile.catalog
    namespace = names.split(statement.name)[0]
    if not any(namespace in spellings for spellings in catalog.namespaces.values()):
        return None
    roles = (role for role in catalog.roles if catalog.has_role(statement.name, role))
    candidates = (prop for role in roles for prop in info.with_role(role))
    return next((prop for prop in candidates if prop.many or prop not in filled), None)


def _shaped(statement: Element, prop: Property) -> Element:
    """A statement under the property's own name, as text or reference as its type has it."""
    moved = replace(statement, name=prop.name)
    text, is_reference = str(written_value(statement)), names.RESOURCE in statement.attributes
    if statement.children or prop.enumeration or not text.strip():
        return moved
    if prop.codec in (None, IRI):
        return replace(moved, attributes={names.RESOURCE: text.strip()}, text="")
    return replace(moved, attributes={}, text=text) if is_reference else moved
