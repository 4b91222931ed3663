"""Makes the objects of one class that have a comment, an entity or a bad value."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ...core import names
from ...core.elements import Element
from ...core.resource import Resource
from ...core.round_trip import BadValue, FlatText, SourceXml, Spelling
from ...core.schema import ClassInfo
from ...core.values import Invalid, decode_value
from ..serializers import Parsers, Texts, cached
from .class_scanner import ClassScanner, FileScan, RunReader
from .flat_form import ObjectPattern, Slot, indentation_of, usual_spelling
from .habits import Habits
from .marked_form import MarkedForm, Part, unescape


class OddClass:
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
        self._habits = Habits(scanner.slots.values())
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
        self._habits.note(key, run, texts, indentation_of(leading, gaps, closing))

    def compile_if_due(self, text: str, position: int) -> None:
        """Make `read_run` anew, if that pays off for the text that follows."""
        if self._habits.is_worth_compiling(text, position, self.end_tag):
            pattern = self._habits.pattern(self._scan.form, self._scanner.opening)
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
