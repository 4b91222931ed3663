format: 1
name: FileHeader
keyword: FH
version: "3.0"
iri: http://iec.ch/TC57/61970-552/ModelDescription/1
title: File Header Vocabulary
description: The md:FullModel header of CGMES.
publisher: ENTSO-E
version_info: 3.0.0
identifier: urn:uuid:6f8a0699-7366-4cb2-9220-d9d44d586081
conforms_to:
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  eu: http://iec.ch/TC57/CIM100-European#

use: [eu:URI, md:FullModel, C:600:ALL:NA:PROF10]

classes:
  rdf:Statements:
    abstract: true
    stereotypes: Compound
    attributes:
      subject: {type: String, mult: 1..1, stereotypes: not rdf}
      predicate: {type: String, mult: 1..1, stereotypes: not rdf}
      object: {type: String, mult: 1..1, stereotypes: not rdf}
  md:Model:
    abstract: true
    attributes:
      created: {type: DateTime, mult: 1..1, stereotypes: not md}
      description: {type: String, mult: 1..1, stereotypes: not md}
      modelingAuthoritySet: {type: URI, mult: 1..1, stereotypes: not md}
      scenarioTime: {type: DateTime, mult: 1..1, stereotypes: not md}
      profile: {type: URI, mult: 1..*, stereotypes: not md}
      version: {type: Integer, mult: 1..1, stereotypes: not md}
    associations:
      DependentOn:
        to: Model
        mult: 0..*
        from: 0..*
        stereotypes: not md
        inverse: {name: Depending, stereotypes: not md}
      Supersedes:
        to: Model
        mult: 0..*
        from: 0..*
        stereotypes: not md
        inverse: {name: SupersededBy, stereotypes: not md}
  dm:DifferenceModel:
    parent: Model
    attributes:
      preconditions: {type: Statements, mult: 1..*, stereotypes: not dm}
      reverseDifferences: {type: Statements, mult: 1..*, stereotypes: not dm}
      forwardDifferences: {type: Statements, mult: 1..*, stereotypes: not dm}

rules:
  C:600:ALL:Model.created:HGEN4: {to_declare: It needs SPARQL., digest: ff3769a50df9}
  C:600:ALL:Model.modelingAuthoritySet:marp10-12:
    {to_declare: It needs SPARQL., digest: 89c80238201c}
  C:600:ALL:Model.profile:allowedValues:
    to_declare: >-
      It does not fit the profile: profile is not text, an integer, a float, a boolean, an IRI or a
      literal
    digest: 5168516fdf7a
  C:600:ALL:Model.scenarioTime:HGEN4: {to_declare: It needs SPARQL., digest: 20c9def696c6}
