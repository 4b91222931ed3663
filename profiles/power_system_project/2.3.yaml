format: 1
name: PowerSystemProject
keyword: PSP
version: "2.3"
iri: https://ap-voc.cim4.eu/PowerSystemProject/2.3
title: Power System Project Vocabulary
description: Planned changes to the grid, and when they take effect.
publisher: ENTSO-E
version_info: 2.3.4
identifier: urn:uuid:29bfa45c-7d04-42f1-97c1-2e0f70f476a0
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [profcim:URL, iec-452, nc-codes, R:NC:ALL:NA:serialization, C:600:ALL:NA:FBOD4]

classes:
  nc:PowerSystemProjectGroup:
    attributes:
      dcterms:description: {type: String, mult: 0..1}
      dcterms:identifier: {type: StringIRI, mult: 1..1}
      dcterms:title: {type: String, mult: 1..1}
  dcat:Resource:
    abstract: true
    attributes:
      dcterms:accessRights: {type: String, mult: 0..1}
      dcterms:conformsTo: {type: StringIRI, mult: 0..*}
      dcterms:creator: {type: String, mult: 0..1}
      dcterms:description: {type: String, mult: 0..1}
      hasVersion: {type: IRI, mult: 0..1}
      dcterms:identifier: {type: StringIRI, mult: 0..1}
      isVersionOf: {type: IRI, mult: 1..1}
      dcterms:issued: {type: DateTime, mult: 0..1}
      keyword: {type: StringFixedLanguage, mult: 0..1}
      dcterms:license: {type: String, mult: 0..1}
      dcterms:modified: {type: Date, mult: 0..1}
      dcterms:publisher: {type: String, mult: 0..1}
      dcterms:rights: {type: String, mult: 0..1}
      dcterms:rightsHolder: {type: String, mult: 0..1}
      dcterms:title: {type: String, mult: 0..1}
      version: {type: String, mult: 0..1}
      adms:versionNotes: {type: String, mult: 0..1}
  nc:DifferenceModel: {parent: Resource}
  nc:PowerSystemProject:
    parent: Resource
    attributes:
      cancelled: {type: DateTime, mult: 0..1, stereotypes: not NC}
      commissioned: {type: DateTime, mult: 0..1, stereotypes: not NC}
      committed: {type: DateTime, mult: 0..1, stereotypes: not NC}
      inBuild: {type: DateTime, mult: 0..1, stereotypes: not NC}
      inPlan: {type: DateTime, mult: 0..1, stereotypes: not NC}
      officialExpectedCommissioning: {type: DateTime, mult: 1..1, stereotypes: not NC}
      priority: {type: Integer, mult: 0..1, stereotypes: not NC}
    associations:
      AvailabilitySchedule: {to: AvailabilitySchedule, mult: 0..1, from: 0..1}
      DependentOnProject: {to: PowerSystemProject, mult: 0..1, from: 0..*, inverse: Project}
      DifferenceModel: {to: DifferenceModel, mult: 0..1, from: 0..1}
      PriorityProject: {to: PowerSystemProject, mult: 0..1, from: 0..*, inverse: AlternativeProject}
      ProjectGroup: {to: PowerSystemProjectGroup, mult: 0..1, from: 0..*, inverse: Project}
      ShadowProject: {to: PowerSystemProject, mult: 0..1, from: 0..*, inverse: SilhouetteProject}
  nc:AvailabilitySchedule: {abstract: true}
