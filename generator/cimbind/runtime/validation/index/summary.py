"""The part of a dataset that can be sent to another process."""

from __future__ import annotations

from collections.abc import Iterable

from ...core.schema.profile import properties_of
from .dataset_index import Index
from .edges import Columns, Edges, edges_of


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
