"""One difference between two versions."""

from dataclasses import dataclass
from enum import Flag, auto
from typing import Literal, TypeAlias

Kind: TypeAlias = Literal[
    "namespace",
    "header",
    "class",
    "property",
    "enumeration",
    "literal",
    "datatype",
    "primitive",
    "rule",
]


class Breaks(Flag):
    NOTHING = 0
    DATA = auto()
    """A dataset that fits the old version may not fit the new one, or may mean something else."""
    CODE = auto()
    """Python written for the old module may not run or type-check with the new one."""

    def only_if(self, condition: object) -> "Breaks":
        return self if condition else Breaks.NOTHING


@dataclass(frozen=True)
class VersionChange:
    kind: Kind
    name: str
    """As in the new version; as in the old one for what was removed."""
    aspect: str
    """`added`, `removed`, or what about it changed."""
    old: str | None = None
    new: str | None = None
    breaks: Breaks = Breaks.NOTHING


@dataclass(frozen=True)
class ChangedItem:
    """Makes the changes of one thing."""

    kind: Kind
    name: str

    def added(self, summary: str | None, breaks: Breaks = Breaks.NOTHING) -> VersionChange:
        return VersionChange(self.kind, self.name, "added", None, summary, breaks)

    def removed(self, summary: str | None, breaks: Breaks = Breaks.NOTHING) -> VersionChange:
        return VersionChange(self.kind, self.name, "removed", summary, None, breaks)

    def changed(
        self, aspect: str, old: object, new: object, breaks: Breaks = Breaks.NOTHING
    ) -> list[VersionChange]:
        """One change, or none if both read the same."""
        before, after = (None if v is None else " ".join(str(v).split()) for v in (old, new))
        change = VersionChange(self.kind, self.name, aspect, before, after, breaks)
        return [] if before == after else [change]
