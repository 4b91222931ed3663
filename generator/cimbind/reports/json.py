"""The report for programs: one JSON object, with a line for each finding."""

import json
from collections.abc import Iterable, Iterator

from cimbind.runtime.validation.report import Finding, Report


def render_json(report: Report) -> Iterator[str]:
    """The report as JSON."""
    yield f'{{"conforms": {json.dumps(report.conforms)},\n "findings": '
    yield from array(map(_entry, report.findings))
    yield ',\n "unchecked": '
    yield from array({"rule": entry.rule, "reason": entry.reason} for entry in report.unchecked)
    yield "}\n"


def array(items: Iterable[object]) -> Iterator[str]:
    """A JSON array with an item on each line, which is never in memory as a whole."""
    yield "["
    for number, item in enumerate(items):
        yield f"{',' if number else ''}\n  {json.dumps(item)}"
    yield "]"


def _entry(finding: Finding) -> dict[str, object]:
    return {
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "file": finding.file,
        "line": finding.line,
        "object": finding.object,
        "class": finding.class_name,
        "property": finding.property,
    }
