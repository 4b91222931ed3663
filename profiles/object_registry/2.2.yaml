format: 1
name: ObjectRegistry
keyword: OR
version: "2.2"
iri: https://ap-voc.cim4.eu/ObjectRegistry/2.2
title: Object Registry vocabulary
description: The other names and codes that objects are known by.
publisher: ENTSO-E
version_info: 2.2.6
prior_version: http://entsoe.eu/ns/CIM/ObjectRegistry-EU/2.1
identifier: urn:uuid:922777db-0c93-4637-9523-53fc59ced40a
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v19_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [header-primitives, DateTime, iec-452, nc-codes, R:NC:ALL:NA:serialization, C:600:ALL:NA:FBOD4]

classes:
  IdentifiedObject:
    attributes:
      aliasName: {type: String, mult: 0..1}
      description: {type: String, mult: 0..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1, stereotypes: deprecated}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 0..1}
      eu:shortName: {type: String, mult: 0..1, stereotypes: deprecated}
    associations:
      nc:ObjectType: {to: ObjectType, mult: 0..1, from: 0..*}
  Name:
    attributes:
      nc:language: {type: String, mult: 0..1}
      nc:mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 1..1}
    associations:
      nc:IdentifiedObject: {to: IdentifiedObject, mult: 0..1, from: 0..*}
      nc:NameType: {to: NameType, mult: 0..1, from: 0..*}
      nc:NamingAuthority: {to: NamingAuthority, mult: 0..1, from: 0..*}
      nc:UniqueIdentifiedObject:
        to: IdentifiedObject
        mult: 0..1
        from: 0..*
        inverse: AlternativeIdentifier
  NameType:
    attributes:
      description: {type: String, mult: 0..1}
      nc:mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
    associations:
      nc:NamingAuthority: {to: NamingAuthority, mult: 0..1, from: 0..*}
  nc:NamingAuthority:
    attributes:
      description: {type: String, mult: 0..1}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
  nc:ObjectType:
    attributes:
      type: {type: String, mult: 1..1}
