"""How the things of a profile are called and typed in Python."""

from __future__ import annotations

from cimbind.model.naming import class_name, field_name, snake_case
from cimbind.model.profile import Class, EnumerationType, Profile, Property
from cimbind.runtime.core.values.literals import CODECS
from cimbind.views.imports import Imports, import_order
from cimbind.views.public import (
    PublicInverse,
    PublicItem,
    PublicProfile,
    PublicProperty,
    source_of,
)

RUNTIME = "..._runtime"

# Profiles have fields called `date` and `time`, which would hide the types.
_ALIASES = {"date": "Date", "time": "Time"}
_MODULES = {
    "datetime": "datetime",
    "date": "datetime",
    "time": "datetime",
    "Decimal": "decimal",
    "Duration": f"{RUNTIME}.core.values.duration",
}


def python_name(item: PublicItem | PublicProfile) -> str:
    """What the generated package calls an item, or the module of a version."""
    if isinstance(item, PublicProfile):
        return item._source.module
    derive = field_name if isinstance(item, PublicProperty | PublicInverse) else class_name
    return item._source.python or derive(item.name)


def python_type(prop: PublicProperty, qualifier: str = "") -> str:
    """The type of one value, such as `float`. `qualifier` leads the profile's own types."""
    return _value_type(source_of(prop), qualifier)


def python_annotation(prop: PublicProperty, qualifier: str = "") -> str:
    """The type of the field, such as `float | None`."""
    return _annotation(source_of(prop), qualifier)


def annotation_of(prop: Property, imports: Imports, qualifier: str = "") -> str:
    """The type of the field, whose names are added to the imports."""
    if prop.primitive:
        name = CODECS[prop.primitive.xsd].python.__name__
        if name in _MODULES:
            imports.use(_MODULES[name], name, _ALIASES.get(name))
    elif isinstance(prop.type, Class):
        imports.use(f"{RUNTIME}.core.values.identifiers", "Ref")
    return _annotation(prop, qualifier)


def _value_type(prop: Property, qualifier: str) -> str:
    if primitive := prop.primitive:
        name = CODECS[primitive.xsd].python.__name__
        return _ALIASES.get(name, name)
    name = qualifier + prop.type.python
    return f"Ref[{name}]" if isinstance(prop.type, Class) else name


def _annotation(prop: Property, qualifier: str) -> str:
    item = _value_type(prop, qualifier)
    if prop.mult.upper != 1:
        return f"list[{item}]"
    return item if prop.needs_argument else f"{item} | None"


def used_enumerations(profile: Profile) -> list[str]:
    """The names of those that some field has as its type, in the order of an import."""
    types = {
        prop.type.python for prop in profile.properties if isinstance(prop.type, EnumerationType)
    }
    return sorted(types, key=import_order)


def function_names(profile: Profile) -> dict[str, str]:
    """What follows `read_` and `write_`, by the term of each class that adds a field."""
    terms: dict[str, str] = {}
    for cls in profile.classes:
        if cls.properties:
            name = snake_case(cls.python)
            while name in terms:  # ABPair and AbPair differ only in their capitals.
                name += "_"
            terms[name] = str(cls.term)
    return {term: name for name, term in terms.items()}


def title_of(profile: Profile) -> str:
    """Such as `Contingency 2.3`."""
    return f"{profile.spec.name} {profile.spec.version}"
