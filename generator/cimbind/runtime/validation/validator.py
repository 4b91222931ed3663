"""Runs every check on datasets, and puts the report together."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from ..collector import paused_collector
from ..dataset import Dataset
from ..errors import ReadError
from ..origin import Verbatim
from ..report import Finding, Report, Unchecked, as_text
from ..schema import Profile
from . import declared, header, links, values
from .findings import Findings, Open
from .index import Index
from .rules import REQUIREMENTS, UNREADABLE
from .world import World


def validate(
    judged: Sequence[Dataset], context: Sequence[Dataset], errors: Sequence[ReadError] = ()
) -> Report:
    if strays := [item for item in context if not isinstance(item, Dataset)]:
        kind = type(strays[0]).__name__
        raise TypeError(f"context takes datasets, such as read_all() gives; it was given {kind}")
    with paused_collector():
        results = _judge_all(judged, [*judged, *context])
    files = [dataset.source for dataset in judged if dataset.source]
    return assemble([(result.found, result.open) for result in results], errors, files)


def _judge_all(judged: Sequence[Dataset], datasets: Sequence[Dataset]) -> list[Findings]:
    indexes = [index_of(dataset) for dataset in datasets]
    world = World(indexes, header_ids(datasets))
    return [judge(dataset, index, world) for dataset, index in zip(judged, indexes, strict=False)]


def header_ids(datasets: Iterable[Dataset]) -> list[str]:
    return [as_text(dataset.header.id) for dataset in datasets if dataset.header]


def index_of(dataset: Dataset) -> Index:
    return Index(dataset._layout.dialect.catalog, dataset._objects)


def judge(dataset: Dataset, index: Index, world: World) -> Findings:
    profile, catalog = dataset._profile, dataset._layout.dialect.catalog
    findings = Findings(catalog, dataset.source, profile.rules.built_in if profile else {})
    if not header.check_bindings(dataset, findings) or profile is None:
        return findings
    header.check_header(dataset, index, profile, world, findings)
    parts = [(index, profile)]
    if dataset.header:
        head = Index(catalog, [dataset.header], is_header=True)
        parts.append((head, profile))
        links.check_identifiers([dataset.header], head, findings)
        if (info := dataset.header.__cim__) is not None:
            values.check_group(head.groups[0], profile, findings)
            parts += [(head, info.profile)] if info.profile is not profile else []
    for group in index.groups:
        values.check_group(group, profile, findings)
        links.check_targets(group, profile, world, findings)
    links.check_identifiers(dataset._objects, index, findings)
    links.check_far_ends(index, profile, world, findings)
    for part, owner in parts:
        for breach in declared.breaches(part, owner, world, findings):
            declared.report(breach, findings)
    odd = [obj for part, _ in parts for g in part.groups if not g.is_plain for obj in g.objects]
    origins = [obj._origin for obj in odd if isinstance(obj._origin, Verbatim)]
    header.check_namespaces(dataset, profile, origins, findings)
    findings.found.sort(key=lambda finding: finding.line or 0)
    return findings


def shared_terms(profile: Profile) -> set[str]:
    """The properties that checks of this profile look up in other files."""
    terms = {prop.term for prop in links.associations(profile) if prop.mult_from.lower}
    for owner in (profile, *(info.profile for info in profile.headers + profile.former_headers)):
        for rule in owner.rules.rules:
            classes = [i for i in owner.classes if set(map(owner.term, rule.classes)) & i.lineage]
            for place, step in rule.steps():
                term = owner.term(step.property)
                is_own = (
                    all(term in info.by_term for info in classes)
                    if classes
                    else step.property == rule.having
                )
                if place or step.is_inverse or rule.anywhere or not is_own:
                    terms.add(term)
            terms |= {owner.term(rule.having)} if rule.having and rule.anywhere else set()
        terms |= set(map(owner.term, owner.rules.external))
    return terms


def assemble(
    results: Iterable[tuple[list[Finding], Open]], errors: Iterable[ReadError], files: list[str]
) -> Report:
    findings = [
        Finding(
            rule=UNREADABLE,
            severity="error",
            message=e.reason,
            file=e.file,
            line=e.line,
            requirement=REQUIREMENTS[UNREADABLE],
        )
        for e in errors
    ]
    still_open: Open = Counter()
    elsewhere = set()
    for found, left_open in results:
        still_open += left_open
        for finding in found:
            # Each judged file would report the same object of a file that they all look into.
            if finding.object and not finding.class_name and not finding.line:
                if (finding.rule, finding.object, finding.message) in elsewhere:
                    continue
                elsewhere.add((finding.rule, finding.object, finding.message))
            findings.append(finding)
    unchecked = [
        Unchecked(rule=rule, reason=reason.worded(count))
        for (rule, reason), count in sorted(still_open.items())
    ]
    return Report(findings=findings, unchecked=unchecked, files=files)
