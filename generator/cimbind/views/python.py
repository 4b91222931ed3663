"""The view of a profile's classes and enumerations as Python."""

from __future__ import annotations

from dataclasses import dataclass

from cimbind.model.kinds import keeps_concrete_class
from cimbind.model.profile import COMPOUND, Class, Enumeration, Profile, Property
from cimbind.runtime.core.schema.profile import CONCRETE_CLASS
from cimbind.runtime.core.values.literals import CODECS
from cimbind.views.docstrings import class_doc, enumeration_doc, field_doc
from cimbind.views.imports import Imports
from cimbind.views.prose import python_literal

RUNTIME = "..._runtime"

# Profiles have fields called `date` and `time`, which would hide the types.
_IMPORTED_TYPES = {
    "datetime": ("datetime", "datetime", "datetime"),
    "date": ("datetime", "date", "Date"),
    "time": ("datetime", "time", "Time"),
    "Decimal": ("decimal", "Decimal", "Decimal"),
    "Duration": (f"{RUNTIME}.core.values.duration", "Duration", "Duration"),
}


@dataclass(frozen=True)
class FieldView:
    name: str
    annotation: str
    value: str
    doc: str


@dataclass(frozen=True)
class ClassView:
    name: str
    base: str
    declaration: str
    doc: str
    fields: list[FieldView]


@dataclass(frozen=True)
class MemberView:
    name: str
    value: str
    doc: str | None


@dataclass(frozen=True)
class EnumerationView:
    name: str
    term: str
    doc: str
    members: list[MemberView]


@dataclass(frozen=True)
class ModuleView:
    title: str
    imports: Imports
    items: list[ClassView] | list[EnumerationView]


def classes_view(profile: Profile) -> ModuleView:
    """The version's `_classes`."""
    imports = Imports(lazy_annotations=True)
    classes = [_class_view(cls, imports) for cls in profile.classes]
    return ModuleView(title_of(profile), imports, classes)


def enumerations_view(profile: Profile) -> ModuleView:
    """The version's `_enumerations`."""
    imports = Imports()
    enumerations = [_enumeration_view(item, imports) for item in profile.enumerations]
    return ModuleView(title_of(profile), imports, enumerations)


def annotation_of(prop: Property, imports: Imports, qualifier: str = "") -> str:
    """The field's type. `qualifier` leads the names of the profile's own types."""
    if prop.primitive:
        name = CODECS[prop.primitive.xsd].python.__name__
        item = imports.use(*_IMPORTED_TYPES[name]) if name in _IMPORTED_TYPES else name
    elif isinstance(prop.type, Class):
        ref = imports.use(f"{RUNTIME}.core.values.identifiers", "Ref")
        item = f"{ref}[{qualifier}{prop.type.python}]"
    else:
        item = qualifier + prop.type.python
    if prop.mult.upper != 1:
        return f"list[{item}]"
    return item if prop.needs_argument else f"{item} | None"


def _quoted(value: object) -> str:
    return python_literal(str(value))


def _metadata(prop: Property, imports: Imports) -> str:
    """The call that tells the runtime what a field stands for."""
    function = "attribute"
    keywords: dict[str, object] = {}
    if isinstance(prop.type, Class):
        function, kind = "association", _quoted(prop.type.term)
        if prop.mult_from != (0, None):
            keywords["mult_from"] = prop.mult_from
    elif prop.primitive:
        kind = _quoted(prop.primitive.xsd)
        keywords = {name: prop.fixed_part(name) for name in ("unit", "multiplier")}
    else:
        kind = imports.use("._enumerations", prop.type.python)
    keywords["part"] = prop.part if prop.mult.lower or prop.mult_from.lower else None
    keywords["profiles"] = " ".join(prop.keywords)
    arguments = [_quoted(prop.term), kind, _quoted(prop.mult)]
    arguments += [f"{name}={_quoted(value)}" for name, value in keywords.items() if value]
    return f"{imports.use(f'{RUNTIME}.core.objects.declare', function)}({', '.join(arguments)})"


def _field_view(prop: Property, imports: Imports) -> FieldView:
    imports.use("dataclasses", "field")
    default = "default=None, " if prop.mult.upper == 1 else "default_factory=list, "
    value = f"field({'' if prop.needs_argument else default}metadata={_metadata(prop, imports)})"
    return FieldView(prop.python, annotation_of(prop, imports), value, field_doc(prop))


def _class_view(cls: Class, imports: Imports) -> ClassView:
    imports.use(f"{RUNTIME}.core.objects.declare", "cim_class")
    flags = {
        "abstract": not cls.is_element,
        "described": cls.is_described,
        "compound": COMPOUND in cls.stereotypes,
    }
    fields = [_field_view(prop, imports) for prop in cls.properties]
    if keeps_concrete_class(cls):
        example = _quoted(cls.stand_in_for[0].local)
        doc = f"The kind of {cls.name} that it is written as, such as {example}."
        fields.insert(0, FieldView(CONCRETE_CLASS, "str | None", "None", doc))
    return ClassView(
        name=cls.python,
        base=(
            cls.parent.python
            if cls.parent
            else imports.use(f"{RUNTIME}.core.objects.resource", "Resource")
        ),
        declaration=", ".join(
            [_quoted(cls.term), *(f"{f}=True" for f, is_set in flags.items() if is_set)]
        ),
        doc=class_doc(cls),
        fields=fields,
    )


def _enumeration_view(enumeration: Enumeration, imports: Imports) -> EnumerationView:
    imports.use(f"{RUNTIME}.core.objects.declare", "cim_enumeration")
    imports.use(f"{RUNTIME}.core.values.enumeration", "Enumeration")
    members = [
        MemberView(
            literal.python,
            _quoted(literal.name) + ("" if literal.code is None else f", {literal.code}"),
            (literal.description or "").strip() or None,
        )
        for literal in enumeration.literals
    ]
    doc = enumeration_doc(enumeration)
    return EnumerationView(enumeration.python, str(enumeration.term), doc, members)


def title_of(profile: Profile) -> str:
    """Such as `Contingency 2.3`."""
    return f"{profile.spec.name} {profile.spec.version}"
