"""The values of one property by the keys of their objects, and how such tables are joined."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress, repeat
from operator import is_not
from typing import Any, NamedTuple, TypeAlias

from ...core.objects.decoding import Invalid
from ...core.values.literals import Codec

Edges: TypeAlias = dict[str, tuple[Any, ...]]


class Keyed(NamedTuple):
    """The cells of some objects. In this form they are far cheaper to send than as `Edges`."""

    keys: Sequence[str]
    cells: Sequence[Any]
    are_single: bool
    """Whether no cell is a tuple."""
    is_text: bool = False
    """Whether the objects have no bindings, so that their literals were not parsed."""


Columns: TypeAlias = list[Keyed]


def as_tuple(cell: Any) -> tuple[Any, ...]:
    """The values in a cell."""
    return () if cell is None else cell if type(cell) is tuple else (cell,)


def parsed(column: Keyed, codec: Codec) -> Keyed:
    """A column of texts, with the values that a field of this type would hold."""
    if not column.is_text or codec.python is str:
        return column

    def value_of(text: Any) -> Any:
        try:
            return codec.parse(text) if isinstance(text, str) else text
        except ValueError:
            return Invalid(text)

    cells = [tuple(dict.fromkeys(map(value_of, cell))) for cell in column.cells]
    return Keyed(column.keys, cells, False)


def edges_of(columns: Columns) -> Edges:
    """Objects that share a key share their values."""
    found: Edges = {}
    for keys, cells, are_single, _ in columns:
        if not all(has_value := list(map(is_not, cells, repeat(None)))):
            keys, cells = list(compress(keys, has_value)), list(compress(cells, has_value))
        part = dict(zip(keys, zip(cells) if are_single else map(as_tuple, cells), strict=True))
        if len(part) < len(keys):
            part = {}
            for key, cell in zip(keys, cells, strict=True):
                values = (cell,) if are_single else as_tuple(cell)
                part[key] = tuple(dict.fromkeys(part.get(key, ()) + values))
        if found:
            merge(found, part)
        else:
            found = part
    return found


def merged(one: Edges, other: Edges) -> Edges:
    """Both in one, which is the larger of the two, changed in place."""
    smaller, larger = sorted((one, other), key=len)
    merge(larger, smaller)
    return larger


def merge(into: Edges, other: Edges) -> None:
    """Add the values of `other`, keeping those of keys that both have."""
    both = {
        key: tuple(dict.fromkeys(into[key] + other[key]))
        for key in into.keys() & other.keys()
        if into[key] != other[key]
    }
    into.update(other)
    into.update(both)


def is_all_none(values: Sequence[Any]) -> bool:
    """Most fields are unused. Lists compare by identity first, and stop at a difference."""
    try:
        return bool(values) and values[0] is None and values == [None] * len(values)
    except (TypeError, ValueError):  # A user's array gives no plain answer to ==.
        return False
