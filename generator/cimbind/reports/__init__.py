"""Renders a validation report."""

import json

from cimbind.runtime.report import Report


def render_report(report: Report, format: str) -> str:
    if format == "text":
        return "".join(f"{finding}\n" for finding in report.findings)
    findings = [
        {
            "rule": f.rule,
            "severity": f.severity,
            "message": f.message,
            "file": f.file,
            "line": f.line,
            "object": f.object,
            "class": f.class_name,
            "property": f.property,
        }
        for f in report.findings
    ]
    unchecked = [{"rule": u.rule, "reason": u.reason} for u in report.unchecked]
    return (
        json.dumps({"conforms": report.conforms, "findings": findings, "unchecked": unchecked})
        + "\n"
    )
