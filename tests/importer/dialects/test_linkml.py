import pytest

from tests.importer.dialects.samples import LINKML
from tests.output.folders import write

SHARED_SLOTS = """\
id: https://example.org/tanks
name: tank farm
version: 2.1
default_prefix: tanks
default_range: integer
prefixes: {tanks: "https://example.org/tanks/", linkml: "https://w3id.org/linkml/"}
imports: [linkml:types, basics]
classes:
  storage tank:
    mixins: [Named]
    slots: [fill level, readings]
  Silo:
    is_a: storage tank
    slot_usage:
      fill level: {required: true}
slots:
  measure: {range: Metres}
  fill level: {is_a: measure, minimum_value: 0}
  readings: {multivalued: true, minimum_cardinality: 2}
types:
  Metres: {typeof: double}
"""
BASICS = """\
id: https://example.org/basics
imports: [linkml:types]
classes:
  Named:
    mixin: true
    attributes:
      code: {identifier: true}
"""


def test_slots_mixins_usage_and_local_imports(run, cli):
    write("schema/basics.yaml", BASICS)
    result = run("schema/tanks.yaml", SHARED_SLOTS)
    assert result.properties == {
        "Named: ns:code": "String 1..1",
        "StorageTank: ns:code": "String 1..1",
        "StorageTank: tanks:fill_level": "Float 0..1",
        "StorageTank: tanks:readings": "Integer 2..*",
    }
    profile = result.profile
    assert [cls.name for cls in profile.classes if cls.abstract] == ["Named"]
    assert list(profile.spec.rules) == ["tanks:Silo:fill_level:narrowed"]
    assert profile.spec.name == "tankFarm"
    assert profile.spec.version == "2.1" and "not carried over: minimum_value" in result.err
    assert cli("import", "schema", "--out", "out").out.count("\n") == 1


@pytest.mark.parametrize(
    "old, new, message",
    [
        ("range: Station", "range: Staton", "16: Staton is not defined; did you mean Station?"),
        ('"cim:Pump.flow"', '"nope:flow"', "17: nope:flow has no known prefix"),
        ("required: true", "required: maybe", "17: required must be true or false"),
        ("required: true", "minimum_cardinality: x", "17: 'x' is not a cardinality"),
        ("default_prefix: cim", "default_prefix: CIM", "7: CIM is neither under prefixes nor"),
        ("linkml:types", "absent", "6: the import absent.yaml is missing"),
        ("  Station:", "  Station: 3", "19: Station needs keys and values"),
    ],
)
def test_a_fault_is_an_error_with_its_line(run, old, new, message):
    status, err = run("a.yaml", LINKML.replace(old, new))
    assert status == 2 and f"a.yaml:{message}" in err
