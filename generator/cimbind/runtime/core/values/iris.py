"""The IRIs that identifiers and datatypes have in an RDF graph."""

import re
from urllib.parse import quote

from .identifiers import SCHEME, URN_UUID, UUID

XSD = "http://www.w3.org/2001/XMLSchema#"
LOCAL = "urn:cim:id:"
"""What makes an IRI of an identifier that is neither a UUID nor an IRI."""
INVALID = "urn:cim:invalid"
"""The datatype of a value that its property cannot take."""

_UNSAFE = re.compile(r"%(?![0-9A-Fa-f]{2})|[^A-Za-z0-9._~!$&'()*+,;=:@/?%-]")
_PARTS = re.compile(r"([^:]*:)(?://([^/?#]*))?([^#]*)(?:#(.*))?", re.DOTALL)
_AUTHORITY = re.compile(r"(?:([^@]*)@)?(?:(\[[0-9A-Fa-f:.]+\])|([^:@]*))(:[0-9]*)?")
_BASE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:[^#]*(?=#_)")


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


def origin_of(spelling: str, base: str) -> str:
    """The base that an identifier has in RDF and lacks in its key; empty if it has none."""
    text = spelling.strip()
    if not SCHEME.match(text):
        return base
    written = _BASE.match(text)
    return written[0] if written else ""


def escape_iri(iri: str) -> str:
    """Percent-encode what RFC 3987 does not allow where it stands."""
    if "//" not in iri and not _UNSAFE.search(iri):
        return iri
    parts = _PARTS.fullmatch(iri) if SCHEME.match(iri) else None
    if parts is None:
        return "#".join(map(_escaped, iri.split("#", 1)))
    scheme, authority, path, fragment = parts.groups()
    start = scheme if authority is None else f"{scheme}//{_escaped_authority(authority)}"
    return start + _escaped(path) + ("" if fragment is None else "#" + _escaped(fragment))


def _escaped_authority(authority: str) -> str:
    parts = _AUTHORITY.fullmatch(authority)
    if parts is None or (parts[2] and not _is_ipv6(parts[2][1:-1])):
        return _escaped(authority).replace(":", "%3A").replace("@", "%40")
    user, address, host, port = parts.groups()
    start = "" if user is None else _escaped(user) + "@"
    return start + (address or _escaped(host)) + (port or "")


def _is_ipv6(text: str) -> bool:
    import ipaddress

    try:
        ipaddress.IPv6Address(text)
    except ValueError:
        return False
    return True


def _escaped(text: str) -> str:
    return _UNSAFE.sub(_escaped_character, text)


def _escaped_character(found: re.Match[str]) -> str:
    character = found[0]
    is_allowed = "\xa0" <= character < "\ufff0" or "\U00010000" <= character < "\U000e0000"
    if is_allowed and character.isprintable():
        return character
    return quote(character, errors="backslashreplace")
