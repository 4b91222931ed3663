"""Joins a profile's classes with what common/ says about the classes of other profiles."""

from collections.abc import Iterator
from typing import NamedTuple

from cimbind.model.profile import DESCRIPTION, Class, Profile
from cimbind.runtime.core.schema.hierarchy import Hierarchy
from cimbind.source.fields import is_term
from cimbind.source.library import Library
from cimbind.source.merging import local
from cimbind.source.profile_file import ProfileFile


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


def share_subclasses(library: Library, kinds: dict[str, list[str]]) -> None:
    """Add to `kinds` the subclasses that extensions make of official classes.

    The other profiles then take an acme:Cable for the ACLineSegment that it is.
    """
    own = [file for file in library.files if file.is_own and not library.is_shipped(file)]
    pending = [each for file in own for each in _subclasses(file, own, library)]
    known = {local(name): name for parent in kinds for name in (parent, *kinds[parent])}
    while ready := [each for each in pending if local(each.parent) in known]:
        pending = [each for each in pending if each not in ready]
        for file, prefix, namespace, name, parent in ready:
            kind, parent = f"{prefix}:{name}", known[local(parent)]
            known.setdefault(name, kind)
            if any(kind in children for children in kinds.values()):
                continue
            library.share_namespace(prefix, namespace)
            kinds.setdefault(parent, []).append(kind)
            if file.path not in library.common_files:  # All versions now depend on it.
                library.common_files.append(file.path)


class _Subclass(NamedTuple):
    file: ProfileFile
    prefix: str
    namespace: str
    name: str
    parent: str


def _subclasses(file: ProfileFile, own: list[ProfileFile], library: Library) -> Iterator[_Subclass]:
    """From the bare YAML, since a file that is not generated need not be free of errors."""
    declared = [pair for each in (file, *own) for pair in each.tree.section("namespaces").items()]
    declared += [(prefix, iris[0]) for prefix, iris in library.common.namespaces.items()]
    classes = file.tree.section("classes") if file.parent_key in file.tree else {}
    for key, definition in classes.items():
        written = key.rpartition(":")[0] or library.conventions.default_prefix
        namespace = next((iri for prefix, iri in declared if prefix == written), None)
        parent = definition.get("parent") if isinstance(definition, dict) else None
        if not (isinstance(parent, str) and is_term(key, namespace)):
            continue
        if not library.is_bundled_namespace(str(namespace)):
            prefix = _shared_prefix(str(namespace), declared, library)
            yield _Subclass(file, prefix, str(namespace), local(key), parent)


def _shared_prefix(namespace: str, declared: list[tuple[str, str]], library: Library) -> str:
    """One that means this namespace in every version."""
    for prefix, spellings in library.common.namespaces.items():
        if namespace in spellings:
            return prefix
    prefix = min(prefix for prefix, iri in declared if iri == namespace)
    rivals = sorted({str(iri) for each, iri in declared if each == prefix})
    return f"{prefix}_{rivals.index(namespace) + 1}" if rivals[1:] else prefix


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
    left_out = {str(item.term) for item in profile.left_out}
    described = {c.term.key for base in profile.bases for c in base.classes if c.is_described}
    for cls in classes:
        cls.is_described |= cls.term.key in described
    standing_in = {cls for cls in classes if _stands_in(cls, above_elements)}
    if not standing_in:
        return
    depths = {cls: len(cls.lineage) for cls in classes if not standing_in.isdisjoint(cls.lineage)}
    for kind in sorted(hierarchy.parents.keys() - by_name.keys()):
        if not left_out.isdisjoint(hierarchy.lineage(kind)):
            continue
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
