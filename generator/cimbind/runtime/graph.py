"""Datasets as RDF graphs, in the form that the generated shapes expect."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import Any
from urllib.parse import quote

from . import names
from .dataset import Dataset
from .dialect import Dialect
from .elements import nested_blocks
from .facts import Fact, class_names, facts_of
from .identity import SCHEME, URN_UUID, UUID, Ref, key_of
from .literals import IRI, LANGUAGE_STRING, SPACE
from .meaning import Invalid
from .optional import require
from .origin import Verbatim
from .reading.binder import Binder
from .report import as_text
from .resource import Resource
from .writing.blocks import DEFAULT_LANGUAGE, why_invalid

XSD = "http://www.w3.org/2001/XMLSchema#"
LOCAL = "urn:cim:id:"
"""What makes an IRI of an identifier that is neither a UUID nor an IRI."""
INVALID = "urn:cim:invalid"
"""The datatype of a value that its property cannot take."""

_LANGUAGE = r"[a-zA-Z]+(?:-[a-zA-Z0-9]+)*"


def iri_of(key: str) -> str:
    if UUID.fullmatch(key):
        return URN_UUID + key
    if SCHEME.match(key):
        return _escaped(key)
    return LOCAL + quote(key, safe="+:@/", errors="backslashreplace")


def datatype_of(codec_name: str) -> str:
    """Few RDF tools know xsd:dateTimeStamp, so the shapes ask for a dateTime with a zone."""
    return XSD + {"dateTimeStamp": "dateTime", "iriString": "string"}.get(codec_name, codec_name)


def _escaped(iri: str) -> str:
    unsafe = set('<>"{}|\\^`')
    return "".join(
        quote(c, errors="backslashreplace") if c in unsafe or c == " " or not c.isprintable() else c
        for c in iri
    )


def to_graph(datasets: Sequence[Dataset]) -> Any:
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

    logger = logging.getLogger("rdflib.term")
    was_disabled, logger.disabled = logger.disabled, True
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logger.disabled = was_disabled


class _Builder:
    def __init__(self, rdflib: Any, graph: Any, dataset: Dataset) -> None:
        self._rdflib = rdflib
        self._graph = graph
        self._dataset = dataset
        profile, catalog = dataset._profile, dataset._layout.dialect.catalog
        owners = [profile, *(info.profile for info in profile.headers)] if profile else []
        own = {
            prefix: iri for owner in reversed(owners) for prefix, iri in owner.namespaces.items()
        }
        self._own = Dialect(catalog, profile, own.items())
        for prefix, namespace in (dataset._layout.dialect.declared | own).items():
            if prefix and SCHEME.match(namespace):
                graph.bind(prefix, _escaped(self._own.namespace(namespace)))

    def build(self) -> None:
        dataset = self._dataset
        if header := dataset.header:
            # A header may share its UUID with an object, and is another thing all the same.
            key = as_text(header.id)
            is_shared = any(obj.id == key for obj in dataset if isinstance(obj.id, str))
            self._describe(header, iri_of(key) + ("#header" if is_shared else ""))
            for block in header._origin.blocks if isinstance(header._origin, Verbatim) else ():
                binder = Binder(None, self._own, header._origin.base)
                for inner in nested_blocks(block):
                    obj = binder.verbatim([inner])
                    self._describe(obj, iri_of(obj.id))
        for obj in dataset:
            self._describe(obj, iri_of(as_text(obj.id)))

    def _describe(self, obj: Resource, iri: str) -> None:
        subject = self._rdflib.URIRef(iri)
        for name in class_names(obj):
            self._graph.add((subject, self._rdflib.RDF.type, self._name(name)))
        for fact in facts_of(obj):
            if fact.name == names.TYPE and isinstance(fact.value, Ref):
                continue
            name = fact.prop.name if fact.prop else self._own.name(fact.name)
            self._graph.add((subject, self._uri(names.to_iri(name)), self._value(obj, fact)))

    def _name(self, name: str) -> Any:
        return self._uri(names.to_iri(self._own.name(name)))

    def _uri(self, iri: str) -> Any:
        return self._rdflib.URIRef(_escaped(iri) if SCHEME.match(iri) else iri_of(iri))

    def _literal(self, text: str, datatype: str | None = None, language: str | None = None) -> Any:
        if language and not re.fullmatch(_LANGUAGE, language):
            language = None
        text = text.encode(errors="backslashreplace").decode()
        return self._rdflib.Literal(text, language or None, datatype, normalize=False)

    def _value(self, obj: Resource, fact: Fact) -> Any:
        prop, value = fact.prop, fact.value
        if prop is None:
            if isinstance(value, Ref):
                return self._reference(value)
            datatype = fact.source.attributes.get(names.DATATYPE) if fact.source else None
            if datatype:
                return self._literal(value, self._uri(datatype))
            return self._literal(value, None, fact.language)
        if isinstance(value, Invalid):
            if isinstance(value.written, Ref) and prop.enumeration and value.written.id:
                return self._reference(value.written)
            return self._literal(str(value.written), INVALID)
        if fact.source is None and why_invalid(obj, prop, value):
            return self._literal(as_text(value), INVALID)
        if prop.enumeration:
            return self._uri(f"{names.to_iri(prop.enumeration_name)}.{value.value}")
        if prop.codec is None:
            return self._uri(iri_of(value.id))
        if prop.codec is IRI:
            return self._uri(iri_of(key_of(value)))
        if prop.codec.pattern is None:
            is_new = prop.codec is LANGUAGE_STRING and fact.source is None
            return self._literal(
                value, None, fact.language or (DEFAULT_LANGUAGE if is_new else None)
            )
        text = (fact.source.text if fact.source else fact.text or "").strip(SPACE)
        if not text or "24:00:00" in text or prop.codec.python is not datetime:
            text = prop.codec.format(value)
        return self._literal(text, datatype_of(prop.codec.name))

    def _reference(self, ref: Ref[Any]) -> Any:
        if SCHEME.match(ref.id):
            return self._name(names.from_iri(ref.id))
        return self._uri(iri_of(ref.id))
