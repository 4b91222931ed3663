"""Opens what is written to: an open file, or a path that is replaced in one step."""

from __future__ import annotations

import io
import os
import stat
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import IO, TYPE_CHECKING, Any, TypeAlias

from ...core.errors import WriteError

if TYPE_CHECKING:
    from zipfile import ZipFile

Writable: TypeAlias = str | os.PathLike[str] | IO[bytes] | IO[str]


def draft_beside(path: str) -> str:
    """A fresh, hidden name in the same folder, from where one rename reaches the path."""
    return os.path.join(os.path.dirname(path), f".{os.urandom(8).hex()}.part")


@contextmanager
def replacing(target: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    """Write beside a path and move the result over it, unless an error comes first."""
    name = os.fspath(target)
    draft = None
    try:
        if os.path.exists(name) and not os.path.isfile(name):
            with open(name, "wb") as device:  # A pipe or device must not be replaced.
                yield device
            return
        path = os.path.realpath(name)
        draft = draft_beside(path)
        with open(draft, "xb") as file:
            with suppress(FileNotFoundError):
                os.chmod(draft, stat.S_IMODE(os.stat(path).st_mode))
            yield file
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    except OSError as error:
        reason, folder = error.strerror or error, os.path.dirname(name)
        if isinstance(error, FileNotFoundError) and folder and not os.path.exists(folder):
            reason = f"there is no folder {folder}"
        raise WriteError(f"{name}: cannot be written: {reason}") from error
    finally:
        if draft:
            with suppress(OSError):
                os.unlink(draft)


@contextmanager
def opened(target: Writable) -> Iterator[Callable[[str], object]]:
    """A function that writes text as UTF-8, packed as the path's ending asks."""
    with ExitStack() as stack:
        file: Any = target
        if isinstance(target, str | os.PathLike):
            file = _packed(stack.enter_context(replacing(target)), os.fspath(target), stack)
        elif isinstance(file, io.TextIOBase) or getattr(file, "encoding", None):
            buffer = getattr(file, "buffer", None)
            if buffer is None:
                yield file.write
                return
            # The declaration says UTF-8, whatever encoding the file was opened with.
            file.flush()
            file = buffer
        yield lambda text: file.write(text.encode())


def _packed(file: IO[bytes], path: str, stack: ExitStack) -> Any:
    """Archives carry no time, so that the same data gives the same bytes."""
    stem, ending = os.path.splitext(os.path.basename(path))
    if ending.lower() == ".gz":
        import gzip

        return stack.enter_context(gzip.GzipFile("", "wb", 6, file, mtime=0))
    if ending.lower() == ".zip":
        import zipfile

        archive = stack.enter_context(zipfile.ZipFile(file, "w"))
        name = stem if stem.lower().endswith(".xml") else stem + ".xml"
        return stack.enter_context(new_member(archive, name))
    return file


def new_member(archive: ZipFile, name: str) -> IO[bytes]:
    """Open a file in a zip, with nothing in its entry that depends on the time or the machine."""
    import zipfile

    member = zipfile.ZipInfo(name)
    member.compress_type = zipfile.ZIP_DEFLATED
    member.create_system = 3  # Unix, wherever it is written.
    member.external_attr = 0o644 << 16
    return archive.open(member, "w", force_zip64=True)
