"""Takes a dataset apart into blocks, and makes another of blocks that were changed."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from . import names
from .catalog import Catalog
from .dataset import Dataset
from .dialect import Dialect
from .elements import (
    Element,
    identifier,
    is_property_attribute,
    nested_block,
    statements,
)
from .errors import CimError
from .facts import class_label, class_names, facts_of, references_of
from .identity import key_of
from .layout import Layout
from .meaning import written_value
from .origin import Verbatim
from .reading.binder import Binder
from .resource import Resource
from .writing.blocks import blocks_of
from .writing.nesting import Nesting


def is_difference(dataset: Dataset) -> bool:
    written = class_names(dataset.header) if dataset.header else []
    return dataset._layout.dialect.catalog.is_difference(written)


def refuse_difference(dataset: Dataset) -> None:
    """A difference model has no objects of its own, so any answer about them would mislead."""
    if is_difference(dataset):
        kind = class_label(dataset.header)
        raise CimError(f"{dataset.source or 'this'} is a {kind}; apply it and use the result")


def _anonymous_in(statement: Element) -> Element | None:
    inner = nested_block(statement)
    return None if inner is None or identifier(inner) else inner


def flat(block: Element, part: Callable[[Element], Element | None] = _anonymous_in) -> Element:
    """A block whose statements are all children, and which refers to the named objects in it.

    The anonymous object that `part` gives for a statement stays inside.
    """
    children = []
    for statement in statements(block):
        if inner := part(statement):
            others = {k: v for k, v in statement.attributes.items() if k != names.RESOURCE}
            statement = replace(statement, attributes=others, children=(flat(inner, part),))
        elif nested_block(statement):
            address = {names.RESOURCE: str(written_value(statement))}
            statement = replace(statement, attributes=address, text="", children=())
        children.append(statement)
    attributes = {k: v for k, v in block.attributes.items() if not is_property_attribute(k)}
    return replace(block, attributes=attributes, children=tuple(children), blank_id="")


class Parts:
    """A dataset's objects, where an anonymous one counts as a part of the object around it.

    So does a new compound, which is anonymous once it is written.
    """

    def __init__(self, dataset: Dataset) -> None:
        self._dialect = dataset._layout.dialect
        verbatim = [(obj, obj._origin) for obj in dataset if isinstance(obj._origin, Verbatim)]
        self._by_block = anonymous = {
            id(origin.blocks[0]): obj
            for obj, origin in verbatim
            if origin.is_nested and identifier(origin.blocks[0]) is None
        }
        self._compounds = _compounds_written_inside(dataset)
        self._inside: dict[int, list[Resource]] = {}
        for obj, _ in verbatim if anonymous else ():
            blocks = (nested_block(fact.source) for fact in facts_of(obj) if fact.source)
            self._inside[id(obj)] = [anonymous[id(b)] for b in blocks if id(b) in anonymous]
        for obj in dataset if self._compounds else ():
            found = (self._compounds.get(ref.id) for ref in references_of(obj))
            self._inside.setdefault(id(obj), []).extend(filter(None, found))
        parts = {id(part) for found in self._inside.values() for part in found}
        self.wholes = [obj for obj in dataset if id(obj) not in parts]

    def blocks(self, obj: Resource) -> list[Element]:
        found = [flat(block, self._inner) for block in blocks_of(obj, self._dialect)]
        if isinstance(obj._origin, Verbatim) and obj._origin.is_nested:
            if identifier(found[0]) is None:  # An edit took it out of the object around it.
                found[0].attributes[names.ID] = "_" + obj.id
        return found

    def has_parts(self, obj: Resource) -> bool:
        return bool(self._inside.get(id(obj)))

    def copies(self, obj: Resource) -> Iterator[Resource]:
        yield duplicate(obj)
        for part in self._inside.get(id(obj), ()):
            yield from self.copies(part)

    def _inner(self, statement: Element) -> Element | None:
        if part := self._by_block.get(id(nested_block(statement))):
            return blocks_of(part, self._dialect)[0]
        address = statement.attributes.get(names.RESOURCE) if self._compounds else None
        if address and (part := self._compounds.get(key_of(address))):
            return replace(blocks_of(part, self._dialect)[0], attributes={})
        return None


def _compounds_written_inside(dataset: Dataset) -> dict[str, Resource]:
    new = [o for o in dataset if o._origin is None and o.__cim__ and o.__cim__.compound]
    nesting = Nesting(dataset) if new else None
    return {obj.id: obj for obj in new if nesting and not nesting.top_level(obj)}


def duplicate(obj: Resource) -> Resource:
    twin = copy.copy(obj)
    for prop in obj.__cim__.properties if obj.__cim__ else ():
        if prop.many:
            setattr(twin, prop.field, copy.copy(getattr(obj, prop.field)))
    return twin


def bind(binder: Binder, blocks: Sequence[Element]) -> list[Resource]:
    """The object that these flat blocks describe, then its parts."""
    each = [binder.objects(block) for block in blocks]
    if len(each) == 1:
        return each[0]
    return [binder.verbatim(blocks), *(part for found in each for part in found[1:])]


def walk(elements: Iterable[Element]) -> Iterator[Element]:
    for element in elements:
        yield element
        yield from walk(element.children)


def respelled(element: Element, dialect: Dialect) -> Element:
    """An element with its names and enumeration literals in the namespaces of a dialect."""
    if element.attributes.get(names.PARSE_TYPE) == "Literal":
        return replace(element, name=dialect.name(element.name))
    attributes = {dialect.name(name): value for name, value in element.attributes.items()}
    if address := attributes.get(names.RESOURCE, "").strip():
        name = names.from_iri(address)
        if dialect.name(name) != name:
            attributes[names.RESOURCE] = names.to_iri(dialect.name(name))
    children = tuple(respelled(child, dialect) for child in element.children)
    return replace(
        element, name=dialect.name(element.name), attributes=attributes, children=children
    )


def with_prefixes(
    catalog: Catalog, declared: Mapping[str, str], others: Iterable[tuple[str, str]]
) -> dict[str, str]:
    """These declarations, and those of the others that bring a new prefix and namespace."""
    found = dict(declared)
    for prefix, namespace in others:
        families = set(map(catalog.family, found.values()))
        if prefix and prefix not in found and catalog.family(namespace) not in families:
            found[prefix] = namespace
    return found


def redeclared(layout: Layout, dialect: Dialect) -> Layout:
    root = replace(layout.root, declared=tuple(dialect.declared.items()))
    return replace(layout, dialect=dialect, root=root)
