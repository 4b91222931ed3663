format: 1
name: DiagramLayout
keyword: DL
version: 2.4.15
iri: http://entsoe.eu/CIM/DiagramLayout/3/1
other_iris:
  http://iec.ch/TC57/2013/61970-453/DiagramLayout/3: ~
description: Where objects are drawn in diagrams.
publisher: ENTSO-E

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: ~
headers: [FH@2.4.15]

use: [iec-452]

classes:
  eu:DiagramLayoutVersion:
    abstract: true
    stereotypes: Entsoe
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
      baseURI: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/61970-453/DiagramLayout/3}
      date: {type: Date, mult: 1..1, fixed: "2014-08-07"}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15}
      entsoeURI: {type: String, mult: 1..1, fixed: http://entsoe.eu/CIM/DiagramLayout/3/1}
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
      namespaceRDF: {type: String, mult: 1..1, fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#}
      namespaceUML: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#}
      shortName: {type: String, mult: 1..1, fixed: DL}
  DiagramObjectGluePoint: {}
  DiagramObjectPoint:
    attributes:
      sequenceNumber: {type: Integer, mult: 0..1}
      xPosition: {type: Simple_Float, mult: 1..1}
      yPosition: {type: Simple_Float, mult: 1..1}
      zPosition: {type: Simple_Float, mult: 0..1}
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
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 1..1}
  DiagramStyle: {parent: IdentifiedObject}
  Diagram:
    parent: IdentifiedObject
    attributes:
      orientation: {type: OrientationKind, mult: 1..1}
      x1InitialView: {type: Simple_Float, mult: 0..1}
      x2InitialView: {type: Simple_Float, mult: 0..1}
      y1InitialView: {type: Simple_Float, mult: 0..1}
      y2InitialView: {type: Simple_Float, mult: 0..1}
    associations:
      DiagramStyle: {to: DiagramStyle, mult: 0..1, from: 0..*}
  DiagramObject:
    parent: IdentifiedObject
    attributes:
      drawingOrder: {type: Integer, mult: 0..1}
      isPolygon: {type: Boolean, mult: 0..1}
      offsetX: {type: Simple_Float, mult: 0..1}
      offsetY: {type: Simple_Float, mult: 0..1}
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
  VisibilityLayer:
    parent: IdentifiedObject
    attributes:
      drawingOrder: {type: Integer, mult: 0..1}
    associations:
      VisibleObjects: {to: DiagramObject, mult: 0..*, from: 0..*, inverse: VisibilityLayers}

enumerations:
  OrientationKind:
    literals:
      negative: {stereotypes: not enum}
  UnitSymbol:
    only:
      - VA
      - W
      - VAr
      - VAh
      - Wh
      - VArh
      - V
      - ohm
      - A
      - F
      - H
      - degC
      - s
      - min
      - h
      - deg
      - rad
      - J
      - "N"
      - S
      - none
      - Hz
      - Pa
      - m
      - m2
      - m3
    literals:
      VA: {stereotypes: not enum}
      W: {stereotypes: not enum}
      VAr: {stereotypes: not enum}
      VAh: {stereotypes: not enum}
      Wh: {stereotypes: not enum}
      VArh: {stereotypes: not enum}
      V: {stereotypes: not enum}
      ohm: {stereotypes: not enum}
      A: {stereotypes: not enum}
      F: {stereotypes: not enum}
      H: {stereotypes: not enum}
      degC: {stereotypes: not enum}
      s: {stereotypes: not enum}
      min: {stereotypes: not enum}
      h: {stereotypes: not enum}
      deg: {stereotypes: not enum}
      rad: {stereotypes: not enum}
      J: {stereotypes: not enum}
      "N": {stereotypes: not enum}
      S: {stereotypes: not enum}
      none: {stereotypes: not enum}
      Hz: {stereotypes: not enum}
      g: {stereotypes: not enum}
      Pa: {stereotypes: not enum}
      m: {stereotypes: not enum}
      m2: {stereotypes: not enum}
      m3: {stereotypes: not enum}
  UnitMultiplier:
    only: [p, "n", micro, m, c, d, k, M, G, T, none]
    literals:
      p: {stereotypes: not enum}
      "n": {stereotypes: not enum}
      micro: {stereotypes: not enum}
      m: {stereotypes: not enum}
      c: {stereotypes: not enum}
      d: {stereotypes: not enum}
      k: {stereotypes: not enum}
      M: {stereotypes: not enum}
      G: {stereotypes: not enum}
      T: {stereotypes: not enum}
      none: {stereotypes: not enum}

datatypes:
  Simple_Float:
    attributes:
      value: {type: Float, mult: 1..1}
