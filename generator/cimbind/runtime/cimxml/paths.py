"""Paths that may lead into archives."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from typing import TypeAlias

PathParts: TypeAlias = tuple[str, ...]


def parts_of(path: str) -> PathParts:
    """From the root. `..` is not resolved, since it may be the name of a member."""
    whole = path if os.path.isabs(path) else os.path.join(os.getcwd(), path)
    names = whole.split("/")
    parts: list[str] = []
    for count, name in enumerate(names, 1):
        # A backslash divides on Windows and in zips. Elsewhere it may be in the name of a file.
        is_whole = os.sep == "/" and "\\" in name and os.path.lexists("/".join(names[:count]))
        parts += [name] if is_whole else name.split("\\")
    drive, *rest = parts
    return drive.upper() + os.sep, *(part for part in rest if part not in ("", "."))


def member_parts(name: str) -> PathParts:
    """The same for the name of a zip's member."""
    return tuple(part for part in re.split(r"[\\/]", name) if part not in ("", "."))


def comparable(path: PathParts) -> PathParts:
    """Equal for two spellings of one path: on Windows, letter case does not count."""
    return tuple(map(os.path.normcase, path))


def shared_start(paths: Sequence[PathParts]) -> PathParts:
    """The folder that all these paths lead through."""
    return paths[0][: len(os.path.commonprefix(list(map(comparable, paths))))] if paths else ()


def starts_with(path: PathParts, folder: PathParts) -> bool:
    """Whether a path is this folder or leads through it."""
    return comparable(path[: len(folder)]) == comparable(folder)
