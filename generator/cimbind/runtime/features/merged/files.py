"""The files of a merged model, and what each can hold."""

from __future__ import annotations

import math
import os
from collections.abc import Collection, Iterable
from functools import cached_property

from ...core.datasets.content import Content, superseded_among
from ...core.datasets.named_profiles import NamedProfiles
from ...core.objects.resource import Resource
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ...core.values.identifiers import key_of


class ModelFile:
    """One dataset as it was read. Its objects, the *records*, are never changed."""

    def __init__(self, content: Content, named: NamedProfiles) -> None:
        self.content = content
        self.named = named

    def __str__(self) -> str:
        header = self.content.header
        return self.content.source or (f"the dataset {header.id}" if header else "a dataset")

    @cached_property
    def records(self) -> dict[str, list[Resource]]:
        """By key. There are several only where a file defines an object twice."""
        found: dict[str, list[Resource]] = {}
        for record in self.content.objects:
            found.setdefault(record.__key__, []).append(record)
        return found

    def counterparts(self, info: ClassInfo) -> list[ClassInfo]:
        """The classes that the file's profiles have for a class of the model."""
        return [found for each in self.named.profiles if (found := each.by_term.get(info.term))]

    def defines(self, info: ClassInfo) -> bool:
        """Whether objects of this class come into being in files like this one."""
        return any(not each.abstract and not each.described for each in self.counterparts(info))

    def takes(self, info: ClassInfo, prop: PropertyInfo) -> bool:
        """Whether the file's profiles give objects of this class the property."""
        return any(prop.term in each.by_term for each in self.counterparts(info))

    def may_build_on(self, base: ModelFile) -> bool:
        """Whether it describes objects of the base, or shows no tie to any other file."""
        is_blank = not self.records and not self.content.required_datasets()
        return is_blank or not self.records.keys().isdisjoint(base.records)

    def is_called(self, name: str) -> bool:
        """Whether this is its path, the end of its path, or the identifier in its header."""
        header, path = self.content.header, (self.content.source or "").replace(os.sep, "/")
        is_path = f"/{path}".endswith("/" + name.replace(os.sep, "/").removeprefix("/"))
        return bool(path and is_path) or bool(header and header.id == key_of(name))


class ModelFiles:
    """The datasets that were given, but for those of other releases."""

    def __init__(self, profile: ProfileInfo, datasets: Iterable[Content]) -> None:
        self.profile = profile
        self.all = [dataset for dataset in datasets if belongs_to(profile, dataset.profile)]
        superseded = superseded_among(self.all)
        files = [
            ModelFile(dataset, NamedProfiles(dataset.profile, dataset.header))
            for dataset in self.all
            if dataset.profile and str(dataset.profile) not in profile.entry.carries
            if dataset not in superseded
        ]
        self.in_force = sorted(files, key=self._rank)
        """Those that give values, in an order that does not depend on how they were given."""

    def _rank(self, file: ModelFile) -> tuple[int, str]:
        order = self.profile.entry.combines
        places = [order.index(str(each)) for each in file.named.profiles if str(each) in order]
        return min(places, default=len(order)), str(file)

    def distance(self, file: ModelFile, bases: Collection[ModelFile]) -> float:
        """How many dependencies lead from a file to one of the bases; infinity if none do."""
        by_id = {dataset.header.id: dataset for dataset in self.all if dataset.header}
        wanted = {base.content.header.id for base in bases if base.content.header}
        reached, seen, steps = set(file.content.required_datasets()), set[str](), 1
        while reached:
            if reached & wanted:
                return steps
            seen |= reached
            given = [by_id[key] for key in reached if key in by_id]
            reached = {key for dataset in given for key in dataset.required_datasets()} - seen
            steps += 1
        return math.inf


def belongs_to(combined: ProfileInfo, profile: ProfileInfo | None) -> bool:
    """Whether a merged model takes files that were read as this version."""
    if profile is None:
        return False
    own = {*combined.entry.combines, *combined.entry.carries}
    return not own.isdisjoint((str(profile), *profile.entry.combines))
