"""The files of a merged model, and what each can hold."""

from __future__ import annotations

import math
import os
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

from ...cimxml.rebuilding import refuse_difference
from ...core.datasets.content import Content
from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import CimError, place
from ...core.objects.resource import Resource
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ...core.values.identifiers import key_of
from ...exchange.cases import cases_of
from ...exchange.dependencies import Exchange


class ModelFile:
    """One dataset as it was read. Its objects, the *records*, are never changed."""

    def __init__(
        self, content: Content, model: ProfileInfo, exchange: Exchange, number: int
    ) -> None:
        assert content.profile
        self.content = content
        self.profile = content.profile
        self.named = NamedProfiles(content.profile, content.header)
        self.header = exchange.headers[number]
        self.number = number
        order = model.entry.combines
        places = [order.index(str(each)) for each in self.named.profiles if str(each) in order]
        self.precedence = min(places, default=len(order)), exchange.rank[number]
        """Breaks ties whatever the files are called: by profile, then by what the headers say."""
        self.foundations = len(exchange.as_in_force(number))
        """How many datasets it builds on, with itself."""

    def __str__(self) -> str:
        header = self.content.header
        source = self.content.source
        if header and (not source or source.endswith(">")):  # Such as "<bytes>".
            return f"the dataset {header.id}"
        return source or "a dataset"

    @cached_property
    def records(self) -> dict[str, list[Resource]]:
        """By key. There are several only where a file defines an object twice."""
        found: dict[str, list[Resource]] = {}
        for record in self.content.objects:
            found.setdefault(record.__key__, []).append(record)
        return found

    def place_of(self, key: str) -> str:
        """The file and line of an object's record, for a message."""
        return place(str(self), self.records[key][0].__line__)

    def counterparts(self, info: ClassInfo) -> list[ClassInfo]:
        """The classes that the file's profiles have for a class of the model."""
        return [found for each in self.named.profiles if (found := each.by_term.get(info.term))]

    def definitions(self, info: ClassInfo) -> list[ClassInfo]:
        """Those of the counterparts whose objects this file defines."""
        return list(filter(is_defining, self.counterparts(info)))

    def takes(self, info: ClassInfo, prop: PropertyInfo) -> bool:
        """Whether the file's profiles give objects of this class the property."""
        return any(prop.term in each.by_term for each in self.counterparts(info))

    def may_build_on(self, base: ModelFile) -> bool:
        """Whether it describes objects of the base, or shows no tie to any other file."""
        is_blank = not self.records and not self.header.requires
        return is_blank or not self.records.keys().isdisjoint(base.records)

    def is_called(self, name: str) -> bool:
        """Whether this is its path, the end of its path, or the identifier in its header."""
        header, path = self.content.header, (self.content.source or "").replace(os.sep, "/")
        is_path = f"/{path}".endswith("/" + name.replace(os.sep, "/").removeprefix("/"))
        return bool(path and is_path) or bool(header and header.id == key_of(name))


class ModelFiles:
    """The datasets of one case, and others that are only written back with them."""

    def __init__(self, profile: ProfileInfo, datasets: Iterable[Content]) -> None:
        self.profile = profile
        self.all = own = [dataset for dataset in datasets if belongs_to(profile, dataset.profile)]
        for dataset in own:
            refuse_difference(dataset)
        exchange = Exchange.of(own)
        self._required = {number: exchange.required(number) for number in exchange.headers}
        files = [ModelFile(dataset, profile, exchange, n) for n, dataset in enumerate(own)]
        self.superseded = [file.content for file in files if exchange.is_superseded(file.number)]
        merged = (file for file in files if str(file.profile) not in profile.entry.carries)
        self.in_force = sorted(
            (file for file in merged if file.content not in self.superseded),
            key=lambda file: (file.precedence[0], file.content.source or str(file)),
        )
        """Those that give values. Their names decide the order of the objects, and nothing else."""
        _refuse_several_cases(sorted(self.in_force, key=by_precedence), exchange)

    def holders(self, key: str) -> list[ModelFile]:
        """The files that give values and have a record of an object."""
        return sorted((file for file in self.in_force if key in file.records), key=by_precedence)

    def distance(self, file: ModelFile, bases: Collection[ModelFile]) -> float:
        """How many dependencies lead from a file to one of the bases; infinity if none do."""
        wanted = {base.number for base in bases}
        reached, seen, steps = self._required[file.number], set[int](), 1
        while reached:
            if reached & wanted:
                return steps
            seen |= reached
            reached = {base for number in reached for base in self._required[number]} - seen
            steps += 1
        return math.inf

    def builds_on(self, file: ModelFile, bases: Collection[ModelFile]) -> bool:
        """Whether the headers lead from a file to one of the bases."""
        return self.distance(file, bases) < math.inf


def by_precedence(file: ModelFile) -> tuple[int, int]:
    """A key for sorting."""
    return file.precedence


def belongs_to(combined: ProfileInfo, profile: ProfileInfo | None) -> bool:
    """Whether a merged model takes files that were read as this version."""
    if profile is None:
        return False
    own = {*combined.entry.combines, *combined.entry.carries}
    return not own.isdisjoint((str(profile), *profile.entry.combines))


def is_defining(info: ClassInfo) -> bool:
    """Whether a profile defines objects of this class, and does not only describe them."""
    return not info.abstract and not info.described


def _refuse_several_cases(files: Sequence[ModelFile], exchange: Exchange) -> None:
    """Refuse files of two hours, or two solutions of one hour: their values do not fit."""
    cases = [[file for file in files if file.number in case.members] for case in cases_of(exchange)]
    largest = max(cases, key=len, default=[])
    for file in files:
        if file not in largest and not any(_repeats(file, other) for other in largest):
            rival = _rival(file, largest, cases, exchange)
            pair = sorted((file, rival), key=lambda each: exchange.rank[each.number])
            raise CimError(
                f"{' and '.join(map(_with_time, pair))} are not of one case, and a model holds"
                " one case; give load() each bundle of Bundle.cases() in turn"
            )


def _repeats(file: ModelFile, other: ModelFile) -> bool:
    """A file that was sent again adds nothing, and merging finds any value that differs."""
    own, theirs = file.header, other.header
    if own.kinds != theirs.kinds or (own.is_snapshot and own.time != theirs.time):
        return False
    return file.records.keys() == other.records.keys()


def _rival(
    file: ModelFile, others: list[ModelFile], cases: list[list[ModelFile]], exchange: Exchange
) -> ModelFile:
    """The one among the others that shows best why the file is not in their case."""

    def clarity(other: ModelFile) -> tuple[bool, bool, bool]:
        is_apart = not any(file in case and other in case for case in cases)
        is_other_time = other.header.is_snapshot and other.header.time != file.header.time
        return is_apart, is_other_time, exchange.are_alternatives(file.number, other.number)

    return max(others, key=clarity)


def _with_time(file: ModelFile) -> str:
    time, version = file.header.time, file.header.version
    facts = [time.isoformat().replace("+00:00", "Z")] if time else []
    facts += [f"version {version}"] if version else []
    return f"{file} ({', '.join(facts)})" if facts else str(file)
