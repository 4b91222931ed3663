"""A folder of tables that is replaced as a whole, and only if we wrote all that is in it."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO, Self

from ....cimxml.writing.targets import draft_beside
from ....core.errors import WriteError

MARK = "cimbind"
_LEFT_BY_FILE_MANAGERS = (".DS_Store", "Thumbs.db")


class Folder:
    """Written beside its target, and moved there only if no error came."""

    def __init__(self, target: str, is_ours: Callable[[str], bool]) -> None:
        self._name = target
        self._path = os.path.realpath(target)
        self._is_ours = is_ours
        self._draft = draft_beside(self._path)

    def __enter__(self) -> Self:
        self._check_replaceable()
        os.mkdir(self._draft)
        return self

    def __exit__(self, error: object, *details: object) -> None:
        try:
            if error is None:
                self._swap()
        finally:
            shutil.rmtree(self._draft, ignore_errors=True)

    @contextmanager
    def create(self, name: str) -> Iterator[IO[bytes]]:
        """Open a new file in the folder."""
        with open(os.path.join(self._draft, name), "xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())

    def _check_replaceable(self) -> None:
        if not os.path.exists(self._path):
            return
        if not os.path.isdir(self._path):
            raise WriteError(f"{self._name} is a file, and the tables need a folder of that name")
        for name in sorted(os.listdir(self._path)):
            path = os.path.join(self._path, name)
            if name not in _LEFT_BY_FILE_MANAGERS and not self._is_ours(path):
                reason = f"it holds {name}, which {MARK} did not write"
                raise WriteError(f"{self._name} is not replaced: {reason}")

    def _swap(self) -> None:
        self._check_replaceable()  # Writing may have taken long.
        if not os.path.exists(self._path):
            os.rename(self._draft, self._path)
            return
        previous = self._draft.removesuffix(".part") + ".old"
        shutil.copymode(self._path, self._draft)
        try:
            os.rename(self._path, previous)
            os.rename(self._draft, self._path)
        finally:
            if os.path.exists(self._path):
                shutil.rmtree(previous, ignore_errors=True)
            else:
                os.rename(previous, self._path)
