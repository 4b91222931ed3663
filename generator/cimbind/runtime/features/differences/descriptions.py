"""What blocks say, apart from how they are written."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field, replace
from decimal import MAX_EMAX, MIN_EMIN, ROUND_DOWN, Context, Decimal
from typing import Any, NamedTuple

from ...core.objects.decoding import Invalid, decode_value, key_in, written_value
from ...core.schema.catalog import Catalog
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ...core.values.enumeration import Enumeration
from ...core.values.identifiers import Ref, key_of
from ...core.values.literals import SPACE, finer_than
from ...core.xml import names
from ...core.xml.elements import Element, identifier, nested_block, text_of, type_names

# IEC 61970-452 cuts a float after seven significant digits; it does not round.
SEVEN_DIGITS = Context(prec=7, rounding=ROUND_DOWN, Emin=MIN_EMIN, Emax=MAX_EMAX)
_WHOLE = re.compile(r"[-+]?(?:0|[1-9][0-9]*)")
_FLOAT = re.compile(r"[-+]?(?:(?:0|[1-9][0-9]*)(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?")


class Assertion(NamedTuple):
    """A statement, with the keys by which it is compared."""

    element: Element
    term: str
    label: str
    value: Any
    exact: Hashable
    """Equal for statements that say the same."""
    near: Hashable
    """Equal also for floats that share their first seven digits."""

    @property
    def is_untyped_number(self) -> bool:
        """Whether the value is text of unknown type that reads as a number."""
        is_number = isinstance(self.near, tuple) and isinstance(self.near[1], Decimal)
        return is_number and isinstance(self.value, str)


@dataclass(slots=True)
class Description:
    """All that some flat blocks say about one object."""

    blocks: list[Element] = field(default_factory=list)
    classes: dict[str, str] = field(default_factory=dict)
    """The written name of each class, by its term."""
    assertions: list[Assertion] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.classes or self.assertions)

    @property
    def is_definition(self) -> bool:
        return any(names.ID in block.attributes for block in self.blocks)

    @property
    def class_name(self) -> str:
        return names.local_name(next(iter(self.classes.values()), names.DESCRIPTION))


def is_class_element(assertion: Element) -> bool:
    """Whether a property element is an `rdf:type` that names a class."""
    return assertion.name == names.TYPE and names.RESOURCE in assertion.attributes


class Describer:
    """Reads the blocks of one file. A property has one type throughout a profile."""

    def __init__(
        self,
        catalog: Catalog,
        profile: ProfileInfo | None,
        base: str,
        header: ClassInfo | None = None,
    ) -> None:
        self._catalog = catalog
        self._base = base
        self._header = header
        classes = profile.classes if profile else []
        self._properties = {
            prop.term: (info, prop)
            for info in classes
            if not info.is_header
            for prop in info.properties
        }
        self._known = {iris[0] for iris in catalog.namespaces.values()}
        texts = (found for role, found in catalog.roles.items() if role != "probability")
        self._never_numbers = {name for found in texts for name in found}

    def key(self, block: Element) -> Hashable:
        """An anonymous object is known by what it says."""
        if written := identifier(block):
            return key_in(written[1], self._base)
        description = self.describe([block])
        return frozenset(description.classes), frozenset(s.exact for s in description.assertions)

    def describe(self, blocks: Iterable[Element]) -> Description:
        """What these blocks say together."""
        found = Description(list(blocks))
        for block in found.blocks:
            for name in type_names(block):
                found.classes.setdefault(self._catalog.term(name), name)
            found.assertions += [
                self._assertion(child) for child in block.children if not is_class_element(child)
            ]
        return found

    def label(self, name: str) -> str:
        """A name for people: short if its namespace is known, else the IRI."""
        is_known = self._catalog.usual_spelling(names.split(name)[0]) in self._known
        return names.local_name(name) if is_known else names.to_iri(name)

    def portable(self, element: Element) -> Element:
        """An element that means the same in a file without this one's `xml:base`."""
        if not self._base:
            return element
        attributes = dict(element.attributes)
        for name in (names.ABOUT, names.RESOURCE):
            if address := attributes.get(name, "").strip():
                if term := name == names.RESOURCE and self._vocabulary_name(address):
                    attributes[name] = names.to_iri(term)
                elif address.startswith(self._base + "#"):
                    attributes[name] = address.removeprefix(self._base)
        children = tuple(map(self.portable, element.children))
        return replace(element, attributes=attributes, children=children)

    def _vocabulary_name(self, address: str) -> str | None:
        """The name of an enumeration literal or the like, as opposed to an object."""
        name = names.from_iri(self._base + address if address.startswith("#") else address)
        namespace, local = names.split(name)
        is_term = "." in local and not local.startswith("_")
        return name if is_term and self._catalog.usual_spelling(namespace) in self._known else None

    def _assertion(self, element: Element) -> Assertion:
        term, label = self._catalog.term(element.name), self.label(element.name)
        typed = self._properties.get(term)
        if self._header and (prop := self._header.find(element.name)):
            typed, term, label = (self._header, prop), prop.term, prop.label
        if element.children:
            value, exact, near = self._structure(element)
        else:
            value, exact, near = self._value(element, typed)
        language = element.attributes.get(names.LANG, "").lower()
        if language:
            term, label = f"{term}@{language}", f"{label}@{language}"
        return Assertion(element, term, label, value, (term, exact), (term, near))

    def _value(
        self, element: Element, typed: tuple[ClassInfo, PropertyInfo] | None
    ) -> tuple[Any, Hashable, Hashable]:
        value = decode_value(*typed, element, self._base) if typed else Invalid("")
        key: Hashable
        if isinstance(value, Invalid | Ref | Enumeration):
            written = written_value(element, self._base)
            value = written if isinstance(value, Invalid) else value
            if isinstance(value, str):
                is_text = typed or names.short_name(element.name) in self._never_numbers
                return value, value, value if is_text else _as_number(value)
            name = self._vocabulary_name(str(written).strip())
            target = written.id if isinstance(written, Ref) else key_of(written)
            key = Ref, self._catalog.term(name) if name else target, _text_beside(element)
        elif isinstance(value, float):
            if value != value:
                return value, (float, "NaN"), (float, "NaN")
            return value, value, SEVEN_DIGITS.plus(Decimal(repr(value)))
        elif finer := finer_than(value, element.text):
            key, value = (value, finer), element.text.strip(SPACE)
        else:
            key = value
        return value, key, key

    def _structure(self, element: Element) -> tuple[Any, Hashable, Hashable]:
        """An anonymous object counts by its content, and other markup as it stands."""
        inner = nested_block(element)
        if element.attributes.get(names.PARSE_TYPE) == "Resource":
            inner = Element(names.DESCRIPTION, {}, children=element.children)
        if inner is None:
            markup = element.text, tuple(map(self._markup, element.children))
            return text_of(element), markup, markup
        found = self.describe([inner])
        shown: dict[str, list[Any]] = {}
        for assertion in found.assertions:
            shown.setdefault(assertion.label, []).append(assertion.value)
        classes = frozenset(found.classes)
        return (
            shown,
            (classes, frozenset(assertion.exact for assertion in found.assertions)),
            (classes, frozenset(assertion.near for assertion in found.assertions)),
        )

    def _markup(self, element: Element) -> Hashable:
        name, attributes = self._catalog.term(element.name), frozenset(element.attributes.items())
        children = tuple(map(self._markup, element.children))
        return name, attributes, element.text, children, element.tail


def _text_beside(element: Element) -> str:
    """Text in a statement that is a reference too, which no valid file has."""
    return element.text.strip(SPACE) if names.RESOURCE in element.attributes else ""


def untyped_floats(*values: object) -> list[Decimal] | None:
    """Values of unknown type as floats, if all are numbers and one is written as a float."""
    texts = [value.strip(SPACE) if isinstance(value, str) else "" for value in values]
    are_floats = all(map(_FLOAT.fullmatch, texts)) and not all(map(_WHOLE.fullmatch, texts))
    return list(map(Decimal, texts)) if are_floats else None


def _as_number(text: str) -> Hashable:
    """Text of unknown type counts as a float if written as one. Whole numbers stay exact."""
    trimmed = text.strip(SPACE)
    if _WHOLE.fullmatch(trimmed):
        return Decimal(trimmed)
    return SEVEN_DIGITS.plus(Decimal(trimmed)) if _FLOAT.fullmatch(trimmed) else text
