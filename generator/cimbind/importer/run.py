"""Lists the passes that make YAML files of vocabularies and their SHACL."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from cimbind.importer.dialects.reading import SourceFiles, files_under
from cimbind.importer.dialects.syntax import text_of
from cimbind.importer.documents.builder import DocumentBuilder
from cimbind.importer.documents.existing_file import KEEP, ExistingFile, without_keep_marks
from cimbind.importer.documents.inheritance import Inheritance
from cimbind.importer.notes import ImportNote, note
from cimbind.importer.plain import short_form
from cimbind.importer.release.losses import may_be_incomplete, refuse_losses
from cimbind.importer.release.rules import ReleaseRules
from cimbind.importer.release.versions import OfficialVersion, defaults_for, read_versions
from cimbind.model.naming import snake_case
from cimbind.problems import Problems, UserError, shown
from cimbind.runtime.cimxml.writing.targets import replacing
from cimbind.runtime.core.errors import WriteError
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.source.library import Library

Outcome = Literal["written", "updated", "unchanged"]


@dataclass(frozen=True)
class Imported:
    selector: str
    source: Path
    path: Path
    outcome: Outcome
    warnings: list[ImportNote]
    is_whole: bool
    """False if a class or property of the RDFS was left out."""


def import_files(paths: Sequence[Path], out: Path, descriptions: bool) -> Iterator[Imported]:
    """Import files and folders. Nothing is written unless every file can be read."""
    library = _library(out)
    sources = SourceFiles(paths, library)
    release = read_versions(sources.vocabularies, library, descriptions)
    rules = ReleaseRules(sources.shapes, release)
    _check_existing_files(release, library)
    unseen: list[OfficialVersion] = []
    ordered = _bases_first(release, library)
    for version in ordered:
        keyword = version.document["keyword"]
        if any(other.is_header or other.document["keyword"] == keyword for other in unseen):
            library, unseen = _library(out), []
        imported = _import(version, release, rules, library, out)
        if version is ordered[-1]:
            imported.warnings.extend(rules.untaken())
        if imported.outcome != "unchanged":
            unseen.append(version)
            imported.warnings.extend(_affected(imported, release, library))
        yield imported


def _check_existing_files(release: list[OfficialVersion], library: Library) -> None:
    for version in release:
        known = next((f for f in library.files if f.selector == version.selector), None)
        if known and known.is_own and may_be_incomplete(version.vocabulary):
            existing = ExistingFile(known.tree, text_of(known.path))
            if not _reason_to_leave(existing, version):
                refuse_losses(version, known, existing.kept, library)


def _bases_first(release: list[OfficialVersion], library: Library) -> list[OfficialVersion]:
    """Headers, then the versions at hand, each after the one it extends, and then the new ones."""
    known = {file.selector: file for file in library.files}

    def place(version: OfficialVersion) -> tuple[bool, bool, int]:
        file = known.get(version.selector)
        return not version.is_header, file is None, len(library.ancestry(file)) if file else 0

    return sorted(release, key=place)


def _affected(
    imported: Imported, release: list[OfficialVersion], library: Library
) -> list[ImportNote]:
    """Warnings about the versions that change along with a changed one."""
    keyword = imported.selector.partition("@")[0]
    others = [
        file
        for file in library.files
        if file.is_own and file.keyword == keyword
        if file.selector not in (version.selector for version in release)
    ]
    template = "{} extends {}, which has changed; if it was imported, import it again"
    return [
        note(template, file.selector, imported.selector).at(shown(file.path))
        for file in others
        if file.tree.get("extends") == imported.selector
    ]


def _library(out: Path) -> Library:
    if out.exists() and not out.is_dir():
        raise UserError(f"{shown(out)} is not a folder")
    has_profiles = any(files_under(out, (".yaml", ".yml")))
    library = Library([out] if has_profiles else [], Problems())
    library.problems.raise_any()  # A file that cannot be read cannot be kept.
    return library


def _import(
    version: OfficialVersion,
    release: list[OfficialVersion],
    rules: ReleaseRules,
    library: Library,
    out: Path,
) -> Imported:
    vocabulary = version.vocabulary
    known = next((file for file in library.files if file.selector == version.selector), None)
    path = out / snake_case(version.document["name"]) / f"{version.document['version']}.yaml"
    old_text = text_of(known.path) if known else ""
    if known and known.is_own:
        path = known.path
    elif path.exists():
        raise UserError(f"{shown(path)} is in the way of {version.selector}; move it")
    elif known:
        vocabulary.warn(None, "{} is bundled; started from a copy, with its rules", known.selector)
        old_text = without_keep_marks(old_text)
    existing = ExistingFile(known.tree if known else {}, old_text)
    builder = DocumentBuilder(version, existing, Inheritance(library, path), rules)
    if path.exists() and (reason := _reason_to_leave(existing, version)):
        text = old_text
        builder.leave(reason)
    else:
        document = (
            builder.again() if known else builder.first(defaults_for(version, release, library))
        )
        text = existing.text.holding(existing.as_typed(short_form(document), document))
    outcome: Outcome = "written"
    if path.exists():
        outcome = "unchanged" if text == old_text else "updated"
    if outcome != "unchanged":
        _write(path, text)
    warnings = vocabulary.warnings + [each.at(shown(path)) for each in builder.notes]
    return Imported(version.selector, vocabulary.path, path, outcome, warnings, vocabulary.is_whole)


def _reason_to_leave(existing: ExistingFile, version: OfficialVersion) -> ImportNote | None:
    if existing.is_kept_whole:
        return note("left as it is, since its format line is marked # {}", KEEP)
    had, given = existing.document.get("version_info"), version.document.get("version_info")
    if all(re.fullmatch(r"[0-9]+(\.[0-9]+)*", str(patch)) for patch in (had, given)):
        if version_key(str(had)) > version_key(str(given)):
            template = "left as it is, since it holds patch {} and the source is the earlier {}"
            return note(template, had, given)
    return None


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with replacing(path) as file:
            file.write(text.encode())
    except WriteError as error:
        raise UserError(str(error)) from None
