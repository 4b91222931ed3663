"""The quick way to compare and edit ordinary objects: on their fields, without XML.

It takes only what it is sure of. For anything else it gives None, and descriptions decide.
"""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from math import isfinite
from operator import attrgetter
from typing import Any, NamedTuple

from ...cimxml.reading.general.binder import Binder
from ...cimxml.writing.blocks import element_of
from ...core.objects.resource import Resource, address_of, duplicate
from ...core.objects.round_trip import Spelling
from ...core.objects.statements import Statement, class_label, own_text
from ...core.schema.dialect import Dialect
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo, ProfileInfo, PropertyInfo
from ...core.values.identifiers import Ref
from ...core.values.literals import CODECS
from ...core.xml import names
from ...core.xml.elements import Element
from .descriptions import SEVEN_DIGITS, Describer
from .results import Change, ValueChange

_SIMPLE = {CODECS[xsd] for xsd in ("boolean", "float", "integer", "string")} | {None}
_SURELY_APART = 1e-5


class ChangedFields(NamedTuple):
    """One side of a change, kept until a difference model is asked for."""

    obj: Resource
    """A copy, which later edits do not reach."""
    properties: Sequence[PropertyInfo]
    dialect: Dialect

    def block(self) -> Element:
        """The statements that only this side makes."""
        obj, as_read = self.obj, self.obj.__as_read__
        texts = as_read.texts or {} if isinstance(as_read, Spelling) else {}
        children = []
        for prop in self.properties:
            value = getattr(obj, prop.field)
            text = own_text(prop, value, texts.get(prop.field))
            statement = Statement(prop.name, prop, value, None, text)
            children.append(element_of(obj, statement, self.dialect))
        address = {names.ABOUT: address_of(obj)}
        return Element(names.DESCRIPTION, address, "", obj.__line__, tuple(children))


class FieldChange(NamedTuple):
    """What differs between two objects. Nothing does if there are no values."""

    change: Change
    gone: list[PropertyInfo]
    come: list[PropertyInfo]


class FieldComparer:
    """For the objects of one class."""

    def __init__(self, info: ClassInfo, describer: Describer, exact: bool) -> None:
        self._info, self._exact = info, exact
        self._labels = {prop: describer.label(prop.name) for prop in info.properties}
        self._has_distinct_labels = len(set(self._labels.values())) == len(self._labels)
        # With the key twice, the getter gives a tuple whatever the number of fields.
        self._values = attrgetter(*(prop.field for prop in info.properties), "id", "id")
        catalog = info.profile.catalog
        self._names = [prop for prop in info.properties if catalog.has_role(prop.name, "name")]
        self._is_sure = self._has_distinct_labels and all(map(_is_simple, self._names))
        self._has_times = any(prop.codec not in _SIMPLE for prop in info.properties)

    def compare(self, old: Resource, new: Resource) -> FieldChange | None:
        """For two objects of the class with one key."""
        old_spelling, new_spelling = old.__as_read__, new.__as_read__
        if type(old_spelling) is not Spelling or type(new_spelling) is not Spelling:
            return None
        if old_spelling.extras or new_spelling.extras or not self._is_sure:
            return None
        if self._has_times and old_spelling.texts != new_spelling.texts:
            return None  # They may have more digits than Python holds.
        label = self._info.label
        if self._info.keeps_concrete_class:
            if getattr(old, CONCRETE_CLASS) != getattr(new, CONCRETE_CLASS):
                return None
            label = class_label(new) if getattr(new, CONCRETE_CLASS) else label
        gone, come, values, added = [], [], [], []
        pairs = zip(self._info.properties, self._values(old), self._values(new), strict=False)
        for prop, before, after in pairs:
            if before is after or (before == after and type(before) is type(after)):
                continue
            if not (_is_simple(prop) and _is_plain(prop, before) and _is_plain(prop, after)):
                return None
            if before is None:
                added.append(ValueChange(self._labels[prop], [], [after]))
                come.append(prop)
            elif after is None:
                values.append(ValueChange(self._labels[prop], [before], []))
                gone.append(prop)
            elif self._exact or type(before) is not float or _are_apart(before, after):
                values.append(ValueChange(self._labels[prop], [before], [after]))
                gone.append(prop)
                come.append(prop)
        change = Change("changed", old.__key__, self._name_of(new), label, values + added)
        return FieldChange(change, gone, come)

    def _name_of(self, obj: Resource) -> str | None:
        for prop in self._names:
            if (name := getattr(obj, prop.field)) is not None:
                return str(name)
        return None


def _is_simple(prop: PropertyInfo) -> bool:
    return prop.codec in _SIMPLE and not prop.many


def _is_plain(prop: PropertyInfo, value: Any) -> bool:
    """Whether `==` tells if two such values say the same."""
    kind = type(value)
    if kind is Ref:
        return prop.accepts(value) and str(value).startswith(("#_", "urn:uuid:"))
    if kind is float:
        return prop.python is float and isfinite(value)
    return value is None or (kind is prop.python and (kind is bool or prop.accepts(value)))


def _are_apart(one: float, other: float) -> bool:
    if abs(one - other) > _SURELY_APART * abs(one):
        return True
    return SEVEN_DIGITS.plus(Decimal(repr(one))) != SEVEN_DIGITS.plus(Decimal(repr(other)))


class FieldEditor:
    """For the objects of one dataset."""

    def __init__(self, profile: ProfileInfo | None, binder: Binder) -> None:
        self._profile, self._binder = profile, binder
        self._properties: dict[tuple[ClassInfo, str], PropertyInfo | None] = {}

    def edited(
        self, obj: Resource, removed: Sequence[Element], added: Sequence[Element]
    ) -> Resource | None:
        """A copy without some statements and with others, if it has all the first."""
        info, as_read = obj.__cim__, obj.__as_read__
        if info is None or info.profile is not self._profile or type(as_read) is not Spelling:
            return None
        twin, texts = duplicate(obj), dict(as_read.texts or ())
        for element in removed:
            prop, value = self._decoded(info, element)
            if prop is None or type(held := getattr(twin, prop.field)) is not type(value):
                return None
            if held != value:
                return None
            setattr(twin, prop.field, None)
            texts.pop(prop.field, None)
        for element in added:
            prop, value = self._decoded(info, element)
            if prop is None or getattr(twin, prop.field) is not None:
                return None
            if getattr(obj, prop.field) == value:
                return None
            setattr(twin, prop.field, value)
            texts.pop(prop.field, None)
            if prop.codec and prop.codec.format(value) != element.text:
                texts[prop.field] = element.text
        if texts != (as_read.texts or {}):
            attribute, prefix = as_read.attribute, as_read.prefix
            twin.__as_read__ = Spelling(attribute, prefix, texts or None, as_read.extras)
        return twin

    def _decoded(self, info: ClassInfo, element: Element) -> tuple[PropertyInfo | None, Any]:
        key = info, element.name
        if key not in self._properties:
            found = info.find(element.name)
            self._properties[key] = found if found and _is_simple(found) else None
        prop = self._properties[key]
        if prop is None or element.children or element.notes or element.declared or element.tail:
            return None, None
        value = self._binder.ordinary_value(info, prop, element)
        return (prop, value) if value is not None and _is_plain(prop, value) else (None, None)
