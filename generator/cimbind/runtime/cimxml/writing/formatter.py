"""The fast way to write: one compiled function per class, for ordinary, valid objects.

It gives the same text as the general way, and None for any object it is not sure of.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from ...core import names
from ...core.dialect import Dialect
from ...core.identifiers import Ref
from ...core.literals import FLOAT, IRI, LANGUAGE_STRING, UNWRITABLE
from ...core.resource import Resource, identifier_of
from ...core.round_trip import Spelling
from ...core.schema import CONCRETE_CLASS, ClassInfo, PropertyInfo
from ...core.statements import own_text
from .markup import INDENT, Scope, render

Formatter = Callable[[Resource], str | None]
_Memo = dict[int, tuple[object, str]]

_needs_care = re.compile(f'[<>&"\\r\\n\\t{UNWRITABLE}]').search
_MEMO_SIZE = 20_000

_FORMATTER = """
def formatter(obj):
    origin, key = obj.__as_read__, obj.__key__
    if type(key) is not str or not key or not key.isprintable():
        return None
    if " " in key or '"' in key or "&" in key or "<" in key or ">" in key:
        return None
    try:
        if type(origin) is Form:
            texts = origin.texts
            out = [openings[origin.attribute], safe[origin.prefix], key, '">\\n']
        elif origin is None:
            (attribute, spelling), texts = identifier_of(obj), None
            out = [openings[attribute], spelling, '">\\n']
        else:
            return None
        empty = len(out)
        {body}
    except Unsure:
        return None
    if origin is not None and origin.extras:
        out += [render(extra, scope, 2) for extra in origin.extras]
    if len(out) > empty:
        out.append(closing)
        return "".join(out)
"""


class _UnsureError(Exception):
    pass


def _plain(text: str) -> str:
    if type(text) is not str or _needs_care(text):
        raise _UnsureError
    return text


class _Safe(dict[str, str]):
    """Texts that need no escaping. References repeat, so each is searched only once."""

    def __missing__(self, text: str) -> str:
        if len(self) > _MEMO_SIZE:
            self.clear()
        self[text] = _plain(text)
        return text


def never(obj: Resource) -> None:
    return None


def compile_formatter(info: ClassInfo, dialect: Dialect, scope: Scope) -> Formatter:
    if info.abstract:
        return never
    try:
        tag = scope.tag(dialect.name(info.name))
        tags = [scope.tag(dialect.name(prop.name)) for prop in info.properties]
    except KeyError:
        return never
    attributes = (names.ID, names.ABOUT, names.NODE_ID)
    context: dict[str, Any] = {
        "openings": {name: f'{INDENT}<{tag} {scope.tag(name)}="' for name in attributes},
        "closing": f"{INDENT}</{tag}>\n",
        "safe": _Safe(),
        "scope": scope,
        "Form": Spelling,
        "Ref": Ref,
        "Unsure": _UnsureError,
        "identifier_of": identifier_of,
        "own_text": own_text,
        "plain": _plain,
        "render": render,
    }
    body = [f"if obj.{CONCRETE_CLASS} is not None: return None"] * info.keeps_concrete_class
    for number, (prop, prop_tag) in enumerate(zip(info.properties, tags, strict=True)):
        context[f"prop{number}"] = prop
        memo: _Memo = {}
        context[f"memo{number}"] = memo
        context[f"text{number}"] = _texts(prop, dialect, memo)
        body += _statement(prop, number, prop_tag, scope.tag(names.RESOURCE))
    exec(_FORMATTER.format(body="\n        ".join(body)), context)
    formatter: Formatter = context["formatter"]
    return formatter


def _statement(prop: PropertyInfo, number: int, tag: str, resource: str) -> list[str]:
    text = f"text{number}(value)"
    if prop.target:
        text = "safe[value.__spelling__] if type(value) is Ref else plain(None)"
    elif prop.codec is FLOAT:
        # format_float inlined for plain floats; inf, nan and odd endings still go to it.
        text = f'text[:-2] if type(value) is float and text[-2:] == ".0" else {text}'
        text = (
            f'text if type(value) is float and (text := repr(value))[-1] not in "0fn" else {text}'
        )
    elif prop.python is bool:
        text = f'"true" if value is True else "false" if value is False else {text}'
    elif prop.enumeration or (prop.codec and prop.codec.pattern):
        text = f"known[1] if (known := memo{number}.get(id(value))) else {text}"
    before, after = f'{INDENT * 2}<{tag} {resource}="', '"/>\n'
    if prop.codec and prop.codec is not IRI:
        before, after = f"{INDENT * 2}<{tag}>", f"</{tag}>\n"
        own = f'plain(own_text(prop{number}, value, texts.get({prop.field!r})) or "")'
        text = f"texts and {own} or ({text})"
    add = f"out += {before!r}, {text}, {after!r}"
    if not prop.many:
        return [f"if (value := obj.{prop.field}) is not None: {add}"]
    return [
        f"if type(obj.{prop.field}) is not list: return None",
        f"for value in obj.{prop.field}: {add}",
    ]


def _texts(prop: PropertyInfo, dialect: Dialect, memo: _Memo) -> Callable[[Any], str]:
    """Check and format a value. The reader shares repeated values, so most are seen often."""

    def text_of(value: Any) -> str:
        if prop.codec is LANGUAGE_STRING or not prop.accepts(value):
            raise _UnsureError
        text = _plain(prop.codec.format(value) if prop.codec else dialect.literal(prop, value))
        if len(memo) < _MEMO_SIZE // 10 and len(text) < 200:
            memo[id(value)] = value, text  # Holding the value keeps its id from being reused.
        return text

    return _plain if prop.codec and prop.codec.name == "string" else text_of
