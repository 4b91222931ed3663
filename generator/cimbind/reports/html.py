"""The report as one page, which holds its findings as data and shows a few at a time."""

import base64
import hashlib
import json
import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import jinja2

from cimbind import __version__, resources
from cimbind.reports import drawing
from cimbind.reports.excerpts import Excerpt
from cimbind.reports.rows import LONGEST
from cimbind.runtime.core.display import counted, printable
from cimbind.runtime.core.errors import Severity, clipped
from cimbind.runtime.rules.tree import NO_BINDINGS, REQUIREMENTS, UNREADABLE
from cimbind.runtime.validation.report import Finding, Report, Unresolved
from cimbind.runtime.validation.report.folding import cause, grouped, rules_by_reasons
from cimbind.runtime.validation.report.inventory import FileRow, ShortPaths, inventory
from cimbind.runtime.validation.report.wording import (
    SEVERITIES,
    files_of,
    gravest,
    requirement,
    rule_set_notes,
    tally,
    verdict,
)

_FOLDER = resources.TEMPLATES / "reports"
_LONGEST_TEXT = 1000
_UNFOLDED_FILES = 8
_WHOLE_EXCERPTS = 5000
"""How many findings also show the lines around their own, which take most of a page's size."""
_NOTHING_CHECKED = "nothing was checked: "
_OWN_IDENTIFIER = "\0"
"""Stands for a finding's object in a line, so that start tags are stored once."""


@dataclass(frozen=True)
class RuleView:
    id: str
    severity: Severity
    noun: str
    requirement: str
    count: int
    repeats: list[list[Finding]]


@dataclass(frozen=True)
class SeverityView:
    name: Severity
    noun: str
    heading: str
    count: int


@dataclass(frozen=True)
class PageView:
    conforms: bool
    verdict: str
    tally: str
    notes: list[str]
    title: str
    severities: list[SeverityView]
    files: list[FileRow]
    paths: ShortPaths
    drawing: drawing.Drawing | None
    are_files_unfolded: bool
    rules: list[RuleView]
    unchecked_files: dict[str, list[str]]
    """By the reason."""
    unchecked: dict[tuple[str, ...], list[str]]
    ignored: dict[str, int]
    requirements: dict[str, str]
    unresolved: list[Unresolved]
    is_strict: bool
    version: str = __version__


def unreadable_files(report: Report) -> list[str]:
    """The reports of earlier packages have only findings to tell of them."""
    named = (each.file for each in report.findings if each.rule == UNREADABLE and each.file)
    return list(dict.fromkeys([*getattr(report, "unreadable", ()), *named]))


def render_html(
    report: Report,
    excerpts: Iterable[tuple[Finding, Excerpt]],
    identifiers: Mapping[str, str] | None = None,
) -> Iterator[str]:
    """The report as one page that needs no network.

    `identifiers` are those of the datasets in unreadable files, as far as they are known.
    """
    unreadable = {file: (identifiers or {}).get(file) for file in unreadable_files(report)}
    view = _page_view(report, unreadable)
    data = json.dumps(_data(view, excerpts), separators=(",", ":"))
    style, script = ((_FOLDER / name).read_text("ascii") for name in ("report.css", "report.js"))
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    templates.filters.update(text=printable, number="{:,}".format, counted=counted, digest=_digest)
    pieces = templates.get_template("report.html.jinja").generate(
        view=view,
        box_height=drawing.HEIGHT,
        style=style,
        script=script,
        data=data.replace("<", "\\u003c"),
    )
    # ASCII survives whatever encoding a shell gives to redirected output.
    return (piece.encode("ascii", "xmlcharrefreplace").decode() for piece in pieces)


def _digest(source: str) -> str:
    return base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()


def _page_view(report: Report, unreadable: Mapping[str, str | None]) -> PageView:
    files = files_of(report)
    totals = Counter(finding.severity for finding in report.findings)
    by_rule = grouped(report.findings, lambda finding: finding.rule)
    rules = [_rule_view(id, found) for id, found in by_rule.items()]
    rules.sort(key=lambda rule: (_rank(rule.severity), -rule.count, rule.id))
    rows = inventory(report)
    paths = ShortPaths([row.file for row in rows])
    return PageView(
        conforms=report.conforms,
        verdict=verdict(report),
        tally=tally(report),
        notes=rule_set_notes(report, is_command=True),
        title=os.path.basename(files[0]) if len(files) == 1 else f"{len(files):,} files",
        severities=[
            SeverityView(key, noun, f"{noun.title()}s", totals[key])
            for key, noun in SEVERITIES.items()
        ],
        files=sorted(rows, key=lambda row: list(row.counts.values()), reverse=True),
        paths=paths,
        drawing=drawing.drawing_of(rows, paths, unreadable),
        are_files_unfolded=len(files) <= _UNFOLDED_FILES,
        rules=rules,
        unchecked_files=_unchecked_files(report, rows, unreadable),
        unchecked=rules_by_reasons(report.unchecked),
        ignored=report.ignored,
        requirements=REQUIREMENTS | getattr(report, "requirements", {}),
        unresolved=report.unresolved,
        is_strict=report.strict,
    )


def _unchecked_files(
    report: Report, rows: list[FileRow], unreadable: Mapping[str, str | None]
) -> dict[str, list[str]]:
    """Findings give the best reasons, but they may have been ignored."""
    reasons = {
        row.file: "only looked into, as context" if row.is_context else "has no bindings"
        for row in rows
        if row.dataset and (row.is_context or not row.dataset.profiles)
    }
    reasons |= dict.fromkeys(unreadable, "could not be read")
    for each in report.findings:
        if each.file and each.rule == UNREADABLE:
            reasons[each.file] = f"could not be read: {each.message}"
        elif each.file and (each.rule == NO_BINDINGS or each.message.startswith(_NOTHING_CHECKED)):
            reasons[each.file] = each.message.removeprefix(_NOTHING_CHECKED)
    required = {key for dataset in report.datasets for key in dataset.requires}
    for file, key in unreadable.items():
        if key in required:
            reasons[file] += f"; other files require its dataset, {key}"
    return grouped(reasons, lambda file: clipped(reasons[file], _LONGEST_TEXT))


def _rule_view(id: str, findings: list[Finding]) -> RuleView:
    severity = gravest(findings)
    noun = SEVERITIES[severity]
    return RuleView(id, severity, noun, requirement(findings), len(findings), _repeats(findings))


def _rank(severity: str) -> int:
    return [*map(str, SEVERITIES)].index(severity)


def _repeats(findings: list[Finding]) -> list[list[Finding]]:
    return sorted(grouped(findings, cause).values(), key=lambda group: _rank(group[0].severity))


class _Texts(dict[str | None, int]):
    """Numbers each distinct text, so that the page holds it once."""

    def __missing__(self, text: str | None) -> int:
        self[text] = len(self)
        return self[text]


def _data(view: PageView, excerpts: Iterable[tuple[Finding, Excerpt]]) -> dict[str, Any]:
    """What report.js reads. It describes the layout."""
    texts = _Texts()

    def number(text: str | None, length: int = _LONGEST_TEXT) -> int:
        return texts[printable(clipped(text or "", length))]

    groups = [group for rule in view.rules for group in rule.repeats]
    # The first of every group, then the second of every group, and so on.
    turns = sorted((turn, id(f)) for group in groups for turn, f in enumerate(group))
    last_turn = turns[_WHOLE_EXCERPTS][0] if turns[_WHOLE_EXCERPTS:] else len(turns)
    whole = {key for turn, key in turns if turn < max(last_turn, 1)}
    lines = {id(f): _lines(f, excerpt, id(f) in whole, texts) for f, excerpt in excerpts}

    def entry(f: Finding) -> list[int]:
        file, message = view.paths.path(f.file or ""), view.paths.message(f.message)
        about = map(number, (file, message, f.class_name, f.object_name, f.object, f.property))
        return [_rank(f.severity), f.line or 0, *about, *lines.get(id(f), ())]

    rules = [[list(map(entry, group)) for group in rule.repeats] for rule in view.rules]
    files = [number(view.paths.path(row.file)) for row in view.files if not row.is_context]
    return {"files": files, "rules": rules, "texts": list(texts)}


def _lines(finding: Finding, excerpt: Excerpt, is_whole: bool, texts: _Texts) -> list[int]:
    numbers: list[int] = []
    positions = excerpt.shown if is_whole else excerpt.marked
    for before, position in zip([positions[0], *positions], positions, strict=False):
        row = excerpt.rows[position]
        text = printable(clipped(row.text.rstrip(), LONGEST).expandtabs(2))
        if finding.object:
            text = text.replace(finding.object, _OWN_IDENTIFIER, 1)
        flags = (position in excerpt.marked) + 2 * (position > before + 1)
        numbers += row.line - (finding.line or 0), flags, texts[text]
    return numbers
