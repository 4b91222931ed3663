"""Says why a text is not well-formed XML, and what to do about it."""

from __future__ import annotations

import re
from xml.parsers.expat import ErrorString, errors

from ....core.errors import clipped
from ....core.values.literals import find_unwritable
from ....core.xml import names
from ....core.xml.elements import Element

_UNFINISHED_ENTITY = re.compile(r"&[^\s<>&;\"']*\Z")
_CAUSES = {
    errors.XML_ERROR_MISPLACED_XML_PI: (
        "something stands before the XML declaration; remove it, even if it is only a blank line,"
        " so that the file starts with <?xml"
    ),
    errors.XML_ERROR_UNDEFINED_ENTITY: (
        "undefined entity; XML has only &amp; &lt; &gt; &quot; and &apos;,"
        " so write the character itself"
    ),
    errors.XML_ERROR_UNBOUND_PREFIX: (
        "unbound prefix in this tag; declare it with an xmlns attribute on rdf:RDF"
    ),
    errors.XML_ERROR_DUPLICATE_ATTRIBUTE: "duplicate attribute; give it once",
    errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT: (
        "junk after document element; nothing but comments may follow </rdf:RDF>"
    ),
    errors.XML_ERROR_BAD_CHAR_REF: "a reference to a character that XML cannot hold; remove it",
}


def explain(code: int, column: int, before: str, after: str, inside: Element | None) -> str:
    """The reason for one of expat's errors, given the text on both sides and the open element."""
    message = ErrorString(code)
    cause = _CAUSES.get(message, message)
    if message == errors.XML_ERROR_TAG_MISMATCH and inside:
        name = clipped(names.local_name(inside.name), 100)
        cause = f"mismatched tag; {name}, which starts on line {inside.line}, must be closed first"
    elif message in (errors.XML_ERROR_INVALID_TOKEN, errors.XML_ERROR_SYNTAX):
        back, cause = _bad_token(before, after[:1], inside)
        column -= back
    return f"not well-formed XML at column {column}: {cause}"


def _bad_token(before: str, character: str, inside: Element | None) -> tuple[int, str]:
    """How many characters earlier the cause stands, and what it is."""
    if find_unwritable(character):
        return 0, f"XML cannot hold the character U+{ord(character):04X}; remove it"
    if entity := _UNFINISHED_ENTITY.search(before):
        return len(entity[0]), "an & stands alone; write it as &amp;"
    if before.endswith("<"):
        return 1, "a < starts no tag; in a text, write it as &lt;"
    if character == "<":
        return 0, "a < stands inside a tag; close the tag or its quotes first, or write &lt;"
    if not character.isascii():
        import unicodedata

        name = unicodedata.name(character, "the character").lower()
        return 0, f"{name} (U+{ord(character):04X}) cannot stand here; type it in plain ASCII"
    if inside is None and "<" not in before:
        return 0, "this is text outside any tag; a CIMXML file starts with <?xml or <rdf:RDF"
    return 0, f"{character!r} cannot stand here; check the tag's name, = signs and quotes"
