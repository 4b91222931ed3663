"""The flat form with comments and entities in it: its patterns, and its XML elements."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeAlias

from ....core.values.literals import find_unwritable
from ....core.xml import names
from ....core.xml.elements import Element
from .flat_form import CONTROLS, FlatForm

_COMMENT = f"<!--[^-{CONTROLS}]*+(?:-[^-{CONTROLS}]++)*-->"
_GAP = f"[ \\n\\t]*+(?:{_COMMENT}[ \\n\\t]*+)*"
_ENTITY = re.compile(r"&(?:(amp|lt|gt|quot|apos);|#([0-9]{1,7});|#x([0-9A-Fa-f]{1,6});|)")
_NAMED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}

match_gap = re.compile(_GAP).match
comments_in = re.compile(_COMMENT).findall

Part: TypeAlias = tuple[str, str, str, str, str]
"""The gap before a property, its tag, its text and its address; or else all that follows."""


class MarkedForm:
    """For one file."""

    def __init__(self, form: FlatForm) -> None:
        self._form = form

    @cached_property
    def parts(self) -> Callable[..., list[Part]]:
        """Takes apart what stands between the tags of an object. Few files need it."""
        text, address = f"[^<{CONTROLS}]*+", f'[^<&"\\t\\n{CONTROLS}]++'
        element = f'<([^ <>]++)(?:>({text})</\\2>| {self._form.rdf}:resource="({address})" ?/>)'
        return re.compile(f"({_GAP}){element}|(?s:(.+))").findall

    def block(self, notes: Sequence[str], text: str, line: int) -> Element:
        """What expat makes of an object that `parts` took. The text lacks the end tag."""
        opened = self._form.opening.match(text)
        assert opened
        tag, attribute, _ = opened.groups()
        attributes = {names.join(names.RDF, attribute): text[opened.start(3) : opened.end() - 2]}
        block = Element(self._form.name(tag), attributes, "", line, notes=tuple(notes))
        children = []
        for gap, tag, value, address, _ in self.parts(text, opened.end()):
            if tag:
                line += gap.count("\n")
                attributes = {names.RESOURCE: address} if address else {}
                child = Element(self._form.name(tag), attributes, unescape(value), line)
                child.notes = tuple(comments_in(gap))
                children.append(child)
                line += value.count("\n")
        block.children = tuple(children)
        return block


def unescape(text: str) -> str:
    """The text that markup stands for. Raises `ValueError` unless it is well-formed."""
    if "&" not in text:
        return text
    if text.count("&") == text.count("&amp;"):
        return text.replace("&amp;", "&")
    return _ENTITY.sub(_character, text)


def _character(entity: re.Match[str]) -> str:
    name, decimal, hexadecimal = entity.groups()
    if name:
        return _NAMED[name]
    character = chr(int(decimal) if decimal else int(hexadecimal or "0", 16))
    if find_unwritable(character):
        raise ValueError(entity[0])
    return character
