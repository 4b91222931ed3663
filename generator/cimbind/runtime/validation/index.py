"""Lays a dataset's objects out in columns, so that a check runs over a whole class at once.

A *cell* is what one object has for one property: None, one value, or a tuple of values.
References are their keys here, and enumeration literals their terms.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import chain, repeat
from operator import attrgetter
from typing import Any

from .. import names
from ..catalog import Catalog
from ..errors import excerpt
from ..facts import Fact, Invalid, class_names, facts_of, written_value
from ..identity import SCHEME, Ref, key_of
from ..literals import IRI, find_unwritable
from ..origin import Form, Verbatim
from ..resource import Resource
from ..schema import ClassInfo, Property
from ..writing.blocks import why_invalid

Edges = dict[str, tuple[Any, ...]]


def as_tuple(cell: Any) -> tuple[Any, ...]:
    return () if cell is None else cell if type(cell) is tuple else (cell,)


def rule_value(catalog: Catalog, prop: Property | None, value: Any) -> Any:
    if isinstance(value, Invalid):
        return Invalid(str(value.written))
    if isinstance(value, Ref):
        # Without bindings, a literal of an enumeration looks like any other reference.
        if prop is None and "#" in value.id and SCHEME.match(value.id):
            return names.to_iri(catalog.term(names.from_iri(value.id)))
        return value.id
    if prop and prop.enumeration:
        return f"{names.to_iri(catalog.term(prop.enumeration_name))}.{value.value}"
    return key_of(value) if prop and prop.codec is IRI else value


class Group:
    """Objects of one class. In a *plain* group the fields hold valid values and tell all."""

    def __init__(
        self, catalog: Catalog, info: ClassInfo | None, objects: list[Resource], is_plain: bool
    ) -> None:
        self.catalog = catalog
        self.info = info
        self.objects = objects
        self.is_plain = is_plain
        self._fields: dict[str, list[Any]] = {}
        self._types: dict[Property, set[type]] = {}
        self._cells: dict[Property, list[Any]] = {}

    def field(self, name: str) -> list[Any]:
        if name not in self._fields:
            self._fields[name] = list(map(attrgetter(name), self.objects))
        return self._fields[name]

    def types_in(self, prop: Property) -> set[type]:
        if prop not in self._types:
            self._types[prop] = set(map(type, self.field(prop.field)))
        return self._types[prop]

    def distinct(self, prop: Property) -> set[Any]:
        return set() if self.types_in(prop) == {type(None)} else set(self.cells(prop))

    @cached_property
    def ids(self) -> list[str]:
        ids = self.field("id")
        return ids if self.is_plain else list(map(str, ids))

    @cached_property
    def facts(self) -> list[list[Fact]]:
        return [facts_of(obj) for obj in self.objects]

    @cached_property
    def with_extras(self) -> list[tuple[Resource, Form]]:
        origins = zip(self.objects, self.field("_origin"), strict=True)
        return [(obj, form) for obj, form in origins if form and form.extras]

    def cells(self, prop: Property) -> list[Any]:
        if prop not in self._cells:
            self._cells[prop] = self._make_cells(prop)
        return self._cells[prop]

    def _make_cells(self, prop: Property) -> list[Any]:
        if not self.is_plain:
            pairs = zip(self.objects, self.facts, strict=True)
            return [self._cell(obj, [f for f in facts if f.prop is prop]) for obj, facts in pairs]
        column = self.field(prop.field)
        if prop.many:
            return [
                tuple(dict.fromkeys(rule_value(self.catalog, prop, v) for v in values)) or None
                for values in column
            ]
        if prop.target:
            return [None if ref is None else ref.id for ref in column]
        if prop.enumeration or prop.codec is IRI:
            terms = {
                value: value and rule_value(self.catalog, prop, value) for value in set(column)
            }
            return list(map(terms.__getitem__, column))
        return column

    def _cell(self, obj: Resource, facts: Iterable[Fact]) -> tuple[Any, ...] | None:
        distinct = {}
        for fact in facts:
            if fact.prop and not fact.source and why_invalid(obj, fact.prop, fact.value):
                value: Any = Invalid(excerpt(fact.value))
            else:
                value = rule_value(self.catalog, fact.prop, fact.value)
            is_text = fact.prop is None or (fact.prop.codec and fact.prop.codec.pattern is None)
            distinct[value if value == value else "NaN", is_text and fact.language] = value
        return tuple(distinct.values()) or None

    def having(self, term: str) -> list[tuple[Resource, Any]]:
        """Each object that has a property, known to its class or not, with its cell."""
        if self.info and (prop := self.info.by_term.get(term)):
            cells = zip(self.objects, self.cells(prop), strict=True)
            return [pair for pair in cells if pair[1] is not None]
        is_wanted = lru_cache(None)(lambda name: self._is_named(name, term))
        if self.is_plain:
            found = [
                (
                    obj,
                    [
                        Fact(s.name, None, written_value(s), s)
                        for s in form.extras
                        if is_wanted(s.name)
                    ],
                )
                for obj, form in self.with_extras
            ]
        else:
            pairs = zip(self.objects, self.facts, strict=True)
            found = [(obj, [f for f in facts if is_wanted(f.name)]) for obj, facts in pairs]
        return [(obj, self._cell(obj, facts)) for obj, facts in found if facts]

    def _is_named(self, name: str, term: str) -> bool:
        if self.info and self.info.is_header:
            name = names.join(names.split(name)[0], names.short_name(name))
            term = names.join(names.split(term)[0], names.short_name(term))
        return self.catalog.term(name) == term

    def has_only_valid_values(self) -> bool:
        """Tell cheaply, by whole columns, that no object needs a closer look."""
        if set(map(type, self.field("id"))) != {str} or not all(self.field("id")):
            return False
        return all(map(self._is_valid, self.info.properties if self.info else ()))

    def _is_valid(self, prop: Property) -> bool:
        column: Sequence[Any] = self.field(prop.field)
        types = self.types_in(prop)
        if prop.many:
            if types != {list}:
                return False
            column = list(chain.from_iterable(column))
            types = set(map(type, column))
        if not types <= ({prop.python} if prop.many else {prop.python, type(None)}):
            return False
        if prop.python not in types:
            return True
        if prop.target:
            spellings = {ref._spelling for ref in column if ref is not None}
            return not find_unwritable("".join(spellings))
        if prop.codec is None or prop.codec.is_valid is None:
            return True
        if prop.codec.pattern is None:
            return not find_unwritable("".join(filter(None, column)))
        return all(prop.accepts(value) for value in column if value is not None)


def _is_valid(obj: Resource) -> bool:
    if type(obj.id) is not str or not obj.id:
        return False
    if any(p.many and not isinstance(getattr(obj, p.field), list) for p in _properties(obj)):
        return False
    return not any(f.prop and why_invalid(obj, f.prop, f.value) for f in facts_of(obj))


def _properties(obj: Resource) -> tuple[Property, ...]:
    return obj.__cim__.properties if obj.__cim__ else ()


class Index:
    """The objects of one dataset, or its header."""

    def __init__(
        self, catalog: Catalog, objects: Sequence[Resource], is_header: bool = False
    ) -> None:
        self.is_header = is_header
        self._catalog = catalog
        self._edges: dict[str, Edges] = {}
        self.groups: list[Group] = []
        by_class: dict[type[Resource], list[Resource]] = {
            cls: [] for cls in dict.fromkeys(map(type, objects))
        }
        for obj in objects:
            by_class[type(obj)].append(obj)
        for cls, members in by_class.items():
            self._add_groups(cls.__cim__, members)

    def _add_groups(self, info: ClassInfo | None, members: list[Resource]) -> None:
        plain = Group(self._catalog, info, members, True)
        odd: list[Resource] = []
        if Verbatim in set(map(type, plain.field("_origin"))):
            odd = [obj for obj in members if isinstance(obj._origin, Verbatim)]
            members = [obj for obj in members if not isinstance(obj._origin, Verbatim)]
            plain = Group(self._catalog, info, members, True)
        if members and not plain.has_only_valid_values():
            verdicts = list(zip(members, map(_is_valid, members), strict=True))
            odd += [obj for obj, is_valid in verdicts if not is_valid]
            plain = Group(self._catalog, info, [obj for obj, ok in verdicts if ok], True)
        self.groups += [g for g in (plain, Group(self._catalog, info, odd, False)) if g.objects]

    @cached_property
    def by_id(self) -> dict[str, Resource]:
        return {k: obj for g in self.groups for k, obj in zip(g.ids, g.objects, strict=True)}

    @cached_property
    def types(self) -> Edges:
        """The terms of the classes that each object is written as."""
        found: Edges = {}
        terms = lru_cache(None)(lambda *written: tuple(map(self._catalog.term, written)))
        pairs: Iterable[tuple[str, tuple[str, ...]]]
        for group in self.groups:
            if group.is_plain and group.info and not group.info.keeps_concrete_class:
                pairs = zip(group.ids, repeat((group.info.term,)))
            else:
                written = zip(group.ids, map(class_names, group.objects), strict=True)
                pairs = [(key, terms(*classes)) for key, classes in written if classes]
            merge(found, dict(pairs))
        return found

    def edges(self, term: str) -> Edges:
        """The values of one property, by the key of the object that has them."""
        if term not in self._edges:
            found = self._edges[term] = {}
            for group in self.groups:
                for obj, cell in group.having(term):
                    key, values = str(obj.id), as_tuple(cell)
                    found[key] = (
                        tuple(dict.fromkeys(found[key] + values)) if key in found else values
                    )
        return self._edges[term]


def merge(into: Edges, other: Edges) -> None:
    both = {key: tuple(dict.fromkeys(into[key] + other[key])) for key in into.keys() & other.keys()}
    into.update(other)
    into.update(both)
