"""Gives the nodes of one graph their names, and notices when two identifiers get the same."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count

from ...validation.remarks import Remark
from .hashes import Hashes
from .terms import BLANK, Node

_MERGED = Remark(
    "rdf:merged-identifiers",
    "shares its IRI with an identifier that RDF keeps apart from it, such as one under another"
    " base or an rdf:nodeID, so their statements are merged",
)


class Nodes:
    """For all the files of one graph."""

    def __init__(self) -> None:
        self._numbers = count(1)
        self._usual = Hashes()
        self._unusual: dict[Node, dict[str, Callable[[Remark], None]]] = {}

    def blank(self) -> Node:
        """A new blank node. Counting them keeps the output the same on every run."""
        return f"{BLANK}b{next(self._numbers)}"

    def note_usual(self, iri: Node, base: str) -> None:
        """Note an identifier of the kind that CIM matches across files, whatever their bases."""
        self._usual.add(iri)
        if base:
            self._usual.add((iri, base))

    def note_unusual(self, iri: Node, origin: str, remark: Callable[[Remark], None]) -> None:
        """Note any other identifier, with what RDF tells it apart by and a way to report it."""
        self._unusual.setdefault(iri, {}).setdefault(origin, remark)

    def report_merges(self) -> None:
        """Report each IRI that stands for several identifiers."""
        also_usual = self._usual.among(self._unusual)
        spelled_out = self._usual.among(
            (iri, origin) for iri in also_usual for origin in self._unusual[iri]
        )
        for iri, origins in self._unusual.items():
            origin, remark = list(origins.items())[-1]
            if len(origins) > 1 or (iri in also_usual and (iri, origin) not in spelled_out):
                remark(_MERGED)
