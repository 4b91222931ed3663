"""Lets a pattern take properties that a class has no field for, such as a vendor's."""

from __future__ import annotations

import re

from ....core.objects.round_trip import Spelling
from ....core.schema.profile import ClassInfo, properties_of
from ....core.xml import names
from ....core.xml.elements import Element
from ...serializers import cached
from ..general.binder import Binder
from .flat_form import FlatForm, ObjectPattern, Slot

_MOST_SLOTS = 64
_LONGEST_TAG = 200


class ExtraSlots:
    """For one class in one file."""

    def __init__(self, form: FlatForm, binder: Binder, info: ClassInfo | None) -> None:
        self._form, self._binder, self._info = form, binder, info
        self._name_of = cached(self._name)
        self._by_tag: dict[str, Slot] = {}

    def __len__(self) -> int:
        return len(self._by_tag)

    def slot(self, tag: str, is_address: bool) -> Slot | None:
        """None for a property that no pattern is to take."""
        if tag not in self._by_tag and len(self) < _MOST_SLOTS and len(tag) <= _LONGEST_TAG:
            position = len(properties_of(self._info)) + len(self)
            self._by_tag[tag] = Slot(tag, None, position, is_address, None)
        slot = self._by_tag.get(tag)
        return slot if slot and slot.is_address == is_address else None

    def element(self, tag: str, is_address: bool, text: str, line: int) -> Element:
        """The statement to keep. Raises `ValueError` if the general reader must decide."""
        if not is_address:
            return Element(self._name_of(tag), {}, text, line)
        element = Element(self._name_of(tag), {names.RESOURCE: text}, "", line)
        if self._binder.base and self._binder.is_relative(element):
            raise ValueError(text)
        return element

    def _name(self, tag: str) -> str:
        name = self._form.name(tag)
        if not self._binder.is_extra(self._info, name):
            raise ValueError(tag)
        return name

    def keep(
        self, pattern: ObjectPattern, spelling: Spelling, found: re.Match[str], line: int
    ) -> Spelling:
        """The spelling, with the extras in a match that starts on this line."""
        extras = []
        for _, lines, slot, text in pattern.unparsed(found):
            extras.append(self.element(slot.tag, slot.is_address, text, line + lines))
        if not extras:
            return spelling
        return Spelling(
            spelling.attribute, spelling.prefix, spelling.texts, tuple(extras), spelling.class_name
        )
