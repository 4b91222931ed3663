"""Turns a vocabulary's classes into primitives, datatypes, enumerations and classes."""

from __future__ import annotations

import re
from collections import Counter

from cimbind.importer.plain import Plain
from cimbind.importer.translation.names import YamlNames
from cimbind.importer.vocabulary import OWL, RDF, RDFS, XSD, RdfSubject, SourceVocabulary, split
from cimbind.source.format import TYPE_SECTIONS
from cimbind.source.library import Library
from cimbind.source.merging import find_key

NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_-]*")
_LITERAL = re.compile(r"[A-Za-z0-9_][A-Za-z0-9_.+-]*")
_LIKE = {
    **{f"{XSD}{name}": "integer" for name in ("int", "long", "short", "byte", "positiveInteger")},
    **{f"{XSD}{name}": "integer" for name in ("nonNegativeInteger", "unsignedInt", "unsignedLong")},
    **{f"{XSD}{name}": "string" for name in ("normalizedString", "token", "language")},
    f"{XSD}double": "float",
    f"{RDFS}Literal": "string",
    f"{RDF}langString": "langString",
    f"{OWL}Thing": "iri",
}
"""The standard types that have no primitive of their own, with the `xsd` that reads them."""
_SECTIONS = {"Primitive": "primitives", "CIMDatatype": "datatypes", "enumeration": "enumerations"}


class TypeTranslator:
    """The types of a vocabulary, still without their properties."""

    def __init__(self, vocabulary: SourceVocabulary, names: YamlNames, library: Library) -> None:
        self.sections: dict[str, Plain] = {section: {} for section in TYPE_SECTIONS}
        self.entries: dict[str, Plain] = {}
        self.section_of: dict[str, str] = {}
        self.used: set[RdfSubject] = set()
        self._vocabulary = vocabulary
        self._names = names
        self._library = library
        classes = [node for node in vocabulary.of_kind("Class") if self._has_usable_name(node)]
        self._counts = Counter(node.local for node in classes)
        self._instances: dict[str, list[RdfSubject]] = {}
        for node in vocabulary.nodes.values():
            for kind in node.all("type"):
                self._instances.setdefault(kind, []).append(node)
        for node in classes:
            self._add(node)
        for node in classes:
            if self.section_of.get(node.iri) == "classes" and node.all("subClassOf"):
                self._add_parent(node)

    def _has_usable_name(self, node: RdfSubject, pattern: re.Pattern[str] = NAME) -> bool:
        self.used.add(node)
        if not pattern.fullmatch(node.local if pattern is NAME else node.name):
            self._vocabulary.leave_out(node, "{!r} is not a usable name", node.local)
            return False
        return True

    def _add(self, node: RdfSubject) -> None:
        kind = next((s for s in _SECTIONS if s in node.stereotypes), None)
        if kind is None and node.iri in self._instances and "concrete" not in node.stereotypes:
            kind = "enumeration"
        is_concrete = "concrete" in node.stereotypes
        entry = self._names.described(node, kind or ("concrete" if is_concrete else None))
        if kind == "Primitive":
            entry = {"xsd": self._xsd(node)} | entry
        elif kind == "enumeration":
            entry["literals"] = self._literals(node)
            if not entry["literals"]:
                self._vocabulary.warn(
                    node, "{} has no literal; its values read as IRIs", node.local
                )
                kind, entry = "Primitive", {"xsd": "iri"}
        elif kind is None and not is_concrete:
            entry = {"abstract": "true"} | entry
        self._put(node.iri, _SECTIONS.get(kind or "", "classes"), entry)

    def _put(self, iri: str, section: str, entry: Plain) -> None:
        self.section_of[iri] = section
        self.entries[iri] = self.sections[section][self._names.type_key(iri)] = entry

    def _xsd(self, node: RdfSubject) -> str:
        known = self._library.common.primitives
        key = find_key(known, self._names.type_key(node.iri)) or find_key(known, node.local)
        if key is None:
            self._vocabulary.warn(node, "the primitive {} is unknown; took xsd: string", node.local)
        return known[key].xsd if key else "string"

    def _literals(self, enumeration: RdfSubject) -> Plain:
        found = {}
        for node in self._instances.get(enumeration.iri, ()):
            if self._has_usable_name(node, _LITERAL):
                found[node.name] = self._names.described(node, "enum", is_tagged=False)
                if node.iri != (usual := f"{enumeration.iri}.{node.name}"):
                    self._vocabulary.warn(node, "the literal {} becomes {}", node.iri, usual)
        return found

    def _add_parent(self, node: RdfSubject) -> None:
        parent, *others = node.all("subClassOf")
        if others:
            names = ", ".join(split(iri)[1] for iri in others)
            self._vocabulary.warn(
                node, "{} can have one parent only; left out {}", node.local, names
            )
        name = self.refer(parent, node, is_class=True)
        if name and self.section_of.get(parent) == "classes" and node.iri != parent:
            self.entries[node.iri]["parent"] = name
        else:
            self._vocabulary.warn(
                node, "{} cannot be the parent of {}; left out", parent, node.local
            )

    def header_root(self) -> str | None:
        """The class that holds the header's properties: the header class's topmost ancestor."""
        headers = self._library.conventions.headers
        found = [iri for iri in self.entries if self._names.type_key(iri) in headers]
        return self._vocabulary.lineage(found[0])[-1] if len(found) == 1 else None

    def refer(self, iri: str, user: RdfSubject, is_class: bool) -> str | None:
        """What YAML calls a type. One that the file does not define is supplied, if it can be."""
        name = split(iri)[1]
        if iri.startswith(XSD) or (iri in _LIKE and iri not in self.entries):
            known, xsd = self._library.common.primitives, _LIKE.get(iri, name)
            return next((key for key, spec in known.items() if spec.xsd == xsd), None)
        if iri not in self.entries:
            if not is_class:
                sections = (self._library.common_tree.section(s) for s in _SECTIONS.values())
                return name if any(find_key(section, name) for section in sections) else None
            if not NAME.fullmatch(name):
                return None
            self._vocabulary.warn(user, "{} is not defined; added it as an abstract class", name)
            self._put(iri, "classes", {"abstract": "true"})
            self._counts[name] += 1
        return name if self._counts[name] == 1 else f"{self._names.prefix(iri)}:{name}"
