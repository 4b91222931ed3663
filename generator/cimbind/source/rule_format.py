"""How rules are declared in YAML."""

from __future__ import annotations

from typing import Annotated, Literal, TypeAlias

from pydantic import Field, FiniteFloat, NonNegativeInt

from cimbind.source.fields import CustomizableSpec, Mult, Scalars, Selector, SetName, Spec, Texts


class CountSpec(Spec):
    of: str
    mult: Mult


class LengthSpec(Spec):
    of: str
    min: NonNegativeInt = 0
    max: NonNegativeInt | None = None


class RangeSpec(Spec):
    of: str
    min: FiniteFloat | None = None
    max: FiniteFloat | None = None
    above: FiniteFloat | None = None
    below: FiniteFloat | None = None


class ValuesSpec(Spec):
    of: str
    values: Annotated[Scalars, Field(alias="in", min_length=1)]


class PatternSpec(Spec):
    of: str
    matches: str
    example: str | None = None
    """A value that matches, for `cimbind example`."""
    followed_by: Texts = []
    """Names, one of which must follow the match and end the value."""
    some: bool = False
    """One matching value is enough, and one is needed."""


class RefersSpec(Spec):
    of: str
    to: Annotated[Texts, Field(min_length=1)]
    exact: bool = False
    """Leave out the subclasses of these classes."""


class IncludesSpec(Spec):
    of: str
    all_of: str


class CompareSpec(Spec):
    """Each relation that is given names another property of the same object."""

    of: str
    less_than: str | None = None
    at_most: str | None = None
    equals: str | None = None
    """Both have the same values."""
    differs_from: str | None = None
    """They have no value in common."""


LeafSpec: TypeAlias = (
    CountSpec
    | LengthSpec
    | RangeSpec
    | ValuesSpec
    | PatternSpec
    | RefersSpec
    | IncludesSpec
    | CompareSpec
)
"""The tests that look at values."""


class EicSpec(Spec):
    type: Annotated[str, Field(pattern="^[A-Z]$")]
    """X for a party, Y for an area."""
    of: str | None = None
    """The property whose values are codes."""
    references_to: str | None = None
    """Instead of one property: every association that leads to this class."""
    or_uri: bool = False
    """Also accept a web address that does not end in a code."""


class TestSpec(Spec):
    """All the tests that are given must hold."""

    required: Texts = []
    forbidden: Texts = []
    present: Texts = []
    """The same as `required`; it reads better in a condition."""
    absent: Texts = []
    """The same as `forbidden`."""
    count: CountSpec | None = None
    length: LengthSpec | None = None
    range: RangeSpec | None = None
    values: ValuesSpec | None = None
    """Every value is one of these."""
    has: ValuesSpec | None = None
    """Some value is one of these."""
    pattern: PatternSpec | None = None
    refers: RefersSpec | None = None
    """Some target is of one of these classes."""
    refers_only: RefersSpec | None = None
    """Every target is of one of these classes."""
    includes: IncludesSpec | None = None
    compare: CompareSpec | None = None
    holds: Texts = []
    """Formulas, such as `minQ <= -q <= maxQ`."""
    unique: Texts = []
    """No two of the objects on the path have the same value for its last step."""
    utc: Texts = []
    """Every time is given in UTC."""
    exactly_one: list[TestSpec] = []
    at_least_one: list[TestSpec] = []
    at_most_one: list[TestSpec] = []
    all: list[TestSpec] = []
    negated: Annotated[TestSpec | None, Field(alias="not")] = None

    @classmethod
    def from_short_form(cls, value: object) -> object:
        return {"present": value} if isinstance(value, str) and cls is TestSpec else value


class CheckSpec(TestSpec):
    description: str | None = None
    """What must hold. It is the message of a finding."""
    severity: Literal["error", "warning", "info"] | None = None
    classes: Annotated[Texts, Field(alias="class")] = []
    exact: bool = False
    """Leave out the subclasses of the classes under `class`."""
    having: str | None = None
    """Instead of a class: the rule is about whatever has this property."""
    anywhere: bool = False
    """Let `having` reach the objects of the other files given."""
    dataset: bool = False
    """Instead of a class: the rule is about a file as a whole. Its paths start with a class."""
    member: Annotated[str | None, Field(alias="in")] = None
    """In a combined version, the keyword of the profile whose files hold the subjects."""
    needs: Texts = []
    """In a combined version, the profiles that must be given, beyond those of its properties."""
    when: TestSpec | None = None
    otherwise: TestSpec | None = None
    """What must hold where `when` does not."""
    eic: EicSpec | None = None


class RuleSpec(CheckSpec, CustomizableSpec):
    checks: list[CheckSpec] = []
    """Several checks under one identifier."""
    built_in: Texts = []
    """The checks that follow from the model and report under this identifier."""
    covered_by: str | None = None
    """The built-in check that finds what the rule forbids, and reports under another name."""
    upheld_by: str | None = None
    """The test which shows that the reader and writer keep the rule."""
    guidance: str | None = None
    """Why no program can check the rule."""
    to_declare: str | None = None
    """Why this official rule has no tests yet. `validate` lists it as unchecked."""
    rule_set: Annotated[SetName | None, Field(alias="set")] = None
    """The set that it belongs to. It then runs only where that set is asked for."""
    digest: str | None = None
    """Stands for the official shapes and queries, so that an import notices when they change."""
    imported: bool = False
    """An import made the rule and may replace it. Its message is made from its tests."""


class VariantSpec(CheckSpec):
    """What differs in a rule that a set takes. Each key replaces the rule's own; `~` removes it."""

    terms: dict[str, str] = {}
    """Names or runs of steps in the rule, each with what this version has in its place."""
    checks: list[CheckSpec] = []


class RuleSetSpec(Spec):
    """Rules that run only on request. A rule of the version's own joins with the key `set`."""

    description: str | None = None
    """A sentence or two, which reports show."""
    take: dict[Selector, str | None] = {}
    """Versions whose rules it takes.

    In a combined version, each has the keyword of the member whose files hold the subjects.
    """
    severity: Literal["error", "warning", "info"] = "error"
    """The gravest severity that a rule keeps when it is taken."""
    variants: dict[str, VariantSpec] = {}
    """By the name of a rule, or a pattern such as `C:452:*`."""
    leave_out: dict[str, str | None] = {}
    """The rules that are not taken, by name or pattern, each with the reason."""
