"""Keeps the results of slow work between runs.

An entry is found by a hash of all that it depends on, and carries a hash of itself. So a stale or
damaged cache costs time and can never change the output.
"""

from __future__ import annotations

import hashlib
import json
import os
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

from cimbind.runtime.cimxml.writing.targets import replacing
from cimbind.runtime.core.errors import WriteError


def digest(*parts: str) -> str:
    """One hash of several texts."""
    return hashlib.sha256("\0".join(parts).encode(errors="surrogatepass")).hexdigest()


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
