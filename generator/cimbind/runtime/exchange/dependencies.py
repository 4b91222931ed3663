"""How the datasets given build on, replace and exclude one another.

A dataset is known here by its number among all that were given. No answer depends on these numbers
or on the names of files: ties are broken by `Exchange.rank`.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import combinations
from typing import TypeVar

from ..core.datasets.content import Content
from ..core.errors import as_text
from .headers import DatasetHeader, digest_of, header_of, tied

T = TypeVar("T")


class Exchange:
    """What follows from all the headers together.

    Headers cannot tell a new version of a dataset from a second dataset of the same author and
    profile. `keys` gives the identifiers in a dataset, and is asked only then. `digests` has those
    of the datasets that are `tied`.

    Several datasets may have an equal claim to one place, such as two successors of one dataset.
    The newest gets it, and `readings` gives an exchange for each of the others too.
    """

    def __init__(
        self,
        headers: Mapping[int, DatasetHeader],
        keys: Callable[[int], Container[str]],
        digests: Mapping[int, str],
        choice: int = 0,
    ) -> None:
        order = sorted(headers, key=lambda n: (headers[n].sort_key, digests.get(n, "")))
        self.headers = {number: headers[number] for number in order}
        self.rank = {number: place for place, number in enumerate(order)}
        """An order with the earlier and older datasets first."""
        self.by_id: dict[str, list[int]] = {}
        for number, header in self.headers.items():
            self.by_id.setdefault(header.id, []).append(number)
        self._keys, self._digests = keys, digests
        self._choice, self._most_claims = choice, 1
        self._sharing: dict[tuple[int, int], bool] = {}
        self.passed_over = {
            number for twins in self._twins() for number in set(twins) - {self._choose(twins)}
        }
        """Those that another with the same identifier, time and version stands for."""
        self._claims = self._claims_to_supersede()
        self._later = {number: _reachable(number, self.successors) - {number} for number in order}
        self._last = {number: self._last_versions([number]) for number in order}
        self._in_force = {number: self._choose(self._last[number]) for number in order}
        self._given = {number: self._look_up(number) for number in order}
        self._named = {n: set(map(self._choose, self._given[n].values())) - {n} for n in order}
        self._required = {n: set(map(self.in_force, self._named[n])) for n in order}
        self._as_named = {number: self._bases(number, in_force=False) for number in order}
        self._as_in_force = {number: self._bases(number, in_force=True) for number in order}

    @classmethod
    def of(cls, datasets: Sequence[Content]) -> Exchange:
        """The exchange of datasets in memory, each under its position."""
        headers = dict(enumerate(map(header_of, datasets)))
        keys = cache(lambda number: {as_text(obj.id) for obj in datasets[number].objects})
        return cls(headers, keys, {number: digest_of(datasets[number]) for number in tied(headers)})

    def readings(self) -> Iterator[Exchange]:
        """This exchange, and enough others that each claim to a place is granted in one."""
        yield self
        for choice in range(1, self._most_claims):
            yield Exchange(self.headers, self._keys, self._digests, choice)

    def _choose(self, claimants: Sequence[int]) -> int:
        self._most_claims = max(self._most_claims, len(claimants))
        return self._newest_first(claimants)[min(self._choice, len(claimants) - 1)]

    def _newest_first(self, numbers: Iterable[int]) -> list[int]:
        return sorted(numbers, key=lambda n: (self.headers[n].edition, self.rank[n]), reverse=True)

    def _twins(self) -> list[list[int]]:
        """Groups of datasets that all claim to be one and the same."""
        groups: list[list[int]] = []
        for key, numbers in self.by_id.items():
            start = len(groups)
            for number in numbers if key and len(numbers) > 1 else ():
                fitting = (group for group in groups[start:] if self._are_twins(group[0], number))
                if group := next(fitting, None):
                    group.append(number)
                else:
                    groups.append([number])
        return groups

    def _are_twins(self, one: int, other: int) -> bool:
        a, b = self.headers[one], self.headers[other]
        if a.is_difference or b.is_difference or not a.shares_a_profile(b) or a.state != b.state:
            return False
        return not (a.objects and b.objects) or self.share_objects(one, other)

    def original(self, number: int) -> int:
        """Of a dataset that was given more than once, the copy that stands for all."""
        if number not in self._digests:
            return number
        header = self.headers[number]
        return next(
            other
            for other in reversed(self.by_id[header.id])
            if self._digests.get(other) == self._digests[number]
            if self.headers[other].sort_key == header.sort_key
        )

    def _claims_to_supersede(self) -> dict[str, list[int]]:
        """By identifier, the datasets that supersede it. A circle of claims is void."""

        def superseded_by(key: str) -> set[str]:
            headers = (self.headers[number] for number in self.by_id.get(key, ()))
            return {old for each in headers if not each.is_difference for old in each.supersedes}

        found: dict[str, list[int]] = {}
        for number, header in self.headers.items():
            # A difference model replaces nothing until it is applied.
            if not header.is_difference and number not in self.passed_over:
                for old in header.supersedes:
                    if header.id not in _reachable(old, superseded_by):
                        found.setdefault(old, []).append(number)
        return found

    def successors(self, number: int) -> list[int]:
        """The datasets of its own profile that supersede it, for the same time or another."""
        header = self.headers[number]
        return [n for n in self._claims.get(header.id, ()) if self.headers[n].can_succeed(header)]

    def is_superseded(self, number: int) -> bool:
        """Whether it has a successor, for whatever time."""
        return bool(self._later[number])

    def is_superseded_at(self, number: int, other: int) -> bool:
        """Whether a successor has taken over by the time of another dataset."""
        time = self.headers[other].time
        return any(not self.headers[n].starts_after(time) for n in self._later[number])

    def _replacing(self, number: int) -> list[int]:
        time = self.headers[number].time
        later = self.successors(number)
        return [n for n in later if not time or self.headers[n].time in (time, None)]

    def _last_versions(self, numbers: Iterable[int]) -> list[int]:
        reached = {each for number in numbers for each in _reachable(number, self._replacing)}
        return [each for each in reached if not self._replacing(each)]

    def in_force(self, number: int) -> int:
        """The dataset itself, or the last one that replaces it for the same time."""
        return self._in_force[number]

    def is_replaced(self, number: int) -> bool:
        """Whether it is superseded for its own time, so that it gives no values."""
        return self._in_force[number] != number

    @cached_property
    def forks(self) -> list[tuple[str, int, int]]:
        """Each pair of successors of one dataset for one time: its identifier, older, newer."""
        found: dict[tuple[int, int], str] = {}
        for old, claims in self._claims.items():
            last = sorted(self._last_versions(claims), key=self.rank.__getitem__)
            for one, other in combinations(last, 2):
                is_same_time = self.headers[one].time == self.headers[other].time
                if is_same_time and self._have_one_origin(one, other):
                    found[one, other] = old
        return [(old, *pair) for pair, old in found.items()]

    def _look_up(self, number: int) -> dict[str, list[int]]:
        """The dataset that meets each requirement or, if it is absent, the successors that may."""
        found = {}
        for key in self.headers[number].requires:
            whole = [n for n in self.by_id.get(key, ()) if not self.headers[n].is_difference]
            if whole:
                others = set(whole) - self.passed_over - {number}
                found[key] = self.nearest_first(others or whole, number)[:1]
            elif claims := [n for n in self._claims.get(key, ()) if self._stands_in(n, number)]:
                time = self.headers[self.nearest_first(claims, number)[0]].time
                nearest = (n for n in claims if self.headers[n].time == time)
                found[key] = self._last_versions(nearest)
        return found

    def _bases(self, number: int, in_force: bool) -> set[int]:
        """If they name one of two successors, that one stands for their origin throughout."""

        def named_for_certain(each: int) -> list[int]:
            return [given[0] for given in self._given[each].values() if len(given) == 1]

        ends = (self._last[each] for each in _reachable(number, named_for_certain))
        named = {last[0] for last in ends if len(last) == 1}

        def step(each: int) -> Iterator[int]:
            for given in self._given[each].values():
                options = self._last_versions(given) if in_force and given != [each] else given
                yield self._choose([option for option in options if option in named] or options)

        return _reachable(number, step)

    def _stands_in(self, successor: int, dependant: int) -> bool:
        """Whether a successor can be of the profile and time of the absent dataset."""
        new, needing = self.headers[successor], self.headers[dependant]

        def required_by(key: str) -> set[str]:
            return {each for n in self.by_id.get(key, ()) for each in self.headers[n].requires}

        # What is needed beside a dataset, or builds on it, is no version of it.
        if new.id in needing.requires or needing.id in _reachable(new.id, required_by):
            return False
        if new.is_snapshot and needing.moment:
            is_own_kind = needing.is_snapshot and new.shares_a_profile(needing)
            return not is_own_kind and new.time in (needing.moment, None)
        if needing.is_snapshot and new.starts_after(needing.time):
            return False
        return not (new.ends_before(needing.time) or needing.ends_before(new.time))

    def missing(self, number: int) -> list[str]:
        """The datasets that a header requires and that were not given."""
        return [key for key in self.headers[number].requires if key not in self._given[number]]

    def stand_ins(self, number: int) -> dict[str, int]:
        """The datasets that a header requires and that are absent, each with its successor."""
        chosen = {key: self._choose(given) for key, given in self._given[number].items()}
        return {key: each for key, each in chosen.items() if self.headers[each].id != key}

    def named(self, number: int) -> set[int]:
        """The datasets that a header requires, with a successor only for one that is absent."""
        return self._named[number]

    def required(self, number: int) -> set[int]:
        """The datasets that a header requires, each superseded one replaced by its successor."""
        return self._required[number]

    def as_named(self, number: int) -> set[int]:
        """A dataset and all that it builds on, as the headers name them."""
        return self._as_named[number]

    def as_in_force(self, number: int) -> set[int]:
        """The same, with each superseded dataset replaced by its successor."""
        return self._as_in_force[number]

    def nearest_first(self, numbers: Iterable[int], to: int) -> list[int]:
        """By distance in time from one dataset: the past, the future, then what has ended.

        Of equals, the newer version comes first.
        """
        time = self.headers[to].time

        def distance(number: int) -> tuple[bool, bool, float]:
            other = self.headers[number]
            seconds = (time - other.time).total_seconds() if time and other.time else 0
            return other.ends_before(time), other.starts_after(time), abs(seconds)

        return sorted(self._newest_first(numbers), key=distance)

    def are_alternatives(self, one: int, other: int) -> bool:
        """Whether two datasets are other times or versions of one thing, so no case has both."""
        a, b = self.headers[one], self.headers[other]
        if one == other or not a.shares_a_profile(b) or a.is_difference or b.is_difference:
            return False
        if one in self._later[other] or other in self._later[one]:
            return True
        if a.ends_before(b.time) or b.ends_before(a.time) or self._have_one_origin(one, other):
            return True
        if a.is_snapshot and b.is_snapshot:
            return self._are_other_states(one, other)
        is_same = self.are_successive(one, other) or (a.id != "" and a.id == b.id)
        return is_same and self.share_objects(one, other)

    def _have_one_origin(self, one: int, other: int) -> bool:
        """Whether both descend from one dataset, and are more than two parts of it."""
        a, b = self.headers[one], self.headers[other]
        if not (a.supersedes and b.supersedes and a.shares_a_profile(b)):
            return False
        if self._origins[one].isdisjoint(self._origins[other]):
            return False
        return a.is_snapshot or not (a.objects and b.objects) or self.share_objects(one, other)

    @cached_property
    def _origins(self) -> dict[int, set[str]]:
        """For each dataset, the identifiers of all that it supersedes, directly or not."""
        found = {number: set(header.supersedes) for number, header in self.headers.items()}
        for number, later in self._later.items():
            for each in later:
                found[each].update(self.headers[number].supersedes)
        return found

    def _are_other_states(self, one: int, other: int) -> bool:
        a, b = self.headers[one], self.headers[other]
        if a.time and b.time and a.time != b.time:
            return True
        is_same_author = self._authors(one) == self._authors(other)
        smaller, larger = sorted(map(self._needs, (one, other)), key=len)
        # A merged solution builds on all that an operator's own does, and on more.
        if smaller and (smaller < larger or (smaller == larger and is_same_author)):
            return True
        return is_same_author and self.share_objects(one, other)

    def _needs(self, number: int) -> set[int | str]:
        return {*self._required[number], *self.missing(number)}

    def _authors(self, number: int) -> set[str | None]:
        """A header that names no author is put down to those of the models it builds on."""
        if author := self.headers[number].author:
            return {author}
        return {self.headers[other].author for other in self._named[number]}

    def are_successive(self, one: int, other: int) -> bool:
        """Whether one author gave the same kind of dataset for another time, or again."""
        is_other_state = self.headers[one].differs_in_time_or_version(self.headers[other])
        return is_other_state and self._authors(one) == self._authors(other)

    def share_objects(self, one: int, other: int) -> bool:
        """Whether two datasets are about some of the same objects."""
        pair = min(one, other), max(one, other)
        if pair not in self._sharing:
            self._sharing[pair] = any(
                any(map(self._keys(a).__contains__, self.headers[b].sample))
                for a, b in ((one, other), (other, one))
            )
        return self._sharing[pair]


def _reachable(start: T, step: Callable[[T], Iterable[T]]) -> set[T]:
    found, pending = {start}, [start]
    while pending:
        new = set(step(pending.pop())) - found
        found |= new
        pending += new
    return found
