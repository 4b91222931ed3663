"""The filters that templates have beside Jinja's own. Each is a promise."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import jinja2

from cimbind.model.naming import snake_case
from cimbind.runtime.core.values.literals import escape_attribute, escape_text
from cimbind.views import markdown, prose, public, python
from cimbind.views.public import (
    PublicClass,
    PublicInverse,
    PublicItem,
    PublicObject,
    PublicProfile,
    PublicProperty,
)

Filter = Callable[..., object]


def to_json(value: object, indent: int | None = None) -> str:
    """JSON, of a part of the model too."""
    return json.dumps(value, indent=indent, ensure_ascii=False, default=as_json)


def as_json(value: Any) -> object:
    """What stands in JSON for a value that is no list, dict or single value."""
    if isinstance(value, PublicObject):
        return public.keys_of(value)
    return dict(value) if isinstance(value, Mapping) else list(value)


def _python(value: object) -> str:
    _refuse_undefined(value)
    return prose.python_literal(value)


def _of_text(function: Filter) -> Filter:
    """Null counts as no text. `str` makes an undefined name the error that it is."""
    return lambda value, *more, **named: function(
        "" if value is None else str(value), *more, **named
    )


def _of(function: Filter, *kinds: type[PublicObject]) -> Filter:
    """Says what was wrong where a filter is given, say, a name in place of a class."""

    def checked(value: object, *more: object, **named: object) -> object:
        if not isinstance(value, kinds):
            _refuse_undefined(value)
            wanted = " or ".join(map(public.kind_name, kinds))
            raise TypeError(f"the filter takes {wanted}, not {public.kind_name(type(value))}")
        return function(value, *more, **named)

    return checked


def _refuse_undefined(value: object) -> None:
    if isinstance(value, jinja2.Undefined):
        value._fail_with_undefined_error()


FILTERS: dict[str, Filter] = {
    # Finding
    "ancestors": _of(public.ancestors, PublicClass),
    "association_of": _of(public.association_of, PublicInverse),
    "multiplicity": _of(public.multiplicity, PublicProperty, PublicInverse),
    "owner_of": _of(public.owner_of, PublicProperty),
    "type_of": _of(public.type_of, PublicProperty, PublicInverse),
    # Naming
    "python_annotation": _of(python.python_annotation, PublicProperty),
    "python_name": _of(python.python_name, PublicItem, PublicProfile),
    "python_type": _of(python.python_type, PublicProperty),
    "snake_case": _of_text(snake_case),
    # Quoting
    "docstring": _of_text(prose.docstring),
    "json": to_json,
    "markdown": _of_text(markdown.text),
    "markdown_code": _of_text(markdown.code),
    "markdown_paragraphs": _of_text(markdown.paragraphs),
    "markdown_table": _of_text(markdown.table_of_lines),
    "python": _python,
    "xml_attribute": _of_text(cache(escape_attribute)),
    "xml_text": _of_text(cache(escape_text)),
}
