"""Checks that the statements of a header agree with each other, and how they are written."""

from __future__ import annotations

from ..core import names
from ..core.content import Content
from ..core.errors import as_text, excerpt
from ..core.identifiers import Ref, key_of
from ..core.literals import CODECS, IRI
from ..core.resource import Resource
from ..core.round_trip import source_blocks
from ..core.schema import PropertyInfo
from ..core.statements import Statement, statements_of
from ..core.values import Invalid
from .findings import Findings
from .headings import HeaderTexts
from .rules import METADATA

_ENGLISH = "en"


def check_metadata(dataset: Content, findings: Findings) -> None:
    """A file that fails these can still be used, so none is an error."""
    header, catalog = dataset.header, dataset.catalog
    start, end = map(HeaderTexts(dataset).time, ("start", "end"))
    for statement in statements_of(header):
        prop, value = statement.prop, statement.value
        if prop is None or isinstance(value, Invalid):
            continue
        faults = []
        if catalog.has_role(prop.name, "end") and start and end and end < start:
            faults.append(f"is {end.isoformat()}, before the start, {start.isoformat()}")
        if catalog.has_role(prop.name, "identifier") and _differs(value, header):
            faults.append(f"is {excerpt(as_text(value))}, which differs from rdf:about")
        if prop.codec is CODECS["langString"] and catalog.has_role(prop.name, "english"):
            faults += _language_faults(statement, dataset)
        line = statement.source.line if statement.source else None
        for fault in faults:
            message = f"{prop.label} {fault}"
            findings.add(METADATA, header, message, prop.label, severity="warning", line=line)
        if _is_iri_as_text(statement, prop):
            message = f"{prop.label} is given as text, and other tools expect rdf:resource"
            findings.add(METADATA, header, message, prop.label, severity="info", line=line)


def _differs(identifier: object, header: Resource) -> bool:
    return isinstance(identifier, str | Ref) and key_of(str(identifier)) != as_text(header.id)


def _language_faults(statement: Statement, dataset: Content) -> list[str]:
    """A text that was set in Python is written as English."""
    if statement.source is None:
        return []
    block = source_blocks(dataset.header.__as_read__)[statement.block : statement.block + 1]
    nearest_first = statement.source, *block, dataset.envelope.root
    tags = [each.attributes[names.LANG] for each in nearest_first if names.LANG in each.attributes]
    if tags and tags[0].lower() == _ENGLISH:
        return []
    found = f"xml:lang={excerpt(tags[0])}" if tags else "no xml:lang"
    return [f"has {found}, and should be in English, with xml:lang={_ENGLISH!r}"]


def _is_iri_as_text(statement: Statement, prop: PropertyInfo) -> bool:
    source = statement.source
    wants_reference = prop.target is not None or prop.codec is IRI
    return wants_reference and source is not None and bool(source.text.strip())
