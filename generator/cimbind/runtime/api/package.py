"""The functions that a generated package offers for reading and checking files."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from os import PathLike
from typing import TYPE_CHECKING, Any, Unpack

from ..core.collector import paused_collector
from ..core.errors import ReadError
from ..core.limits import DEFAULT_LIMITS, Limits
from ..core.schema.catalog import Catalog
from ..core.schema.profile import load_profile
from ..validation.report import Report
from .bundle import Bundle
from .dataset import Dataset
from .queries import Queries
from .sources import Source, Sources, as_file, contents_of
from .stream import Stream

if TYPE_CHECKING:
    from ..cimxml.reading.files import Options
    from ..features.tables.reading.sources import TableSource
    from ..features.tables.results import TableOptions, TableUpdate


class Package:
    """The functions at the top of a generated package."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog

    def _options(self, selector: str | None, strict: bool, limits: Limits, exact: bool) -> Options:
        # Importing a package should not wait for the reader.
        from ..cimxml.reading.files import Options

        catalog = self._catalog
        pinned = load_profile(catalog, catalog.select(selector)) if selector else None
        return Options(catalog, pinned, strict, limits, exact)

    def profiles(self, selector: str | None = None, /) -> dict[str, str]:
        """Map each profile version here, or just the selected one, to the name of its module."""
        chosen = [self._catalog.select(selector)] if selector else self._catalog.entries
        entries = sorted(chosen, key=lambda entry: entry.keyword)
        return {entry.selector: f"{self._catalog.package}.{entry.module}" for entry in entries}

    def load(
        self, *sources: Source, strict: bool = False, limits: Limits = DEFAULT_LIMITS
    ) -> Bundle:
        """Read every XML file in these files, folders and archives, as the version that it names.

        A file that cannot be read gives a warning and an entry in `Bundle.errors`, or raises
        if `strict`. Datasets and bundles among the sources come first, and are not copied.
        """
        return self.read_all(*sources, strict=strict, limits=limits, exact=True)

    def read(
        self,
        source: Source,
        /,
        *,
        profile: str | None = None,
        strict: bool = False,
        limits: Limits = DEFAULT_LIMITS,
        exact: bool = False,
    ) -> Dataset:
        """Read one file: a path, bytes or an open file, plain, zipped or gzipped.

        The header decides the profile version, unless `profile` names one. A field that is
        missing or does not parse reads as None with a warning, or raises if `strict`.

        Without `exact`, the bundled package chooses only among the versions of its first release.
        """
        from ..cimxml.reading import files

        options = self._options(profile, strict, limits, exact)
        with files.only_document(as_file(source), limits) as document:
            return Dataset(files.read(document, options))

    def stream(
        self,
        source: Source,
        /,
        *,
        profile: str | None = None,
        strict: bool = False,
        limits: Limits = DEFAULT_LIMITS,
        exact: bool = False,
    ) -> Stream:
        """Iterate over one file's objects in constant memory.

        An object that the file describes in several blocks comes once for each.
        """
        from ..cimxml.reading import files

        return Stream(files.stream(as_file(source), self._options(profile, strict, limits, exact)))

    def read_all(
        self,
        *sources: Source,
        profile: str | None = None,
        strict: bool = False,
        limits: Limits = DEFAULT_LIMITS,
        exact: bool = False,
    ) -> Bundle:
        """Like `load`, but with the choice of versions that `read` has."""
        from ..cimxml.reading import files
        from ..cimxml.reading.general.flaws import warn
        from ..exchange.blank_nodes import with_local_blank_nodes

        options = self._options(profile, strict, limits, exact)
        held = [source for source in sources if isinstance(source, Queries)]
        given = {id(each): each for source in held for each in _datasets_in(source)}.values()
        kept = [dataset for dataset in given if _as_it_is(dataset, options)]
        contents = [dataset._content() for dataset in kept]
        errors = [error for source in held for error in source._errors()]
        to_read = [as_file(dataset) for dataset in given if not _as_it_is(dataset, options)]
        to_read += [source for source in sources if not isinstance(source, Queries)]
        if strict and errors:
            raise errors[0]
        with paused_collector():
            for document in files.all_documents(to_read, limits):
                try:
                    if isinstance(document, ReadError):
                        raise document
                    contents.append(files.read(document, options))
                except ReadError as error:
                    if strict:
                        raise
                    warn(str(error))
                    errors.append(error)
        as_given = dict(zip(contents, kept, strict=False))
        contents = with_local_blank_nodes(contents)
        return Bundle((as_given.get(each) or Dataset(each) for each in contents), errors=errors)

    def write_rdf(
        self,
        target: str | PathLike[str],
        /,
        *sources: Source,
        profile: str | None = None,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Report:
        """Write files, folders, archives, datasets or bundles as one graph: .ttl, .nt or .jsonld.

        Files are streamed. The report says what the graph changes or leaves out.
        """
        from ..features.rdf.export import write_rdf

        if not sources:
            raise TypeError("write_rdf() needs a target, and then at least one source")
        return write_rdf(target, contents_of(sources), self._options(profile, False, limits, True))

    def read_tables(
        self,
        source: TableSource,
        /,
        *,
        profile: str | None = None,
        base: Source | None = None,
        context: Sources = (),
        prune: bool = False,
        into: str | Iterable[str] = (),
        on_update: Callable[[TableUpdate], None] | None = None,
        **options: Unpack[TableOptions],
    ) -> Dataset | Any:
        """Read a workbook, CSV or Parquet files, a frame, or frames by the names of their classes.

        Without `base` the result is a new dataset, of the version that `profile` or the header's
        table names. With it, the result is an edited copy: a dataset, or a bundle for several
        files. Names may be those of objects in `context`. `on_update` is told what was added,
        changed and removed. A `TableError` lists every cell that is wrong.
        """
        from .table_import import read_tables

        limits = options.get("limits", DEFAULT_LIMITS)
        files = None
        if base is not None:
            files = self.read_all(base, profile=profile, limits=limits, exact=True)
        is_one = files is not None and len(files) == 1 and not isinstance(base, Bundle)
        result, update = read_tables(
            source,
            self._options(profile, False, limits, True),
            files.datasets[0] if files and is_one and not files.errors else files,
            context,
            prune,
            into,
            options,
        )
        if on_update:
            on_update(update)
        return result

    def write_blank_workbook(self, target: str | PathLike[str], /, *, profile: str) -> None:
        """Write an .xlsx file to fill in for `read_tables`, with a sheet for each class."""
        from ..features.tables.writing.blank import write_blank_workbook

        write_blank_workbook(load_profile(self._catalog, self._catalog.select(profile)), target)

    def validate(
        self,
        *sources: Source,
        context: Sources = (),
        profile: str | None = None,
        limits: Limits = DEFAULT_LIMITS,
        processes: int = 1,
        on_file: Callable[[str], None] | None = None,
        complete: bool = False,
        strict: bool = False,
        ignore: str | Iterable[str] = (),
        rules: str | Iterable[str] = (),
    ) -> Report:
        """Read and check files, folders and archives, in several processes if asked.

        Files in `context` are looked into but not checked, and `profile` does not apply to
        them. `on_file` is called with the name of each file once it has been read.

        `complete` says that the files are the whole exchange, so that a reference to nothing and
        a missing required dataset are errors. With `strict`, a warning too keeps the report from
        conforming. `ignore` leaves out rules, by name or by a pattern such as `C:452:*`.
        `rules` names sets of rules that run only on request.
        """
        from .validating import validate

        if not sources:
            raise TypeError("validate() needs at least one file, folder or archive")
        return validate(
            sources,
            context,
            complete=complete,
            strict=strict,
            ignore=ignore,
            rules=rules,
            selector=self._catalog.select(profile).selector if profile else None,
            limits=limits,
            processes=processes,
            on_file=on_file,
        )


def _datasets_in(source: Queries) -> list[Dataset]:
    if isinstance(source, Dataset | Bundle):
        return [source] if isinstance(source, Dataset) else source.datasets
    return [Dataset(content.copy()) for content in source._contents()]


def _as_it_is(dataset: Dataset, options: Options) -> bool:
    """Whether reading a dataset again would give it the classes that it has."""
    if options.pinned:
        return dataset._profile is options.pinned
    return not (options.exact and dataset._would_be_typed_as())
