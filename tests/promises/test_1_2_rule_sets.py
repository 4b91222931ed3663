"""Rules on request, which release 1.2 added."""

import json
from dataclasses import replace

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v2_4_15 as cgmes
from cimprofiles.equipment import v2_4_15 as eq
from cimprofiles.security_analysis_result import v2_5 as sar

RULE = "C:452:EQ:ACLineSegment.x:valueRange"


@pytest.fixture
def file(tmp_path):
    """Its line has a negative reactance."""
    dataset = eq.example()
    dataset.all(eq.ACLineSegment)[0].x = -1.0
    dataset.write(tmp_path / "EQ.xml")
    return tmp_path / "EQ.xml"


def severities(report):
    return [finding.severity for finding in report.findings if finding.rule == RULE]


@pytest.mark.parametrize("load", [eq.read, cim.load, cgmes.load])
def test_each_validate_runs_a_set_only_on_request(file, load):
    assert severities(load(file).validate()) == []
    assert severities(load(file).validate(rules=["quality"])) == ["warning"]


def test_the_other_options_apply_to_a_set(file):
    assert cim.validate(file, rules="quality").conforms
    assert not cim.validate(file, rules="quality", strict=True).conforms
    assert cim.validate(file, rules="quality", ignore=RULE).ignored == {RULE: 1}


def test_a_report_mentions_the_sets_for_its_files_and_that_is_no_finding(file):
    report = cim.validate(file)
    assert [(each.name, each.is_applied) for each in report.rule_sets] == [("quality", False)]
    assert 'rules=["quality"]' in str(report) and "QoCDC" in report.rule_sets[0].description
    assert report == replace(report, rule_sets=[])
    assert cim.validate(file, rules="quality").rule_sets[0].is_applied
    assert sar.example().validate(context=file, rules="quality").rule_sets == []


def test_a_set_that_the_package_lacks_is_an_error(file, cli):
    with pytest.raises(cim.CimError, match="no set of rules 'qualty'; it has quality"):
        cim.validate(file, rules=["qualty"])
    assert cli("validate", file, "--rules", "qualty").status == 2


def test_the_command_takes_a_set(file, cli):
    without = cli("validate", file).out
    assert "--rules quality" in without and RULE not in without
    report = json.loads(cli("validate", file, "--rules", "quality", "--format", "json").out)
    assert RULE in [finding["rule"] for finding in report["findings"]]
    assert report["rule_sets"][0].keys() >= {"name", "description", "is_applied"}


def test_the_shapes_of_a_set_stand_apart():
    assert RULE in cgmes.SHACL_PATH.with_name("shapes-quality.ttl").read_text("utf-8")
    assert RULE not in cgmes.SHACL_PATH.read_text("utf-8")
