"""Turns the values of one field of many objects into lines of XML."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ...core.objects.resource import Resource
from ...core.objects.statements import own_text
from ...core.schema.dialect import Dialect
from ...core.schema.profile import PropertyInfo
from ...core.values.identifiers import Ref
from ...core.values.literals import IRI, LANGUAGE_STRING, escape_attribute, escape_text
from ...core.values.scalars import plain
from ...core.xml import names
from .markup import INDENT, PrefixScope

_NEEDING_CARE = b'<>&"' + bytes(range(ord(" ")))
_MOST_REMEMBERED = 2000


def needs_no_escaping(text: str) -> bool:
    """Whether a text can stand as it is, in an element or in an attribute."""
    if not text.isascii():
        return text.isprintable() and needs_no_escaping(text.encode("ascii", "ignore").decode())
    return len(text.encode().translate(None, _NEEDING_CARE)) == len(text)  # Quicker than a search.


class PropertyWriter:
    """Writes one property in one file. Raises `KeyError` if the file lacks its namespace."""

    def __init__(self, prop: PropertyInfo, dialect: Dialect, scope: PrefixScope) -> None:
        self.prop = prop
        self._dialect = dialect
        tag = scope.tag(dialect.name(prop.name))
        self.before, self.after = f"{INDENT * 2}<{tag}>", f"</{tag}>\n"
        if prop.codec in (None, IRI):
            self.before, self.after = f'{INDENT * 2}<{tag} {scope.tag(names.RESOURCE)}="', '"/>\n'
        self._lines_by_id: dict[int, str | None] = {id(None): ""}
        self._remembered: list[object] = []
        """Holding a value keeps its `id()` from being used again."""

    def line(self, value: Any) -> str | None:
        """None for a value that is bad, or needs an attribute for its language."""
        prop, value = self.prop, plain(value)
        if prop.codec is LANGUAGE_STRING or not prop.accepts(value):
            return None
        if prop.enumeration:
            text = escape_attribute(self._dialect.literal(prop, value))
        elif prop.codec is None or prop.codec is IRI:
            text = escape_attribute(str(value))
        else:
            text = escape_text(prop.codec.format(value))
        return self.before + text + self.after

    def lines(self, values: Sequence[Any]) -> list[str | None]:
        """The reader shares equal values, so most have been seen before."""
        known = self._lines_by_id
        try:
            return list(map(known.__getitem__, map(id, values)))
        except KeyError:
            pass
        if len(known) > _MOST_REMEMBERED:
            known = self._lines_by_id = {id(None): ""}
            self._remembered.clear()
        for value in values:
            if id(value) not in known:
                known[id(value)] = self.line(value)
                self._remembered.append(value)
        return list(map(known.__getitem__, map(id, values)))


class Lines:
    """For each field in use, the line of each object; an empty text where it has no value."""

    def __init__(self, writers: Mapping[str, PropertyWriter]) -> None:
        self.by_field: dict[str, list[str]] = {}
        self.unsure: set[int] = set()
        """The rows that the general way must write."""
        self._writers = writers

    def texts(self, field: str, values: Sequence[Any]) -> None:
        if present := self._present(str, field, values):
            if needs_no_escaping("".join(present)):
                self._put(field, values)
            else:
                self.values(field, values)

    def references(self, field: str, values: Sequence[Any]) -> None:
        if self._present(Ref, field, values):
            addresses = [None if ref is None else ref.__spelling__ for ref in values]
            if needs_no_escaping("".join(filter(None, addresses))):
                self._put(field, addresses)
            else:
                self.values(field, values)

    def floats(self, field: str, values: Sequence[Any]) -> None:
        if present := self._present(float, field, values):
            if math.isfinite(sum(present)):
                before, after = self._writers[field].before, self._writers[field].after
                self.by_field[field] = [
                    "" if number is None else f"{before}{repr(number).removesuffix('.0')}{after}"
                    for number in values
                ]
            else:
                self.values(field, values)

    def values(self, field: str, values: Sequence[Any]) -> None:
        lines = self._writers[field].lines(values)
        if not all(lines):
            self.unsure.update(row for row, line in enumerate(lines) if line is None)
        if any(lines):
            self.by_field[field] = [line or "" for line in lines]

    def lists(self, field: str, values: Sequence[Any]) -> None:
        column = self.by_field[field] = []
        for row, held in enumerate(values):
            lines = list(map(self._writers[field].line, held)) if type(held) is list else [None]
            if None in lines:
                self.unsure.add(row)
            column.append("".join(filter(None, lines)))

    def respell(self, row: int, obj: Resource, texts: Mapping[str, str]) -> None:
        """Give the values that were not edited the spelling that they came in."""
        for field, text in texts.items():
            writer = self._writers[field]
            if field in self.by_field and own_text(writer.prop, getattr(obj, field), text):
                self.by_field[field][row] = writer.before + escape_text(text) + writer.after

    def _present(self, kind: type, field: str, values: Sequence[Any]) -> list[Any]:
        """The values that are not None, if all have just this type. Else they are written here."""
        present = [value for value in values if value is not None]
        if not set(map(type, present)) <= {kind}:
            self.values(field, values)
            return []
        return present

    def _put(self, field: str, texts: Sequence[str | None]) -> None:
        before, after = self._writers[field].before, self._writers[field].after
        self.by_field[field] = ["" if text is None else f"{before}{text}{after}" for text in texts]
