"""Each way of writing one file gives the same objects, and is written back with nothing lost."""

import codecs
import json
import re
from pathlib import Path

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from tests.runtime.documents import (
    CIM100,
    CLEAN,
    CO_IRI,
    DECLARATION,
    ELEMENT,
    HEADER,
    IN_BLOCKS,
    NAME,
    NESTED,
    PROBABILITY,
    TO_TRIP,
    TRIP,
    UCA,
    as_bytes,
    changed,
    content,
    document,
    read,
    written,
)

pytestmark = pytest.mark.filterwarnings("error::cimprofiles.ReadWarning")

EXPECTED = [
    co.ContingencyEquipment(
        mrid="element",
        contingency=cim.Ref("trip"),
        contingent_status=co.ContingencyEquipmentStatusKind.outOfService,
        equipment=cim.Ref("line"),
    ),
    co.OrdinaryContingency(
        mrid="trip",
        name="Störung A & B",
        must_study=True,
        probability=0.5,
        assessed_element=[cim.Ref("first"), cim.Ref("second")],
        contingency_owner=cim.Ref("urn:entsoe:10X1001A1001A094"),
    ),
]
CONFORMS_TO = f"<dcterms:conformsTo>{CO_IRI}</dcterms:conformsTo>"
TRIP_TYPE = "http://entsoe.eu/ns/csa#OrdinaryContingency"


def encoded(encoding, declared=None, mark=b""):
    return mark + changed("UTF-8", declared or encoding).encode(encoding)


def described(opening):
    return changed(
        '<csa:OrdinaryContingency rdf:ID="_trip">',
        opening,
        "</csa:OrdinaryContingency>",
        "</rdf:Description>",
    )


FORMS = {
    "clean": CLEAN,
    "no declaration": changed(DECLARATION, ""),
    "utf-8 with a mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16 little-endian": encoded("utf-16-le", "UTF-16", codecs.BOM_UTF16_LE),
    "utf-16 big-endian": encoded("utf-16-be", "UTF-16", codecs.BOM_UTF16_BE),
    "utf-16 without a mark": encoded("utf-16-le", "UTF-16"),
    "iso-8859-1": encoded("ISO-8859-1"),
    "windows-1252": encoded("windows-1252"),
    "crlf": changed("\n", "\r\n"),
    "one line": re.sub(r">\s+<", "><", CLEAN).replace("\n", " "),
    "comments": changed(
        "<rdf:RDF", "<!--a--><rdf:RDF", NAME, f"<!-- <b> -->{NAME}", ".5", ".<!---->5"
    ),
    "processing instructions": changed("<rdf:RDF", '<?iec61970-552 version="2.0"?><rdf:RDF'),
    "a bare doctype": changed("<rdf:RDF", "<!DOCTYPE rdf:RDF><rdf:RDF"),
    "cdata": changed("A &amp; B", "<![CDATA[A & B]]>"),
    "character references": changed("ö", "&#xF6;", "&amp;", "&#38;", "#_line", "&#35;_line"),
    "single quotes": changed('"', "'"),
    "end tags for empty elements": changed(
        '#_line"/>', '#_line"></cim:ContingencyEquipment.Equipment>'
    ),
    "other prefixes": re.sub(r"\b(rdf|cim|csa)(?=[:=])", lambda m: m[1][::-1], CLEAN),
    "default namespace": changed("xmlns:cim=", "xmlns=", "cim:", ""),
    "local declarations": changed(
        NAME, NAME.replace("cim:", "x:").replace(">", f' xmlns:x="{CIM100}">', 1)
    ),
    "about with a hash": changed('rdf:ID="_trip"', 'rdf:about="#_trip"'),
    "about without a hash": changed('rdf:ID="_trip"', 'rdf:about="_trip"'),
    "about as a urn": changed('rdf:ID="_trip"', 'rdf:about="urn:uuid:trip"'),
    "id without an underscore": changed('rdf:ID="_trip"', 'rdf:ID="trip"'),
    "references spelled otherwise": changed('"#_trip"', '"urn:uuid:trip"', '"#_line"', '"_line"'),
    "spaces around a reference": changed(
        '"#_trip"', '" #_trip "', 'outOfService"', 'outOfService "'
    ),
    "a hash before a urn": changed('"urn:entsoe:', '"#urn:entsoe:'),
    "description with a type": described(
        f'<rdf:Description rdf:ID="_trip"><rdf:type rdf:resource="{TRIP_TYPE}"/>'
    ),
    "type as an attribute": described(f'<rdf:Description rdf:ID="_trip" rdf:type="{TRIP_TYPE}">'),
    "property as an attribute": changed(
        PROBABILITY, "", 'rdf:ID="_trip"', 'rdf:ID="_trip" csa:Contingency.probability="0.5"'
    ),
    "several blocks": IN_BLOCKS,
    "nested": NESTED,
    "node identifiers": changed(
        'rdf:ID="_trip"', 'rdf:nodeID="trip"', 'resource="#_trip"', 'nodeID="trip"'
    ),
    "base": changed(
        "<rdf:RDF",
        '<rdf:RDF xml:base="http://example.org/m"',
        '"#_trip"',
        '"http://example.org/m#trip"',
    ),
    "base as a urn": changed("<rdf:RDF", '<rdf:RDF xml:base="urn:uuid:"'),
    "datatype": changed(">0.5", ' rdf:datatype="http://www.w3.org/2001/XMLSchema#float">0.5'),
    "language": changed(">Störung", ' xml:lang="de">Störung'),
    "cim16": changed(CIM100, "http://iec.ch/TC57/2013/CIM-schema-cim16#"),
    "ucaiug": changed(CIM100, UCA),
    "literal in another namespace": changed(f"{CIM100}Contingency", f"{UCA}Contingency"),
    "nc at entsoe.eu": changed("ns/csa#", "ns/nc#"),
    "nc at cim4.eu": changed("http://entsoe.eu/ns/csa#", "https://cim4.eu/ns/nc#"),
    "dcterms with a hash": changed("dc/terms/", "dc/terms/#"),
    "header in the middle": document(ELEMENT, HEADER, TRIP),
    "header last": document(ELEMENT, TRIP, HEADER),
    "header in two blocks": changed(
        CONFORMS_TO, f'</md:FullModel><md:FullModel rdf:about="urn:uuid:model">{CONFORMS_TO}'
    ),
    "header sharing an identifier": changed("urn:uuid:model", "urn:uuid:trip"),
    "header names with a class": changed(
        ":keyword", ":Model.keyword", ":conformsTo", ":Model.conformsTo"
    ),
    "header iri as a reference": changed(
        CONFORMS_TO, f'<dcterms:conformsTo rdf:resource="{CO_IRI}"/>'
    ),
    "header reference as text": changed(
        ' rdf:resource="urn:process"/>', ">urn:process</eumd:processType>"
    ),
    "several conformsTo": changed(
        CONFORMS_TO, CONFORMS_TO.replace(CO_IRI, "urn:iso:std:iec:61970") + CONFORMS_TO
    ),
    "a wrong keyword": changed(">CO<", ">SAR<"),
    "spaces around values": changed(">true<", ">\n true <", ">0.5<", "> 0.5\t<"),
    "other spellings of values": changed(">true<", ">1<", ">0.5<", ">.5<"),
    "vendor properties": changed(NAME, f'{NAME}<x:note>a</x:note><x:see rdf:resource="#_b"/>'),
    "a property of another version": changed(
        NAME, f"{NAME}<csa:Contingency.normalMustStudy>true</csa:Contingency.normalMustStudy>"
    ),
    "markup in a vendor property": changed(
        NAME, f'{NAME}<x:note rdf:parseType="Literal">a <b xmlns="urn:b">b</b> <x:c/></x:note>'
    ),
    "mixed text in a vendor property": changed(NAME, f"{NAME}<x:note>a <x:b>b</x:b></x:note>"),
}

each_form = pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)


@each_form
def test_reading_gives_the_same_objects(form):
    dataset = cim.read(as_bytes(form), strict=True)
    assert dataset.profile == "CO@1.0"
    assert list(dataset) == EXPECTED
    assert CO_IRI in dataset.header.conforms_to
    assert dataset.header.process_type == "urn:process"
    assert dataset.resolve(EXPECTED[0].contingency) == EXPECTED[1]
    assert [list(each) for each in cim.read_all(as_bytes(form))] == [EXPECTED]


@each_form
def test_writing_loses_nothing_and_settles_at_once(form):
    once = written(read(form))
    assert content(once) == content(form)
    assert written(read(once)) == once


@pytest.mark.parametrize("name", [name for name in FORMS if name != "several blocks"])
def test_streaming_gives_the_same_objects_and_copies_them(name):
    with cim.stream(as_bytes(FORMS[name]), strict=True) as stream:
        assert stream.head.header == read(FORMS[name]).header
        objects = list(stream)
    assert objects == EXPECTED
    assert read(written(stream.head, more=objects)) == read(FORMS[name])


@each_form
def test_the_commands_take_it(cli, form):
    Path("in.xml").write_bytes(as_bytes(form))
    assert cli("convert", "in.xml", "out.xml") == (0, "", "")
    assert content(Path("out.xml").read_bytes()) == content(form)
    outcome = cli("validate", "in.xml", "--format", "json")
    assert [f for f in json.loads(outcome.out)["findings"] if f["severity"] == "error"] == []
    assert outcome.status == 0


@pytest.mark.parametrize("name", ["crlf", "utf-16 big-endian", "comments", "single quotes"])
def test_a_file_of_many_chunks_reads_like_a_small_one(name, monkeypatch):
    in_one_chunk = written(read(FORMS[name]))
    monkeypatch.setattr("cimprofiles._runtime.cimxml.reading.batches.CHUNK_SIZE", 7)
    assert written(read(FORMS[name])) == in_one_chunk
    assert list(read(FORMS[name])) == EXPECTED


@pytest.mark.parametrize("key", ["FFR1AA1++FFR2AA1++1", "1a", "a b", "größe", "a&b"])
def test_identifiers_need_not_be_uuids(key):
    form = changed("trip", key.replace("&", "&amp;"))
    dataset = read(form)
    assert dataset.resolve(next(iter(dataset)).contingency).id == key
    assert content(written(dataset)) == content(form)


def test_an_eic_address_is_kept_whole():
    address = "http://energy.referencedata.eu/EIC/10X1001A1001A094"
    dataset = read(changed("urn:entsoe:10X1001A1001A094", address))
    assert dataset.get("trip").contingency_owner == cim.Ref(address)
    assert f'"{address}"'.encode() in written(dataset)


def test_identity_does_not_depend_on_where_the_file_lies(tmp_path):
    for folder in "ab":
        (tmp_path / folder).mkdir()
        (tmp_path / folder / f"{folder}.xml").write_text(changed(' rdf:ID="_trip"', ""), "utf-8")
    first, second = cim.read_all(tmp_path)
    assert first == second


def test_order_and_comments_are_kept():
    form = document("<!-- one -->", ELEMENT, HEADER, "<?two 2?>", TRIP, "<!-- three -->")
    marks = [
        "<!-- one -->",
        '"_element"',
        "<md:FullModel",
        "<?two 2?>",
        '"_trip"',
        "<!-- three -->",
    ]
    text = written(read(form)).decode()
    assert sorted(marks, key=text.index) == marks


def test_the_header_keeps_its_place_when_blocks_before_it_are_merged():
    more = '<rdf:Description rdf:about="#_element"><x:note>a</x:note></rdf:Description>'
    text = written(read(document(ELEMENT, more, HEADER, TRIP))).decode()
    assert text.index("<x:note>") < text.index("<md:FullModel") < text.index('"_trip"')


def test_other_namespaces_are_reported_once():
    report = read(FORMS["ucaiug"]).validate()
    (finding,) = [finding for finding in report.findings if finding.rule == "namespace"]
    assert UCA in finding.message


def test_vendor_data_can_be_reached():
    vendor = '<x:Widget rdf:ID="_w"><x:size>3</x:size><x:of rdf:resource="#_trip"/></x:Widget>'
    form = changed(TRIP, TRIP + vendor, TO_TRIP, TO_TRIP + "<x:note>a</x:note>")
    dataset = cim.read(form.encode(), strict=True)
    (widget,) = dataset.all(cim.Untyped)
    assert widget.class_iri == "urn:vendor#Widget"
    assert cim.extras(widget) == [("urn:vendor#size", "3"), ("urn:vendor#of", cim.Ref("trip"))]
    assert cim.extras(dataset.get("element")) == [cim.Extra("urn:vendor#note", "a")]
    assert content(written(dataset)) == content(form)


def test_the_type_of_a_description_is_no_extra():
    assert cim.extras(read(FORMS["description with a type"]).get("trip")) == []
