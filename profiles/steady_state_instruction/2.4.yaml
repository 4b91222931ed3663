format: 1
name: SteadyStateInstruction
keyword: SSI
version: "2.4"
iri: https://ap-voc.cim4.eu/SteadyStateInstruction/2.4
title: Steady state instruction Vocabulary
description: The instructions that hold for one point in time.
publisher: ENTSO-E
version_info: 2.4.0
prior_version: https://ap-voc.cim4.eu/SteadyStateInstruction/2.3
identifier: urn:uuid:6d01969f-38fd-460d-b260-b839a8123319
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v18_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use:
  - header-primitives
  - DateTime
  - Duration
  - iec-452
  - nc-codes
  - R:NC:ALL:NA:serialization
  - C:600:ALL:NA:FBOD4

renames:
  AssessedElement.criticalElementContingencyJustification:
    AssessedElement.criticalElementJustification

classes:
  nc:AreaDispatchableUnit:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
      p: {type: ActivePower, mult: 0..1}
  nc:AssessedElement:
    stereotypes: Description
    attributes:
      appointedMargin: {type: PerCent, mult: 0..1}
      coordinatedValidationAdjustment: {type: ActivePower, mult: 0..1}
      coordinatedValidationAdjustmentJustification: {type: String, mult: 0..1}
      criticalElementJustification: {type: String, mult: 0..1, stereotypes: deprecated}
      enabled: {type: Boolean, mult: 1..1}
      individualValidationAdjustment: {type: ActivePower, mult: 0..1}
      individualValidationAdjustmentJustification: {type: String, mult: 0..1}
      individualValidationAdjustmentShare: {type: ActivePower, mult: 0..1}
      maxFlow: {type: ActivePower, mult: 0..1}
      maxMarginAdjustment: {type: PerCent, mult: 0..1}
      positiveVirtualMargin: {type: PerCent, mult: 0..1}
      scannedThresholdMargin: {type: PerCent, mult: 0..1}
      targetRemainingAvailableMarginJustification: {type: String, mult: 0..1}
  nc:AssessedElementWithContingency:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:AssessedElementWithRemedialAction:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:AutomationFunction:
    abstract: true
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:EquipmentController: {abstract: true, parent: AutomationFunction}
  nc:CompensatorController:
    parent: EquipmentController
    stereotypes: Description
    attributes:
      mode: {type: CompensatorControlModeKind, mult: 1..1}
  nc:DirectCurrentEquipmentController:
    parent: EquipmentController
    attributes:
      mode: {type: DCControlModeKind, mult: 1..1}
  nc:InjectionController:
    parent: EquipmentController
    stereotypes: Description
    attributes:
      mode: {type: InjectionControlModeKind, mult: 1..1}
  nc:RotatingMachineController:
    parent: EquipmentController
    stereotypes: Description
    attributes:
      mode: {type: RotatingMachineControlModeKind, mult: 1..1}
  nc:SSSCController:
    parent: EquipmentController
    stereotypes: Description
    attributes:
      mode: {type: SSSCControlModeKind, mult: 1..1}
  nc:TCSCController:
    parent: EquipmentController
    stereotypes: Description
    attributes:
      mode: {type: TCSCControlModeKind, mult: 1..1}
  nc:BaseCaseCurrentLimit:
    stereotypes: Description
    attributes:
      value: {type: CurrentFlow, mult: 1..1}
  nc:BiddingZone:
    stereotypes: Description
    attributes:
      netPosition: {type: ActivePower, mult: 0..1}
  nc:BiddingZoneBorder:
    stereotypes: Description
    attributes:
      alreadyAllocatedCapacity: {type: ActivePower, mult: 0..1}
      alreadyAllocatedFlow: {type: ActivePower, mult: 0..1}
      availableTransferCapacity: {type: ActivePower, mult: 0..1}
      netTransferCapacity: {type: ActivePower, mult: 0..1}
      totalTransferCapacity: {type: ActivePower, mult: 0..1}
      transmissionReliabilityMargin: {type: ActivePower, mult: 0..1}
  nc:CircuitShare:
    stereotypes: Description
    attributes:
      contributionFactor: {type: PerCent, mult: 1..1}
  Contingency:
    abstract: true
    attributes:
      mustStudy: {type: Boolean, mult: 1..1}
      nc:probability: {type: PerCent, mult: 0..1}
  nc:ExceptionalContingency: {parent: Contingency, stereotypes: Description}
  nc:OrdinaryContingency: {parent: Contingency, stereotypes: Description}
  nc:OutOfRangeContingency: {parent: Contingency, stereotypes: Description}
  nc:ContingencyWithRemedialAction:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:CrossBorderRelevance:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:CurrentDroopOverride:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
      targetValueCapacitiveI: {type: CurrentFlow, mult: 1..1}
      targetValueInductiveI: {type: CurrentFlow, mult: 1..1}
  nc:DCPole:
    stereotypes: Description
    attributes:
      maxEconomicP: {type: ActivePower, mult: 0..1}
      minEconomicP: {type: ActivePower, mult: 0..1}
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
  nc:DCTieCorridor:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 0..1}
  nc:EnergyBlockOrder:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
      sequence: {type: Integer, mult: 0..1}
  nc:EnergyGroup:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
  Equipment:
    abstract: true
    stereotypes: Description
    attributes:
      inService: {type: Boolean, mult: 1..1}
      networkAnalysisEnabled: {type: Boolean, mult: 0..1}
  AuxiliaryEquipment: {abstract: true, parent: Equipment}
  FaultIndicator: {parent: AuxiliaryEquipment, stereotypes: Description}
  Sensor: {abstract: true, parent: AuxiliaryEquipment}
  CurrentTransformer: {parent: Sensor, stereotypes: Description}
  PostLineSensor: {parent: Sensor, stereotypes: Description}
  PotentialTransformer: {parent: Sensor, stereotypes: Description}
  SurgeArrester: {parent: AuxiliaryEquipment, stereotypes: Description}
  WaveTrap: {parent: AuxiliaryEquipment, stereotypes: Description}
  ConductingEquipment: {abstract: true, parent: Equipment}
  ACDCConverter: {abstract: true, parent: ConductingEquipment}
  CsConverter: {parent: ACDCConverter, stereotypes: Description}
  VsConverter: {parent: ACDCConverter, stereotypes: Description}
  Clamp: {parent: ConductingEquipment, stereotypes: Description}
  Conductor: {abstract: true, parent: ConductingEquipment}
  ACLineSegment: {parent: Conductor, stereotypes: Description}
  Connector: {abstract: true, parent: ConductingEquipment}
  BusbarSection: {parent: Connector, stereotypes: Description}
  Junction: {parent: Connector, stereotypes: Description}
  EarthFaultCompensator: {abstract: true, parent: ConductingEquipment}
  GroundingImpedance: {parent: EarthFaultCompensator, stereotypes: Description}
  PetersenCoil: {parent: EarthFaultCompensator, stereotypes: Description}
  EnergyConnection: {abstract: true, parent: ConductingEquipment}
  EnergyConsumer:
    parent: EnergyConnection
    stereotypes: Description
    attributes:
      nc:participationFactor: {type: Float, mult: 0..1}
  ConformLoad: {parent: EnergyConsumer, stereotypes: Description}
  NonConformLoad: {parent: EnergyConsumer, stereotypes: Description}
  StationSupply: {parent: EnergyConsumer, stereotypes: Description}
  EnergySource: {parent: EnergyConnection, stereotypes: Description}
  RegulatingCondEq:
    abstract: true
    parent: EnergyConnection
    attributes:
      controlEnabled: {type: Boolean, mult: 1..1}
  ExternalNetworkInjection: {parent: RegulatingCondEq, stereotypes: Description}
  nc:FACTSEquipment:
    abstract: true
    parent: RegulatingCondEq
    attributes:
      q: {type: ReactivePower, mult: 1..1}
  nc:ModularStaticSynchronousSeriesCompensator: {parent: FACTSEquipment, stereotypes: Description}
  nc:StaticSynchronousCompensator: {parent: FACTSEquipment, stereotypes: Description}
  nc:StaticSynchronousSeriesCompensator: {parent: FACTSEquipment, stereotypes: Description}
  nc:StaticVarCompensator: {parent: FACTSEquipment, stereotypes: Description}
  nc:ThyristorControlledSeriesCompensator:
    parent: FACTSEquipment
    stereotypes: Description
    attributes:
      compensationZ: {type: Impedance, mult: 1..1}
      currentSection: {type: Integer, mult: 1..1}
  PowerElectronicsConnection: {parent: RegulatingCondEq, stereotypes: Description}
  RotatingMachine: {abstract: true, parent: RegulatingCondEq}
  AsynchronousMachine: {parent: RotatingMachine, stereotypes: Description}
  SynchronousMachine: {parent: RotatingMachine, stereotypes: Description}
  ShuntCompensator: {abstract: true, parent: RegulatingCondEq}
  LinearShuntCompensator: {parent: ShuntCompensator, stereotypes: Description}
  NonlinearShuntCompensator: {parent: ShuntCompensator, stereotypes: Description}
  EquivalentEquipment: {abstract: true, parent: ConductingEquipment}
  EquivalentBranch: {parent: EquivalentEquipment, stereotypes: Description}
  EquivalentInjection: {parent: EquivalentEquipment, stereotypes: Description}
  EquivalentShunt: {parent: EquivalentEquipment, stereotypes: Description}
  Ground: {parent: ConductingEquipment, stereotypes: Description}
  PowerTransformer: {parent: ConductingEquipment, stereotypes: Description}
  SeriesCompensator: {parent: ConductingEquipment, stereotypes: Description}
  Switch: {parent: ConductingEquipment, stereotypes: Description}
  Cut: {parent: Switch, stereotypes: Description}
  Disconnector: {parent: Switch, stereotypes: Description}
  Fuse: {parent: Switch, stereotypes: Description}
  GroundDisconnector: {parent: Switch, stereotypes: Description}
  Jumper: {parent: Switch, stereotypes: Description}
  ProtectedSwitch: {abstract: true, parent: Switch}
  Breaker: {parent: ProtectedSwitch, stereotypes: Description}
  DisconnectingCircuitBreaker: {parent: Breaker, stereotypes: Description}
  LoadBreakSwitch: {parent: ProtectedSwitch, stereotypes: Description}
  DCConductingEquipment: {abstract: true, parent: Equipment}
  DCBusbar: {parent: DCConductingEquipment, stereotypes: Description}
  DCChopper: {parent: DCConductingEquipment, stereotypes: Description}
  DCGround: {parent: DCConductingEquipment, stereotypes: Description}
  DCLineSegment: {parent: DCConductingEquipment, stereotypes: Description}
  DCSeriesDevice: {parent: DCConductingEquipment, stereotypes: Description}
  nc:DCHarmonicFilter: {parent: DCSeriesDevice, stereotypes: Description}
  nc:DCSmoothingReactor: {parent: DCSeriesDevice, stereotypes: Description}
  nc:DCSmoothingReactorArrester: {parent: DCSeriesDevice, stereotypes: Description}
  DCShunt: {parent: DCConductingEquipment, stereotypes: Description}
  DCSwitch:
    parent: DCConductingEquipment
    stereotypes: Description
    attributes:
      nc:locked: {type: Boolean, mult: 0..1}
      nc:open: {type: Boolean, mult: 1..1}
  DCBreaker: {parent: DCSwitch, stereotypes: Description}
  DCDisconnector: {parent: DCSwitch, stereotypes: Description}
  nc:DCHighSpeedSwitch: {abstract: true, parent: DCSwitch}
  nc:DCBypassSwitch: {parent: DCHighSpeedSwitch, stereotypes: Description}
  nc:DCCommutationSwitch: {abstract: true, parent: DCHighSpeedSwitch}
  nc:DCEarthReturnTransferSwitch: {parent: DCCommutationSwitch, stereotypes: Description}
  nc:DCLineParallelingSwitch: {parent: DCCommutationSwitch, stereotypes: Description}
  nc:DCMetalicReturnSwitch: {parent: DCCommutationSwitch, stereotypes: Description}
  nc:DCNeutralBusGroundingSwitch: {parent: DCCommutationSwitch, stereotypes: Description}
  nc:DCNeutralBusSwitch: {parent: DCCommutationSwitch, stereotypes: Description}
  nc:DCConverterParallelingSwitch: {parent: DCHighSpeedSwitch, stereotypes: Description}
  GeneratingUnit:
    parent: Equipment
    stereotypes: Description
    attributes:
      nc:costCurrency: {type: Currency, mult: 0..1}
      nc:isRamping: {type: Boolean, mult: 1..1}
      nc:mustRun: {type: Boolean, mult: 0..1}
      nc:mustRunP: {type: ActivePower, mult: 0..1}
      nc:mustRunQ: {type: ReactivePower, mult: 0..1}
      nc:participationFactor: {type: Float, mult: 0..1}
      nc:shutdownCost: {type: Decimal, mult: 0..1}
      startupCost: {type: Money, mult: 0..1}
      nc:warmStartupCost: {type: Decimal, mult: 0..1}
  nc:EquivalentGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  nc:GeothermalGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  HydroGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  nc:IndustryUnit: {parent: GeneratingUnit, stereotypes: Description}
  NuclearGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  SolarGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  ThermalGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  WindGeneratingUnit: {parent: GeneratingUnit, stereotypes: Description}
  HydroPump:
    parent: Equipment
    stereotypes: Description
    attributes:
      nc:participationFactor: {type: Float, mult: 0..1}
  PowerElectronicsUnit:
    abstract: true
    parent: Equipment
    attributes:
      nc:p: {type: ActivePower, mult: 0..1}
      nc:participationFactor: {type: Float, mult: 0..1}
  BatteryUnit: {parent: PowerElectronicsUnit, stereotypes: Description}
  nc:MobileElectricalUnit: {parent: BatteryUnit, stereotypes: Description}
  nc:ElectricalChargingUnit: {parent: PowerElectronicsUnit, stereotypes: Description}
  nc:EquivalentPowerElectronicsUnit: {parent: PowerElectronicsUnit, stereotypes: Description}
  nc:FlexibleEnergyUnit: {parent: PowerElectronicsUnit, stereotypes: Description}
  PhotoVoltaicUnit: {parent: PowerElectronicsUnit, stereotypes: Description}
  nc:PowerElectricalChemicalUnit: {parent: PowerElectronicsUnit, stereotypes: Description}
  nc:PowerElectronicsMarineUnit: {parent: PowerElectronicsUnit, stereotypes: Description}
  PowerElectronicsWindUnit: {parent: PowerElectronicsUnit, stereotypes: Description}
  nc:FuelStorage:
    stereotypes: Description
    attributes:
      energyStorage: {type: RealEnergy, mult: 1..1}
  nc:FunctionBlock:
    abstract: true
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:ControlFunctionBlock: {abstract: true, parent: FunctionBlock}
  nc:ACEmulationControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      gain: {type: Float, mult: 1..1}
      referenceP: {type: ActivePower, mult: 1..1}
      timeConstant: {type: Seconds, mult: 1..1}
  nc:ActivePowerControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: ActivePower, mult: 1..1}
  nc:CurrentControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: CurrentFlow, mult: 1..1}
  nc:CurrentDroopControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValueCapacitive: {type: CurrentFlow, mult: 1..1}
      targetValueInductive: {type: CurrentFlow, mult: 1..1}
  nc:DCCurrentControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: CurrentFlow, mult: 1..1}
  nc:DCVoltageControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: Voltage, mult: 1..1}
  nc:FrequencyControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      frequencyBias: {type: Float, mult: 1..1}
      targetValue: {type: Frequency, mult: 1..1}
  nc:ImpedanceControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: Impedance, mult: 1..1}
  nc:PhaseControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: AngleDegrees, mult: 1..1}
  nc:PowerFactorControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: Float, mult: 1..1}
  nc:ReactivePowerControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: ReactivePower, mult: 1..1}
  nc:VoltageControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: Voltage, mult: 1..1}
  nc:VoltageInjectionControlFunction:
    parent: ControlFunctionBlock
    stereotypes: Description
    attributes:
      targetValue: {type: Voltage, mult: 1..1}
  nc:GridStateAlteration:
    abstract: true
    attributes:
      enabled: {type: Boolean, mult: 1..1}
      participationFactor: {type: PerCent, mult: 0..1}
  nc:InServiceAction: {parent: GridStateAlteration, stereotypes: Description}
  nc:RegulatingControlAction: {parent: GridStateAlteration, stereotypes: Description}
  nc:SetPointAction: {abstract: true, parent: GridStateAlteration}
  nc:ACDCConverterAction: {parent: SetPointAction, stereotypes: Description}
  nc:BatteryUnitAction: {parent: SetPointAction, stereotypes: Description}
  nc:BiddingZoneAction: {parent: SetPointAction, stereotypes: Description}
  nc:ControlFunctionBlockAction: {parent: SetPointAction, stereotypes: Description}
  nc:EnergySourceModification: {parent: SetPointAction, stereotypes: Description}
  nc:EquipmentControllerAction: {parent: SetPointAction, stereotypes: Description}
  nc:EquivalentInjectionAction: {parent: SetPointAction, stereotypes: Description}
  nc:ExternalNetworkInjectionAction: {parent: SetPointAction, stereotypes: Description}
  nc:LoadAction: {parent: SetPointAction, stereotypes: Description}
  nc:PowerElectronicsConnectionAction: {parent: SetPointAction, stereotypes: Description}
  nc:RotatingMachineAction: {parent: SetPointAction, stereotypes: Description}
  nc:ShuntCompensatorModification: {parent: SetPointAction, stereotypes: Description}
  nc:StaticVarCompensatorAction: {parent: SetPointAction, stereotypes: Description}
  nc:TapPositionAction: {parent: GridStateAlteration, stereotypes: Description}
  nc:TopologyAction: {parent: GridStateAlteration, stereotypes: Description}
  nc:InfeedLimit:
    stereotypes: Description
    attributes:
      valueA: {type: CurrentFlow, mult: 0..1}
      valueW: {type: ActivePower, mult: 0..1}
  nc:PTCActivePowerSupport:
    stereotypes: Description
    attributes:
      value: {type: ActivePower, mult: 1..1}
  nc:PowerCapacity:
    stereotypes: Description
    attributes:
      maxInterchange: {type: ActivePower, mult: 0..1}
      minImportP: {type: ActivePower, mult: 0..1}
      minInterchange: {type: ActivePower, mult: 0..1}
      netACInterchange: {type: ActivePower, mult: 0..1}
      netACInterchangeTolerance: {type: Float, mult: 0..1}
      netDCInterchange: {type: ActivePower, mult: 0..1}
      regulatingDownAllocation: {type: ActivePower, mult: 0..1}
      regulatingUpAllocation: {type: ActivePower, mult: 0..1}
  nc:PowerShiftKeyStrategy:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
      participationFactor: {type: Float, mult: 0..1}
  nc:PowerTransferCorridor:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:RangeConstraint:
    abstract: true
    attributes:
      value: {type: Float, mult: 1..1}
  nc:IntertemporalPropertyRange: {parent: RangeConstraint, stereotypes: Description}
  nc:StaticPropertyRange: {parent: RangeConstraint, stereotypes: Description}
  nc:RemedialAction:
    abstract: true
    attributes:
      available: {type: Boolean, mult: 1..1}
  nc:AvailabilityRemedialAction: {parent: RemedialAction, stereotypes: Description}
  nc:GridStateAlterationRemedialAction: {parent: RemedialAction, stereotypes: Description}
  nc:PowerRemedialAction:
    abstract: true
    parent: RemedialAction
    attributes:
      maxRegulatingDown: {type: ActivePower, mult: 0..1}
      maxRegulatingUp: {type: ActivePower, mult: 0..1}
  nc:CountertradeRemedialAction: {parent: PowerRemedialAction, stereotypes: Description}
  nc:RedispatchRemedialAction: {parent: PowerRemedialAction, stereotypes: Description}
  nc:SchemeRemedialAction: {parent: RemedialAction, stereotypes: Description}
  nc:RemedialActionDependency:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:RemedialActionGroup:
    stereotypes: Description
    attributes:
      maxRegulatingDown: {type: ActivePower, mult: 0..1}
      maxRegulatingUp: {type: ActivePower, mult: 0..1}
  nc:RemedialActionScheme:
    stereotypes: Description
    attributes:
      armed: {type: Boolean, mult: 0..1}
      inService: {type: Boolean, mult: 0..1}
  Reservoir:
    stereotypes: Description
    attributes:
      nc:energyStorage: {type: RealEnergy, mult: 1..1}
  nc:ScheduleResource:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
  nc:SchedulingArea:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
  nc:StageTrigger:
    stereotypes: Description
    attributes:
      armed: {type: Boolean, mult: 0..1}
      inService: {type: Boolean, mult: 0..1}
  nc:SubstationController:
    stereotypes: Description
    attributes:
      mode: {type: SubstationControllerModeKind, mult: 1..1}
  nc:VoltageAngleLimit:
    stereotypes: Description
    attributes:
      value: {type: AngleDegrees, mult: 1..1}

enumerations:
  nc:CompensatorControlModeKind:
    literals: [reactivePower, voltage]
  nc:DCControlModeKind:
    literals:
      - acEmulation
      - acVoltage
      - activePower
      - damping
      - dcCurrent
      - dcVoltage
      - frequency
      - islanded
      - pPccAndUdcDroop
      - pPccAndUdcDroopPilot
      - pPccAndUdcDroopWithCompensation
      - phasePcc
      - powerFactorPcc
      - pulseWidthModulation
      - reactivePower
      - sstiDamping
  nc:InjectionControlModeKind:
    literals: [activePower, powerFactor, reactivePower, voltage]
  nc:RotatingMachineControlModeKind:
    literals: [activePower, powerFactor, reactivePower, voltage]
  nc:SSSCControlModeKind:
    literals: [currentDroop, effectiveReactance, monitoring, voltageInjection]
  nc:SubstationControllerModeKind:
    literals: [activePower, reactivePower, voltage]
  nc:TCSCControlModeKind:
    literals: [activePower, current, impedance]
  UnitMultiplier: {only: [M, k, none]}
  UnitSymbol: {only: [A, V, VAr, W, Wh, deg, none, ohm]}

datatypes:
  Money:
    value: Decimal
    multiplier: none
    attributes:
      unit: {type: Currency, mult: 0..1}
