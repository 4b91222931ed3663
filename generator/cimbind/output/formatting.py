"""Formats Python with Black, piece by piece, remembering the results between runs.

An entry is found by a hash of its input and of Black's version and mode, and carries a hash of
itself. So a stale or damaged cache costs time and can never change the output.
"""

from __future__ import annotations

import hashlib
import json
import os
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from cimbind.runtime.cimxml.writing.targets import replacing
from cimbind.runtime.core.errors import WriteError
from cimbind.views.prose import LINE_LENGTH

_MOST_ENTRIES = 10_000


def _digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode(errors="surrogatepass")).hexdigest()


def _black(source: str) -> str:
    import black
    from black.mode import TargetVersion

    mode = black.Mode(target_versions={TargetVersion.PY311}, line_length=LINE_LENGTH)
    return black.format_str(source, mode=mode)


def format_all(pieces: list[str]) -> dict[str, str]:
    """Map each piece of source to its formatted text."""
    file = Path(os.environ.get("CIMBIND_CACHE_DIR") or user_cache_path("cimbind")) / "black.json"
    cache = _load(file)
    setup = f"{version('black')} py311 {LINE_LENGTH}"
    formatted = {}
    is_changed = False
    for piece in dict.fromkeys(pieces):
        key = _digest(setup, piece)
        match cache.pop(key, None):
            case [str(text), str(seal)] if seal == _digest(key, text):
                pass
            case _:
                text, is_changed = _black(piece), True
        formatted[piece] = text
        cache[key] = [text, _digest(key, text)]
    if is_changed:
        with suppress(OSError, WriteError):
            file.parent.mkdir(parents=True, exist_ok=True)
            with replacing(file) as out:
                out.write(json.dumps(dict(list(cache.items())[-_MOST_ENTRIES:])).encode())
    return formatted


def _load(file: Path) -> dict[str, object]:
    try:
        found = json.loads(file.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return found if isinstance(found, dict) else {}
