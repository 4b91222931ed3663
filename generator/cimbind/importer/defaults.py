"""Chooses the headers and the common rules of a version that is imported for the first time."""

from __future__ import annotations

from cimbind.importer.plain import Plain
from cimbind.importer.release_folder import OfficialVersion
from cimbind.source.format import ImportDefaults
from cimbind.source.library import Library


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
