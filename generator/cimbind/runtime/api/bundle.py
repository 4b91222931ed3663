"""Several datasets, seen together."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain
from operator import attrgetter
from typing import TYPE_CHECKING, Any, TypeVar, overload

from ..core.datasets.content import Content, Envelope
from ..core.display import counted, html_table
from ..core.errors import ReadError
from ..core.objects.resource import Resource
from ..core.objects.statements import references_of
from ..core.schema.dialect import Dialect
from ..core.schema.profile import ClassInfo, properties_of
from ..core.values.identifiers import Ref, key_of
from ..features.lookup.index import Lookup
from ..validation.report import Report
from .class_checks import check_not_combined, check_version
from .dataset import Comparison, Dataset
from .queries import Queries
from .sources import Sources

if TYPE_CHECKING:
    from datetime import datetime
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


class Bundle(Queries):
    """Datasets whose references are followed from one to another."""

    datasets: list[Dataset]

    errors: list[ReadError]
    """The files that could not be read."""

    time: datetime | None = None
    """The time of the case, for a bundle from `cases()`."""

    def __init__(
        self, datasets: Iterable[Dataset] = (), /, *, errors: Iterable[ReadError] = ()
    ) -> None:
        self.datasets = list(datasets)
        self.errors = list(errors)
        self._state: list[object] = []
        self._own_lookup = Lookup([])
        self._whole_classes: set[type] = set()

    def __iter__(self) -> Iterator[Dataset]:
        return iter(self.datasets)

    def __len__(self) -> int:
        return len(self.datasets)

    def __repr__(self) -> str:
        return f"<Bundle: {counted(len(self), 'dataset')}, {len(self.errors)} unreadable>"

    def _repr_html_(self) -> str:
        rows: list[Sequence[object]] = [
            (each.source or "", each.profile or "", each.time or "", each.sender or "", len(each))
            for each in self
        ]
        rows += [(error.file, f"unreadable: {error.reason}", "", "", "") for error in self.errors]
        return html_table(repr(self)[1:-1], ("File", "Version", "Time", "Sender", "Objects"), rows)

    def records(self, target: Resource | Ref[Any] | str, /) -> list[Resource]:
        """List what each dataset says about one object, the defining record first.

        The records of a superseded dataset come last.
        """
        return self._lookup().all_records(key_of(target if isinstance(target, str) else target.id))

    # As released, it gives None for what is absent, with a class too.
    @overload  # type: ignore[override]
    def resolve(self, ref: Ref[Any] | None, /) -> Resource | None: ...
    @overload
    def resolve(self, ref: Ref[Any] | None, cls: type[T], /) -> T | None: ...
    def resolve(  # pyright: ignore[reportIncompatibleMethodOverride]
        self, ref: Ref[Any] | None, cls: type[Any] = Resource, /
    ) -> Any:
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
        """Map each required dataset that is not here to the datasets that require it.

        A successor of the same profile and time stands in for a dataset.
        """
        from ..exchange.dependencies import Exchange

        exchange = Exchange.of(self._contents())
        absent: dict[str, list[Dataset]] = {}
        for number, dataset in enumerate(self):
            for key in exchange.missing(number):
                absent.setdefault(key, []).append(dataset)
        return absent

    def cases(self) -> list[Bundle]:
        """Split into the sets of datasets that can all be true at once, in order of time.

        A dataset that several cases build on is in each, and one that is replaced is in none.
        """
        from ..exchange.cases import cases_of
        from ..exchange.dependencies import Exchange

        found = []
        for case in cases_of(Exchange.of(self._contents())):
            found.append(Bundle(self.datasets[number] for number in case.members))
            found[-1].time = case.time
        return found

    def validate(
        self,
        *,
        context: Sources = (),
        complete: bool = False,
        strict: bool = False,
        ignore: str | Iterable[str] = (),
        rules: str | Iterable[str] = (),
    ) -> Report:
        """Check every dataset, case by case. The keywords are those of the package's `validate`."""
        from .validating import validate

        return validate(self, context, complete=complete, strict=strict, ignore=ignore, rules=rules)

    def compare(
        self, new: Bundle, /, *, exact: bool = False, tolerance: float = 0
    ) -> list[Comparison]:
        """Compare each dataset with the one of the same profile and sender in another bundle.

        Objects that each export numbers anew, such as flows, are paired by what identifies them.
        The keywords are those of `Dataset.compare`.
        """
        from .comparing import compare_all

        if not isinstance(new, Bundle):
            raise TypeError(f"compare() takes a bundle, from load(), not {type(new).__name__}")
        lookups = new._lookup(), self._lookup()
        return compare_all(self.datasets, new.datasets, lookups, exact, tolerance)

    def to_graph(self) -> Any:
        """Build one `rdflib.Graph` of all datasets."""
        from ..features.rdf.graph import to_graph

        return to_graph(self._contents())

    def write(self, target: str | PathLike[str], /, *, revise: bool = False) -> None:
        """Write every dataset to a folder or zip, under the name of the file it was read from.

        No file is replaced until all are written, and other files in the target stay. With
        `revise`, each dataset that differs from its file becomes a new one, and so does each that
        depends on it. They keep their new headers.
        """
        from ..cimxml.writing.file_sets import write_all
        from .publishing import write_revised

        if not revise:
            write_all(self._contents(), target)
            return
        for dataset, written in zip(self, write_revised(self._contents(), target), strict=True):
            dataset.header, dataset._origin = written.header, written.origin

    def to_version(
        self,
        selector: str,
        /,
        *,
        header: Mapping[str, object] | None = None,
        drop_unknown: bool = False,
    ) -> tuple[Bundle, Report]:
        """Build these datasets in the versions of a release, or some in one version.

        A dataset that has no version there is copied, and the report names it. What the headers
        lack is reported once for all, and `header` gives values to those that have none.
        """
        from ..features.versions.sets import move_all

        if self.errors:
            raise self.errors[0]
        moved, report = move_all(self._contents(), selector, header or {}, drop_unknown)
        return Bundle(map(Dataset, moved)), report

    def write_tables(
        self,
        target: str | PathLike[str],
        /,
        *,
        format: str | None = None,
        context: Sources | None = None,
    ) -> Report:
        """Merge the datasets of a model, such as a grid, and write a table for each class.

        The report names the datasets that give no values.
        """
        from ..features.merged.choosing import largest_model, left_out
        from ..features.merged.merging import merge
        from ..features.tables.export import write_tables
        from .tables import context_of

        files = largest_model(datasets := self._contents())
        envelope = Envelope(Dialect(files.profile.catalog, files.profile))
        merged = Content(files.profile, envelope, None, list(merge(files)))
        others = context_of(context, merged.catalog)
        findings = write_tables(merged, target, (), format, others).findings
        used = [file.content.source for file in files.in_force if file.content.source]
        return Report(findings=[*left_out(datasets, files), *findings], files=used)

    def _lookup(self) -> Lookup:
        """Sorting out the headers takes long, so it is kept while they stay as they are."""
        state = [(dataset._index, dataset.source, _state_of(dataset.header)) for dataset in self]
        if state != self._state:
            self._own_lookup = Lookup([dataset._indexed() for dataset in self])
            self._state, self._whole_classes = list(state), set()
        return self._own_lookup

    def _contents(self) -> list[Content]:
        return [dataset._content() for dataset in self]

    def _errors(self) -> list[ReadError]:
        return self.errors

    def _check_version(self, cls: type[Resource]) -> None:
        check_version(cls, self.datasets)

    def _check_whole(self, cls: type[Resource]) -> None:
        self._lookup()
        if cls not in self._whole_classes:
            check_not_combined(cls, self.datasets)
            self._whole_classes.add(cls)


def _state_of(header: object) -> object:
    """What is equal for as long as a header is not edited."""
    if not isinstance(header, Resource):
        return None
    values = _values_getter(header.__cim__)(header)
    return header.__as_read__, [list(each) if type(each) is list else each for each in values]


@cache
def _values_getter(info: ClassInfo | None) -> Callable[[Resource], tuple[Any, ...]]:
    return attrgetter("__class__", "id", *(prop.field for prop in properties_of(info)))
