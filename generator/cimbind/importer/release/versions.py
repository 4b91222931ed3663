"""Translates the vocabularies of a release, and chooses one for each version."""

from __future__ import annotations

from dataclasses import dataclass

from cimbind.importer.notes import listed
from cimbind.importer.plain import Plain
from cimbind.importer.translation.document import translate
from cimbind.importer.translation.identity import identify_all, patch_of
from cimbind.importer.vocabulary import SourceVocabulary
from cimbind.model.profile import COMPOUND
from cimbind.problems import shown
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.source.format import ImportDefaults
from cimbind.source.library import Library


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
    vocabularies: list[SourceVocabulary], library: Library, descriptions: bool
) -> list[OfficialVersion]:
    """The versions that these vocabularies define, headers first and then oldest first."""
    candidates: dict[str, list[OfficialVersion]] = {}
    for vocabulary, identity in zip(vocabularies, identify_all(vocabularies, library), strict=True):
        document = translate(vocabulary, identity, library, descriptions)
        version = _classified(vocabulary, document, library)
        candidates.setdefault(version.selector, []).append(version)
    versions = map(_settle, candidates.values())
    return sorted(versions, key=lambda v: (not v.is_header, version_key(v.document["version"])))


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
    chosen = max(
        candidates,
        key=lambda v: (patch_of(v.vocabulary), len(_terms(v.vocabulary)), _richness(v.vocabulary)),
    )
    vocabulary = chosen.vocabulary
    for other in (version.vocabulary for version in candidates if version is not chosen):
        start, files = "{} is {} too; took this file", (shown(other.path), chosen.selector)
        lost = _terms(other) - _terms(vocabulary)
        if not lost:
            vocabulary.warn(
                None, f"{start}, which has every class and property of that one", *files
            )
        elif patch_of(other) < patch_of(vocabulary):
            template = start + ", the later patch, which no longer has {}"
            vocabulary.warn(None, template, *files, listed(lost))
        else:
            vocabulary.leave_out(None, start + ", which lacks {}", *files, listed(lost))
    return chosen


def _richness(vocabulary: SourceVocabulary) -> tuple[bool, int]:
    """Between two forms of one profile: RDFS, and then the one with more literals."""
    return vocabulary.is_rdfs, len(vocabulary.nodes)


def _terms(vocabulary: SourceVocabulary) -> set[str]:
    """Without datatypes, which each dialect spells out to another degree."""
    datatypes = {
        node.iri
        for node in vocabulary.of_kind("Class")
        if {"Primitive", "CIMDatatype"}.intersection(node.stereotypes)
    }
    nodes = (*vocabulary.of_kind("Class"), *vocabulary.of_kind("Property"))
    return {node.local for node in nodes if datatypes.isdisjoint((node.iri, *node.all("domain")))}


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
        "header_optional": "" if chosen or _expects_header(version.vocabulary) else "true",
        "headers": chosen or usual.headers,
        "former_headers": [s for s in usual.former_headers if _keyword(s) not in newest],
        "use": usual.use,
    }


def _expects_header(vocabulary: SourceVocabulary) -> bool:
    """A keyword is there for headers. Tools that know of neither write files without one."""
    return vocabulary.is_rdfs or any(node.all("keyword") for node in vocabulary.of_kind("Ontology"))


def _keyword(selector: str) -> str:
    return selector.partition("@")[0]
