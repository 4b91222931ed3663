"""Formats Python with Black, piece by piece, remembering the results between runs."""

from __future__ import annotations

from collections.abc import Callable
from importlib.metadata import version

from cimbind.output.cache import cache_path, digest, load, store
from cimbind.views.prose import LINE_LENGTH

_MOST_ENTRIES = 20_000


def _black(source: str) -> str:
    import black
    from black.mode import TargetVersion

    mode = black.Mode(target_versions={TargetVersion.PY311}, line_length=LINE_LENGTH)
    return black.format_str(source, mode=mode)


def format_all(
    pieces: list[str], on_piece: Callable[[int], None] = lambda done: None
) -> dict[str, str]:
    """Map each piece of source to its formatted text. `on_piece` is told how many are done."""
    file = cache_path("black.json")
    cache = load(file)
    setup = f"{version('black')} py311 {LINE_LENGTH}"
    formatted: dict[str, str] = {}
    is_changed = False
    for piece in dict.fromkeys(pieces):
        key = digest(setup, piece)
        match cache.pop(key, None):
            case [str(text), str(seal)] if seal == digest(key, text):
                pass
            case _:
                text, is_changed = _black(piece), True
                on_piece(len(formatted))
        formatted[piece] = text
        cache[key] = [text, digest(key, text)]
    if is_changed:
        store(file, dict(list(cache.items())[-_MOST_ENTRIES:]))
    return formatted
