"""The content of one CIMXML file."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Generic, TypeVar, Unpack, cast

from ..core.datasets.content import Content, check_class, check_object
from ..core.datasets.headers import revise
from ..core.datasets.named_profiles import NamedProfiles
from ..core.display import counted, printable
from ..core.objects.resource import Resource
from ..features.differences.results import Change, ValueChange
from ..features.lookup.index import IndexedFile, Lookup, ObjectIndex
from .queries import Queries, class_table
from .sources import Sources

if TYPE_CHECKING:
    from datetime import datetime
    from os import PathLike

    # Only type checkers need it, and they bring it along. It lets `Dataset` stand bare.
    import typing_extensions  # pyright: ignore[reportMissingModuleSource]

    from ..cimxml.writing.targets import Writable
    from ..features.tables.editing.plan import Plan
    from ..features.tables.reading.sources import TableSource
    from ..features.tables.results import TableOptions, TableUpdate
    from ..validation.report import Report

    Header = typing_extensions.TypeVar("Header", covariant=True, default=Any)
else:
    Header = TypeVar("Header", covariant=True)


class Dataset(Queries, Generic[Header]):
    """A header and objects. Get one from `read()`, or from a profile module's `new()`."""

    header: Header
    """An object of the profile's header class, an `Untyped`, or None if the file had none."""

    source: str | None
    """The name of the file that the dataset was read from."""

    def __init__(self, content: Content) -> None:
        self.header = content.header
        self.source = content.source
        self._folder = content.folder
        self._origin = content.origin
        self._profile = content.profile
        self._envelope = content.envelope
        self._index = ObjectIndex(content.objects)
        self._own_lookup: Lookup | None = None

    @property
    def _objects(self) -> list[Resource]:
        return self._index.objects

    def _indexed(self) -> IndexedFile:
        return IndexedFile(self._index, self._content())

    def _lookup(self) -> Lookup:
        if self._own_lookup is None:
            self._own_lookup = Lookup([self._indexed()])
        return self._own_lookup

    def _contents(self) -> list[Content]:
        return [self._content()]

    def _check_version(self, cls: type[Resource]) -> None:
        check_class(self._profile, cls)

    def _content(self) -> Content:
        place = self.source, self._folder, self._origin
        return Content(self._profile, self._envelope, self.header, self._objects, *place)

    @property
    def profile(self) -> str | None:
        """The profile version as `KEYWORD@version`, or None if it has no bindings."""
        return str(self._profile) if self._profile else None

    @property
    def profiles(self) -> tuple[str, ...]:
        """The versions in the file. There are several where `profile` is a combined version."""
        if self._profile is None:
            return ()
        return tuple(map(str, NamedProfiles(self._profile, self._content().header).profiles))

    @property
    def time(self) -> datetime | None:
        """The time that the header is for: the scenario time, or the start of its period."""
        from ..exchange.headers import header_of

        return header_of(self._content()).time

    @property
    def sender(self) -> str | None:
        """The modeling authority or the publisher that the header names."""
        from ..exchange.headers import header_of

        return header_of(self._content()).author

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
        source = f" from {printable(self.source)}" if self.source else ""
        typed = self._would_be_typed_as()
        hint = f"; cim.load would type it as {typed}" if typed else ""
        profile, size = self.profile or "without bindings", counted(len(self), "object")
        return f"<Dataset {profile}{source}: {size}{hint}>"

    def _repr_html_(self) -> str:
        return class_table(repr(self)[1:-1], self)

    def _would_be_typed_as(self) -> str | None:
        """The version that `load` would choose, for a dataset that `read` left without one."""
        from ..cimxml.reading.detection import claim_of

        if self._profile or not isinstance(self.header, Resource):
            return None
        candidates = claim_of(self.header, self._envelope.dialect.catalog).candidates
        return candidates[-1].selector if candidates else None

    def add(self, *objects: Resource) -> None:
        """Append objects. `validate()` reports an identifier that is there already."""
        for obj in objects:
            check_object(self._profile, obj)
        self._index.add(objects)

    def remove(self, *objects: Resource) -> None:
        """Take objects out. References to them stay as they are."""
        leaving = {id(obj) for obj in objects}
        kept = [obj for obj in self._objects if id(obj) not in leaving]
        if len(self._objects) - len(kept) < len(leaving):
            raise ValueError("the object is not in this dataset")
        self._index.replace(kept)
        self._own_lookup = None

    def revise(self) -> None:
        """Give the header a new identifier, time and version. It then supersedes the old one."""
        revise(self._content().header)

    def validate(
        self,
        *,
        context: Sources = (),
        complete: bool = False,
        strict: bool = False,
        ignore: str | Iterable[str] = (),
        rules: str | Iterable[str] = (),
    ) -> Report:
        """Check the dataset. Rules that cross files may look into `context`."""
        from .validating import validate

        return validate(self, context, complete=complete, strict=strict, ignore=ignore, rules=rules)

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

    def to_arrow(self, cls: type[Resource], /, *, context: Sources | None = None) -> Any:
        """Build a `pyarrow.Table` of the objects of a class and its subclasses.

        With a `context`, even an empty one, each reference has its target's name beside it. One
        `TableWarning` says what the table does not hold.
        """
        from ..features.tables.export import to_arrow
        from .tables import context_of

        content = self._content()
        return to_arrow(content, cls, context_of(context, content.catalog))

    def write_tables(
        self,
        target: str | PathLike[str],
        /,
        *,
        more: Iterable[Resource] = (),
        format: str | None = None,
        context: Sources | None = None,
    ) -> Report:
        """Write a table for each class: a workbook (.xlsx) or a folder (.csv, .parquet).

        With `format="csv"` or `"parquet"`, the folder may have any name. The objects in `more`
        are not kept, so that a stream of any size can be written. The report says what the
        tables of the classes do not hold. `context` is as for `to_arrow`.
        """
        from ..features.tables.export import write_tables
        from .tables import context_of

        content = self._content()
        return write_tables(content, target, more, format, context_of(context, content.catalog))

    def update(
        self,
        cls: type[Resource],
        table: TableSource,
        /,
        *,
        context: Sources = (),
        prune: bool = False,
        **options: Unpack[TableOptions],
    ) -> TableUpdate:
        """Change and add objects of a class from a table of Arrow, pandas or Polars, or a file.

        Names may be those of objects in `context`. With `prune`, objects that have no row are
        removed. A `TableError` lists every cell that is wrong, and then nothing has changed.
        """
        from .tables import update

        return update(self._content(), cls, table, context, prune, options, self._carry_out)

    def _carry_out(self, plan: Plan) -> None:
        self.add(*plan.added)
        self.remove(*plan.removed)
        if plan.header:
            self.header = cast("Header", plan.header)

    def compare(self, new: Dataset, /, *, exact: bool = False, tolerance: float = 0) -> Comparison:
        """Find the objects that another dataset adds, removes and changes.

        Order and spelling make no difference. Floats are equal when their first seven
        significant digits are, unless `exact`, and when they are no more than `tolerance` apart.
        """
        from ..features.differences.comparing import compare

        if not isinstance(new, Dataset):
            raise TypeError(f"compare() takes a dataset of this package, not {type(new).__name__}")
        return Comparison(self, new, *compare(self._content(), new._content(), exact, tolerance))

    def apply(self, difference: Dataset, /, *, reverse: bool = False) -> Dataset:
        """Build the dataset that a difference model leads to, or with `reverse` came from.

        This dataset is left as it is. An `ApplyError` lists what does not fit.
        """
        from ..features.differences.applying import apply

        if not isinstance(difference, Dataset):
            wanted = "a difference model as a dataset of this package"
            raise TypeError(f"apply() takes {wanted}, not {type(difference).__name__}")
        return Dataset(apply(self._content(), difference._content(), reverse))

    def to_version(
        self,
        selector: str,
        /,
        *,
        header: Mapping[str, object] | None = None,
        drop_unknown: bool = False,
    ) -> tuple[Dataset, Report]:
        """Build this dataset in another version of its profile, or in that of a release.

        The report warns of what has no place in that version, which is kept unless `drop_unknown`,
        and has an error for each of its demands that is not met. `header` sets header values.
        """
        from ..features.versions.sets import move_one

        moved, report = move_one(self._content(), selector, header or {}, drop_unknown)
        return Dataset(moved), report


class Comparison:
    """What differs between two datasets, as they were when `compare()` was called."""

    old: Dataset | None
    new: Dataset | None
    """In a comparison of bundles, one of the two is None for a file that has no partner."""

    changes: list[Change]
    """Removed and changed objects in the old dataset's order, then added ones in the new one's."""

    header: list[ValueChange]
    """What differs between the headers."""

    def __init__(
        self,
        old: Dataset | None,
        new: Dataset | None,
        changes: list[Change],
        header: list[ValueChange],
        model: Callable[[], Content],
    ) -> None:
        self.old, self.new = old, new
        self.changes = changes
        self.header = header
        self._model = model

    @property
    def is_equal(self) -> bool:
        """Whether the objects say the same. Headers do not count."""
        return bool(self.old and self.new) and not self.changes

    def to_difference(self, *, as_set: bool = False) -> Dataset:
        """Build the `dm:DifferenceModel` that leads from the old dataset to the new one.

        With `as_set` it is a `dcatcim:DifferenceSet`, as Network Code headers define it.
        """
        from ..features.differences import sets

        return Dataset(sets.as_set(self._model()) if as_set else self._model())

    def __repr__(self) -> str:
        return f"<Comparison: {len(self.changes):,} objects differ>"
