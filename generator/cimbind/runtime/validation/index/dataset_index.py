"""Lays a dataset's objects out in columns, so that a check runs over a whole class at once.

A *cell* is what one object has for one property: None, one value, or a tuple of values.
References are their keys here, and enumeration literals their terms.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import repeat
from typing import Any

from ...cimxml.writing.blocks import why_invalid
from ...core.errors import as_text, excerpt
from ...core.objects.decoding import Invalid, written_value
from ...core.objects.resource import Resource
from ...core.objects.round_trip import BadValue, SourceXml, Spelling, flat_text
from ...core.objects.statements import Statement, class_names, statements_of
from ...core.schema.catalog import Catalog
from ...core.schema.profile import ClassInfo, PropertyInfo
from ...core.values.identifiers import SCHEME, Ref, key_of
from ...core.values.literals import IRI, find_unwritable
from ...core.xml import names
from .edges import Columns, Edges, Keyed, edges_of, merged
from .precheck import Prechecked, all_odd, by_bad_values, precheck


def rule_value(catalog: Catalog, prop: PropertyInfo | None, value: Any) -> Any:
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
        self, catalog: Catalog, info: ClassInfo | None, prechecked: Prechecked, is_plain: bool
    ) -> None:
        self.catalog = catalog
        self.info = info
        self.objects = prechecked.plain if is_plain else prechecked.odd
        self.is_plain = is_plain
        self.with_extras = [
            (obj, obj.__as_read__)
            for obj in prechecked.with_extras
            if is_plain and isinstance(obj.__as_read__, Spelling)
        ]
        self._prechecked = prechecked
        self._columns = prechecked.columns
        self._cells: dict[PropertyInfo, list[Any]] = {}
        self._distinct: dict[PropertyInfo, set[Any]] = {}

    def field(self, prop: PropertyInfo) -> list[Any]:
        """What each object holds in a field that is no reference."""
        if self.is_plain:
            return self._columns.get(prop) or [None] * len(self.objects)
        return [getattr(obj, prop.field) for obj in self.objects]

    def has_single_values(self, prop: PropertyInfo) -> bool:
        """Whether each cell is one valid value, or None where the class allows that."""
        return self.is_plain and not prop.many

    def is_unused(self, prop: PropertyInfo) -> bool:
        return self.is_plain and prop not in self._columns

    def distinct(self, prop: PropertyInfo) -> set[Any]:
        """The different cells of a property."""
        if prop not in self._distinct:
            self._distinct[prop] = set() if self.is_unused(prop) else set(self.cells(prop))
        return self._distinct[prop]

    @cached_property
    def ids(self) -> list[str]:
        return self._prechecked.ids if self.is_plain else [as_text(obj.id) for obj in self.objects]

    @cached_property
    def lines(self) -> list[int | None]:
        return self._prechecked.lines if self.is_plain else [obj.__line__ for obj in self.objects]

    @cached_property
    def kept(self) -> set[Spelling | SourceXml | None]:
        """The different things that the objects have kept of their file."""
        return self._prechecked.kept if self.is_plain else {obj.__as_read__ for obj in self.objects}

    @cached_property
    def statements(self) -> list[list[Statement]]:
        return [statements_of(obj) for obj in self.objects]

    @cached_property
    def _statements_by_property(self) -> dict[PropertyInfo | None, dict[int, list[Statement]]]:
        found: dict[PropertyInfo | None, dict[int, list[Statement]]] = defaultdict(dict)
        for number, statements in enumerate(self.statements):
            for statement in statements:
                found[statement.prop].setdefault(number, []).append(statement)
        return found

    def cells(self, prop: PropertyInfo) -> list[Any]:
        """What each object has for a property."""
        if prop not in self._cells:
            self._cells[prop] = self._make_cells(prop)
        return self._cells[prop]

    def _make_cells(self, prop: PropertyInfo) -> list[Any]:
        if not self.is_plain:
            cells: list[Any] = [None] * len(self.objects)
            for number, statements in self._statements_by_property[prop].items():
                cells[number] = self._cell(self.objects[number], statements)
            return cells
        if self.is_unused(prop):
            return [None] * len(self.objects)
        column = self._columns[prop]
        if prop.many:
            return [
                tuple(dict.fromkeys(rule_value(self.catalog, prop, v) for v in values)) or None
                for values in column
            ]
        if prop.enumeration or prop.codec is IRI:
            terms = {
                value: value and rule_value(self.catalog, prop, value) for value in set(column)
            }
            return list(map(terms.__getitem__, column))
        return column

    def _cell(self, obj: Resource, statements: Iterable[Statement]) -> tuple[Any, ...] | None:
        distinct = {}
        for statement in statements:
            if (
                statement.prop
                and not statement.source
                and why_invalid(obj, statement.prop, statement.value)
            ):
                value: Any = Invalid(excerpt(statement.value))
            else:
                value = rule_value(self.catalog, statement.prop, statement.value)
            is_text = statement.prop is None or (
                statement.prop.codec and statement.prop.codec.pattern is None
            )
            distinct[value if value == value else "NaN", is_text and statement.language] = value
        return tuple(distinct.values()) or None

    def having(self, term: str) -> list[tuple[Resource, Any]]:
        """Each object that has a property, known to its class or not, with its cell."""
        if self.info and (prop := self.info.by_term.get(term)):
            if self.is_unused(prop):
                return []
            cells = zip(self.objects, self.cells(prop), strict=True)
            return [pair for pair in cells if pair[1] is not None]
        is_wanted = lru_cache(None)(lambda name: self._is_named(name, term))
        if self.is_plain:
            found = [
                (
                    obj,
                    [
                        Statement(s.name, None, written_value(s), s)
                        for s in form.extras
                        if is_wanted(s.name)
                    ],
                )
                for obj, form in self.with_extras
            ]
        else:
            pairs = zip(self.objects, self.statements, strict=True)
            found = [
                (obj, [f for f in statements if is_wanted(f.name)]) for obj, statements in pairs
            ]
        return [(obj, self._cell(obj, statements)) for obj, statements in found if statements]

    def keyed(self, term: str) -> Keyed | None:
        """The keys and cells for a property, unless no object has it."""
        prop = self.info.by_term.get(term) if self.info else None
        if prop and not self.is_unused(prop):
            return Keyed(self.ids, self.cells(prop), self.has_single_values(prop))
        if prop or (self.is_plain and not self.with_extras) or not (pairs := self.having(term)):
            return None
        keys, cells = [as_text(obj.id) for obj, _ in pairs], [cell for _, cell in pairs]
        return Keyed(keys, cells, are_single=False, is_text=self.info is None)

    def _is_named(self, name: str, term: str) -> bool:
        if self.info and self.info.is_header:
            name = names.join(names.split(name)[0], names.short_name(name))
            term = names.join(names.split(term)[0], names.short_name(term))
        return self.catalog.term(name) == term


class FlawedGroup(Group):
    """Objects that are plain but for a bad value in the same properties."""

    def __init__(self, plain: Group, bad: Sequence[PropertyInfo]) -> None:
        super().__init__(plain.catalog, plain.info, all_odd(plain.objects), False)
        self._plain = plain
        self.ids, self.lines, self.kept = plain.ids, plain.lines, plain.kept
        flats = [flat for obj in self.objects if (flat := flat_text(obj.__as_read__))]
        self.bad_values: dict[PropertyInfo, list[BadValue]] = {
            prop: [flat.bad_values[place] for flat in flats] for place, prop in enumerate(bad)
        }

    def is_unused(self, prop: PropertyInfo) -> bool:
        return prop not in self.bad_values and self._plain.is_unused(prop)

    def _make_cells(self, prop: PropertyInfo) -> list[Any]:
        if prop in self.bad_values:
            return [(Invalid(str(bad.value.written)),) for bad in self.bad_values[prop]]
        return self._plain.cells(prop)

    def has_single_values(self, prop: PropertyInfo) -> bool:
        return prop not in self.bad_values and not prop.many

    def having(self, term: str) -> list[tuple[Resource, Any]]:
        """They have no property that their class does not know."""
        return super().having(term) if self.info and term in self.info.by_term else []


class Index:
    """The objects of one dataset, or its header."""

    def __init__(
        self, catalog: Catalog, objects: Sequence[Resource], is_header: bool = False
    ) -> None:
        self.is_header = is_header
        self._catalog = catalog
        self._objects = objects
        self._columns: dict[str, Columns] = {}
        self._edges: dict[str, Edges] = {}
        self.groups: list[Group] = []
        by_class: dict[type[Resource], list[Resource]] = defaultdict(list)
        for obj in objects:
            by_class[type(obj)].append(obj)
        for cls, members in by_class.items():
            self._add_groups(cls.__cim__, members)

    def _add_groups(self, info: ClassInfo | None, members: list[Resource]) -> None:
        plain, rest = self._plain_group(info, members)
        groups, odd = [plain], []
        for bad, objects in by_bad_values(rest).items():
            if bad:
                otherwise_plain, objects = self._plain_group(info, objects, bad)
                groups.append(FlawedGroup(otherwise_plain, bad))
            odd += objects
        groups.append(Group(self._catalog, info, all_odd(odd), False))
        self.groups += [group for group in groups if group.objects]

    def _plain_group(
        self, info: ClassInfo | None, members: list[Resource], bad: Sequence[PropertyInfo] = ()
    ) -> tuple[Group, list[Resource]]:
        """The group of those that are plain, and the rest."""
        prechecked = precheck(info, members, bad)
        plain = Group(self._catalog, info, prechecked, True)
        # The precheck takes any Ref, since looking at each distinct one is far quicker.
        references = [prop for prop in prechecked.columns if prop.target and not prop.many]
        if any(find_unwritable("".join(filter(None, plain.distinct(p)))) for p in references):
            return Group(self._catalog, info, all_odd([]), True), members
        return plain, prechecked.odd

    @cached_property
    def by_id(self) -> dict[str, Resource]:
        """Of several objects with one identifier, the first."""
        return {as_text(obj.__key__): obj for obj in reversed(self._objects)}

    @cached_property
    def types(self) -> Edges:
        """The terms of the classes that each object is written as."""
        found: Edges = {}
        terms = lru_cache(None)(lambda *written: tuple(map(self._catalog.term, written)))
        pairs: Iterable[tuple[str, tuple[str, ...]]]
        for group in self.groups:
            is_as_named = group.is_plain or isinstance(group, FlawedGroup)
            if is_as_named and group.info and not group.info.keeps_concrete_class:
                pairs = zip(group.ids, repeat((group.info.term,)))
            else:
                written = zip(group.ids, map(class_names, group.objects), strict=True)
                pairs = [(key, terms(*classes)) for key, classes in written if classes]
            found = merged(found, dict(pairs))
        return found

    def columns(self, term: str) -> Columns:
        """The cells of one property, with the keys of their objects."""
        if term not in self._columns:
            self._columns[term] = [each for group in self.groups if (each := group.keyed(term))]
        return self._columns[term]

    def edges(self, term: str) -> Edges:
        """The values of one property, by the key of the object that has them."""
        if term not in self._edges:
            self._edges[term] = edges_of(self.columns(term))
        return self._edges[term]
