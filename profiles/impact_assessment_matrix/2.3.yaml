format: 1
extends: IAM@2.4
name: ImpactAssessmentMatrix
keyword: IAM
version: "2.3"
iri: https://ap-voc.cim4.eu/ImpactAssessmentMatrix/2.3
version_info: 2.3.3
prior_version: http://entsoe.eu/ns/CIM/ImpactAssessmentMatrix-EU/2.2
identifier: urn:uuid:1eb41c0b-3c58-4762-a79b-33220d051d32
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
  - nc:RemedialActionGroup
  - nc:RemedialActionOutcomeValue.RemedialActionGroup
  - nc:RemedialActionImpact.RemedialActionGroup
  - C:NC:IAM:RemedialActionImpact:associations
  - C:NC:IAM:RemedialActionOutcomeValue:associations

classes:
  nc:RemedialActionOutcomeValue:
    associations:
      RemedialAction: {mult: 1..1}
  nc:RemedialActionImpact:
    associations:
      RemedialAction: {mult: 1..1}
