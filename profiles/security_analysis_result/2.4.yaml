format: 1
name: SecurityAnalysisResult
keyword: SAR
version: "2.4"
iri: https://ap-voc.cim4.eu/SecurityAnalysisResult/2.4
title: Security Analysis Result Vocabulary
description: The flows, voltages and limit violations that a security analysis found.
publisher: ENTSO-E
version_info: 2.4.1
prior_version: https://ap-voc.cim4.eu/SecurityAnalysisResult/2.3
identifier: urn:uuid:7d53a1b2-0dcc-4556-b868-6ed099bd9ac9
conforms_to:
  - urn:iso:std:iec:61970-600-2:ed-1
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap

headers: [DM@2.4, DH@2.3, DM@3.0]

use: [header-primitives, iec-452, nc-codes, R:NC:ALL:NA:serialization]

classes:
  nc:PowerFlowResult:
    abstract: true
    attributes:
      value: {type: PerCent, mult: 0..1}
      absoluteValue: {type: Float, mult: 0..1}
      atTime: {type: DateTime, mult: 1..1}
      isViolation: {type: Boolean, mult: 1..1}
      valueW: {type: ActivePower, mult: 0..1}
      valueVA: {type: ApparentPower, mult: 0..1}
      valueV: {type: Voltage, mult: 0..1}
      valueAngle: {type: AngleDegrees, mult: 0..1}
      valueA: {type: CurrentFlow, mult: 0..1}
      valueVAR: {type: ReactivePower, mult: 0..1}
    associations:
      ReportedByRegion: {to: Region, mult: 0..1, from: 0..*, inverse: LimitViolation}
      OperationalLimit: {to: OperationalLimit, mult: 0..1, from: 0..*}
      ACDCTerminal:
        to: ACDCTerminal
        mult: 1..1
        from: 0..*
        stereotypes: not NC
        inverse: {stereotypes: not NC}
  nc:BaseCasePowerFlowResult: {parent: PowerFlowResult}
  nc:ContingencyPowerFlowResult:
    parent: PowerFlowResult
    associations:
      Contingency: {to: Contingency, mult: 1..1, from: 0..*}
  nc:RemedialActionApplied:
    attributes:
      mRID: {type: String, mult: 1..1}
    associations:
      PowerFlowResult: {to: PowerFlowResult, mult: 1..1, from: 0..*}
      RemedialAction: {to: RemedialAction, mult: 1..1, from: 0..*}
      StageForRemedialActionScheme: {to: Stage, mult: 0..1, from: 0..*}
  nc:Stage: {}

  ACDCTerminal: {abstract: true}
  Contingency: {abstract: true}
  OperationalLimit: {abstract: true}
  nc:Region: {abstract: true}
  nc:RemedialAction: {abstract: true}

enumerations:
  UnitMultiplier: {only: [none, k, M]}
  UnitSymbol: {only: [none, A, deg, V, W, VA, VAr]}

rules:
  C:NC:SAR:PowerFlowResult:value:
    description: A result that names a limit needs both value and absoluteValue.
    class: PowerFlowResult
    when: {present: OperationalLimit}
    required: [value, absoluteValue]
    digest: e9f4ca17fda3
  C:NC:SAR:PowerFlowResult:ApparentPowerLimit:
    description: A result for an ApparentPowerLimit needs valueVA.
    class: PowerFlowResult
    when: {refers: {of: OperationalLimit, to: ApparentPowerLimit}}
    required: valueVA
    digest: 1be8db38659c a94a2018ee15
  C:NC:SAR:PowerFlowResult:ActivePowerLimit:
    description: A result for an ActivePowerLimit needs valueW.
    class: PowerFlowResult
    when: {refers: {of: OperationalLimit, to: ActivePowerLimit}}
    required: valueW
    digest: 65b3f3ccf2fe ee7c7e87153b
  C:NC:SAR:PowerFlowResult:ReactivePowerLimit:
    description: A result for a ReactivePowerLimit needs valueVAR.
    class: PowerFlowResult
    when: {refers: {of: OperationalLimit, to: ReactivePowerLimit}}
    required: valueVAR
    digest: 4a591763aa2b aede749adcca
  C:NC:SAR:PowerFlowResult:VoltageLimit:
    description: A result for a VoltageLimit needs valueV.
    class: PowerFlowResult
    when: {refers: {of: OperationalLimit, to: VoltageLimit}}
    required: valueV
    digest: 0088a45cf24f 89f4e5947a4a
  C:NC:SAR:PowerFlowResult:VoltageAngleLimit:
    description: A result for a VoltageAngleLimit needs valueAngle.
    class: PowerFlowResult
    when: {refers: {of: OperationalLimit, to: VoltageAngleLimit}}
    required: valueAngle
    digest: 3bf9a41bf568
  C:NC:SAR:PowerFlowResult:CurrentLimit:
    description: A result for a CurrentLimit needs valueA.
    class: PowerFlowResult
    when: {refers: {of: OperationalLimit, to: CurrentLimit}}
    required: valueA
    digest: 95d25143827b 8fd3651bd2fb
  C:NC:SAR:RemedialActionApplied.StageForRemedialActionScheme:cardinality:
    description: A stage must be named for a SchemeRemedialAction, and for no other kind.
    class: RemedialActionApplied
    when: {refers: {of: RemedialAction, to: SchemeRemedialAction}}
    required: StageForRemedialActionScheme
    otherwise: {forbidden: StageForRemedialActionScheme}
    digest: 3c88b3f3516a

  # The specification gives these two only in the descriptions of the attributes.
  PowerFlowResult.valueV:range:
    description: valueV must be above zero.
    class: PowerFlowResult
    range: {of: valueV, above: 0}
  PowerFlowResult.valueA:range:
    description: valueA must not be negative.
    class: PowerFlowResult
    range: {of: valueA, min: 0}
