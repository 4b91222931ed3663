"""Evaluates a rule's tests on many objects at once, in three-valued logic.

A test is *unknown* for an object when it depends on a target that is in none of the files.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from itertools import filterfalse
from operator import and_, or_
from typing import Any, NamedTuple, assert_never

from ...rules.conditions import Length, OfClass, Range
from ...rules.formulas import Holds, Operand, Unique, Values
from ...rules.tree import (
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
    Test,
    routes,
)
from ..index.edges import as_tuple, is_all_none
from . import calculation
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
from .walking import Cell, CellColumn, Walker, is_number, is_valid, side_by_side, split

_BYTE_VALUES = 256


class SubjectBatch:
    """Objects that are tested together."""

    def __init__(self, walker: Walker) -> None:
        self.walker = walker
        self._size = len(walker.ids)
        self._all = mask_of(b"\1" * self._size)
        self._truths: dict[Test, Truth] = {}
        self._flags: dict[Test, list[bytes]] = {}
        self._operands: dict[Holds, CellColumn] = {}
        self._classified: dict[str, tuple[Sequence[int], list[Any]]] = {}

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
        data = mask.to_bytes(self._size, "little") if mask else b""
        return (match.start() for match in re.finditer(b"\1", data))

    def truth(self, test: Test) -> Truth:
        """For which objects a test must hold, and for which it may."""
        if test not in self._truths:
            self._truths[test] = self._evaluate(test)
        return self._truths[test]

    def truth_at(self, test: Test, index: int) -> Truth:
        """The same for one of the objects."""
        if (flags := self._flags.get(test)) is None:
            flags = [mask.to_bytes(self._size, "little") for mask in self.truth(test)]
            self._flags[test] = flags
        return Truth(flags[0][index], flags[1][index])

    def operands(self, test: Holds) -> CellColumn:
        """For each object, a cell for each operand of a formula."""
        if test not in self._operands:
            self._operands[test] = calculation.operand_columns(self.walker, test)
        return self._operands[test]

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
                return self._by_cell(self._both(test), _includes_verdict)
            case Compare():
                return self._by_cell(self._both(test), partial(_compare_verdict, test))
            case Holds():
                verdict = partial(calculation.formula_verdict, test)
                return self._by_cell(self.operands(test), verdict)
            case Unique():
                column = self.walker.reach(test.of, repeats=True)
                return self._by_cell(column, partial(calculation.uniqueness_verdict, test))
            case _:
                assert_never(test)

    def _both(self, test: Includes | Compare) -> CellColumn:
        return side_by_side([self.walker.reach(Values(path)) for path in test.paths()])

    def _by_cell(self, column: CellColumn, verdict: Callable[[Cell], int]) -> Truth:
        verdicts = list(map(verdict, column.cells))
        return truth_of(map(verdicts.__getitem__, column.numbers), self._all)

    def _own_cells(self, path: str) -> Sequence[Any] | None:
        """The objects' own cells, where a path is just one of their properties."""
        (first, *rest), *others = routes(path)
        if rest or others or first.is_inverse:
            return None
        return self.walker.own_column(self.walker.term(first.property))

    def _on_one_path(self, leaf: Count | Every | Some) -> Truth:
        decide = self._decider(leaf)
        cells = self._own_cells(leaf.path)
        if cells is not None and is_all_none(cells):
            return truth_of(bytes([decide((), True)]) * self._size, self._all)
        if cells is not None and leaf == Count(leaf.path, 1):
            return certain(mask_of([cell is not None for cell in cells]))
        if cells is not None and not isinstance(leaf, Count):
            if isinstance(leaf.condition, OfClass):
                numbers, examples = self._by_class(leaf.path, cells)
                outcomes = [decide(as_tuple(cell), True) for cell in examples]
                if isinstance(numbers, bytes):
                    table = bytes(outcomes).ljust(_BYTE_VALUES)
                    return truth_of(numbers.translate(table), self._all)
                return truth_of(map(outcomes.__getitem__, numbers), self._all)
            if isinstance(leaf, Every):
                return self._every_own(leaf, cells)
        column = self.walker.reach(Values(leaf.path))
        return self._by_cell(column, lambda cell: decide(*split(cell)))

    def _every_own(self, leaf: Every, cells: Sequence[Any]) -> Truth:
        holds, decide = self.walker.predicate(leaf.condition), self._decider(leaf)
        if isinstance(leaf.condition, Range) and _extremes_hold(cells, holds):
            return certain(self._all)
        if isinstance(leaf.condition, Length) and _lengths_hold(cells, holds):
            return certain(self._all)
        passes = [
            cell is None or (decide(cell, True) == TRUE if type(cell) is tuple else holds(cell))
            for cell in cells
        ]
        return certain(mask_of(passes))

    def _by_class(self, path: str, cells: Sequence[Any]) -> tuple[Sequence[int], list[Any]]:
        """Number the cells by the classes of their targets, and give one cell for each number."""
        if path not in self._classified:
            firsts: dict[object, tuple[int, Any]] = {}
            number_of = {}
            index = self.walker.cross_index
            classes_of, is_final = index.types.get, index.definitions.has_final_class
            for cell in set(cells):
                classes = frozenset([(classes_of(key), is_final(key)) for key in as_tuple(cell)])
                number_of[cell] = firsts.setdefault(classes, (len(firsts), cell))[0]
            numbers = map(number_of.__getitem__, cells)
            self._classified[path] = (
                bytes(numbers) if len(firsts) <= _BYTE_VALUES else list(numbers),
                [cell for _, cell in firsts.values()],
            )
        return self._classified[path]

    def _decider(self, leaf: Count | Every | Some) -> Callable[[Sequence[Any], bool], int]:
        """A function that gives the verdict on some values, told whether those are all."""
        if isinstance(leaf, Count):
            return partial(_count_verdict, leaf)
        holds = self.walker.predicate(leaf.condition)
        can_decide = self.walker.decidable(leaf.condition)
        asks_class = isinstance(leaf.condition, OfClass)

        def by_condition(values: Sequence[Any], is_complete: bool) -> int:
            known = list(filter(can_decide, values))
            if asks_class and len(known) < len(values):
                is_complete = False
            if isinstance(leaf, Every):
                return true_if_complete(is_complete) if all(map(holds, known)) else FALSE
            return TRUE if any(map(holds, known)) else false_if_complete(is_complete)

        return by_condition


class Row(NamedTuple):
    """One object of a batch, with all that was worked out for it."""

    batch: SubjectBatch
    place: int

    @property
    def key(self) -> str:
        return self.batch.walker.ids[self.place]

    def truth(self, test: Test) -> Truth:
        """Whether a test must hold, and whether it may."""
        return self.batch.truth_at(test, self.place)

    def values(self, path: str | Values) -> Cell:
        """What a path is known to lead to."""
        column = self.batch.walker.reach(Values(path) if isinstance(path, str) else path)
        return split(column.at(self.place))[0]

    def offender(self, test: Every) -> Any:
        """A value for which the test fails."""
        walker = self.batch.walker
        values = filter(walker.decidable(test.condition), self.values(test.path))
        return next(filterfalse(walker.predicate(test.condition), values))

    def counterexample(self, test: Holds) -> dict[Operand, Any]:
        """The values for which a formula is false."""
        return calculation.counterexample(test, self.batch.operands(test).at(self.place)) or {}

    def repeated(self, test: Unique) -> list[Any]:
        """The values that are not unique."""
        column = self.batch.walker.reach(test.of, repeats=True)
        return calculation.repeated(test, column.at(self.place))


def _includes_verdict(cells: Cell) -> int:
    wanted, is_complete = split(cells[1])
    return true_if_complete(is_complete) if set(wanted) <= set(cells[0]) else FALSE


def _compare_verdict(test: Compare, cells: Cell) -> int:
    values, others = cells
    if not all(map(is_number if test.is_order else is_valid, (*values, *others))):
        return TRUE
    return TRUE if test.holds(values, others) else FALSE


def _count_verdict(test: Count, values: Sequence[Any], is_complete: bool) -> int:
    if test.max is not None and len(values) > test.max:
        return FALSE
    if len(values) < test.min:
        return false_if_complete(is_complete)
    return TRUE if test.max is None else true_if_complete(is_complete)


def _lengths_hold(cells: Sequence[Any], holds: Callable[[Any], bool]) -> bool:
    """Whether the cells are plain texts, of which the shortest and longest have a right length."""
    if set(map(type, cells)) != {str}:
        return False
    lengths = list(map(len, cells))
    return all(holds(cells[lengths.index(extreme)]) for extreme in (min(lengths), max(lengths)))


def _extremes_hold(cells: Sequence[Any], holds: Callable[[Any], bool]) -> bool:
    """Whether the cells are plain numbers, of which the least and greatest are in a range."""
    numbers = [cell for cell in cells if cell is not None]
    try:
        has_nan = math.isnan(sum(numbers))
    except (TypeError, OverflowError):
        return False
    return not numbers or (not has_nan and holds(min(numbers)) and holds(max(numbers)))
