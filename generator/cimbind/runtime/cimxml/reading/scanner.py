"""The fast path: one pattern and one compiled loop per class, for the flat form of CIMXML.

It only ever takes whole objects whose values parse, and builds exactly what the binder would.
At anything else it stops, and expat reads that object.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any

from ...core import names
from ...core.elements import Element
from ...core.identifiers import spelled_ref
from ...core.literals import FLOAT, IRI, Codec
from ...core.resource import Resource
from ...core.round_trip import Spelling, shared_spelling
from ...core.schema import CONCRETE_CLASS, ClassInfo, PropertyInfo
from ...core.untyped import Untyped
from .binder import Binder, concrete_class
from .flat_form import FlatForm, is_address, is_key, is_text

Loop = Callable[[str, int, int, Callable[[Resource], None]], tuple[int, int]]

WARM_UP = 40
"""Compiling a class costs about as much as giving this many of its objects to expat."""

_CACHE_SIZE = 20_000
_LOOP = """
def loop(text, position, line, emit):
    try:
        while found := match(text, position):
            key, {groups} = found.groups()
            obj = new(cls)
            obj.__key__ = key
            obj.__line__ = last = line + text.count("\\n", position, start := found.start(1))
            {body}
            position, line = found.end(), last
            emit(obj)
    except ValueError:  # A value is missing or bad; the binder will deal with it.
        pass
    return position, line
"""


class _Cache(dict[str, Any]):
    """Makes each distinct value once, so that the objects share it."""

    def __init__(self, make: Callable[[str], Any]) -> None:
        self.make = make

    def __missing__(self, text: str) -> Any:
        if (value := self.make(text)) is None:
            raise ValueError(text)
        if len(self) > _CACHE_SIZE:
            self.clear()
        self[text] = value
        return value


class Scanner:
    def __init__(self, binder: Binder, on_incomplete: Callable[[Resource], None]) -> None:
        self._binder = binder
        self._on_incomplete = on_incomplete
        self._form = FlatForm(binder.dialect.declared)
        self._opening = self._form.opening().match
        self._misses: Counter[tuple[str, ...]] = Counter()
        self._loops: dict[tuple[str, ...], list[Loop]] = {}
        self._caches: dict[object, _Cache] = {}

    def scan(self, text: str, position: int, line: int, out: list[Resource]) -> tuple[int, int]:
        """Read the objects from `position` on, and return the position and line reached."""
        emit = out.append
        while opening := self._opening(text, position):
            start = position
            for loop in self._loops.get(opening.groups(), ()):
                position, line = loop(text, position, line, emit)
                if position != start:
                    break
            else:
                if not self._prepare(opening.groups()):
                    break
        return position, line

    def _prepare(self, shape: tuple[str, ...]) -> bool:
        """Compile the strict loop for a common class, and the lenient one if that often fails."""
        if len(self._misses) > _CACHE_SIZE:
            return False
        self._misses[shape] += 1
        envelope = self._binder.ordinary_class(self._form.name(shape[0]))
        loops = self._loops.setdefault(shape, [])
        if not envelope or len(loops) > bool(envelope[0]):
            return False
        if self._misses[shape] <= WARM_UP * (len(loops) + 1):
            return False
        loops.append(self._compile(shape, *envelope, lenient=bool(loops) or not envelope[0]))
        return True

    def _compile(
        self,
        shape: tuple[str, ...],
        info: ClassInfo | None,
        properties: dict[str, PropertyInfo],
        lenient: bool,
    ) -> Loop:
        """A lenient loop also takes unknown and missing properties, and values in any spelling."""
        name, tags = self._form.name(shape[0]), self._form.tags(properties)
        scope: dict[str, Any] = {
            "match": self._form.whole(shape, tags, lenient).match,
            "new": object.__new__,
            "untyped": "" if info else name,
            "cls": info.cls if info else Untyped,
            "form": shared_spelling(names.join(names.RDF, shape[1]), shape[2]),
            "Form": Spelling,
            "on_incomplete": self._on_incomplete,
        }
        groups = {prop: f"v{number}" for number, prop in enumerate(tags.values())}
        body = ["texts, lacks = {}, False"] * lenient
        if info is None:
            pass
        else:
            for prop in info.properties:
                body += self._assignment(info, prop, groups.get(prop), scope, lenient)
            if info.keeps_concrete_class:
                body.append(f"obj.{CONCRETE_CLASS} = {concrete_class(info, name)!r}")
        if lenient:
            name_of = _Cache(partial(self._extra_name, info))
            scope["extras_in"] = partial(self._extras, self._form.unknown(tags), name_of)
            body += [
                "extras = extras_in(text, start, found.end(), last) if unknown else ()",
                r'last += text.count("\n", start, found.end())',
                "obj.__as_read__ = Form(form.attribute, form.prefix, texts or None, extras, untyped)"
                " if texts or extras or untyped else form",
                "if lacks: on_incomplete(obj)",
            ]
        else:
            body += ["obj.__as_read__ = form", "last += 1"]
        unpacked = ", ".join([*groups.values(), *["unknown", "_", "_"] * lenient])
        exec(_LOOP.format(groups=unpacked, body="\n            ".join(body)), scope)
        loop: Loop = scope["loop"]
        return loop

    def _assignment(
        self,
        info: ClassInfo,
        prop: PropertyInfo,
        text: str | None,
        scope: dict[str, Any],
        lenient: bool,
    ) -> list[str]:
        """Code that sets a field from the variable `text`, and raises if it is missing or bad."""
        codec, field, absent = prop.codec, f"obj.{prop.field}", "[]" if prop.many else "None"
        if prop.mult.lower:
            absent += "; lacks = True" if lenient else "; raise ValueError"
        if text is None:
            return [f"{field} = {absent}"]
        parsed = codec if codec and codec.pattern and codec is not IRI else None
        keeps_text = lenient and not prop.many
        if codec is FLOAT:
            value = f"float({text})"
        elif codec and codec.pattern is None:
            value = text
        else:
            value = f"cache_{text}[{text}]"
            make = (
                partial(_literal, parsed, keeps_text)
                if parsed
                else partial(self._address, info, prop)
            )
            key = codec or prop.enumeration, bool(parsed) and keeps_text
            scope[f"cache_{text}"] = self._caches.setdefault(key, _Cache(make))
        lines = [f"{field} = [{value}]" if prop.many else f"{field} = {value}"]
        if not lenient:
            lines.append("last += 1")
        elif parsed and keeps_text:
            scope[f"format_{text}"] = parsed.format
            lines.append(f"if format_{text}({field}) != {text}: texts[{prop.field!r}] = {text}")
        return [f"if {text} is None: {field} = {absent}", "else:", *(f" {line}" for line in lines)]

    def _address(self, info: ClassInfo, prop: PropertyInfo, address: str) -> Any:
        if prop.target and address.startswith("#_") and is_key(address, 2):
            return spelled_ref(address, address[2:])
        if not is_address(address):
            return None
        return self._binder.ordinary_value(info, prop, Element("", {names.RESOURCE: address}))

    def _extras(
        self, pattern: re.Pattern[str], name_of: _Cache, text: str, start: int, end: int, line: int
    ) -> tuple[Element, ...]:
        found = []
        for element in pattern.finditer(text, start, end):
            tag, value, address = element.groups()
            line += text.count("\n", start, start := element.start())
            attributes = {} if address is None else {names.RESOURCE: address}
            found.append(Element(name_of[tag], attributes, value or "", line))
        if self._binder.base and any(map(self._binder.is_relative, found)):
            raise ValueError
        return tuple(found)

    def _extra_name(self, info: ClassInfo | None, tag: str) -> str | None:
        name = self._form.name(tag)
        return name if self._binder.is_extra(info, name) else None


def _literal(codec: Codec, any_spelling: bool, text: str) -> Any:
    value = codec.parse(text)
    return value if is_text(text) and (any_spelling or codec.format(value) == text) else None
