"""Which classes are kinds of which."""

from collections.abc import Iterable
from functools import cached_property


class Hierarchy:
    """A class may have several parents here, since profiles leave out different ancestors."""

    def __init__(self, pairs: Iterable[tuple[str, str | None]]) -> None:
        self.parents: dict[str, list[str]] = {}
        self._lineages: dict[str, list[str]] = {}
        for child, parent in pairs:
            parents = self.parents.setdefault(child, [])
            if parent is not None:
                parents.append(parent)
                self.parents.setdefault(parent, [])

    def lineage(self, cls: str) -> list[str]:
        """The class and its ancestors, nearest first."""
        if cls not in self._lineages:
            found = self._lineages[cls] = [cls]
            for ancestor in found:
                found += [
                    p for p in dict.fromkeys(self.parents.get(ancestor, ())) if p not in found
                ]
        return self._lineages[cls]

    def kinds_of(self, cls: str) -> list[str]:
        """The class and its descendants."""
        return list(self._kinds.get(cls, ()))

    @cached_property
    def _kinds(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for cls in self.parents:
            for ancestor in self.lineage(cls):
                found.setdefault(ancestor, []).append(cls)
        return found

    def may_be(self, cls: str, wanted: str) -> bool:
        """Whether an object written as `cls` can be a `wanted`. An unknown class can."""
        return cls not in self.parents or wanted in self.lineage(cls) or cls in self.lineage(wanted)
