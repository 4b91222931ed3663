"""The general XML parser: expat, within limits, giving one element per top-level object."""

from __future__ import annotations

import re
from typing import NoReturn
from xml.parsers import expat

from ....core.errors import ReadError
from ....core.limits import Limits
from ....core.values.literals import SPACE, escape_text
from ....core.xml import names
from ....core.xml.elements import Element
from ..input.charsets import CUT_SHORT
from ..input.document import Document
from .malformed import explain

_AT_THE_END = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
    )
}
_ROOM_FOR_A_TAG = 1 << 16
_BYTES_AROUND_AN_ERROR = 400
_FREE_ELEMENTS = 20_000
_USUAL_EXPANSION = 50
_DECLARATION = re.compile(rb"""xmlns[^\s=]*+(?=\s*+=\s*+("[^"<]*+|'[^'<]*+)|)""")


class _Names(dict[str, str]):
    def __missing__(self, raw: str) -> str:
        name = self[raw] = "{" + raw if "}" in raw else raw
        return name


class Parser:
    """Is fed the text of one document, a piece at a time."""

    def __init__(self, document: Document, limits: Limits) -> None:
        self.root: Element | None = None
        self.finished: list[Element] = []
        """Top-level elements that the caller has yet to take."""
        self.notes: list[str] = []
        """Comments that await the next element."""
        self.last_line = 1
        """The line on which the text given so far ends."""
        self._skipped_lines = 0
        self._skipped_columns = (0, 0)
        """A line as expat counts them, and what its columns lack from there on."""
        self._document = document
        self._file = document.name
        self._size = 0
        self._elements = 0
        self._most_elements = 0.0
        self._limits = limits
        self._names = _Names()
        self._open: list[tuple[Element, list[Element]]] = []
        self._text: list[str] = []
        self._text_size = 0
        self._declared: list[tuple[str, str]] = []
        self._literal_depth = 0
        self._fed = 0
        self._unparsed = b""
        self._object_end = -1
        self._expat = parser = expat.ParserCreate("utf-8", "}")
        parser.buffer_text = True
        if hasattr(parser, "SetReparseDeferralEnabled"):
            parser.SetReparseDeferralEnabled(False)  # `appetite` does the same, within the limit.
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._characters
        parser.StartNamespaceDeclHandler = self._declare
        parser.CommentHandler = lambda text: self._note(f"<!--{text}-->")
        parser.ProcessingInstructionHandler = lambda target, text: self._note(
            f"<?{target} {text}?>"
        )
        parser.StartDoctypeDeclHandler = self._doctype
        parser.EntityDeclHandler = lambda *_: self.refuse("entity declarations are not allowed")
        parser.AttlistDeclHandler = lambda *_: self.refuse("attribute declarations are not allowed")
        parser.NotStandaloneHandler = lambda: self.refuse("external DTDs are not allowed")

    @property
    def line(self) -> int:
        return self._expat.CurrentLineNumber + self._skipped_lines

    @property
    def pending(self) -> int:
        """How many bytes of an unfinished tag or comment expat holds."""
        return len(self._unparsed)

    @property
    def appetite(self) -> int:
        """How much text is worth feeding: expat scans an unfinished tag anew on each call."""
        return min(self.pending // 2, self._limits.value_size - self.pending)

    def just_closed(self, end_tag: str) -> bool:
        """Whether the text fed so far ends with this tag closing a top-level object."""
        # After an empty element, the index is that of the next tag, which may close the root.
        return len(self._open) == 1 and self._bytes_since(self._object_end) == len(_bytes(end_tag))

    def _bytes_since(self, index: int) -> int:
        return (self._fed - index) % 2**32  # On Windows, expat counts in 32 bits.

    def skip(self, text: str, start: int, end: int, lines: int, objects: int) -> None:
        """Account for a stretch of text that the scanner read, which expat never sees."""
        self._skipped_lines += lines
        self.last_line += lines
        line = self._expat.CurrentLineNumber
        if lines:
            columns = end - text.rfind("\n", start, end) - 1 - self._expat.CurrentColumnNumber
        else:
            columns = end - start + self._columns_lacking(line)
        self._skipped_columns = line, columns
        self._allow_for(end - start)
        self._elements += objects
        if self._elements > self._most_elements:
            self._refuse_density()

    def _columns_lacking(self, line: int) -> int:
        return self._skipped_columns[1] if self._skipped_columns[0] == line else 0

    def _allow_for(self, characters: int) -> None:
        """Work out how many elements the text so far may hold."""
        self._size += characters
        share, archive_size = self._document.share, self._document.archive_size
        credited: float = self._size
        if archive_size is not None:
            # Padding takes no room in an archive, so it must not buy room for elements.
            expansion = max(_USUAL_EXPANSION, self._limits.expansion / 4)
            credited = min(credited, expansion * archive_size * share)
        self._most_elements = _FREE_ELEMENTS * share + self._limits.density * credited / 1000

    def refuse(self, reason: str, line: int | None = None) -> NoReturn:
        """Raise a `ReadError` at this line, or else at the current one."""
        raise ReadError(reason, self._file, line or self.line)

    def feed(self, text: str, final: bool = False) -> None:
        """Parse more text. Objects that it completes appear in `finished`."""
        data = _bytes(text)
        self._fed += len(data)
        self._allow_for(len(text))
        self.last_line += data.count(b"\n")
        text_ahead = self._unparsed + data
        if b"xmlns" in text_ahead:
            self._check_namespaces(text_ahead)
        try:
            self._expat.Parse(data, final)
        except expat.ExpatError as error:
            reason = self._reason_for(error, text_ahead)
            raise ReadError(reason, self._file, error.lineno + self._skipped_lines) from None
        index = self._expat.CurrentByteIndex
        parsed = 0 if index == -1 else len(text_ahead) - self._bytes_since(index)
        self._unparsed = text_ahead[max(parsed, 0) :]
        if self.pending > self._limits.value_size + _ROOM_FOR_A_TAG:
            self._refuse_size()

    def _reason_for(self, error: expat.ExpatError, ahead: bytes) -> str:
        if error.code in _AT_THE_END:
            return CUT_SHORT if self._fed else "the file is empty"
        index = max(len(ahead) - self._bytes_since(self._expat.ErrorByteIndex), 0)
        before = ahead[max(index - _BYTES_AROUND_AN_ERROR, 0) : index].decode(errors="ignore")
        after = ahead[index : index + _BYTES_AROUND_AN_ERROR].decode(errors="ignore")
        column = error.offset + 1 + self._columns_lacking(error.lineno)
        return explain(error.code, column, before, after, self._open[-1][0] if self._open else None)

    def _check_namespaces(self, ahead: bytes) -> None:
        """Look before expat does: it copies a namespace into each name of a tag in one go."""
        for declaration in _DECLARATION.finditer(ahead):
            if declaration.end(1) - declaration.start(1) - 1 > self._limits.namespace_size:
                self._refuse_namespace(self.last_line - ahead.count(b"\n", declaration.start()))

    def _refuse_namespace(self, line: int | None = None) -> NoReturn:
        size = self._limits.namespace_size
        self.refuse(f"a namespace is longer than {size:,} characters (limit: namespace_size)", line)

    def _refuse_size(self, line: int | None = None) -> NoReturn:
        size = self._limits.value_size
        self.refuse(f"a value is longer than {size:,} characters (limit: value_size)", line)

    def _refuse_density(self) -> NoReturn:
        most = f"{self._limits.density} for each 1,000 characters"
        self.refuse(f"has far more elements than data of its size: over {most} (limit: density)")

    def _doctype(self, name: str, system: str | None, public: str | None, subset: bool) -> None:
        if system or public:
            self.refuse("external DTDs are not allowed")

    def _declare(self, prefix: str | None, namespace: str | None) -> None:
        if len(prefix or "") > self._limits.namespace_size:
            self._refuse_namespace()
        self._declared.append((prefix or "", namespace or ""))

    def _note(self, markup: str) -> None:
        if len(markup) > self._limits.value_size:
            self._refuse_size()
        self.notes.append(markup)

    def _characters(self, text: str) -> None:
        if len(self._open) == 1 and not self._text and not text.strip(SPACE):
            return
        self._text.append(text)
        self._text_size += len(text)
        if self._text_size > self._limits.value_size:
            self._refuse_size(self._open[-1][0].line)

    def _place_text(self, ends_leaf: bool) -> None:
        text = "".join(self._text)
        self._text.clear()
        self._text_size = 0
        element, children = self._open[-1]
        if not (ends_leaf or self._literal_depth or text.strip(SPACE)):
            return
        if len(self._open) == 1:
            self.notes.append(escape_text(text.strip(SPACE)))
        elif children:
            children[-1].tail = text
        else:
            element.text = text

    def _start(self, raw: str, raw_attributes: dict[str, str]) -> None:
        if self._text:
            self._place_text(False)
        self._elements += len(raw_attributes) or 1
        if self._elements > self._most_elements:
            self._refuse_density()
        attributes = {}
        for key, value in raw_attributes.items():
            if len(value) > self._limits.value_size:
                self._refuse_size()
            attributes[self._names[key]] = value
        element = Element(self._names[raw], attributes, "", self.line)
        if self.notes:
            element.notes = tuple(self.notes)
            self.notes.clear()
        if self._declared:
            element.declared = tuple(self._declared)
            self._declared.clear()
        if self.root is None:
            if element.name != names.ROOT:
                found = names.to_iri(element.name)
                self.refuse(f"not RDF/XML: the root element is {found}, not rdf:RDF")
            if len(attributes.get(names.BASE, "")) > self._limits.namespace_size:
                self._refuse_namespace()
            self.root = element
        self._open.append((element, []))
        if len(self._open) > self._limits.depth:
            self.refuse(f"elements nest deeper than {self._limits.depth} (limit: depth)")
        if attributes and not self._literal_depth and attributes.get(names.PARSE_TYPE) == "Literal":
            self._literal_depth = len(self._open)

    def _end(self, raw: str) -> None:
        depth = len(self._open)
        if self._text:
            self._place_text(depth > 2 and not self._open[-1][1])
        element, children = self._open.pop()
        if children:
            element.children = tuple(children)
        if depth == self._literal_depth:
            self._literal_depth = 0
        if depth > 2:
            self._open[-1][1].append(element)
        elif depth == 2:
            self.finished.append(element)
            self._object_end = self._expat.CurrentByteIndex


def _bytes(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")
