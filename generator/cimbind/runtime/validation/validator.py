"""Runs every check on datasets, case by case."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from ..core.datasets.named_profiles import NamedProfiles
from ..core.schema.profile import ProfileInfo, load_profile
from ..exchange.cases import cases_to_check
from ..exchange.dependencies import Exchange
from ..rules.tree import FINITE_NUMBER, rules_of, sets_of
from .checks import clashes, exchange, header, identifiers, references, tightening, values
from .checks.header import check_metadata
from .checks.identifiers import check_forms, check_written_forms
from .engine import declared
from .findings import Findings, Result
from .index.case import CheckedCase, LoadedDataset, Member
from .index.identifiers import listings_of
from .options import ValidationOptions


def exchange_of(given: Mapping[int, Member]) -> Exchange:
    """How all the datasets go together."""
    headers = {number: member.header for number, member in given.items()}
    digests = {number: member.digest for number, member in given.items() if member.digest}
    return Exchange(headers, lambda number: given[number].source.types, digests)


def check_cases(
    loaded: Mapping[int, LoadedDataset],
    given: Mapping[int, Member],
    whole: Exchange,
    options: ValidationOptions,
) -> list[Result]:
    """Check the datasets that this process holds, given those of all processes."""
    checked = {number for number, member in given.items() if member.is_checked}
    results: dict[int, Result] = {}
    for each in cases_to_check(whole, checked):
        if judged := [number for number in each.judged if number in loaded]:
            case = CheckedCase(loaded[judged[0]].dataset.catalog, given, each, options.complete)
            for number in judged:
                before = results.get(number)
                result = _check_dataset(loaded[number], case, options.rules, before is None)
                results[number] = before.joined(result) if before else result
    return [results[number] for number in sorted(results)]


def combining(profile: ProfileInfo) -> list[ProfileInfo]:
    """The combined versions whose rules may be about a file of this version."""
    own, catalog = {str(profile), *profile.entry.combines}, profile.catalog
    return [load_profile(catalog, e) for e in catalog.entries if not own.isdisjoint(e.combines)]


def _check_dataset(
    loaded: LoadedDataset, case: CheckedCase, sets: Collection[str], is_first_case: bool
) -> Result:
    dataset, named = loaded.dataset, loaded.named
    official = rules_of(named.profiles[0]).built_in if named else {}
    on_request = _claimed_by_sets(named, sets) if named else {}
    findings = Findings(dataset.catalog, dataset.source, {**on_request, **official})
    if header.check_bindings(dataset, findings) and dataset.profile and named:
        if is_first_case:
            # A set only names the check of numbers, which stays a warning.
            claimed = {*official, *(on_request.keys() - {FINITE_NUMBER})}
            _check_alone(loaded, dataset.profile, named, claimed, findings)
        _check_in_case(loaded, dataset.profile, named, case, findings)
        _check_rules(loaded, dataset.profile, named, case, sets, findings)
        if named.is_combined:  # Profiles share rules.
            findings.found = list(dict.fromkeys(findings.found))
        header.name_other_version(dataset, dataset.profile, findings)
    return findings.result(loaded.number, case.definers(findings.unnamed(), loaded.number))


def _claimed_by_sets(named: NamedProfiles, sets: Collection[str]) -> dict[str, str]:
    """The built-in checks to which the sets give a name."""
    owners = (each for profile in named.profiles for each in (profile, *combining(profile)))
    books = (book for owner in owners for book in sets_of(owner, sets)) if sets else ()
    return {check: name for book in books for check, name in book.built_in.items()}


def _check_alone(
    loaded: LoadedDataset,
    profile: ProfileInfo,
    named: NamedProfiles,
    claimed: Collection[str],
    findings: Findings,
) -> None:
    """The checks that no other dataset has a say in."""
    dataset, index, head = loaded.dataset, loaded.index, loaded.header_index
    header.check_header(dataset, index, profile, findings)
    header.check_parts(dataset, index, named, findings)
    header.check_fit(dataset, index, profile, named, findings)
    if dataset.header:
        identifiers.check_identifiers([dataset.header], head, listings_of(head, named), findings)
        if dataset.header.__cim__ is not None:
            values.check_group(head.groups[0], named, findings)
            check_metadata(dataset, findings)
    for group in index.groups:
        values.check_group(group, named, findings)
        tightening.check_tightened(group, named, findings)
    identifiers.check_identifiers(dataset.objects, index, loaded.listings, findings)
    check_forms(loaded.listings, findings)
    check_written_forms(loaded.listings, claimed, findings)
    header.check_namespaces(dataset, profile, [*index.groups, *head.groups], findings)


def _check_in_case(
    loaded: LoadedDataset,
    profile: ProfileInfo,
    named: NamedProfiles,
    case: CheckedCase,
    findings: Findings,
) -> None:
    index, cross_index = loaded.index, case.cross_index
    exchange.check_required(loaded, case, findings)
    exchange.check_superseded(loaded, case, findings)
    exchange.check_release(loaded, case, findings)
    exchange.check_omissions(loaded, case, findings)
    clashes.check_dataset_identifier(loaded, case, findings)
    clashes.check_objects(loaded, profile.hierarchy, case, findings)
    references.check_references(loaded, named, case, findings)
    identifiers.check_far_ends(index, named, cross_index, findings)


def _check_rules(
    loaded: LoadedDataset,
    profile: ProfileInfo,
    named: NamedProfiles,
    case: CheckedCase,
    sets: Collection[str],
    findings: Findings,
) -> None:
    dataset, index, cross_index = loaded.dataset, loaded.index, case.cross_index
    ruled = [(index, owner) for owner in (*named.profiles, *combining(profile))]
    if dataset.header:
        head = loaded.header_index
        ruled += [(head, owner) for owner in named.profiles]
        info = dataset.header.__cim__
        if info is not None and info.profile not in named.profiles:
            ruled.append((head, info.profile))
    beside = case.profiles_beside(loaded.number)
    for part, owner in ruled:
        seen = cross_index.with_headers if part.is_header else cross_index
        found = declared.violations(part, owner, seen, findings, named.profiles, beside, sets)
        for violation in found:
            declared.report(violation, findings)


def shared_terms(profile: ProfileInfo, sets: Collection[str]) -> set[str]:
    """The properties that checks of this profile look up in other files."""
    owners = (*profile.members, *combining(profile))
    return {term for owner in owners for term in _looked_up_by(owner, frozenset(sets))}


def _looked_up_by(profile: ProfileInfo, sets: frozenset[str]) -> set[str]:
    terms = {prop.term for prop in identifiers.associations(profile) if prop.mult_from.lower}
    for owner in (profile, *(info.profile for info in profile.headers + profile.former_headers)):
        for rule in declared.book_of(owner, sets).rules:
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
