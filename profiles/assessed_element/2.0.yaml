format: 1
name: AssessedElement
keyword: AE
version: "2.0"
iri: http://entsoe.eu/ns/CIM/AssessedElement-EU/2.0
title: Assessed Element Vocabulary
description: The parts of the grid whose limits a security analysis watches.
publisher: ENTSO-E
version_info: 2.0.0
prior_version: http://entsoe.eu/ns/CIM/AssessedElement-EU/1.0
identifier: urn:uuid:a2de1738-214d-4552-b894-5b33cbc34218
conforms_to:
  - urn:iso:std:iec:61970-600-2:ed-1
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - file://CGMES-30v25_501-20v01.eap

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  nc: http://entsoe.eu/ns/nc#
headers: [DM@2.4, DH@2.3]

use: [Date, DateTime, iec-452, nc-codes]

classes:
  nc:AssessedElement:
    parent: IdentifiedObject
    attributes:
      inBaseCase: {type: Boolean, mult: 1..1}
    associations:
      ConductingEquipment: {to: ConductingEquipment, mult: 0..1, from: 0..*}
      AssessedSystemOperator: {to: SystemOperator, mult: 1..1, from: 0..*}
      AssessedTerminal: {to: Terminal, mult: 0..1, from: 0..*}
      SecuredForRegion: {to: Region, mult: 0..1, from: 0..*, inverse: SecuredAssessedElement}
      ScannedForRegion: {to: Region, mult: 1..1, from: 0..*, inverse: ScannedAssessedElement}
      ConservativeForRegion:
        {to: Region, mult: 0..1, from: 0..*, inverse: ConservativeAssessedElement}
      NativeRegion: {to: Region, mult: 0..1, from: 0..*, inverse: NativeAssessedElement}
      AssessedPowerTransferCorridor: {to: PowerTransferCorridor, mult: 0..1, from: 0..*}
  nc:AssessedElementWithContingency:
    parent: IdentifiedObject
    associations:
      AssessedElement: {to: AssessedElement, mult: 1..1, from: 0..*}
      Contingency: {to: Contingency, mult: 1..1, from: 0..*}
  nc:AssessedElementWithRemedialAction:
    parent: IdentifiedObject
    associations:
      AssessedElement: {to: AssessedElement, mult: 1..1, from: 0..*}
      RemedialAction: {to: RemedialAction, mult: 1..1, from: 0..*}

  ConductingEquipment: {abstract: true}
  Contingency: {abstract: true, parent: IdentifiedObject}
  Terminal: {abstract: true}
  nc:PowerTransferCorridor: {abstract: true}
  nc:Region: {abstract: true}
  nc:RemedialAction: {abstract: true, parent: IdentifiedObject}
  nc:SystemOperator: {abstract: true}

rules:
  R:NC:ALL:wasAttributedTo:usage:
    description: The author should be named by its X code (EIC), with the right check character.
    severity: warning
    eic: {of: prov:wasAttributedTo, type: X}
  R:NC:AE:AssessedElement:usage:
    description: Whatever is to be watched is listed as an assessed element.
    guidance: What ought to be watched is the operator's judgement, which no file records.
  C:NC:AE:AssessedElement:associations:
    description: An assessed element needs exactly one of ConductingEquipment and AssessedTerminal.
    class: AssessedElement
    exactly_one: [ConductingEquipment, AssessedTerminal]
  AssessedElement.inBaseCase:contingency:
    description: An element outside the base case should be paired with a contingency.
    severity: warning
    class: AssessedElement
    when: {has: {of: inBaseCase, in: false}}
    required: ^AssessedElementWithContingency.AssessedElement
