"""Turns objects into batches of cells, and sets aside what no cell can hold."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Any, Protocol

from .. import names
from ..errors import WriteError, excerpt
from ..facts import Fact, class_label, class_names, facts_of
from ..identity import Ref
from ..literals import find_unwritable
from ..meaning import Invalid, written_value
from ..origin import Form
from ..precision import finer_than
from ..resource import Resource
from ..schema import ClassInfo, Property
from ..tally import Remark, Tally
from ..writing.blocks import DEFAULT_LANGUAGE, why_invalid
from .columns import CLASS, EXTRAS, Column, Table

Cells = list[list[Any]]
"""The values of some rows, column by column."""

_NONE = type(None)


class Capacity(Protocol):
    """What a format's cells can hold."""

    def check(self, column: Column) -> Callable[[Any], str | None] | None:
        """A function that says why a value does not fit, if any value might not."""


class Extras:
    """The statements that were set aside, and the findings about them."""

    def __init__(self, tally: Tally, fate: str) -> None:
        self.rows: list[tuple[str | None, ...]] = []
        self._tally = tally
        self._fate = fate

    def add(self, obj: Resource, fact: Fact, rule: str, reason: str) -> None:
        label, line = class_label(obj), fact.source.line if fact.source else obj._line
        remark = Remark(rule, f"{reason}; {self._fate}")
        self._tally.add(remark, label, names.local_name(fact.name), obj.id, line or obj._line)
        self._keep(obj, label, fact)

    def add_untyped(self, obj: Resource) -> None:
        label = class_label(obj)
        reason = "the class has no bindings" if class_names(obj) else "the block names no class"
        remark = Remark("table:unknown-class", f"{reason}; {self._fate}")
        self._tally.add(remark, label, None, obj.id, obj._line)
        facts = facts_of(obj)
        for fact in facts:
            self._keep(obj, label, fact)
        if not facts:
            self.rows.append((obj.id, label, None, None, None))

    def take(self) -> Cells:
        rows, self.rows = self.rows, []
        return [[row[place] for row in rows] for place in range(len(EXTRAS.columns))]

    def _keep(self, obj: Resource, label: str, fact: Fact) -> None:
        self.rows.append((obj.id, label, names.to_iri(fact.name), fact.language, _text(fact)))


def _text(fact: Fact) -> str:
    if fact.source:
        return str(written_value(fact.source))
    if fact.text is None and fact.prop and fact.prop.codec:
        return fact.prop.codec.format(fact.value)
    return fact.text or str(fact.value)


class Rows:
    """The objects that wait to go into one table."""

    def __init__(self, table: Table, capacity: Capacity, extras: Extras) -> None:
        self.table = table
        self.objects: list[Resource] = []
        self._rows: list[Sequence[Any]] = []
        self._extras = extras
        self._checks = [capacity.check(column) for column in table.columns]
        self._getters: dict[type, Callable[[Resource], Sequence[Any]]] = {}

    def add(self, obj: Resource) -> None:
        getter = self._getters.get(type(obj)) or self._getter(obj)
        origin = obj._origin
        self.objects.append(obj)
        self._rows.append(getter(obj))
        if origin and (not isinstance(origin, Form) or origin.extras or origin.texts):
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
        firsts: dict[Property, Fact] = {}
        add = self._extras.add
        for fact in facts_of(obj):
            prop = fact.prop
            if prop is None:
                if not _names_own_class(obj, fact):
                    add(obj, fact, "table:unknown-property", "is not in the profile")
                continue
            first = firsts.setdefault(prop, fact)
            text = fact.source.text if fact.source else fact.text
            if isinstance(fact.value, Invalid):
                add(obj, fact, "table:invalid-value", f"is not {prop.expected}")
            elif not prop.many and (first.value, first.language) != (fact.value, fact.language):
                add(obj, fact, "table:surplus-value", "has a second value")
            elif text and finer_than(fact.value, text):
                add(obj, fact, "table:precision", "says more than its cell")
            elif fact.language not in (None, "", DEFAULT_LANGUAGE):
                add(obj, fact, "table:language", "has a language, which its cell does not show")

    def _cells(
        self, column: Column, values: list[Any], check: Callable[[Any], str | None] | None
    ) -> list[Any]:
        prop = column.prop
        if prop is None:
            return values
        if prop.many or not _are_surely_valid(prop, values):
            for obj, value in zip(self.objects, values, strict=True):
                _check_assigned(obj, prop, value)
        if prop.many:
            return [
                None if held is None else self._list(obj, prop, held, check)
                for obj, held in zip(self.objects, values, strict=True)
            ]
        values = _plain(prop, values)
        if check:
            for place, value in enumerate(values):
                if value is not None and (reason := check(value)):
                    self._refuse(self.objects[place], prop, value, reason)
                    values[place] = None
        return values

    def _list(
        self,
        obj: Resource,
        prop: Property,
        held: list[Any],
        check: Callable[[Any], str | None] | None,
    ) -> list[Any]:
        kept = []
        for value in _plain(prop, held):
            if check and (reason := check(value)):
                self._refuse(obj, prop, value, reason)
            else:
                kept.append(value)
        return kept

    def _refuse(self, obj: Resource, prop: Property, value: object, reason: str) -> None:
        self._extras.add(obj, Fact(prop.name, prop, value), "table:out-of-range", reason)


def _cell_getter(info: ClassInfo, column: Column) -> str | Callable[[Resource], Any]:
    """The field that holds a column's value, or a function where no field does."""
    if column.prop is None:
        return class_label if column.name == CLASS else "id"
    own = info.by_term.get(column.prop.term)
    return own.field if own else lambda obj: None


def _names_own_class(obj: Resource, fact: Fact) -> bool:
    is_class = fact.name == names.TYPE and isinstance(fact.value, Ref)
    return is_class and names.local_name(names.from_iri(str(fact.value).strip())) == class_label(
        obj
    )


def _are_surely_valid(prop: Property, values: list[Any]) -> bool:
    if not set(map(type, values)) <= {prop.python, _NONE}:
        return False
    return prop.python is not str or not find_unwritable("".join(filter(None, values)))


def _check_assigned(obj: Resource, prop: Property, held: Any) -> None:
    """What was read is valid, but Python code may have put anything in a field."""
    assert obj.__cim__
    for value in () if held is None else held if prop.many and isinstance(held, list) else [held]:
        own = obj.__cim__.by_term[prop.term]
        if problem := why_invalid(obj, own, value):
            subject = f"{class_label(obj)} {excerpt(obj.id)}"
            raise WriteError(f"{subject}: {own.field} ({own.label}) {problem}")


def _plain(prop: Property, values: list[Any]) -> list[Any]:
    if prop.target:
        return [None if value is None else value.id for value in values]
    if prop.enumeration:
        return [None if value is None else value.value for value in values]
    if prop.python is float and int in set(map(type, values)):
        return [None if value is None else float(str(value)) for value in values]
    if prop.codec and prop.codec.name == "duration":
        return [None if value is None else str(value) for value in values]
    return values
