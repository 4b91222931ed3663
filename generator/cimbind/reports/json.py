"""The report for programs: one JSON object, with a line for each finding."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict

from cimbind.runtime.validation.report import Finding, Report, Unresolved


def render_json(report: Report) -> Iterator[str]:
    """The report as JSON."""
    yield f'{{"conforms": {json.dumps(report.conforms)},\n "findings": '
    yield from array(map(_entry, report.findings))
    yield ',\n "unchecked": '
    yield from array({"rule": entry.rule, "reason": entry.reason} for entry in report.unchecked)
    yield ',\n "unresolved": '
    yield from array(entry for each in report.unresolved for entry in _references(each))
    yield ',\n "datasets": '
    yield from array(map(asdict, report.datasets))
    yield f',\n "ignored": {json.dumps(report.ignored)}'
    yield f',\n "strict": {json.dumps(report.strict)}'
    yield ',\n "rule_sets": '
    yield from array(map(asdict, getattr(report, "rule_sets", ())))  # Earlier packages lack it.
    yield "}\n"


def array(items: Iterable[object]) -> Iterator[str]:
    """A JSON array with an item on each line, which is never in memory as a whole."""
    yield "["
    for number, item in enumerate(items):
        yield f"{',' if number else ''}\n  {json.dumps(item)}"
    yield "]"


def _references(each: Unresolved) -> Iterator[dict[str, object]]:
    for key, line, target in zip(each.objects, each.lines, each.targets, strict=True):
        yield {
            "file": each.file,
            "line": line,
            "object": key,
            "class": each.class_name,
            "property": each.property,
            "target": target,
        }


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
