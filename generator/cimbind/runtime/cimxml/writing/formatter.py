"""The fast way to write: many ordinary objects of one class, a field at a time.

It gives the same text as the general way, and None for any object that it is not sure of.
"""

from __future__ import annotations

from collections.abc import Sequence
from operator import attrgetter
from typing import TypeAlias

from ...core.objects.resource import Resource, identifier_of
from ...core.objects.round_trip import SourceXml, Spelling
from ...core.schema.dialect import Dialect
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo
from ...core.values.literals import escape_attribute
from ...core.xml import names
from ..serializers import serializer_of
from .lines import Lines, PropertyWriter, needs_no_escaping
from .markup import INDENT, PrefixScope, render

Row: TypeAlias = tuple[str, ...]
"""The pieces of an object's text. Joining a whole batch at once saves copying."""


class Formatter:
    """For one class in one file. Raises `KeyError` if the file lacks one of its namespaces."""

    def __init__(self, info: ClassInfo, dialect: Dialect, scope: PrefixScope) -> None:
        self._info = info
        self._dialect = dialect
        self._scope = scope
        self._write = serializer_of(info).write
        self._writers = {p.field: PropertyWriter(p, dialect, scope) for p in info.properties}
        self._attributes = {a: scope.tag(a) for a in (names.ID, names.ABOUT, names.NODE_ID)}
        self._class_tags: dict[str | None, tuple[str, str]] = {
            concrete: self._start_and_end(name)
            for (owner, concrete), name in info.profile.concrete_names.items()
            if owner is info and name != info.name
        }
        if not info.abstract:
            self._class_tags[None] = self._start_and_end(info.name)

    def _start_and_end(self, name: str) -> tuple[str, str]:
        tag = self._scope.tag(self._dialect.name(name))
        return f"{INDENT}<{tag} ", f"{INDENT}</{tag}>\n"

    def format(self, objects: Sequence[Resource]) -> list[Row | None]:
        """The text of each object, or None where the general way must write it."""
        lines = Lines(self._writers)
        self._write(objects, lines)
        kept = [obj.__as_read__ for obj in objects]
        spellings = [each for each in set(kept) if type(each) is Spelling]
        if any(each.texts or each.extras for each in spellings):
            self._add_kept(objects, lines)
        columns = list(lines.by_field.values())
        if not columns:
            return [None] * len(objects)
        if not any(map(all, columns)):  # An object without properties has no end tag.
            bodies = enumerate(zip(*columns, strict=True))
            lines.unsure.update(row for row, body in bodies if not any(body))
        starts, ends = self._class_tags_of(objects)
        keys = self._identifiers(objects, kept, spellings)
        for column in (starts, keys):
            if not all(column):
                lines.unsure.update(row for row, text in enumerate(column) if not text)
        rows: list[Row | None] = list(zip(starts, keys, *columns, ends, strict=True))
        for row in lines.unsure:
            rows[row] = None
        return rows

    def _add_kept(self, objects: Sequence[Resource], lines: Lines) -> None:
        """Put in the unusual spellings and unknown properties that the objects came with."""
        extra_lines = [""] * len(objects)
        for row, obj in enumerate(objects):
            as_read = obj.__as_read__
            if type(as_read) is Spelling:
                if as_read.texts:
                    lines.respell(row, obj, as_read.texts)
                if as_read.extras:
                    extras = "".join(render(extra, self._scope, 2) for extra in as_read.extras)
                    extra_lines[row] = extras
        if any(extra_lines):
            lines.by_field[""] = extra_lines

    def _class_tags_of(self, objects: Sequence[Resource]) -> tuple[Sequence[str], Sequence[str]]:
        """How each object starts and ends; empty where it cannot be written."""
        if not self._info.keeps_concrete_class:
            start, end = self._class_tags.get(None, ("", ""))
            return [start] * len(objects), [end] * len(objects)
        concretes = map(attrgetter(CONCRETE_CLASS), objects)
        hashable = [each if isinstance(each, str | None) else "" for each in concretes]
        pairs = [self._class_tags.get(each, ("", "")) for each in hashable]
        starts, ends = zip(*pairs, strict=True)
        return starts, ends

    def _identifiers(
        self, objects: Sequence[Resource], kept: Sequence[object], spellings: list[Spelling]
    ) -> list[str]:
        """The rest of each start tag; empty where the identifier needs care."""
        keys = [obj.__key__ for obj in objects]
        if set(map(type, keys)) != {str} or not all(keys) or not _is_plain_key("".join(keys)):
            return [self._identifier(obj) for obj in objects]
        starts: dict[object, str] = {
            each: f'{self._attributes[each.attribute]}="{escape_attribute(each.prefix)}'
            for each in spellings
        }
        return [
            f'{starts[as_read]}{key}">\n' if as_read in starts else self._identifier(obj)
            for obj, key, as_read in zip(objects, keys, kept, strict=True)
        ]

    def _identifier(self, obj: Resource) -> str:
        if type(obj.__as_read__) is SourceXml or not _is_plain_key(obj.__key__):
            return ""
        attribute, spelling = identifier_of(obj)
        return f'{self._attributes[attribute]}="{escape_attribute(spelling)}">\n'


def _is_plain_key(key: object) -> bool:
    return type(key) is str and key != "" and " " not in key and needs_no_escaping(key)
