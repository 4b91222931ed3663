"""Finds the documents in zip and gzip archives, within the limits."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import IO, TYPE_CHECKING

from ....core.errors import ReadError
from ....core.limits import Limits
from .document import Document, is_wanted, refusing_damage, spooled

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

_ZIP = b"PK"
_GZIP = b"\x1f\x8b"
_FREE_EXPANSION = 1 << 20
_SIZE_OF_A_MEMBER = 4096
"""Opening a member takes about as long as reading this many bytes, even if it is empty."""
_IS_ENCRYPTED = 1


class Unpacker:
    """Unpacks one file of a known size. All its layers and members share one allowance."""

    def __init__(self, limits: Limits, size: int) -> None:
        self._limits = limits
        self._size = size
        self._left = self._allowance(size)

    def documents(self, packed: Document, depth: int = 0) -> Iterator[Document | ReadError]:
        """The documents in an archive, or the document itself if it is none."""
        with ExitStack() as stack:
            try:
                with refusing_damage(packed.name):
                    inner = self._contents(packed, depth, stack)
            except ReadError as error:
                yield error
                return
            if inner is None:
                yield packed
            for document in inner or ():
                yield from self.documents(document, depth + 1)

    def _contents(self, packed: Document, depth: int, stack: ExitStack) -> list[Document] | None:
        with packed.open() as file:
            magic = file.read(2)
        if magic not in (_ZIP, _GZIP):
            return None
        if depth >= self._limits.archive_depth:
            reason = f"archives nest deeper than {depth} (limit: archive_depth)"
            raise ReadError(reason, packed.name)
        if magic == _GZIP:
            self._measure_gzip(packed)
            opener = partial(_gunzipped, packed)
            return [Document(packed.name, opener, None, packed.siblings, self._size, packed.share)]
        file = stack.enter_context(packed.open())
        archive = stack.enter_context(_zip(spooled(file, stack) if depth else file))
        members = [member for member in archive.infolist() if is_wanted(member.filename)]
        sizes = [member.file_size + _SIZE_OF_A_MEMBER for member in members]
        total = sum(sizes)
        self._spend(total, packed)
        return [
            Document(
                f"{packed.name}/{member.filename}",
                partial(_member, archive, member),
                siblings=packed.siblings or len(members) > 1,
                archive_size=self._size,
                share=packed.share * size / total,
            )
            for member, size in zip(members, sizes, strict=True)
        ]

    def _measure_gzip(self, packed: Document) -> None:
        """Unpack once without parsing, since gzip declares no size that can be trusted."""
        from .gunzip import inflate

        size = 0
        with packed.open() as file:
            for part in inflate(file):
                cost = len(part.data) + (_SIZE_OF_A_MEMBER if part.ends_member else 0)
                size += cost
                self._spend(cost, packed)
                # Judging the part read so far refuses a large bomb as quickly as a small one.
                if size > self._allowance(part.packed_so_far):
                    raise self._refusal(packed)

    def _allowance(self, size: int) -> int:
        return _FREE_EXPANSION + self._limits.expansion * size

    def _spend(self, size: int, packed: Document) -> None:
        if size > self._left:
            raise self._refusal(packed)
        self._left -= size

    def _refusal(self, packed: Document) -> ReadError:
        reason = f"unpacks to more than {self._limits.expansion} times its size (limit: expansion)"
        return ReadError(reason, packed.name)


def _zip(file: IO[bytes]) -> ZipFile:
    import zipfile

    try:
        return zipfile.ZipFile(file)
    except zipfile.BadZipFile as error:
        raise ValueError("the zip is damaged or cut short") from error


def _member(archive: ZipFile, member: ZipInfo) -> IO[bytes]:
    import zipfile

    if member.flag_bits & _IS_ENCRYPTED:
        raise ValueError("it is protected by a password")
    # zipfile unpacks the other methods without a bound, whatever size the member declares.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("only stored and deflated zip members are supported; unpack it first")
    return archive.open(member)


@contextmanager
def _gunzipped(packed: Document) -> Iterator[IO[bytes]]:
    from .gunzip import Gunzipped

    with packed.open() as file, io.BufferedReader(Gunzipped(file)) as unpacked:
        yield unpacked
