"""The names of objects: to show them beside identifiers, and to find objects by them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from functools import cache, cached_property
from unicodedata import normalize

from ...core.datasets.content import Content
from ...core.objects.resource import Resource, is_definition
from ...core.objects.statements import class_label, class_name, role_values
from ...core.schema.profile import ClassInfo, PropertyInfo
from ...core.xml import names


@cache
def name_property(info: ClassInfo) -> PropertyInfo | None:
    """The property that names the objects of a class."""
    return next((prop for prop in info.with_role("name") if prop.python is str), None)


def tidy(name: str) -> str:
    """A name as it is compared. Nobody sees in a cell its spaces, or how its accents are stored."""
    return " ".join(normalize("NFC", name).split())


class Directory:
    """The objects of a dataset and its context, and those that tables add or rename."""

    def __init__(self, own: Content, context: Sequence[Content]) -> None:
        self.has_context = bool(context)
        self._own, self._context = own, context
        self._added: dict[str, ClassInfo] = {}
        self._new_names: dict[str, str | None] = {}
        self._lineage = cache(self._find_lineage)

    @cached_property
    def _records(self) -> dict[str, list[Resource]]:
        found: dict[str, list[Resource]] = {}
        for dataset in (self._own, *self._context):
            for obj in dataset.objects:
                found.setdefault(obj.__key__, []).append(obj)
        return found

    def __contains__(self, key: str) -> bool:
        return key in self._added or key in self._records

    def add(self, keys: Iterable[str], info: ClassInfo) -> None:
        """Note objects that rows are about to make."""
        self._added.update(dict.fromkeys(keys, info))

    def rename(self, pairs: Iterable[tuple[str, str | None]]) -> None:
        """Note the names that rows give. All must come before the first search."""
        self._new_names.update(pairs)

    def definition(self, key: str) -> Resource | None:
        """The record that defines an object, or else any."""
        records = self._records.get(key)
        return max(records, key=is_definition) if records else None

    def is_defined(self, key: str) -> bool:
        """Whether the object is here itself, and not just something that is said about it."""
        return key in self._added or any(map(is_definition, self._records.get(key, ())))

    def name_of(self, key: str) -> str | None:
        """The name in the files. That of a definition wins, whatever their order."""
        records = self._records.get(key, ())
        named = [(obj, name) for obj in records if (name := self._name_in(obj))]
        if len(named) > 1:
            named.sort(key=lambda pair: (not is_definition(pair[0]), pair[1]))
        return named[0][1] if named else None

    def new_name_of(self, key: str) -> str | None:
        """The name once the tables are read."""
        return self._new_names[key] if key in self._new_names else self.name_of(key)

    def _name_in(self, obj: Resource) -> str | None:
        if obj.__cim__ is None:
            return next(iter(role_values(obj, self._own.catalog.roles["name"])), None)
        prop = name_property(obj.__cim__)
        name = getattr(obj, prop.field) if prop else None
        return name if isinstance(name, str) else None

    def by_name(self, *, is_new: bool) -> dict[str, list[str]]:
        """The keys for each name, as it is in the files or once the tables are read."""
        found: dict[str, list[str]] = {}
        name_of = self.new_name_of if is_new else self.name_of
        for key in (self._records | self._new_names) if is_new else self._records:
            if name := name_of(key):
                found.setdefault(tidy(name), []).append(key)
        return found

    def label(self, key: str) -> str:
        """The class of an object, for messages."""
        obj = self.definition(key)
        return class_label(obj) if obj else self._added[key].label

    def fits(self, key: str, labels: Collection[str]) -> bool:
        """Whether an object is of one of these classes, in any version."""
        kinds = [(obj.__cim__, class_name(obj)) for obj in self._records.get(key, ())]
        if info := self._added.get(key):
            kinds.append((info, info.name))
        return any(not self._lineage(*kind).isdisjoint(labels) for kind in kinds)

    def _find_lineage(self, info: ClassInfo | None, written: str) -> set[str]:
        terms = {self._own.catalog.term(written), *(info.lineage if info else ())}
        if profile := self._own.profile:  # Each profile leaves out other ancestors.
            terms = {ancestor for term in terms for ancestor in profile.hierarchy.lineage(term)}
        return set(map(names.local_name, terms))
