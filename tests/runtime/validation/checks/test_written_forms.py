"""The checks on identifiers and numbers that a profile may ask for."""

import pytest

import cimprofiles as cim
from tests.runtime.validation.engines import compare_engines
from tests.runtime.validation.notation import read, scene

FINITE, UUID, RDF_ID = "C:301:ALL:Float:specialValues", "C:600:ALL:NA:GENC4", "C:600:ALL:NA:GENC5"
KEY = "7fd6685e-0bc9-5489-ac9e-2b045459bbe3"


def rules_broken_by(element, selector):
    namespaces = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"'
    namespaces += ' xmlns:cim="http://iec.ch/TC57/CIM100#"'
    report = read(cim, f"<rdf:RDF {namespaces}>{element}</rdf:RDF>", selector).validate()
    return {finding.rule for finding in report.findings} & {UUID, RDF_ID}


@pytest.mark.parametrize(
    ("identifier", "rules"),
    [
        (f"_{KEY}", set()),
        (f"_{KEY.upper()}", set()),
        (f"_{KEY[:-1]}g", {UUID}),
        (f"_{KEY[1:]}0", {UUID}),
        (f"a{KEY[1:]}", {RDF_ID}),
        ("_" + "x" * 59, {UUID}),
        ("_" + "x" * 60, {UUID, RDF_ID}),
    ],
)
def test_an_identifier_should_be_a_uuid_after_an_underscore(identifier, rules):
    assert rules_broken_by(f'<cim:TopologicalNode rdf:ID="{identifier}"/>', "TP@3.0") == rules


def test_an_identifier_is_judged_only_where_it_is_defined_and_the_profile_asks():
    assert rules_broken_by('<cim:Terminal rdf:about="#_x"/>', "TP@3.0") == set()
    assert rules_broken_by('<cim:TopologicalNode rdf:ID="x"/>', "TP@2.4.15") == set()


def test_both_engines_find_each_number_that_is_not_finite():
    texts = ["v=NaN", "v=INF", "angle=-INF", "v=1 v=NaN", "v=1E308 angle=1E308", "v=high"]
    scenes = [scene(cim, "SV@3.0", f"SvVoltage {text}") for text in texts]
    found = {key for _, key, _ in compare_engines(cim, "SV@3.0", scenes, {FINITE})}
    assert found == {f"urn:uuid:{each.subject}" for each in scenes[:4]}
