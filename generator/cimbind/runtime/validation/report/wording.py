"""The phrases that the formats share."""

from collections import Counter
from collections.abc import Sequence

from ...core.display import counted
from ...core.errors import Severity, clipped
from . import Finding, Report

SEVERITIES: dict[Severity, str] = {"error": "error", "warning": "warning", "info": "note"}
"""What to call a finding of each severity when counting them, the gravest first."""


def subject(finding: Finding) -> str:
    """The object concerned, as in `Contingency "Line 7 trips" 4f0c`."""
    name = finding.object_name and f'"{clipped(finding.object_name, 130)}"'
    return " ".join(filter(None, (finding.class_name, name, clipped(finding.object or "", 200))))


def requirement(findings: Sequence[Finding]) -> str:
    """What the rule behind these findings asks. One rule may have several checks."""
    return " ".join(sorted({finding.requirement for finding in findings})).strip()


def gravest(findings: Sequence[Finding]) -> Severity:
    """The worst severity among the findings."""
    present = {finding.severity for finding in findings}
    return next(severity for severity in SEVERITIES if severity in present)


def verdict(report: Report) -> str:
    """The line that sums a report up."""
    return "Conforms" if report.conforms else "Does not conform"


def rule_set_notes(report: Report, is_command: bool) -> list[str]:
    """A sentence or more on each set of rules that exists for the files."""
    notes = []
    for each in getattr(report, "rule_sets", ()):  # The reports of earlier packages lack it.
        request = f"--rules {each.name}" if is_command else f'rules=["{each.name}"]'
        start = "Also checked with" if each.is_applied else "More checks are at hand with"
        notes.append(f"{start} {request}. {each.description}".strip())
    return notes


def files_of(report: Report) -> list[str]:
    """Those that were judged, and those that could not be read."""
    named = (finding.file for finding in report.findings if finding.file)
    unreadable = getattr(report, "unreadable", ())  # The reports of earlier packages lack it.
    return list(dict.fromkeys([*report.files, *unreadable, *named]))


def tally(report: Report) -> str:
    """As in `2 errors, 1 note in 1 of 3 files; 4 rules not checked in full`."""
    counts = Counter(finding.severity for finding in report.findings)
    found = ", ".join(counted(counts[key], noun) for key, noun in SEVERITIES.items() if counts[key])
    total = len(files_of(report))
    affected = len({finding.file for finding in report.findings})
    share = f"{affected:,} of " if 0 < affected < total else ""
    text = found or "no findings"
    if total or not report.datasets:  # A dataset that was made in Python has no file.
        text += f" in {share}{counted(total, 'file')}"
    if rules := {entry.rule for entry in report.unchecked}:
        text += f"; {counted(len(rules), 'rule')} not checked in full"
    if report.ignored:
        hidden = counted(sum(report.ignored.values()), "finding")
        text += f"; {hidden} of {counted(len(report.ignored), 'ignored rule')} hidden"
    if report.strict and counts["warning"]:
        text += "; warnings fail in strict mode"
    return text
