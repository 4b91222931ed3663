"""CIMTool's profiles. Each class restricts a base class, whose name is the one that files use."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

from cimbind.importer.dialects.known_terms import KnownTerms
from cimbind.importer.dialects.owl import (
    VALUE_TYPES,
    PropertyRestriction,
    concrete_unless_marked,
    known_stereotypes,
    restrictions_of,
)
from cimbind.importer.translation.identity import name_from
from cimbind.importer.vocabulary import NO_BASE, OWL, XSD, RdfSubject, SourceVocabulary, split
from cimbind.model.profile import COMPOUND
from cimbind.source.library import Library

_TOOL = "http://langdale.com.au/"
_UNNAMED = "profile"
"""The label, and the end of the namespace, of a profile whose author chose neither."""


def is_cimtool(source: SourceVocabulary) -> bool:
    """It declares no property, and its classes have namesakes or CIMTool's stereotypes."""
    if any(map(source.of_kind, ("Property", "ObjectProperty", "DatatypeProperty"))):
        return False
    return any(
        split(parent)[1] == node.local or "hasStereotype" in node.values
        for node in source.of_kind("Class")
        for parent in node.all("subClassOf")
    )


def is_legacy_rdfs(vocabulary: SourceVocabulary) -> bool:
    stereotypes = (s for node in vocabulary.nodes.values() for s in node.all("stereotype"))
    is_named_so = vocabulary.path.suffix.lower() == ".legacy-rdfs"
    return is_named_so or any(iri.startswith(_TOOL) for iri in stereotypes)


def read_legacy_rdfs(vocabulary: SourceVocabulary, library: Library) -> None:
    """CIMTool's RDFS has stereotypes in lower case, and datatypes that are only names."""
    vocabulary.is_rdfs = False
    known, properties = KnownTerms(vocabulary, library), vocabulary.of_kind("Property")
    for node in vocabulary.nodes.values():
        stated = node.take("stereotype")
        node.add("stereotype", *(s for s in stated if "#" not in s), *known_stereotypes(stated))
    defined = {iri for node in properties for iri in node.all("domain")}
    defined |= {iri for node in vocabulary.nodes.values() for iri in node.all("type")}
    users = {iri: node for node in properties for iri in node.all("dataType")}
    for iri, user in users.items():
        named = vocabulary.nodes.get(iri, user)
        is_bare = iri not in defined and not {"enumeration", COMPOUND} & {*named.stereotypes}
        if is_bare and not iri.startswith(XSD):
            vocabulary.nodes.pop(iri, None)
            known.add_datatype(iri, named.line)
    concrete_unless_marked(vocabulary)


def _prefix_for(namespace: str) -> str:
    """CIMTool binds none. The last word of the path will do, or else the name of the domain."""
    host, *path = namespace.partition("//")[2].rstrip("#/").split("/")
    words = [*host.split(".")[-2:-1], *path]
    telling = [word for word in words if word[:1].isalpha() and word != "ns"]
    return name_from(telling[-1]).lower() if telling else "ns"


class CimtoolReader:
    def __init__(self, source: SourceVocabulary, library: Library) -> None:
        self._source = source
        self._vocabulary = SourceVocabulary(source.path, is_rdfs=False)
        self._library = library
        self._known = KnownTerms(self._vocabulary, library)
        named = [node for node in source.of_kind("Class") if node.all("subClassOf")]
        self._own_namespace = Counter(split(n.iri)[0] for n in named).most_common(1)[0][0]
        nested = [
            node
            for node in source.blanks.values()
            if node.all("oneOf") or restrictions_of(source, node)
        ]
        self._definitions: dict[str, list[RdfSubject]] = {}
        """For each base class, the classes of the profile that restrict it."""
        for node in sorted([*named, *nested], key=lambda node: node.line):
            if not any(iri == f"{_TOOL}2005/Message#Message" for iri in node.all("subClassOf")):
                self._definitions.setdefault(self._base(node.iri), []).append(node)
        self._namespaces = Counter(split(iri)[0] for iri in self._definitions)
        self._cim = max(self._namespaces, key=self._namespaces.__getitem__, default=NO_BASE)

    def read(self) -> SourceVocabulary:
        vocabulary = self._vocabulary
        self._read_identity()
        for base, definitions in self._definitions.items():
            self._read_class(base, definitions)
        for base, definitions in self._definitions.items():
            for iri, restriction in self._restrictions(definitions).items():
                self._read_property(base, iri, restriction)
        with_literals = {kind for node in vocabulary.nodes.values() for kind in node.all("type")}
        for node in vocabulary.of_kind("Class"):
            if "enumeration" in node.stereotypes and node.iri not in with_literals:
                self._known.add_literals(node)
        concrete_unless_marked(vocabulary)
        for node in (*vocabulary.of_kind("Class"), *vocabulary.of_kind("Property")):
            namespace = split(node.iri)[0]
            stated = self._source.prefixes.get(namespace)
            vocabulary.prefixes[namespace] = stated or _prefix_for(namespace)
        vocabulary.prefixes[self._cim] = self._library.conventions.default_prefix
        return vocabulary

    def _read_identity(self) -> None:
        stated = next(iter(self._source.of_kind("Ontology")), RdfSubject("", 1))
        label = stated.one("label") or _UNNAMED
        stem = self._source.path.stem
        self._vocabulary.name = name_from("" if label.lower() == _UNNAMED else label, stem)
        ontology = self._vocabulary.define(self._own_namespace, stated.line, f"{OWL}Ontology")
        ontology.values |= {
            k: v for k, v in stated.values.items() if k not in ("imports", "comment")
        }
        ontology.add("description", stated.one("comment"))
        iri = self._own_namespace.rstrip("#")
        if not iri.startswith(NO_BASE) and split(iri)[1].lower() != _UNNAMED:
            ontology.add("versionIRI", iri)

    def _base(self, iri: str, seen: tuple[str, ...] = ()) -> str:
        """What files call a class of the profile, or a blank one that stands for a range."""
        node = self._source.find(iri)
        if node is None or iri in seen or not self._is_own(iri):
            return iri
        parents = [
            parent
            for parent in node.all("subClassOf")
            if parent not in self._source.blanks and not parent.startswith((_TOOL, OWL))
        ]
        if bases := [parent for parent in parents if not self._is_own(parent)]:
            return bases[0]
        return self._base(parents[0], (*seen, iri)) if parents else iri

    def _is_own(self, iri: str) -> bool:
        return iri in self._source.blanks or split(iri)[0] == self._own_namespace

    def _read_class(self, base: str, definitions: list[RdfSubject]) -> None:
        vocabulary = self._vocabulary
        node = vocabulary.define_class(base, definitions[0].line)
        for each in definitions:
            node.add("stereotype", *known_stereotypes(each.all("hasStereotype")))
            node.add("comment", each.one("comment"))
            parents = [p for p in each.all("subClassOf") if split(p)[0] == self._own_namespace]
            node.add("subClassOf", *(p for p in map(self._base, parents) if p != base))
            if each.iri in self._source.blanks and not each.all("oneOf"):
                node.add("stereotype", *(() if COMPOUND in node.stereotypes else ["concrete"]))
            for iri in self._source.items(each.one("oneOf")):
                node.add("stereotype", "enumeration")
                stated = self._source.nodes.get(iri, RdfSubject(iri, each.line))
                vocabulary.define(iri, stated.line, base).add("comment", stated.one("comment"))
        if "enumeration" in node.stereotypes:
            node.take("subClassOf")
        elif definitions[1:]:
            template = "{} is restricted in {} ways; took what any of them allows"
            vocabulary.warn(node, template, node.local, len(definitions))

    def _restrictions(self, definitions: list[RdfSubject]) -> dict[str, PropertyRestriction]:
        """An object in a file does not say which of its class's definitions it follows."""
        stated = [restrictions_of(self._source, node) for node in definitions]
        found = {}
        for iri in dict.fromkeys(iri for each in stated for iri in each):
            having = [each[iri] for each in stated if iri in each]
            uppers = [each.upper for each in having if each.upper is not None]
            found[iri] = replace(
                having[0],
                lower=min(each.lower for each in having) if len(having) == len(stated) else 0,
                upper=max(uppers) if len(uppers) == len(having) else None,
            )
        return found

    def _read_property(self, owner: str, iri: str, restriction: PropertyRestriction) -> None:
        if restriction.upper == 0:  # The profile forbids it.
            return
        node = self._vocabulary.define_property(iri, restriction.line, owner, None)
        lower, upper = restriction.lower, restriction.upper
        stated = self._source.blanks.get(restriction.target or "") or RdfSubject("", 1)
        stereotypes = known_stereotypes(stated.all("hasStereotype"))
        node.add("comment", stated.one("comment"))
        node.add("stereotype", *{"deprecated"}.intersection(stereotypes))
        if restriction.target is None and split(iri)[0] not in self._namespaces:
            template = (
                "{} has only a cardinality, in a namespace without classes; took it as optional"
            )
            self._vocabulary.warn(node, template, node.local)
            lower = 0
        if stated.is_a("Datatype") or restriction.target is None:
            node.add("range", self._datatype(node, stated.one("equivalentClass")))
        elif restriction.target.startswith(XSD):
            node.add("range", restriction.target)
        else:
            target = self._target(node, stated, restriction.target)
            node.add("range", target)
            if not self._is_value_type(node, target, stereotypes):
                node.add("AssociationUsed", "Yes")
                if upper is None and lower <= 1:
                    upper = self._known.upper_bound_of(node)
                node.set_multiplicity(lower, upper)
                return
        node.set_multiplicity(lower, upper or max(lower, 1))

    def _datatype(self, attribute: RdfSubject, stated: str | None) -> str:
        """No file names a datatype, so one of each name is enough, whatever its namespace."""
        if stated and stated.startswith(XSD):
            return stated
        name = split(stated)[1] if stated else self._known.type_of(attribute)
        if name is None:
            is_role = attribute.name[:1].isupper()
            template = "the file has no type for {}; its values read as {}"
            self._vocabulary.warn(
                attribute, template, attribute.local, "IRIs" if is_role else "text"
            )
            return f"{OWL}Thing" if is_role else f"{XSD}string"
        self._known.add_datatype(self._cim + name, attribute.line)
        return self._cim + name

    def _target(self, node: RdfSubject, stated: RdfSubject, iri: str) -> str:
        """The class of a range. Of a choice of classes, the nearest parent that they share."""
        choices = [self._base(member) for member in self._source.items(stated.one("unionOf"))]
        lineages = [self._vocabulary.lineage(choice) for choice in choices] or [[]]
        shared = (base for base in lineages[0] if all(base in other for other in lineages))
        target = next(shared, self._base(iri))
        if set(choices) - {target}:
            template = "{} may lead to several classes; took their parent {}"
            self._vocabulary.warn(node, template, node.local, split(target)[1])
        return target

    def _is_value_type(self, node: RdfSubject, target: str, stereotypes: list[str]) -> bool:
        """Whether a range is an enumeration or a compound, which is marked here if need be."""
        defined = self._vocabulary.nodes.get(target)
        if defined and {*defined.stereotypes} & {*VALUE_TYPES}:
            return True
        definitions = self._definitions.get(target, ())
        has_parts = any(restrictions_of(self._source, each) for each in definitions)
        is_in_family = defined and (defined.all("subClassOf") or "concrete" in defined.stereotypes)
        # Early releases of CIMTool wrote no stereotypes. Only attributes start in lower case.
        is_attribute = re.match("[a-z]", node.name) and not is_in_family
        if COMPOUND in stereotypes or (is_attribute and self._known.is_compound(target)):
            self._vocabulary.define_class(target, node.line, COMPOUND)
        elif "enumeration" in stereotypes or (is_attribute and not has_parts):
            self._vocabulary.define_class(target, node.line, "enumeration")
        else:
            return False
        return True
