"""Works out to which versions a dataset moves, for a version or a release as the target."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.datasets.content import Content
from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import CimError
from ...core.objects.statements import statements_of
from ...core.schema.catalog import Catalog, Entry, version_key
from ...core.schema.profile import ProfileInfo, load_profile
from .renames import are_versions_of_one


class Target(NamedTuple):
    """One version, or those of a release that the package has."""

    name: str
    entries: list[Entry]
    is_release: bool

    def version_for(self, entry: Entry, catalog: Catalog) -> Entry | None:
        """A profile of a profile stays what it is, where its base does."""
        if self.is_release and any(each.selector in entry.bases for each in self.entries):
            return entry
        root = catalog.root
        return next((e for e in self.entries if are_versions_of_one(root(e), root(entry))), None)


def target_of(selector: str, catalog: Catalog) -> Target:
    """A name without a number means the newest. A combined version stands for its profiles."""
    series, _, number = selector.lower().partition("@")
    names = [name for name in catalog.releases if name.lower().partition("@")[0] == series]
    names.sort(key=lambda name: version_key(name.partition("@")[2]))
    if matches := [name for name in names if number in ("", name.partition("@")[2])]:
        listed = catalog.releases[matches[-1]]
        return Target(matches[-1], [e for e in catalog.entries if e.selector in listed], True)
    try:
        entry = catalog.select(selector)
    except CimError:
        if not names:
            raise
        message = f"{catalog.label} has no release {selector}; it has {', '.join(names)}"
        raise CimError(message) from None
    if entry.combines:
        entries = [*catalog.parts_of(entry), *map(catalog.select, entry.carries)]
        return Target(entry.selector, entries, True)
    return Target(entry.selector, [entry], False)


class Route(NamedTuple):
    """How one dataset moves."""

    pairs: list[tuple[ProfileInfo, ProfileInfo]]
    """Each version that it leaves, with the one that takes its place."""
    named: list[ProfileInfo]
    """The versions that it is of afterwards."""
    whole: ProfileInfo
    """The version whose classes hold it then: that one, or one that combines them."""

    @property
    def label(self) -> str:
        return " or ".join(dict.fromkeys(str(target) for _, target in self.pairs))


def route_of(dataset: Content, target: Target) -> Route | None:
    """None if the target has no version for the dataset."""
    source, catalog = dataset.profile, dataset.catalog
    if source is None:
        return None
    olds = NamedProfiles(source, dataset.header).profiles
    found = {old: target.version_for(old.entry, catalog) for old in olds}
    pairs = [(old, load_profile(catalog, entry)) for old, entry in found.items() if entry]
    if not pairs:
        return None
    first = pairs[0][1]
    if source.entry.combines and all(new in source.members for _, new in pairs):
        return Route(pairs, [dict(pairs).get(old, old) for old in olds], source)
    combined = _combining(first)
    members = [each for each in combined.members if not each.entry.bases] if combined else []
    pairs += [(old, new) for old in olds if not found[old] and (new := _place(old, first, members))]
    if len(pairs) < len(olds):
        return None
    # What was an optional part may now be a profile of its own, under the same name.
    pairs += [
        (old, member)
        for old, new in list(pairs)
        for member in members
        if member.entry.name in set(old.entry.parts) - set(new.entry.parts)
        if _is_needed(member, new, dataset)
    ]
    named = list(dict.fromkeys(new for _, new in pairs))
    if named[1:] and not (combined and set(named).issubset(combined.members)):
        return None
    return Route(pairs, named, combined if combined and named[1:] else first)


def _combining(profile: ProfileInfo) -> ProfileInfo | None:
    entries = [entry for entry in profile.catalog.entries if str(profile) in entry.combines]
    smallest = min(entries, key=lambda entry: len(entry.combines), default=None)
    return load_profile(profile.catalog, smallest) if smallest else None


def _place(
    old: ProfileInfo, first: ProfileInfo, members: Sequence[ProfileInfo]
) -> ProfileInfo | None:
    """Where a further profile of a file goes, when the file's first has moved."""
    if old.entry.name in first.entry.parts:
        return first
    return next((each for each in members if are_versions_of_one(each.entry, old.entry)), None)


def _is_needed(member: ProfileInfo, main: ProfileInfo, dataset: Content) -> bool:
    """Whether the dataset has a class or value that only this member has a place for."""
    term = dataset.catalog.term
    for obj in dataset:
        if obj.__cim__ and (own := member.by_term.get(obj.__cim__.term)):
            usual = main.by_term.get(obj.__cim__.term)
            if usual is None:
                return True
            if extra := own.by_term.keys() - usual.by_term.keys():
                if any(term(statement.name) in extra for statement in statements_of(obj)):
                    return True
    return False
