format: 1
name: StateVariables
keyword: SV
version: 2.4.15
iri: http://entsoe.eu/CIM/StateVariables/4/1
other_iris:
  http://iec.ch/TC57/2013/61970-456/StateVariables/4: ~
description: The result of a power flow.
publisher: ENTSO-E

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: ~
headers: [FH@2.4.15]

use: [iec-452]

classes:
  eu:StateVariablesVersion:
    abstract: true
    stereotypes: Entsoe
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
      baseURI: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/61970-456/StateVariables/4}
      date: {type: Date, mult: 0..1, fixed: "2014-08-07"}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15}
      entsoeURI: {type: String, mult: 1..1, fixed: http://entsoe.eu/CIM/StateVariables/4/1}
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
      namespaceRDF: {type: String, mult: 1..1, fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#}
      namespaceUML: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#}
      shortName: {type: String, mult: 1..1, fixed: SV}
  ConductingEquipment: {abstract: true}
  ACDCConverter:
    abstract: true
    parent: ConductingEquipment
    attributes:
      idc: {type: CurrentFlow, mult: 1..1}
      poleLossP: {type: ActivePower, mult: 1..1}
      uc: {type: Voltage, mult: 1..1}
      udc: {type: Voltage, mult: 1..1}
  CsConverter:
    parent: ACDCConverter
    stereotypes: Description
    attributes:
      alpha: {type: AngleDegrees, mult: 1..1}
      gamma: {type: AngleDegrees, mult: 1..1}
  VsConverter:
    parent: ACDCConverter
    stereotypes: Description
    attributes:
      delta: {type: AngleDegrees, mult: 1..1}
      uf: {type: Voltage, mult: 1..1}
  IdentifiedObject:
    abstract: true
    attributes:
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 1..1}
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  DCTopologicalIsland:
    parent: IdentifiedObject
    associations:
      DCTopologicalNodes: {to: DCTopologicalNode, mult: 1..*, from: 0..1}
  TopologicalIsland:
    parent: IdentifiedObject
    associations:
      AngleRefTopologicalNode:
        to: TopologicalNode
        mult: 1..1
        from: 0..1
        inverse: AngleRefTopologicalIsland
      TopologicalNodes: {to: TopologicalNode, mult: 1..*, from: 0..1}
  SvStatus:
    stereotypes: Operation
    attributes:
      inService: {type: Boolean, mult: 1..1}
    associations:
      ConductingEquipment: {to: ConductingEquipment, mult: 1..1, from: 0..1}
  SvInjection:
    attributes:
      pInjection: {type: ActivePower, mult: 1..1}
      qInjection: {type: ReactivePower, mult: 0..1}
    associations:
      TopologicalNode: {to: TopologicalNode, mult: 1..1, from: 0..1}
  SvPowerFlow:
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..1}
  SvShuntCompensatorSections:
    attributes:
      sections: {type: Simple_Float, mult: 1..1}
    associations:
      ShuntCompensator: {to: ShuntCompensator, mult: 1..1, from: 0..1}
  SvTapStep:
    attributes:
      position: {type: Simple_Float, mult: 1..1}
    associations:
      TapChanger: {to: TapChanger, mult: 1..1, from: 0..1}
  SvVoltage:
    attributes:
      angle: {type: AngleDegrees, mult: 1..1}
      v: {type: Voltage, mult: 1..1}
    associations:
      TopologicalNode: {to: TopologicalNode, mult: 1..1, from: 0..1}
  Terminal: {abstract: true, parent: ACDCTerminal}
  DCTopologicalNode: {abstract: true, parent: IdentifiedObject}
  TopologicalNode: {abstract: true}
  ShuntCompensator: {abstract: true}
  TapChanger: {abstract: true}

enumerations:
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
