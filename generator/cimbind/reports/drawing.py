"""Lays out the datasets of a report, each to the right of those that it builds on.

Lines run only in the gaps between rows and columns. Two lines share a stretch only if they start
at one box or end at one, so that none can be read as a link that does not exist.
"""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, count
from typing import Literal, NamedTuple

from cimbind.runtime.core.display import counted, printable
from cimbind.runtime.core.errors import clipped
from cimbind.runtime.validation.report import DatasetSummary
from cimbind.runtime.validation.report.folding import grouped
from cimbind.runtime.validation.report.inventory import FileRow, ShortPaths

HEIGHT = 38
_LETTER, _PADDING = 6.7, 8
_TRACK_GAP, _TRUNK_GAP, _RADIUS = 7, 11, 7
_TINTS = 3
_USUAL_LABEL = 26
_WORD = re.compile(r"[^-_./\\ ]+")

Point = tuple[int, int]


@dataclass(eq=False)
class DatasetBox:
    """A dataset, given or only named."""

    title: str
    detail: str
    state: Literal["error", "warning", "fine", "context", "missing"]
    links: list[DatasetLink] = field(default_factory=list)
    label: str = ""
    parent: DatasetBox | None = None
    """The rightmost of those that it requires."""
    column: int = 0
    row: int = 0
    x: int = 0
    y: int = 0
    width: int = 0

    @property
    def required(self) -> list[DatasetBox]:
        return [link.target for link in self.links if link.verb == "requires"]


@dataclass(eq=False)
class DatasetLink:
    """A line from one box to another."""

    source: DatasetBox
    verb: Literal["requires", "supersedes"]
    target: DatasetBox
    path: str = ""
    tint: int = 0
    """Sets it apart from the lines that run beside it."""

    @property
    def is_direct(self) -> bool:
        """If so, it leaves its box to the left. The others leave at the top, for a track."""
        return self.verb == "requires" and self.target is self.source.parent

    @property
    def track(self) -> tuple[DatasetBox, str]:
        """The horizontal stretch above its box, which the links of that box share."""
        return self.source, self.verb

    @property
    def trunk(self) -> tuple[DatasetBox, str]:
        """The vertical stretch to the right of its target, which the links to that box share."""
        return self.target, self.verb


class Drawing(NamedTuple):
    boxes: list[DatasetBox]
    width: int
    height: int


def drawing_of(
    rows: list[FileRow], paths: ShortPaths, unreadable: Mapping[str, str | None]
) -> Drawing | None:
    """None if no header names another dataset.

    `unreadable` has the files that could not be read, each with its dataset's identifier if known.
    """
    boxes = _boxes(rows, paths, unreadable)
    links = [link for box in boxes for link in box.links]
    if not links:
        return None
    labels = _labels({box.title for box in boxes})
    for box in boxes:
        box.label = labels[box.title]
    _arrange(boxes)
    tracks = _place_rows(boxes, links)
    trunks, width = _place_columns(boxes, links)
    for link in links:
        link.path = _rounded(_corners(link, tracks, trunks))
        link.tint = (trunks[link.trunk] - link.target.x - link.target.width) // _TRUNK_GAP % _TINTS
    boxes.sort(key=lambda box: (box.row, box.column))  # The order of the Tab key.
    return Drawing(boxes, width, boxes[-1].y + HEIGHT)


def _boxes(
    rows: list[FileRow], paths: ShortPaths, unreadable: Mapping[str, str | None]
) -> list[DatasetBox]:
    given = {row.file: _box(row, paths) for row in rows if row.dataset or row.file in unreadable}
    datasets = [row.dataset for row in rows if row.dataset]
    absent = {key: given[file] for file, key in unreadable.items() if key}
    why = "not given, or unreadable" if None in unreadable.values() else "required, but not given"
    for dataset in datasets:
        box = given[dataset.file or ""]
        required, superseded, missing = _neighbours(dataset, datasets)
        targets = [given[file] for file in required]
        targets += [absent.setdefault(key, DatasetBox(key, why, "missing")) for key in missing]
        box.links += [DatasetLink(box, "requires", each) for each in targets if each is not box]
        box.links += [DatasetLink(box, "supersedes", given[file]) for file in superseded]
    return [*(box for box in absent.values() if box.state == "missing"), *given.values()]


def _neighbours(
    dataset: DatasetSummary, datasets: list[DatasetSummary]
) -> tuple[Sequence[str], Sequence[str], Sequence[str]]:
    """The files that it requires and supersedes, and the identifiers that nothing meets."""
    if hasattr(dataset, "required_files"):
        return dataset.required_files, dataset.superseded_files, dataset.missing
    # A package of 1.1.0 reports only the headers. It let any successor stand for a dataset.
    files = {each.id: each.file or "" for each in reversed(datasets)}
    meeting = {old: each.file or "" for each in datasets for old in each.supersedes} | files
    return (
        [meeting[key] for key in dataset.requires if key in meeting],
        [files[key] for key in dataset.supersedes if key in files and key != dataset.id],
        [key for key in dataset.requires if key not in meeting],
    )


def _box(row: FileRow, paths: ShortPaths) -> DatasetBox:
    title, version = paths.path(row.file), clipped(row.version, _USUAL_LABEL)
    if row.dataset is None:
        return DatasetBox(title, "could not be read", "error")
    if row.is_context:
        return DatasetBox(title, f"{version}, context", "context")
    if row.counts["error"]:
        return DatasetBox(title, f"{version}, {counted(row.counts['error'], 'error')}", "error")
    if warnings := row.counts["warning"]:
        return DatasetBox(title, f"{version}, {counted(warnings, 'warning')}", "warning")
    return DatasetBox(title, version, "fine")


def _labels(titles: Collection[str]) -> dict[str, str]:
    """Short forms of the titles, but long enough that no two are alike."""
    frequency = Counter(word for title in titles for word in set(_WORD.findall(title)))
    for length in range(_USUAL_LABEL, max(map(len, titles)), 4):
        labels = {title: _shortened(title, length, frequency) for title in titles}
        if len(set(labels.values())) == len(labels):
            return labels
    return {title: title for title in titles}


def _shortened(title: str, length: int, frequency: Counter[str]) -> str:
    """Leave out first the words that most titles have, and of those a folder's, then the last."""
    folder_end = max(title.rfind("/"), title.rfind("\\"))
    words = sorted(
        _WORD.finditer(title),
        key=lambda word: (-frequency[word[0]], word.start() > folder_end, -word.start()),
    )
    marked = label = title
    for word in words[:-1]:
        if len(label) <= length:
            break
        marked = marked[: word.start()] + "\0" * len(word[0]) + marked[word.end() :]
        label = re.sub(r"[-_./\\ ]*\0[-_./\\ \0]*", "\u2026", marked)
    return label if len(label) <= length else "\u2026" + label[1 - length :]


def _arrange(boxes: list[DatasetBox]) -> None:
    """A tree, in which each box hangs from its parent, and a first child shares that one's row."""
    children: dict[DatasetBox | None, list[DatasetBox]] = {}
    placed: set[DatasetBox] = set()
    waiting = boxes
    while waiting:
        # Headers that require each other in a circle are never all placed, so one goes first.
        ready = [box for box in waiting if placed.issuperset(box.required)] or waiting[:1]
        for box in ready:
            parents = [other for other in box.required if other in placed]
            box.parent = max(parents, key=lambda other: other.column, default=None)
            box.column = box.parent.column + 1 if box.parent else 0
            children.setdefault(box.parent, []).append(box)
        placed.update(ready)
        waiting = [box for box in waiting if box not in placed]
    row, pending = 0, children[None][::-1]
    while pending:
        box = pending.pop()
        box.row = row
        pending += children.get(box, [])[::-1]
        row += box not in children


def _place_rows(boxes: list[DatasetBox], links: list[DatasetLink]) -> dict[object, int]:
    """Give each box its y, with room above its row for the tracks. Returns the y of those."""
    raised = sorted((link for link in links if not link.is_direct), key=lambda x: x.source.column)
    by_row = grouped(dict.fromkeys(link.track for link in raised), lambda track: track[0].row)
    rows = range(max(box.row for box in boxes) + 1)
    bottoms = list(accumulate(HEIGHT + _TRACK_GAP * (len(by_row.get(row, ())) + 1) for row in rows))
    for box in boxes:
        box.y = bottoms[box.row] - HEIGHT
    return {
        track: track[0].y - _TRACK_GAP * lane
        for tracks in by_row.values()
        for lane, track in enumerate(tracks, 1)
    }


def _place_columns(
    boxes: list[DatasetBox], links: list[DatasetLink]
) -> tuple[dict[object, int], int]:
    """Give each box its x and width. Returns the x of each trunk, and the width of it all."""
    trunks: dict[object, int] = {}
    by_target = grouped(links, lambda link: link.target.column)
    x = 0
    for column, members in sorted(grouped(boxes, lambda box: box.column).items()):
        letters = max(_letters(text) for box in members for text in (box.label, box.detail))
        width = round(letters * _LETTER) + 2 * _PADDING
        for box in members:
            box.x, box.width = x, width
        lanes = dict(_lanes(by_target.get(column, [])))
        trunks |= {trunk: x + width + _TRUNK_GAP * (lane + 1) for trunk, lane in lanes.items()}
        x += width + (_TRUNK_GAP * (max(lanes.values()) + 2) if lanes else 0)
    return trunks, x


def _letters(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in printable(text))


def _lanes(links: list[DatasetLink]) -> Iterator[tuple[object, int]]:
    """A lane for each trunk in one gap. Trunks that have no row in common may share one."""
    taken: dict[int, set[int]] = {}
    for trunk, members in grouped(links, lambda link: link.trunk).items():
        ends = [trunk[0].row, *(link.source.row for link in members)]
        rows = range(min(ends), max(ends) + 1)
        lane = next(lane for lane in count() if taken.setdefault(lane, set()).isdisjoint(rows))
        taken[lane].update(rows)
        yield trunk, lane


def _corners(
    link: DatasetLink, tracks: Mapping[object, int], trunks: Mapping[object, int]
) -> list[Point]:
    source, target, trunk = link.source, link.target, trunks[link.trunk]
    is_required = link.verb == "requires"
    end = target.y + (HEIGHT // 2 if is_required else _PADDING)
    if link.is_direct:
        y = source.y + HEIGHT // 2
        start = [(source.x, y)]
    else:
        x = source.x + (2 * _PADDING if is_required else source.width - 2 * _PADDING)
        y = tracks[link.track]
        start = [(x, source.y), (x, y)]
    turns = [(trunk, y), (trunk, end)] if y != end else []
    return [*start, *turns, (target.x + target.width, end)]


def _rounded(corners: list[Point]) -> str:
    """A line that bends joins another. One that runs straight over another only crosses it."""

    def near(corner: Point, other: Point) -> str:
        x, y = (a + max(-_RADIUS, min(b - a, _RADIUS)) for a, b in zip(corner, other, strict=True))
        return f"{x} {y}"

    bends = (
        f"L{near(corner, before)}Q{corner[0]} {corner[1]} {near(corner, after)}"
        for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False)
    )
    return "M{} {}{}L{} {}".format(*corners[0], "".join(bends), *corners[-1])
