"""Which objects the datasets of one case define."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import chain, filterfalse

from .roster import Roster


class Definitions:
    """`mentioned` has every identifier that some dataset defines or describes."""

    def __init__(self, rosters: Sequence[Roster], mentioned: Collection[str]) -> None:
        self._rosters = rosters
        self._mentioned = mentioned

    @cached_property
    def defined(self) -> set[str]:
        """The identifiers that some dataset defines."""
        return set[str]().union(*(roster.defined for roster in self._rosters))

    @cached_property
    def defined_twice(self) -> set[str]:
        """Those that are defined more than once."""
        lists = [roster.defined for roster in self._rosters]
        if len(lists) == 1 or sum(map(len, lists)) == len(self.defined):
            return set()
        return {key for key, count in Counter(chain.from_iterable(lists)).items() if count > 1}

    @cached_property
    def undefined(self) -> set[str]:
        """Those that are described, while the file that defines them was not given."""
        if not self._rosters:
            return set()
        absent = filterfalse(self.defined.__contains__, self._mentioned)
        return set(absent).difference(*(roster.undecided for roster in self._rosters))

    @cached_property
    def _loosely_defined(self) -> set[str]:
        return set[str]().union(*(roster.loosely_defined for roster in self._rosters))

    def has_final_class(self, key: object) -> bool:
        """Whether a dataset gives the object's own class, and not just one that it is a kind of."""
        # Most targets are in other files, and then no set need be made.
        return key in self._mentioned and key in self.defined and key not in self._loosely_defined
