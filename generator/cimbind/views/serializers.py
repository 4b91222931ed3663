"""The view of the functions that read and write a version's classes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from cimbind.model.naming import snake_case
from cimbind.model.profile import Class, Enumeration, Profile, Property
from cimbind.views.imports import Imports
from cimbind.views.python import RUNTIME, title_of

_SERIALIZERS = f"{RUNTIME}.cimxml.serializers"

ColumnKind = Literal["texts", "floats", "references", "values", "lists"]


@dataclass(frozen=True)
class FieldSerializerView:
    name: str
    parsed: str
    """The expression that gives the field's value."""
    column: ColumnKind


@dataclass(frozen=True)
class ClassSerializerView:
    cls: str
    name: str
    """What follows `read_` and `write_`."""
    parent: str | None
    """The `name` of the nearest ancestor that has fields."""
    fields: list[FieldSerializerView]


@dataclass(frozen=True)
class SerializersView:
    title: str
    imports: Imports
    classes: list[ClassSerializerView]


def serializers_view(profile: Profile) -> SerializersView:
    """Only classes that add a field get functions, and only for what they add."""
    imports = Imports()
    imports.use("collections.abc", "Sequence")
    imports.use(".", "_classes")
    for name in ("Columns", "Parsers", "Serializer", "Texts"):
        imports.use(_SERIALIZERS, name)
    function_names = _function_names([cls for cls in profile.classes if cls.properties])
    classes = []
    for cls, name in function_names.items():
        parent = next((function_names[c] for c in cls.lineage[1:] if c.properties), None)
        inherited = len(cls.all_properties) - len(cls.properties)
        fields = [
            FieldSerializerView(prop.python, _parsed(prop, position, imports), _column(prop))
            for position, prop in enumerate(cls.properties, inherited)
        ]
        classes.append(ClassSerializerView(cls.python, name, parent, fields))
    return SerializersView(title_of(profile), imports, classes)


def _function_names(classes: list[Class]) -> dict[Class, str]:
    by_name: dict[str, Class] = {}
    for cls in classes:
        name = snake_case(cls.python)
        while name in by_name:  # ABPair and AbPair differ only in their capitals.
            name += "_"
        by_name[name] = cls
    return {cls: name for name, cls in by_name.items()}


def _parsed(prop: Property, position: int, imports: Imports) -> str:
    text = f"text[{position}]"
    xsd = prop.primitive.xsd if prop.primitive else None
    if xsd == "float":
        parser = "float"
    elif xsd:
        parser = f"parse.{snake_case(xsd)}"
    elif isinstance(prop.type, Enumeration):
        parser = f"parse.literal({imports.use('.', '_enumerations')}.{prop.type.python})"
    else:
        parser = "parse.reference"
    value = text if xsd in ("string", "langString") else f"{text} and {parser}({text})"
    return value if prop.mult.upper == 1 else f"{imports.use(_SERIALIZERS, 'as_list')}({value})"


def _column(prop: Property) -> ColumnKind:
    if prop.mult.upper != 1:
        return "lists"
    if isinstance(prop.type, Class):
        return "references"
    xsd = prop.primitive.xsd if prop.primitive else None
    if xsd == "string":
        return "texts"
    return "floats" if xsd == "float" else "values"
