"""Learns how a file writes the objects of one class, to make the smallest pattern that fits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from graphlib import CycleError, TopologicalSorter

from ...core.schema import PropertyInfo
from ..serializers import Texts
from .flat_form import Demands, FlatForm, Indentation, ObjectPattern, Opening, Slot, is_surely_usual

_NEARLY_ALL = 0.9
_MOST_INDENTATIONS = 8


class Habits:
    """What the objects seen so far have in common."""

    def __init__(self, slots: Iterable[Slot]) -> None:
        self.have_changed = True
        """Whether a new pattern would differ from the last."""
        self._before: dict[Slot, dict[Slot, None]] = {}
        """For each property that was seen, those that have stood right before it."""
        self._odd: set[Slot] = set()
        self._needed = set(slots)
        """Those that every object had."""
        self._repeating_key = {
            slot
            for slot in self._needed
            if slot.prop.python is str and not slot.parsed_by and not slot.is_address
        }
        self._is_shuffled = False
        self._indentations: Counter[Indentation | None] = Counter()
        self.indentation: Indentation | None = None
        """The white space that nearly all objects have, if there is one."""

    def note(
        self, key: str, run: Sequence[Slot], texts: Texts, indentation: Indentation | None
    ) -> None:
        """Take in one object: its properties in order, their texts, and its white space."""
        self._note_indentation(indentation)
        previous = None
        for slot in run:
            if slot not in self._before:
                self._before[slot] = {}
                self.have_changed = True
            if previous and not self._is_shuffled and previous not in self._before[slot]:
                self._before[slot][previous] = None
                self.have_changed = True
            codec = slot.parsed_by
            if codec and slot not in self._odd and not is_surely_usual(codec, texts[slot.position]):
                self._odd.add(slot)
                self.have_changed = True
            previous = slot
        if not self._needed.issubset(run):
            self._needed.intersection_update(run)
            self.have_changed = True
        if any(texts[slot.position] != key for slot in self._repeating_key):
            self._repeating_key = {s for s in self._repeating_key if texts[s.position] == key}
            self.have_changed = True

    def _note_indentation(self, indentation: Indentation | None) -> None:
        if len(self._indentations) < _MOST_INDENTATIONS or indentation in self._indentations:
            self._indentations[indentation] += 1
        else:
            self._indentations[None] += 1
        if indentation == self.indentation:
            return
        ((commonest, count),) = self._indentations.most_common(1)
        usual = commonest if count >= _NEARLY_ALL * self._indentations.total() else None
        if usual != self.indentation:
            self.indentation, self.have_changed = usual, True

    @property
    def assured(self) -> set[PropertyInfo]:
        """The properties without which the pattern does not match."""
        return {slot.prop for slot in self._needed}

    def pattern(self, form: FlatForm, opening: Opening) -> ObjectPattern:
        """A pattern for all objects seen. One for a fixed order is quicker to make and to run."""
        self.have_changed = False
        demands = Demands(self._needed, self._odd, self._repeating_key, self.indentation)
        try:
            order = list(TopologicalSorter(self._before).static_order())
        except CycleError:
            self._is_shuffled = True
            return form.in_any_order(opening, self._before, demands)
        return form.in_order(opening, order, demands)
