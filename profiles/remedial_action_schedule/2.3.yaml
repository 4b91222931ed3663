format: 1
extends: RAS@2.4
name: RemedialActionSchedule
keyword: RAS
version: "2.3"
iri: https://ap-voc.cim4.eu/RemedialActionSchedule/2.3
version_info: 2.3.4
prior_version: http://entsoe.eu/ns/CIM/RemedialActionSchedule-EU/2.2
identifier: urn:uuid:6e90c546-3c6c-471b-8040-e05037081c59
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
  - nc:RejectionReasonKind
  - nc:RemedialActionScheduleResponseKind
  - nc:RemedialActionScheduleResponse
  - nc:PowerSchedule.currency
  - C:NC:RAS:RemedialActionScheduleResponse.rejectionReasonKind:required
  - C:NC:RAS:RemedialActionScheduleResponse.rejectionReason:applicability

renames:
  RemedialActionScheduleAcceptance.SystemOperator:
    RemedialActionScheduleAcceptance.RespondingEntity

classes:
  nc:RemedialActionScheduleAcceptance:
    attributes:
      kind: {type: RemedialActionScheduleAcceptanceKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
    associations:
      RemedialActionSchedule: {to: RemedialActionSchedule, mult: 1..1, from: 0..*}
      RespondingEntity: {to: SystemOperator, mult: 1..1, from: 0..*}

enumerations:
  nc:RemedialActionScheduleAcceptanceKind:
    literals: [accepted, refused, timeout, waiting]
