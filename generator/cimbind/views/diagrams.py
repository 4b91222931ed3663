"""The view of a profile's classes as Mermaid diagrams, each small enough to read on a page.

Diagrams run from left to right, so that subclasses stack down the page. A long chain of arrows
makes one wide, and the page then shrinks its text.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from cimbind.model.profile import Class, Profile

MOST_BOXES = 16
MOST_ATTRIBUTES = 12
_MOST_COLUMNS = 4
_MOST_ASSOCIATIONS = 12
_MOST_BOXES_TO_SHARE = 4
_MOST_LINES = 70
_CHILDREN_OF_A_HUB = 4

Group = list[Class]


@dataclass(frozen=True)
class Box:
    id: str
    note: str
    lines: list[str]


@dataclass(frozen=True)
class Arrow:
    source: str
    target: str
    label: str


@dataclass(frozen=True)
class DiagramView:
    terms: list[str]
    """The classes that it shows in full. What they refer to is a bare box."""
    boxes: list[Box]
    subclasses: list[tuple[str, str]]
    arrows: list[Arrow]


def diagram_views(profile: Profile) -> list[DiagramView]:
    """The class diagrams of a version's README.md."""
    layout = _Layout(profile.classes)
    return [layout.view(group) for group in layout.groups()]


class _Layout:
    def __init__(self, classes: list[Class]) -> None:
        self._classes = classes
        self._targets = {
            cls: [prop.type for prop in cls.properties if isinstance(prop.type, Class)]
            for cls in classes
        }
        self._referrers = Counter(to for targets in self._targets.values() for to in targets)
        children = Counter(cls.parent for cls in classes)
        # Arrows to a root that most classes share would cross all the others, and say little.
        self._parents = {
            cls: parent
            for cls in classes
            if (parent := cls.parent)
            if parent.parent or self._referrers[parent] or children[parent] < _CHILDREN_OF_A_HUB
        }

    def groups(self) -> list[Group]:
        """Join the closest relatives first, then fill diagrams with the groups left small.

        Larger groups stand alone, since Mermaid would draw their arrows behind each other's boxes.
        """
        group_of = {cls: [cls] for cls in self._classes}
        for one, other in self._ties():
            if group_of[one] is not group_of[other]:
                if self._fits(joined := group_of[one] + group_of[other]):
                    group_of |= dict.fromkeys(joined, joined)
        groups = [group for cls, group in group_of.items() if group[0] is cls]
        groups.sort(key=len, reverse=True)
        alone = [group for group in groups if len(self._shown(group)) > _MOST_BOXES_TO_SHARE]
        packed: list[Group] = []
        for group in groups:
            if group not in alone:
                if roomy := next((other for other in packed if self._fits(other + group)), None):
                    roomy += group
                else:
                    packed.append(group)
        order = {cls: number for number, cls in enumerate(self._classes)}
        return [sorted(group, key=order.__getitem__) for group in alone + packed]

    def _ties(self) -> list[tuple[Class, Class]]:
        """Pairs that belong together, closest first. A class that many lead to binds loosely."""
        sizes = Counter(ancestor for cls in self._classes for ancestor in cls.lineage)
        ties = []
        youngest: dict[Class, Class] = {}
        for cls, parent in self._parents.items():
            ties += [(sizes[parent], parent, cls), (sizes[parent], youngest.get(parent, cls), cls)]
            youngest[parent] = cls
        for cls, targets in self._targets.items():
            ties += [(MOST_BOXES + self._referrers[to], to, cls) for to in targets]
        return [(one, other) for _, one, other in sorted(ties, key=lambda tie: tie[0])]

    def _shown(self, group: Group) -> list[Class]:
        return list(dict.fromkeys([*group, *(to for cls in group for to in self._targets[cls])]))

    def _fits(self, group: Group) -> bool:
        """Associations cross and need labels, so few fit; but a class always keeps all its own."""
        associations = [len(targets) for cls in group if (targets := self._targets[cls])]
        return (
            len(self._shown(group)) <= MOST_BOXES
            and sum(min(len(cls.properties), MOST_ATTRIBUTES) for cls in group) <= _MOST_LINES
            and (sum(associations) <= _MOST_ASSOCIATIONS or len(associations) == 1)
            and self._columns(group) <= _MOST_COLUMNS
        )

    def _columns(self, group: Group) -> int:
        """The length of the longest chain of arrows that does not come back on itself."""
        after = {cls: set(self._targets[cls]) for cls in group}
        for parent, child in self._subclasses(group):
            after[parent].add(child)

        def longest(chain: tuple[Class, ...]) -> int:
            onward = after.get(chain[-1], set()).difference(chain)
            if not onward or len(chain) > _MOST_COLUMNS:
                return len(chain)
            return max(longest((*chain, cls)) for cls in onward)

        return max(longest((cls,)) for cls in group)

    def _subclasses(self, group: Group) -> list[tuple[Class, Class]]:
        return [(self._parents[cls], cls) for cls in group if self._parents.get(cls) in group]

    def view(self, group: Group) -> DiagramView:
        boxes = []
        for cls in group:
            notes = [] if cls.is_element else ["abstract"]
            if cls.parent and self._parents.get(cls) not in group:
                notes.append(_text(cls.parent.python))
            boxes.append(Box(cls.python, ", ".join(notes), _lines(cls)))
        return DiagramView(
            terms=[str(cls.term) for cls in group],
            boxes=boxes + [Box(cls.python, "", []) for cls in self._shown(group)[len(group) :]],
            subclasses=[(parent.python, cls.python) for parent, cls in self._subclasses(group)],
            arrows=[arrow for cls in group for arrow in _arrows(cls)],
        )


def _lines(cls: Class) -> list[str]:
    lines = [
        _text(prop.name) + ("" if prop.mult == (1, 1) else f" [{prop.mult}]")
        for prop in cls.properties
        if not isinstance(prop.type, Class)
    ]
    if len(lines) > MOST_ATTRIBUTES:
        lines[MOST_ATTRIBUTES - 1 :] = [f"and {len(lines) - MOST_ATTRIBUTES + 1} more"]
    return lines


def _arrows(cls: Class) -> Iterator[Arrow]:
    for prop in cls.properties:
        if isinstance(prop.type, Class):
            role = "" if prop.name == prop.type.name else f"{_text(prop.name)} "
            yield Arrow(cls.python, prop.type.python, f"{role}{prop.mult}")


def _text(name: str) -> str:
    """Mermaid reads labels as Markdown, and `#95;` as the character with that number."""
    return re.sub("[^A-Za-z0-9]", lambda found: f"#{ord(found[0])};", name)
