"""Finds the texts in the objects of one class, and has the class's serializer make objects of them.

The first objects are taken apart property by property, which needs no preparation. They show the
file's habits, for which one pattern is then compiled. It takes whole runs of objects.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple, TypeAlias

from ...core import names
from ...core.elements import Element
from ...core.literals import FLOAT
from ...core.resource import Resource
from ...core.round_trip import Spelling, shared_spelling
from ...core.schema import CONCRETE_CLASS, ClassInfo, PropertyInfo
from ...core.untyped import Untyped
from ..serializers import Parsers, Texts, cached, serializer_of
from .binder import Binder, OrdinaryClass, concrete_class
from .flat_form import FlatForm, Indentation, ObjectPattern, Opening, Slot, is_number
from .flaws import Flaws
from .habits import Habits

SAMPLE_SIZE = 24
"""Compiling a pattern costs about as much as taking this many objects apart without one."""

_EARLY_SAMPLE_SIZE = 5
"""This many will do where many more of the class are seen to follow."""

_USUAL_OBJECT_SIZE = 4000
_new = object.__new__

Emit: TypeAlias = Callable[[Resource], None]
RunReader: TypeAlias = Callable[[str, int, int, Emit], tuple[int, int]]


class FileScan(NamedTuple):
    """What the classes of one file share."""

    form: FlatForm
    binder: Binder
    parsers: Parsers
    flaws: Flaws
    notes: list[str]
    """Comments that await the next element. Expat's parser has the same list."""


class _Parts(NamedTuple):
    texts: list[str | None]
    run: list[Slot]
    extras: list[Element]
    indentation: Indentation | None
    end: int


class ClassScanner:
    """For the objects that start alike."""

    def __init__(self, scan: FileScan, opening: Opening, ordinary: OrdinaryClass) -> None:
        self._scan = scan
        self._opening = opening
        self.end_tag = f"</{opening.tag}>"
        self.info = info = ordinary.info
        self.name = scan.form.name(opening.tag)
        self._concrete_class = concrete_class(info, self.name) if info else None
        self._cls = info.cls if info else Untyped
        self._size = len(info.properties) if info else 0
        self.read = serializer_of(info).read
        self.slots = scan.form.slots(ordinary)
        self.spelling = shared_spelling(names.join(names.RDF, opening.attribute), opening.prefix)
        self._extra_name_of = cached(self._extra_name)
        self.required = scan.flaws.required(info) if info else ()
        self._habits = Habits(self.slots.values())
        self._until_compiling = self._patience = SAMPLE_SIZE
        self.read_run: RunReader | None = None
        """Reads the objects from a position and line on. Returns the position and line reached."""
        self.successor: ClassScanner | None = None
        """Whose objects came after the last run."""

    def read_one(self, text: str, opened: re.Match[str], line: int, emit: Emit) -> tuple[int, int]:
        """Read the object whose start tag was matched, if it is flat and valid.

        Like `read_run`, it returns the position and line reached.
        """
        is_near_the_end = len(text) - opened.end() < _USUAL_OBJECT_SIZE
        if is_near_the_end and text.find(self.end_tag, opened.end()) < 0:
            return opened.start(), line
        own_line = line + text.count("\n", opened.start(), opened.end())
        try:
            parts = self._take_apart(text, opened, own_line)
            obj: Resource = _new(self._cls)
            self.read(obj, parts.texts, self._scan.parsers)
            obj.__as_read__ = self.spelling_of(
                parts.run, [parts.texts[slot.position] for slot in parts.run], parts.extras
            )
        except ValueError:
            return opened.start(), line
        obj.__key__ = text[opened.end(3) : opened.end() - len('">')]
        obj.__line__ = own_line
        if info := self.info:
            self.finish(obj, self.required)
            if not parts.extras:
                self._learn(obj.__key__, parts, info, text)
        emit(obj)
        return parts.end, own_line + text.count("\n", opened.end(), parts.end)

    def _take_apart(self, text: str, opened: re.Match[str], line: int) -> _Parts:
        """Raises `ValueError` for anything that fields and a `Spelling` cannot reproduce."""
        texts: list[str | None] = [None] * self._size
        run, extras, gaps = [], [], set()
        form = self._scan.form
        position = counted = opened.end()
        while found := form.property.match(text, position):
            gap, tag, value, address = found.groups()
            gaps.add(None if value and "\n" in value else gap)
            position = found.end()
            if slot := self.slots.get(tag):
                given = address if slot.is_address else value
                if given is None or texts[slot.position] is not None:
                    raise ValueError(tag)
                if not given and (slot.is_address or slot.parsed_by):
                    raise ValueError(tag)
                if slot.parsed_by is FLOAT and not is_number(given):
                    raise ValueError(given)
                texts[slot.position] = given
                run.append(slot)
            else:
                line += text.count("\n", counted, found.start(2))
                counted = found.start(2)
                attributes = {} if address is None else {names.RESOURCE: address}
                extras.append(Element(self._extra_name_of(tag), attributes, value or "", line))
        closed = form.closing.match(text, position)
        if closed is None or closed[2] != self._opening.tag:
            raise ValueError(self._opening.tag)
        if self._scan.binder.base and any(map(self._scan.binder.is_relative, extras)):
            raise ValueError(self._scan.binder.base)
        inner = gaps.pop() if len(gaps) == 1 else None
        leading = text[opened.start() : opened.start(1) - len("<")]
        indentation = None if inner is None else Indentation(leading, inner, closed[1])
        return _Parts(texts, run, extras, indentation, closed.end())

    def _extra_name(self, tag: str) -> str:
        name = self._scan.form.name(tag)
        if not self._scan.binder.is_extra(self.info, name):
            raise ValueError(tag)
        return name

    def spelling_of(
        self, slots: Iterable[Slot], texts: Texts, extras: Sequence[Element] = ()
    ) -> Spelling:
        """What an object must keep, whose slots have these valid texts."""
        unusual = {}
        for slot, text in zip(slots, texts, strict=False):
            codec = slot.parsed_by
            if codec and text is not None and codec.format(codec.parse(text)) != text:
                if slot.prop.many:
                    raise ValueError(text)
                unusual[slot.prop.field] = text
        usual = self.spelling
        if self.info and not unusual and not extras:
            return usual
        class_name = "" if self.info else self.name
        return Spelling(usual.attribute, usual.prefix, unusual or None, tuple(extras), class_name)

    def finish(self, obj: Resource, unassured: Iterable[PropertyInfo]) -> None:
        """The steps that only some classes need."""
        if self.info and self.info.keeps_concrete_class:
            setattr(obj, CONCRETE_CLASS, self._concrete_class)
        for prop in unassured:
            held = getattr(obj, prop.field)
            if held is None or (prop.many and not held):
                self._scan.flaws.inspect(obj)
                return

    def _learn(self, key: str, parts: _Parts, info: ClassInfo, text: str) -> None:
        self._habits.note(key, parts.run, parts.texts, parts.indentation)
        self._until_compiling -= 1
        if self._until_compiling == SAMPLE_SIZE - _EARLY_SAMPLE_SIZE and not self.read_run:
            if text.count(self.end_tag, parts.end) > 2 * SAMPLE_SIZE:
                self._until_compiling = 0
        if self._until_compiling <= 0 and self._habits.have_changed:
            # A file whose habits keep changing must not cause compiling without end.
            self._until_compiling = self._patience = 2 * self._patience
            pattern = self._habits.pattern(self._scan.form, self._opening)
            self.read_run = self._run_reader(pattern, info)

    def _run_reader(self, pattern: ObjectPattern, info: ClassInfo) -> RunReader:
        """All that the loop needs is made a local name, which Python reads the quickest."""
        match, cls, read = pattern.regex.match, self._cls, self.read
        usual, parsers = self.spelling, self._scan.parsers
        size = max(self._size, 2)  # Or the picker would give no tuple.
        texts_in = pattern.text_picker(size)
        odd_texts_in = pattern.odd_picker()
        spelling_of = cached(partial(self.spelling_of, list(pattern.odd_groups)))
        unassured = set(self.required) - self._habits.assured
        needs_finish = info.keeps_concrete_class or bool(unassured)
        needed = len(pattern.demands.needed)
        has_optional = needed < len(pattern.groups)
        indentation = self._habits.indentation
        gaps = indentation or Indentation("", "", "")
        leading_lines, lines_per_property, closing_lines = (gap.count("\n") for gap in gaps)

        def read_run(text: str, position: int, line: int, emit: Emit) -> tuple[int, int]:
            try:
                while found := match(text, position):
                    groups = found.groups()
                    texts = texts_in(groups)
                    obj = _new(cls)
                    read(obj, texts, parsers)
                    obj.__as_read__ = spelling_of(odd_texts_in(groups)) if odd_texts_in else usual
                    obj.__key__ = groups[0]
                    if indentation:
                        obj.__line__ = line = line + leading_lines
                        count = size - texts.count(None) if has_optional else needed
                        line += count * lines_per_property + closing_lines
                    else:
                        obj.__line__ = line + text.count("\n", position, found.start(1))
                        line += text.count("\n", position, found.end())
                    position = found.end()
                    if needs_finish:
                        self.finish(obj, unassured)
                    emit(obj)
            except ValueError:  # The general reader will deal with the bad value.
                pass
            return position, line

        return read_run
