"""Finds the XML documents in paths, bytes, open files and folders."""

from __future__ import annotations

import io
import os
from collections.abc import Generator, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from typing import IO, TypeAlias, cast

from ....core.errors import ReadError
from ....core.limits import Limits
from ...paths import parts_of, shared_start
from .archives import Unpacker
from .document import Document as Document, is_wanted, refusing_damage, spooled

Readable: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]

_Bytes = bytes | bytearray | memoryview


def documents(
    source: Readable, limits: Limits, seen: set[str] | None = None
) -> Generator[Document | ReadError, None, None]:
    """Yield each document, or the reason why it cannot be had, so that one hides no other.

    Files whose real paths are in `seen` are passed over, and the others are added to it.
    """
    files = _files(source)
    is_empty = True
    for file in files:
        if seen is not None and isinstance(file, str):
            if (path := os.path.realpath(file)) in seen:
                is_empty = False
                continue
            seen.add(path)
        if isinstance(file, ReadError):
            is_empty = False
            yield file
            continue
        data = file.getvalue() if isinstance(file, io.BytesIO) else file
        for found in _open(file, limits, len(files) > 1):
            is_empty = False
            if isinstance(data, bytes) and isinstance(found, Document):
                found = replace(found, data=data)
            yield found
    if is_empty:
        yield ReadError("holds no XML file", name_of(source))


def name_of(source: Readable) -> str:
    """What to call a source in messages."""
    if isinstance(source, str | os.PathLike):
        return os.fspath(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) else "<bytes>" if isinstance(source, _Bytes) else "<file>"


def common_folder(sources: Iterable[Readable]) -> tuple[str, ...]:
    """The start that the paths among some sources share. That of one file is all of its path."""
    paths = [parts_of(os.fspath(each)) for each in sources if isinstance(each, str | os.PathLike)]
    return shared_start(paths)


def _files(source: Readable) -> list[Readable | ReadError]:
    if isinstance(source, _Bytes):
        return [source]
    if not isinstance(source, str | os.PathLike):
        if not hasattr(source, "read"):
            raise TypeError(f"expected a path, bytes or an open file, not {type(source).__name__}")
        return [source]
    path = os.fspath(source)
    if path.lstrip().startswith("<") and not os.path.exists(path):
        return [ReadError("a string is taken as a path; give XML as bytes", "<text>")]
    return list(_files_in(path)) if os.path.isdir(path) else [path]


def _files_in(top: str) -> Iterator[str | ReadError]:
    failures: list[OSError] = []
    for folder, subfolders, files in os.walk(top, onerror=failures.append):
        subfolders[:] = sorted(name for name in subfolders if name[0] != "." and name != "__MACOSX")
        yield from (os.path.join(folder, name) for name in sorted(files) if is_wanted(name))
    for failure in failures:
        yield ReadError(f"cannot be read: {failure.strerror}", str(failure.filename))


def archive_around(path: str) -> str | None:
    """The file that a path such as `day.zip/grid` leads into, if it does."""
    outer = path
    while not os.path.exists(outer) and outer != os.path.dirname(outer):
        outer = os.path.dirname(outer)
    return outer if outer != path and os.path.isfile(outer) else None


def is_within(path: str, folder: str) -> bool:
    return os.path.join(os.path.normpath(path), "").startswith(
        os.path.join(os.path.normpath(folder), "")
    )


def _members(
    archive: str, path: str, limits: Limits, siblings: bool
) -> Iterator[Document | ReadError]:
    for found in _open(archive, limits, siblings):
        if isinstance(found, ReadError):
            if is_within(found.file, path) or is_within(path, found.file):
                yield found
        elif is_within(found.name, path):
            yield replace(found, siblings=found.siblings and not is_within(path, found.name))


def _open(source: Readable, limits: Limits, siblings: bool) -> Iterator[Document | ReadError]:
    name = name_of(source)
    if isinstance(source, str) and (archive := archive_around(source)):
        yield from _members(archive, source, limits, siblings)
        return
    with ExitStack() as stack:
        try:
            with refusing_damage(name):
                file, encoding = _seekable(source, stack)
                start = file.tell()
                size = file.seek(0, io.SEEK_END) - start
        except ReadError as error:
            yield error
            return
        whole = Document(name, partial(_rewound, file, start), encoding, siblings)
        yield from Unpacker(limits, size).documents(whole)


def _seekable(source: Readable, stack: ExitStack) -> tuple[IO[bytes], str | None]:
    """The source as a binary file, and its encoding if it came as text."""
    if isinstance(source, _Bytes):
        return io.BytesIO(source), None
    if isinstance(source, str | os.PathLike):
        source = stack.enter_context(open(source, "rb"))
    if isinstance(source.read(0), str):
        return spooled(source, stack), "utf-8"
    if hasattr(source, "seekable") and source.seekable():
        return cast(IO[bytes], source), None
    return spooled(source, stack), None


@contextmanager
def _rewound(file: IO[bytes], start: int) -> Iterator[IO[bytes]]:
    file.seek(start)
    yield file
