format: 1
name: DiagramLayout
keyword: DL
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/DiagramLayout-EU/3.0
title: Diagram Layout Vocabulary
description: Where objects are drawn in diagrams.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/DiagramLayout/3/1
identifier: urn:uuid:7b269643-3da3-4dd0-83e8-58d7f13ee3bc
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
  DiagramObjectGluePoint: {}
  DiagramObjectPoint:
    attributes:
      sequenceNumber: {type: Integer, mult: 0..1}
      xPosition: {type: Float, mult: 1..1}
      yPosition: {type: Float, mult: 1..1}
      zPosition: {type: Float, mult: 0..1}
    associations:
      DiagramObject: {to: DiagramObject, mult: 1..1, from: 0..*, inverse: DiagramObjectPoints}
      DiagramObjectGluePoint:
        to: DiagramObjectGluePoint
        mult: 0..1
        from: 2..*
        inverse: DiagramObjectPoints
  IdentifiedObject:
    abstract: true
    attributes:
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
      description: {type: String, mult: 0..1}
  Diagram:
    parent: IdentifiedObject
    attributes:
      orientation: {type: OrientationKind, mult: 1..1}
      x1InitialView: {type: Float, mult: 0..1}
      x2InitialView: {type: Float, mult: 0..1}
      y1InitialView: {type: Float, mult: 0..1}
      y2InitialView: {type: Float, mult: 0..1}
    associations:
      DiagramStyle: {to: DiagramStyle, mult: 0..1, from: 0..*}
  DiagramObject:
    parent: IdentifiedObject
    attributes:
      drawingOrder: {type: Integer, mult: 0..1}
      isPolygon: {type: Boolean, mult: 0..1}
      offsetX: {type: Float, mult: 0..1}
      offsetY: {type: Float, mult: 0..1}
      rotation: {type: AngleDegrees, mult: 0..1}
    associations:
      Diagram: {to: Diagram, mult: 1..1, from: 0..*, inverse: DiagramElements}
      IdentifiedObject: {to: IdentifiedObject, mult: 0..1, from: 0..*, inverse: DiagramObjects}
      DiagramObjectStyle: {to: DiagramObjectStyle, mult: 0..1, from: 0..*, inverse: StyledObjects}
  TextDiagramObject:
    parent: DiagramObject
    attributes:
      text: {type: String, mult: 1..1}
  DiagramObjectStyle: {parent: IdentifiedObject}
  DiagramStyle: {parent: IdentifiedObject}
  VisibilityLayer:
    parent: IdentifiedObject
    attributes:
      drawingOrder: {type: Integer, mult: 0..1}
    associations:
      VisibleObjects: {to: DiagramObject, mult: 1..*, from: 0..*, inverse: VisibilityLayers}

enumerations:
  OrientationKind:
    literals: [positive, negative]

rules:
  C:301:DL:DiagramObject.IdentifiedObject:internalValueType:
    description: A diagram object must stand for an object of the grid, not for a part of a diagram.
    class: DiagramObject
    not:
      refers:
        of: IdentifiedObject
        to: [Diagram, DiagramObject, DiagramObjectStyle, DiagramStyle, VisibilityLayer]
    digest: 5fa648794e2d
  C:301:DL:DiagramObjectPoint.sequenceNumber:valueRange:
    {class: DiagramObjectPoint, range: {of: sequenceNumber, above: 0}, imported: true}
  C:453:DL:DiagramObject:SynchronousMachine:
    description: >-
      A diagram object must stand for the synchronous machine, not for its generating unit.
    class: DiagramObject
    not: {refers: {of: IdentifiedObject, to: GeneratingUnit}}
    digest: 4a496c642d2b
  C:453:DL:DiagramStyle:name:
    class: DiagramStyle
    values:
      {of: name, in: [node-breaker, bus-branch, hybrid (node-breaker and bus-branch), geoschematic]}
    imported: true
  C:453:DL:IdentifiedObject.name:stringLength:
    description: name must not be longer than 128 characters.
    having: cim:IdentifiedObject.name
    length: {of: cim:IdentifiedObject.name, max: 128}
    digest: c05307cd15cf
