"""Writes the JSON Schema of what `cimbind model` prints."""

from __future__ import annotations

import ast
import inspect
import json
import sys
from collections.abc import Mapping
from dataclasses import is_dataclass
from itertools import pairwise
from pathlib import Path
from types import NoneType, UnionType
from typing import Literal, Union, get_args, get_origin, get_type_hints

from cimbind.runtime.rules.tree import Test
from cimbind.source.fields import CUSTOM
from cimbind.views.public import PublicNode, PublicObject, PublicProfile, field_names
from cimbind.views.publishing import node_name

Schema = dict[str, object]

_SINGLE_VALUES: dict[object, Schema] = {
    str: {"type": "string"},
    int: {"type": "integer"},
    bool: {"type": "boolean"},
    float: {"anyOf": [{"type": "number"}, {"enum": ["INF", "-INF", "NaN"]}]},
    NoneType: {"type": "null"},
}


def schema_text() -> str:
    """Other keys are allowed, since a later release may add some."""
    definitions: dict[str, Schema] = {}
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "The model of a profile version",
        "description": f"Keys of the YAML that start with {CUSTOM} are carried through.",
        **_schema(PublicProfile, definitions),
        "$defs": definitions,
    }
    return json.dumps(schema, indent=2) + "\n"


def _schema(hint: object, definitions: dict[str, Schema]) -> Schema:
    origin, arguments = get_origin(hint), get_args(hint)
    if hint is PublicNode:
        definitions["test"] = {"anyOf": [_schema(kind, definitions) for kind in get_args(Test)]}
        return {"$ref": "#/$defs/test"}
    if isinstance(hint, type) and is_dataclass(hint):
        return _reference(hint, definitions)
    if origin in (Union, UnionType):
        return {"anyOf": [_schema(argument, definitions) for argument in arguments]}
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin is tuple:
        return {"type": "array", "items": _schema(arguments[0], definitions)}
    if origin is Mapping:
        return {"type": "object", "additionalProperties": _schema(arguments[1], definitions)}
    return _SINGLE_VALUES[hint]


def _reference(kind: type, definitions: dict[str, Schema]) -> Schema:
    name = node_name(kind).removeprefix("public_")
    if name not in definitions:
        definitions[name] = {}  # A tree refers to itself.
        hints, notes = get_type_hints(kind), _field_docstrings(kind)
        is_node = not issubclass(kind, PublicObject)
        keys: dict[str, Schema] = {"node": {"const": name}} if is_node else {}
        for key in field_names(kind):
            note = {"description": notes[key]} if key in notes else {}
            keys[key] = note | _schema(hints[key], definitions)
        definitions[name] = {
            "description": inspect.getdoc(kind),
            "type": "object",
            "properties": keys,
            "required": list(keys),
        }
    return {"$ref": f"#/$defs/{name}"}


def _field_docstrings(kind: type) -> dict[str, str]:
    found = {}
    for ancestor in filter(is_dataclass, kind.__mro__):
        [definition] = ast.parse(inspect.getsource(ancestor)).body
        for pair in pairwise(ast.iter_child_nodes(definition)):
            match pair:
                case ast.AnnAssign(ast.Name(key)), ast.Expr(ast.Constant(str(text))):
                    found[key] = " ".join(text.split())
    return found


if __name__ == "__main__":
    Path(sys.argv[1], "model.json").write_text(schema_text(), "utf-8", newline="\n")
