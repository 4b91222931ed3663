"""The checked model of a profile version, from which every output is made."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from cimbind.problems import Place
from cimbind.runtime.core.schema.hierarchy import Hierarchy
from cimbind.runtime.core.schema.profile import Multiplicity
from cimbind.runtime.rules.tree import Rule
from cimbind.source.format import ProfileSpec

DESCRIPTION = "Description"
COMPOUND = "Compound"
WITHDRAWN = "withdrawn"


class Term(NamedTuple):
    """A name in a namespace, such as `cim:Terminal`."""

    prefix: str
    local: str
    namespace: str
    family: str
    """The namespace that stands for all spellings of this one."""

    @property
    def iri(self) -> str:
        return self.namespace + self.local

    @property
    def key(self) -> tuple[str, str]:
        """The same for a term in every version, however its namespace is spelled."""
        return self.family, self.local

    def __str__(self) -> str:
        return f"{self.prefix}:{self.local}"


@dataclass(kw_only=True, eq=False)
class Item:
    """Anything that a profile names."""

    term: Term
    name: str
    """The name without prefix or class."""
    description: str | None
    stereotypes: list[str]
    place: Place
    python: str = ""
    custom: dict[str, object] = field(default_factory=dict)
    """Its keys that start with `x-`."""


@dataclass(kw_only=True, eq=False)
class Primitive(Item):
    """A type of single values, such as Float."""

    xsd: str


@dataclass(kw_only=True, eq=False)
class EnumerationLiteral(Item):
    """One value of an enumeration."""

    code: int | None


@dataclass(kw_only=True, eq=False)
class EnumerationType(Item):
    """A type with a fixed list of values."""

    literals: list[EnumerationLiteral]


@dataclass(kw_only=True, eq=False)
class Datatype(Item):
    """A primitive with a unit, such as ActivePower."""

    properties: list[Property] = field(default_factory=list)

    def part(self, name: str) -> Property | None:
        """Its `value`, `unit` or `multiplier`."""
        return next((prop for prop in self.properties if prop.name == name), None)


@dataclass(kw_only=True, eq=False)
class Class(Item):
    """A class of objects."""

    abstract: bool
    is_header: bool
    is_difference: bool
    is_described: bool = False
    """Whether files only add to objects of this class, which another profile defines."""
    parent: Class | None = None
    properties: list[Property] = field(default_factory=list)
    stand_in_for: list[Term] = field(default_factory=list)
    """Classes outside the profile whose objects read as this one."""
    identified_by: list[Property] = field(default_factory=list)
    """What tells its objects apart, where each export gives them new identifiers."""

    @property
    def lineage(self) -> list[Class]:
        """The class and its ancestors, nearest first."""
        return [self, *self.parent.lineage] if self.parent else [self]

    @property
    def all_properties(self) -> list[Property]:
        return [prop for cls in reversed(self.lineage) for prop in cls.properties]

    @property
    def is_element(self) -> bool:
        """Whether files may use its name. ENTSO-E marks no compound as concrete."""
        return not self.abstract or COMPOUND in self.stereotypes


Type: TypeAlias = Primitive | Datatype | EnumerationType | Class


@dataclass(kw_only=True, eq=False)
class Property(Item):
    """An attribute or an association."""

    owner: Class | Datatype
    type: Type
    mult: Multiplicity
    fixed: str | None = None
    mult_from: Multiplicity = Multiplicity(0, None)
    inverse: Item | None = None
    """Set for an association."""
    part: str | None = None
    """The optional part of the version that it is in. Only files that name that part need it."""
    profiles: list[str] = field(default_factory=list)
    """In a combined version, the versions that have it."""
    unit: str | None = None
    """As people write it, such as MW."""
    range: str | None = None
    """In words, such as `0 to 100`."""

    @property
    def keywords(self) -> list[str]:
        """In a combined version, the keywords of the profiles that have it."""
        return [selector.partition("@")[0] for selector in self.profiles]

    @property
    def needs_argument(self) -> bool:
        """Whether its field has no default. A withdrawn one keeps the type it was released with."""
        return bool(self.mult.lower) and self.part in (None, WITHDRAWN)

    @property
    def primitive(self) -> Primitive | None:
        value = self.type.part("value") if isinstance(self.type, Datatype) else self
        return value.type if value and isinstance(value.type, Primitive) else None

    def fixed_part(self, name: str) -> str | None:
        """The unit or multiplier of its datatype."""
        part = self.type.part(name) if isinstance(self.type, Datatype) else None
        return part.fixed if part else None


@dataclass(kw_only=True)
class NamedRule:
    """All that a profile declares under one identifier."""

    id: str
    place: Place | None = None
    description: str | None
    how: Literal["checked", "built in", "covered", "upheld", "guidance", "to declare"]
    checks: list[Rule] = field(default_factory=list)
    built_in: list[str] = field(default_factory=list)
    note: str | None = None
    """The check or test that stands for it, or why it is guidance or still to be declared."""
    digest: str | None = None
    is_imported: bool = False
    custom: dict[str, object] = field(default_factory=dict)
    """Its keys that start with `x-`."""


@dataclass(eq=False)
class RuleSet:
    """Rules that run only on request."""

    name: str
    description: str = ""
    rules: list[NamedRule] = field(default_factory=list)
    left_out: dict[str, str] = field(default_factory=dict)
    """Why it lacks some rules of the versions that it takes from."""


@dataclass(kw_only=True, eq=False)
class Profile:
    """One version of a profile."""

    spec: ProfileSpec
    place: Place
    data_iri: str
    """What the header of a dataset says it conforms to."""
    namespaces: dict[str, str]
    """Every prefix that the profile may use."""
    spellings: dict[str, list[str]]
    """All spellings of each namespace that has several."""
    mrid_names: list[str]
    """What the properties are called that repeat an object's identifier."""
    profile_names: list[str]
    """What the properties are called by which a header names its profiles."""
    waived_names: list[str]
    """What the properties are called that a header may lack, whatever their multiplicity."""
    primitives: list[Primitive] = field(default_factory=list)
    datatypes: list[Datatype] = field(default_factory=list)
    enumerations: list[EnumerationType] = field(default_factory=list)
    classes: list[Class] = field(default_factory=list)
    """Parents come before their subclasses."""
    rules: list[NamedRule] = field(default_factory=list)
    rule_sets: dict[str, RuleSet] = field(default_factory=dict)
    headers: list[Profile] = field(default_factory=list)
    former_headers: list[Profile] = field(default_factory=list)
    members: list[Profile] = field(default_factory=list)
    """The versions that it combines."""
    carried: list[Profile] = field(default_factory=list)
    base: Profile | None = None
    """The version that it is a profile of."""
    left_out: list[Item] = field(default_factory=list)
    """The classes, properties and literals of its bases that it lacks. Its files may use none."""
    derived_from: str | None = None
    """The version of another profile or publisher that it extends, or is a profile of."""
    hierarchy: Hierarchy = field(default_factory=lambda: Hierarchy([]))
    """Its own classes and those in common/, by prefixed name."""
    inputs: list[Path] = field(default_factory=list)
    module: str = ""

    @property
    def selector(self) -> str:
        return f"{self.spec.keyword}@{self.spec.version}"

    @property
    def bases(self) -> list[Profile]:
        """Its base, the base of that, and so on. Its files count as files of each."""
        return [self.base, *self.base.bases] if self.base else []

    @property
    def items(self) -> list[Item]:
        """Its types, with the properties of its classes and the literals of its enumerations."""
        literals = (literal for each in self.enumerations for literal in each.literals)
        return [*self.types, *self.properties, *literals]

    @property
    def types(self) -> list[Type]:
        return [*self.primitives, *self.datatypes, *self.enumerations, *self.classes]

    @property
    def properties(self) -> Iterator[Property]:
        return (prop for cls in self.classes for prop in cls.properties)

    @property
    def checks(self) -> list[Rule]:
        return [check for rule in self.rules for check in rule.checks]

    @property
    def all_rules(self) -> list[NamedRule]:
        """With those of its sets."""
        return [*self.rules, *(rule for each in self.rule_sets.values() for rule in each.rules)]

    def rule_set(self, name: str) -> RuleSet:
        """The set of this name, which is started if need be."""
        return self.rule_sets.setdefault(name, RuleSet(name))

    @property
    def own_headers(self) -> list[Class]:
        return [cls for cls in self.classes if cls.is_header and not cls.abstract]

    @property
    def header_classes(self) -> list[tuple[Profile, Class]]:
        return [(owner, cls) for owner in (self, *self.headers) for cls in owner.own_headers]

    @property
    def is_header(self) -> bool:
        """Whether it defines a header and nothing else."""
        elements = [
            cls for cls in self.classes if not cls.abstract and COMPOUND not in cls.stereotypes
        ]
        return bool(self.own_headers) and all(
            c.is_header or c.is_difference for c in elements if c.properties or c.parent
        )

    def term(self, prefixed: str) -> Term:
        """The term that a prefixed name means here."""
        prefix, _, local = prefixed.partition(":")
        namespace = self.namespaces[prefix]
        return Term(prefix, local, namespace, self.spellings.get(namespace, [namespace])[0])

    def subclasses(self, cls: Class) -> list[Class]:
        """The class and its descendants."""
        return [other for other in self.classes if cls in other.lineage]
