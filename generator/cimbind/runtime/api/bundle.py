"""Several datasets, seen together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeVar, overload

from ..core.content import Content, check_class
from ..core.errors import ReadError
from ..core.identifiers import Ref
from ..core.resource import Resource, is_definition
from ..core.statements import references_of
from .dataset import Dataset, context_of

if TYPE_CHECKING:
    from ..validation.report import Report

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
        _check_version(cls, self._datasets)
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

    def __iter__(self) -> Iterator[Dataset]:
        return iter(self.datasets)

    def __len__(self) -> int:
        return len(self.datasets)

    def __repr__(self) -> str:
        return f"<Bundle: {len(self)} datasets, {len(self.errors)} unreadable>"

    def all(self, cls: type[T], /) -> list[T]:
        """List the objects of a class and its subclasses in all datasets."""
        _check_version(cls, self.datasets)
        return [obj for dataset in self for obj in dataset if isinstance(obj, cls)]

    def records(self, target: Resource | Ref[Any] | str, /) -> list[Resource]:
        """List what each dataset says about one object, the defining record first."""
        key = target if isinstance(target, str) else target.id
        found = [obj for dataset in self if (obj := dataset.get(key))]
        return sorted(found, key=lambda obj: not is_definition(obj))

    @overload
    def resolve(self, ref: Ref[Any] | None, /) -> Resource | None: ...
    @overload
    def resolve(self, ref: Ref[Any] | None, cls: type[T], /) -> T | None: ...
    def resolve(self, ref: Ref[Any] | None, cls: type[Any] = Resource, /) -> Any:
        """Find the record that defines a reference's target, or its record of one class."""
        _check_version(cls, self.datasets)
        records = self.records(ref) if ref else []
        return next((obj for obj in records if isinstance(obj, cls)), None)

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

    def validate(self, *, context: Iterable[Dataset] = ()) -> Report:
        """Check every dataset. Rules that cross files look into all, and into `context`."""
        from ..validation.validator import validate

        return validate(self._contents(), context_of(context), self.errors)

    def to_graph(self) -> Any:
        """Build one `rdflib.Graph` of all datasets."""
        from ..features.rdf.graph import to_graph

        return to_graph(self._contents())

    def _contents(self) -> list[Content]:
        return [dataset._content() for dataset in self]


def _check_version(cls: type[Resource], datasets: list[Dataset]) -> None:
    """Refuse a class whose profile is here only in another version: nothing could match it."""
    if not (isinstance(cls, type) and issubclass(cls, Resource)):
        raise TypeError(f"{cls!r} is not a class of this package")
    info = cls.__cim__
    if info and not any(dataset._profile is info.profile for dataset in datasets):
        for dataset in datasets:
            if dataset._profile and dataset._profile.entry.name == info.profile.entry.name:
                check_class(dataset._profile, cls)
