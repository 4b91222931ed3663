"""Lays out nested Turtle."""

from __future__ import annotations

from typing import Any, TypeAlias

from cimbind.views.prose import LINE_LENGTH


class Node(tuple[tuple[str, Any], ...]):
    """A blank node: pairs of a predicate and an `Object`. Saying so in the type crashes mypy."""

    _flat = ""
    """Kept, since each level of nesting asks for it again."""


Object: TypeAlias = str | Node | list["Object"]
"""A term as written, a blank node, or an RDF list."""


def node(*pairs: tuple[str, Object]) -> Node:
    """A blank node with these predicates and objects."""
    return Node(pairs)


def flat(value: Object) -> str:
    """Turtle on one line."""
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return f"( {' '.join(map(flat, value))} )"
    if not value._flat:
        value._flat = "[ " + " ; ".join([f"{predicate} {flat(o)}" for predicate, o in value]) + " ]"
    return value._flat


def laid_out(value: Object, depth: int) -> str:
    """On one line where it fits, else one part to a line."""
    if isinstance(value, str):
        return value
    text = flat(value)
    if len(text) + 4 * depth + 20 <= LINE_LENGTH:
        return text
    outer, inner = "    " * depth, "    " * (depth + 1)
    if isinstance(value, Node):
        return f"[\n{pairs_of(value, depth + 1)}\n{outer}]"
    return "(\n" + "".join(f"{inner}{laid_out(item, depth + 1)}\n" for item in value) + outer + ")"


def pairs_of(value: Node, depth: int) -> str:
    """The statements of a node, one to a line, without brackets."""
    indent = "    " * depth
    return " ;\n".join([f"{indent}{p} {laid_out(o, depth)}" for p, o in value])
