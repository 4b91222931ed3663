format: 1
name: CoreEquipment
keyword: EQ
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0
title: Core Equipment Vocabulary
description: The equipment of a grid, and how it is connected.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/EquipmentCore/3/1
identifier: urn:uuid:9fd00587-84d4-4910-bbd4-e003ed7e0821
conforms_to:
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  eu: http://iec.ch/TC57/CIM100-European#
headers: [FH@3.0]

use: [Date, iec-452, C:600:ALL:NA:FBOD4, iec-600]

renames:
  ActivePowerLimit.value: ActivePowerLimit.normalValue
  ApparentPowerLimit.value: ApparentPowerLimit.normalValue
  CurrentLimit.value: CurrentLimit.normalValue
  VoltageLimit.value: VoltageLimit.normalValue
  DCSeriesDevice.ratedUdc: DCConductingEquipment.ratedUdc
  DCShunt.ratedUdc: DCConductingEquipment.ratedUdc
  LimitTypeKind: LimitKind
  OperationalLimitType.limitType: OperationalLimitType.kind

classes:
  CurveData:
    attributes:
      xvalue: {type: Float, mult: 1..1}
      y1value: {type: Float, mult: 1..1}
      y2value: {type: Float, mult: 0..1}
    associations:
      Curve: {to: Curve, mult: 1..1, from: 1..*, inverse: CurveDatas}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1, stereotypes: deprecated}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
      eu:shortName: {type: String, mult: 0..1, stereotypes: deprecated}
  ACDCTerminal:
    abstract: true
    parent: IdentifiedObject
    attributes:
      sequenceNumber: {type: Integer, mult: 1..1}
    associations:
      BusNameMarker: {to: BusNameMarker, mult: 0..1, from: 1..*, inverse: Terminal}
  DCBaseTerminal:
    abstract: true
    parent: ACDCTerminal
    associations:
      DCNode: {to: DCNode, mult: 0..1, from: 0..*, inverse: DCTerminals}
  ACDCConverterDCTerminal:
    parent: DCBaseTerminal
    attributes:
      polarity: {type: DCPolarityKind, mult: 1..1}
    associations:
      DCConductingEquipment: {to: ACDCConverter, mult: 1..1, from: 0..*, inverse: DCTerminals}
  DCTerminal:
    parent: DCBaseTerminal
    associations:
      DCConductingEquipment:
        to: DCConductingEquipment
        mult: 1..1
        from: 0..*
        inverse: DCTerminals
  Terminal:
    parent: ACDCTerminal
    attributes:
      phases: {type: PhaseCode, mult: 0..1}
    associations:
      ConductingEquipment: {to: ConductingEquipment, mult: 1..1, from: 0..*, inverse: Terminals}
      ConnectivityNode: {to: ConnectivityNode, mult: 0..1, from: 0..*, inverse: Terminals}
  BaseVoltage:
    parent: IdentifiedObject
    attributes:
      nominalVoltage: {type: Voltage, mult: 1..1}
  BasicIntervalSchedule:
    abstract: true
    parent: IdentifiedObject
    attributes:
      startTime: {type: DateTime, mult: 1..1}
      value1Unit: {type: UnitSymbol, mult: 1..1}
      value2Unit: {type: UnitSymbol, mult: 0..1}
  RegularIntervalSchedule:
    abstract: true
    parent: BasicIntervalSchedule
    attributes:
      timeStep: {type: Seconds, mult: 1..1}
      endTime: {type: DateTime, mult: 1..1}
  SeasonDayTypeSchedule:
    abstract: true
    parent: RegularIntervalSchedule
    associations:
      DayType: {to: DayType, mult: 1..1, from: 0..*, inverse: SeasonDayTypeSchedules}
      Season: {to: Season, mult: 1..1, from: 0..*, inverse: SeasonDayTypeSchedules}
  ConformLoadSchedule:
    parent: SeasonDayTypeSchedule
    associations:
      ConformLoadGroup:
        to: ConformLoadGroup
        mult: 1..1
        from: 0..*
        inverse: ConformLoadSchedules
  RegulationSchedule:
    parent: SeasonDayTypeSchedule
    associations:
      RegulatingControl: {to: RegulatingControl, mult: 1..1, from: 0..*}
  TapSchedule:
    parent: SeasonDayTypeSchedule
    associations:
      TapChanger: {to: TapChanger, mult: 1..1, from: 0..*, inverse: TapSchedules}
  NonConformLoadSchedule:
    parent: SeasonDayTypeSchedule
    associations:
      NonConformLoadGroup:
        to: NonConformLoadGroup
        mult: 1..1
        from: 0..*
        inverse: NonConformLoadSchedules
  SwitchSchedule:
    parent: SeasonDayTypeSchedule
    associations:
      Switch: {to: Switch, mult: 1..1, from: 0..*, inverse: SwitchSchedules}
  BusNameMarker:
    parent: IdentifiedObject
    attributes:
      priority: {type: Integer, mult: 0..1}
    associations:
      ReportingGroup: {to: ReportingGroup, mult: 0..1, from: 0..*}
  ConnectivityNode:
    parent: IdentifiedObject
    associations:
      ConnectivityNodeContainer:
        to: ConnectivityNodeContainer
        mult: 1..1
        from: 0..*
        inverse: ConnectivityNodes
  ControlAreaGeneratingUnit:
    parent: IdentifiedObject
    associations:
      ControlArea: {to: ControlArea, mult: 1..1, from: 0..*}
      GeneratingUnit: {to: GeneratingUnit, mult: 1..1, from: 0..*}
  Curve:
    abstract: true
    parent: IdentifiedObject
    attributes:
      curveStyle: {type: CurveStyle, mult: 1..1}
      xUnit: {type: UnitSymbol, mult: 1..1}
      y1Unit: {type: UnitSymbol, mult: 1..1}
      y2Unit: {type: UnitSymbol, mult: 0..1}
  GrossToNetActivePowerCurve:
    parent: Curve
    associations:
      GeneratingUnit:
        to: GeneratingUnit
        mult: 1..1
        from: 0..*
        inverse: {name: GrossToNetActivePowerCurves, stereotypes: ofAggregate}
  ReactiveCapabilityCurve: {parent: Curve}
  VsCapabilityCurve: {parent: Curve}
  DayType: {parent: IdentifiedObject}
  DCNode:
    parent: IdentifiedObject
    associations:
      DCEquipmentContainer: {to: DCEquipmentContainer, mult: 1..1, from: 0..*, inverse: DCNodes}
  EnergyArea: {abstract: true, parent: IdentifiedObject}
  LoadArea: {parent: EnergyArea}
  SubLoadArea:
    parent: EnergyArea
    associations:
      LoadArea: {to: LoadArea, mult: 1..1, from: 1..*, inverse: SubLoadAreas}
  EnergySchedulingType: {parent: IdentifiedObject}
  FossilFuel:
    parent: IdentifiedObject
    attributes:
      fossilFuelType: {type: FuelType, mult: 1..1}
    associations:
      ThermalGeneratingUnit:
        to: ThermalGeneratingUnit
        mult: 1..1
        from: 0..*
        inverse: FossilFuels
  GeographicalRegion: {parent: IdentifiedObject}
  LoadGroup:
    abstract: true
    parent: IdentifiedObject
    associations:
      SubLoadArea: {to: SubLoadArea, mult: 1..1, from: 1..*, inverse: LoadGroups}
  ConformLoadGroup: {parent: LoadGroup}
  NonConformLoadGroup: {parent: LoadGroup}
  LoadResponseCharacteristic:
    parent: IdentifiedObject
    attributes:
      exponentModel: {type: Boolean, mult: 1..1}
      pConstantCurrent: {type: Float, mult: 0..1}
      pConstantImpedance: {type: Float, mult: 0..1}
      pConstantPower: {type: Float, mult: 0..1}
      pFrequencyExponent: {type: Float, mult: 0..1}
      pVoltageExponent: {type: Float, mult: 0..1}
      qConstantCurrent: {type: Float, mult: 0..1}
      qConstantImpedance: {type: Float, mult: 0..1}
      qConstantPower: {type: Float, mult: 0..1}
      qFrequencyExponent: {type: Float, mult: 0..1}
      qVoltageExponent: {type: Float, mult: 0..1}
  OperationalLimit:
    abstract: true
    parent: IdentifiedObject
    associations:
      OperationalLimitSet:
        to: OperationalLimitSet
        mult: 1..1
        from: 0..*
        inverse: OperationalLimitValue
      OperationalLimitType: {to: OperationalLimitType, mult: 1..1, from: 0..*}
  ActivePowerLimit:
    parent: OperationalLimit
    attributes:
      normalValue: {type: ActivePower, mult: 1..1}
  ApparentPowerLimit:
    parent: OperationalLimit
    attributes:
      normalValue: {type: ApparentPower, mult: 1..1}
  CurrentLimit:
    parent: OperationalLimit
    attributes:
      normalValue: {type: CurrentFlow, mult: 1..1}
  VoltageLimit:
    parent: OperationalLimit
    attributes:
      normalValue: {type: Voltage, mult: 1..1}
  OperationalLimitSet:
    parent: IdentifiedObject
    associations:
      Terminal: {to: ACDCTerminal, mult: 1..1, from: 0..*}
      Equipment: {to: Equipment, mult: 0..1, from: 0..*}
  OperationalLimitType:
    parent: IdentifiedObject
    attributes:
      acceptableDuration: {type: Seconds, mult: 0..1}
      direction: {type: OperationalLimitDirectionKind, mult: 1..1}
      isInfiniteDuration: {type: Boolean, mult: 1..1}
      eu:kind: {type: LimitKind, mult: 1..1}
  PhaseTapChangerTable: {parent: IdentifiedObject}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  eu:BoundaryPoint:
    parent: PowerSystemResource
    attributes:
      fromEndIsoCode: {type: String, mult: 1..1}
      fromEndName: {type: String, mult: 1..1}
      fromEndNameTso: {type: String, mult: 1..1}
      toEndIsoCode: {type: String, mult: 1..1}
      toEndName: {type: String, mult: 1..1}
      toEndNameTso: {type: String, mult: 1..1}
      isDirectCurrent: {type: Boolean, mult: 0..1}
      isExcludedFromAreaInterchange: {type: Boolean, mult: 0..1}
    associations:
      ConnectivityNode: {to: ConnectivityNode, mult: 1..1, from: 0..1}
  CAESPlant: {parent: PowerSystemResource}
  CogenerationPlant: {parent: PowerSystemResource}
  CombinedCyclePlant: {parent: PowerSystemResource}
  ConnectivityNodeContainer: {abstract: true, parent: PowerSystemResource}
  EquipmentContainer: {abstract: true, parent: ConnectivityNodeContainer}
  Bay:
    parent: EquipmentContainer
    associations:
      VoltageLevel: {to: VoltageLevel, mult: 1..1, from: 0..*, inverse: Bays}
  DCEquipmentContainer: {abstract: true, parent: EquipmentContainer}
  DCConverterUnit:
    parent: DCEquipmentContainer
    attributes:
      operationMode: {type: DCConverterOperatingModeKind, mult: 1..1}
    associations:
      Substation: {to: Substation, mult: 0..1, from: 0..*}
  DCLine:
    parent: DCEquipmentContainer
    associations:
      Region: {to: SubGeographicalRegion, mult: 0..1, from: 0..*, inverse: DCLines}
  Line:
    parent: EquipmentContainer
    associations:
      Region: {to: SubGeographicalRegion, mult: 0..1, from: 0..*, inverse: Lines}
  Substation:
    parent: EquipmentContainer
    associations:
      Region: {to: SubGeographicalRegion, mult: 1..1, from: 0..*, inverse: Substations}
  VoltageLevel:
    parent: EquipmentContainer
    attributes:
      highVoltageLimit: {type: Voltage, mult: 0..1}
      lowVoltageLimit: {type: Voltage, mult: 0..1}
    associations:
      BaseVoltage: {to: BaseVoltage, mult: 1..1, from: 0..*}
      Substation: {to: Substation, mult: 1..1, from: 0..*, inverse: VoltageLevels}
  EquivalentNetwork: {parent: ConnectivityNodeContainer}
  ControlArea:
    parent: PowerSystemResource
    attributes:
      type: {type: ControlAreaTypeKind, mult: 1..1}
    associations:
      EnergyArea: {to: EnergyArea, mult: 1..1, from: 0..1}
  Equipment:
    abstract: true
    parent: PowerSystemResource
    attributes:
      aggregate: {type: Boolean, mult: 0..1}
      normallyInService: {type: Boolean, mult: 0..1}
    associations:
      EquipmentContainer: {to: EquipmentContainer, mult: 0..1, from: 0..*, inverse: Equipments}
  AuxiliaryEquipment:
    abstract: true
    parent: Equipment
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
  FaultIndicator: {parent: AuxiliaryEquipment}
  Sensor: {abstract: true, parent: AuxiliaryEquipment}
  CurrentTransformer: {parent: Sensor}
  PostLineSensor: {parent: Sensor}
  PotentialTransformer: {parent: Sensor}
  SurgeArrester: {parent: AuxiliaryEquipment}
  WaveTrap: {parent: AuxiliaryEquipment}
  ConductingEquipment:
    abstract: true
    parent: Equipment
    associations:
      BaseVoltage: {to: BaseVoltage, mult: 0..1, from: 0..*}
  ACDCConverter:
    abstract: true
    parent: ConductingEquipment
    attributes:
      baseS: {type: ApparentPower, mult: 0..1}
      idleLoss: {type: ActivePower, mult: 0..1}
      maxUdc: {type: Voltage, mult: 0..1}
      minUdc: {type: Voltage, mult: 0..1}
      numberOfValves: {type: Integer, mult: 0..1}
      ratedUdc: {type: Voltage, mult: 0..1}
      resistiveLoss: {type: Resistance, mult: 0..1}
      switchingLoss: {type: ActivePowerPerCurrentFlow, mult: 0..1}
      valveU0: {type: Voltage, mult: 0..1}
      maxP: {type: ActivePower, mult: 0..1}
      minP: {type: ActivePower, mult: 0..1}
    associations:
      PccTerminal: {to: Terminal, mult: 0..1, from: 0..*, inverse: ConverterDCSides}
  CsConverter:
    parent: ACDCConverter
    attributes:
      maxAlpha: {type: AngleDegrees, mult: 0..1}
      maxGamma: {type: AngleDegrees, mult: 0..1}
      maxIdc: {type: CurrentFlow, mult: 0..1}
      minAlpha: {type: AngleDegrees, mult: 0..1}
      minGamma: {type: AngleDegrees, mult: 0..1}
      minIdc: {type: CurrentFlow, mult: 0..1}
      ratedIdc: {type: CurrentFlow, mult: 0..1}
  VsConverter:
    parent: ACDCConverter
    attributes:
      maxModulationIndex: {type: Float, mult: 0..1}
    associations:
      CapabilityCurve: {to: VsCapabilityCurve, mult: 0..1, from: 0..*, inverse: VsConverterDCSides}
  Clamp:
    parent: ConductingEquipment
    attributes:
      lengthFromTerminal1: {type: Length, mult: 0..1}
    associations:
      ACLineSegment: {to: ACLineSegment, mult: 1..1, from: 0..*}
  Conductor:
    abstract: true
    parent: ConductingEquipment
    attributes:
      length: {type: Length, mult: 0..1}
  ACLineSegment:
    parent: Conductor
    attributes:
      bch: {type: Susceptance, mult: 1..1}
      gch: {type: Conductance, mult: 0..1}
      r: {type: Resistance, mult: 1..1}
      x: {type: Reactance, mult: 1..1}
  Connector: {abstract: true, parent: ConductingEquipment}
  BusbarSection: {parent: Connector}
  Junction: {parent: Connector}
  EarthFaultCompensator: {abstract: true, parent: ConductingEquipment}
  GroundingImpedance: {parent: EarthFaultCompensator}
  PetersenCoil: {parent: EarthFaultCompensator}
  EnergyConnection: {abstract: true, parent: ConductingEquipment}
  EnergyConsumer:
    parent: EnergyConnection
    attributes:
      pfixed: {type: ActivePower, mult: 0..1}
      pfixedPct: {type: PerCent, mult: 0..1}
      qfixed: {type: ReactivePower, mult: 0..1}
      qfixedPct: {type: PerCent, mult: 0..1}
    associations:
      LoadResponse: {to: LoadResponseCharacteristic, mult: 0..1, from: 0..*}
  ConformLoad:
    parent: EnergyConsumer
    associations:
      LoadGroup: {to: ConformLoadGroup, mult: 1..1, from: 1..*, inverse: EnergyConsumers}
  NonConformLoad:
    parent: EnergyConsumer
    associations:
      LoadGroup: {to: NonConformLoadGroup, mult: 1..1, from: 1..*, inverse: EnergyConsumers}
  StationSupply: {parent: EnergyConsumer}
  EnergySource:
    parent: EnergyConnection
    attributes:
      nominalVoltage: {type: Voltage, mult: 0..1}
      pMin: {type: ActivePower, mult: 0..1}
      pMax: {type: ActivePower, mult: 0..1}
    associations:
      EnergySchedulingType: {to: EnergySchedulingType, mult: 0..1, from: 0..*}
  RegulatingCondEq:
    abstract: true
    parent: EnergyConnection
    associations:
      RegulatingControl: {to: RegulatingControl, mult: 0..1, from: 0..*}
  ExternalNetworkInjection:
    parent: RegulatingCondEq
    attributes:
      governorSCD: {type: ActivePowerPerFrequency, mult: 1..1}
      maxP: {type: ActivePower, mult: 1..1}
      maxQ: {type: ReactivePower, mult: 1..1}
      minP: {type: ActivePower, mult: 1..1}
      minQ: {type: ReactivePower, mult: 1..1}
  PowerElectronicsConnection:
    parent: RegulatingCondEq
    attributes:
      maxQ: {type: ReactivePower, mult: 0..1}
      minQ: {type: ReactivePower, mult: 0..1}
      ratedS: {type: ApparentPower, mult: 0..1}
      ratedU: {type: Voltage, mult: 0..1}
    associations:
      PowerElectronicsUnit: {to: PowerElectronicsUnit, mult: 0..1, from: 1..1}
  RotatingMachine:
    abstract: true
    parent: RegulatingCondEq
    attributes:
      ratedPowerFactor: {type: Float, mult: 0..1}
      ratedS: {type: ApparentPower, mult: 0..1}
      ratedU: {type: Voltage, mult: 0..1}
    associations:
      GeneratingUnit: {to: GeneratingUnit, mult: 0..1, from: 1..*}
  AsynchronousMachine:
    parent: RotatingMachine
    attributes:
      nominalFrequency: {type: Frequency, mult: 0..1}
      nominalSpeed: {type: RotationSpeed, mult: 0..1}
  SynchronousMachine:
    parent: RotatingMachine
    attributes:
      maxQ: {type: ReactivePower, mult: 0..1}
      minQ: {type: ReactivePower, mult: 0..1}
      qPercent: {type: PerCent, mult: 0..1}
      type: {type: SynchronousMachineKind, mult: 1..1}
    associations:
      InitialReactiveCapabilityCurve:
        to: ReactiveCapabilityCurve
        mult: 0..1
        from: 1..*
        inverse: InitiallyUsedBySynchronousMachines
  ShuntCompensator:
    abstract: true
    parent: RegulatingCondEq
    attributes:
      aVRDelay: {type: Seconds, mult: 0..1}
      grounded: {type: Boolean, mult: 0..1}
      maximumSections: {type: Integer, mult: 1..1}
      nomU: {type: Voltage, mult: 1..1}
      normalSections: {type: Integer, mult: 1..1}
      voltageSensitivity: {type: VoltagePerReactivePower, mult: 0..1}
  LinearShuntCompensator:
    parent: ShuntCompensator
    attributes:
      bPerSection: {type: Susceptance, mult: 1..1}
      gPerSection: {type: Conductance, mult: 1..1}
  NonlinearShuntCompensator: {parent: ShuntCompensator}
  StaticVarCompensator:
    parent: RegulatingCondEq
    attributes:
      capacitiveRating: {type: Reactance, mult: 1..1}
      inductiveRating: {type: Reactance, mult: 1..1}
      slope: {type: VoltagePerReactivePower, mult: 1..1}
      sVCControlMode: {type: SVCControlMode, mult: 0..1, stereotypes: deprecated}
      voltageSetPoint: {type: Voltage, mult: 0..1, stereotypes: deprecated}
  EquivalentEquipment:
    abstract: true
    parent: ConductingEquipment
    associations:
      EquivalentNetwork:
        to: EquivalentNetwork
        mult: 0..1
        from: 0..*
        inverse: EquivalentEquipments
  EquivalentBranch:
    parent: EquivalentEquipment
    attributes:
      r: {type: Resistance, mult: 1..1}
      r21: {type: Resistance, mult: 0..1}
      x: {type: Reactance, mult: 1..1}
      x21: {type: Reactance, mult: 0..1}
  EquivalentInjection:
    parent: EquivalentEquipment
    attributes:
      maxP: {type: ActivePower, mult: 0..1}
      maxQ: {type: ReactivePower, mult: 0..1}
      minP: {type: ActivePower, mult: 0..1}
      minQ: {type: ReactivePower, mult: 0..1}
      regulationCapability: {type: Boolean, mult: 1..1}
    associations:
      ReactiveCapabilityCurve: {to: ReactiveCapabilityCurve, mult: 0..1, from: 0..*}
  EquivalentShunt:
    parent: EquivalentEquipment
    attributes:
      b: {type: Susceptance, mult: 1..1}
      g: {type: Conductance, mult: 1..1}
  Ground: {parent: ConductingEquipment}
  PowerTransformer: {parent: ConductingEquipment}
  SeriesCompensator:
    parent: ConductingEquipment
    attributes:
      r: {type: Resistance, mult: 1..1}
      x: {type: Reactance, mult: 1..1}
  Switch:
    parent: ConductingEquipment
    attributes:
      normalOpen: {type: Boolean, mult: 1..1}
      ratedCurrent: {type: CurrentFlow, mult: 0..1}
      retained: {type: Boolean, mult: 1..1}
  Cut:
    parent: Switch
    attributes:
      lengthFromTerminal1: {type: Length, mult: 0..1}
    associations:
      ACLineSegment: {to: ACLineSegment, mult: 1..1, from: 0..*}
  Disconnector: {parent: Switch}
  Fuse: {parent: Switch}
  GroundDisconnector: {parent: Switch}
  Jumper: {parent: Switch}
  ProtectedSwitch: {abstract: true, parent: Switch}
  Breaker: {parent: ProtectedSwitch}
  DisconnectingCircuitBreaker: {parent: Breaker}
  LoadBreakSwitch: {parent: ProtectedSwitch}
  DCConductingEquipment:
    abstract: true
    parent: Equipment
    attributes:
      ratedUdc: {type: Voltage, mult: 1..1}
  DCBusbar: {parent: DCConductingEquipment}
  DCChopper: {parent: DCConductingEquipment}
  DCGround:
    parent: DCConductingEquipment
    attributes:
      inductance: {type: Inductance, mult: 0..1}
      r: {type: Resistance, mult: 0..1}
  DCLineSegment:
    parent: DCConductingEquipment
    attributes:
      capacitance: {type: Capacitance, mult: 1..1}
      inductance: {type: Inductance, mult: 1..1}
      resistance: {type: Resistance, mult: 1..1}
      length: {type: Length, mult: 0..1}
  DCSeriesDevice:
    parent: DCConductingEquipment
    attributes:
      inductance: {type: Inductance, mult: 1..1}
      resistance: {type: Resistance, mult: 1..1}
  DCShunt:
    parent: DCConductingEquipment
    attributes:
      capacitance: {type: Capacitance, mult: 1..1}
      resistance: {type: Resistance, mult: 1..1}
  DCSwitch: {parent: DCConductingEquipment}
  DCBreaker: {parent: DCSwitch}
  DCDisconnector: {parent: DCSwitch}
  GeneratingUnit:
    parent: Equipment
    attributes:
      genControlSource: {type: GeneratorControlSource, mult: 0..1}
      governorSCD: {type: PerCent, mult: 0..1}
      longPF: {type: Float, mult: 0..1}
      maximumAllowableSpinningReserve: {type: ActivePower, mult: 0..1}
      maxOperatingP: {type: ActivePower, mult: 1..1}
      minOperatingP: {type: ActivePower, mult: 1..1}
      nominalP: {type: ActivePower, mult: 0..1}
      ratedGrossMaxP: {type: ActivePower, mult: 0..1}
      ratedGrossMinP: {type: ActivePower, mult: 0..1}
      ratedNetMaxP: {type: ActivePower, mult: 0..1}
      shortPF: {type: Float, mult: 0..1}
      startupCost: {type: Money, mult: 0..1}
      variableCost: {type: Money, mult: 0..1}
      startupTime: {type: Seconds, mult: 0..1}
      totalEfficiency: {type: PerCent, mult: 0..1}
  HydroGeneratingUnit:
    parent: GeneratingUnit
    attributes:
      energyConversionCapability: {type: HydroEnergyConversionKind, mult: 0..1}
      dropHeight: {type: Length, mult: 0..1}
      turbineType: {type: HydroTurbineKind, mult: 0..1}
    associations:
      HydroPowerPlant: {to: HydroPowerPlant, mult: 0..1, from: 0..*, inverse: HydroGeneratingUnits}
  NuclearGeneratingUnit: {parent: GeneratingUnit}
  SolarGeneratingUnit:
    parent: GeneratingUnit
    associations:
      eu:SolarPowerPlant:
        to: SolarPowerPlant
        mult: 0..1
        from: 0..*
        inverse: SolarGeneratingUnits
  ThermalGeneratingUnit:
    parent: GeneratingUnit
    associations:
      CAESPlant: {to: CAESPlant, mult: 0..1, from: 0..1}
      CogenerationPlant:
        to: CogenerationPlant
        mult: 0..1
        from: 0..*
        inverse: ThermalGeneratingUnits
      CombinedCyclePlant:
        to: CombinedCyclePlant
        mult: 0..1
        from: 0..*
        inverse: ThermalGeneratingUnits
  WindGeneratingUnit:
    parent: GeneratingUnit
    attributes:
      windGenUnitType: {type: WindGenUnitKind, mult: 1..1}
    associations:
      eu:WindPowerPlant: {to: WindPowerPlant, mult: 0..1, from: 0..*, inverse: WindGeneratingUnits}
  HydroPump:
    parent: Equipment
    associations:
      HydroPowerPlant: {to: HydroPowerPlant, mult: 0..1, from: 0..*, inverse: HydroPumps}
      RotatingMachine: {to: RotatingMachine, mult: 1..1, from: 0..1}
  PowerElectronicsUnit:
    abstract: true
    parent: Equipment
    attributes:
      maxP: {type: ActivePower, mult: 0..1}
      minP: {type: ActivePower, mult: 0..1}
  BatteryUnit:
    parent: PowerElectronicsUnit
    attributes:
      ratedE: {type: RealEnergy, mult: 1..1}
  PhotoVoltaicUnit: {parent: PowerElectronicsUnit}
  PowerElectronicsWindUnit: {parent: PowerElectronicsUnit}
  HydroPowerPlant:
    parent: PowerSystemResource
    attributes:
      hydroPlantStorageType: {type: HydroPlantStorageKind, mult: 1..1}
  RegulatingControl:
    parent: PowerSystemResource
    attributes:
      mode: {type: RegulatingControlModeKind, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
  TapChangerControl: {parent: RegulatingControl}
  eu:SolarPowerPlant: {parent: PowerSystemResource}
  TapChanger:
    abstract: true
    parent: PowerSystemResource
    attributes:
      highStep: {type: Integer, mult: 1..1}
      lowStep: {type: Integer, mult: 1..1}
      ltcFlag: {type: Boolean, mult: 1..1}
      neutralStep: {type: Integer, mult: 1..1}
      neutralU: {type: Voltage, mult: 1..1}
      normalStep: {type: Integer, mult: 1..1}
    associations:
      TapChangerControl: {to: TapChangerControl, mult: 0..1, from: 1..*}
  PhaseTapChanger:
    abstract: true
    parent: TapChanger
    associations:
      TransformerEnd: {to: TransformerEnd, mult: 1..1, from: 0..1}
  PhaseTapChangerLinear:
    parent: PhaseTapChanger
    attributes:
      stepPhaseShiftIncrement: {type: AngleDegrees, mult: 1..1}
      xMax: {type: Reactance, mult: 1..1}
      xMin: {type: Reactance, mult: 1..1, stereotypes: deprecated}
  PhaseTapChangerNonLinear:
    abstract: true
    parent: PhaseTapChanger
    attributes:
      voltageStepIncrement: {type: PerCent, mult: 1..1}
      xMax: {type: Reactance, mult: 1..1}
      xMin: {type: Reactance, mult: 1..1, stereotypes: deprecated}
  PhaseTapChangerAsymmetrical:
    parent: PhaseTapChangerNonLinear
    attributes:
      windingConnectionAngle: {type: AngleDegrees, mult: 1..1}
  PhaseTapChangerSymmetrical: {parent: PhaseTapChangerNonLinear}
  PhaseTapChangerTabular:
    parent: PhaseTapChanger
    associations:
      PhaseTapChangerTable: {to: PhaseTapChangerTable, mult: 1..1, from: 0..*}
  RatioTapChanger:
    parent: TapChanger
    attributes:
      stepVoltageIncrement: {type: PerCent, mult: 1..1}
    associations:
      RatioTapChangerTable: {to: RatioTapChangerTable, mult: 0..1, from: 0..*}
      TransformerEnd: {to: TransformerEnd, mult: 1..1, from: 0..1}
  eu:WindPowerPlant: {parent: PowerSystemResource}
  RatioTapChangerTable: {parent: IdentifiedObject}
  ReportingGroup: {parent: IdentifiedObject}
  Season:
    parent: IdentifiedObject
    attributes:
      endDate: {type: MonthDay, mult: 1..1}
      startDate: {type: MonthDay, mult: 1..1}
  SubGeographicalRegion:
    parent: IdentifiedObject
    associations:
      Region: {to: GeographicalRegion, mult: 1..1, from: 0..*, inverse: Regions}
  TieFlow:
    parent: IdentifiedObject
    attributes:
      positiveFlowIn: {type: Boolean, mult: 1..1}
    associations:
      ControlArea: {to: ControlArea, mult: 1..1, from: 0..*}
      Terminal: {to: Terminal, mult: 1..1, from: 0..2}
  TransformerEnd:
    abstract: true
    parent: IdentifiedObject
    attributes:
      endNumber: {type: Integer, mult: 1..1}
    associations:
      BaseVoltage: {to: BaseVoltage, mult: 1..1, from: 0..*, inverse: TransformerEnds}
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
  PowerTransformerEnd:
    parent: TransformerEnd
    attributes:
      b: {type: Susceptance, mult: 1..1}
      connectionKind: {type: WindingConnection, mult: 0..1}
      ratedS: {type: ApparentPower, mult: 0..1}
      g: {type: Conductance, mult: 0..1}
      ratedU: {type: Voltage, mult: 1..1}
      r: {type: Resistance, mult: 1..1}
      x: {type: Reactance, mult: 1..1}
    associations:
      PowerTransformer: {to: PowerTransformer, mult: 1..1, from: 0..*}
  NonlinearShuntCompensatorPoint:
    attributes:
      b: {type: Susceptance, mult: 1..1}
      g: {type: Conductance, mult: 1..1}
      sectionNumber: {type: Integer, mult: 1..1}
    associations:
      NonlinearShuntCompensator:
        to: NonlinearShuntCompensator
        mult: 1..1
        from: 1..*
        inverse: NonlinearShuntCompensatorPoints
  RegularTimePoint:
    attributes:
      sequenceNumber: {type: Integer, mult: 1..1}
      value1: {type: Float, mult: 1..1}
      value2: {type: Float, mult: 0..1}
    associations:
      IntervalSchedule: {to: RegularIntervalSchedule, mult: 1..1, from: 1..*, inverse: TimePoints}
  TapChangerTablePoint:
    abstract: true
    attributes:
      b: {type: PerCent, mult: 0..1}
      g: {type: PerCent, mult: 0..1}
      r: {type: PerCent, mult: 0..1}
      ratio: {type: Float, mult: 0..1}
      step: {type: Integer, mult: 1..1}
      x: {type: PerCent, mult: 0..1}
  PhaseTapChangerTablePoint:
    parent: TapChangerTablePoint
    attributes:
      angle: {type: AngleDegrees, mult: 1..1}
    associations:
      PhaseTapChangerTable: {to: PhaseTapChangerTable, mult: 1..1, from: 1..*}
  RatioTapChangerTablePoint:
    parent: TapChangerTablePoint
    associations:
      RatioTapChangerTable: {to: RatioTapChangerTable, mult: 1..1, from: 1..*}

enumerations:
  DCPolarityKind:
    literals: [positive, middle, negative]
  ControlAreaTypeKind:
    literals: [AGC, Forecast, Interchange]
  CurveStyle:
    literals: [constantYValue, straightLineYValues]
  DCConverterOperatingModeKind:
    literals: [bipolar, monopolarMetallicReturn, monopolarGroundReturn]
  FuelType:
    literals:
      - coal
      - oil
      - gas
      - lignite
      - hardCoal
      - oilShale
      - brownCoalLignite
      - coalDerivedGas
      - peat
      - other
  GeneratorControlSource:
    literals: [unavailable, offAGC, onAGC, plantControl]
  HydroEnergyConversionKind:
    literals: [generator, pumpAndGenerator]
  HydroTurbineKind:
    literals: [francis, pelton, kaplan]
  HydroPlantStorageKind:
    literals: [runOfRiver, pumpedStorage, storage]
  OperationalLimitDirectionKind:
    literals: [high, low, absoluteValue]
  eu:LimitKind:
    literals:
      patl: {stereotypes: European}
      patlt: {stereotypes: European}
      tatl: {stereotypes: European}
      tc: {stereotypes: European}
      tct: {stereotypes: European}
      highVoltage: {stereotypes: European}
      lowVoltage: {stereotypes: European}
      operationalVoltageLimit: {stereotypes: European}
      alarmVoltage: {stereotypes: European}
      warningVoltage: {stereotypes: European}
      stability: {stereotypes: European}
  WindingConnection:
    literals: [D, "Y", Z, Yn, Zn, A, I]
  RegulatingControlModeKind:
    literals:
      - voltage
      - activePower
      - reactivePower
      - currentFlow
      - admittance
      - timeScheduled
      - temperature
      - powerFactor
  SVCControlMode:
    stereotypes: deprecated
    literals: [reactivePower, voltage]
  SynchronousMachineKind:
    literals:
      - generator
      - condenser
      - generatorOrCondenser
      - motor
      - generatorOrMotor
      - motorOrCondenser
      - generatorOrCondenserOrMotor
  WindGenUnitKind:
    literals: [offshore, onshore]

datatypes:
  ActivePowerPerCurrentFlow: {value: Float, unit: WPerA, multiplier: M}
  Susceptance: {value: Float, unit: S, multiplier: none}
  Conductance: {value: Float, unit: S, multiplier: none}
  RotationSpeed: {value: Float, unit: Hz, multiplier: none}
  Length: {value: Float, unit: m, multiplier: k}
  Inductance: {value: Float, unit: H, multiplier: none}
  Capacitance: {value: Float, unit: F, multiplier: none}
  ActivePowerPerFrequency: {value: Float, unit: WPers, multiplier: M}
  Money:
    value: Decimal
    multiplier: none
    attributes:
      unit: {type: Currency, mult: 0..1}
  VoltagePerReactivePower: {value: Float, unit: VPerVAr, multiplier: none}

rules:
  C:301:EQ:ACDCConverter.DCTerminals:numberOfTerminals:
    class: [CsConverter, VsConverter]
    count: {of: "^ACDCConverterDCTerminal.DCConductingEquipment", mult: "2"}
    imported: true
  C:301:EQ:ACDCConverter.PccTerminal:valueType:
    class: [CsConverter, VsConverter]
    refers_only:
      of: PccTerminal/ConductingEquipment
      to:
        [PowerTransformer, Switch, Disconnector, Fuse, GroundDisconnector, Jumper, Breaker,
         DisconnectingCircuitBreaker, LoadBreakSwitch]
    severity: warning
    imported: true
  C:301:EQ:ACDCConverter.baseS:valueRange:
    {class: [CsConverter, VsConverter], range: {of: baseS, above: 0}, imported: true}
  C:301:EQ:ACDCConverter.idleLoss:valueRange:
    {class: [CsConverter, VsConverter], range: {of: idleLoss, above: 0}, imported: true}
  C:301:EQ:ACDCConverter.maxUdc:valueRange:
    {class: [CsConverter, VsConverter], range: {of: maxUdc, above: 0}, imported: true}
  C:301:EQ:ACDCConverter.minUdc:valueRange:
    {class: [CsConverter, VsConverter], range: {of: minUdc, above: 0}, imported: true}
  C:301:EQ:ACDCConverter.ratedUdc:valueRange:
    {class: [CsConverter, VsConverter], range: {of: ratedUdc, above: 0}, imported: true}
  C:301:EQ:ACDCConverter.resistiveLoss:valueRange:
    {class: [CsConverter, VsConverter], range: {of: resistiveLoss, above: 0}, imported: true}
  C:301:EQ:ACDCConverter.switchingLoss:valueRange:
    {class: [CsConverter, VsConverter], range: {of: switchingLoss, above: 0}, imported: true}
  C:301:EQ:ACDCTerminal.sequenceNumber:numbering:
    description: >-
      The terminals of a piece of equipment must be numbered from 1, without a gap or a repeat.
    checks:
      - class: ConductingEquipment
        all:
          - unique: ^Terminal.ConductingEquipment/sequenceNumber
          - holds:
              - min(^Terminal.ConductingEquipment/sequenceNumber) = 1
              - >-
                max(^Terminal.ConductingEquipment/sequenceNumber)
                <= count(^Terminal.ConductingEquipment)
      - class: DCConductingEquipment
        all:
          - unique: ^DCTerminal.DCConductingEquipment/sequenceNumber
          - holds:
              - min(^DCTerminal.DCConductingEquipment/sequenceNumber) = 1
              - >-
                max(^DCTerminal.DCConductingEquipment/sequenceNumber)
                <= count(^DCTerminal.DCConductingEquipment)
    digest: 631f3a956460
  C:301:EQ:ActivePowerLimit.normalValue:valueRange:
    {class: ActivePowerLimit, range: {of: normalValue, min: 0}, imported: true}
  C:301:EQ:ApparentPowerLimit.normalValue:valueRange:
    {class: ApparentPowerLimit, range: {of: normalValue, min: 0}, imported: true}
  C:301:EQ:BaseVoltage.nominalVoltage:valueRange:
    {class: BaseVoltage, range: {of: nominalVoltage, above: 0}, imported: true}
  C:301:EQ:BatteryUnit.ratedE:valueRange:
    {class: BatteryUnit, range: {of: ratedE, above: 0}, imported: true}
  C:301:EQ:BoundaryPoint.fromEndIsoCode:stringLength:
    {class: BoundaryPoint, length: {of: fromEndIsoCode, min: 2, max: 2}, imported: true}
  C:301:EQ:BoundaryPoint.fromEndIsoCode:valueValidity:
    class: BoundaryPoint
    length: {of: fromEndIsoCode, min: 2, max: 2}
    values:
      of: fromEndIsoCode
      in:
        [AL, AT, BE, BG, HR, CY, CZ, DK, EE, FI, FR, DE, GR, HU, IS, IE, IT, LV, LI, LT, LU, MT, MD,
         ME, NL, "NO", PL, PT, RO, RS, SK, SI, ES, SE, CH, TR, UA, MK, GB, BA, BY, TN, MA, RU]
    imported: true
  C:301:EQ:BoundaryPoint.fromEndName:stringLength:
    {class: BoundaryPoint, length: {of: fromEndName, max: 64}, imported: true}
  C:301:EQ:BoundaryPoint.fromEndNameTso:stringLength:
    {class: BoundaryPoint, length: {of: fromEndNameTso, max: 64}, imported: true}
  C:301:EQ:BoundaryPoint.toEndIsoCode:stringLength:
    {class: BoundaryPoint, length: {of: toEndIsoCode, min: 2, max: 2}, imported: true}
  C:301:EQ:BoundaryPoint.toEndIsoCode:valueValidity:
    class: BoundaryPoint
    length: {of: toEndIsoCode, min: 2, max: 2}
    values:
      of: toEndIsoCode
      in:
        [AL, AT, BE, BG, HR, CY, CZ, DK, EE, FI, FR, DE, GR, HU, IS, IE, IT, LV, LI, LT, LU, MT, MD,
         ME, NL, "NO", PL, PT, RO, RS, SK, SI, ES, SE, CH, TR, UA, MK, GB, BA, BY, TN, MA, RU]
    imported: true
  C:301:EQ:BoundaryPoint.toEndName:stringLength:
    {class: BoundaryPoint, length: {of: toEndName, max: 64}, imported: true}
  C:301:EQ:BoundaryPoint.toEndNameTso:stringLength:
    {class: BoundaryPoint, length: {of: toEndNameTso, max: 64}, imported: true}
  C:301:EQ:BusbarSection:numberOfTerminals:
    {class: BusbarSection, count: {of: "^Terminal.ConductingEquipment", mult: "1"}, imported: true}
  C:301:EQ:ConductingEquipment.BaseVoltage:usage:
    description: >-
      Equipment in a voltage level takes its base voltage from there, and must not name one.
    class: [ACDCConverter, Clamp, Connector, EarthFaultCompensator, EnergyConnection,
      EquivalentInjection, EquivalentShunt, Ground, PowerTransformer, Switch]
    when: {present: BaseVoltage}
    not: {refers: {of: EquipmentContainer, to: VoltageLevel}}
    digest: 4e1d47f1b519
  C:301:EQ:ConductingEquipment:oneTerminal:
    class:
      [AsynchronousMachine, DCBusbar, DCGround, DCShunt, EnergyConsumer, EnergySource,
       EquivalentInjection, EquivalentShunt, ExternalNetworkInjection, Ground, Junction,
       LinearShuntCompensator, NonlinearShuntCompensator, PowerElectronicsConnection,
       StaticVarCompensator, SynchronousMachine]
    at_least_one:
      - {count: {of: "^Terminal.ConductingEquipment", mult: "1"}}
      - {count: {of: "^DCTerminal.DCConductingEquipment", mult: "1"}}
    imported: true
  C:301:EQ:ConductingEquipment:twoTerminals:
    class:
      [ACLineSegment, DCChopper, DCLineSegment, DCSeriesDevice, DCSwitch, EquivalentBranch,
       SeriesCompensator, Switch]
    at_least_one:
      - {count: {of: "^Terminal.ConductingEquipment", mult: "2"}}
      - {count: {of: "^DCTerminal.DCConductingEquipment", mult: "2"}}
    imported: true
  C:301:EQ:ControlAreaGeneratingUnit.GeneratingUnit:instance:
    description: A control area must include a generating unit only once.
    class: GeneratingUnit
    unique: ^ControlAreaGeneratingUnit.GeneratingUnit/ControlArea
    digest: 84315800a4fc
  C:301:EQ:CsConverter.maxAlpha:valueRange:
    {class: CsConverter, range: {of: maxAlpha, above: 0}, imported: true}
  C:301:EQ:CsConverter.maxGamma:valueRange:
    {class: CsConverter, range: {of: maxGamma, above: 0}, imported: true}
  C:301:EQ:CsConverter.maxIdc:valueRange:
    {class: CsConverter, range: {of: maxIdc, above: 0}, imported: true}
  C:301:EQ:CsConverter.minAlpha:valueRange:
    {class: CsConverter, range: {of: minAlpha, above: 0}, imported: true}
  C:301:EQ:CsConverter.minGamma:valueRange:
    {class: CsConverter, range: {of: minGamma, above: 0}, imported: true}
  C:301:EQ:CsConverter.minIdc:valueRange:
    {class: CsConverter, range: {of: minIdc, above: 0}, imported: true}
  C:301:EQ:CsConverter.ratedIdc:valueRange:
    {class: CsConverter, range: {of: ratedIdc, above: 0}, imported: true}
  C:301:EQ:CurrentLimit.normalValue:valueRange:
    {class: CurrentLimit, range: {of: normalValue, min: 0}, imported: true}
  C:301:EQ:DCConductingEquipment.ratedUdc:valueRange:
    class: [DCBusbar, DCChopper, DCGround, DCLineSegment, DCSeriesDevice, DCShunt, DCSwitch]
    range: {of: ratedUdc, above: 0}
    imported: true
  C:301:EQ:DCConverterUnit:cscPowerTransformer:
    description: The unit of a current source converter must hold a power transformer.
    class: CsConverter
    when: {present: EquipmentContainer}
    refers: {of: EquipmentContainer/^Equipment.EquipmentContainer, to: PowerTransformer}
    digest: c599120bd3bd
  C:301:EQ:DCConverterUnit:tapChangerControl:
    description: The tap changer of a converter transformer must have no TapChangerControl.
    class: [RatioTapChanger, PhaseTapChanger]
    when:
      refers:
        of: >-
          RatioTapChanger.TransformerEnd/PowerTransformerEnd.PowerTransformer/EquipmentContainer
          | PhaseTapChanger.TransformerEnd/PowerTransformerEnd.PowerTransformer/EquipmentContainer
        to: DCConverterUnit
    forbidden: TapChangerControl
    digest: 8cc75c02168d
  C:301:EQ:EarthFaultCompensator:numberOfTerminals:
    class: [GroundingImpedance, PetersenCoil]
    count: {of: "^Terminal.ConductingEquipment", mult: 1..2}
    imported: true
  C:301:EQ:Equipment.aggregate:notUsed:
    description: An equivalent branch, injection or shunt must not have the flag aggregate.
    class: [EquivalentBranch, EquivalentInjection, EquivalentShunt]
    forbidden: aggregate
    digest: 7869a5f35c31
  C:301:EQ:EquivalentBranch.r21:usage:
    description: r21 differs from r, so the branch is asymmetrical.
    severity: info
    class: EquivalentBranch
    when: {present: r21}
    compare: {of: r21, equals: r}
    digest: e1fe5a2eb4ff
  C:301:EQ:EquivalentBranch.x21:usage:
    description: x21 differs from x, so the branch is asymmetrical.
    severity: info
    class: EquivalentBranch
    when: {present: x21}
    compare: {of: x21, equals: x}
    digest: 99d0c9009265
  C:301:EQ:EquivalentInjection.regulationCapability:associatedCurve:
    description: >-
      An equivalent injection that cannot regulate must have no reactive capability curve.
    class: EquivalentInjection
    when: {has: {of: regulationCapability, in: false}}
    forbidden: ReactiveCapabilityCurve
    digest: 28587550b95f
  C:301:EQ:GeneratingUnit.nominalP:valueRangePair:
    description: nominalP must be above 0, and at most the ratedS of the unit's machine.
    class: GeneratingUnit
    range: {of: nominalP, above: 0}
    holds: nominalP <= ^RotatingMachine.GeneratingUnit/ratedS
    digest: 3bf0c04c69ed
  C:301:EQ:GeneratingUnit.ratedGrossMaxP:valueRange:
    {class: GeneratingUnit, range: {of: ratedGrossMaxP, above: 0}, imported: true}
  C:301:EQ:GeneratingUnit.ratedGrossMinP:valueRange:
    {class: GeneratingUnit, range: {of: ratedGrossMinP, above: 0}, imported: true}
  C:301:EQ:GeneratingUnit.ratedNetMaxP:valueRange:
    {class: GeneratingUnit, range: {of: ratedNetMaxP, above: 0}, imported: true}
  C:301:EQ:IdentifiedObject.energyIdentCodeEic:stringLength:
    description: energyIdentCodeEic must have exactly 16 characters.
    having: eu:IdentifiedObject.energyIdentCodeEic
    length: {of: eu:IdentifiedObject.energyIdentCodeEic, min: 16, max: 16}
    digest: 14269bd97b42
  C:301:EQ:IdentifiedObject.shortName:stringLength:
    description: shortName must not be longer than 12 characters.
    having: eu:IdentifiedObject.shortName
    length: {of: eu:IdentifiedObject.shortName, max: 12}
    digest: dea8ff4aa5e3
  C:301:EQ:Length:valueRange:
    checks:
      - {class: ACLineSegment, range: {of: length, min: 0}}
      - {class: Clamp, range: {of: lengthFromTerminal1, min: 0}}
      - {class: Cut, range: {of: lengthFromTerminal1, min: 0}}
      - {class: DCLineSegment, range: {of: length, min: 0}}
      - {class: HydroGeneratingUnit, range: {of: dropHeight, min: 0}}
    imported: true
  C:301:EQ:LimitKind.patl:allowedType:
    description: A voltage limit must not be of the kind patl.
    class: VoltageLimit
    not: {has: {of: OperationalLimitType/kind, in: patl}}
    digest: 622ddffe2d8e
  C:301:EQ:LimitKind.patl:numberOfLimitType:
    checks:
      - description: A limit type of the kind patl must have an infinite duration.
        class: OperationalLimitType
        when: {has: {of: kind, in: patl}, present: ^OperationalLimit.OperationalLimitType}
        values: {of: isInfiniteDuration, in: true}
      - description: A set must have only one limit of a type of the kind patl.
        class: OperationalLimitType
        when: {has: {of: kind, in: patl}}
        unique: ^OperationalLimit.OperationalLimitType/OperationalLimitSet
    digest: 625cd3974636
  C:301:EQ:LimitKind.tc:duration:
    description: >-
      A limit type of the kind tc must have no duration but 0, and only one limit in each set.
    class: OperationalLimitType
    when: {has: {of: kind, in: tc}}
    values: {of: acceptableDuration, in: 0}
    unique: ^OperationalLimit.OperationalLimitType/OperationalLimitSet
    digest: a86b552acb92
  C:301:EQ:LoadResponseCharacteristic.exponentModel:coefficient:
    description: The coefficient model must have its six coefficients, and no exponent.
    class: LoadResponseCharacteristic
    when: {has: {of: exponentModel, in: false}}
    required: [pConstantImpedance, pConstantCurrent, pConstantPower, qConstantImpedance,
      qConstantCurrent, qConstantPower]
    forbidden: [pVoltageExponent, qVoltageExponent, pFrequencyExponent, qFrequencyExponent]
    digest: 5fa472659f5f
  C:301:EQ:LoadResponseCharacteristic.exponentModel:coefficientSum:
    description: The three coefficients of p must add up to 1, and so must those of q.
    class: LoadResponseCharacteristic
    when: {has: {of: exponentModel, in: false}}
    holds:
      - pConstantImpedance + pConstantCurrent + pConstantPower = 1
      - qConstantImpedance + qConstantCurrent + qConstantPower = 1
    digest: 5fa472659f5f
  C:301:EQ:LoadResponseCharacteristic.exponentModel:exponent:
    description: The exponent model must have its four exponents, and no coefficient.
    class: LoadResponseCharacteristic
    when: {has: {of: exponentModel, in: true}}
    required: [pVoltageExponent, qVoltageExponent, pFrequencyExponent, qFrequencyExponent]
    forbidden: [pConstantImpedance, pConstantCurrent, pConstantPower, qConstantImpedance,
      qConstantCurrent, qConstantPower]
    digest: 5fa472659f5f
  C:301:EQ:NonlinearShuntCompensatorPoint:numberOfInstances:
    description: A nonlinear shunt compensator must have as many points as maximumSections says.
    class: NonlinearShuntCompensator
    holds: maximumSections = count(^NonlinearShuntCompensatorPoint.NonlinearShuntCompensator)
    digest: 435bb5578b3a
  C:301:EQ:OperationalLimitType.acceptableDuration:usage:
    description: A limit type with an infinite duration must have no acceptableDuration.
    class: OperationalLimitType
    when: {has: {of: isInfiniteDuration, in: true}}
    forbidden: acceptableDuration
    digest: f7fd07ff1cce
  C:301:EQ:OperationalLimitType.isInfiniteDuration:usage:
    description: A limit type whose duration is not infinite must have an acceptableDuration.
    class: OperationalLimitType
    when: {has: {of: isInfiniteDuration, in: false}}
    required: acceptableDuration
    digest: 1a0f75fcd601
  C:301:EQ:PhaseTapChangerAsymmetrical.windingConnectionAngle:valueRange:
    description: windingConnectionAngle must be a multiple of 30 from -150 to 150, and not 0.
    class: PhaseTapChangerAsymmetrical
    values: {of: windingConnectionAngle, in: [30, 60, 90, 120, 150, -30, -60, -90, -120, -150]}
    digest: e033346fadb2
  C:301:EQ:PhaseTapChangerLinear.xMin:valueRangePair:
    description: xMin must equal the x of the transformer end.
    class: PhaseTapChangerLinear
    holds: xMin = TransformerEnd/PowerTransformerEnd.x
    digest: a2e1f4681709
  C:301:EQ:PhaseTapChangerNonLinear.xMin:valueRangePair:
    description: xMin must equal the x of the transformer end.
    class: PhaseTapChangerNonLinear
    holds: xMin = TransformerEnd/PowerTransformerEnd.x
    digest: 3b7f5ccfd4c7
  C:301:EQ:PowerElectronicsConnection.ratedS:valueRange:
    {class: PowerElectronicsConnection, range: {of: ratedS, above: 0}, imported: true}
  C:301:EQ:PowerElectronicsConnection.ratedU:valueRange:
    {class: PowerElectronicsConnection, range: {of: ratedU, above: 0}, imported: true}
  C:301:EQ:PowerTransformer:associationNotUsed:
    description: A power transformer must have no base voltage, as each of its ends has one.
    class: PowerTransformer
    forbidden: BaseVoltage
    digest: 85462b0db666
  C:301:EQ:PowerTransformerEnd.r:valueRange:
    description: r must not be negative, unless the transformer is an aggregate.
    class: PowerTransformerEnd
    when: {not: {has: {of: PowerTransformer/aggregate, in: true}}}
    range: {of: r, min: 0}
    digest: 7b95988f6550
  C:301:EQ:PowerTransformerEnd.ratedS:valueRange:
    {class: PowerTransformerEnd, range: {of: ratedS, above: 0}, imported: true}
  C:301:EQ:PowerTransformerEnd.ratedS:valueRange2winding:
    description: Both ends of a two-winding transformer must have the same ratedS.
    class: PowerTransformer
    when: {count: {of: ^PowerTransformerEnd.PowerTransformer, mult: 2}}
    count: {of: ^PowerTransformerEnd.PowerTransformer/ratedS, mult: 0..1}
    digest: e77bdd9aa5d3
  C:301:EQ:PowerTransformerEnd.ratedU:valueRange:
    description: ratedU must be above 0, and must not rise from one end to the next.
    class: PowerTransformer
    range: {of: ^PowerTransformerEnd.PowerTransformer/ratedU, above: 0}
    holds:
      - >-
        ^PowerTransformerEnd.PowerTransformer[endNumber = 1]/ratedU
        >= max(^PowerTransformerEnd.PowerTransformer[endNumber = 2]/ratedU)
      - >-
        ^PowerTransformerEnd.PowerTransformer[endNumber = 2]/ratedU
        >= max(^PowerTransformerEnd.PowerTransformer[endNumber = 3]/ratedU)
    digest: 7413f96579d9
  C:301:EQ:PowerTransformerEnd:secondWindingValues:
    description: The second end of a two-winding transformer must have no resistance or reactance.
    class: PowerTransformerEnd
    when:
      has: {of: endNumber, in: 2}
      not: {has: {of: PowerTransformer/^PowerTransformerEnd.PowerTransformer/endNumber, in: 3}}
    all: [values: {of: r, in: 0}, values: {of: x, in: 0}]
    digest: c44d3b39b7e4
  C:301:EQ:PowerTransformerEnd:terminalConsistency:
    description: The terminal of a transformer end must belong to the same transformer.
    class: PowerTransformerEnd
    count: {of: PowerTransformer|Terminal/ConductingEquipment, mult: 0..1}
    digest: d692b145da2e
  C:301:EQ:ReactiveCapabilityCurve:yvalues:
    class: CurveData
    all: [{count: {of: y1value, mult: "1"}}, {count: {of: y2value, mult: "1"}}]
    imported: true
  C:301:EQ:RegularTimePoint.sequenceNumber:valueRange:
    {class: RegularTimePoint, range: {of: sequenceNumber, min: 0}, imported: true}
  C:301:EQ:RegulatingControl:terminalConnectivityNode:
    description: The terminal of a regulating control must have a connectivity node.
    class: RegulatingControl
    when: {present: Terminal}
    required: Terminal/Terminal.ConnectivityNode
    digest: c1f5edd17f6d
  C:301:EQ:RotatingMachine.ratedPowerFactor:valueRange:
    class: [AsynchronousMachine, SynchronousMachine]
    range: {of: ratedPowerFactor, min: 0}
    imported: true
  C:301:EQ:RotatingMachine.ratedS:valueRange:
    class: [AsynchronousMachine, SynchronousMachine]
    range: {of: ratedS, above: 0}
    imported: true
  C:301:EQ:RotatingMachine.ratedU:valueRange:
    class: [AsynchronousMachine, SynchronousMachine]
    range: {of: ratedU, above: 0}
    imported: true
  C:301:EQ:SeriesCompensator:numberOfTerminals:
    class: SeriesCompensator
    count: {of: "^Terminal.ConductingEquipment", mult: "2"}
    imported: true
  C:301:EQ:ShuntCompensator.nomU:nominalVoltageDifference:
    description: nomU should be within 10 % of the nominal voltage of the voltage level.
    severity: warning
    class: ShuntCompensator
    holds: >-
      0.9 * EquipmentContainer/VoltageLevel.BaseVoltage/nominalVoltage <= nomU
      <= 1.1 * EquipmentContainer/VoltageLevel.BaseVoltage/nominalVoltage
    digest: eac2723f2c7c
  C:301:EQ:ShuntCompensator.normalSections:valueRangePair:
    class: [LinearShuntCompensator, NonlinearShuntCompensator]
    range: {of: normalSections, min: 0}
    compare: {of: normalSections, at_most: maximumSections}
    imported: true
  C:301:EQ:ShuntCompensator:numberOfTerminals:
    class: [LinearShuntCompensator, NonlinearShuntCompensator]
    count: {of: "^Terminal.ConductingEquipment", mult: "1"}
    imported: true
  C:301:EQ:StaticVarCompensator.capacitiveRating:valueRange:
    {class: StaticVarCompensator, range: {of: capacitiveRating, above: 0}, imported: true}
  C:301:EQ:StaticVarCompensator.inductiveRating:valueRange:
    {class: StaticVarCompensator, range: {of: inductiveRating, below: 0}, imported: true}
  C:301:EQ:StaticVarCompensator.slope:valueRange:
    {class: StaticVarCompensator, range: {of: slope, min: 0}, imported: true}
  C:301:EQ:Switch.ratedCurrent:valueRange:
    {class: Switch, range: {of: ratedCurrent, above: 0}, imported: true}
  C:301:EQ:Switch:numberOfTerminals:
    {class: Switch, count: {of: "^Terminal.ConductingEquipment", mult: "2"}, imported: true}
  C:301:EQ:TapChanger.highStep:valueRangePair:
    class:
      [PhaseTapChangerAsymmetrical, PhaseTapChangerLinear, PhaseTapChangerSymmetrical,
       PhaseTapChangerTabular, RatioTapChanger]
    compare: {of: lowStep, less_than: highStep}
    imported: true
  C:301:EQ:TapChanger.ltcFlag:tapChangerControl:
    description: A tap changer that cannot move under load must have no TapChangerControl.
    class: TapChanger
    when: {has: {of: ltcFlag, in: false}}
    forbidden: TapChangerControl
    digest: 9c1ced12fb83
  C:301:EQ:TapChanger.neutralStep:valueRangePairFrom:
    class:
      [PhaseTapChangerAsymmetrical, PhaseTapChangerLinear, PhaseTapChangerSymmetrical,
       PhaseTapChangerTabular, RatioTapChanger]
    compare: {of: lowStep, at_most: neutralStep}
    imported: true
  C:301:EQ:TapChanger.neutralStep:valueRangePairTo:
    class:
      [PhaseTapChangerAsymmetrical, PhaseTapChangerLinear, PhaseTapChangerSymmetrical,
       PhaseTapChangerTabular, RatioTapChanger]
    compare: {of: neutralStep, at_most: highStep}
    imported: true
  C:301:EQ:TapChanger.normalStep:valueRangePairFrom:
    class:
      [PhaseTapChangerAsymmetrical, PhaseTapChangerLinear, PhaseTapChangerSymmetrical,
       PhaseTapChangerTabular, RatioTapChanger]
    compare: {of: lowStep, at_most: normalStep}
    imported: true
  C:301:EQ:TapChanger.normalStep:valueRangePairTo:
    class:
      [PhaseTapChangerAsymmetrical, PhaseTapChangerLinear, PhaseTapChangerSymmetrical,
       PhaseTapChangerTabular, RatioTapChanger]
    compare: {of: normalStep, at_most: highStep}
    imported: true
  C:301:EQ:Terminal.phases:consistencyConnectivityNode:
    checks:
      - description: If one terminal of a connectivity node has the phases ABCN or N, all must.
        class: ConnectivityNode
        when: {has: {of: ^Terminal.ConnectivityNode/phases, in: [ABCN, N]}}
        holds: >-
          count(^Terminal.ConnectivityNode[phases in ABCN, N])
          = count(^Terminal.ConnectivityNode)
      - description: If one terminal of a connectivity node has the phases ABC, all must.
        class: ConnectivityNode
        when: {has: {of: ^Terminal.ConnectivityNode/phases, in: ABC}}
        values: {of: ^Terminal.ConnectivityNode/phases, in: [ABC, ABCN, N]}
    digest: 3f2dba4ead1f
  C:301:EQ:Terminal.phases:consistencyEquipment:
    checks:
      - description: If one terminal of a branch has the phases ABCN or N, all must.
        class: [ACLineSegment, EquivalentBranch, SeriesCompensator, Switch]
        when: {has: {of: ^Terminal.ConductingEquipment/phases, in: [ABCN, N]}}
        holds: >-
          count(^Terminal.ConductingEquipment[phases in ABCN, N])
          = count(^Terminal.ConductingEquipment)
      - description: If one terminal of a branch has the phases ABC, all must.
        class: [ACLineSegment, EquivalentBranch, SeriesCompensator, Switch]
        when: {has: {of: ^Terminal.ConductingEquipment/phases, in: ABC}}
        values: {of: ^Terminal.ConductingEquipment/phases, in: [ABC, ABCN, N]}
    digest: 6aee36cf6c43
  C:301:EQ:Terminal.phases:phaseCode:
    class: [Ground, GroundDisconnector, GroundingImpedance, PetersenCoil]
    values: {of: "^Terminal.ConductingEquipment/phases", in: "N"}
    imported: true
  C:301:EQ:TransformerEnd.endNumber:unique:
    description: >-
      The ends of a transformer must be numbered from 1, and end 1 must have the highest ratedU.
    class: PowerTransformer
    unique: ^PowerTransformerEnd.PowerTransformer/endNumber
    holds:
      - >-
        1 <= ^PowerTransformerEnd.PowerTransformer/endNumber
        <= count(^PowerTransformerEnd.PowerTransformer)
      - >-
        ^PowerTransformerEnd.PowerTransformer[endNumber = 1]/ratedU
        >= max(^PowerTransformerEnd.PowerTransformer/ratedU)
    digest: d86eea5022b4
  C:301:EQ:VoltageLimit.normalValue:valueRange:
    {class: VoltageLimit, range: {of: normalValue, min: 0}, imported: true}
  C:301:EQ:VsConverter.maxModulationIndex:valueRangeTypical:
    {class: VsConverter, range: {of: maxModulationIndex, max: 1}, severity: warning, imported: true}
  C:452:EQ:ACDCConverter:containment:
    checks:
      - class: [CsConverter, VsConverter]
        required: EquipmentContainer
        refers_only: {of: EquipmentContainer, to: DCConverterUnit}
      - class: [CsConverter, VsConverter]
        required: EquipmentContainer/DCConverterUnit.Substation
        refers_only:
          {of: EquipmentContainer/DCConverterUnit.Substation, to: Substation, exact: true}
    imported: true
  C:452:EQ:ACLineSegment.r:valueRange:
    {class: ACLineSegment, range: {of: r, min: 0}, imported: true}
  C:452:EQ:ACLineSegment.x:valueRange:
    {class: ACLineSegment, range: {of: x, above: 0}, imported: true}
  C:452:EQ:AsynchronousMachine:aggregate:
    description: >-
      A generating unit and its only asynchronous machine must agree on the flag aggregate.
    class: GeneratingUnit
    when:
      count: {of: ^RotatingMachine.GeneratingUnit, mult: 1}
      refers: {of: ^RotatingMachine.GeneratingUnit, to: AsynchronousMachine}
    count: {of: aggregate|^RotatingMachine.GeneratingUnit/aggregate, mult: 0..1}
    digest: b729ff9451ae
  C:452:EQ:AuxilaryEquipment:containment:
    class:
      [CurrentTransformer, FaultIndicator, PostLineSensor, PotentialTransformer, SurgeArrester,
       WaveTrap]
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, Line]}
    imported: true
  C:452:EQ:BusbarSection:containment:
    class: BusbarSection
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, VoltageLevel]}
    imported: true
  C:452:EQ:Clamp:containment:
    class: Clamp
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, Line]}
    imported: true
  C:452:EQ:Clamp:numberOfTerminals:
    class: Clamp
    all:
      - {count: {of: "^Terminal.ConductingEquipment", mult: "1"}}
      - {count: {of: "^Terminal.ConductingEquipment/ConnectivityNode", mult: "1"}}
    imported: true
  C:452:EQ:ConductingEquipment.BaseVoltage:whereRequired:
    class: [ACLineSegment, EquivalentBranch, SeriesCompensator]
    count: {of: BaseVoltage, mult: "1"}
    imported: true
  C:452:EQ:Conductor:containment:
    class: ACLineSegment
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: Line}
    imported: true
  C:452:EQ:CurveData.Curve:VsCapabilityCurve:
    description: On a VsCapabilityCurve, y1value must be less than y2value.
    class: CurveData
    when: {refers: {of: Curve, to: VsCapabilityCurve}}
    compare: {of: y1value, less_than: y2value}
    digest: f3d0b8d7874e
  C:452:EQ:CurveData.Curve:VsCapabilityCurveCount:
    description: A VsCapabilityCurve must have at least two points.
    class: VsCapabilityCurve
    count: {of: ^CurveData.Curve, mult: 2..*}
    digest: 20dffa3583d8
  C:452:EQ:CurveData.Curve:equationY1:
    description: The point (xvalue, y1value) must lie within the ratedS of the curve's machines.
    class: CurveData
    holds: >-
      xvalue * xvalue + y1value * y1value
      <= min(Curve/^SynchronousMachine.InitialReactiveCapabilityCurve/ratedS)
      * min(Curve/^SynchronousMachine.InitialReactiveCapabilityCurve/ratedS)
    digest: 330dced80b51
  C:452:EQ:CurveData.Curve:equationY2:
    description: The point (xvalue, y2value) must lie within the ratedS of the curve's machines.
    class: CurveData
    holds: >-
      xvalue * xvalue + y2value * y2value
      <= min(Curve/^SynchronousMachine.InitialReactiveCapabilityCurve/ratedS)
      * min(Curve/^SynchronousMachine.InitialReactiveCapabilityCurve/ratedS)
    digest: 8e8f2788d9d0
  C:452:EQ:CurveData.Curve:reactive:
    checks:
      - description: On a reactive capability curve, y1value must be at most y2value.
        class: CurveData
        when: {refers: {of: Curve, to: ReactiveCapabilityCurve}}
        compare: {of: y1value, at_most: y2value}
      - description: On a reactive capability curve, y1value must not equal y2value at every point.
        class: ReactiveCapabilityCurve
        holds: sum(^CurveData.Curve/y1value) != sum(^CurveData.Curve/y2value)
    digest: bb70f31e0523
  C:452:EQ:CurveData.Curve:reactiveCountP:
    checks:
      - description: A condenser must have no reactive capability curve.
        class: ReactiveCapabilityCurve
        not: {has: {of: ^SynchronousMachine.InitialReactiveCapabilityCurve/type, in: condenser}}
      - description: A generator's curve must have two points or more, and no xvalue below 0.
        class: ReactiveCapabilityCurve
        when:
          has:
            of: ^SynchronousMachine.InitialReactiveCapabilityCurve/type
            in: [generator, generatorOrCondenser]
        count: {of: ^CurveData.Curve/xvalue, mult: 2..*}
        range: {of: ^CurveData.Curve/xvalue, min: 0}
      - description: A motor's curve must have two points or more, and no xvalue above 0.
        class: ReactiveCapabilityCurve
        when:
          has:
            of: ^SynchronousMachine.InitialReactiveCapabilityCurve/type
            in: [motor, motorOrCondenser]
        count: {of: ^CurveData.Curve/xvalue, mult: 2..*}
        range: {of: ^CurveData.Curve/xvalue, max: 0}
      - description: >-
          The curve of a machine that is generator or motor must have three points or more, and
          take in the xvalue 0.
        class: ReactiveCapabilityCurve
        when:
          has:
            of: ^SynchronousMachine.InitialReactiveCapabilityCurve/type
            in: [generatorOrMotor, generatorOrCondenserOrMotor]
        count: {of: ^CurveData.Curve/xvalue, mult: 3..*}
        holds: min(^CurveData.Curve/xvalue) <= 0 <= max(^CurveData.Curve/xvalue)
    digest: b3685b6faa24
  C:452:EQ:CurveData.xvalue:value:
    description: A machine's curve must run from its unit's minOperatingP to its maxOperatingP.
    class: SynchronousMachine
    holds:
      - GeneratingUnit/minOperatingP = min(InitialReactiveCapabilityCurve/^CurveData.Curve/xvalue)
      - GeneratingUnit/maxOperatingP = max(InitialReactiveCapabilityCurve/^CurveData.Curve/xvalue)
    digest: b68d73b96402
  C:452:EQ:Cut:containment:
    class: Cut
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, VoltageLevel, DCConverterUnit, Line]}
    imported: true
  C:452:EQ:DCBusbar:containment:
    class: DCBusbar
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: DCConverterUnit}
    imported: true
  C:452:EQ:DCChopper:containment:
    class: DCChopper
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: DCConverterUnit}
    imported: true
  C:452:EQ:DCGround:containment:
    class: DCGround
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: DCConverterUnit}
    imported: true
  C:452:EQ:DCLineSegment.resistance:valueRange:
    {class: DCLineSegment, range: {of: resistance, above: 0}, imported: true}
  C:452:EQ:DCLineSegment:containment:
    class: DCLineSegment
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [DCLine, Substation], exact: true}
    imported: true
  C:452:EQ:DCSeriesDevice:containment:
    class: DCSeriesDevice
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: DCConverterUnit}
    imported: true
  C:452:EQ:DCShunt:containment:
    class: DCShunt
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: DCConverterUnit}
    imported: true
  C:452:EQ:DCSwitch:containment:
    class: [DCBreaker, DCDisconnector]
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: DCConverterUnit}
    imported: true
  C:452:EQ:DayType.name:validValues:
    class: DayType
    values:
      of: name
      in: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday, Weekday, Weekend, All]
    imported: true
  C:452:EQ:Disconnector:containment:
    class: Disconnector
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, VoltageLevel, DCConverterUnit, Line]}
    imported: true
  C:452:EQ:EarthFaultCompensator:containment:
    class: [GroundingImpedance, PetersenCoil]
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: VoltageLevel}
    imported: true
  C:452:EQ:EnergyConnection:containment:
    class:
      [AsynchronousMachine, ConformLoad, EnergyConsumer, EnergySource, ExternalNetworkInjection,
       LinearShuntCompensator, NonConformLoad, NonlinearShuntCompensator, StaticVarCompensator,
       SynchronousMachine]
    exact: true
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: VoltageLevel}
    imported: true
  C:452:EQ:EquivalentBranch:containment:
    class: EquivalentBranch
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [VoltageLevel, Line, Substation], exact: true}
    imported: true
  C:452:EQ:EquivalentInjection:containment:
    class: EquivalentInjection
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [VoltageLevel, Line]}
    imported: true
  C:452:EQ:EquivalentShunt:containment:
    class: EquivalentShunt
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: VoltageLevel}
    imported: true
  C:452:EQ:Fuse:containment:
    class: Fuse
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, VoltageLevel, DCConverterUnit, Line]}
    imported: true
  C:452:EQ:GeneratingUnit.minOperatingP:valueRangePair:
    {class: GeneratingUnit, compare: {of: minOperatingP, at_most: maxOperatingP}, imported: true}
  C:452:EQ:GeneratingUnit:containment:
    class: GeneratingUnit
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: Substation, exact: true}
    imported: true
  C:452:EQ:GeneratingUnit:maxOperatingP:ratedS:
    description: maxOperatingP must be at most the ratedS of the unit's machines together.
    class: GeneratingUnit
    holds: maxOperatingP <= sum(^RotatingMachine.GeneratingUnit/ratedS)
    digest: e5ae64834220
  C:452:EQ:GeneratingUnit:typeDependency:
    checks:
      - description: The unit of a condenser must have 0 as its minOperatingP and maxOperatingP.
        class: SynchronousMachine
        when: {has: {of: type, in: condenser}}
        values: {of: GeneratingUnit/minOperatingP|GeneratingUnit/maxOperatingP, in: 0}
      - description: A generator needs a minOperatingP of 0 or more, and a maxOperatingP above 0.
        class: SynchronousMachine
        when: {has: {of: type, in: [generator, generatorOrCondenser]}}
        all:
          - range: {of: GeneratingUnit/minOperatingP, min: 0}
          - range: {of: GeneratingUnit/maxOperatingP, above: 0}
      - description: A motor needs a minOperatingP below 0, and a maxOperatingP of 0 or less.
        class: SynchronousMachine
        when: {has: {of: type, in: [motor, motorOrCondenser]}}
        all:
          - range: {of: GeneratingUnit/minOperatingP, below: 0}
          - range: {of: GeneratingUnit/maxOperatingP, max: 0}
      - description: >-
          A machine that is generator or motor needs a minOperatingP below 0, and a maxOperatingP
          above 0.
        class: SynchronousMachine
        when: {has: {of: type, in: [generatorOrMotor, generatorOrCondenserOrMotor]}}
        all:
          - range: {of: GeneratingUnit/minOperatingP, below: 0}
          - range: {of: GeneratingUnit/maxOperatingP, above: 0}
    digest: b1c8e1085b37
  C:452:EQ:Ground:containment:
    class: Ground
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, VoltageLevel]}
    imported: true
  C:452:EQ:GroundDisconnector:containment:
    class: GroundDisconnector
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, VoltageLevel, DCConverterUnit, Line]}
    imported: true
  C:452:EQ:HydroGeneratingUnit.energyConversionCapability:typeConsistency:
    checks:
      - description: The machines of a hydro unit that cannot pump must be generators.
        class: HydroGeneratingUnit
        when: {has: {of: energyConversionCapability, in: generator}}
        values:
          of: ^RotatingMachine.GeneratingUnit/SynchronousMachine.type
          in: [generator, generatorOrCondenser]
      - description: The machines of a hydro unit that can pump must be able to run as motors.
        class: HydroGeneratingUnit
        when: {has: {of: energyConversionCapability, in: pumpAndGenerator}}
        values:
          of: ^RotatingMachine.GeneratingUnit/SynchronousMachine.type
          in: [motor, generatorOrMotor, generatorOrCondenserOrMotor]
    digest: 4584551d5846
  C:452:EQ:HydroPump:containment:
    class: HydroPump
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: Substation, exact: true}
    imported: true
  C:452:EQ:Jumper:containment:
    class: Jumper
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, VoltageLevel, DCConverterUnit, Line]}
    imported: true
  C:452:EQ:Junction:containment:
    class: Junction
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Line, Bay, VoltageLevel]}
    imported: true
  C:452:EQ:LinearShuntCompensator.gPerSection:valueRange:
    {class: LinearShuntCompensator, range: {of: gPerSection, min: 0}, imported: true}
  C:452:EQ:NonlinearShuntCompensatorPoint.g:valueRange:
    {class: NonlinearShuntCompensatorPoint, range: {of: g, min: 0}, imported: true}
  C:452:EQ:OperationalLimitSet:limits:
    checks:
      - description: A limit set at the terminal of auxiliary equipment must name its equipment.
        class: OperationalLimitSet
        when: {present: Terminal/^AuxiliaryEquipment.Terminal}
        required: Equipment
      - description: The terminal of a limit set must belong to its conducting equipment.
        class: OperationalLimitSet
        when: {refers: {of: Equipment, to: ConductingEquipment}}
        count: {of: Equipment|Terminal/Terminal.ConductingEquipment, mult: 1}
    digest: 87055bece024
  C:452:EQ:PhaseTapChanger:controlModeP:
    description: A phase tap changer must control active power or voltage.
    class: PhaseTapChanger
    values: {of: TapChangerControl/mode, in: [activePower, voltage]}
    digest: ce5f5d6bca77
  C:452:EQ:PowerTransformer:containment:
    class: PowerTransformer
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Substation, DCConverterUnit], exact: true}
    imported: true
  C:452:EQ:PowerTransformerEnd.b:valueRange:
    {class: PowerTransformerEnd, range: {of: b, max: 0}, imported: true}
  C:452:EQ:PowerTransformerEnd.g:valueRange:
    {class: PowerTransformerEnd, range: {of: g, min: 0}, imported: true}
  C:452:EQ:PowerTransformerEnd.x:value:
    checks:
      - description: The first end of a two-winding transformer must have an x above 0.
        class: PowerTransformerEnd
        when:
          has: {of: endNumber, in: 1}
          not: {has: {of: PowerTransformer/^PowerTransformerEnd.PowerTransformer/endNumber, in: 3}}
        range: {of: x, above: 0}
      - description: The second end of a two-winding transformer must have an x of 0.
        class: PowerTransformerEnd
        when:
          has: {of: endNumber, in: 2}
          not: {has: {of: PowerTransformer/^PowerTransformerEnd.PowerTransformer/endNumber, in: 3}}
        values: {of: x, in: 0}
      - description: No end of a three-winding transformer may have an x of 0.
        class: PowerTransformerEnd
        when: {has: {of: PowerTransformer/^PowerTransformerEnd.PowerTransformer/endNumber, in: 3}}
        not: {has: {of: x, in: 0}}
    digest: 62774124691c
  C:452:EQ:ProtectedSwitch:containment:
    class: [Breaker, LoadBreakSwitch]
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Bay, VoltageLevel, DCConverterUnit]}
    imported: true
  C:452:EQ:RatioTapChanger:controlMode:
    description: A ratio tap changer must control voltage, reactive power or power factor.
    class: RatioTapChanger
    values: {of: TapChangerControl/mode, in: [voltage, reactivePower, powerFactor]}
    digest: db83cd6095f9
  C:452:EQ:ReactiveCapabiltyCurve.CurveData:xvalue:
    description: Each point of a reactive capability curve must have an xvalue of its own.
    class: ReactiveCapabilityCurve
    unique: ^CurveData.Curve/xvalue
    digest: f0aec5abe09e
  C:452:EQ:RegulatingControl:RegulatingEquipment:
    class: RegulatingControl
    exact: true
    required: "^RegulatingCondEq.RegulatingControl"
    imported: true
  C:452:EQ:SeriesCompensator:containment:
    class: SeriesCompensator
    required: EquipmentContainer
    refers_only: {of: EquipmentContainer, to: [Line, VoltageLevel, DCConverterUnit]}
    imported: true
  C:452:EQ:ShuntCompensator.voltageSensitivity:valueRange:
    class: [LinearShuntCompensator, NonlinearShuntCompensator]
    range: {of: voltageSensitivity, above: 0}
    imported: true
  C:452:EQ:ShuntCompensator:controlMode:
    description: A shunt compensator must control voltage, reactive power or power factor.
    class: ShuntCompensator
    values: {of: RegulatingControl/mode, in: [voltage, reactivePower, powerFactor]}
    digest: 80c1ce8efd66
  C:452:EQ:StaticVarCompensator:controlMode:
    checks:
      - description: A static var compensator must control voltage or reactive power.
        class: StaticVarCompensator
        values: {of: RegulatingControl/mode, in: [voltage, reactivePower]}
      - description: With a regulating control, sVCControlMode and voltageSetPoint must be absent.
        class: StaticVarCompensator
        when: {present: RegulatingControl}
        forbidden: [sVCControlMode, voltageSetPoint]
    digest: 84cd9d14d8bb
  C:452:EQ:Switch:connection:
    description: Both ends of a switch must lie in voltage levels of the same nominal voltage.
    class: Switch
    count:
      of: >-
        ^Terminal.ConductingEquipment/ConnectivityNode/ConnectivityNodeContainer
        /VoltageLevel.BaseVoltage/nominalVoltage
        | ^Terminal.ConductingEquipment/ConnectivityNode/ConnectivityNodeContainer
        /Bay.VoltageLevel/BaseVoltage/nominalVoltage
      mult: 0..1
    digest: "137790056616"
  C:452:EQ:SynchronousMachine.maxQ:valueRangePair:
    {class: SynchronousMachine, compare: {of: minQ, at_most: maxQ}, imported: true}
  C:452:EQ:SynchronousMachine.type:condenser:
    description: A condenser needs no generating unit.
    severity: info
    class: SynchronousMachine
    when: {has: {of: type, in: condenser}}
    forbidden: GeneratingUnit
    digest: "172712949424"
  C:452:EQ:SynchronousMachine:aggregate:
    description: >-
      A generating unit and its only synchronous machine must agree on the flag aggregate.
    class: GeneratingUnit
    when:
      count: {of: ^RotatingMachine.GeneratingUnit, mult: 1}
      refers: {of: ^RotatingMachine.GeneratingUnit, to: SynchronousMachine}
    count: {of: aggregate|^RotatingMachine.GeneratingUnit/aggregate, mult: 0..1}
    digest: 17cd5dd75b2a
  C:452:EQ:SynchronousMachine:controlMode:
    description: A synchronous machine must control voltage, reactive power or power factor.
    class: SynchronousMachine
    values: {of: RegulatingControl/mode, in: [voltage, reactivePower, powerFactor]}
    digest: 241b0bb87d87
  C:452:EQ:SynchronousMachine:reactiveLimits:
    checks:
      - description: A machine without a reactive capability curve must have minQ and maxQ.
        class: SynchronousMachine
        when: {absent: InitialReactiveCapabilityCurve}
        required: [minQ, maxQ]
      - description: minQ and maxQ must be the least and the greatest value of the machine's curve.
        class: SynchronousMachine
        when: {present: [minQ, maxQ]}
        holds:
          - minQ = min(InitialReactiveCapabilityCurve/^CurveData.Curve/y1value)
          - maxQ = max(InitialReactiveCapabilityCurve/^CurveData.Curve/y2value)
    digest: 340c40a370c4
  C:452:EQ:TapChangerControl:remoteQcontrol:
    description: >-
      A tap changer must control reactive power only at a terminal of its own transformer.
    class: [RatioTapChanger, PhaseTapChanger]
    when: {has: {of: TapChangerControl/mode, in: reactivePower}}
    count:
      of: >-
        TapChangerControl/Terminal/ConductingEquipment
        | RatioTapChanger.TransformerEnd/PowerTransformerEnd.PowerTransformer
        | PhaseTapChanger.TransformerEnd/PowerTransformerEnd.PowerTransformer
      mult: 0..1
    digest: b262aae96e9a
  C:452:EQ:Terminal:connection:
    description: The two terminals of a branch must not be at the same connectivity node.
    class: [ACLineSegment, EquivalentBranch, SeriesCompensator, Switch]
    unique: ^Terminal.ConductingEquipment/ConnectivityNode
    digest: 4a70443a75c6
  C:600:EQ:EquivalentInjection.regulationCapability:notHvdc:
    description: >-
      An equivalent injection at an AC boundary point must not regulate, nor have a curve.
    class: EquivalentInjection
    when:
      has:
        of: >-
          ^Terminal.ConductingEquipment/ConnectivityNode
          /^BoundaryPoint.ConnectivityNode/isDirectCurrent
        in: false
    values: {of: regulationCapability, in: false}
    forbidden: ReactiveCapabilityCurve
    digest: 7e84ba63dda9
  C:600:EQ:GeographicalRegion:EQ__4:
    description: The model of one authority must have only one geographical region.
    dataset: true
    when: {holds: count(ConductingEquipment) > 0}
    holds: count(GeographicalRegion) <= 1
    digest: 59331658d561
  C:600:EQ:ReactiveCapabilityCurve:units:
    description: A machine's reactive capability curve must have the units W, VAr and VAr.
    class: ReactiveCapabilityCurve
    when: {present: ^SynchronousMachine.InitialReactiveCapabilityCurve}
    required: y2Unit
    all: [values: {of: xUnit, in: W}, values: {of: y1Unit|y2Unit, in: VAr}]
    digest: 2dce17c69bc3
  C:600:EQ:RotatingMachine.ratedS:required:
    class: [AsynchronousMachine, SynchronousMachine]
    count: {of: ratedS, mult: "1"}
    imported: true
  C:600:EQ:Substation:count:
    description: A model should have more than one substation, and not one for each voltage level.
    severity: warning
    dataset: true
    when: {holds: [count(ConductingEquipment) > 0, count(Substation) > 0]}
    holds: [count(Substation) > 1, count(Substation) != count(VoltageLevel)]
    digest: f1e882cbdaee
  C:600:EQ:TapChanger.neutralU:ValueRangePair:
    description: neutralU must equal the ratedU of the transformer end.
    class: [RatioTapChanger, PhaseTapChanger]
    holds: >-
      neutralU = RatioTapChanger.TransformerEnd/PowerTransformerEnd.ratedU
      | PhaseTapChanger.TransformerEnd/PowerTransformerEnd.ratedU
    digest: 14546660a0fc
  C:600:EQ:Terminal:EXCH8ConnectivityNode:
    {class: Terminal, count: {of: ConnectivityNode, mult: "1"}, imported: true}
