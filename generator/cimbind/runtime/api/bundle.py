"""Several datasets, seen together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeVar, overload

from ..core.datasets.content import Content, Envelope, superseded_among
from ..core.errors import ReadError
from ..core.objects.resource import Resource, is_definition
from ..core.objects.statements import held_values, references_of
from ..core.schema.dialect import Dialect
from ..core.schema.profile import ClassInfo, PropertyInfo
from ..core.values.identifiers import Ref
from ..validation.report import Report
from .class_checks import check_not_combined, check_version
from .dataset import Dataset, context_of

if TYPE_CHECKING:
    from os import PathLike

T = TypeVar("T", bound=Resource)


class Links:
    """Who refers to whom, as it was when `Bundle.links()` was called."""

    def __init__(self, datasets: Iterable[Dataset]) -> None:
        self._datasets = list(datasets)
        self._referrers: dict[str, list[Resource]] = {}
        for obj in chain.from_iterable(self._datasets):
            for key in {ref.id for ref in references_of(obj)}:
                self._referrers.setdefault(key, []).append(obj)

    @overload
    def referrers(self, target: Resource | Ref[Any], /) -> list[Resource]: ...
    @overload
    def referrers(self, target: Resource | Ref[Any], cls: type[T], /) -> list[T]: ...
    def referrers(self, target: Resource | Ref[Any], cls: type[Any] = Resource, /) -> list[Any]:
        """List the objects, or those of one class, that refer to the target."""
        check_version(cls, self._datasets)
        return [obj for obj in self._referrers.get(target.id, ()) if isinstance(obj, cls)]


class Bundle:
    """Datasets whose references are followed from one to another."""

    datasets: list[Dataset]

    errors: list[ReadError]
    """The files that could not be read."""

    def __init__(
        self, datasets: Iterable[Dataset] = (), /, *, errors: Iterable[ReadError] = ()
    ) -> None:
        self.datasets = list(datasets)
        self.errors = list(errors)
        self._superseded: tuple[list[object], set[int]] | None = None

    def __iter__(self) -> Iterator[Dataset]:
        return iter(self.datasets)

    def __len__(self) -> int:
        return len(self.datasets)

    def __repr__(self) -> str:
        return f"<Bundle: {len(self)} datasets, {len(self.errors)} unreadable>"

    def all(self, cls: type[T], /) -> list[T]:
        """List the objects of a class and its subclasses in all datasets."""
        check_version(cls, self.datasets)
        check_not_combined(cls, self.datasets)
        return [obj for dataset in self for obj in dataset if isinstance(obj, cls)]

    def records(self, target: Resource | Ref[Any] | str, /) -> list[Resource]:
        """List what each dataset says about one object, the defining record first.

        The records of a superseded dataset come last.
        """
        key = target if isinstance(target, str) else target.id
        found = [(dataset, obj) for dataset in self if (obj := dataset.get(key))]
        found.sort(key=lambda pair: not is_definition(pair[1]))
        if len(found) > 1:
            superseded = self._superseded_headers()
            found.sort(key=lambda pair: id(pair[0].header) in superseded)
        return [obj for _, obj in found]

    @overload
    def resolve(self, ref: Ref[Any] | None, /) -> Resource | None: ...
    @overload
    def resolve(self, ref: Ref[Any] | None, cls: type[T], /) -> T | None: ...
    def resolve(self, ref: Ref[Any] | None, cls: type[Any] = Resource, /) -> Any:
        """Find the record that defines a reference's target, or its record of one class."""
        check_version(cls, self.datasets)
        records = self.records(ref) if ref else []
        found = next((obj for obj in records if isinstance(obj, cls)), None)
        if found is None and records:
            check_not_combined(cls, self.datasets)
        return found

    def links(self) -> Links:
        """Take a snapshot of who refers to whom."""
        return Links(self.datasets)

    def missing(self) -> dict[str, list[Dataset]]:
        """Map each required dataset that is not here to the datasets that require it."""
        present = {dataset.header.id for dataset in self if dataset.header}
        absent: dict[str, list[Dataset]] = {}
        for dataset in self:
            for key in dataset._content().required_datasets():
                if key not in present:
                    absent.setdefault(key, []).append(dataset)
        return absent

    def validate(
        self,
        *,
        context: Iterable[Dataset] = (),
        complete: bool = False,
        strict: bool = False,
        ignore: str | Iterable[str] = (),
    ) -> Report:
        """Check every dataset, case by case. The keywords are those of the package's `validate`."""
        from ..validation.options import ValidationOptions
        from ..validation.validator import validate

        options = ValidationOptions.of(complete, strict, ignore)
        return validate(self._contents(), context_of(context), self.errors, options)

    def to_graph(self) -> Any:
        """Build one `rdflib.Graph` of all datasets."""
        from ..features.rdf.graph import to_graph

        return to_graph(self._contents())

    def write(self, target: str | PathLike[str], /) -> None:
        """Write every dataset to a folder or zip, under the name of the file it was read from.

        No file is replaced until all are written, and other files in the target stay.
        """
        from ..cimxml.writing.file_sets import write_all

        write_all(self._contents(), target)

    def write_tables(self, target: str | PathLike[str], /, *, format: str | None = None) -> Report:
        """Merge the datasets of a model, such as a grid, and write a table for each class.

        The report names the datasets that give no values.
        """
        from ..features.merged.choosing import largest_model, left_out
        from ..features.merged.merging import merge
        from ..features.tables.export import write_tables

        files = largest_model(datasets := self._contents())
        envelope = Envelope(Dialect(files.profile.catalog, files.profile))
        merged = Content(files.profile, envelope, None, list(merge(files)))
        findings = write_tables(merged, target, (), format).findings
        used = [file.content.source for file in files.in_force if file.content.source]
        return Report(findings=[*left_out(datasets, files), *findings], files=used)

    def _superseded_headers(self) -> set[int]:
        """Working it out takes long, so the answer is kept while the headers stay as they are."""
        state = [_header_state(dataset.header) for dataset in self]
        if self._superseded is None or self._superseded[0] != state:
            gone = superseded_among(self._contents())
            self._superseded = state, {id(dataset.header) for dataset in gone}
        return self._superseded[1]

    def _contents(self) -> list[Content]:
        return [dataset._content() for dataset in self]


def _header_state(header: Resource | None) -> object:
    """What decides which datasets a header supersedes."""
    if header is None:
        return None
    held = [list(held_values(header, prop)) for prop in _supersession_properties(header.__cim__)]
    return id(header), header.id, held


@cache
def _supersession_properties(info: ClassInfo | None) -> list[PropertyInfo]:
    return info.with_role("supersedes") if info else []
