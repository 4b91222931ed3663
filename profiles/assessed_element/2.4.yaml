format: 1
name: AssessedElement
keyword: AE
version: "2.4"
iri: https://ap-voc.cim4.eu/AssessedElement/2.4
title: Assessed Element Vocabulary
description: The parts of the grid whose limits a security analysis watches.
publisher: ENTSO-E
version_info: 2.4.0
prior_version: https://ap-voc.cim4.eu/AssessedElement/2.3
identifier: urn:uuid:a2de1738-214d-4552-b894-5b33cbc34218
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v18_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [header-primitives, DateTime, iec-452, nc-codes, R:NC:ALL:NA:serialization, C:600:ALL:NA:FBOD4]

renames:
  CriticalElementContingencyKind: CriticalElementKind
  AssessedElement.criticalElementContingency: AssessedElement.criticalElement
  AssessedElement.normalCriticalElementContingencyJustification:
    AssessedElement.normalCriticalElementJustification

classes:
  nc:AssessedElementWithContingency:
    attributes:
      combinationConstraintKind: {type: ElementCombinationConstraintKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      normalEnabled: {type: Boolean, mult: 0..1}
    associations:
      AssessedElement: {to: AssessedElement, mult: 1..1, from: 0..*}
      Contingency: {to: Contingency, mult: 1..1, from: 0..*}
  nc:AssessedElementWithRemedialAction:
    attributes:
      combinationConstraintKind: {type: ElementCombinationConstraintKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      normalEnabled: {type: Boolean, mult: 0..1}
    associations:
      AssessedElement: {to: AssessedElement, mult: 1..1, from: 0..*}
      RemedialAction: {to: RemedialAction, mult: 1..1, from: 0..*}
  nc:CrossBorderRelevance:
    attributes:
      mRID: {type: String, mult: 1..1}
      normalEnabled: {type: Boolean, mult: 0..1}
    associations:
      AssessedElement: {to: AssessedElement, mult: 0..1, from: 0..*}
      BiddingZoneBorder: {to: BiddingZoneBorder, mult: 0..1, from: 0..*}
  nc:AssessedElement:
    parent: IdentifiedObject
    attributes:
      criticalElement: {type: CriticalElementKind, mult: 0..1, stereotypes: deprecated}
      exclusionReason: {type: SecuredExclusionReasonKind, mult: 0..1}
      flowReliabilityMargin: {type: PerCent, mult: 0..1}
      inBaseCase: {type: Boolean, mult: 1..1}
      insideCapacityMargin: {type: PerCent, mult: 0..1}
      isCombinableWithContingency: {type: Boolean, mult: 0..1}
      isCombinableWithRemedialAction: {type: Boolean, mult: 0..1}
      isCriticalForCapacityCalculation: {type: Boolean, mult: 0..1}
      maxMarginAdjustment: {type: PerCent, mult: 0..1}
      normalAppointedMargin: {type: PerCent, mult: 0..1}
      normalCoordinatedValidationAdjustment: {type: ActivePower, mult: 0..1}
      normalCoordinatedValidationAdjustmentJustification: {type: String, mult: 0..1}
      normalCriticalElementJustification: {type: String, mult: 0..1, stereotypes: deprecated}
      normalEnabled: {type: Boolean, mult: 0..1}
      normalIndividualValidationAdjustment: {type: ActivePower, mult: 0..1}
      normalIndividualValidationAdjustmentJustification: {type: String, mult: 0..1}
      normalIndividualValidationAdjustmentShare: {type: ActivePower, mult: 0..1}
      normalMaxFlow: {type: ActivePower, mult: 0..1}
      normalPositiveVirtualMargin: {type: PerCent, mult: 0..1}
      normalScannedThresholdMargin: {type: PerCent, mult: 0..1}
      normalTargetRemainingAvailableMarginJustification: {type: String, mult: 0..1}
      outsideCapacityMargin: {type: PerCent, mult: 0..1}
      targetRemainingAvailableMargin: {type: PerCent, mult: 0..1}
    associations:
      AssessedPowerTransferCorridor: {to: PowerTransferCorridor, mult: 0..1, from: 0..*}
      AssessedSystemOperator: {to: SystemOperator, mult: 1..1, from: 0..*}
      ConductingEquipment: {to: ConductingEquipment, mult: 0..1, from: 0..*}
      DCTieCorridor: {to: DCTieCorridor, mult: 0..1, from: 0..*}
      Line: {to: Line, mult: 0..1, from: 0..*}
      NativeRegion: {to: Region, mult: 0..1, from: 0..*, inverse: NativeAssessedElement}
      OperationalLimit: {to: OperationalLimit, mult: 0..1, from: 0..*}
      OverlappingZone:
        to: OverlappingZone
        mult: 0..1
        from: 0..*
        inverse: OverlappingAssessedElement
      ScannedForRegion: {to: Region, mult: 0..1, from: 0..*, inverse: ScannedAssessedElement}
      SecuredForRegion: {to: Region, mult: 0..1, from: 0..*, inverse: SecuredAssessedElement}
  OperationalLimitSet: {parent: IdentifiedObject, stereotypes: Description}
  OperationalLimit:
    abstract: true
    associations:
      OperationalLimitSet:
        to: OperationalLimitSet
        mult: 1..1
        from: 0..*
        inverse: OperationalLimitValue
  nc:BaseCaseCurrentLimit:
    parent: OperationalLimit
    attributes:
      normalValue: {type: CurrentFlow, mult: 1..1}
  nc:BiddingZoneBorder: {abstract: true}
  ConductingEquipment: {abstract: true}
  Contingency: {abstract: true}
  nc:DCTieCorridor: {abstract: true}
  Line: {abstract: true}
  nc:OverlappingZone: {abstract: true}
  nc:PowerTransferCorridor: {abstract: true}
  nc:Region: {abstract: true}
  nc:RemedialAction: {abstract: true}
  nc:SystemOperator: {abstract: true}

enumerations:
  nc:CriticalElementKind:
    stereotypes: deprecated
    literals: [critical, criticalAndMonitored, monitored, validation]
  nc:ElementCombinationConstraintKind:
    literals: [considered, excluded, included]
  nc:SecuredExclusionReasonKind:
    literals: [capacityCalculationRegion, nonNativeCapacityCalculationRegion, systemOperator]
  UnitMultiplier: {only: [M, none]}
  UnitSymbol: {only: [W, none]}

rules:
  C:NC:AE:AssessedElement:associations:
    description: An assessed element must name the equipment, limit, corridor or line it watches.
    class: AssessedElement
    at_least_one:
      [ConductingEquipment, OperationalLimit, DCTieCorridor, AssessedPowerTransferCorridor, Line]
    digest: ad5538fc26ed
  C:NC:AE:AssessedElementWithContingency.combinationConstraintKind:allowedValues:
    description: A pairing with a contingency must be either included or excluded.
    class: AssessedElementWithContingency
    values: {of: combinationConstraintKind, in: [included, excluded]}
    digest: c7ef4ffa4e1b
  C:NC:AE:OperationalLimit.AssessedElement:required:
    description: A base case current limit needs an assessed element that is in the base case.
    class: BaseCaseCurrentLimit
    has: {of: ^AssessedElement.OperationalLimit/inBaseCase, in: true}
    digest: 57dd19e25a67
