"""Makes one object of all the records that the files have about it, a column at a time."""

from __future__ import annotations

import copy
from collections import deque
from collections.abc import Iterable, Sequence
from itertools import repeat
from operator import attrgetter, is_not
from typing import Any

from ...cimxml.serializers import serializer_of
from ...core.collector import paused_collector
from ...core.errors import CimError, excerpt, place
from ...core.objects.resource import Resource, duplicate
from ...core.objects.round_trip import SourceXml, Spelling
from ...core.objects.statements import class_label, class_name, held_values, is_same
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo, ProfileInfo, PropertyInfo, info_of
from .files import ModelFile, ModelFiles
from .records import (
    add_leftovers,
    blank_objects,
    counterpart_of,
    in_enumeration,
    without_source_xml,
)


def merge(files: ModelFiles) -> list[Resource]:
    """New objects of the combined version's classes. The same files always give the same list."""
    merger = _Merger(files)
    untyped = []
    with paused_collector():
        for file in files.in_force:
            for (info, own), records in _by_class(file, files.profile).items():
                if info and own:
                    merger.add(file, info, own, records)
                else:
                    untyped += records
        for record in untyped:
            merger.add_untyped(record)
    return list(merger.by_key.values())


def _by_class(
    file: ModelFile, combined: ProfileInfo
) -> dict[tuple[ClassInfo | None, ClassInfo | None], list[Resource]]:
    """The records, by the class that they have in the model and in their file."""
    by_type: dict[type[Resource], list[Resource]] = {c: [] for c in map(type, file.content)}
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


class _Merger:
    def __init__(self, files: ModelFiles) -> None:
        self.by_key: dict[str, Resource] = {}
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
        columns = _UsedColumns()
        serializer_of(own).write(records, columns)
        for field, values in columns.by_field.items():
            prop = info.by_term[own.by_field[field].term]
            if prop.enumeration:
                values = [in_enumeration(prop, value) for value in values]
            if prop.many or (not are_new and _has_any(map(attrgetter(prop.field), objects))):
                self._set_each(file, prop, objects, values)
            else:
                deque(map(setattr, objects, repeat(prop.field), values), maxlen=0)

    def add_untyped(self, record: Resource) -> None:
        if obj := self.by_key.get(record.__key__):
            add_leftovers(obj, record)
        else:
            self.by_key[record.__key__] = duplicate(record)

    def _new(self, info: ClassInfo, records: Sequence[Resource]) -> list[Resource]:
        objects = blank_objects(info, len(records))
        for obj, record in zip(objects, records, strict=True):
            obj.__key__, obj.__line__ = record.__key__, record.__line__
            as_read = record.__as_read__
            obj.__as_read__ = without_source_xml(record) if type(as_read) is SourceXml else as_read
            self.by_key[record.__key__] = obj
        return objects

    def _found(self, file: ModelFile, info: ClassInfo, records: list[Resource]) -> list[Resource]:
        """The object of each record, of this class or a subclass."""
        objects, cls = [], info.cls
        for record in records:
            obj = self.by_key.get(record.__key__)
            if obj is None:
                (obj,) = self._new(info, [record])
            else:
                if not isinstance(obj, cls):
                    obj = self._specialized(file, info, obj)
                as_read = record.__as_read__
                if as_read and (type(as_read) is not Spelling or as_read.extras):
                    add_leftovers(obj, record)
            objects.append(obj)
        return objects

    def _specialized(self, file: ModelFile, info: ClassInfo, obj: Resource) -> Resource:
        old = info_of(type(obj))
        if not issubclass(info.cls, old.cls):
            first = next(each for each in self._files.in_force if obj.id in each.records)
            raise CimError(
                f"{obj.id} is a {old.label} in {_where(first, obj)}, but a {info.label} in"
                f" {_where(file, obj)}; correct one of the files, or leave it out"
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
            f" {_where(first, obj)}, but {excerpt(value)} in {_where(file, obj)}, and neither file"
            " supersedes the other; load only the files of one time and case"
        )


def _where(file: ModelFile, obj: Resource) -> str:
    return place(str(file), file.records[obj.id][0].__line__)
