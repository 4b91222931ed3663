"""Reads the table of the statements that fit no cell."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple
from xml.etree import ElementTree

from ....cimxml.reading.general.binder import Binder
from ....cimxml.writing.blocks import element_of
from ....core.datasets.content import Content
from ....core.limits import Limits
from ....core.objects.decoding import Invalid, decode_value, written_value
from ....core.objects.resource import Resource, identifier_of
from ....core.objects.statements import Statement, class_name, statements_of
from ....core.schema.dialect import Dialect
from ....core.schema.profile import PropertyInfo
from ....core.values.identifiers import SCHEME, URN_UUID, Ref
from ....core.values.literals import IRI, find_unwritable
from ....core.xml import names
from ....core.xml.elements import Element
from ..columns import EXTRAS
from ..reading.cells import text_in
from ..reading.sheets import Bad, Sheet, TableProblems
from ..writing.extras import is_structure
from .headings import column_called

_is_address = re.compile(r"(?:#|urn:|https?://)\S+").fullmatch
_is_xml_name = re.compile(r"[^\W\d][\w.-]*").fullmatch


class ExtraRow(NamedTuple):
    """One row."""

    sheet: Sheet
    row: int
    key: str
    label: str
    name: str
    """The XML name of its property; empty for an object that says nothing."""
    language: str
    text: str


def extras_in(
    sheets: Sequence[Sheet], problems: TableProblems
) -> dict[tuple[str, str], list[ExtraRow]]:
    """By identifier and class. In a workbook, a long text runs on through its row."""
    found: dict[tuple[str, str], list[ExtraRow]] = {}
    for sheet in sheets:
        known = [column_called(sheet.columns, column.name) for column in EXTRAS.columns]
        columns = [*known, *(column for column in sheet.columns if not column.heading)]
        for row in range(len(sheet.rows)):
            texts = [_text(column.cells[row]) if column else "" for column in columns]
            key, label, iri, language, *pieces = texts
            name = names.from_iri(iri) if iri else ""
            is_named = _is_xml_name(label) and (not iri or _is_xml_name(names.local_name(name)))
            if key and is_named and not find_unwritable("".join(texts)):
                extra = ExtraRow(sheet, row, key, label, name, language, "".join(pieces))
                found.setdefault((key, label), []).append(extra)
            else:
                message = "the row needs an id, a class and the IRI of a property, fit for XML"
                problems.add(Bad("invalid-value", message), sheet, row)
    return found


def _text(cell: Any) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    return "" if cell is None else text_in(cell) or str(cell)


def report_edits(
    extras: Sequence[ExtraRow], records: Sequence[Resource], problems: TableProblems
) -> None:
    """An object that is there already keeps what no cell holds, whatever this table says."""
    statements = [statement for obj in records for statement in statements_of(obj)]
    said = {(names.local_name(s.name), text.strip()) for s in statements for text in _texts(s)}
    whole = {
        names.local_name(s.name) for s in statements if is_structure(s) or s.prop and s.prop.many
    }
    for extra in extras:
        label = names.local_name(extra.name)
        if label and label not in whole and (label, extra.text.strip()) not in said:
            message = (
                f"the row is left out, since {EXTRAS.name} cannot change an object of the base"
            )
            problems.add(Bad("extras", message), extra.sheet, extra.row, None, "warning")


def _texts(statement: Statement) -> list[str]:
    texts = [statement.text or "", str(written_value(statement.source)) if statement.source else ""]
    if statement.prop and statement.prop.codec and statement.prop.accepts(statement.value):
        texts.append(statement.prop.codec.format(statement.value))
    return texts


class Rebuilder:
    """Makes objects that say what their cells and their extras do, as reading a file would."""

    def __init__(self, dataset: Content, limits: Limits) -> None:
        self._catalog, profile = dataset.catalog, dataset.profile
        self._binder = Binder(profile, dataset.dialect)
        self._dialect = dataset.dialect
        own = dataset.dialect.declared or (profile.namespaces if profile else {})
        self._respelled = Dialect(self._catalog, profile, own.items()).name
        self._limits = limits

    def with_extras(self, obj: Resource, extras: Sequence[ExtraRow]) -> Resource:
        """A new object. An extra that spells the value of a cell more fully replaces it."""
        from_cells = [element_of(obj, each, self._dialect) for each in statements_of(obj)]
        added: list[Element] = []
        for extra in filter(lambda extra: extra.name, extras):
            prop = obj.__cim__.find(extra.name) if obj.__cim__ else None
            element = self._element(extra, prop)
            if obj.__cim__ and prop:
                value = decode_value(obj.__cim__, prop, element, "")
                for place, old in enumerate(from_cells):
                    is_twin = old.name == element.name and not isinstance(value, Invalid)
                    if is_twin and decode_value(obj.__cim__, prop, old, "") == value:
                        from_cells[place] = element
                        break
                else:
                    added.append(element)
            else:
                added.append(element)
        name, children = self._dialect.name(class_name(obj)), (*from_cells, *added)
        return self._bound(Element(name, dict([identifier_of(obj)]), children=children))

    def untyped(self, extras: Sequence[ExtraRow]) -> Resource:
        """An object that has no row. The table does not give the namespace of its class."""
        key, label = extras[0].key, extras[0].label
        children = tuple(self._element(extra, None) for extra in extras if extra.name)
        name = self._class_name(label, [child.name for child in children])
        if self._catalog.term(name) in self._catalog.header_terms:
            identifier = {names.ABOUT: key if SCHEME.match(key) else URN_UUID + key}
        elif name == names.DESCRIPTION or not _is_xml_name("_" + key):
            identifier = {names.ABOUT: str(Ref(key))}
        else:
            identifier = {names.ID: "_" + key}
        return self._bound(Element(name, identifier, children=children))

    def _bound(self, block: Element) -> Resource:
        header = self._binder.header([block]) if self._binder.is_header(block) else None
        return header or self._binder.objects(block)[0]

    def _class_name(self, label: str, properties: list[str]) -> str:
        headers = [n for n in self._catalog.header_terms if not self._catalog.is_difference([n])]
        if known := [
            n for n in (names.DESCRIPTION, *sorted(headers)) if names.local_name(n) == label
        ]:
            return known[0]
        own = [name for name in properties if names.local_name(name).startswith(f"{label}.")]
        kinds = [name for name, _ in self._catalog.kinds if names.local_name(name) == label]
        profile = self._binder.profile
        usual = [info.name for info in profile.classes[:1]] if profile else [names.DESCRIPTION]
        model = [*own, *kinds, *properties, *usual][0]
        return self._respelled(names.join(names.split(model)[0], label))

    def _element(self, extra: ExtraRow, prop: PropertyInfo | None) -> Element:
        name = self._dialect.name(prop.name) if prop else self._respelled(extra.name)
        if structure := self._structure(extra):
            structure.name = name
            return structure
        if prop and prop.codec not in (None, IRI):
            is_reference = False
        else:
            is_reference = bool(_is_address(extra.text)) and not extra.language
        if is_reference:
            return Element(name, {names.RESOURCE: extra.text})
        return Element(name, {names.LANG: extra.language} if extra.language else {}, extra.text)

    def _structure(self, extra: ExtraRow) -> Element | None:
        # Since it starts with an element, it has no DOCTYPE and so no entities of its own.
        if re.match(r"<[^\W\d]", extra.text):
            with suppress(ElementTree.ParseError, RecursionError):
                root = ElementTree.fromstring(extra.text)
                if root.tag == extra.name:
                    return _converted(root, self._limits.depth - 2)
        return None


def _converted(node: ElementTree.Element, depth: int) -> Element:
    if depth <= 0:
        raise RecursionError
    children = tuple(_converted(child, depth - 1) for child in node)
    return Element(node.tag, dict(node.attrib), node.text or "", None, children, node.tail or "")
