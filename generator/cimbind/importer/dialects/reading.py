"""Finds the vocabularies and the SHACL among the given paths, and gives each to its reader."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from cimbind.importer.dialects.cimtool import (
    CimtoolReader,
    is_cimtool,
    is_legacy_rdfs,
    read_legacy_rdfs,
)
from cimbind.importer.dialects.ed2 import is_ed2, read_ed2
from cimbind.importer.dialects.json_ld import read_json_ld
from cimbind.importer.dialects.linkml import LinkmlReader, imported_files, read_schema
from cimbind.importer.dialects.owl import is_owl, read_owl
from cimbind.importer.dialects.syntax import (
    ENDINGS,
    Syntax,
    read_turtle,
    read_xml,
    start_of,
    syntax_of,
    text_of,
    unknown_form,
)
from cimbind.importer.vocabulary import SourceVocabulary, split
from cimbind.problems import Place, UserError, shown
from cimbind.source.library import Library
from cimbind.source.tree import Map

_CLASS = re.compile(rb"[:#]Class\b")
_SCHEMA_MARKS = {
    ".xml": r"/rdf-schema#|/owl#Class",
    ".jsonld": r"(rdfs|owl)[:#]|rdf-schema#|shacl#",
    ".yaml": r"linkml",
    ".yml": r"linkml",
}
"""Sample data and settings have these endings too. In a folder, such a file must show its mark."""


class SourceFiles:
    """A folder may hold descriptors and sample data too. A file that is named must be of use."""

    def __init__(self, paths: Sequence[Path], library: Library) -> None:
        self.shapes: list[Path] = []
        self._library = library
        self._parsed: dict[Path, SourceVocabulary] = {}
        self._sources: dict[Path, SourceVocabulary | Map] = {}
        self._named = {path.resolve() for path in paths}
        for path in paths:
            if not path.is_dir():
                if not self._sort(path):
                    raise unknown_form(path)
            elif not [file for file in _candidates(path) if self._sort(file)]:
                raise UserError(f"{shown(path)} holds no profile in a form that can be imported")
        if not self._sources:
            raise UserError(f"there is SHACL but no vocabulary in {', '.join(map(shown, paths))}")

    def _sort(self, path: Path) -> bool:
        """Whether the file is a vocabulary or SHACL."""
        syntax = syntax_of(path)
        if syntax is Syntax.YAML:
            self._sources[path.resolve()] = read_schema(path)
            return True
        if syntax is Syntax.TURTLE:
            data = path.read_bytes().replace(b"\0", b"")
            if b"shacl#" in data and not _CLASS.search(data):  # Spares parsing the largest files.
                self.shapes.append(path)
                return True
        source = self._parse(path)
        subjects = [*source.nodes.values(), *source.blanks.values()]
        has_shapes = any({"path", "targetClass"} & node.values.keys() for node in subjects)
        if has_shapes:
            self.shapes.append(path)
        has_domains = any("domain" in node.values for node in subjects)
        if source.of_kind("Class") and (has_domains or not has_shapes):
            self._sources[path.resolve()] = source
            return True
        return has_shapes

    def _parse(self, path: Path) -> SourceVocabulary:
        if path not in self._parsed:
            if (syntax := syntax_of(path)) is Syntax.JSON_LD:
                self._parsed[path] = read_json_ld(path, self._library.common.namespaces)
            else:
                self._parsed[path] = read_xml(path) if syntax is Syntax.XML else read_turtle(path)
        return self._parsed[path]

    @cached_property
    def vocabularies(self) -> list[SourceVocabulary]:
        schemas = [source for source in self._sources.values() if isinstance(source, Map)]
        parts = {f.resolve() for schema in schemas for f in imported_files(schema).values() if f}
        wanted = [path for path in self._sources if path in self._named or path not in parts]
        return [self._read(self._sources[path]) for path in wanted or self._sources]

    def _read(self, source: SourceVocabulary | Map) -> SourceVocabulary:
        if isinstance(source, Map):
            vocabulary = LinkmlReader(source, self._library).read()
        elif is_cimtool(source):
            vocabulary = CimtoolReader(source, self._library).read()
        else:
            vocabulary = source
            if is_ed2(source):
                read_ed2(source, [self._parse(path) for path in self.shapes])
            elif is_owl(source):
                read_owl(source)
            elif is_legacy_rdfs(source):
                read_legacy_rdfs(source, self._library)
            _unwrap_blanks(source)
            has_domains = any("domain" in node.values for node in source.nodes.values())
            if has_domains and not source.of_kind("Property"):  # They are of a type we do not know.
                raise unknown_form(source.path)
        if syntax_of(vocabulary.path) in (Syntax.TURTLE, Syntax.YAML):
            _check_end(vocabulary)
        return vocabulary


def files_under(folder: Path, endings: Sequence[str]) -> Iterator[Path]:
    """The files with these endings at any depth, but for hidden ones."""
    for path in sorted(folder.rglob("*"), key=lambda path: path.parts):
        is_hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if path.suffix.lower() in endings and not is_hidden and path.is_file():
            yield path


def _candidates(folder: Path) -> Iterator[Path]:
    for path in files_under(folder, list(ENDINGS)):
        ending, start = path.suffix.lower(), start_of(path)
        if ending == ".ttl":
            if re.search("rdf-schema#|owl#|shacl#", start):
                yield path
        elif ENDINGS[ending] is Syntax.YAML and not re.search("(?m)^id:", start):
            continue
        elif re.search(_SCHEMA_MARKS.get(ending, ""), start):
            yield path


def _unwrap_blanks(vocabulary: SourceVocabulary) -> None:
    """The older RDFS wraps text, as in <cims:isFixed rdfs:Literal="M"/>. Other blank nodes go."""
    for node in vocabulary.nodes.values():
        for predicate, values in list(node.values.items()):
            if any(value.startswith("_:") for value in values):
                texts = [_unwrapped(vocabulary, value) for value in node.take(predicate)]
                node.add(predicate, *texts)
                if None in texts and predicate in ("subClassOf", "domain", "range"):
                    template = "the {} of {} is a class expression, which is not read"
                    vocabulary.warn(node, template, predicate, node.local)


def _unwrapped(vocabulary: SourceVocabulary, value: str) -> str | None:
    if not value.startswith("_:"):
        return value
    blank = vocabulary.blanks.get(value)
    texts = [v for key, vs in blank.values.items() if key != "type" for v in vs] if blank else []
    return texts[0] if len(texts) == 1 and not texts[0].startswith("_:") else None


def _check_end(vocabulary: SourceVocabulary) -> None:
    """Look for signs that a file in a syntax without a mark at its end is cut short."""
    vocabulary.has_end_mark = False
    text, nodes = text_of(vocabulary.path), vocabulary.nodes
    for node in nodes.values():
        if node.all("belongsToCategory") and not vocabulary.packages:
            package = split(node.all("belongsToCategory")[0])[1]
            place = Place(vocabulary.path, node.line)
            raise UserError(f"{place}: {package} is not defined; the file seems to be cut short")
    if not text.endswith("\n"):
        vocabulary.doubt = "its last line has no end"
    elif not vocabulary.of_kind("Property"):
        vocabulary.doubt = "it has no property"
    if vocabulary.doubt:
        vocabulary.warn(None, "check that the file is not cut short, as {}", vocabulary.doubt)
