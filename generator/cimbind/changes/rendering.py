"""Writes a comparison as text, Markdown or JSON."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import replace

from cimbind.changes.change import Breaks, Kind, VersionChange
from cimbind.changes.comparison import VersionDiff
from cimbind.runtime.core.display import counted, printable
from cimbind.runtime.core.errors import clipped
from cimbind.runtime.validation.report.folding import grouped
from cimbind.runtime.validation.report.text import Paint, Style
from cimbind.views import markdown

_LONGEST_VALUE = 160
_UNFOLDED_LITERALS = 5
_HEADINGS: dict[Kind, str] = {
    "namespace": "Namespaces",
    "header": "Headers",
    "class": "Classes",
    "property": "Properties",
    "enumeration": "Enumerations",
    "literal": "Literals",
    "datatype": "Datatypes",
    "primitive": "Primitives",
    "rule": "Rules",
}
_SIGNS: dict[str, tuple[str, Style]] = {"added": ("+", "green"), "removed": ("-", "red")}


def render_text(comparison: VersionDiff, paint: Paint) -> Iterator[str]:
    for heading, changes in _sections(comparison):
        yield paint(heading, "bold") + "\n"
        for change in changes:
            sign = paint(*_SIGNS.get(change.aspect, ("~", "yellow")))
            mark = " " + paint(f"[breaks {_broken(change)}]", "red") if change.breaks else ""
            yield f"  {sign} {printable(f'{change.name}: {_detail(change)}')}{mark}\n"
        yield "\n"
    yield f"{comparison.old} to {comparison.new}: {_tally(comparison)}.\n"


def render_markdown(comparison: VersionDiff) -> Iterator[str]:
    yield f"# {markdown.text(f'{comparison.old} to {comparison.new}')}\n\n"
    yield f"{_tally(comparison).capitalize()}.\n"
    for heading, changes in _sections(comparison):
        rows = [
            (
                markdown.code(printable(change.name)),
                markdown.text(printable(_detail(change))),
                f"**{_broken(change)}**" if change.breaks else "",
            )
            for change in changes
        ]
        yield f"\n## {heading}\n\n{markdown.table(('Name', 'VersionChange', 'Breaks'), rows)}\n"


def render_json(comparison: VersionDiff) -> Iterator[str]:
    changes = [
        {
            "kind": change.kind,
            "name": change.name,
            "change": change.aspect,
            "old": change.old,
            "new": change.new,
            "breaks_data": Breaks.DATA in change.breaks,
            "breaks_code": Breaks.CODE in change.breaks,
        }
        for change in comparison.changes
    ]
    whole = {
        "old": comparison.old,
        "new": comparison.new,
        "breaks_data": any(change["breaks_data"] for change in changes),
        "breaks_code": any(change["breaks_code"] for change in changes),
        "changes": changes,
    }
    yield json.dumps(whole, indent=2) + "\n"


def _sections(comparison: VersionDiff) -> list[tuple[str, list[VersionChange]]]:
    """Descriptions come last, since there may be many and none breaks anything."""
    sections = grouped(
        _folded(comparison.changes),
        lambda change: "Descriptions" if change.aspect == "description" else _HEADINGS[change.kind],
    )
    return sorted(sections.items(), key=lambda section: section[0] == "Descriptions")


def _folded(changes: list[VersionChange]) -> Iterator[VersionChange]:
    """One line for an enumeration that gains or loses many literals."""

    def key(change: VersionChange) -> object:
        is_foldable = change.kind == "literal" and change.aspect in _SIGNS
        return (change.name.partition(".")[0], change.aspect) if is_foldable else change

    for group in grouped(changes, key).values():
        if len(group) <= _UNFOLDED_LITERALS:
            yield from group
        else:
            names = ", ".join(change.name.partition(".")[2] for change in group)
            enumeration = group[0].name.partition(".")[0]
            yield replace(group[0], name=enumeration, new=f"{len(group)} literals: {names}")


def _detail(change: VersionChange) -> str:
    old, new = (value and clipped(value, _LONGEST_VALUE) for value in (change.old, change.new))
    if change.aspect in _SIGNS:
        return ", ".join(filter(None, (change.aspect, old or new)))
    if change.aspect == "description":
        return "description " + ("reworded" if old and new else "added" if new else "removed")
    if change.aspect == "name":
        return f"renamed from {old}" + ("" if new == change.name else f" to {new}")
    if change.aspect == "check":
        return f"check changed, now {new}"
    return f"{change.aspect} changed from {old or 'none'} to {new or 'none'}"


def _broken(change: VersionChange) -> str:
    return " and ".join(str(flag.name).lower() for flag in change.breaks)


def _tally(comparison: VersionDiff) -> str:
    if not comparison.changes:
        return "no changes"
    data, code = (sum(flag in c.breaks for c in comparison.changes) for flag in Breaks)
    return f"{counted(len(comparison.changes), 'change')}, {data:,} breaking data and {code:,} code"
