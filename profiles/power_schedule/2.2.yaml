format: 1
extends: PS@2.3
name: PowerSchedule
keyword: PS
version: "2.2"
iri: http://entsoe.eu/ns/CIM/PowerSchedule-EU/2.2
version_info: 2.2.0
identifier: urn:uuid:470c9792-7798-4eb6-b7f2-6e18293c5f7b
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
  - nc:PowerScheduleKind
  - nc:RelativeDirectionKind
  - nc:DCPole
  - nc:EnergyGroup
  - nc:BaseTimeSeries.actionMethod
  - nc:BaseTimeSeries.timeSeriesKind
  - nc:PowerSchedule.direction
  - nc:PowerSchedule.powerScheduleKind
  - nc:PowerSchedule.DCPole
  - nc:PowerSchedule.EnergyGroup
  - nc:MustRunTimePoint.mustRunP
  - nc:MustRunTimePoint.mustRunQ
  - nc:PowerTimePoint.activatedQ
  - nc:PowerTimePoint.meritOrder
  - C:NC:PS:PowerSchedule:dc-associations

classes:
  nc:BaseTimeSeries:
    attributes:
      interpolationKind: {stereotypes: not NC}
      kind: {type: BaseTimeSeriesKind, mult: 1..1, stereotypes: not NC}
      generatedAtTime: {stereotypes: not NC}
      percentile: {stereotypes: not NC}
      method: {type: String, mult: 0..1, stereotypes: not NC}
  nc:PowerSchedule:
    associations:
      EnergyTypeReference: {to: EnergyTypeReference, mult: 0..1, from: 0..*}
      PowerRemedialAction: {from: 0..1}
  nc:MustRunTimePoint:
    attributes:
      mustRun: {mult: 1..1}
      minP: {type: ActivePower, mult: 0..1}
      minQ: {type: ReactivePower, mult: 0..1}
  nc:EnergyTypeReference: {abstract: true}
