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

use: [Date, iec-452]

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
