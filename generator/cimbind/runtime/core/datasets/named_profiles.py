"""What a file must and may hold, given the profiles and optional parts that its header names."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from itertools import groupby
from operator import attrgetter

from ..objects.resource import Resource, is_definition
from ..objects.statements import held_values, role_values
from ..schema.catalog import Catalog, Entry, without_bases
from ..schema.profile import ClassInfo, ProfileInfo, PropertyInfo, info_of, load_profile

WHOLE = ""
"""Stands for what a version has outside its optional parts."""


def profile_iris(header: Resource | None, catalog: Catalog) -> list[str]:
    """The IRIs of the profiles that a header names, spelled as datasets spell them."""
    if header is None:
        return []
    given = role_values(header, catalog.roles["profile"])
    return list(dict.fromkeys(_as_in_data(iri, catalog) for iri in given))


def _as_in_data(iri: str, catalog: Catalog) -> str:
    for start, in_data in catalog.profile_iris.items():
        if iri.startswith(start):
            return in_data + iri.removeprefix(start)
    return iri


class NamedProfiles:
    """For most files, this is simply the version that they were read as."""

    def __init__(self, profile: ProfileInfo, header: Resource | None) -> None:
        catalog = profile.catalog
        iris = profile_iris(header, catalog)
        entries = [catalog.select(each) for each in profile.entry.combines] or [profile.entry]
        entries = without_bases([entry for entry in entries if _parts_named(entry, iris, catalog)])
        named = {
            entry: _parts_named(entry, iris, catalog)
            | _parts_named(catalog.root(entry), iris, catalog)
            for entry in entries
        } or {entry: {WHOLE} for entry in catalog.parts_of(profile.entry)}
        self._parts = {load_profile(catalog, entry): each for entry, each in named.items() if each}
        self._required: dict[ClassInfo, tuple[PropertyInfo, ...]] = {}
        self._defining: dict[ClassInfo, list[ClassInfo]] = {}
        self._telling: dict[ClassInfo, tuple[list[PropertyInfo], list[PropertyInfo]]] = {}
        self.profiles = list(self._parts)
        self.is_combined = bool(profile.entry.combines)

    def __str__(self) -> str:
        return " or ".join(map(str, self.profiles))

    def counterparts(self, info: ClassInfo) -> list[ClassInfo]:
        """What the named profiles have for a class."""
        if not self.is_combined or info.is_header:
            return [info]
        return [found for each in self.profiles if (found := each.by_term.get(info.term))]

    def declared(self, info: ClassInfo) -> Sequence[PropertyInfo]:
        """The properties of a class that a named profile has."""
        terms = {term for counterpart in self.counterparts(info) for term in counterpart.by_term}
        return [prop for prop in info.properties if prop.term in terms]

    def target(self, info: ClassInfo, prop: PropertyInfo) -> str:
        """The class that an association leads to, which a profile of a profile may narrow."""
        narrowing = (each for each in self.counterparts(info) if each.profile.entry.bases)
        own = next(filter(None, (each.by_term.get(prop.term) for each in narrowing)), prop)
        return own.target or ""

    def required(self, info: ClassInfo) -> tuple[PropertyInfo, ...]:
        """The properties that each object of a class must have."""
        if info.is_header:
            return info.required
        if info not in self._required:
            self._required[info] = self._required_by(info, self.counterparts(info))
        return self._required[info]

    def required_of(self, obj: Resource) -> tuple[PropertyInfo, ...]:
        """The same for one object, which a file of several profiles may only describe."""
        info = info_of(type(obj))
        if self.only_adds_to(obj):
            return self._required_by(info, list(filter(_describes, self.counterparts(info))))
        if self.is_combined and len(definers := self._definers(info)) > 1:
            own = min(definers, key=lambda definer: self._misfit(obj, definer))
            describers = [each for each in self.counterparts(info) if each.described]
            return self._required_by(info, [own, *describers])
        return self.required(info)

    def _definers(self, info: ClassInfo) -> list[ClassInfo]:
        """An object belongs to just one of the profiles that define its class."""
        if info not in self._defining:
            self._defining[info] = [c for c in self.counterparts(info) if not _describes(c)]
        return self._defining[info]

    def _misfit(self, obj: Resource, definer: ClassInfo) -> tuple[int, int]:
        """How many values an object has too few or too many for a profile, and how many too few."""
        info = info_of(type(obj))
        held = {prop.term for prop in info.properties if held_values(obj, prop)}
        missing = sum(prop.term not in held for prop in self._required_by(info, [definer]))
        return missing + len(held.difference(definer.by_term)), missing

    def _required_by(
        self, info: ClassInfo, counterparts: Sequence[ClassInfo]
    ) -> tuple[PropertyInfo, ...]:
        terms = {
            prop.term
            for counterpart in counterparts
            for prop in counterpart.properties
            if prop.is_required or (prop.part and prop.mult.lower)
            if self.names_part(counterpart.profile, prop.part)
        }
        return tuple(prop for prop in info.properties if prop.term in terms)

    def only_describe(self, info: ClassInfo) -> bool:
        """Whether the profiles leave it to another to define objects of this class."""
        counterparts = self.counterparts(info)
        return bool(counterparts) and all(map(_describes, counterparts))

    def only_adds_to(self, obj: Resource) -> bool:
        """Whether a file of several profiles has an object just for those that describe it."""
        if not self.is_combined or obj.__cim__ is None:
            return False
        if obj.__cim__ not in self._telling:
            self._telling[obj.__cim__] = self._telling_properties(obj.__cim__)
        defining, describing = self._telling[obj.__cim__]
        return (
            not any(held_values(obj, prop) for prop in defining)
            and any(held_values(obj, prop) for prop in describing)
            and not is_definition(obj)
        )

    def _telling_properties(self, info: ClassInfo) -> tuple[list[PropertyInfo], list[PropertyInfo]]:
        """Those that only the defining profiles have, and those that only the others have."""
        counterparts = self.counterparts(info)
        defining = {term for c in counterparts if not _describes(c) for term in c.by_term}
        describing = {term for c in counterparts if _describes(c) for term in c.by_term}
        if info.mrid:  # Exporters repeat it in every block.
            defining.add(info.mrid.term)
            describing.add(info.mrid.term)
        return (
            [prop for prop in info.properties if prop.term in defining - describing],
            [prop for prop in info.properties if prop.term in describing - defining],
        )

    def names_part(self, profile: ProfileInfo, part: str) -> bool:
        """Whether the header names this part of one of the profiles."""
        return part in self._parts[profile]


def part_users(
    profile: ProfileInfo, objects: Iterable[Resource], skipped: Container[str] = ()
) -> dict[str, tuple[Resource, str]]:
    """For each optional part that is in use, the first object, and its class or property there."""
    wanted = [part for part in profile.entry.parts if part not in skipped]
    found: dict[str, tuple[Resource, str]] = {}
    for info, group in groupby(objects if wanted else (), attrgetter("__cim__")):
        if own := info and profile.by_term.get(info.term):
            run = list(group)
            if (part := profile.parts.get(own)) in wanted:
                found.setdefault(part, (run[0], own.label))
            for prop in own.properties:
                held = info.by_term.get(prop.term)
                if held and prop.part in wanted and prop.part not in found:
                    if user := next((obj for obj in run if held_values(obj, held)), None):
                        found[prop.part] = user, prop.label
    return {part: found[part] for part in wanted if part in found}


def _describes(info: ClassInfo) -> bool:
    return info.described or info.abstract


def _parts_named(entry: Entry, iris: list[str], catalog: Catalog) -> set[str]:
    parts = {part for iri in iris if (part := entry.part_named_by(iri)) is not None}
    return parts | {WHOLE for iri in iris if catalog.read_as.get(iri) == entry.selector}
