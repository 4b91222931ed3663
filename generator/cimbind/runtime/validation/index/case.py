"""The datasets of one case, as the checks of one of them see the others."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property, partial
from itertools import chain, filterfalse
from typing import NamedTuple

from ...core.datasets.content import Content
from ...core.datasets.named_profiles import NamedProfiles
from ...core.objects.resource import Resource, duplicate
from ...core.objects.statements import held_values
from ...core.schema.catalog import Catalog
from ...core.schema.profile import ProfileInfo, load_profile
from ...core.values.literals import Codec
from ...exchange.cases import Case
from ...exchange.headers import DatasetHeader, header_of
from ...exchange.relations import same_model
from .cross_index import CrossIndex, HeaderSummary, Source
from .dataset_index import Index
from .identifiers import DefinedIdentifiers, identifiers_defined, listings_of
from .omissions import Omission, OmissionFinder


class Member(NamedTuple):
    """What is known of a dataset in every process."""

    header: DatasetHeader
    is_checked: bool
    header_values: HeaderSummary
    source: Source
    identifiers: DefinedIdentifiers
    digest: str = ""
    """Of its objects, if only those tell it from another dataset."""


class LoadedDataset:
    """A dataset whose objects are in this process."""

    def __init__(self, number: int, dataset: Content, is_checked: bool) -> None:
        self.number = number
        self.dataset = dataset
        objects = [] if dataset.envelope.is_manifest else dataset.objects
        self.index = Index(dataset.catalog, objects)
        self.named = NamedProfiles(dataset.profile, dataset.header) if dataset.profile else None
        header = dataset.header
        headers = (
            [_as_of_bases(header, self.named.profiles if self.named else [])] if header else []
        )
        self.header_index = Index(dataset.catalog, headers, is_header=True)
        self.listings = list(listings_of(self.index, self.named))
        self.member = Member(
            header=header_of(dataset),
            is_checked=is_checked,
            header_values=HeaderSummary(self.header_index),
            source=self.index,
            identifiers=identifiers_defined(self.listings),
        )


def _as_of_bases(header: Resource, profiles: list[ProfileInfo]) -> Resource:
    """The header as rules see it: it names the base in place of a profile of that."""
    roots: dict[str, str] = {}
    for profile in profiles:
        named = [profile.entry, *(base.entry for base in profile.bases)]
        for entry in named[:-1]:
            roots |= dict.fromkeys([entry.iri, *dict(entry.other_iris)], named[-1].iri)
    if not roots or header.__cim__ is None:
        return header
    twin = duplicate(header)
    for prop in header.__cim__.with_role("profile"):
        held = held_values(header, prop)
        values = [type(v)(roots[str(v)]) if str(v) in roots else v for v in held]
        if values != list(held):
            setattr(twin, prop.field, list(dict.fromkeys(values)) if prop.many else values[0])
    return twin


class CheckedCase:
    """One case. `is_complete` says that the files given are the whole exchange."""

    def __init__(
        self, catalog: Catalog, given: Mapping[int, Member], case: Case, is_complete: bool
    ) -> None:
        self.given = given
        """The datasets of all cases."""
        self.members = {number: given[number] for number in case.members}
        self.exchange = case.exchange
        self.is_complete = is_complete
        members = self.members.values()
        self.cross_index = CrossIndex(
            [member.source for member in members],
            [member.header for member in members],
            [member.identifiers for member in members],
            [member.header_values for member in members],
            partial(_codec_of, catalog, [member.header for member in members]),
        )
        types = {number: member.source.types for number, member in self.members.items()}
        finder = OmissionFinder(catalog, self.exchange, types, self.cross_index.edges)
        self.omissions: dict[int, list[Omission]] = {n: list(finder.omissions(n)) for n in types}
        """For each member, the objects that it leaves out."""
        for omission in chain.from_iterable(self.omissions.values()):
            for prop in omission.properties:
                self.cross_index.omitted.setdefault(prop.term, set()).add(omission.key)
        self.definitions = self.cross_index.definitions
        self._defined_by: dict[int, set[str]] = {}

    @cached_property
    def shared_within_a_profile(self) -> set[str]:
        """The identifiers that several datasets of one profile have."""
        found: set[str] = set()
        for kind in {kind for member in self.members.values() for kind in member.header.kinds}:
            keys = [m.source.types for m in self.members.values() if kind in m.header.kinds]
            *others, largest = sorted(keys, key=len)
            seen: set[str] = set()
            for each in others:
                found |= seen.intersection(each) | (each.keys() & largest.keys())
                seen.update(each)
        return found

    @cached_property
    def class_combinations(self) -> set[tuple[str, ...]]:
        """The sets of classes that one object is written as, where there are several."""
        return {classes for classes in set(self.cross_index.types.values()) if len(classes) > 1}

    @cached_property
    def by_lower_case(self) -> dict[str, str]:
        """The identifiers that have capitals, under their spelling without."""
        all_keys = "".join(self.cross_index.types)
        if all_keys == all_keys.lower():  # Far quicker than asking each.
            return {}
        keys = filterfalse(str.islower, self.cross_index.types)
        return {key.lower(): key for key in keys}

    def defined_by(self, number: int) -> set[str]:
        """The identifiers that one dataset defines."""
        if number not in self._defined_by:
            self._defined_by[number] = set(self.members[number].identifiers.defined)
        return self._defined_by[number]

    def definers(self, keys: set[str], number: int) -> dict[str, int]:
        """For objects that a dataset does not define itself, the member that does."""
        found: dict[str, int] = {}
        if not keys:
            return found
        own, bases = self.members[number].identifiers, self.exchange.as_in_force(number)
        foreign = keys.difference(own.defined) | keys.intersection(own.loosely_defined)
        others = sorted(self.members.keys() - {number}, key=self.exchange.rank.__getitem__)
        # The last one wins: a sure definition, and of several the one that the dataset builds on.
        sure: dict[str, int] = {}
        for other in sorted(others, key=bases.__contains__):
            member = self.members[other]
            if shared := foreign & member.source.types.keys():
                defined = shared.intersection(member.identifiers.defined)
                found |= dict.fromkeys(
                    defined | shared.intersection(member.identifiers.undecided), other
                )
                sure |= dict.fromkeys(defined.difference(member.identifiers.loosely_defined), other)
        return found | sure

    def profiles_beside(self, number: int) -> set[str]:
        """The versions of the members that belong to one model with a dataset."""
        model = same_model(self.exchange, number, self.members)
        return {profile for other in model for profile in self.members[other].header.profiles}

    def has_all_required_by(self, number: int) -> bool:
        """Whether a header requires datasets, and those and their own requirements were given."""
        exchange = self.exchange
        is_lacking = any(map(exchange.missing, exchange.as_in_force(number)))
        return bool(self.members[number].header.requires) and not is_lacking


def _codec_of(catalog: Catalog, headers: list[DatasetHeader], term: str) -> Codec | None:
    """The type of a property, as the profiles of a case or their combined versions have it."""
    own = list(dict.fromkeys(selector for header in headers for selector in header.profiles))
    combined = [entry for entry in catalog.entries if not set(own).isdisjoint(entry.combines)]
    for entry in (*map(catalog.select, own), *combined):
        for info in load_profile(catalog, entry).classes:
            if prop := info.by_term.get(term):
                return prop.codec
    return None
