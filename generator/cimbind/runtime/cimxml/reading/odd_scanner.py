"""Reads flat objects that have a comment, an entity or a bad value.

A fault of an exporter is in every object, and such a file must not be slow to check.
"""

from __future__ import annotations

import re
from collections.abc import Callable

from .class_scanner import ClassScanner, Emit, FileScan
from .marked_form import MarkedForm, comments_in, match_gap
from .odd_class import OddClass

_LONGEST_OBJECT = 1 << 14


class OddScanner:
    """For one file. It stops at the first object that has nothing odd."""

    def __init__(
        self, scan: FileScan, scanner_for: Callable[[re.Match[str]], ClassScanner | None]
    ) -> None:
        self._scan = scan
        self._form = MarkedForm(scan.form)
        self._scanner_for = scanner_for
        self._classes: dict[tuple[str, ...], OddClass | None] = {}

    def read_run(self, text: str, position: int, line: int, emit: Emit) -> tuple[int, int]:
        """Read objects from a position and line on. Returns the position and line reached."""
        try:
            while True:
                position, line = self._read_some(text, position, line, emit)
        except ValueError:
            return position, line

    def _read_some(self, text: str, position: int, line: int, emit: Emit) -> tuple[int, int]:
        """Raises `ValueError` if another reader must take the next object."""
        notes = self._scan.notes
        opened = self._scan.form.opening.match(text, position)
        if opened is None and (gap := match_gap(text, position)):
            notes = notes + comments_in(gap[0])
            opened = self._scan.form.opening.match(text, gap.end())
        cls = opened and self._class_for(opened)
        if not opened or not cls:
            raise ValueError(position)
        if cls.read_run and not notes:
            reached = cls.read_run(text, position, line, emit)
            if reached[0] != position:
                return reached
        start, inside = opened.start(1) - len("<"), opened.end()
        end = text.index(cls.end_tag, inside, inside + _LONGEST_OBJECT)
        source = text[start:end]
        line += text.count("\n", position, start)
        parts = self._form.parts(text, inside, end)
        last_gap = parts.pop()[-1] if parts and parts[-1][-1] else ""
        last_notes = _comments_of_gap(last_gap) if last_gap.strip(" \n\t") else []
        has_comments = bool(notes) or ("!" in source and source.count("<!--") > len(last_notes))
        if "]" in source and "]]>" in source:  # One character is found far quicker.
            raise ValueError(source)
        obj, texts, bad_values = cls.read(parts, "&" in source, line)
        obj.__key__ = key = text[opened.end(3) : inside - len('">')]
        obj.__line__ = line
        if has_comments or bad_values:
            obj.__as_read__ = cls.kept(key, source, line, bad_values, notes)
        elif last_notes or any("&" in part[2] or ">" in part[2] for part in parts):
            obj.__as_read__ = cls.spelling_of(texts)
        else:
            raise ValueError(key)
        cls.finish(obj, bool(bad_values))
        if bad_values and not notes and "<!" not in source and "&" not in source:
            cls.learn(key, parts, texts, text[position:start], last_gap)
            cls.compile_if_due(text, end)
        self._scan.notes[:] = last_notes
        emit(obj)
        return end + len(cls.end_tag), line + source.count("\n")

    def _class_for(self, opened: re.Match[str]) -> OddClass | None:
        opening = opened.groups()
        if opening not in self._classes:
            scanner = self._scanner_for(opened)
            if scanner is None:
                return None
            info = scanner.info
            self._classes[opening] = (
                OddClass(self._scan, self._form, scanner, info) if info else None
            )
        return self._classes[opening]


def _comments_of_gap(text: str) -> list[str]:
    gap = match_gap(text)
    if not gap or gap.end() < len(text):
        raise ValueError(text)
    return comments_in(text)
