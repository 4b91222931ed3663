"""What a verdict may rest on depends on which of a model's files were given."""

import pytest

import cimprofiles as cim
from tests.runtime.grids import defined, described, equipment, grid_file, state
from tests.runtime.validation.engines import compare_engines
from tests.runtime.validation.notation import scene


def validate(*texts, context=(), package=cim):
    encoded = [text.encode() for text in context]
    return package.validate(*(text.encode() for text in texts), context=encoded)


def found(report, rule):
    return [finding for finding in report.findings if finding.rule == rule]


def test_only_the_defining_file_shows_that_a_target_is_of_too_general_a_class():
    fuel = defined("FossilFuel", "fuel", FossilFuel_ThermalGeneratingUnit="#unit")
    (finding,) = found(
        validate(grid_file("eq", "EQ", fuel, defined("GeneratingUnit", "unit"))), "target-class"
    )
    assert finding.message.endswith("the GeneratingUnit unit, which is no ThermalGeneratingUnit")
    for profile in ("SSH", "EQ"):
        other = grid_file("other", profile, described("GeneratingUnit", "unit"))
        assert not found(validate(grid_file("eq", "EQ", fuel), context=[other]), "target-class")


@pytest.mark.parametrize("selector", ["EQ@3.0", "EQ@2.4.15"])
@pytest.mark.parametrize("cls, count", [("GeneratingUnit", 1), ("ThermalGeneratingUnit", 0)])
def test_the_shapes_find_such_a_target_too(selector, cls, count):
    case = scene(cim, selector, f"FossilFuel ThermalGeneratingUnit=@u ; u={cls}")
    assert len(compare_engines(cim, selector, [case], only=["target-class"])) == count


def test_two_states_of_one_case_should_agree():
    assert validate(state("a"), state("a", "other", by="neighbour")).findings == []
    (finding,) = validate(state("a"), state("a", "other", p=6, by="neighbour")).findings
    assert (finding.severity, finding.object) == ("warning", "a-load")
    assert "another value for EnergyConsumer.p at <bytes>:15" in finding.message


def test_a_whole_model_in_one_file_may_only_describe_a_boundary_node():
    def missing(**values):
        node = described("ConnectivityNode", "n", ConnectivityNode_TopologicalNode="#t", **values)
        report = validate(grid_file("all", "EQ SSH TP", node))
        return {finding.property for finding in found(report, "R:452:ALL:NA:cardinality")}

    assert missing() == missing(IdentifiedObject_mRID="n") == set()
    assert "ConnectivityNode.ConnectivityNodeContainer" in missing(IdentifiedObject_name="n")


ACROSS_PROFILES = """
    format: 1
    extends: CGMES@3.0
    rules:
      has-state: {in: EQ, class: ACLineSegment, required: inService}
      has-name: {in: SSH, class: EnergyConsumer, needs: EQ, required: name}
    """


@pytest.fixture(scope="module")
def package(bindings_from):
    return bindings_from(ACROSS_PROFILES, only=["CGMES@3.0"])


def reasons(report, rule):
    return [entry.reason for entry in report.unchecked if entry.rule == rule]


def test_one_operators_file_does_not_stand_in_for_anothers(package):
    report = validate(equipment("a"), state("a"), equipment("b"), package=package)
    assert found(report, "has-state") == []
    (reason,) = reasons(report, "has-state")
    assert reason.endswith("no file was given for this model")
    stateless = state("b").replace("#_b-line", "#_b-other")
    report = validate(equipment("a"), state("a"), equipment("b"), stateless, package=package)
    assert [finding.object for finding in found(report, "missing-object")] == ["b-line"]
    assert found(report, "has-state") == [] and "for 1 object" in reasons(report, "has-state")[0]


def test_a_value_from_an_absent_defining_file_is_unknown(package):
    report = validate(state("a"), context=[grid_file("a-eq", "EQ")], package=package)
    assert found(report, "has-name") == [] and reasons(report, "has-name")
    nameless = equipment("a").replace("name>a-load</cim:IdentifiedObject.name", "x/")
    report = validate(state("a"), context=[nameless], package=package)
    assert [finding.object for finding in found(report, "has-name")] == ["a-load"]
