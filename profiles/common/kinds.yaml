# Which classes are kinds of which, across CGMES 3.0 (without Dynamics) and NC release 2.4.1.
# This is how a cim:Breaker in another file is known to be an Equipment. ReactivePowerLimit is in
# neither, but Security Analysis Result names it. A class without relatives has an empty list.
format: 1

kinds:
  ACDCConverter: [CsConverter, VsConverter]
  nc:ACDCConverterRegularSchedule: [nc:CsConverterRegularSchedule, nc:VsConverterRegularSchedule]
  ACDCTerminal: [DCBaseTerminal, Terminal]
  nc:ACDCTimePoint: [nc:CsConverterTimePoint, nc:VsConverterTimePoint]
  nc:ACPointOfCommonCoupling: [nc:EnergyExchangePoint, nc:GridConnectionPoint]
  nc:ActivePowerLimitTimePoint: []
  AnalogControl: [RaiseLowerCommand, SetPoint]
  nc:ApparentPowerLimitTimePoint: []
  nc:AreaBorderTerminal: []
  nc:AssessedElementRegularTimePoint: []
  nc:AssessedElementTimePoint: []
  nc:AssessedElementWithContingency: []
  nc:AssessedElementWithRemedialAction: []
  nc:AsynchronousMachineTimePoint: []
  nc:AutomationBlockGroup: []
  nc:AutomationFunction: [nc:EquipmentController, nc:SystemControl]
  AuxiliaryEquipment: [FaultIndicator, Sensor, SurgeArrester, WaveTrap]
  nc:AvailabilityPowerSystemFunction:
    - nc:AvailabilityContainer
    - nc:AvailabilityEnabled
    - nc:AvailabilityEquipment
    - nc:AvailabilityExceptionalLimit
    - nc:AvailabilityRemedialActionScheme
  nc:AvailabilityTimePoint: []
  nc:BaseCaseCurrentLimitTimePoint: []
  nc:BaseIrregularTimeSeries:
    - nc:ActivePowerLimitSchedule
    - nc:ApparentPowerLimitSchedule
    - nc:AssessedElementSchedule
    - nc:AsynchronousMachineSchedule
    - nc:BaseCaseCurrentLimitSchedule
    - nc:BatteryUnitSchedule
    - nc:ContingencySchedule
    - nc:ControlAreaSchedule
    - nc:CsConverterSchedule
    - nc:CurrentLimitSchedule
    - nc:EnergyConnectionSchedule
    - nc:EquivalentInjectionSchedule
    - nc:EventSchedule
    - nc:ExternalNetworkInjectionSchedule
    - nc:FuelStorageSchedule
    - nc:GeneratingUnitSchedule
    - nc:GenericAvailableSchedule
    - nc:GenericEnablingSchedule
    - nc:GenericSequenceSchedule
    - nc:GenericValueSchedule
    - nc:GridStateAlterationSchedule
    - nc:InServiceSchedule
    - nc:InfeedLimitSchedule
    - nc:MustRunSchedule
    - nc:PowerBidSchedule
    - nc:PowerRemedialActionSchedule
    - nc:PowerSchedule
    - nc:PowerShiftKeySchedule
    - nc:RegulatingControlSchedule
    - nc:RemedialActionGroupSchedule
    - nc:RemedialActionSchemeSchedule
    - nc:ReservoirSchedule
    - nc:ShuntCompensatorSchedule
    - nc:StageTriggerSchedule
    - nc:StaticVarCompensatorSchedule
    - nc:SwitchSchedule
    - nc:SynchronousMachineSchedule
    - nc:TapChangerControlSchedule
    - nc:TapSchedule
    - nc:UnitCostSchedule
    - nc:VoltageAngleSchedule
    - nc:VoltageLimitSchedule
    - nc:VsConverterSchedule
  nc:BaseRegularIntervalSchedule:
    - nc:ACDCConverterRegularSchedule
    - nc:AssessedElementRegularSchedule
    - nc:AsynchronousMachineRegularSchedule
    - nc:ControlAreaRegularSchedule
    - nc:EnergyConnectionRegularSchedule
    - nc:EquivalentInjectionRegularSchedule
    - nc:ExternalNetworkInjectionRegularSchedule
    - nc:FuelStorageRegularSchedule
    - nc:InServiceRegularSchedule
    - nc:RegulatingControlRegularSchedule
    - nc:ReservoirRegularSchedule
    - nc:SwitchRegularSchedule
    - nc:SynchronousMachineRegularSchedule
    - nc:TapRegularSchedule
  nc:BaseTimeSeries: [nc:BaseIrregularTimeSeries, nc:BaseRegularIntervalSchedule]
  BasicIntervalSchedule: [RegularIntervalSchedule]
  BatteryUnit: [nc:MobileElectricalUnit]
  nc:BatteryUnitTimePoint: []
  Breaker: [DisconnectingCircuitBreaker]
  nc:Circuit: [nc:DirectCurrentCircuit, nc:LineCircuit, nc:PowerTransformerCircuit]
  ConductingEquipment:
    - ACDCConverter
    - Clamp
    - Conductor
    - Connector
    - EarthFaultCompensator
    - EnergyConnection
    - EquivalentEquipment
    - Ground
    - PowerTransformer
    - SeriesCompensator
    - Switch
  Conductor: [ACLineSegment]
  ConnectivityNodeContainer: [EquipmentContainer, EquivalentNetwork]
  Connector: [BusbarSection, Junction]
  Contingency: [nc:ExceptionalContingency, nc:OrdinaryContingency, nc:OutOfRangeContingency]
  ContingencyElement: [ContingencyEquipment]
  nc:ContingencyTimePoint: []
  nc:ContingencyWithRemedialAction: []
  Control: [AccumulatorReset, AnalogControl, Command]
  ControlArea: [nc:SubControlArea]
  nc:ControlAreaTimePoint: []
  nc:ControlFunctionBlock:
    - nc:ACEmulationControlFunction
    - nc:ActivePowerControlFunction
    - nc:CurrentControlFunction
    - nc:CurrentDroopControlFunction
    - nc:DCCurrentControlFunction
    - nc:DCVoltageControlFunction
    - nc:FrequencyControlFunction
    - nc:ImpedanceControlFunction
    - nc:PhaseControlFunction
    - nc:PowerFactorControlFunction
    - nc:ReactivePowerControlFunction
    - nc:VoltageControlFunction
    - nc:VoltageInjectionControlFunction
  nc:ControllableQuantity: []
  nc:CrossBorderRelevance: []
  nc:CurrentDroopOverride: []
  nc:CurrentLimitTimePoint: []
  Curve:
    - GrossToNetActivePowerCurve
    - nc:LimitDependencyCurve
    - nc:LossCurve
    - ReactiveCapabilityCurve
    - VsCapabilityCurve
  CurveData: []
  DCBaseTerminal: [ACDCConverterDCTerminal, DCTerminal]
  nc:DCCommutationSwitch:
    - nc:DCEarthReturnTransferSwitch
    - nc:DCLineParallelingSwitch
    - nc:DCMetalicReturnSwitch
    - nc:DCNeutralBusGroundingSwitch
    - nc:DCNeutralBusSwitch
  DCConductingEquipment:
    - DCBusbar
    - DCChopper
    - DCGround
    - DCLineSegment
    - DCSeriesDevice
    - DCShunt
    - DCSwitch
  DCEquipmentContainer:
    - DCConverterUnit
    - DCLine
    - nc:DCSubstation
    - nc:DCSubstationBipole
    - nc:DCSubstationPole
  nc:DCHighSpeedSwitch: [nc:DCBypassSwitch, nc:DCCommutationSwitch, nc:DCConverterParallelingSwitch]
  DCSeriesDevice: [nc:DCHarmonicFilter, nc:DCSmoothingReactor, nc:DCSmoothingReactorArrester]
  DCSwitch: [DCBreaker, DCDisconnector, nc:DCHighSpeedSwitch]
  nc:DCSystem: [nc:BipolarDCSystem, nc:MonopolarDCSystem]
  DiagramObject: [TextDiagramObject]
  DiagramObjectGluePoint: []
  DiagramObjectPoint: []
  nc:DirectCurrentEquipmentController:
    - nc:ACDCConverterController
    - nc:DirectCurrentBipoleController
    - nc:DirectCurrentMasterController
    - nc:DirectCurrentPoleController
    - nc:DirectCurrentSubstationController
  nc:DirectCurrentSubstationController:
    - nc:DirectCurrentSubstationBipoleController
    - nc:DirectCurrentSubstationPoleController
  Document: [Outage]
  EarthFaultCompensator: [GroundingImpedance, PetersenCoil]
  nc:EnablingTimePoint: []
  EnergyArea: [LoadArea, SubLoadArea]
  nc:EnergyComponent: [nc:EnergyBlockComponent, nc:ProportionalEnergyComponent]
  EnergyConnection: [EnergyConsumer, EnergySource, RegulatingCondEq]
  nc:EnergyConnectionTimePoint: []
  EnergyConsumer: [ConformLoad, NonConformLoad, StationSupply]
  nc:EnergySourceReference: []
  Equipment:
    - AuxiliaryEquipment
    - ConductingEquipment
    - DCConductingEquipment
    - GeneratingUnit
    - HydroPump
    - nc:Installation
    - PowerElectronicsUnit
  EquipmentContainer: [Bay, DCEquipmentContainer, Line, Substation, VoltageLevel]
  nc:EquipmentController:
    - nc:CompensatorController
    - nc:DirectCurrentEquipmentController
    - nc:InjectionController
    - nc:PowerElectronicsConnectionController
    - nc:PowerElectronicsUnitController
    - nc:PowerPlantController
    - nc:RotatingMachineController
    - nc:SSSCController
    - nc:ScheduleResourceController
    - nc:SubstationController
    - nc:TCSCController
    - nc:TapChangerController
    - nc:UnifiedPowerFlowController
  EquivalentEquipment: [EquivalentBranch, EquivalentInjection, EquivalentShunt]
  nc:EquivalentInjectionTimePoint: []
  nc:EventTimePoint: []
  nc:ExternalNetworkInjectionTimePoint: []
  nc:FACTSEquipment:
    - nc:ModularStaticSynchronousSeriesCompensator
    - nc:StaticSynchronousCompensator
    - nc:StaticSynchronousSeriesCompensator
    - nc:StaticVarCompensator
    - nc:ThyristorControlledSeriesCompensator
  nc:FaultCause: []
  nc:FaultOutage: []
  nc:FrequencyMonitoringTerminal: []
  nc:FuelStorageTimePoint: []
  nc:FunctionBlock: [nc:ControlFunctionBlock]
  nc:FunctionInputVariable: [nc:GateInputPin]
  nc:GateInputPin:
    - nc:PinContingency
    - nc:PinDCTerminal
    - nc:PinEquipment
    - nc:PinEquipmentTripping
    - nc:PinGate
    - nc:PinMeasurement
    - nc:PinOperationalLimit
    - nc:PinPowerTransferCorridor
    - nc:PinTerminal
  GeneratingUnit:
    - nc:EquivalentGeneratingUnit
    - nc:GeothermalGeneratingUnit
    - HydroGeneratingUnit
    - nc:IndustryUnit
    - NuclearGeneratingUnit
    - SolarGeneratingUnit
    - ThermalGeneratingUnit
    - WindGeneratingUnit
  nc:GeneratingUnitTimePoint: []
  nc:GenericValueSchedule: [nc:GridStateIntensitySchedule]
  nc:GenericValueTimePoint: []
  nc:GridStateAlteration:
    - nc:InServiceAction
    - nc:RegulatingControlAction
    - nc:SetPointAction
    - nc:TapPositionAction
    - nc:TopologyAction
  nc:GridStateAlterationTimePoint: []
  nc:HourPeriod: []
  IOPoint: [Control, MeasurementValue]
  IdentifiedObject:
    - ACDCTerminal
    - nc:AssessedElement
    - nc:AvailabilityGroup
    - nc:AvailabilityPowerSystemFunction
    - nc:AvailabilitySchedule
    - nc:BaseTimeSeries
    - BaseVoltage
    - BasicIntervalSchedule
    - BusNameMarker
    - nc:CircuitShare
    - ConnectivityNode
    - Contingency
    - ContingencyElement
    - ControlAreaGeneratingUnit
    - CoordinateSystem
    - Curve
    - DCNode
    - DCTopologicalIsland
    - DCTopologicalNode
    - DayType
    - Diagram
    - DiagramObject
    - DiagramObjectStyle
    - DiagramStyle
    - Document
    - EnergyArea
    - nc:EnergyBlockOrder
    - nc:EnergyComponent
    - EnergySchedulingType
    - nc:EnergyType
    - Fault
    - FaultCauseType
    - FossilFuel
    - nc:FunctionBlock
    - nc:FunctionInputVariable
    - nc:FunctionOutputVariable
    - nc:Gate
    - GeographicalRegion
    - nc:GridDisturbance
    - nc:GridStateAlteration
    - nc:GridStateAlterationCollection
    - nc:HourPattern
    - IOPoint
    - nc:ImpactAssessmentMatrix
    - nc:Interruption
    - Limit
    - LimitSet
    - LoadGroup
    - LoadResponseCharacteristic
    - Location
    - Measurement
    - nc:MeasurementCalculator
    - nc:MeasurementCalculatorInput
    - MeasurementValueSource
    - MutualCoupling
    - OperationalLimit
    - OperationalLimitSet
    - OperationalLimitType
    - Organisation
    - OrganisationRole
    - nc:OverlappingZone
    - nc:PTCTriggeredEquipment
    - PhaseTapChangerTable
    - nc:PointOfCommonCoupling
    - nc:PowerScheduleAction
    - nc:PowerShiftKeyDistribution
    - nc:PowerShiftKeyStrategy
    - PowerSystemResource
    - nc:RangeConstraint
    - RatioTapChangerTable
    - nc:RemedialAction
    - nc:RemedialActionGroup
    - nc:RemedialActionSchedule
    - nc:RemedialActionScheduleGroup
    - ReportingGroup
    - Season
    - nc:SensitivityMatrix
    - nc:Stage
    - SubGeographicalRegion
    - TieFlow
    - TopologicalIsland
    - TopologicalNode
    - TransformerEnd
    - nc:TriggerCondition
    - ValueAliasSet
    - ValueToAlias
    - VisibilityLayer
  nc:ImpactAssessmentMatrix:
    - nc:CalculationBasedImpactAssessmentMatrix
    - nc:ConnectingImpactAssessmentMatrix
    - nc:ListBasedImpactAssessmentMatrix
  nc:InServiceTimePoint: []
  nc:InfeedLimitTimePoint: []
  nc:InfeedTerminal: []
  nc:InfluenceArea: [nc:ContingencyArea, nc:SensitivityArea]
  Limit: [AccumulatorLimit, AnalogLimit]
  nc:LimitDependencyCurve:
    - nc:AmbientTemperatureDependencyCurve
    - nc:BaseOverloadLimitCurve
    - nc:DurationOverloadLimitCurve
    - nc:RecoveryOverloadLimitCurve
    - nc:SolarRadiationDependencyCurve
  LimitSet: [AccumulatorLimitSet, AnalogLimitSet]
  LoadGroup: [ConformLoadGroup, NonConformLoadGroup]
  Location: [WorkLocation]
  Measurement: [Accumulator, Analog, Discrete, StringMeasurement]
  MeasurementValue: [AccumulatorValue, AnalogValue, DiscreteValue, StringMeasurementValue]
  nc:MonitoringArea: [nc:InfluenceArea, nc:ObservabilityArea]
  nc:MustRunTimePoint: []
  Name: []
  NameType: []
  nc:NamingAuthority: []
  NonlinearShuntCompensatorPoint: []
  nc:ObjectType: []
  nc:ObservableQuantity: []
  OperationalLimit:
    - ActivePowerLimit
    - ApparentPowerLimit
    - nc:BaseCaseCurrentLimit
    - CurrentLimit
    - nc:InfeedLimit
    - ReactivePowerLimit
    - nc:VoltageAngleLimit
    - VoltageLimit
  OrganisationRole: [nc:PowerSystemOrganisationRole]
  Outage: [UnplannedOutage]
  nc:OutcomeValue: [nc:RemedialActionOutcomeValue, nc:RemedialActionScheduleOutcomeValue]
  nc:OwnerRemedialActionAssessment: []
  nc:PTCActivePowerSupport: []
  nc:ParticipationFactorTimePoint: []
  PhaseTapChanger: [PhaseTapChangerLinear, PhaseTapChangerNonLinear, PhaseTapChangerTabular]
  PhaseTapChangerNonLinear: [PhaseTapChangerAsymmetrical, PhaseTapChangerSymmetrical]
  nc:Plant: [nc:EquivalentPowerPlant]
  nc:PointOfCommonCoupling: [nc:ACPointOfCommonCoupling, nc:DCPointOfCommonCoupling]
  PositionPoint: []
  nc:PowerBidDependency: []
  nc:PowerBidScheduleTimePoint: []
  nc:PowerCapacity: []
  PowerElectronicsUnit:
    - BatteryUnit
    - nc:ElectricalChargingUnit
    - nc:EquivalentPowerElectronicsUnit
    - nc:FlexibleEnergyUnit
    - PhotoVoltaicUnit
    - nc:PowerElectricalChemicalUnit
    - nc:PowerElectronicsMarineUnit
    - PowerElectronicsWindUnit
  nc:PowerFlowResult: [nc:BaseCasePowerFlowResult, nc:ContingencyPowerFlowResult]
  nc:PowerRemedialAction: [nc:CountertradeRemedialAction, nc:RedispatchRemedialAction]
  nc:PowerRemedialActionTimePoint: []
  nc:PowerScheduleAction: [nc:CountertradeScheduleAction, nc:RedispatchScheduleAction]
  nc:PowerSystemOrganisationRole:
    - nc:LoadFrequencyControlOperator
    - nc:OutagePlanningAgent
    - nc:SystemOperationCoordinator
    - nc:SystemOperator
  nc:PowerSystemProjectGroup: []
  PowerSystemResource:
    - nc:AreaDispatchableUnit
    - nc:AutomationFunction
    - nc:BiddingZone
    - nc:BiddingZoneBorder
    - eu:BoundaryPoint
    - CAESPlant
    - nc:Circuit
    - CogenerationPlant
    - CombinedCyclePlant
    - ConnectivityNodeContainer
    - ControlArea
    - nc:DCBiPole
    - nc:DCPole
    - nc:DCSystem
    - nc:EnergyGroup
    - Equipment
    - nc:FuelStorage
    - HydroPowerPlant
    - nc:LoadFrequencyControlArea
    - nc:LoadFrequencyControlBlock
    - nc:MonitoringArea
    - nc:Plant
    - nc:PowerTransferCorridor
    - nc:Region
    - RegulatingControl
    - nc:RemedialActionScheme
    - Reservoir
    - nc:ScheduleResource
    - nc:SchedulingArea
    - eu:SolarPowerPlant
    - nc:StageTrigger
    - nc:SynchronousArea
    - TapChanger
    - nc:TieCorridor
    - eu:WindPowerPlant
  nc:PowerTimePoint: []
  nc:PowerTransferCorridor: [nc:ExceptionalPowerTransferCorridor, nc:OrdinaryPowerTransferCorridor]
  nc:PropertyReference: []
  nc:ProposingRemedialActionScheduleShare: []
  ProtectedSwitch: [Breaker, LoadBreakSwitch]
  Quality61850: [MeasurementValueQuality]
  nc:RangeConstraint: [nc:IntertemporalPropertyRange, nc:StaticPropertyRange]
  nc:Region:
    - nc:CapacityCalculationRegion
    - nc:EnergyCoordinationRegion
    - nc:OutageCoordinationRegion
  RegularIntervalSchedule: [SeasonDayTypeSchedule]
  RegularTimePoint: []
  RegulatingCondEq:
    - ExternalNetworkInjection
    - nc:FACTSEquipment
    - PowerElectronicsConnection
    - RotatingMachine
    - ShuntCompensator
    - StaticVarCompensator
  RegulatingControl: [TapChangerControl]
  nc:RegulatingControlRegularSchedule: [nc:TapChangerControlRegularSchedule]
  nc:RegulatingControlTimePoint: []
  nc:RemedialAction:
    - nc:AvailabilityRemedialAction
    - nc:GridStateAlterationRemedialAction
    - nc:PowerRemedialAction
    - nc:SchemeRemedialAction
  nc:RemedialActionApplied: []
  nc:RemedialActionCost: []
  nc:RemedialActionDependency: []
  nc:RemedialActionGroupTimePoint: []
  nc:RemedialActionImpact: [nc:QualitativeRemedialActionImpact, nc:QuantitativeRemedialActionImpact]
  nc:RemedialActionScheduleDependency: []
  nc:RemedialActionScheduleResponse: []
  nc:RemedialActionSchemeTimePoint: []
  nc:ReservoirTimePoint: []
  dcat:Resource: [nc:DifferenceModel, nc:PowerSystemProject]
  RotatingMachine: [AsynchronousMachine, SynchronousMachine]
  nc:SSSCSimulationSettings: []
  nc:SchedulingArea: [nc:SubSchedulingArea]
  nc:SchedulingAreaExchangePoint: []
  SeasonDayTypeSchedule:
    - ConformLoadSchedule
    - NonConformLoadSchedule
    - RegulationSchedule
    - SwitchSchedule
    - TapSchedule
  nc:SensitivityFactor: []
  Sensor: [CurrentTransformer, PostLineSensor, PotentialTransformer]
  nc:SequenceTimePoint: []
  nc:SetPointAction:
    - nc:ACDCConverterAction
    - nc:BatteryUnitAction
    - nc:BiddingZoneAction
    - nc:ControlFunctionBlockAction
    - nc:EnergySourceModification
    - nc:EquipmentControllerAction
    - nc:EquivalentInjectionAction
    - nc:ExternalNetworkInjectionAction
    - nc:LoadAction
    - nc:PowerElectronicsConnectionAction
    - nc:RotatingMachineAction
    - nc:ShuntCompensatorModification
    - nc:StaticVarCompensatorAction
  ShuntCompensator: [LinearShuntCompensator, NonlinearShuntCompensator]
  nc:ShuntCompensatorTimePoint: []
  SimulationEvents: []
  nc:StageTriggerTimePoint: []
  nc:StaticVarCompensatorTimePoint: []
  nc:SubControlArea: [nc:EdgeControlArea]
  nc:SubSchedulingArea: [nc:EdgeSchedulingArea]
  Substation: [nc:SecondarySubstation]
  SvInjection: []
  SvPowerFlow: []
  SvShuntCompensatorSections: []
  SvStatus: []
  SvSwitch: []
  SvTapStep: []
  SvVoltage: []
  Switch: [Cut, Disconnector, Fuse, GroundDisconnector, Jumper, ProtectedSwitch]
  nc:SwitchTimePoint: []
  nc:SynchronousMachineTimePoint: []
  nc:SystemControl: [nc:AreaInterchangeController, nc:PowerFrequencyController]
  nc:SystemOperationCoordinator:
    - nc:CoordinatedCapacityCalculator
    - nc:EnergyAlignmentCoordinator
    - nc:OutageCoordinator
    - nc:SecurityCoordinator
  nc:SystemOperator:
    - nc:ClosedDistributionSystemOperator
    - nc:DirectCurrentSystemOperator
    - nc:DistributionSystemOperator
    - nc:TransmissionSystemOperator
  nc:TCSCCompensationPoint: []
  TapChanger: [PhaseTapChanger, RatioTapChanger]
  TapChangerTablePoint: [PhaseTapChangerTablePoint, RatioTapChangerTablePoint]
  nc:TapScheduleTimePoint: []
  nc:TieCorridor: [nc:ACTieCorridor, nc:DCTieCorridor]
  TransformerEnd: [PowerTransformerEnd]
  nc:UnitCostTimePoint: []
  nc:VoltageAngleTimePoint: []
  nc:VoltageLimitTimePoint: []
  WorkLocation: [ServiceLocation]
