"""Reads one document, passing its text between the scanner and expat, and joins its blocks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import closing

from ...core.datasets.content import Envelope
from ...core.errors import ReadError
from ...core.limits import Limits
from ...core.objects.resource import Resource, is_definition
from ...core.objects.round_trip import SourceXml
from ...core.schema.catalog import Catalog
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ProfileInfo
from ...core.xml.elements import Element
from ..writing.blocks import blocks_of
from .fast.flat_form import is_scannable
from .fast.scanner import Scanner
from .general.binder import Binder
from .general.feeding import Piece, feed, pieces
from .general.flaws import Flaws
from .general.parser import Parser
from .input.charsets import CHUNK_SIZE
from .input.document import Document

USE_SCANNER = True

# Property names have a dot, so this is most likely the end of an object. The parser confirms it.
_LIKELY_END = re.compile(r"</[^<>./]{1,200}>")
_LONGEST_SCANNED = 1 << 16
_MOST_SCANNED_PREFIXES = 100


class BatchReader:
    """Gives a document's objects in batches, and gathers its header and envelope."""

    def __init__(
        self,
        document: Document,
        catalog: Catalog,
        profile: ProfileInfo | None,
        limits: Limits,
        flaws: Flaws,
    ) -> None:
        self.envelope = Envelope(Dialect(catalog, profile))
        self.binder = Binder(profile, self.envelope.dialect)
        self.header_blocks: list[Element] = []
        self.most_header_blocks: int | None = None
        """Blocks about the header beyond this many come as objects."""
        self._document = document
        self._flaws = flaws
        self._parser = Parser(document, limits)
        self._count = 0
        self._has_root = False
        self._is_between_objects = False
        self._scanner: Scanner | None = None
        # The scanner checks no limit, so it runs only where nothing it takes can pass one.
        is_roomy = limits.depth >= 3 and limits.value_size > 8 * CHUNK_SIZE + _LONGEST_SCANNED
        self._may_scan = USE_SCANNER and is_roomy

    def begin(self, root: Element) -> None:
        """Take on the namespaces of the root element."""
        profile = self.binder.profile
        self._has_root = True
        self.envelope = Envelope(
            Dialect(self.envelope.dialect.catalog, profile, root.declared), root
        )
        self.binder = Binder(profile, self.envelope.dialect, self.envelope.base)
        # The scanner's patterns try each prefix in turn.
        self._may_scan &= len(root.declared) <= _MOST_SCANNED_PREFIXES
        if self._may_scan:
            self._scanner = Scanner(self.binder, self._flaws, self._parser.notes)

    def batches(self) -> Iterator[list[Resource]]:
        """The objects in the order of the file, some at a time."""
        rest = ""
        with closing(pieces(self._document, self._parser, CHUNK_SIZE)) as found:
            for piece in found:
                out: list[Resource] = []
                try:
                    rest = self._read(piece._replace(text=rest + piece.text), out)
                except ReadError:
                    yield out
                    raise
                self._count += len(out)
                yield out
        self.envelope.closing_notes = tuple(self._parser.notes)
        self.envelope.node_labels = frozenset(self.binder.node_labels)
        if self._scanner:
            self._scanner.close()

    def _read(self, piece: Piece, out: list[Resource]) -> str:
        """Add the objects in a piece to `out`, and return what is left for the next piece."""
        parser, text, position = self._parser, piece.text, 0
        self._may_scan = self._may_scan and is_scannable(text)
        while self._may_scan:
            if self._is_between_objects and self._scanner:
                start, line, count = position, parser.last_line, len(out)
                position, reached = self._scanner.scan(text, position, line, out)
                parser.skip(text, start, position, reached - line, len(out) - count)
            end = _LIKELY_END.search(text, position + parser.pending)
            if end is None:
                break
            self._parse(Piece(text[position : end.end()]), out)
            position, self._is_between_objects = end.end(), parser.just_closed(end[0])
        rest = text[position:]
        if self._is_between_objects and not piece.is_last and len(rest) < _LONGEST_SCANNED:
            return rest
        self._is_between_objects = False
        self._parse(piece._replace(text=rest), out)
        return ""

    def _parse(self, piece: Piece, out: list[Resource]) -> None:
        parser = self._parser
        failure = feed(parser, piece)
        if parser.root and not self._has_root:
            self.begin(parser.root)
        for block in parser.finished:
            if self._is_for_header(block):
                if not self.header_blocks:
                    self.envelope.header_position = self._count + len(out)
                self.header_blocks.append(block)
                continue
            for obj in self.binder.objects(block):
                self._flaws.inspect(obj)
                out.append(obj)
        parser.finished.clear()
        if failure:
            raise failure

    def _is_for_header(self, block: Element) -> bool:
        return (
            self.binder.ordinary_class(block.name) is None
            and len(self.header_blocks) != self.most_header_blocks
            and self.binder.joins_header(block, self.header_blocks)
        )


def merge_blocks(objects: list[Resource], reader: BatchReader, flaws: Flaws) -> list[Resource]:
    """Each object stays where its first block is. Two that both define it stay two."""
    groups: list[list[Resource]] = []
    firsts: dict[str, list[Resource]] = {}
    defined = set()
    before_header = 0
    for position, obj in enumerate(objects):
        defines = is_definition(obj)
        if obj.id in firsts and not (defines and obj.id in defined):
            firsts[obj.id].append(obj)
        else:
            groups.append([obj])
            firsts.setdefault(obj.id, groups[-1])
            if position < reader.envelope.header_position:
                before_header += 1
        if defines:
            defined.add(obj.id)
    reader.envelope.header_position = before_header
    return [
        _merged(group, reader.binder, flaws) if len(group) > 1 else group[0] for group in groups
    ]


def _merged(parts: list[Resource], binder: Binder, flaws: Flaws) -> Resource:
    as_read = parts[0].__as_read__
    blocks = [block for part in parts for block in _blocks(part, binder)]
    whole = binder.with_source_xml(
        blocks, is_nested=isinstance(as_read, SourceXml) and as_read.is_nested
    )
    flaws.review(parts, whole)
    return whole


def _blocks(obj: Resource, binder: Binder) -> Sequence[Element]:
    as_read = obj.__as_read__
    return as_read.blocks if isinstance(as_read, SourceXml) else blocks_of(obj, binder.dialect)
