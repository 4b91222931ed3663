"""Datasets as RDF graphs, in the form that the generated shapes expect."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import Any

from ...cimxml.reading.binder import Binder
from ...cimxml.writing.blocks import DEFAULT_LANGUAGE, why_invalid
from ...core import names
from ...core.content import Content
from ...core.dialect import Dialect
from ...core.elements import nested_blocks
from ...core.errors import as_text
from ...core.identifiers import SCHEME, Ref, key_of
from ...core.iris import INVALID, datatype_of, escape_iri, iri_of
from ...core.literals import IRI, LANGUAGE_STRING, SPACE
from ...core.optional import require
from ...core.resource import Resource
from ...core.round_trip import source_blocks
from ...core.statements import Statement, class_names, statements_of
from ...core.values import Invalid

_LANGUAGE = r"[a-zA-Z]+(?:-[a-zA-Z0-9]+)*"


def to_graph(datasets: Sequence[Content]) -> Any:
    """One `rdflib.Graph` of all the datasets."""
    rdflib = require("rdflib", "building a graph", "rdflib")
    graph = rdflib.Graph(bind_namespaces="core")
    with _quiet_about_literals():
        for dataset in datasets:
            _Builder(rdflib, graph, dataset).build()
    return graph


@contextmanager
def _quiet_about_literals() -> Iterator[None]:
    """rdflib logs a traceback for each literal it cannot convert; validation reports those."""
    import logging

    logger, own_thread = logging.getLogger("rdflib.term"), threading.get_ident()

    def is_from_elsewhere(record: logging.LogRecord) -> bool:
        return threading.get_ident() != own_thread

    logger.addFilter(is_from_elsewhere)
    try:
        yield
    finally:
        logger.removeFilter(is_from_elsewhere)


class _Builder:
    def __init__(self, rdflib: Any, graph: Any, dataset: Content) -> None:
        self._rdflib = rdflib
        self._graph = graph
        self._dataset = dataset
        profile, catalog = dataset.profile, dataset.catalog
        owners = [profile, *(info.profile for info in profile.headers)] if profile else []
        own = {
            prefix: iri for owner in reversed(owners) for prefix, iri in owner.namespaces.items()
        }
        self._own = Dialect(catalog, profile, own.items())
        for prefix, namespace in (dataset.dialect.declared | own).items():
            if prefix and SCHEME.match(namespace):
                graph.bind(prefix, escape_iri(self._own.namespace(namespace)))

    def build(self) -> None:
        dataset = self._dataset
        if header := dataset.header:
            # A header may share its UUID with an object, and is another thing all the same.
            key = as_text(header.id)
            is_shared = any(obj.id == key for obj in dataset if isinstance(obj.id, str))
            self._describe(header, iri_of(key) + ("#header" if is_shared else ""))
            for block in source_blocks(header.__as_read__):
                binder = Binder(None, self._own, header.__as_read__.base)
                for inner in nested_blocks(block):
                    obj = binder.with_source_xml([inner])
                    self._describe(obj, iri_of(obj.id))
        for obj in dataset:
            self._describe(obj, iri_of(as_text(obj.id)))

    def _describe(self, obj: Resource, iri: str) -> None:
        subject = self._rdflib.URIRef(iri)
        for name in class_names(obj):
            self._graph.add((subject, self._rdflib.RDF.type, self._name(name)))
        for statement in statements_of(obj):
            if statement.name == names.TYPE and isinstance(statement.value, Ref):
                continue
            name = statement.prop.name if statement.prop else self._own.name(statement.name)
            self._graph.add((subject, self._uri(names.to_iri(name)), self._value(obj, statement)))

    def _name(self, name: str) -> Any:
        return self._uri(names.to_iri(self._own.name(name)))

    def _uri(self, iri: str) -> Any:
        return self._rdflib.URIRef(escape_iri(iri) if SCHEME.match(iri) else iri_of(iri))

    def _literal(self, text: str, datatype: str | None = None, language: str | None = None) -> Any:
        if language and not re.fullmatch(_LANGUAGE, language):
            language = None
        text = text.encode(errors="backslashreplace").decode()
        return self._rdflib.Literal(text, language or None, datatype, normalize=False)

    def _value(self, obj: Resource, statement: Statement) -> Any:
        prop, value = statement.prop, statement.value
        if prop is None:
            if isinstance(value, Ref):
                return self._reference(value)
            datatype = statement.source.attributes.get(names.DATATYPE) if statement.source else None
            if datatype:
                return self._literal(value, self._uri(datatype))
            return self._literal(value, None, statement.language)
        if isinstance(value, Invalid):
            if isinstance(value.written, Ref) and prop.enumeration and value.written.id:
                return self._reference(value.written)
            return self._literal(str(value.written), INVALID)
        if statement.source is None and why_invalid(obj, prop, value):
            return self._literal(as_text(value), INVALID)
        if prop.enumeration:
            return self._uri(f"{names.to_iri(prop.enumeration_name)}.{value.value}")
        if prop.codec is None:
            return self._uri(iri_of(value.id))
        if prop.codec is IRI:
            return self._uri(iri_of(key_of(value)))
        if prop.codec.pattern is None:
            is_new = prop.codec is LANGUAGE_STRING and statement.source is None
            return self._literal(
                value, None, statement.language or (DEFAULT_LANGUAGE if is_new else None)
            )
        text = (statement.source.text if statement.source else statement.text or "").strip(SPACE)
        if not text or "24:00:00" in text or prop.codec.python is not datetime:
            text = prop.codec.format(value)
        return self._literal(text, datatype_of(prop.codec.name))

    def _reference(self, ref: Ref[Any]) -> Any:
        if SCHEME.match(ref.id):
            return self._name(names.from_iri(ref.id))
        return self._uri(iri_of(ref.id))
