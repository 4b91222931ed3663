"""Objects that stand inside others: those that were read there, and new compounds."""

from importlib import import_module
from xml.etree import ElementTree

import pytest
import rdflib

import cimprofiles as cim
from tests.runtime.documents import (
    ELEMENT,
    HEADER,
    NESTED,
    RDF,
    changed,
    content,
    document,
    read,
    written,
)

BLANK = changed(' rdf:ID="_trip"', "", text=NESTED)
ADDRESSES = """
format: 1
name: Addresses
keyword: AD
version: "1.0"
iri: https://ap-voc.cim4.eu/Addresses/1.0
classes:
  Site:
    associations:
      Address: {to: Address, mult: 0..1}
  Address:
    stereotypes: Compound
    attributes:
      street: {type: String, mult: 0..1}
    associations:
      CareOf: {to: Address, mult: 0..1}
"""


@pytest.fixture(scope="module")
def package(bindings_from):
    return bindings_from(ADDRESSES)


@pytest.fixture
def ad(package):
    return import_module(package.profiles()["AD@1.0"])


@pytest.fixture
def ref_to(package):
    return package.Ref.to


def top_level(text):
    """The name of each object below the header, and whether it has an identifier."""
    blocks = ElementTree.fromstring(text)[1:]
    return [(block.tag.partition("}")[2], bool(block.attrib)) for block in blocks]


def test_a_nested_object_that_is_removed_leaves_a_reference():
    dataset = read(NESTED)
    dataset.remove(dataset.get("trip"))
    assert content(written(dataset)) == content(document(HEADER, ELEMENT))


@pytest.mark.parametrize("form", [NESTED, BLANK], ids=["named", "blank"])
def test_a_nested_object_outlives_its_host(form):
    dataset = read(form)
    dataset.remove(dataset.get("element"))
    assert read(written(dataset)) == dataset


@pytest.mark.parametrize("form", [NESTED, BLANK], ids=["named", "blank"])
def test_a_nested_object_moves_out_when_its_host_refers_elsewhere(form):
    dataset = read(form)
    dataset.get("element").contingency = cim.Ref("other")
    assert read(written(dataset)) == dataset


def test_a_blank_stays_blank_when_it_is_edited():
    dataset = read(BLANK)
    dataset.resolve(dataset.get("element").contingency).probability = 0.75
    assert content(written(dataset)) == content(changed("0.5", "0.75", text=BLANK))


def test_a_blank_gets_an_identifier_once_another_object_refers_to_it():
    dataset = read(
        changed("</rdf:RDF>", ELEMENT.replace("element", "new") + "</rdf:RDF>", text=BLANK)
    )
    dataset.get("new").contingency = dataset.get("element").contingency
    again = read(written(dataset))
    assert again == dataset
    assert again.resolve(again.get("new").contingency).mrid == "trip"


def test_a_blank_keeps_its_key_when_other_blanks_come_before_it():
    earlier = changed(HEADER, HEADER + "<x:A><x:b><x:C/></x:b></x:A>", text=BLANK)
    assert read(earlier).get("element") == read(BLANK).get("element")


def test_equal_blanks_stay_apart():
    part = "<x:part><x:B><x:n>1</x:n></x:B></x:part>"
    form = changed(HEADER, HEADER + f"<x:A>{part}{part}</x:A>" * 2)
    dataset = read(form)
    assert len({obj.id for obj in dataset.all(cim.Untyped)}) == 6
    assert content(written(dataset)) == content(form)


def test_a_node_that_moves_out_is_still_the_one_referred_to():
    dataset = read(changed('rdf:ID="_trip"', 'rdf:nodeID="trip"', text=NESTED))
    element, trip = dataset
    dataset.remove(element, trip)
    graph = rdflib.Graph().parse(data=written(dataset, more=[element, trip]), format="xml")
    (node,) = {value for value in graph.objects() if isinstance(value, rdflib.BNode)}
    assert (node, rdflib.URIRef(RDF + "type"), None) in graph


def test_new_compounds_are_written_inside_what_refers_to_them(ad, ref_to):
    objects = []
    for number in range(30):
        office = ad.Address(street=f"Office {number}")
        address = ad.Address(street=f"Quay {number}", care_of=ref_to(office))
        objects += [office, ad.Site(address=ref_to(address)), address]
    text = written(ad.new(objects))
    assert top_level(text) == [("Site", True)] * 30
    assert text.count(b"<cim:Address>") == 60
    again = ad.read(text, strict=True)
    addresses = [again.resolve(site.address) for site in again.all(ad.Site)]
    assert [(a.street, again.resolve(a.care_of).street) for a in addresses] == [
        (f"Quay {number}", f"Office {number}") for number in range(30)
    ]
    assert written(again) == text


def test_a_compound_replaces_one_that_was_read(ad, ref_to):
    old, new = ad.Address(street="Old"), ad.Address(street="New")
    dataset = ad.read(written(ad.new([ad.Site(id="site", address=ref_to(old)), old])))
    dataset.remove(*dataset.all(ad.Address))
    dataset.add(new)
    dataset.get("site").address = ref_to(new)
    text = written(dataset)
    assert top_level(text) == [("Site", True)]
    assert b">New<" in text and b">Old<" not in text


@pytest.mark.parametrize("sites", [0, 2])
def test_a_compound_without_one_host_stands_alone(ad, ref_to, sites):
    address = ad.Address(street="Quay")
    dataset = ad.new([address, *(ad.Site(address=ref_to(address)) for _ in range(sites))])
    assert ad.read(written(dataset)) == dataset


def test_compounds_in_a_ring_are_not_lost(ad, ref_to):
    first, second = ad.Address(), ad.Address()
    first.care_of, second.care_of = ref_to(second), ref_to(first)
    dataset = ad.new([first, second])
    assert ad.read(written(dataset)) == dataset
