"""The result of validation."""

# A report imports its wording only when it is printed.
# pyright: reportImportCycles=false

from dataclasses import dataclass, field

from ...core.display import html_table
from ...core.errors import Severity, place


@dataclass(frozen=True, kw_only=True, slots=True)
class Finding:
    """One thing that is wrong, or worth knowing."""

    rule: str
    severity: Severity
    message: str
    file: str | None = None
    line: int | None = None
    object: str | None = None
    """The identifier of the object concerned."""
    object_name: str | None = None
    class_name: str | None = None
    property: str | None = None
    requirement: str = field(default="", repr=False)
    """What the rule asks, whatever the data."""
    property_iri: str | None = field(default=None, repr=False, compare=False)
    """Of `property`, where the object's class has it."""

    def __str__(self) -> str:
        where = f"{place(self.file, self.line)}: " if self.file else ""
        subject = " ".join(filter(None, (self.class_name, self.object)))
        return f"{where}{self.severity}: {subject and subject + ': '}{self.message} [{self.rule}]"


@dataclass(frozen=True, kw_only=True, slots=True)
class Unchecked:
    """A rule that could not be checked in full with the files given."""

    rule: str
    reason: str


@dataclass(frozen=True, kw_only=True, slots=True)
class Unresolved:
    """The references of one class and property whose targets are in none of the files given.

    There may be millions, so they are kept as three lists of equal length.
    """

    rule: str
    file: str | None
    class_name: str
    property: str
    """`rdf:about` for objects that are described here and defined nowhere."""
    objects: list[str]
    lines: list[int | None]
    """Where each object starts."""
    targets: list[str]


@dataclass(frozen=True, kw_only=True, slots=True)
class DatasetSummary:
    """One of the datasets given."""

    file: str | None
    id: str | None
    profiles: tuple[str, ...]
    """The versions that it was read as; none if it has no bindings."""
    objects: int
    requires: tuple[str, ...]
    supersedes: tuple[str, ...]
    is_context: bool
    required_files: tuple[str, ...] = field(default=(), compare=False)
    """The files that meet `requires`. A successor may stand for a dataset that was not given."""
    superseded_files: tuple[str, ...] = field(default=(), compare=False)
    """The files that it supersedes with effect."""
    missing: tuple[str, ...] = field(default=(), compare=False)
    """Those of `requires` that nothing given meets."""


@dataclass(frozen=True, kw_only=True, slots=True)
class RuleSetSummary:
    """A set of rules that exists for some of the files, and runs only on request."""

    name: str
    description: str
    is_applied: bool


@dataclass(frozen=True, kw_only=True, slots=True, repr=False)
class Report:
    """What was found, and what could not be checked."""

    findings: list[Finding] = field(default_factory=list)
    unchecked: list[Unchecked] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    """The files that were read and checked."""
    datasets: list[DatasetSummary] = field(default_factory=list, compare=False)
    unresolved: list[Unresolved] = field(default_factory=list, compare=False)
    ignored: dict[str, int] = field(default_factory=dict)
    """How many findings of each rule `ignore` hid."""
    strict: bool = False
    """Whether warnings count against conformance."""
    unreadable: list[str] = field(default_factory=list, compare=False)
    """The files that could not be read, even if their findings are ignored."""
    requirements: dict[str, str] = field(default_factory=dict, compare=False)
    """What each rule in `unchecked` and `ignored` asks."""
    rule_sets: list[RuleSetSummary] = field(default_factory=list, compare=False)

    @property
    def conforms(self) -> bool:
        """Whether there is no error, and if `strict` no warning. Unchecked rules do not count."""
        failing = ("error", "warning") if self.strict else ("error",)
        return not any(finding.severity in failing for finding in self.findings)

    def __str__(self) -> str:
        from .text import summary_of

        return summary_of(self)

    def __repr__(self) -> str:
        from .wording import tally, verdict

        return f"<Report: {verdict(self).lower()}: {tally(self)}>"

    def _repr_html_(self) -> str:
        from .wording import SEVERITIES, subject, tally, verdict

        rows = [
            (
                each.severity,
                place(each.file or "", each.line),
                subject(each),
                each.message,
                each.rule,
            )
            for severity in SEVERITIES
            for each in self.findings
            if each.severity == severity
        ]
        heading = "Severity", "Place", "Object", "Message", "Rule"
        return html_table(f"{verdict(self)}: {tally(self)}.", heading, rows)
