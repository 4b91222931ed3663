format: 1
extends: AS@2.3
name: AvailabilitySchedule
keyword: AS
version: "2.2"
iri: http://entsoe.eu/ns/CIM/AvailabilitySchedule-EU/2.2
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/AvailabilitySchedule-EU/2.1
identifier: urn:uuid:8d128e35-86c7-4d67-b2dd-93229bf1005a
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
former_headers: []

remove:
  - nc:AvailabilitySchedule.daytimeRestitutionDuration
  - nc:AvailabilitySchedule.eveningRestitutionDuration
  - nc:AvailabilitySchedule.weekendRestitutionDuration
  - C:NC:AS:AvailabilityEnabled:associations

classes:
  nc:BaseTimeSeries:
    attributes:
      interpolationKind: {stereotypes: not NC}
      kind: {stereotypes: not NC}
