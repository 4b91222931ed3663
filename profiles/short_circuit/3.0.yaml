format: 1
name: ShortCircuit
keyword: SC
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/ShortCircuit-EU/3.0
title: Short Circuit Vocabulary
description: What short-circuit studies need to know of the equipment.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/EquipmentShortCircuit/3/1
identifier: urn:uuid:97938d45-bb5f-4424-b64d-219c1f76ab31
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
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  MutualCoupling:
    parent: IdentifiedObject
    attributes:
      b0ch: {type: Susceptance, mult: 1..1}
      distance11: {type: Length, mult: 1..1}
      distance12: {type: Length, mult: 1..1}
      distance21: {type: Length, mult: 1..1}
      distance22: {type: Length, mult: 1..1}
      g0ch: {type: Conductance, mult: 1..1}
      r0: {type: Resistance, mult: 1..1}
      x0: {type: Reactance, mult: 1..1}
    associations:
      Second_Terminal: {to: Terminal, mult: 1..1, from: 0..*, inverse: HasSecondMutualCoupling}
      First_Terminal: {to: Terminal, mult: 1..1, from: 0..*, inverse: HasFirstMutualCoupling}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  Equipment: {abstract: true, parent: PowerSystemResource}
  ConductingEquipment: {abstract: true, parent: Equipment}
  Conductor: {abstract: true, parent: ConductingEquipment}
  ACLineSegment:
    parent: Conductor
    stereotypes: Description
    attributes:
      b0ch: {type: Susceptance, mult: 1..1}
      g0ch: {type: Conductance, mult: 1..1}
      r0: {type: Resistance, mult: 1..1}
      shortCircuitEndTemperature: {type: Temperature, mult: 1..1}
      x0: {type: Reactance, mult: 1..1}
  Connector: {abstract: true, parent: ConductingEquipment}
  BusbarSection:
    parent: Connector
    stereotypes: Description
    attributes:
      ipMax: {type: CurrentFlow, mult: 0..1}
  EarthFaultCompensator:
    abstract: true
    parent: ConductingEquipment
    attributes:
      r: {type: Resistance, mult: 0..1}
  GroundingImpedance:
    parent: EarthFaultCompensator
    stereotypes: Description
    attributes:
      x: {type: Reactance, mult: 1..1}
  PetersenCoil:
    parent: EarthFaultCompensator
    stereotypes: Description
    attributes:
      mode: {type: PetersenCoilModeKind, mult: 1..1}
      nominalU: {type: Voltage, mult: 1..1}
      offsetCurrent: {type: CurrentFlow, mult: 0..1}
      positionCurrent: {type: CurrentFlow, mult: 0..1}
      xGroundMax: {type: Reactance, mult: 1..1}
      xGroundMin: {type: Reactance, mult: 1..1}
      xGroundNominal: {type: Reactance, mult: 1..1}
  EnergyConnection: {abstract: true, parent: ConductingEquipment}
  EnergySource:
    parent: EnergyConnection
    stereotypes: Description
    attributes:
      r: {type: Resistance, mult: 0..1}
      r0: {type: Resistance, mult: 0..1}
      rn: {type: Resistance, mult: 0..1}
      x: {type: Reactance, mult: 0..1}
      x0: {type: Reactance, mult: 0..1}
      xn: {type: Reactance, mult: 0..1}
  RegulatingCondEq: {abstract: true, parent: EnergyConnection}
  ExternalNetworkInjection:
    parent: RegulatingCondEq
    stereotypes: Description
    attributes:
      ikSecond: {type: Boolean, mult: 0..1}
      maxInitialSymShCCurrent: {type: CurrentFlow, mult: 1..1}
      maxR0ToX0Ratio: {type: Float, mult: 1..1}
      maxR1ToX1Ratio: {type: Float, mult: 1..1}
      maxZ0ToZ1Ratio: {type: Float, mult: 1..1}
      minInitialSymShCCurrent: {type: CurrentFlow, mult: 1..1}
      minR0ToX0Ratio: {type: Float, mult: 1..1}
      minR1ToX1Ratio: {type: Float, mult: 1..1}
      minZ0ToZ1Ratio: {type: Float, mult: 1..1}
      voltageFactor: {type: PU, mult: 0..1}
  RotatingMachine: {abstract: true, parent: RegulatingCondEq}
  AsynchronousMachine:
    parent: RotatingMachine
    stereotypes: Description
    attributes:
      converterFedDrive: {type: Boolean, mult: 1..1}
      efficiency: {type: PerCent, mult: 1..1}
      iaIrRatio: {type: Float, mult: 1..1}
      polePairNumber: {type: Integer, mult: 1..1}
      ratedMechanicalPower: {type: ActivePower, mult: 1..1}
      reversible: {type: Boolean, mult: 1..1}
      rxLockedRotorRatio: {type: Float, mult: 0..1}
  SynchronousMachine:
    parent: RotatingMachine
    stereotypes: Description
    attributes:
      earthing: {type: Boolean, mult: 1..1}
      earthingStarPointR: {type: Resistance, mult: 0..1}
      earthingStarPointX: {type: Reactance, mult: 0..1}
      ikk: {type: CurrentFlow, mult: 0..1}
      mu: {type: Float, mult: 0..1}
      x0: {type: Reactance, mult: 1..1}
      r0: {type: Resistance, mult: 1..1}
      x2: {type: Reactance, mult: 1..1}
      r2: {type: Resistance, mult: 1..1}
      r: {type: Resistance, mult: 1..1}
      satDirectSubtransX: {type: PU, mult: 1..1}
      satDirectSyncX: {type: PU, mult: 0..1}
      satDirectTransX: {type: PU, mult: 0..1}
      shortCircuitRotorType: {type: ShortCircuitRotorKind, mult: 0..1}
      voltageRegulationRange: {type: PerCent, mult: 0..1}
  ShuntCompensator: {abstract: true, parent: RegulatingCondEq}
  LinearShuntCompensator:
    parent: ShuntCompensator
    stereotypes: Description
    attributes:
      b0PerSection: {type: Susceptance, mult: 1..1}
      g0PerSection: {type: Conductance, mult: 1..1}
  EquivalentEquipment: {abstract: true, parent: ConductingEquipment}
  EquivalentBranch:
    parent: EquivalentEquipment
    stereotypes: Description
    attributes:
      negativeR12: {type: Resistance, mult: 1..1}
      negativeR21: {type: Resistance, mult: 1..1}
      negativeX12: {type: Reactance, mult: 1..1}
      negativeX21: {type: Reactance, mult: 1..1}
      positiveR12: {type: Resistance, mult: 1..1}
      positiveR21: {type: Resistance, mult: 1..1}
      positiveX12: {type: Reactance, mult: 1..1}
      positiveX21: {type: Reactance, mult: 1..1}
      zeroR12: {type: Resistance, mult: 1..1}
      zeroR21: {type: Resistance, mult: 1..1}
      zeroX12: {type: Reactance, mult: 1..1}
      zeroX21: {type: Reactance, mult: 1..1}
  EquivalentInjection:
    parent: EquivalentEquipment
    stereotypes: Description
    attributes:
      r: {type: Resistance, mult: 1..1}
      r0: {type: Resistance, mult: 1..1}
      r2: {type: Resistance, mult: 1..1}
      x: {type: Reactance, mult: 1..1}
      x0: {type: Reactance, mult: 1..1}
      x2: {type: Reactance, mult: 1..1}
  PowerTransformer:
    parent: ConductingEquipment
    stereotypes: Description
    attributes:
      beforeShCircuitHighestOperatingCurrent: {type: CurrentFlow, mult: 0..1}
      beforeShCircuitHighestOperatingVoltage: {type: Voltage, mult: 0..1}
      beforeShortCircuitAnglePf: {type: AngleDegrees, mult: 0..1}
      highSideMinOperatingU: {type: Voltage, mult: 0..1}
      isPartOfGeneratorUnit: {type: Boolean, mult: 1..1}
      operationalValuesConsidered: {type: Boolean, mult: 0..1}
  SeriesCompensator:
    parent: ConductingEquipment
    stereotypes: Description
    attributes:
      r0: {type: Resistance, mult: 1..1}
      x0: {type: Reactance, mult: 1..1}
      varistorPresent: {type: Boolean, mult: 1..1}
      varistorRatedCurrent: {type: CurrentFlow, mult: 0..1}
      varistorVoltageThreshold: {type: Voltage, mult: 0..1}
  TransformerEnd:
    abstract: true
    parent: IdentifiedObject
    attributes:
      rground: {type: Resistance, mult: 0..1}
      grounded: {type: Boolean, mult: 1..1}
      xground: {type: Reactance, mult: 0..1}
  PowerTransformerEnd:
    parent: TransformerEnd
    stereotypes: Description
    attributes:
      b0: {type: Susceptance, mult: 1..1}
      phaseAngleClock: {type: Integer, mult: 1..1}
      g0: {type: Conductance, mult: 1..1}
      r0: {type: Resistance, mult: 1..1}
      x0: {type: Reactance, mult: 1..1}
  NonlinearShuntCompensatorPoint:
    stereotypes: Description
    attributes:
      b0: {type: Susceptance, mult: 1..1}
      g0: {type: Conductance, mult: 1..1}
  Terminal: {abstract: true, parent: ACDCTerminal}

enumerations:
  PetersenCoilModeKind:
    literals: [fixed, manual, automaticPositioning]
  ShortCircuitRotorKind:
    literals: [salientPole1, salientPole2, turboSeries1, turboSeries2]

datatypes:
  Susceptance: {value: Float, unit: S, multiplier: none}
  Conductance: {value: Float, unit: S, multiplier: none}
  Temperature: {value: Float, unit: degC, multiplier: none}
  Length: {value: Float, unit: m, multiplier: k}

rules:
  C:301:SC:MutualCoupling:lengthValueRange:
    checks:
      - {class: MutualCoupling, range: {of: distance11, min: 0}}
      - {class: MutualCoupling, range: {of: distance12, min: 0}}
      - {class: MutualCoupling, range: {of: distance21, min: 0}}
      - {class: MutualCoupling, range: {of: distance22, min: 0}}
    imported: true
  C:301:SC:PetersenCoil.offsetCurrent:valueRangeTypical:
    class: PetersenCoil
    range: {of: offsetCurrent, min: 0, max: 60}
    severity: warning
    imported: true
  C:301:SC:PetersenCoil.positionCurrent:valueRangeTypical:
    class: PetersenCoil
    range: {of: positionCurrent, min: 0.02, max: 0.2}
    severity: warning
    imported: true
  C:301:SC:PowerTransformerEnd.phaseAngleClock:valueRange:
    {class: PowerTransformerEnd, range: {of: phaseAngleClock, min: 0, max: 11}, imported: true}
  C:301:SC:SeriesCompensator.varistorRatedCurrent:usage:
    description: Without a varistor, varistorRatedCurrent must be absent.
    class: SeriesCompensator
    when: {has: {of: varistorPresent, in: false}}
    forbidden: varistorRatedCurrent
    digest: 8dec0e045f67
  C:301:SC:SeriesCompensator.varistorRatedCurrent:valueRange:
    {class: SeriesCompensator, range: {of: varistorRatedCurrent, above: 0}, imported: true}
  C:301:SC:SeriesCompensator.varistorVoltageThreshold:usage:
    description: Without a varistor, varistorVoltageThreshold must be absent.
    class: SeriesCompensator
    when: {has: {of: varistorPresent, in: false}}
    forbidden: varistorVoltageThreshold
    digest: 46218271ae1b
  C:452:SC:PowerTransformerEnd.grounded:grounding:
    description: A grounded transformer end must have rground and xground.
    class: PowerTransformerEnd
    when: {has: {of: grounded, in: true}}
    required: [rground, xground]
    digest: 591654118a45
  C:452:SC:SynchronousMachine.earthing:attributes:
    description: An earthed machine must have earthingStarPointR and earthingStarPointX.
    class: SynchronousMachine
    when: {has: {of: earthing, in: true}}
    required: [earthingStarPointR, earthingStarPointX]
    digest: 566ef76564b8
  C:600:SC:SeriesCompensator.varistorRatedCurrent:required:
    description: With a varistor, varistorRatedCurrent is required.
    class: SeriesCompensator
    when: {has: {of: varistorPresent, in: true}}
    required: varistorRatedCurrent
    digest: f75275cfa475
  C:600:SC:SeriesCompensator.varistorVoltageThreshold:required:
    description: With a varistor, varistorVoltageThreshold is required.
    class: SeriesCompensator
    when: {has: {of: varistorPresent, in: true}}
    required: varistorVoltageThreshold
    digest: 4429a17b02f3
