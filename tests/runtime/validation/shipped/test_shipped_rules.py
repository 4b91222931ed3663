import importlib
import os
import random
import re

import pytest

import cimprofiles as cim
from cimbind.runtime.rules.tree import BUILT_IN, REFERENCE
from tests.runtime.validation.derived_cases import derived_cases, scenes_of, wrong_verdicts
from tests.runtime.validation.engines import compare_engines, python_violations
from tests.runtime.validation.mutation import mutant, xml_of
from tests.runtime.validation.notation import Scene, profile_of, read, rule_book, scene
from tests.runtime.validation.rule_cases import (
    EVERY_RULE,
    FILES,
    cases_of,
    imported_rules,
    rules_of,
    sample_of,
    with_wrong_verdict,
)

MUTATED_OBJECTS = int(os.environ.get("CIMBIND_MUTATED_OBJECTS", "40"))
"""For each version. Set the variable higher for a longer search."""

every_version = pytest.mark.parametrize("selector", cim.profiles())


WITH_MANY_CASES = ("CGMES@3.0", "DY@1.0", "EQ@3.0")
SAMPLED_RULES = 20


def is_combined(selector):
    return bool(profile_of(cim, selector).entry.combines)


def own_cases(profile):
    """A version's shapes leave out a header that names another version, as some cases' do."""
    if profile.entry.is_header:
        return cases_of(profile)
    other, own = "conformsTo=<https:[^>]*>", f"conformsTo=<{profile.entry.iri}>"
    return [case._replace(text=re.sub(other, own, case.text)) for case in cases_of(profile)]


def without_profile(dataset, iri):
    dataset.header.profile = [each for each in dataset.header.profile if each != iri]
    return dataset


def needed_verdicts(rule, profile):
    # A reference that leaves the files given is never an error.
    is_reference = rule == rule_book(profile).built_in.get(REFERENCE, REFERENCE)
    return {(rule, "passes"), (rule, "open" if is_reference else "fails")}


@every_version
def test_each_checked_rule_has_a_passing_and_a_failing_case(selector):
    profile = profile_of(cim, selector)
    declared = rules_of(profile) - imported_rules(selector)
    needed = {pair for rule in declared for pair in needed_verdicts(rule, profile)}
    assert needed - {(case.rule, case.verdict) for case in cases_of(profile)} == set()


@pytest.mark.parametrize("check", BUILT_IN)
def test_each_built_in_check_has_a_passing_and_a_failing_case(check):
    profile = profile_of(cim, "GD@1.1")
    needed = needed_verdicts(rule_book(profile).built_in.get(check, check), profile)
    assert needed <= {(case.rule, case.verdict) for case in cases_of(profile)}


def test_no_case_is_for_a_version_or_rule_that_is_gone():
    assert {version for file in FILES for version in file.get("versions", ())} <= {*cim.profiles()}
    used = {case.rule for s in cim.profiles() for case in cases_of(profile_of(cim, s))}
    assert {rule for file in FILES for rule in file["rules"]} == used


@every_version
def test_cases_get_their_verdicts(selector):
    assert with_wrong_verdict(cases_of(profile_of(cim, selector)), cim, selector) == ""


@every_version
def test_each_imported_rule_passes_and_fails_its_derived_cases(selector):
    profile, ids = profile_of(cim, selector), imported_rules(selector)
    cases = derived_cases(profile, ids)
    needed = {(id, verdict) for id in ids for verdict in ("passes", "fails")}
    assert {(case.rule, case.verdict) for case in cases} == needed
    reports = [scene.validate() for scene in scenes_of(cases, cim, profile)]
    failing = {found[:2] for report in reports for found in python_violations(report, profile)}
    assert wrong_verdicts(cases, failing) == []


@pytest.mark.parametrize("selector", [s for s in cim.profiles() if not is_combined(s)])
def test_pyshacl_agrees_on_the_example_the_cases_and_mutations(selector):
    xml = xml_of(importlib.import_module(cim.profiles()[selector]).example())
    example = read(cim, xml)
    assert example.validate().findings == []
    scenes = [Scene(example)]
    if selector not in WITH_MANY_CASES:
        scenes += [case.scene(cim, selector) for case in own_cases(profile_of(cim, selector))]
    seeds = range(1 + MUTATED_OBJECTS // (len(example) + 5))
    profile = profile_of(cim, selector)
    # Shapes do not ask for what an optional part requires, so no header here names one.
    for iri in map(profile.entry.iri_of, profile.entry.parts):
        xml = xml_of(without_profile(read(cim, xml), iri))
    scenes += [mutant(cim, selector, xml, seed) for seed in seeds]
    sample = sample_of(profile, imported_rules(selector))
    scenes += scenes_of(derived_cases(profile, sample), cim, profile)
    compare_engines(cim, selector, scenes)


@pytest.mark.parametrize("selector", WITH_MANY_CASES)
def test_pyshacl_agrees_on_the_cases_of_the_larger_versions(selector):
    profile = profile_of(cim, selector)
    cases = cases_of(profile)
    ids = sorted(
        {case.rule for case in cases} & {r.id for r in rule_book(profile).rules if not r.dataset}
    )
    chosen = set(ids if EVERY_RULE else random.Random(selector).sample(ids, SAMPLED_RULES))
    scenes = [case.scene(cim, selector) for case in cases if case.rule in chosen]
    assert {rule for rule, _, _ in compare_engines(cim, selector, scenes, chosen)} == chosen


@pytest.mark.parametrize("selector", ["EQ@3.0", "SSH@3.0", "SV@3.0"])
def test_pyshacl_agrees_on_the_rules_about_a_whole_dataset(selector):
    profile = profile_of(cim, selector)
    ids = {rule.id for rule in rule_book(profile).rules if rule.dataset}
    cases = [case for case in cases_of(profile) if case.rule in ids]
    for case in cases:
        found = compare_engines(cim, selector, [case.scene(cim, selector)], {case.rule})
        assert bool(found) == (case.verdict == "fails")
    assert cases


def test_without_a_file_that_it_needs_a_rule_is_unchecked_and_breaks_no_shape():
    rule, text = "C:456:SV:SvSwitch:instance", "Breaker ; header profile={}"
    staged = scene(cim, "CGMES@3.0", text.format(profile_of(cim, "EQ@3.0").entry.iri))
    assert compare_engines(cim, "CGMES@3.0", [staged], {rule}) == set()
    reasons = {entry.rule: entry.reason for entry in staged.validate().unchecked}
    assert reasons[rule] == "needs SV@3.0, of which no file was given"
