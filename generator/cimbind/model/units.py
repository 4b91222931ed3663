"""Works out the unit and the range of each attribute, as people write them."""

from __future__ import annotations

from cimbind.model.profile import Item, Profile, Property
from cimbind.source.glossary import Glossary
from cimbind.source.library import Library


def assign_units(profile: Profile, library: Library) -> None:
    """What common/ says of a property counts before what it says of its datatype."""
    for prop in profile.properties:
        if prop.primitive:
            prop.unit = _stated(library.units, prop, prop.type) or _fixed_unit(prop, library)
            prop.range = _stated(library.ranges, prop, prop.type)


def _stated(glossary: Glossary, *items: Item) -> str | None:
    terms = [item.term for item in items]
    entries = (glossary.get(term.prefix, term.local, term.namespace) for term in terms)
    return next(filter(None, entries), None)


def _fixed_unit(prop: Property, library: Library) -> str | None:
    """Such as MW, or kV/MVAr where the datatype has a denominator."""
    above = _symbol(prop, "unit", "multiplier", library)
    below = _symbol(prop, "denominatorUnit", "denominatorMultiplier", library)
    return f"{above or 1}/{below}" if below else above


def _symbol(prop: Property, unit_part: str, multiplier_part: str, library: Library) -> str | None:
    unit, multiplier = prop.fixed_part(unit_part), prop.fixed_part(multiplier_part)
    if unit in (None, "none"):
        return None
    literal = f"{library.conventions.datatype_parts.get('unit')}.{unit}"
    written = library.units.get(library.conventions.default_prefix, literal, "") or unit
    return written if multiplier in (None, "none") else f"{multiplier}{written}"
