"""Takes out what an object's fields cannot hold."""

from __future__ import annotations

from dataclasses import replace

from ..xml import names
from ..xml.elements import Element, property_elements
from .decoding import Invalid, written_value
from .resource import Resource
from .round_trip import SourceXml, Spelling
from .statements import Extra, extras, statements_of


def remove_extra(obj: Resource, extra: Extra | str, /) -> None:
    """Take out one of an object's `extras()`, or all that it has of the property with this IRI."""
    leaving = {each for each in extras(obj) if extra in (each, each.property)}
    if not leaving:
        raise ValueError(f"the object {obj.id} has no extra {extra}")
    gone, filled = [], set()
    for name, prop, value, source, *_ in statements_of(obj):
        is_in_field = prop and not isinstance(value, Invalid) and (prop.many or prop not in filled)
        filled.add(prop)
        base = obj.__as_read__.base if isinstance(obj.__as_read__, SourceXml) else ""
        if source and not is_in_field:
            if any((names.to_iri(name), written_value(source, b)) in leaving for b in ("", base)):
                gone.append(source)
    remove_statements(obj, gone)


def remove_statements(obj: Resource, gone: list[Element]) -> None:
    """Forget these elements of the object's file. What it kept may be shared, so it is replaced."""
    old = obj.__as_read__
    if isinstance(old, Spelling):
        obj.__as_read__ = replace(old, extras=tuple(e for e in old.extras if e not in gone))
    elif old:
        blocks = tuple(_without(block, gone) for block in old.blocks)
        obj.__as_read__ = SourceXml(blocks, old.key, old.base, old.is_nested)


def _without(block: Element, gone: list[Element]) -> Element:
    inline = [each for each in property_elements(block) if each.name in block.attributes]
    leaving = {each.name for each in inline if each in gone}
    return replace(
        block,
        attributes={name: text for name, text in block.attributes.items() if name not in leaving},
        children=tuple(each for each in block.children if not any(each is e for e in gone)),
    )
