"""Runs Black on pieces of source, in several processes if there is enough to do."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor

from cimbind.cores import usable_cores
from cimbind.runtime.core.collector import paused_collector
from cimbind.views.prose import LINE_LENGTH

_CHARACTERS_PER_SHARE = 300_000
"""Several seconds of work, so that starting a process for it pays."""
_MOST_PROCESSES = 8


def format_modules(modules: Mapping[str, list[str]], show: Callable[[str], None]) -> dict[str, str]:
    """The text of each module from its pieces. A piece that many have is formatted once."""
    distinct = list({piece: None for pieces in modules.values() for piece in pieces})
    texts: dict[str, str] = {}
    for piece, text in zip(distinct, blackened(distinct), strict=True):
        texts[piece] = text
        show(f"formatting, {len(texts) / len(distinct):.0%}")
    return {path: "\n\n".join(texts[piece] for piece in pieces) for path, pieces in modules.items()}


def blackened(pieces: list[str]) -> Iterator[str]:
    """The formatted text of each piece, in order."""
    shares = list(_shares(pieces))
    processes = min(len(shares), usable_cores(), _MOST_PROCESSES)
    if processes < 2:
        yield from map(_black, pieces)
        return
    with ThreadPoolExecutor(processes) as pool:
        for share, texts in zip(shares, pool.map(_in_own_process, shares), strict=True):
            # Where a process fails, this one does its work or shows the real error.
            yield from texts or map(_black, share)


def _black(source: str) -> str:
    import black
    from black.mode import TargetVersion

    mode = black.Mode(target_versions={TargetVersion.PY311}, line_length=LINE_LENGTH)
    return black.format_str(source, mode=mode)


def _shares(pieces: list[str]) -> Iterator[list[str]]:
    share: list[str] = []
    size = 0
    for piece in pieces:
        share.append(piece)
        size += len(piece)
        if size >= _CHARACTERS_PER_SHARE:
            yield share
            share, size = [], 0
    if share:
        yield share


def _in_own_process(share: list[str]) -> list[str] | None:
    """Not through multiprocessing, which would run a caller's main script again."""
    command = [sys.executable, "-P", "-m", __name__]
    try:
        done = subprocess.run(command, input=json.dumps(share).encode(), capture_output=True)
        texts: list[str] = json.loads(done.stdout)
    except (OSError, ValueError):
        return None
    return texts


if __name__ == "__main__":
    with paused_collector():
        json.dump(list(map(_black, json.load(sys.stdin))), sys.stdout)
