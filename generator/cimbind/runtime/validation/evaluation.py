"""Evaluates a rule's tests on many objects at once, in three-valued logic.

A test is *unknown* for an object when it depends on a target that is in none of the files.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache, partial, reduce
from itertools import filterfalse, repeat
from operator import and_, is_not, or_
from typing import Any, assert_never

from ..core import names
from ..core.schema import ProfileInfo
from ..core.values import Invalid
from .conditions import Condition, Eic, Length, Matches, OfClass, OneOf, Range
from .cross_index import CrossIndex
from .index import as_tuple
from .rules import (
    AllOf,
    AnyOf,
    Compare,
    Count,
    Every,
    Includes,
    Not,
    OneAtMost,
    Rule,
    Some,
    Step,
    Test,
    routes,
)
from .truth import (
    FALSE,
    TRUE,
    Truth,
    certain,
    false_if_complete,
    mask_of,
    true_if_complete,
    truth_of,
)

_BYTE_VALUES = 256


class Batch:
    """Objects that are tested together. `column` gives their cells for a property of theirs."""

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
        self._all = mask_of(b"\1" * len(ids))
        self._truths: dict[Test, Truth] = {}
        self._classified: dict[str, tuple[Sequence[int], list[Any]]] = {}

    def only(self, index: int) -> Batch:
        """A batch of just one of the objects."""

        def column(term: str) -> Sequence[Any] | None:
            cells = self._column(term)
            return cells and cells[index : index + 1]

        return Batch(self.profile, self.cross_index, self.ids[index : index + 1], column)

    def evaluate(self, rule: Rule) -> tuple[list[tuple[int, Test]], int]:
        """The objects that break a rule, each with the test it fails; and how many are open."""
        when = self.truth(rule.when) if rule.when else certain(self._all)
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
        """For which objects a test must hold, and for which it may."""
        if test not in self._truths:
            self._truths[test] = self._evaluate(test)
        return self._truths[test]

    def _evaluate(self, test: Test) -> Truth:
        match test:
            case Not():
                inner = self.truth(test.test)
                return Truth(must=self._all ^ inner.may, may=self._all ^ inner.must)
            case AllOf() | AnyOf():
                join = and_ if isinstance(test, AllOf) else or_
                musts, mays = zip(*map(self.truth, test.tests), strict=True)
                return Truth(reduce(join, musts), reduce(join, mays))
            case OneAtMost():
                one = two = 0
                for truth in map(self.truth, test.tests):
                    two |= one & truth.must
                    one |= truth.must
                return certain((one if test.exactly else self._all) & ~two)
            case Count() | Every() | Some():
                return self._on_one_path(test)
            case Includes():
                return self._one_by_one(partial(self._includes, test))
            case Compare():
                return self._compare(test)
            case _:
                assert_never(test)

    def _one_by_one(self, verdict: Callable[[int], int]) -> Truth:
        return truth_of(map(verdict, range(len(self.ids))), self._all)

    def _first_column(self, path: str) -> Sequence[Any] | None:
        """The objects' own cells for the first step, where that is all a path depends on."""
        (first, *_), *others = routes(path)
        return None if others or first.is_inverse else self._column(self._term(first.property))

    def _on_one_path(self, leaf: Count | Every | Some) -> Truth:
        decide = self._decider(leaf)
        cells = self._first_column(leaf.path)
        if cells is None:
            return self._one_by_one(lambda index: decide(*self.reach(leaf.path, index)))
        rest = routes(leaf.path)[0][1:]
        if not rest and leaf == Count(leaf.path, 1):
            return certain(mask_of(map(is_not, cells, repeat(None))))
        if not rest and isinstance(leaf, Every | Some) and isinstance(leaf.condition, OfClass):
            numbers, examples = self._by_class(leaf.path, cells)
            outcomes = [decide(as_tuple(cell), True) for cell in examples]
            if isinstance(numbers, bytes):
                table = bytes(outcomes).ljust(_BYTE_VALUES)
                return truth_of(numbers.translate(table), self._all)
            return truth_of(map(outcomes.__getitem__, numbers), self._all)
        if not rest and isinstance(leaf, Every):
            holds = self.predicate(leaf.condition)
            if isinstance(leaf.condition, Range) and _extremes_hold(cells, holds):
                return certain(self._all)
            passes = [
                cell is None or (decide(cell, True) == TRUE if type(cell) is tuple else holds(cell))
                for cell in cells
            ]
            return certain(mask_of(passes))
        verdicts = {cell: decide(*self._follow(as_tuple(cell), rest)) for cell in set(cells)}
        return truth_of(map(verdicts.__getitem__, cells), self._all)

    def _compare(self, test: Compare) -> Truth:
        can_decide = _is_number if test.is_order else _is_valid

        def verdict(index: int) -> int:
            values, others = (self.reach(path, index)[0] for path in test.paths())
            if not all(map(can_decide, (*values, *others))):
                return TRUE
            return TRUE if test.holds(values, others) else FALSE

        return self._one_by_one(verdict)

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
                bytes(numbers) if len(firsts) <= _BYTE_VALUES else list(numbers),
                [cell for _, cell in firsts.values()],
            )
        return self._classified[path]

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
        return true_if_complete(is_complete)

    def _decider(self, leaf: Count | Every | Some) -> Callable[[Sequence[Any], bool], int]:
        """A function that gives the verdict on some values, told whether those are all."""
        if isinstance(leaf, Count):
            return partial(_count_verdict, leaf)
        holds = self.predicate(leaf.condition)
        can_decide = self._decidable(leaf.condition)
        asks_class = isinstance(leaf.condition, OfClass)

        def by_condition(values: Sequence[Any], is_complete: bool) -> int:
            known = list(filter(can_decide, values))
            if asks_class and len(known) < len(values):
                is_complete = False
            if isinstance(leaf, Every):
                return true_if_complete(is_complete) if all(map(holds, known)) else FALSE
            return TRUE if any(map(holds, known)) else false_if_complete(is_complete)

        return by_condition

    def _decidable(self, condition: Condition) -> Callable[[Any], bool]:
        if isinstance(condition, OfClass):
            vague = set(map(self._term, condition.ancestors))
            return lambda key: not vague.issuperset(self.cross_index.types.get(key, ()))
        return _is_number if isinstance(condition, Range) else _is_valid

    def offender(self, test: Every) -> Any:
        """A value for which the first object fails the test."""
        values = filter(self._decidable(test.condition), self.reach(test.path, 0)[0])
        return next(filterfalse(self.predicate(test.condition), values))

    def predicate(self, condition: Condition) -> Callable[[Any], bool]:
        """A function that says whether one value meets the condition."""
        match condition:
            case OfClass():
                classes = set(map(self._term, condition.classes))
                return lambda key: not classes.isdisjoint(self.cross_index.types.get(key, ()))
            case OneOf(are_terms=True):
                return {names.to_iri(self._term(term)) for term in condition.terms()}.__contains__
            case OneOf():
                return set(condition.values).__contains__
            case Length() | Range() | Matches() | Eic():
                return condition.holds
            case _:
                assert_never(condition)


def _is_valid(value: Any) -> bool:
    """A value that does not parse has its own finding, and decides nothing here."""
    return type(value) is not Invalid


def _is_number(value: Any) -> bool:
    """On an object whose class lacks the property, even a number is only text."""
    return isinstance(value, int | float | Decimal)


def _count_verdict(test: Count, values: Sequence[Any], is_complete: bool) -> int:
    if test.max is not None and len(values) > test.max:
        return FALSE
    if len(values) < test.min:
        return false_if_complete(is_complete)
    return TRUE if test.max is None else true_if_complete(is_complete)


def _extremes_hold(cells: Sequence[Any], holds: Callable[[Any], bool]) -> bool:
    """Whether the cells are plain numbers, of which the least and greatest are in a range."""
    numbers = [cell for cell in cells if cell is not None]
    try:
        has_nan = math.isnan(sum(numbers))
    except (TypeError, OverflowError):
        return False
    return not numbers or (not has_nan and holds(min(numbers)) and holds(max(numbers)))
