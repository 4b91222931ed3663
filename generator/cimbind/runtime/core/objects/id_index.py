"""Finds objects by id, and stays right when an id is changed."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from .change_log import ID_CHANGES
from .resource import Resource


class IdIndex:
    """Built on the first look-up. Of several objects with one id, it gives the first."""

    def __init__(self) -> None:
        self._by_id: dict[object, Resource] | None = None
        self._changes_seen = 0

    def __reduce__(self) -> tuple[object, ...]:
        return IdIndex, ()  # Another process counts its changes afresh.

    def find(self, objects: Sequence[Resource], key: str) -> Resource | None:
        """The object with this key, among the objects that this index is for."""
        if self._by_id is not None and self._changes_seen != ID_CHANGES.count:
            self._by_id = self._caught_up(self._by_id, len(objects))
        if self._by_id is None:
            self._changes_seen = ID_CHANGES.count
            self._by_id = {obj.__key__: obj for obj in reversed(objects)}
        return self._by_id.get(key)

    def holds(self, objects: Sequence[Resource], obj: Resource) -> bool:
        """Whether this very object is among them, be it the second with its id."""
        first = self.find(objects, obj.id)
        if first is None or first is obj:
            return first is obj
        has_duplicates = len(self._by_id or ()) != len(objects)
        return has_duplicates and any(each is obj for each in objects)

    def extend(self, added: Sequence[Resource]) -> None:
        """Take in objects that were appended."""
        if self._by_id is not None:
            for obj in added:
                self._by_id.setdefault(obj.__key__, obj)

    def _caught_up(self, by_id: dict[object, Resource], size: int) -> dict[object, Resource] | None:
        """The index with renamed objects moved, or None if it must be built again."""
        self._changes_seen, old_keys = ID_CHANGES.since(self._changes_seen)
        has_duplicates = len(by_id) != size
        if old_keys is None or has_duplicates:
            return None
        for old_key in old_keys:
            obj = by_id.get(old_key) if isinstance(old_key, Hashable) else None
            if obj is None or obj.__key__ == old_key:
                continue
            if obj.__key__ in by_id:
                return None
            by_id[obj.__key__] = by_id.pop(old_key)
        return by_id
