"""Cuts a document's text into rows that are short enough to show."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

LONGEST = 300
BEFORE = 2
AFTER = 200
"""How far from a wanted line rows are still made."""

# Between two tags, except where they make up an empty element.
_BETWEEN_TAGS = re.compile(r">\s*(?=<[^/])|(?:</[^<>]*|/)>\s*(?=</)")


class SourceRow(NamedTuple):
    line: int
    text: str
    is_part: bool = False
    """Whether it is one element of a line that is too long to show whole."""


def rows_near(lines: Sequence[int], chunks: Iterable[str]) -> Iterator[SourceRow]:
    """The rows around some lines, given in order. Memory does not grow with a line's length."""
    number, rest, is_cut = 1, "", False
    for chunk in chunks:
        if number > lines[-1] + AFTER:
            return
        breaks = chunk.count("\n")
        nearest = bisect_left(lines, number - AFTER)
        if lines[nearest] - BEFORE > number + breaks:
            number, rest, is_cut = number + breaks, "", False
            continue
        *whole, rest = (rest + chunk).split("\n")
        for text in whole:
            yield from _rows(number, text, is_cut)
            number, is_cut = number + 1, False
        if len(rest) > LONGEST:
            *parts, rest = _parts(rest)
            yield from (SourceRow(number, part, True) for part in parts)
            is_cut = is_cut or bool(parts)
            if len(rest) > 4 * LONGEST:
                rest = rest[: 2 * LONGEST] + rest[-LONGEST:]
    if rest:
        yield from _rows(number, rest, is_cut)


def _rows(number: int, text: str, is_cut: bool) -> list[SourceRow]:
    parts = _parts(text) if is_cut or len(text) > LONGEST else [text]
    return [SourceRow(number, part, is_cut or len(parts) > 1) for part in parts]


def _parts(text: str) -> list[str]:
    ends = [match.end() for match in _BETWEEN_TAGS.finditer(text)]
    return [text[start:end] for start, end in zip([0, *ends], [*ends, len(text)], strict=True)]
