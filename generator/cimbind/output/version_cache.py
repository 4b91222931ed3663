"""Remembers the files of each version, so that only those whose inputs changed are rendered."""

from __future__ import annotations

import json
from pathlib import Path

from cimbind.model.profile import Profile
from cimbind.output.cache import FileSets, digest, generator_digest
from cimbind.source.library import Library

_MOST_VERSIONS = 400


class VersionCache:
    """For one package. Any change to cimbind itself, or to common/, makes every entry unknown."""

    def __init__(self, library: Library, package: str) -> None:
        self._library = library
        self._entries = FileSets("versions", _MOST_VERSIONS)
        self._digests: dict[Path, str] = {}
        common = map(self._digest_of, library.common_files)
        self._setup = digest(generator_digest(), *common, package)

    def get(self, profile: Profile) -> dict[str, str] | None:
        """The version's files, if they are known."""
        return self._entries.get(self._key(profile))

    def put(self, profile: Profile, files: dict[str, str]) -> None:
        """Remember a version's files."""
        self._entries.put(self._key(profile), files)

    def _key(self, profile: Profile) -> str:
        inputs = [path for each in _involved(profile) for path in each.inputs]
        # Which renames a version has depends on which others are generated.
        renames = json.dumps(profile.spec.renames)
        return digest(self._setup, profile.selector, renames, *map(self._digest_of, inputs))

    def _digest_of(self, path: Path) -> str:
        if path not in self._digests:
            self._digests[path] = digest(json.dumps(self._library.tree_of(path)))
        return self._digests[path]


def _involved(profile: Profile) -> list[Profile]:
    """The version, and all others that its files may say something about."""
    found = [profile]
    for each in found:
        others = (*each.headers, *each.former_headers, *each.members, *each.carried)
        found += [other for other in dict.fromkeys(others) if other not in found]
    return found
