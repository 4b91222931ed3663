"""The content of one CIMXML file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, TypeVar, cast

from .identity import Ref, key_of
from .layout import Layout
from .resource import Resource
from .schema import Profile

if TYPE_CHECKING:
    from os import PathLike

    from .report import Report
    from .results import Comparison
    from .writing.targets import Writable

T = TypeVar("T", bound=Resource)


class Dataset:
    """A header and objects. Get one from `read()`, or from a profile module's `new()`."""

    header: Any
    """An object of the profile's header class, an `Untyped`, or None if the file had none."""

    source: str | None
    """The name of the file that the dataset was read from."""

    def __init__(
        self,
        profile: Profile | None,
        layout: Layout,
        header: Resource | None,
        objects: list[Resource],
        source: str | None = None,
    ) -> None:
        self.header = header
        self.source = source
        self._profile = profile
        self._layout = layout
        self._objects = objects
        self._by_id: dict[str, Resource] | None = None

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
        self._check_class(cls)
        return [obj for obj in self._objects if isinstance(obj, cls)]

    def resolve(self, ref: Ref[T] | None, /) -> T | None:
        """Find the object that a reference names, or None if it is not in this dataset."""
        if ref is not None and not isinstance(ref, Ref):
            raise TypeError(f"resolve() takes a Ref, not {type(ref).__name__}; get() takes an id")
        return None if ref is None else cast("T | None", self.get(ref.id))

    def get(self, id: str, /) -> Resource | None:
        """Find an object by its identifier, in any spelling."""
        key = key_of(id)
        found = self._by_id.get(key) if self._by_id else None
        if self._by_id is None or (found and found.id != key):
            self._by_id = {obj.id: obj for obj in reversed(self._objects)}
            found = self._by_id.get(key)
        return found

    def add(self, *objects: Resource) -> None:
        """Append objects. `validate()` reports an identifier that is there already."""
        for obj in objects:
            self._check_object(obj)
        self._objects += objects
        if self._by_id is not None:
            for obj in objects:
                self._by_id.setdefault(obj.id, obj)

    def remove(self, *objects: Resource) -> None:
        """Take objects out. References to them stay as they are."""
        leaving = {id(obj) for obj in objects}
        kept = [obj for obj in self._objects if id(obj) not in leaving]
        if len(self._objects) - len(kept) < len(leaving):
            raise ValueError("the object is not in this dataset")
        self._objects, self._by_id = kept, None

    def revise(self) -> None:
        """Give the dataset a new identifier and name the old one as superseded."""
        from .headers import revise

        revise(self.header)

    def validate(self, *, context: Iterable[Dataset] = ()) -> Report:
        """Check the dataset. Rules that cross files may look into `context`."""
        from .validation.validator import validate

        return validate([self], list(context))

    def write(self, target: Writable, /, *, more: Iterable[Resource] = ()) -> None:
        """Write CIMXML to a path (.xml, .zip, .gz) or an open file.

        A path is replaced only once the whole file is written. The objects in `more` follow
        the dataset's own and are not kept, so that a file of any size can be written.
        """
        from .writing.writer import write

        write(self, target, more)

    def to_graph(self) -> Any:
        """Build an `rdflib.Graph` with typed literals, in the profile's own namespaces."""
        from .graph import to_graph

        return to_graph([self])

    def to_arrow(self, cls: type[Resource], /) -> Any:
        """Build a `pyarrow.Table` of the objects of a class and its subclasses.

        One `TableWarning` says what the table does not hold.
        """
        from .tables.export import to_arrow

        return to_arrow(self, cls)

    def write_tables(
        self, target: str | PathLike[str], /, *, more: Iterable[Resource] = ()
    ) -> Report:
        """Write a table for each class: a workbook (.xlsx) or a folder (.csv, .parquet).

        The objects in `more` are not kept, so that a stream of any size can be written. The
        report says what the tables of the classes do not hold.
        """
        from .tables.export import write_tables

        return write_tables(self, target, more)

    def compare(self, new: Dataset, /, *, exact: bool = False) -> Comparison:
        """Find the objects that another dataset adds, removes and changes.

        Order and spelling make no difference. Floats are equal when their first seven
        significant digits are, unless `exact`.
        """
        from .differences.comparing import compare

        return compare(self, new, exact)

    def apply(self, difference: Dataset, /, *, reverse: bool = False) -> Dataset:
        """Build the dataset that a difference model leads to, or with `reverse` came from.

        This dataset is left as it is. An `ApplyError` lists what does not fit.
        """
        from .differences.applying import apply

        return apply(self, difference, reverse)

    def to_version(self, selector: str, /) -> tuple[Dataset, Report]:
        """Build this dataset in another version of its profile, such as `KEYWORD@2.5`.

        Nothing is dropped or made up. The report warns of what has no place in that version,
        and has an error for each of its demands that is not met.
        """
        from .versions.moving import to_version

        return to_version(self, selector)

    def _check_object(self, obj: Resource) -> None:
        if not isinstance(obj, Resource):
            kind = f"{type(obj).__module__}.{type(obj).__name__}".removeprefix("builtins.")
            raise TypeError(f"a dataset holds CIM objects of this package, not {kind}")
        if obj.__cim__ and obj.__cim__.is_header:
            raise TypeError("assign a header to dataset.header instead of adding it")
        self._check_class(type(obj))

    def _check_class(self, cls: type[Resource]) -> None:
        if not issubclass(cls, Resource):
            raise TypeError(f"{cls.__module__}.{cls.__name__} is not a class of this package")
        info = cls.__cim__
        if info is None or info.profile is self._profile:
            return
        given = f"{cls.__name__} is a class of {info.profile.module}"
        if self._profile is None:
            raise TypeError(f"{given}, but this dataset has no bindings; its objects are Untyped")
        raise TypeError(f"{given}, but this dataset is {self._profile}; use {self._profile.module}")
