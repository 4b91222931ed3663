"""Rules as data. The generator builds these from YAML and writes them out as Python and SHACL.

A path is prefixed properties joined by `/`. `^` follows one backwards and `|` joins routes.

A new kind of test is a class here that joins `Leaf`. Every `match` on tests ends in `assert_never`,
so mypy then names each place that must learn it.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from typing import Any, Literal, NamedTuple, TypeAlias, assert_never

from ..core.errors import Severity
from ..core.schema.profile import ProfileInfo
from .conditions import Condition
from .formulas import Holds, Unique

CARDINALITY = "cardinality"
DATATYPE = "datatype"
TARGET_CLASS = "target-class"
REFERENCE = "reference"
ABSTRACT_CLASS = "abstract-class"
IDENTIFIER = "identifier"
EXTRA_DATA = "extra-data"
LEFT_OUT = "left-out"
HEADER = "header"
METADATA = "metadata"
VERSION = "version"
NAMESPACE = "namespace"
REQUIRED_DATASET = "required-dataset"
MISSING_OBJECT = "missing-object"
NO_BINDINGS = "no-bindings"
UNREADABLE = "unreadable"
FINITE_NUMBER = "finite-number"
PROBABILITY = "probability"
UUID_IDENTIFIER = "uuid"
RDF_ID = "rdf-id"

BUILT_IN = (CARDINALITY, DATATYPE, TARGET_CLASS, REFERENCE, ABSTRACT_CLASS, IDENTIFIER, EXTRA_DATA)
"""The checks that follow from the model, to which a profile may give an official name."""
ON_REQUEST = (FINITE_NUMBER, UUID_IDENTIFIER, RDF_ID)
"""The checks that run only where a profile gives them such a name."""

REQUIREMENTS = {
    CARDINALITY: "A property has as many values as its multiplicity allows, at both ends.",
    DATATYPE: "A value is written as its type demands.",
    TARGET_CLASS: "A reference leads to an object of the class that the association names.",
    REFERENCE: "A reference leads to an object that some dataset of the exchange defines.",
    ABSTRACT_CLASS: "An object is written as a concrete class.",
    IDENTIFIER: "An object has an identifier of its own, which its mRID repeats.",
    EXTRA_DATA: "What the profile does not define is allowed and kept, but not checked.",
    LEFT_OUT: "A file has no class or property that its profile leaves out of its base.",
    HEADER: "A file has one header, of the kind that its profile asks for.",
    METADATA: "What a header says is consistent, and written as other tools expect it.",
    VERSION: "The header names the version that the file is checked against.",
    NAMESPACE: "Namespaces are spelled as in the profile.",
    REQUIRED_DATASET: "The exchange holds every dataset that a header requires.",
    MISSING_OBJECT: "A dataset has the required values for every object of the model it is about.",
    NO_BINDINGS: "A file can be checked only against a profile that has bindings.",
    PROBABILITY: "A probability is in per cent, from 0 to 100.",
    FINITE_NUMBER: "A number is neither INF nor NaN.",
    UUID_IDENTIFIER: "An identifier is a UUID.",
    RDF_ID: "An rdf:ID starts with an underscore, and has at most 60 characters.",
    UNREADABLE: "A file is well-formed RDF/XML, within the limits on input.",
}


class Step(NamedTuple):
    """One property of a path, followed forwards or backwards."""

    property: str
    is_inverse: bool


@cache
def routes(path: str) -> tuple[tuple[Step, ...], ...]:
    """The steps of each route of a path."""
    return tuple(
        tuple(Step(step.removeprefix("^"), step[0] == "^") for step in route.split("/"))
        for route in path.split("|")
    )


@dataclass(frozen=True)
class Count:
    """The path leads to this many distinct values."""

    path: str
    min: int = 0
    max: int | None = None

    def paths(self) -> tuple[str, ...]:
        """Every path that the test follows. A finding is about the first."""
        return (self.path,)


@dataclass(frozen=True)
class Every:
    """Each value that the path leads to meets the condition."""

    path: str
    condition: Condition

    def paths(self) -> tuple[str, ...]:
        return (self.path,)


@dataclass(frozen=True)
class Some:
    """One value at least meets the condition."""

    path: str
    condition: Condition

    def paths(self) -> tuple[str, ...]:
        return (self.path,)


@dataclass(frozen=True)
class Includes:
    """One property's values include all that another path leads to."""

    path: str
    all_of: str

    def paths(self) -> tuple[str, ...]:
        return self.path, self.all_of


Relation: TypeAlias = Literal["less_than", "at_most", "equals", "differs_from"]


@dataclass(frozen=True)
class Compare:
    """The values of two properties of one object stand in a relation."""

    path: str
    relation: Relation
    other: str

    def paths(self) -> tuple[str, ...]:
        return self.path, self.other

    @property
    def is_order(self) -> bool:
        """Whether it compares numbers by size."""
        return self.relation in ("less_than", "at_most")

    def holds(self, values: Sequence[Any], others: Sequence[Any]) -> bool:
        """Whether the values of `path` stand in the relation to those of `other`."""
        match self.relation:
            case "equals":
                return _as_set(values) == _as_set(others)
            case "differs_from":
                return _as_set(values).isdisjoint(_as_set(others))
            case "less_than" | "at_most" if _NAN in _as_set([*values, *others]):
                return False
            case "less_than":
                return all(value < other for value in values for other in others)
            case "at_most":
                return all(value <= other for value in values for other in others)
            case _:
                assert_never(self.relation)


_NAN = object()


def _as_set(values: Sequence[Any]) -> set[Any]:
    """NaN is unequal to itself, so a stand-in takes its place."""
    return {value if value == value else _NAN for value in values}


@dataclass(frozen=True)
class Not:
    """The test does not hold."""

    test: Test


@dataclass(frozen=True)
class AllOf:
    """Each of the tests holds."""

    tests: tuple[Test, ...]


@dataclass(frozen=True)
class AnyOf:
    """One of the tests holds, at least."""

    tests: tuple[Test, ...]


@dataclass(frozen=True)
class OneAtMost:
    """No two of the tests hold and, if `exactly`, one does."""

    tests: tuple[Test, ...]
    exactly: bool = False


Leaf: TypeAlias = Count | Every | Some | Includes | Compare | Holds | Unique
Test: TypeAlias = Leaf | Not | AllOf | AnyOf | OneAtMost


def leaves(test: Test | None) -> Iterator[Leaf]:
    """The tests within a test that look at values."""
    match test:
        case None:
            return
        case Not():
            yield from leaves(test.test)
        case AllOf() | AnyOf() | OneAtMost():
            for part in test.tests:
                yield from leaves(part)
        case _:
            yield test


@dataclass(frozen=True, kw_only=True)
class Rule:
    """One check. Several may share an identifier."""

    id: str
    message: str
    severity: Severity = "error"
    classes: tuple[str, ...] = ()
    exact: bool = False
    """Whether the subclasses of `classes` are left out."""
    having: str | None = None
    """Instead of classes: the rule is about whatever has this property."""
    anywhere: bool = False
    """Whether `having` also reaches the objects of the other files given."""
    dataset: bool = False
    """Instead of classes: the rule is about a file as a whole."""
    member: str | None = None
    """In a combined version, the member whose files hold the subjects."""
    needs: tuple[tuple[str, ...], ...] = ()
    """For each of these lists of members, a file of one of them must be given."""
    when: Test | None = None
    then: Test = AllOf(())
    otherwise: Test | None = None
    is_declared: bool = True
    """False for an official rule that has no tests yet. It is reported as unchecked."""

    def __hash__(self) -> int:
        return hash(self.id)  # Far quicker than its whole tree.

    def leaves(self) -> Iterator[Leaf]:
        """All its tests that look at values."""
        for test in (self.when, self.then, self.otherwise):
            yield from leaves(test)

    def constants(self) -> Iterator[str]:
        """The prefixed classes and literals that the tests compare with."""
        for leaf in self.leaves():
            if isinstance(leaf, Every | Some):
                yield from leaf.condition.terms()
            elif isinstance(leaf, Holds | Unique):
                yield from leaf.terms()

    def steps(self) -> Iterator[tuple[int, Step]]:
        """Each step of each path, with its place in its route."""
        for leaf in self.leaves():
            for path in leaf.paths():
                for route in routes(path):
                    yield from enumerate(route)


@dataclass(frozen=True, kw_only=True, eq=False)
class RuleBook:
    """The rules of one profile version, or one of its sets."""

    rules: Sequence[Rule] = ()
    built_in: Mapping[str, str] = field(default_factory=dict)
    """The official identifier under which a built-in check reports."""
    external: Sequence[str] = ()
    """Properties of other profiles that the rules look at."""


@cache
def rules_of(profile: ProfileInfo) -> RuleBook:
    """Import the rules of a profile version."""
    book: RuleBook = import_module(f"{profile.module}._rules").RULES
    return book


def sets_of(profile: ProfileInfo, names: Collection[str]) -> list[RuleBook]:
    """Import those of the named sets that a profile version has."""
    own = [name for name, _ in profile.entry.rule_sets if name in names]
    return [import_module(f"{profile.module}._rule_sets").SETS[name] for name in own]
