"""Turns the blocks of a difference into the single statements of a DifferenceSet, and back."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache

from ...core.errors import CimError
from ...core.objects.decoding import written_value
from ...core.schema.profile import ProfileInfo
from ...core.values.literals import IRI
from ...core.xml import names
from ...core.xml.elements import Element, identifier, property_elements

_SUBJECT, _PREDICATE, _OBJECT = _PARTS = tuple(
    names.join(names.RDF, local) for local in ("subject", "predicate", "object")
)


def statements_for(blocks: Iterable[Element]) -> Iterator[tuple[Element, ...]]:
    """The subject, predicate and object of the class and of each value in flat blocks."""
    for block in blocks:
        written = identifier(block)
        if written is None or written[0] == names.NODE_ID:
            raise CimError("an object without an identifier cannot be named in a DifferenceSet")
        address = "#" + written[1] if written[0] == names.ID else written[1]
        values = list(block.children)
        if block.name != names.DESCRIPTION:
            values.insert(0, Element(names.TYPE, {names.RESOURCE: names.to_iri(block.name)}))
        for value in values:
            yield (
                Element(_SUBJECT, {names.RESOURCE: address}),
                Element(_PREDICATE, {names.RESOURCE: names.to_iri(value.name)}),
                replace(value, name=_OBJECT, notes=()),
            )


def blocks_for(
    statements: Iterable[Element], profile: ProfileInfo | None, file: str
) -> list[Element]:
    """A block for each subject. `profile` is that of the dataset which they are to change."""
    by_subject: dict[str, list[Element]] = {}
    for statement in statements:
        given = [each for each in property_elements(statement) if each.name in _PARTS]
        parts = {each.name: each for each in given}
        texts = {name: str(written_value(each)).strip() for name, each in parts.items()}
        if len(given) != len(_PARTS) or len(parts) != len(_PARTS):
            problem = "needs one rdf:subject, one rdf:predicate and one rdf:object"
            raise CimError(f"{file}:{statement.line}: a statement {problem}")
        name = names.from_iri(texts[_PREDICATE])
        if not texts[_SUBJECT] or not all(names.split(name)):
            problem = "needs an identifier as its subject and an IRI as its predicate"
            raise CimError(f"{file}:{statement.line}: a statement {problem}")
        value = replace(parts[_OBJECT], name=name, notes=())
        # The vocabulary types every object as a string, so a reference may come as text.
        if value.text.strip() and _takes_references(name, profile):
            value = Element(name, {names.RESOURCE: texts[_OBJECT]}, line=value.line)
        by_subject.setdefault(texts[_SUBJECT], []).append(value)
    return [_block(subject, values, profile) for subject, values in by_subject.items()]


def _block(subject: str, values: list[Element], profile: ProfileInfo | None) -> Element:
    typed = next(
        (v for v in values if v.name == names.TYPE and names.RESOURCE in v.attributes), None
    )
    name, attributes = names.DESCRIPTION, {names.ABOUT: subject}
    if typed:
        name = names.from_iri(typed.attributes[names.RESOURCE].strip())
        info = profile.by_term.get(profile.catalog.term(name)) if profile else None
        if subject.startswith("#") and not (info and info.described):
            attributes = {names.ID: subject[1:]}
    children = tuple(value for value in values if value is not typed)
    return Element(name, attributes, line=values[0].line, children=children)


def _takes_references(name: str, profile: ProfileInfo | None) -> bool:
    if name == names.TYPE:
        return True
    return profile is not None and profile.catalog.term(name) in _reference_terms(profile)


@cache
def _reference_terms(profile: ProfileInfo) -> set[str]:
    properties = (prop for info in profile.classes for prop in info.properties)
    return {prop.term for prop in properties if prop.codec in (None, IRI)}
