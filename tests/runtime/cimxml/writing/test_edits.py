"""An edit shows in the output, and nothing else changes."""

import copy
import pickle
from datetime import UTC, datetime, timedelta, timezone

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from cimprofiles.grid_disturbance import v1_1 as gd
from tests.runtime.documents import (
    CIM100,
    CLEAN,
    HEADER,
    IN_BLOCKS,
    NAME,
    NESTED,
    PROBABILITY,
    UCA,
    changed,
    content,
    document,
    network_code,
    read,
    written,
)

KINDS = {
    "ordinary": CLEAN,
    "with extras": changed(NAME, NAME + "<x:note>a</x:note>", ">true<", "> 1 <"),
    "commented": changed(NAME, "<!-- why -->" + NAME),
    "in blocks": IN_BLOCKS,
    "nested": NESTED,
    "unparsable": changed(">true<", ">yes<"),
    "tagged": changed(">Störung", ' xml:lang="de">Störung'),
    "typed": changed(">0.5", ' rdf:datatype="http://www.w3.org/2001/XMLSchema#float">0.5'),
    "in another namespace": changed(CIM100, UCA),
}
SECOND = '<csa:Contingency.AssessedElement rdf:resource="#_second"/>'
EDITS = [
    ("probability", 0.0, ">0.5<", ">0<"),
    ("name", "<new>", "Störung A &amp; B", "&lt;new>"),
    ("name", "", "Störung A &amp; B", ""),
    ("contingency_owner", cim.Ref("tso"), "urn:entsoe:10X1001A1001A094", "#_tso"),
    ("assessed_element", [cim.Ref("first")], SECOND, ""),
]

each_kind = pytest.mark.parametrize("form", KINDS.values(), ids=KINDS)


@each_kind
@pytest.mark.parametrize(("field", "value", "old", "new"), EDITS)
def test_only_the_edited_field_changes(form, field, value, old, new):
    dataset = read(form)
    setattr(dataset.get("trip"), field, value)
    assert content(written(dataset)) == content(changed(old, new, text=form))
    assert read(written(dataset)) == dataset


@each_kind
def test_fields_can_be_filled_cleared_and_appended_to(form):
    dataset = read(form)
    trip = dataset.get("trip")
    trip.name, trip.must_study = None, False
    trip.assessed_element.append(cim.Ref("third"))
    trip.remedial_action.append(cim.Ref("remedy"))
    dataset.get("element").contingent_status = co.ContingencyEquipmentStatusKind.inService
    again = cim.read(written(dataset), strict=True)
    assert again == dataset
    assert cim.extras(again.get("trip")) == cim.extras(trip)


@each_kind
def test_an_edit_that_is_undone_leaves_no_trace(form):
    dataset = read(form)
    dataset.get("trip").probability = 1.0
    written(dataset)
    dataset.get("trip").probability = 0.5
    assert written(dataset) == written(read(form))


@each_kind
def test_an_object_can_be_renamed_in_the_style_of_its_file(form):
    dataset = read(form)
    trip = dataset.get("trip")
    trip.id = trip.mrid = "fall"
    dataset.get("element").contingency = cim.Ref.to(trip)
    text = written(dataset)
    assert read(text) == dataset
    assert b"trip" not in text
    assert text.count(b'rdf:about="#_fall"') == form.count('rdf:about="#_trip"')


@each_kind
@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_a_copied_dataset_writes_the_same_and_is_its_own(form, duplicate):
    dataset = read(form)
    before, twin = written(dataset), duplicate(dataset)
    assert written(twin) == before
    twin.all(co.Contingency)[0].assessed_element.clear()
    assert b"AssessedElement" not in written(twin)
    assert written(dataset) == before


@each_kind
@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
@pytest.mark.parametrize("key", ["trip", "element"])
def test_a_copied_object_is_written_beside_its_original(form, duplicate, key):
    dataset = read(form)
    twin = duplicate(dataset.get(key))
    twin.id = twin.mrid = "twin"
    dataset.add(twin)
    again = read(written(dataset))
    assert again == dataset
    assert cim.extras(again.get("twin")) == cim.extras(dataset.get(key))


@each_kind
@pytest.mark.parametrize("keys", [["trip"], ["element"], ["element", "trip"]])
def test_objects_move_to_a_file_with_other_prefixes(form, keys):
    clashing = document(HEADER).replace("urn:vendor#", "urn:other#").replace(CIM100, UCA)
    source, target = read(form), read(clashing)
    target.add(*map(source.get, keys))
    again = read(written(target))
    assert again == target
    assert [cim.extras(obj) for obj in again] == [cim.extras(source.get(key)) for key in keys]


def test_a_new_object_takes_the_namespaces_of_its_file():
    dataset = read(KINDS["in another namespace"])
    dataset.add(
        co.ContingencyEquipment(
            mrid="new",
            contingency=cim.Ref("trip"),
            equipment=cim.Ref("line"),
            contingent_status=co.ContingencyEquipmentStatusKind.inService,
        )
    )
    text = written(dataset).decode()
    assert '<cim:ContingencyEquipment rdf:ID="_new">' in text
    assert CIM100 not in text


def test_mending_a_value_that_did_not_parse_replaces_its_text():
    dataset = read(KINDS["unparsable"])
    dataset.get("trip").must_study = True
    assert content(written(dataset)) == content(CLEAN)
    assert dataset.validate().conforms


def test_an_edit_settles_two_values_for_one_field():
    dataset = read(changed(PROBABILITY, PROBABILITY.replace("0.5", "0.25") + PROBABILITY))
    dataset.get("trip").probability = 0.5
    assert content(written(dataset)) == content(CLEAN)


def test_an_edit_leaves_translations_alone():
    translation = '<cim:IdentifiedObject.name xml:lang="fr">Panne</cim:IdentifiedObject.name>'
    form = changed(NAME, NAME + translation)
    dataset = read(form)
    dataset.get("trip").name = "Outage"
    assert content(written(dataset)) == content(changed("Störung A &amp; B", "Outage", text=form))


def test_a_comment_is_not_repeated_for_new_values():
    dataset = read(changed(SECOND, "<!-- why -->" + SECOND))
    dataset.get("trip").assessed_element += [cim.Ref("third"), cim.Ref("fourth")]
    assert written(dataset).count(b"<!-- why -->") == 1


def test_a_property_that_was_an_attribute_can_be_edited():
    dataset = read(changed(PROBABILITY, "", '"_trip"', '"_trip" csa:Contingency.probability="9"'))
    dataset.get("trip").probability = 0.5
    assert content(written(dataset)) == content(CLEAN)


def test_a_header_edit_keeps_the_spelling_of_its_names():
    form = changed(":keyword", ":Model.keyword")
    dataset = read(form)
    dataset.header.keyword = "XX"
    assert content(written(dataset)) == content(changed(">CO<", ">XX<", text=form))


def disturbance(*blocks):
    return network_code("https://ap.cim4.eu/GridDisturbance/1.1", *blocks)


def test_the_same_instant_in_another_zone_is_an_edit():
    time = "<cim:Fault.occurredDateTime>2026-03-01T12:00:00.000Z</cim:Fault.occurredDateTime>"
    dataset = read(disturbance(f'<cim:Fault rdf:ID="_f">{time}</cim:Fault>'))
    noon = datetime(2026, 3, 1, 12, tzinfo=UTC)
    dataset.get("f").occurred_date_time = noon.astimezone(timezone(timedelta(hours=1)))
    assert b">2026-03-01T13:00:00+01:00<" in written(dataset)


@pytest.mark.parametrize(
    "block",
    [
        '<cim:Breaker rdf:about="#_b"/>',
        f'<rdf:Description rdf:about="#_b" rdf:type="{UCA}Breaker"/>',
        f'<rdf:Description rdf:about="#_b"><rdf:type rdf:resource="{UCA}Breaker"/>'
        "</rdf:Description>",
    ],
)
def test_equipment_remembers_its_kind_and_can_change_it(block):
    dataset = read(disturbance(block))
    (equipment,) = dataset.all(gd.Equipment)
    assert equipment.concrete_class == "Breaker"
    assert content(written(dataset)) == content(disturbance(block))
    equipment.concrete_class = "ACLineSegment"
    assert content(written(dataset)) == content(disturbance('<cim:ACLineSegment rdf:about="#_b"/>'))


@each_kind
@pytest.mark.parametrize(
    ("field", "value", "problem"),
    [
        ("name", "a\x00b", "holds the character U\\+0000, which XML cannot hold"),
        ("name", "\ud800", "holds the character U\\+D800"),
        ("contingency_owner", cim.Ref("a\x0cb"), "holds the character U\\+000C"),
        ("contingency_owner", "tso", "is 'tso' of type str, not Ref"),
        ("probability", "0.5", "is '0.5' of type str, not float"),
        ("must_study", 1, "is 1 of type int, not bool"),
        ("assessed_element", cim.Ref("first"), "not a list"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_a_value_that_cannot_be_written_names_the_object_and_field(form, field, value, problem):
    dataset = read(form)
    setattr(dataset.get("trip"), field, value)
    with pytest.raises(cim.WriteError, match=f"^OrdinaryContingency 'trip': {field} .*{problem}"):
        written(dataset)


def test_an_abstract_class_is_never_an_element_name():
    with pytest.raises(cim.WriteError, match="Equipment is abstract; name its concrete_class"):
        written(gd.new([gd.Equipment(id="b")]))


@each_kind
def test_a_carriage_return_is_read_back_as_one(form):
    dataset = read(form)
    dataset.get("trip").name = "one\r\ntwo\r"
    assert read(written(dataset)).get("trip").name == "one\r\ntwo\r"


def test_a_comment_stays_before_the_value_that_was_edited():
    dataset = read(KINDS["commented"])
    dataset.get("trip").name = "new"
    assert "<!-- why --> <cim:IdentifiedObject.name>new<" in " ".join(
        written(dataset).decode().split()
    )


@pytest.mark.parametrize("copied", [copy.deepcopy, lambda data: pickle.loads(pickle.dumps(data))])
def test_a_copy_has_the_comments_that_the_fast_reader_kept_as_text(copied):
    text = changed("<cim:ContingencyElement.", "<!-- why --><cim:ContingencyElement.")
    text = text.replace("contingentStatus\n        rdf", "contingentStatus rdf")
    dataset = read(text)
    assert dataset.get("element").__as_read__.flat
    assert written(copied(dataset)) == written(read(text))
