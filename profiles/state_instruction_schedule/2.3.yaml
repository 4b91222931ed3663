format: 1
extends: SIS@2.4
name: StateInstructionSchedule
keyword: SIS
version: "2.3"
iri: https://ap-voc.cim4.eu/StateInstructionSchedule/2.3
version_info: 2.3.3
prior_version: http://entsoe.eu/ns/CIM/StateInstructionSchedule-EU/2.2
identifier: urn:uuid:af884936-ea95-416b-b4c9-1214caa68658
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0, DH@2.3]
former_headers: []

remove:
  - nc:ReferenceValueKind
  - nc:BaseCaseCurrentLimitTimePoint
  - nc:FuelStorageTimePoint
  - nc:BaseCaseCurrentLimitSchedule
  - nc:FuelStorageSchedule
  - nc:ReservoirSchedule
  - nc:ReservoirTimePoint
  - nc:BaseCaseCurrentLimit
  - nc:FuelStorage
  - Reservoir
  - nc:AssessedElementRegularTimePoint.positiveVirtualMargin
  - nc:AssessedElementTimePoint.criticalElementJustification
  - nc:AssessedElementTimePoint.positiveVirtualMargin
  - nc:UnitCostSchedule.currency
  - nc:PowerBidDependency.finishToFinishLag
  - nc:PowerBidDependency.finishToFinishLagKind
  - nc:PowerBidDependency.finishToStartLag
  - nc:PowerBidDependency.finishToStartLagKind
  - nc:PowerBidDependency.overlap
  - nc:PowerBidDependency.overlapKind
  - nc:PowerBidDependency.startToStartLag
  - nc:PowerBidDependency.startToStartLagKind
  - nc:PowerBidDependency.DependeePowerBidSchedule
  - nc:PowerBidScheduleTimePoint.activationCost
  - nc:PowerBidScheduleTimePoint.shutdownCost
  - nc:UnitCostTimePoint.shutdownCost
  - C:NC:SIS:PowerBidScheduleTimePoint:attributes
  - C:NC:SIS:PowerBidDependency.finishToFinishLagKind:required
  - C:NC:SIS:PowerBidDependency.finishToStartLagKind:required
  - C:NC:SIS:PowerBidDependency.overlapKind:required
  - C:NC:SIS:PowerBidDependency.startToStartLagKind:required
  - C:NC:SIS:PowerBidDependency.kind:exclusive

renames:
  GLSKSchedule: PowerShiftKeySchedule
  GLSKBidActionDistribution: PowerShiftKeyDistribution
  GLSKBidActionDistribution.GLSKSchedule: PowerShiftKeyDistribution.PowerShiftKeySchedule
  BaseTimeSeries.kind: BaseTimeSeries.timeSeriesKind
  ParticipationFactorTimePoint.GLSKSchedule: ParticipationFactorTimePoint.PowerShiftKeySchedule

classes:
  nc:AssessedElementRegularTimePoint:
    attributes:
      virtualPositiveMargin: {type: PerCent, mult: 0..1}
  nc:AssessedElementTimePoint:
    attributes:
      criticalElementContingencyJustification: {type: String, mult: 0..1}
      virtualPositiveMargin: {type: PerCent, mult: 0..1}
  nc:PowerBidDependency:
    attributes:
      delay: {type: Duration, mult: 0..1}
    associations:
      DependentPowerBidSchedule: {inverse: DependentBidDelay}
      MainPowerBidSchedule:
        to: PowerBidSchedule
        mult: 1..1
        from: 0..*
        inverse: {stereotypes: ofAggregate}
  nc:PowerBidScheduleTimePoint:
    attributes:
      p: {mult: 1..1}
  nc:UnitCostTimePoint:
    attributes:
      startupCost: {type: Money}
      warmStartupCost: {type: Money}

datatypes:
  Money:
    value: Decimal
    multiplier: none
    attributes:
      unit: {type: Currency, mult: 0..1}
