"""Resolves what common/ says identifies the objects of a class."""

from cimbind.model.profile import Class, Profile, Property
from cimbind.problems import Place, did_you_mean
from cimbind.source.library import Library


def assign_identifying_properties(
    profiles: list[Profile], library: Library, is_whole: bool
) -> None:
    """`is_whole` says that no version was left out, so that each entry should find its class."""
    entries = library.common_tree.section("conventions").section("identified_by")
    has_all = len(profiles) == len(library.files)  # Else the version that is meant may be absent.
    for name in library.conventions.identified_by:
        classes = [(profile, cls) for profile in profiles if (cls := _class(profile, name))]
        wanted = entries.texts(name)
        for profile, cls in classes:
            found = [_property(profile, cls, each) for each, _ in wanted]
            if all(found):
                cls.identified_by = list(filter(None, found))
        is_own = not library.is_bundled(entries.at(name))
        if is_own and is_whole and not classes:
            hint = did_you_mean(name, (str(c.term) for p in profiles for c in p.classes))
            library.problems.warn(entries.at(name), f"no version here has the class {name}{hint}")
        # A user may take a property out of a bundled class, and a version may only add to a class.
        defining = [
            (profile, cls)
            for profile, cls in classes
            if cls.all_properties and not cls.is_described
            if is_own or (has_all and library.is_bundled(profile.place))
        ]
        if defining and not any(cls.identified_by for _, cls in classes):
            _report(*defining[-1], wanted, library)


def _class(profile: Profile, prefixed: str) -> Class | None:
    if prefixed.partition(":")[0] not in profile.namespaces:
        return None
    term = profile.term(prefixed)
    named = (cls for cls in profile.classes if cls.name == term.local)
    return next((cls for cls in named if cls.term.key == term.key), None)


def _property(profile: Profile, cls: Class, prefixed: str) -> Property | None:
    if prefixed.partition(":")[0] not in profile.namespaces:
        return None
    key = profile.term(prefixed).key
    return next((prop for prop in cls.all_properties if prop.term.key == key), None)


def _report(
    profile: Profile, cls: Class, wanted: list[tuple[str, Place]], library: Library
) -> None:
    for name, place in wanted:
        if not _property(profile, cls, name):
            hint = did_you_mean(name, (str(prop.term) for prop in cls.all_properties))
            library.problems.add(place, f"{cls.term} has no {name} in {profile.selector}{hint}")
