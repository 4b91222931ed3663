"""Lists the passes that make YAML files of RDFS files."""

from __future__ import annotations

import codecs
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from cimbind.importer.collisions import settle_collisions
from cimbind.importer.existing_file import ExistingFile
from cimbind.importer.inheritance import Inheritance
from cimbind.importer.plain import Plain, short_form
from cimbind.importer.reuse import Reuse
from cimbind.importer.translation import translate
from cimbind.importer.vocabulary import Vocabulary, read_vocabulary
from cimbind.model.naming import snake_case
from cimbind.model.profile import COMPOUND
from cimbind.problems import Problems, UserError, shown
from cimbind.runtime.cimxml.writing.targets import replacing
from cimbind.runtime.core.catalog import version_key
from cimbind.runtime.core.errors import WriteError
from cimbind.source.format import ImportDefaults
from cimbind.source.library import Library
from cimbind.source.profile_file import ProfileFile

Outcome = Literal["written", "updated", "unchanged"]

_ENDINGS = (".rdf", ".rdfs", ".xml")


@dataclass(frozen=True)
class Imported:
    selector: str
    source: Path
    path: Path
    outcome: Outcome
    warnings: list[str]


@dataclass(frozen=True)
class _Translated:
    vocabulary: Vocabulary
    document: Plain
    is_header: bool
    """Whether it defines a header and nothing else."""
    has_header: bool

    @property
    def selector(self) -> str:
        return f"{self.document['keyword']}@{self.document['version']}"


def import_files(paths: Sequence[Path], out: Path, descriptions: bool) -> Iterator[Imported]:
    """Nothing is written unless every file can be read."""
    library = _library(out)
    versions: dict[str, _Translated] = {}
    for path in dict.fromkeys(file for given in paths for file in _files(given)):
        version = _translated(read_vocabulary(path), library, descriptions)
        if (first := versions.setdefault(version.selector, version)) is not version:
            both = f"{shown(first.vocabulary.path)} and {shown(path)}"
            raise UserError(f"{both} are both {version.selector}; import one of them")
    headers = [version.selector for version in versions.values() if version.is_header]
    ordered = sorted(
        versions.values(), key=lambda d: (not d.is_header, version_key(d.document["version"]))
    )
    unseen: list[_Translated] = []
    for version in ordered:
        keyword = version.document["keyword"]
        if any(other.is_header or other.document["keyword"] == keyword for other in unseen):
            library, unseen = _library(out), []
        yield _import(version, library, out, headers)
        unseen.append(version)


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = sorted(p for p in path.iterdir() if p.suffix.lower() in _ENDINGS and p.name[0] != ".")
    if not found:
        raise UserError(f"{shown(path)} holds no .rdf file")
    return found


def _library(out: Path) -> Library:
    if out.exists() and not out.is_dir():
        raise UserError(f"{shown(out)} is not a folder")
    has_profiles = any(
        path.suffix.lower() in (".yaml", ".yml")
        and not any(part[0] == "." for part in path.relative_to(out).parts)
        for path in out.rglob("*")
    )
    library = Library([out] if has_profiles else [], Problems())
    library.problems.raise_any()  # A file that cannot be read cannot be kept.
    return library


def _translated(vocabulary: Vocabulary, library: Library, descriptions: bool) -> _Translated:
    document = translate(vocabulary, library, descriptions)
    conventions = library.conventions
    concrete = {
        key
        for key, entry in document["classes"].items()
        if "abstract" not in entry and COMPOUND not in entry.get("stereotypes", ())
    }
    has_header = not concrete.isdisjoint(conventions.headers)
    is_header = has_header and concrete <= {*conventions.headers, *conventions.differences}
    return _Translated(vocabulary, document, is_header, has_header)


def _defaults(version: _Translated, library: Library, headers: list[str]) -> Plain:
    """Its headers and common rules. Headers that are imported with it come before the usual."""
    imports = library.conventions.imports
    start = max(
        (s for s in imports if version.document["iri"].startswith(s)), key=len, default=None
    )
    usual = imports[start] if start else ImportDefaults()
    if version.has_header:
        return {"use": [] if version.is_header else usual.use}
    preferred = set(map(_keyword, usual.headers))
    by_version = sorted(headers, key=lambda selector: version_key(selector.partition("@")[2]))
    newest = {_keyword(selector): selector for selector in by_version}
    chosen = [newest[k] for k in sorted(newest, key=lambda k: (k not in preferred, k))]
    return {
        "headers": chosen or usual.headers,
        "former_headers": [s for s in usual.former_headers if _keyword(s) not in newest],
        "use": usual.use,
    }


def _keyword(selector: str) -> str:
    return selector.partition("@")[0]


def _import(version: _Translated, library: Library, out: Path, headers: list[str]) -> Imported:
    whole, vocabulary = version.document, version.vocabulary
    known = next((file for file in library.files if file.selector == version.selector), None)
    path = out / snake_case(whole["name"]) / f"{whole['version']}.yaml"
    if known and known.is_own:
        path = known.path
    elif path.exists():
        raise UserError(f"{shown(path)} is in the way of {version.selector}; move it")
    elif known:
        vocabulary.warn(None, f"{known.selector} is bundled; started from a copy, with its rules")
    old_text = _text_of(known)
    existing = ExistingFile(known.tree if known else {}, old_text)
    inheritance = Inheritance(library, path)
    prefixes = {*whole.get("namespaces", ()), *library.common.namespaces}

    reuse = Reuse(whole, library)
    existing.annotate(whole)
    notes = settle_collisions(whole, library.conventions.default_prefix, existing.paths)
    document = reuse.fold()
    if known:
        document = _again(document, existing, inheritance, library, replace(known, is_own=True))
    else:
        defaults = _defaults(version, library, headers)
        defaults["use"] = [*document["use"], *defaults["use"]]
        document |= {key: value for key, value in defaults.items() if value or key == "use"}
        document = inheritance.shortest(document, notes)
    document["use"] = inheritance.grouped(document["use"], reuse.matches)
    existing.restore_additions(document, prefixes, reuse.matches)
    inheritance.drop_unresolved_rules(document, notes)
    for key in ("use", "remove", "namespaces", "tags"):
        if not document.get(key):
            document.pop(key, None)

    text = existing.text.holding(existing.as_typed(short_form(document), document))
    notes += existing.overruled(document, whole)
    warnings = vocabulary.warnings + [f"{shown(path)}: {note}" for note in notes]
    is_new = not path.exists()
    if text == old_text and not is_new:
        return Imported(version.selector, vocabulary.path, path, "unchanged", warnings)
    _write(path, text)
    outcome: Outcome = "written" if is_new else "updated"
    return Imported(version.selector, vocabulary.path, path, outcome, warnings)


def _again(
    document: Plain,
    existing: ExistingFile,
    inheritance: Inheritance,
    library: Library,
    file: ProfileFile,
) -> Plain:
    """A second import leaves to the maintainer what it extends and which rules it has."""
    used = [
        name
        for name in existing.document.get("use") or ()
        if len(inheritance.types_in(name)) < len(list(inheritance.expand(name)))
    ]
    if bases := library.ancestry(file)[1:]:
        document = inheritance.extending(document, bases[0])
        rules = inheritance.merged(bases[0]).get("rules") or {}
        document["remove"] += [n for n in existing.document.get("remove") or () if n in rules]
        own = ("headers", "former_headers")
        document |= {key: existing.document[key] for key in own if key in existing.document}
    return document | {"use": [*document["use"], *used]}


def _text_of(file: ProfileFile | None) -> str:
    data = file.path.read_bytes() if file else b""
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return data.decode("utf-16" if is_utf16 else "utf-8-sig").replace("\r\n", "\n")


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with replacing(path) as file:
            file.write(text.encode())
    except WriteError as error:
        raise UserError(str(error)) from None
