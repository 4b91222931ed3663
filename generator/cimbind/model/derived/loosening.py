"""Refuses whatever would let a profile take a file that its base does not."""

from __future__ import annotations

from collections.abc import Iterator

from cimbind.model.profile import (
    COMPOUND,
    DESCRIPTION,
    Class,
    Datatype,
    EnumerationType,
    Item,
    Primitive,
    Profile,
    Property,
)
from cimbind.problems import Place, Problems
from cimbind.runtime.core.schema.profile import Multiplicity
from cimbind.source.library import MergedVersion
from cimbind.source.merging import inherits_rules
from cimbind.source.profile_file import ProfileFile


def refuse(profile: Profile, place: Place, what: str, problems: Problems) -> None:
    """Report something that loosens the base."""
    assert profile.base
    hint = "a profile of it may only add and tighten"
    problems.add(place, f"this loosens {profile.base.selector}: {what}; {hint}")


def check_base(
    profile: Profile, file: ProfileFile, document: MergedVersion, problems: Problems
) -> bool:
    """Whether the keys of a file agree with its base so far that its types can be built."""
    base, tree, before = profile.base, document.tree, problems.count
    if base is None:
        if profile.spec.keep is not None:
            problems.add(tree.at("keep"), "keep needs profile_of; with extends, use remove")
        return True
    if base.members:
        members = ", ".join(member.selector for member in base.members if not member.base)
        problems.add(tree.at("profile_of"), f"{base.selector} combines {members}; name one of them")
    elif profile.spec.combines or profile.spec.carries:
        key = "combines" if profile.spec.combines else "carries"
        problems.add(tree.at(key), "a profile of a profile combines no versions")
    for other in profile.bases:
        if profile.spec.name == other.spec.name:
            problems.add(tree.at("name"), f"the name must differ from that of {other.selector}")
        if not {profile.data_iri, *profile.spec.other_iris}.isdisjoint(_iris(other)):
            message = f"the IRI must differ from that of {other.selector}"
            problems.add(tree.at("iri"), f"{message}; to take its place, use extends")
    for term in {item.term.prefix: item.term for item in base.items}.values():
        if profile.term(str(term)).key != term.key:
            what = f"the prefix {term.prefix} means {term.namespace} there"
            refuse(profile, tree.at("namespaces", term.prefix), what, problems)
    if file.parent_key == "profile_of" and not inherits_rules(file.tree):
        refuse(profile, file.tree.at("inherit_rules"), "its rules always apply", problems)
    return problems.count == before


def _iris(profile: Profile) -> list[str]:
    return [profile.data_iri, *profile.spec.other_iris]


def check_headers(profile: Profile, document: MergedVersion, problems: Problems) -> None:
    """A header must be one that the base takes, or a profile of one."""
    if (base := profile.base) is None:
        return
    for key, headers, allowed in (
        ("headers", profile.headers, base.headers),
        ("former_headers", profile.former_headers, base.headers + base.former_headers),
    ):
        for header in headers if base.header_classes else ():
            if not any(each in allowed for each in (header, *header.bases)):
                what = f"{header.selector} is none of its {key}"
                refuse(profile, document.tree.at(key), what, problems)
    if base.header_classes and not base.spec.header_optional:
        if profile.spec.header_optional or not profile.header_classes:
            key = "header_optional" if profile.spec.header_optional else "headers"
            refuse(profile, document.tree.at(key), "its files need a header", problems)


def check_types(profile: Profile, problems: Problems) -> None:
    """Compare all that the profile inherits, before anything is left out of it."""
    assert profile.base
    own = {item.term.key: item for item in profile.items}
    for old in profile.base.items:
        if (new := own.get(old.term.key)) is not None:
            for place, what in _loosenings(old, new):
                refuse(profile, place, what, problems)
        elif isinstance(old, Property):
            owner = own.get(old.owner.term.key)
            alike = (p for p in profile.properties if p.owner is owner and p.name == old.name)
            place = next(alike, owner or profile).place
            refuse(profile, place, f"files name this property {old.term}", problems)


def _loosenings(old: Item, new: Item) -> Iterator[tuple[Place, str]]:
    match old, new:
        case Class(), Class():
            yield from ((new.place, what) for what in _of_class(old, new))
        case Property(), Property():
            yield from ((new.place, what) for what in _of_property(old, new))
        case EnumerationType(), EnumerationType():
            if new.place != old.place:  # Else it only has what a profile in between leaves out.
                names = {literal.name for literal in old.literals}
                if added := [each.name for each in new.literals if each.name not in names]:
                    yield new.place, f"{old.name} has no literal {', '.join(added)}"
        case Datatype(), Datatype():
            if _parts(old) != _parts(new):
                yield new.place, f"{old.name} has another value, unit or multiplier"
        case Primitive(), Primitive():
            if old.xsd != new.xsd:
                yield new.place, f"{old.name} is written as {old.xsd}"
        case _ if type(old) is not type(new):
            yield new.place, f"{old.name} is another kind of type"


def _parts(datatype: Datatype) -> set[tuple[object, ...]]:
    return {(prop.name, prop.type.term.key, prop.fixed) for prop in datatype.properties}


def _of_class(old: Class, new: Class) -> Iterator[str]:
    if old.abstract and not new.abstract:
        yield f"{old.name} is abstract"
    if (old.parent and old.parent.term.key) != (new.parent and new.parent.term.key):
        yield f"the parent of {old.name} is {old.parent.name if old.parent else 'none'}"
    for stereotype in (DESCRIPTION, COMPOUND):
        if (stereotype in old.stereotypes) != (stereotype in new.stereotypes):
            verb = "has" if stereotype in old.stereotypes else "does not have"
            yield f"{old.name} {verb} the stereotype {stereotype}"


def _of_property(old: Property, new: Property) -> Iterator[str]:
    name = old.term.local
    if not _is_within(new.mult, old.mult):
        yield f"{name} has the multiplicity {old.mult}"
    if not _is_within(new.mult_from, old.mult_from):
        yield f"{name} has from: {old.mult_from}"
    kinds = new.type.lineage if isinstance(new.type, Class) and new.inverse else [new.type]
    if old.type.term.key not in (kind.term.key for kind in kinds):
        yield f"{name} {'leads to' if old.inverse else 'has the type'} {old.type.name}"
    if old.fixed not in (None, new.fixed):
        yield f"{name} is fixed to {old.fixed}"
    if old.mult.lower and new.part not in (None, old.part):
        yield f"{name} is required, which the stereotype {new.part} would end"


def _is_within(inner: Multiplicity, outer: Multiplicity) -> bool:
    is_below = outer.upper is None or (inner.upper is not None and inner.upper <= outer.upper)
    return inner.lower >= outer.lower and is_below
