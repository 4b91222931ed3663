format: 1
name: Equipment
keyword: EQ
version: 2.4.15
iri: http://entsoe.eu/CIM/EquipmentCore/3/1
other_iris:
  http://entsoe.eu/CIM/EquipmentOperation/3/1: Operation
  http://entsoe.eu/CIM/EquipmentShortCircuit/3/1: ShortCircuit
  http://iec.ch/TC57/2013/61970-452/EquipmentCore/4: ~
  http://iec.ch/TC57/2013/61970-452/EquipmentOperation/4: Operation
  http://iec.ch/TC57/2013/61970-452/EquipmentShortCircuit/4: ShortCircuit
description: The equipment of a grid, with its operation and short-circuit data.
publisher: ENTSO-E

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: ~
headers: [FH@2.4.15]

use: [iec-452]

classes:
  eu:EquipmentVersion:
    abstract: true
    stereotypes: Entsoe
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
      baseURIcore:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/2013/61970-452/EquipmentCore/4
      baseURIoperation:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/2013/61970-452/EquipmentOperation/4
      baseURIshortCircuit:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/2013/61970-452/EquipmentShortCircuit/4
      date: {type: Date, mult: 1..1, fixed: "2014-08-07"}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15}
      entsoeURIcore: {type: String, mult: 1..1, fixed: http://entsoe.eu/CIM/EquipmentCore/3/1}
      entsoeURIoperation:
        type: String
        mult: 1..1
        fixed: http://entsoe.eu/CIM/EquipmentOperation/3/1
      entsoeURIshortCircuit:
        type: String
        mult: 1..1
        fixed: http://entsoe.eu/CIM/EquipmentShortCircuit/3/1
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
      namespaceRDF: {type: String, mult: 1..1, fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#}
      namespaceUML: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#}
      shortName: {type: String, mult: 1..1, fixed: EQ}
  PerLengthDCLineParameter:
    attributes:
      capacitance: {type: CapacitancePerLength, mult: 0..1}
      inductance: {type: InductancePerLength, mult: 0..1}
      resistance: {type: ResistancePerLength, mult: 0..1}
  Quality61850:
    abstract: true
    stereotypes: Operation
    attributes:
      badReference: {type: Boolean, mult: 0..1}
      estimatorReplaced: {type: Boolean, mult: 0..1}
      failure: {type: Boolean, mult: 0..1}
      oldData: {type: Boolean, mult: 0..1}
      operatorBlocked: {type: Boolean, mult: 0..1}
      oscillatory: {type: Boolean, mult: 0..1}
      outOfRange: {type: Boolean, mult: 0..1}
      overFlow: {type: Boolean, mult: 0..1}
      source: {type: Source, mult: 0..1}
      suspect: {type: Boolean, mult: 0..1}
      test: {type: Boolean, mult: 0..1}
      validity: {type: Validity, mult: 0..1}
  MeasurementValueQuality:
    parent: Quality61850
    stereotypes: Operation
    associations:
      MeasurementValue: {to: MeasurementValue, mult: 1..1, from: 0..1}
  CurveData:
    attributes:
      xvalue: {type: Simple_Float, mult: 1..1}
      y1value: {type: Simple_Float, mult: 1..1}
      y2value: {type: Simple_Float, mult: 0..1}
    associations:
      Curve: {to: Curve, mult: 1..1, from: 0..*, inverse: CurveDatas}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1, stereotypes: Entsoe}
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 1..1}
      eu:shortName: {type: String, mult: 0..1, stereotypes: Entsoe}
  DCNode:
    parent: IdentifiedObject
    associations:
      DCEquipmentContainer: {to: DCEquipmentContainer, mult: 1..1, from: 0..*, inverse: DCNodes}
  BusNameMarker:
    parent: IdentifiedObject
    attributes:
      priority: {type: Integer, mult: 0..1}
    associations:
      ReportingGroup: {to: ReportingGroup, mult: 0..1, from: 0..*}
  Control:
    abstract: true
    parent: IdentifiedObject
    stereotypes: Operation
    attributes:
      controlType: {type: String, mult: 1..1}
      operationInProgress: {type: Boolean, mult: 0..1}
      timeStamp: {type: DateTime, mult: 0..1}
      unitMultiplier: {type: UnitMultiplier, mult: 0..1}
      unitSymbol: {type: UnitSymbol, mult: 0..1}
    associations:
      PowerSystemResource: {to: PowerSystemResource, mult: 0..1, from: 0..*, inverse: Controls}
  AccumulatorReset:
    parent: Control
    stereotypes: Operation
    associations:
      AccumulatorValue: {to: AccumulatorValue, mult: 1..1, from: 0..1}
  AnalogControl:
    abstract: true
    parent: Control
    stereotypes: Operation
    attributes:
      maxValue: {type: Simple_Float, mult: 1..1}
      minValue: {type: Simple_Float, mult: 1..1}
    associations:
      AnalogValue: {to: AnalogValue, mult: 1..1, from: 0..1}
  RaiseLowerCommand:
    parent: AnalogControl
    stereotypes: Operation
    associations:
      ValueAliasSet: {to: ValueAliasSet, mult: 0..1, from: 0..*, inverse: RaiseLowerCommands}
  SetPoint:
    parent: AnalogControl
    stereotypes: Operation
    attributes:
      normalValue: {type: Simple_Float, mult: 1..1}
      value: {type: Simple_Float, mult: 1..1}
  Command:
    parent: Control
    stereotypes: Operation
    attributes:
      normalValue: {type: Integer, mult: 1..1}
      value: {type: Integer, mult: 1..1}
    associations:
      DiscreteValue: {to: DiscreteValue, mult: 1..1, from: 0..1}
      ValueAliasSet: {to: ValueAliasSet, mult: 0..1, from: 0..*, inverse: Commands}
  Limit: {abstract: true, parent: IdentifiedObject, stereotypes: Operation}
  AccumulatorLimit:
    parent: Limit
    stereotypes: Operation
    attributes:
      value: {type: Integer, mult: 1..1}
    associations:
      LimitSet: {to: AccumulatorLimitSet, mult: 1..1, from: 1..*, inverse: Limits}
  AnalogLimit:
    parent: Limit
    stereotypes: Operation
    attributes:
      value: {type: Simple_Float, mult: 1..1}
    associations:
      LimitSet: {to: AnalogLimitSet, mult: 1..1, from: 0..*, inverse: Limits}
  LimitSet:
    abstract: true
    parent: IdentifiedObject
    stereotypes: Operation
    attributes:
      isPercentageLimits: {type: Boolean, mult: 0..1}
  AccumulatorLimitSet:
    parent: LimitSet
    stereotypes: Operation
    associations:
      Measurements: {to: Accumulator, mult: 0..*, from: 0..*, inverse: LimitSets}
  AnalogLimitSet:
    parent: LimitSet
    stereotypes: Operation
    associations:
      Measurements: {to: Analog, mult: 0..*, from: 0..*, inverse: LimitSets}
  Measurement:
    abstract: true
    parent: IdentifiedObject
    stereotypes: Operation
    attributes:
      measurementType: {type: String, mult: 1..1}
      phases: {type: PhaseCode, mult: 0..1}
      unitSymbol: {type: UnitSymbol, mult: 1..1}
      unitMultiplier: {type: UnitMultiplier, mult: 1..1}
    associations:
      Terminal: {to: ACDCTerminal, mult: 0..1, from: 0..*, inverse: Measurements}
      PowerSystemResource: {to: PowerSystemResource, mult: 1..1, from: 0..*, inverse: Measurements}
  Accumulator: {parent: Measurement, stereotypes: Operation}
  Analog:
    parent: Measurement
    stereotypes: Operation
    attributes:
      positiveFlowIn: {type: Boolean, mult: 0..1}
  Discrete:
    parent: Measurement
    stereotypes: Operation
    associations:
      ValueAliasSet: {to: ValueAliasSet, mult: 0..1, from: 0..*, inverse: Discretes}
  StringMeasurement: {parent: Measurement, stereotypes: Operation}
  MeasurementValue:
    abstract: true
    parent: IdentifiedObject
    stereotypes: Operation
    attributes:
      timeStamp: {type: DateTime, mult: 0..1}
      sensorAccuracy: {type: PerCent, mult: 0..1}
    associations:
      MeasurementValueSource:
        to: MeasurementValueSource
        mult: 1..1
        from: 0..*
        inverse: MeasurementValues
  AccumulatorValue:
    parent: MeasurementValue
    stereotypes: Operation
    attributes:
      value: {type: Integer, mult: 1..1}
    associations:
      Accumulator: {to: Accumulator, mult: 1..1, from: 0..*, inverse: AccumulatorValues}
  AnalogValue:
    parent: MeasurementValue
    stereotypes: Operation
    attributes:
      value: {type: Simple_Float, mult: 1..1}
    associations:
      Analog: {to: Analog, mult: 1..1, from: 0..*, inverse: AnalogValues}
  DiscreteValue:
    parent: MeasurementValue
    stereotypes: Operation
    attributes:
      value: {type: Integer, mult: 1..1}
    associations:
      Discrete: {to: Discrete, mult: 1..1, from: 0..*, inverse: DiscreteValues}
  StringMeasurementValue:
    parent: MeasurementValue
    stereotypes: Operation
    attributes:
      value: {type: String, mult: 1..1}
    associations:
      StringMeasurement:
        to: StringMeasurement
        mult: 1..1
        from: 0..*
        inverse: StringMeasurementValues
  MeasurementValueSource: {parent: IdentifiedObject, stereotypes: Operation}
  ValueAliasSet: {parent: IdentifiedObject, stereotypes: Operation}
  ValueToAlias:
    parent: IdentifiedObject
    stereotypes: Operation
    attributes:
      value: {type: Integer, mult: 1..1}
    associations:
      ValueAliasSet: {to: ValueAliasSet, mult: 1..1, from: 1..*, inverse: Values}
  eu:EnergySchedulingType: {parent: IdentifiedObject, stereotypes: Entsoe}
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
  ACDCTerminal:
    abstract: true
    parent: IdentifiedObject
    attributes:
      sequenceNumber: {type: Integer, mult: 0..1}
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
      polarity: {type: DCPolarityKind, mult: 0..1}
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
      ConnectivityNode:  # keep: only the variants with Operation have it
        to: ConnectivityNode
        mult: 1..1
        from: 0..*
        stereotypes: Operation
        inverse: Terminals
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
    stereotypes: Operation
    associations:
      DayType: {to: DayType, mult: 1..1, from: 0..*, inverse: SeasonDayTypeSchedules}
      Season: {to: Season, mult: 1..1, from: 0..*, inverse: SeasonDayTypeSchedules}
  RegulationSchedule:
    parent: SeasonDayTypeSchedule
    stereotypes: Operation
    associations:
      RegulatingControl: {to: RegulatingControl, mult: 1..1, from: 0..*}
  SwitchSchedule:
    parent: SeasonDayTypeSchedule
    stereotypes: Operation
    associations:
      Switch: {to: Switch, mult: 1..1, from: 0..*, inverse: SwitchSchedules}
  TapSchedule:
    parent: SeasonDayTypeSchedule
    stereotypes: Operation
    associations:
      TapChanger: {to: TapChanger, mult: 1..1, from: 0..*, inverse: TapSchedules}
  ConformLoadSchedule:
    parent: SeasonDayTypeSchedule
    associations:
      ConformLoadGroup:
        to: ConformLoadGroup
        mult: 1..1
        from: 0..*
        inverse: ConformLoadSchedules
  NonConformLoadSchedule:
    parent: SeasonDayTypeSchedule
    associations:
      NonConformLoadGroup:
        to: NonConformLoadGroup
        mult: 1..1
        from: 0..*
        inverse: NonConformLoadSchedules
  ConnectivityNode:
    parent: IdentifiedObject
    stereotypes: Operation
    associations:
      ConnectivityNodeContainer:
        to: ConnectivityNodeContainer
        mult: 1..1
        from: 0..*
        inverse: ConnectivityNodes
  Curve:
    abstract: true
    parent: IdentifiedObject
    attributes:
      curveStyle: {type: CurveStyle, mult: 1..1}
      xUnit: {type: UnitSymbol, mult: 1..1}
      y1Unit: {type: UnitSymbol, mult: 1..1}
      y2Unit: {type: UnitSymbol, mult: 0..1}
  VsCapabilityCurve: {parent: Curve}
  GrossToNetActivePowerCurve:
    parent: Curve
    stereotypes: Operation
    associations:
      GeneratingUnit:
        to: GeneratingUnit
        mult: 1..1
        from: 0..*
        inverse: {name: GrossToNetActivePowerCurves, stereotypes: ofAggregate}
  ReactiveCapabilityCurve: {parent: Curve}
  GeographicalRegion: {parent: IdentifiedObject}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  HydroPowerPlant:
    parent: PowerSystemResource
    attributes:
      hydroPlantStorageType: {type: HydroPlantStorageKind, mult: 1..1}
  ConnectivityNodeContainer: {abstract: true, parent: PowerSystemResource}
  EquipmentContainer: {abstract: true, parent: ConnectivityNodeContainer}
  DCEquipmentContainer: {parent: EquipmentContainer}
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
  Bay:
    parent: EquipmentContainer
    stereotypes: Operation
    associations:
      VoltageLevel: {to: VoltageLevel, mult: 1..1, from: 0..*, inverse: Bays}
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
  Line:
    parent: EquipmentContainer
    associations:
      Region: {to: SubGeographicalRegion, mult: 0..1, from: 0..*, inverse: Lines}
  EquivalentNetwork: {parent: ConnectivityNodeContainer}
  Equipment:
    abstract: true
    parent: PowerSystemResource
    attributes:
      aggregate: {type: Boolean, mult: 0..1}
    associations:
      EquipmentContainer: {to: EquipmentContainer, mult: 0..1, from: 0..*, inverse: Equipments}
  DCConductingEquipment: {abstract: true, parent: Equipment}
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
      capacitance: {type: Capacitance, mult: 0..1}
      inductance: {type: Inductance, mult: 0..1}
      resistance: {type: Resistance, mult: 0..1}
      length: {type: Length, mult: 0..1}
    associations:
      PerLengthParameter:
        to: PerLengthDCLineParameter
        mult: 0..1
        from: 0..*
        inverse: DCLineSegments
  DCSeriesDevice:
    parent: DCConductingEquipment
    attributes:
      inductance: {type: Inductance, mult: 1..1}
      resistance: {type: Resistance, mult: 1..1}
      ratedUdc: {type: Voltage, mult: 1..1}
  DCShunt:
    parent: DCConductingEquipment
    attributes:
      capacitance: {type: Capacitance, mult: 1..1}
      resistance: {type: Resistance, mult: 1..1}
      ratedUdc: {type: Voltage, mult: 1..1}
  DCSwitch: {parent: DCConductingEquipment}
  DCBreaker: {parent: DCSwitch}
  DCDisconnector: {parent: DCSwitch}
  GeneratingUnit:
    parent: Equipment
    attributes:
      genControlSource: {type: GeneratorControlSource, mult: 0..1}
      governorSCD: {type: PerCent, mult: 0..1}
      initialP: {type: ActivePower, mult: 1..1}
      longPF: {type: Simple_Float, mult: 0..1}
      maximumAllowableSpinningReserve: {type: ActivePower, mult: 0..1}
      maxOperatingP: {type: ActivePower, mult: 1..1}
      minOperatingP: {type: ActivePower, mult: 1..1}
      nominalP: {type: ActivePower, mult: 0..1}
      ratedGrossMaxP: {type: ActivePower, mult: 0..1}
      ratedGrossMinP: {type: ActivePower, mult: 0..1}
      ratedNetMaxP: {type: ActivePower, mult: 0..1}
      shortPF: {type: Simple_Float, mult: 0..1}
      startupCost: {type: Money, mult: 0..1}
      variableCost: {type: Money, mult: 0..1}
      totalEfficiency: {type: PerCent, mult: 0..1}
  HydroGeneratingUnit:
    parent: GeneratingUnit
    attributes:
      energyConversionCapability: {type: HydroEnergyConversionKind, mult: 0..1}
    associations:
      HydroPowerPlant: {to: HydroPowerPlant, mult: 0..1, from: 0..*, inverse: HydroGeneratingUnits}
  NuclearGeneratingUnit: {parent: GeneratingUnit}
  SolarGeneratingUnit: {parent: GeneratingUnit}
  ThermalGeneratingUnit: {parent: GeneratingUnit}
  WindGeneratingUnit:
    parent: GeneratingUnit
    attributes:
      windGenUnitType: {type: WindGenUnitKind, mult: 1..1}
  HydroPump:
    parent: Equipment
    associations:
      HydroPowerPlant: {to: HydroPowerPlant, mult: 0..1, from: 0..*, inverse: HydroPumps}
      RotatingMachine: {to: RotatingMachine, mult: 1..1, from: 0..1}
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
      maxModulationIndex: {type: Simple_Float, mult: 0..1}
      maxValveCurrent: {type: CurrentFlow, mult: 0..1}
    associations:
      CapabilityCurve: {to: VsCapabilityCurve, mult: 0..1, from: 0..*, inverse: VsConverterDCSides}
  EnergySource:
    parent: ConductingEquipment
    attributes:
      nominalVoltage: {type: Voltage, mult: 0..1}
      r: {type: Resistance, mult: 0..1}
      r0: {type: Resistance, mult: 0..1}
      rn: {type: Resistance, mult: 0..1}
      voltageAngle: {type: AngleRadians, mult: 0..1}
      voltageMagnitude: {type: Voltage, mult: 0..1}
      x: {type: Reactance, mult: 0..1}
      x0: {type: Reactance, mult: 0..1}
      xn: {type: Reactance, mult: 0..1}
    associations:
      eu:EnergySchedulingType:
        to: EnergySchedulingType
        mult: 0..1
        from: 0..*
        stereotypes: Entsoe
        inverse: {stereotypes: Entsoe}
  Conductor:
    abstract: true
    parent: ConductingEquipment
    attributes:
      length: {type: Length, mult: 0..1}
  ACLineSegment:
    parent: Conductor
    attributes:
      b0ch: {type: Susceptance, mult: 1..1, stereotypes: ShortCircuit}
      bch: {type: Susceptance, mult: 1..1}
      g0ch: {type: Conductance, mult: 1..1, stereotypes: ShortCircuit}
      gch: {type: Conductance, mult: 0..1}
      r: {type: Resistance, mult: 1..1}
      r0: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      shortCircuitEndTemperature: {type: Temperature, mult: 1..1, stereotypes: ShortCircuit}
      x: {type: Reactance, mult: 1..1}
      x0: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
  Connector: {abstract: true, parent: ConductingEquipment}
  BusbarSection:
    parent: Connector
    attributes:
      ipMax: {type: CurrentFlow, mult: 0..1, stereotypes: ShortCircuit}
  Junction: {parent: Connector}
  EarthFaultCompensator:
    abstract: true
    parent: ConductingEquipment
    stereotypes: ShortCircuit
    attributes:
      r: {type: Resistance, mult: 0..1}
  GroundingImpedance:
    parent: EarthFaultCompensator
    stereotypes: ShortCircuit
    attributes:
      x: {type: Reactance, mult: 1..1}
  PetersenCoil:
    parent: EarthFaultCompensator
    stereotypes: ShortCircuit
    attributes:
      mode: {type: PetersenCoilModeKind, mult: 1..1}
      nominalU: {type: Voltage, mult: 1..1}
      offsetCurrent: {type: CurrentFlow, mult: 0..1}
      positionCurrent: {type: CurrentFlow, mult: 0..1}
      xGroundMax: {type: Reactance, mult: 1..1}
      xGroundMin: {type: Reactance, mult: 1..1}
      xGroundNominal: {type: Reactance, mult: 1..1}
  EnergyConsumer:
    parent: ConductingEquipment
    attributes:
      pfixed: {type: ActivePower, mult: 0..1, stereotypes: Operation}
      pfixedPct: {type: PerCent, mult: 0..1, stereotypes: Operation}
      qfixed: {type: ReactivePower, mult: 0..1, stereotypes: Operation}
      qfixedPct: {type: PerCent, mult: 0..1, stereotypes: Operation}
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
  StationSupply: {parent: EnergyConsumer, stereotypes: Operation}
  Ground: {parent: ConductingEquipment, stereotypes: [ShortCircuit, Operation]}
  PowerTransformer:
    parent: ConductingEquipment
    attributes:
      beforeShCircuitHighestOperatingCurrent:
        type: CurrentFlow
        mult: 0..1
        stereotypes: ShortCircuit
      beforeShCircuitHighestOperatingVoltage: {type: Voltage, mult: 0..1, stereotypes: ShortCircuit}
      beforeShortCircuitAnglePf: {type: AngleDegrees, mult: 0..1, stereotypes: ShortCircuit}
      highSideMinOperatingU: {type: Voltage, mult: 0..1, stereotypes: ShortCircuit}
      isPartOfGeneratorUnit: {type: Boolean, mult: 1..1, stereotypes: ShortCircuit}
      operationalValuesConsidered: {type: Boolean, mult: 0..1, stereotypes: ShortCircuit}
  RegulatingCondEq:
    abstract: true
    parent: ConductingEquipment
    associations:
      RegulatingControl: {to: RegulatingControl, mult: 0..1, from: 0..*}
  ExternalNetworkInjection:
    parent: RegulatingCondEq
    attributes:
      governorSCD: {type: ActivePowerPerFrequency, mult: 1..1}
      ikSecond: {type: Boolean, mult: 0..1, stereotypes: ShortCircuit}
      maxInitialSymShCCurrent: {type: CurrentFlow, mult: 1..1, stereotypes: ShortCircuit}
      maxP: {type: ActivePower, mult: 1..1}
      maxQ: {type: ReactivePower, mult: 1..1}
      maxR0ToX0Ratio: {type: Simple_Float, mult: 1..1, stereotypes: ShortCircuit}
      maxR1ToX1Ratio: {type: Simple_Float, mult: 1..1, stereotypes: ShortCircuit}
      maxZ0ToZ1Ratio: {type: Simple_Float, mult: 1..1, stereotypes: ShortCircuit}
      minInitialSymShCCurrent: {type: CurrentFlow, mult: 1..1, stereotypes: ShortCircuit}
      minP: {type: ActivePower, mult: 1..1}
      minQ: {type: ReactivePower, mult: 1..1}
      minR0ToX0Ratio: {type: Simple_Float, mult: 1..1, stereotypes: ShortCircuit}
      minR1ToX1Ratio: {type: Simple_Float, mult: 1..1, stereotypes: ShortCircuit}
      minZ0ToZ1Ratio: {type: Simple_Float, mult: 1..1, stereotypes: ShortCircuit}
      voltageFactor: {type: PU, mult: 0..1, stereotypes: ShortCircuit}
  RotatingMachine:
    abstract: true
    parent: RegulatingCondEq
    attributes:
      ratedPowerFactor: {type: Simple_Float, mult: 0..1}
      ratedS: {type: ApparentPower, mult: 0..1}
      ratedU: {type: Voltage, mult: 0..1}
    associations:
      GeneratingUnit: {to: GeneratingUnit, mult: 0..1, from: 1..*}
  AsynchronousMachine:
    parent: RotatingMachine
    attributes:
      converterFedDrive: {type: Boolean, mult: 1..1, stereotypes: ShortCircuit}
      efficiency: {type: PerCent, mult: 1..1, stereotypes: ShortCircuit}
      iaIrRatio: {type: Simple_Float, mult: 1..1, stereotypes: ShortCircuit}
      nominalFrequency: {type: Frequency, mult: 0..1}
      nominalSpeed: {type: RotationSpeed, mult: 0..1}
      polePairNumber: {type: Integer, mult: 1..1, stereotypes: ShortCircuit}
      ratedMechanicalPower: {type: ActivePower, mult: 1..1, stereotypes: ShortCircuit}
      reversible: {type: Boolean, mult: 1..1, stereotypes: ShortCircuit}
      rxLockedRotorRatio: {type: Simple_Float, mult: 0..1, stereotypes: ShortCircuit}
  SynchronousMachine:
    parent: RotatingMachine
    attributes:
      earthing: {type: Boolean, mult: 1..1, stereotypes: ShortCircuit}
      earthingStarPointR: {type: Resistance, mult: 0..1, stereotypes: ShortCircuit}
      earthingStarPointX: {type: Reactance, mult: 0..1, stereotypes: ShortCircuit}
      ikk: {type: CurrentFlow, mult: 0..1, stereotypes: ShortCircuit}
      maxQ: {type: ReactivePower, mult: 0..1}
      minQ: {type: ReactivePower, mult: 0..1}
      mu: {type: Simple_Float, mult: 0..1, stereotypes: ShortCircuit}
      qPercent: {type: PerCent, mult: 0..1}
      r0: {type: PU, mult: 1..1, stereotypes: ShortCircuit}
      r2: {type: PU, mult: 1..1, stereotypes: ShortCircuit}
      satDirectSubtransX: {type: PU, mult: 1..1, stereotypes: ShortCircuit}
      satDirectSyncX: {type: PU, mult: 0..1, stereotypes: ShortCircuit}
      satDirectTransX: {type: PU, mult: 0..1, stereotypes: ShortCircuit}
      shortCircuitRotorType: {type: ShortCircuitRotorKind, mult: 0..1, stereotypes: ShortCircuit}
      type: {type: SynchronousMachineKind, mult: 1..1}
      voltageRegulationRange: {type: PerCent, mult: 0..1, stereotypes: ShortCircuit}
      r: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      x0: {type: PU, mult: 1..1, stereotypes: ShortCircuit}
      x2: {type: PU, mult: 1..1, stereotypes: ShortCircuit}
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
      switchOnCount: {type: Integer, mult: 0..1}
      switchOnDate: {type: DateTime, mult: 0..1}
      voltageSensitivity: {type: VoltagePerReactivePower, mult: 0..1}
  LinearShuntCompensator:
    parent: ShuntCompensator
    attributes:
      b0PerSection: {type: Susceptance, mult: 1..1, stereotypes: ShortCircuit}
      bPerSection: {type: Susceptance, mult: 1..1}
      g0PerSection: {type: Conductance, mult: 1..1, stereotypes: ShortCircuit}
      gPerSection: {type: Conductance, mult: 1..1}
  NonlinearShuntCompensator: {parent: ShuntCompensator}
  StaticVarCompensator:
    parent: RegulatingCondEq
    attributes:
      capacitiveRating: {type: Reactance, mult: 1..1}
      inductiveRating: {type: Reactance, mult: 1..1}
      slope: {type: VoltagePerReactivePower, mult: 1..1}
      sVCControlMode: {type: SVCControlMode, mult: 1..1}
      voltageSetPoint: {type: Voltage, mult: 1..1}
  SeriesCompensator:
    parent: ConductingEquipment
    attributes:
      r: {type: Resistance, mult: 1..1}
      r0: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      x: {type: Reactance, mult: 1..1}
      x0: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
      varistorPresent: {type: Boolean, mult: 1..1}
      varistorRatedCurrent: {type: CurrentFlow, mult: 1..1}
      varistorVoltageThreshold: {type: Voltage, mult: 1..1}
  Switch:
    parent: ConductingEquipment
    attributes:
      normalOpen: {type: Boolean, mult: 1..1}
      ratedCurrent: {type: CurrentFlow, mult: 0..1}
      retained: {type: Boolean, mult: 1..1}
  Disconnector: {parent: Switch}
  GroundDisconnector: {parent: Switch, stereotypes: [ShortCircuit, Operation]}
  ProtectedSwitch: {abstract: true, parent: Switch}
  Breaker: {parent: ProtectedSwitch}
  LoadBreakSwitch: {parent: ProtectedSwitch}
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
      negativeR12: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      negativeR21: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      negativeX12: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
      negativeX21: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
      positiveR12: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      positiveR21: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      positiveX12: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
      positiveX21: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
      r: {type: Resistance, mult: 1..1}
      r21: {type: Resistance, mult: 0..1}
      x: {type: Reactance, mult: 1..1}
      x21: {type: Reactance, mult: 0..1}
      zeroR12: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      zeroR21: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      zeroX12: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
      zeroX21: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
  EquivalentInjection:
    parent: EquivalentEquipment
    attributes:
      maxP: {type: ActivePower, mult: 0..1}
      maxQ: {type: ReactivePower, mult: 0..1}
      minP: {type: ActivePower, mult: 0..1}
      minQ: {type: ReactivePower, mult: 0..1}
      r: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      r0: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      r2: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      regulationCapability: {type: Boolean, mult: 1..1}
      x: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
      x0: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
      x2: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
    associations:
      ReactiveCapabilityCurve: {to: ReactiveCapabilityCurve, mult: 0..1, from: 0..*}
  EquivalentShunt:
    parent: EquivalentEquipment
    attributes:
      b: {type: Susceptance, mult: 1..1}
      g: {type: Conductance, mult: 1..1}
  RegulatingControl:
    parent: PowerSystemResource
    attributes:
      mode: {type: RegulatingControlModeKind, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..1}
  TapChangerControl: {parent: RegulatingControl}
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
      TapChangerControl: {to: TapChangerControl, mult: 0..1, from: 0..*}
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
      xMin: {type: Reactance, mult: 1..1}
  PhaseTapChangerNonLinear:
    abstract: true
    parent: PhaseTapChanger
    attributes:
      voltageStepIncrement: {type: PerCent, mult: 1..1}
      xMax: {type: Reactance, mult: 1..1}
      xMin: {type: Reactance, mult: 1..1}
  PhaseTapChangerAsymmetrical:
    parent: PhaseTapChangerNonLinear
    attributes:
      windingConnectionAngle: {type: AngleDegrees, mult: 1..1}
  PhaseTapChangerSymmetrical: {parent: PhaseTapChangerNonLinear}
  PhaseTapChangerTabular:
    parent: PhaseTapChanger
    associations:
      PhaseTapChangerTable: {to: PhaseTapChangerTable, mult: 0..1, from: 0..*}
  RatioTapChanger:
    parent: TapChanger
    attributes:
      tculControlMode: {type: TransformerControlMode, mult: 1..1}
      stepVoltageIncrement: {type: PerCent, mult: 1..1}
    associations:
      RatioTapChangerTable: {to: RatioTapChangerTable, mult: 0..1, from: 0..*}
      TransformerEnd: {to: TransformerEnd, mult: 1..1, from: 0..1}
  ControlArea:
    parent: PowerSystemResource
    attributes:
      type: {type: ControlAreaTypeKind, mult: 1..1}
    associations:
      EnergyArea:
        to: EnergyArea
        mult: 0..1
        from: 0..1
        stereotypes: Operation
        inverse: {stereotypes: Operation}
  ReportingGroup: {parent: IdentifiedObject}
  SubGeographicalRegion:
    parent: IdentifiedObject
    associations:
      Region: {to: GeographicalRegion, mult: 1..1, from: 0..*, inverse: Regions}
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
    stereotypes: Operation
    attributes:
      value: {type: ActivePower, mult: 1..1}
  ApparentPowerLimit:
    parent: OperationalLimit
    stereotypes: Operation
    attributes:
      value: {type: ApparentPower, mult: 1..1}
  CurrentLimit:
    parent: OperationalLimit
    attributes:
      value: {type: CurrentFlow, mult: 1..1}
  VoltageLimit:
    parent: OperationalLimit
    attributes:
      value: {type: Voltage, mult: 1..1}
  OperationalLimitSet:
    parent: IdentifiedObject
    associations:
      Terminal: {to: ACDCTerminal, mult: 0..1, from: 0..*}
      Equipment: {to: Equipment, mult: 0..1, from: 0..*}
  OperationalLimitType:
    parent: IdentifiedObject
    attributes:
      acceptableDuration: {type: Seconds, mult: 0..1}
      eu:limitType: {type: LimitTypeKind, mult: 1..1, stereotypes: Entsoe}
      direction: {type: OperationalLimitDirectionKind, mult: 0..1}
  MutualCoupling:
    parent: IdentifiedObject
    stereotypes: ShortCircuit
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
      First_Terminal: {to: Terminal, mult: 1..1, from: 0..*, inverse: HasFirstMutualCoupling}
      Second_Terminal: {to: Terminal, mult: 1..1, from: 0..*, inverse: HasSecondMutualCoupling}
  PhaseTapChangerTable: {parent: IdentifiedObject}
  RatioTapChangerTable: {parent: IdentifiedObject}
  TransformerEnd:
    abstract: true
    parent: IdentifiedObject
    attributes:
      rground: {type: Resistance, mult: 0..1, stereotypes: ShortCircuit}
      endNumber: {type: Integer, mult: 1..1}
      grounded: {type: Boolean, mult: 1..1, stereotypes: ShortCircuit}
      xground: {type: Reactance, mult: 0..1, stereotypes: ShortCircuit}
    associations:
      BaseVoltage: {to: BaseVoltage, mult: 1..1, from: 0..*, inverse: TransformerEnds}
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
  PowerTransformerEnd:
    parent: TransformerEnd
    attributes:
      b: {type: Susceptance, mult: 1..1}
      connectionKind: {type: WindingConnection, mult: 0..1}
      b0: {type: Susceptance, mult: 1..1, stereotypes: ShortCircuit}
      phaseAngleClock: {type: Integer, mult: 1..1, stereotypes: ShortCircuit}
      ratedS: {type: ApparentPower, mult: 0..1}
      g: {type: Conductance, mult: 0..1}
      ratedU: {type: Voltage, mult: 1..1}
      g0: {type: Conductance, mult: 1..1, stereotypes: ShortCircuit}
      r: {type: Resistance, mult: 1..1}
      r0: {type: Resistance, mult: 1..1, stereotypes: ShortCircuit}
      x: {type: Reactance, mult: 1..1}
      x0: {type: Reactance, mult: 1..1, stereotypes: ShortCircuit}
    associations:
      PowerTransformer: {to: PowerTransformer, mult: 1..1, from: 0..*}
  DayType: {parent: IdentifiedObject, stereotypes: Operation}
  EnergyArea: {abstract: true, parent: IdentifiedObject, stereotypes: Operation}
  LoadArea: {parent: EnergyArea, stereotypes: Operation}
  SubLoadArea:
    parent: EnergyArea
    stereotypes: Operation
    associations:
      LoadArea: {to: LoadArea, mult: 1..1, from: 1..*, inverse: SubLoadAreas}
  LoadGroup:
    abstract: true
    parent: IdentifiedObject
    associations:
      SubLoadArea:  # keep: only the variants with Operation have it
        to: SubLoadArea
        mult: 1..1
        from: 1..*
        stereotypes: Operation
        inverse: LoadGroups
  ConformLoadGroup: {parent: LoadGroup}
  NonConformLoadGroup: {parent: LoadGroup}
  LoadResponseCharacteristic:
    parent: IdentifiedObject
    attributes:
      exponentModel: {type: Boolean, mult: 1..1}
      pConstantCurrent: {type: Simple_Float, mult: 0..1}
      pConstantImpedance: {type: Simple_Float, mult: 0..1}
      pConstantPower: {type: Simple_Float, mult: 0..1}
      pFrequencyExponent: {type: Simple_Float, mult: 0..1}
      pVoltageExponent: {type: Simple_Float, mult: 0..1}
      qConstantCurrent: {type: Simple_Float, mult: 0..1}
      qConstantImpedance: {type: Simple_Float, mult: 0..1}
      qConstantPower: {type: Simple_Float, mult: 0..1}
      qFrequencyExponent: {type: Simple_Float, mult: 0..1}
      qVoltageExponent: {type: Simple_Float, mult: 0..1}
  Season:
    parent: IdentifiedObject
    stereotypes: Operation
    attributes:
      endDate: {type: MonthDay, mult: 1..1}
      startDate: {type: MonthDay, mult: 1..1}
  ControlAreaGeneratingUnit:
    parent: IdentifiedObject
    associations:
      GeneratingUnit: {to: GeneratingUnit, mult: 1..1, from: 0..*}
      ControlArea: {to: ControlArea, mult: 1..1, from: 0..*}
  RegularTimePoint:
    stereotypes: Operation
    attributes:
      sequenceNumber: {type: Integer, mult: 1..1}
      value1: {type: Simple_Float, mult: 1..1}
      value2: {type: Simple_Float, mult: 0..1}
    associations:
      IntervalSchedule: {to: RegularIntervalSchedule, mult: 1..1, from: 1..*, inverse: TimePoints}
  NonlinearShuntCompensatorPoint:
    attributes:
      b: {type: Susceptance, mult: 1..1}
      b0: {type: Susceptance, mult: 1..1, stereotypes: ShortCircuit}
      g: {type: Conductance, mult: 1..1}
      g0: {type: Conductance, mult: 1..1, stereotypes: ShortCircuit}
      sectionNumber: {type: Integer, mult: 1..1}
    associations:
      NonlinearShuntCompensator:
        to: NonlinearShuntCompensator
        mult: 1..1
        from: 1..*
        inverse: NonlinearShuntCompensatorPoints
  TapChangerTablePoint:
    attributes:
      b: {type: PerCent, mult: 0..1}
      g: {type: PerCent, mult: 0..1}
      r: {type: PerCent, mult: 0..1}
      ratio: {type: Simple_Float, mult: 0..1}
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
  TieFlow:
    attributes:
      positiveFlowIn: {type: Boolean, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..2}
      ControlArea: {to: ControlArea, mult: 1..1, from: 0..*}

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
  DCPolarityKind:
    literals:
      positive: {stereotypes: not enum}
      middle: {stereotypes: not enum}
      negative: {stereotypes: not enum}
  DCConverterOperatingModeKind:
    literals:
      bipolar: {stereotypes: not enum}
      monopolarMetallicReturn: {stereotypes: not enum}
      monopolarGroundReturn: {stereotypes: not enum}
  PhaseCode:
    only:
      - ABCN
      - ABC
      - ABN
      - ACN
      - BCN
      - AB
      - AC
      - BC
      - AN
      - BN
      - CN
      - A
      - B
      - C
      - "N"
      - s1N
      - s2N
      - s12N
      - s1
      - s2
      - s12
    literals:
      ABCN: {stereotypes: not enum}
      ABC: {stereotypes: not enum}
      ABN: {stereotypes: not enum}
      ACN: {stereotypes: not enum}
      BCN: {stereotypes: not enum}
      AB: {stereotypes: not enum}
      AC: {stereotypes: not enum}
      BC: {stereotypes: not enum}
      AN: {stereotypes: not enum}
      BN: {stereotypes: not enum}
      CN: {stereotypes: not enum}
      A: {stereotypes: not enum}
      B: {stereotypes: not enum}
      C: {stereotypes: not enum}
      "N": {stereotypes: not enum}
      s1N: {stereotypes: not enum}
      s2N: {stereotypes: not enum}
      s12N: {stereotypes: not enum}
      s1: {stereotypes: not enum}
      s2: {stereotypes: not enum}
      s12: {stereotypes: not enum}
  Source:
    literals:
      PROCESS: {stereotypes: not enum}
      DEFAULTED: {stereotypes: not enum}
      SUBSTITUTED: {stereotypes: not enum}
  Validity:
    literals:
      GOOD: {stereotypes: not enum}
      QUESTIONABLE: {stereotypes: not enum}
      INVALID: {stereotypes: not enum}
  FuelType:
    literals:
      coal: {stereotypes: not enum}
      oil: {stereotypes: not enum}
      gas: {stereotypes: not enum}
      lignite: {stereotypes: not enum}
      hardCoal: {stereotypes: not enum}
      oilShale: {stereotypes: not enum}
  GeneratorControlSource:
    literals:
      unavailable: {stereotypes: not enum}
      offAGC: {stereotypes: not enum}
      onAGC: {stereotypes: not enum}
      plantControl: {stereotypes: not enum}
  Currency:
    only: [USD, EUR, AUD, CAD, CHF, CNY, DKK, GBP, JPY, NOK, SEK, INR]
    literals:
      USD: {stereotypes: not enum}
      EUR: {stereotypes: not enum}
      AUD: {stereotypes: not enum}
      CAD: {stereotypes: not enum}
      CHF: {stereotypes: not enum}
      CNY: {stereotypes: not enum}
      DKK: {stereotypes: not enum}
      GBP: {stereotypes: not enum}
      JPY: {stereotypes: not enum}
      NOK: {stereotypes: not enum}
      RUR: {stereotypes: not enum}
      SEK: {stereotypes: not enum}
      INR: {stereotypes: not enum}
      other: {stereotypes: not enum}
  HydroEnergyConversionKind:
    literals:
      generator: {stereotypes: not enum}
      pumpAndGenerator: {stereotypes: not enum}
  HydroPlantStorageKind:
    literals:
      runOfRiver: {stereotypes: not enum}
      pumpedStorage: {stereotypes: not enum}
      storage: {stereotypes: not enum}
  WindGenUnitKind:
    literals:
      offshore: {stereotypes: not enum}
      onshore: {stereotypes: not enum}
  CurveStyle:
    literals:
      constantYValue: {stereotypes: not enum}
      straightLineYValues: {stereotypes: not enum}
  eu:LimitTypeKind:
    stereotypes: Entsoe
    literals:
      patl: {stereotypes: not enum}
      patlt: {stereotypes: not enum}
      tatl: {stereotypes: not enum}
      tc: {stereotypes: not enum}
      tct: {stereotypes: not enum}
      highVoltage: {stereotypes: not enum}
      lowVoltage: {stereotypes: not enum}
  OperationalLimitDirectionKind:
    literals:
      high: {stereotypes: not enum}
      low: {stereotypes: not enum}
      absoluteValue: {stereotypes: not enum}
  PetersenCoilModeKind:
    literals:
      fixed: {stereotypes: not enum}
      manual: {stereotypes: not enum}
      automaticPositioning: {stereotypes: not enum}
  WindingConnection:
    literals:
      D: {stereotypes: not enum}
      "Y": {stereotypes: not enum}
      Z: {stereotypes: not enum}
      Yn: {stereotypes: not enum}
      Zn: {stereotypes: not enum}
      A: {stereotypes: not enum}
      I: {stereotypes: not enum}
  TransformerControlMode:
    literals:
      volt: {stereotypes: not enum}
      reactive: {stereotypes: not enum}
  RegulatingControlModeKind:
    literals:
      voltage: {stereotypes: not enum}
      activePower: {stereotypes: not enum}
      reactivePower: {stereotypes: not enum}
      currentFlow: {stereotypes: not enum}
      admittance: {stereotypes: not enum}
      timeScheduled: {stereotypes: not enum}
      temperature: {stereotypes: not enum}
      powerFactor: {stereotypes: not enum}
  ShortCircuitRotorKind:
    literals:
      salientPole1: {stereotypes: not enum}
      salientPole2: {stereotypes: not enum}
      turboSeries1: {stereotypes: not enum}
      turboSeries2: {stereotypes: not enum}
  SVCControlMode:
    literals:
      reactivePower: {stereotypes: not enum}
      voltage: {stereotypes: not enum}
  SynchronousMachineKind:
    literals:
      generator: {stereotypes: not enum}
      condenser: {stereotypes: not enum}
      generatorOrCondenser: {stereotypes: not enum}
      motor: {stereotypes: not enum}
      generatorOrMotor: {stereotypes: not enum}
      motorOrCondenser: {stereotypes: not enum}
      generatorOrCondenserOrMotor: {stereotypes: not enum}
  ControlAreaTypeKind:
    literals:
      AGC: {stereotypes: not enum}
      Forecast: {stereotypes: not enum}
      Interchange: {stereotypes: not enum}

datatypes:
  ActivePowerPerCurrentFlow:
    value: Float
    unit: W
    multiplier: M
    attributes:
      denominatorMultiplier: {type: UnitMultiplier, mult: 0..1, fixed: none}
      denominatorUnit: {type: UnitSymbol, mult: 0..1, fixed: A}
  Inductance: {value: Float, unit: H, multiplier: none}
  Capacitance: {value: Float, unit: F, multiplier: none}
  Length: {value: Float, unit: m, multiplier: k}
  CapacitancePerLength:
    value: Float
    unit: F
    multiplier: none
    attributes:
      denominatorUnit: {type: UnitSymbol, mult: 0..1, fixed: m}
      denominatorMultiplier: {type: UnitMultiplier, mult: 0..1, fixed: none}
  InductancePerLength:
    value: Float
    unit: H
    multiplier: none
    attributes:
      denominatorUnit: {type: UnitSymbol, mult: 0..1, fixed: m}
      denominatorMultiplier: {type: UnitMultiplier, mult: 0..1, fixed: none}
  ResistancePerLength:
    value: Float
    unit: ohm
    multiplier: none
    attributes:
      denominatorUnit: {type: UnitSymbol, mult: 0..1, fixed: m}
      denominatorMultiplier: {type: UnitMultiplier, mult: 0..1, fixed: none}
  Simple_Float:
    attributes:
      value: {type: Float, mult: 1..1}
  AngleRadians: {value: Float, unit: rad, multiplier: none}
  Money:
    value: Decimal
    multiplier: none
    attributes:
      unit: {type: Currency, mult: 0..1, fixed: EUR}
  Susceptance: {value: Float, unit: S, multiplier: none}
  Conductance: {value: Float, unit: S, multiplier: none}
  Temperature: {value: Float, unit: degC, multiplier: none}
  Frequency:
    value: Float
    unit: Hz
    attributes:
      multiplier: {type: UnitMultiplier, mult: 0..1}
  RotationSpeed:
    value: Float
    unit: none
    multiplier: none
    attributes:
      denominatorUnit: {type: UnitSymbol, mult: 0..1, fixed: s}
      denominatorMultiplier: {type: UnitMultiplier, mult: 0..1, fixed: none}
  ActivePowerPerFrequency:
    value: Float
    unit: W
    multiplier: M
    attributes:
      denominatorMultiplier: {type: UnitMultiplier, mult: 0..1, fixed: none}
      denominatorUnit: {type: UnitSymbol, mult: 0..1, fixed: Hz}
  VoltagePerReactivePower:
    value: Float
    unit: V
    multiplier: k
    attributes:
      denominatorMultiplier: {type: UnitMultiplier, mult: 0..1, fixed: M}
      denominatorUnit: {type: UnitSymbol, mult: 0..1, fixed: VAr}
