# Diagrams, and places on the map.
format: 1

descriptions:
  Diagram: A drawing of some part of the grid, in Cartesian coordinates.
  Diagram.orientation: Whether y grows upwards (positive) or downwards (negative).
  Diagram.x1InitialView: The x of one corner of the area shown on opening.
  Diagram.y1InitialView: The y of one corner of the area shown on opening.
  Diagram.x2InitialView: The x of the opposite corner of the area shown on opening.
  Diagram.y2InitialView: The y of the opposite corner of the area shown on opening.
  Diagram.DiagramStyle: The manner in which it is drawn.

  OrientationKind: Which way a diagram's y axis points. The x axis always points right.
  OrientationKind.positive: "Right-handed: y grows upwards."
  OrientationKind.negative: "Left-handed, as on a screen: y grows downwards."

  DiagramStyle: Names a manner of drawing in the sending system, such as schematic or geographic.

  DiagramObject: A symbol, line or shape in a diagram, placed by one or more points.
  DiagramObject.drawingOrder: Higher numbers are drawn later, and so on top.
  DiagramObject.isPolygon:
    Whether the last point joins the first. If not, the points make an open line.
  DiagramObject.offsetX:
    "How far the symbol is moved sideways from its centre, in widths: -0.5 is half to the left, 0.5
    half to the right."
  DiagramObject.offsetY:
    How far the symbol is moved vertically from its centre, in heights. The diagram's orientation
    gives the direction.
  DiagramObject.rotation:
    How far it is turned clockwise. At 0, its only terminal or its From side points up.
  DiagramObject.Diagram: The drawing it is in.
  DiagramObject.IdentifiedObject: What it depicts.
  DiagramObject.DiagramObjectStyle: How the sending system draws it.

  DiagramObjectStyle: Names a look in the sending system, such as a shape, colour and line width.

  DiagramObjectPoint: One point of a symbol or line. Its coordinates may be negative.
  DiagramObjectPoint.sequenceNumber:
    Its place along the line or polygon. Above zero since CGMES 3.0.
  DiagramObjectPoint.xPosition: Where it lies across the diagram.
  DiagramObjectPoint.yPosition: Where it lies up or down the diagram.
  DiagramObjectPoint.zPosition: Where it lies in depth.
  DiagramObjectPoint.DiagramObject: The symbol or line it is a point of.
  DiagramObjectPoint.DiagramObjectGluePoint: What sticks it to points of other objects.

  DiagramObjectGluePoint:
    Sticks points of different diagram objects together, even if their coordinates differ.

  TextDiagramObject: "A label in a diagram: free text, or text taken from what it depicts."
  TextDiagramObject.text: The words that are shown.

  VisibilityLayer:
    Diagram objects that are shown or hidden together, by theme or by zoom. An object may be in
    several.
  VisibilityLayer.drawingOrder: Layers with higher numbers are drawn later, and so on top.
  VisibilityLayer.VisibleObjects: What is drawn in this layer.

  Location: A place on the map, given by one or more points.
  Location.CoordinateSystem: The system that its points are in.
  Location.PowerSystemResources: What stands there.
  Location.mainAddress: Its chief postal address.

  WorkLocation: A place where work is done.

  ServiceLocation: "Premises: a plot or a building."

  CoordinateSystem: A way to give positions on the map.
  CoordinateSystem.crsUrn: The URN of the system, such as urn:ogc:def:crs:EPSG::4326 for WGS84.

  PositionPoint:
    One point of a location. Several in order trace a line, or an area if the last equals the first.
  PositionPoint.xPosition: The first coordinate, as text.
  PositionPoint.yPosition: The second coordinate, as text.
  PositionPoint.zPosition: The third coordinate, as text.
  PositionPoint.sequenceNumber: Its place among the location's points, counting from 0.
  PositionPoint.Location: The location it is a point of.

  StreetAddress: An address for visits or for post.
  StreetAddress.streetDetail: The street and the building.
  StreetAddress.townDetail: The town and the country.
  StreetAddress.status: The state of this address, with its time and cause.
  StreetAddress.postalCode: The postcode.
  StreetAddress.poBox: The number of a box at the post office.
  StreetAddress.language: The language it is written in, as two letters of ISO 639-1.

  StreetDetail: The part of an address that gives the street and the building.
  StreetDetail.number: The house number.
  StreetDetail.name: What the street is called.
  StreetDetail.prefix: A word before the street's name, such as North.
  StreetDetail.suffix: A word after the street's name, such as North.
  StreetDetail.type: The sort of street, such as road or avenue.
  StreetDetail.code: The street's code in an outside register, such as the town planner's.
  StreetDetail.buildingName:
    The building or complex, for a place with no entrance of its own on the street.
  StreetDetail.suiteNumber: Which flat or suite it is.
  StreetDetail.floorIdentification: Which floor it is on, by name or number.
  StreetDetail.addressGeneral:
    Line 1 of an address in free form, or an addition such as a mail stop.
  StreetDetail.addressGeneral2: Line 2 of an address in free form.
  StreetDetail.addressGeneral3: Line 3 of an address in free form.
  StreetDetail.withinTownLimits:
    Whether the street lies inside the town's legal boundary, as it does by default.

  TownDetail: The part of an address that gives the town and the country.
  TownDetail.code: The code by which the town is known.
  TownDetail.section: The district within the town.
  TownDetail.name: What the town is called.
  TownDetail.stateOrProvince: The state or province that it lies in.
  TownDetail.country: The country that it lies in, by name.

  Status: The state that something is in, with the time and the cause.
  Status.value: The state at the time given.
  Status.dateTime: The moment that the state holds for.
  Status.remark: A note on the state, in free text.
  Status.reason: Why it came into this state, as a code or in words.
