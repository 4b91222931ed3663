"""Turns a vocabulary into one document that spells out every definition."""

from __future__ import annotations

from collections.abc import Iterator

from cimbind.importer.plain import Plain, comparable
from cimbind.importer.translation.names import YamlNames
from cimbind.importer.translation.properties import PropertyTranslator
from cimbind.importer.translation.types import TypeTranslator
from cimbind.importer.vocabulary import RdfSubject, SourceVocabulary
from cimbind.source.library import Library
from cimbind.source.merging import find_key

_IMPLIED = {"type", "label", "theme", "domain", "range"}
"""Predicates that the generator writes again from what the YAML has."""


def translate(
    vocabulary: SourceVocabulary, identity: Plain, library: Library, descriptions: bool
) -> Plain:
    """The whole document. `identity` holds the keys at its top."""
    document = dict(identity)
    if not descriptions:
        document.pop("description", None)
    terms = [*vocabulary.of_kind("Class"), *vocabulary.of_kind("Property")]
    names = YamlNames(vocabulary, terms, library, descriptions)
    types = TypeTranslator(vocabulary, names, library)
    properties = PropertyTranslator(vocabulary, names, types)
    properties.add_all()
    for entry in types.sections["datatypes"].values():
        _shorten_datatype(entry, library)
    types.sections["classes"] = _in_families(types.sections["classes"], names.default_prefix)
    for node in names.marked_up:
        vocabulary.warn(node, "took markup out of the comment of {}", node.local)
    _report_rest(vocabulary, types.used)
    own = {"namespaces": names.namespaces, "tags": names.tags, "rules": properties.rules}
    return document | {key: value for key, value in own.items() if value} | types.sections


def _shorten_datatype(entry: Plain, library: Library) -> None:
    attributes = entry.pop("attributes", {})
    for part, name in [("value", ""), *library.conventions.datatype_parts.items()]:
        found = comparable(attributes.get(part, {}))
        usual = {"type": name, "fixed": found.get("fixed")} if name else {"type": found.get("type")}
        if found == usual | {"mult": "0..1"}:
            entry[part] = found["fixed" if name else "type"]
            del attributes[part]
    if attributes:
        entry["attributes"] = attributes


def _in_families(classes: Plain, default_prefix: str) -> Plain:
    """Each class after its parent, and last the classes that are only referred to."""
    children: dict[str | None, list[str]] = {}
    for key, entry in classes.items():
        parent = find_key(classes, entry.get("parent", "").removeprefix(f"{default_prefix}:"))
        children.setdefault(parent, []).append(key)
    seen: set[str] = set()

    def family(key: str) -> Iterator[str]:
        if key not in seen:
            seen.add(key)
            yield key
            for child in children.get(key, ()):
                yield from family(child)

    def is_stub(key: str) -> bool:
        is_empty = not classes[key].keys() & {"attributes", "associations"}
        return is_empty and "abstract" in classes[key] and key not in children

    ordered = [key for root in (*children.get(None, ()), *classes) for key in family(root)]
    return {key: classes[key] for key in sorted(ordered, key=is_stub)}


def _report_rest(vocabulary: SourceVocabulary, used: set[RdfSubject]) -> None:
    packages = vocabulary.packages
    used = used | set(vocabulary.of_kind("Ontology"))
    left = {name for node in used for name in node.values.keys() - node.asked} - _IMPLIED
    if not packages[1:]:
        left.discard("belongsToCategory")
    if left:
        vocabulary.warn(None, "not carried over: {}", ", ".join(sorted(left)))
    for node in vocabulary.nodes.values():
        if node in used or node in packages:
            continue
        fault = "{} is no class, property or literal"
        if node.values.keys() & {"domain", "multiplicity", "subClassOf"}:  # It was meant as one.
            vocabulary.leave_out(node, fault, node.local)
        else:
            vocabulary.warn(node, f"{fault}; left out", node.local)
