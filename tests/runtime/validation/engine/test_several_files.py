"""Rules that look from one file into another."""

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from cimprofiles.equipment_reliability import v2_4 as er
from cimprofiles.grid_disturbance import v1_1 as gd
from cimprofiles.remedial_action import v2_4 as ra
from cimprofiles.security_analysis_result import v2_4 as sar
from tests.runtime.validation.mutation import xml_of
from tests.runtime.validation.notation import PREFIXES, read, scene

ANGLE = "C:NC:SAR:PowerFlowResult:VoltageAngleLimit"
CURATIVE = "C:CSA:CO:Contingency.RemedialAction:usageCurative"


def rules_in(entries):
    return [entry.rule for entry in entries]


def header_of(dataset):
    return {name: getattr(dataset.header, name) for name in dataset.header.__cim__.field_names}


def respelled(dataset, prefix):
    return xml_of(dataset).replace(PREFIXES["nc"], PREFIXES[prefix]).encode()


@pytest.fixture
def limits():
    return er.example()


@pytest.fixture
def results(limits):
    dataset = sar.example()
    result = dataset.all(sar.PowerFlowResult)[0]
    result.operational_limit = cim.Ref(limits.all(er.VoltageAngleLimit)[0].id)
    result.value = result.absolute_value = 1
    return dataset


def test_a_rule_is_unchecked_until_its_target_is_given(results, limits):
    alone, together = results.validate(), results.validate(context=[limits])
    assert alone.conforms and ANGLE in rules_in(alone.unchecked)
    assert rules_in(together.findings) == [ANGLE] and ANGLE not in rules_in(together.unchecked)


@pytest.mark.parametrize("prefix", ["nc", "nc22", "csa"])
def test_context_with_bindings_may_spell_its_namespace_in_any_way(prefix):
    actions, contingencies = ra.example(), co.example()
    action = actions.all(ra.SchemeRemedialAction)[0]
    for other in actions.all(ra.RemedialAction):
        other.kind = ra.RemedialActionKind.preventive
    action.kind = ra.RemedialActionKind.curative
    context = cim.read(respelled(actions, prefix))
    assert context.profile == "RA@2.4"
    (finding,) = contingencies.validate(context=[context]).findings
    assert (finding.rule, finding.object) == (CURATIVE, action.id)
    contingencies.all(co.Contingency)[0].remedial_action = [cim.Ref(action.id)]
    assert contingencies.validate(context=[context]).findings == []


def test_context_is_not_checked_but_a_bundle_is(results, limits):
    limits.all(er.VoltageAngleLimit)[0].name = "x" * 129
    assert rules_in(results.validate(context=[limits]).findings) == [ANGLE]
    assert set(rules_in(cim.Bundle([results, limits]).validate().findings)) == {
        ANGLE,
        "C:452:ALL:IdentifiedObject.name:stringLength",
    }


def test_an_object_of_the_context_is_reported_once_however_many_files_look_at_it():
    staged = scene(
        cim, "CO@1.0", "nc:Action nc:RemedialAction.kind=<nc:RemedialActionKind.curative>"
    )
    other = co.new(**header_of(co.example()) | {"id": "other", "identifier": "urn:uuid:other"})
    report = cim.Bundle([co.example(), other]).validate(context=staged.context)
    assert rules_in(report.findings) == [CURATIVE]


def test_a_lower_bound_at_the_far_end_may_be_met_by_another_file():
    dataset = gd.example()
    dataset.remove(point := dataset.all(gd.PositionPoint)[0])
    assert not dataset.validate().conforms
    assert dataset.validate(context=[gd.new([point])]).conforms


def test_an_upper_bound_at_the_far_end_holds_within_each_file():
    first, second = gd.example(), gd.example()
    for fault in second.all(gd.Fault):
        fault.id = fault.mrid = "later-" + fault.id
    found = cim.Bundle([first, second]).validate().findings
    assert "Fault.FaultyEquipment" not in {finding.property for finding in found}


def test_a_required_dataset_is_unchecked_until_it_is_given(limits):
    dataset = co.example()
    dataset.header.was_influenced_by = [f"urn:uuid:{limits.header.id}"]
    assert "required-dataset" in rules_in(dataset.validate().unchecked)
    assert "required-dataset" not in rules_in(dataset.validate(context=[limits]).unchecked)


def test_processes_give_the_same_report_as_one(tmp_path, results, limits):
    actions = ra.example()
    actions.all(ra.RemedialAction)[0].kind = ra.RemedialActionKind.curative
    for name, dataset in {"sar": results, "er": limits, "ra": actions, "co": co.example()}.items():
        dataset.write(tmp_path / f"{name}.xml")
    (tmp_path / "cut.xml").write_text(xml_of(results)[:500])
    alone = cim.validate(tmp_path)
    assert set(rules_in(alone.findings)) >= {ANGLE, CURATIVE, "unreadable"}
    assert cim.validate(tmp_path, processes=2) == alone


def test_a_file_without_bindings_does_not_conform():
    (grid,) = scene(cim, "SAR@2.4", "cim:Breaker").context
    assert [(f.rule, f.severity) for f in grid.validate().findings] == [("no-bindings", "error")]


@pytest.mark.parametrize(
    "old, new, expected",
    [
        (">SAR<", ">CO<", [("header", "warning")]),
        ("Result/2.4", "Result/2.2", [("version", "warning")]),
        ("SecurityAnalysisResult/2.4", "Contingency/2.3", [("header", "error")]),
        (PREFIXES["nc"], PREFIXES["nc22"], [("namespace", "info")]),
        ("</dcat:Dataset>", '</dcat:Dataset><dcat:Dataset rdf:ID="b"/>', [("header", "error")]),
    ],
)
def test_what_a_file_says_of_itself_is_checked(old, new, expected):
    report = read(cim, xml_of(sar.example()).replace(old, new), "SAR@2.4").validate()
    assert [(finding.rule, finding.severity) for finding in report.findings] == expected


def test_a_file_needs_a_header():
    dataset = sar.example()
    dataset.header = None
    assert [(f.rule, f.severity) for f in dataset.validate().findings] == [("header", "error")]


def test_a_rule_on_whatever_has_a_property_sees_the_rest_of_a_header(bindings_from):
    package = bindings_from("""
        format: 1
        extends: CO@1.0
        rules:
          licensed: {having: dcterms:license, required: accessRights}
        """)
    texts = ["header license=open", "header license=open accessRights=<urn:rights:public>"]
    reports = [scene(package, "CO@1.0", text).validate() for text in texts]
    assert ["licensed" in rules_in(report.findings) for report in reports] == [True, False]
