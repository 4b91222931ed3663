"""Opens what is written to: an open file, or paths that are replaced all or not at all."""

from __future__ import annotations

import io
import os
import stat
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import IO, TYPE_CHECKING, Any, NamedTuple, Self, TypeAlias

from ...core.errors import WriteError

if TYPE_CHECKING:
    from zipfile import ZipFile

Writable: TypeAlias = str | os.PathLike[str] | IO[bytes] | IO[str]

_IN_USE = (5, 32)
"""The codes with which Windows refuses to replace or move an open file."""


def draft_beside(path: str) -> str:
    """A fresh, hidden name in the same folder, from where one rename reaches the path."""
    return os.path.join(os.path.dirname(path), f".{os.urandom(8).hex()}.part")


@contextmanager
def replacing(target: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    """Write beside a path and move the result over it, unless an error comes first."""
    name = os.fspath(target)
    if os.path.exists(name) and not os.path.isfile(name):
        with _naming(name), open(name, "wb") as device:  # A pipe or device must not be replaced.
            yield device
    else:
        with AllOrNothing() as files, files.create(name) as file:
            yield file


class _DraftFile(NamedTuple):
    name: str
    """The target, as the caller spelled it."""
    path: str
    draft: str


class AllOrNothing:
    """Files that take their places at the end of a `with` block. If one cannot, none does."""

    def __init__(self) -> None:
        self._drafts: list[_DraftFile] = []
        self._new_folders: list[str] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: object, *details: object) -> None:
        try:
            if error is None:
                self._swap()
                self._new_folders.clear()
        finally:
            for file in self._drafts:
                _discard(file.draft)
            for folder in reversed(self._new_folders):
                with suppress(OSError):
                    os.rmdir(folder)

    @contextmanager
    def create(self, name: str, *, make_folders: bool = False) -> Iterator[IO[bytes]]:
        """Open the file that is to have this path."""
        with _naming(name):
            path = os.path.realpath(name)
            if os.path.isdir(path):
                raise WriteError(f"{name}: a folder is in the way")
            if os.name == "nt" and os.path.exists(path) and not os.access(path, os.W_OK):
                raise OSError("the file is read-only")
            if make_folders:
                self._make_folder(os.path.dirname(path))
            draft = draft_beside(path)
            self._drafts.append(_DraftFile(name, path, draft))
            with open(draft, "xb") as file:
                with suppress(FileNotFoundError):
                    os.chmod(draft, stat.S_IMODE(os.stat(path).st_mode))
                yield file
                file.flush()
                os.fsync(file.fileno())

    def _make_folder(self, folder: str) -> None:
        if not os.path.exists(folder) and folder != os.path.dirname(folder):
            self._make_folder(os.path.dirname(folder))
            os.makedirs(folder, exist_ok=True)
            self._new_folders.append(folder)

    def _swap(self) -> None:
        """Windows refuses to replace a file that is open, so each step can be taken back."""
        backups: list[str] = []
        placed: dict[object, str] = {}
        with ExitStack() as undo:
            for file in self._drafts:
                with _naming(file.name):
                    if twin := placed.get(_identity(file.path)):
                        raise OSError(f"it is the same file as {twin}")
                    if file is not self._drafts[-1]:  # Nothing can fail after the last one.
                        backups.append(_back_up(file, undo))
                    identity = _identity(file.draft)
                    os.replace(file.draft, file.path)
                    if identity:
                        placed[identity] = file.name
            undo.pop_all()
        for backup in backups:
            _discard(backup)


def _identity(path: str) -> tuple[int, int] | None:
    """Links lead to one file, and so may names that differ only in letter case."""
    found = os.stat(path) if os.path.exists(path) else None
    return (found.st_dev, found.st_ino) if found and found.st_ino else None


def _back_up(file: _DraftFile, undo: ExitStack) -> str:
    """Keep the old file under another name, from where `undo` brings it back."""
    backup = file.draft.removesuffix(".part") + ".old"
    if not os.path.exists(file.path):
        undo.callback(_discard, file.path)
        return backup
    if os.name == "posix":  # With a link, the path is never without a file.
        with suppress(OSError):
            os.link(file.path, backup)
    if not os.path.exists(backup):
        os.replace(file.path, backup)
    undo.callback(_restore, file, backup)
    return backup


def _restore(file: _DraftFile, backup: str) -> None:
    try:
        if os.path.exists(file.draft) and os.path.exists(file.path):
            _discard(backup)  # It was not replaced.
        else:
            os.replace(backup, file.path)
    except OSError as error:
        reason = f"cannot be put back: {error.strerror or error}; the old file is now {backup}"
        raise WriteError(f"{file.name}: {reason}") from error


def _discard(path: str) -> None:
    with suppress(OSError):
        os.unlink(path)


@contextmanager
def _naming(name: str) -> Iterator[None]:
    """Turn what the system refuses into a `WriteError` that names the file."""
    try:
        yield
    except OSError as error:
        reason, folder = error.strerror or error, os.path.dirname(name)
        if isinstance(error, FileNotFoundError) and folder and not os.path.exists(folder):
            reason = f"there is no folder {folder}"
        elif getattr(error, "winerror", None) in _IN_USE:
            reason = f"{reason}; close it if another program has it open"
        raise WriteError(f"{name}: cannot be written: {reason}") from error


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

    try:
        name.encode()
    except UnicodeEncodeError as error:
        shown = os.fsencode(name).decode(errors="backslashreplace")
        raise WriteError(f"{shown}: a name in a zip must be UTF-8; rename the file") from error
    member = zipfile.ZipInfo(name)
    member.compress_type = zipfile.ZIP_DEFLATED
    member.create_system = 3  # Unix, wherever it is written.
    member.external_attr = 0o644 << 16
    return archive.open(member, "w", force_zip64=True)
