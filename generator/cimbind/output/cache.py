"""Keeps the results of slow work between runs.

An entry is found by a hash of all that it depends on, and carries a hash of itself. So a stale or
damaged cache costs time and can never change the output.
"""

from __future__ import annotations

import hashlib
import json
import os
import sys
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from cimbind import resources
from cimbind.runtime.cimxml.writing.targets import replacing
from cimbind.runtime.core.errors import WriteError


def digest(*parts: str) -> str:
    """One hash of several texts."""
    return hashlib.sha256("\0".join(parts).encode(errors="surrogatepass")).hexdigest()


def generator_digest() -> str:
    """Changes with cimbind itself, and with the libraries that shape its output."""
    own = [*resources.RUNTIME.parent.rglob("*.py"), *resources.TEMPLATES.rglob("*.jinja")]
    return digest(
        *(file.read_text("utf-8") for file in sorted(own)),
        *map(version, ("black", "jinja2", "pydantic", "pyyaml")),
        sys.version,
    )


def cache_path(name: str) -> Path:
    """Where a file or folder of the cache lies."""
    return Path(os.environ.get("CIMBIND_CACHE_DIR") or user_cache_path("cimbind")) / name


def load(file: Path) -> dict[str, object]:
    """What a file of the cache holds; nothing if it is missing or damaged."""
    try:
        found = json.loads(file.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return found if isinstance(found, dict) else {}


def store(file: Path, entries: dict[str, object]) -> None:
    """Replace a file of the cache, if that can be done."""
    with suppress(OSError, WriteError):
        file.parent.mkdir(parents=True, exist_ok=True)
        with replacing(file) as out:
            out.write(json.dumps(entries).encode())


class FileSets:
    """A folder of the cache, whose entries each hold the texts of some generated files."""

    def __init__(self, name: str, most: int) -> None:
        self._folder = cache_path(name)
        self._most = most

    def get(self, key: str) -> dict[str, str] | None:
        """The files, if they are known."""
        match load(self._folder / key):
            case {"files": dict(files), "seal": str(seal)} if seal == _seal(key, files):
                with suppress(OSError):
                    (self._folder / key).touch()
                return files
        return None

    def put(self, key: str, files: dict[str, str]) -> None:
        """Remember the files, and forget the entries that were used the longest ago."""
        store(self._folder / key, {"files": files, "seal": _seal(key, files)})
        with suppress(OSError):
            by_age = sorted(self._folder.iterdir(), key=lambda file: file.stat().st_mtime)
            for file in by_age[: -self._most]:
                file.unlink()


def _seal(key: str, files: dict[str, str]) -> str:
    return digest(key, *map(str, files), *map(str, files.values()))
