"""The warnings of an import, and the summary that a person reads."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

_MOST_NAMES = 10


@dataclass(frozen=True)
class ImportNote:
    """A warning. Those with the same template are of one kind."""

    template: str
    names: tuple[str, ...]
    """One for each {} in the template."""
    place: str = ""

    def at(self, place: object) -> ImportNote:
        return replace(self, place=str(place))

    def __str__(self) -> str:
        message = self.template.format(*self.names)
        return f"{self.place}: {message}" if self.place else message


def note(template: str, *names: object) -> ImportNote:
    return ImportNote(template, tuple(map(str, names)))


def folded(notes: Iterable[ImportNote]) -> list[str]:
    """One line for each kind: its first warning, and how many more there are."""
    kinds: dict[str, list[ImportNote]] = {}
    for each in notes:
        kinds.setdefault(each.template, []).append(each)
    return [
        f"{first} (and {len(others)} more like it)" if others else str(first)
        for first, *others in kinds.values()
    ]


def listed(names: Collection[str]) -> str:
    """The first few names, and how many more there are."""
    more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    return ", ".join(sorted(names)[:_MOST_NAMES]) + more
