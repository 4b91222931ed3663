"""Formats Python with Black, piece by piece, remembering the results between runs."""

from __future__ import annotations

from collections.abc import Callable
from importlib.metadata import version

from cimbind.output.black_runner import blackened
from cimbind.output.cache import cache_path, digest, load, store
from cimbind.views.prose import LINE_LENGTH

_MOST_ENTRIES = 20_000


def format_all(
    pieces: list[str], on_piece: Callable[[int], None] = lambda done: None
) -> dict[str, str]:
    """Map each piece of source to its formatted text. `on_piece` is told how many are done."""
    file = cache_path("black.json")
    cache = load(file)
    setup = f"{version('black')} py311 {LINE_LENGTH}"
    keys = {piece: digest(setup, piece) for piece in pieces}
    formatted: dict[str, str] = {}
    for piece, key in keys.items():
        match cache.pop(key, None):
            case [str(text), str(seal)] if seal == digest(key, text):
                formatted[piece] = text
    unknown = [piece for piece in keys if piece not in formatted]
    for piece, text in zip(unknown, blackened(unknown), strict=True):
        formatted[piece] = text
        on_piece(len(formatted))
    if unknown:
        for piece, key in keys.items():
            cache[key] = [formatted[piece], digest(key, formatted[piece])]
        store(file, dict(list(cache.items())[-_MOST_ENTRIES:]))
    return formatted
