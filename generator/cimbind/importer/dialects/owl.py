"""OWL vocabularies: object and datatype properties, restrictions, and QUDT's quantity kinds."""

from __future__ import annotations

from dataclasses import dataclass

from cimbind.importer.dialects.known_terms import define_datatype
from cimbind.importer.vocabulary import OWL, RDF, RDFS, XSD, RdfSubject, SourceVocabulary, split
from cimbind.model.profile import COMPOUND, DESCRIPTION
from cimbind.problems import Place, UserError

VALUE_TYPES = ("Primitive", "CIMDatatype", "enumeration", COMPOUND)
"""The stereotypes of what is no class of objects."""

_STEREOTYPES = {s.lower(): s for s in (*VALUE_TYPES, DESCRIPTION, "concrete", "deprecated")}
_PROPERTY_KINDS = ("ObjectProperty", "DatatypeProperty")


@dataclass
class PropertyRestriction:
    """What all the restrictions of one class say about one property."""

    line: int
    lower: int = 0
    upper: int | None = None
    target: str | None = None


def is_owl(vocabulary: SourceVocabulary) -> bool:
    kinds = {f"{OWL}{kind}" for kind in ("Class", *_PROPERTY_KINDS)}
    return any(kinds.intersection(node.all("type")) for node in vocabulary.nodes.values())


def read_owl(vocabulary: SourceVocabulary) -> None:
    """Say in the terms of RDFS what the file says in OWL."""
    vocabulary.is_rdfs = False
    for node in list(vocabulary.nodes.values()):
        is_link = node.values.keys() <= {"exactMatch", "sameAs"}
        if node.is_a("AnnotationProperty") or node.iri.startswith((OWL, RDFS, XSD)) or is_link:
            del vocabulary.nodes[node.iri]
        node.add("comment", *node.take("definition"))
        node.add("stereotype", *known_stereotypes(node.take("hasStereotype")))
        if "true" in node.take("deprecated"):
            node.add("stereotype", "deprecated")
        for address in node.take("imports"):
            vocabulary.warn(node, "the import {} is not read", address)
        if any(map(node.is_a, _PROPERTY_KINDS)):
            node.add("type", f"{RDF}Property")
            node.add("domain", *(c for iri in node.take("domain") for c in _union(vocabulary, iri)))
    for node in vocabulary.of_kind("Property"):
        _pair(vocabulary, node)
    _read_datatypes(vocabulary)
    for node in vocabulary.of_kind("Class"):
        _read_literals(vocabulary, node)
    for node in vocabulary.of_kind("Class"):
        _read_restrictions(vocabulary, node)
    for node in vocabulary.of_kind("Property"):
        _finish_property(vocabulary, node)
    concrete_unless_marked(vocabulary)


def known_stereotypes(iris: list[str]) -> list[str]:
    """Of CIMTool's stereotypes, those that mean something in files, as ENTSO-E spells them."""
    return [_STEREOTYPES[name] for iri in iris if (name := split(iri)[1].lower()) in _STEREOTYPES]


def concrete_unless_marked(vocabulary: SourceVocabulary) -> None:
    """A profile without a concrete class could hold no object."""
    with_instances = {kind for node in vocabulary.nodes.values() for kind in node.all("type")}
    classes = [
        node
        for node in vocabulary.of_kind("Class")
        if node.iri not in with_instances and not set(node.stereotypes) & set(VALUE_TYPES)
    ]
    if classes and not any("concrete" in n.stereotypes for n in vocabulary.of_kind("Class")):
        vocabulary.warn(None, "no class is marked concrete; took all {} as concrete", len(classes))
        for node in classes:
            node.add("stereotype", "concrete")


def restrictions_of(
    vocabulary: SourceVocabulary, owner: RdfSubject
) -> dict[str, PropertyRestriction]:
    found: dict[str, PropertyRestriction] = {}
    for node in filter(None, map(vocabulary.find, owner.all("subClassOf"))):
        for iri in node.all("onProperty"):
            each = found.setdefault(iri, PropertyRestriction(node.line))
            exact = counts_of(vocabulary, node, "cardinality", "qualifiedCardinality")
            lowers = counts_of(vocabulary, node, "minCardinality", "minQualifiedCardinality")
            uppers = counts_of(vocabulary, node, "maxCardinality", "maxQualifiedCardinality")
            each.lower = max(each.lower, *exact, *lowers, len(node.all("someValuesFrom")[:1]))
            uppers += exact if each.upper is None else [*exact, each.upper]
            each.upper = min(uppers, default=None)
            for key in ("allValuesFrom", "someValuesFrom", "onClass", "onDataRange"):
                each.target = each.target or node.one(key)
    return found


def counts_of(vocabulary: SourceVocabulary, node: RdfSubject, *predicates: str) -> list[int]:
    texts = [text for predicate in predicates for text in node.all(predicate)]
    for text in texts:
        if not (text.isascii() and text.isdigit()):
            raise UserError(f"{Place(vocabulary.path, node.line)}: {text!r} is not a cardinality")
    return list(map(int, texts))


def _union(vocabulary: SourceVocabulary, iri: str) -> list[str]:
    blank = vocabulary.blanks.get(iri)
    return list(vocabulary.items(blank.one("unionOf"))) if blank else [iri]


def _pair(vocabulary: SourceVocabulary, node: RdfSubject) -> None:
    """In OWL it is enough that one end names the other."""
    for iri in node.take("inverseOf"):
        node.add("inverseRoleName", iri)
        if inverse := vocabulary.nodes.get(iri):
            inverse.add("inverseRoleName", node.iri)
            for own, other in (("domain", "range"), ("range", "domain")):
                inverse.add(own, *(() if inverse.all(own) else node.all(other)))
            if node.is_a("InverseFunctionalProperty"):
                inverse.add("type", f"{OWL}FunctionalProperty")


def _read_datatypes(vocabulary: SourceVocabulary) -> None:
    """With QUDT the attributes, and not their quantity kind, have the value's type and unit."""
    for node in vocabulary.of_kind("Datatype"):
        define_datatype(vocabulary, node.iri, node.line, _xsd_of(vocabulary, node))
    first_parts: dict[str, dict[str, str]] = {}
    for node in vocabulary.of_kind("Property"):
        kind, value = vocabulary.nodes.get(node.one("hasQuantityKind") or ""), node.one("range")
        if kind is None or value is None:
            continue
        stated = {"unit": node.one("unitSymbol"), "multiplier": node.one("unitMultiplier")}
        parts = {part: iri for part, iri in stated.items() if iri}
        if kind.iri not in first_parts:
            define_datatype(vocabulary, kind.iri, kind.line, value, parts)
        if first_parts.setdefault(kind.iri, parts) == parts:
            node.values["range"] = [kind.iri]
        else:
            template = "{} has another unit than other values of {}; took a plain number"
            vocabulary.warn(node, template, node.local, kind.local)


def _xsd_of(vocabulary: SourceVocabulary, datatype: RdfSubject) -> str:
    same = datatype.one("equivalentClass")
    restricted = vocabulary.blanks.get(same or "", datatype)
    return restricted.one("onDatatype") or same or f"{XSD}string"


def _read_literals(vocabulary: SourceVocabulary, node: RdfSubject) -> None:
    same = [vocabulary.blanks.get(iri) for iri in node.values.get("equivalentClass", ())]
    for head in [head for owner in (node, *same) if owner for head in owner.all("oneOf")]:
        node.add("stereotype", "enumeration")
        node.take("subClassOf")
        for iri in vocabulary.items(head):
            vocabulary.define(iri, node.line, node.iri)


def _read_restrictions(vocabulary: SourceVocabulary, owner: RdfSubject) -> None:
    for iri, restriction in restrictions_of(vocabulary, owner).items():
        declared = vocabulary.nodes.get(iri)
        target = (declared and declared.one("range")) or restriction.target
        if declared and declared.all("domain") in ([], [owner.iri]):
            node = declared
            node.add("domain", owner.iri)
            node.add("range", target)
        else:
            node = vocabulary.define_property(iri, restriction.line, owner.iri, target)
            if declared:
                node.add("type", *declared.all("type"))
                declared.add("domain", *(c for c in declared.take("domain") if c != owner.iri))
        if not node.all("multiplicity"):
            is_single = node.is_a("FunctionalProperty") or _is_attribute(vocabulary, node)
            usual = 1 if is_single and restriction.lower <= 1 else None
            upper = usual if restriction.upper is None else restriction.upper
            node.set_multiplicity(restriction.lower, upper)
    for iri in owner.take("subClassOf"):
        parent = vocabulary.find(iri)
        if iri != f"{OWL}Thing" and not (parent and parent.all("onProperty")):
            owner.add("subClassOf", iri)


def _is_attribute(vocabulary: SourceVocabulary, node: RdfSubject) -> bool:
    iri = node.one("range") or ""
    target = vocabulary.nodes.get(iri)
    if target and set(target.stereotypes) & set(VALUE_TYPES):
        return True
    is_marked = node.is_a("DatatypeProperty") or "attribute" in node.stereotypes
    return is_marked or iri.startswith(XSD)


def _finish_property(vocabulary: SourceVocabulary, node: RdfSubject) -> None:
    if not node.all("multiplicity") and node.is_a("FunctionalProperty"):
        node.set_multiplicity(0, 1)
    has_inverse = node.one("inverseRoleName") in vocabulary.nodes
    if not (_is_attribute(vocabulary, node) or has_inverse or node.all("AssociationUsed")):
        node.add("AssociationUsed", "Yes")
