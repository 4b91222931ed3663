"""The IRIs that identifiers and datatypes have in an RDF graph."""

from urllib.parse import quote

from .identifiers import SCHEME, URN_UUID, UUID

XSD = "http://www.w3.org/2001/XMLSchema#"
LOCAL = "urn:cim:id:"
"""What makes an IRI of an identifier that is neither a UUID nor an IRI."""
INVALID = "urn:cim:invalid"
"""The datatype of a value that its property cannot take."""


def iri_of(key: str) -> str:
    """The IRI of the object with this key."""
    if UUID.fullmatch(key):
        return URN_UUID + key
    if SCHEME.match(key):
        return escape_iri(key)
    return LOCAL + quote(key, safe="+:@/", errors="backslashreplace")


def datatype_of(codec_name: str) -> str:
    """Few RDF tools know xsd:dateTimeStamp, so the shapes ask for a dateTime with a zone."""
    return XSD + {"dateTimeStamp": "dateTime", "iriString": "string"}.get(codec_name, codec_name)


def escape_iri(iri: str) -> str:
    """Percent-encode the characters that no IRI may hold."""
    unsafe = set('<>"{}|\\^`')
    return "".join(
        quote(c, errors="backslashreplace") if c in unsafe or c == " " or not c.isprintable() else c
        for c in iri
    )
