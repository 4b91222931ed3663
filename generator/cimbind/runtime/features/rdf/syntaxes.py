"""Writes triples as N-Triples, Turtle or JSON-LD, in the order in which they come.

rdflib's own writers need the whole graph, order it by chance, and round doubles.
"""

from __future__ import annotations

import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count
from typing import IO, Any, TypeAlias

from ...cimxml.writing.targets import replacing
from ...core.errors import CimError
from ...core.values.iris import XSD
from .terms import BLANK, TYPE, Literal, Node, Term, Triple

Properties: TypeAlias = dict[str, list[Term]]

_is_prefix = re.compile(r"[A-Za-z][A-Za-z0-9_-]*").fullmatch
_is_local_name = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]*(?<!\.)").fullmatch
_quoted = json.JSONEncoder(ensure_ascii=False).encode  # JSON's escapes are all Turtle's too.


class NTriples:
    """One line for each triple."""

    has_head = False

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._prefixes = {XSD: "xsd"}
        """By namespace."""
        self._taken = {"xsd", "urn", "http", "https"}

    def declare(self, prefixes: Mapping[str, str]) -> None:
        """Use these prefixes from here on. One that is taken gets a number."""
        for prefix, namespace in prefixes.items():
            if _is_prefix(prefix) and namespace[-1] in "#/" and namespace not in self._prefixes:
                choices = (f"{prefix}{number if number > 1 else ''}" for number in count(1))
                self._prefixes[namespace] = next(p for p in choices if p not in self._taken)
                self._taken.add(self._prefixes[namespace])

    def write(self, triples: Iterable[Triple]) -> None:
        """Append triples."""
        by_subject: dict[Node, Properties] = {}
        for subject, predicate, value in triples:
            by_subject.setdefault(subject, {}).setdefault(predicate, []).append(value)
        self._file.write("".join(self._text(*each) for each in by_subject.items()).encode())

    def head_and_tail(self) -> tuple[str, str]:
        """What stands before and after the triples."""
        return "", ""

    def _text(self, subject: Node, properties: Properties) -> str:
        start = self._term(subject)
        return "".join(
            f"{start} <{predicate}> {self._term(value)} .\n"
            for predicate, values in properties.items()
            for value in values
        )

    def _term(self, term: Term) -> str:
        if isinstance(term, str):
            return term if term.startswith(BLANK) else self._iri(term)
        if term.datatype:
            return f"{_quoted(term.text)}^^{self._iri(term.datatype)}"
        return _quoted(term.text) + (f"@{term.language}" if term.language else "")

    def _iri(self, iri: str) -> str:
        return f"<{iri}>"

    def _prefixed(self, iri: str) -> str | None:
        cut = max(iri.rfind("#"), iri.rfind("/")) + 1
        prefix = self._prefixes.get(iri[:cut])
        return f"{prefix}:{iri[cut:]}" if prefix and _is_local_name(iri, cut) else None

    def _declared(self) -> dict[str, str]:
        return dict(sorted((prefix, iri) for iri, prefix in self._prefixes.items()))


class Turtle(NTriples):
    """Numbers are quoted too, since Turtle's short forms would change their type or digits."""

    has_head = True

    def head_and_tail(self) -> tuple[str, str]:
        return "".join(f"@prefix {p}: <{iri}> .\n" for p, iri in self._declared().items()), ""

    def _text(self, subject: Node, properties: Properties) -> str:
        lines = [
            f"{'a' if name == TYPE else self._iri(name)} {', '.join(map(self._term, values))}"
            for name, values in properties.items()
        ]
        return f"\n{self._term(subject)} " + " ;\n    ".join(lines) + " .\n"

    def _iri(self, iri: str) -> str:
        return self._prefixed(iri) or f"<{iri}>"


class JsonLd(NTriples):
    """One line for each subject. Every literal is a JSON string, so no digit is lost."""

    has_head = True

    def __init__(self, file: IO[bytes]) -> None:
        super().__init__(file)
        self._separator = "\n"

    def head_and_tail(self) -> tuple[str, str]:
        context = json.dumps(self._declared(), indent=2, ensure_ascii=False)
        return f'{{"@context": {context},\n"@graph": [', "\n]}\n"

    def _text(self, subject: Node, properties: Properties) -> str:
        iris = [subject, *properties]
        for values in properties.values():
            iris += [value if isinstance(value, str) else value.datatype or "" for value in values]
        # An IRI such as `cim:a` must not be taken for a prefixed name, here or in a later file.
        schemes = {iri.partition(":")[0] for iri in iris}
        self._taken |= schemes
        is_short = schemes.isdisjoint(self._prefixes.values())
        node: dict[str, Any] = {"@id": subject} if is_short else {"@context": None, "@id": subject}
        for name, values in properties.items():
            items: Sequence[object] = [self._item(value, is_short) for value in values]
            key = self._name(name, is_short)
            if name == TYPE and all(isinstance(value, str) for value in values):
                key, items = "@type", [self._name(str(value), is_short) for value in values]
            node[key] = items[0] if len(items) == 1 else items
        separator, self._separator = self._separator, ",\n"
        return separator + _quoted(node)

    def _name(self, iri: str, is_short: bool) -> str:
        return (is_short and self._prefixed(iri)) or iri

    def _item(self, term: Term, is_short: bool) -> object:
        if not isinstance(term, Literal):
            return {"@id": self._name(term, is_short)}
        if term.datatype:
            return {"@value": term.text, "@type": self._name(term.datatype, is_short)}
        return {"@value": term.text, "@language": term.language} if term.language else term.text


SYNTAXES: dict[str, type[NTriples]] = {".ttl": Turtle, ".nt": NTriples, ".jsonld": JsonLd}


@contextmanager
def writing(target: str | os.PathLike[str]) -> Iterator[NTriples]:
    """A writer for the syntax that the name ends in. The file is replaced once it is whole."""
    syntax = SYNTAXES.get(os.path.splitext(target)[1].lower())
    if syntax is None:
        raise CimError(f"{os.fspath(target)}: the name must end in {', '.join(SYNTAXES)}")
    with replacing(target) as file:
        if not syntax.has_head:
            yield syntax(file)
            return
        with tempfile.TemporaryFile() as body:  # The last file may still bring prefixes.
            writer = syntax(body)
            yield writer
            head, tail = writer.head_and_tail()
            file.write(head.encode())
            body.seek(0)
            shutil.copyfileobj(body, file)
            file.write(tail.encode())
