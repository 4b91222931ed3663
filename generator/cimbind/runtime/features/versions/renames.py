"""What a name of one version is called in another."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ...core.schema.catalog import version_key
from ...core.schema.profile import ProfileInfo, load_profile


class Renames:
    """The renames of every version on the way, undone in turn when the way leads back."""

    def __init__(self, start: str, target: ProfileInfo) -> None:
        catalog = target.catalog
        first, last = version_key(start), version_key(target.entry.version)
        between = [
            load_profile(catalog, entry).renames
            for entry in catalog.entries
            if entry.name == target.entry.name
            and min(first, last) < version_key(entry.version) <= max(first, last)
        ]
        self._steps = between if first < last else [_undone(step) for step in reversed(between)]

    def __call__(self, local: str) -> str:
        return renamed(local, self._steps)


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
