"""The functions that a generated package offers for reading and checking files."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterable
from os import PathLike
from typing import TYPE_CHECKING, Any, Self, cast

from .bundle import Bundle
from .catalog import Catalog
from .dataset import Dataset
from .errors import ReadError
from .limits import DEFAULT_LIMITS, Limits
from .report import Report
from .resource import Resource

if TYPE_CHECKING:
    from .reading.load import Options
    from .reading.sources import Readable
    from .schema import Profile


class Stream:
    """The objects of one file, read as they are asked for."""

    head: Dataset
    """The file's header, profile and namespaces, as a dataset without objects."""

    def __init__(self, items: Generator[Dataset | Resource, None, None]) -> None:
        self._items = items
        self.head = cast(Dataset, next(items))

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Resource:
        return cast(Resource, next(self._items))

    def close(self) -> None:
        """Close the file before its end is reached."""
        self._items.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


class PinnedReader:
    """Reads files as one profile version, whatever their headers say."""

    def __init__(self, profile: Profile) -> None:
        self._reader = Reader(profile.catalog)
        self._selector = str(profile)

    def read(
        self, source: Readable, /, *, strict: bool = False, limits: Limits = DEFAULT_LIMITS
    ) -> Dataset:
        """Read one file as this profile version."""
        return self._reader.read(source, profile=self._selector, strict=strict, limits=limits)

    def stream(
        self, source: Readable, /, *, strict: bool = False, limits: Limits = DEFAULT_LIMITS
    ) -> Stream:
        """Iterate over one file's objects as this profile version, in constant memory."""
        return self._reader.stream(source, profile=self._selector, strict=strict, limits=limits)


class Reader:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog

    def _options(self, selector: str | None, strict: bool, limits: Limits) -> Options:
        from .reading.load import Options  # Importing a package should not wait for the reader.

        catalog = self._catalog
        pinned = catalog.load(catalog.select(selector)) if selector else None
        return Options(catalog, pinned, strict, limits)

    def profiles(self, selector: str | None = None, /) -> dict[str, str]:
        """Map each profile version here, or just the selected one, to the name of its module."""
        chosen = [self._catalog.select(selector)] if selector else self._catalog.entries
        entries = sorted(chosen, key=lambda entry: entry.keyword)
        return {entry.selector: f"{self._catalog.package}.{entry.module}" for entry in entries}

    def read(
        self,
        source: Readable,
        /,
        *,
        profile: str | None = None,
        strict: bool = False,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Dataset:
        """Read one file: a path, bytes or an open file, plain, zipped or gzipped.

        The header decides the profile version, unless `profile` names one. A field that is
        missing or does not parse reads as None with a warning, or raises if `strict`.
        """
        from .reading import load

        options = self._options(profile, strict, limits)
        with load.only_document(source, limits) as document:
            return load.load(document, options)

    def stream(
        self,
        source: Readable,
        /,
        *,
        profile: str | None = None,
        strict: bool = False,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Stream:
        """Iterate over one file's objects in constant memory.

        An object that the file describes in several blocks comes once for each.
        """
        from .reading import load

        return Stream(load.stream(source, self._options(profile, strict, limits)))

    def read_all(
        self,
        *sources: Readable,
        profile: str | None = None,
        strict: bool = False,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Bundle:
        """Read every XML file in these files, folders and archives.

        A file that cannot be read gives a warning and an entry in `Bundle.errors`, or raises
        if `strict`.
        """
        from .reading import load
        from .reading.flaws import warn

        options = self._options(profile, strict, limits)
        datasets, errors = [], []
        for document in load.all_documents(sources, limits):
            try:
                if isinstance(document, ReadError):
                    raise document
                datasets.append(load.load(document, options))
            except ReadError as error:
                if strict:
                    raise
                warn(str(error))
                errors.append(error)
        return Bundle(datasets, errors=errors)

    def validate(
        self,
        *sources: Readable,
        context: Readable | Iterable[Readable] = (),
        profile: str | None = None,
        limits: Limits = DEFAULT_LIMITS,
        processes: int = 1,
        on_file: Callable[[str], None] | None = None,
    ) -> Report:
        """Read and check files, folders and archives, in several processes if asked.

        Files in `context` are looked into but not judged, and `profile` does not apply to
        them. `on_file` is called with the name of each file once it has been read.
        """
        from .validation.files import validate_files
        from .validation.job import Job

        if not sources:
            raise TypeError("validate() needs at least one file, folder or archive")
        is_one = isinstance(context, str | bytes | PathLike) or hasattr(context, "read")
        others = cast("tuple[Readable, ...]", (context,) if is_one else tuple(cast(Any, context)))
        selector = self._catalog.select(profile).selector if profile else None
        job = Job(self._catalog.package, sources, others, selector, limits)
        return validate_files(job, processes, on_file or (lambda name: None))
