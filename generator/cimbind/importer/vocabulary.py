"""Reads an RDFS file into its subjects, in the order and with the lines of the file."""

from __future__ import annotations

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.sax import SAXParseException

import rdflib
from rdflib.exceptions import ParserError
from rdflib.parser import create_input_source
from rdflib.plugins.parsers.rdfxml import create_parser

from cimbind.problems import Place, UserError, shown

_PROSE = ("comment", "description", "creator", "rightsHolder")
_SYNONYMS = {"domainIncludes": "domain", "rangeIncludes": "range"}
"""The terms of schema.org that stand in for those of RDFS."""

NO_BASE = "http://no-base.invalid/"
"""Stands in for xml:base, so that no name depends on where the file lies."""


def split(iri: str) -> tuple[str, str]:
    """The namespace and the name."""
    cut = iri.rfind("#") + 1 or iri.rfind("/") + 1 or iri.rfind(":") + 1
    return iri[:cut], iri[cut:]


@dataclass(eq=False)
class RdfSubject:
    """A subject. Predicates go by their bare name, as the dialects differ in namespaces."""

    iri: str
    line: int
    values: dict[str, list[str]] = field(default_factory=dict)
    asked: set[str] = field(default_factory=set)

    @property
    def local(self) -> str:
        return split(self.iri)[1]

    @property
    def name(self) -> str:
        """Of a property or literal: what follows the name of its class."""
        return self.local.partition(".")[2] or self.local

    @property
    def stereotypes(self) -> list[str]:
        return [value.rpartition("#")[2] for value in self.all("stereotype") if value]

    def all(self, predicate: str) -> list[str]:
        self.asked.add(predicate)
        return self.values.get(predicate, [])

    def one(self, predicate: str) -> str | None:
        return next(iter(self.all(predicate)), None)

    def is_a(self, kind: str) -> bool:
        return any(split(iri)[1] == kind and "www.w3.org" in iri for iri in self.all("type"))


@dataclass
class SourceVocabulary:
    path: Path
    nodes: dict[str, RdfSubject] = field(default_factory=dict)
    prefixes: dict[str, str] = field(default_factory=dict)
    """The prefix that the file gives each namespace."""
    warnings: list[str] = field(default_factory=list)
    is_whole: bool = True
    """Whether every class, property and literal has found its place in the YAML."""

    def warn(self, node: RdfSubject | None, message: str) -> None:
        warning = f"{Place(self.path, node.line) if node else shown(self.path)}: {message}"
        if warning not in self.warnings:
            self.warnings.append(warning)

    def leave_out(self, node: RdfSubject | None, reason: str) -> None:
        """Say that a class, property or literal is not imported."""
        self.is_whole = False
        self.warn(node, f"{reason}; left out")

    def of_kind(self, kind: str) -> list[RdfSubject]:
        return [node for node in self.nodes.values() if node.is_a(kind)]

    @property
    def packages(self) -> list[RdfSubject]:
        return [
            node
            for node in self.nodes.values()
            if any(iri.endswith("#ClassCategory") for iri in node.all("type"))
        ]


class _Sink:
    """Takes the place of a graph, which would forget order and lines."""

    def __init__(self, vocabulary: SourceVocabulary) -> None:
        self.parser: Any = None
        self._vocabulary = vocabulary
        self._wrapped: dict[rdflib.BNode, str] = {}

    def bind(self, prefix: str | None, namespace: str, override: bool) -> None:
        if prefix:
            self._vocabulary.prefixes.setdefault(namespace.strip(), prefix)

    def add(self, triple: tuple[Any, Any, Any]) -> None:
        subject, predicate, value = triple
        if isinstance(subject, rdflib.BNode):
            # The older dialect wraps text: <cims:isFixed rdfs:Literal="M"/>.
            self._wrapped[subject] = str(value)
            return
        iri = _without_spaces(subject)
        node = self._vocabulary.nodes.setdefault(iri, RdfSubject(iri, self.parser.getLineNumber()))
        text = self._wrapped.get(value, str(value))
        clean = _without_spaces(text) if isinstance(value, rdflib.URIRef) else text.strip()
        name = split(predicate)[1]
        name = _SYNONYMS.get(name, name)
        if iri != str(subject):
            self._vocabulary.warn(node, f"took stray spaces out of the IRI of {node.local}")
        if clean != text and name not in _PROSE:
            self._vocabulary.warn(node, f"took stray spaces out of the {name} of {node.local}")
        if clean not in (values := node.values.setdefault(name, [])):
            values.append(clean)


def _without_spaces(iri: str) -> str:
    return re.sub(r"\s", "", iri)


@contextmanager
def _quiet_rdflib() -> Iterator[None]:
    """It logs a traceback for each odd value, and the importer has warnings of its own."""
    logger = logging.getLogger("rdflib")
    level = logger.level
    logger.setLevel(logging.ERROR)
    try:
        yield
    finally:
        logger.setLevel(level)


def read_vocabulary(path: Path) -> SourceVocabulary:
    """The subjects of an RDF/XML file, whether or not any is a class."""
    vocabulary = SourceVocabulary(path)
    sink: Any = _Sink(vocabulary)
    with path.open("rb") as file, _quiet_rdflib():
        source = create_input_source(file=file, publicID=NO_BASE)
        sink.parser = create_parser(source, sink)
        try:
            sink.parser.parse(source)
        except SAXParseException as error:
            place = Place(path, error.getLineNumber() or 1)
            raise UserError(f"{place}: not well-formed XML: {error.getMessage()}") from None
        except (ParserError, LookupError, TypeError, ValueError) as error:
            reason = re.sub(r"^.*?:\d+:\d+: ", "", str(error))
            place = Place(path, sink.parser.getLineNumber())
            raise UserError(f"{place}: not RDF/XML: {reason}") from None
    return vocabulary
