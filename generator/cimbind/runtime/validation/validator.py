"""Runs every check on datasets, and puts the report together."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from ..core.collector import paused_collector
from ..core.content import Content
from ..core.errors import ReadError, as_text
from ..core.named_profiles import NamedProfiles
from ..core.round_trip import SourceXml
from ..core.schema import ProfileInfo, load_profile
from . import declared, header, links, values
from .cross_index import CrossIndex, Heading
from .findings import Findings, UncheckedCounts
from .index import Index
from .report import Finding, Report, Unchecked
from .rules import REQUIREMENTS, UNREADABLE, rules_of


def validate(
    checked: Sequence[Content], context: Sequence[Content], errors: Sequence[ReadError] = ()
) -> Report:
    """Check datasets in memory. Rules look into all of them, and into `context`."""
    with paused_collector():
        results = _check_all(checked, [*checked, *context])
    files = [dataset.source for dataset in checked if dataset.source]
    return assemble([(result.found, result.open) for result in results], errors, files)


def _check_all(checked: Sequence[Content], datasets: Sequence[Content]) -> list[Findings]:
    indexes = [index_of(dataset) for dataset in datasets]
    cross_index = CrossIndex(indexes, headings_of(datasets))
    return [
        check_dataset(dataset, index, cross_index)
        for dataset, index in zip(checked, indexes, strict=False)
    ]


def headings_of(datasets: Iterable[Content]) -> list[Heading]:
    """What each header says, for the datasets that have one."""
    found = []
    for dataset in datasets:
        if header := dataset.header:
            named = NamedProfiles(dataset.profile, header).profiles if dataset.profile else []
            found.append(Heading(as_text(header.id), tuple(map(str, named))))
    return found


def _combining(profile: ProfileInfo) -> list[ProfileInfo]:
    """The combined versions whose rules may be about a file of this version."""
    own, catalog = {str(profile), *profile.entry.combines}, profile.catalog
    return [load_profile(catalog, e) for e in catalog.entries if not own.isdisjoint(e.combines)]


def index_of(dataset: Content) -> Index:
    """A dataset's objects in columns."""
    return Index(dataset.catalog, dataset.objects)


def check_dataset(dataset: Content, index: Index, cross_index: CrossIndex) -> Findings:
    """Run every check on one dataset."""
    profile, catalog = dataset.profile, dataset.catalog
    named = NamedProfiles(profile, dataset.header) if profile else None
    official = rules_of(named.profiles[0]).built_in if named else {}
    findings = Findings(catalog, dataset.source, official)
    if not header.check_bindings(dataset, findings) or profile is None or named is None:
        return findings
    header.check_header(dataset, index, profile, cross_index, findings)
    ruled = [(index, owner) for owner in (*named.profiles, *_combining(profile))]
    groups = list(index.groups)
    if dataset.header:
        head = Index(catalog, [dataset.header], is_header=True)
        groups += head.groups
        ruled += [(head, owner) for owner in named.profiles]
        links.check_identifiers([dataset.header], head, findings)
        if (info := dataset.header.__cim__) is not None:
            values.check_group(head.groups[0], named, findings)
            if info.profile not in named.profiles:
                ruled.append((head, info.profile))
    for group in index.groups:
        values.check_group(group, named, findings)
        links.check_targets(group, named, cross_index, findings)
    links.check_identifiers(dataset.objects, index, findings)
    links.check_far_ends(index, named, cross_index, findings)
    for part, owner in ruled:
        for violation in declared.violations(part, owner, cross_index, findings):
            declared.report(violation, findings)
    kept = [obj.__as_read__ for group in groups if not group.is_plain for obj in group.objects]
    header.check_namespaces(dataset, profile, [k for k in kept if type(k) is SourceXml], findings)
    if named.is_combined:  # Profiles share rules.
        findings.found = list(dict.fromkeys(findings.found))
    findings.found.sort(key=lambda finding: finding.line or 0)
    return findings


def shared_terms(profile: ProfileInfo) -> set[str]:
    """The properties that checks of this profile look up in other files."""
    owners = (*profile.members, *_combining(profile))
    return {term for owner in owners for term in _looked_up_by(owner)}


def _looked_up_by(profile: ProfileInfo) -> set[str]:
    terms = {prop.term for prop in links.associations(profile) if prop.mult_from.lower}
    for owner in (profile, *(info.profile for info in profile.headers + profile.former_headers)):
        for rule in rules_of(owner).rules:
            classes = [i for i in owner.classes if set(map(owner.term, rule.classes)) & i.lineage]
            for place, step in rule.steps():
                term = owner.term(step.property)
                is_own = (
                    all(term in info.by_term for info in classes)
                    if classes
                    else step.property == rule.having
                )
                if place or step.is_inverse or rule.anywhere or not is_own or owner.entry.combines:
                    terms.add(term)
            terms |= {owner.term(rule.having)} if rule.having and rule.anywhere else set()
        terms |= set(map(owner.term, rules_of(owner).external))
    return terms


def assemble(
    results: Iterable[tuple[list[Finding], UncheckedCounts]],
    errors: Iterable[ReadError],
    files: list[str],
) -> Report:
    """One report of what was found in each file, and of the files that could not be read."""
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
    still_unchecked: UncheckedCounts = Counter()
    elsewhere = set()
    for found, unchecked_here in results:
        still_unchecked += unchecked_here
        for finding in found:
            # Each checked file would report the same object of a file that they all look into.
            if finding.object and not finding.class_name and not finding.line:
                if (finding.rule, finding.object, finding.message) in elsewhere:
                    continue
                elsewhere.add((finding.rule, finding.object, finding.message))
            findings.append(finding)
    unchecked = [
        Unchecked(rule=rule, reason=reason.worded(count))
        for (rule, reason), count in sorted(still_unchecked.items())
    ]
    return Report(findings=findings, unchecked=unchecked, files=files)
