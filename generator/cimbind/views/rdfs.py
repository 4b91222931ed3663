"""The view of a profile as a vocabulary in ENTSO-E's RDFS2020 dialect."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from cimbind.model.profile import Class, Datatype, Enumeration, Item, Profile, Property
from cimbind.runtime.core.schema.profile import Multiplicity
from cimbind.runtime.core.xml.names import RDF

RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
CIMS = "http://iec.ch/TC57/1999/rdf-schema-extensions-19990926#"
UML = "http://iec.ch/TC57/NonStandard/UML#"
UML_STEREOTYPES = (
    "attribute",
    "concrete",
    "enumeration",
    "ofAggregate",
    "compositeOf",
    "aggregateOf",
    "ofComposite",
)
_DIALECT = {
    "rdf": RDF,
    "rdfs": RDFS,
    "owl": OWL,
    "cims": CIMS,
    "dcat": "http://www.w3.org/ns/dcat#",
    "dcterms": "http://purl.org/dc/terms/",
}


class Row(NamedTuple):
    tag: str
    text: str | None = None
    resource: str | None = None
    is_english: bool = False


class Entry(NamedTuple):
    about: str
    rows: list[Row]


@dataclass(frozen=True)
class VocabularyView:
    namespaces: dict[str, str]
    base: str
    entries: list[Entry]


def vocabulary_view(profile: Profile, default_prefix: str) -> VocabularyView:
    """The version's RDFS."""
    namespace = profile.namespaces[default_prefix]
    builder = _Builder(profile, namespace)
    used = {item.term.prefix: item.term.namespace for item in (*profile.types, *profile.properties)}
    return VocabularyView(
        namespaces=_DIALECT | {default_prefix: namespace} | dict(sorted(used.items())) | _DIALECT,
        base=namespace.removesuffix("#"),
        entries=[builder.ontology(), *builder.entries()],
    )


class _Builder:
    def __init__(self, profile: Profile, namespace: str) -> None:
        self._profile = profile
        self._namespace = namespace
        self._own = (
            profile.spec.iri.removesuffix("/" + profile.spec.version).partition("#")[0] + "#"
        )
        self._package = f"{self._own}Package_{profile.spec.name}Profile"

    def _address(self, item: Item) -> str:
        is_relative = item.term.namespace == self._namespace and self._namespace.endswith("#")
        return "#" + item.term.local if is_relative else item.term.iri

    def ontology(self) -> Entry:
        spec = self._profile.spec
        rows = [
            *(Row("dcterms:conformsTo", text) for text in spec.conforms_to),
            Row("dcterms:description", spec.description, is_english=True),
            Row("dcterms:identifier", spec.identifier),
            Row("dcat:keyword", spec.keyword),
            Row("owl:priorVersion", resource=spec.prior_version),
            Row("dcterms:publisher", spec.publisher, is_english=True),
            Row("dcat:theme", "vocabulary", is_english=True),
            Row("dcterms:title", spec.title or spec.name, is_english=True),
            Row("rdf:type", resource=OWL + "Ontology"),
            Row("owl:versionIRI", resource=spec.iri),
            Row("owl:versionInfo", spec.version_info or spec.version, is_english=True),
        ]
        return Entry(self._own + "Ontology", [row for row in rows if row.text or row.resource])

    def entries(self) -> Iterator[Entry]:
        label = Row("rdfs:label", f"{self._profile.spec.name}Profile", is_english=True)
        yield Entry(self._package, [label, Row("rdf:type", resource=CIMS + "ClassCategory")])
        forward = {prop.term.iri for prop in self._profile.properties}
        for item in self._profile.types:
            rows = [Row("cims:belongsToCategory", resource=self._package)]
            if isinstance(item, Class) and item.parent:
                rows.append(Row("rdfs:subClassOf", resource=self._address(item.parent)))
            yield self._entry(item, RDFS + "Class", rows)
            if isinstance(item, Enumeration):
                for literal in item.literals:
                    yield self._entry(literal, self._address(item), [])
            if not isinstance(item, Class | Datatype):
                continue
            for prop in item.properties:
                yield self._property(prop)
                # Where both ends are written in files, each is a property in its own right.
                if prop.inverse and prop.inverse.term.iri not in forward:
                    yield self._role(
                        prop.inverse, prop, prop.type, prop.owner, prop.mult_from, "No"
                    )

    def _entry(self, item: Item, type: str, rows: list[Row]) -> Entry:
        stereotypes = [
            (
                Row("cims:stereotype", resource=UML + s)
                if s in UML_STEREOTYPES
                else Row("cims:stereotype", s)
            )
            for s in item.stereotypes
        ]
        comment = [Row("rdfs:comment", item.description)] if item.description else []
        label = Row("rdfs:label", item.name, is_english=True)
        return Entry(
            self._address(item),
            [label, *comment, *rows, *stereotypes, Row("rdf:type", resource=type)],
        )

    def _property(self, prop: Property) -> Entry:
        if prop.inverse:
            return self._role(prop, prop.inverse, prop.owner, prop.type, prop.mult, "Yes")
        tag = "rdfs:range" if isinstance(prop.type, Enumeration) else "cims:dataType"
        rows = [
            Row("rdfs:domain", resource=self._address(prop.owner)),
            Row(tag, resource=self._address(prop.type)),
            _multiplicity(prop.mult, is_role=False),
            *([] if prop.fixed is None else [Row("cims:isFixed", prop.fixed)]),
        ]
        return self._entry(prop, RDF + "Property", rows)

    def _role(
        self, role: Item, other: Item, domain: Item, range: Item, mult: Multiplicity, used: str
    ) -> Entry:
        rows = [
            Row("rdfs:domain", resource=self._address(domain)),
            Row("rdfs:range", resource=self._address(range)),
            _multiplicity(mult, is_role=True),
            Row("cims:inverseRoleName", resource=self._address(other)),
            Row("cims:AssociationUsed", used),
        ]
        return self._entry(role, RDF + "Property", rows)


def _multiplicity(mult: Multiplicity, is_role: bool) -> Row:
    text = "1" if is_role and mult == (1, 1) else str(mult).replace("*", "n")
    return Row("cims:multiplicity", resource=f"{CIMS}M:{text}")
