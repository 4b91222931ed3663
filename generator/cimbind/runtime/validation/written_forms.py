"""The checks on how identifiers and numbers are written, which run where a rule claims them."""

from __future__ import annotations

import math
import string
from collections.abc import Collection

from ..core import names
from ..core.errors import excerpt
from ..core.identifiers import UUID
from ..core.resource import Resource, identifier_of
from ..core.round_trip import Spelling
from ..core.schema import properties_of
from .edges import as_tuple
from .findings import Findings
from .index import Group
from .roster import Listing
from .rules import FINITE_NUMBER, RDF_ID, UUID_IDENTIFIER

_LONGEST_ID = 60
_UUID_LENGTH = 36
_HYPHEN_PLACES = (8, 13, 18, 23)
_HEXADECIMAL = string.hexdigits.encode()


def check_written_forms(
    listings: list[Listing], claimed: Collection[str], findings: Findings
) -> None:
    """Run those of these checks that the profile claims."""
    for listing in listings:
        if FINITE_NUMBER in claimed:
            _check_numbers(listing.group, findings)
        # An identifier is judged where its object is defined.
        if listing.is_described or not (UUID_IDENTIFIER in claimed or RDF_ID in claimed):
            continue
        if _are_uuids(listing.group.ids) and all(map(_is_usual, listing.spellings)):
            continue
        for obj in (obj for obj in listing.group.objects if isinstance(obj.id, str)):
            if UUID_IDENTIFIER in claimed and not UUID.fullmatch(obj.id):
                findings.add(UUID_IDENTIFIER, obj, "the identifier is no UUID", severity="info")
            if RDF_ID in claimed:
                _check_rdf_id(obj, findings)


def _check_numbers(group: Group, findings: Findings) -> None:
    for prop in properties_of(group.info):
        if prop.python is not float:
            continue
        cells = group.cells(prop)
        if group.is_plain and not prop.many and math.isfinite(sum(filter(None, cells))):
            continue
        for obj, cell in zip(group.objects, cells, strict=True):
            for value in as_tuple(cell):
                if isinstance(value, float) and not math.isfinite(value):
                    message = f"{prop.label} is {excerpt(value)}, which is no finite number"
                    findings.add(FINITE_NUMBER, obj, message, prop.label)


def _are_uuids(keys: list[str]) -> bool:
    """Looks at all keys in one go, which is far quicker than a pattern for each."""
    if set(map(len, keys)) != {_UUID_LENGTH}:
        return False
    text, hyphens = "".join(keys).encode("ascii", "replace"), b"-" * len(keys)
    if any(text[place::_UUID_LENGTH] != hyphens for place in _HYPHEN_PLACES):
        return False
    return text.translate(None, _HEXADECIMAL) == hyphens * len(_HYPHEN_PLACES)


def _is_usual(spelling: object) -> bool:
    if isinstance(spelling, Spelling):
        return spelling.attribute != names.ID or spelling.prefix == "_"
    return spelling is None


def _check_rdf_id(obj: Resource, findings: Findings) -> None:
    attribute, text = identifier_of(obj)
    if attribute != names.ID:
        return
    if len(text) > _LONGEST_ID:
        message = f"rdf:ID has {len(text)} characters, and should have {_LONGEST_ID} at most"
        findings.add(RDF_ID, obj, message, severity="warning")
    elif not text.startswith("_"):
        message = f"rdf:ID {excerpt(text)} should start with an underscore"
        findings.add(RDF_ID, obj, message, severity="warning")
