"""Follows paths from many objects at once.

Objects that have come to the same targets go on together, so a step is taken once for all of them.
Paths that begin alike share their first steps.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence, Set
from decimal import Decimal
from functools import lru_cache
from itertools import chain, compress, count, repeat
from typing import Any, NamedTuple, assert_never

from ...core.objects.decoding import Invalid
from ...core.schema.profile import ProfileInfo
from ...core.xml import names
from ...rules.conditions import Condition, Eic, Length, Matches, OfClass, OneOf, Range
from ...rules.formulas import Values, Where
from ...rules.tree import Step, routes, rules_of
from ..index.cross_index import CrossIndex
from ..index.edges import as_tuple

MORE = object()
"""Ends a cell that may lack values, since the path led through an object in none of the files."""

Cell = tuple[Any, ...]
OwnColumn = Callable[[str], Sequence[Any] | None]
"""Gives the objects' own cells for the term of a property, or None to look in all files."""
_Move = Step | Where | tuple[str, ...]
"""A step, a condition, or the classes that a path starts from."""


class CellColumn(NamedTuple):
    """The distinct cells of some objects."""

    numbers: Sequence[int]
    """For each object, the place of its cell."""
    cells: list[Cell]

    def at(self, index: int) -> Cell:
        """The cell of one object."""
        return self.cells[self.numbers[index]]

    def mapped(self, change: Callable[[Cell], Cell]) -> CellColumn:
        """Change each distinct cell once."""
        changed = column_of(list(map(change, self.cells)))
        if isinstance(self.numbers, range):
            return changed
        return CellColumn(list(map(changed.numbers.__getitem__, self.numbers)), changed.cells)


def column_of(cells: Sequence[Cell]) -> CellColumn:
    """Number the cells, alike ones alike."""
    distinct = dict.fromkeys(cells)
    if len(distinct) == len(cells):
        return CellColumn(range(len(cells)), list(distinct))
    places = dict(zip(distinct, count()))
    return CellColumn(list(map(places.__getitem__, cells)), list(places))


def side_by_side(columns: Sequence[CellColumn]) -> CellColumn:
    """A column whose cells hold one cell of each of these."""
    rows = column_of(list(zip(*(column.numbers for column in columns), strict=True)))
    tables = [column.cells for column in columns]
    return CellColumn(
        rows.numbers, [tuple(map(list.__getitem__, tables, row)) for row in rows.cells]
    )


def split(cell: Cell) -> tuple[Cell, bool]:
    """The values in a cell, and whether those are all."""
    return (cell[:-1], False) if cell and cell[-1] is MORE else (cell, True)


def is_valid(value: Any) -> bool:
    """A value that does not parse has its own finding, and decides nothing here."""
    return type(value) is not Invalid


def is_number(value: Any) -> bool:
    """On an object whose class lacks the property, even a number is only text."""
    return isinstance(value, int | float | Decimal)


class Walker:
    """Follows paths from these objects. `among` gives the dataset's objects of some classes."""

    def __init__(
        self,
        profile: ProfileInfo,
        cross_index: CrossIndex,
        ids: Sequence[str],
        own_column: OwnColumn = lambda term: None,
        among: Callable[[set[str]], Iterable[str]] = lambda terms: (),
    ) -> None:
        self.profile = profile
        self.cross_index = cross_index
        self.ids = ids
        self.own_column = own_column
        self.term = lru_cache(None)(profile.term)
        self._among = among
        self._walked: dict[tuple[_Move, ...], CellColumn] = {}
        self._onward: dict[tuple[_Move, ...], Walker] = {}
        self._reached: dict[tuple[Values, bool], CellColumn] = {}

    def reach(self, values: Values, repeats: bool = False) -> CellColumn:
        """What a path leads to. With `repeats`, a value stands once for each object that has it."""
        if (values, repeats) not in self._reached:
            columns = [self._route(moves, repeats) for moves in _moves(values)]
            joined = columns[0] if len(columns) == 1 else side_by_side(columns).mapped(_union)
            self._reached[values, repeats] = joined
        return self._reached[values, repeats]

    def _route(self, moves: tuple[_Move, ...], repeats: bool) -> CellColumn:
        if start := self._before_dead_end(moves):
            return self._walk(start).mapped(lambda cell: cell[-1:] if MORE in cell[-1:] else ())
        if repeats and len(moves) > 1 and isinstance(last := moves[-1], Step):
            return self._walk(moves[:-1]).mapped(self._follower(last, repeats))
        return self._walk(moves)

    def _before_dead_end(self, moves: tuple[_Move, ...]) -> tuple[_Move, ...]:
        """The moves before steps back that end in a property which no file has; else none."""
        *start, last = moves
        if not isinstance(last, Step) or last.is_inverse or self._undefined(last):
            return ()
        while start[1:] and isinstance(step := start[-1], Step) and step.is_inverse:
            if self._may_lack_referrers(step):
                return ()
            start.pop()
        has_steps_back = len(start) < len(moves) - 1
        is_dead = has_steps_back and not self.cross_index.edges(self.term(last.property))
        return tuple(start) if is_dead else ()

    def _walk(self, moves: tuple[_Move, ...]) -> CellColumn:
        if moves not in self._walked:
            last = moves[-1]
            if isinstance(last, Where):
                column = self._filtered(moves[:-1], last)
            elif not isinstance(last, Step):
                keys = dict.fromkeys(self._among(set(map(self.term, last))))
                column = CellColumn([0] * len(self.ids), [tuple(keys)])
            elif len(moves) == 1:
                column = self._first(last)
            else:
                column = self._walk(moves[:-1]).mapped(self._follower(last))
            self._walked[moves] = column
        return self._walked[moves]

    def _edges(self, step: Step) -> Callable[[Any, Cell], Sequence[Any]]:
        term, index = self.term(step.property), self.cross_index
        return index.referrers(term).get if step.is_inverse else index.edges(term).get

    def _first(self, step: Step) -> CellColumn:
        own = None if step.is_inverse else self.own_column(self.term(step.property))
        if own is not None:
            numbers, cells = column_of(own)
            return CellColumn(numbers, list(map(as_tuple, cells)))
        cells = list(map(tuple, map(self._edges(step), self.ids, repeat(()))))
        if self._may_lack_referrers(step):
            cells = [(*cell, MORE) for cell in cells]
        elif undefined := self._undefined(step):
            pairs = zip(self.ids, cells, strict=True)
            cells = [(MORE,) if not cell and key in undefined else cell for key, cell in pairs]
        return column_of(cells)

    def _undefined(self, step: Step) -> Set[str]:
        """The objects whose value may be in a file that is absent, or that leaves them out."""
        if not (self.profile.entry.combines or step.property in rules_of(self.profile).external):
            return frozenset()
        undefined = self.cross_index.definitions.undefined
        omitted = self.cross_index.omitted.get(self.term(step.property))
        return undefined | omitted if omitted and not step.is_inverse else undefined

    def _may_lack_referrers(self, step: Step) -> bool:
        """An object that was left out may refer to any other."""
        return step.is_inverse and self.term(step.property) in self.cross_index.omitted

    def _follower(self, step: Step, repeats: bool = False) -> Callable[[Cell], Cell]:
        edges, is_inverse = self._edges(step), step.is_inverse
        is_known, undefined = self.cross_index.types.__contains__, self._undefined(step)
        may_lack_referrers = self._may_lack_referrers(step)

        def follow(cell: Cell) -> Cell:
            found: Cell = ()
            if len(cell) == 1:
                found = tuple(edges(cell[0], ()))
                if found and is_known(cell[0]) and not may_lack_referrers:
                    return found  # The usual case.
            elif cell:
                values = [value for key in cell for value in edges(key, ())]
                found = tuple(values if repeats else dict.fromkeys(values))
            is_complete = MORE not in cell[-1:] if is_inverse else all(map(is_known, cell))
            if undefined and not found and not undefined.isdisjoint(cell):
                is_complete = False
            if cell and may_lack_referrers:
                is_complete = False
            return found if is_complete else (*found, MORE)

        return follow

    def _from_ends(self, moves: tuple[_Move, ...]) -> Walker:
        """A walker that starts from the known objects to which some moves lead."""
        if moves not in self._onward:
            ends = set(chain.from_iterable(self._walk(moves).cells))
            keys = list(filter(self.cross_index.types.__contains__, ends))
            self._onward[moves] = Walker(self.profile, self.cross_index, keys)
        return self._onward[moves]

    def _filtered(self, moves: tuple[_Move, ...], where: Where) -> CellColumn:
        column, onward = self._walk(moves), self._from_ends(moves)
        keys, inner = onward.ids, onward.reach(Values(where.path))
        cells = list(map(split, inner.cells))
        fits = [self._has_fitting(values, where.condition) for values, _ in cells]
        kept = set(compress(keys, map(fits.__getitem__, inner.numbers)))
        are_whole = [is_whole for _, is_whole in cells]
        decided = set(compress(keys, map(are_whole.__getitem__, inner.numbers)))

        def keep(cell: Cell) -> Cell:
            found = tuple(filter(kept.__contains__, cell))
            return found if decided.issuperset(cell) else (*found, MORE)

        return column.mapped(keep)

    def _has_fitting(self, values: Cell, condition: Condition | None) -> bool:
        if condition is None:
            return bool(values)
        return any(map(self.predicate(condition), filter(self.decidable(condition), values)))

    def decidable(self, condition: Condition) -> Callable[[Any], bool]:
        """A function that says whether the condition can be asked of a value."""
        if isinstance(condition, OfClass):
            vague = set(map(self.term, condition.ancestors))
            types, is_final = self.cross_index.types, self.cross_index.definitions.has_final_class
            return lambda key: not vague.issuperset(types.get(key, ())) or is_final(key)
        return is_number if isinstance(condition, Range) else is_valid

    def predicate(self, condition: Condition) -> Callable[[Any], bool]:
        """A function that says whether one value meets the condition."""
        match condition:
            case OfClass():
                classes = set(map(self.term, condition.classes))
                return lambda key: not classes.isdisjoint(self.cross_index.types.get(key, ()))
            case OneOf(are_terms=True):
                return {names.to_iri(self.term(term)) for term in condition.terms()}.__contains__
            case OneOf():
                return set(condition.values).__contains__
            case Length() | Range() | Matches() | Eic():
                return condition.holds
            case _:
                assert_never(condition)


def _moves(values: Values) -> list[tuple[_Move, ...]]:
    """For each route, its steps and conditions in order."""
    found = []
    for route in routes(values.path) if values.path else [()]:
        moves: list[_Move] = [values.among] if values.among else []
        for taken in range(len(route) + 1):
            moves += [where for where in values.where if where.after == taken]
            moves += route[taken : taken + 1]
        found.append(tuple(moves))
    return found


def _union(cells: Cell) -> Cell:
    found = dict.fromkeys(chain.from_iterable(cells))
    if MORE in found:
        found[MORE] = found.pop(MORE)  # Moves it to the end.
    return tuple(found)
