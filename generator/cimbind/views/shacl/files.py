"""Lets a shape apply only where the graph has the files that it needs, or only to its own."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TypeAlias

from cimbind.model.profile import Profile, Property
from cimbind.runtime.core.values.iris import datatype_of
from cimbind.runtime.core.xml.names import short_name
from cimbind.runtime.rules.tree import Rule
from cimbind.views.prose import turtle_string
from cimbind.views.shacl.queries import Query
from cimbind.views.shacl.terms import Terms
from cimbind.views.shacl.turtle import Node, Object, node

Needs: TypeAlias = tuple[tuple[str, ...], ...]

OF_ANOTHER_VERSION = ":lacks-this-version"
_VERSION_IRI = "^https?://.*/[0-9]+([.][0-9]+)*$"
_DUBLIN_CORE = "http://purl.org/dc/terms/"


def files_needed(rule: Rule) -> Needs:
    """For each of these lists of versions, a file of one must be given."""
    return tuple(sorted([*rule.needs, (rule.member,)] if rule.member else rule.needs))


def some_file_is_missing(terms: Terms, needs: Needs) -> Node:
    """A shape that holds unless the graph has a header for each of the needs."""
    query, lines = Query(terms), []
    iris = {member.selector: member.data_iri for member in terms.profile.members}
    counts_as = {m.selector: {p.selector for p in (m, *m.bases)} for m in terms.profile.members}
    naming = {query.name(terms.own(prop.term)): prop for prop in _naming_properties(terms)}
    for choices in needs:
        headers = [
            f"EXISTS {{ [] {name} {_as_value(prop, iris[selector])} }}"
            for selector in sorted(iris)
            if counts_as[selector].intersection(choices)
            for name, prop in naming.items()
        ]
        lines.append(f"FILTER({' || '.join(headers) or 'true'})")
    return query.shape(lines)


def names_another_version(terms: Terms) -> Node:
    """A shape that holds for a header that names some version, and not this one.

    Versions give one class of header different demands, and a graph may have files of several.
    """
    profile = terms.profile
    own = [each for version in (profile, *profile.members) for each in (version, *version.bases)]
    iris = {iri for each in own for iri in (each.spec.iri, each.data_iri, *each.spec.other_iris)}
    choices = "|".join(re.sub(r"[.?*+()$\[\]]", r"\\\g<0>", iri) for iri in sorted(iris))
    paths: list[Object] = [f"<{iri}>" for iri in _naming_iris(profile)]
    return node(
        ("sh:path", node(("sh:alternativePath", paths))),
        ("sh:qualifiedValueShape", node(("sh:pattern", turtle_string(_VERSION_IRI)))),
        ("sh:qualifiedMinCount", "1"),
        ("sh:not", node(("sh:pattern", turtle_string(f"^({choices})($|[./#])")))),
    )


def _naming_iris(profile: Profile) -> list[str]:
    """Another version of a header class may name its profile by a property that ours lacks."""
    owners = (profile, *profile.headers, *profile.former_headers)
    headers = [cls for owner in owners for cls in owner.own_headers]
    starts = {f"{cls.lineage[-1].term.iri}." for cls in headers if cls.parent}
    starts |= {*profile.spellings.get(_DUBLIN_CORE, [_DUBLIN_CORE])}
    iris = {start + name for start in starts for name in profile.profile_names}
    for prop in (prop for cls in headers for prop in cls.all_properties):
        if short_name(prop.term.local) in profile.profile_names:
            iris.add(prop.term.iri)
    return sorted(iris)


def _naming_properties(terms: Terms) -> Iterator[Property]:
    for _, header in terms.profile.header_classes:
        for prop in header.all_properties:
            if short_name(prop.term.local) in terms.profile.profile_names:
                yield prop


def _as_value(prop: Property, iri: str) -> str:
    xsd = prop.primitive.xsd if prop.primitive else "iri"
    if xsd == "iri":
        return f"<{iri}>"
    return turtle_string(iri) + (f"^^<{datatype_of(xsd)}>" if xsd == "anyURI" else "")
