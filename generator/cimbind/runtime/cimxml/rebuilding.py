"""Takes a dataset apart into blocks, and makes another of blocks that were changed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import repeat

from ..core.datasets.content import Content, Envelope
from ..core.errors import CimError
from ..core.objects.decoding import written_value
from ..core.objects.resource import Resource, duplicate
from ..core.objects.round_trip import SourceXml
from ..core.objects.statements import class_label, class_names, references_of, statements_of
from ..core.schema.catalog import Catalog
from ..core.schema.dialect import Dialect
from ..core.values.identifiers import key_of
from ..core.xml import names
from ..core.xml.elements import (
    Element,
    identifier,
    is_property_attribute,
    nested_block,
    property_elements,
)
from .reading.general.binder import Binder
from .writing.blocks import blocks_of
from .writing.nesting import Nesting


def is_difference(dataset: Content) -> bool:
    """Whether the header makes the dataset a difference model."""
    written = class_names(dataset.header) if dataset.header else []
    return dataset.catalog.is_difference(written)


def refuse_difference(dataset: Content) -> None:
    """A difference model has no objects of its own, so any answer about them would mislead."""
    if is_difference(dataset):
        kind = class_label(dataset.header)
        raise CimError(f"{dataset.source or 'this'} is a {kind}; apply it and use the result")


def _anonymous_in(element: Element) -> Element | None:
    inner = nested_block(element)
    return None if inner is None or identifier(inner) else inner


def flat(block: Element, part: Callable[[Element], Element | None] = _anonymous_in) -> Element:
    """A block whose statements are all children, and which refers to the named objects in it.

    The anonymous object that `part` gives for a statement stays inside.
    """
    children = []
    for element in property_elements(block):
        if inner := part(element):
            others = {k: v for k, v in element.attributes.items() if k != names.RESOURCE}
            element = replace(element, attributes=others, children=(flat(inner, part),))
        elif nested_block(element):
            address = {names.RESOURCE: str(written_value(element))}
            element = replace(element, attributes=address, text="", children=())
        children.append(element)
    attributes = {k: v for k, v in block.attributes.items() if not is_property_attribute(k)}
    return replace(block, attributes=attributes, children=tuple(children), blank_id="")


class Parts:
    """A dataset's objects, where an anonymous one counts as a part of the object around it.

    So does a new compound, which is anonymous once it is written.
    """

    def __init__(self, dataset: Content) -> None:
        self._dialect = dataset.dialect
        with_xml = [
            (obj, obj.__as_read__) for obj in dataset if isinstance(obj.__as_read__, SourceXml)
        ]
        self._by_block = anonymous = {
            id(as_read.blocks[0]): obj
            for obj, as_read in with_xml
            if as_read.is_nested and identifier(as_read.blocks[0]) is None
        }
        self._compounds = _compounds_written_inside(dataset)
        self._inside: dict[int, list[Resource]] = {}
        if anonymous:
            for obj, _ in with_xml:
                blocks = (nested_block(each.source) for each in statements_of(obj) if each.source)
                self._inside[id(obj)] = [anonymous[id(b)] for b in blocks if id(b) in anonymous]
        if self._compounds:
            for obj in dataset:
                found = (self._compounds.get(ref.id) for ref in references_of(obj))
                self._inside.setdefault(id(obj), []).extend(filter(None, found))
        parts = {id(part) for found in self._inside.values() for part in found}
        self.wholes = [obj for obj in dataset if id(obj) not in parts]

    def blocks(self, obj: Resource) -> list[Element]:
        """The object as flat blocks, with its parts inside."""
        found = [flat(block, self._inner) for block in blocks_of(obj, self._dialect)]
        if isinstance(obj.__as_read__, SourceXml) and obj.__as_read__.is_nested:
            if identifier(found[0]) is None:  # An edit took it out of the object around it.
                found[0].attributes[names.ID] = "_" + obj.id
        return found

    def has_parts(self, obj: Resource) -> bool:
        """Whether anonymous objects are written inside this one."""
        return bool(self._inside.get(id(obj)))

    def copies(self, obj: Resource) -> Iterator[Resource]:
        """A copy of the object, then copies of its parts."""
        yield duplicate(obj)
        for part in self._inside.get(id(obj), ()):
            yield from self.copies(part)

    def _inner(self, element: Element) -> Element | None:
        if part := self._by_block.get(id(nested_block(element))):
            return blocks_of(part, self._dialect)[0]
        address = element.attributes.get(names.RESOURCE) if self._compounds else None
        if address and (part := self._compounds.get(key_of(address))):
            return replace(blocks_of(part, self._dialect)[0], attributes={})
        return None


def _compounds_written_inside(dataset: Content) -> dict[str, Resource]:
    new = [o for o in dataset if o.__as_read__ is None and o.__cim__ and o.__cim__.compound]
    nesting = Nesting(dataset) if new else None
    return {obj.id: obj for obj in new if nesting and not nesting.top_level(obj)}


def bind(binder: Binder, blocks: Sequence[Element]) -> list[Resource]:
    """The object that these flat blocks describe, then its parts."""
    each = [binder.objects(block) for block in blocks]
    if len(each) == 1:
        return each[0]
    return [binder.with_source_xml(blocks), *(part for found in each for part in found[1:])]


def walk(elements: Iterable[Element]) -> Iterator[Element]:
    """The elements and all that are inside them."""
    for element in elements:
        yield element
        if element.children:
            yield from walk(element.children)


def respelled(element: Element, dialect: Dialect) -> Element:
    """An element with its names and enumeration literals in the namespaces of a dialect.

    One that has them already is not copied.
    """
    if _is_spelled_in(element, dialect):
        return element
    if element.attributes.get(names.PARSE_TYPE) == "Literal":
        return replace(element, name=dialect.name(element.name))
    attributes = {dialect.name(name): value for name, value in element.attributes.items()}
    if address := attributes.get(names.RESOURCE, "").strip():
        attributes[names.RESOURCE] = _address_in(address, dialect) or attributes[names.RESOURCE]
    children = tuple(respelled(child, dialect) for child in element.children)
    return replace(
        element, name=dialect.name(element.name), attributes=attributes, children=children
    )


def _is_spelled_in(element: Element, dialect: Dialect) -> bool:
    if dialect.name(element.name) != element.name:
        return False
    for name, value in element.attributes.items():
        if name == names.RESOURCE:
            if not value.startswith("#") and _address_in(value.strip(), dialect):
                return False
        elif dialect.name(name) != name:
            return False
    children = element.children
    return not children or all(map(_is_spelled_in, children, repeat(dialect)))


def _address_in(address: str, dialect: Dialect) -> str | None:
    """None if the dialect spells it alike."""
    name = names.from_iri(address)
    return None if dialect.name(name) == name else names.to_iri(dialect.name(name))


def with_prefixes(
    catalog: Catalog, declared: Mapping[str, str], others: Iterable[tuple[str, str]]
) -> dict[str, str]:
    """These declarations, and those of the others that bring a new prefix and namespace."""
    found = dict(declared)
    for prefix, namespace in others:
        families = set(map(catalog.usual_spelling, found.values()))
        if prefix and prefix not in found and catalog.usual_spelling(namespace) not in families:
            found[prefix] = namespace
    return found


def redeclared(envelope: Envelope, dialect: Dialect) -> Envelope:
    """A copy of the envelope whose root declares the prefixes of this dialect."""
    root = replace(envelope.root, declared=tuple(dialect.declared.items()))
    return replace(envelope, dialect=dialect, root=root)
