"""The files of a combined version, as one object for each thing."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from os import PathLike
from typing import TYPE_CHECKING, Any, TypeAlias, Unpack

from ..core.datasets.content import Content, Envelope, Origin, check_class, check_object
from ..core.errors import CimError
from ..core.objects.resource import Resource
from ..core.schema.dialect import Dialect
from ..features.lookup.index import Lookup
from .bundle import Bundle
from .dataset import Dataset
from .queries import Queries, class_table
from .sources import Sources

if TYPE_CHECKING:
    from ..features.merged.files import ModelFile, ModelFiles
    from ..features.tables.editing.plan import Plan
    from ..features.tables.reading.sources import TableSource
    from ..features.tables.results import TableOptions, TableUpdate
    from ..validation.report import Report

FileChoice: TypeAlias = "str | PathLike[str] | Dataset"


class MergedModel(Queries):
    """Objects that have the values of all files. Get one from a combined version's `load()`."""

    def __init__(self, files: ModelFiles) -> None:
        from ..features.merged.merging import merge
        from ..features.merged.splitting import Splitter

        self._files = files
        self._revised: list[tuple[Resource | None, Origin | None]] = []
        loaded = merge(files)
        self._splitter = Splitter(files, loaded)
        envelope = Envelope(Dialect(files.profile.catalog, files.profile))
        self._merged: Dataset = Dataset(Content(files.profile, envelope, None, loaded))

    def __iter__(self) -> Iterator[Resource]:
        return iter(self._merged)

    def __len__(self) -> int:
        return len(self._merged)

    def __repr__(self) -> str:
        files = self._files
        return f"<MergedModel {files.profile}: {len(self):,} objects from {len(files.all)} files>"

    def _repr_html_(self) -> str:
        return class_table(repr(self)[1:-1], self)

    def add(self, *objects: Resource, into: FileChoice | Iterable[FileChoice] = ()) -> None:
        """Add objects. Each is split among the files of its profiles when the model is written.

        Where several files could take an object or one of its values, `into` names the one: by
        its file name, the identifier in its header, or its dataset. For an object that is in the
        model already, that only says where its new values go. One that was removed goes back to
        its files, unless `into` names another. An `into` that cannot be obeyed is a `CimError`.
        """
        choices = [into] if isinstance(into, str | PathLike | Dataset) else into
        files = list(map(self._file, choices))
        new = list({id(obj): obj for obj in objects if not self._holds(obj)}.values())
        keys: set[str] = set()
        for obj in new:
            check_object(self._files.profile, obj)
            if obj.id in keys or self.get(obj.id):
                raise ValueError(f"the model has an object with the identifier {obj.id} already")
            keys.add(obj.id)
        self._splitter.accept(new, [obj for obj in objects if self._holds(obj)], files)
        self._merged.add(*new)

    def remove(self, *objects: Resource) -> None:
        """Take objects out of the model and of every file. References to them stay as they are."""
        self._merged.remove(*objects)

    def validate(
        self,
        *,
        context: Sources = (),
        complete: bool = False,
        strict: bool = False,
        ignore: str | Iterable[str] = (),
        rules: str | Iterable[str] = (),
    ) -> Report:
        """Check the files as they would be written."""
        from .validating import validate

        return validate(self, context, complete=complete, strict=strict, ignore=ignore, rules=rules)

    def write(self, target: str | PathLike[str], /, *, revise: bool = False) -> None:
        """Write every file to a folder or zip, with each value in the file that it belongs to.

        No file is replaced until all are written, and other files in the target stay. With
        `revise`, each file that has changed becomes a new dataset, and so does each that depends
        on it. They keep their new headers.
        """
        from ..cimxml.writing.file_sets import write_all
        from .publishing import write_revised

        if revise:
            written = write_revised(self._contents(), target)
            self._revised = [(each.header, each.origin) for each in written]
        else:
            write_all(self._contents(), target)

    def to_bundle(self) -> Bundle:
        """Copy the files as they would be written, for instance to edit their headers."""
        return Bundle(Dataset(dataset.copy()) for dataset in self._contents())

    def to_arrow(self, cls: type[Resource], /, *, context: Sources | None = None) -> Any:
        """Build a `pyarrow.Table` of the objects of a class, with the fields of all profiles."""
        from ..features.tables.export import to_arrow
        from .tables import context_of

        content = self._merged._content()
        return to_arrow(content, cls, context_of(context, content.catalog))

    def write_tables(
        self,
        target: str | PathLike[str],
        /,
        *,
        format: str | None = None,
        context: Sources | None = None,
    ) -> Report:
        """Write a table for each class: a workbook (.xlsx) or a folder (.csv, .parquet)."""
        return self._merged.write_tables(target, format=format, context=context)

    def update(
        self,
        cls: type[Resource],
        table: TableSource,
        /,
        *,
        context: Sources = (),
        prune: bool = False,
        into: FileChoice | Iterable[FileChoice] = (),
        **options: Unpack[TableOptions],
    ) -> TableUpdate:
        """Change and add objects from a table, as a dataset's `update`. `into` is as for `add`."""
        from .tables import update

        base = self._merged._content()
        return update(base, cls, table, context, prune, options, lambda p: self._carry_out(p, into))

    def _carry_out(self, plan: Plan, into: FileChoice | Iterable[FileChoice]) -> None:
        if plan.header:
            raise CimError("a merged model has no header; change that of one file at a time")
        self.add(*plan.added, *(obj for obj, _, _ in plan.edits if into), into=into)
        self.remove(*plan.removed)

    def _holds(self, obj: Resource) -> bool:
        return isinstance(obj, Resource) and self.get(obj.id) is obj

    def _file(self, choice: FileChoice) -> ModelFile:
        if isinstance(choice, Dataset):
            name = choice.source or (choice.header.id if choice.header else "")
        else:
            name = os.fspath(choice)
        found = [file for file in self._files.in_force if file.is_called(name)]
        if len(found) != 1:
            known = ", ".join(map(str, found or self._files.in_force))
            raise ValueError(f"into={name!r} must name just one of these files: {known}")
        return found[0]

    def _lookup(self) -> Lookup:
        return self._merged._lookup()

    def _check_version(self, cls: type[Resource]) -> None:
        check_class(self._files.profile, cls)

    def _contents(self) -> list[Content]:
        datasets = self._splitter.split(list(self))
        for number, (header, origin) in enumerate(self._revised):
            datasets[number] = replace(datasets[number], header=header, origin=origin)
        return datasets
