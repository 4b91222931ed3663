format: 1
name: EquipmentBoundary
keyword: EQBD
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/EquipmentBoundary-EU/3.0
title: Equipment Boundary Vocabulary
description: The points where the grids of two operators meet.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/EquipmentBoundary/3/1
identifier: urn:uuid:1e79354a-ccc2-434b-bab3-3dc4a08df5ea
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
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1, stereotypes: deprecated}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
      eu:shortName: {type: String, mult: 0..1, stereotypes: deprecated}
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  Terminal:
    parent: ACDCTerminal
    associations:
      ConductingEquipment: {to: ConductingEquipment, mult: 1..1, from: 0..*, inverse: Terminals}
      ConnectivityNode: {to: ConnectivityNode, mult: 0..1, from: 0..*, inverse: Terminals}
  BaseVoltage:
    parent: IdentifiedObject
    attributes:
      nominalVoltage: {type: Voltage, mult: 1..1}
  ConnectivityNode:
    parent: IdentifiedObject
    associations:
      ConnectivityNodeContainer:
        to: ConnectivityNodeContainer
        mult: 1..1
        from: 0..*
        inverse: ConnectivityNodes
  EnergySchedulingType: {parent: IdentifiedObject}
  GeographicalRegion: {parent: IdentifiedObject}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  eu:BoundaryPoint:
    parent: PowerSystemResource
    attributes:
      fromEndIsoCode: {type: String, mult: 1..1}
      fromEndName: {type: String, mult: 1..1}
      fromEndNameTso: {type: String, mult: 1..1}
      toEndIsoCode: {type: String, mult: 1..1}
      toEndName: {type: String, mult: 1..1}
      toEndNameTso: {type: String, mult: 1..1}
      isDirectCurrent: {type: Boolean, mult: 0..1}
      isExcludedFromAreaInterchange: {type: Boolean, mult: 0..1}
    associations:
      ConnectivityNode: {to: ConnectivityNode, mult: 1..1, from: 0..1}
  ConnectivityNodeContainer: {abstract: true, parent: PowerSystemResource}
  EquipmentContainer: {abstract: true, parent: ConnectivityNodeContainer}
  Bay:
    parent: EquipmentContainer
    associations:
      VoltageLevel: {to: VoltageLevel, mult: 1..1, from: 0..*, inverse: Bays}
  Line:
    parent: EquipmentContainer
    associations:
      Region:
        to: SubGeographicalRegion
        mult: 0..1
        from: 0..*
        inverse: {name: Lines, stereotypes: ofAggregate}
  Substation:
    parent: EquipmentContainer
    associations:
      Region: {to: SubGeographicalRegion, mult: 1..1, from: 0..*, inverse: Substations}
  VoltageLevel:
    parent: EquipmentContainer
    attributes:
      highVoltageLimit: {type: Voltage, mult: 0..1}
      lowVoltageLimit: {type: Voltage, mult: 0..1}
    associations:
      BaseVoltage: {to: BaseVoltage, mult: 1..1, from: 0..*}
      Substation: {to: Substation, mult: 1..1, from: 0..*, inverse: VoltageLevels}
  Equipment:
    abstract: true
    parent: PowerSystemResource
    associations:
      EquipmentContainer: {to: EquipmentContainer, mult: 0..1, from: 0..*, inverse: Equipments}
  ConductingEquipment: {abstract: true, parent: Equipment}
  Connector: {abstract: true, parent: ConductingEquipment}
  Junction: {parent: Connector}
  SubGeographicalRegion:
    parent: IdentifiedObject
    associations:
      Region: {to: GeographicalRegion, mult: 1..1, from: 0..*, inverse: Regions}

rules:
  C:301:EQBD:BaseVoltage.nominalVoltage:valueRange:
    {class: BaseVoltage, range: {of: nominalVoltage, above: 0}, imported: true}
  C:301:EQBD:BoundaryPoint.fromEndIsoCode:stringLength:
    {class: BoundaryPoint, length: {of: fromEndIsoCode, min: 2, max: 2}, imported: true}
  C:301:EQBD:BoundaryPoint.fromEndIsoCode:valueValidity:
    class: BoundaryPoint
    length: {of: fromEndIsoCode, min: 2, max: 2}
    values:
      of: fromEndIsoCode
      in:
        [AL, AT, BE, BG, HR, CY, CZ, DK, EE, FI, FR, DE, GR, HU, IS, IE, IT, LV, LI, LT, LU, MT, MD,
         ME, NL, "NO", PL, PT, RO, RS, SK, SI, ES, SE, CH, TR, UA, MK, GB]
    imported: true
  C:301:EQBD:BoundaryPoint.fromEndName:stringLength:
    {class: BoundaryPoint, length: {of: fromEndName, max: 64}, imported: true}
  C:301:EQBD:BoundaryPoint.fromEndNameTso:stringLength:
    {class: BoundaryPoint, length: {of: fromEndNameTso, max: 64}, imported: true}
  C:301:EQBD:BoundaryPoint.toEndIsoCode:stringLength:
    {class: BoundaryPoint, length: {of: toEndIsoCode, min: 2, max: 2}, imported: true}
  C:301:EQBD:BoundaryPoint.toEndIsoCode:valueValidity:
    class: BoundaryPoint
    length: {of: toEndIsoCode, min: 2, max: 2}
    values:
      of: toEndIsoCode
      in:
        [AL, AT, BE, BG, HR, CY, CZ, DK, EE, FI, FR, DE, GR, HU, IS, IE, IT, LV, LI, LT, LU, MT, MD,
         ME, NL, "NO", PL, PT, RO, RS, SK, SI, ES, SE, CH, TR, UA, MK, GB]
    imported: true
  C:301:EQBD:BoundaryPoint.toEndName:stringLength:
    {class: BoundaryPoint, length: {of: toEndName, max: 64}, imported: true}
  C:301:EQBD:BoundaryPoint.toEndNameTso:stringLength:
    {class: BoundaryPoint, length: {of: toEndNameTso, max: 64}, imported: true}
  C:301:EQBD:IdentifiedObject.energyIdentCodeEic:stringLength:
    description: energyIdentCodeEic must have exactly 16 characters.
    having: eu:IdentifiedObject.energyIdentCodeEic
    length: {of: eu:IdentifiedObject.energyIdentCodeEic, min: 16, max: 16}
    digest: 14269bd97b42
  C:301:EQBD:IdentifiedObject.shortName:stringLength:
    description: shortName must not be longer than 12 characters.
    having: eu:IdentifiedObject.shortName
    length: {of: eu:IdentifiedObject.shortName, max: 12}
    digest: dea8ff4aa5e3
  C:600:EQBD:IdentifiedObject.description:stringLength:
    description: description must not be longer than 256 characters.
    having: cim:IdentifiedObject.description
    length: {of: cim:IdentifiedObject.description, max: 256}
    digest: af493708865b
  C:600:EQBD:IdentifiedObject.name:stringLength:
    description: name must not be longer than 128 characters.
    having: cim:IdentifiedObject.name
    length: {of: cim:IdentifiedObject.name, max: 128}
    digest: c05307cd15cf
