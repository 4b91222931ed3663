"""Turns a document's bytes into text with `\\n` line ends."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import ExitStack

from ....core.errors import ReadError
from .document import Document, refusing_damage

CHUNK_SIZE = 1 << 17
CUT_SHORT = "the file is cut short"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\x00", "utf-16-le"),
    (b"\x00<", "utf-16-be"),
)
_DECLARATION = re.compile(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']""")
_NOT_CHARSETS = ("unicode-escape", "raw-unicode-escape", "idna", "punycode", "undefined", "utf-7")


class UndecodableError(Exception):
    """Raised after the text before the bad bytes, so that the parser can name the line."""


def chunks(document: Document, size: int) -> Iterator[str]:
    """The document's text, decoded from this many bytes at a time."""
    with ExitStack() as stack:
        with refusing_damage(document.name):
            file = stack.enter_context(document.open())
            data = file.read(max(size, 512))
        encoding = document.encoding or _encoding(data, document.name)
        decoder = codecs.getincrementaldecoder(encoding)()
        newlines = io.IncrementalNewlineDecoder(None, translate=True)
        while True:
            state = decoder.getstate()
            try:
                text = decoder.decode(data, final=not data)
            except UnicodeError:
                decoder.setstate(state)
                yield newlines.decode(_good_part(decoder, data), final=True)
                raise UndecodableError(_complaint(encoding) if data else CUT_SHORT) from None
            yield newlines.decode(text, final=not data)
            if not data:
                return
            with refusing_damage(document.name):
                data = file.read(size)


def _complaint(encoding: str) -> str:
    return (
        f"the bytes here are not {encoding.removesuffix('-sig').upper()}; save the file in that"
        " encoding, or name its real one in the XML declaration"
    )


def _good_part(decoder: codecs.IncrementalDecoder, data: bytes) -> str:
    parts = []
    try:
        for index in range(len(data)):
            parts.append(decoder.decode(data[index : index + 1]))
    except UnicodeError:
        pass
    return "".join(parts)


def _encoding(start: bytes, name: str) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    declaration = _DECLARATION.match(start)
    if declaration is None:
        return "utf-8"
    declared = declaration[1].decode()
    try:
        encoding = codecs.lookup(declared).name
        if encoding in _NOT_CHARSETS:
            raise LookupError(encoding)
        fits = b"<?xml".decode(encoding, "replace") == "<?xml"
    except LookupError:
        raise ReadError(f"declares the unknown encoding {declared}", name, 1) from None
    if not fits:
        raise ReadError(f"declares the encoding {declared}, but is not written in it", name, 1)
    return encoding
