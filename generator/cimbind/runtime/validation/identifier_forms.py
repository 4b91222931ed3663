"""Finds identifiers that we can read but that RDF parsers refuse."""

from __future__ import annotations

import re

from ..core import names
from ..core.errors import excerpt
from ..core.resource import Resource, identifier_of
from ..core.round_trip import SourceXml, Spelling
from .findings import Findings
from .roster import Listing
from .rules import IDENTIFIER

_XML_NAME = re.compile(r"[^\W\d][\w.\-\u00b7\u0300-\u036f]*")
_NOT_IN_IRI = re.compile(r'[\s<>"{}|\\^`]')


def check_forms(listings: list[Listing], findings: Findings) -> None:
    """One warning for the file, on the first such object."""
    faulty = [
        (obj, fault)
        for listing in listings
        if not (listing.has_usual_keys and all(map(_is_safe, listing.spellings)))
        for obj in listing.group.objects
        if isinstance(obj.id, str) and (fault := _fault(obj))
    ]
    if faulty:
        obj, fault = min(faulty, key=lambda pair: pair[0].__line__ or 0)
        count = "1 identifier" if len(faulty) == 1 else f"{len(faulty):,} identifiers"
        message = f"{fault}; RDF parsers refuse {count} in this file"
        findings.add(IDENTIFIER, obj, message, severity="warning")


def _is_safe(spelling: Spelling | SourceXml | None) -> bool:
    """Whether any usual key is well formed when it is written in this way."""
    if not isinstance(spelling, Spelling):
        return spelling is None
    if spelling.attribute == names.ID:
        return bool(_XML_NAME.fullmatch(spelling.prefix))
    return not _NOT_IN_IRI.search(spelling.prefix)


def _fault(obj: Resource) -> str | None:
    attribute, text = identifier_of(obj)
    if attribute == names.ID and not _XML_NAME.fullmatch(text):
        start = _XML_NAME.match(text)
        why = f"holds {text[start.end()]!r}" if start else f"starts with {text[:1]!r}"
        return f"rdf:ID {excerpt(text)} is no XML name, since it {why}"
    if attribute == names.ABOUT and (found := _NOT_IN_IRI.search(text.strip())):
        return f"rdf:about {excerpt(text)} is no IRI, since it holds {found[0]!r}"
    return None
