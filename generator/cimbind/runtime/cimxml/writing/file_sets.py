"""Writes several datasets to a folder or zip, so that a failure leaves the old files whole."""

from __future__ import annotations

import gzip
import io
import os
import re
import shutil
import stat
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from typing import IO, Any, TypeAlias, cast

from ...core.datasets.content import Content
from ...core.errors import WriteError
from ..paths import parts_of
from .targets import draft_beside, new_member, replacing
from .writer import write

Entries: TypeAlias = dict[tuple[str, ...], Content]
"""Datasets by the parts of their path. A part that ends in .zip and has more after it is a zip."""
Opener: TypeAlias = Callable[[], IO[bytes]]
Writer: TypeAlias = Callable[[IO[bytes], Opener | None], None]
"""Writes a file, given the one that it is to replace."""


def write_all(datasets: Sequence[Content], target: str | os.PathLike[str]) -> None:
    """Each file keeps its path below the folder or zip that all were read from."""
    name = os.fspath(target)
    ending = os.path.splitext(name)[1].lower()
    entries = _entries(datasets)
    if ending == ".zip":
        with replacing(name) as file:
            _write_zip(entries, file, _existing(name))
    elif ending in (".xml", ".gz"):
        raise WriteError(f"{name}: several datasets need a folder or a .zip")
    else:
        _write_folder(entries, name)


def _entries(datasets: Sequence[Content]) -> Entries:
    paths = [_path_of(dataset) for dataset in datasets]
    folders_read = [
        dataset.folder if dataset.folder and _is_below(path, dataset.folder) else path[:-1]
        for dataset, path in zip(datasets, paths, strict=True)
        if len(path) > 1
    ]
    shared = os.path.commonprefix(folders_read)
    entries: Entries = {}
    taken: set[tuple[str, ...]] = set()
    for dataset, path in zip(datasets, paths, strict=True):
        *folders, name = [_harmless(part) for part in path[len(shared) :] or path]
        stem, dot, ending = name.partition(".")
        number = 1
        while (key := tuple(part.lower() for part in (*folders, name))) in taken:
            number += 1
            name = f"{stem}_{number}{dot}{ending}"
        taken.add(key)
        entries[*folders, name] = dataset
    return entries


def _is_below(path: tuple[str, ...], folder: tuple[str, ...]) -> bool:
    return path[:-1][: len(folder)] == folder


def _path_of(dataset: Content) -> tuple[str, ...]:
    # A source such as "<bytes>" has no name, but the members of such an archive do.
    if dataset.source and not dataset.source.endswith(">"):
        *folders, name = parts_of(dataset.source)
        return *folders, name if name.lower().endswith((".xml", ".gz")) else name + ".xml"
    keyword = dataset.profile.entry.keyword if dataset.profile else "dataset"
    return (f"{keyword}_{dataset.header.id}.xml" if dataset.header else f"{keyword}.xml",)


def _harmless(part: str) -> str:
    """A name from an archive or a header must not lead out of the target."""
    return "_" if part in (".", "..") else re.sub(r'[\\/:*?"<>|\x00-\x1f]', "_", part)


def _files(entries: Entries) -> Iterator[tuple[tuple[str, ...], Writer]]:
    """The path of each file, with the function that writes it."""
    archives: dict[tuple[str, ...], Entries] = {}
    for path, dataset in entries.items():
        depth = next((n for n, p in enumerate(path[:-1], 1) if p.lower().endswith(".zip")), None)
        if depth:
            archives.setdefault(path[:depth], {})[path[depth:]] = dataset
        else:
            yield path, partial(_write_one, dataset, path[-1])
    for path, members in archives.items():
        yield path, partial(_write_zip, members)


def _write_one(dataset: Content, name: str, file: IO[bytes], old: Opener | None) -> None:
    if name.lower().endswith(".gz"):
        with gzip.GzipFile("", "wb", 6, file, mtime=0) as packed:
            write(dataset, cast(Any, packed), ())
    else:
        write(dataset, file, ())


def _write_zip(entries: Entries, file: IO[bytes], old: Opener | None) -> None:
    """As in a folder, the members of the old zip stay unless one of the entries replaces them."""
    with _archive(old) as before, zipfile.ZipFile(file, "w") as archive:
        others = {
            tuple(map(_harmless, re.split(r"[\\/]", member.filename))): member
            for member in before.infolist()
            if not member.is_dir()
        }
        for path, write_to in _files(entries):
            replaced = others.pop(path, None)
            with new_member(archive, "/".join(path)) as new:
                write_to(new, partial(before.open, replaced) if replaced else None)
        for member in others.values():
            try:
                with before.open(member) as kept, new_member(archive, member.filename) as new:
                    shutil.copyfileobj(kept, new)
            except OSError:
                raise
            except Exception as error:  # zipfile and its decompressors share no base class.
                reason = f"{member.filename} cannot be kept in the zip that is written"
                raise WriteError(f"{reason}: {error}") from error


@contextmanager
def _archive(old: Opener | None) -> Iterator[zipfile.ZipFile]:
    """An empty one, unless the file exists and is a zip."""
    with ExitStack() as stack:
        try:
            archive = zipfile.ZipFile(stack.enter_context(old())) if old else None
        except zipfile.BadZipFile:
            archive = None
        yield stack.enter_context(archive or zipfile.ZipFile(io.BytesIO(), "w"))


def _existing(path: str) -> Opener | None:
    return (lambda: open(path, "rb")) if os.path.isfile(path) else None


def _write_folder(entries: Entries, folder: str) -> None:
    """Every file is written in full before the first takes its place."""
    drafts: dict[str, str] = {}
    try:
        for parts, write_to in _files(entries):
            path = os.path.realpath(os.path.join(folder, *parts))
            if os.path.isdir(path):
                raise WriteError(f"{os.path.join(folder, *parts)}: a folder is in the way")
            os.makedirs(os.path.dirname(path), exist_ok=True)
            drafts[path] = draft_beside(path)
            with open(drafts[path], "xb") as file:
                with suppress(FileNotFoundError):
                    os.chmod(drafts[path], stat.S_IMODE(os.stat(path).st_mode))
                write_to(file, _existing(path))
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            os.replace(draft, path)
    except OSError as error:
        raise WriteError(f"{folder}: cannot be written: {error.strerror or error}") from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                os.unlink(draft)
