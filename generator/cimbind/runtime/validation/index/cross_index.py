"""What the files of one case say together."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from functools import cached_property
from typing import Any, TypeAlias

from ...core.schema.profile import properties_of
from ...core.values.literals import Codec
from ...exchange.headers import DatasetHeader
from .dataset_index import Index
from .edges import Columns, Edges, edges_of, merge, parsed
from .identifiers import CaseDefinitions, DefinedIdentifiers


class Summary:
    """As much of a dataset as another process needs to know."""

    def __init__(self, index: Index, terms: Iterable[str]) -> None:
        self.types = index.types
        self._columns = {term: index.columns(term) for term in terms}
        self._edges: dict[str, Edges] = {}

    def columns(self, term: str) -> Columns:
        """The cells of a property that was asked for, with the keys of their objects."""
        return self._columns[term]

    def edges(self, term: str) -> Edges:
        """The values of a property that was asked for, by the key of their object."""
        if term not in self._edges:
            self._edges[term] = edges_of(self._columns[term])
        return self._edges[term]


class HeaderSummary:
    """All that a header holds in its fields."""

    def __init__(self, index: Index) -> None:
        terms = {prop.term for group in index.groups for prop in properties_of(group.info)}
        self.types = index.types
        self._edges = {term: index.edges(term) for term in terms}

    def edges(self, term: str) -> Edges:
        """The values of a property, by the key of the header."""
        return self._edges.get(term, {})


Source: TypeAlias = Index | Summary
"""One dataset, as the checks of the others see it."""


class CrossIndex:
    """The classes and values of objects, whichever file of the case has them."""

    def __init__(
        self,
        sources: Sequence[Source | HeaderSummary | CrossIndex],
        headers: Sequence[DatasetHeader] = (),
        identifiers: Sequence[DefinedIdentifiers] = (),
        header_values: Sequence[HeaderSummary] = (),
        codec_of: Callable[[str], Codec | None] | None = None,
    ) -> None:
        self.datasets = {header.id for header in headers}
        """The identifiers in the headers."""
        self.profiles = {selector for header in headers for selector in header.profiles}
        self.types: Edges = _union([source.types for source in sources])
        self.definitions = CaseDefinitions(identifiers, self.types)
        self.omitted: dict[str, set[str]] = {}
        """For a required property, the objects that a file leaves without a value."""
        self._sources = sources
        self._codec_of = codec_of
        self._headers = headers
        self._header_values = header_values
        self._forward: dict[str, Edges] = {}
        self._inverse: dict[str, dict[Any, list[str]]] = {}

    @cached_property
    def with_headers(self) -> CrossIndex:
        """What a rule about a header sees: the other headers too."""
        # A copy shares what has been worked out, and makes no cycle for the collector to find.
        return CrossIndex([copy(self), *self._header_values], self._headers)

    def edges(self, term: str) -> Edges:
        """The values of a property, by the key of the object that has them."""
        if term not in self._forward:
            self._forward[term] = _union([self._edges_in(each, term) for each in self._sources])
        return self._forward[term]

    def _edges_in(self, source: Source | HeaderSummary | CrossIndex, term: str) -> Edges:
        """An object without bindings has text, which is parsed here as the property's type."""
        if self._codec_of and isinstance(source, Index | Summary):
            columns = source.columns(term)
            if any(column.is_text for column in columns) and (codec := self._codec_of(term)):
                return edges_of([parsed(column, codec) for column in columns])
        return source.edges(term)

    def having_any(self, keys: Sequence[str]) -> list[Source]:
        """The datasets that define or describe some of these objects."""
        datasets = (each for each in self._sources if isinstance(each, Index | Summary))
        return [each for each in datasets if not each.types.keys().isdisjoint(keys)]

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
