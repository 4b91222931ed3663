"""The one vocabulary that every dialect is read into: the subjects of ENTSO-E's RDFS."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from cimbind.importer.notes import ImportNote, note
from cimbind.problems import Place, shown

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
XSD = "http://www.w3.org/2001/XMLSchema#"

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

    def add(self, predicate: str, *values: str | None) -> None:
        for value in values:
            if value is not None and value not in self.values.setdefault(predicate, []):
                self.values[predicate].append(value)

    def take(self, predicate: str) -> list[str]:
        """Remove a predicate, and give its values."""
        return self.values.pop(predicate, [])

    def set_multiplicity(self, lower: int, upper: int | None) -> None:
        self.values["multiplicity"] = [f"{lower}..{'n' if upper is None else upper}"]


@dataclass
class SourceVocabulary:
    path: Path
    nodes: dict[str, RdfSubject] = field(default_factory=dict)
    """By IRI. A property that differs from class to class has a further node for each."""
    blanks: dict[str, RdfSubject] = field(default_factory=dict)
    """Blank nodes, which only the readers of the dialects look at."""
    prefixes: dict[str, str] = field(default_factory=dict)
    """The prefix that the file gives each namespace."""
    warnings: list[ImportNote] = field(default_factory=list)
    name: str | None = None
    """The name of the profile, where the dialect has a place for one."""
    is_rdfs: bool = True
    """Other dialects may go without the usual stereotypes, and without inverse roles."""
    is_whole: bool = True
    """Whether every class, property and literal has found its place in the YAML."""
    has_end_mark: bool = True
    """Turtle and YAML have none, so that half a file may be a valid one."""
    doubt: str | None = None
    """Why such a file may have been cut short."""

    def warn(self, node: RdfSubject | None, template: str, *names: object) -> None:
        place = Place(self.path, node.line) if node else shown(self.path)
        if (warning := note(template, *names).at(place)) not in self.warnings:
            self.warnings.append(warning)

    def leave_out(self, node: RdfSubject | None, template: str, *names: object) -> None:
        """Say that a class, property or literal is not imported."""
        self.is_whole = False
        self.warn(node, f"{template}; left out", *names)

    def of_kind(self, kind: str) -> list[RdfSubject]:
        return [node for node in self.nodes.values() if node.is_a(kind)]

    @property
    def packages(self) -> list[RdfSubject]:
        return [
            node
            for node in self.nodes.values()
            if any(iri.endswith("#ClassCategory") for iri in node.all("type"))
        ]

    def find(self, iri: str | None) -> RdfSubject | None:
        """A subject, named or blank."""
        return self.nodes.get(iri or "") or self.blanks.get(iri or "")

    def items(self, head: str | None) -> Iterator[str]:
        """The members of an RDF list."""
        seen = set()
        while (cell := self.blanks.get(head or "")) and cell not in seen:
            seen.add(cell)
            yield from cell.all("first")
            head = cell.one("rest")

    def lineage(self, iri: str) -> list[str]:
        """A class, its parent, and so on."""
        found = [iri]
        for each in found:
            node = self.nodes.get(each)
            if node and (parent := node.one("subClassOf")) and parent not in found:
                found.append(parent)
        return found

    def define(self, iri: str, line: int, kind: str, *stereotypes: str) -> RdfSubject:
        """The subject with this IRI, which is added if it is new. `kind` is its rdf:type."""
        node = self.nodes.setdefault(iri, RdfSubject(iri, line))
        node.add("type", kind)
        node.add("stereotype", *stereotypes)
        return node

    def define_class(self, iri: str, line: int, *stereotypes: str) -> RdfSubject:
        return self.define(iri, line, f"{RDFS}Class", *stereotypes)

    def define_property(self, iri: str, line: int, owner: str, target: str | None) -> RdfSubject:
        """The property as one class has it."""
        node = RdfSubject(iri, line, {"type": [f"{RDF}Property"], "domain": [owner]})
        node.add("range", target)
        self.nodes[f"{iri} {owner}" if iri in self.nodes else iri] = node
        return node
