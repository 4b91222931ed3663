format: 1
name: Contingency
keyword: CO
version: "2.3"
iri: https://ap-voc.cim4.eu/Contingency/2.3
title: Contingency Vocabulary
description: The outages that a security analysis simulates.
publisher: ENTSO-E
version_info: 2.3.4
prior_version: http://entsoe.eu/ns/CIM/Contingency-EU/2.2
identifier: urn:uuid:8947de1c-6e53-4f1f-82c3-99ef118db9eb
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
  Contingency:
    abstract: true
    parent: IdentifiedObject
    attributes:
      nc:normalMustStudy: {type: Boolean, mult: 1..1}
      nc:normalProbability: {type: PerCent, mult: 0..1}
    associations:
      nc:EquipmentOperator: {to: SystemOperator, mult: 0..1, from: 0..*}
      nc:SimulationEvents: {to: SimulationEvents, mult: 0..1, from: 0..1}
  nc:ExceptionalContingency:
    parent: Contingency
    attributes:
      kind: {type: ContingencyConditionKind, mult: 0..1}
  nc:OrdinaryContingency: {parent: Contingency}
  nc:OutOfRangeContingency: {parent: Contingency}
  ContingencyElement:
    abstract: true
    parent: IdentifiedObject
    associations:
      Contingency: {to: Contingency, mult: 1..1, from: 1..*, inverse: {stereotypes: ofAggregate}}
  ContingencyEquipment:
    parent: ContingencyElement
    attributes:
      contingentStatus: {type: ContingencyEquipmentStatusKind, mult: 1..1}
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}
  Equipment: {abstract: true}
  SimulationEvents: {abstract: true}
  nc:SystemOperator: {abstract: true}

enumerations:
  nc:ContingencyConditionKind:
    literals: [design, environmental, geographicalLocation, malfunction, operational]
  ContingencyEquipmentStatusKind:
    literals: [inService, outOfService]
  UnitMultiplier: {only: [none]}
  UnitSymbol: {only: [none]}

rules:
  C:NC:CO:Contingency.ContingencyElement:outOfRangeAndExceptional:
    description: An exceptional or out-of-range contingency must have at least two elements.
    class: [ExceptionalContingency, OutOfRangeContingency]
    count: {of: ^ContingencyElement.Contingency, mult: 2..*}
    digest: f77d21914670 1a1db2f2b567
  C:NC:CO:ContingencyEquipment.contingentStatus:allowedValues:
    description: A contingency can only take equipment out of service.
    class: ContingencyEquipment
    values: {of: contingentStatus, in: outOfService}
    digest: 80adf9371112
  C:NC:CO:ContingencyElement.Equipment:allowedClasses:
    description: The equipment should be of a kind whose outage is simulated.
    severity: warning
    class: ContingencyEquipment
    refers_only:
      of: Equipment
      to:
        - ACDCConverter
        - ACLineSegment
        - Breaker
        - ConformLoad
        - DCConductingEquipment
        - FACTSEquipment
        - NonConformLoad
        - PowerElectronicsConnection
        - PowerTransformer
        - RotatingMachine
        - SeriesCompensator
        - ShuntCompensator
    digest: 2c702fdd5687
