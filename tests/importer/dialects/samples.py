"""One made-up profile in each dialect: a Pump with a flow and a kind, in a Station."""

import json

from rdflib import Graph

PREFIXES = """\
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix dcat: <http://www.w3.org/ns/dcat#> .
@prefix uml: <http://langdale.com.au/2005/UML#> .
@prefix cim: <https://cim.ucaiug.io/ns#> .
@prefix acme: <https://acme.example/ns#> .
@prefix : <https://example.org/Pumps/1.0#> .
"""
ONTOLOGY = ":Ontology a owl:Ontology ; owl:versionIRI <https://example.org/Pumps/1.0> .\n"

OWL = f"""{PREFIXES}{ONTOLOGY}\
cim:Station a owl:Class .
cim:PumpKind a owl:Class ; owl:oneOf (cim:PumpKind.screw cim:PumpKind.piston) .
cim:Pump a owl:Class ;
  rdfs:subClassOf owl:Thing,
    [a owl:Restriction ; owl:onProperty cim:Pump.flow ; owl:cardinality 1] .
cim:Pump.flow a owl:DatatypeProperty ; rdfs:domain cim:Pump ; rdfs:range xsd:double .
cim:Pump.kind a owl:ObjectProperty, owl:FunctionalProperty ;
  rdfs:domain cim:Pump ; rdfs:range cim:PumpKind .
cim:Pump.Station a owl:ObjectProperty, owl:FunctionalProperty ;
  rdfs:domain cim:Pump ; rdfs:range cim:Station .
"""

ED2 = f"""{PREFIXES}{ONTOLOGY}\
:isAbstract a owl:AnnotationProperty .
:Enumeration a owl:Class ; :isAbstract true .
cim:Station a owl:Class .
cim:Pump a owl:Class .
cim:PumpKind a owl:Class ; rdfs:subClassOf cim:Enumeration ;
  owl:oneOf (cim:PumpKind.screw cim:PumpKind.piston) .
cim:Pump.flow a owl:DatatypeProperty ; rdfs:domain cim:Pump ; rdfs:range xsd:float .
cim:Pump.kind a owl:DatatypeProperty ; rdfs:domain cim:Pump ; rdfs:range cim:PumpKind .
cim:Station.Pump a owl:ObjectProperty ; rdfs:domain cim:Station ; rdfs:range cim:Pump ;
  owl:inverseOf cim:Pump.Station .
cim:Pump.Station a owl:ObjectProperty ; rdfs:domain cim:Pump ; rdfs:range cim:Station ;
  owl:inverseOf cim:Station.Pump .
"""
ED2_SHAPES = f"""{PREFIXES}\
:Pump a sh:NodeShape ; sh:targetClass cim:Pump ; sh:property
  [sh:path cim:Pump.flow ; sh:minCount 1], [sh:path cim:Pump.flow ; sh:maxCount 1],
  [sh:path cim:Pump.kind ; sh:maxCount 1], [sh:path cim:Pump.Station ; sh:maxCount 1] .
"""


def restricts(name, values=None, lower=None, upper=None):
    """The restrictions with which CIMTool selects a property."""
    stated = {"allValuesFrom": values, "minCardinality": lower, "maxCardinality": upper}
    return ", ".join(
        f"[a owl:Restriction ; owl:onProperty {name} ; owl:{key} {value}]"
        for key, value in stated.items()
        if value is not None
    )


def typed(name=None):
    return f"[a rdfs:Datatype ; owl:equivalentClass {name}]" if name else "[a rdfs:Datatype]"


def one_of(base, *choices):
    return f"[a owl:Class ; rdfs:subClassOf {base} ; owl:unionOf ({' '.join(choices)})]"


CIMTOOL = f"""{PREFIXES}\
:Station a owl:Class ; uml:hasStereotype uml:concrete ; rdfs:subClassOf cim:Station .
:PumpKind a owl:Class ; uml:hasStereotype uml:enumeration ; rdfs:subClassOf cim:PumpKind ;
  owl:oneOf (cim:PumpKind.screw cim:PumpKind.piston) .
:Pump a owl:Class ; uml:hasStereotype uml:concrete ; rdfs:subClassOf cim:Pump,
  {restricts("cim:Pump.flow", typed("xsd:float"), 1)},
  {restricts("cim:Pump.kind", one_of("cim:PumpKind", ":PumpKind"))},
  {restricts("cim:Pump.Station", one_of("cim:Station", ":Station"), upper=1)} .
"""

LEGACY_RDFS = f"""{PREFIXES}\
@prefix cims: <http://iec.ch/TC57/1999/rdf-schema-extensions-19990926#> .
cim:Station a rdfs:Class ; cims:stereotype uml:concrete .
cim:Pump a rdfs:Class ; cims:stereotype uml:concrete .
cim:Float a rdfs:Class ; cims:stereotype uml:primitive .
cim:PumpKind a rdfs:Class ; cims:stereotype uml:enumeration .
cim:PumpKind.screw a cim:PumpKind . cim:PumpKind.piston a cim:PumpKind .
cim:Pump.flow a rdf:Property ; rdfs:domain cim:Pump ; cims:dataType cim:Float ;
  cims:multiplicity cims:M:1 ; cims:stereotype uml:attribute .
cim:Pump.kind a rdf:Property ; rdfs:domain cim:Pump ; rdfs:range cim:PumpKind ;
  cims:multiplicity cims:M:0..1 .
cim:Pump.Station a rdf:Property ; rdfs:domain cim:Pump ; rdfs:range cim:Station ;
  cims:multiplicity cims:M:0..1 ; cims:stereotype uml:byreference .
"""

LINKML = """\
id: https://example.org/Pumps/1.0
name: Pumps
prefixes:
  linkml: https://w3id.org/linkml/
  cim: https://cim.ucaiug.io/ns#
imports: [linkml:types]
default_prefix: cim
enums:
  PumpKind:
    permissible_values:
      screw: {meaning: "cim:PumpKind.screw"}
      piston: {meaning: "cim:PumpKind.piston"}
classes:
  Pump:
    attributes:
      station: {slot_uri: "cim:Pump.Station", range: Station}
      flow: {slot_uri: "cim:Pump.flow", range: float, required: true}
      kind: {slot_uri: "cim:Pump.kind", range: PumpKind}
  Station:
"""


def as_xml(turtle):
    return Graph().parse(data=turtle, format="turtle").serialize(format="xml")


def as_json_ld(turtle, context=None):
    """With `context`, the file names that one in place of its own."""
    own = {"cim": "https://cim.ucaiug.io/ns#", "owl": "http://www.w3.org/2002/07/owl#"}
    graph = Graph().parse(data=turtle, format="turtle")
    document = json.loads(graph.serialize(format="json-ld", context=own))
    return json.dumps(document | {"@context": context or own}, indent=1) + "\n"


FILES = {
    "owl.ttl": OWL,
    "turtle.owl": OWL,
    "owl.rdf": as_xml(OWL),
    "owl.jsonld": as_json_ld(OWL),
    "ed2.rdf": as_xml(ED2),
    "Pumps.owl": as_xml(CIMTOOL),
    "Pumps.legacy-rdfs": as_xml(LEGACY_RDFS),
    "pumps.yaml": LINKML,
}
