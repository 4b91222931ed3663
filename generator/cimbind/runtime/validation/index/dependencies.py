"""How the datasets given build on, replace and exclude one another.

A dataset is known here by its number among all that were given.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache
from itertools import islice

from .headings import Heading

_SAMPLE = 100
"""How many identifiers of a dataset are looked for in another, to see if it repeats them."""


class Dependencies:
    """What follows from all the headers together."""

    def __init__(
        self, headings: Mapping[int, Heading], keys: Mapping[int, Collection[str]]
    ) -> None:
        self.headings = headings
        self.by_id: dict[str, list[int]] = {}
        self._keys = keys
        self._foundations: dict[int, set[int]] = {}
        self._successors: dict[str, list[int]] = {}
        for number, heading in headings.items():
            self.by_id.setdefault(heading.id, []).append(number)
        for number, heading in headings.items():
            if heading.is_difference:  # It replaces nothing until it is applied.
                continue
            for old in heading.supersedes:
                # Two that claim to replace each other both stay in force.
                if not any(heading.id in headings[n].supersedes for n in self.by_id.get(old, ())):
                    self._successors.setdefault(old, []).append(number)
        self._named = {number: self._look_up(number) for number in headings}
        self._required = {n: set(map(self.in_force, named)) for n, named in self._named.items()}
        self._authors = {number: self._authors_of(number) for number in headings}

    def _look_up(self, number: int) -> set[int]:
        """The datasets that a header requires. Where one is absent, its successor will do."""
        given = (self._having(key) for key in self.headings[number].requires)
        return {self.nearest_first(each, number)[0] for each in given if each} - {number}

    def _having(self, key: str) -> list[int]:
        whole = [n for n in self.by_id.get(key, ()) if not self.headings[n].is_difference]
        return whole or self._successors.get(key, [])

    def _authors_of(self, number: int) -> set[str | None]:
        """A header that names no author is put down to those of the models it builds on."""
        if author := self.headings[number].author:
            return {author}
        return {self.headings[other].author for other in self._named[number]}

    def missing(self, number: int) -> list[str]:
        """The datasets that a header requires and that were not given."""
        return [key for key in self.headings[number].requires if not self._having(key)]

    def nearest_first(self, numbers: Iterable[int], to: int) -> list[int]:
        """In order of their distance in time from one dataset; of equals, the later version."""
        time = self.headings[to].time

        def distance(number: int) -> tuple[bool, bool, float]:
            other = self.headings[number]
            seconds = (time - other.time).total_seconds() if time and other.time else 0
            return other.ends_before(time), seconds < 0, abs(seconds)

        return sorted(sorted(numbers, key=self._version, reverse=True), key=distance)

    def _version(self, number: int) -> list[str]:
        return [part.zfill(20) for part in (self.headings[number].version or "").split(".")]

    def is_superseded(self, number: int) -> bool:
        """Whether the header of another dataset says that it replaces this one."""
        return self.headings[number].id in self._successors

    def in_force(self, number: int) -> int:
        """The dataset itself, or the last one that replaces it for the same time."""
        passed = {number}
        while later := [n for n in self._replacing(number) if n not in passed]:
            number = later[-1]
            passed.add(number)
        return number

    def _replacing(self, number: int) -> list[int]:
        heading = self.headings[number]
        later = self._successors.get(heading.id, ())
        return [
            n for n in later if not heading.time or self.headings[n].time in (heading.time, None)
        ]

    def as_named(self, number: int) -> set[int]:
        """A dataset and all that it builds on, as the headers name them."""
        if number not in self._foundations:
            self._foundations[number] = _reachable(number, self._named.__getitem__)
        return self._foundations[number]

    def as_in_force(self, number: int) -> set[int]:
        """The same, with each superseded dataset replaced by its successor."""
        return _reachable(number, self._required.__getitem__)

    def are_alternatives(self, one: int, other: int) -> bool:
        """Whether two datasets are other times or versions of one thing, so no case has both."""
        a, b = self.headings[one], self.headings[other]
        if a.kinds.isdisjoint(b.kinds) or a.is_difference or b.is_difference:
            return False
        if one in self._successors.get(b.id, ()) or other in self._successors.get(a.id, ()):
            return True
        if a.ends_before(b.time) or b.ends_before(a.time):
            return True
        is_same_author = self._authors[one] == self._authors[other]
        if a.is_snapshot and b.is_snapshot:
            if a.time and b.time and a.time != b.time:
                return True
            # An operator's own solution builds on a part of what the merged one builds on.
            smaller, larger = sorted((self._required[one], self._required[other]), key=len)
            if smaller and (smaller < larger or (smaller == larger and is_same_author)):
                return True
            return is_same_author and self._repeats(one, other)
        is_successive = is_same_author and a.differs_in_time_or_version(b)
        return (is_successive or (a.id != "" and a.id == b.id)) and self._repeats(one, other)

    def kin_of(self, number: int, among: Iterable[int]) -> list[int]:
        """The datasets that may be of one model with this one, unlike another operator's."""
        bases = self.as_in_force(number)
        # A boundary is a base too, but a neighbour's model is no kin for building on it.
        own = {number} | {base for base in bases if self._repeats(number, base)}

        @cache
        def has_own_objects(other: int) -> bool:
            return other in own or any(self._repeats(other, each) for each in own)

        return [
            other
            for other in among
            if other in bases
            or not self._required[other]
            or any(map(has_own_objects, self.as_in_force(other)))
        ]

    def are_successive(self, one: int, other: int) -> bool:
        """Whether one author gave the same kind of dataset for another time, or again."""
        is_other_state = self.headings[one].differs_in_time_or_version(self.headings[other])
        return is_other_state and self._authors[one] == self._authors[other]

    def _repeats(self, one: int, other: int) -> bool:
        a, b = self._keys[one], self._keys[other]
        return any(k in b for k in islice(a, _SAMPLE)) or any(k in a for k in islice(b, _SAMPLE))


def _reachable(start: int, step: Callable[[int], set[int]]) -> set[int]:
    found, pending = {start}, [start]
    while pending:
        new = step(pending.pop()) - found
        found |= new
        pending += new
    return found
