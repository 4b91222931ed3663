"""Which objects are defined, and which only described: by one dataset, and by those of a case."""

from __future__ import annotations

import string
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import chain, filterfalse
from typing import NamedTuple

from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import as_text
from ...core.objects.resource import Resource, is_definition
from ...core.objects.round_trip import SourceXml, Spelling, spelling_in
from ...core.xml import names
from .dataset_index import Group, Index

_USUAL = (string.ascii_letters + string.digits + "._-").encode()


class DefinedIdentifiers(NamedTuple):
    """Identifiers. Those of the objects that a dataset only describes are in neither list."""

    defined: list[str]
    undecided: list[str]
    """Of objects with rdf:about and no bindings, which may be definitions or not."""
    loosely_defined: list[str]
    """Those of `defined` that may be written as an ancestor of their class."""


class Listing(NamedTuple):
    """How the objects of a group are identified."""

    group: Group
    spellings: set[Spelling | SourceXml | None]
    with_id: list[bool] | bool
    """Whether each has an rdf:ID; one answer if it holds for all."""
    is_described: bool
    """Whether the profile leaves it to another to define objects of this class."""
    described: list[str]
    """The identifiers of the objects that the dataset only adds values to."""
    has_usual_keys: bool
    """Whether the identifiers have only the characters that every format takes."""

    def having_id(self, wanted: bool) -> list[str]:
        """The identifiers of the objects that have an rdf:ID, or of the others."""
        if isinstance(self.with_id, bool):
            return self.group.ids if self.with_id is wanted else []
        return [key for key, has in zip(self.group.ids, self.with_id, strict=True) if has is wanted]


def listings_of(index: Index, named: NamedProfiles | None) -> Iterator[Listing]:
    """A listing for each group. Objects that are written alike are looked at once."""
    for group in index.groups:
        objects: list[Resource] = group.objects
        spellings = set(map(spelling_in, group.kept))
        attributes = {each.attribute if isinstance(each, Spelling) else None for each in spellings}
        with_id: list[bool] | bool = attributes == {names.ID}
        if len(attributes) > 1 or None in attributes:
            with_id = [isinstance(obj.id, str) and is_definition(obj) for obj in objects]
        is_described = named.only_describe(group.info) if named and group.info else False
        unusual = "".join(group.ids).encode("ascii", "replace").translate(None, _USUAL)
        listing = Listing(group, spellings, with_id, is_described, [], not unusual)
        if is_described:
            listing = listing._replace(described=listing.having_id(False))
        elif named and named.is_combined and with_id is not True:
            listing.described.extend(as_text(obj.id) for obj in objects if named.only_adds_to(obj))
        yield listing


def identifiers_defined(listings: list[Listing]) -> DefinedIdentifiers:
    """With rdf:about, an object is defined only if its profile is the one to define it."""
    identifiers = DefinedIdentifiers([], [], [])
    for listing in listings:
        info, with_id = listing.group.info, listing.having_id(True)
        identifiers.defined.extend(with_id)
        if info is None or info.abstract or listing.is_described:
            identifiers.loosely_defined.extend(with_id)
        if info is None:
            identifiers.undecided.extend(listing.having_id(False))
        elif not listing.is_described:
            described = set(listing.described)
            with_about = [key for key in listing.having_id(False) if key not in described]
            identifiers.defined.extend(with_about)
            # Some vocabularies do not mark the classes whose objects they only describe.
            identifiers.loosely_defined.extend(with_about)
    return identifiers


class CaseDefinitions:
    """`mentioned` has every identifier that some dataset defines or describes."""

    def __init__(self, datasets: Sequence[DefinedIdentifiers], mentioned: Collection[str]) -> None:
        self._datasets = datasets
        self._mentioned = mentioned

    @cached_property
    def defined(self) -> set[str]:
        """The identifiers that some dataset defines."""
        return set[str]().union(*(identifiers.defined for identifiers in self._datasets))

    @cached_property
    def defined_twice(self) -> set[str]:
        """Those that are defined more than once."""
        lists = [identifiers.defined for identifiers in self._datasets]
        if len(lists) == 1 or sum(map(len, lists)) == len(self.defined):
            return set()
        return {key for key, count in Counter(chain.from_iterable(lists)).items() if count > 1}

    @cached_property
    def undefined(self) -> set[str]:
        """Those that are described, while the file that defines them was not given."""
        if not self._datasets:
            return set()
        absent = filterfalse(self.defined.__contains__, self._mentioned)
        return set(absent).difference(*(identifiers.undecided for identifiers in self._datasets))

    @cached_property
    def _loosely_defined(self) -> set[str]:
        return set[str]().union(*(identifiers.loosely_defined for identifiers in self._datasets))

    def has_final_class(self, key: object) -> bool:
        """Whether a dataset gives the object's own class, and not just one that it is a kind of."""
        # Most targets are in other files, and then no set need be made.
        return key in self._mentioned and key in self.defined and key not in self._loosely_defined
