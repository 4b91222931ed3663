"""What RDF/XML makes of elements, whatever the profile says."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from itertools import count

from ...cimxml.inheritance import Inherited
from ...cimxml.xml_literals import markup_in
from ...core.errors import clipped
from ...core.objects.decoding import key_in
from ...core.values.identifiers import SCHEME
from ...core.values.literals import SPACE
from ...core.xml import names
from ...core.xml.elements import Element, identifier, nested_block
from ...core.xml.names import RDF
from ...validation.remarks import Remark
from .terms import TYPE, XML_LITERAL, Literal, Node, Term, Triple, is_language_tag
from .vocabulary import Vocabulary

_MEMBER = names.join(RDF, "li")
_IN_XML = names.join(names.XML, "")
_ON_BLOCKS = frozenset({names.ID, names.ABOUT, names.NODE_ID})
_ON_PROPERTIES = frozenset(
    {names.ID, names.RESOURCE, names.NODE_ID, names.DATATYPE, names.PARSE_TYPE}
)
_SYNTAX = _ON_BLOCKS | _ON_PROPERTIES
_STRAY_TEXT = Remark("rdf:left-out", "has text outside any value, which is left out")
_MARKUP = Remark("rdf:markup", "holds markup that makes no statements; it is one XML literal")


class Forms:
    """Gathers the triples of one object at a time."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._triples: list[Triple] = []
        self._pending: deque[tuple[Node, Element, Inherited]] = deque()
        """Elements whose children are properties of a node. A queue copes with any depth."""
        self.add = self._triples.append
        self.describes_nested = False
        """Whether nested blocks are described here, since they are no objects of the dataset."""

    def take(self) -> list[Triple]:
        """Finish the current object, and give each of its triples once."""
        self.describes_nested = True
        while self._pending:
            subject, holder, inherited = self._pending.popleft()
            self.check_text(holder)
            members = count(1)
            for element in holder.children:
                inside = inherited.within(element)
                predicate = self.predicate(element.name, members)
                self.state((subject, predicate, self.value(element, inside)), element, inside)
        triples = list(dict.fromkeys(self._triples))
        self._triples.clear()
        return triples

    def predicate(self, name: str, members: Iterator[int]) -> str:
        """The IRI of a property. `rdf:li` takes the next of the numbers."""
        return f"{RDF}_{next(members)}" if name == _MEMBER else self._vocabulary.own_name(name)

    def state(self, triple: Triple, element: Element, inherited: Inherited) -> None:
        """Add the triple of a property element. An `rdf:ID` on it names the statement itself."""
        self.add(triple)
        if spelling := element.attributes.get(names.ID):
            statement = self._named(names.ID, spelling, inherited)
            self.add((statement, TYPE, RDF + "Statement"))
            for part, term in zip(("subject", "predicate", "object"), triple, strict=True):
                self.add((statement, RDF + part, term))

    def value(self, element: Element, inherited: Inherited) -> Term:
        """What a property element leads to. What it says of that is added too."""
        attributes = element.attributes
        attribute = next((a for a in (names.RESOURCE, names.NODE_ID) if a in attributes), None)
        has_text = bool(element.text.strip(SPACE))
        if attribute:
            if has_text or element.children:
                self._leave_out("content beside its reference", element)
            node = self._reference(attribute, attributes[attribute], inherited)
            self.describe_by_attributes(node, element, inherited, {attribute, names.ID})
            return node
        if names.PARSE_TYPE in attributes or element.children:
            self._check_attributes(element, names.PARSE_TYPE)
            return self._structure(element, inherited)
        if not has_text and names.DATATYPE not in attributes and any(map(_is_property, attributes)):
            node = self._vocabulary.nodes.blank()
            self.describe_by_attributes(node, element, inherited, {names.ID})
            return node
        self._check_attributes(element, names.DATATYPE)
        datatype = attributes.get(names.DATATYPE)
        if datatype == f"{RDF}langString":  # It is valid only with a language.
            self._leave_out("the datatype rdf:langString", element)
        elif datatype:
            return Literal(element.text, self._vocabulary.iri(datatype))
        return self.text(element.text, inherited.language, element)

    def text(self, text: str, language: str, element: Element | None) -> Literal:
        """A literal in a language, or in none if the language is empty."""
        if language and not is_language_tag(language):
            self._leave_out(f"the invalid language tag {clipped(language, 40)!r}", element)
            return Literal(text)
        return Literal(text, None, language or None)

    def describe_by_attributes(
        self, node: Node, element: Element, inherited: Inherited, handled: set[str]
    ) -> None:
        """Add the statements that an element's attributes make, but for those handled already."""
        for name, text in element.attributes.items():
            if name in handled or name.startswith(_IN_XML):
                continue
            if name == names.TYPE:
                self.add((node, TYPE, self._reference(names.RESOURCE, text, inherited)))
            elif _is_property(name):
                value = self.text(text, inherited.language, element)
                self.add((node, self._vocabulary.own_name(name), value))
            elif name in _ON_BLOCKS and not text.strip():
                self._leave_out(f"an empty rdf:{names.local_name(name)}", element)
            else:
                self._leave_out(f"the attribute {names.local_name(name)}", element)

    def check_text(self, holder: Element) -> None:
        """Report text that stands between the children of an element."""
        texts = (holder.text, *(child.tail for child in holder.children))
        if any(text.strip(SPACE) for text in texts):
            self._vocabulary.remark(_STRAY_TEXT, holder)

    def _structure(self, element: Element, inherited: Inherited) -> Term:
        parse_type = element.attributes.get(names.PARSE_TYPE)
        if parse_type == "Resource":
            node = self._vocabulary.nodes.blank()
            self._pending.append((node, element, inherited))
            return node
        if parse_type == "Collection":
            self.check_text(element)
            return self._list([self._block(item, inherited, True) for item in element.children])
        if inner := nested_block(element):
            return self._block(inner, inherited, self.describes_nested)
        if parse_type != "Literal":
            self._vocabulary.remark(_MARKUP, element)
        return Literal(markup_in(element, inherited), XML_LITERAL)

    def _list(self, items: list[Node]) -> Node:
        cells = [*(self._vocabulary.nodes.blank() for _ in items), RDF + "nil"]
        for cell, item, rest in zip(cells, items, cells[1:], strict=False):
            self.add((cell, RDF + "first", item))
            self.add((cell, RDF + "rest", rest))
        return cells[0]

    def _block(self, block: Element, around: Inherited, is_described_here: bool) -> Node:
        inherited, written = around.within(block), identifier(block)
        if written:
            node = self._named(*written, inherited)
        elif block.blank_id:
            node = self._named(names.ID, block.blank_id, inherited)
        else:
            node = self._vocabulary.nodes.blank()
        if is_described_here:
            if block.name != names.DESCRIPTION:
                self.add((node, TYPE, self._vocabulary.own_name(block.name)))
            self.describe_by_attributes(node, block, inherited, set(written[:1] if written else ()))
            self._pending.append((node, block, inherited))
        return node

    def _named(self, attribute: str, spelling: str, inherited: Inherited) -> Node:
        key = key_in(spelling, self._vocabulary.base)
        return self._vocabulary.node(key, attribute, spelling, inherited.base)

    def _reference(self, attribute: str, spelling: str, inherited: Inherited) -> Node:
        node = self._named(attribute, spelling, inherited)
        if "#" in node and SCHEME.match(node):  # It may be a class or an enumeration's literal.
            return self._vocabulary.own_name(names.from_iri(node))
        return node

    def _check_attributes(self, element: Element, allowed: str) -> None:
        for name in element.attributes:
            if name not in (allowed, names.ID) and not name.startswith(_IN_XML):
                self._leave_out(f"the attribute {names.local_name(name)}", element)

    def _leave_out(self, what: str, element: Element | None) -> None:
        self._vocabulary.remark(Remark("rdf:left-out", f"has {what}, which is left out"), element)


def _is_property(attribute: str) -> bool:
    return attribute[0] == "{" and attribute not in _SYNTAX and not attribute.startswith(_IN_XML)
