"""Turns objects into batches of cells, and sets aside what no cell can hold."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from datetime import datetime
from operator import attrgetter
from typing import Any, Protocol

from ....cimxml.writing.blocks import DEFAULT_LANGUAGE, why_invalid
from ....core.errors import WriteError, excerpt
from ....core.objects.decoding import Invalid, decode_value
from ....core.objects.resource import Resource
from ....core.objects.round_trip import Spelling
from ....core.objects.statements import Statement, class_label
from ....core.schema.profile import ClassInfo, PropertyInfo
from ....core.values.identifiers import Ref
from ....core.values.literals import find_unwritable, finer_than
from ....core.values.scalars import nanoseconds, plain
from ....core.xml import names
from ..columns import CLASS, Cells, Column, Table
from .extras import STRUCTURE, Extras, is_structure

_NONE = type(None)
_TIMES = ("date", "dateTime", "dateTimeStamp", "time")
_SURPLUS = "table:surplus-value", "has a second value"
_TOO_PRECISE = "table:precision", "says more than its cell"


class Capacity(Protocol):
    """What a format's cells can hold."""

    def check(self, column: Column) -> Callable[[Any], str | None] | None:
        """A function that says why a value does not fit, if any value might not."""


class Rows:
    """The objects that wait to go into one table."""

    def __init__(self, table: Table, capacity: Capacity, extras: Extras) -> None:
        self.table = table
        self.objects: list[Resource] = []
        self._rows: list[Sequence[Any]] = []
        self._extras = extras
        self._checks = [capacity.check(column) for column in table.columns]
        self._has_times = any(column.type in _TIMES for column in table.columns)
        """Only the spelling of a time can say more than its value."""
        self._getters: dict[type, Callable[[Resource], Sequence[Any]]] = {}

    def add(self, obj: Resource) -> None:
        """Take an object's values as they are now."""
        getter = self._getters.get(type(obj)) or self._getter(obj)
        as_read = obj.__as_read__
        self.objects.append(obj)
        self._rows.append(getter(obj))
        if isinstance(as_read, Spelling):
            says_more = bool(as_read.extras or (self._has_times and as_read.texts))
        else:
            says_more = as_read is not None
        if says_more or self._extras.file_language:
            self._set_aside(obj)

    def take(self) -> Cells:
        """The cells of the waiting rows. References are identifiers, and literals are names."""
        columns = self.table.columns
        cells = [list(values) for values in zip(*self._rows, strict=True)] or [[] for _ in columns]
        cells = [self._cells(*each) for each in zip(columns, cells, self._checks, strict=True)]
        self.objects, self._rows = [], []
        return cells

    def _getter(self, obj: Resource) -> Callable[[Resource], Sequence[Any]]:
        info = obj.__cim__
        assert info
        getters = [_cell_getter(info, column) for column in self.table.columns]
        fields = [getter for getter in getters if isinstance(getter, str)]
        getter: Callable[[Resource], Sequence[Any]]
        if len(fields) == len(getters) > 1:
            getter = attrgetter(*fields)
        else:
            functions = [attrgetter(g) if isinstance(g, str) else g for g in getters]
            getter = lambda obj: [function(obj) for function in functions]  # noqa: E731
        self._getters[type(obj)] = getter
        return getter

    def _set_aside(self, obj: Resource) -> None:
        firsts: dict[PropertyInfo, Statement] = {}
        add = self._extras.add
        for statement in self._extras.statements_of(obj):
            prop = statement.prop
            if is_structure(statement):
                add(obj, statement, *STRUCTURE)
                continue
            if prop is None:
                if not _names_own_class(obj, statement):
                    add(obj, statement, *_why_in_no_field(obj, statement))
                continue
            if statement.source is None and not prop.accepts(statement.value):
                continue  # Making its cell raises the error.
            first = firsts.setdefault(prop, statement)
            text = statement.source.text if statement.source else statement.text
            if isinstance(statement.value, Invalid):
                add(obj, statement, *_invalid(prop))
            elif not prop.many and (first.value, first.language) != (
                statement.value,
                statement.language,
            ):
                add(obj, statement, *_SURPLUS)
            elif text and finer_than(statement.value, text):
                add(obj, statement, *_TOO_PRECISE)
            elif self._extras.language(obj, statement) not in (None, "", DEFAULT_LANGUAGE):
                add(
                    obj, statement, "table:language", "has a language, which its cell does not show"
                )

    def _cells(
        self, column: Column, values: list[Any], check: Callable[[Any], str | None] | None
    ) -> list[Any]:
        prop = column.prop
        if prop is None:
            return values
        if prop.many or not _are_surely_valid(prop, values):
            values = [
                self._assigned(obj, prop, held)
                for obj, held in zip(self.objects, values, strict=True)
            ]
        if prop.many:
            return [
                None if held is None else self._list(obj, prop, held, check)
                for obj, held in zip(self.objects, values, strict=True)
            ]
        values = _as_cells(prop, values)
        if check:
            for place, value in enumerate(values):
                if value is not None and (reason := check(value)):
                    self._refuse(self.objects[place], prop, value, reason)
                    values[place] = None
        return values

    def _assigned(self, obj: Resource, prop: PropertyInfo, held: Any) -> Any:
        """What was read is valid, but Python code may have put anything in a field."""
        if held is None:
            return None
        if prop.many and isinstance(held, list):
            return [self._checked(obj, prop, value) for value in held]
        return self._checked(obj, prop, held)

    def _checked(self, obj: Resource, prop: PropertyInfo, value: Any) -> Any:
        assert obj.__cim__
        own, value = obj.__cim__.by_term[prop.term], plain(value)
        if problem := why_invalid(obj, own, value):
            subject = f"{class_label(obj)} {excerpt(obj.id)}"
            raise WriteError(f"{subject}: {own.field} ({own.label}) {problem}")
        if isinstance(value, datetime) and nanoseconds(value):
            self._extras.add(obj, Statement(prop.name, prop, value), *_TOO_PRECISE)
            return datetime.combine(value.date(), value.timetz())
        return value

    def _list(
        self,
        obj: Resource,
        prop: PropertyInfo,
        held: list[Any],
        check: Callable[[Any], str | None] | None,
    ) -> list[Any]:
        kept = []
        for value in _as_cells(prop, held):
            if check and (reason := check(value)):
                self._refuse(obj, prop, value, reason)
            else:
                kept.append(value)
        return kept

    def _refuse(self, obj: Resource, prop: PropertyInfo, value: object, reason: str) -> None:
        self._extras.add(obj, Statement(prop.name, prop, value), "table:out-of-range", reason)


def _cell_getter(info: ClassInfo, column: Column) -> str | Callable[[Resource], Any]:
    """The field that holds a column's value, or a function where no field does."""
    if column.prop is None:
        return class_label if column.name == CLASS else "id"
    own = info.by_term.get(column.prop.term)
    return own.field if own else lambda obj: None


def _why_in_no_field(obj: Resource, statement: Statement) -> tuple[str, str]:
    """A merged object keeps bad and surplus values together with its unknown properties."""
    info = obj.__cim__
    prop = info.find(statement.name) if info else None
    if not (info and prop and statement.source):
        return "table:unknown-property", "is not in the profile"
    value = decode_value(info, prop, statement.source, "")
    return _invalid(prop) if isinstance(value, Invalid) else _SURPLUS


def _invalid(prop: PropertyInfo) -> tuple[str, str]:
    return "table:invalid-value", f"is not {prop.expected}"


def _names_own_class(obj: Resource, statement: Statement) -> bool:
    is_class = statement.name == names.TYPE and isinstance(statement.value, Ref)
    return is_class and names.local_name(
        names.from_iri(str(statement.value).strip())
    ) == class_label(obj)


def _are_surely_valid(prop: PropertyInfo, values: list[Any]) -> bool:
    if not set(map(type, values)) <= {prop.python, _NONE}:
        return False
    return prop.python is not str or not find_unwritable("".join(filter(None, values)))


def _as_cells(prop: PropertyInfo, values: list[Any]) -> list[Any]:
    if prop.target:
        return [None if value is None else value.id for value in values]
    if prop.enumeration:
        return [None if value is None else value._value_ for value in values]
    if prop.python is float and int in set(map(type, values)):
        return [None if value is None else float(str(value)) for value in values]
    if prop.codec and prop.codec.name == "duration":
        return [None if value is None else str(value) for value in values]
    return values
