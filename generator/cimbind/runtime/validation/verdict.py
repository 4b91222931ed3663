"""Puts the report together from what was found in each dataset."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..core.errors import ReadError
from ..exchange.dependencies import Exchange
from ..exchange.headers import DatasetHeader
from ..exchange.relations import predecessors
from ..rules.tree import REFERENCE, REQUIREMENTS, UNREADABLE
from .checks.clashes import worded
from .checks.references import count_unresolved
from .findings import ObjectRecord, Result
from .options import ValidationOptions, apply_options
from .report import DatasetSummary, Finding, Report, Unchecked

ObjectInDataset = tuple[int, str]
"""The number of a dataset, and an identifier."""
Listed = Mapping[int, tuple[DatasetHeader, DatasetSummary]]
"""Each dataset by its number."""


class ObjectQuestions(NamedTuple):
    """What findings need to know from other datasets, which any process may hold."""

    records: set[ObjectInDataset]
    names: set[ObjectInDataset]

    @classmethod
    def of(cls, results: Sequence[Result]) -> ObjectQuestions:
        """The records to word the clashes with, and the names that findings lack."""
        return cls(
            {clash.other_record for result in results for clash in result.clashes},
            {(number, key) for result in results for key, number in result.definers.items()},
        )


class ObjectAnswers(NamedTuple):
    """What those datasets say."""

    records: dict[ObjectInDataset, ObjectRecord]
    names: dict[ObjectInDataset, str | None]


def assemble(
    results: Sequence[Result],
    listed: Listed,
    answers: ObjectAnswers,
    errors: Iterable[ReadError],
    options: ValidationOptions,
) -> Report:
    """One report of what was found in each file, and of the files that could not be read."""
    failures = list(map(_unreadable, errors))
    findings = [*failures, *_findings(results, listed, answers)]
    unresolved = [each for result in results for each in result.unresolved]
    still_unchecked = count_unresolved(unresolved)
    asked = {(each.rule, REQUIREMENTS[REFERENCE]) for each in unresolved}
    for result in results:
        still_unchecked.update(result.open)
        asked |= result.requirements
    datasets = [listed[number][1] for number in sorted(listed)]
    report = Report(
        findings=findings,
        unchecked=[
            Unchecked(rule=rule, reason=reason.worded(count))
            for (rule, reason), count in sorted(still_unchecked.items())
        ],
        files=[each.file for each in datasets if each.file and not each.is_context],
        datasets=datasets,
        unreadable=[finding.file for finding in failures if finding.file],
        unresolved=unresolved,
    )
    built_in = {name: check for result in results for check, name in result.official.items()}
    report = apply_options(options, report, built_in)
    if report.ignored:
        asked |= {(each.rule, each.requirement) for each in findings}
    return replace(report, requirements=_requirements(report, asked))


def _findings(
    results: Sequence[Result], listed: Listed, answers: ObjectAnswers
) -> Iterator[Finding]:
    elsewhere = set()
    for result in results:
        names = {key: answers.names[number, key] for key, number in result.definers.items()}
        clashes = [
            worded(clash, answers.records[clash.other_record], listed[clash.other][0])
            for clash in result.clashes
        ]
        for finding in sorted(
            [*result.found, *filter(None, clashes)], key=lambda finding: finding.line or 0
        ):
            # Each checked file would report the same object of a file that they all look into.
            if finding.object and not finding.class_name and not finding.line:
                if (finding.rule, finding.object, finding.message) in elsewhere:
                    continue
                elsewhere.add((finding.rule, finding.object, finding.message))
            if not finding.object_name and (name := names.get(finding.object or "")):
                yield replace(finding, object_name=name)
            else:
                yield finding


def _requirements(report: Report, asked: set[tuple[str, str]]) -> dict[str, str]:
    """One rule may have several checks, each with its own words."""
    rules = {*report.ignored, *(each.rule for each in report.unchecked)}
    found: dict[str, str] = {}
    for rule, words in sorted(asked):
        if rule in rules:
            found[rule] = f"{found.get(rule, '')} {words}".strip()
    return found


def _unreadable(error: ReadError) -> Finding:
    return Finding(
        rule=UNREADABLE,
        severity="error",
        message=error.reason,
        file=error.file,
        line=error.line,
        requirement=REQUIREMENTS[UNREADABLE],
    )


def summarise(exchange: Exchange, number: int, is_checked: bool) -> DatasetSummary:
    """A dataset as the report lists it."""
    header = exchange.headers[number]

    def files(numbers: Iterable[int]) -> tuple[str, ...]:
        in_order = sorted(numbers, key=exchange.rank.__getitem__)
        return tuple(file for each in in_order if (file := exchange.headers[each].file))

    return DatasetSummary(
        file=header.file,
        id=header.id or None,
        profiles=header.profiles,
        objects=header.objects,
        requires=header.requires,
        supersedes=header.supersedes,
        is_context=not is_checked,
        required_files=files(exchange.named(number)),
        superseded_files=files(predecessors(exchange, number)),
        missing=tuple(exchange.missing(number)),
    )
