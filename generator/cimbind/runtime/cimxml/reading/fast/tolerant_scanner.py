"""Reads flat objects that have a comment, an entity or a bad value.

A fault of an exporter is in every object, and such a file must not be slow to check.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from ....core.objects.decoding import Invalid, decode_value
from ....core.objects.resource import Resource
from ....core.objects.round_trip import BadValue, FlatText, SourceXml, Spelling
from ....core.schema.profile import ClassInfo
from ....core.xml import names
from ....core.xml.elements import Element
from ...serializers import Parsers, Texts, cached
from .class_scanner import ClassScanner, Emit, FileScan, RunReader
from .flat_form import ObjectPattern, Slot, indentation_of, usual_spelling
from .layout import Layout
from .marked_form import MarkedForm, Part, comments_in, match_gap, unescape

_LONGEST_OBJECT = 1 << 14


class TolerantClassScanner:
    """For the objects that start alike."""

    def __init__(
        self, scan: FileScan, form: MarkedForm, scanner: ClassScanner, info: ClassInfo
    ) -> None:
        self.end_tag = scanner.end_tag
        self._spelling = Spelling(
            scanner.spelling.attribute, scanner.spelling.prefix, class_name=scanner.name
        )
        self._scan, self._scanner, self._info = scan, scanner, info
        self._properties = info.properties
        self._slots = {tag: (slot.position, slot.is_address) for tag, slot in scanner.slots.items()}
        self._parsed = [
            (slot, slot.position, usual_spelling(slot.parsed_by.name))
            for slot in scanner.slots.values()
            if slot.parsed_by
        ]
        self._suspects: list[Slot] = []
        """Those that have had a bad value that looked usual."""
        self._is_sound_so_far = True
        self._invalid = cached(self._as_invalid)
        self._block = form.block
        self._block_without_notes = partial(form.block, ())
        self._layout = Layout(scanner.slots.values())
        self.read_run: RunReader | None = None
        """Reads the objects whose only oddity is bad values, where earlier ones had them."""

    def read(
        self, parts: Sequence[Part], has_entities: bool, line: int
    ) -> tuple[Resource, list[Any], tuple[BadValue, ...]]:
        """The object with its fields set, the texts that they were given, and the bad values."""
        texts = self._texts(parts, has_entities)
        bad = self._take_bad(self._unusual(texts) + self._suspects, texts)
        obj: Resource = object.__new__(self._info.cls)
        try:
            self._scanner.read(obj, texts, self._scan.parsers)
        except ValueError:
            more = self._take_bad(self._scanner.slots.values(), texts)
            self._suspects += [self._scanner.slots[tag] for tag in more]
            bad |= more
            self._scanner.read(obj, texts, self._scan.parsers)
        return obj, texts, self._located(bad, parts, line) if bad else ()

    def _texts(self, parts: Sequence[Part], has_entities: bool) -> list[Any]:
        texts: list[Any] = [None] * len(self._properties)
        slots = self._slots
        try:
            for _, tag, value, address, _ in parts:
                position, is_address = slots[tag]
                if texts[position] is not None or is_address == (not address):
                    raise ValueError(tag)
                texts[position] = address or (unescape(value) if has_entities else value)
        except KeyError as error:
            raise ValueError(error) from None
        return texts

    def _unusual(self, texts: Sequence[Any]) -> list[Slot]:
        return [
            slot
            for slot, position, is_usual in self._parsed
            if texts[position] is not None and not is_usual(texts[position])
        ]

    def _take_bad(self, slots: Iterable[Slot], texts: list[Any]) -> dict[str, Invalid]:
        """By tag, those of these values that do not parse. They are taken out of `texts`."""
        found = {}
        for slot in slots:
            text = texts[slot.position]
            if text is not None and (invalid := self._invalid((slot.tag, text))):
                texts[slot.position] = None
                found[slot.tag] = invalid
        return found

    def _located(
        self, bad: dict[str, Invalid], parts: Sequence[Part], line: int
    ) -> tuple[BadValue, ...]:
        found = []
        for gap, tag, value, _, _ in parts:
            line += gap.count("\n")
            if tag in bad:
                found.append(BadValue(self._properties[self._slots[tag][0]], bad[tag], line))
                if len(found) == len(bad):
                    break
            line += value.count("\n")
        return tuple(found)

    def _as_invalid(self, tag_and_text: tuple[str, str]) -> Invalid | None:
        tag, text = tag_and_text
        slot = self._scanner.slots[tag]
        if slot.parsed_by:
            try:
                slot.parsed_by.parse(text)
            except ValueError:
                return Invalid(text)
            return None
        element = (
            Element(tag, {names.RESOURCE: text}) if slot.is_address else Element(tag, {}, text)
        )
        value = decode_value(
            self._info, self._properties[slot.position], element, self._scan.binder.base
        )
        return value if isinstance(value, Invalid) else None

    def spelling_of(self, texts: Sequence[Any]) -> Spelling:
        """What an ordinary object with these texts must keep."""
        unusual = self._unusual(texts)
        return self._scanner.spelling_of(unusual, [texts[slot.position] for slot in unusual])

    def finish(self, obj: Resource, has_bad_values: bool) -> None:
        """Note the object's flaws, if it has any."""
        self._scanner.finish(obj, () if has_bad_values else self._scanner.required)
        if has_bad_values and self._is_sound_so_far:  # Only a file's first flaw is told.
            self._is_sound_so_far = False
            self._scan.flaws.inspect(obj)

    def kept(
        self, key: str, source: str, line: int, bad: tuple[BadValue, ...], notes: Sequence[str] = ()
    ) -> SourceXml:
        """What an object keeps of its text, which starts on this line and lacks the end tag."""
        parse = partial(self._block, tuple(notes)) if notes else self._block_without_notes
        flat = FlatText(source, line, self._spelling, bad, parse)
        return SourceXml((), key, self._scan.binder.base, False, flat)

    def learn(
        self, key: str, parts: Sequence[Part], texts: Texts, leading: str, closing: str
    ) -> None:
        """Take in an object with bad values, and the white space before it and its end tag."""
        run = [self._scanner.slots[part[1]] for part in parts]
        gaps = {None if "\n" in value else gap for gap, _, value, _, _ in parts}
        self._layout.note(key, run, texts, indentation_of(leading, gaps, closing))

    def compile_if_due(self, text: str, position: int) -> None:
        """Make `read_run` anew, if that pays off for the text that follows."""
        if self._layout.is_worth_compiling(text, position, self.end_tag):
            pattern = self._layout.pattern(self._scan.form, self._scanner.opening)
            read, keep = partial(self._read_valid, pattern), partial(self._keep_bad, pattern)
            self.read_run = self._scanner.run_reader(pattern, read, keep, required=())

    def _read_valid(
        self, pattern: ObjectPattern, obj: Resource, texts: Texts, parsers: Parsers
    ) -> None:
        valid = list(texts)
        for slot, _ in pattern.open_groups:
            text = valid[slot.position]
            if text is not None and self._invalid((slot.tag, text)):
                valid[slot.position] = None
        self._scanner.read(obj, valid, parsers)

    def _keep_bad(
        self, pattern: ObjectPattern, spelling: Spelling, found: re.Match[str], line: int
    ) -> SourceXml:
        bad = []
        for _, lines, slot, text in pattern.unparsed(found):
            if invalid := self._invalid((slot.tag, text)):
                bad.append(BadValue(self._properties[slot.position], invalid, line + lines))
        if not bad:
            raise ValueError(found[1])
        text, start = found.string, found.string.index("<", found.start())
        source = text[start : found.end() - len(self.end_tag)]
        return self.kept(
            found[1], source, line + text.count("\n", found.start(), start), tuple(bad)
        )


class TolerantScanner:
    """For one file. It stops at the first object that has nothing odd."""

    def __init__(
        self, scan: FileScan, scanner_for: Callable[[re.Match[str]], ClassScanner | None]
    ) -> None:
        self._scan = scan
        self._form = MarkedForm(scan.form)
        self._scanner_for = scanner_for
        self._classes: dict[tuple[str, ...], TolerantClassScanner | None] = {}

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

    def _class_for(self, opened: re.Match[str]) -> TolerantClassScanner | None:
        opening = opened.groups()
        if opening not in self._classes:
            scanner = self._scanner_for(opened)
            if scanner is None:
                return None
            info = scanner.info
            self._classes[opening] = (
                TolerantClassScanner(self._scan, self._form, scanner, info) if info else None
            )
        return self._classes[opening]


def _comments_of_gap(text: str) -> list[str]:
    gap = match_gap(text)
    if not gap or gap.end() < len(text):
        raise ValueError(text)
    return comments_in(text)
