format: 1
extends: RAS@2.3
name: RemedialActionSchedule
keyword: RAS
version: "2.2"
iri: http://entsoe.eu/ns/CIM/RemedialActionSchedule-EU/2.2
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/RemedialActionSchedule-EU/2.1
identifier: urn:uuid:6e90c546-3c6c-471b-8040-e05037081c59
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

remove:
  - nc:RemedialActionScheduleDependencyKind
  - nc:RemedialActionSchemeSchedule
  - nc:RemedialActionScheduleDependency
  - nc:RemedialActionScheduleAcceptance.RespondingEntity
  - C:NC:RAS:RemedialActionScheduleGroup.GroupDependency:cardinality
  - C:NC:RAS:RemedialActionScheduleGroup:dependency
  - C:NC:RAS:RemedialActionScheduleDependency.kind:cardinality
  - C:NC:RAS:RemedialActionScheduleDependency.kind:applicability
  - C:NC:RAS:RemedialActionScheduleDependency:associations

renames:
  RemedialActionSchedule.RelevantRegion: RemedialActionSchedule.AssignedRegion
  AcceptanceKind: RemedialActionScheduleAcceptanceKind

classes:
  nc:BaseTimeSeries:
    attributes:
      interpolationKind: {stereotypes: not NC}
  nc:RedispatchScheduleAction:
    associations:
      ScheduleResource: {to: ScheduleResource, mult: 0..1, from: 0..*, inverse: RedispatchAction}
  nc:SchemeRemedialAction:
    associations:
      RemedialActionScheme:
        to: RemedialActionScheme
        mult: 1..1
        from: 0..1
        inverse: ArmedRemedialAction
  nc:RemedialActionSchedule:
    associations:
      RemedialActionScheduleGroup: {to: RemedialActionScheduleGroup, mult: 0..1, from: 0..*}
  nc:PowerTimePoint:
    associations:
      PowerSchedule: {from: 1..*}
  nc:RemedialActionScheduleAcceptance:
    associations:
      SystemOperator: {to: SystemOperator, mult: 1..1, from: 0..*}
  nc:RemedialActionScheme:
    stereotypes: Description
    attributes:
      armed: {type: Boolean, mult: 1..1}
  nc:ScheduleResource: {abstract: true}
