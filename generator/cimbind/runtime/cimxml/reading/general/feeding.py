"""Brings a document's text to the parser."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import closing
from typing import NamedTuple

from ....core.errors import ReadError
from ....core.limits import Limits
from ....core.xml.elements import Element
from ..input import charsets
from ..input.document import Document
from .parser import Parser

_PEEK_SIZE = 1 << 13


class Piece(NamedTuple):
    """The next stretch of a document's text."""

    text: str
    is_last: bool = False
    problem: str | None = None
    """Why nothing can follow this piece, though the document goes on."""


def pieces(document: Document, parser: Parser, size: int) -> Generator[Piece, None, None]:
    """The text in pieces of about this size; larger while the parser is inside a long tag."""
    held: list[str] = []
    try:
        for chunk in charsets.chunks(document, size):
            held.append(chunk)
            if len(held) * size >= parser.appetite:
                yield Piece("".join(held))
                held.clear()
    except charsets.UndecodableError as error:
        yield Piece("".join(held), True, str(error))
    else:
        yield Piece("".join(held), True)


def feed(parser: Parser, piece: Piece) -> ReadError | None:
    """Return a refusal instead of raising it, so that the objects before it can go first."""
    try:
        parser.feed(piece.text, piece.is_last and not piece.problem)
        if piece.problem:
            parser.refuse(piece.problem, parser.last_line)
    except ReadError as error:
        return error
    return None


def peek(document: Document, limits: Limits) -> Generator[Element, None, None]:
    """The root element, then each top-level element, reading no further than is asked."""
    parser = Parser(document, limits)
    has_root = False
    with closing(pieces(document, parser, _PEEK_SIZE)) as found:
        for piece in found:
            failure = feed(parser, piece)
            if parser.root and not has_root:
                has_root = True
                yield parser.root
            yield from parser.finished
            parser.finished.clear()
            if failure:
                raise failure
