"""What the files of one case say together."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from functools import cached_property
from typing import Any, TypeAlias

from .dataset_index import Index
from .edges import Edges, merge
from .headings import Heading
from .identifiers import Definitions, Roster
from .summary import HeaderSummary, Summary

Source: TypeAlias = Index | Summary
"""One dataset, as the checks of the others see it."""


class CrossIndex:
    """The classes and values of objects, whichever file of the case has them."""

    def __init__(
        self,
        sources: Sequence[Source | HeaderSummary | CrossIndex],
        headings: Sequence[Heading] = (),
        rosters: Sequence[Roster] = (),
    ) -> None:
        self.datasets = {heading.id for heading in headings}
        """The identifiers in the headers."""
        self.profiles = {selector for heading in headings for selector in heading.profiles}
        self.types: Edges = _union([source.types for source in sources])
        self.definitions = Definitions(rosters, self.types)
        self._sources = sources
        self._headings = headings
        self._forward: dict[str, Edges] = {}
        self._inverse: dict[str, dict[Any, list[str]]] = {}

    @cached_property
    def with_headers(self) -> CrossIndex:
        """What a rule about a header sees: the other headers too."""
        headers = [heading.header for heading in self._headings]
        # A copy shares what has been worked out, and makes no cycle for the collector to find.
        return CrossIndex([copy(self), *headers], self._headings)

    def edges(self, term: str) -> Edges:
        """The values of a property, by the key of the object that has them."""
        if term not in self._forward:
            self._forward[term] = _union([source.edges(term) for source in self._sources])
        return self._forward[term]

    def referrers(self, term: str) -> dict[Any, list[str]]:
        """For each value of a property, the keys of the objects that have it."""
        if term not in self._inverse:
            self._inverse[term] = invert(self.edges(term))
        return self._inverse[term]


def invert(edges: Edges) -> dict[Any, list[str]]:
    """For each value, the keys that have it."""
    found: dict[Any, list[str]] = {}
    for key, targets in edges.items():
        for target in targets:
            found.setdefault(target, []).append(key)
    return found


def _union(parts: Sequence[Edges]) -> Edges:
    filled = [part for part in parts if part]
    if len(filled) == 1:
        return filled[0]
    found: Edges = {}
    for part in filled:
        merge(found, part)
    return found
