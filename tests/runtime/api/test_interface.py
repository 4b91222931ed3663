"""Objects, references, datasets and streams, as a user's program meets them."""

import copy
import dataclasses
import gc
import importlib
import inspect
import io
import pickle
import tracemalloc
import uuid
from datetime import timedelta

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co, v2_3 as newer
from cimprofiles.grid_disturbance import v1_1 as gd
from cimprofiles.security_analysis_result import v2_4 as sar
from tests.runtime.documents import (
    CLEAN,
    ELEMENT,
    END,
    HEADER,
    IN_BLOCKS,
    TRIP,
    changed,
    content,
    document,
    read,
    written,
)


def new_trip(**fields):
    required = {"must_study": True, "assessed_element": [cim.Ref("first")]}
    owner = cim.Ref("urn:entsoe:10X1001A1001A094")
    return co.OrdinaryContingency(**{"mrid": "new", **required, **fields}, contingency_owner=owner)


def test_a_dataset_is_read_edited_checked_and_written(tmp_path):
    dataset = cim.read(CLEAN.encode())
    (element,) = dataset.all(co.ContingencyElement)
    old = dataset.resolve(element.contingency)
    assert dataset.all(co.Contingency) == [old]
    assert dataset.resolve(element.equipment) is None
    trip = new_trip()
    dataset.add(trip)
    element.contingency = cim.Ref.to(trip)
    assert dataset.resolve(element.contingency) is trip
    assert {f.object for f in dataset.validate().findings if f.severity == "error"} == {"trip"}
    dataset.remove(old)
    report = dataset.validate()
    assert report.conforms and report.unchecked
    dataset.write(tmp_path / "out.xml")
    assert co.read(tmp_path / "out.xml", strict=True) == dataset


def test_classes_are_keyword_only_slotted_dataclasses():
    with pytest.raises(TypeError, match="positional"):
        sar.Stage("id")
    with pytest.raises(TypeError, match="must_study"):
        co.OrdinaryContingency(mrid="a")
    with pytest.raises(AttributeError):
        new_trip().probabilty = 1
    assert (new_trip().probability, new_trip().remedial_action) == (None, [])
    fields = {field.name: field for field in dataclasses.fields(sar.PowerFlowResult)}
    assert (fields["value_var"].metadata["unit"], fields["value_var"].metadata["multiplier"]) == (
        "VAr",
        "M",
    )


def test_a_new_object_is_known_by_its_mrid_or_a_fresh_uuid():
    assert new_trip(mrid="_abc").id == "abc"
    assert uuid.UUID(sar.Stage().id) != uuid.UUID(sar.Stage().id)


def test_enumerations_keep_their_letter_case_and_codes():
    assert (co.UnitMultiplier.m.code, co.UnitMultiplier.M.code) == (-3, 6)
    assert co.UnitMultiplier("M") is co.UnitMultiplier.M


@pytest.mark.parametrize(
    "spelling", ["x", "_x", "#_x", "#x", "urn:uuid:x", " #_x ", "http://a/b#_x"]
)
def test_a_reference_is_equal_in_every_spelling(spelling):
    ref = cim.Ref(spelling)
    assert ref.id == "x"
    assert {ref} == {cim.Ref("x")} != {cim.Ref("X")}
    assert str(pickle.loads(pickle.dumps(ref))) == str(copy.copy(ref)) == str(ref)
    assert sar.new([sar.Stage(id="x")]).get(spelling) == sar.Stage(id="x")


def test_a_reference_to_an_object_is_spelled_as_its_file_does():
    dataset = read(changed('rdf:ID="_trip"', 'rdf:about="urn:uuid:trip"'))
    assert [str(cim.Ref.to(obj)) for obj in dataset] == ["#_element", "urn:uuid:trip"]


def test_mistaken_references_are_refused():
    with pytest.raises(TypeError, match="Ref.to"):
        cim.Ref(new_trip())
    with pytest.raises(ValueError, match="empty"):
        cim.Ref(" ")
    with pytest.raises(AttributeError):
        cim.Ref("a").id = "b"


def test_durations_compare_by_length():
    assert cim.Duration("P1Y") == cim.Duration("P12M") != cim.Duration("P365D")
    assert cim.Duration("-PT90M").to_timedelta() == timedelta(hours=-1.5)
    with pytest.raises(ValueError, match="no fixed length"):
        cim.Duration("P1M").to_timedelta()


def test_a_class_of_another_version_is_an_error_that_names_the_right_module():
    dataset = read(CLEAN)
    bundle = cim.Bundle([dataset])
    for ask in (
        dataset.all,
        bundle.all,
        lambda cls: bundle.resolve(cim.Ref("trip"), cls),
        lambda cls: bundle.links().referrers(cim.Ref("trip"), cls),
    ):
        with pytest.raises(TypeError, match="use cimprofiles.contingency.v1_0"):
            ask(newer.ContingencyEquipment)
    with pytest.raises(TypeError, match="use cimprofiles.contingency.v1_0"):
        dataset.add(sar.Stage())


@pytest.mark.parametrize("selector", cim.profiles())
def test_a_new_header_names_its_profile_and_stays_the_same(selector):
    module = importlib.import_module(cim.profiles()[selector])
    parameters = inspect.signature(module.new).parameters.values()
    asked = [p.name for p in parameters if p.kind is p.KEYWORD_ONLY and p.default is p.empty]
    example = module.example().header
    dataset = module.new(**{name: getattr(example, name) for name in asked})
    text = written(dataset)
    again = cim.read(text, strict=True, exact=True)
    assert (again.profile, again.header) == (selector, dataset.header)
    assert uuid.UUID(dataset.header.id) != uuid.UUID(example.id)
    assert written(dataset) == written(again) == text
    errors = {f.rule for f in dataset.validate().findings if f.severity == "error"}
    assert errors <= {"C:456:SV:TopologicalIsland:instance"}  # An SV file cannot be empty.


def test_a_revision_supersedes_its_forerunner():
    dataset = read(CLEAN)
    dataset.revise()
    header = read(written(dataset)).header
    assert header.identifier == f"urn:uuid:{uuid.UUID(header.id)}"
    assert (header.version, header.was_revision_of) == (2, "urn:uuid:model")


def test_new_objects_follow_the_conventions_of_their_profile():
    text = written(
        gd.new([gd.Equipment(id="b", concrete_class="Breaker"), gd.FaultCauseType(mrid="c")])
    )
    assert b'<cim:Breaker rdf:about="#_b"/>' in text
    assert b'<cim:FaultCauseType rdf:ID="_c">' in text


def test_a_stream_gives_an_object_once_for_each_block_and_a_copy_joins_them():
    form = changed(
        END, '<md:FullModel rdf:about="urn:uuid:model"><x:a/></md:FullModel>' + END, text=IN_BLOCKS
    )
    with pytest.warns(cim.ReadWarning, match="is missing"), cim.stream(form.encode()) as stream:
        objects = list(stream)
    assert [obj.id for obj in objects] == ["element", "trip", "trip", "model"]
    assert content(written(stream.head, more=objects)) == content(form)


def test_a_stream_gives_the_objects_before_the_damage():
    stream = cim.stream(CLEAN.encode()[:-60])
    assert next(stream).id == "element"
    with pytest.raises(cim.ReadError, match="cut short"):
        next(stream)


def test_a_file_is_filtered_in_place(tmp_path):
    path = tmp_path / "co.xml"
    path.write_text(CLEAN, "utf-8")
    with cim.stream(path) as stream:
        stream.head.write(path, more=(obj for obj in stream if obj.id == "element"))
    assert content(path.read_bytes()) == content(document(HEADER, ELEMENT))


def test_the_memory_of_a_stream_does_not_grow_with_the_file():
    def peak(count):
        trips = (TRIP.replace("trip", f"t{number}") for number in range(count))
        file = io.BytesIO(document(HEADER, *trips).encode())
        tracemalloc.start()
        try:
            assert sum(1 for _ in cim.stream(file)) == count
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(800) * 1.3 > peak(3200)


def test_reading_leaves_the_collector_as_it_was():
    with pytest.raises(cim.ReadError):
        cim.read(CLEAN.encode()[:-60])
    assert gc.isenabled()
