"""One XML document, wherever it lies."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from typing import IO

from ....core.errors import ReadError

XML_ENDINGS = (".xml", ".zip", ".gz")
_SPOOL_IN_MEMORY = 8 << 20


@dataclass(frozen=True, slots=True)
class Document:
    """It can be opened, more than once, until the next document is asked for."""

    name: str
    open: Callable[[], AbstractContextManager[IO[bytes]]]
    encoding: str | None = None
    """Set when the caller had decoded the text, so that its declaration no longer holds."""
    siblings: bool = False
    """Whether its folder or archive holds other documents."""
    archive_size: int | None = None
    """The size of the outermost archive that it lies in."""
    share: float = 1.0
    """Its part of all that this archive holds."""
    folder: tuple[str, ...] = ()
    """What holds all the sources that were given with it."""
    data: bytes = b""
    """The whole source, if that is in memory."""


def is_wanted(path: str) -> bool:
    """Whether a member of a folder or archive is worth opening."""
    *folders, name = path.replace("\\", "/").split("/")
    return name.lower().endswith(XML_ENDINGS) and name[0] != "." and "__MACOSX" not in folders


@contextmanager
def refusing_damage(name: str) -> Iterator[None]:
    """Turn whatever a damaged file or archive raises into a `ReadError`."""
    try:
        yield
    except (ReadError, MemoryError):
        raise
    except OSError as error:
        raise ReadError(f"cannot be read: {error.strerror or error}", name) from error
    except EOFError as error:
        raise ReadError("the archive is cut short", name) from error
    except Exception as error:  # zipfile and its decompressors share no base class.
        raise ReadError(f"cannot be read: {str(error) or type(error).__name__}", name) from error


def spooled(file: IO[bytes] | IO[str], stack: ExitStack) -> IO[bytes]:
    """A copy that can be searched cheaply. Text becomes UTF-8."""
    from tempfile import SpooledTemporaryFile

    copy = stack.enter_context(SpooledTemporaryFile(_SPOOL_IN_MEMORY))
    while chunk := file.read(1 << 20):
        copy.write(chunk.encode() if isinstance(chunk, str) else chunk)
    copy.seek(0)
    return copy
