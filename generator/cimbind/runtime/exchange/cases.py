"""Sorts datasets into cases: sets that describe one state, such as the files of one hour."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from datetime import datetime
from typing import NamedTuple

from .dependencies import Exchange


class Case(NamedTuple):
    """Datasets by their numbers, in the order of their rank."""

    time: datetime | None
    members: list[int]
    judged: list[int]
    """The members that are checked in this case. One that several hours build on is in several."""
    exchange: Exchange
    """The reading of the exchange that it comes from."""


def cases_of(exchange: Exchange) -> list[Case]:
    """The cases in order of time, without replaced datasets, copies, differences or manifests."""
    wanted = {n for n, h in exchange.headers.items() if not (h.is_difference or h.is_manifest)}
    found = []
    for reading in exchange.readings():
        in_force = [number for number in wanted if not reading.is_replaced(number)]
        for case in _CaseFinder(reading).cases(in_force):
            members = _by_rank(exchange, map(exchange.original, wanted.intersection(case.members)))
            found.append(case._replace(members=members, judged=members))

    def order(case: Case) -> tuple[float, list[int]]:
        seconds = case.time.timestamp() if case.time else float("-inf")
        return seconds, [exchange.rank[number] for number in case.members]

    cases = _without_parts(found)
    return sorted((case._replace(time=_time_among(case, cases)) for case in cases), key=order)


def _time_among(case: Case, cases: list[Case]) -> datetime | None:
    """Its scenario time. If other cases have that too, the latest start among its own datasets."""
    alike = [each for each in cases if each.time == case.time]
    shared = set(case.members).intersection(*(each.members for each in alike))

    def start(each: Case) -> datetime | None:
        own = (case.exchange.headers[number] for number in set(each.members) - shared)
        return max(
            (header.time for header in own if header.time and not header.moment), default=None
        )

    starts = set(map(start, alike))
    return start(case) if len(starts) > 1 and None not in starts else case.time


def cases_to_check(exchange: Exchange, checked: Collection[int]) -> list[Case]:
    """Enough cases that each of these datasets is judged in one, even if it is replaced."""
    readings = exchange.readings()
    return _without_parts([case for each in readings for case in _CaseFinder(each).cases(checked)])


def _without_parts(cases: list[Case]) -> list[Case]:
    """Leave out each case that another holds in full."""
    kept: list[Case] = []
    for case in sorted(cases, key=lambda case: (-len(case.members), -len(case.judged))):
        members, judged = set(case.members), set(case.judged)
        if not any(judged.issubset(k.judged) and members.issubset(k.members) for k in kept):
            kept.append(case)
    return kept


def _by_rank(exchange: Exchange, numbers: Iterable[int]) -> list[int]:
    return sorted(set(numbers), key=exchange.rank.__getitem__)


class _CaseFinder:
    def __init__(self, exchange: Exchange) -> None:
        self._exchange = exchange
        self._headers = exchange.headers
        self._bases = exchange.as_in_force
        self._outdated = set(filter(self._is_outdated, self._headers))

    def cases(self, wanted: Collection[int]) -> Iterator[Case]:
        """Enough cases that each wanted dataset is judged in one."""
        pending = set(wanted) - self._exchange.passed_over
        for first in sorted(pending, key=self._urgency):
            if first in pending:
                members, judged = self._case_around(first, pending)
                pending -= judged
                yield Case(
                    time=self._moment(first, members) or self._latest(self._tops(judged)),
                    members=_by_rank(self._exchange, members),
                    judged=_by_rank(self._exchange, judged.intersection(wanted)),
                    exchange=self._exchange,
                )

    def _urgency(self, number: int) -> tuple[bool, int, int]:
        """A case starts from a dataset that nothing builds on."""
        return number in self._outdated, -len(self._bases(number)), self._exchange.rank[number]

    def _is_outdated(self, number: int) -> bool:
        """Replaced, or built on what is replaced while an alternative builds on the successor."""
        exchange = self._exchange
        if exchange.is_replaced(number):
            return True
        successors = self._bases(number) - exchange.as_named(number)
        return bool(successors) and any(
            not successors.isdisjoint(exchange.as_named(other))
            and self._headers[other].time == self._headers[number].time
            and exchange.are_alternatives(number, other)
            for other in self._headers.keys() - exchange.passed_over
        )

    def _case_around(self, first: int, pending: set[int]) -> tuple[set[int], set[int]]:
        """A dataset, what it builds on and whatever else fits; and those of them to be judged."""
        is_outdated = first in self._outdated
        core = self._exchange.as_named(first) if is_outdated else self._bases(first)
        added, other_times = self._additions(first, core)
        own = self._headers[first]
        members, judged = set(core), {first} if is_outdated else set(core)
        for number in added:
            header = self._headers[number]
            if header.time not in other_times:
                members |= self._bases(number)
                if number in pending and not is_outdated:
                    judged |= self._bases(number)
            elif not (header.ends_before(own.time) or own.ends_before(header.time)):
                members |= self._bases(number)
        return members, judged

    def _additions(self, first: int, core: set[int]) -> tuple[list[int], set[datetime | None]]:
        """The datasets that fit with the core, and the times that belong to other cases."""
        exchange, headers, members = self._exchange, self._headers, set(core)
        moment = self._moment(first, core)
        added: list[int] = []
        own_times, other_times = {None, headers[first].time}, set[datetime | None]()
        others = headers.keys() - core - self._outdated - exchange.passed_over
        for number in exchange.nearest_first(others, first):
            if exchange.is_superseded_at(number, first):
                continue
            new = self._bases(number) - members
            its_moment = self._moment(number, new)
            if moment and its_moment not in (moment, None):
                own_times.add(moment)
                other_times.add(headers[number].time)
            elif rivals := self._rivals(new, members):
                own_times.update(headers[rival].time for rival in rivals)
                other_times.add(headers[number].time)
            else:
                added.append(number)
                members |= new
                moment = moment or its_moment
        return added, other_times - own_times

    def _moment(self, number: int, bases: Iterable[int]) -> datetime | None:
        """The time of a snapshot, or else that of the latest snapshot that it builds on."""
        header = self._headers[number]
        if header.is_snapshot and header.time:
            return header.time
        return self._latest(base for base in bases if self._headers[base].is_snapshot)

    def _tops(self, numbers: set[int]) -> set[int]:
        """Those that no other requires. Their times count, as a boundary may be much older."""
        bases = {base for number in numbers for base in self._bases(number) - {number}}
        return numbers - bases or numbers

    def _latest(self, numbers: Iterable[int]) -> datetime | None:
        return max(filter(None, (self._headers[number].time for number in numbers)), default=None)

    def _rivals(self, new: set[int], members: set[int]) -> list[int]:
        """The members that cannot be in one case with some new dataset."""
        are_alternatives = self._exchange.are_alternatives
        return [old for old in members if any(are_alternatives(each, old) for each in new)]
