"""Builds a profile's types and properties, and resolves the names between them."""

from __future__ import annotations

import re
from typing import Any, TypeVar

from cimbind.model.profile import (
    COMPOUND,
    WITHDRAWN,
    Class,
    Datatype,
    EnumerationLiteral,
    EnumerationType,
    Item,
    Primitive,
    Profile,
    Property,
    Term,
    Type,
)
from cimbind.problems import Place, Problems, did_you_mean
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.runtime.core.schema.profile import Multiplicity
from cimbind.runtime.core.values.literals import CODECS
from cimbind.runtime.features.examples.samples import MOST_VALUES
from cimbind.source import format
from cimbind.source.fields import MULTIPLICITY
from cimbind.source.library import Library, MergedVersion
from cimbind.source.merging import local
from cimbind.source.profile_file import ProfileFile
from cimbind.source.tree import Map

T = TypeVar("T", bound=Item)


def multiplicity(
    text: str, place: Place, problems: Problems, may_be_zero: bool = False
) -> Multiplicity:
    if not re.fullmatch(MULTIPLICITY, text):
        guess = re.sub(r"\s*(\.+|-|:|,)\s*", "..", text.strip()).replace("N", "*")
        hint = f"; did you mean {guess}?" if re.fullmatch(MULTIPLICITY, guess) else ""
        problems.add(place, f"{text} is not a multiplicity such as 1, 0..1 or 1..*{hint}")
        return Multiplicity(0, None)
    try:
        mult = Multiplicity.parse(text)
    except ValueError:
        problems.add(place, "the multiplicity has too many digits; write * for any number")
        return Multiplicity(0, None)
    if mult.upper is not None and mult.upper < max(mult.lower, not may_be_zero):
        problems.add(place, f"the multiplicity {text} allows no value")
    elif mult.lower > MOST_VALUES:
        message = f"the multiplicity {text} requires {mult.lower} values, more than an example gets"
        problems.warn(place, f"{message}; did you mean 1..{mult.upper or '*'}?")
    return mult


class TypeBuilder:
    def __init__(self, profile: Profile, document: MergedVersion, library: Library) -> None:
        self._profile = profile
        self._spec = document.spec
        self._tree = document.tree
        self._broken = {local(name) for name in document.broken}
        self._library = library
        self._problems = library.problems
        self._tags = library.common.tags | document.spec.tags
        self._header_keys = set(map(self._common_key, library.conventions.headers))
        self._difference_keys = set(map(self._common_key, library.conventions.differences))
        self._by_name: dict[str, list[Type]] = {}

    def build(self) -> None:
        spec, profile = self._spec, self._profile
        profile.primitives = [self._primitive(key, s) for key, s in spec.primitives.items()]
        profile.enumerations = [self._enumeration(key, s) for key, s in spec.enumerations.items()]
        profile.datatypes = [
            Datatype(**self._type_fields("datatypes", key, s, "CIMDatatype"))
            for key, s in spec.datatypes.items()
        ]
        classes = {key: self._class(key, s) for key, s in spec.classes.items()}
        profile.classes = list(classes.values())
        self._check_distinct(profile.types)
        for item in profile.types:
            self._by_name.setdefault(item.name, []).append(item)
        for datatype, key in zip(profile.datatypes, spec.datatypes, strict=True):
            self._fill_datatype(datatype, spec.datatypes[key], self._node("datatypes", key))
        for key, cls in classes.items():
            self._fill_class(cls, spec.classes[key], self._node("classes", key))
        profile.classes = list(
            dict.fromkeys(c for cls in classes.values() for c in reversed(cls.lineage))
        )
        for cls in profile.classes:
            self._check_distinct(cls.all_properties)

    def _node(self, section: str, key: str) -> Map:
        return self._tree.section(section).section(key)

    def _term(self, name: str, prefix: str, place: Place, spelled: str | None = None) -> Term:
        prefix = name.rpartition(":")[0] or prefix
        if prefix not in self._profile.namespaces:
            hint = did_you_mean(prefix, self._profile.namespaces) or "; declare it under namespaces"
            self._problems.add(place, f"unknown prefix {prefix}{hint}")
            prefix = self._library.conventions.default_prefix
        return self._profile.term(f"{prefix}:{spelled or local(name)}")

    def _fields(
        self, term: Term, name: str, spec: format.Described, place: Place, usual: list[str | None]
    ) -> dict[str, Any]:
        shared = self._library.descriptions.get(term.prefix, term.local, term.namespace)
        stereotypes = [s for s in usual if s]
        if spec.stereotypes:
            stereotypes += [s for s in spec.stereotypes if not s.startswith("not ")]
            stereotypes = [s for s in stereotypes if s and f"not {s}" not in spec.stereotypes]
        return {
            "term": term,
            "name": local(name),
            "description": spec.description or shared,
            "stereotypes": list(dict.fromkeys(stereotypes)),
            "place": place,
            "python": (spec.python or "") if isinstance(spec, format.Named) else "",
            "custom": spec.custom,
        }

    def _type_fields(
        self, section: str, key: str, spec: format.Described, stereotype: str | None
    ) -> dict[str, Any]:
        place = self._tree.at(section, key)
        term = self._term(key, self._library.conventions.default_prefix, place)
        return self._fields(term, key, spec, place, [self._tags.get(term.prefix), stereotype])

    def _primitive(self, key: str, spec: format.PrimitiveSpec) -> Primitive:
        if spec.xsd not in CODECS:
            hint = did_you_mean(spec.xsd, CODECS) or f"; there is {', '.join(CODECS)}"
            self._problems.add(
                self._tree.at("primitives", key, "xsd"), f"unknown xsd type {spec.xsd}{hint}"
            )
        xsd = spec.xsd if spec.xsd in CODECS else "string"
        return Primitive(**self._type_fields("primitives", key, spec, "Primitive"), xsd=xsd)

    def _enumeration(self, key: str, spec: format.EnumerationSpec) -> EnumerationType:
        fields = self._type_fields("enumerations", key, spec, "enumeration")
        term: Term = fields["term"]
        if not spec.literals and local(key) not in self._broken:
            self._problems.add(fields["place"], f"{key} needs at least one literal")
        literals = [
            EnumerationLiteral(
                **self._fields(
                    term._replace(local=f"{term.local}.{name}"),
                    name,
                    literal,
                    self._tree.at("enumerations", key, "literals", name),
                    ["enum"],
                ),
                code=literal.code,
            )
            for name, literal in spec.literals.items()
        ]
        return EnumerationType(**fields, literals=literals)

    def _class(self, key: str, spec: format.ClassSpec) -> Class:
        fields = self._type_fields("classes", key, spec, None if spec.abstract else "concrete")
        return Class(
            **fields,
            abstract=spec.abstract,
            is_header=fields["term"].key in self._header_keys,
            is_difference=fields["term"].key in self._difference_keys,
        )

    def _common_key(self, prefixed: str) -> tuple[str, str]:
        prefix, _, name = prefixed.partition(":")
        return self._library.common.namespaces.get(prefix, [""])[0], name

    def _check_distinct(self, items: list[T]) -> None:
        firsts: dict[tuple[str, str], Item] = {}
        for item in items:
            if (first := firsts.setdefault(item.term.key, item)) is not item:
                self._problems.add(item.place, f"{item.term} is defined in {first.place} too")

    def find(self, name: str, place: Place) -> Type | None:
        candidates = self._by_name.get(local(name), [])
        exact = name if ":" in name else f"{self._library.conventions.default_prefix}:{name}"
        if ":" in name or len(candidates) > 1:
            candidates = [item for item in candidates if str(item.term) == exact]
        if not candidates and local(name) not in self._broken:
            shared = [k for s in format.TYPE_SECTIONS for k in getattr(self._library.common, s)]
            if local(name) not in self._by_name and name in (*shared, *map(local, shared)):
                return None  # It stands under a misspelt key, which has its own error.
            known = [*self._by_name, *map(local, shared)]
            alike = [str(item.term) for item in self._by_name.get(local(name), [])]
            hint = "" if alike else self._where_else(name)
            hint = hint or did_you_mean(name, alike or known)
            self._problems.add(place, f"unknown type {name}{hint}")
        return next(iter(candidates), None)

    def _where_else(self, name: str) -> str:
        """Which other profile has a type, and how to get it into this one."""
        others = [each for each in self._library.definers(name) if not self._is_own(each[0])]
        if not others:
            return ""
        _, section, key = others[0]
        files = [file for file, *_ in others if file.keyword == others[0][0].keyword]
        selector = max(files, key=lambda file: version_key(file.version)).selector
        how = f"to take it, copy it to {section}"
        if section == "classes":
            how = (
                f'to refer to it or add to it, put "{key}: {{abstract: true}}" under classes;'
                f" to have its properties too, start from that profile with extends: {selector}"
            )
        return f"; {selector} has it: {how}"

    def _is_own(self, file: ProfileFile) -> bool:
        return file.keyword == self._spec.keyword

    def _find_class(self, name: str, place: Place) -> Class | None:
        found = self.find(name, place)
        if found and not isinstance(found, Class):
            self._problems.add(place, f"{name} is not a class")
        return found if isinstance(found, Class) else None

    def _fill_datatype(self, datatype: Datatype, spec: format.DatatypeSpec, node: Map) -> None:
        parts = {"value": (spec.value, None)} | {
            part: (name, getattr(spec, part))
            for part, name in self._library.conventions.datatype_parts.items()
            if getattr(spec, part)
        }
        for part, (name, fixed) in parts.items():
            if name:
                short = format.AttributeSpec.model_construct(type=name, mult="0..1", fixed=fixed)
                self._add_attribute(datatype, part, short, Map(node.at(part)), False)
            prop = datatype.part(part)
            if prop and fixed and isinstance(prop.type, EnumerationType):
                # Official profiles fix units that their own selection of literals lacks.
                shared = self._library.common.enumerations.get(name or "")
                literals = [literal.name for literal in prop.type.literals]
                literals += shared.literals if shared else ()
                if fixed not in literals:
                    hint = did_you_mean(fixed, literals)
                    self._problems.add(
                        node.at(part),
                        f"{name} has no literal {fixed} in {self._profile.selector}{hint}",
                    )
        for key, attribute in spec.attributes.items():
            self._add_attribute(datatype, key, attribute, _member(node, "attributes", key), False)
        value = datatype.part("value")
        if (value or not spec.value) and not (value and isinstance(value.type, Primitive)):
            self._problems.add(datatype.place, f"{datatype.name} needs a primitive as its value")

    def _fill_class(self, cls: Class, spec: format.ClassSpec, node: Map) -> None:
        parent = self._find_class(spec.parent, node.at("parent")) if spec.parent else None
        if parent and cls in parent.lineage:
            cycle = " > ".join(c.name for c in (cls, *parent.lineage))
            self._problems.add(node.at("parent"), f"inheritance runs in a cycle: {cycle}")
        else:
            cls.parent = parent
        for key, attribute in spec.attributes.items():
            self._add_attribute(cls, key, attribute, _member(node, "attributes", key), spec.bare)
        for key, association in spec.associations.items():
            self._add_association(
                cls, key, association, _member(node, "associations", key), spec.bare
            )

    def _member_fields(
        self,
        owner: Item,
        prefix: str,
        key: str,
        spec: Any,
        node: Map,
        bare: bool,
        usual: str | None,
    ) -> dict[str, Any]:
        spelled = spec.term or (local(key) if bare else f"{owner.name}.{local(key)}")
        term = self._term(key, prefix, node.place, spelled)
        return self._fields(term, key, spec, node.place, [usual, self._tags.get(term.prefix)])

    def _add_attribute(
        self, owner: Class | Datatype, key: str, spec: format.AttributeSpec, node: Map, bare: bool
    ) -> None:
        fields = self._member_fields(owner, owner.term.prefix, key, spec, node, bare, "attribute")
        mult = multiplicity(spec.mult, node.at("mult"), self._problems)
        found = self.find(spec.type, node.at("type"))
        if isinstance(found, Class) and COMPOUND not in found.stereotypes:
            self._problems.add(
                node.at("type"), f"{spec.type} is a class, so {key} belongs under associations"
            )
        if found:
            owner.properties.append(
                Property(**fields, owner=owner, type=found, mult=mult, fixed=spec.fixed)
            )

    def _add_association(
        self, owner: Class, key: str, spec: format.AssociationSpec, node: Map, bare: bool
    ) -> None:
        fields = self._member_fields(owner, owner.term.prefix, key, spec, node, bare, None)
        mult = multiplicity(spec.mult, node.at("mult"), self._problems)
        mult_from = multiplicity(spec.mult_from, node.at("from"), self._problems)
        target = self._find_class(spec.to, node.at("to"))
        if target is None:
            return
        role = spec.inverse or format.InverseSpec()
        prefix = fields["term"].prefix
        inverse = Item(
            **self._member_fields(target, prefix, role.name or owner.name, role, node, bare, None)
        )
        owner.properties.append(
            Property(
                **fields, owner=owner, type=target, mult=mult, mult_from=mult_from, inverse=inverse
            )
        )


def _member(node: Map, section: str, key: str) -> Map:
    member = node.section(section).section(key).without()
    member.place = node.at(section, key)
    return member


def assign_parts(profile: Profile) -> None:
    """A property is in the optional part that it, or else its class, has as a stereotype."""
    parts = {part for each in (profile, *profile.bases) for part in each.spec.other_iris.values()}
    parts.add(WITHDRAWN)
    for prop in profile.properties:
        stereotypes = (*prop.stereotypes, *prop.owner.stereotypes)
        prop.part = next((name for name in stereotypes if name in parts), None)
