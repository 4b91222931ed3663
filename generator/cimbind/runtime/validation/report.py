"""The result of validation."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from ..core.errors import place

Severity: TypeAlias = Literal["error", "warning", "info"]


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
class Report:
    """What was found, and what could not be checked."""

    findings: list[Finding] = field(default_factory=list)
    unchecked: list[Unchecked] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    """The files that were read and checked."""

    @property
    def conforms(self) -> bool:
        """Whether there is no error. Warnings and unchecked rules do not count."""
        return not any(finding.severity == "error" for finding in self.findings)
