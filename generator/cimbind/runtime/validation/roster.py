"""Which objects a dataset defines, and which it only adds values to."""

from __future__ import annotations

import string
from collections.abc import Iterator
from typing import NamedTuple

from ..core import names
from ..core.errors import as_text
from ..core.named_profiles import NamedProfiles
from ..core.resource import Resource, is_definition
from ..core.round_trip import SourceXml, Spelling, spelling_in
from .index import Group, Index

_USUAL = (string.ascii_letters + string.digits + "._-").encode()


class Roster(NamedTuple):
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


def roster_of(listings: list[Listing]) -> Roster:
    """With rdf:about, an object is defined only if its profile is the one to define it."""
    roster = Roster([], [], [])
    for listing in listings:
        info, with_id = listing.group.info, listing.having_id(True)
        roster.defined.extend(with_id)
        if info is None or info.abstract or listing.is_described:
            roster.loosely_defined.extend(with_id)
        if info is None:
            roster.undecided.extend(listing.having_id(False))
        elif not listing.is_described:
            described = set(listing.described)
            with_about = [key for key in listing.having_id(False) if key not in described]
            roster.defined.extend(with_about)
            # Some vocabularies do not mark the classes whose objects they only describe.
            roster.loosely_defined.extend(with_about)
    return roster
