format: 1
name: ImpactAssessmentMatrix
keyword: IAM
version: "2.4"
iri: https://ap-voc.cim4.eu/ImpactAssessmentMatrix/2.4
title: Impact Assessment Matrix Vocabulary
description: How much remedial actions affect each system operator.
publisher: ENTSO-E
version_info: 2.4.0
prior_version: https://ap-voc.cim4.eu/ImpactAssessmentMatrix/2.3
identifier: urn:uuid:1eb41c0b-3c58-4762-a79b-33220d051d32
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

classes:
  nc:ImpactAssessmentMatrix: {abstract: true, parent: IdentifiedObject}
  nc:CalculationBasedImpactAssessmentMatrix: {parent: ImpactAssessmentMatrix}
  nc:ConnectingImpactAssessmentMatrix: {parent: ImpactAssessmentMatrix}
  nc:ListBasedImpactAssessmentMatrix: {parent: ImpactAssessmentMatrix}
  nc:OutcomeValue:
    abstract: true
    attributes:
      mRID: {type: String, mult: 1..1}
      outcome: {type: OutcomeImpactAssessmentKind, mult: 1..1}
    associations:
      ImpactAssessmentMatrix: {to: ImpactAssessmentMatrix, mult: 1..1, from: 1..*}
      ImpactedSystemOperator: {to: SystemOperator, mult: 1..1, from: 0..*}
  nc:RemedialActionOutcomeValue:
    parent: OutcomeValue
    attributes:
      impactQuantity: {type: Float, mult: 0..1}
    associations:
      RemedialAction: {to: RemedialAction, mult: 0..1, from: 0..*}
      RemedialActionGroup: {to: RemedialActionGroup, mult: 0..1, from: 0..*}
  nc:RemedialActionScheduleOutcomeValue:
    parent: OutcomeValue
    associations:
      RemedialActionSchedule: {to: RemedialActionSchedule, mult: 1..1, from: 0..*}
  nc:OwnerRemedialActionAssessment:
    attributes:
      mRID: {type: String, mult: 1..1}
    associations:
      ImpactedSystemOperator: {to: SystemOperator, mult: 1..1, from: 0..*}
      RemedialActionImpact: {to: RemedialActionImpact, mult: 1..1, from: 0..*}
  nc:RemedialActionImpact:
    abstract: true
    attributes:
      impactQuantity: {type: Float, mult: 0..1}
      kind: {type: ImpactAgreementKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
    associations:
      AssessingSystemOperator: {to: SystemOperator, mult: 1..1, from: 0..*}
      RemedialAction: {to: RemedialAction, mult: 0..1, from: 0..*}
      RemedialActionGroup: {to: RemedialActionGroup, mult: 0..1, from: 0..*}
  nc:QualitativeRemedialActionImpact: {parent: RemedialActionImpact}
  nc:QuantitativeRemedialActionImpact:
    parent: RemedialActionImpact
    associations:
      SensitivityArea: {to: SensitivityArea, mult: 1..1, from: 0..*}
  nc:RemedialActionGroup: {abstract: true, parent: IdentifiedObject}
  nc:RemedialAction: {abstract: true}
  nc:RemedialActionSchedule: {abstract: true}
  nc:SensitivityArea: {abstract: true}
  nc:SystemOperator: {abstract: true}

enumerations:
  nc:ImpactAgreementKind:
    literals: [always, never, noAgreement]
  nc:OutcomeImpactAssessmentKind:
    literals: ["false", "true", undecided]

rules:
  C:NC:IAM:ListBasedImpactAssessmentMatrix:outcomeValue:
    description: The outcomes in a list-based matrix must be those of remedial actions.
    class: ListBasedImpactAssessmentMatrix
    refers_only: {of: ^OutcomeValue.ImpactAssessmentMatrix, to: RemedialActionOutcomeValue}
    digest: 2926edd145fa
  C:NC:IAM:OutcomeValue.RemedialActionSchedule:calculationBasedImpactAssessmentMatrix:
    description: The outcomes in a calculation-based matrix must be those of schedules.
    class: CalculationBasedImpactAssessmentMatrix
    refers_only: {of: ^OutcomeValue.ImpactAssessmentMatrix, to: RemedialActionScheduleOutcomeValue}
    digest: 8c6695dc6706
  C:NC:IAM:ConnectingImpactAssessmentMatrix:outcomeValue:
    description: A connecting matrix needs outcomes, each of a remedial action or of a schedule.
    class: ConnectingImpactAssessmentMatrix
    required: ^OutcomeValue.ImpactAssessmentMatrix
    refers_only:
      of: ^OutcomeValue.ImpactAssessmentMatrix
      to: [RemedialActionOutcomeValue, RemedialActionScheduleOutcomeValue]
    digest: bc89ef88d667
  C:NC:IAM:RemedialActionImpact:associations:
    description: An impact needs exactly one of RemedialAction and RemedialActionGroup.
    class: RemedialActionImpact
    exactly_one: [RemedialAction, RemedialActionGroup]
    digest: 6e4de0218cd0
  C:NC:IAM:RemedialActionOutcomeValue:associations:
    description: An outcome needs exactly one of RemedialAction and RemedialActionGroup.
    class: RemedialActionOutcomeValue
    exactly_one: [RemedialAction, RemedialActionGroup]
    digest: 3c49553e5bf5
