"""What a generated class says of itself, and whose description counts."""

import ast
import itertools

import pytest

from cimbind.model.build import load_model

YARD = """
format: 1
name: Yard
keyword: YD
version: "1.0"
iri: https://example.org/Yard/1.0
namespaces: {house: "https://example.org/house#"}
classes:
  nc:Gate:
    attributes:
      kind: {type: String, mult: 0..1, description: Wood or iron.}
  house:Line:
    attributes:
      length: {type: Float, mult: 0..1}
  Terminal: {}
  Breaker: {}
  dcat:Dataset: {}
"""
COMMON = """
format: 1
descriptions: {Terminal: Where buses stop., Dataset: Our data., Gate.kind: Any kind.}
units: {Line.length: feet}
ranges: {Line.length: up to 30}
"""


def docstring(root, module, name):
    """The docstring of `Class` or `Class.field`, with each paragraph on one line."""
    class_name, _, field = name.partition(".")
    source = (root / "generated/cimprofiles" / module / "_classes.py").read_text("utf-8")
    start = source.index(f"\nclass {class_name}(")
    (cls,) = ast.parse(source[start:].partition("\n\n\n")[0]).body
    texts = {"": cls.body[0]} | {
        node.target.id: after
        for node, after in itertools.pairwise(cls.body)
        if isinstance(node, ast.AnnAssign)
    }
    return [" ".join(part.split()) for part in texts[field].value.value.split("\n\n")]


@pytest.mark.parametrize(
    ("module", "name", "facts"),
    [
        ("remedial_action/v2_4", "Gate", "The CIM class nc:Gate."),
        (
            "contingency/v2_3",
            "Contingency.normal_probability",
            "nc:Contingency.normalProbability [0..1]: PerCent, 0 to 100.",
        ),
        (
            "security_analysis_result/v2_5",
            "PowerFlowResult.value",
            "nc:PowerFlowResult.value [0..1]: PerCent, 100 at the limit.",
        ),
        (
            "contingency/v2_3",
            "ContingencyEquipment.equipment",
            "cim:ContingencyEquipment.Equipment [1..1]: a reference to Equipment.",
        ),
        (
            "cgmes/v3_0",
            "EnergyConsumer.p",
            "cim:EnergyConsumer.p [0..1]: ActivePower, in MW. From SSH.",
        ),
        (
            "equipment/v2_4_15",
            "StaticVarCompensator.slope",
            "cim:StaticVarCompensator.slope [1..1]: VoltagePerReactivePower, in kV/MVAr.",
        ),
        (
            "equipment_reliability/v2_4",
            "GeneratingUnit.raise_ramp_rate",
            "cim:GeneratingUnit.raiseRampRate [0..1]: ActivePowerChangeRate, in MW/s.",
        ),
    ],
)
def test_the_facts_stand_below_the_description(root, module, name, facts):
    description, last = docstring(root, module, name)
    assert description.endswith(".") and last == facts


def test_a_field_without_a_description_has_the_facts(root):
    assert docstring(root, "dynamics/v1_0", "GovCT1.mwbase") == [
        "cim:GovCT1.mwbase [1..1]: ActivePower, in MW."
    ]


@pytest.fixture(scope="module")
def yard(tmp_path_factory):
    folder = tmp_path_factory.mktemp("yard")
    (folder / "common").mkdir()
    (folder / "yard.yaml").write_text(YARD)
    (folder / "common/words.yaml").write_text(COMMON)
    profile = load_model([folder]).select("YD")
    return {item.term.local: item for item in (*profile.classes, *profile.properties)}


def test_a_users_description_counts_before_a_bundled_one(yard):
    assert yard["Gate.kind"].description == "Wood or iron."
    assert yard["Terminal"].description == "Where buses stop."
    assert yard["Dataset"].description == "Our data."  # The bundled key has the prefix.
    assert "fault current" in yard["Breaker"].description


def test_a_bundled_description_stays_out_of_a_users_namespace(yard):
    assert yard["Line"].description is None


def test_a_user_can_state_a_unit_and_a_range(yard):
    assert (yard["Line.length"].unit, yard["Line.length"].range) == ("feet", "up to 30")


def test_no_generated_page_cites_a_test(root):
    pages = list(root.glob("generated/cimprofiles/*/*/README.md"))
    assert len(pages) > 70
    assert [page for page in pages if "`test_" in page.read_text("utf-8")] == []
