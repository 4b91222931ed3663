format: 1
name: StateInstructionSchedule
keyword: SIS
version: "2.2"
iri: http://entsoe.eu/ns/CIM/StateInstructionSchedule-EU/2.2
title: State instruction schedule vocabulary
description: How instructions, bids and the enabling of elements change over time.
publisher: ENTSO-E
version_info: 2.2.0
identifier: urn:uuid:af884936-ea95-416b-b4c9-1214caa68658
conforms_to:
  - file://CGMES-30v25_501-20v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  nc: http://entsoe.eu/ns/nc#
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#
headers: [DH@2.2]

use: [header-primitives, Seconds, iec-452, nc-codes]

classes:
  nc:AssessedElementTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      appointedMargin: {type: PerCent, mult: 0..1}
      maxFlow: {type: ActivePower, mult: 0..1}
      enabled: {type: Boolean, mult: 0..1}
      virtualPositiveMargin: {type: PerCent, mult: 0..1}
      scannedThresholdMargin: {type: PerCent, mult: 0..1}
    associations:
      AssessedElementSchedule:
        to: AssessedElementSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:AvailabilityTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      available: {type: Boolean, mult: 1..1}
    associations:
      GenericAvailabilitySchedule:
        to: GenericAvailableSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:ContingencyTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      mustStudy: {type: Boolean, mult: 0..1}
      probability: {type: PerCent, mult: 0..1}
    associations:
      ContingencySchedule:
        to: ContingencySchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:EnablingTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      enabled: {type: Boolean, mult: 1..1}
    associations:
      GenericEnablingSchedule:
        to: GenericEnablingSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:GenericValueTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      value: {type: Float, mult: 1..1}
    associations:
      GenericValueSchedule:
        to: GenericValueSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:BaseTimeSeries:
    abstract: true
    parent: IdentifiedObject
    attributes:
      interpolationKind: {type: TimeSeriesInterpolationKind, mult: 1..1, stereotypes: not NC}
      kind: {type: BaseTimeSeriesKind, mult: 0..1, stereotypes: not NC}
  nc:BaseIrregularTimeSeries: {abstract: true, parent: BaseTimeSeries}
  nc:AssessedElementSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      AssessedElement: {to: AssessedElement, mult: 1..1, from: 0..*}
  nc:ContingencySchedule:
    parent: BaseIrregularTimeSeries
    associations:
      Contingency: {to: Contingency, mult: 1..1, from: 0..*}
  nc:GenericAvailableSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      RemedialAction: {to: RemedialAction, mult: 0..1, from: 0..*}
  nc:GenericEnablingSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      AssessedElementWithContingency: {to: AssessedElementWithContingency, mult: 0..1, from: 0..*}
      AssessedElementWithRemedialAction:
        to: AssessedElementWithRemedialAction
        mult: 0..1
        from: 0..*
      ContingencyWithRemedialAction: {to: ContingencyWithRemedialAction, mult: 0..1, from: 0..*}
      GridStateAlteration: {to: GridStateAlteration, mult: 0..1, from: 0..*}
      RemedialActionDependency: {to: RemedialActionDependency, mult: 0..1, from: 0..*}
  nc:GenericValueSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      RangeConstraint: {to: RangeConstraint, mult: 0..1, from: 0..*}
      PowerRemedialAction: {to: PowerRemedialAction, mult: 0..1, from: 0..*}
  nc:GridStateIntensitySchedule:
    parent: GenericValueSchedule
    attributes:
      valueKind: {type: ValueOffsetKind, mult: 0..1}
  nc:GLSKSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      EnergyBlockOrder: {to: EnergyBlockOrder, mult: 0..1, from: 0..*}
      EnergyConsumer: {to: EnergyConsumer, mult: 0..1, from: 0..*}
      EnergyGroup: {to: EnergyGroup, mult: 0..1, from: 0..*}
      GeneratingUnit: {to: GeneratingUnit, mult: 0..1, from: 0..*}
      ScheduleResource: {to: ScheduleResource, mult: 0..1, from: 0..*}
      HydroPump: {to: HydroPump, mult: 0..1, from: 0..*}
      PowerElectronicsUnit: {to: PowerElectronicsUnit, mult: 0..1, from: 0..*}
  nc:PowerBidSchedule:
    parent: BaseIrregularTimeSeries
    attributes:
      isOffer: {type: Boolean, mult: 0..1}
      totalMaximumEnergy: {type: RealEnergy, mult: 0..1}
      direction: {type: BidDirectionKind, mult: 0..1}
      currency: {type: Currency, mult: 0..1}
      totalMinimumEnergy: {type: RealEnergy, mult: 0..1}
      priority: {type: Integer, mult: 0..1}
      maximumUptime: {type: Duration, mult: 0..1}
      minimumUptime: {type: Duration, mult: 0..1}
      startupCost: {type: Decimal, mult: 0..1}
      shutdownCost: {type: Decimal, mult: 0..1}
      leadTime: {type: Duration, mult: 0..1}
      minimumOffTime: {type: Duration, mult: 0..1}
    associations:
      ScheduleResource: {to: ScheduleResource, mult: 0..1, from: 0..*}
      PowerRemedialAction: {to: PowerRemedialAction, mult: 1..1, from: 0..*}
  nc:GLSKBidActionDistribution:
    parent: IdentifiedObject
    associations:
      GLSKSchedule: {to: GLSKSchedule, mult: 1..1, from: 0..1}
      PowerBidSchedule: {to: PowerBidSchedule, mult: 1..1, from: 0..*}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  Equipment: {abstract: true, parent: PowerSystemResource}
  ConductingEquipment: {abstract: true, parent: Equipment}
  nc:ParticipationFactorTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
    associations:
      GLSKSchedule: {to: GLSKSchedule, mult: 1..1, from: 1..*, inverse: {stereotypes: ofAggregate}}
  nc:PowerBidDependency:
    attributes:
      kind: {type: PowerBidDependencyKind, mult: 1..1}
      delay: {type: Duration, mult: 0..1}
      mRID: {type: String, mult: 1..1}
    associations:
      DependentPowerBidSchedule:
        to: PowerBidSchedule
        mult: 1..1
        from: 0..*
        inverse: DependentBidDelay
      MainPowerBidSchedule:
        to: PowerBidSchedule
        mult: 1..1
        from: 0..*
        inverse: {stereotypes: ofAggregate}
  nc:PowerBidScheduleTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 0..1}
      price: {type: Decimal, mult: 0..1}
      p: {type: ActivePower, mult: 0..1}
      minimumActivationP: {type: ActivePower, mult: 0..1}
      reservePrice: {type: Decimal, mult: 0..1}
      stepIncrementP: {type: ActivePower, mult: 0..1}
    associations:
      PowerBidSchedule:
        to: PowerBidSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:AssessedElementWithContingency: {abstract: true}
  nc:AssessedElementWithRemedialAction: {abstract: true}
  Contingency: {abstract: true}
  nc:ContingencyWithRemedialAction: {abstract: true}
  nc:EnergyBlockOrder: {abstract: true}
  EnergyConsumer: {abstract: true}
  nc:EnergyGroup: {abstract: true}
  GeneratingUnit: {abstract: true}
  HydroPump: {abstract: true}
  nc:AssessedElement: {abstract: true, parent: IdentifiedObject}
  nc:GridStateAlteration: {abstract: true, parent: IdentifiedObject}
  EnergyConnection: {abstract: true, parent: ConductingEquipment}
  nc:RangeConstraint: {abstract: true, parent: IdentifiedObject}
  nc:RemedialAction: {abstract: true, parent: IdentifiedObject}
  PowerElectronicsUnit: {abstract: true}
  nc:PowerRemedialAction: {abstract: true}
  nc:RemedialActionDependency: {abstract: true}
  nc:ScheduleResource: {abstract: true}

enumerations:
  UnitSymbol: {only: [none, s, W, Wh]}
  UnitMultiplier: {only: [none, M]}
  nc:TimeSeriesInterpolationKind:
    literals: [none, next, linear]
  nc:BaseTimeSeriesKind:
    literals: [schedule]
  nc:ValueOffsetKind:
    literals: [absolute, incremental, incrementalPercentage]
  nc:PowerBidDependencyKind:
    literals: [exclusive, inclusive, restrictive]
  nc:BidDirectionKind:
    literals: [up, down, upAndDown, stable]
