"""Lays out the datasets of a report, each to the right of those that it builds on."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from cimbind.runtime.core.display import counted
from cimbind.runtime.validation.report.inventory import FileRow, ShortPaths

WIDTH, HEIGHT = 188, 36
_COLUMN, _ROW = WIDTH + 32, HEIGHT + 6
_LONGEST_LABEL = 28


@dataclass(eq=False)
class Box:
    """A dataset, given or only named."""

    title: str
    detail: str
    state: str
    """`error`, `warning`, `fine`, `context` or `missing`."""
    file: str | None = None
    requires: list[Box] = field(default_factory=list)
    supersedes: list[Box] = field(default_factory=list)
    x: int = 0
    y: int = 0

    @property
    def label(self) -> str:
        """The end of the title, which is where the names of files differ."""
        is_long = len(self.title) > _LONGEST_LABEL
        return "\u2026" + self.title[1 - _LONGEST_LABEL :] if is_long else self.title


class Arrow(NamedTuple):
    path: str
    kind: str
    """`requires`, `missing` or `supersedes`."""


class Drawing(NamedTuple):
    boxes: list[Box]
    arrows: list[Arrow]
    width: int
    height: int


def drawing_of(rows: list[FileRow], paths: ShortPaths) -> Drawing | None:
    """None if no header names another dataset."""
    boxes = _boxes(rows, paths)
    if not any(box.requires or box.supersedes for box in boxes):
        return None
    _arrange(boxes)
    width, height = max(box.x for box in boxes) + WIDTH, max(box.y for box in boxes) + HEIGHT
    return Drawing(boxes, [arrow for box in boxes for arrow in _arrows(box)], width, height)


def _boxes(rows: list[FileRow], paths: ShortPaths) -> list[Box]:
    given = [(row.dataset, _box(row, paths)) for row in rows if row.dataset]
    by_id = {dataset.id: box for dataset, box in reversed(given)}
    successors = {old: box for dataset, box in given for old in dataset.supersedes}
    missing: dict[str, Box] = {}
    for dataset, box in given:
        box.supersedes = [by_id[key] for key in dataset.supersedes if key in by_id]
        for key in dataset.requires:
            absent = Box(key, "required, but not given", "missing")
            found = by_id.get(key) or successors.get(key) or missing.setdefault(key, absent)
            if found is not box:
                box.requires.append(found)
    return [*missing.values(), *(box for _, box in given)]


def _box(row: FileRow, paths: ShortPaths) -> Box:
    state, detail = "fine", row.version
    if row.is_context:
        state, detail = "context", f"{row.version}, context"
    elif count := row.counts["error"] or row.counts["warning"]:
        state = "error" if row.counts["error"] else "warning"
        detail = f"{row.version}, {counted(count, state)}"
    return Box(paths.path(row.file), detail, state, row.file)


def _arrange(boxes: list[Box]) -> None:
    """A tree, in which each box hangs from the rightmost of those that it requires."""
    children: dict[Box | None, list[Box]] = {}
    placed: set[Box] = set()
    waiting = boxes
    while waiting:
        # Headers that require each other in a circle are never all placed, so one goes first.
        ready = [box for box in waiting if placed.issuperset(box.requires)] or waiting[:1]
        for box in ready:
            parents = [other for other in box.requires if other in placed]
            parent = max(parents, key=lambda other: other.x, default=None)
            box.x = parent.x + _COLUMN if parent else 0
            children.setdefault(parent, []).append(box)
        placed.update(ready)
        waiting = [box for box in waiting if box not in placed]
    row, pending = 0, children[None][::-1]
    while pending:
        box = pending.pop()
        box.y = row * _ROW
        pending += children.get(box, [])[::-1]
        row += box not in children


def _arrows(box: Box) -> Iterator[Arrow]:
    for other in box.requires:
        x, y, to_x, to_y = box.x, box.y + HEIGHT // 2, other.x + WIDTH, other.y + HEIGHT // 2
        bend = (_COLUMN - WIDTH) // 2
        path = f"M{x} {y}H{to_x + 2 * bend}C{to_x + bend} {y} {to_x + bend} {to_y} {to_x} {to_y}"
        yield Arrow(path, "missing" if other.state == "missing" else "requires")
    for other in box.supersedes:
        x, y, to_x, to_y = box.x + WIDTH, box.y + 8, other.x + WIDTH, other.y + 8
        yield Arrow(f"M{x} {y}C{x + 24} {y} {to_x + 24} {to_y} {to_x} {to_y}", "supersedes")
