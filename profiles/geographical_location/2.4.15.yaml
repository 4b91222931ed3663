format: 1
name: GeographicalLocation
keyword: GL
version: 2.4.15
iri: http://entsoe.eu/CIM/GeographicalLocation/2/1
other_iris:
  http://entsoe.eu/Secretariat/2013/Geographical/2: ~
description: Where equipment is on the map.
publisher: ENTSO-E

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: ~
headers: [FH@2.4.15]

use: [iec-452]

classes:
  eu:GeographicalLocationVersion:
    abstract: true
    stereotypes: Entsoe
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
      baseURI: {type: String, mult: 1..1, fixed: http://entsoe.eu/Secretariat/2013/Geographical/2}
      date: {type: Date, mult: 1..1, fixed: "2014-08-07"}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15}
      entsoeURI: {type: String, mult: 1..1, fixed: http://entsoe.eu/CIM/GeographicalLocation/2/1}
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
      namespaceRDF: {type: String, mult: 1..1, fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#}
      namespaceUML: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#}
      shortName: {type: String, mult: 1..1, fixed: GL}
  PositionPoint:
    attributes:
      sequenceNumber: {type: Integer, mult: 0..1}
      xPosition: {type: String, mult: 1..1}
      yPosition: {type: String, mult: 1..1}
      zPosition: {type: String, mult: 0..1}
    associations:
      Location: {to: Location, mult: 1..1, from: 1..*, inverse: PositionPoints}
  IdentifiedObject:
    abstract: true
    attributes:
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 0..1}
  CoordinateSystem:
    parent: IdentifiedObject
    attributes:
      crsUrn: {type: String, mult: 1..1}
  Location:
    parent: IdentifiedObject
    associations:
      CoordinateSystem: {to: CoordinateSystem, mult: 1..1, from: 0..*}
      PowerSystemResources: {to: PowerSystemResource, mult: 1..1, from: 0..1}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
