"""Objects that were built or edited in Python are checked as strictly as those from a file."""

import importlib
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from hypothesis import given, strategies as st

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from cimprofiles.grid_disturbance import v1_1 as gd
from tests.runtime.validation.engines import compare_engines
from tests.runtime.validation.mutation import xml_of
from tests.runtime.validation.notation import Scene, read

CARDINALITY = "R:452:ALL:NA:cardinality"
IDENTIFIER = "R:452:ALL:NA:uniqueIdentifier"

EDITS = [
    (co.OrdinaryContingency, "must_study", "true", "datatype", "of type str, not bool"),
    (co.OrdinaryContingency, "must_study", 1, "datatype", "of type int, not bool"),
    (co.OrdinaryContingency, "must_study", None, CARDINALITY, "required, but missing"),
    (co.OrdinaryContingency, "probability", True, "datatype", "of type bool, not float"),
    (co.OrdinaryContingency, "probability", Decimal(1), "datatype", "of type Decimal"),
    (co.OrdinaryContingency, "probability", [1.0], "datatype", "of type list"),
    (co.OrdinaryContingency, "name", b"x", "datatype", "of type bytes, not str"),
    (co.OrdinaryContingency, "name", "a\0", "datatype", "U+0000"),
    (co.OrdinaryContingency, "name", "x" * 129, "name:stringLength", "found 129 characters"),
    (co.OrdinaryContingency, "contingency_owner", "urn:eic:x", "datatype", "not Ref"),
    (co.OrdinaryContingency, "assessed_element", [], CARDINALITY, "required, but missing"),
    (co.OrdinaryContingency, "assessed_element", cim.Ref("a"), "datatype", "not a list"),
    (co.OrdinaryContingency, "assessed_element", (cim.Ref("a"),), "datatype", "not a list"),
    (co.OrdinaryContingency, "assessed_element", [None], "datatype", "NoneType"),
    (co.OrdinaryContingency, "remedial_action", None, "datatype", "is None, not a list"),
    (co.OrdinaryContingency, "mrid", "another", IDENTIFIER, "differs from the identifier"),
    (co.ContingencyEquipment, "contingent_status", "inService", "datatype", "of type str"),
    (co.ContingencyEquipment, "contingent_status", gd.TripKind.manual, "datatype", "TripKind"),
    (co.ContingencyEquipment, "equipment", gd.example().all(gd.Equipment)[0], "datatype", "Ref.to"),
    (gd.Fault, "occurred_date_time", date(2026, 3, 1), "datatype", "of type date, not datetime"),
    (gd.Fault, "duration", "PT1H", "datatype", "of type str, not Duration"),
    (gd.Fault, "sequence_number", 1.0, "datatype", "of type float, not int"),
    (gd.Equipment, "concrete_class", None, "serialization", "name its concrete_class"),
    (gd.Equipment, "concrete_class", "Substation", "serialization", "no known kind of Equipment"),
]


@pytest.mark.parametrize("from_file", [False, True], ids=["built", "read"])
@pytest.mark.parametrize("cls, field, value, rule, words", EDITS)
def test_a_wrong_value_is_one_finding(cls, field, value, rule, words, from_file):
    dataset = importlib.import_module(cls.__cim__.profile.module).example()
    if from_file:
        dataset = read(cim, xml_of(dataset))
    obj = dataset.all(cls)[0]
    setattr(obj, field, value)
    (finding,) = dataset.validate().findings
    assert (finding.object, finding.severity) == (obj.id, "error")
    assert finding.rule.endswith(rule)
    assert words in finding.message
    assert (finding.line is not None) == from_file


def test_an_integer_is_a_fine_float():
    dataset = co.example()
    dataset.all(co.Contingency)[0].probability = 50
    assert dataset.validate().findings == []


def test_mending_a_value_that_did_not_parse_clears_its_finding():
    dataset = read(cim, xml_of(co.example()).replace(">true<", ">yes<", 1))
    (finding,) = dataset.validate().findings
    dataset.get(finding.object).must_study = False
    assert dataset.validate().findings == []


def test_an_object_that_is_added_twice_is_reported():
    dataset = gd.example()
    dataset.add(dataset.all(gd.FaultCauseType)[0])
    assert [finding.rule for finding in dataset.validate().findings] == [IDENTIFIER]


def test_a_header_is_checked_like_any_object():
    dataset = co.example()
    dataset.header.version = "1"
    dataset.header.was_influenced_by = []
    assert {(f.rule, f.property) for f in dataset.validate().findings} == {
        ("datatype", "version"),
        (CARDINALITY, "wasInfluencedBy"),
    }


def test_pyshacl_sees_the_wrong_values_too():
    dataset = co.example()
    first, second, third = dataset.all(co.Contingency)
    first.must_study, second.probability, third.contingency_owner = "true", True, object()
    assert len(compare_engines(cim, "CO@1.0", [Scene(dataset)])) >= 3


ANYTHING = st.recursive(
    st.one_of(
        st.none(),
        st.booleans(),
        st.integers(),
        st.sampled_from([400, 5000]).map(lambda digits: 10**digits),
        st.floats(),
        st.decimals(),
        st.text(st.characters(), max_size=3),
        st.sampled_from([b"", {}, set(), cim.Ref("a"), datetime(2026, 3, 1, tzinfo=UTC), object()]),
    ),
    lambda inner: st.lists(inner, max_size=2) | st.tuples(inner),
    max_leaves=3,
)


@pytest.mark.parametrize("selector", ["CO@1.0", "GD@1.1"])
@given(values=st.lists(ANYTHING, min_size=4, max_size=4), dice=st.randoms(use_true_random=False))
def test_any_value_gets_a_verdict_and_what_conforms_can_be_written(selector, values, dice):
    dataset = importlib.import_module(cim.profiles()[selector]).example()
    for value in values[: dice.randint(1, 4)]:
        obj = dice.choice([dataset.header, *dataset])
        setattr(obj, dice.choice(["id", *(p.field for p in obj.__cim__.properties)]), value)
    assert dataset.to_graph()
    if dataset.validate().conforms:
        assert read(cim, xml_of(dataset), selector).validate().conforms


def test_a_finding_about_a_file_names_no_python_field():
    xml = xml_of(gd.example())
    abstract = xml.replace(
        "cim:" + gd.example().all(gd.Equipment)[0].concrete_class, "cim:Equipment"
    )
    messages = {finding.message for finding in read(cim, abstract).validate().findings}
    assert messages == {"Equipment is abstract; use one of its subclasses"}
