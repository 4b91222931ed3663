"""Makes objects of XML elements.

An *ordinary* block is one that the object's fields and a `Spelling` can reproduce. Any other is
kept whole, as a `SourceXml`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from ....core.objects.decoding import Invalid, block_key, decode_value, key_in
from ....core.objects.resource import Resource
from ....core.objects.round_trip import SourceXml, Spelling, shared_spelling
from ....core.objects.statements import by_property, field_value, statements_as_read
from ....core.objects.untyped import Untyped
from ....core.schema.dialect import Dialect
from ....core.schema.profile import (
    CONCRETE_CLASS,
    ClassInfo,
    ProfileInfo,
    PropertyInfo,
    properties_of,
)
from ....core.values.identifiers import Ref
from ....core.values.literals import IRI, LANGUAGE_STRING
from ....core.xml import names
from ....core.xml.elements import Element, identifier, nested_block, nested_blocks, type_names

_CACHE_SIZE = 20_000


def name_blank(block: Element, place: object) -> None:
    """The key follows from the block's place and content, so it is the same on every reading."""
    content = [(names.local_name(s.name), s.text, *s.attributes.values()) for s in block.children]
    seed = place, names.local_name(block.name), *block.attributes.values(), content
    block.blank_id = _uuid(repr(seed))


def name_nested_blanks(holder: Element, key: str) -> None:
    """Name the blanks directly inside a block. Changes elsewhere in the file do not touch them."""
    seen: Counter[str] = Counter()
    place = ""
    for element in holder.children:
        if (inner := nested_block(element)) and identifier(inner) is None:
            place = place or _uuid(key)
            label = names.local_name(element.name)
            seen[label] += 1
            name_blank(inner, (place, label, seen[label]))


def _uuid(seed: str) -> str:
    import uuid

    return str(uuid.uuid5(uuid.NAMESPACE_URL, seed))


class OrdinaryClass(NamedTuple):
    """What an element's name reads as, where writing gives the same name back."""

    info: ClassInfo | None
    properties: dict[str, PropertyInfo]
    """By XML name, the properties whose values a field can reproduce."""


class Binder:
    """For one file, read as one profile version or as none."""

    def __init__(self, profile: ProfileInfo | None, dialect: Dialect, base: str = "") -> None:
        self.profile = profile
        self.dialect = dialect
        self.base = base
        self._term = dialect.catalog.term
        self._ordinary_classes: dict[str, OrdinaryClass | None] = {}
        self._references: dict[Any, Any] = {}
        self._blanks = 0
        self.node_labels: set[str] = set()
        """Those that are all the identifier that an object has."""

    def is_header(self, block: Element) -> bool:
        """Whether a block is of a header class."""
        headers = self.dialect.catalog.header_terms
        if block.name != names.DESCRIPTION:
            return self._term(block.name) in headers
        return any(self._term(name) in headers for name in type_names(block))

    def joins_header(self, block: Element, earlier: Sequence[Element]) -> bool:
        """Whether a block begins the header, or says more about the one that has begun."""
        if not self.is_header(block):
            return False
        return not earlier or block_key(block, self.base) == block_key(earlier[0], self.base) != ""

    def header(self, blocks: Sequence[Element]) -> Resource | None:
        """What is nested in a header stays part of it."""
        if not blocks:
            return None
        known = [*self.profile.headers, *self.profile.former_headers] if self.profile else []
        for block in blocks:
            self._name_blanks(block, list(nested_blocks(block)), "header")
        best = best_header(self.profile.headers, blocks) if self.profile else None
        infos = [best, *known] if best else known
        return self.with_source_xml(blocks, {info.term: info for info in reversed(infos)})

    def objects(self, block: Element) -> list[Resource]:
        """The object that a top-level block describes, and those nested in it."""
        if obj := self._ordinary(block):
            return [obj]
        inner = list(nested_blocks(block))
        if identifier(block) is None:
            self._blanks += 1
        self._name_blanks(block, inner, self._blanks)
        found = [
            self.with_source_xml([each], is_nested=each is not block) for each in (block, *inner)
        ]
        for each, obj in zip((block, *inner), found, strict=True):
            mrid = obj.__cim__ and obj.__cim__.mrid
            if names.NODE_ID in each.attributes and not (mrid and getattr(obj, mrid.field)):
                self.node_labels.add(obj.id)
        return found

    def ordinary_class(self, name: str) -> OrdinaryClass | None:
        """The class and properties of an element that would be written back under this name."""
        if name not in self._ordinary_classes:
            self._ordinary_classes[name] = self._find_ordinary_class(name)
        return self._ordinary_classes[name]

    def _find_ordinary_class(self, name: str) -> OrdinaryClass | None:
        if name == names.DESCRIPTION or self._term(name) in self.dialect.catalog.header_terms:
            return None
        info = self.profile.by_term.get(self._term(name)) if self.profile else None
        if info is None:
            return OrdinaryClass(None, {})
        own = None if info.abstract else info.name
        if info.keeps_concrete_class:
            own = info.profile.concrete_names.get((info, names.local_name(name)), own)
        if own is None or self.dialect.name(own) != name:
            return None
        plain = (prop for prop in info.properties if prop.codec is not LANGUAGE_STRING)
        return OrdinaryClass(info, {self.dialect.name(prop.name): prop for prop in plain})

    def is_extra(self, info: ClassInfo | None, name: str) -> bool:
        """Whether a property of this name belongs to no field of the class."""
        return name != names.TYPE and (info is None or info.find(name) is None)

    def _ordinary(self, block: Element) -> Resource | None:
        ordinary = self.ordinary_class(block.name)
        written = identifier(block)
        if ordinary is None or written is None or len(block.attributes) > 1 or _is_marked(block):
            return None
        attribute, spelling = written
        key = key_in(spelling, self.base)
        if block.text or attribute == names.NODE_ID or not spelling.endswith(key):
            return None
        content = self._ordinary_content(block, *ordinary)
        if content is None:
            return None
        info, (values, texts, extras) = ordinary.info, content
        as_read = shared_spelling(attribute, spelling.removesuffix(key))
        if info is None:
            as_read = Spelling(attribute, as_read.prefix, None, tuple(extras), block.name)
        elif texts or extras:
            as_read = Spelling(attribute, as_read.prefix, texts or None, tuple(extras))
        obj = _allocate(info, block.name, key, as_read, block.line)
        for prop in properties_of(info):
            setattr(obj, prop.field, values.get(prop, [] if prop.many else None))
        return obj

    def _ordinary_content(
        self, block: Element, info: ClassInfo | None, properties: dict[str, PropertyInfo]
    ) -> tuple[dict[PropertyInfo, Any], dict[str, str], list[Element]] | None:
        """A block's values, their unusual spellings and its unknown statements."""
        values: dict[PropertyInfo, Any] = {}
        texts = {}
        extras = []
        for element in block.children:
            if element.children or _is_marked(element):
                return None
            prop = properties.get(element.name)
            if info is None or prop is None:
                if not self.is_extra(info, element.name) or self.is_relative(element):
                    return None
                extras.append(element)
                continue
            value, codec = self.ordinary_value(info, prop, element), prop.codec
            if value is None:
                return None
            is_unusual = codec and codec is not IRI and codec.format(value) != element.text
            if prop.many and is_unusual:
                return None
            if not prop.many and prop in values:
                return None
            if is_unusual:
                texts[prop.field] = element.text
            if prop.many:
                values.setdefault(prop, []).append(value)
            else:
                values[prop] = value
        return values, texts, extras

    def is_relative(self, element: Element) -> bool:
        """Whether a reference means what it does only under the file's `xml:base`."""
        return bool(self.base) and self.base + "#" in element.attributes.get(names.RESOURCE, "")

    def ordinary_value(self, info: ClassInfo, prop: PropertyInfo, element: Element) -> Any:
        """The value of a statement that is valid and has the usual shape, else None."""
        attributes = element.attributes
        if prop.codec and prop.codec is not IRI:
            try:
                return None if attributes else prop.codec.parse(element.text)
            except ValueError:
                return None
        address = attributes.get(names.RESOURCE)
        if address is None or len(attributes) > 1 or element.text:
            return None
        if prop.target and address in self._references:
            return self._references[address]
        value = decode_value(info, prop, element, self.base)
        if isinstance(value, Invalid):
            return None
        if isinstance(value, Ref):
            if len(self._references) > _CACHE_SIZE:
                self._references.clear()
            self._references[address] = value
            return value
        usual = self.dialect.literal(prop, value) if prop.enumeration else value
        return value if usual == address else None

    def with_source_xml(
        self,
        blocks: Sequence[Element],
        classes: dict[str, ClassInfo] | None = None,
        is_nested: bool = False,
    ) -> Resource:
        """Bind any blocks about one object, and keep them."""
        if classes is None:
            classes = self.profile.by_term if self.profile else {}
        written = [name for block in blocks for name in type_names(block)]
        known = [(classes[self._term(n)], n) for n in written if self._term(n) in classes]
        unknown = None, next(iter(written), names.DESCRIPTION)
        info, name = max(known, key=lambda pair: _rank(pair[0])) if known else unknown
        as_read = SourceXml(tuple(blocks), block_key(blocks[0], self.base), self.base, is_nested)
        obj = _allocate(info, name, as_read.key, as_read, blocks[0].line)
        if info:
            statements = by_property(statements_as_read(info, as_read))
            for prop in info.properties:
                setattr(obj, prop.field, field_value(prop, statements.get(prop, ())))
        return obj

    def _name_blanks(self, block: Element, inner: list[Element], place: object) -> None:
        if identifier(block) is None:
            name_blank(block, place)
        if not inner:
            return
        for holder in (block, *inner):
            name_nested_blanks(holder, block_key(holder, self.base))


def best_header(infos: Sequence[ClassInfo], blocks: Sequence[Element]) -> ClassInfo | None:
    """The first class that a header is written as, or a version of it that fits better.

    That one must have fields for more of the statements, and miss none that it requires.
    """
    written = [name for block in blocks for name in type_names(block)]
    named = [info for info in infos if info.term in map(info.profile.catalog.term, written)]

    def fit(info: ClassInfo) -> int:
        found = [info.find(element.name) for block in blocks for element in block.children]
        missed = set(info.required).difference(found, info.with_role("waived"))
        return -1 if missed and info is not named[0] else sum(map(bool, found))

    return max((info for info in named if info.term == named[0].term), key=fit, default=None)


def _rank(info: ClassInfo) -> tuple[int, str]:
    """Of several types the most specific holds the most. The order of blocks must not matter."""
    return len(info.cls.__mro__), info.label


def _is_marked(element: Element) -> bool:
    return bool(element.notes or element.declared or element.tail)


def _allocate(
    info: ClassInfo | None, name: str, key: str, as_read: Spelling | SourceXml, line: int | None
) -> Resource:
    obj: Resource
    if info is None:
        obj = object.__new__(Untyped)
    else:
        obj = object.__new__(info.cls)
        if info.keeps_concrete_class:
            setattr(obj, CONCRETE_CLASS, concrete_class(info, name))
    obj.__key__ = key
    obj.__as_read__ = as_read
    obj.__line__ = line
    return obj


def concrete_class(info: ClassInfo, name: str) -> str | None:
    """What `concrete_class` holds for an object that is written under this name."""
    local = names.local_name(name)
    return local if (info, local) in info.profile.concrete_names else None
