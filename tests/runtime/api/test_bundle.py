"""Several files, seen together."""

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from cimprofiles.security_analysis_result import v2_4 as sar
from tests.runtime.documents import CIM100, CLEAN, ELEMENT, HEADER, TRIP, UCA, document, read


def grid_file(key, profile, block):
    header = f"""<md:FullModel rdf:about="urn:uuid:{key}">
      <md:Model.profile>http://iec.ch/TC57/ns/CIM/{profile}-EU/3.0</md:Model.profile>
      <md:Model.DependentOn rdf:resource="urn:uuid:boundary"/>
    </md:FullModel>"""
    return document(header, block).encode()


EQUIPMENT = grid_file("grid", "CoreEquipment", '<cim:ACLineSegment rdf:ID="_line"/>')
HYPOTHESIS = grid_file(
    "state",
    "SteadyStateHypothesis",
    '<cim:Equipment rdf:about="#_line"><x:trips rdf:resource="urn:uuid:trip"/></cim:Equipment>',
).replace(CIM100.encode(), UCA.encode())


@pytest.fixture
def bundle():
    parts = [document(HEADER, block).encode() for block in (ELEMENT, TRIP)]
    return cim.read_all(*parts, HYPOTHESIS, EQUIPMENT)


def test_references_are_followed_across_files(bundle):
    (element,) = bundle.all(co.ContingencyElement)
    assert [bundle.resolve(element.contingency)] == bundle.all(co.Contingency)
    assert bundle.resolve(element.equipment).class_iri == CIM100 + "ACLineSegment"
    assert bundle.resolve(element.equipment, co.Contingency) is None
    assert bundle.resolve(cim.Ref("nothing")) is bundle.resolve(None) is None
    assert bundle.all(sar.PowerFlowResult) == []


def test_every_record_of_an_object_is_given_with_its_definition_first(bundle):
    records = bundle.records("#_line")
    assert [record.class_iri for record in records] == [CIM100 + "ACLineSegment", UCA + "Equipment"]
    assert bundle.records(records[1]) == bundle.records(cim.Ref("line")) == records


def test_links_are_a_snapshot_of_typed_and_untyped_references(bundle):
    (element,), (trip,) = bundle.all(co.ContingencyElement), bundle.all(co.Contingency)
    links = bundle.links()
    element.contingency = cim.Ref("other")
    assert [obj.id for obj in links.referrers(trip)] == ["element", "line"]
    assert links.referrers(trip, co.ContingencyEquipment) == [element]
    assert bundle.links().referrers(trip, co.ContingencyEquipment) == []


def test_missing_datasets_are_named_with_those_that_require_them(bundle):
    assert bundle.missing() == {"boundary": bundle.datasets[2:]}
    assert cim.read_all(CLEAN.encode()).missing() == {"grid": [read(CLEAN)]}


def test_rules_see_all_files_of_a_bundle(bundle):
    elements, trips, *grid = bundle
    assert not trips.validate().conforms
    assert trips.validate(context=[elements]).conforms
    assert cim.Bundle([elements, trips]).validate(context=grid).conforms
