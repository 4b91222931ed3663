"""The rules imported from ENTSO-E's releases say what the official shapes say."""

from functools import cache

import pytest

import cimprofiles as cim
from cimbind.importer.shapes import official_rules, read_shapes, rule_names
from tests.importer.shapes.agreement import disagreements
from tests.validation.notation import profile_of
from tests.validation.rule_cases import imported_rules, sample_of, shipped_model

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
    assert {warning.split(": ")[1] for warning in warnings} == REPAIRED


@pytest.mark.parametrize("name", FOLDERS)
def test_pyshacl_with_the_official_shapes_agrees_on_derived_cases(shared, name):
    files, found = release(shared, name)
    compared = 0
    for selector, official in found.items():
        translated = official.rules.keys() - official.untranslated.keys() - REPAIRED
        # A rule that is declared by hand may knowingly differ from its official shape.
        ids = sample_of(profile_of(cim, selector), translated & imported_rules(selector))
        paths = [file.path for file in files if ids & rule_names([file])]
        assert disagreements(cim, selector, paths, ids) == {}, selector
        compared += len(ids)
    assert compared
