"""What a file must and may hold, given the profiles and optional parts that its header names."""

from __future__ import annotations

from collections.abc import Sequence

from .catalog import Catalog, Entry
from .resource import Resource
from .schema import ClassInfo, ProfileInfo, PropertyInfo, load_profile
from .statements import role_values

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
        named = {entry: _parts_named(entry, iris) for entry in entries}
        if not any(named.values()):
            named = {entry: {WHOLE} for entry in entries}
        self._parts = {load_profile(catalog, entry): each for entry, each in named.items() if each}
        self._required: dict[ClassInfo, tuple[PropertyInfo, ...]] = {}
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

    def required(self, info: ClassInfo) -> tuple[PropertyInfo, ...]:
        """The properties that each object of a class must have."""
        if info.is_header:
            return info.required
        if info not in self._required:
            terms = {
                prop.term
                for counterpart in self.counterparts(info)
                for prop in counterpart.properties
                if prop.is_required or (prop.part and prop.mult.lower)
                if self.names_part(counterpart.profile, prop.part)
            }
            self._required[info] = tuple(prop for prop in info.properties if prop.term in terms)
        return self._required[info]

    def names_part(self, profile: ProfileInfo, part: str) -> bool:
        """Whether the header names this part of one of the profiles."""
        return part in self._parts[profile]


def _parts_named(entry: Entry, iris: list[str]) -> set[str]:
    return {part for iri in iris if (part := entry.part_named_by(iri)) is not None}
