"""Compares what should be in a package's folder with what is there."""

from __future__ import annotations

import ast
import difflib
import os
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from cimbind.output.ownership import MANIFEST, Ownership, normalized, text_of


@dataclass
class Drift:
    """How a folder differs from what the generator would write."""

    changed: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    leftover: list[str] = field(default_factory=list)
    """Files of the generator's that it no longer makes."""
    foreign: list[str] = field(default_factory=list)
    """Modules that a user put there. They are never removed, but they change the package."""
    blocked: list[str] = field(default_factory=list)
    """A user's files and folders that stand where a generated file belongs."""

    def changes(self, files: Mapping[str, str]) -> dict[str, bytes | None]:
        """The new content of each file, or None to remove it. The record comes last."""
        written = sorted([*self.changed, *self.missing], key=MANIFEST.__eq__)
        return dict.fromkeys(self.leftover) | {path: files[path].encode() for path in written}


def find_drift(folder: Path, files: Mapping[str, str]) -> Drift:
    """Compare a folder with the files that belong in it."""
    present = set(_paths_in(folder))
    ownership = Ownership(folder, files)
    drift = Drift()
    blocked = set()
    for path, text in sorted(files.items()):
        file = folder / path
        if file.is_file() and normalized(file.read_bytes()) == normalized(text.encode()):
            continue
        (drift.changed if path in present else drift.missing).append(path)
        blocked |= present.intersection(parent.as_posix() for parent in Path(path).parents)
        if file.is_dir() or (path in present and not ownership.may_replace(path)):
            blocked.add(path)
    drift.blocked = sorted(blocked)
    # A second generated package may live inside this one, and looks after itself.
    nested = tuple(p.removesuffix(MANIFEST) for p in present if p.endswith(f"/{MANIFEST}"))
    for path in sorted(present - files.keys()):
        if path.startswith(nested):
            continue
        if ownership.may_remove(path):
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
    """A unified diff from the file on disk to the text it should have."""
    lines = difflib.unified_diff(
        text_of(folder / path).split("\n"),
        text.split("\n"),
        f"{path} (on disk)",
        f"{path} (generated)",
        lineterm="",
    )
    return list(lines)


def is_reformatted(folder: Path, path: str, text: str) -> bool:
    """Whether a changed module still has the same code, as after a run of a formatter."""
    with warnings.catch_warnings(action="ignore"):
        try:
            codes = (ast.dump(ast.parse(source)) for source in (text_of(folder / path), text))
            return path.endswith(".py") and len(set(codes)) == 1
        except (SyntaxError, ValueError):
            return False
