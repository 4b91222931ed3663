"""Turns the names and identifiers of one file into IRIs."""

from __future__ import annotations

from functools import lru_cache, partial

from ...core.datasets.content import Content
from ...core.errors import as_text
from ...core.objects.resource import Resource
from ...core.objects.statements import class_label
from ...core.schema.dialect import Dialect
from ...core.values.identifiers import SCHEME, key_of
from ...core.values.iris import escape_iri, iri_of, origin_of
from ...core.xml import names
from ...core.xml.elements import Element
from ...validation.remarks import Remark, Tally
from .nodes import Nodes
from .terms import Node

_EMPTY = Remark("rdf:changed", "has an empty identifier, which stands for the file itself in RDF")


class Vocabulary:
    """Also takes the remarks about the object that is being translated."""

    subject: Resource  # pyright: ignore[reportUninitializedInstanceVariable]

    def __init__(self, dataset: Content, nodes: Nodes, number: int) -> None:
        profile = dataset.profile
        owners = [profile, *(info.profile for info in profile.headers)] if profile else []
        own = {
            prefix: iri for owner in reversed(owners) for prefix, iri in owner.namespaces.items()
        }
        self._own = Dialect(dataset.catalog, profile, own.items())
        self._file_number = number
        self.base = dataset.envelope.base
        self.nodes = nodes
        self.tally = Tally(dataset.source)
        self.prefixes = {
            prefix: escape_iri(self._own.namespace(namespace))
            for prefix, namespace in (dataset.dialect.declared | own).items()
            if prefix and SCHEME.match(namespace)
        }
        self.own_name = lru_cache(4096)(self._own_name)
        """The IRI of an XML name, in the namespace that the profile gives it."""
        self.exact_name = lru_cache(4096)(lambda name: self.iri(names.to_iri(name)))
        """The IRI of an XML name, as it is."""

    def _own_name(self, name: str) -> str:
        return self.iri(names.to_iri(self._own.name(name)))

    def iri(self, text: str) -> str:
        """A valid IRI for a text that should be one."""
        return escape_iri(text) if SCHEME.match(text) else iri_of(key_of(text))

    def node(self, key: str, attribute: str, spelling: str, base: str) -> Node:
        """The IRI of an identifier, which an attribute spells like this under this base."""
        iri = iri_of(key)
        if attribute == names.NODE_ID:
            origin = f"file {self._file_number}"
        elif iri != key and SCHEME.match(key):
            origin = key  # Escaping may turn it into another identifier.
        else:
            origin = origin_of(spelling, base) or self.base
        if not key.strip("#"):
            self.remark(_EMPTY)
        if origin == self.base:
            self.nodes.note_usual(iri, origin)
        else:
            label, line = class_label(self.subject), self.subject.__line__
            report = partial(self.tally.add, class_name=label, prop=None, key=key, line=line)
            self.nodes.note_unusual(iri, origin, report)
        return iri

    def remark(self, remark: Remark, element: Element | None = None) -> None:
        """Report something about the current object, or about one of its properties."""
        obj = self.subject
        prop = names.local_name(element.name) if element else None
        line = element.line if element and element.line else obj.__line__
        self.tally.add(remark, class_label(obj), prop, as_text(obj.id), line)
