format: 1
extends: PSP@2.3
name: PowerSystemProject
keyword: PSP
version: "2.2"
iri: http://entsoe.eu/ns/CIM/PowerSystemProject-EU/2.2
version_info: 2.2.0
identifier: urn:uuid:29bfa45c-7d04-42f1-97c1-2e0f70f476a0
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
  dcterms: http://purl.org/dc/terms/#
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#
headers: [DH@2.2]
former_headers: []

remove: [dcat:Resource.adms:versionNotes]

classes:
  dcat:Resource:
    attributes:
      versionNotes: {type: String, mult: 0..1, stereotypes: [adms, not dcat]}
