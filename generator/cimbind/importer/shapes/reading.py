"""Reads the named shapes out of SHACL files."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import rdflib

from cimbind.importer.dialects.syntax import Syntax, syntax_of, text_of
from cimbind.importer.shapes.shape import SHACL, Iri, NamedShape, Shape, Value
from cimbind.problems import UserError, shown

_RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
_KEYWORD = "http://www.w3.org/ns/dcat#keyword"
_NOT_CONSTRAINTS = {
    *("name", "description", "message", "order", "group", "severity", "deactivated"),
    *("prefixes", "declare"),
}
_MOST_DEPTH = 20

# The name of a rule has a colon, as in C:301:EQ:Switch:numberOfTerminals. Shapes that only repeat
# the RDFS have names without one. They fill the largest files, which this spares us from parsing.
_NAMES_A_RULE = re.compile(rb"""[:#]name>?\s*["']+[^"'\n]*:|<\w+:name\b[^<>]*>[^<\n]*:""")


@dataclass(frozen=True)
class ShapesFile:
    """The named shapes of one file."""

    path: Path
    keywords: list[str]
    """Those in its ontology header."""
    shapes: list[NamedShape]


def read_shapes(source: Path | Iterable[Path]) -> list[ShapesFile]:
    """Read SHACL files, or the Turtle under a folder. Files that name no rule are left out."""
    paths = [source] if isinstance(source, Path) else list(source)
    files = [f for path in paths for f in (path.rglob("*.ttl") if path.is_dir() else [path])]
    found = (_read_file(file) for file in sorted(set(files), key=lambda file: file.parts))
    return [file for file in found if file.shapes]


def rule_names(files: Iterable[ShapesFile]) -> set[str]:
    """The names of all the rules in some files."""
    return {shape.name for file in files for shape in file.shapes}


def _read_file(path: Path) -> ShapesFile:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise UserError(f"{shown(path)}: {error.strerror}") from None
    if not _NAMES_A_RULE.search(data.replace(b"\0", b"")) or syntax_of(path) is Syntax.JSON_LD:
        return ShapesFile(path, [], [])
    graph = _ShapesGraph(path, data)
    shapes = sorted(graph.named_shapes(), key=lambda shape: shape.name)
    return ShapesFile(path, graph.keywords(), shapes)


class _ShapesGraph:
    def __init__(self, path: Path, data: bytes) -> None:
        self._path = path
        try:
            graph = rdflib.Graph("SimpleMemory")
            if syntax_of(path) is Syntax.XML:
                graph.parse(data=data, format="xml")
            else:
                graph.parse(data=text_of(path), format="turtle")
        except (SyntaxError, ValueError, AssertionError, IndexError, RecursionError) as error:
            line = f":{error.lines + 1}" if hasattr(error, "lines") else ""
            raise UserError(f"{shown(path)}{line}: this is not valid Turtle") from None
        self._nodes: dict[Any, dict[str, list[Any]]] = {}
        self._parents: dict[Any, list[Any]] = {}
        for subject, predicate, value in graph:
            self._nodes.setdefault(subject, {}).setdefault(str(predicate), []).append(value)
            if str(predicate) == SHACL + "property":
                self._parents.setdefault(value, []).append(subject)

    def keywords(self) -> list[str]:
        return sorted(str(word) for node in self._nodes.values() for word in node.get(_KEYWORD, ()))

    def named_shapes(self) -> Iterator[NamedShape]:
        for node in self._nodes:
            names = self._names(node)
            if not names:
                continue
            own = self._shape(node, 0)
            constraints = {key: own[key] for key in own if not key.startswith("target")}
            severity = Iri(self._first(node, "severity") or "Violation").local
            for name in names:
                yield NamedShape(
                    name, severity, self._targets(node), constraints, self._is_deactivated(node)
                )

    def _names(self, node: Any) -> list[str]:
        """One shape may check several rules, whose names are then joined by `|`."""
        texts = self._nodes.get(node, {}).get(SHACL + "name", ())
        return [name.strip() for text in texts for name in str(text).split("|") if ":" in name]

    def _first(self, node: Any, parameter: str) -> str:
        return str(next(iter(self._nodes[node].get(SHACL + parameter, ())), ""))

    def _is_deactivated(self, node: Any) -> bool:
        return self._first(node, "deactivated") == "true"

    def _targets(self, node: Any) -> Shape:
        found: Shape = {}
        for owner in (node, *self._parents.get(node, ())):
            if owner is not node and self._is_deactivated(owner):
                continue
            for predicate, values in self._nodes[owner].items():
                if predicate.startswith(SHACL + "target"):
                    targets = found.setdefault(predicate.removeprefix(SHACL), [])
                    targets += [self._value(value, 0) for value in values]
        return found

    def _shape(self, node: Any, depth: int) -> Shape:
        shape: Shape = {}
        for predicate, values in sorted(self._nodes[node].items()):
            parameter = predicate.removeprefix(SHACL)
            if parameter == predicate or parameter in _NOT_CONSTRAINTS:
                continue
            if parameter == "property":  # One with a name is a rule of its own.
                values = [value for value in values if not self._names(value)]
            if values:
                shape[parameter] = sorted((self._value(v, depth + 1) for v in values), key=repr)
        return shape

    def _value(self, node: Any, depth: int) -> Value:
        if depth > _MOST_DEPTH:
            raise UserError(
                f"{shown(self._path)}: a shape contains itself, or is nested too deeply"
            )
        if isinstance(node, rdflib.Literal):
            return str(node)
        statements = self._nodes.get(node, {})
        if _RDF + "first" in statements or str(node) == _RDF + "nil":
            return [self._value(item, depth + 1) for item in self._items(node)]
        if any(predicate.startswith(SHACL) for predicate in statements):
            return self._shape(node, depth)
        return Iri(node)

    def _items(self, node: Any) -> Iterator[Any]:
        seen = set()
        while _RDF + "first" in self._nodes.get(node, {}) and node not in seen:
            seen.add(node)
            yield self._nodes[node][_RDF + "first"][0]
            node = self._nodes[node].get(_RDF + "rest", [None])[0]
