"""Rules as data. The generator builds these from YAML and writes them out as Python and SHACL.

A path is prefixed properties joined by `/`. `^` follows one backwards and `|` joins routes.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from typing import NamedTuple, TypeAlias

from ..core.schema import ProfileInfo
from .conditions import Condition, OfClass, OneOf
from .report import Severity

CARDINALITY = "cardinality"
DATATYPE = "datatype"
TARGET_CLASS = "target-class"
REFERENCE = "reference"
ABSTRACT_CLASS = "abstract-class"
IDENTIFIER = "identifier"
EXTRA_DATA = "extra-data"
HEADER = "header"
VERSION = "version"
NAMESPACE = "namespace"
REQUIRED_DATASET = "required-dataset"
NO_BINDINGS = "no-bindings"
UNREADABLE = "unreadable"

BUILT_IN = (CARDINALITY, DATATYPE, TARGET_CLASS, REFERENCE, ABSTRACT_CLASS, IDENTIFIER, EXTRA_DATA)
"""The checks that follow from the model, to which a profile may give an official name."""

REQUIREMENTS = {
    CARDINALITY: "A property has as many values as its multiplicity allows, at both ends.",
    DATATYPE: "A value is written as its type demands.",
    TARGET_CLASS: "A reference leads to an object of the class that the association names.",
    ABSTRACT_CLASS: "An object is written as a concrete class.",
    IDENTIFIER: "An object has an identifier of its own, which its mRID repeats.",
    EXTRA_DATA: "What the profile does not define is allowed and kept, but not checked.",
    HEADER: "A file has one header, of the kind that its profile asks for.",
    VERSION: "The header names the version that the file is checked against.",
    NAMESPACE: "Namespaces are spelled as in the profile.",
    NO_BINDINGS: "A file can be checked only against a profile that has bindings.",
    UNREADABLE: "A file is well-formed RDF/XML, within the limits on input.",
}


class Step(NamedTuple):
    property: str
    is_inverse: bool


@cache
def routes(path: str) -> tuple[tuple[Step, ...], ...]:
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


@dataclass(frozen=True)
class Every:
    path: str
    condition: Condition


@dataclass(frozen=True)
class Some:
    path: str
    condition: Condition


@dataclass(frozen=True)
class Includes:
    """One property's values include all that another path leads to."""

    path: str
    all_of: str


@dataclass(frozen=True)
class Not:
    test: Test


@dataclass(frozen=True)
class AllOf:
    tests: tuple[Test, ...]


@dataclass(frozen=True)
class AnyOf:
    tests: tuple[Test, ...]


@dataclass(frozen=True)
class OneAtMost:
    """No two of the tests hold and, if `exactly`, one does."""

    tests: tuple[Test, ...]
    exactly: bool = False


Leaf: TypeAlias = Count | Every | Some | Includes
Test: TypeAlias = Leaf | Not | AllOf | AnyOf | OneAtMost


def leaves(test: Test | None) -> Iterator[Leaf]:
    if isinstance(test, Not):
        yield from leaves(test.test)
    elif isinstance(test, AllOf | AnyOf | OneAtMost):
        for part in test.tests:
            yield from leaves(part)
    elif test:
        yield test


@dataclass(frozen=True, kw_only=True)
class Rule:
    """One check. Several may share an identifier."""

    id: str
    message: str
    severity: Severity = "error"
    classes: tuple[str, ...] = ()
    having: str | None = None
    """Instead of classes: the rule is about whatever has this property."""
    anywhere: bool = False
    """Whether `having` also reaches the objects of the other files given."""
    when: Test | None = None
    then: Test
    otherwise: Test | None = None

    def leaves(self) -> Iterator[Leaf]:
        for test in (self.when, self.then, self.otherwise):
            yield from leaves(test)

    def constants(self) -> Iterator[str]:
        """The prefixed classes and literals that the tests compare with."""
        for leaf in self.leaves():
            condition = leaf.condition if isinstance(leaf, Every | Some) else None
            if isinstance(condition, OfClass):
                yield from condition.classes + condition.ancestors
            elif isinstance(condition, OneOf) and condition.are_terms:
                yield from map(str, condition.values)

    def steps(self) -> Iterator[tuple[int, Step]]:
        """Each step of each path, with its place in its route."""
        for leaf in self.leaves():
            for path in (leaf.path, leaf.all_of) if isinstance(leaf, Includes) else [leaf.path]:
                for route in routes(path):
                    yield from enumerate(route)


@dataclass(frozen=True, kw_only=True)
class RuleBook:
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
