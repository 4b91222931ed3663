"""Finds the objects that refer to a target, and stays right when a reference is changed."""

from __future__ import annotations

import copy
from collections.abc import Iterable
from functools import cache
from threading import Lock
from types import MemberDescriptorType

from ...core.objects.change_log import ChangeLog
from ...core.objects.resource import Resource
from ...core.objects.statements import references_of
from ...core.schema.profile import ClassInfo

_REPOINTED = ChangeLog()
"""Each entry is an object that was given another reference."""

_watching = Lock()


class ReferrerIndex:
    """For the objects of one class and its subclasses."""

    def __init__(self, cls: type[Resource], objects: Iterable[Resource]) -> None:
        self._cls = cls
        self._changes_seen = _REPOINTED.count
        self._held: set[int] = set()
        self._by_target: dict[str, dict[int, Resource]] = {}
        self._list_holders: list[Resource] = []
        self._lists: list[object] = []
        self._copies: list[object] = []
        self.extend(objects)

    def extend(self, objects: Iterable[Resource]) -> None:
        """Take in the objects that are of its class, as they are now."""
        for obj in objects:
            if isinstance(obj, self._cls):
                self._held.add(id(obj))
                self._take(obj)
                for field in _watch(obj.__cim__):
                    self._list_holders.append(obj)
                    self._lists.append(getattr(obj, field))
                    self._copies.append(copy.copy(getattr(obj, field)))

    def catch_up(self) -> bool:
        """Take in the edits since the last call. False if there were too many to follow."""
        if self._changes_seen != _REPOINTED.count:
            self._changes_seen, edited = _REPOINTED.since(self._changes_seen)
            if edited is None:
                return False
            self.extend(obj for obj in edited if id(obj) in self._held)
        if self._lists != self._copies:  # A list can be edited without any assignment.
            for place, held in enumerate(self._lists):
                if held != self._copies[place]:
                    self._copies[place] = copy.copy(held)
                    self._take(self._list_holders[place])
        return True

    def find(self, key: str) -> list[Resource]:
        """Those that refer to this key now."""
        once_did = self._by_target.get(key, {}).values()
        return [obj for obj in once_did if any(ref.id == key for ref in references_of(obj))]

    def _take(self, obj: Resource) -> None:
        for ref in references_of(obj):
            self._by_target.setdefault(ref.id, {})[id(obj)] = obj


@cache
def _watch(info: ClassInfo | None) -> list[str]:
    """Have each reference field of a class note its changes. Returns those that hold lists.

    That makes the fields a little slower, so it is done only once referrers are asked for.
    """
    if info is None:
        return []
    references = [prop for prop in info.properties if prop.target]
    with _watching:
        for prop in references:
            slot = getattr(info.cls, prop.field)
            if isinstance(slot, MemberDescriptorType):
                setattr(slot.__objclass__, prop.field, _watched(slot))
    return [prop.field for prop in references if prop.many]


def _watched(slot: MemberDescriptorType) -> property:
    name = slot.__name__

    def assign(obj: Resource, value: object) -> None:
        is_edit = hasattr(obj, name)  # Else the object is only being made.
        slot.__set__(obj, value)
        if is_edit:
            _REPOINTED.note(obj)

    return property(slot.__get__, assign)
