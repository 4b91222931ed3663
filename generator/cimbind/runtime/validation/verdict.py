"""Puts the report together from what was found in each dataset."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from ..core.errors import ReadError
from ..exchange.headers import DatasetHeader
from ..rules.tree import REQUIREMENTS, UNREADABLE
from .checks.clashes import worded
from .findings import ObjectRecord, Result, UncheckedCounts
from .options import ValidationOptions, apply_options
from .report import DatasetSummary, Finding, Report, Unchecked

Records = Mapping[tuple[int, str], ObjectRecord]
"""What some datasets say about some objects, by the dataset's number and the identifier."""
Listed = Mapping[int, tuple[DatasetHeader, bool]]
"""The header of each dataset by its number, and whether the dataset is checked."""


def records_wanted(results: Iterable[Result]) -> set[tuple[int, str]]:
    """The records that are needed to word the clashes."""
    return {clash.other_record for result in results for clash in result.clashes}


def assemble(
    results: Sequence[Result],
    listed: Listed,
    records: Records,
    errors: Iterable[ReadError],
    options: ValidationOptions,
) -> Report:
    """One report of what was found in each file, and of the files that could not be read."""
    findings = list(map(_unreadable, errors))
    unreadable = [finding.file for finding in findings if finding.file]
    still_unchecked: UncheckedCounts = Counter()
    elsewhere = set()
    for result in results:
        still_unchecked.update(result.open)
        clashes = [worded(c, records[c.other_record], listed[c.other][0]) for c in result.clashes]
        for finding in sorted(
            [*result.found, *filter(None, clashes)], key=lambda finding: finding.line or 0
        ):
            # Each checked file would report the same object of a file that they all look into.
            if finding.object and not finding.class_name and not finding.line:
                if (finding.rule, finding.object, finding.message) in elsewhere:
                    continue
                elsewhere.add((finding.rule, finding.object, finding.message))
            findings.append(finding)
    in_order = [listed[number] for number in sorted(listed)]
    report = Report(
        findings=findings,
        unchecked=[
            Unchecked(rule=rule, reason=reason.worded(count))
            for (rule, reason), count in sorted(still_unchecked.items())
        ],
        files=[header.file for header, is_checked in in_order if header.file and is_checked],
        datasets=[_summary(header, is_checked) for header, is_checked in in_order],
        unreadable=unreadable,
        unresolved=[each for result in results for each in result.unresolved],
    )
    built_in = {name: check for result in results for check, name in result.official.items()}
    return apply_options(options, report, built_in)


def _unreadable(error: ReadError) -> Finding:
    return Finding(
        rule=UNREADABLE,
        severity="error",
        message=error.reason,
        file=error.file,
        line=error.line,
        requirement=REQUIREMENTS[UNREADABLE],
    )


def _summary(header: DatasetHeader, is_checked: bool) -> DatasetSummary:
    return DatasetSummary(
        file=header.file,
        id=header.id or None,
        profiles=header.profiles,
        objects=header.objects,
        requires=header.requires,
        supersedes=header.supersedes,
        is_context=not is_checked,
    )
