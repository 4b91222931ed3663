format: 1
name: MonitoringArea
keyword: MA
version: "2.3"
iri: https://ap-voc.cim4.eu/MonitoringArea/2.3
title: Monitoring area Vocabulary
description: The parts of the grid that an operator observes or is influenced by.
publisher: ENTSO-E
version_info: 2.3.3
identifier: urn:uuid:41075091-91f0-4b14-a5b8-93945aa528ed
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
  nc:AreaBorderTerminal:
    attributes:
      mRID: {type: String, mult: 1..1, stereotypes: not NC}
    associations:
      MonitoringArea: {to: MonitoringArea, mult: 1..1, from: 0..*}
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  nc:MonitoringArea:
    parent: PowerSystemResource
    associations:
      Region: {to: Region, mult: 0..1, from: 0..*}
      SynchronousArea: {to: SynchronousArea, mult: 0..1, from: 0..*}
      SystemOperator: {to: SystemOperator, mult: 0..1, from: 0..*}
  nc:InfluenceArea:
    abstract: true
    parent: MonitoringArea
    attributes:
      filteringInfluenceFactor: {type: PerCent, mult: 0..1}
      identificationInfluenceFactor: {type: PerCent, mult: 0..1}
      voltageInfluenceFactor: {type: PerCent, mult: 0..1}
  nc:ContingencyArea: {parent: InfluenceArea}
  nc:SensitivityArea: {parent: InfluenceArea}
  nc:ObservabilityArea: {parent: MonitoringArea}
  nc:Region: {abstract: true}
  nc:SynchronousArea: {abstract: true}
  nc:SystemOperator: {abstract: true}
  Terminal: {abstract: true}

enumerations:
  UnitMultiplier: {only: [none]}
  UnitSymbol: {only: [none]}
