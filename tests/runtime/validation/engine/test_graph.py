import pytest
from rdflib import RDF, Graph, Literal, Namespace, URIRef

import cimprofiles as cim
from cimprofiles.grid_disturbance import v1_1 as gd
from tests.runtime.validation.engines import parsed, shacl_violations, shapes_path
from tests.runtime.validation.mutation import xml_of
from tests.runtime.validation.notation import PREFIXES, read

CIM, NC, X = (Namespace(PREFIXES[prefix]) for prefix in ("cim", "nc", "x"))
XSD = Namespace("http://www.w3.org/2001/XMLSchema#")
KEY = "7fd6685e-0bc9-5489-ac9e-2b045459bbe3"
FAULT = URIRef(f"urn:uuid:{KEY}")
INVALID = URIRef("urn:cim:invalid")

# It spells its namespaces in the older way, and its header shares an identifier with an object.
ODD = f"""<rdf:RDF xmlns:rdf="{RDF}" xmlns:c="{PREFIXES["cim17"]}" xmlns:n="{PREFIXES["nc22"]}"
    xmlns:x="{X}" xmlns:dcat="http://www.w3.org/ns/dcat#">
  <dcat:Dataset rdf:about="urn:uuid:{KEY}"><dcat:keyword>GD</dcat:keyword></dcat:Dataset>
  <c:Fault rdf:ID="_{KEY}">
    <c:IdentifiedObject.name xml:lang="nb">"Bjørk" \\ &lt;a>
 \"\"\" ends with "</c:IdentifiedObject.name>
    <c:Fault.occurredDateTime>2026-03-01T12:00:00.123456789+01:00</c:Fault.occurredDateTime>
    <n:Fault.duration>P1Y</n:Fault.duration>
    <n:Fault.sequenceNumber> 007 </n:Fault.sequenceNumber>
    <n:Fault.isPermanent>0</n:Fault.isPermanent>
    <n:Fault.isIntermittent>yes</n:Fault.isIntermittent>
    <n:Fault.category rdf:resource="{PREFIXES["nc22"]}FaultCategoryKind.system"/>
    <n:Fault.faultKind rdf:resource="{PREFIXES["nc22"]}FaultKind.unheardOf"/>
    <n:Fault.SystemOperator rdf:resource="#urn:entsoe:10X1001A1001A094"/>
    <c:Fault.FaultyEquipment rdf:resource="#_FFR1AA1 +&lt;1>"/>
    <c:Fault.Location rdf:resource="https://example.org/a b"/>
    <x:Fault.note>kept</x:Fault.note>
  </c:Fault>
  <c:Breaker rdf:about="#_FFR1AA1 +&lt;1>"/>
  <n:Interruption rdf:ID="_cut">
    <n:Interruption.interruptedPower>1.2345678901234567E3</n:Interruption.interruptedPower>
    <n:Interruption.energyNotSupplied>INF</n:Interruption.energyNotSupplied>
  </n:Interruption>
  <x:Crew rdf:ID="_crew">
    <x:Crew.Fault rdf:resource="#_{KEY}"/>
    <x:Crew.size rdf:datatype="{XSD}integer">3</x:Crew.size>
  </x:Crew>
</rdf:RDF>"""


def spelled(graph):
    return {tuple(term.n3() for term in triple) for triple in graph}


def literal(text, datatype):
    return Literal(text, datatype=datatype, normalize=False)


@pytest.fixture(scope="module")
def graph():
    return read(cim, ODD, "GD@1.1").to_graph()


@pytest.mark.parametrize(
    "predicate, value",
    [
        (RDF.type, CIM.Fault),
        (NC["Fault.duration"], literal("P1Y", XSD.duration)),
        (NC["Fault.sequenceNumber"], Literal(7)),
        (NC["Fault.isPermanent"], Literal(False)),
        (
            CIM["Fault.occurredDateTime"],
            literal("2026-03-01T12:00:00.123456789+01:00", XSD.dateTime),
        ),
        (NC["Fault.category"], NC["FaultCategoryKind.system"]),
        (NC["Fault.SystemOperator"], URIRef("urn:entsoe:10X1001A1001A094")),
        (CIM["Fault.Location"], URIRef("https://example.org/a%20b")),
        (NC["Fault.isIntermittent"], literal("yes", INVALID)),
        (NC["Fault.faultKind"], NC["FaultKind.unheardOf"]),
        (X["Fault.note"], Literal("kept")),
    ],
)
def test_values_are_typed_in_the_namespaces_of_the_profile(graph, predicate, value):
    assert list(graph.objects(FAULT, predicate)) == [value]


def test_no_statement_is_lost(graph):
    assert len(graph) == 2 + 13 + 1 + 3 + 3
    assert graph.value(FAULT, CIM["IdentifiedObject.name"]).language == "nb"
    crew = URIRef("urn:cim:id:crew")
    assert set(graph.predicate_objects(crew)) == {
        (RDF.type, X.Crew),
        (X["Crew.Fault"], FAULT),
        (X["Crew.size"], Literal(3)),
    }


def test_a_reference_meets_its_target_whatever_the_identifier(graph):
    target = graph.value(FAULT, CIM["Fault.FaultyEquipment"])
    assert target == URIRef("urn:cim:id:FFR1AA1%20+%3C1%3E")
    assert graph.value(target, RDF.type) == CIM.Breaker


def test_a_header_stays_apart_from_an_object_with_its_identifier(graph):
    assert graph.value(FAULT + "#header", RDF.type).endswith("#Dataset")


def test_a_dataset_gives_the_same_graph_before_and_after_writing():
    dataset = gd.example()
    assert spelled(dataset.to_graph()) == spelled(read(cim, xml_of(dataset)).to_graph())


@pytest.mark.parametrize("ending", [".ttl", ".nt", ".jsonld"])
def test_a_converted_file_holds_the_graph_and_serves_a_stock_engine(
    cli, tmp_path, monkeypatch, graph, ending
):
    (tmp_path / "odd.xml").write_text(ODD, "utf-8")
    assert cli("convert", "odd.xml", "odd" + ending, "--profile", "GD@1.1").status == 0
    shapes = parsed(shapes_path(cim, "GD@1.1"))
    expected = shacl_violations(graph, shapes)
    assert shacl_violations(Graph().parse(tmp_path / f"odd{ending}"), shapes) == expected != set()
    monkeypatch.setattr("rdflib.NORMALIZE_LITERALS", False)
    assert spelled(Graph().parse(tmp_path / f"odd{ending}")) == spelled(graph)
