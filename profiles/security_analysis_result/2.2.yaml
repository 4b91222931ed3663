format: 1
extends: SAR@2.4
name: SecurityAnalysisResult
keyword: SAR
version: "2.2"
iri: http://entsoe.eu/ns/CIM/SecurityAnalysisResult-EU/2.2
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/SecurityAnalysisResult-EU/2.1
identifier: urn:uuid:7d53a1b2-0dcc-4556-b868-6ed099bd9ac9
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

use: [String]

remove:
  - nc:RemedialActionApplied
  - nc:Stage
  - nc:RemedialAction
  - C:NC:SAR:RemedialActionApplied.StageForRemedialActionScheme:cardinality
  - PowerFlowResult.valueV:range
  - PowerFlowResult.valueA:range
