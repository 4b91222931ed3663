format: 1
name: PowerSchedule
keyword: PS
version: "2.4"
iri: https://ap-voc.cim4.eu/PowerSchedule/2.4
title: Power schedule vocabulary
description: Planned power over time, for units, areas and borders.
publisher: ENTSO-E
version_info: 2.4.0
prior_version: https://ap-voc.cim4.eu/PowerSchedule/2.3
identifier: urn:uuid:470c9792-7798-4eb6-b7f2-6e18293c5f7b
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v18_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [header-primitives, iec-452, nc-codes, R:NC:ALL:NA:serialization, C:600:ALL:NA:FBOD4]

classes:
  nc:BaseTimeSeries:
    abstract: true
    parent: IdentifiedObject
    attributes:
      actionMethod: {type: String, mult: 0..1}
      generatedAtTime: {type: DateTime, mult: 0..1}
      interpolationKind: {type: TimeSeriesInterpolationKind, mult: 1..1}
      percentile: {type: Integer, mult: 0..1}
      timeSeriesKind: {type: BaseTimeSeriesKind, mult: 1..1}
  nc:BaseIrregularTimeSeries: {abstract: true, parent: BaseTimeSeries}
  nc:MustRunSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      DCTieCorridor: {to: DCTieCorridor, mult: 0..1, from: 0..*}
      GeneratingUnit: {to: GeneratingUnit, mult: 0..1, from: 0..*}
  nc:PowerSchedule:
    parent: BaseIrregularTimeSeries
    attributes:
      currency: {type: Currency, mult: 0..1}
      direction: {type: RelativeDirectionKind, mult: 0..1}
      powerScheduleKind: {type: PowerScheduleKind, mult: 1..1}
    associations:
      AreaDispatchableUnit: {to: AreaDispatchableUnit, mult: 0..1, from: 0..*}
      BiddingZone: {to: BiddingZone, mult: 0..1, from: 0..*}
      BiddingZoneBorder: {to: BiddingZoneBorder, mult: 0..1, from: 0..*}
      DCPole: {to: DCPole, mult: 0..1, from: 0..*}
      DCTieCorridor: {to: DCTieCorridor, mult: 0..1, from: 0..*}
      EnergyConnection: {to: EnergyConnection, mult: 0..1, from: 0..*}
      EnergyGroup: {to: EnergyGroup, mult: 0..1, from: 0..*}
      EquivalentInjection: {to: EquivalentInjection, mult: 0..1, from: 0..*}
      GeneratingUnit: {to: GeneratingUnit, mult: 0..1, from: 0..*}
      HydroPump: {to: HydroPump, mult: 0..1, from: 0..*}
      PowerElectronicsUnit: {to: PowerElectronicsUnit, mult: 0..1, from: 0..*}
      PowerRemedialAction: {to: PowerRemedialAction, mult: 0..1, from: 0..*}
      SchedulingArea:
        to: SchedulingArea
        mult: 0..1
        from: 0..*
        stereotypes: not NC
        inverse: {stereotypes: not NC}
  nc:MustRunTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      mustRun: {type: Boolean, mult: 0..1}
      mustRunP: {type: ActivePower, mult: 0..1}
      mustRunQ: {type: ReactivePower, mult: 0..1}
    associations:
      MustRunSchedule:
        to: MustRunSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:PowerTimePoint:
    attributes:
      activatedP: {type: ActivePower, mult: 0..1}
      activatedPrice: {type: Decimal, mult: 0..1}
      activatedQ: {type: ReactivePower, mult: 0..1}
      atTime: {type: DateTime, mult: 0..1}
      meritOrder: {type: Integer, mult: 0..1}
      p: {type: ActivePower, mult: 0..1}
      price: {type: Decimal, mult: 0..1}
      q: {type: ReactivePower, mult: 0..1}
    associations:
      PowerSchedule:
        to: PowerSchedule
        mult: 1..1
        from: 0..*
        inverse: {stereotypes: ofAggregate}
  nc:AreaDispatchableUnit: {abstract: true}
  nc:BiddingZone: {abstract: true}
  nc:BiddingZoneBorder: {abstract: true}
  nc:DCPole: {abstract: true}
  nc:DCTieCorridor: {abstract: true}
  EnergyConnection: {abstract: true}
  nc:EnergyGroup: {abstract: true}
  EquivalentInjection: {abstract: true}
  GeneratingUnit: {abstract: true}
  HydroPump: {abstract: true}
  PowerElectronicsUnit: {abstract: true}
  nc:PowerRemedialAction: {abstract: true}
  nc:SchedulingArea: {abstract: true}

enumerations:
  nc:BaseTimeSeriesKind:
    literals: [actual, forecast, hindcast, schedule]
  nc:PowerScheduleKind:
    literals: [meritOrder, mustRun, power, price]
  nc:RelativeDirectionKind:
    literals: [down, none, up, upAndDown]
  nc:TimeSeriesInterpolationKind:
    literals: [linear, next, none, previous, zero]
  UnitMultiplier: {only: [M]}
  UnitSymbol: {only: [VAr, W]}

rules:
  C:NC:PS:PowerSchedule:dc-associations:
    description: A power schedule must not name both a DCTieCorridor and a DCPole.
    class: PowerSchedule
    at_most_one: [DCTieCorridor, DCPole]
    digest: dbe54aa109d1
