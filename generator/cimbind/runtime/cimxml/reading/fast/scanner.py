"""The fast way to read, for the flat form of CIMXML that exporters write.

It only ever takes whole objects whose values parse, and builds exactly what the binder would.
At anything else it stops, and expat reads that object.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cached_property
from typing import Any

from ....core.objects.decoding import key_in
from ....core.objects.resource import Resource
from ....core.values.enumeration import Enumeration
from ....core.values.identifiers import Ref, spelled_ref
from ....core.values.literals import IRI, Codec
from ....core.xml import names
from ...serializers import CACHE_SIZE, Parsers
from ..general.binder import Binder
from ..general.flaws import Flaws
from .class_scanner import ClassScanner, Emit, FileScan
from .flat_form import FlatForm, Opening, is_address, is_text, is_usual_address
from .tolerant_scanner import TolerantScanner

_MOST_OPENINGS = 20_000


class Scanner:
    """Reads one file, handing each run of objects to the scanner of their class."""

    def __init__(self, binder: Binder, flaws: Flaws, notes: list[str]) -> None:
        self._binder = binder
        self._references = _References(self._unusual_reference)
        parsers = Parsers(_value, self._references.__getitem__, self._literal)
        self._scan = FileScan(FlatForm(binder.dialect.declared), binder, parsers, flaws, notes)
        self._by_opening: dict[tuple[str, ...], ClassScanner | None] = {}

    def scan(self, text: str, position: int, line: int, out: list[Resource]) -> tuple[int, int]:
        """Read the objects from `position` on, and return the position and line reached."""
        while True:
            if not self._scan.notes:
                position, line = self._scan_ordinary(text, position, line, out.append)
            start = position
            position, line = self._tolerant_scanner.read_run(text, position, line, out.append)
            if position == start:
                return position, line

    def close(self) -> None:
        """Free the caches, which are in cycles and would wait for the garbage collector."""
        self._references.clear()
        for scanner in filter(None, self._by_opening.values()):
            scanner.read_run = None

    @cached_property
    def _tolerant_scanner(self) -> TolerantScanner:
        return TolerantScanner(self._scan, self._scanner_for)

    def _scan_ordinary(self, text: str, position: int, line: int, emit: Emit) -> tuple[int, int]:
        last = None
        while True:
            start = position
            # Classes often take turns, so the one that came next last time is tried first.
            if last and (guess := last.successor) and guess.read_run:
                position, line = guess.read_run(text, position, line, emit)
                if position != start:
                    last = guess
                    continue
            opened = self._scan.form.opening.match(text, position)
            scanner = opened and self._scanner_for(opened)
            if not opened or not scanner:
                return position, line
            if last:
                last.successor = scanner
            last = scanner
            if scanner.read_run:
                position, line = scanner.read_run(text, position, line, emit)
            if position == start:
                position, line = scanner.read_one(text, opened, line, emit)
            if position == start:
                return position, line

    def _scanner_for(self, opened: re.Match[str]) -> ClassScanner | None:
        parts = opened.groups()
        if parts not in self._by_opening and len(self._by_opening) < _MOST_OPENINGS:
            opening = Opening(*parts)
            ordinary = self._binder.ordinary_class(self._scan.form.name(opening.tag))
            self._by_opening[parts] = ordinary and ClassScanner(self._scan, opening, ordinary)
        return self._by_opening.get(parts)

    def _unusual_reference(self, address: str) -> Ref[Any]:
        if not is_address(address) or not address.strip().strip("#_"):
            raise ValueError(address)
        return spelled_ref(address, key_in(address, self._binder.base))

    def _literal(self, enumeration: type[Enumeration], address: str) -> Enumeration:
        profile = self._binder.profile
        assert profile
        start = names.to_iri(self._binder.dialect.name(profile.expand(enumeration.__term__))) + "."
        if not is_address(address) or not address.startswith(start):
            raise ValueError(address)
        return enumeration(address.removeprefix(start))


class _References(dict[str, Ref[Any]]):
    """Like `cached`, with the usual case spelled out: most references are met only once."""

    def __init__(self, unusual: Callable[[str], Ref[Any]]) -> None:
        super().__init__()
        self._unusual = unusual

    def __missing__(self, address: str) -> Ref[Any]:
        if len(self) > CACHE_SIZE:
            self.clear()
        if is_usual_address(address):
            ref = self[address] = spelled_ref(address, address[2:])
        else:
            ref = self[address] = self._unusual(address)
        return ref


def _value(codec: Codec, text: str) -> Any:
    value = codec.parse(text)
    is_sound = (is_address(text) and value == text) if codec is IRI else is_text(text)
    if not is_sound:
        raise ValueError(text)
    return value
