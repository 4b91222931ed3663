"""Warns of what is well formed in a user's profile, but hardly meant."""

from __future__ import annotations

from collections.abc import Sequence

from cimbind.model.profile import Class, Item, Profile
from cimbind.problems import did_you_mean, nearest
from cimbind.source.library import Library
from cimbind.source.merging import local
from cimbind.source.profile_file import ProfileFile


def warn_of_open_namespaces(file: ProfileFile, library: Library) -> None:
    """A name is appended to its namespace, so `https://acme.example/ns` gives `.../nsThing`."""
    declared = file.tree.section("namespaces")
    for prefix, iri in declared.items():
        if isinstance(iri, str) and iri[-1:].isalnum():
            message = f"the namespace {prefix} ends in neither # nor /, so Thing is {iri}Thing"
            library.problems.warn(declared.at(prefix), f"{message}; did you mean {iri}#?")


def warn_of_invented_terms(profile: Profile, extended: Profile, library: Library) -> None:
    """An extension has no business adding names to the namespaces of what it extends."""
    had = {item.term.key for item in (*extended.classes, *extended.properties)}
    local_names = {name for _, name in had}
    class_names = {*map(local, extended.hierarchy.parents)}

    def is_invented(item: Item) -> bool:
        term = item.term
        if term.key in had or not library.is_bundled_namespace(term.namespace):
            return False
        if term.local in local_names:  # It lacks the prefix that it has there.
            return not library.is_bundled(item.place)
        # Other official profiles may have it, and those are all described.
        is_known = library.descriptions.get(term.prefix, term.local, term.namespace)
        return not (is_known or term.local in class_names or library.is_bundled(item.place))

    for cls in profile.classes:
        if is_invented(cls):
            hint = did_you_mean(cls.name, (each.name for each in extended.classes))
            _warn(cls, hint, profile, extended, library)
            continue
        for prop in filter(is_invented, cls.properties):
            _warn(prop, _property_hint(prop, cls, had), profile, extended, library)


def _property_hint(prop: Item, cls: Class, had: set[tuple[str, str]]) -> str:
    others = {each.name: each for each in cls.all_properties if each.term.key in had}
    if (near := nearest(prop.name, others)) is None:
        return ""
    other = others[near]
    prefix = "" if other.term.prefix == other.owner.term.prefix else f"{other.term.prefix}:"
    where = "" if other.owner is cls else f", under {other.owner.name}"
    return f"; did you mean {prefix}{near}{where}?"


def _warn(item: Item, hint: str, profile: Profile, extended: Profile, library: Library) -> None:
    own = [p for p, iri in profile.spec.namespaces.items() if not library.is_bundled_namespace(iri)]
    hint = hint or (
        f"; did you mean {own[0]}:{item.name}?" if own else "; give it a namespace of your own"
    )
    message = f"{extended.selector} has no {item.term}, so this adds it to an official namespace"
    library.problems.warn(item.place, message + hint)


def warn_of_shared_iris(
    file: ProfileFile, profile: Profile, others: Sequence[Profile], library: Library
) -> None:
    """A header names its profile by IRI, so two versions with one IRI cannot be told apart."""
    own = {profile.data_iri: ("iri",)} | {i: ("other_iris", i) for i in profile.spec.other_iris}
    for other in others:
        if other.selector == profile.selector:
            continue
        for iri in own.keys() & {other.data_iri, *other.spec.other_iris}:
            library.problems.warn(
                file.tree.at(*own[iri]),
                f"{profile.selector} has the IRI of {other.selector}, so files of either may be"
                " read as the other; give it an IRI of its own",
            )
