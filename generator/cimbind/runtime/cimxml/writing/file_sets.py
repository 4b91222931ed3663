"""Writes several datasets to a folder or zip: each under its own path, and all or none."""

from __future__ import annotations

import gzip
import io
import os
import re
import shutil
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import IO, Any, NamedTuple, TypeAlias, cast

from ...core.datasets.content import Content
from ...core.errors import WriteError
from ...core.values.identifiers import key_of
from ..paths import PathParts, comparable, member_parts, parts_of, shared_start, starts_with
from .targets import AllOrNothing, new_member, replacing
from .writer import write

Opener: TypeAlias = Callable[[], IO[bytes]]

_NOT_ON_WINDOWS = re.compile(r'[\\/:*?"<>|\x00-\x1f]')
_DEVICE = re.compile(r"(?i)(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9]) *(\.|$)")
_LEADS_OUT = re.compile(r"\.\.|[A-Za-z]:\\?|/")
_FIRST_IDENTIFIER = re.compile(rb':about="([^"]*)"')


class _Placed(NamedTuple):
    path: PathParts
    """Below the target. A part that ends in .zip and has more after it is a zip."""
    dataset: Content


class _OutputFile(NamedTuple):
    """A file of a folder, or a member of a zip."""

    path: PathParts
    content: Content | list[_Placed]
    """A dataset, or the members of a zip."""
    is_renamed: bool = False

    def write(self, file: IO[bytes], old: Opener | None) -> None:
        if old and self.is_renamed and not self._is_in(old):
            reason = "a file whose own name cannot be used would replace it; choose another target"
            raise WriteError(f"{'/'.join(self.path)} is in the way: {reason}")
        if isinstance(self.content, list):
            _write_zip(self.content, file, old)
        elif self._is_gzip:
            with gzip.GzipFile("", "wb", 6, file, mtime=0) as packed:
                write(self.content, cast(Any, packed), ())
        else:
            write(self.content, file, ())

    @property
    def _is_gzip(self) -> bool:
        return self.path[-1].lower().endswith(".gz")

    def _is_in(self, old: Opener) -> bool:
        """Whether the old file is this same dataset, as an earlier call wrote it."""
        if isinstance(self.content, list) or not self.content.header:
            return False
        with old() as file:
            start = (gzip.GzipFile(fileobj=file) if self._is_gzip else file).read(1 << 16)
        found = _FIRST_IDENTIFIER.search(start)
        return bool(found and key_of(found[1].decode(errors="replace")) == self.content.header.id)


def write_all(datasets: Sequence[Content], target: str | os.PathLike[str]) -> None:
    """Each file keeps its path below the folder or zip that all were read from."""
    name = os.fspath(target)
    ending = os.path.splitext(name)[1].lower()
    if ending in (".xml", ".gz"):
        raise WriteError(f"{name}: several datasets need a folder or a .zip")
    placed = _placed(datasets, name)
    if ending == ".zip":
        with replacing(name) as file:
            _write_zip(placed, file, _existing(name))
        return
    with AllOrNothing() as files:
        for output in _with_free_names(_outputs(placed), _usable_in_folder, comparable):
            path = os.path.join(name, *output.path)
            with files.create(path, make_folders=True) as file:
                output.write(file, _existing(path))


def _placed(datasets: Sequence[Content], target: str) -> list[_Placed]:
    paths = [_path_of(dataset) for dataset in datasets]
    root = shared_start(
        [
            each.folder if each.folder and starts_with(path[:-1], each.folder) else path[:-1]
            for each, path in zip(datasets, paths, strict=True)
            if len(path) > 1
        ]
    )
    own = parts_of(target)
    found = []
    for dataset, path in zip(datasets, paths, strict=True):
        # The target may be just one of the sources, such as a grid without its boundary.
        is_from_target = len(own) > len(root) and starts_with(path[:-1], own)
        *folders, name = path[len(own if is_from_target else root) :] or path
        if not name.lower().endswith((".xml", ".gz")):
            is_over_source = starts_with(path, (*own, *folders, name))
            name += "" if is_over_source else ".xml"  # Else a reader of the folder would skip it.
        found.append(_Placed((*folders, name), dataset))
    return found


def _path_of(dataset: Content) -> PathParts:
    # A source such as "<bytes>" has no name, but the members of such an archive do.
    if dataset.source and not dataset.source.endswith(">"):
        return parts_of(dataset.source)
    keyword = dataset.profile.entry.keyword if dataset.profile else "dataset"
    name = f"{keyword}_{dataset.header.id}.xml" if dataset.header else f"{keyword}.xml"
    return (_NOT_ON_WINDOWS.sub("_", name),)


def _outputs(placed: Sequence[_Placed]) -> list[_OutputFile]:
    found = []
    archives: dict[PathParts, list[_Placed]] = {}
    for path, dataset in placed:
        depth = next((n for n, p in enumerate(path[:-1], 1) if p.lower().endswith(".zip")), None)
        if depth:
            archives.setdefault(path[:depth], []).append(_Placed(path[depth:], dataset))
        else:
            found.append(_OutputFile(path, dataset))
    return found + [_OutputFile(path, members) for path, members in archives.items()]


def _with_free_names(
    outputs: Sequence[_OutputFile],
    usable: Callable[[PathParts], PathParts],
    key: Callable[[PathParts], PathParts],
) -> Iterator[_OutputFile]:
    """A file is renamed only if the target cannot have its path, or an earlier file has it."""
    owners = {key(each.path): each for each in reversed(outputs) if usable(each.path) == each.path}
    for output in outputs:
        if owners.get(key(output.path)) is not output:
            *folders, name = usable(output.path)
            stem, dot, ending = name.partition(".")
            number = 1
            while key((*folders, name)) in owners:
                number += 1
                name = f"{stem}_{number}{dot}{ending}"
            output = _OutputFile((*folders, name), output.content, is_renamed=True)
            owners[key(output.path)] = output
        yield output


def _usable_in_folder(path: PathParts) -> PathParts:
    return _inside(tuple(map(_usable_on_windows, path)) if os.name == "nt" else path)


def _usable_on_windows(name: str) -> str:
    """There, CON.xml is the console, and a name loses the dots and spaces at its end."""
    name = re.sub(r"[. ]+$", "_", _NOT_ON_WINDOWS.sub("_", name))
    return f"_{name}" if _DEVICE.match(name) else name


def _inside(path: PathParts) -> PathParts:
    """A name from an archive must not lead out of the target."""
    return tuple("_" if _LEADS_OUT.fullmatch(part) else part for part in path)


def _write_zip(placed: Sequence[_Placed], file: IO[bytes], old: Opener | None) -> None:
    """As in a folder, the members of the old zip stay unless a dataset replaces them."""
    with _archive(old) as before, zipfile.ZipFile(file, "w") as archive:
        others: dict[PathParts, list[zipfile.ZipInfo]] = {}
        for member in before.infolist():
            if not member.is_dir():
                others.setdefault(member_parts(member.filename), []).append(member)
        known = set(others)

        def usable(path: PathParts) -> PathParts:
            return path if path in known else tuple(p.replace("\\", "_") for p in _inside(path))

        for output in _with_free_names(_outputs(placed), usable, tuple):
            replaced = others.pop(output.path, [])
            name = replaced[0].filename if replaced else "/".join(output.path)
            if len(replaced) > 1:
                raise WriteError(f"the zip has {name} more than once; choose another target")
            with new_member(archive, name) as new:
                output.write(new, partial(before.open, replaced[0]) if replaced else None)
        for members in others.values():
            for member in members:
                _copy(member, before, archive)


def _copy(member: zipfile.ZipInfo, old: zipfile.ZipFile, new: zipfile.ZipFile) -> None:
    try:
        with old.open(member) as kept, new_member(new, member.filename) as file:
            shutil.copyfileobj(kept, file)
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
