"""The fast path: one pattern and one compiled loop per class, for the flat form of CIMXML.

It only ever takes whole, valid objects, and builds exactly what the binder would. At anything
else it stops, and expat reads that object.
"""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any

from .. import names
from ..elements import Element
from ..literals import FLOAT, IRI, UNWRITABLE, Codec
from ..origin import Form, shared_form
from ..resource import Resource, Untyped
from ..schema import CONCRETE_CLASS, ClassInfo, Property
from .binder import Binder, concrete_class

Loop = Callable[[str, int, int, Callable[[Resource], None]], tuple[int, int]]

WARM_UP = 40
"""Compiling a class costs about as much as giving this many of its objects to expat."""

_CACHE_SIZE = 20_000
_GAP = r"[ \n\t]*+"
_NAME = r"[A-Za-z_][A-Za-z0-9_.-]*+"
_TEXT = f"[^<>&{UNWRITABLE}]*+"
_ADDRESS = f'[^<>&"\\t\\n{UNWRITABLE}]*+'
_KEY = r"[0-9A-Za-z][0-9A-Za-z_.+-]*+"
# Numbers that are written back as they came, without a look at each.
_USUAL_NUMBER = r"(?=[^<]{1,15}<)-?(?:[1-9][0-9]*+|0(?!\.0000))(?:\.[0-9]++(?<!0)|)"
_ANY_NUMBER = r"[-+.0-9eE]++"

_LOOP = """
def loop(text, position, line, emit):
    try:
        while found := match(text, position):
            key, {groups} = found.groups()
            start = found.start(1)
            begins = line + count(text, "\\n", position, start)
            obj = new(cls)
            obj.id = key
            obj._line = begins
            {body}
            position = found.end()
            line = begins + count(text, "\\n", start, position)
            emit(obj)
    except (TypeError, ValueError):  # A value is missing or bad: expat will say which.
        pass
    return position, line
"""


class _Cache(dict[str, Any]):
    """Makes each distinct value once, so that the objects share it."""

    def __init__(self, make: Callable[[str], Any]) -> None:
        self.make = make

    def __missing__(self, text: str | None) -> Any:
        if text is None or (value := self.make(text)) is None:
            raise ValueError(text)
        if len(self) > _CACHE_SIZE:
            self.clear()
        self[text] = value
        return value


class Scanner:
    def __init__(self, binder: Binder) -> None:
        self._binder = binder
        declared = binder.dialect.declared.items()
        self._namespaces = {prefix: iri for prefix, iri in declared if re.fullmatch(_NAME, prefix)}
        self._prefixes = {iri: prefix for prefix, iri in reversed(self._namespaces.items())}
        self._rdf = re.escape(self._prefixes.get(names.RDF, "\0"))
        self._tag = f"(?:{'|'.join(map(re.escape, self._namespaces))}):{_NAME}"
        opening = f'{_GAP}<({self._tag}) {self._rdf}:(ID|about)="(#?_?|urn:uuid:){_KEY}"'
        self._opening = re.compile(opening).match
        self._seen: Counter[tuple[str, ...]] = Counter()
        self._loops: dict[tuple[str, ...], list[Loop]] = {}
        self._caches: dict[object, _Cache] = {}

    def scan(self, text: str, position: int, line: int, out: list[Resource]) -> tuple[int, int]:
        """Read the objects from `position` on, and return the position and line reached."""
        emit = out.append
        while opening := self._opening(text, position):
            shape, start = opening.groups(), position
            loops = self._loops.get(shape) or self._prepare(shape)
            for loop in loops:
                position, line = loop(text, position, line, emit)
                if position != start:
                    break
            else:
                self._prepare(shape)
                break
        return position, line

    def _prepare(self, shape: tuple[str, ...]) -> list[Loop]:
        """Compile the strict loop for a common class, and the lenient one if that often fails."""
        loops = self._loops.setdefault(shape, [])
        self._seen[shape] += 1
        if len(loops) < 2 and self._seen[shape] > WARM_UP * (len(loops) + 1):
            if layout := self._binder.layout(self._expand(shape[0])):
                loops.append(self._compile(shape, *layout, lenient=bool(loops) or not layout[0]))
        return loops

    def _expand(self, tag: str) -> str:
        prefix, _, local = tag.partition(":")
        return names.join(self._namespaces[prefix], local)

    def _compile(
        self,
        shape: tuple[str, ...],
        info: ClassInfo | None,
        properties: dict[str, Property],
        lenient: bool,
    ) -> Loop:
        """A lenient loop also takes unknown properties and values in any spelling."""
        tag, attribute, prefix = shape
        tags = {
            f"{self._prefixes[namespace]}:{local}": prop
            for name, prop in properties.items()
            for namespace, local in [names.split(name)]
            if namespace in self._prefixes
        }
        tags = dict(sorted(tags.items()))
        scope: dict[str, Any] = {
            "cls": info.cls if info else Untyped,
            "form": shared_form(names.join(names.RDF, attribute), prefix),
            "new": object.__new__,
            "count": str.count,
            "Form": Form,
        }
        groups = {prop: f"v{number}" for number, prop in enumerate(tags.values(), 2)}
        body = ["texts = {}"] if lenient else []
        for prop in info.properties if info else ():
            assert info
            body += self._assignment(info, prop, groups.get(prop, "None"), scope, lenient)
        if info is None:
            body.append(f"obj._name = {self._expand(tag)!r}")
        elif info.keeps_concrete_class:
            body.append(f"obj.{CONCRETE_CLASS} = {concrete_class(info, self._expand(tag))!r}")
        choices, unpacked = self._choices(tags, lenient), list(groups.values())
        if lenient:
            unknown = self._unknown(list(tags))
            choices.append(unknown)
            unpacked += ["tag", "_", "_"]
            scope["extras_in"] = partial(self._extras, info, re.compile("<" + unknown).finditer)
            body += [
                "extras = extras_in(text, start, found.end(), begins) if tag else ()",
                "obj._origin = Form(form.attribute, form.prefix, texts or None, extras)"
                " if texts or extras else form",
            ]
        else:
            body.append("obj._origin = form")
        scope["match"] = re.compile(
            f'{_GAP}<{re.escape(tag)} {self._rdf}:{attribute}="{prefix}({_KEY})">{_GAP}'
            f"(?:<(?:{'|'.join(choices) or '(?!)'}){_GAP})*</{re.escape(tag)}>"
        ).match
        exec(_LOOP.format(groups=", ".join(unpacked), body="\n            ".join(body)), scope)
        loop: Loop = scope["loop"]
        return loop

    def _choices(self, tags: dict[str, Property], lenient: bool) -> list[str]:
        """One alternative per property, grouped by the start that their tags share."""
        families: dict[str, list[tuple[str, str]]] = {}
        for group, (tag, prop) in enumerate(tags.items(), 2):
            if prop.codec is None or prop.codec is IRI:
                rest = f' (?({group})(?!)){self._rdf}:resource="([^"]*+)" ?/>'
            else:
                value = _TEXT if prop.codec.pattern is None else "[^<]*+"
                if prop.codec is FLOAT:
                    value = _ANY_NUMBER if lenient and not prop.many else _USUAL_NUMBER
                # The condition fails the match when the property has been seen already.
                rest = f">(?({group})(?!))({value})</{re.escape(tag)}>"
            families.setdefault(tag[: tag.find(".") + 1] or tag, []).append((tag, rest))
        return [
            f"{re.escape(shared)}(?:{'|'.join(re.escape(t[len(shared):]) + r for t, r in members)})"
            for members in families.values()
            for shared in [os.path.commonprefix([tag for tag, _ in members])]
        ]

    def _unknown(self, known: list[str]) -> str:
        others = f"(?!(?:{'|'.join(map(re.escape, known))})[ >])" if known else ""
        return (
            f"{others}(?P<tag>{self._tag})(?:>(?P<text>{_TEXT})</(?P=tag)>"
            f'| {self._rdf}:resource="(?P<address>{_ADDRESS})" ?/>)'
        )

    def _assignment(
        self, info: ClassInfo, prop: Property, text: str, scope: dict[str, Any], lenient: bool
    ) -> list[str]:
        codec, field = prop.codec, f"obj.{prop.field}"
        if text == "None":
            return (
                ["raise ValueError"]
                if prop.mult.lower
                else [f"{field} = {[] if prop.many else None}"]
            )
        keeps_text = bool(
            lenient and codec and codec.pattern and codec is not IRI and not prop.many
        )
        if codec is FLOAT:
            value = f"float({text})"
        elif codec and codec.pattern is None:
            value = f"{text} + ''" if prop.mult.lower else text  # None + '' stops the loop.
        else:
            value = f"cache_{text}[{text}]"
            scope[f"cache_{text}"] = self._cache(info, prop, keeps_text)
        if prop.many:
            value = f"[{value}]"
        if not prop.mult.lower and value != text:
            value = f"{[] if prop.many else None} if {text} is None else {value}"
        if not (codec and keeps_text):
            return [f"{field} = {value}"]
        scope[f"format_{text}"] = codec.format
        differs = f"{text} is not None and format_{text}({field}) != {text}"
        return [f"{field} = {value}", f"if {differs}: texts[{prop.field!r}] = {text}"]

    def _cache(self, info: ClassInfo, prop: Property, any_spelling: bool) -> _Cache:
        key = prop.codec or prop.enumeration, any_spelling
        if key not in self._caches:
            if prop.codec and prop.codec is not IRI:
                self._caches[key] = _Cache(partial(_literal, prop.codec, any_spelling))
            else:
                self._caches[key] = _Cache(partial(self._address, info, prop))
        return self._caches[key]

    def _address(self, info: ClassInfo, prop: Property, address: str) -> Any:
        if not _is_address(address):
            return None
        return self._binder.ordinary_value(info, prop, Element("", {names.RESOURCE: address}))

    def _extras(
        self, info: ClassInfo | None, find: Any, text: str, start: int, end: int, line: int
    ) -> tuple[Element, ...]:
        found = []
        if info not in self._caches:
            self._caches[info] = _Cache(partial(self._extra_name, info))
        name_of = self._caches[info]
        for statement in find(text, start, end):
            tag, value, address = statement.groups()
            line += text.count("\n", start, start := statement.start())
            attributes = {} if address is None else {names.RESOURCE: address}
            found.append(Element(name_of[tag], attributes, value or "", line))
        if self._binder.base and any(map(self._binder.is_relative, found)):
            raise ValueError
        return tuple(found)

    def _extra_name(self, info: ClassInfo | None, tag: str) -> str | None:
        name = self._expand(tag)
        return name if self._binder.is_extra(info, name) else None


_is_address = re.compile(_ADDRESS).fullmatch
_is_text = re.compile(_TEXT).fullmatch


def _literal(codec: Codec, any_spelling: bool, text: str) -> Any:
    value = codec.parse(text)
    return value if _is_text(text) and (any_spelling or codec.format(value) == text) else None
