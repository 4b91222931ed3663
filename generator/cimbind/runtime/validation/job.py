"""Which files are to be checked, and which only looked into."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..cimxml.reading.document import Document
from ..cimxml.reading.sources import Readable, archive_around, documents
from ..core.errors import ReadError
from ..core.limits import Limits
from .demands import Demands


@dataclass(frozen=True)
class Job:
    """What to validate. It can be sent to another process."""

    package: str
    sources: Sequence[Readable]
    context: Sequence[Readable]
    profile: str | None
    limits: Limits
    demands: Demands

    @property
    def can_be_shared(self) -> bool:
        """An open file or a pipe can be read by one process only."""
        return all(isinstance(s, bytes) or _is_on_disk(s) for s in (*self.sources, *self.context))

    def documents(self) -> Iterator[tuple[Document | ReadError, bool]]:
        """Each document, and whether it is checked.

        Given `day` to check and `day/grid` as context, the longer path decides for `day/grid/x`.
        """
        checked, context = _real_paths(self.sources), _real_paths(self.context)
        for sources, is_checked in ((self.sources, True), (self.context, False)):
            seen: set[str] = set()
            for source in sources:
                for found in documents(source, self.limits, seen):
                    if isinstance(source, str | os.PathLike):
                        name = found.file if isinstance(found, ReadError) else found.name
                        by_checked, by_context = _nearness(name, checked), _nearness(name, context)
                        if by_checked and by_context and is_checked != (by_checked >= by_context):
                            continue
                    yield found, is_checked


def _real_paths(sources: Sequence[Readable]) -> set[str]:
    return {os.path.realpath(s) for s in sources if isinstance(s, str | os.PathLike)}


def _nearness(name: str, paths: set[str]) -> int:
    """The length of the longest of the paths that leads to a document, or 0."""
    path = os.path.realpath(name)
    while path not in paths:
        if path == (path := os.path.dirname(path)):
            return 0
    return len(path)


def _is_on_disk(source: Readable) -> bool:
    if not isinstance(source, str | os.PathLike):
        return False
    return (
        os.path.isfile(source) or os.path.isdir(source) or bool(archive_around(os.fspath(source)))
    )
