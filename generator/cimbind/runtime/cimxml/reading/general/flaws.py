"""Notices fields that are missing or do not parse, for one warning per file or a strict error."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterator

from ....core.datasets.named_profiles import NamedProfiles
from ....core.errors import ReadError, ReadWarning, excerpt
from ....core.objects.decoding import Invalid
from ....core.objects.resource import Resource
from ....core.objects.round_trip import SourceXml, flat_text
from ....core.objects.statements import class_label, held_values, is_same, statements_as_read
from ....core.schema.profile import ClassInfo, PropertyInfo
from ....core.values.iris import origin_of
from ....core.xml import names
from ....core.xml.elements import identifier


class Flaws:
    """Gathers the objects of one file that may have a flaw."""

    def __init__(self, file: str, named: NamedProfiles | None, strict: bool, at_once: bool) -> None:
        self.remark: str | None = None
        """What to say about the version that the file was read as."""
        self._file = file
        self._named = named
        self._strict = strict
        self._at_once = at_once
        self._suspects: dict[int, Resource] = {}
        self._has_warned = False
        self._merged: str | None = None

    def silence(self) -> None:
        """Give no warning. Filtering it out instead would affect every thread of the process."""
        self._has_warned = True

    def required(self, info: ClassInfo) -> tuple[PropertyInfo, ...]:
        """The properties that an object of this class must have in this file."""
        return self._named.required(info) if self._named else info.required

    def _flaws(self, obj: Resource) -> Iterator[tuple[int | None, str]]:
        if info := obj.__cim__:
            yield from _bad_values(obj, info)
            for prop in self._named.required_of(obj) if self._named else info.required:
                if not held_values(obj, prop):
                    yield obj.__line__, f"{prop.label} is missing"

    def inspect(self, obj: Resource) -> None:
        """Note an object from expat. A later block may still complete it, unless streaming."""
        if self._has_warned and not self._strict:
            return
        if type(obj.__as_read__) is SourceXml or any(self._flaws(obj)):
            self._suspects[id(obj)] = obj
            if self._at_once:
                self.report()

    def review(self, parts: list[Resource], whole: Resource) -> None:
        """Judge an object that was put together from several blocks, instead of its parts."""
        for part in parts:
            self._suspects.pop(id(part), None)
        self.inspect(whole)
        if self._merged is None and (spellings := _distinct_in_rdf(whole)):
            self._merged = (
                f"line {whole.__line__}: {' and '.join(spellings[:2])} are read as one object,"
                " though RDF keeps them apart"
            )

    def refuse_if_strict(self, reason: str, line: int | None) -> None:
        """Raise a `ReadError` if the caller asked for strict reading."""
        if self._strict:
            raise ReadError(reason, self._file, line)

    def report(self) -> None:
        """Warn of the first flaw in the file, or raise it."""
        suspects = sorted(self._suspects.values(), key=lambda obj: obj.__line__ or 0)
        self._suspects.clear()
        parts = [part for part in (self.remark, self._merged) if part]
        if first := next(((obj, *flaw) for obj in suspects for flaw in self._flaws(obj)), None):
            obj, line, flaw = first
            reason = f"{class_label(obj)} {obj.id}: {flaw}"
            self.refuse_if_strict(reason, line)
            parts.append(
                f"line {line}: {reason}; missing and unparsable fields read as None,"
                " and validate() lists them all"
            )
        if parts and not self._has_warned:
            self._has_warned = True
            warn(f"{self._file}: {'; '.join(parts)}")


def warn(message: str, category: type[Warning] = ReadWarning) -> None:
    """Warn from the first caller outside the runtime."""
    runtime = __name__.rpartition(".cimxml.")[0]
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(runtime):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def _distinct_in_rdf(obj: Resource) -> list[str]:
    """The identifiers of an object's blocks, if they differ in base or in being a node ID."""
    as_read, found = obj.__as_read__, {}
    if isinstance(as_read, SourceXml):
        for block in as_read.blocks:
            attribute, spelling = identifier(block) or (names.ID, "")
            base = block.attributes.get(names.BASE, as_read.base).partition("#")[0]
            origin = None if attribute == names.NODE_ID else origin_of(spelling, base)
            shown = f"rdf:{names.local_name(attribute)} {excerpt(spelling)}"
            found[as_read.base if origin == "" else origin] = shown
    return list(found.values()) if len(found) > 1 else []


def _bad_values(obj: Resource, info: ClassInfo) -> Iterator[tuple[int | None, str]]:
    if flat := flat_text(obj.__as_read__):
        yield from ((bad.line, _complaint(bad.prop, bad.value)) for bad in flat.bad_values)
    elif isinstance(obj.__as_read__, SourceXml):
        firsts: dict[object, object] = {}
        for statement in statements_as_read(info, obj.__as_read__):
            if statement.prop is None or statement.source is None:
                continue
            if isinstance(statement.value, Invalid):
                yield statement.source.line, _complaint(statement.prop, statement.value)
            elif not statement.prop.many:
                first = firsts.setdefault(statement.prop, statement.value)
                if first != statement.value and not is_same(first, statement.value):
                    yield statement.source.line, f"{statement.prop.label} has a second value"


def _complaint(prop: PropertyInfo, value: Invalid) -> str:
    return f"{prop.label} is {excerpt(str(value.written))}, not {prop.expected}"
