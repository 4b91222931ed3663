format: 1
name: SteadyStateHypothesis
keyword: SSH
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/SteadyStateHypothesis-EU/3.0
title: Steady State Hypothesis Vocabulary
description: The input of a power flow, such as set points and switch states.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/SteadyStateHypothesis/1/1
identifier: urn:uuid:5aabb9bd-8fe3-4f3c-a0fa-f6902e767ce5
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
  ACDCTerminal:
    abstract: true
    parent: IdentifiedObject
    attributes:
      connected: {type: Boolean, mult: 1..1}
  DCBaseTerminal: {abstract: true, parent: ACDCTerminal}
  ACDCConverterDCTerminal: {parent: DCBaseTerminal, stereotypes: Description}
  DCTerminal: {parent: DCBaseTerminal, stereotypes: Description}
  Terminal: {parent: ACDCTerminal, stereotypes: Description}
  OperationalLimit: {abstract: true, parent: IdentifiedObject}
  ActivePowerLimit:
    parent: OperationalLimit
    stereotypes: Description
    attributes:
      value: {type: ActivePower, mult: 1..1}
  ApparentPowerLimit:
    parent: OperationalLimit
    stereotypes: Description
    attributes:
      value: {type: ApparentPower, mult: 1..1}
  CurrentLimit:
    parent: OperationalLimit
    stereotypes: Description
    attributes:
      value: {type: CurrentFlow, mult: 1..1}
  VoltageLimit:
    parent: OperationalLimit
    stereotypes: Description
    attributes:
      value: {type: Voltage, mult: 1..1}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  ControlArea:
    parent: PowerSystemResource
    stereotypes: Description
    attributes:
      netInterchange: {type: ActivePower, mult: 1..1}
      pTolerance: {type: ActivePower, mult: 0..1}
  Equipment:
    parent: PowerSystemResource
    attributes:
      inService: {type: Boolean, mult: 1..1}
  ConductingEquipment: {abstract: true, parent: Equipment}
  ACDCConverter:
    abstract: true
    parent: ConductingEquipment
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
      targetPpcc: {type: ActivePower, mult: 0..1}
      targetUdc: {type: Voltage, mult: 0..1}
  CsConverter:
    parent: ACDCConverter
    stereotypes: Description
    attributes:
      operatingMode: {type: CsOperatingModeKind, mult: 1..1}
      pPccControl: {type: CsPpccControlKind, mult: 1..1}
      targetAlpha: {type: AngleDegrees, mult: 0..1}
      targetGamma: {type: AngleDegrees, mult: 0..1}
      targetIdc: {type: CurrentFlow, mult: 0..1}
  VsConverter:
    parent: ACDCConverter
    stereotypes: Description
    attributes:
      droop: {type: PU, mult: 0..1}
      droopCompensation: {type: Resistance, mult: 0..1}
      pPccControl: {type: VsPpccControlKind, mult: 1..1}
      qPccControl: {type: VsQpccControlKind, mult: 1..1}
      qShare: {type: PerCent, mult: 0..1}
      targetQpcc: {type: ReactivePower, mult: 0..1}
      targetUpcc: {type: Voltage, mult: 0..1}
      targetPowerFactorPcc: {type: Float, mult: 0..1}
      targetPhasePcc: {type: AngleDegrees, mult: 0..1}
      targetPWMfactor: {type: Float, mult: 0..1}
  EnergyConnection: {abstract: true, parent: ConductingEquipment}
  EnergyConsumer:
    parent: EnergyConnection
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
  ConformLoad: {parent: EnergyConsumer, stereotypes: Description}
  NonConformLoad: {parent: EnergyConsumer, stereotypes: Description}
  StationSupply: {parent: EnergyConsumer, stereotypes: Description}
  EnergySource:
    parent: EnergyConnection
    stereotypes: Description
    attributes:
      activePower: {type: ActivePower, mult: 1..1}
      reactivePower: {type: ReactivePower, mult: 1..1}
      voltageAngle: {type: AngleRadians, mult: 0..1}
      voltageMagnitude: {type: Voltage, mult: 0..1}
  RegulatingCondEq:
    abstract: true
    parent: EnergyConnection
    stereotypes: Description
    attributes:
      controlEnabled: {type: Boolean, mult: 1..1}
  ExternalNetworkInjection:
    parent: RegulatingCondEq
    stereotypes: Description
    attributes:
      referencePriority: {type: Integer, mult: 1..1}
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
  PowerElectronicsConnection:
    parent: RegulatingCondEq
    stereotypes: Description
    attributes:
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
  ShuntCompensator:
    abstract: true
    parent: RegulatingCondEq
    attributes:
      sections: {type: Float, mult: 1..1}
  LinearShuntCompensator: {parent: ShuntCompensator, stereotypes: Description}
  NonlinearShuntCompensator: {parent: ShuntCompensator, stereotypes: Description}
  StaticVarCompensator:
    parent: RegulatingCondEq
    stereotypes: Description
    attributes:
      q: {type: ReactivePower, mult: 1..1}
  EquivalentEquipment: {abstract: true, parent: ConductingEquipment}
  EquivalentInjection:
    parent: EquivalentEquipment
    stereotypes: Description
    attributes:
      regulationStatus: {type: Boolean, mult: 0..1}
      regulationTarget: {type: Voltage, mult: 0..1}
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
  Switch:
    parent: ConductingEquipment
    stereotypes: Description
    attributes:
      open: {type: Boolean, mult: 1..1}
      locked: {type: Boolean, mult: 1..1}
  Disconnector: {parent: Switch, stereotypes: Description}
  Fuse: {parent: Switch, stereotypes: Description}
  GroundDisconnector: {parent: Switch, stereotypes: Description}
  Jumper: {parent: Switch, stereotypes: Description}
  ProtectedSwitch: {abstract: true, parent: Switch}
  Breaker: {parent: ProtectedSwitch, stereotypes: Description}
  DisconnectingCircuitBreaker: {parent: Breaker, stereotypes: Description}
  LoadBreakSwitch: {parent: ProtectedSwitch, stereotypes: Description}
  GeneratingUnit:
    parent: Equipment
    stereotypes: Description
    attributes:
      normalPF: {type: Float, mult: 1..1}
  HydroGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  NuclearGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  SolarGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  ThermalGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  WindGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  PowerElectronicsUnit: {abstract: true, parent: Equipment}
  BatteryUnit:
    parent: PowerElectronicsUnit
    stereotypes: Description
    attributes:
      batteryState: {type: BatteryStateKind, mult: 1..1}
      storedE: {type: RealEnergy, mult: 1..1}
  RegulatingControl:
    parent: PowerSystemResource
    stereotypes: Description
    attributes:
      discrete: {type: Boolean, mult: 1..1}
      enabled: {type: Boolean, mult: 1..1}
      targetDeadband: {type: Float, mult: 0..1}
      targetValue: {type: Float, mult: 1..1}
      targetValueUnitMultiplier: {type: UnitMultiplier, mult: 1..1}
      maxAllowedTargetValue: {type: Float, mult: 0..1}
      minAllowedTargetValue: {type: Float, mult: 0..1}
  TapChangerControl: {parent: RegulatingControl, stereotypes: Description}
  TapChanger:
    abstract: true
    parent: PowerSystemResource
    attributes:
      controlEnabled: {type: Boolean, mult: 1..1}
      step: {type: Float, mult: 1..1}
  PhaseTapChanger: {abstract: true, parent: TapChanger}
  PhaseTapChangerLinear: {parent: PhaseTapChanger, stereotypes: Description}
  PhaseTapChangerNonLinear: {abstract: true, parent: PhaseTapChanger}
  PhaseTapChangerAsymmetrical: {parent: PhaseTapChangerNonLinear, stereotypes: Description}
  PhaseTapChangerSymmetrical: {parent: PhaseTapChangerNonLinear, stereotypes: Description}
  PhaseTapChangerTabular: {parent: PhaseTapChanger, stereotypes: Description}
  RatioTapChanger: {parent: TapChanger, stereotypes: Description}

enumerations:
  AsynchronousMachineKind:
    literals: [generator, motor]
  BatteryStateKind:
    literals: [discharging, full, waiting, charging, empty]
  CsOperatingModeKind:
    literals: [inverter, rectifier]
  CsPpccControlKind:
    literals: [activePower, dcVoltage, dcCurrent]
  SynchronousMachineOperatingMode:
    literals: [generator, condenser, motor]
  VsPpccControlKind:
    literals:
      - pPcc
      - udc
      - pPccAndUdcDroop
      - pPccAndUdcDroopWithCompensation
      - pPccAndUdcDroopPilot
      - phasePcc
  VsQpccControlKind:
    literals: [reactivePcc, voltagePcc, powerFactorPcc, pulseWidthModulation]

datatypes:
  AngleRadians: {value: Float, unit: rad, multiplier: none}

rules:
  C:301:SSH:ACDCConverter.targetUdc:valueRange:
    {class: [CsConverter, VsConverter], range: {of: targetUdc, above: 0}, imported: true}
  C:301:SSH:ActivePowerLimit.value:valueRange:
    {class: ActivePowerLimit, range: {of: value, min: 0}, imported: true}
  C:301:SSH:ApparentPowerLimit.value:valueRange:
    {class: ApparentPowerLimit, range: {of: value, min: 0}, imported: true}
  C:301:SSH:BatteryUnit.storedE:valueRange:
    {class: BatteryUnit, range: {of: storedE, min: 0}, imported: true}
  C:301:SSH:ControlArea.pTolerance:valueRange:
    {class: ControlArea, range: {of: pTolerance, min: 0}, imported: true}
  C:301:SSH:CsConverter.targetAlpha:valueRange:
    {class: CsConverter, range: {of: targetAlpha, above: 0}, imported: true}
  C:301:SSH:CsConverter.targetGamma:valueRange:
    {class: CsConverter, range: {of: targetGamma, above: 0}, imported: true}
  C:301:SSH:CsConverter.targetIdc:valueRange:
    {class: CsConverter, range: {of: targetIdc, above: 0}, imported: true}
  C:301:SSH:CsPpccControlKind.activePower:targetValuePpcc:
    description: The control mode activePower needs targetPpcc.
    class: CsConverter
    when: {has: {of: pPccControl, in: activePower}}
    required: targetPpcc
    digest: 28987c1330e0
  C:301:SSH:CsPpccControlKind.dcCurrent:targetValueIdc:
    description: The control mode dcCurrent needs targetIdc.
    class: CsConverter
    when: {has: {of: pPccControl, in: dcCurrent}}
    required: targetIdc
    digest: dbda672a8d13
  C:301:SSH:CsPpccControlKind.dcVoltage:targetValueUdc:
    description: The control mode dcVoltage needs targetUdc.
    class: CsConverter
    when: {has: {of: pPccControl, in: dcVoltage}}
    required: targetUdc
    digest: 1ee3e2d23608
  C:301:SSH:CurrentLimit.value:valueRange:
    {class: CurrentLimit, range: {of: value, min: 0}, imported: true}
  C:301:SSH:EnergySource.activePower:consumer:
    description: An energy source should not consume, as it does with an activePower above 0.
    severity: warning
    class: EnergySource
    range: {of: activePower, max: 0}
    digest: 76477cc3f312
  C:301:SSH:EnergySource.voltageAngle:valueRange:
    {class: EnergySource, range: {of: voltageAngle, min: 0}, imported: true}
  C:301:SSH:EnergySource.voltageMagnitude:valueRange:
    {class: EnergySource, range: {of: voltageMagnitude, min: 0}, imported: true}
  C:301:SSH:EquivalentInjection.regulationTarget:valueRange:
    {class: EquivalentInjection, range: {of: regulationTarget, above: 0}, imported: true}
  C:301:SSH:GeneratingUnit.normalPF:valueRange:
    {class: GeneratingUnit, range: {of: normalPF, min: 0}, imported: true}
  C:301:SSH:RegulatingControl.targetDeadband:applicability:
    checks:
      - description: A discrete control must have a targetDeadband.
        class: RegulatingControl
        when: {has: {of: discrete, in: true}}
        required: targetDeadband
      - description: A continuous control must have no targetDeadband.
        class: RegulatingControl
        when: {has: {of: discrete, in: false}}
        forbidden: targetDeadband
    digest: 621b7df307db
  C:301:SSH:RegulatingControl.targetDeadband:valueRange:
    {class: RegulatingControl, range: {of: targetDeadband, min: 0}, imported: true}
  C:301:SSH:ShuntCompensator.sections:valueRange:
    class: [LinearShuntCompensator, NonlinearShuntCompensator]
    range: {of: sections, min: 0}
    imported: true
  C:301:SSH:VoltageLimit.value:valueRange:
    {class: VoltageLimit, range: {of: value, min: 0}, imported: true}
  C:301:SSH:VsConverter.droop:valueRange:
    {class: VsConverter, range: {of: droop, above: 0}, imported: true}
  C:301:SSH:VsConverter.droopCompensation:valueRange:
    {class: VsConverter, range: {of: droopCompensation, above: 0}, imported: true}
  C:301:SSH:VsConverter.qShare:valueRange:
    {class: VsConverter, range: {of: qShare, min: 0}, imported: true}
  C:301:SSH:VsConverter.targetPWMfactor:valueRange:
    {class: VsConverter, range: {of: targetPWMfactor, above: 0}, imported: true}
  C:301:SSH:VsConverter.targetPhasePcc:valueRange:
    {class: VsConverter, range: {of: targetPhasePcc, above: 0}, imported: true}
  C:301:SSH:VsConverter.targetPowerFactorPcc:valueRange:
    {class: VsConverter, range: {of: targetPowerFactorPcc, above: 0}, imported: true}
  C:301:SSH:VsConverter.targetUpcc:valueRange:
    {class: VsConverter, range: {of: targetUpcc, above: 0}, imported: true}
  C:301:SSH:VsPpccControlKind.pPcc:targetValuePpcc:
    description: The control mode pPcc needs targetPpcc.
    class: VsConverter
    when: {has: {of: pPccControl, in: pPcc}}
    required: targetPpcc
    digest: 7de0eaac7273
  C:301:SSH:VsPpccControlKind.pPccAndUdcDroop:targetValuepPccAndUdcDroop:
    description: The control mode pPccAndUdcDroop needs targetPpcc, targetUdc and droop.
    class: VsConverter
    when: {has: {of: pPccControl, in: pPccAndUdcDroop}}
    required: [targetPpcc, targetUdc, droop]
    digest: 6915234b3899
  C:301:SSH:VsPpccControlKind.pPccAndUdcDroopPilot:targetValuepPccAndUdcDroopPilot:
    description: The control mode pPccAndUdcDroopPilot needs targetPpcc, targetUdc and droop.
    class: VsConverter
    when: {has: {of: pPccControl, in: pPccAndUdcDroopPilot}}
    required: [targetPpcc, targetUdc, droop]
    digest: "765177664604"
  C:301:SSH:VsPpccControlKind.pPccAndUdcDroopWithCompensation:targetValuepPccAndUdcDroopWithCompensation:
    description: >-
      The control mode pPccAndUdcDroopWithCompensation needs targetPpcc, targetUdc, droop and
      droopCompensation.
    class: VsConverter
    when: {has: {of: pPccControl, in: pPccAndUdcDroopWithCompensation}}
    required: [targetPpcc, targetUdc, droop, droopCompensation]
    digest: da5bbe5be4a9
  C:301:SSH:VsPpccControlKind.phasePcc:targetValuephasePcc:
    description: The control mode phasePcc needs targetPhasePcc.
    class: VsConverter
    when: {has: {of: pPccControl, in: phasePcc}}
    required: targetPhasePcc
    digest: e16283fedc2f
  C:301:SSH:VsPpccControlKind.udc:targetValueUdc:
    description: The control mode udc needs targetUdc.
    class: VsConverter
    when: {has: {of: pPccControl, in: udc}}
    required: targetUdc
    digest: 2b756bfcc15c
  C:301:SSH:VsQpccControlKind.powerFactorPcc:targetValuepowerFactorPcc:
    description: The control mode powerFactorPcc needs targetPowerFactorPcc.
    class: VsConverter
    when: {has: {of: qPccControl, in: powerFactorPcc}}
    required: targetPowerFactorPcc
    digest: eea8b9ea4601
  C:301:SSH:VsQpccControlKind.pulseWidthModulation:targetValuepulseWidthModulation:
    description: The control mode pulseWidthModulation needs targetPWMfactor and targetPhasePcc.
    class: VsConverter
    when: {has: {of: qPccControl, in: pulseWidthModulation}}
    required: [targetPWMfactor, targetPhasePcc]
    digest: d6cbeb44b6e0
  C:301:SSH:VsQpccControlKind.reactivePcc:targetValuereactivePcc:
    description: The control mode reactivePcc needs targetQpcc.
    class: VsConverter
    when: {has: {of: qPccControl, in: reactivePcc}}
    required: targetQpcc
    digest: 6490e4f04a66
  C:301:SSH:VsQpccControlKind.voltagePcc:targetValuevoltagePcc:
    description: The control mode voltagePcc needs targetUpcc.
    class: VsConverter
    when: {has: {of: qPccControl, in: voltagePcc}}
    required: targetUpcc
    digest: 531496d14675
  C:456:SSH:EnergyConsumer.p:ValueRange:
    {class: EnergyConsumer, range: {of: p, min: 0}, imported: true}
  C:456:SSH:EnergyConsumer.q:ValueRange:
    {class: EnergyConsumer, range: {of: q, min: 0}, imported: true}
  C:456:SSH:EnergySource:EnergySourcePQ:
    class: EnergySource
    all: [{forbidden: voltageMagnitude}, {forbidden: voltageAngle}]
    severity: warning
    imported: true
  C:456:SSH:NA:singleActivePowerSlack:
    description: For a single slack, just one generating unit has a normalPF above 0.
    severity: info
    dataset: true
    when: {holds: count(GeneratingUnit) > 0}
    holds: count(GeneratingUnit[normalPF > 0]) = 1
    digest: d0b2c27c2ebf
