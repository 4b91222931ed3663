"""Reads files again, to find the lines that findings are about."""

from __future__ import annotations

import html
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from cimbind.reports.rows import AFTER, BEFORE, SourceRow, rows_near
from cimbind.runtime.cimxml.reading.input.charsets import CHUNK_SIZE, UndecodableError, chunks
from cimbind.runtime.cimxml.reading.input.document import Document
from cimbind.runtime.cimxml.reading.input.sources import documents
from cimbind.runtime.core.errors import ReadError
from cimbind.runtime.core.limits import Limits
from cimbind.runtime.core.values.identifiers import key_of
from cimbind.runtime.validation.report import Finding
from cimbind.runtime.validation.report.folding import grouped

_MOST_ROWS = 14
_MOST_MARKS = 4
_TAG = re.compile(r"<((?:[^\s<>/:!?]+:)?([^\s<>/:!?]+))")
_END_TAG = re.compile(r"</([^\s<>]+)")
_IDENTIFIER = re.compile(r"""[\s:](?:ID|about|nodeID)\s*=\s*(["'])(.*?)\1""")


class Excerpt(NamedTuple):
    rows: Sequence[SourceRow]
    shown: Sequence[int]
    marked: Sequence[int]
    """The positions of the rows that the finding is about."""


def find_excerpts(
    findings: Sequence[Finding], paths: Iterable[Path], limits: Limits
) -> Iterator[tuple[Finding, Excerpt]]:
    """An excerpt for each finding whose line can still be read."""
    by_file = grouped((finding for finding in findings if finding.line), lambda f: f.file)
    for document in _documents_named(by_file, paths, limits):
        yield from _excerpts(by_file[document.name], _readable_text(document))


def first_identifiers(
    files: Iterable[str], paths: Iterable[Path], limits: Limits
) -> dict[str, str]:
    """The identifier that each file starts with. A damaged file often has its header intact."""
    found = {}
    for document in _documents_named(files, paths, limits):
        if identifier := _IDENTIFIER.search(next(_readable_text(document), "")):
            found[document.name] = key_of(html.unescape(identifier[2]))
    return found


def _documents_named(
    files: Iterable[str | None], paths: Iterable[Path], limits: Limits
) -> Iterator[Document]:
    wanted = set(files)
    for path in (path for path in paths if wanted and can_be_read_again(path)):
        names = [item.name for item in documents(path, limits) if isinstance(item, Document)]
        for document in documents(path, limits):
            if isinstance(document, Document) and document.name in wanted:
                wanted.remove(document.name)
                # A zip may hold two members of one name, and a finding does not say which it is in.
                if names.count(document.name) == 1:
                    yield document


def can_be_read_again(path: Path) -> bool:
    """A pipe has been read to its end, and opening it again could wait for ever."""
    return path.is_file() or path.is_dir() or not path.exists()


def lines_of(excerpt: Excerpt, name: str) -> list[int]:
    """The line of each element of this name, from the start of the excerpt's object."""
    rows = excerpt.rows[excerpt.marked[0] :]
    return [row.line for row in rows for tag in _TAG.finditer(row.text) if tag[2] == name]


def _readable_text(document: Document) -> Iterator[str]:
    with suppress(ReadError, UndecodableError):
        yield from chunks(document, CHUNK_SIZE)


@dataclass
class _Passage:
    """The rows from a little before some findings' own row to the end of its element."""

    findings: list[Finding]
    rows: list[SourceRow]
    start: int
    unclosed: str | None
    """The element that their row opens, if it goes on in later rows."""
    is_complete: bool = False

    def extend(self, row: SourceRow) -> None:
        self.rows.append(row)
        length = len(self.rows) - 1 - self.start
        if self.unclosed:
            self.is_complete = _closes(row.text, self.unclosed) or length >= AFTER
        else:
            self.is_complete = length >= BEFORE


def _excerpts(findings: list[Finding], text: Iterator[str]) -> Iterator[tuple[Finding, Excerpt]]:
    # A long line may hold several elements with one identifier, so the best fit is kept.
    best: dict[int, tuple[tuple[bool, bool], Finding, Excerpt]] = {}
    for passage in _passages(findings, text):
        for finding in passage.findings:
            fit, excerpt = _excerpt(passage, finding)
            if id(finding) not in best or fit >= best[id(finding)][0]:
                best[id(finding)] = fit, finding, excerpt
    return ((finding, excerpt) for _, finding, excerpt in best.values())


def _passages(findings: list[Finding], text: Iterator[str]) -> Iterator[_Passage]:
    by_line = grouped(findings, lambda finding: finding.line or 0)
    recent: deque[SourceRow] = deque(maxlen=BEFORE)
    growing: list[_Passage] = []
    long_line = None
    for row in rows_near(sorted(by_line), text):
        for passage in growing:
            passage.extend(row)
        yield from (passage for passage in growing if passage.is_complete)
        growing = [passage for passage in growing if not passage.is_complete]
        here = by_line.get(row.line)
        if here and row.is_part:
            if long_line is None or long_line.line != row.line:
                long_line = _LongLine(row.line, here)
            here = long_line.findings_at(row)
        if here:
            unclosed = _unclosed(row.text)
            before = [] if unclosed else list(recent)
            growing.append(_Passage(here, [*before, row], len(before), unclosed))
        recent.append(row)
    yield from growing


class _LongLine:
    """Tells which of a line's findings each of its elements has, since its number cannot."""

    def __init__(self, line: int, findings: list[Finding]) -> None:
        self.line = line
        self._by_object = grouped(findings, lambda finding: finding.object)
        self._by_property = grouped(findings, lambda finding: finding.property)

    def findings_at(self, row: SourceRow) -> list[Finding]:
        if identifier := _IDENTIFIER.search(row.text):
            self._by_property = {}
            return self._by_object.get(key_of(html.unescape(identifier[2])), [])
        # Until an object starts, properties belong to one that started on an earlier line.
        tag = _TAG.search(row.text) if self._by_property else None
        return self._by_property.pop(tag[2], []) if tag else []


def _unclosed(text: str) -> str | None:
    """The name of the element that a row opens and leaves open."""
    tag = _TAG.search(text)
    is_open = tag and not _closes(text, tag[1]) and not text.rstrip().endswith("/>")
    return tag[1] if tag and is_open else None


def _closes(text: str, name: str) -> bool:
    return name in _END_TAG.findall(text)


def _excerpt(passage: _Passage, finding: Finding) -> tuple[tuple[bool, bool], Excerpt]:
    rows, start = passage.rows, passage.start
    inside = range(start + 1, len(rows) if passage.unclosed and finding.property else 0)
    values = [n for n in inside if _has_tag(rows[n].text, finding.property)]
    marked = [start, *values[:_MOST_MARKS]]
    length = _MOST_ROWS if finding.object else BEFORE + 1
    shown = sorted({*range(min(len(rows), start + length)), *marked})
    fit = bool(values), _has_tag(rows[start].text, finding.class_name)
    return fit, Excerpt(rows, shown, marked)


def _has_tag(text: str, name: str | None) -> bool:
    return bool(name and name in text and any(tag[2] == name for tag in _TAG.finditer(text)))
