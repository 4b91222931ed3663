"""Datasets as triples, in the form that the generated shapes expect."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import count

from ...cimxml.inheritance import Inherited, Surroundings
from ...cimxml.writing.blocks import DEFAULT_LANGUAGE, why_invalid
from ...core.datasets.content import Content
from ...core.errors import as_text
from ...core.objects.decoding import Invalid
from ...core.objects.resource import Resource, identifier_of
from ...core.objects.round_trip import source_blocks
from ...core.objects.statements import Statement, class_names, statements_of
from ...core.schema.profile import PropertyInfo
from ...core.values.identifiers import Ref, key_of
from ...core.values.iris import INVALID, XSD, datatype_of, iri_of
from ...core.values.literals import IRI, LANGUAGE_STRING, SPACE
from ...core.xml import names
from ...core.xml.elements import identifier, is_property_attribute
from ...validation.remarks import Remark, Tally
from ...validation.report import Finding
from .forms import Forms
from .nodes import Nodes
from .terms import BLANK, TYPE, XML_LITERAL, Literal, Node, Term, Triple
from .vocabulary import Vocabulary

_RETYPED = Remark("rdf:changed", "names another datatype than its profile's, which it is given")


class Translation:
    """Turns the datasets of one graph into triples."""

    def __init__(self) -> None:
        self._nodes = Nodes()
        self._tallies: list[Tally] = []

    def of(
        self, dataset: Content, more: Iterable[Resource] = ()
    ) -> tuple[dict[str, str], Iterator[list[Triple]]]:
        """A dataset's prefixes, and the triples of each object. `more` must repeat no object."""
        vocabulary = Vocabulary(dataset, self._nodes, len(self._tallies))
        self._tallies.append(vocabulary.tally)
        return vocabulary.prefixes, _Translator(dataset, vocabulary).triples(more)

    def findings(self) -> list[Finding]:
        """What was changed or left out. It is to be asked once, after the last triple."""
        self._nodes.report_merges()
        return [finding for tally in self._tallies for finding in tally.findings()]


class _Translator:
    def __init__(self, dataset: Content, vocabulary: Vocabulary) -> None:
        self._dataset = dataset
        self._vocabulary = vocabulary
        self._forms = Forms(vocabulary)
        self._surroundings = Surroundings(dataset.envelope.root)

    def triples(self, more: Iterable[Resource]) -> Iterator[list[Triple]]:
        dataset = self._dataset
        if header := dataset.header:
            # A header may share its UUID with an object, and is another thing all the same.
            key = as_text(header.id)
            is_shared = any(obj.id == key for obj in dataset if isinstance(obj.id, str))
            yield self._describe(header, "#header" if is_shared else "")
        for obj in dataset:  # An object with several blocks may come before its holder.
            self._note_nested(obj)
        yield from map(self._describe, dataset)
        for obj in more:
            self._note_nested(obj)
            yield self._describe(obj)

    def _note_nested(self, obj: Resource) -> None:
        for block in source_blocks(obj.__as_read__):
            self._surroundings.note(block)

    def _describe(self, obj: Resource, suffix: str = "") -> list[Triple]:
        vocabulary, forms = self._vocabulary, self._forms
        vocabulary.subject = obj
        forms.describes_nested = obj is self._dataset.header
        subject, in_blocks = self._subject(obj, suffix)
        for name in class_names(obj):
            forms.add((subject, TYPE, vocabulary.own_name(name)))
        members: dict[int, Iterator[int]] = defaultdict(lambda: count(1))
        for statement in statements_of(obj):
            source, prop, inherited = statement.source, statement.prop, in_blocks[statement.block]
            if source is None:
                assert prop
                value = self._typed(obj, prop, statement, inherited)
                forms.add((subject, vocabulary.exact_name(prop.name), value))
            elif source.name != names.TYPE or list(source.attributes) != [names.RESOURCE]:
                inherited = inherited.within(source)
                value = forms.value(source, inherited)
                if prop:
                    predicate = vocabulary.exact_name(prop.name)
                    value = self._reconciled(value, obj, prop, statement, inherited)
                else:
                    predicate = forms.predicate(source.name, members[statement.block])
                forms.state((subject, predicate, value), source, inherited)
        return forms.take()

    def _subject(self, obj: Resource, suffix: str) -> tuple[Node, list[Inherited]]:
        """The object's IRI and what is in force in each of its blocks, whose tags are done here."""
        key, blocks = as_text(obj.id), source_blocks(obj.__as_read__)
        node, root = self._vocabulary.node, self._surroundings.root
        if not blocks:
            written = identifier_of(obj) if isinstance(obj.id, str) else (names.ID, key)
            return _suffixed(node(key, *written, root.base), suffix), [root]
        subject = _suffixed(iri_of(key), suffix)
        in_blocks = list(map(self._surroundings.inside, blocks))
        for block, inherited in zip(blocks, in_blocks, strict=True):
            attribute, spelling = identifier(block) or ("", key)
            node(key, attribute, spelling, inherited.base)
            handled = {attribute, *filter(is_property_attribute, block.attributes)}
            self._forms.describe_by_attributes(subject, block, inherited, handled)
            self._forms.check_text(block)
        return subject, in_blocks

    def _reconciled(
        self, written: Term, obj: Resource, prop: PropertyInfo, statement: Statement, at: Inherited
    ) -> Term:
        """The profile types a value. A structure in its place stays what RDF/XML makes of it."""
        source, is_invalid = statement.source, isinstance(statement.value, Invalid)
        assert source
        if not isinstance(written, Literal):
            is_made_here = written.startswith(BLANK) or names.PARSE_TYPE in source.attributes
            if is_made_here or (source.children and is_invalid) or (prop.target and not is_invalid):
                return written
        elif written.datatype == XML_LITERAL and source.children:
            return written
        typed = self._typed(obj, prop, statement, at._replace(language=""))
        if not isinstance(written, Literal) or not isinstance(typed, Literal) or is_invalid:
            return typed
        if written.datatype not in (None, typed.datatype or XSD + "string", *_own_datatype(prop)):
            self._vocabulary.remark(_RETYPED, source)
        return typed if typed.datatype else typed._replace(language=written.language)

    def _typed(
        self, obj: Resource, prop: PropertyInfo, statement: Statement, inherited: Inherited
    ) -> Term:
        vocabulary, value, source = self._vocabulary, statement.value, statement.source
        if isinstance(value, Invalid):
            if isinstance(value.written, Ref) and prop.enumeration and value.written.id:
                return vocabulary.own_name(names.from_iri(value.written.id))
            return Literal(str(value.written), INVALID)
        if source is None and why_invalid(obj, prop, value):
            return Literal(as_text(value).encode(errors="backslashreplace").decode(), INVALID)
        if prop.enumeration:
            return vocabulary.exact_name(f"{prop.enumeration_name}.{value.value}")
        if prop.codec is None:
            return vocabulary.node(value.id, names.RESOURCE, str(value), inherited.base)
        if prop.codec is IRI:
            return vocabulary.node(key_of(value), names.RESOURCE, value, inherited.base)
        if prop.codec.pattern is None:
            if source:
                return Literal(value)
            usual = DEFAULT_LANGUAGE if prop.codec is LANGUAGE_STRING else inherited.language
            return self._forms.text(value, statement.language or usual, None)
        text = (source.text if source else statement.text or "").strip(SPACE)
        if not text or "24:00:00" in text or prop.codec.python is not datetime:
            text = prop.codec.format(value)
        return Literal(text, datatype_of(prop.codec.name))


def _own_datatype(prop: PropertyInfo) -> list[str]:
    return [XSD + prop.codec.name] if prop.codec else []


def _suffixed(iri: str, suffix: str) -> str:
    """An IRI has one `#` at most."""
    return iri + (suffix.replace("#", "-") if "#" in iri else suffix)
