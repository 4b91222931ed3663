"""The rules imported from ENTSO-E's releases say what the official shapes say."""

from functools import cache

import pytest
import yaml

import cimprofiles as cim
from cimbind.importer.shapes import official_rules, read_shapes, rule_names
from tests.importer.shapes.agreement import disagreements
from tests.runtime.validation.notation import profile_of
from tests.runtime.validation.rule_cases import EVERY_RULE, imported_rules, sample_of, shipped_model

FOLDERS = {"CGMES@3.0": "cgmes-3.0", "NC@2.2": "nc-2.2", "NC@2.3.2": "nc-2.3.2"}
# The official shapes misspell a property, so they never fire.
REPAIRED = {
    "C:302:DY:ExcDC1A.efdmin:valueRangePair",
    "C:302:DY:GovHydroIEEE0.pmin:valueRangePair",
    "C:302:DY:PFVArType1IEEEVArController.vvtmin:valueRangePair",
    "C:302:DY:PssIEEE4B.vhmin:valueRangePair",
}


@cache
def release(shared, name):
    """Its files of shapes, and what they give for each of its versions."""
    files, model = read_shapes(shared / "releases" / FOLDERS[name]), shipped_model()
    selectors = model.library.common.releases[name].versions
    return files, {s: official_rules(files, model.select(s)) for s in selectors}


@pytest.mark.parametrize("name", FOLDERS)
def test_some_version_takes_each_named_rule(shared, name):
    files, found = release(shared, name)
    assert {id for version in found.values() for id in version.rules} == rule_names(files)


def test_each_rule_of_the_grid_model_comes_out(shared):
    lines = (shared / "releases" / "cgmes-3.0-rule-needs.tsv").read_text("utf-8").splitlines()
    forms = dict(line.split("\t")[:2] for line in lines[1:])
    found = release(shared, "CGMES@3.0")[1].values()
    assert {id for version in found for id in version.rules} == set(forms)
    untranslated = {id for version in found for id in version.untranslated}
    assert len([id for id in untranslated if forms[id] == "core"]) <= 10
    warnings = [warning for version in found for warning in version.warnings]
    assert {str(warning).split(": ")[1] for warning in warnings} == REPAIRED


def paths_with(files, ids):
    return [file.path for file in files if ids & rule_names([file])]


def test_pyshacl_with_the_official_shapes_agrees_on_the_shipped_grid_rules(shared):
    files, found = release(shared, "CGMES@3.0")
    compared = set()
    for selector in found:
        ids = sample_of(profile_of(cim, selector), imported_rules(selector) - REPAIRED)
        assert disagreements(cim, selector, paths_with(files, ids), ids) == {}, selector
        compared |= ids
    assert len(compared) > 30


@pytest.mark.parametrize("name", ["NC@2.2", "NC@2.3.2"] if EVERY_RULE else ["NC@2.3.2"])
def test_pyshacl_with_the_official_shapes_agrees_on_freshly_imported_rules(
    shared, name, bindings_from
):
    """The shipped versions declare most of these by hand, so copies get the translations."""
    files, found = release(shared, name)
    copies = {}
    for selector, official in found.items():
        rules = {id: rule for id, rule in official.rules.items() if "imported" in rule}
        if rules:
            iri = f"https://example.org/{selector}"
            document = {"format": 1, "extends": selector, "version": "99", "iri": iri}
            copies[selector.partition("@")[0] + "@99"] = document | {"rules": rules}
    package = bindings_from(*map(yaml.safe_dump, copies.values()))
    assert copies
    for selector, document in copies.items():
        ids = set(document["rules"])
        assert disagreements(package, selector, paths_with(files, ids), ids) == {}, selector
