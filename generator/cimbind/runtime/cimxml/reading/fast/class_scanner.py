"""Finds the texts in the objects of one class, and has the class's serializer make objects of them.

The first objects are taken apart property by property, which needs no preparation. They show the
file's layout, for which one pattern is then compiled. It takes whole runs of objects.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeAlias

from ....core.objects.resource import Resource
from ....core.objects.round_trip import SourceXml, Spelling, shared_spelling
from ....core.objects.untyped import Untyped
from ....core.schema.profile import CONCRETE_CLASS, PropertyInfo
from ....core.values.literals import FLOAT
from ....core.xml import names
from ....core.xml.elements import Element
from ...serializers import Parsers, Texts, cached, serializer_of
from ..general.binder import Binder, OrdinaryClass, concrete_class
from ..general.flaws import Flaws
from .extra_slots import ExtraSlots
from .flat_form import (
    FlatForm,
    Indentation,
    ObjectPattern,
    Opening,
    Slot,
    indentation_of,
    is_number,
    is_unusual,
)
from .layout import Layout

_USUAL_OBJECT_SIZE = 4000
_MOST_SHARED_TEXTS = 2000
_new = object.__new__

Emit: TypeAlias = Callable[[Resource], None]
RunReader: TypeAlias = Callable[[str, int, int, Emit], tuple[int, int]]
Keep: TypeAlias = Callable[[Spelling, re.Match[str], int], Spelling | SourceXml]
"""Gives what an object keeps of its file, from its spelling, its match and the line of that."""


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
    """It lacks the extras that no pattern is to take."""
    extras: list[Element]
    indentation: Indentation | None
    end: int

    @property
    def fits_a_pattern(self) -> bool:
        return not self.extras or len(self.extras) == len({s for s in self.run if not s.prop})


class ClassScanner:
    """For the objects that start alike."""

    def __init__(self, scan: FileScan, opening: Opening, ordinary: OrdinaryClass) -> None:
        self._scan = scan
        self.opening = opening
        self.end_tag = f"</{opening.tag}>"
        self.info = info = ordinary.info
        self.name = scan.form.name(opening.tag)
        self._concrete_class = concrete_class(info, self.name) if info else None
        self._cls = info.cls if info else Untyped
        self._size = len(info.properties) if info else 0
        self.read = serializer_of(info).read
        self.slots = scan.form.slots(ordinary)
        self.spelling = shared_spelling(names.join(names.RDF, opening.attribute), opening.prefix)
        if not info:
            self.spelling = replace(self.spelling, class_name=self.name)
        self._extras = ExtraSlots(scan.form, scan.binder, info)
        self.required = scan.flaws.required(info) if info else ()
        self._unusual_numbers: dict[str, str] = {}
        """Texts such as `0.000000`, which are then judged once and shared."""
        self._layout = Layout(self.slots.values())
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
            parsed = [slot for slot in parts.run if slot.parsed_by]
            obj.__as_read__ = self.spelling_of(
                parsed, [parts.texts[slot.position] for slot in parsed], parts.extras
            )
        except ValueError:
            return opened.start(), line
        obj.__key__ = text[opened.end(3) : opened.end() - len('">')]
        obj.__line__ = own_line
        self.finish(obj, self.required)
        if parts.fits_a_pattern:
            self._learn(obj.__key__, parts, text)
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
                is_address = address is not None
                extras.append(self._extras.element(tag, is_address, address or value or "", line))
                if slot := self._extras.slot(tag, is_address):
                    run.append(slot)
        closed = form.closing.match(text, position)
        if closed is None or closed[2] != self.opening.tag:
            raise ValueError(self.opening.tag)
        leading = text[opened.start() : opened.start(1) - len("<")]
        return _Parts(texts, run, extras, indentation_of(leading, gaps, closed[1]), closed.end())

    def spelling_of(
        self, slots: Iterable[Slot], texts: Texts, extras: Sequence[Element] = ()
    ) -> Spelling:
        """What an object must keep, whose slots have these valid texts."""
        unusual, known = {}, self._unusual_numbers
        if len(known) > _MOST_SHARED_TEXTS:
            known.clear()
        for slot, text in zip(slots, texts, strict=False):
            prop, codec = slot.prop, slot.parsed_by
            if prop is None or codec is None or text is None:
                continue
            if codec is FLOAT and text in known:
                text = known[text]
            elif not is_unusual(codec, text):
                continue
            elif codec is FLOAT:
                known[text] = text
            if prop.many:
                raise ValueError(text)
            unusual[prop.field] = text
        usual = self.spelling
        if not unusual and not extras:
            return usual
        return Spelling(
            usual.attribute, usual.prefix, unusual or None, tuple(extras), usual.class_name
        )

    def finish(self, obj: Resource, unassured: Iterable[PropertyInfo]) -> None:
        """The steps that only some classes need."""
        if self.info and self.info.keeps_concrete_class:
            setattr(obj, CONCRETE_CLASS, self._concrete_class)
        for prop in unassured:
            held = getattr(obj, prop.field)
            if held is None or (prop.many and not held):
                self._scan.flaws.inspect(obj)
                return

    def _learn(self, key: str, parts: _Parts, text: str) -> None:
        self._layout.note(key, parts.run, parts.texts, parts.indentation)
        if self._layout.is_worth_compiling(text, parts.end, self.end_tag):
            pattern = self._layout.pattern(self._scan.form, self.opening)
            keep = partial(self._extras.keep, pattern) if pattern.open_groups else None
            self.read_run = self.run_reader(pattern, self.read, keep, self.required)

    def run_reader(
        self,
        pattern: ObjectPattern,
        read: Callable[[Resource, Texts, Parsers], None],
        keep: Keep | None,
        required: Iterable[PropertyInfo],
    ) -> RunReader:
        """The loop over the objects that match. `read` and `keep` stop it with a `ValueError`."""
        # All that the loop needs is made a local name, which Python reads the quickest.
        match, cls = pattern.regex.match, self._cls
        usual, parsers = self.spelling, self._scan.parsers
        size = max(self._size + len(self._extras), 2)  # Or the picker would give no tuple.
        texts_in = pattern.text_picker(size)
        odd_texts_in = pattern.odd_picker()
        spelling_of = cached(partial(self.spelling_of, list(pattern.odd_groups)))
        unassured = set(required).difference(slot.prop for slot in pattern.expected.needed)
        needs_finish = bool(unassured or (self.info and self.info.keeps_concrete_class))
        optional_in = pattern.optional_picker()
        indentation = pattern.expected.indentation
        gaps = indentation or Indentation("", "", "")
        leading_lines, lines_per_property, closing_lines = (gap.count("\n") for gap in gaps)
        most_lines = (len(pattern.groups) + bool(optional_in)) * lines_per_property + closing_lines

        def read_run(text: str, position: int, line: int, emit: Emit) -> tuple[int, int]:
            try:
                while found := match(text, position):
                    groups = found.groups()
                    obj = _new(cls)
                    read(obj, texts_in(groups), parsers)
                    spelling = spelling_of(odd_texts_in(groups)) if odd_texts_in else usual
                    obj.__as_read__ = keep(spelling, found, line) if keep else spelling
                    obj.__key__ = groups[0]
                    if indentation:
                        obj.__line__ = line = line + leading_lines
                        line += most_lines
                        if optional_in:
                            line -= optional_in(groups).count(None) * lines_per_property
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

        read_run.__code__ = read_run.__code__.replace()  # Python tunes it to this one class.
        return read_run
