"""Finds the XML documents in paths, bytes, open files, folders and archives."""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import IO, TYPE_CHECKING, TypeAlias, cast

from ..errors import ReadError
from ..limits import Limits

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

Readable: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]
Opener: TypeAlias = Callable[[], AbstractContextManager[IO[bytes]]]

_ENDINGS = (".xml", ".zip", ".gz")
_FREE_EXPANSION = 4 << 20
_SPOOL_IN_MEMORY = 8 << 20


@dataclass(frozen=True, slots=True)
class Document:
    """One XML document. It can be opened, more than once, until the next one is asked for."""

    name: str
    open: Opener
    encoding: str | None = None
    """Set when the caller had decoded the text, so that its declaration no longer holds."""
    siblings: bool = False
    """Whether its folder or archive holds other documents."""


@dataclass(slots=True)
class _Allowance:
    """What one outermost archive may still unpack to."""

    limits: Limits
    left: int

    def spend(self, size: int, name: str) -> None:
        self.left -= size
        if self.left < 0:
            raise self.refusal(name)

    def refusal(self, name: str) -> ReadError:
        reason = f"unpacks to more than {self.limits.expansion} times its size (limit: expansion)"
        return ReadError(reason, name)


def name_of(source: Readable) -> str:
    if isinstance(source, str | os.PathLike):
        return os.fspath(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) else "<bytes>" if isinstance(source, bytes) else "<file>"


@contextmanager
def refusing_damage(name: str) -> Iterator[None]:
    """Turn whatever a damaged file or archive raises into a `ReadError`."""
    try:
        yield
    except ReadError:
        raise
    except OSError as error:
        raise ReadError(f"cannot be read: {error.strerror or error}", name) from error
    except MemoryError:
        raise
    except Exception as error:  # zipfile and its decompressors share no base class.
        raise ReadError(f"cannot be read: {error or type(error).__name__}", name) from error


def documents(
    source: Readable, limits: Limits, siblings: bool = False
) -> Generator[Document | ReadError, None, None]:
    """Yield each document, or the reason why it cannot be had, so that one hides no other."""
    name = name_of(source)
    if isinstance(source, str | os.PathLike) and os.path.isdir(name):
        paths = list(_files_in(name))
        for path in paths:
            if isinstance(path, ReadError):
                yield path
            else:
                yield from documents(path, limits, len(paths) > 1)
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
        allowance = _Allowance(limits, _FREE_EXPANSION + limits.expansion * size)
        whole = Document(name, partial(_rewound, file, start), encoding, siblings)
        yield from _unpack(whole, allowance, 0)


def _is_wanted(path: str) -> bool:
    *folders, name = path.replace("\\", "/").split("/")
    return name.lower().endswith(_ENDINGS) and name[0] != "." and "__MACOSX" not in folders


def _files_in(top: str) -> Iterator[str | ReadError]:
    failures: list[OSError] = []
    for folder, subfolders, files in os.walk(top, onerror=failures.append):
        subfolders[:] = sorted(name for name in subfolders if name[0] != "." and name != "__MACOSX")
        yield from (os.path.join(folder, name) for name in sorted(files) if _is_wanted(name))
    for failure in failures:
        yield ReadError(f"cannot be read: {failure.strerror}", str(failure.filename))


def _seekable(source: Readable, stack: ExitStack) -> tuple[IO[bytes], str | None]:
    if isinstance(source, bytes | bytearray | memoryview):
        return io.BytesIO(source), None
    if isinstance(source, str | os.PathLike):
        source = stack.enter_context(open(source, "rb"))
    if isinstance(source.read(0), str):
        return _spool(source, stack), "utf-8"
    if hasattr(source, "seekable") and source.seekable():
        return cast(IO[bytes], source), None
    return _spool(source, stack), None


def _spool(file: IO[bytes] | IO[str], stack: ExitStack) -> IO[bytes]:
    from tempfile import SpooledTemporaryFile

    copy = stack.enter_context(SpooledTemporaryFile(_SPOOL_IN_MEMORY))
    while chunk := file.read(1 << 20):
        copy.write(chunk.encode() if isinstance(chunk, str) else chunk)
    copy.seek(0)
    return copy


@contextmanager
def _rewound(file: IO[bytes], start: int) -> Iterator[IO[bytes]]:
    file.seek(start)
    yield file


def _unpack(packed: Document, allowance: _Allowance, depth: int) -> Iterator[Document | ReadError]:
    with ExitStack() as stack:
        try:
            with refusing_damage(packed.name):
                inner = _contents(packed, allowance, depth, stack)
        except ReadError as error:
            yield error
            return
        if inner is None:
            yield packed
        for document in inner or ():
            yield from _unpack(document, allowance, depth + 1)


def _contents(
    packed: Document, allowance: _Allowance, depth: int, stack: ExitStack
) -> list[Document] | None:
    """What an archive holds, or None if the document is no archive."""
    with packed.open() as file:
        magic = file.read(2)
    if magic not in (b"PK", b"\x1f\x8b"):
        return None
    if depth >= allowance.limits.archive_depth:
        raise ReadError(f"archives nest deeper than {depth} (limit: archive_depth)", packed.name)
    if magic != b"PK":
        _measure_gzip(packed, allowance)
        return [Document(packed.name, partial(_gunzipped, packed), None, packed.siblings)]

    import zipfile

    file = stack.enter_context(packed.open())
    archive = stack.enter_context(zipfile.ZipFile(_spool(file, stack) if depth else file))
    members = [member for member in archive.infolist() if _is_wanted(member.filename)]
    allowance.spend(sum(member.file_size for member in members), packed.name)
    siblings = packed.siblings or len(members) > 1
    return [
        Document(
            f"{packed.name}/{member.filename}", partial(_member, archive, member), None, siblings
        )
        for member in members
    ]


def _member(archive: ZipFile, member: ZipInfo) -> IO[bytes]:
    import zipfile

    # zipfile unpacks the other methods without a bound, whatever size the member declares.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("only stored and deflated zip members are supported")
    return archive.open(member)


@contextmanager
def _gunzipped(packed: Document) -> Iterator[IO[bytes]]:
    import gzip

    with packed.open() as file, gzip.GzipFile(fileobj=file, mode="rb") as unpacked:
        yield cast(IO[bytes], unpacked)


def _measure_gzip(packed: Document, allowance: _Allowance) -> None:
    """Unpack once without parsing, since gzip declares no size that can be trusted."""
    import gzip

    with packed.open() as file, gzip.GzipFile(fileobj=file, mode="rb") as unpacked:
        start, size = file.tell(), 0
        while chunk := unpacked.read(1 << 20):
            size += len(chunk)
            allowance.spend(len(chunk), packed.name)
            if size > _FREE_EXPANSION + allowance.limits.expansion * (file.tell() - start):
                raise allowance.refusal(packed.name)
