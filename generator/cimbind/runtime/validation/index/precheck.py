"""The fast check: tells which objects of a class need a closer look, a field at a time."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from types import NoneType
from typing import Any, NamedTuple

from ...cimxml.serializers import serializer_of
from ...core.objects.resource import Resource
from ...core.objects.round_trip import SourceXml, Spelling, flat_text
from ...core.schema.profile import ClassInfo, PropertyInfo
from ...core.values.literals import find_unwritable
from ...core.values.scalars import plain
from .edges import is_all_none

_OBJECTS_PER_BATCH = 500
"""So few that they stay in the processor's cache from one field to the next."""


class Prechecked(NamedTuple):
    """The objects of one class, sorted into two lists."""

    plain: list[Resource]
    """Their fields tell all, each value has its field's type, and no required one is None."""
    odd: list[Resource]
    with_extras: list[Resource]
    """The plain ones that also have unknown properties."""
    ids: list[str]
    lines: list[int | None]
    kept: set[Spelling | SourceXml | None]
    """What the plain ones have kept of their file."""
    columns: dict[PropertyInfo, list[Any]]
    """The values of the plain ones, for each field in use. A single reference is its key."""


def all_odd(objects: list[Resource]) -> Prechecked:
    """Leave every object to the closer look."""
    return Prechecked([], objects, [], [], [], set(), {})


def by_bad_values(objects: Sequence[Resource]) -> dict[tuple[PropertyInfo, ...], list[Resource]]:
    """The objects, by the properties in which the fast reader found a bad value."""
    found: dict[tuple[PropertyInfo, ...], list[Resource]] = {}
    for obj in objects:
        flat = flat_text(obj.__as_read__)
        properties = tuple([bad.prop for bad in flat.bad_values]) if flat else ()
        found.setdefault(properties, []).append(obj)
    return found


def precheck(
    info: ClassInfo | None, objects: Sequence[Resource], bad: Collection[PropertyInfo] = ()
) -> Prechecked:
    """Sort the objects of one class. Whether references can be written is not looked at.

    If all were read with a bad value in the same properties, those fields must still be empty.
    """
    result = all_odd([])
    for start in range(0, len(objects), _OBJECTS_PER_BATCH):
        batch = objects[start : start + _OBJECTS_PER_BATCH]
        checker = _ColumnChecker(info, batch, bad)
        if len(checker.odd_rows) == len(batch):
            result.odd.extend(batch)
            continue
        if checker.odd_rows:
            result.odd.extend(batch[row] for row in sorted(checker.odd_rows))
            batch = [obj for row, obj in enumerate(batch) if row not in checker.odd_rows]
            checker = _ColumnChecker(info, batch, bad)
        for prop in checker.columns.keys() - result.columns.keys():
            result.columns[prop] = [None] * len(result.plain)
        for prop, column in result.columns.items():
            column.extend(checker.columns.get(prop) or [None] * len(batch))
        result.plain.extend(batch)
        result.ids.extend(checker.ids)
        result.lines.extend([obj.__line__ for obj in batch])
        result.kept.update(checker.kept)
        result.with_extras.extend(checker.with_extras)
    return result


def _says_more_than_fields(as_read: Spelling | SourceXml | None) -> bool:
    return type(as_read) is SourceXml and (as_read.flat is None or bool(as_read.flat.bad_values))


class _ColumnChecker:
    """Takes the columns that a class's serializer would write, and looks at them instead."""

    def __init__(
        self, info: ClassInfo | None, objects: Sequence[Resource], bad: Collection[PropertyInfo]
    ) -> None:
        self._bad = bad
        self.odd_rows: set[int] = set()
        self.columns: dict[PropertyInfo, Sequence[Any]] = {}
        self.ids = [obj.__key__ for obj in objects]
        self._properties = info.by_field if info else {}
        if set(map(type, self.ids)) != {str} or not all(self.ids):
            self._mark(self.ids, lambda key: type(key) is str and key != "")
        self.kept = kept = {obj.__as_read__ for obj in objects}
        if not bad and (with_xml := set(filter(_says_more_than_fields, kept))):
            self._mark(objects, lambda obj: obj.__as_read__ not in with_xml)
        having_extras = {each for each in kept if type(each) is Spelling and each.extras}
        self.with_extras: list[Resource] = []
        if having_extras:
            self.with_extras = [obj for obj in objects if obj.__as_read__ in having_extras]
        if len(self.odd_rows) < len(objects):
            serializer_of(info).write(objects, self)

    def texts(self, field: str, values: Sequence[Any]) -> None:
        if self._have_its_type(field, values) and find_unwritable("".join(filter(None, values))):
            self._check_each(self._properties[field], values)

    def floats(self, field: str, values: Sequence[Any]) -> None:
        self._have_its_type(field, values)

    def references(self, field: str, values: Sequence[Any]) -> None:
        prop = self._properties[field]
        self._have_its_type(field, values)
        if prop in self.columns and not self.odd_rows:
            self.columns[prop] = [None if ref is None else ref.id for ref in values]

    def values(self, field: str, values: Sequence[Any]) -> None:
        prop = self._properties[field]
        type_says_all = prop.python is not int and not (prop.codec and prop.codec.is_valid)
        if self._have_its_type(field, values) and not type_says_all:
            self._check_each(prop, values)

    def lists(self, field: str, values: Sequence[Any]) -> None:
        prop = self._properties[field]
        if prop in self._bad:
            self._mark(values, lambda held: type(held) is list and not held)
            return
        self.columns[prop] = values

        def is_valid(value: Any) -> bool:
            return type(value) is prop.python and prop.accepts(value)

        self._mark(values, lambda held: type(held) is list and all(map(is_valid, held)))

    def _have_its_type(self, field: str, values: Sequence[Any]) -> bool:
        """Whether there are values and all have just the field's type. Others are checked here."""
        prop = self._properties[field]
        if prop in self._bad:
            self._mark(values, lambda value: value is None)
            return False
        if not prop.is_required and is_all_none(values):
            return False
        kinds = set(map(type, values))
        if not prop.is_required:
            kinds.discard(NoneType)
        self.columns[prop] = values
        if kinds != {prop.python}:
            self.columns[prop] = values = list(map(plain, values))
            self._check_each(prop, values)
        return kinds == {prop.python}

    def _check_each(self, prop: PropertyInfo, values: Sequence[Any]) -> None:
        distinct = dict(zip(map(id, values), values, strict=True))
        if not prop.is_required:
            distinct.pop(id(None), None)
        if bad := {key for key, value in distinct.items() if not prop.accepts(value)}:
            self._mark(values, lambda value: id(value) not in bad)

    def _mark(self, values: Sequence[Any], is_plain: Callable[[Any], bool]) -> None:
        self.odd_rows.update(row for row, value in enumerate(values) if not is_plain(value))
