"""Replaces a package's folder in one step, keeping a user's files."""

from __future__ import annotations

import os
import shutil
from contextlib import suppress
from pathlib import Path

from cimbind.output.drift import Drift, find_drift
from cimbind.problems import UserError, shown


def install(out: Path, folder: Path, files: dict[str, str]) -> Drift:
    """Bring the folder up to date, and return what was out of date."""
    target = folder.resolve()
    staged, previous = (target.with_name(f".{target.name}.cimbind-{s}") for s in ("new", "old"))
    _restore(target, previous)
    drift = find_drift(target, files)
    if drift.blocked:
        listed = "".join(f"\n  {shown(folder / path)}" for path in drift.blocked)
        raise UserError(
            f"files that cimbind did not write are in the way; move them, or use --out:{listed}"
        )
    try:
        if drift.changed or drift.missing or drift.leftover:
            _make_parents(out, folder)
            _stage(target, staged, files, drift)
            if target.exists():
                target.rename(previous)
            staged.rename(target)
    finally:
        _restore(target, previous)
        for scratch in (staged, previous):
            shutil.rmtree(scratch, ignore_errors=True)
    return drift


def _restore(target: Path, previous: Path) -> None:
    """Undo a swap that was interrupted between its two renames."""
    if previous.exists() and not target.exists():
        previous.rename(target)
    shutil.rmtree(previous, ignore_errors=True)


def _make_parents(out: Path, folder: Path) -> None:
    """Make the packages above a dotted name, where they do not exist."""
    out.mkdir(parents=True, exist_ok=True)
    for parent in reversed(folder.relative_to(out).parents[:-1]):
        if not (out / parent).exists():
            (out / parent).mkdir()
            (out / parent / "__init__.py").touch()


def _stage(target: Path, staged: Path, files: dict[str, str], drift: Drift) -> None:
    shutil.rmtree(staged, ignore_errors=True)
    if target.exists():
        ignore = shutil.ignore_patterns("__pycache__")
        shutil.copytree(target, staged, symlinks=True, ignore=ignore, copy_function=_link_or_copy)
    for path in (*drift.changed, *drift.leftover):
        (staged / path).unlink()
    for path in (*drift.changed, *drift.missing):
        (staged / path).parent.mkdir(parents=True, exist_ok=True)
        (staged / path).write_bytes(files[path].encode())
    for path in drift.leftover:
        with suppress(OSError):
            os.removedirs((staged / path).parent)


def _link_or_copy(source: str, destination: str) -> None:
    try:
        os.link(source, destination)
    except OSError:
        shutil.copy2(source, destination)
