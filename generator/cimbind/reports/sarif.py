"""The report for code-scanning tools, in SARIF 2.1.0 and within the limits of GitHub."""

import hashlib
import json
import os
import re
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

from cimbind import __version__
from cimbind.problems import shown
from cimbind.reports.json import array
from cimbind.runtime.core.display import counted, printable
from cimbind.runtime.core.errors import clipped, place
from cimbind.runtime.rules.tree import REQUIREMENTS
from cimbind.runtime.validation.report import Finding, Report
from cimbind.runtime.validation.report.folding import grouped
from cimbind.runtime.validation.report.wording import (
    SEVERITIES,
    files_of,
    gravest,
    requirement,
    subject,
)

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_LEVELS = {"error": "error", "warning": "warning", "info": "note"}
MOST_RESULTS = 25_000
MOST_PACKED_BYTES = 9_000_000
"""An upload may have 10 MB once gzipped. The rest is for the rules and the list of files."""
_LONGEST_DESCRIPTION = 1024

Json = dict[str, Any]


def render_sarif(report: Report) -> Iterator[str]:
    """The report as SARIF 2.1.0."""
    by_rule = grouped(report.findings, lambda finding: finding.rule)
    ids = sorted({*by_rule, *(entry.rule for entry in report.unchecked)})
    rules = {id: index for index, id in enumerate(ids)}
    artifacts = _Artifacts(files_of(report))
    driver = {
        "name": "cimbind",
        "version": __version__,
        "rules": [_rule(id, by_rule.get(id, [])) for id in ids],
    }
    notifications = [
        {
            "level": "note",
            "message": _message(f"Not checked in full: {entry.reason}"),
            "associatedRule": {"id": entry.rule, "index": rules[entry.rule]},
        }
        for entry in report.unchecked
    ]
    results = _results(report.findings, rules, artifacts)
    if len(results) < len(report.findings):
        cut = (finding for number, finding in enumerate(report.findings) if number not in results)
        notifications.insert(0, {"level": "warning", "message": _message(_about_cut(cut))})
    invocation = {
        "executionSuccessful": bool(report.files),
        "toolExecutionNotifications": notifications,
    }
    yield f'{{"$schema": "{_SCHEMA}",\n "version": "2.1.0",\n "runs": [{{'
    yield f'\n "tool": {json.dumps({"driver": driver})},'
    yield f'\n "invocations": {json.dumps([invocation])},\n "artifacts": '
    yield from array(artifacts.entries)
    yield ',\n "results": '
    order = sorted(results, key=lambda number: (_rank(report.findings[number]), number))
    yield from array(results[number] for number in order)
    yield "}]}\n"


def _rank(finding: Finding) -> int:
    return list(SEVERITIES).index(finding.severity)


def _results(
    findings: list[Finding], rules: dict[str, int], artifacts: "_Artifacts"
) -> dict[int, Json]:
    """By the place of its finding, each result that fits. Rules take turns, so none is hidden."""
    turns: Counter[tuple[str, str]] = Counter()
    priorities = []
    for number, finding in enumerate(findings):
        turns[finding.rule, finding.severity] += 1
        priorities.append((_rank(finding), turns[finding.rule, finding.severity], number))
    results, packer, size = {}, zlib.compressobj(), 0
    seen: Counter[str] = Counter()
    for *_, number in sorted(priorities)[:MOST_RESULTS]:
        finding = findings[number]
        result = _result(finding, rules[finding.rule], artifacts, seen)
        size += len(packer.compress(json.dumps(result).encode()))
        if size > MOST_PACKED_BYTES:
            break
        results[number] = result
    return results


def _about_cut(findings: Iterable[Finding]) -> str:
    counts = Counter(finding.severity for finding in findings)
    cut = ", ".join(counted(counts[key], noun) for key, noun in SEVERITIES.items() if counts[key])
    return f"Left out, to stay within what GitHub accepts: {cut}. The JSON report has them all."


class _Artifacts:
    """The files on disk and, as their children, the members of archives."""

    def __init__(self, files: list[str]) -> None:
        self.entries: list[Json] = []
        self._indexes: dict[tuple[str, int | None], int] = {}
        self.by_file = {file: self._add_file(file) for file in files}
        """Where each file is on disk, and where it is inside that if it is in an archive."""

    def _add_file(self, file: str) -> tuple[Json, Json | None]:
        ends = (slash.start() for slash in re.finditer("/", file))
        archive = next((file[:end] for end in ends if os.path.isfile(file[:end])), None)
        on_disk = self._add(_uri(archive or file), None)
        if archive is None:
            return on_disk, None
        return on_disk, self._add(quote(os.fsencode(file[len(archive) :])), on_disk["index"])

    def _add(self, uri: str, parent: int | None) -> Json:
        index = self._indexes.setdefault((uri, parent), len(self.entries))
        if index == len(self.entries):
            nesting = {} if parent is None else {"parentIndex": parent}
            self.entries.append({"location": {"uri": uri}, **nesting})
        return {"uri": uri, "index": index}


def _uri(file: str) -> str:
    """Relative to the working folder where it can be, which is how a repository names files.

    GitHub shows no result in a symbolic link, so those are followed.
    """
    path = Path(shown(Path(os.path.realpath(file))))
    return path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))


def _rule(id: str, findings: list[Finding]) -> Json:
    text = requirement(findings) or REQUIREMENTS.get(id) or f"The data must meet the rule {id}."
    whole = _message(text)
    short = {"text": clipped(whole["text"], _LONGEST_DESCRIPTION)}
    rule = {"id": id, "shortDescription": short, "fullDescription": short, "help": whole}
    if findings:
        rule["defaultConfiguration"] = {"level": _LEVELS[gravest(findings)]}
    return rule


def _result(finding: Finding, rule_index: int, artifacts: _Artifacts, seen: Counter[str]) -> Json:
    text = ": ".join(filter(None, (subject(finding), finding.message)))
    on_disk, member = artifacts.by_file[finding.file or ""]
    region = _region(finding.line or 1)
    location: Json = {"physicalLocation": {"artifactLocation": on_disk, **region}}
    related = {}
    if member:
        # Tools look the first location up in the repository, which holds only the archive.
        location = {"physicalLocation": {"artifactLocation": on_disk, **_region(1)}}
        related["relatedLocations"] = [{"physicalLocation": {"artifactLocation": member, **region}}]
        text = f"{place(finding.file or '', finding.line)}: {text}"
    if finding.object:
        name = finding.object_name or finding.object
        location["logicalLocations"] = [
            {"name": name, "fullyQualifiedName": finding.object, "kind": "object"}
        ]
    # Without the line, so that a finding stays the same one when others are put before it.
    identity = [finding.rule, on_disk["uri"], member and member["uri"]]
    identity += [finding.object, finding.property]
    digest = hashlib.sha256(json.dumps(identity).encode()).hexdigest()[:20]
    seen[digest] += 1
    fingerprint = f"{digest}:{seen[digest]}"
    return {
        "ruleId": finding.rule,
        "ruleIndex": rule_index,
        "level": _LEVELS[finding.severity],
        "message": _message(text),
        "locations": [location],
        **related,
        # GitHub reads only the second name.
        "partialFingerprints": {"cimbind/v1": fingerprint, "primaryLocationLineHash": fingerprint},
    }


def _region(line: int) -> Json:
    """A whole line. GitHub asks for one even where a finding is about a whole file."""
    return {"region": {"startLine": line, "startColumn": 1, "endLine": line}}


def _message(text: str) -> Json:
    """SARIF reads `{0}` as a placeholder and `[text](target)` as a link."""
    text = printable(text).replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text) if "](" in text else text}
