"""Finds the objects that a dataset should describe and leaves out.

The check of a file sees only the objects that are in it. An object that one member of a combined
version defines must also have the values that the other members require, if their files are given.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import compress
from typing import NamedTuple

from ...core.schema.catalog import Catalog
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo, load_profile
from ...core.xml import names
from ...exchange.dependencies import Exchange
from ...exchange.relations import built_on
from .edges import Edges


class Omission(NamedTuple):
    """An object, and the values that a profile requires for it and that no file has."""

    key: str
    cls: str
    properties: list[PropertyInfo]
    profile: ProfileInfo


def added_values(info: ClassInfo) -> list[PropertyInfo]:
    """What a profile requires of an object that another defines."""
    naming = info.with_role("name")
    return [prop for prop in info.required if prop not in naming] if info.described else []


def added_terms(profile: ProfileInfo) -> set[str]:
    """The properties that are looked up in other files to find omissions."""
    members = (member for member in profile.members if _combined_with(member))
    added = [p for member in members for info in member.classes for p in added_values(info)]
    return {term for p in added for term in (p.term, *_standing_in_for(p, profile.catalog))}


@cache
def _combined_with(profile: ProfileInfo) -> list[tuple[str, ...]]:
    """The members of each combined version that has this one."""
    return [entry.combines for entry in profile.catalog.entries if str(profile) in entry.combines]


@cache
def _required_of(cls: str, definer: str, profile: ProfileInfo) -> list[PropertyInfo]:
    """What a profile requires of an object of a class, if it comes from a file of `definer`.

    Of the members that define the class only the first counts. So the objects of a boundary, of
    which each operator uses a few, are left alone.
    """
    catalog, info = profile.catalog, profile.by_term.get(cls)
    if info is None or not (wanted := added_values(info)):
        return []
    definer = catalog.root(catalog.select(definer)).selector
    for members in _combined_with(profile):
        if definer in members:
            up_to_it = members[: members.index(definer) + 1]
            if definer == next((m for m in up_to_it if _defines(catalog, m, cls)), None):
                return wanted
    return []


def _defines(catalog: Catalog, selector: str, cls: str) -> bool:
    info = load_profile(catalog, catalog.select(selector)).by_term.get(cls)
    return info is not None and not info.described and not info.abstract


class OmissionFinder:
    """For one case. `types` has the classes in each member, and `edges` the values of them all."""

    def __init__(
        self,
        catalog: Catalog,
        exchange: Exchange,
        types: Mapping[int, Edges],
        edges: Callable[[str], Edges],
    ) -> None:
        self._catalog = catalog
        self._exchange = exchange
        self._types = types
        self._edges = edges
        self._classes = cache(lambda number: set(types[number].values()))

    def omissions(self, number: int) -> Iterator[Omission]:
        """What one dataset leaves out of the datasets that it builds on."""
        for selector in self._exchange.headers[number].profiles:
            profile = load_profile(self._catalog, self._catalog.select(selector))
            if _combined_with(profile):
                for base in self._models_under(number):
                    yield from self._left_out(number, profile, base)

    def _models_under(self, number: int) -> list[int]:
        """Its bases, but for a boundary that has the profile of the model that requires it."""
        exchange, headers = self._exchange, self._exchange.headers
        bases = built_on(exchange, number, self._types)
        return [
            base
            for base in bases
            if not any(
                base in exchange.required(other) and headers[base].shares_a_profile(headers[other])
                for other in (number, *bases)
                if other != base
            )
        ]

    def _left_out(self, number: int, profile: ProfileInfo, base: int) -> Iterator[Omission]:
        required = {
            classes: properties
            for classes in self._classes(base)
            for definer in self._exchange.headers[base].profiles
            if (properties := _required_of(classes[-1], definer, profile))
        }
        if not required:
            return
        defined, written_as = self._types[base], self._types[number].get
        wanted = list(compress(defined, map(required.__contains__, defined.values())))
        doubtful = {
            (classes, written): properties
            for classes, written in set(
                zip(map(defined.__getitem__, wanted), map(written_as, wanted), strict=True)
            )
            if (properties := _not_checked(required[classes], written, profile))
        }
        for key in wanted if doubtful else ():
            classes = defined[key]
            if properties := doubtful.get((classes, written_as(key)), []):
                if absent := [prop for prop in properties if not self._has(key, prop)]:
                    yield Omission(key, classes[-1], absent, profile)

    def _has(self, key: str, prop: PropertyInfo) -> bool:
        terms = prop.term, *_standing_in_for(prop, self._catalog)
        return any(key in self._edges(term) for term in terms)


def _standing_in_for(prop: PropertyInfo, catalog: Catalog) -> list[str]:
    """The terms of the properties from which the conventions say that a value follows."""
    if prop.label not in catalog.roles.get("derived", ()):
        return []
    namespace = names.split(prop.term)[0]
    return [names.join(namespace, label) for label in catalog.roles.get("derived_from", ())]


def _not_checked(
    required: list[PropertyInfo], written: tuple[str, ...] | None, profile: ProfileInfo
) -> list[PropertyInfo]:
    """Those that the file's own check does not ask of an object written as these classes."""
    infos = [info for cls in written or () if (info := profile.by_term.get(cls))]
    return [prop for prop in required if not any(prop.term in info.by_term for info in infos)]
