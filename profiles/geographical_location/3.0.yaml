format: 1
name: GeographicalLocation
keyword: GL
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/GeographicalLocation-EU/3.0
title: Geographical Location Vocabulary
description: Where equipment is on the map.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/GeographicalLocation/2/1
identifier: urn:uuid:862c1230-be19-4a01-bd6f-1a6c03d213ff
conforms_to:
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
headers: [FH@3.0]

use: [Date, iec-452, C:600:ALL:NA:FBOD4, iec-600]

classes:
  IdentifiedObject:
    abstract: true
    attributes:
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 0..1}
  CoordinateSystem:
    parent: IdentifiedObject
    attributes:
      crsUrn: {type: String, mult: 1..1}
  Location:
    parent: IdentifiedObject
    attributes:
      mainAddress: {type: StreetAddress, mult: 0..1}
    associations:
      CoordinateSystem: {to: CoordinateSystem, mult: 1..1, from: 0..*, inverse: Locations}
      PowerSystemResources: {to: PowerSystemResource, mult: 1..1, from: 0..1}
  WorkLocation: {abstract: true, parent: Location}
  ServiceLocation: {parent: WorkLocation}
  StreetAddress:
    abstract: true
    stereotypes: Compound
    attributes:
      streetDetail: {type: StreetDetail, mult: 0..1}
      townDetail: {type: TownDetail, mult: 0..1}
      status: {type: Status, mult: 0..1}
      postalCode: {type: String, mult: 0..1}
      poBox: {type: String, mult: 0..1}
      language: {type: String, mult: 0..1}
  StreetDetail:
    abstract: true
    stereotypes: Compound
    attributes:
      number: {type: String, mult: 0..1}
      name: {type: String, mult: 0..1}
      suffix: {type: String, mult: 0..1}
      prefix: {type: String, mult: 0..1}
      type: {type: String, mult: 0..1}
      code: {type: String, mult: 0..1}
      buildingName: {type: String, mult: 0..1}
      suiteNumber: {type: String, mult: 0..1}
      addressGeneral: {type: String, mult: 0..1}
      addressGeneral2: {type: String, mult: 0..1}
      addressGeneral3: {type: String, mult: 0..1}
      withinTownLimits: {type: Boolean, mult: 0..1}
      floorIdentification: {type: String, mult: 0..1}
  TownDetail:
    abstract: true
    stereotypes: Compound
    attributes:
      code: {type: String, mult: 0..1}
      section: {type: String, mult: 0..1}
      name: {type: String, mult: 0..1}
      stateOrProvince: {type: String, mult: 0..1}
      country: {type: String, mult: 0..1}
  Status:
    abstract: true
    stereotypes: Compound
    attributes:
      value: {type: String, mult: 0..1}
      dateTime: {type: DateTime, mult: 0..1}
      remark: {type: String, mult: 0..1}
      reason: {type: String, mult: 0..1}
  PositionPoint:
    attributes:
      sequenceNumber: {type: Integer, mult: 0..1}
      xPosition: {type: String, mult: 1..1}
      yPosition: {type: String, mult: 1..1}
      zPosition: {type: String, mult: 0..1}
    associations:
      Location: {to: Location, mult: 1..1, from: 0..*, inverse: PositionPoints}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}

rules:
  C:13:GL:CoordinateSystem.crsUrn:epsg:
    class: CoordinateSystem
    values: {of: crsUrn, in: urn:ogc:def:crs:EPSG::4326}
    severity: info
    imported: true
  C:600:GL:NA:position:
    class: Location
    exact: true
    forbidden: mainAddress
    required: "^PositionPoint.Location"
    imported: true
