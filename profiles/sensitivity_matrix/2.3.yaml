format: 1
name: SensitivityMatrix
keyword: SM
version: "2.3"
iri: https://ap-voc.cim4.eu/SensitivityMatrix/2.3
title: Sensitivity Matrix Vocabulary
description: How observed quantities respond to the ones that can be controlled.
publisher: ENTSO-E
version_info: 2.3.3
prior_version: http://entsoe.eu/ns/CIM/SensitivityMatrix-EU/2.2
identifier: urn:uuid:d89a8510-528b-49a9-81f1-c51be51caa6f
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [header-primitives, DateTime, iec-452, nc-codes, R:NC:ALL:NA:serialization, C:600:ALL:NA:FBOD4]

classes:
  nc:ControllableQuantity:
    attributes:
      value: {type: Float, mult: 0..1}
    associations:
      GridStateAlteration: {to: GridStateAlteration, mult: 0..1, from: 0..*}
      RemedialAction: {to: RemedialAction, mult: 0..1, from: 0..*}
  nc:SensitivityMatrix:
    parent: IdentifiedObject
    attributes:
      kind: {type: SensitivityMatrixKind, mult: 1..1}
  nc:ObservableQuantity:
    attributes:
      observableQuantityKind: {type: ObservableQuantityKind, mult: 1..1}
    associations:
      AssessedElement: {to: AssessedElement, mult: 1..1, from: 0..*}
      Contingency: {to: Contingency, mult: 0..1, from: 0..*}
  nc:SensitivityFactor:
    attributes:
      value: {type: Float, mult: 1..1}
    associations:
      ControllableQuantity: {to: ControllableQuantity, mult: 1..1, from: 1..*}
      ObservableQuantity: {to: ObservableQuantity, mult: 1..1, from: 1..*}
      SensitivityMatrix: {to: SensitivityMatrix, mult: 1..1, from: 1..*}
  nc:AssessedElement: {abstract: true}
  Contingency: {abstract: true}
  nc:GridStateAlteration: {abstract: true}
  nc:RemedialAction: {abstract: true}

enumerations:
  nc:ObservableQuantityKind:
    literals: [activePower, reactivePower, voltageAngle, voltageMagnitude]
  nc:SensitivityMatrixKind:
    literals: [other, uniformLoad, uniformNode, zoneToSlack]
