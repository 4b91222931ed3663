"""Joins a profile's classes with what common/ says about the classes of other profiles."""

from cimbind.model.profile import DESCRIPTION, Class, Profile
from cimbind.runtime.core.schema.hierarchy import Hierarchy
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
    own_locals = {cls.term.local for cls in classes}

    def name(prefixed: str) -> str:
        if prefixed.partition(":")[2] not in own_locals:
            return prefixed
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
    above_elements = {
        ancestor for cls in profile.classes if cls.is_element for ancestor in cls.lineage
    }
    _mark_described(classes)
    standing_in = {cls for cls in classes if _stands_in(cls, above_elements)}
    if not standing_in:
        return
    depths = {cls: len(cls.lineage) for cls in classes if not standing_in.isdisjoint(cls.lineage)}
    for kind in sorted(hierarchy.parents.keys() - by_name.keys()):
        ancestors = [by_name[a] for a in hierarchy.lineage(kind) if a in by_name]
        if usable := [cls for cls in ancestors if cls in depths]:
            max(usable, key=depths.__getitem__).stand_in_for.append(profile.term(kind))
    for cls in classes:
        cls.is_described |= cls.abstract and bool(cls.stand_in_for)


def _mark_described(classes: list[Class]) -> None:
    """A concrete class counts too if the profile only describes all its concrete subclasses."""
    elements = [cls for cls in classes if cls.is_element]
    described = {a for c in elements if DESCRIPTION in c.stereotypes for a in c.lineage[1:]}
    defined = {a for c in elements if DESCRIPTION not in c.stereotypes for a in c.lineage[1:]}
    for cls in classes:
        is_implied = cls.is_element and cls in described and cls not in defined
        cls.is_described = DESCRIPTION in cls.stereotypes or is_implied


def _stands_in(cls: Class, above_elements: set[Class]) -> bool:
    """Whether the profile adds to objects of this class that another profile defines."""
    if cls.is_described:
        return bool(cls.all_properties)
    return bool(cls.properties) and cls not in above_elements


def keeps_concrete_class(cls: Class) -> bool:
    """Whether this is the topmost class that needs a field for the class it is written as."""
    return bool(cls.stand_in_for) and not any(ancestor.stand_in_for for ancestor in cls.lineage[1:])
