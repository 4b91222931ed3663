"""Tells pydantic of a value that is written as text, without importing pydantic."""

from collections.abc import Callable
from typing import Any


def text_schema(cls: Callable[[str], object]) -> dict[str, Any]:
    """The core schema of a class that is made from its text, and gives that back by `str`."""
    from_text = {
        "type": "function-after",
        "function": {"type": "no-info", "function": cls},
        "schema": {"type": "str"},
    }

    def validate(value: object, parse: Callable[[object], object]) -> object:
        return value if type(value) is cls else parse(value)

    return {
        "type": "function-wrap",
        "function": {"type": "no-info", "function": validate},
        "schema": from_text,
        "serialization": {"type": "to-string", "when_used": "json"},
    }
