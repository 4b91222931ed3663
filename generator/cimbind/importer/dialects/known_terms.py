"""What a profile leaves to the CIM that it was made from, taken from the profiles at hand."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property

from cimbind.importer.plain import Plain, at, long_form, members
from cimbind.importer.vocabulary import RdfSubject, SourceVocabulary, split
from cimbind.model.profile import COMPOUND
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.source.library import Library
from cimbind.source.merging import find_key, local

_STABLE = ("boolean", "integer", "float", "decimal")
"""The CIM has changed the types of dates and texts from release to release, but hardly these."""


def define_datatype(
    vocabulary: SourceVocabulary,
    iri: str,
    line: int,
    value: str,
    parts: Mapping[str, str] | None = None,
) -> None:
    """A datatype with the type of its value, and the literals of its unit and multiplier."""
    vocabulary.define_class(iri, line, "CIMDatatype")
    vocabulary.define_property(f"{iri}.value", line, iri, value).set_multiplicity(0, 1)
    for part, literal in (parts or {}).items():
        target, _, fixed = literal.rpartition(".")
        node = vocabulary.define_property(f"{iri}.{part}", line, iri, target)
        node.set_multiplicity(0, 1)
        node.add("isFixed", fixed)
        node.add("stereotype", "attribute")


class KnownTerms:
    """Fills the gaps of one vocabulary.

    An earlier import of it counts first, so that corrections stay. Then come common/ and the
    bundled versions, the newest first.
    """

    def __init__(self, vocabulary: SourceVocabulary, library: Library) -> None:
        self._vocabulary = vocabulary
        self._library = library

    @cached_property
    def _sources(self) -> dict[str, Plain]:
        files = sorted(self._library.files, key=lambda f: version_key(f.version), reverse=True)
        trees = {f.selector: f.tree for f in files if f.selector in self._own}
        trees["common/"] = self._library.common_tree
        trees |= {file.selector: file.tree for file in files if file.is_bundled}
        return {source: long_form(tree) for source, tree in trees.items()}

    @cached_property
    def _own(self) -> set[str]:
        files, name = self._library.files, self._vocabulary.name
        return {file.selector for file in files if not file.is_bundled and file.name == name}

    @cached_property
    def _properties(self) -> dict[str, list[tuple[str, Plain]]]:
        """By term, such as Switch.normalOpen. An inverse role has only its `mult`."""
        found: dict[str, list[tuple[str, Plain]]] = {}
        for source, document in self._sources.items():
            for owner, entry in document["classes"].items():
                for _, key, member in members(entry):
                    term = member.get("term") or f"{local(owner)}.{local(key)}"
                    found.setdefault(term, []).append((source, member))
                    if "to" in member and "from" in member:
                        role = (member.get("inverse") or {}).get("name") or owner
                        term = f"{local(member['to'])}.{local(role)}"
                        found.setdefault(term, []).append((source, {"mult": member["from"]}))
        return found

    def _types(self, section: str, name: str) -> Iterator[tuple[str, Plain]]:
        for source, document in self._sources.items():
            if key := find_key(document[section], name):
                yield source, document[section][key]

    def _is_shared(self, iri: str) -> bool:
        """Whether it is in a namespace of the bundled profiles, and so of the same CIM."""
        return any(split(iri)[0] in iris for iris in self._library.common.namespaces.values())

    def _value_of(self, name: str) -> str | None:
        """The primitive that a datatype's value has."""
        for _, entry in self._types("datatypes", name):
            if value := entry.get("value") or at(entry, ("attributes", "value", "type")):
                return local(value)
        return None

    def add_datatype(self, iri: str, line: int, value: str | None = None) -> None:
        """Define a datatype that the file only names. `value` is the type that it gives, if any.

        It gets no unit from other profiles: what is in kV in one is in V in another.
        """
        namespace, name = split(iri)
        if iri in self._vocabulary.nodes or find_key(self._library.common.primitives, name):
            return
        if value is None and (primitive := self._value_of(name)):
            value = namespace + primitive
        if value is None:
            self._vocabulary.define_class(iri, line, "Primitive")
            return
        own = next((e for source, e in self._types("datatypes", name) if source in self._own), {})
        kinds = self._library.conventions.datatype_parts.items()
        parts = {str(p): f"{namespace}{kind}.{own[p]}" for p, kind in kinds if own.get(p)}
        define_datatype(self._vocabulary, iri, line, value, parts)

    def add_literals(self, enumeration: RdfSubject) -> None:
        """All that any version has. Those of another CIM release would refuse sound files."""
        found = {
            source: entry["literals"]
            for source, entry in self._types("enumerations", enumeration.local)
            if entry.get("literals") and (source in self._own or self._is_shared(enumeration.iri))
        }
        found = {source: found[source] for source in found if source in self._own} or found
        for name in (name for literals in found.values() for name in literals):
            self._vocabulary.define(f"{enumeration.iri}.{name}", enumeration.line, enumeration.iri)
        if found:
            template = "the file has no literals of {}; took those of {}"
            self._vocabulary.warn(enumeration, template, enumeration.local, next(iter(found)))

    def is_compound(self, iri: str) -> bool:
        entries = self._types("classes", split(iri)[1]) if self._is_shared(iri) else ()
        return any(COMPOUND in (entry.get("stereotypes") or ()) for _, entry in entries)

    def type_of(self, attribute: RdfSubject) -> str | None:
        """The name of a primitive or datatype, for an attribute that has no type in the file."""
        primitives = self._library.common.primitives
        for source, member in self._properties.get(attribute.local, ()):
            name = local(member.get("type") or "")
            is_sure = name in primitives and (
                source in self._own or primitives[name].xsd in _STABLE
            )
            if is_sure or self._value_of(name):
                template = "the file has no type for {}; took {} from {}"
                self._vocabulary.warn(attribute, template, attribute.local, name, source)
                return name
        return None

    def upper_bound_of(self, role: RdfSubject) -> int | None:
        """For an association that has none in the file: 1 if it is known to be so."""
        known = [each for each in self._properties.get(role.local, ()) if each[1].get("mult")]
        if known and known[0][1]["mult"].rpartition("..")[2] == "1":
            template = "the file has no upper bound for {}; took 1 from {}"
            self._vocabulary.warn(role, template, role.local, known[0][0])
            return 1
        self._vocabulary.warn(role, "the file has no upper bound for {}; took many", role.local)
        return None
