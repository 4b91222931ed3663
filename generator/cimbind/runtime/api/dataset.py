"""The content of one CIMXML file."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast

from ..core.datasets.content import Content, check_class, check_object
from ..core.datasets.headers import revise
from ..core.objects.id_index import IdIndex
from ..core.objects.resource import Resource
from ..core.values.identifiers import Ref, key_of
from ..features.differences.results import Change, ValueChange

if TYPE_CHECKING:
    from os import PathLike

    # Only type checkers need it, and they bring it along. It lets `Dataset` stand bare.
    import typing_extensions  # pyright: ignore[reportMissingModuleSource]

    from ..cimxml.writing.targets import Writable
    from ..validation.report import Report

    Header = typing_extensions.TypeVar("Header", covariant=True, default=Any)
else:
    Header = TypeVar("Header", covariant=True)

T = TypeVar("T", bound=Resource)


class Dataset(Generic[Header]):
    """A header and objects. Get one from `read()`, or from a profile module's `new()`."""

    header: Header
    """An object of the profile's header class, an `Untyped`, or None if the file had none."""

    source: str | None
    """The name of the file that the dataset was read from."""

    def __init__(self, content: Content) -> None:
        self.header = content.header
        self.source = content.source
        self._folder = content.folder
        self._profile = content.profile
        self._envelope = content.envelope
        self._objects = content.objects
        self._index = IdIndex()

    def _content(self) -> Content:
        return Content(
            self._profile, self._envelope, self.header, self._objects, self.source, self._folder
        )

    @property
    def profile(self) -> str | None:
        """The profile version as `KEYWORD@version`, or None if it has no bindings."""
        return str(self._profile) if self._profile else None

    def __iter__(self) -> Iterator[Resource]:
        return iter(self._objects)

    def __len__(self) -> int:
        return len(self._objects)

    def __bool__(self) -> bool:
        return True

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Dataset):
            return NotImplemented
        return bool(self.header == other.header) and self._objects == other._objects

    def __repr__(self) -> str:
        source = f" from {self.source}" if self.source else ""
        return f"<Dataset {self.profile or 'without bindings'}{source}: {len(self):,} objects>"

    def all(self, cls: type[T], /) -> list[T]:
        """List the objects of a class and its subclasses, in order."""
        check_class(self._profile, cls)
        return [obj for obj in self._objects if isinstance(obj, cls)]

    def resolve(self, ref: Ref[T] | None, /) -> T | None:
        """Find the object that a reference names, or None if it is not in this dataset."""
        if ref is not None and not isinstance(ref, Ref):
            raise TypeError(f"resolve() takes a Ref, not {type(ref).__name__}; get() takes an id")
        return None if ref is None else cast("T | None", self.get(ref.id))

    def get(self, id: str, /) -> Resource | None:
        """Find an object by its identifier, in any spelling."""
        return self._index.find(self._objects, key_of(id))

    def add(self, *objects: Resource) -> None:
        """Append objects. `validate()` reports an identifier that is there already."""
        for obj in objects:
            check_object(self._profile, obj)
        self._objects += objects
        self._index.extend(objects)

    def remove(self, *objects: Resource) -> None:
        """Take objects out. References to them stay as they are."""
        leaving = {id(obj) for obj in objects}
        kept = [obj for obj in self._objects if id(obj) not in leaving]
        if len(self._objects) - len(kept) < len(leaving):
            raise ValueError("the object is not in this dataset")
        self._objects, self._index = kept, IdIndex()

    def revise(self) -> None:
        """Give the dataset a new identifier and name the old one as superseded."""
        revise(self._content().header)

    def validate(
        self,
        *,
        context: Iterable[Dataset] = (),
        complete: bool = False,
        strict: bool = False,
        ignore: str | Iterable[str] = (),
    ) -> Report:
        """Check the dataset. Rules that cross files may look into `context`."""
        from ..validation.options import ValidationOptions
        from ..validation.validator import validate

        options = ValidationOptions.of(complete, strict, ignore)
        return validate([self._content()], context_of(context), (), options)

    def write(self, target: Writable, /, *, more: Iterable[Resource] = ()) -> None:
        """Write CIMXML to a path (.xml, .zip, .gz) or an open file.

        A path is replaced only once the whole file is written. The objects in `more` follow
        the dataset's own and are not kept, so that a file of any size can be written.
        """
        from ..cimxml.writing.writer import write

        write(self._content(), target, more)

    def to_graph(self) -> Any:
        """Build an `rdflib.Graph` with typed literals, in the profile's own namespaces.

        One `GraphWarning` says what the graph changes or leaves out.
        """
        from ..features.rdf.graph import to_graph

        return to_graph([self._content()])

    def to_arrow(self, cls: type[Resource], /) -> Any:
        """Build a `pyarrow.Table` of the objects of a class and its subclasses.

        One `TableWarning` says what the table does not hold.
        """
        from ..features.tables.export import to_arrow

        return to_arrow(self._content(), cls)

    def write_tables(
        self,
        target: str | PathLike[str],
        /,
        *,
        more: Iterable[Resource] = (),
        format: str | None = None,
    ) -> Report:
        """Write a table for each class: a workbook (.xlsx) or a folder (.csv, .parquet).

        With `format="csv"` or `"parquet"`, the folder may have any name. The objects in `more`
        are not kept, so that a stream of any size can be written. The report says what the
        tables of the classes do not hold.
        """
        from ..features.tables.export import write_tables

        return write_tables(self._content(), target, more, format)

    def compare(self, new: Dataset, /, *, exact: bool = False) -> Comparison:
        """Find the objects that another dataset adds, removes and changes.

        Order and spelling make no difference. Floats are equal when their first seven
        significant digits are, unless `exact`.
        """
        from ..features.differences.comparing import compare

        if not isinstance(new, Dataset):
            raise TypeError(f"compare() takes a dataset of this package, not {type(new).__name__}")
        return Comparison(*compare(self._content(), new._content(), exact))

    def apply(self, difference: Dataset, /, *, reverse: bool = False) -> Dataset:
        """Build the dataset that a difference model leads to, or with `reverse` came from.

        This dataset is left as it is. An `ApplyError` lists what does not fit.
        """
        from ..features.differences.applying import apply

        if not isinstance(difference, Dataset):
            wanted = "a difference model as a dataset of this package"
            raise TypeError(f"apply() takes {wanted}, not {type(difference).__name__}")
        return Dataset(apply(self._content(), difference._content(), reverse))

    def to_version(self, selector: str, /) -> tuple[Dataset, Report]:
        """Build this dataset in another version of its profile, such as `KEYWORD@2.5`.

        Nothing is dropped or made up. The report warns of what has no place in that version,
        and has an error for each of its demands that is not met.
        """
        from ..features.versions.moving import to_version

        moved, report = to_version(self._content(), selector)
        return Dataset(moved), report


class Comparison:
    """What differs between two datasets, as they were when `compare()` was called."""

    changes: list[Change]
    """Removed and changed objects in the old dataset's order, then added ones in the new one's."""

    header: list[ValueChange]
    """What differs between the headers."""

    def __init__(
        self, changes: list[Change], header: list[ValueChange], model: Callable[[], Content]
    ) -> None:
        self.changes = changes
        self.header = header
        self._model = model

    @property
    def is_equal(self) -> bool:
        """Whether the objects say the same. Headers do not count."""
        return not self.changes

    def to_difference(self, *, as_set: bool = False) -> Dataset:
        """Build the `dm:DifferenceModel` that leads from the old dataset to the new one.

        With `as_set` it is a `dcatcim:DifferenceSet`, as Network Code headers define it.
        """
        from ..features.differences import sets

        return Dataset(sets.as_set(self._model()) if as_set else self._model())

    def __repr__(self) -> str:
        return f"<Comparison: {len(self.changes):,} objects differ>"


def context_of(datasets: Iterable[Dataset]) -> list[Content]:
    """What the datasets hold that a user gave as `context`."""
    given = list(datasets)
    for item in given:
        if not isinstance(item, Dataset):
            wanted = "datasets, such as read_all() gives"
            raise TypeError(f"context takes {wanted}; it was given {type(item).__name__}")
    return [dataset._content() for dataset in given]
