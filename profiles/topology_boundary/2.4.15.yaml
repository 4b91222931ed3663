format: 1
name: TopologyBoundary
keyword: TP_BD
version: 2.4.15
iri: http://entsoe.eu/CIM/TopologyBoundary/3/1
other_iris:
  http://iec.ch/TC57/2013/61970-456/TopologyBoundary/3: ~
description: The buses where the grids of two operators meet.
publisher: ENTSO-E

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: ~
headers: [FH@2.4.15]

use: [iec-452]

classes:
  eu:TopologyBoundaryVersion:
    abstract: true
    stereotypes: Entsoe
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
      baseURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/2013/61970-456/TopologyBoundary/3
      date: {type: Date, mult: 1..1, fixed: "2014-08-07"}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15}
      entsoeURI: {type: String, mult: 1..1, fixed: http://entsoe.eu/CIM/TopologyBoundary/3/1}
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
      namespaceRDF: {type: String, mult: 1..1, fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#}
      namespaceUML: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#}
      shortName: {type: String, mult: 1..1, fixed: TP_BD}
  ConnectivityNode:
    stereotypes: [Operation, Description]
    associations:
      TopologicalNode:
        to: TopologicalNode
        mult: 0..1
        from: 0..*
        inverse: {name: ConnectivityNodes, stereotypes: ofAggregate}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 1..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1, stereotypes: Entsoe}
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 1..1}
      eu:shortName: {type: String, mult: 1..1, stereotypes: Entsoe}
  TopologicalNode:
    parent: IdentifiedObject
    attributes:
      eu:boundaryPoint: {type: Boolean, mult: 1..1, stereotypes: Entsoe}
      eu:fromEndIsoCode: {type: String, mult: 1..1, stereotypes: Entsoe}
      eu:fromEndName: {type: String, mult: 1..1, stereotypes: Entsoe}
      eu:fromEndNameTso: {type: String, mult: 1..1, stereotypes: Entsoe}
      eu:toEndIsoCode: {type: String, mult: 1..1, stereotypes: Entsoe}
      eu:toEndName: {type: String, mult: 1..1, stereotypes: Entsoe}
      eu:toEndNameTso: {type: String, mult: 1..1, stereotypes: Entsoe}
    associations:
      BaseVoltage: {to: BaseVoltage, mult: 1..1, from: 0..*}
      ConnectivityNodeContainer: {to: ConnectivityNodeContainer, mult: 1..1, from: 0..*}
  ConnectivityNodeContainer: {abstract: true}
  BaseVoltage: {abstract: true, parent: IdentifiedObject}
