format: 1  # keep: it follows the specification where the RDFS of release 2.3.2 does not
name: GridDisturbance
keyword: GD
version: "1.1"
iri: https://ap-voc.cim4.eu/GridDisturbance/1.1
title: Grid Disturbance vocabulary
description: Faults, the outages they caused and the supply that was lost.
publisher: ENTSO-E
version_info: 1.1.2
identifier: urn:uuid:81c488d7-a09f-49ef-a3cd-3bb19a1d6f16
conforms_to:
  - urn:iso:std:iec:61970-600-2:ed-1
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap

headers: [DM@2.4, DH@2.3, DM@3.0]

use: [header-primitives, iec-452, R:NC:ALL:NA:serialization]

classes:
  nc:GridDisturbance: {parent: IdentifiedObject}
  Fault:
    parent: IdentifiedObject
    attributes:
      kind: {type: PhaseConnectedFaultKind, mult: 0..1}
      phases: {type: PhaseCode, mult: 0..1}
      occurredDateTime: {type: DateTime, mult: 1..1}
      nc:duration: {type: Duration, mult: 1..1}
      nc:repairTime: {type: Duration, mult: 0..1}
      nc:sequenceNumber: {type: Integer, mult: 1..1}
      nc:category: {type: FaultCategoryKind, mult: 1..1}
      nc:faultKind: {type: FaultKind, mult: 1..1}
      nc:isDirectlyEarthed: {type: Boolean, mult: 1..1}
      nc:isIntermittent: {type: Boolean, mult: 1..1}
      nc:isPermanent: {type: Boolean, mult: 1..1}
    associations:
      nc:GridDisturbance: {to: GridDisturbance, mult: 0..1, from: 1..*}
      nc:SystemOperator: {to: SystemOperator, mult: 0..1, from: 0..*}
      nc:BaseVoltage: {to: BaseVoltage, mult: 0..1, from: 0..*}
      FaultyEquipment: {to: Equipment, mult: 1..1, from: 0..1, inverse: Faults}
      Location: {to: Location, mult: 1..1, from: 0..*}
  nc:FaultCause:
    attributes:
      certaintyLevel: {type: CertaintyLevelKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
    associations:
      Fault: {to: Fault, mult: 1..1, from: 1..*, inverse: {stereotypes: ofAggregate}}
      FaultCauseType: {to: FaultCauseType, mult: 1..1, from: 0..*}
  FaultCauseType: {parent: IdentifiedObject}
  nc:FaultOutage:
    attributes:
      isMainFault: {type: Boolean, mult: 0..1}
      mRID: {type: String, mult: 1..1}
    associations:
      Fault: {to: Fault, mult: 1..1, from: 0..*}
      Outage: {to: Outage, mult: 1..1, from: 0..*}
  Document: {abstract: true, parent: IdentifiedObject}
  Outage:
    abstract: true
    parent: Document
    associations:
      Equipments: {to: Equipment, mult: 1..1, from: 0..1, inverse: Outages}
  UnplannedOutage:
    parent: Outage
    attributes:
      nc:startDateTime: {type: DateTime, mult: 0..1}
      nc:duration: {type: Duration, mult: 1..1}
      nc:tripKind: {type: TripKind, mult: 1..1}
      nc:autoReclosingKind: {type: AutoReclosingKind, mult: 1..1}
      nc:systemUnitKind: {type: SystemUnitKind, mult: 1..1}
      reportedStartTime: {type: DateTime, mult: 0..1}
  nc:Interruption:
    parent: IdentifiedObject
    attributes:
      startDateTime: {type: DateTime, mult: 1..1}
      duration: {type: Duration, mult: 1..1}
      energyNotDelivered: {type: RealEnergy, mult: 0..1}
      energyNotSupplied: {type: RealEnergy, mult: 0..1}
      interruptedPower: {type: ActivePower, mult: 1..1}
    associations:
      InterruptedDeliveryEquipment: {to: Equipment, mult: 1..1, from: 0..1}
      Outage: {to: Outage, mult: 0..1, from: 0..*}
  Equipment:
    abstract: true
    stereotypes: Description
    associations:
      nc:UnplannedOutage: {to: UnplannedOutage, mult: 0..1, from: 1..*, inverse: TrippedEquipment}
  Location:
    parent: IdentifiedObject
    associations:
      CoordinateSystem: {to: CoordinateSystem, mult: 1..1, from: 0..*, inverse: Locations}
  CoordinateSystem:
    parent: IdentifiedObject
    attributes:
      crsUrn: {type: String, mult: 1..1}
  PositionPoint:
    attributes:
      xPosition: {type: String, mult: 1..1}
      yPosition: {type: String, mult: 1..1}
      zPosition: {type: String, mult: 0..1}
    associations:
      Location: {to: Location, mult: 1..1, from: 1..*, inverse: PositionPoints}

  BaseVoltage: {abstract: true, parent: IdentifiedObject}
  nc:SystemOperator: {abstract: true}

enumerations:
  nc:AutoReclosingKind:
    literals:
      - automaticallyAfterLessThan2Seconds
      - automaticallyAfter2SecondsOrMore
      - manuallyAfterRestructuringOfOperations
      - manuallyAfterInspection
      - manuallyWithoutEitherInspectionRepairOrRestructuringOfOperations
      - unknown
      - other
      - manuallyAfterRepair
  nc:CertaintyLevelKind:
    literals: [high, medium, low, none]
  nc:FaultCategoryKind:
    literals: [technical, operational, system]
  nc:FaultKind:
    literals:
      [functional, undesiredFunction, other, lineToGround, lineToLine, lineToLineToGround, lineOpen]
  PhaseConnectedFaultKind:
    literals: [lineToGround, lineToLine, lineToLineToGround, lineOpen]
  nc:SystemUnitKind:
    literals:
      - cable
      - overheadLine
      - powerTransformer
      - reactor
      - busbar
      - seriesCapacitor
      - shuntCapacitor
      - svc
      - other
      - facts
      - dcConverter
      - dcCable
  nc:TripKind:
    literals: [automatic, automaticWithUnsuccessfulAutomaticReclosing, manual]
  UnitMultiplier: {only: [k, M]}
  UnitSymbol: {only: [W, Wh]}

rules:
  C:13:GL:CoordinateSystem.crsUrn:epsg:
    description: Positions are WGS84 (urn:ogc:def:crs:EPSG::4326) unless agreed otherwise.
    guidance: The parties may agree on another system, and the file does not show that they did.
  C:13:GL:PositionPoint:coordinates:
    description: Coordinates are text, whose meaning depends on the coordinate system.
    upheld_by: test_coordinates_stay_text
  R:CSA:ALL:wasAttributedTo:usage:
    description: The author should be named by its X code (EIC) or by its web address.
    severity: warning
    eic: {of: prov:wasAttributedTo, type: X, or_uri: true}
