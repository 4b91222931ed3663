"""LinkML schemas, with the files beside them that they import."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from cimbind.importer.dialects.known_terms import KnownTerms
from cimbind.importer.dialects.syntax import unknown_form
from cimbind.importer.translation.identity import name_from
from cimbind.importer.vocabulary import OWL, RDF, RDFS, XSD, RdfSubject, SourceVocabulary, split
from cimbind.model.profile import COMPOUND
from cimbind.problems import Place, Problems, UserError, did_you_mean, shown
from cimbind.source.library import Library
from cimbind.source.tree import Map, read_tree

_SECTIONS = ("prefixes", "types", "enums", "slots", "classes")
_BUILT_IN = {
    **{name: XSD + name for name in ("string", "integer", "boolean", "float", "double")},
    **{name: XSD + name for name in ("decimal", "time", "date")},
    **dict.fromkeys(("uri", "uriorcurie", "objectidentifier", "nodeidentifier"), f"{XSD}anyURI"),
    **dict.fromkeys(("curie", "ncname", "date_or_datetime"), f"{XSD}string"),
    **dict.fromkeys(("jsonpointer", "jsonpath", "sparqlpath"), f"{XSD}string"),
    "datetime": f"{XSD}dateTime",
}
_USUAL_PREFIXES = {"xsd": XSD, "rdf": RDF, "rdfs": RDFS, "owl": OWL}
_READ_KEYS = {
    *("name", "description", "is_a", "mixins", "mixin", "abstract", "deprecated", "from_schema"),
    *("class_uri", "slots", "attributes", "slot_usage", "enum_uri", "permissible_values"),
    *("slot_uri", "range", "required", "multivalued", "identifier", "key", "meaning", "text"),
    *("minimum_cardinality", "maximum_cardinality", "exact_cardinality"),
}
_UNNAMED = "Profile"
"""The name that CIMTool gives every schema."""


def read_schema(path: Path) -> Map:
    problems = Problems()
    tree = read_tree(path, problems)
    try:
        problems.raise_any()
    except UserError as error:
        raise UserError(str(error).partition("\n")[2]) from None
    assert tree is not None
    return tree


def imported_files(schema: Map) -> dict[str, Path | None]:
    """Each import but LinkML's own, with its file. One that has a prefix or a scheme has none."""
    folder = schema.place.file.parent
    return {
        name: None if re.search(r":|^[/\\]", name) else folder / f"{name}.yaml"
        for name, _ in schema.texts("imports")
        if not name.startswith("linkml:")
    }


class LinkmlReader:
    def __init__(self, schema: Map, library: Library) -> None:
        path = schema.place.file
        if not _text(schema, "id"):
            raise unknown_form(path)
        self._schema = schema
        self._library = library
        self._vocabulary = SourceVocabulary(path, is_rdfs=False)
        self._known = KnownTerms(self._vocabulary, library)
        self._unread: set[str] = set()
        self._sections = {key: Map(schema.place) for key in _SECTIONS}
        self._schemas: dict[Path, Map] = {}
        self._gather(schema)

    def _gather(self, schema: Map) -> None:
        self._schemas[schema.place.file.resolve()] = schema
        for key, section in self._sections.items():
            for name, place in schema.section(key).places.items():
                if name not in section:
                    section.put(name, schema[key][name], place)
        for name, path in imported_files(schema).items():
            if path is None:
                self._vocabulary.warn(None, "the import {} is not read", name)
            elif not path.is_file():
                raise UserError(f"{schema.at('imports')}: the import {shown(path)} is missing")
            elif path.resolve() not in self._schemas:
                self._gather(read_schema(path))

    def read(self) -> SourceVocabulary:
        vocabulary, classes = self._vocabulary, self._sections["classes"]
        if not classes:
            raise UserError(f"{shown(vocabulary.path)} defines no class, or is cut short")
        self._read_identity()
        for prefix in self._sections["prefixes"]:
            vocabulary.prefixes.setdefault(self._namespace(prefix) or "", prefix)
        for name in self._sections["enums"]:
            self._read_enumeration(name)
        for name in classes:
            self._read_class(name)
        for name in classes:
            for slot_name, slot in self._own_slots(name).items():
                self._read_slot(self._type_iri("classes", name), slot_name, slot)
        if self._unread:
            vocabulary.warn(None, "not carried over: {}", ", ".join(sorted(self._unread)))
        return vocabulary

    def _read_identity(self) -> None:
        schema, iri = self._schema, str(self._schema["id"]).rstrip("#")
        ontology = self._vocabulary.define(f"{iri}#Ontology", 1, f"{OWL}Ontology")
        ontology.add("versionIRI", iri)
        ontology.add("versionInfo", _text(schema, "version"))
        for key in ("title", "description"):
            ontology.add(key, _text(schema, key))
        name = _text(schema, "name") or _UNNAMED
        in_iri = split(re.sub(r"[/0-9.]*$", "", iri))[1]
        self._vocabulary.name = name_from("" if name == _UNNAMED else name, in_iri)

    def _namespace(self, prefix: str) -> str | None:
        prefixes = self._sections["prefixes"]
        if stated := _text(prefixes, prefix) or _text(prefixes.section(prefix), "prefix_reference"):
            return stated
        usual = self._library.common.namespaces.get(prefix, [""])[0]
        return _USUAL_PREFIXES.get(prefix, usual) or None

    def _iri(self, definition: Map, key: str, name: str) -> str:
        """The one under the key, or else the name in the default namespace of its schema."""
        stated = _text(definition, key)
        if stated is None:
            schema = self._schemas[definition.place.file.resolve()]
            default = _text(schema, "default_prefix") or _text(schema, "id") or ""
            default = self._namespace(default) or default
            if ":" not in default:
                place = schema.at("default_prefix" if "default_prefix" in schema else "id")
                raise UserError(f"{place}: {default} is neither under prefixes nor an IRI")
            return default + ("" if default.endswith(("#", "/")) else "/") + name
        prefix, _, rest = stated.partition(":")
        if rest.startswith("//") or prefix == "urn":
            return stated
        if not rest or not (namespace := self._namespace(prefix)):
            raise UserError(f"{definition.at(key)}: {stated} has no known prefix, or is cut short")
        return namespace + rest

    def _definition(self, section: str, name: str, user: Place) -> Map:
        definitions = self._sections[section]
        if name not in definitions:
            choices = [*definitions, *_BUILT_IN, *self._sections["types"], *self._sections["enums"]]
            hint = did_you_mean(name, choices) or "; is the file cut short, or an import missing?"
            raise UserError(f"{user}: {name} is not defined{hint}")
        return _mapping(definitions, name)

    def _type_iri(self, section: str, name: str, user: Place | None = None) -> str:
        definition = self._definition(section, name, user or self._schema.place)
        camel_case = "".join(word[:1].upper() + word[1:] for word in re.split("[ _]", name))
        return self._iri(
            definition, "class_uri" if section == "classes" else "enum_uri", camel_case
        )

    def _describe(self, node: RdfSubject, definition: Map) -> None:
        node.add("comment", _text(definition, "description"))
        node.add("stereotype", _text(definition, "deprecated") and "deprecated")
        self._unread |= definition.keys() - _READ_KEYS

    def _line(self, place: Place) -> int:
        """What an imported file defines is reported at the list of imports."""
        return (place if place.file == self._vocabulary.path else self._schema.at("imports")).line

    def _read_enumeration(self, name: str) -> None:
        enums, iri = self._sections["enums"], self._type_iri("enums", name)
        node = self._vocabulary.define_class(iri, self._line(enums.at(name)), "enumeration")
        self._describe(node, _mapping(enums, name))
        values = enums.section(name).section("permissible_values")
        listed = dict(enums.section(name).texts("permissible_values"))
        for text, place in (values.places or listed).items():
            value, usual = values.section(text), f"{iri}.{text}"
            meaning = self._iri(value, "meaning", text) if _text(value, "meaning") else None
            is_usual = meaning is not None and meaning.startswith(f"{iri}.")
            literal = self._vocabulary.define(
                meaning if meaning and is_usual else usual, self._line(place), iri
            )
            self._describe(literal, value)
            if not is_usual:
                self._vocabulary.warn(literal, "the literal {} becomes {}", meaning or text, usual)

    def _read_class(self, name: str) -> None:
        classes, iri = self._sections["classes"], self._type_iri("classes", name)
        definition = _mapping(classes, name)
        node = self._vocabulary.define_class(iri, self._line(classes.at(name)))
        self._describe(node, definition)
        if self._known.is_compound(iri):
            node.add("stereotype", COMPOUND)
        elif not (_is_true(definition, "abstract") or _is_true(definition, "mixin")):
            node.add("stereotype", "concrete")
        for parent, place in definition.texts("is_a"):
            node.add("subClassOf", self._type_iri("classes", parent, place))

    def _lineage(self, section: str, name: str, user: Place, *keys: str) -> list[Map]:
        """A definition and those that it inherits from by these keys, the nearest first."""
        names = {name: user}
        pending = [name]
        for each in pending:
            definition = self._definition(section, each, names[each])
            for parent, place in (text for key in keys for text in definition.texts(key)):
                if parent not in names:
                    names[parent] = place
                    pending.append(parent)
        return [self._definition(section, each, place) for each, place in names.items()]

    def _declared_slots(self, owner: Map) -> Iterator[tuple[str, Map]]:
        for name, place in owner.texts("slots"):
            own, *parents = self._lineage("slots", name, place, "is_a", "mixins")
            inherited = (p.without("slot_uri", "description", "deprecated") for p in parents[::-1])
            yield name, _overlaid(*inherited, own)
        for name in (attributes := owner.section("attributes")):
            yield name, _mapping(attributes, name)

    def _all_slots(self, name: str, user: Place) -> dict[str, Map]:
        found: dict[str, Map] = {}
        for owner in reversed(self._lineage("classes", name, user, "mixins", "is_a")):
            found.update(self._declared_slots(owner))
            for slot in (usage := owner.section("slot_usage")):
                if slot in found:
                    found[slot] = _overlaid(found[slot], _mapping(usage, slot))
        return found

    def _own_slots(self, name: str) -> dict[str, Map]:
        """A class has one parent here, so the slots of its mixins become its own."""
        classes = self._sections["classes"]
        inherited: dict[str, Map] = {}
        for parent, place in classes.section(name).texts("is_a"):
            inherited |= self._all_slots(parent, place)
        slots = self._all_slots(name, classes.at(name))
        return {key: slot for key, slot in slots.items() if inherited.get(key) != slot}

    def _read_slot(self, owner: str, name: str, slot: Map) -> None:
        iri = self._iri(slot, "slot_uri", name.replace(" ", "_"))
        schema = self._schemas[slot.place.file.resolve()]
        target = _text(slot, "range") or _text(schema, "default_range") or "string"
        place = slot.at("range")
        node = self._vocabulary.define_property(iri, self._line(slot.place), owner, None)
        self._describe(node, slot)
        if target in self._sections["enums"]:
            node.add("range", self._type_iri("enums", target))
        elif target in self._sections["types"]:
            node.add("range", self._datatype(target, place))
        elif target in _BUILT_IN and target not in self._sections["classes"]:
            node.add("range", _BUILT_IN[target])
        else:
            node.add("range", self._type_iri("classes", target, place))
        exact = _count(slot, "exact_cardinality")
        lower = exact or _count(slot, "minimum_cardinality") or 0
        upper = exact or _count(slot, "maximum_cardinality")
        is_required = any(_is_true(slot, key) for key in ("required", "identifier", "key"))
        is_many = _is_true(slot, "multivalued") or slot.get("maximum_cardinality") == "*"
        if upper is None and not is_many and lower <= 1:
            upper = 1
        node.set_multiplicity(max(lower, int(is_required)), upper)

    def _datatype(self, name: str, user: Place) -> str:
        """A type that CIMTool marks as a CIM datatype stays one. Any other is its XSD type."""
        types, seen = self._sections["types"], [name]
        while (parent := _text(types.section(seen[-1]), "typeof")) and parent not in seen:
            seen.append(parent)
        if seen[-1] not in _BUILT_IN:
            self._definition("types", seen[-1], user)
        stated = (self._iri(types.section(n), "uri", n) for n in seen if "uri" in types.section(n))
        value = next((iri for iri in stated if iri.startswith(XSD)), _BUILT_IN.get(seen[-1]))
        if value is None:
            raise UserError(f"{types.at(name)}: the type {name} has no XSD type as its uri")
        self._unread |= types.section(name).keys() & {"pattern", "minimum_value", "maximum_value"}
        annotations = types.section(name).section("annotations")
        if not _is_true(annotations, "cim_data_type"):
            return value
        iri = self._iri(annotations, "uri", name)
        self._known.add_datatype(iri, self._line(types.at(name)), value)
        return iri


def _text(definition: Map, key: str) -> str | None:
    value = definition.get(key)
    return value.strip() or None if isinstance(value, str) and value != "null" else None


def _is_true(definition: Map, key: str) -> bool:
    value = (_text(definition, key) or "false").lower()
    if value not in ("true", "yes", "on", "false", "no", "off"):
        raise UserError(f"{definition.at(key)}: {key} must be true or false")
    return value in ("true", "yes", "on")


def _count(slot: Map, key: str) -> int | None:
    text = _text(slot, key)
    if text is None or text == "*":
        return None
    if not re.fullmatch("[0-9]+", text):
        raise UserError(f"{slot.at(key)}: {text!r} is not a cardinality")
    return int(text)


def _mapping(definitions: Map, name: str) -> Map:
    """A definition, placed at its name. It may be empty."""
    if not isinstance(definitions[name], Map) and definitions[name] not in (None, "null"):
        raise UserError(f"{definitions.at(name)}: {name} needs keys and values, or is cut short")
    found = definitions.section(name).without()
    found.place = definitions.at(name)
    return found


def _overlaid(*layers: Map) -> Map:
    found = Map(layers[-1].place)
    for layer in layers:
        for key, place in layer.places.items():
            found.put(key, layer[key], place)
    return found
