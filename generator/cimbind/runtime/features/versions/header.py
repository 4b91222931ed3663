"""Rewrites a header as the one that another version has."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ...cimxml.reading.detection import claim_of
from ...cimxml.reading.general.binder import Binder, best_header
from ...cimxml.rebuilding import flat, respelled
from ...cimxml.writing.blocks import blocks_of
from ...core.datasets.content import Content
from ...core.datasets.headers import (
    DERIVED_ROLES,
    dependency_properties,
    has_preferred,
    hint_at,
    parsed_field,
)
from ...core.datasets.named_profiles import part_users
from ...core.display import counted
from ...core.errors import CimError, excerpt
from ...core.objects.decoding import written_value
from ...core.objects.resource import Resource
from ...core.objects.statements import held_values
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ...core.values.identifiers import Ref
from ...core.values.literals import IRI
from ...core.xml import names
from ...core.xml.elements import Element
from ...validation.report import Finding
from .objects import Unplaced
from .renames import Renames, are_versions_of_one
from .routes import Route

_CARRIED_ROLES = (*DERIVED_ROLES, "requires", "supersedes")
"""The properties of each of these roles mean the same, so a value may move between them."""


def moved_header(
    old: Content,
    new: Content,
    route: Route,
    leftovers: Unplaced,
    given: Iterable[str],
    is_thorough: bool,
) -> list[Element]:
    """The blocks of the header as the new versions have it, naming them in place of the old.

    If `is_thorough`, the sender and the dependencies also go where the new header wants them,
    unless the sender is among the values that are `given`.
    """
    header, target = old.header, route.pairs[0][1]
    blocks = [respelled(flat(b), new.dialect) for b in blocks_of(header, old.dialect)]
    if not target.headers:
        label, reason = names.local_name(blocks[0].name), f"{target} has no header"
        is_kept = leftovers.keeps("version:class", reason, label, None, header.id, blocks[0])
        return blocks if is_kept else []
    info = best_header(target.headers, blocks) or target.headers[0]
    elements = [s for block in blocks for s in block.children if s.name != names.TYPE]
    if (was := header.__cim__) and was.profile.entry.name == info.profile.entry.name:
        renames = Renames(was.profile, info.profile)
        elements = [_renamed(element, renames) for element in elements]
    children: list[Element] = []
    filled = {info.find(element.name) for element in elements}
    is_told = any(_called(name, info) in info.with_role("author") for name in given)
    roles = (*_CARRIED_ROLES, "author") if is_thorough and not is_told else _CARRIED_ROLES
    for element in _naming(elements, old.dialect, route, new.objects, info):
        prop = info.find(element.name) or _by_role(element, info, filled, roles)
        if prop is None:
            label, reason = names.local_name(element.name), f"is not in the header of {target}"
            if leftovers.keeps("version:property", reason, info.label, label, header.id, element):
                children.append(element)
        elif (shaped := _shaped(element, prop)) not in children:
            filled.add(prop)
            children.append(shaped)
    if is_thorough and was is not info:
        children += _dependencies(children, was, target, info)
    return [replace(blocks[0], name=info.name, children=tuple(children), declared=())]


def _dependencies(
    elements: list[Element], old: ClassInfo | None, target: ProfileInfo, info: ClassInfo
) -> list[Element]:
    """The dependencies once more, for each property that should name them and is empty."""
    has_role = target.catalog.has_role
    needs = [each for each in elements if has_role(each.name, "requires")]
    if not needs and old and not has_preferred(old, "requires"):
        needs = [each for each in elements if has_role(each.name, "cites")]
    filled = {info.find(each.name) for each in elements}
    if not filled.isdisjoint(info.with_role("requires")):
        filled.update(info.with_role("requires"))
    empty = [prop for prop in dependency_properties(target, info) if prop not in filled]
    return [_shaped(replace(each, notes=()), prop) for prop in empty for each in needs]


def _renamed(element: Element, renames: Renames) -> Element:
    namespace, local = names.split(element.name)
    return replace(element, name=names.join(namespace, renames(local)))


def _naming(
    elements: list[Element],
    dialect: Dialect,
    route: Route,
    objects: Sequence[Resource],
    info: ClassInfo,
) -> list[Element]:
    """The statements, naming the new versions wherever they named a version of the profiles."""
    catalog, props = dialect.catalog, info.with_role("profile")[:1]
    targets = list(dict.fromkeys(new for _, new in route.pairs))
    iris = [each.entry.iri for target in targets for each in (target, *target.bases)]
    for target in targets:
        if not any(old.entry.parts for old, new in route.pairs if new is target):
            iris += map(target.entry.iri_of, part_users(target, objects))
    own = [Element(p.name, {}, iri) for p in props for iri in (iris if p.many else iris[:1])]
    keywords = {old.entry.keyword: new.entry.keyword for old, new in reversed(route.pairs)}
    roots = [catalog.root(target.entry) for target in targets]
    found, is_named = list[Element](), False
    for element in elements:
        text = str(written_value(element)).strip()
        is_part = any(root.part_named_by(text) for root in roots)
        is_profile = catalog.has_role(element.name, "profile") and not is_part
        if own and is_profile and _names_family(element, dialect, route):
            name = element.name if info.find(element.name) else own[0].name
            new = [replace(element, name=name, attributes={}, text=each.text) for each in own]
            said = [(each.name, each.text) for each in found]
            found += [each for each in new if (each.name, each.text) not in said]
            is_named = True
            continue
        if catalog.has_role(element.name, "keyword") and text in keywords:
            element = replace(element, text=keywords[text])
        found.append(element)
    return found if is_named else found + own


def _names_family(element: Element, dialect: Dialect, route: Route) -> bool:
    alone = Binder(None, dialect).with_source_xml(
        [Element(names.DESCRIPTION, {}, children=(element,))]
    )
    root, candidates = dialect.catalog.root, claim_of(alone, dialect.catalog).candidates
    olds = [root(old.entry) for old, _ in route.pairs]
    return any(
        entry.combines or are_versions_of_one(root(entry), old)
        for entry in candidates
        for old in olds
    )


def _by_role(
    element: Element, info: ClassInfo, filled: set[PropertyInfo | None], carried: Sequence[str]
) -> PropertyInfo | None:
    """The property that plays the same part in the new header, if it has room."""
    catalog = info.profile.catalog
    namespace = names.split(element.name)[0]
    if not any(namespace in spellings for spellings in catalog.namespaces.values()):
        return None
    roles = (role for role in carried if catalog.has_role(element.name, role))
    candidates = [prop for role in roles for prop in info.with_role(role)]
    if catalog.has_role(element.name, "author"):  # A header may have that of CGMES beside its own.
        candidates = sorted(candidates, key=lambda prop: "." in prop.label)[:1]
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


def set_values(
    datasets: Sequence[Content], values: Mapping[str, object], replace_own: bool
) -> list[Finding]:
    """Put each value into the headers that have a field for it, and say if some keep their own."""
    remarks = []
    headers = [each.header for each in datasets if each.header and each.header.__cim__]
    for name, value in values.items():
        found = [(h, prop) for h in headers if (prop := _called(name, h.__cim__))]
        if not found:
            hint = hint_at(name, headers[0].__cim__) if headers else ""
            raise CimError(f"no header that was moved has {name}{hint}".partition("; give")[0])
        own = 0
        for header, prop in found:
            if prop in header.__cim__.with_role("identifier"):
                raise CimError(f"a dataset keeps its {name}; revise() gives it a new one")
            new = _field_of(prop, name, value)
            if replace_own or not held_values(header, prop):
                setattr(header, prop.field, new)
            own += getattr(header, prop.field) != new
        if own:
            message = f"{name} stays as it was in {counted(own, 'header')} that had one"
            remarks.append(Finding(rule="version:header", severity="warning", message=message))
    return remarks


def _called(name: str, info: ClassInfo) -> PropertyInfo | None:
    """By the name of its field, or by that in the file."""
    wanted = name.replace("_", "").lower()
    by_field = (p for p in info.properties if p.field.replace("_", "") == wanted)
    by_label = (p for p in info.properties if wanted in (p.label.lower(), _short(p)))
    return next(by_field, None) or next(by_label, None)


def _short(prop: PropertyInfo) -> str:
    return names.short_name(prop.name).lower()


def _field_of(prop: PropertyInfo, name: str, value: object) -> object:
    values = list(value) if isinstance(value, list | tuple) else [value]
    if len(values) != 1 and not prop.many:
        raise CimError(f"the header takes one value for {name}, not {len(values)}")
    try:
        if all(isinstance(each, str | Ref) for each in values):
            return parsed_field(prop, list(map(str, values)))
        if all(map(prop.accepts, values)):
            return values if prop.many else values[0]
    except ValueError:
        pass
    raise CimError(f"the header's {name} must be {prop.expected}, not {excerpt(value)}")
