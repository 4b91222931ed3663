"""Tells which part of the new version each part of the old one became."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property
from typing import TypeVar

from cimbind.model.build import Model
from cimbind.model.profile import Class, Item, Profile, Property, Type
from cimbind.runtime.features.versions.renames import renamed

T = TypeVar("T", bound=Item)
Pairs = list[tuple[T | None, T | None]]


class Matching:
    def __init__(self, model: Model, old: Profile, new: Profile) -> None:
        self.old = old
        self.new = new
        self._renames = _renames(model, old, new)

    def renamed(self, local: str) -> str:
        """What a name in files became."""
        return renamed(local, self._renames)

    def pairs(self, old: Sequence[T], new: Sequence[T]) -> Pairs[T]:
        """The new items in order, each with the old one that it was, then those that are gone."""
        # A declared rename has the first claim to its new name.
        left = sorted(old, key=lambda item: self.renamed(item.term.local) == item.term.local)
        was: dict[T, T] = {}
        keys: list[tuple[Callable[[T], Hashable], Callable[[T], Hashable]]] = [
            (lambda i: (i.term.family, self.renamed(i.term.local)), lambda i: i.term.key),
            (lambda i: self.renamed(i.term.local), lambda i: i.term.local),
            (lambda i: i.name, lambda i: i.name),
        ]
        for old_key, new_key in keys:
            free = {new_key(item): item for item in reversed(new) if item not in was}
            was |= {free.pop(old_key(item)): item for item in left if old_key(item) in free}
            matched = set(was.values())
            left = [item for item in left if item not in matched]
        return [*((was.get(item), item) for item in new), *((item, None) for item in left)]

    @cached_property
    def types(self) -> dict[Type, Type]:
        """What each type that both versions have became."""
        old, new = self.old, self.new
        sections: list[tuple[Sequence[Type], Sequence[Type]]] = [
            (old.classes, new.classes),
            (old.enumerations, new.enumerations),
            (old.datatypes, new.datatypes),
            (old.primitives, new.primitives),
        ]
        return {a: b for section in sections for a, b in self.pairs(*section) if a and b}

    @cached_property
    def properties(self) -> dict[Class, tuple[Class, Pairs[Property]]]:
        """For each class that was there before: its old self, and its properties, inherited too."""
        return {
            new: (old, self.pairs(old.all_properties, new.all_properties))
            for old, new in self.types.items()
            if isinstance(old, Class) and isinstance(new, Class)
        }

    @cached_property
    def in_old_data(self) -> set[Class]:
        """The classes of the old version that a file can hold objects of."""
        written = (cls for cls in self.old.classes if cls.is_element or cls.stand_in_for)
        return {ancestor for cls in written for ancestor in cls.lineage}

    @cached_property
    def reached_by_old_data(self) -> set[Class]:
        """The classes of the new version that the objects of an old file belong to."""
        kept = (self.types.get(cls) for cls in self.in_old_data)
        return {ancestor for cls in kept if isinstance(cls, Class) for ancestor in cls.lineage}


def _renames(model: Model, old: Profile, new: Profile) -> list[Mapping[str, str]]:
    """The renames of each version on the way from one to the other."""
    if old.selector == new.selector:
        return []
    library = model.library
    start, end = library.select(old.selector), library.select(new.selector)
    family = [file for file in library.files if file.keyword == end.keyword]
    for line in (family, library.ancestry(end)[::-1], library.ancestry(start)[::-1]):
        if start in line and end in line:
            first, last = line.index(start), line.index(end)
            between = line[min(first, last) + 1 : max(first, last) + 1]
            documents = list(map(library.merged, between))
            library.problems.raise_any()
            steps: list[Mapping[str, str]] = [d.spec.renames for d in documents if d]
            if first <= last:
                return steps
            return [{after: before for before, after in step.items()} for step in reversed(steps)]
    return []
