format: 1
name: Contingency
keyword: CO
version: "1.0"
iri: http://entsoe.eu/ns/CIM/Contingency-EU/1.0
title: Contingency Vocabulary
description: The outages that a security analysis simulates.
publisher: ENTSO-E
version_info: 1.0.0
identifier: urn:uuid:dad2b824-0e34-48c4-93b1-b6f64801b41a
conforms_to:
  - urn:iso:std:iec:61970-600-2:ed-1
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - file:///iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - file:///CGMES-30v25_501-20v01.eap

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  csa: http://entsoe.eu/ns/csa#
  eumd: http://entsoe.eu/ns/Metadata-European#
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#
tags: {dcterms: dct}

use: [header-2021, iec-452, csa-codes]

classes:
  Contingency:
    abstract: true
    parent: IdentifiedObject
    attributes:
      mustStudy: {type: Boolean, mult: 1..1}
      csa:probability: {type: PerCent, mult: 0..1}
    associations:
      csa:StudiedInRegion: {to: Region, mult: 0..*, from: 0..*}
      csa:AssessedElement: {to: AssessedElement, mult: 1..*, from: 0..*}
      csa:ContingencyOwner: {to: SystemOperator, mult: 1..1, from: 0..*}
      csa:RemedialAction: {to: RemedialAction, mult: 0..*, from: 0..*}
  csa:OrdinaryContingency: {parent: Contingency}
  csa:ExceptionalContingency: {parent: Contingency}
  csa:OutOfRangeContingency: {parent: Contingency}
  ContingencyElement:
    abstract: true
    parent: IdentifiedObject
    associations:
      Contingency: {to: Contingency, mult: 1..1, from: 0..*}
  ContingencyEquipment:
    parent: ContingencyElement
    attributes:
      contingentStatus: {type: ContingencyEquipmentStatusKind, mult: 1..1}
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}

  Equipment: {abstract: true}
  csa:AssessedElement: {abstract: true, parent: IdentifiedObject}
  csa:Region: {abstract: true}
  csa:RemedialAction: {abstract: true, parent: IdentifiedObject}
  csa:SystemOperator: {abstract: true}

enumerations:
  ContingencyEquipmentStatusKind:
    literals: [inService, outOfService]

external: [csa:RemedialAction.kind]

rules:
  C:CSA:CO:Contingency.RemedialAction:usageCurative:
    description: Contingencies refer to every curative remedial action, and to no preventive one.
    checks:
      - description: A contingency must not refer to a preventive remedial action.
        class: Contingency
        not:
          has:
            of: RemedialAction/csa:RemedialAction.kind
            in: csa:RemedialActionKind.preventive
      - description: A curative remedial action needs a contingency that refers to it.
        having: csa:RemedialAction.kind
        anywhere: true
        when:
          has:
            of: csa:RemedialAction.kind
            in: [csa:RemedialActionKind.curative, csa:RemedialActionKind.curativeAndPreventive]
        required: ^Contingency.RemedialAction
  C:CSA:CO:Contingency.ContingencyElement:ordinaryContingency:
    description: An ordinary contingency must have exactly one element.
    class: OrdinaryContingency
    count: {of: ^ContingencyElement.Contingency, mult: 1..1}
  C:CSA:CO:Contingency.ContingencyElement:outOfRangeAndExceptional:
    description: An exceptional or out-of-range contingency must have at least two elements.
    class: [ExceptionalContingency, OutOfRangeContingency]
    count: {of: ^ContingencyElement.Contingency, mult: 2..*}
