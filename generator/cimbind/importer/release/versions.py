"""Finds the vocabularies among the files of a release, and one for each version."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from cimbind.importer.plain import Plain
from cimbind.importer.translation.document import translate
from cimbind.importer.translation.identity import patch_of, release_numbers
from cimbind.importer.vocabulary import SourceVocabulary, read_vocabulary, split
from cimbind.model.profile import COMPOUND
from cimbind.problems import UserError, shown
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.source.format import ImportDefaults
from cimbind.source.library import Library

SHACL_ENDING = ".ttl"
_ENDINGS = (".rdf", ".rdfs", ".xml")
_START_SIZE = 20_000
_MOST_NAMES = 10


@dataclass(frozen=True)
class OfficialVersion:
    """A vocabulary, and the document that spells out all that it defines."""

    vocabulary: SourceVocabulary
    document: Plain
    is_header: bool
    """Whether it defines a header and nothing else."""
    has_header: bool

    @property
    def selector(self) -> str:
        return f"{self.document['keyword']}@{self.document['version']}"


def read_versions(
    paths: Sequence[Path], library: Library, descriptions: bool
) -> list[OfficialVersion]:
    """The versions that these files and folders define, headers first and then oldest first."""
    by_path = {found.path.resolve(): found for path in paths for found in _vocabularies(path)}
    if not by_path:
        raise UserError(f"there is no RDFS vocabulary in {', '.join(map(shown, paths))}")
    numbers = release_numbers(list(by_path.values()))
    candidates: dict[str, list[OfficialVersion]] = {}
    for vocabulary in by_path.values():
        document = translate(vocabulary, library, descriptions, numbers.get(vocabulary.path.parent))
        version = _classified(vocabulary, document, library)
        candidates.setdefault(version.selector, []).append(version)
    versions = map(_settle, candidates.values())
    return sorted(versions, key=lambda v: (not v.is_header, version_key(v.document["version"])))


def files_under(folder: Path, endings: tuple[str, ...]) -> Iterator[Path]:
    """The files with these endings at any depth, but for hidden ones."""
    for path in sorted(folder.rglob("*"), key=lambda path: path.parts):
        is_hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if path.suffix.lower() in endings and not is_hidden and path.is_file():
            yield path


def listed(names: Collection[str]) -> str:
    """The first few names, and how many more there are."""
    more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    return ", ".join(sorted(names)[:_MOST_NAMES]) + more


def _vocabularies(path: Path) -> list[SourceVocabulary]:
    """A folder may hold descriptors and sample data too. A file that is named must be RDFS."""
    if path.suffix.lower() == SHACL_ENDING and not path.is_dir():
        return []
    if not path.is_dir():
        vocabulary = read_vocabulary(path)
        if not vocabulary.of_kind("Class"):
            raise UserError(f"{shown(path)} is not an RDFS vocabulary: it defines no rdfs:Class")
        return [vocabulary]
    read = map(read_vocabulary, filter(_may_be_rdfs, files_under(path, _ENDINGS)))
    found = [vocabulary for vocabulary in read if vocabulary.of_kind("Class")]
    if not found and not any(files_under(path, (SHACL_ENDING,))):
        raise UserError(f"{shown(path)} holds no .rdf file that defines a class")
    return found


def _may_be_rdfs(path: Path) -> bool:
    """Spares reading sample data, which is large and ends in .xml."""
    if path.suffix.lower() != ".xml":
        return True
    with path.open("rb") as file:
        return b"/rdf-schema#" in file.read(_START_SIZE).replace(b"\0", b"")


def _classified(vocabulary: SourceVocabulary, document: Plain, library: Library) -> OfficialVersion:
    conventions = library.conventions
    concrete = {
        key
        for key, entry in document["classes"].items()
        if "abstract" not in entry and COMPOUND not in entry.get("stereotypes", ())
    }
    has_header = not concrete.isdisjoint(conventions.headers)
    is_header = has_header and concrete <= {*conventions.headers, *conventions.differences}
    return OfficialVersion(vocabulary, document, is_header, has_header)


def _settle(candidates: list[OfficialVersion]) -> OfficialVersion:
    """Of several files for one version: the latest patch, and then the one that defines most."""
    chosen = max(candidates, key=lambda v: (patch_of(v.vocabulary), len(_terms(v.vocabulary))))
    vocabulary = chosen.vocabulary
    for other in (version.vocabulary for version in candidates if version is not chosen):
        message = f"{shown(other.path)} is {chosen.selector} too; took this file"
        lost = {split(iri)[1] for iri in _terms(other) - _terms(vocabulary)}
        names = listed(lost)
        if not lost:
            vocabulary.warn(None, f"{message}, which has every class and property of that one")
        elif patch_of(other) < patch_of(vocabulary):
            vocabulary.warn(None, f"{message}, the later patch, which no longer has {names}")
        else:
            vocabulary.leave_out(None, f"{message}, which lacks {names}")
    return chosen


def _terms(vocabulary: SourceVocabulary) -> set[str]:
    return {node.iri for node in (*vocabulary.of_kind("Class"), *vocabulary.of_kind("Property"))}


def defaults_for(
    version: OfficialVersion, release: list[OfficialVersion], library: Library
) -> Plain:
    """Its headers and common rules. Headers that are imported with it come before the usual."""
    imports = library.conventions.imports
    starts = [start for start in imports if version.document["iri"].startswith(start)]
    usual = imports[max(starts, key=len)] if starts else ImportDefaults()
    if version.has_header:
        return {"use": [] if version.is_header else usual.use}
    headers = [other for other in release if other.is_header]
    folder = version.vocabulary.path.parent
    beside = [header for header in headers if header.vocabulary.path.parent == folder]
    newest = {_keyword(header.selector): header.selector for header in beside or headers}
    preferred = set(map(_keyword, usual.headers))
    chosen = [newest[k] for k in sorted(newest, key=lambda k: (k not in preferred, k))]
    return {
        "headers": chosen or usual.headers,
        "former_headers": [s for s in usual.former_headers if _keyword(s) not in newest],
        "use": usual.use,
    }


def _keyword(selector: str) -> str:
    return selector.partition("@")[0]
