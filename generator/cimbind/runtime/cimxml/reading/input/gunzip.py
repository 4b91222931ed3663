"""Unpacks gzip. The standard module reads padding and names a byte at a time, which is too slow."""

from __future__ import annotations

import io
import zlib
from collections.abc import Iterator
from typing import IO, Any, NamedTuple

_WITH_GZIP_HEADER = 16 + zlib.MAX_WBITS
_READ_SIZE = 1 << 14
_MOST_AT_ONCE = 1 << 20


class Inflated(NamedTuple):
    """The next unpacked bytes, of which there may be none."""

    data: bytes
    packed_so_far: int
    ends_member: bool


def inflate(file: IO[bytes]) -> Iterator[Inflated]:
    """Unpack each member of a gzip file in turn. Zeros may follow any of them."""
    member, size = None, 0
    while packed := file.read(_READ_SIZE):
        size += len(packed)
        while packed := packed if member else packed.lstrip(b"\0"):
            member = member or zlib.decompressobj(_WITH_GZIP_HEADER)
            try:
                data = member.decompress(packed, _MOST_AT_ONCE)
            except zlib.error as error:
                raise ValueError(f"the gzip is damaged ({error})") from error
            yield Inflated(data, size, member.eof)
            if member.eof:
                packed, member = member.unused_data, None
            else:
                packed = member.unconsumed_tail
    if member:
        raise EOFError


class Gunzipped(io.RawIOBase):
    """The unpacked bytes as a file."""

    def __init__(self, file: IO[bytes]) -> None:
        self._parts = (part.data for part in inflate(file) if part.data)
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        rest = self._rest or memoryview(next(self._parts, b""))
        size = min(len(buffer), len(rest))
        buffer[:size] = rest[:size]
        self._rest = rest[size:]
        return size
