format: 1
name: Topology
keyword: TP
version: 2.4.15
iri: http://entsoe.eu/CIM/Topology/4/1

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: ~
headers: [FH@1]

use: [iec-452]

classes:
  eu:TopologyVersion:
    abstract: true
    stereotypes: Entsoe
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
      baseURI: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/61970-456/Topology/4}
      date: {type: Date, mult: 1..1, fixed: "2014-08-07"}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15}
      entsoeURI: {type: String, mult: 1..1, fixed: http://entsoe.eu/CIM/Topology/4/1}
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
      namespaceRDF: {type: String, mult: 1..1, fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#}
      namespaceUML: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#}
      shortName: {type: String, mult: 1..1, fixed: TP}
  ConnectivityNode:
    stereotypes: [Operation, Description]
    associations:
      TopologicalNode: {to: TopologicalNode, mult: 0..1, from: 0..*, inverse: ConnectivityNodes}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1, stereotypes: Entsoe}
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 0..1}
      eu:shortName: {type: String, mult: 0..1, stereotypes: Entsoe}
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  Terminal:
    parent: ACDCTerminal
    stereotypes: Description
    associations:
      TopologicalNode: {to: TopologicalNode, mult: 1..1, from: 0..*}
  DCBaseTerminal:
    abstract: true
    parent: ACDCTerminal
    associations:
      DCTopologicalNode: {to: DCTopologicalNode, mult: 1..1, from: 0..*, inverse: DCTerminals}
  ACDCConverterDCTerminal: {parent: DCBaseTerminal, stereotypes: Description}
  DCTerminal: {parent: DCBaseTerminal, stereotypes: Description}
  DCNode:
    parent: IdentifiedObject
    stereotypes: Description
    associations:
      DCTopologicalNode: {to: DCTopologicalNode, mult: 0..1, from: 0..*, inverse: DCNodes}
  DCTopologicalNode:
    parent: IdentifiedObject
    associations:
      DCEquipmentContainer: {to: DCEquipmentContainer, mult: 0..1, from: 0..*}
  TopologicalNode:
    parent: IdentifiedObject
    associations:
      BaseVoltage: {to: BaseVoltage, mult: 1..1, from: 0..*}
      ConnectivityNodeContainer: {to: ConnectivityNodeContainer, mult: 1..1, from: 0..*}
      ReportingGroup: {to: ReportingGroup, mult: 0..1, from: 0..*}
  BaseVoltage: {abstract: true}
  ConnectivityNodeContainer: {abstract: true}
  ReportingGroup: {abstract: true, parent: IdentifiedObject}
  DCEquipmentContainer: {abstract: true}
