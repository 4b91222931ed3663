"""Replaces a package's folder in one step, keeping a user's files.

Where two folders cannot be swapped (off Linux, or at a mount point or in a container's image), the
files are replaced one by one.
"""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from cimbind.output.drift import Drift, find_drift
from cimbind.output.filesystem import discard, exchange, link_or_copy, locked
from cimbind.problems import UserError, shown

Changes = dict[str, bytes | None]


def install(out: Path, folder: Path, files: dict[str, str]) -> Drift:
    """Bring the folder up to date, and return what was out of date."""
    if obstacle := next((p for p in (folder, *folder.parents) if p.is_file()), None):
        raise _in_the_way([obstacle])
    target = Path(os.path.realpath(folder))
    try:
        _make_parents(out, folder)
        with locked(target.parent):
            discard(_draft_of(target))  # What a killed run left.
            drift = find_drift(target, files)
            if drift.blocked:
                raise _in_the_way([folder / path for path in drift.blocked])
            if (changes := drift.changes(files)) and not _swap_in(target, changes):
                with _changed_in_place(target, changes):
                    pass
    except OSError as error:
        # copytree gathers its errors in a list of (source, destination, reason).
        reason = error.args[0][0][2] if isinstance(error, shutil.Error) else error.strerror or error
        raise UserError(f"{shown(folder)} cannot be written, and is unchanged: {reason}") from None
    return drift


@contextmanager
def installing_outputs(root: Path, files: Mapping[str, str], drift: Drift) -> Iterator[None]:
    """Bring the outputs up to date, and undo that if the package then cannot be installed."""
    if drift.blocked:
        raise _in_the_way([root / path for path in drift.blocked], "path for the output")
    with _changed_in_place(root, drift.changes(files)):
        yield


def _in_the_way(paths: list[Path], setting: str = "--out or --package") -> UserError:
    listed = "".join(f"\n  {shown(path)}" for path in paths)
    advice = f"move them, or choose another {setting}"
    return UserError(f"files that cimbind did not write are in the way; {advice}:{listed}")


def _make_parents(out: Path, folder: Path) -> None:
    """Make the packages above a dotted name, where they do not exist."""
    out.mkdir(parents=True, exist_ok=True)
    for parent in reversed(folder.relative_to(out).parents[:-1]):
        with suppress(FileExistsError):
            (out / parent).mkdir()
            (out / parent / "__init__.py").touch()


def _draft_of(path: Path) -> Path:
    return path.with_name(f".{path.name}.cimbind-new")


def _swap_in(target: Path, changes: Changes) -> bool:
    """Change a copy of the folder and put that in its place. False if they cannot be swapped."""
    if Path.cwd().is_relative_to(target):
        return False  # The user's shell would be left in a folder that is gone.
    staged = _draft_of(target)
    try:
        if target.exists():
            skip = shutil.ignore_patterns("__pycache__")
            shutil.copytree(target, staged, symlinks=True, ignore=skip, copy_function=link_or_copy)
        for path, data in changes.items():
            _put(staged, path, data)
        if target.exists():
            return exchange(target, staged)
        staged.rename(target)
        return True
    finally:
        discard(staged)


@contextmanager
def _changed_in_place(target: Path, changes: Changes) -> Iterator[None]:
    """Replace the files one by one, and put the old ones back if that or what follows fails."""
    before: Changes = {}
    try:
        for path, data in changes.items():
            before[path] = (target / path).read_bytes() if (target / path).exists() else None
            _put(target, path, data)
        yield
    except BaseException:
        for path, data in reversed(before.items()):
            with suppress(OSError):
                _put(target, path, data)
        raise


def _put(folder: Path, path: str, data: bytes | None) -> None:
    """Never writes into a file that is there: a staged one is a hard link to the old one."""
    file = folder / path
    _draft_of(file).unlink(missing_ok=True)
    if data is None:
        file.unlink(missing_ok=True)
        for parent in Path(path).parents[:-1]:
            discard(folder / parent / "__pycache__")
            above = folder / parent
            if above.is_dir() and not above.is_symlink() and not any(above.iterdir()):
                above.rmdir()
    else:
        file.parent.mkdir(parents=True, exist_ok=True)
        _draft_of(file).write_bytes(data)
        _draft_of(file).replace(file)
