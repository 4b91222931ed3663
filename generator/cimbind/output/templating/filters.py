"""The filters that templates have beside Jinja's own. Each is a promise."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache

import jinja2

from cimbind.changes.comparison import compare_versions
from cimbind.model.naming import camel_case, pascal_case, snake_case
from cimbind.runtime.core.values.literals import escape_attribute, escape_text
from cimbind.views import markdown, prose, public, python, tables
from cimbind.views.public import (
    PublicClass,
    PublicDifference,
    PublicInverse,
    PublicItem,
    PublicObject,
    PublicProfile,
    PublicProperty,
)

Filter = Callable[..., object]


def to_json(value: object, indent: int | None = None) -> str:
    """JSON, of a part of the model too."""
    return json.dumps(value, indent=indent, ensure_ascii=False, default=public.as_json)


def differences(profile: PublicProfile) -> list[PublicDifference]:
    """From its base, if it has one. Names in Python and digests of rules are left out."""
    model, source = profile._model, profile._source
    base = model.base_of(source)
    return [
        PublicDifference(kind=c.kind, name=c.name, change=c.aspect, old=c.old, new=c.new)
        for c in (compare_versions(model, base, source).changes if base else ())
        if c.aspect not in ("Python name", "digest")
    ]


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
    "differences": _of(differences, PublicProfile),
    "multiplicity": _of(public.multiplicity, PublicProperty, PublicInverse),
    "owner_of": _of(public.owner_of, PublicProperty),
    "tables": _of(tables.tables_of, PublicProfile),
    "type_of": _of(public.type_of, PublicProperty, PublicInverse),
    # Naming
    "camel_case": _of_text(camel_case),
    "pascal_case": _of_text(pascal_case),
    "python_annotation": _of(python.python_annotation, PublicProperty),
    "python_name": _of(python.python_name, PublicItem, PublicProfile),
    "python_type": _of(python.python_type, PublicProperty),
    "snake_case": _of_text(snake_case),
    # Quoting
    "comment": _of_text(prose.comment),
    "docstring": _of_text(prose.docstring),
    "json": to_json,
    "markdown": _of_text(markdown.text),
    "markdown_code": _of_text(markdown.code),
    "markdown_paragraphs": _of_text(markdown.paragraphs),
    "markdown_table": _of_text(markdown.table_of_lines),
    "python": _python,
    "sql_name": _of_text(prose.sql_name),
    "sql_string": _of_text(prose.sql_string),
    "xml_attribute": _of_text(cache(escape_attribute)),
    "xml_text": _of_text(cache(escape_text)),
}
