"""Tells the syntax of a file, and parses RDF in the order and with the lines of the file."""

from __future__ import annotations

import codecs
import logging
import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Any
from xml.sax import SAXParseException

import rdflib
from rdflib.exceptions import ParserError
from rdflib.parser import create_input_source
from rdflib.plugins.parsers.notation3 import BadSyntax, RDFSink, SinkParser
from rdflib.plugins.parsers.rdfxml import create_parser

from cimbind.importer.vocabulary import NO_BASE, RdfSubject, SourceVocabulary, split
from cimbind.problems import Place, UserError, shown


class Syntax(StrEnum):
    XML = "RDF/XML"
    TURTLE = "Turtle"
    JSON_LD = "JSON-LD"
    YAML = "YAML"


ENDINGS: dict[str, Syntax | None] = {
    **dict.fromkeys((".rdf", ".rdfs", ".xml", ".legacy-rdfs"), Syntax.XML),
    ".ttl": Syntax.TURTLE,
    ".jsonld": Syntax.JSON_LD,
    **dict.fromkeys((".yaml", ".yml"), Syntax.YAML),
    ".owl": None,  # Tools save any syntax under this one.
}
_STARTS = {
    Syntax.XML: r"<(\?xml|!|[\w.-]+/?>|[\w.:-]+(\s|$))",
    Syntax.TURTLE: r"(?i)(@?(prefix|base)\s|<)",
    Syntax.JSON_LD: r"(\[\s*)?\{",
    Syntax.YAML: r"---|%YAML|[\w\"']+:\s",
}
_START_SIZE = 20_000
_PROSE = ("comment", "description", "definition", "label", "creator", "rightsHolder")
_FLAGS = ("True", "False")
_SYNONYMS = {"domainIncludes": "domain", "rangeIncludes": "range"}
"""The terms of schema.org that stand in for those of RDFS."""


def unknown_form(path: Path) -> UserError:
    forms = "RDFS, OWL, a CIMTool profile or a LinkML schema"
    return UserError(f"{shown(path)} is not a profile in a form that can be imported: {forms}")


def start_of(path: Path) -> str:
    """The first part of a file, good enough to look for marks in."""
    with path.open("rb") as file:
        data = file.read(_START_SIZE)
    return data.decode(_encoding(data), errors="ignore").replace("\0", "")


def text_of(path: Path) -> str:
    data = path.read_bytes()
    try:
        return re.sub(r"\r\n?", "\n", data.decode(_encoding(data)))
    except UnicodeDecodeError as error:
        place = Place(path, data.count(b"\n", 0, error.start) + 1)
        raise UserError(f"{place}: the text is not UTF-8, or is cut short") from None


def _encoding(data: bytes) -> str:
    return "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"


def syntax_of(path: Path) -> Syntax:
    """By the content, which must not contradict the ending of the name."""
    start = start_of(path)
    if not start.strip():
        raise UserError(f"{shown(path)} is empty")
    start = re.sub(r"(?m)^\s*#.*", "", start).lstrip()
    held = next((syntax for syntax, mark in _STARTS.items() if re.match(mark, start)), None)
    named = ENDINGS.get(path.suffix.lower())
    if held and named and held != named:
        ending = next(ending for ending, syntax in ENDINGS.items() if syntax == held)
        advice = f"if so, end its name in {ending}"
        raise UserError(f"{shown(path)} is named as {named} but looks like {held}; {advice}")
    if syntax := held or named:
        return syntax
    raise unknown_form(path)


class TripleSink:
    """Takes the place of a graph, which would forget order and lines."""

    context_aware = False

    def __init__(self, vocabulary: SourceVocabulary) -> None:
        self.line_of: Callable[[str], int] = lambda iri: 1
        self._vocabulary = vocabulary
        self._labels: dict[rdflib.BNode, str] = {}

    def bind(self, prefix: str | None, namespace: str, override: bool = True) -> None:
        if prefix:
            self._vocabulary.prefixes.setdefault(str(namespace).strip(), prefix)

    def add(self, triple: tuple[Any, Any, Any]) -> None:
        subject, predicate, value = triple
        iri, clean = self._clean(subject), self._clean(value)
        name = split(predicate)[1]
        name = _SYNONYMS.get(name, name)
        vocabulary = self._vocabulary
        nodes = vocabulary.blanks if isinstance(subject, rdflib.BNode) else vocabulary.nodes
        if (node := nodes.get(iri)) is None:
            node = nodes[iri] = RdfSubject(iri, self.line_of(iri))
        node.add(name, clean)
        if isinstance(subject, rdflib.BNode):
            return
        if iri != str(subject):
            vocabulary.warn(node, "took stray spaces out of the {} of {}", "IRI", node.local)
        is_harmless = name in _PROSE or clean in _FLAGS or isinstance(value, rdflib.BNode)
        if clean != str(value) and not is_harmless:
            vocabulary.warn(node, "took stray spaces out of the {} of {}", name, node.local)

    def _clean(self, term: Any) -> str:
        if isinstance(term, rdflib.BNode):  # The parser's own labels are random.
            return self._labels.setdefault(term, f"_:{len(self._labels)}")
        return re.sub(r"\s", "", str(term)) if isinstance(term, rdflib.URIRef) else term.strip()


@contextmanager
def quiet_rdflib() -> Iterator[None]:
    """It logs a traceback for each odd value, and the importer has warnings of its own."""
    logger = logging.getLogger("rdflib")
    level = logger.level
    logger.setLevel(logging.ERROR)
    try:
        yield
    finally:
        logger.setLevel(level)


def line_finder(text: str) -> Callable[[int], int]:
    """Gives the line of a position in the text."""
    starts = [0, *(match.end() for match in re.finditer("\n", text))]
    return lambda position: bisect_right(starts, position)


def read_xml(path: Path) -> SourceVocabulary:
    vocabulary = SourceVocabulary(path)
    sink: Any = TripleSink(vocabulary)
    with path.open("rb") as file, quiet_rdflib():
        source = create_input_source(file=file, publicID=NO_BASE)
        parser: Any = create_parser(source, sink)
        sink.line_of = lambda iri: parser.getLineNumber()
        try:
            parser.parse(source)
        except SAXParseException as error:
            place = Place(path, error.getLineNumber() or 1)
            raise UserError(f"{place}: not well-formed XML: {error.getMessage()}") from None
        except (ParserError, LookupError, TypeError, ValueError) as error:
            if not re.search(r"<([\w.-]+:)?RDF\b", start_of(path)):  # Such as XSD, XMI or OWL/XML.
                raise unknown_form(path) from None
            reason = re.sub(r"^.*?:\d+:\d+: ", "", str(error))
            place = Place(path, parser.getLineNumber())
            raise UserError(f"{place}: not RDF/XML: {reason}") from None
    return vocabulary


def read_turtle(path: Path) -> SourceVocabulary:
    vocabulary, text = SourceVocabulary(path), text_of(path)
    sink: Any = TripleSink(vocabulary)
    parser: Any = SinkParser(RDFSink(sink), baseURI=NO_BASE, turtle=True)
    line_at = line_finder(text)
    sink.line_of = lambda iri: line_at(parser.startOfLine)
    try:
        with quiet_rdflib():
            parser.loadBuf(text)
    except (BadSyntax, ValueError, AssertionError, AttributeError, IndexError, RecursionError):
        place = Place(path, line_at(min(parser.startOfLine, len(text.rstrip()))))
        raise UserError(f"{place}: this is not valid Turtle, or it is cut short") from None
    for prefix, namespace in parser._bindings.items():
        sink.bind(prefix, namespace)
    return vocabulary
