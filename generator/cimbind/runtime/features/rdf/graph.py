"""Datasets as an rdflib graph."""

from __future__ import annotations

import logging
import threading
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ...core.datasets.content import Content
from ...core.errors import GraphWarning
from ...core.optional import require
from .terms import BLANK, Literal, Term
from .triples import Translation


def to_graph(datasets: Sequence[Content]) -> Any:
    """One `rdflib.Graph` of all the datasets, with one warning of what it changes or lacks."""
    rdflib = require("rdflib", "building a graph", "rdflib")
    graph = rdflib.Graph(bind_namespaces="core")
    blanks: dict[str, Any] = defaultdict(rdflib.BNode)

    def converted(term: Term) -> Any:
        if isinstance(term, Literal):
            return rdflib.Literal(term.text, term.language, term.datatype, normalize=False)
        return blanks[term] if term.startswith(BLANK) else rdflib.URIRef(term)

    translation = Translation()
    with _quiet_about_literals():
        for dataset in datasets:
            prefixes, objects = translation.of(dataset)
            for prefix, namespace in prefixes.items():
                graph.bind(prefix, namespace)
            for triples in objects:
                for triple in triples:
                    graph.add(tuple(map(converted, triple)))
    if findings := translation.findings():
        warnings.warn("\n".join(map(str, findings)), GraphWarning, stacklevel=3)
    return graph


@contextmanager
def _quiet_about_literals() -> Iterator[None]:
    """rdflib logs a traceback for each literal it cannot convert; validation reports those."""
    logger, own_thread = logging.getLogger("rdflib.term"), threading.get_ident()

    def is_from_elsewhere(record: logging.LogRecord) -> bool:
        return threading.get_ident() != own_thread

    logger.addFilter(is_from_elsewhere)
    try:
        yield
    finally:
        logger.removeFilter(is_from_elsewhere)
