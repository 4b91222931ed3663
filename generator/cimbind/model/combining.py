"""Gives a combined version the types of all its members, each term once."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from cimbind.model.naming import class_name, field_name
from cimbind.model.profile import (
    DESCRIPTION,
    Class,
    Datatype,
    EnumerationType,
    Item,
    Profile,
    Property,
    Term,
    Type,
)
from cimbind.problems import Problems
from cimbind.runtime.core.schema.profile import Multiplicity

T = TypeVar("T", bound=Item)
Key = tuple[str, str]


def _by_key(items: Iterable[T]) -> dict[Key, list[T]]:
    found: dict[Key, list[T]] = {}
    for item in items:
        found.setdefault(item.term.key, []).append(item)
    return found


def _widest(mults: list[Multiplicity]) -> Multiplicity:
    uppers = [mult.upper for mult in mults]
    upper = None if None in uppers else max(filter(None, uppers))
    return Multiplicity(min(mult.lower for mult in mults), upper)


class Combiner:
    """Where members differ in a name's spelling or description, the first one decides."""

    def __init__(self, profile: Profile, problems: Problems) -> None:
        self._profile = profile
        self._problems = problems
        self._types: dict[Key, Type] = {}
        self._selectors = {p: each.selector for each in profile.members for p in each.properties}
        self._inherited = {prop for each in profile.members for prop in _from_base(each)}
        self._prefixes: dict[str, str] = {}
        """For each namespace, in whatever spelling, its prefix here."""

    def build(self) -> None:
        """Fill in the profile's namespaces and types."""
        profile, members = self._profile, self._profile.members
        self._take_namespaces()
        primitives = _by_key(item for member in members for item in member.primitives)
        datatypes = _by_key(item for member in members for item in member.datatypes)
        enumerations = _by_key(item for member in members for item in member.enumerations)
        classes = _by_key(cls for member in members for cls in _data_classes(member))
        profile.primitives = [self._copy(alike[0]) for alike in primitives.values()]
        profile.datatypes = [self._copy(alike[0], properties=[]) for alike in datatypes.values()]
        profile.enumerations = list(map(self._enumeration, enumerations.values()))
        profile.classes = list(map(self._class, classes.values()))
        self._types = {item.term.key: item for item in profile.types}
        for datatype, (first, *_) in zip(profile.datatypes, datatypes.values(), strict=True):
            datatype.properties = [self._property(prop, datatype) for prop in first.properties]
        self._link_parents(classes)
        profile.classes = list({c: None for cls in profile.classes for c in cls.lineage[::-1]})
        for cls in profile.classes:
            self._fill(cls, classes[cls.term.key])
        self._separate_names()

    def _take_namespaces(self) -> None:
        taken = dict(self._profile.spec.namespaces)
        for prefix in taken:
            self._prefixes[self._profile.term(f"{prefix}:").family] = prefix
        for member in self._profile.members:
            for item in (*member.types, *member.properties):
                term = item.term
                if term.family not in self._prefixes:
                    prefix = term.prefix
                    while prefix in taken:
                        prefix += "_"
                    self._prefixes[term.family], taken[prefix] = prefix, term.namespace
        self._profile.namespaces |= taken

    def _term(self, term: Term) -> Term:
        prefix = self._prefixes.get(term.family)
        return self._profile.term(f"{prefix}:{term.local}") if prefix else term

    def _copy(self, item: T, **changes: object) -> T:
        return replace(item, term=self._term(item.term), **changes)  # type: ignore[arg-type]

    def _enumeration(self, alike: list[EnumerationType]) -> EnumerationType:
        literals = _by_key(literal for each in alike for literal in each.literals)
        return self._copy(alike[0], literals=[self._copy(same[0]) for same in literals.values()])

    def _class(self, alike: list[Class]) -> Class:
        first = next((cls for cls in alike if cls.is_element and not cls.is_described), alike[0])
        return self._copy(
            first,
            abstract=all(cls.abstract for cls in alike),
            stereotypes=[name for name in first.stereotypes if name != DESCRIPTION],
            description=next(filter(None, (cls.description for cls in alike)), None),
            parent=None,
            properties=[],
            stand_in_for=[],
        )

    def _link_parents(self, classes: dict[Key, list[Class]]) -> None:
        """Members leave out different ancestors. The parent is the one below all the others."""
        above = {
            key: {ancestor.term.key for cls in alike for ancestor in cls.lineage[1:]}
            for key, alike in classes.items()
        }
        for ancestors in above.values():
            pending = list(ancestors)
            for key in pending:
                pending += above[key] - ancestors
                ancestors |= above[key]
        by_key = {cls.term.key: cls for cls in self._profile.classes}
        for key, cls in by_key.items():
            parents = [each for each in above[key] if above[each] | {each} == above[key]]
            if key in above[key] or (above[key] and len(parents) != 1):
                names = ", ".join(sorted(local for _, local in above[key]))
                self._refuse(f"they disagree on the ancestors of {cls.name} ({names})")
            elif parents:
                cls.parent = by_key[parents[0]]

    def _property(self, prop: Property, owner: Class | Datatype) -> Property:
        inverse = prop.inverse and self._copy(prop.inverse)
        kind = self._types[prop.type.term.key]
        return self._copy(prop, owner=owner, type=kind, inverse=inverse, part=None)

    def _fill(self, cls: Class, alike: list[Class]) -> None:
        inherited = {prop.term.key for prop in cls.all_properties}
        required = self._required_by_every_definition(cls)
        for key, same in _by_key(prop for each in alike for prop in each.properties).items():
            if key in inherited:
                continue
            # A profile of a profile may narrow the target of an association.
            if len({_value_type(each) for each in same if each not in self._inherited}) > 1:
                self._refuse(f"they give {same[0].term.local} different types")
            prop = self._property(same[0], cls)
            prop.profiles = [self._selectors[each] for each in same]
            prop.mult = _widest([each.mult for each in same])
            if key not in required:
                prop.mult = prop.mult._replace(lower=0)
            # The file that holds the referrers may be absent.
            prop.mult_from = _widest([each.mult_from for each in same])._replace(lower=0)
            cls.properties.append(prop)

    def _required_by_every_definition(self, owner: Class) -> set[Key]:
        """The properties that each member requires, among those that define such objects."""
        kinds = {cls.term.key for cls in self._profile.subclasses(owner)}
        required = [
            set(_required(cls))
            for member in self._profile.members
            for cls in member.classes
            if cls.term.key in kinds and cls.is_element and not cls.is_described
        ]
        return set.intersection(*required) if required else set()

    def _separate_names(self) -> None:
        """Of two names that differ only in their namespace, the later one gets its prefix."""
        taken: set[str] = set()
        for item in (*self._profile.enumerations, *self._profile.classes):
            if item.python in taken:
                item.python = class_name(item.term.prefix + item.python)
            taken.add(item.python)
        members = sorted(self._profile.members, key=lambda member: len(member.bases))
        order = [member.selector for member in members]
        for cls in self._profile.classes:
            taken = set()
            for prop in sorted(cls.all_properties, key=lambda p: order.index(p.profiles[0])):
                if prop.python in taken:
                    prop.python = field_name(f"{prop.term.prefix}_{prop.python}")
                taken.add(prop.python)

    def _refuse(self, reason: str) -> None:
        self._problems.add(self._profile.place, f"these versions cannot be combined: {reason}")


def _data_classes(member: Profile) -> list[Class]:
    return [cls for cls in member.classes if not (cls.is_header or cls.is_difference)]


def _from_base(member: Profile) -> list[Property]:
    keys = {prop.term.key for base in member.bases for prop in base.properties}
    return [prop for prop in member.properties if prop.term.key in keys]


def _value_type(prop: Property) -> object:
    return prop.primitive.xsd if prop.primitive else prop.type.term.key


def _required(cls: Class) -> list[Key]:
    return [prop.term.key for prop in cls.all_properties if prop.mult.lower and not prop.part]
