"""Lets a shape of a combined version apply only where the graph has the files that it needs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

from cimbind.model.profile import Property
from cimbind.runtime.core.values.iris import datatype_of
from cimbind.runtime.core.xml.names import short_name
from cimbind.runtime.rules.tree import Rule
from cimbind.views.prose import turtle_string
from cimbind.views.shacl.queries import Query
from cimbind.views.shacl.terms import Terms
from cimbind.views.shacl.turtle import Node

Needs: TypeAlias = tuple[tuple[str, ...], ...]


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
