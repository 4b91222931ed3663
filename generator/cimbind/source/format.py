"""The YAML format of a profile version, and of the files in common/."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from cimbind.runtime.core.values.literals import CODECS
from cimbind.source.fields import (
    CustomizableSpec,
    Iri,
    LiteralName,
    Mult,
    Name,
    Prefix,
    PrefixedName,
    Scalar,
    Selector,
    SetName,
    Spec,
    TermName,
    Texts,
    Version,
    Word,
)
from cimbind.source.rule_format import RuleSetSpec, RuleSpec

TYPE_SECTIONS = ("primitives", "datatypes", "enumerations", "classes")
MEMBER_SECTIONS = ("attributes", "associations", "literals")

Format = Annotated[Literal["1"], WithJsonSchema({"enum": [1, "1"]})]


class Described(CustomizableSpec):
    description: str | None = None
    stereotypes: Texts = []
    """Those beyond the usual ones. `not NC` takes a usual one away."""


class Named(Described):
    python: Word | None = None
    """The name in Python, where the derived one collides with another."""


class AttributeSpec(Named):
    type: Name
    mult: Mult
    term: TermName | None = None
    """The name in files, where it is not `Class.name`."""
    fixed: Scalar | None = None


class InverseSpec(Described):
    name: Name | None = None
    term: TermName | None = None

    @classmethod
    def from_short_form(cls, value: object) -> object:
        return {"name": value} if isinstance(value, str) else value


class AssociationSpec(Named):
    to: Name
    mult: Mult
    mult_from: Annotated[Mult, Field(alias="from")] = "0..*"
    """How many objects may refer to one target."""
    term: TermName | None = None
    inverse: InverseSpec | None = None
    """The role seen from the target. By default it has the name of this class."""


class ClassSpec(Named):
    parent: Name | None = None
    abstract: bool = False
    bare: bool = False
    """The names of its properties do not start with the class's name, as in headers."""
    attributes: dict[Name, AttributeSpec] = {}
    associations: dict[Name, AssociationSpec] = {}


class LiteralSpec(Named):
    code: int | None = None

    @classmethod
    def from_short_form(cls, value: object) -> object:
        return {"code": value} if isinstance(value, str) else value


def _as_mapping(value: object) -> object:
    is_names = isinstance(value, list) and all(isinstance(item, str) for item in value)
    return dict.fromkeys(value) if isinstance(value, list) and is_names else value


class EnumerationSpec(Named):
    literals: Annotated[
        dict[LiteralName, LiteralSpec],
        BeforeValidator(_as_mapping, json_schema_input_type=dict[str, LiteralSpec] | list[Scalar]),
    ] = {}
    only: list[Scalar] = []
    """Take the enumeration from common/ with just these literals."""


class DatatypeSpec(Described):
    value: Name | None = None
    """The primitive that holds the number."""
    unit: Scalar | None = None
    multiplier: Scalar | None = None
    attributes: dict[Name, AttributeSpec] = {}
    """Parts that `value`, `unit` and `multiplier` cannot say."""


class PrimitiveSpec(Described):
    xsd: Annotated[str, WithJsonSchema({"enum": list(CODECS)})]
    """How a value is written. `iri` is an rdf:resource attribute."""


class DefinitionsSpec(Spec):
    format: Format
    primitives: dict[Name, PrimitiveSpec] = {}
    datatypes: dict[Name, DatatypeSpec] = {}
    enumerations: dict[Name, EnumerationSpec] = {}
    classes: dict[Name, ClassSpec] = {}
    rules: dict[str, RuleSpec] = {}
    tags: dict[Prefix, str | None] = {}
    """The stereotype that everything in a namespace has."""


class ProfileSpec(DefinitionsSpec, CustomizableSpec):
    """One version of a CIM profile."""

    name: Word
    keyword: Word
    version: Version
    iri: Iri
    """The version IRI."""
    other_iris: dict[Iri, Word | None] = {}
    """Further IRIs by which a header may name this version, each with a stereotype or `~`.

    An IRI with a stereotype names an optional part of the version: the classes and properties that
    have the stereotype. One with `~` means the same as `iri`.
    """
    title: str | None = None
    description: str | None = None
    introduction: str | None = None
    """Paragraphs that open its specification, in Markdown."""
    publisher: str | None = None
    license: str | None = None
    """The name or address of the licence under which it is published."""
    rights: str | None = None
    """Who holds the rights in it, such as a copyright line."""
    version_info: Scalar | None = None
    prior_version: Iri | None = None
    identifier: str | None = None
    conforms_to: Texts = []
    extends: str | None = None
    """The version that this one changes, as KEYWORD@version."""
    profile_of: str | None = None
    """The version that this one adds to and tightens. Its files count as files of that one."""
    keep: Texts | None = None
    """With `profile_of`, the only classes of the base that this one has, with all they need."""
    combines: Texts = []
    """Versions whose classes this one joins, as KEYWORD@version. It has no types of its own."""
    carries: Texts = []
    """Versions whose files a merged model keeps and writes back, without merging them."""
    inherit_rules: bool = True
    """Whether it has the rules of the extended version too."""
    remove: Texts = []
    """Types, `Type.member`s and rules of the extended version that this one lacks."""
    renames: dict[str, str] = {}
    """What names of the version before are called in this one."""
    namespaces: dict[Prefix, Iri] = {}
    headers: Texts | None = None
    """The profiles that define its header, as KEYWORD@version. New datasets use the first."""
    former_headers: Texts = []
    """Headers that are read, with a warning."""
    header_optional: bool = False
    """Whether a file without a header is valid, when the profile is named for it."""
    use: Texts = []
    """Types, rules and groups to take from common/, besides the types that are referred to."""
    external: Texts = []
    """Properties of other profiles that the rules look at."""
    rule_sets: dict[SetName, RuleSetSpec] = {}
    """Rules that run only on request, by the name that `--rules` takes."""


class ImportDefaults(Spec):
    headers: Texts = []
    former_headers: Texts = []
    use: Texts = []


class Conventions(Spec):
    default_prefix: Prefix
    default_header: str
    headers: list[Name]
    differences: list[Name]
    manifests: list[PrefixedName] = []
    """The classes that make a file a list of datasets, and no dataset itself."""
    read_as: dict[Iri, str] = {}
    """For profile IRIs that have no version here, the version that reads them, with a warning."""
    profile_iris: dict[Iri, Iri]
    """How profile IRIs start, and how headers write that start."""
    roles: dict[str, list[str]]
    snapshots: list[str] = []
    """The names of the profiles whose datasets give the state at one moment."""
    identified_by: dict[PrefixedName, Annotated[list[PrefixedName], Field(min_length=1)]] = {}
    """For classes whose objects get new identifiers in each export, what tells them apart."""
    datatype_parts: dict[Literal["unit", "multiplier"], Name]
    imports: dict[Iri, ImportDefaults] = {}
    """What `cimbind import` gives a profile, by how its IRI starts."""


class ReleaseSpec(Spec):
    """Profile versions that were published together."""

    description: str | None = None
    versions: Annotated[list[Selector], Field(min_length=1)]
    """Each as KEYWORD@version."""


class CommonSpec(DefinitionsSpec):
    """What profiles share."""

    namespaces: dict[Prefix, list[Iri]] = {}
    """Every spelling of each namespace, the usual one first."""
    conventions: Conventions | None = None
    groups: dict[str, list[str]] = {}
    kinds: dict[Name, list[Name]] = {}
    """The direct subclasses of classes that other profiles define."""
    descriptions: dict[str, str] = {}
    """For terms that have no description of their own."""
    units: dict[str, str] = {}
    """For docstrings: the unit of a property or a datatype, or how a unit symbol is written."""
    ranges: dict[str, str] = {}
    """For docstrings: the range of a property or a datatype, in words. It is not checked."""
    releases: dict[Selector, ReleaseSpec] = {}
    """By name and number, such as CGMES@3.0. `--only` takes these."""
    default_versions: list[Selector] = []
    """Of the shipped versions, those that `read` chooses among without `exact=True`."""


def json_schema(spec: type[DefinitionsSpec]) -> dict[str, Any]:
    """The schema for editors, which also allows the short forms."""
    schema = spec.model_json_schema()
    short_forms = {
        "TestSpec": ["string"],
        "InverseSpec": ["string"],
        "LiteralSpec": ["integer", "string"],
    }
    for name, definition in schema["$defs"].items():
        definition["type"] = ["object", "null", *short_forms.get(name, [])]
        if name in ("AttributeSpec", "AssociationSpec", "PrimitiveSpec"):
            del definition["required"]  # A version that extends another gives only what changes.
        if name == "VariantSpec":  # There `~` takes any key away.
            keys = definition["properties"]
            keys |= {key: {"anyOf": [form, {"type": "null"}]} for key, form in keys.items()}
    if spec is ProfileSpec:
        schema["anyOf"] = [{"required": schema["required"]}, {"required": ["extends"]}]
        schema["required"] = ["format"]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
