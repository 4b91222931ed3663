"""The queries that datasets, bundles and merged models share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any, Protocol, TypeVar, overload

from ..core.datasets.content import Content
from ..core.display import html_table
from ..core.errors import ReadError
from ..core.objects.resource import Resource
from ..core.objects.statements import class_label
from ..core.values.identifiers import Ref, key_of
from ..features.lookup.index import Lookup
from ..features.lookup.names import find_records
from ..features.lookup.views import View, view_of

T = TypeVar("T", bound=Resource)
V = TypeVar("V", bound=View, covariant=True)


class Viewable(Protocol[V]):
    """An object of a generated class, which tells type checkers the class of its view."""

    def __view__(self) -> V: ...


class Queries:
    """Whatever holds the objects of one or more files."""

    def all(self, cls: type[T], /) -> list[T]:
        """List the objects of a class and its subclasses, in order."""
        self._check_version(cls)
        self._check_whole(cls)
        files = self._lookup().files
        return [obj for file in files for obj in file.objects.objects if isinstance(obj, cls)]

    def get(self, id: str, /) -> Resource | None:
        """Find an object by its identifier, in any spelling."""
        if not isinstance(id, str):
            raise TypeError(f"get() takes an id, not {type(id).__name__}; resolve() takes a Ref")
        return self._lookup().first(key_of(id))

    @overload
    def find(self, name_or_id: str, /) -> Resource: ...
    @overload
    def find(self, name_or_id: str, cls: type[T], /) -> T: ...
    def find(self, name_or_id: str, cls: type[Any] = Resource, /) -> Any:
        """Find the one object, or the one of a class, that has this identifier or name.

        If there is none, or more than one, a `LookupError` lists the candidates.
        """
        if not isinstance(name_or_id, str):
            raise TypeError(f"find() takes a name or an id, not {type(name_or_id).__name__}")
        self._check_version(cls)
        records = find_records(self._lookup(), name_or_id, cls)
        found = next((record for record in records if isinstance(record, cls)), None)
        if found is None:
            self._check_whole(cls)
            raise TypeError(f"{name_or_id!r} is in another version than {cls.__module__}")
        return found

    @overload
    def resolve(self, ref: Ref[T] | None, /) -> T | None: ...
    @overload
    def resolve(self, ref: Ref[Any] | None, cls: type[T], /) -> T: ...
    def resolve(self, ref: Ref[Any] | None, cls: type[Any] | None = None, /) -> Any:
        """Find the object that a reference names, or None if it is not here.

        With a class, the result is always of that class. Anything else is a `LookupError`.
        """
        if ref is not None and not isinstance(ref, Ref):
            raise TypeError(f"resolve() takes a Ref, not {type(ref).__name__}; get() takes an id")
        found = None if ref is None else self.get(ref.id)
        if cls is None:
            return found
        self._check_version(cls)
        if isinstance(found, cls):
            return found
        if ref is None:
            raise LookupError(f"there is no reference, so it leads to no {cls.__name__}")
        if found is None:
            raise LookupError(f"{ref.id} is in none of the files")
        raise LookupError(f"{ref.id} is a {class_label(found)}, not a {cls.__name__}")

    @overload
    def referrers(self, target: Resource | Ref[Any] | View, /) -> list[Resource]: ...
    @overload
    def referrers(self, target: Resource | Ref[Any] | View, cls: type[T], /) -> list[T]: ...
    def referrers(
        self, target: Resource | Ref[Any] | View, cls: type[Any] = Resource, /
    ) -> list[Any]:
        """List the objects, or those of one class, that refer to the target."""
        if not hasattr(target, "id"):
            wanted = "an object or a Ref; find() takes a name or an id"
            raise TypeError(f"referrers() takes {wanted}, not {type(target).__name__}")
        self._check_version(cls)
        self._check_whole(cls)
        files = self._lookup().in_force
        return [obj for file in files for obj in file.objects.referrers(target.id, cls)]

    @overload
    def view(self, target: Viewable[V], /) -> V: ...
    @overload
    def view(self, target: Resource | Ref[Any] | View | None, /) -> Any: ...
    @overload
    def view(self, target: Resource | Ref[Any] | View | None, cls: type[Viewable[V]], /) -> V: ...
    def view(self, target: Any, cls: Any = None, /) -> Any:
        """See an object with the values of all files, and with associations that lead to views.

        With a class, the view is of that class. Anything else is a `LookupError`.
        """
        if cls is not None:
            self._check_version(cls)
        return view_of(self._lookup(), target, cls)

    def _lookup(self) -> Lookup:
        raise NotImplementedError

    def _contents(self) -> list[Content]:
        """Its files, as they would be written."""
        raise NotImplementedError

    def _errors(self) -> list[ReadError]:
        """Why each of its other files could not be read."""
        return []

    def _check_version(self, cls: type[Resource]) -> None:
        """Raise a `TypeError` for a class of another version than the objects here."""
        raise NotImplementedError

    def _check_whole(self, cls: type[Resource]) -> None:
        """Raise a `TypeError` for a class that would give only some of its objects here."""


def class_table(caption: str, objects: Iterable[Resource]) -> str:
    """How many objects there are of each class, for a notebook."""
    counts = sorted(Counter(map(class_label, objects)).items(), key=lambda row: (-row[1], row[0]))
    return html_table(caption, ("Class", "Objects"), [(name, f"{n:,}") for name, n in counts])
