format: 1
name: EquipmentBoundary
keyword: EQ_BD
version: 2.4.15
iri: http://entsoe.eu/CIM/EquipmentBoundary/3/1
other_iris:
  http://entsoe.eu/CIM/EquipmentBoundaryOperation/3/1: Operation
  http://iec.ch/TC57/2013/61970-452/EquipmentBoundary/3: ~
description: The points where the grids of two operators meet.
publisher: ENTSO-E

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: Entsoe
headers: [FH@2.4.15]

use: [iec-452]

classes:
  eu:EquipmentBoundaryVersion:
    abstract: true
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
        stereotypes: not Entsoe
      baseURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/2013/61970-452/EquipmentBoundary/3
        stereotypes: not Entsoe
      date: {type: Date, mult: 1..1, fixed: "2014-08-07", stereotypes: not Entsoe}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
        stereotypes: not Entsoe
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15, stereotypes: not Entsoe}
      entsoeURIcore:
        type: String
        mult: 1..1
        fixed: http://entsoe.eu/CIM/EquipmentBoundary/3/1
        stereotypes: not Entsoe
      entsoeURIoperation:
        type: String
        mult: 1..1
        fixed: http://entsoe.eu/CIM/EquipmentBoundaryOperation/3/1
        stereotypes: not Entsoe
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
        stereotypes: not Entsoe
      namespaceRDF:
        type: String
        mult: 1..1
        fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#
        stereotypes: not Entsoe
      namespaceUML:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#
        stereotypes: not Entsoe
      shortName: {type: String, mult: 1..1, fixed: EQ_BD, stereotypes: not Entsoe}
  Terminal:
    associations:
      ConductingEquipment: {to: ConductingEquipment, mult: 1..1, from: 0..*, inverse: Terminals}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 1..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1}
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 1..1}
      eu:shortName: {type: String, mult: 1..1}
  ConnectivityNode:
    parent: IdentifiedObject
    stereotypes: Operation
    attributes:
      eu:boundaryPoint: {type: Boolean, mult: 1..1}
      eu:fromEndIsoCode: {type: String, mult: 1..1}
      eu:fromEndName: {type: String, mult: 1..1}
      eu:fromEndNameTso: {type: String, mult: 1..1}
      eu:toEndIsoCode: {type: String, mult: 1..1}
      eu:toEndName: {type: String, mult: 1..1}
      eu:toEndNameTso: {type: String, mult: 1..1}
    associations:
      ConnectivityNodeContainer:
        to: ConnectivityNodeContainer
        mult: 1..1
        from: 0..*
        inverse: ConnectivityNodes
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  ConnectivityNodeContainer: {abstract: true, parent: PowerSystemResource}
  EquipmentContainer: {abstract: true, parent: ConnectivityNodeContainer}
  Line:
    parent: EquipmentContainer
    associations:
      Region:
        to: SubGeographicalRegion
        mult: 0..1
        from: 0..*
        inverse: {name: Lines, stereotypes: ofAggregate}
  Equipment:
    abstract: true
    parent: PowerSystemResource
    associations:
      EquipmentContainer: {to: EquipmentContainer, mult: 0..1, from: 0..*, inverse: Equipments}
  ConductingEquipment: {abstract: true, parent: Equipment}
  Connector: {abstract: true, parent: ConductingEquipment}
  Junction: {parent: Connector}
  EnergySource:
    abstract: true
    parent: ConductingEquipment
    associations:
      eu:EnergySchedulingType: {to: EnergySchedulingType, mult: 0..1, from: 0..*}
  BaseVoltage:
    parent: IdentifiedObject
    attributes:
      nominalVoltage: {type: Voltage, mult: 1..1}
  GeographicalRegion: {parent: IdentifiedObject}
  SubGeographicalRegion:
    parent: IdentifiedObject
    associations:
      Region: {to: GeographicalRegion, mult: 1..1, from: 0..*, inverse: Regions}
  eu:EnergySchedulingType: {parent: IdentifiedObject}

enumerations:
  UnitSymbol:
    only:
      - VA
      - W
      - VAr
      - VAh
      - Wh
      - VArh
      - V
      - ohm
      - A
      - F
      - H
      - degC
      - s
      - min
      - h
      - deg
      - rad
      - J
      - "N"
      - S
      - none
      - Hz
      - Pa
      - m
      - m2
      - m3
    literals:
      VA: {stereotypes: not enum}
      W: {stereotypes: not enum}
      VAr: {stereotypes: not enum}
      VAh: {stereotypes: not enum}
      Wh: {stereotypes: not enum}
      VArh: {stereotypes: not enum}
      V: {stereotypes: not enum}
      ohm: {stereotypes: not enum}
      A: {stereotypes: not enum}
      F: {stereotypes: not enum}
      H: {stereotypes: not enum}
      degC: {stereotypes: not enum}
      s: {stereotypes: not enum}
      min: {stereotypes: not enum}
      h: {stereotypes: not enum}
      deg: {stereotypes: not enum}
      rad: {stereotypes: not enum}
      J: {stereotypes: not enum}
      "N": {stereotypes: not enum}
      S: {stereotypes: not enum}
      none: {stereotypes: not enum}
      Hz: {stereotypes: not enum}
      g: {stereotypes: not enum}
      Pa: {stereotypes: not enum}
      m: {stereotypes: not enum}
      m2: {stereotypes: not enum}
      m3: {stereotypes: not enum}
  UnitMultiplier:
    only: [p, "n", micro, m, c, d, k, M, G, T, none]
    literals:
      p: {stereotypes: not enum}
      "n": {stereotypes: not enum}
      micro: {stereotypes: not enum}
      m: {stereotypes: not enum}
      c: {stereotypes: not enum}
      d: {stereotypes: not enum}
      k: {stereotypes: not enum}
      M: {stereotypes: not enum}
      G: {stereotypes: not enum}
      T: {stereotypes: not enum}
      none: {stereotypes: not enum}
