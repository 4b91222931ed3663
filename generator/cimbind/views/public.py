"""The public model: the frozen picture of a version that templates see and `cimbind model` prints.

Every field without an underscore is a promise. Fields may be added, and never changed.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from typing import Any, Literal, TypeAlias

from cimbind.model.build import Model
from cimbind.model.profile import Item, Profile

PropertyKind: TypeAlias = Literal["attribute", "enumeration", "compound", "association"]


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicObject:
    """Any part of the model."""

    _extra: Mapping[str, object] = field(repr=False, default_factory=dict)
    """Its keys beside the fields, such as those that start with `x-`."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicItem(PublicObject):
    """Anything that a profile names."""

    name: str
    """Without prefix or class. Two items in different namespaces may share it."""
    term: str
    """The name in files, such as cim:Terminal."""
    iri: str
    description: str | None
    stereotypes: tuple[str, ...]
    _source: Item = field(repr=False)
    _others: Mapping[Item, Any] = field(repr=False)
    """The public form of each item of its version, for the filters that follow links."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicInverse(PublicItem):
    """An association as seen from its target. Files do not hold it."""

    type: str
    """The class that has the association."""
    type_term: str
    min: int
    max: int | None
    """Null for many."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicProperty(PublicItem):
    """An attribute or an association."""

    owner: str
    """The class or datatype that declares it."""
    kind: PropertyKind
    """The type of an `attribute` is a primitive or a datatype."""
    type: str
    type_term: str
    xsd: str | None
    """How an attribute's value is written, such as float or dateTime."""
    min: int
    max: int | None
    """Null for many."""
    unit: str | None
    """As people write it, such as MW."""
    range: str | None
    """In words, such as `0 to 100`."""
    fixed: str | None
    """Its only allowed value."""
    part: str | None
    """The optional part of the version that it is in. Only files of that part need it."""
    profiles: tuple[str, ...]
    """In a combined version, the keywords of the profiles that have it."""
    inverse: PublicInverse | None


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicClass(PublicItem):
    """A class of objects."""

    parent: str | None
    parent_term: str | None
    abstract: bool
    compound: bool
    """Whether its objects are values with parts, such as an address."""
    header: bool
    described: bool
    """Whether files only add to its objects, which another profile defines."""
    stands_in_for: tuple[str, ...]
    """The terms of classes outside the profile whose objects read as this one."""
    properties: tuple[PublicProperty, ...]
    """Its own."""
    all_properties: tuple[PublicProperty, ...]
    """The inherited ones, then its own."""
    inverses: tuple[PublicInverse, ...]
    """The far ends of the associations whose type is this very class."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicLiteral(PublicItem):
    """One value of an enumeration."""

    code: int | None


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicEnumeration(PublicItem):
    """A type with a fixed list of values."""

    literals: tuple[PublicLiteral, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicDatatype(PublicItem):
    """A primitive with a unit, such as ActivePower."""

    unit: str | None
    """A unit symbol, such as W."""
    multiplier: str | None
    properties: tuple[PublicProperty, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicPrimitive(PublicItem):
    """A type of single values, such as Float."""

    xsd: str


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicNode(PublicObject):
    """A part of a rule's tree. Its other keys depend on `node`."""

    node: str


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicCheck(PublicObject):
    """One check: where `when` holds or is null, `then` must hold, and elsewhere `otherwise`."""

    message: str
    severity: str
    classes: tuple[str, ...]
    """The terms of the classes whose objects it checks."""
    exact: bool
    """Whether their subclasses are left out."""
    having: str | None
    """Instead of classes: it checks whatever has this property."""
    anywhere: bool
    """Whether `having` also reaches the objects of the other files given."""
    dataset: bool
    """Instead of classes: it checks a file as a whole."""
    member: str | None
    """In a combined version, the version whose files hold the objects."""
    needs: tuple[tuple[str, ...], ...]
    """It runs only if, for each of these lists of versions, a file of one is given."""
    when: PublicNode | None
    then: PublicNode
    otherwise: PublicNode | None


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicRule(PublicObject):
    """All that a profile declares under one identifier."""

    id: str
    description: str | None
    how: str
    """One of: checked, built in, covered, upheld, guidance, to declare."""
    note: str | None
    """The check that covers it, or why it is not checked."""
    built_in: tuple[str, ...]
    """The built-in checks that report under its identifier."""
    checks: tuple[PublicCheck, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicOmission(PublicObject):
    """A rule that a set does not take."""

    id: str
    reason: str


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicRuleSet(PublicObject):
    """Rules that run only on request."""

    name: str
    description: str
    rules: tuple[PublicRule, ...]
    left_out: tuple[PublicOmission, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicProfile(PublicObject):
    """One version of a profile, with all that it extends, uses and combines."""

    format: Literal[1] = 1
    name: str
    keyword: str
    version: str
    iri: str
    """The version IRI."""
    title: str | None
    description: str | None
    introduction: str | None
    """In Markdown."""
    publisher: str | None
    license: str | None
    rights: str | None
    version_info: str | None
    prior_version: str | None
    identifier: str | None
    conforms_to: tuple[str, ...]
    base: str | None
    """The version that it extends or is a profile of, as KEYWORD@version."""
    derived_from: str | None
    """The version of another profile or publisher that it starts from, over any number of bases."""
    headers: tuple[str, ...]
    """The versions that define its header."""
    combines: tuple[str, ...]
    namespaces: Mapping[str, str]
    """By prefix, for every term in the model."""
    classes: tuple[PublicClass, ...]
    """Parents come before their subclasses."""
    enumerations: tuple[PublicEnumeration, ...]
    datatypes: tuple[PublicDatatype, ...]
    primitives: tuple[PublicPrimitive, ...]
    rules: tuple[PublicRule, ...]
    rule_sets: tuple[PublicRuleSet, ...]
    _source: Profile = field(repr=False)
    _model: Model = field(repr=False)


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicColumn(PublicObject):
    """A column of a table. References and literals are text."""

    name: str
    xsd: str
    required: bool
    """Whether each row of a valid file has a value."""
    many: bool
    literals: tuple[str, ...]
    """For an enumeration, the values that it may hold."""
    property: PublicProperty | None


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicTable(PublicObject):
    """One of the tables that `cimbind convert --tables` writes."""

    name: str
    description: str | None
    key: str | None
    """The column that tells its rows apart."""
    columns: tuple[PublicColumn, ...]
    cls: PublicClass | None


@dataclass(frozen=True, kw_only=True, eq=False)
class PublicDifference(PublicObject):
    """One way in which a version differs from its base, as in `cimbind diff --format json`."""

    kind: str
    name: str
    change: str
    old: str | None
    new: str | None


def keys_of(value: PublicObject) -> dict[str, object]:
    """All that a template or a reader of the JSON may see of an object."""
    kind: type = type(value)
    return {**{name: getattr(value, name) for name in field_names(kind)}, **value._extra}


def as_json(value: Any) -> object:
    """What stands in JSON for a value that is no list, dict or single value."""
    if isinstance(value, PublicObject):
        return keys_of(value)
    return dict(value) if isinstance(value, Mapping) else list(value)


@cache
def field_names(kind: type) -> list[str]:
    """Those of a dataclass that have no underscore in front."""
    return [each.name for each in fields(kind) if not each.name.startswith("_")]


def multiplicity(end: PublicProperty | PublicInverse) -> str:
    """Such as `0..1` or `1..*`."""
    return f"{end.min}..{'*' if end.max is None else end.max}"


def type_of(end: PublicProperty | PublicInverse) -> Any:
    """The class, enumeration, datatype or primitive that `type` names."""
    if isinstance(end, PublicInverse):
        return owner_of(association_of(end))
    return end._others[source_of(end).type]


def owner_of(prop: PublicProperty) -> Any:
    """The class or datatype that `owner` names."""
    return prop._others[source_of(prop).owner]


def association_of(inverse: PublicInverse) -> PublicProperty:
    """The property whose inverse this is."""
    found: PublicProperty = inverse._others[inverse._source]
    return found


def ancestors(cls: PublicClass) -> list[PublicClass]:
    """The nearest first."""
    return [cls._others[ancestor] for ancestor in source_of(cls).lineage[1:]]


def source_of(item: PublicItem) -> Any:
    """The item of the internal model that this one shows."""
    return item._source


def kind_name(kind: type) -> str:
    """What a message calls a value of this type, such as `a class`."""
    names = {"str": "text", "NoneType": "null", "tuple": "a list", "mappingproxy": "a mapping"}
    name = kind.__name__.removeprefix("Public").lower()
    return names.get(kind.__name__) or f"{'an' if name[0] in 'aeiou' else 'a'} {name}"
