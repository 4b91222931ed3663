"""Reads one document, passing its text back and forth between the scanner and expat."""

from __future__ import annotations

import re
from collections.abc import Generator, Iterator
from contextlib import closing

from ..catalog import Catalog
from ..dialect import Dialect
from ..elements import Element
from ..errors import ReadError
from ..facts import block_key
from ..layout import Layout
from ..limits import Limits
from ..origin import Verbatim
from ..resource import Resource
from ..schema import Profile
from . import decoding
from .binder import Binder
from .flaws import Flaws
from .parser import Parser
from .scanner import Scanner
from .sources import Document

USE_SCANNER = True

# Property names have a dot, so this is most likely the end of an object. The parser confirms it.
_LIKELY_END = re.compile(r"</[^<>./]{1,200}>")
_LONGEST_SCANNED = 1 << 16


def blocks(document: Document, limits: Limits) -> Generator[Element, None, None]:
    """The root element, then each top-level element, unbound."""
    parser = Parser(document.name, limits)
    has_root = False
    with closing(_pieces(document, parser, 1 << 13)) as pieces:
        for text, final in pieces:
            failure = _feed(parser, text, final)
            if parser.root and not has_root:
                has_root = True
                yield parser.root
            yield from parser.finished
            parser.finished.clear()
            if failure:
                raise failure


def _pieces(
    document: Document, parser: Parser, size: int
) -> Generator[tuple[str, ReadError | bool], None, None]:
    """Each chunk of text, and whether it is the last; or in its place why no more can follow."""
    try:
        held: list[str] = []
        for chunk in decoding.chunks(document, size):
            held.append(chunk)
            # Expat scans an unfinished tag anew on each call, so feed it ever more at once.
            if len(held) * size >= parser.pending // 2:
                yield "".join(held), False
                held.clear()
    except decoding.UndecodableError as error:
        yield "".join(held), ReadError(str(error), document.name)
    else:
        yield "".join(held), True


def _feed(parser: Parser, text: str, final: ReadError | bool) -> ReadError | None:
    """Return a refusal instead of raising it, so that the objects before it can go first."""
    try:
        parser.feed(text, final is True)
    except ReadError as error:
        return error
    if isinstance(final, ReadError):
        return ReadError(final.reason, final.file, parser.last_line)
    return None


class Loader:
    def __init__(
        self,
        document: Document,
        catalog: Catalog,
        profile: Profile | None,
        limits: Limits,
        flaws: Flaws,
    ) -> None:
        self.header: Resource | None = None
        self.layout = Layout(Dialect(catalog, profile))
        self.binder = Binder(profile, self.layout.dialect)
        self._document = document
        self._profile = profile
        self._flaws = flaws
        self._parser = Parser(document.name, limits)
        self._scanner: Scanner | None = None
        self._limits = limits
        self._preview: Resource | None = None
        self._count = 0
        self._has_root = False
        # The scanner checks no limit, so it runs only where nothing it takes can pass one.
        roomy = limits.depth >= 3 and limits.value_size > 8 * decoding.CHUNK_SIZE + _LONGEST_SCANNED
        self._may_scan = USE_SCANNER and roomy

    def look_ahead(self) -> None:
        """Find the header before any object is read, wherever in the file it stands."""
        with closing(blocks(self._document, self._limits)) as found:
            self._begin(next(found))
            block = next((block for block in found if self.binder.is_header(block)), None)
        if block:
            self._preview = self.header = self.binder.header([block])

    def batches(self) -> Iterator[list[Resource]]:
        """The objects in the order of the file, some at a time."""
        parser = self._parser
        rest, is_between_objects = "", False
        with closing(_pieces(self._document, parser, decoding.CHUNK_SIZE)) as pieces:
            for chunk, final in pieces:
                text, position, rest = rest + chunk, 0, ""
                out: list[Resource] = []
                failure = None
                while not failure:
                    if is_between_objects and self._scanner:
                        line = parser.last_line
                        position, reached = self._scanner.scan(text, position, line, out)
                        parser.skip(reached - line)
                    end = _LIKELY_END.search(text, position + parser.pending)
                    if end and self._may_scan:
                        failure = self._parse(text[position : end.end()], False, out)
                        position, is_between_objects = end.end(), parser.just_closed(end[0])
                    elif (
                        is_between_objects and not final and len(text) - position < _LONGEST_SCANNED
                    ):
                        rest = text[position:]
                        break
                    else:
                        failure = self._parse(text[position:], final, out)
                        is_between_objects = False
                        break
                self._count += len(out)
                yield out
                if failure:
                    raise failure
        self.layout.closing_notes = tuple(parser.notes)

    def _parse(self, text: str, final: ReadError | bool, out: list[Resource]) -> ReadError | None:
        parser = self._parser
        failure = _feed(parser, text, final)
        if parser.root and not self._has_root:
            self._begin(parser.root)
        try:
            for block in parser.finished:
                self._bind(block, out)
        except ReadError as error:
            return error
        parser.finished.clear()
        return failure

    def _begin(self, root: Element) -> None:
        self._has_root = True
        dialect = Dialect(self.layout.dialect.catalog, self._profile, root.declared)
        self.layout.dialect, self.layout.root = dialect, root
        self.binder = Binder(self._profile, dialect, self.layout.base)
        if self._may_scan:
            self._scanner = Scanner(self.binder)

    def _bind(self, block: Element, out: list[Resource]) -> None:
        binder = self.binder
        if binder.layout(block.name) is None and binder.is_header(block):
            if self._preview:
                self._preview = None
                return
            if self.header is None:
                self.header = binder.header([block])
                self.layout.header_position = self._count + len(out)
                return
            origin = self.header._origin
            if isinstance(origin, Verbatim) and block_key(block, binder.base) == origin.key:
                self.header = binder.header([*origin.blocks, block])
                return
        for obj in binder.objects(block):
            self._flaws.inspect(obj)
            out.append(obj)
