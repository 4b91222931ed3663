"""The dcatcim:DifferenceSet is read, applied and written."""

import importlib
import random
import re
from pathlib import Path

import pytest
from rdflib import Graph, URIRef

import cimprofiles as cim
from cimprofiles.contingency import v2_3 as co
from tests.runtime.documents import CIM100, CLEAN, RDF, changed, content, document, read, written
from tests.runtime.validation.official import official_results

DCAT_CIM = "https://cim4.eu/ns/dcatcim#"
PROBABILITY = "http://entsoe.eu/ns/csa#Contingency.probability"


def difference_set(reverse, forward, attributes="", namespace=DCAT_CIM, base="model"):
    return document(f"""<d:DifferenceSet xmlns:d="{namespace}" rdf:about="urn:uuid:next">
    <dcat:previousVersion rdf:resource="urn:uuid:{base}"/>
    <d:reverseDifference{attributes}>{reverse}</d:reverseDifference>
    <d:forwardDifference{attributes}>{forward}</d:forwardDifference>
    </d:DifferenceSet>""")


def block(value):
    tag = "csa:Contingency.probability"
    return f'<rdf:Description rdf:about="#_trip"><{tag}>{value}</{tag}></rdf:Description>'


def parts(value, subject="#_trip", predicate=PROBABILITY):
    return (
        f"<rdf:subject>{subject}</rdf:subject><rdf:predicate>{predicate}</rdf:predicate>"
        f"<rdf:object>{value}</rdf:object>"
    )


def listed(*statements):
    inner = (f"<d:statement><rdf:Statement>{s}</rdf:Statement></d:statement>" for s in statements)
    return f"<d:Statements><dcterms:title>t</dcterms:title>{''.join(inner)}</d:Statements>"


def bare(value):
    return f'<d:statement rdf:parseType="Resource">{parts(value)}</d:statement>'


@pytest.mark.parametrize(
    "text",
    [
        difference_set(listed(parts(0.5)), listed(parts(0.25))),
        difference_set(listed(parts(0.5)), listed(parts(0.25)), "", "https://cim4.eu/ns/dcat-cim#"),
        difference_set(bare(0.5), bare(0.25), ' rdf:parseType="Resource"'),
        difference_set(block(0.5), block(0.25), ' rdf:parseType="Statements"'),
    ],
)
def test_each_form_is_applied_both_ways_and_written_back(text):
    base, difference = read(CLEAN), read(text)
    result = base.apply(difference)
    assert (result.header.id, result.get("trip").probability) == ("next", 0.25)
    restored = result.apply(difference, reverse=True)
    assert content(written(restored)) == content(CLEAN)
    assert content(written(difference)) == content(text)


def test_a_reference_may_be_given_as_text():
    predicate = CIM100 + "ContingencyEquipment.Equipment"
    old, new = (listed(parts(target, "#_element", predicate)) for target in ("#_line", "#_cable"))
    result = read(CLEAN).apply(read(difference_set(old, new)))
    assert result.get("element").equipment == cim.Ref("cable")


@pytest.mark.parametrize(
    "text, reason",
    [
        (difference_set("", listed(parts(1)), base="other"), "supersedes other"),
        (difference_set(listed(parts(0.75)), ""), "should have Contingency.probability '0.75'"),
        (difference_set("", listed("<rdf:object>1</rdf:object>")), ":9: a statement needs one"),
        (difference_set("", listed(parts(1, predicate="probability"))), "an IRI as its predicate"),
        (difference_set("", listed(parts(1)) * 2), "one list of statements"),
        (difference_set("", "").replace("reverseD", "referseD"), "referseDifference is no known"),
    ],
)
def test_what_does_not_fit_is_refused(text, reason):
    with pytest.raises(cim.CimError, match=reason):
        read(CLEAN).apply(read(text))


def start_tags(dataset):
    return set(re.findall(rb"<\S+ rdf:(?:ID|about)=[^>]*>", written(dataset)))


@pytest.mark.parametrize("selector", ["CO@2.3", "GD@1.1", "SAR@2.5", "SSH@3.0", "GL@3.0"])
def test_a_written_set_leads_from_one_dataset_to_the_other_and_back(selector):
    module = importlib.import_module(cim.profiles()[selector])
    old, new, chance = module.example(), module.example(), random.Random(selector)
    for dataset in (old, new):
        dataset.remove(chance.choice(list(dataset)))
    for obj in new:
        if getattr(obj, "name", None):
            obj.name = 'a < "b" & é'
    new.revise()
    old, new = (cim.read(written(each), exact=True) for each in (old, new))
    data = written(old.compare(new).to_difference(as_set=True))
    assert b"DifferenceSet" in data and b"DifferenceModel" not in data
    result = old.apply(cim.read(data, exact=True))
    assert result.compare(new).is_equal and result.header.id == new.header.id
    assert start_tags(result) == start_tags(new)
    assert result.apply(cim.read(data, exact=True), reverse=True).compare(old).is_equal


def test_a_written_set_passes_the_official_shapes(shared):
    old, new = co.example(), co.example()
    new.all(co.Contingency)[0].name = "Renamed"
    new.revise()
    graph = Graph().parse(data=written(old.compare(new).to_difference(as_set=True)), format="xml")
    assert len(list(graph.subjects(URIRef(RDF + "predicate")))) == 2
    files = [shared / "releases/nc-2.4-july-2026/SHACL/DatasetMetadata-AP-Con-SHACL.ttl"]
    # Plain RDF/XML has no datatypes.
    found = {name for name, _ in official_results(graph, files)}
    assert found == {f"{time}-datatype" for time in ("generatedAtTime", "issued", "startDate")}


def test_the_command_writes_and_applies_a_set(cli):
    Path("a.xml").write_text(CLEAN, "utf-8")
    Path("b.xml").write_text(changed(">0.5<", ">0.25<"), "utf-8")
    assert cli("compare", "a.xml", "b.xml", "--as-set").status == 2
    assert cli("compare", "a.xml", "b.xml", "--out", "d.xml", "--as-set").status == 1
    assert "<dcatcim:DifferenceSet" in Path("d.xml").read_text("utf-8")
    assert cli("apply", "a.xml", "d.xml", "c.xml").status == 0
    assert cli("compare", "b.xml", "c.xml").status == 0
