"""Which objects a dataset defines, and which it only adds values to."""

from __future__ import annotations

import string
from collections.abc import Iterator
from typing import NamedTuple

from ..core import names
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


class Listing(NamedTuple):
    """How the objects of a group are identified."""

    group: Group
    spellings: set[Spelling | SourceXml | None]
    with_id: list[bool] | bool
    """Whether each has an rdf:ID; one answer if it holds for all."""
    is_described: bool
    """Whether the profile leaves it to another to define objects of this class."""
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
        classes = named.counterparts(group.info) if named and group.info else []
        is_described = bool(classes) and all(info.described or info.abstract for info in classes)
        unusual = "".join(group.ids).encode("ascii", "replace").translate(None, _USUAL)
        yield Listing(group, spellings, with_id, is_described, not unusual)


def roster_of(listings: list[Listing]) -> Roster:
    """With rdf:about, an object is defined only if its profile is the one to define it."""
    roster = Roster([], [])
    for listing in listings:
        roster.defined.extend(listing.having_id(True))
        if listing.group.info is None:
            roster.undecided.extend(listing.having_id(False))
        elif not listing.is_described:
            roster.defined.extend(listing.having_id(False))
    return roster
