"""What a name of one version is called in another."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ...core.schema.catalog import version_key
from ...core.schema.profile import ProfileInfo, load_profile


class Renames:
    """The renames of every version on the way, undone in turn when the way leads back."""

    def __init__(self, source: ProfileInfo, target: ProfileInfo, start: str | None = None) -> None:
        """`start` is the version whose names are used, if that is not the source's."""
        starts = {base.entry.name: base.entry.version for base in source.bases}
        starts[source.entry.name] = start or source.entry.version
        self._steps = [
            step
            for end in (*reversed(target.bases), target)
            if end.entry.name in starts
            for step in _steps(starts[end.entry.name], end)
        ]

    def __call__(self, local: str) -> str:
        return renamed(local, self._steps)


def _steps(start: str, target: ProfileInfo) -> list[Mapping[str, str]]:
    catalog = target.catalog
    first, last = version_key(start), version_key(target.entry.version)
    between = [
        load_profile(catalog, entry).renames
        for entry in catalog.entries
        if entry.name == target.entry.name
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
