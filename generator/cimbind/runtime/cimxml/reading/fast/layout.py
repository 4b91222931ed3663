"""Learns how a file writes the objects of one class, to make the smallest pattern that fits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from graphlib import CycleError, TopologicalSorter

from ....core.values.literals import FLOAT
from ...serializers import Texts
from .flat_form import (
    Expectations,
    FlatForm,
    Indentation,
    ObjectPattern,
    Opening,
    Slot,
    is_surely_usual,
)

SAMPLE_SIZE = 24
"""Compiling a pattern costs about as much as taking this many objects apart without one."""

_EARLY_SAMPLE_SIZE = 5
"""This many will do where many more of the class are seen to follow."""

_LEAST_USES = 3
"""Of each property on average, so that one huge object among tiny ones is not compiled for."""

_NEARLY_ALL = 0.9
_MOST_INDENTATIONS = 8


class Layout:
    """What the objects seen so far have in common."""

    def __init__(self, slots: Iterable[Slot]) -> None:
        self._have_changed = True
        """Whether a new pattern would differ from the last."""
        self._seen = self._uses = 0
        self._until_compiling = self._patience = SAMPLE_SIZE
        self._before: dict[Slot, dict[Slot, None]] = {}
        """For each property that was seen, those that have stood right before it."""
        self._odd: set[Slot] = set()
        self._usual: Counter[Slot] = Counter()
        """How often each property had its usual spelling."""
        self._bad: set[Slot] = set()
        self._needed = set(slots)
        """Those that every object had."""
        self._repeating_key = {
            slot
            for slot in self._needed
            if slot.prop and slot.prop.python is str and not slot.parsed_by and not slot.is_address
        }
        self._is_shuffled = False
        self._indentations: Counter[Indentation | None] = Counter()
        self._indentation: Indentation | None = None
        """The white space that nearly all objects have, if there is one."""

    def note(
        self, key: str, run: Sequence[Slot], texts: Texts, indentation: Indentation | None
    ) -> None:
        """Take in one object: its properties in order, their texts, and its white space.

        The text of a bad value is None.
        """
        self._seen += 1
        self._uses += len(run)
        self._until_compiling -= 1
        self._note_indentation(indentation)
        previous = None
        for slot in run:
            if slot not in self._before:
                self._before[slot] = {}
                self._have_changed = True
            if previous and not self._is_shuffled and previous not in self._before[slot]:
                self._before[slot][previous] = None
                self._have_changed = True
            if slot.prop and slot not in self._bad:
                self._note_text(slot, texts[slot.position])
            previous = slot
        if not self._needed.issubset(run):
            self._needed.intersection_update(run)
            self._have_changed = True
        if any(texts[slot.position] != key for slot in self._repeating_key):
            self._repeating_key = {s for s in self._repeating_key if texts[s.position] == key}
            self._have_changed = True

    def _note_text(self, slot: Slot, text: str | None) -> None:
        codec = slot.parsed_by
        if text is None:
            self._bad.add(slot)
            self._odd.discard(slot)
            self._have_changed = True
        elif codec and is_surely_usual(codec, text):
            self._usual[slot] += 1
        elif codec and slot not in self._odd:
            self._odd.add(slot)
            self._have_changed = True

    def _note_indentation(self, indentation: Indentation | None) -> None:
        if len(self._indentations) < _MOST_INDENTATIONS or indentation in self._indentations:
            self._indentations[indentation] += 1
        else:
            self._indentations[None] += 1
        if indentation == self._indentation:
            return
        ((commonest, count),) = self._indentations.most_common(1)
        usual = commonest if count >= _NEARLY_ALL * self._indentations.total() else None
        if usual != self._indentation:
            self._indentation, self._have_changed = usual, True

    def is_worth_compiling(self, text: str, position: int, end_tag: str) -> bool:
        """Whether a new pattern will pay off, for the text that follows the last object noted."""
        if self._seen == _EARLY_SAMPLE_SIZE and text.count(end_tag, position) > 2 * SAMPLE_SIZE:
            self._until_compiling = 0
        is_due = self._until_compiling <= 0 and self._uses >= _LEAST_USES * len(self._before)
        return is_due and self._have_changed

    def pattern(self, form: FlatForm, opening: Opening) -> ObjectPattern:
        """A pattern for all objects seen. One for a fixed order is quicker to make and to run."""
        self._have_changed = False
        # A file whose layout keeps changing must not cause compiling without end.
        self._until_compiling = self._patience = 2 * self._patience
        few = (1 - _NEARLY_ALL) * self._seen
        mostly_odd = {s for s in self._odd if s.parsed_by is FLOAT and self._usual[s] <= few}
        expected = Expectations(
            self._needed, self._odd, mostly_odd, self._bad, self._repeating_key, self._indentation
        )
        try:
            order = list(TopologicalSorter(self._before).static_order())
        except CycleError:
            self._is_shuffled = True
            return form.in_any_order(opening, self._before, expected)
        return form.in_order(opening, order, expected)
