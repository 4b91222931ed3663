"""Evaluates a rule's tests on many objects at once, in three-valued logic.

A test is *unknown* for an object when it depends on a target that is in none of the files.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from itertools import filterfalse, repeat
from operator import and_, is_not, or_
from typing import Any, NamedTuple

from ..core import names
from ..core.schema import ProfileInfo
from ..core.values import Invalid
from .conditions import Condition, OfClass, OneOf, Range
from .cross_index import CrossIndex
from .index import as_tuple
from .rules import (
    AllOf,
    AnyOf,
    Count,
    Every,
    Includes,
    Leaf,
    Not,
    OneAtMost,
    Rule,
    Some,
    Step,
    Test,
    routes,
)

FALSE, UNKNOWN, TRUE = 0, 1, 3


class Truth(NamedTuple):
    """Two masks of one byte per object, so that `&` and `|` combine all objects in one go."""

    must: int
    may: int


class Batch:
    def __init__(
        self,
        profile: ProfileInfo,
        cross_index: CrossIndex,
        ids: Sequence[str],
        column: Callable[[str], Sequence[Any] | None],
    ) -> None:
        self.profile = profile
        self.cross_index = cross_index
        self.ids = ids
        self._column = column
        self._term = lru_cache(None)(profile.term)
        self._all = int.from_bytes(b"\1" * len(ids), "little")
        self._truths: dict[Test, Truth] = {}
        self._classified: dict[str, tuple[Sequence[int], list[Any]]] = {}

    def only(self, index: int) -> Batch:
        def column(term: str) -> Sequence[Any] | None:
            cells = self._column(term)
            return cells and cells[index : index + 1]

        return Batch(self.profile, self.cross_index, self.ids[index : index + 1], column)

    def evaluate(self, rule: Rule) -> tuple[list[tuple[int, Test]], int]:
        """The objects that break a rule, each with the test it fails; and how many are open."""
        when = self.truth(rule.when) if rule.when else Truth(self._all, self._all)
        undecided = when.may ^ when.must
        broken = []
        for applies, test in ((when.must, rule.then), (self._all ^ when.may, rule.otherwise)):
            if applies and test:
                truth = self.truth(test)
                undecided |= applies & (truth.may ^ truth.must)
                broken += [(index, test) for index in self._indexes(applies & ~truth.may)]
        return broken, undecided.bit_count()

    def _indexes(self, mask: int) -> Iterator[int]:
        data = mask.to_bytes(len(self.ids), "little") if mask else b""
        return (match.start() for match in re.finditer(b"\1", data))

    def truth(self, test: Test) -> Truth:
        if test not in self._truths:
            self._truths[test] = self._evaluate(test)
        return self._truths[test]

    def _evaluate(self, test: Test) -> Truth:
        if isinstance(test, Not):
            inner = self.truth(test.test)
            return Truth(self._all ^ inner.may, self._all ^ inner.must)
        if isinstance(test, AllOf | AnyOf):
            join = and_ if isinstance(test, AllOf) else or_
            musts, mays = zip(*map(self.truth, test.tests), strict=True)
            return Truth(reduce(join, musts), reduce(join, mays))
        if isinstance(test, OneAtMost):
            one = two = 0
            for truth in map(self.truth, test.tests):
                one, two = one | truth.must, two | (one & truth.must)
            holds = (one if test.exactly else self._all) & ~two
            return Truth(holds, holds)
        return self._leaf(test)

    def _first_column(self, path: str) -> Sequence[Any] | None:
        """The objects' own cells for the first step, where that is all a path depends on."""
        (first, *_), *others = routes(path)
        return None if others or first.is_inverse else self._column(self._term(first.property))

    def _leaf(self, leaf: Leaf) -> Truth:
        if isinstance(leaf, Includes):
            return self._from_verdicts(self._includes(leaf, i) for i in range(len(self.ids)))
        decide = self._decider(leaf)
        cells = self._first_column(leaf.path)
        if cells is None:
            return self._from_verdicts(
                decide(*self.reach(leaf.path, i)) for i in range(len(self.ids))
            )
        rest = routes(leaf.path)[0][1:]
        if not rest and leaf == Count(leaf.path, 1):
            present = int.from_bytes(bytes(map(is_not, cells, repeat(None))), "little")
            return Truth(present, present)
        if not rest and isinstance(leaf, Every | Some) and isinstance(leaf.condition, OfClass):
            numbers, examples = self._by_class(leaf.path, cells)
            outcomes = [decide(as_tuple(cell), True) for cell in examples]
            if isinstance(numbers, bytes):
                return self._from_verdicts(numbers.translate(bytes(outcomes).ljust(256)))
            return self._from_verdicts(map(outcomes.__getitem__, numbers))
        if not rest and isinstance(leaf, Every):
            holds = self.predicate(leaf.condition)
            if isinstance(leaf.condition, Range) and _extremes_hold(cells, holds):
                return Truth(self._all, self._all)
            passes = [
                c is None or (decide(c, True) == TRUE if type(c) is tuple else holds(c))
                for c in cells
            ]
            mask = int.from_bytes(bytes(passes), "little")
            return Truth(mask, mask)
        verdicts = {cell: decide(*self._follow(as_tuple(cell), rest)) for cell in set(cells)}
        return self._from_verdicts(map(verdicts.__getitem__, cells))

    def _by_class(self, path: str, cells: Sequence[Any]) -> tuple[Sequence[int], list[Any]]:
        """Number the cells by the classes of their targets, and give one cell for each number."""
        if path not in self._classified:
            firsts: dict[object, tuple[int, Any]] = {}
            number_of = {}
            for cell in set(cells):
                classes = frozenset(map(self.cross_index.types.get, as_tuple(cell)))
                number_of[cell] = firsts.setdefault(classes, (len(firsts), cell))[0]
            numbers = map(number_of.__getitem__, cells)
            self._classified[path] = (
                bytes(numbers) if len(firsts) <= 256 else list(numbers),
                [cell for _, cell in firsts.values()],
            )
        return self._classified[path]

    def _from_verdicts(self, verdicts: Iterable[int]) -> Truth:
        both = int.from_bytes(bytes(verdicts), "little")
        return Truth(both >> 1 & self._all, both & self._all)

    def reach(self, path: str, index: int) -> tuple[Sequence[Any], bool]:
        """The values that a path leads to from one object, and whether those are all."""
        found: dict[Any, None] = {}
        is_complete = True
        for first, *rest in routes(path):
            cells = None if first.is_inverse else self._column(self._term(first.property))
            start = (
                self._step([self.ids[index]], first) if cells is None else as_tuple(cells[index])
            )
            values, is_whole = self._follow(start, rest)
            found |= dict.fromkeys(values)
            is_complete &= is_whole
        return list(found), is_complete

    def _follow(self, values: Sequence[Any], steps: Sequence[Step]) -> tuple[Sequence[Any], bool]:
        is_complete = True
        for step in steps:
            is_complete &= step.is_inverse or all(
                value in self.cross_index.types for value in values
            )
            values = self._step(values, step)
        return values, is_complete

    def _step(self, keys: Sequence[Any], step: Step) -> list[Any]:
        term = self._term(step.property)
        edges = (
            self.cross_index.referrers(term) if step.is_inverse else self.cross_index.edges(term)
        )
        return list(dict.fromkeys(value for key in keys for value in edges.get(key, ())))

    def _includes(self, leaf: Includes, index: int) -> int:
        wanted, is_complete = self.reach(leaf.all_of, index)
        if not set(wanted) <= set(self.reach(leaf.path, index)[0]):
            return FALSE
        return TRUE if is_complete else UNKNOWN

    def _decider(self, leaf: Count | Every | Some) -> Callable[[Sequence[Any], bool], int]:
        if isinstance(leaf, Count):

            def by_count(values: Sequence[Any], is_complete: bool) -> int:
                if leaf.max is not None and len(values) > leaf.max:
                    return FALSE
                if len(values) < leaf.min:
                    return FALSE if is_complete else UNKNOWN
                return TRUE if is_complete or leaf.max is None else UNKNOWN

            return by_count
        holds = self.predicate(leaf.condition)
        asks_class, can_decide = isinstance(leaf.condition, OfClass), self._decidable(
            leaf.condition
        )

        def by_condition(values: Sequence[Any], is_complete: bool) -> int:
            known = list(filter(can_decide, values))
            is_complete &= not asks_class or len(known) == len(values)
            if isinstance(leaf, Every):
                return FALSE if not all(map(holds, known)) else TRUE if is_complete else UNKNOWN
            return TRUE if any(map(holds, known)) else FALSE if is_complete else UNKNOWN

        return by_condition

    def _decidable(self, condition: Condition) -> Callable[[Any], bool]:
        if isinstance(condition, OfClass):
            vague = set(map(self._term, condition.ancestors))
            return lambda key: not vague.issuperset(self.cross_index.types.get(key, ()))
        # A value that does not parse has its own finding, and decides nothing here.
        return lambda value: type(value) is not Invalid

    def offender(self, test: Every) -> Any:
        """A value for which the first object fails the test."""
        values = filter(self._decidable(test.condition), self.reach(test.path, 0)[0])
        return next(filterfalse(self.predicate(test.condition), values))

    def predicate(self, condition: Condition) -> Callable[[Any], bool]:
        if isinstance(condition, OfClass):
            classes = set(map(self._term, condition.classes))
            return lambda key: not classes.isdisjoint(self.cross_index.types.get(key, ()))
        if isinstance(condition, OneOf):
            if condition.are_terms:
                return {names.to_iri(self._term(str(v))) for v in condition.values}.__contains__
            return set(condition.values).__contains__
        return condition.holds


def _extremes_hold(cells: Sequence[Any], holds: Callable[[Any], bool]) -> bool:
    """Whether the cells are plain numbers, of which the least and greatest are in a range."""
    numbers = [cell for cell in cells if cell is not None]
    try:
        has_nan = math.isnan(sum(numbers))
    except (TypeError, OverflowError):
        return False
    return not numbers or (not has_nan and holds(min(numbers)) and holds(max(numbers)))
