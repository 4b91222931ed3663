"""Sorts datasets into cases: sets that can all be true at once, such as the files of one hour."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from .index.dependencies import Dependencies


class Case(NamedTuple):
    """Datasets by their numbers. Rules look into the members and no further."""

    members: list[int]
    judged: list[int]
    """The members that are checked in this case. One that several hours build on is in several."""


def cases_of(dependencies: Dependencies) -> Iterator[Case]:
    """Enough cases that each dataset to be checked is judged in one."""
    sorter, headings = _Sorter(dependencies), dependencies.headings
    pending = {number for number, heading in headings.items() if heading.is_checked}
    for first in sorted(pending, key=sorter.urgency):
        if first in pending:
            case = sorter.case_around(first, pending)
            pending.difference_update(case.judged)
            yield case


class _Sorter:
    def __init__(self, dependencies: Dependencies) -> None:
        self._dependencies = dependencies
        self._headings = dependencies.headings
        self._named = {number: dependencies.as_named(number) for number in self._headings}
        self._bases = {number: dependencies.as_in_force(number) for number in self._headings}
        self._outdated = set(filter(self._is_outdated, self._headings))

    def urgency(self, number: int) -> tuple[bool, int, int]:
        """A case starts from a dataset that nothing builds on."""
        return number in self._outdated, -len(self._bases[number]), number

    def _is_outdated(self, number: int) -> bool:
        """Superseded, or built on what is superseded while another builds on the successor."""
        if self._dependencies.is_superseded(number):
            return True
        successors = self._bases[number] - self._named[number]
        return bool(successors) and any(
            not successors.isdisjoint(named) and self._dependencies.are_alternatives(number, other)
            for other, named in self._named.items()
        )

    def case_around(self, first: int, pending: set[int]) -> Case:
        """A dataset, what it builds on, and whatever else fits with those."""
        is_outdated = first in self._outdated
        core = self._named[first] if is_outdated else self._bases[first]
        added, other_times = self._additions(first, core)
        time = self._headings[first].time
        members, judged = set(core), {first} if is_outdated else set(core)
        for number in added:
            heading = self._headings[number]
            if heading.time not in other_times:
                members |= self._bases[number]
                if number in pending and not is_outdated and number not in self._outdated:
                    judged |= self._bases[number]
            elif not (heading.ends_before(time) or self._headings[first].ends_before(heading.time)):
                members |= self._bases[number]
        return Case(sorted(members), sorted(n for n in judged if self._headings[n].is_checked))

    def _additions(self, first: int, core: set[int]) -> tuple[list[int], set[datetime | None]]:
        """The datasets that fit with the core, and the times that belong to other cases."""
        headings, members = self._headings, set(core)
        moments = [headings[n].time for n in (first, *sorted(core)) if headings[n].is_snapshot]
        moment = next(filter(None, moments), None)
        added: list[int] = []
        own_times, other_times = {None, headings[first].time}, set[datetime | None]()
        for number in self._dependencies.nearest_first(headings.keys() - core, first):
            heading = headings[number]
            if number in self._outdated and not self._still_holds(number, first):
                continue
            if heading.is_snapshot and moment and heading.time not in (moment, None):
                own_times.add(moment)
                other_times.add(heading.time)
            elif (rival := self._rival(self._bases[number] - members, members)) is not None:
                own_times.add(headings[rival].time)
                other_times.add(heading.time)
            else:
                added.append(number)
                members |= self._bases[number]
                moment = moment or (heading.time if heading.is_snapshot else None)
        return added, other_times - own_times

    def _still_holds(self, number: int, first: int) -> bool:
        """What was superseded only for a later time still goes with the datasets of its own."""
        dependencies = self._dependencies
        is_last = dependencies.is_superseded(number) and dependencies.in_force(number) == number
        return is_last and self._headings[number].time == self._headings[first].time

    def _rival(self, new: set[int], members: set[int]) -> int | None:
        """A member that cannot be in one case with some new dataset."""
        are_alternatives = self._dependencies.are_alternatives
        return next((old for each in new for old in members if are_alternatives(each, old)), None)
