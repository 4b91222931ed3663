format: 1
extends: AE@2.4
name: AssessedElement
keyword: AE
version: "2.3"
iri: https://ap-voc.cim4.eu/AssessedElement/2.3
version_info: 2.3.4
prior_version: http://entsoe.eu/ns/CIM/AssessedElement-EU/2.2
identifier: urn:uuid:a2de1738-214d-4552-b894-5b33cbc34218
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
  - nc:CriticalElementKind
  - OperationalLimitSet
  - nc:BaseCaseCurrentLimit
  - nc:AssessedElement.criticalElement
  - nc:AssessedElement.isCriticalForCapacityCalculation
  - nc:AssessedElement.normalCriticalElementJustification
  - OperationalLimit.OperationalLimitSet
  - C:NC:AE:OperationalLimit.AssessedElement:required

classes:
  nc:AssessedElement:
    attributes:
      criticalElementContingency: {type: CriticalElementContingencyKind, mult: 0..1}
      normalCriticalElementContingencyJustification: {type: String, mult: 0..1}

enumerations:
  nc:CriticalElementContingencyKind:
    literals: [critical, criticalAndMonitored, monitored, validation]
