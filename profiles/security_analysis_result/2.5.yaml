format: 1
extends: SAR@2.4
name: SecurityAnalysisResult
keyword: SAR
version: "2.5"
iri: https://ap-voc.cim4.eu/SecurityAnalysisResult/2.5
version_info: 2.5.0
prior_version: https://ap-voc.cim4.eu/SecurityAnalysisResult/2.4
identifier: urn:uuid:7d53a1b2-0dcc-4556-b868-6ed099bd9ac9
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v18_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [C:600:ALL:NA:FBOD4]

classes:
  nc:PowerFlowResult:
    associations:
      ACDCTerminal: {mult: 0..1}
      PowerTransferCorridor:
        to: PowerTransferCorridor
        mult: 0..1
        from: 0..*
        stereotypes: not NC
        inverse: {stereotypes: not NC}
      TopologicalNode:
        to: TopologicalNode
        mult: 0..1
        from: 0..*
        stereotypes: not NC
        inverse: {stereotypes: not NC}
  nc:PowerTransferCorridor: {abstract: true}
  nc:Stage: {abstract: true}
  TopologicalNode: {abstract: true}

rules:
  C:NC:SAR:PowerFlowResult:association:
    description:
      A result needs exactly one of ACDCTerminal, TopologicalNode and PowerTransferCorridor.
    class: PowerFlowResult
    exactly_one: [ACDCTerminal, TopologicalNode, PowerTransferCorridor]
    digest: 784acf028530
  C:NC:SAR:PowerFlowResult:voltageAndAngle:
    description: A result for a terminal or a corridor must not have a voltage or an angle.
    class: PowerFlowResult
    when: {at_least_one: [ACDCTerminal, PowerTransferCorridor]}
    forbidden: [valueV, valueAngle]
    digest: 1c5df09b222c
  C:NC:SAR:PowerFlowResult:topologicalNode:
    description: A result for a node must not have a power or a current.
    class: PowerFlowResult
    when: {present: TopologicalNode}
    forbidden: [valueW, valueVA, valueVAR, valueA]
    digest: b3f43c3b16f8
