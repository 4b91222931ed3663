"""The fast way to write: one compiled function per class, for ordinary, valid objects.

It gives the same text as the general way, and None for any object it is not sure of.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from .. import names
from ..dialect import Dialect
from ..facts import own_text
from ..identity import Ref
from ..literals import FLOAT, IRI, LANGUAGE_STRING, UNWRITABLE, format_float
from ..origin import Form, identifier_of
from ..resource import Resource
from ..schema import ClassInfo, Property
from .markup import INDENT, Scope, render

Formatter = Callable[[Resource], str | None]

_needs_care = re.compile(f'[<>&"\\r\\n\\t{UNWRITABLE}]').search
_MEMO_SIZE = 2_000


class _UnsureError(Exception):
    pass


def _plain(text: str) -> str:
    if text.__class__ is not str or _needs_care(text):
        raise _UnsureError
    return text


def never(obj: Resource) -> None:
    return None


def compile_formatter(info: ClassInfo, dialect: Dialect, scope: Scope) -> Formatter:
    if info.abstract or info.keeps_concrete_class:
        return never
    try:
        tag = scope.tag(dialect.name(info.name))
        tags = [scope.tag(dialect.name(prop.name)) for prop in info.properties]
    except KeyError:
        return never
    context: dict[str, Any] = {
        "Form": Form,
        "Ref": Ref,
        "Unsure": _UnsureError,
        "plain": _plain,
        "identifier_of": identifier_of,
        "format_float": format_float,
        "own_text": own_text,
        "attributes": {name: scope.tag(name) for name in (names.ID, names.ABOUT, names.NODE_ID)},
        "extras": lambda origin: "".join(render(extra, scope, 2) for extra in origin.extras),
    }
    body = []
    for number, (prop, prop_tag) in enumerate(zip(info.properties, tags, strict=True)):
        context[f"prop{number}"] = prop
        context[f"text{number}"] = _texts(prop, dialect)
        body += _statement(prop, number, prop_tag, scope.tag(names.RESOURCE))
    source = f"""
def formatter(obj):
    origin = obj._origin
    if obj.id.__class__ is not str or not obj.id.strip():
        return None
    if origin.__class__ is Form:
        attribute, spelling, texts = origin.attribute, origin.prefix + obj.id, origin.texts
    elif origin is None:
        (attribute, spelling), texts = identifier_of(obj), None
    else:
        return None
    try:
        out = []
        add = out.append
        {(chr(10) + " " * 8).join(body)}
        if origin and origin.extras:
            add(extras(origin))
        if out:
            return f'''{INDENT}<{tag} {{attributes[attribute]}}="{{plain(spelling)}}">
{{"".join(out)}}{INDENT}</{tag}>
'''
    except Unsure:
        return None
"""
    exec(source, context)
    formatter: Formatter = context["formatter"]
    return formatter


def _statement(prop: Property, number: int, tag: str, resource: str) -> list[str]:
    text = f"text{number}(value)"
    if prop.target:
        text = "plain(value._spelling if value.__class__ is Ref else None)"
    elif prop.codec is FLOAT:
        # Short of inf and nan, and of a needless ".0", this is what format_float gives.
        usual = 'value.__class__ is float and (text := repr(value))[-1] not in "0fn"'
        text = f"text if {usual} else {text}"
    if prop.codec and prop.codec is not IRI:
        own = f'plain(own_text(prop{number}, value, texts.get("{prop.field}")) or "")'
        text = f"texts and {own} or ({text})"
        line = f"<{tag}>{{{text}}}</{tag}>"
    else:
        line = f'<{tag} {resource}="{{{text}}}"/>'
    add = f"add(f'''{INDENT * 2}{line}\\n''')"
    if not prop.many:
        return [f"if (value := obj.{prop.field}) is not None: {add}"]
    return [
        f"if obj.{prop.field}.__class__ is not list: return None",
        f"for value in obj.{prop.field}: {add}",
    ]


def _texts(prop: Property, dialect: Dialect) -> Callable[[Any], str]:
    """Check and format a value. The reader shares repeated values, so most are seen often."""
    memo: dict[int, tuple[object, str]] = {}

    def text_of(value: Any) -> str:
        if known := memo.get(id(value)):
            return known[1]
        if prop.codec is LANGUAGE_STRING or not prop.accepts(value):
            raise _UnsureError
        text = _plain(prop.codec.format(value) if prop.codec else dialect.literal(prop, value))
        if len(memo) < _MEMO_SIZE and len(text) < 200:
            memo[id(value)] = value, text  # Holding the value keeps its id from being reused.
        return text

    return _plain if prop.codec and prop.codec.name == "string" else text_of
