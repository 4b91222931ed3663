format: 1
name: SteadyStateHypothesis
keyword: SSH
version: 2.4.15
iri: http://entsoe.eu/CIM/SteadyStateHypothesis/1/1
other_iris:
  http://iec.ch/TC57/2013/61970-456/SteadyStateHypothesis/1: ~
description: The input of a power flow, such as set points and switch states.
publisher: ENTSO-E

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: ~
headers: [FH@2.4.15]

use: [iec-452]

classes:
  eu:SteadyStateHypothesisVersion:
    abstract: true
    stereotypes: Entsoe
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
      baseURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/2013/61970-456/SteadyStateHypothesis/1
      date: {type: Date, mult: 1..1, fixed: "2014-08-07"}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15}
      entsoeURI: {type: String, mult: 1..1, fixed: http://entsoe.eu/CIM/SteadyStateHypothesis/1/1}
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
      namespaceRDF: {type: String, mult: 1..1, fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#}
      namespaceUML: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#}
      shortName: {type: String, mult: 1..1, fixed: SSH}
  IdentifiedObject:
    abstract: true
    attributes:
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 0..1}
  ACDCTerminal:
    abstract: true
    parent: IdentifiedObject
    attributes:
      connected: {type: Boolean, mult: 1..1}
  Terminal: {parent: ACDCTerminal, stereotypes: Description}
  DCBaseTerminal: {abstract: true, parent: ACDCTerminal}
  ACDCConverterDCTerminal: {parent: DCBaseTerminal, stereotypes: Description}
  DCTerminal: {parent: DCBaseTerminal, stereotypes: Description}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  Equipment: {abstract: true, parent: PowerSystemResource}
  ConductingEquipment: {abstract: true, parent: Equipment}
  ACDCConverter:
    abstract: true
    parent: ConductingEquipment
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
      targetPpcc: {type: ActivePower, mult: 1..1}
      targetUdc: {type: Voltage, mult: 1..1}
  CsConverter:
    parent: ACDCConverter
    stereotypes: Description
    attributes:
      operatingMode: {type: CsOperatingModeKind, mult: 1..1}
      pPccControl: {type: CsPpccControlKind, mult: 1..1}
      targetAlpha: {type: AngleDegrees, mult: 1..1}
      targetGamma: {type: AngleDegrees, mult: 1..1}
      targetIdc: {type: CurrentFlow, mult: 1..1}
  VsConverter:
    parent: ACDCConverter
    stereotypes: Description
    attributes:
      droop: {type: PU, mult: 1..1}
      droopCompensation: {type: Resistance, mult: 1..1}
      pPccControl: {type: VsPpccControlKind, mult: 1..1}
      qPccControl: {type: VsQpccControlKind, mult: 1..1}
      qShare: {type: PerCent, mult: 1..1}
      targetQpcc: {type: ReactivePower, mult: 1..1}
      targetUpcc: {type: Voltage, mult: 1..1}
  EquivalentEquipment: {abstract: true, parent: ConductingEquipment}
  EquivalentInjection:
    parent: EquivalentEquipment
    stereotypes: Description
    attributes:
      regulationStatus: {type: Boolean, mult: 0..1}
      regulationTarget: {type: Voltage, mult: 0..1}
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
  EnergyConsumer:
    parent: ConductingEquipment
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
  ConformLoad: {parent: EnergyConsumer, stereotypes: Description}
  NonConformLoad: {parent: EnergyConsumer, stereotypes: Description}
  StationSupply: {parent: EnergyConsumer, stereotypes: [Operation, Description]}
  EnergySource:
    parent: ConductingEquipment
    stereotypes: Description
    attributes:
      activePower: {type: ActivePower, mult: 1..1}
      reactivePower: {type: ReactivePower, mult: 1..1}
  RegulatingCondEq:
    abstract: true
    parent: ConductingEquipment
    attributes:
      controlEnabled: {type: Boolean, mult: 1..1}
  ExternalNetworkInjection:
    parent: RegulatingCondEq
    stereotypes: Description
    attributes:
      referencePriority: {type: Integer, mult: 1..1}
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
  RotatingMachine:
    abstract: true
    parent: RegulatingCondEq
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
  AsynchronousMachine:
    parent: RotatingMachine
    stereotypes: Description
    attributes:
      asynchronousMachineType: {type: AsynchronousMachineKind, mult: 1..1}
  SynchronousMachine:
    parent: RotatingMachine
    stereotypes: Description
    attributes:
      operatingMode: {type: SynchronousMachineOperatingMode, mult: 1..1}
      referencePriority: {type: Integer, mult: 1..1}
  StaticVarCompensator:
    parent: RegulatingCondEq
    stereotypes: Description
    attributes:
      q: {type: ReactivePower, mult: 1..1}
  ShuntCompensator:
    abstract: true
    parent: RegulatingCondEq
    attributes:
      sections: {type: Simple_Float, mult: 1..1}
  LinearShuntCompensator: {parent: ShuntCompensator, stereotypes: Description}
  NonlinearShuntCompensator: {parent: ShuntCompensator, stereotypes: Description}
  Switch:
    parent: ConductingEquipment
    stereotypes: Description
    attributes:
      open: {type: Boolean, mult: 1..1}
  Disconnector: {parent: Switch, stereotypes: Description}
  GroundDisconnector: {parent: Switch, stereotypes: [Operation, ShortCircuit, Description]}
  ProtectedSwitch: {abstract: true, parent: Switch}
  Breaker: {parent: ProtectedSwitch, stereotypes: Description}
  LoadBreakSwitch: {parent: ProtectedSwitch, stereotypes: Description}
  GeneratingUnit:
    parent: Equipment
    stereotypes: Description
    attributes:
      normalPF: {type: Simple_Float, mult: 1..1}
  HydroGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  NuclearGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  SolarGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  ThermalGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  WindGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  ControlArea:
    parent: PowerSystemResource
    stereotypes: Description
    attributes:
      netInterchange: {type: ActivePower, mult: 1..1}
      pTolerance: {type: ActivePower, mult: 0..1}
  RegulatingControl:
    parent: PowerSystemResource
    stereotypes: Description
    attributes:
      discrete: {type: Boolean, mult: 1..1}
      enabled: {type: Boolean, mult: 1..1}
      targetDeadband: {type: Simple_Float, mult: 0..1}
      targetValue: {type: Simple_Float, mult: 1..1}
      targetValueUnitMultiplier: {type: UnitMultiplier, mult: 1..1}
  TapChangerControl: {parent: RegulatingControl, stereotypes: Description}
  TapChanger:
    abstract: true
    parent: PowerSystemResource
    attributes:
      controlEnabled: {type: Boolean, mult: 1..1}
      step: {type: Simple_Float, mult: 1..1}
  PhaseTapChanger: {abstract: true, parent: TapChanger}
  PhaseTapChangerLinear: {parent: PhaseTapChanger, stereotypes: Description}
  PhaseTapChangerNonLinear: {abstract: true, parent: PhaseTapChanger}
  PhaseTapChangerAsymmetrical: {parent: PhaseTapChangerNonLinear, stereotypes: Description}
  PhaseTapChangerSymmetrical: {parent: PhaseTapChangerNonLinear, stereotypes: Description}
  PhaseTapChangerTabular: {parent: PhaseTapChanger, stereotypes: Description}
  RatioTapChanger: {parent: TapChanger, stereotypes: Description}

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
  CsOperatingModeKind:
    literals:
      inverter: {stereotypes: not enum}
      rectifier: {stereotypes: not enum}
  CsPpccControlKind:
    literals:
      activePower: {stereotypes: not enum}
      dcVoltage: {stereotypes: not enum}
      dcCurrent: {stereotypes: not enum}
  VsPpccControlKind:
    literals:
      pPcc: {stereotypes: not enum}
      udc: {stereotypes: not enum}
      pPccAndUdcDroop: {stereotypes: not enum}
      pPccAndUdcDroopWithCompensation: {stereotypes: not enum}
      pPccAndUdcDroopPilot: {stereotypes: not enum}
  VsQpccControlKind:
    literals:
      reactivePcc: {stereotypes: not enum}
      voltagePcc: {stereotypes: not enum}
      powerFactorPcc: {stereotypes: not enum}
  AsynchronousMachineKind:
    literals:
      generator: {stereotypes: not enum}
      motor: {stereotypes: not enum}
  SynchronousMachineOperatingMode:
    literals:
      generator: {stereotypes: not enum}
      condenser: {stereotypes: not enum}
      motor: {stereotypes: not enum}

datatypes:
  Simple_Float:
    attributes:
      value: {type: Float, mult: 1..1}
