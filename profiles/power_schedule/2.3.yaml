format: 1
extends: PS@2.4
name: PowerSchedule
keyword: PS
version: "2.3"
iri: https://ap-voc.cim4.eu/PowerSchedule/2.3
version_info: 2.3.3
prior_version: http://entsoe.eu/ns/CIM/PowerSchedule-EU/2.2
identifier: urn:uuid:470c9792-7798-4eb6-b7f2-6e18293c5f7b
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0, DH@2.3]
former_headers: []

remove: [nc:PowerSchedule.currency]

renames:
  BaseTimeSeries.kind: BaseTimeSeries.timeSeriesKind
  BaseTimeSeries.method: BaseTimeSeries.actionMethod
  MustRunTimePoint.minP: MustRunTimePoint.mustRunP
  MustRunTimePoint.minQ: MustRunTimePoint.mustRunQ
