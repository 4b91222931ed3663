"""What a name of one version is called in another."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from copy import copy

from ...core.schema.catalog import Entry, version_key
from ...core.schema.profile import ProfileInfo, load_profile


class Renames:
    """The renames of every version on the way, undone in turn when the way leads back."""

    def __init__(self, source: ProfileInfo, target: ProfileInfo, start: str | None = None) -> None:
        """`start` is the version whose names are used, if that is not the source's."""
        starts = {base.entry: base.entry.version for base in source.bases}
        starts[source.entry] = start or source.entry.version
        self._steps = [
            step
            for end in (*reversed(target.bases), target)
            for entry, version in starts.items()
            if are_versions_of_one(entry, end.entry)
            for step in _steps(version, end)
        ]

    def __add__(self, other: Renames) -> Renames:
        both = copy(self)
        both._steps = self._steps + other._steps
        return both

    def __call__(self, local: str) -> str:
        return renamed(local, self._steps)


def are_versions_of_one(one: Entry, other: Entry) -> bool:
    """A profile may change its name or its keyword from one version to the next, but not both."""
    return one.name == other.name or one.keyword == other.keyword


def _steps(start: str, target: ProfileInfo) -> list[Mapping[str, str]]:
    catalog = target.catalog
    first, last = version_key(start), version_key(target.entry.version)
    between = [
        load_profile(catalog, entry).renames
        for entry in catalog.entries
        if are_versions_of_one(entry, target.entry)
        and min(first, last) < version_key(entry.version) <= max(first, last)
    ]
    return between if first < last else [_undone(step) for step in reversed(between)]


def renamed(local: str, steps: Iterable[Mapping[str, str]]) -> str:
    """A name after each step in turn. A class or enumeration takes its members along."""
    for step in steps:
        owner, dot, member = local.partition(".")
        local = step.get(local) or step.get(owner, owner) + dot + member
    return local


def _undone(renames: Mapping[str, str]) -> dict[str, str]:
    """Where several names became one, nothing says which of them to go back to."""
    merged = list(renames.values())
    return {new: old for old, new in renames.items() if merged.count(new) == 1}
