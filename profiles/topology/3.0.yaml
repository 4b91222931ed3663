format: 1
name: Topology
keyword: TP
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/Topology-EU/3.0
title: Topology Vocabulary
description: The buses that the closed switches form.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/Topology/4/1
identifier: urn:uuid:2c5559fa-12b4-445a-b92a-958c90628cee
conforms_to:
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  eu: http://iec.ch/TC57/CIM100-European#
headers: [FH@3.0]

use: [Date, iec-452, C:600:ALL:NA:FBOD4, iec-600]

classes:
  ConnectivityNode:
    stereotypes: Description
    associations:
      TopologicalNode: {to: TopologicalNode, mult: 1..1, from: 0..*, inverse: ConnectivityNodes}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1, stereotypes: deprecated}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 0..1}
      eu:shortName: {type: String, mult: 0..1, stereotypes: deprecated}
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  DCBaseTerminal:
    abstract: true
    parent: ACDCTerminal
    associations:
      DCTopologicalNode: {to: DCTopologicalNode, mult: 1..1, from: 0..*, inverse: DCTerminals}
  ACDCConverterDCTerminal: {parent: DCBaseTerminal, stereotypes: Description}
  DCTerminal: {parent: DCBaseTerminal, stereotypes: Description}
  Terminal:
    parent: ACDCTerminal
    stereotypes: Description
    associations:
      TopologicalNode: {to: TopologicalNode, mult: 0..1, from: 1..*}
  DCNode:
    parent: IdentifiedObject
    stereotypes: Description
    associations:
      DCTopologicalNode: {to: DCTopologicalNode, mult: 1..1, from: 0..*, inverse: DCNodes}
  DCTopologicalNode:
    parent: IdentifiedObject
    associations:
      DCEquipmentContainer: {to: DCEquipmentContainer, mult: 1..1, from: 0..*}
  TopologicalNode:
    parent: IdentifiedObject
    associations:
      BaseVoltage: {to: BaseVoltage, mult: 1..1, from: 0..*}
      ConnectivityNodeContainer: {to: ConnectivityNodeContainer, mult: 1..1, from: 0..*}
      ReportingGroup: {to: ReportingGroup, mult: 0..1, from: 0..*}
  BaseVoltage: {abstract: true}
  ConnectivityNodeContainer: {abstract: true}
  DCEquipmentContainer: {abstract: true}
  ReportingGroup: {abstract: true, parent: IdentifiedObject}

rules:
  C:301:TP:IdentifiedObject.energyIdentCodeEic:stringLength:
    description: energyIdentCodeEic must have exactly 16 characters.
    having: eu:IdentifiedObject.energyIdentCodeEic
    length: {of: eu:IdentifiedObject.energyIdentCodeEic, min: 16, max: 16}
    digest: 14269bd97b42
  C:301:TP:IdentifiedObject.shortName:stringLength:
    description: shortName must not be longer than 12 characters.
    having: eu:IdentifiedObject.shortName
    length: {of: eu:IdentifiedObject.shortName, max: 12}
    digest: dea8ff4aa5e3
  C:456:TP:IdentifiedObject.description:stringLength:
    description: description must not be longer than 256 characters.
    having: cim:IdentifiedObject.description
    length: {of: cim:IdentifiedObject.description, max: 256}
    digest: af493708865b
  C:456:TP:IdentifiedObject.name:instance:
    {class: [DCTopologicalNode, TopologicalNode], count: {of: name, mult: "1"}, imported: true}
  C:456:TP:IdentifiedObject.name:stringLength:
    description: name must not be longer than 128 characters.
    having: cim:IdentifiedObject.name
    length: {of: cim:IdentifiedObject.name, max: 128}
    digest: c05307cd15cf
