"""Joins a profile's classes with what common/ says about the classes of other profiles."""

from cimbind.model.profile import DESCRIPTION, Class, Profile
from cimbind.runtime.core.hierarchy import Hierarchy
from cimbind.source.library import Library


def common_kinds(library: Library) -> dict[str, list[str]]:
    """The direct subclasses of each class, all with a prefix."""

    def prefixed(name: str) -> str:
        full = name if ":" in name else f"{library.conventions.default_prefix}:{name}"
        if full.partition(":")[0] not in library.common.namespaces:
            library.problems.add(library.common_tree.at("kinds", name), f"unknown prefix in {name}")
            return f"{library.conventions.default_prefix}:{full.partition(':')[2]}"
        return full

    return {
        prefixed(parent): list(map(prefixed, kinds))
        for parent, kinds in library.common.kinds.items()
    }


def assign_kinds(profile: Profile, kinds: dict[str, list[str]]) -> None:
    classes = [cls for cls in profile.classes if not (cls.is_header or cls.is_difference)]
    own = {cls.term.key: str(cls.term) for cls in classes}

    def name(prefixed: str) -> str:
        return own.get(profile.term(prefixed).key, prefixed)

    profile.hierarchy = hierarchy = Hierarchy(
        [
            *((str(cls.term), str(cls.parent.term) if cls.parent else None) for cls in classes),
            *(
                (name(kind), name(parent))
                for parent, children in kinds.items()
                for kind in children or [parent]
            ),
        ]
    )
    by_name = {str(cls.term): cls for cls in classes}
    standing_in = {cls for cls in classes if _stands_in(profile, cls)}
    for kind in sorted(hierarchy.parents.keys() - by_name.keys()) if standing_in else ():
        ancestors = [by_name[a] for a in hierarchy.lineage(kind) if a in by_name]
        usable = [cls for cls in ancestors if not standing_in.isdisjoint(cls.lineage)]
        if usable:
            max(usable, key=lambda cls: len(cls.lineage)).stand_in_for.append(profile.term(kind))


def _stands_in(profile: Profile, cls: Class) -> bool:
    """Whether the profile adds to objects of this class that another profile defines."""
    if DESCRIPTION in cls.stereotypes:
        return bool(cls.all_properties)
    return bool(cls.properties) and not any(sub.is_element for sub in profile.subclasses(cls))


def keeps_concrete_class(cls: Class) -> bool:
    """Whether this is the topmost class that needs a field for the class it is written as."""
    return bool(cls.stand_in_for) and not any(ancestor.stand_in_for for ancestor in cls.lineage[1:])
