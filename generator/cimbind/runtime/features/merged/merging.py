"""Makes one object of all the records that the files have about it, a column at a time."""

from __future__ import annotations

import copy
from collections import defaultdict, deque
from collections.abc import Iterable, Sequence
from itertools import repeat
from operator import attrgetter, is_not
from typing import Any

from ...cimxml.serializers import serializer_of
from ...core.collector import paused_collector
from ...core.errors import CimError, excerpt
from ...core.objects.resource import Resource, duplicate
from ...core.objects.round_trip import Spelling
from ...core.objects.statements import class_label, class_name, class_names, held_values, is_same
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo, ProfileInfo, PropertyInfo, info_of
from .files import ModelFile, ModelFiles
from .records import blank_objects, counterpart_of, in_enumeration
from .settling import Leftovers, Wordings

_BATCH_SIZE = 500
"""So many records stay in the processor's cache from one column to the next."""


def merge(files: ModelFiles, *, quiet: bool = False) -> list[Resource]:
    """New objects of the combined version's classes. The same files always give the same list."""
    merger = _Merger(files)
    untyped: list[tuple[ModelFile, Resource]] = []
    with paused_collector():
        for file in files.in_force:
            for (info, own), records in _by_class(file, files.profile).items():
                if info and own:
                    for start in range(0, len(records), _BATCH_SIZE):
                        merger.add(file, info, own, records[start : start + _BATCH_SIZE])
                else:
                    untyped += zip(repeat(file), records)
        merger.add_untyped(untyped)
        merger.leftovers.settle(merger.by_key)
        merger.wordings.settle(merger.by_key, quiet)
    return list(merger.by_key.values())


def _by_class(
    file: ModelFile, combined: ProfileInfo
) -> dict[tuple[ClassInfo | None, ClassInfo | None], list[Resource]]:
    """The records, by the class that they have in the model and in their file."""
    by_type: dict[type[Resource], list[Resource]] = defaultdict(list)
    for record in file.content.objects:
        by_type[type(record)].append(record)
    found: dict[tuple[ClassInfo | None, ClassInfo | None], list[Resource]] = {}
    for cls, records in by_type.items():
        own = cls.__cim__
        usual = combined.by_term.get(own.term) if own else None
        if own and own.keeps_concrete_class and any(map(attrgetter(CONCRETE_CLASS), records)):
            for record in records:
                info = combined.by_term.get(combined.catalog.term(class_name(record)), usual)
                found.setdefault((info, own), []).append(record)
        else:
            found.setdefault((usual, own), []).extend(records)
    return found


class _UsedColumns:
    """Takes from a serializer the fields in which some record has a value."""

    def __init__(self) -> None:
        self.by_field: dict[str, Sequence[Any]] = {}

    def values(self, field: str, values: Sequence[Any]) -> None:
        if _has_any(values):
            self.by_field[field] = values

    def lists(self, field: str, values: Sequence[Any]) -> None:
        self.values(field, [copy.copy(held) or None for held in values])

    texts = floats = references = values


def _has_any(values: Iterable[Any]) -> bool:
    return any(map(is_not, values, repeat(None)))


def _in_enumeration(prop: PropertyInfo, values: Sequence[Any]) -> list[Any]:
    """Translates each literal once. They go by identity, as a literal is slow to hash."""
    identities = list(map(id, values))
    distinct = dict(zip(identities, values, strict=True))
    translated = {key: in_enumeration(prop, value) for key, value in distinct.items()}
    return list(map(translated.__getitem__, identities))


class _Merger:
    def __init__(self, files: ModelFiles) -> None:
        self.by_key: dict[str, Resource] = {}
        self.wordings = Wordings(files)
        self.leftovers = Leftovers(files, self.wordings)
        self._files = files

    def add(
        self, file: ModelFile, info: ClassInfo, own: ClassInfo, records: list[Resource]
    ) -> None:
        keys = [record.__key__ for record in records]
        if len(set(keys)) < len(keys):  # Each must see what the one before it has set.
            for record in records:
                self.add(file, info, own, [record])
            return
        are_new = self.by_key.keys().isdisjoint(keys)
        objects = self._new(info, records) if are_new else self._found(file, info, records)
        # Most records share a few spellings, and have nothing outside their fields.
        kept = set(map(attrgetter("__as_read__"), records)) - {None}
        if odd := {each for each in kept if type(each) is not Spelling or each.extras}:
            for record in records:
                if record.__as_read__ in odd:
                    self.leftovers.note(file, record)
        columns = _UsedColumns()
        serializer_of(own).write(records, columns)
        for field, values in columns.by_field.items():
            prop = info.by_term[own.by_field[field].term]
            if prop.enumeration:
                values = _in_enumeration(prop, values)
            if prop.many and not own.by_field[field].many:  # Another member takes several.
                values = [None if value is None else [value] for value in values]
            if prop.many or (not are_new and _has_any(map(attrgetter(prop.field), objects))):
                self._set_each(file, prop, objects, values)
            else:
                deque(map(setattr, objects, repeat(prop.field), values), maxlen=0)

    def add_untyped(self, records: Sequence[tuple[ModelFile, Resource]]) -> None:
        """A file's own profile may lack a class that another profile of the model has."""
        profile = self._files.profile
        for file, record in records:
            terms = map(profile.catalog.term, class_names(record))
            for info in filter(None, map(profile.by_term.get, terms)):
                obj = self.by_key.get(record.__key__)
                if obj is None:
                    self._new(info, [record])
                elif issubclass(info.cls, type(obj)) and type(obj) is not info.cls:
                    self._specialized(file, info, obj)
        for file, record in records:
            if record.__key__ not in self.by_key:
                self.by_key[record.__key__] = duplicate(record)
            self.leftovers.note(file, record)

    def _new(self, info: ClassInfo, records: Sequence[Resource]) -> list[Resource]:
        objects, by_key = blank_objects(info, len(records)), self.by_key
        for obj, record in zip(objects, records, strict=True):
            obj.__key__ = key = record.__key__
            obj.__line__, obj.__as_read__ = record.__line__, record.__as_read__
            by_key[key] = obj
        return objects

    def _found(self, file: ModelFile, info: ClassInfo, records: list[Resource]) -> list[Resource]:
        """The object of each record, of this class or a subclass."""
        objects, cls = [], info.cls
        for record in records:
            obj = self.by_key.get(record.__key__)
            if obj is None:
                (obj,) = self._new(info, [record])
            elif not isinstance(obj, cls):
                obj = self._specialized(file, info, obj)
            objects.append(obj)
        return objects

    def _specialized(self, file: ModelFile, info: ClassInfo, obj: Resource) -> Resource:
        old = info_of(type(obj))
        if not issubclass(info.cls, old.cls):
            first = next(each for each in self._files.in_force if obj.id in each.records)
            raise CimError(
                f"{obj.id} is a {old.label} in {first.place_of(obj.id)}, but a {info.label} in"
                f" {file.place_of(obj.id)}; correct one of the files, or leave it out"
            )
        (new,) = self._new(info, [obj])
        for prop in old.properties:
            setattr(new, prop.field, getattr(obj, prop.field))
        return new

    def _set_each(
        self, file: ModelFile, prop: PropertyInfo, objects: list[Resource], values: Sequence[Any]
    ) -> None:
        for obj, value in zip(objects, values, strict=True):
            old = getattr(obj, prop.field)
            if value is None or old == value:
                continue
            if old is None or (prop.many and not old):
                setattr(obj, prop.field, value)
            elif not is_same(old, value) and not (prop.many and set(old) == set(value)):
                if not self.wordings.note(obj, prop):
                    raise self._conflict(file, prop, obj, value)

    def _conflict(self, file: ModelFile, prop: PropertyInfo, obj: Resource, value: Any) -> CimError:
        first = next(
            each
            for each in self._files.in_force
            for record in each.records.get(obj.id, ())
            if (own := counterpart_of(prop, record)) and held_values(record, own)
        )
        return CimError(
            f"{class_label(obj)} {obj.id} has {prop.label} {excerpt(getattr(obj, prop.field))} in"
            f" {first.place_of(obj.id)}, but {excerpt(value)} in {file.place_of(obj.id)}, and"
            " neither file supersedes the other; correct one of them, or load only the files of"
            " one time and case, as Bundle.cases() gives them"
        )
