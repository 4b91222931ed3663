"""Compares what should be in a package's folder with what is there."""

from __future__ import annotations

import difflib
import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from cimbind.output.ownership import MANIFEST, is_marked, normalized, recorded_files


@dataclass
class Drift:
    changed: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    leftover: list[str] = field(default_factory=list)
    """Files of the generator's that it no longer makes."""
    foreign: list[str] = field(default_factory=list)
    """Modules that a user put there. They are never removed, but they change the package."""
    blocked: list[str] = field(default_factory=list)
    """A user's files and folders that stand where a generated file belongs."""


def find_drift(folder: Path, files: dict[str, str]) -> Drift:
    present = set(_paths_in(folder))
    marked = {path for path in present if (folder / path).is_file() and is_marked(folder / path)}
    recorded = recorded_files(folder)
    if recorded is None:
        # Without a record, a folder is the generator's if anything in it bears its mark.
        recorded = set(files) if marked else {MANIFEST}
    drift = Drift()
    for path, text in sorted(files.items()):
        file = folder / path
        if file.is_file() and normalized(file.read_bytes()) == text.encode():
            continue
        (drift.changed if path in present else drift.missing).append(path)
        is_users = path in present and path not in marked and path not in recorded
        if (
            is_users
            or file.is_dir()
            or any(parent.as_posix() in present for parent in Path(path).parents)
        ):
            drift.blocked.append(path)
    for path in sorted(present - files.keys()):
        if path in marked:
            drift.leftover.append(path)
        elif path.endswith((".py", ".pyi")):
            drift.foreign.append(path)
    return drift


def _paths_in(folder: Path) -> Iterator[str]:
    """Files and links. A link to a folder is not followed."""
    for parent, folders, names in os.walk(folder):
        links = [name for name in folders if Path(parent, name).is_symlink()]
        folders[:] = [name for name in folders if name != "__pycache__"]
        yield from (Path(parent, name).relative_to(folder).as_posix() for name in (*names, *links))


def diff_of(folder: Path, path: str, text: str) -> list[str]:
    file = folder / path
    old = normalized(file.read_bytes()).decode(errors="replace") if file.is_file() else ""
    lines = difflib.unified_diff(
        old.split("\n"), text.split("\n"), f"{path} (on disk)", f"{path} (generated)", lineterm=""
    )
    return list(lines)
