format: 1
name: AvailabilitySchedule
keyword: AS
version: "2.3"
iri: https://ap-voc.cim4.eu/AvailabilitySchedule/2.3
title: Availability schedule vocabulary
description: When equipment and remedial actions are in or out of service.
publisher: ENTSO-E
version_info: 2.3.3
prior_version: http://entsoe.eu/ns/CIM/AvailabilitySchedule-EU/2.2
identifier: urn:uuid:8d128e35-86c7-4d67-b2dd-93229bf1005a
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [header-primitives, Seconds, iec-452, nc-codes, R:NC:ALL:NA:serialization, C:600:ALL:NA:FBOD4]

classes:
  nc:EventTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      isActive: {type: Boolean, mult: 1..1}
    associations:
      EventSchedule:
        to: EventSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:AvailabilityGroup: {parent: IdentifiedObject}
  nc:AvailabilityPowerSystemFunction:
    abstract: true
    parent: IdentifiedObject
    attributes:
      kind: {type: AvailabilityFunctionKind, mult: 1..1}
    associations:
      AvailabilityGroup: {to: AvailabilityGroup, mult: 0..1, from: 0..*}
      AvailabilitySchedule: {to: AvailabilitySchedule, mult: 1..1, from: 1..*}
  nc:AvailabilityContainer:
    parent: AvailabilityPowerSystemFunction
    associations:
      EquipmentContainer: {to: EquipmentContainer, mult: 1..1, from: 0..*}
  nc:AvailabilityEnabled:
    parent: AvailabilityPowerSystemFunction
    attributes:
      enabled: {type: Boolean, mult: 1..1}
    associations:
      AssessedElement: {to: AssessedElement, mult: 0..1, from: 0..*}
      GridStateAlteration: {to: GridStateAlteration, mult: 0..1, from: 0..*}
  nc:AvailabilityEquipment:
    parent: AvailabilityPowerSystemFunction
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}
  nc:AvailabilityExceptionalLimit:
    parent: AvailabilityPowerSystemFunction
    attributes:
      value: {type: Float, mult: 1..1}
    associations:
      OperationalLimit: {to: OperationalLimit, mult: 1..1, from: 0..*}
  nc:AvailabilityRemedialActionScheme:
    parent: AvailabilityPowerSystemFunction
    associations:
      RemedialActionScheme: {to: RemedialActionScheme, mult: 1..1, from: 0..*}
  nc:AvailabilitySchedule:
    parent: IdentifiedObject
    attributes:
      cancelledDateTime: {type: DateTime, mult: 0..1}
      causeDescription: {type: String, mult: 0..1}
      causeKind: {type: AvailabilityScheduleCauseKind, mult: 1..1}
      daytimeRestitutionDuration: {type: Duration, mult: 0..1}
      eveningRestitutionDuration: {type: Duration, mult: 0..1}
      maxRestitutionDuration: {type: Duration, mult: 0..1}
      priority: {type: Integer, mult: 1..1}
      weekendRestitutionDuration: {type: Duration, mult: 0..1}
    associations:
      ActualSchedule:
        to: EventSchedule
        mult: 0..1
        from: 0..1
        inverse: ActualAvailabilitySchedule
      DependentOnSchedule: {to: AvailabilitySchedule, mult: 0..1, from: 0..*}
      GridStateAlterationCollection: {to: GridStateAlterationCollection, mult: 0..1, from: 0..*}
      PlannedSchedule:
        to: EventSchedule
        mult: 0..1
        from: 0..1
        inverse: PlannedAvailabilitySchedule
      PrioritySchedule:
        to: AvailabilitySchedule
        mult: 0..1
        from: 0..*
        inverse: AlternativeSchedule
      RemedialAction: {to: AvailabilityRemedialAction, mult: 0..1, from: 0..*}
  nc:BaseTimeSeries:
    abstract: true
    parent: IdentifiedObject
    attributes:
      interpolationKind: {type: TimeSeriesInterpolationKind, mult: 1..1}
      kind: {type: BaseTimeSeriesKind, mult: 1..1}
  nc:BaseIrregularTimeSeries: {abstract: true, parent: BaseTimeSeries}
  nc:EventSchedule: {parent: BaseIrregularTimeSeries}
  nc:AssessedElement: {abstract: true}
  nc:AvailabilityRemedialAction: {abstract: true}
  Equipment: {abstract: true}
  EquipmentContainer: {abstract: true}
  nc:GridStateAlteration: {abstract: true}
  nc:GridStateAlterationCollection: {abstract: true}
  OperationalLimit: {abstract: true}
  nc:RemedialActionScheme: {abstract: true}

enumerations:
  nc:AvailabilityFunctionKind:
    literals: [inService, outOfService, underTesting]
  nc:AvailabilityScheduleCauseKind:
    literals:
      - commissioning
      - decommissioning
      - environmentalCondition
      - functionalControl
      - maintenance
      - other
      - refurbishment
      - worksInProximity
  nc:BaseTimeSeriesKind:
    literals: [actual, schedule]
  nc:TimeSeriesInterpolationKind:
    literals: [previous]
  UnitMultiplier: {only: [none]}
  UnitSymbol: {only: [s]}

rules:
  C:NC:AS:AvailabilityEnabled:associations:
    description: Exactly one of GridStateAlteration and AssessedElement must be named.
    class: AvailabilityEnabled
    exactly_one: [GridStateAlteration, AssessedElement]
    digest: 82b4a2064e84
