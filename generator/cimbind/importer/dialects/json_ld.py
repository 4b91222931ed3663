"""Parses JSON-LD without fetching anything."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rdflib.plugins.parsers.jsonld import to_rdf

from cimbind.importer.dialects.syntax import TripleSink, line_finder, quiet_rdflib, text_of
from cimbind.importer.vocabulary import NO_BASE, OWL, RDF, RDFS, XSD, SourceVocabulary, split
from cimbind.problems import Place, UserError, shown

_PREFIXES = {
    "rdf": RDF,
    "rdfs": RDFS,
    "owl": OWL,
    "xsd": XSD,
    "cims": "http://iec.ch/TC57/1999/rdf-schema-extensions-19990926#",
    "uml": "http://iec.ch/TC57/NonStandard/UML#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dct": "http://purl.org/dc/terms/",
    "qudt": "http://qudt.org/schema/qudt/",
    "sh": "http://www.w3.org/ns/shacl#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
}
_LINKS = (
    *("rdfs:domain", "rdfs:range", "rdfs:subClassOf", "owl:inverseOf", "owl:onProperty"),
    *("cims:belongsToCategory", "cims:dataType", "cims:inverseRoleName", "cims:multiplicity"),
    *("qudt:applicableUnit", "qudt:hasQuantityKind", "cim:unitSymbol", "cim:unitMultiplier"),
)
"""The keys whose text is an IRI in the usual contexts."""


def read_json_ld(path: Path, namespaces: Mapping[str, list[str]]) -> SourceVocabulary:
    """`namespaces` are those of common/. They stand in for a context that is not at hand."""
    vocabulary, text = SourceVocabulary(path), text_of(path)
    contexts = _LocalContexts(vocabulary, namespaces)
    line_at = line_finder(text)
    ids = reversed(list(re.finditer(r'"@id"\s*:\s*"([^"]*)"\s*,', text)))
    lines = {split(match[1])[1]: line_at(match.start()) for match in ids}
    sink: Any = TripleSink(vocabulary)
    sink.line_of = lambda iri: lines.get(split(iri)[1], 1)
    try:
        with quiet_rdflib():
            to_rdf(contexts.inlined(_json_of(path)), sink, base=NO_BASE, version=1.1)
    except (AttributeError, LookupError, TypeError, ValueError, RecursionError):
        raise UserError(f"{shown(path)} is JSON, but not valid JSON-LD") from None
    contexts.check_stand_in()
    return vocabulary


def _json_of(path: Path) -> Any:
    try:
        return json.loads(text_of(path))
    except json.JSONDecodeError as error:
        place = Place(path, error.lineno)
        raise UserError(f"{place}: not valid JSON, or cut short: {error.msg}") from None


class _LocalContexts:
    """Replaces each address of a context, since rdflib would fetch it."""

    def __init__(self, vocabulary: SourceVocabulary, namespaces: Mapping[str, list[str]]) -> None:
        self._vocabulary = vocabulary
        self._usual: dict[str, Any] = _PREFIXES | {p: iris[0] for p, iris in namespaces.items()}
        self._usual |= {key: {"@type": "@id"} for key in _LINKS}
        self._missing: str | None = None

    def inlined(self, value: Any) -> Any:
        if isinstance(value, list):
            return [self.inlined(item) for item in value]
        if not isinstance(value, dict):
            return value
        found = {
            key: self._context(inner) if key == "@context" else self.inlined(inner)
            for key, inner in value.items()
            if key != "@import"
        }
        return self._context(value["@import"]) | found if "@import" in value else found

    def _context(self, value: Any) -> Any:
        if isinstance(value, list):
            return [self._context(item) for item in value]
        if not isinstance(value, str):
            return self.inlined(value)
        beside = self._vocabulary.path.parent / _file_name(value)
        if beside.is_file():
            return self._context(_json_of(beside)["@context"])
        self._missing = value
        return dict(self._usual)

    def check_stand_in(self) -> None:
        """The usual prefixes will do only if they give a namespace to every class and property."""
        if self._missing is None:
            return
        vocabulary, name = self._vocabulary, _file_name(self._missing)
        kinds = ("Class", "Property", "ObjectProperty", "DatatypeProperty")
        terms = [node for kind in kinds for node in vocabulary.of_kind(kind)]
        has_properties = any(node.all("domain") for node in terms)
        if not has_properties or any(split(n.iri)[0] not in self._usual.values() for n in terms):
            raise UserError(
                f"{shown(vocabulary.path)} needs the context {self._missing}, which is never"
                f" fetched; save it beside the file as {name}"
            )
        template = "the context {} is not fetched; took the usual prefixes, as no {} lies beside it"
        vocabulary.warn(None, template, self._missing, name)


def _file_name(address: str) -> str:
    return re.split(r"[/\\:]", re.split("[?#]", address)[0].rstrip("/"))[-1]
