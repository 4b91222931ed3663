format: 1
name: RemedialActionSchedule
keyword: RAS
version: "1.0"
iri: http://entsoe.eu/ns/CIM/RemedialActionSchedule-EU/1.0
title: Remedial Action Schedule Vocabulary
description: When remedial actions are to be applied, how strongly, and who has agreed.
publisher: ENTSO-E
version_info: 1.0.0
identifier: urn:uuid:29b40d0e-6096-4fe1-a457-955861774d62
conforms_to:
  - urn:iso:std:iec:61970-600-2:ed-1
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - file://CGMES-30v25_501-20v01.eap

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  csa: http://entsoe.eu/ns/csa#
  eumd: http://entsoe.eu/ns/Metadata-European#
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#
tags: {dcterms: dct}

use: [header-2021, Money, iec-452, csa-codes]

classes:
  md:Model:
    attributes:
      time:inXSDDateTimeStamp: {mult: 1..1}
      time:hasXSDDuration: {mult: 1..1}
      prov:wasGeneratedBy: {type: IRI, mult: 1..1}
      dcterms:accrualPeriodicity: {type: IRI, mult: 1..1}
      owl:versionInfo: {type: String, mult: 0..1}

  csa:RemedialActionSchedule:
    parent: IdentifiedObject
    attributes:
      statusKind: {type: RemedialActionScheduleStatusKind, mult: 1..1}
      statusReason: {type: String, mult: 0..1}
      totalCost: {type: Float, mult: 0..1}
      totalCostCurrency: {type: Currency, mult: 0..1}
    associations:
      Contingency: {to: Contingency, mult: 0..1, from: 0..*}
      RemedialAction: {to: RemedialAction, mult: 1..1, from: 0..*}
      RelevantRegion: {to: Region, mult: 0..1, from: 0..*}
      ImpactedSystemOperator: {to: SystemOperator, mult: 0..*, from: 0..*}
  csa:RemedialActionScheduleAcceptance:
    attributes:
      kind: {type: AcceptanceKind, mult: 1..1}
    associations:
      RemedialActionSchedule: {to: RemedialActionSchedule, mult: 1..1, from: 0..*}
      SystemOperator: {to: SystemOperator, mult: 1..1, from: 0..*}
  csa:GridStateIntensity:
    attributes:
      parameterType: {type: IRI, mult: 1..1}
      valueKind: {type: ValueOffsetKind, mult: 1..1}
    associations:
      GridStateAlteration: {to: GridStateAlteration, mult: 1..1, from: 0..1}
      IrregularIntervalSchedule: {to: IrregularIntervalSchedule, mult: 1..1, from: 0..*}
  BasicIntervalSchedule:
    abstract: true
    parent: IdentifiedObject
    attributes:
      startTime: {type: DateTime, mult: 1..1}
      value1Multiplier: {type: UnitMultiplier, mult: 1..1}
      value1Unit: {type: UnitSymbol, mult: 1..1}
  IrregularIntervalSchedule: {parent: BasicIntervalSchedule}
  IrregularTimePoint:
    attributes:
      time: {type: Seconds, mult: 1..1}
      value1: {type: Float, mult: 1..1}
    associations:
      IntervalSchedule: {to: IrregularIntervalSchedule, mult: 1..1, from: 1..*, inverse: TimePoints}

  Contingency: {abstract: true, parent: IdentifiedObject}
  csa:GridStateAlteration: {abstract: true, parent: IdentifiedObject}
  csa:Region: {abstract: true}
  csa:RemedialAction: {abstract: true, parent: IdentifiedObject}
  csa:SystemOperator: {abstract: true}

enumerations:
  csa:AcceptanceKind:
    literals: [accepted, refused, waiting, timeout]
  csa:RemedialActionScheduleStatusKind:
    literals:
      - proposed
      - agreed
      - rejected
      - ordered
      - previouslyAgreed
      - notUsed
      - agreementValidated
      - rejectionValidated
  csa:ValueOffsetKind:
    literals: [absolute, incremental]

external: [csa:RemedialAction.ConnectingSystemOperator]

rules:
  C:CSA:RAS:RemedialActionSchedule.ImpactedSystemOperator:consistency:
    description: The impacted operators must include the one that connects the remedial action.
    class: RemedialActionSchedule
    includes:
      of: ImpactedSystemOperator
      all_of: RemedialAction/csa:RemedialAction.ConnectingSystemOperator
