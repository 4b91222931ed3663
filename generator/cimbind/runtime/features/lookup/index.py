"""The objects that a query looks through."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ...core.datasets.content import Content
from ...core.objects.id_index import IdIndex
from ...core.objects.resource import Resource, is_definition
from ...core.schema.catalog import Catalog
from ...core.schema.profile import ProfileInfo
from .referrers import ReferrerIndex

if TYPE_CHECKING:
    from ...exchange.dependencies import Exchange


class ObjectIndex:
    """The objects of one dataset. Each index over them is built on first use, and follows edits."""

    def __init__(self, objects: list[Resource]) -> None:
        self.objects = objects
        self._ids = IdIndex()
        self._referrers: dict[type, ReferrerIndex] = {}

    def __reduce__(self) -> tuple[object, ...]:
        return ObjectIndex, (self.objects,)

    def get(self, key: str) -> Resource | None:
        """The first object with this key."""
        return self._ids.find(self.objects, key)

    def holds(self, obj: Resource) -> bool:
        """Whether this very object is here."""
        return self._ids.holds(self.objects, obj)

    def referrers(self, key: str, cls: type[Resource]) -> list[Resource]:
        """The objects of a class that refer to this key."""
        index = self._referrers.get(cls)
        if index is None or not index.catch_up():
            index = self._referrers[cls] = ReferrerIndex(cls, self.objects)
        return index.find(key)

    def add(self, objects: Sequence[Resource]) -> None:
        self.objects += objects
        self._ids.extend(objects)
        for index in self._referrers.values():
            index.extend(objects)

    def replace(self, objects: list[Resource]) -> None:
        self.objects, self._ids, self._referrers = objects, IdIndex(), {}


class IndexedFile(NamedTuple):
    objects: ObjectIndex
    content: Content


class Lookup:
    """One or more files, seen together. What each says about an object is a *record* of it."""

    def __init__(self, files: Sequence[IndexedFile]) -> None:
        self.files = files

    def __reduce__(self) -> tuple[object, ...]:
        return Lookup, (self.files,)

    @property
    def catalog(self) -> Catalog:
        return self.files[0].content.catalog

    @cached_property
    def in_force(self) -> Sequence[IndexedFile]:
        """Without the files that are superseded for their own time, and so give no values."""
        if len(self.files) < 2:
            return self.files
        return [file for n, file in enumerate(self.files) if not self._exchange.is_replaced(n)]

    @cached_property
    def _exchange(self) -> Exchange:
        from ...exchange.dependencies import Exchange

        return Exchange.of([file.content for file in self.files])

    def first(self, key: str) -> Resource | None:
        """The record that counts most."""
        if len(self.files) == 1:
            return self.files[0].objects.get(key)
        return next(iter(self.all_records(key)), None)

    def records(self, key: str) -> list[Resource]:
        """Those in force, with the definition first."""
        found = [record for file in self.in_force if (record := file.objects.get(key))]
        return sorted(found, key=is_definition, reverse=True) if len(found) > 1 else found

    def all_records(self, key: str) -> list[Resource]:
        """Those of every file, with superseded ones last."""
        held = ((n, file.objects.get(key)) for n, file in enumerate(self.files))
        found = [(number, record) for number, record in held if record]
        if len(found) > 1:
            is_superseded = self._exchange.is_superseded
            found.sort(key=lambda pair: (is_superseded(pair[0]), not is_definition(pair[1])))
        return [record for _, record in found]

    @cached_property
    def profiles(self) -> list[ProfileInfo]:
        """The versions of the files in force, whatever their order."""
        return sorted(filter(None, {file.content.profile for file in self.in_force}), key=str)
