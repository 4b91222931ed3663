format: 1
name: RemedialActionSchedule
keyword: RAS
version: "2.4"
iri: https://ap-voc.cim4.eu/RemedialActionSchedule/2.4
title: Remedial Action Schedule Vocabulary
description: When remedial actions are to be applied, how strongly, and who has agreed.
publisher: ENTSO-E
version_info: 2.4.0
prior_version: https://ap-voc.cim4.eu/RemedialActionSchedule/2.3
identifier: urn:uuid:6e90c546-3c6c-471b-8040-e05037081c59
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v18_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use:
  - header-primitives
  - Duration
  - RealEnergy
  - Seconds
  - iec-452
  - nc-codes
  - R:NC:ALL:NA:serialization
  - C:600:ALL:NA:FBOD4

renames:
  RemedialActionScheduleAcceptance: RemedialActionScheduleResponse
  RemedialActionScheduleAcceptanceKind: RemedialActionScheduleResponseKind

classes:
  nc:EventTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 0..1}
      isActive: {type: Boolean, mult: 0..1}
    associations:
      EventSchedule:
        to: EventSchedule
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
  nc:AvailabilitySchedule:
    parent: IdentifiedObject
    stereotypes: Description
    attributes:
      isCancelled: {type: Boolean, mult: 1..1}
      priority: {type: Integer, mult: 1..1}
    associations:
      RemedialAction: {to: AvailabilityRemedialAction, mult: 1..1, from: 1..*}
  nc:BaseTimeSeries:
    abstract: true
    parent: IdentifiedObject
    attributes:
      interpolationKind: {type: TimeSeriesInterpolationKind, mult: 1..1}
  nc:BaseIrregularTimeSeries: {abstract: true, parent: BaseTimeSeries}
  nc:EventSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      RemedialActionSchedule:
        to: RemedialActionSchedule
        mult: 0..1
        from: 0..1
        stereotypes: not NC
        inverse: {stereotypes: not NC}
  nc:GenericValueSchedule:
    abstract: true
    parent: BaseIrregularTimeSeries
    associations:
      RemedialActionSchedule: {to: RemedialActionSchedule, mult: 0..1, from: 0..*}
  nc:GridStateIntensitySchedule:
    parent: GenericValueSchedule
    attributes:
      valueKind: {type: ValueOffsetKind, mult: 0..1}
    associations:
      GridStateAlteration: {to: GridStateAlteration, mult: 1..1, from: 0..*}
  nc:PowerSchedule:
    parent: BaseIrregularTimeSeries
    attributes:
      currency: {type: Currency, mult: 0..1}
  nc:RemedialActionSchemeSchedule:
    parent: BaseIrregularTimeSeries
    stereotypes: Description
    associations:
      SchemeRemedialAction: {to: SchemeRemedialAction, mult: 0..1, from: 0..1}
  nc:PowerScheduleAction:
    abstract: true
    parent: IdentifiedObject
    attributes:
      currency: {type: Currency, mult: 0..1}
      energyPrice: {type: Decimal, mult: 0..1}
    associations:
      PowerBidSchedule:
        to: PowerBidSchedule
        mult: 0..1
        from: 0..1
        inverse: PowerSchedulelAction
      PowerSchedule: {to: PowerSchedule, mult: 1..1, from: 0..1}
      RemedialActionSchedule: {to: RemedialActionSchedule, mult: 1..1, from: 0..*}
  nc:CountertradeScheduleAction: {parent: PowerScheduleAction}
  nc:RedispatchScheduleAction: {parent: PowerScheduleAction}
  nc:RemedialAction: {abstract: true, parent: IdentifiedObject}
  nc:SchemeRemedialAction: {parent: RemedialAction, stereotypes: Description}
  nc:RemedialActionSchedule:
    parent: IdentifiedObject
    attributes:
      statusKind: {type: RemedialActionScheduleStatusKind, mult: 1..1}
      statusReason: {type: String, mult: 0..1}
      totalCostCurrency: {type: Currency, mult: 0..1}
    associations:
      AssignedRegion: {to: Region, mult: 0..1, from: 0..*}
      Contingency:
        to: Contingency
        mult: 0..1
        from: 0..*
        inverse: CurativeRemedialActionSchedule
      ProposingEntity: {to: SecurityCoordinator, mult: 0..1, from: 0..*}
      RemedialAction: {to: RemedialAction, mult: 1..1, from: 0..*}
  nc:RemedialActionScheduleGroup: {parent: IdentifiedObject}
  nc:PowerTimePoint:
    attributes:
      activatedP: {type: ActivePower, mult: 0..1}
      activatedPrice: {type: Decimal, mult: 0..1}
      atTime: {type: DateTime, mult: 1..1}
      p: {type: ActivePower, mult: 0..1}
      price: {type: Decimal, mult: 0..1}
      q: {type: ReactivePower, mult: 0..1}
    associations:
      PowerSchedule:
        to: PowerSchedule
        mult: 1..1
        from: 0..*
        inverse: {stereotypes: ofAggregate}
  nc:ProposingRemedialActionScheduleShare:
    attributes:
      costSharingFactor: {type: Decimal, mult: 0..1}
      mRID: {type: String, mult: 0..1}
    associations:
      ProposingEntity: {to: SystemOperator, mult: 1..1, from: 0..*}
      RemedialActionSchedule: {to: RemedialActionSchedule, mult: 1..1, from: 0..*}
  nc:RemedialActionCost:
    attributes:
      costAllocationTime: {type: DateTime, mult: 0..1}
      kind: {type: CostSettledKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      operationalCost: {type: Decimal, mult: 0..1}
      opportunityCost: {type: Decimal, mult: 0..1}
      otherCost: {type: Decimal, mult: 0..1}
      processingFee: {type: Decimal, mult: 0..1}
      savedFuelCost: {type: Decimal, mult: 0..1}
      shutdownCost: {type: Decimal, mult: 0..1}
      startupCost: {type: Decimal, mult: 0..1}
    associations:
      RemedialActionSchedule: {to: RemedialActionSchedule, mult: 1..1, from: 0..*}
  nc:RemedialActionScheduleDependency:
    attributes:
      kind: {type: RemedialActionScheduleDependencyKind, mult: 0..1}
      mRID: {type: String, mult: 1..1}
    associations:
      ProposedRemedialActionSchedule:
        to: RemedialActionSchedule
        mult: 0..1
        from: 0..*
        inverse: ProposedDependency
      RemedialActionScheduleGroup:
        to: RemedialActionScheduleGroup
        mult: 0..1
        from: 0..*
        inverse: GroupDependency
      ReplacedRemedialActionSchedule:
        to: RemedialActionSchedule
        mult: 0..1
        from: 0..*
        inverse: ReplacedDependency
  nc:RemedialActionScheduleResponse:
    attributes:
      kind: {type: RemedialActionScheduleResponseKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      rejectionReason: {type: String, mult: 0..1}
      rejectionReasonKind: {type: RejectionReasonKind, mult: 0..1}
    associations:
      RemedialActionSchedule: {to: RemedialActionSchedule, mult: 1..1, from: 0..*}
      RespondingEntity: {to: SystemOperator, mult: 1..1, from: 0..*}
  Contingency: {abstract: true}
  nc:PowerBidSchedule: {abstract: true, parent: BaseIrregularTimeSeries}
  nc:GridStateAlteration: {abstract: true, parent: IdentifiedObject}
  nc:AvailabilityRemedialAction: {abstract: true, parent: RemedialAction}
  nc:Region: {abstract: true}
  nc:SecurityCoordinator: {abstract: true}
  nc:SystemOperator: {abstract: true}

enumerations:
  nc:CostSettledKind:
    literals: [final, indicative, provisional]
  nc:RejectionReasonKind:
    literals: [madeAlternative, noTimeToImplement, notAvailable, other, securityLimit]
  nc:RemedialActionScheduleDependencyKind:
    literals: [exclusive, inclusive, none]
  nc:RemedialActionScheduleResponseKind:
    literals: [accepted, refused, timeout, waiting]
  nc:RemedialActionScheduleStatusKind:
    literals:
      - activated
      - agreed
      - agreementValidated
      - implemented
      - notUsed
      - ordered
      - previouslyAgreed
      - proposed
      - rejected
      - rejectionValidated
  nc:TimeSeriesInterpolationKind:
    literals: [next, none]
  UnitMultiplier: {only: [M, none]}
  UnitSymbol: {only: [VAr, W, Wh, s]}
  nc:ValueOffsetKind:
    literals: [absolute, incremental, incrementalPercentage]

rules:
  C:NC:RAS:RemedialActionSchedule:proposingEntity:
    description: A schedule needs a proposing entity, or a share that names one.
    class: RemedialActionSchedule
    at_least_one: [ProposingEntity, ^ProposingRemedialActionScheduleShare.RemedialActionSchedule]
    digest: b18e6b1faf13
  C:NC:RAS:RemedialActionScheduleGroup.GroupDependency:cardinality:
    description: A group must have at least three dependencies.
    class: RemedialActionScheduleGroup
    count: {of: ^RemedialActionScheduleDependency.RemedialActionScheduleGroup, mult: 3..*}
    digest: bf533144c6fd
  C:NC:RAS:RemedialActionScheduleGroup:dependency:
    description: A group's dependencies must name a proposed schedule and a replaced one.
    class: RemedialActionScheduleGroup
    required:
      - ^RemedialActionScheduleDependency.RemedialActionScheduleGroup/ProposedRemedialActionSchedule
      - ^RemedialActionScheduleDependency.RemedialActionScheduleGroup/ReplacedRemedialActionSchedule
    digest: db68ca7f1ca2
  C:NC:RAS:RemedialActionScheduleDependency.kind:cardinality:
    description: A dependency in a group needs a kind.
    class: RemedialActionScheduleDependency
    when: {present: RemedialActionScheduleGroup}
    required: kind
    digest: 4568cffc5cc1
  C:NC:RAS:RemedialActionScheduleDependency.kind:applicability:
    description: A dependency outside a group must not have a kind.
    class: RemedialActionScheduleDependency
    when: {absent: RemedialActionScheduleGroup}
    forbidden: kind
    digest: 242416ccdbb3
  C:NC:RAS:RemedialActionScheduleDependency:associations:
    description:
      In a group, a dependency names either the proposed or the replaced schedule; outside, both.
    class: RemedialActionScheduleDependency
    when: {present: RemedialActionScheduleGroup}
    exactly_one: [ProposedRemedialActionSchedule, ReplacedRemedialActionSchedule]
    otherwise: {required: [ProposedRemedialActionSchedule, ReplacedRemedialActionSchedule]}
    digest: 320abdedff5e
  C:NC:RAS:RemedialActionScheduleResponse.rejectionReasonKind:required:
    description: A refusal needs rejectionReasonKind.
    class: RemedialActionScheduleResponse
    when: {has: {of: kind, in: refused}}
    required: rejectionReasonKind
    digest: b204e2a4fe8a
  C:NC:RAS:RemedialActionScheduleResponse.rejectionReason:applicability:
    description: A rejection of the kind other should give its reason in words.
    severity: warning
    class: RemedialActionScheduleResponse
    when: {has: {of: rejectionReasonKind, in: other}}
    required: rejectionReason
    digest: 7c444315678e
