"""Remembers the files of each version, so that only those whose inputs changed are rendered."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from cimbind import resources
from cimbind.model.profile import Profile
from cimbind.output.cache import cache_path, digest, load, store
from cimbind.source.library import Library

_MOST_VERSIONS = 400


class VersionCache:
    """For one package. Any change to cimbind itself, or to common/, makes every entry unknown."""

    def __init__(self, library: Library, package: str, outputs: Iterable[str]) -> None:
        self._library = library
        self._folder = cache_path("versions")
        self._digests: dict[Path, str] = {}
        own = [*resources.RUNTIME.parent.rglob("*.py"), *resources.TEMPLATES.rglob("*.jinja")]
        self._setup = digest(
            *(file.read_text("utf-8") for file in sorted(own)),
            *map(version, ("black", "jinja2", "pydantic")),
            *map(self._digest_of, library.common_files),
            *outputs,
            sys.version,
            package,
        )

    def get(self, profile: Profile) -> dict[str, str] | None:
        """The version's files, if they are known."""
        key = self._key(profile)
        match load(self._folder / key):
            case {"files": dict(files), "seal": str(seal)} if seal == _seal(key, files):
                with suppress(OSError):
                    (self._folder / key).touch()
                return files
        return None

    def put(self, profile: Profile, files: dict[str, str]) -> None:
        """Remember a version's files, and forget those that were used the longest ago."""
        key = self._key(profile)
        store(self._folder / key, {"files": files, "seal": _seal(key, files)})
        with suppress(OSError):
            by_age = sorted(self._folder.iterdir(), key=lambda file: file.stat().st_mtime)
            for file in by_age[:-_MOST_VERSIONS]:
                file.unlink()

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


def _seal(key: str, files: dict[str, str]) -> str:
    return digest(key, *map(str, files), *map(str, files.values()))
