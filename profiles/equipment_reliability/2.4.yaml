format: 1
name: EquipmentReliability
keyword: ER
version: "2.4"
iri: https://ap-voc.cim4.eu/EquipmentReliability/2.4
title: Equipment Reliability Vocabulary
description: What security analysis needs to know of the grid beyond CGMES, such as zones.
publisher: ENTSO-E
version_info: 2.4.2
prior_version: https://ap-voc.cim4.eu/EquipmentReliability/2.3
identifier: urn:uuid:7252b7de-d9d0-4a6c-8558-04f773914bef
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v19_MS10v03_DES10v01.eap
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
  - iec-452
  - nc-codes
  - R:NC:ALL:NA:serialization
  - C:600:ALL:NA:FBOD4
  - ER:PropertyReference:listed

renames:
  ChargingUnit: ElectricalChargingUnit
  BiddingZoneBorder.BiddingZoneOne: BiddingZoneBorder.FromBiddingZone
  BiddingZoneBorder.BiddingZoneTwo: BiddingZoneBorder.ToBiddingZone
  GeneratingUnit.shutdownCost: GeneratingUnit.normalShutdownCost

classes:
  ACDCTerminal: {abstract: true}
  nc:AutomationBlockGroup:
    attributes:
      priority: {type: Integer, mult: 0..1}
    associations:
      AutomationFunction:
        to: AutomationFunction
        mult: 1..1
        from: 0..*
        inverse: {stereotypes: ofAggregate}
  nc:CurrentDroopOverride:
    attributes:
      droopCapacitive: {type: Float, mult: 1..1}
      droopInductive: {type: Float, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      offsetCapacitiveI: {type: CurrentFlow, mult: 1..1}
      offsetInductiveI: {type: CurrentFlow, mult: 1..1}
    associations:
      SSSCController: {to: SSSCController, mult: 1..1, from: 0..1}
  CurveData:
    attributes:
      xvalue: {type: Float, mult: 1..1}
      y1value: {type: Float, mult: 1..1}
      y2value: {type: Float, mult: 0..1}
    associations:
      Curve: {to: Curve, mult: 1..1, from: 1..*, inverse: CurveDatas}
  DCLine:
    stereotypes: Description
    associations:
      nc:DCPole: {to: DCPole, mult: 0..1, from: 0..1}
  EquivalentInjection:
    stereotypes: Description
    associations:
      nc:InjectionController: {to: InjectionController, mult: 0..1, from: 0..*}
  FossilFuel:
    stereotypes: Description
    associations:
      nc:FuelStorage: {to: FuelStorage, mult: 0..1, from: 0..*}
  nc:FrequencyMonitoringTerminal:
    attributes:
      mRID: {type: String, mult: 1..1}
      priority: {type: Integer, mult: 1..1}
    associations:
      PowerFrequencyController: {to: PowerFrequencyController, mult: 0..1, from: 0..*}
      Terminal: {to: Terminal, mult: 0..1, from: 0..*}
  HydroPowerPlant:
    stereotypes: Description
    associations:
      Reservoir: {to: Reservoir, mult: 0..1, from: 0..*, inverse: HydroPowerPlants}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      eu:energyIdentCodeEic: {type: String, mult: 0..1, stereotypes: deprecated}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 0..1}
  nc:CircuitShare:
    parent: IdentifiedObject
    attributes:
      normalContributionFactor: {type: PerCent, mult: 0..1}
    associations:
      Circuit: {to: Circuit, mult: 1..1, from: 0..*}
      PowerTransferCorridor: {to: PowerTransferCorridor, mult: 1..1, from: 0..*}
  ConnectivityNode: {parent: IdentifiedObject}
  Curve:
    abstract: true
    parent: IdentifiedObject
    attributes:
      curveStyle: {type: CurveStyle, mult: 1..1}
      xMultiplier: {type: UnitMultiplier, mult: 0..1}
      xUnit: {type: UnitSymbol, mult: 1..1}
      y1Multiplier: {type: UnitMultiplier, mult: 0..1}
      y1Unit: {type: UnitSymbol, mult: 0..1}
      y2Multiplier: {type: UnitMultiplier, mult: 0..1}
      y2Unit: {type: UnitSymbol, mult: 0..1}
  nc:LimitDependencyCurve: {abstract: true, parent: Curve}
  nc:AmbientTemperatureDependencyCurve: {parent: LimitDependencyCurve}
  nc:BaseOverloadLimitCurve: {parent: LimitDependencyCurve}
  nc:DurationOverloadLimitCurve: {parent: LimitDependencyCurve}
  nc:RecoveryOverloadLimitCurve: {parent: LimitDependencyCurve}
  nc:SolarRadiationDependencyCurve: {parent: LimitDependencyCurve}
  nc:LossCurve:
    parent: Curve
    associations:
      FACTSEquipment: {to: FACTSEquipment, mult: 0..1, from: 0..*}
  ReactiveCapabilityCurve:
    parent: Curve
    attributes:
      coolantTemperature: {type: Temperature, mult: 0..1}
      hydrogenPressure: {type: Pressure, mult: 0..1}
      nc:operatingMode: {type: SynchronousMachineOperatingMode, mult: 0..1}
      nc:referenceVoltage: {type: Voltage, mult: 1..1}
    associations:
      nc:EquivalentInjection2:
        to: EquivalentInjection
        mult: 0..1
        from: 0..*
        inverse: ReactiveCapabilityCurve2
      nc:SynchronousMachine2:
        to: SynchronousMachine
        mult: 0..1
        from: 0..*
        inverse: ReactiveCapabilityCurve2
  VsCapabilityCurve:
    parent: Curve
    attributes:
      nc:referenceVoltage: {type: Voltage, mult: 1..1}
    associations:
      nc:VsConverter: {to: VsConverter, mult: 1..1, from: 0..*, inverse: CapabilityCurve2}
  DCNode: {parent: IdentifiedObject}
  nc:EnergyBlockOrder:
    parent: IdentifiedObject
    attributes:
      normalParticipationFactor: {type: Float, mult: 0..1}
      normalSequence: {type: Integer, mult: 0..1}
      powerDuration: {type: Duration, mult: 0..1}
    associations:
      EnergyBlockComponent: {to: EnergyBlockComponent, mult: 1..1, from: 1..*}
  nc:EnergyComponent:
    abstract: true
    parent: IdentifiedObject
    associations:
      EnergyConsumer: {to: EnergyConsumer, mult: 0..1, from: 0..*}
      EnergyGroup: {to: EnergyGroup, mult: 0..1, from: 0..*}
      GeneratingUnit: {to: GeneratingUnit, mult: 0..1, from: 0..1}
      HydroPump: {to: HydroPump, mult: 0..1, from: 0..*}
      PowerElectronicsUnit: {to: PowerElectronicsUnit, mult: 0..1, from: 0..*}
  nc:EnergyBlockComponent: {parent: EnergyComponent}
  nc:ProportionalEnergyComponent:
    parent: EnergyComponent
    attributes:
      normalParticipationFactor: {type: Float, mult: 0..1}
      powerDuration: {type: Duration, mult: 0..1}
  nc:EnergyType:
    parent: IdentifiedObject
    attributes:
      kind: {type: EnergyKind, mult: 1..1}
    associations:
      EnergySourceReference:
        to: EnergySourceReference
        mult: 0..1
        from: 0..*
        inverse: EnergyTypeReference
  nc:FunctionBlock:
    abstract: true
    parent: IdentifiedObject
    attributes:
      normalEnabled: {type: Boolean, mult: 0..1}
    associations:
      AutomationBlockGroup: {to: AutomationBlockGroup, mult: 0..1, from: 1..*}
      AutomationFunction: {to: AutomationFunction, mult: 0..1, from: 0..*}
  nc:ControlFunctionBlock:
    abstract: true
    parent: FunctionBlock
    attributes:
      isDiscrete: {type: Boolean, mult: 1..1}
      maxAllowedTargetValue: {type: PerCent, mult: 0..1}
      minAllowedTargetValue: {type: PerCent, mult: 0..1}
      targetDeadband: {type: Float, mult: 0..1}
  nc:ACEmulationControlFunction: {parent: ControlFunctionBlock}
  nc:ActivePowerControlFunction: {parent: ControlFunctionBlock}
  nc:CurrentControlFunction: {parent: ControlFunctionBlock}
  nc:CurrentDroopControlFunction:
    parent: ControlFunctionBlock
    attributes:
      droopCapacitive: {type: Float, mult: 1..1}
      droopInductive: {type: Float, mult: 1..1}
      offsetCapacitive: {type: CurrentFlow, mult: 1..1}
      offsetInductive: {type: CurrentFlow, mult: 1..1}
  nc:DCCurrentControlFunction:
    parent: ControlFunctionBlock
    attributes:
      droop: {type: PU, mult: 0..1}
      droopCompensation: {type: Resistance, mult: 0..1}
  nc:DCVoltageControlFunction: {parent: ControlFunctionBlock}
  nc:FrequencyControlFunction: {parent: ControlFunctionBlock}
  nc:ImpedanceControlFunction: {parent: ControlFunctionBlock}
  nc:PhaseControlFunction: {parent: ControlFunctionBlock}
  nc:PowerFactorControlFunction: {parent: ControlFunctionBlock}
  nc:ReactivePowerControlFunction: {parent: ControlFunctionBlock}
  nc:VoltageControlFunction: {parent: ControlFunctionBlock}
  nc:VoltageInjectionControlFunction: {parent: ControlFunctionBlock}
  nc:FunctionInputVariable:
    abstract: true
    parent: IdentifiedObject
    associations:
      Function:
        to: FunctionBlock
        mult: 1..1
        from: 1..*
        inverse: {name: Input, stereotypes: ofAggregate}
  nc:GateInputPin:
    parent: FunctionInputVariable
    attributes:
      absoluteValue: {type: Boolean, mult: 0..1}
      duration: {type: Duration, mult: 0..1}
      logicKind: {type: LogicalOperatorsKind, mult: 0..1}
      negate: {type: Boolean, mult: 0..1}
      thresholdPercentage: {type: PerCent, mult: 0..1}
      thresholdValue: {type: Float, mult: 0..1}
  nc:PinTerminal:
    parent: GateInputPin
    attributes:
      kind: {type: PinTerminalKind, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
  nc:FunctionOutputVariable:
    parent: IdentifiedObject
    associations:
      FunctionBlock:
        to: FunctionBlock
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
      PropertyReference: {to: PropertyReference, mult: 1..1, from: 0..*}
  OperationalLimit:
    abstract: true
    parent: IdentifiedObject
    associations:
      OperationalLimitSet:
        to: OperationalLimitSet
        mult: 1..1
        from: 1..*
        inverse: {name: OperationalLimitValue, stereotypes: ofAggregate}
      OperationalLimitType: {to: OperationalLimitType, mult: 1..1, from: 1..*}
  nc:InfeedLimit:
    parent: OperationalLimit
    attributes:
      normalValueA: {type: CurrentFlow, mult: 0..1}
      normalValueW: {type: ActivePower, mult: 0..1}
  nc:VoltageAngleLimit:
    parent: OperationalLimit
    attributes:
      isFlowToRefTerminal: {type: Boolean, mult: 0..1}
      normalValue: {type: AngleDegrees, mult: 1..1}
    associations:
      AngleReferenceTerminal: {to: Terminal, mult: 1..1, from: 0..*}
  OperationalLimitSet:
    parent: IdentifiedObject
    stereotypes: Description
    associations:
      nc:PowerTransferCorridor: {to: PowerTransferCorridor, mult: 0..1, from: 0..*}
      Terminal: {to: ACDCTerminal, mult: 1..1, from: 0..*}
  OperationalLimitType:
    parent: IdentifiedObject
    attributes:
      direction: {type: OperationalLimitDirectionKind, mult: 1..1}
      nc:isMinimum: {type: Boolean, mult: 0..1}
    associations:
      nc:PermanentAmbientTemperatureDependencyCurve:
        to: AmbientTemperatureDependencyCurve
        mult: 0..1
        from: 0..*
      nc:PermanentSolarRadiationCurve: {to: SolarRadiationDependencyCurve, mult: 0..1, from: 0..*}
      nc:RecoveryOverloadLimitCurve: {to: RecoveryOverloadLimitCurve, mult: 0..1, from: 0..*}
      nc:TemporaryBaseOverloadLimitCurve: {to: BaseOverloadLimitCurve, mult: 0..1, from: 0..*}
      nc:TemporaryDurationOverloadLimitCurve:
        to: DurationOverloadLimitCurve
        mult: 0..1
        from: 0..*
  Organisation: {parent: IdentifiedObject}
  OrganisationRole:
    abstract: true
    parent: IdentifiedObject
    attributes:
      nc:globalLocationNumber: {type: String, mult: 0..1}
    associations:
      Organisation: {to: Organisation, mult: 0..1, from: 0..*, inverse: Roles}
  nc:PowerSystemOrganisationRole: {abstract: true, parent: OrganisationRole}
  nc:LoadFrequencyControlOperator: {parent: PowerSystemOrganisationRole}
  nc:OutagePlanningAgent:
    parent: PowerSystemOrganisationRole
    associations:
      OutageCoordinationRegion: {to: OutageCoordinationRegion, mult: 1..1, from: 0..*}
  nc:SystemOperationCoordinator: {abstract: true, parent: PowerSystemOrganisationRole}
  nc:CoordinatedCapacityCalculator: {parent: SystemOperationCoordinator}
  nc:EnergyAlignmentCoordinator: {parent: SystemOperationCoordinator}
  nc:OutageCoordinator: {parent: SystemOperationCoordinator}
  nc:SecurityCoordinator: {parent: SystemOperationCoordinator}
  nc:SystemOperator: {abstract: true, parent: PowerSystemOrganisationRole}
  nc:ClosedDistributionSystemOperator: {parent: SystemOperator}
  nc:DirectCurrentSystemOperator: {parent: SystemOperator}
  nc:DistributionSystemOperator: {parent: SystemOperator}
  nc:TransmissionSystemOperator: {parent: SystemOperator}
  nc:OverlappingZone: {parent: IdentifiedObject}
  nc:PTCTriggeredEquipment:
    parent: IdentifiedObject
    stereotypes: Description
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}
      ExceptionalPowerTransferCorridor:
        to: ExceptionalPowerTransferCorridor
        mult: 1..1
        from: 1..*
  nc:PointOfCommonCoupling: {abstract: true, parent: IdentifiedObject}
  nc:ACPointOfCommonCoupling:
    parent: PointOfCommonCoupling
    associations:
      ConnectivityNode: {to: ConnectivityNode, mult: 1..1, from: 0..1}
  nc:EnergyExchangePoint: {parent: ACPointOfCommonCoupling}
  nc:GridConnectionPoint: {parent: ACPointOfCommonCoupling}
  nc:DCPointOfCommonCoupling:
    parent: PointOfCommonCoupling
    associations:
      DCNode: {to: DCNode, mult: 1..1, from: 0..1}
  nc:PowerShiftKeyStrategy:
    parent: IdentifiedObject
    attributes:
      dispatchableUnitOnly: {type: Boolean, mult: 0..1}
      method: {type: ShiftMethodKind, mult: 0..1}
      normalEnabled: {type: Boolean, mult: 0..1}
      normalParticipationFactor: {type: Float, mult: 0..1}
      powerBlockKind: {type: PowerBlockKind, mult: 0..1}
      powerShiftKey: {type: PowerShiftKeyKind, mult: 0..1}
    associations:
      SchedulingArea: {to: SchedulingArea, mult: 0..1, from: 0..*}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  nc:AreaDispatchableUnit:
    parent: PowerSystemResource
    attributes:
      normalEnabled: {type: Boolean, mult: 0..1}
    associations:
      EnergyConsumer:
        to: EnergyConsumer
        mult: 0..1
        from: 0..1
        stereotypes: not NC
        inverse: {stereotypes: not NC}
      GeneratingUnit:
        to: GeneratingUnit
        mult: 0..1
        from: 0..1
        inverse: {stereotypes: ofAggregate}
      HydroPump: {to: HydroPump, mult: 0..1, from: 0..1}
      PowerElectronicsUnit:
        to: PowerElectronicsUnit
        mult: 0..1
        from: 0..1
        inverse: {stereotypes: ofAggregate}
      ScheduleResource:
        to: ScheduleResource
        mult: 0..1
        from: 0..1
        inverse: {stereotypes: ofAggregate}
      SchedulingArea: {to: SchedulingArea, mult: 0..1, from: 0..*}
      TieCorridor: {to: TieCorridor, mult: 0..1, from: 0..*}
  nc:AutomationFunction:
    abstract: true
    parent: PowerSystemResource
    attributes:
      normalEnabled: {type: Boolean, mult: 0..1}
      type: {type: String, mult: 0..1}
    associations:
      PartOf: {to: AutomationFunction, mult: 0..1, from: 0..*, inverse: HasPart}
  nc:EquipmentController: {abstract: true, parent: AutomationFunction}
  nc:CompensatorController: {parent: EquipmentController}
  nc:DirectCurrentEquipmentController: {abstract: true, parent: EquipmentController}
  nc:ACDCConverterController:
    parent: DirectCurrentEquipmentController
    associations:
      ACDCConverter: {to: ACDCConverter, mult: 1..1, from: 0..1}
      DirectCurrentPoleController: {to: DirectCurrentPoleController, mult: 0..1, from: 2..2}
  nc:DirectCurrentBipoleController:
    parent: DirectCurrentEquipmentController
    associations:
      DirectCurrentMasterController: {to: DirectCurrentMasterController, mult: 0..1, from: 0..*}
  nc:DirectCurrentMasterController:
    parent: DirectCurrentEquipmentController
    associations:
      DCTieCorridor: {to: DCTieCorridor, mult: 0..1, from: 0..1}
  nc:DirectCurrentPoleController:
    parent: DirectCurrentEquipmentController
    associations:
      DCPole: {to: DCPole, mult: 1..1, from: 0..1}
      DirectCurrentBipoleController: {to: DirectCurrentBipoleController, mult: 0..1, from: 2..2}
      DirectCurrentMasterController: {to: DirectCurrentMasterController, mult: 0..1, from: 0..*}
  nc:DirectCurrentSubstationController:
    abstract: true
    parent: DirectCurrentEquipmentController
    associations:
      MultiterminalControl: {to: DirectCurrentMasterController, mult: 0..1, from: 2..*}
  nc:DirectCurrentSubstationBipoleController:
    parent: DirectCurrentSubstationController
    associations:
      DCSubstationBipole: {to: DCSubstationBipole, mult: 1..1, from: 0..1}
  nc:DirectCurrentSubstationPoleController:
    parent: DirectCurrentSubstationController
    associations:
      DCSubstationPole: {to: DCSubstationPole, mult: 1..1, from: 0..1}
  nc:InjectionController: {parent: EquipmentController}
  nc:PowerElectronicsConnectionController: {parent: EquipmentController}
  nc:PowerElectronicsUnitController:
    parent: EquipmentController
    associations:
      PowerElectronicsConnectionController:
        to: PowerElectronicsConnectionController
        mult: 0..1
        from: 0..*
  nc:PowerPlantController: {parent: EquipmentController}
  nc:RotatingMachineController: {parent: EquipmentController}
  nc:SSSCController:
    parent: EquipmentController
    attributes:
      maxInjectionU: {type: Voltage, mult: 1..1}
      maxLimitI: {type: CurrentFlow, mult: 0..1}
      minInjectionU: {type: Voltage, mult: 1..1}
      minLimitI: {type: CurrentFlow, mult: 0..1}
    associations:
      SSSCSimulationSettings: {to: SSSCSimulationSettings, mult: 0..1, from: 0..*}
  nc:ScheduleResourceController: {parent: EquipmentController}
  nc:SubstationController: {parent: EquipmentController}
  nc:TCSCController: {parent: EquipmentController}
  nc:TapChangerController: {parent: EquipmentController}
  nc:UnifiedPowerFlowController: {parent: EquipmentController}
  nc:SystemControl:
    abstract: true
    parent: AutomationFunction
    associations:
      EquipmentController: {to: EquipmentController, mult: 1..*, from: 0..1}
  nc:AreaInterchangeController:
    parent: SystemControl
    attributes:
      pTolerance: {type: ActivePower, mult: 1..1}
    associations:
      BiddingZone: {to: BiddingZone, mult: 0..1, from: 0..1}
      BiddingZoneBorder: {to: BiddingZoneBorder, mult: 0..1, from: 0..1}
      ControlArea: {to: ControlArea, mult: 0..1, from: 0..1}
  nc:PowerFrequencyController:
    parent: SystemControl
    attributes:
      mode: {type: PowerFrequencyControlKind, mult: 1..1}
    associations:
      ControlArea: {to: ControlArea, mult: 0..1, from: 0..1}
      MonitoringArea: {to: MonitoringArea, mult: 0..1, from: 0..1}
      PowerShiftKeyStrategy: {to: PowerShiftKeyStrategy, mult: 0..1, from: 0..*}
  nc:BiddingZone:
    parent: PowerSystemResource
    attributes:
      isTradeEnabled: {type: Boolean, mult: 1..1}
    associations:
      CapacityCalculationRegion: {to: CapacityCalculationRegion, mult: 0..1, from: 0..*}
      PowerCapacity: {to: PowerCapacity, mult: 0..1, from: 0..*}
  nc:BiddingZoneBorder:
    parent: PowerSystemResource
    associations:
      CapacityCalculationRegion: {to: CapacityCalculationRegion, mult: 0..1, from: 0..*}
      FromBiddingZone: {to: BiddingZone, mult: 1..1, from: 0..*, inverse: FromBiddingZoneBorder}
      TieCorridor: {to: TieCorridor, mult: 0..1, from: 0..*}
      ToBiddingZone: {to: BiddingZone, mult: 1..1, from: 0..*, inverse: ToBiddingZoneBorder}
  nc:Circuit:
    abstract: true
    parent: PowerSystemResource
    attributes:
      positiveFlowIn: {type: Boolean, mult: 1..1}
    associations:
      IdentifyingTerminal: {to: Terminal, mult: 0..1, from: 0..1}
  nc:DirectCurrentCircuit: {parent: Circuit}
  nc:LineCircuit: {parent: Circuit}
  nc:PowerTransformerCircuit: {parent: Circuit}
  ConnectivityNodeContainer: {abstract: true, parent: PowerSystemResource}
  EquipmentContainer: {abstract: true, parent: ConnectivityNodeContainer}
  DCEquipmentContainer: {abstract: true, parent: EquipmentContainer}
  DCConverterUnit:
    parent: DCEquipmentContainer
    stereotypes: Description
    associations:
      nc:ACPointOfCommonCoupling: {to: ACPointOfCommonCoupling, mult: 1..1, from: 0..1}
      nc:DCPointOfCommonCoupling: {to: DCPointOfCommonCoupling, mult: 1..1, from: 0..1}
      nc:DCPole: {to: DCPole, mult: 0..1, from: 0..2}
      nc:DCSubstation: {to: DCSubstation, mult: 0..1, from: 0..*}
      Substation: {to: Substation, mult: 0..1, from: 0..*}
  nc:DCSubstation:
    parent: DCEquipmentContainer
    attributes:
      isTapping: {type: Boolean, mult: 1..1}
    associations:
      Substation: {to: Substation, mult: 0..1, from: 0..*}
  nc:DCSubstationBipole:
    parent: DCEquipmentContainer
    associations:
      DCSubstation: {to: DCSubstation, mult: 0..1, from: 0..*}
  nc:DCSubstationPole:
    parent: DCEquipmentContainer
    associations:
      DCSubstation: {to: DCSubstation, mult: 0..1, from: 0..*}
  Line:
    parent: EquipmentContainer
    stereotypes: Description
    associations:
      nc:ACTieCorridor: {to: ACTieCorridor, mult: 0..1, from: 0..*}
      nc:SchedulingArea: {to: SchedulingArea, mult: 0..1, from: 0..*}
  Substation:
    parent: EquipmentContainer
    stereotypes: Description
    associations:
      nc:SchedulingArea: {to: SchedulingArea, mult: 0..1, from: 0..*}
  nc:SecondarySubstation:
    parent: Substation
    associations:
      PrimarySubstation: {to: Substation, mult: 0..1, from: 0..1}
      SubSchedulingArea: {to: SubSchedulingArea, mult: 0..1, from: 0..*}
  ControlArea:
    parent: PowerSystemResource
    stereotypes: Description
    attributes:
      nc:areaType: {type: String, mult: 0..1}
    associations:
      nc:OutageCoordinationRegion: {to: OutageCoordinationRegion, mult: 0..1, from: 0..*}
      nc:PartOf: {to: ControlArea, mult: 0..1, from: 0..*, inverse: HasPart}
      nc:SystemOperator: {to: SystemOperator, mult: 0..1, from: 0..*}
  nc:SubControlArea: {parent: ControlArea}
  nc:EdgeControlArea: {parent: SubControlArea}
  nc:DCBiPole:
    parent: PowerSystemResource
    associations:
      BipolarDCSystem: {to: BipolarDCSystem, mult: 0..1, from: 0..1}
  nc:DCPole:
    parent: PowerSystemResource
    attributes:
      normalParticipationFactor: {type: Float, mult: 0..1}
    associations:
      AsymmetricMonopolarDCSystem: {to: MonopolarDCSystem, mult: 0..1, from: 0..1}
      DCBiPole: {to: DCBiPole, mult: 0..1, from: 1..2}
      DCTieCorridor: {to: DCTieCorridor, mult: 0..1, from: 0..*}
  nc:DCSystem:
    abstract: true
    parent: PowerSystemResource
    attributes:
      directionKind: {type: DCSystemDirectionKind, mult: 0..1}
      transmissionKind: {type: DCSystemTransmissionKind, mult: 0..1}
  nc:BipolarDCSystem:
    parent: DCSystem
    attributes:
      isRigid: {type: Boolean, mult: 1..1}
  nc:MonopolarDCSystem:
    parent: DCSystem
    attributes:
      isSymmetrical: {type: Boolean, mult: 1..1}
  nc:EnergyGroup:
    parent: PowerSystemResource
    attributes:
      normalParticipationFactor: {type: Float, mult: 1..1}
      powerDuration: {type: Duration, mult: 0..1}
    associations:
      EnergyType: {to: EnergyType, mult: 0..1, from: 0..*}
      SchedulingArea: {to: SchedulingArea, mult: 1..1, from: 0..*}
  Equipment:
    abstract: true
    parent: PowerSystemResource
    stereotypes: Description
    associations:
      nc:AggregatedEquipment: {to: Equipment, mult: 0..1, from: 0..*, inverse: DetailedEquipment}
      nc:Circuit: {to: Circuit, mult: 0..1, from: 0..*}
  ConductingEquipment: {abstract: true, parent: Equipment}
  EnergyConnection: {abstract: true, parent: ConductingEquipment}
  EnergyConsumer:
    parent: EnergyConnection
    stereotypes: Description
    attributes:
      nc:maxEconomicP: {type: ActivePower, mult: 0..1}
      nc:minEconomicP: {type: ActivePower, mult: 0..1}
      nc:normalParticipationFactor: {type: Float, mult: 0..1}
  RegulatingCondEq:
    abstract: true
    parent: EnergyConnection
    associations:
      nc:EquipmentController: {to: EquipmentController, mult: 0..1, from: 0..*}
  ExternalNetworkInjection:
    parent: RegulatingCondEq
    stereotypes: []  # keep: patch 2.4.2 has Description, which changes how new objects are written
    attributes:  # keep: patch 2.4.1 has these, and 2.4.2 has withdrawn them
      maxP: {type: ActivePower, mult: 1..1, stereotypes: withdrawn}
      maxQ: {type: ReactivePower, mult: 1..1, stereotypes: withdrawn}
      minP: {type: ActivePower, mult: 1..1, stereotypes: withdrawn}
      minQ: {type: ReactivePower, mult: 1..1, stereotypes: withdrawn}
    associations:
      nc:EquivalentGeneratingUnit: {to: EquivalentGeneratingUnit, mult: 0..1, from: 0..*}
  nc:FACTSEquipment:
    abstract: true
    parent: RegulatingCondEq
    attributes:
      maxC: {type: Reactance, mult: 0..1}
      maxL: {type: Reactance, mult: 0..1}
      minC: {type: Reactance, mult: 0..1}
      minL: {type: Reactance, mult: 0..1}
      ratedC: {type: Reactance, mult: 0..1}
      ratedI: {type: CurrentFlow, mult: 0..1}
      ratedL: {type: Reactance, mult: 0..1}
      ratedU: {type: Voltage, mult: 0..1}
      slope: {type: VoltagePerReactivePower, mult: 1..1}
  nc:ModularStaticSynchronousSeriesCompensator: {parent: FACTSEquipment}
  nc:StaticSynchronousCompensator: {parent: FACTSEquipment}
  nc:StaticSynchronousSeriesCompensator: {parent: FACTSEquipment}
  nc:StaticVarCompensator: {parent: FACTSEquipment}
  nc:ThyristorControlledSeriesCompensator:
    parent: FACTSEquipment
    attributes:
      flexibleCapacitiveZ: {type: Impedance, mult: 1..1}
      flexibleInductiveZ: {type: Impedance, mult: 1..1}
      minI: {type: CurrentFlow, mult: 1..1}
      reconnectionI: {type: CurrentFlow, mult: 1..1}
  DCConductingEquipment:
    abstract: true
    parent: Equipment
    attributes:
      nc:ratedCurrent: {type: CurrentFlow, mult: 0..1}
  DCBusbar: {parent: DCConductingEquipment, stereotypes: Description}
  DCChopper: {parent: DCConductingEquipment, stereotypes: Description}
  DCGround: {parent: DCConductingEquipment, stereotypes: Description}
  DCLineSegment: {parent: DCConductingEquipment, stereotypes: Description}
  DCSeriesDevice: {parent: DCConductingEquipment, stereotypes: Description}
  nc:DCHarmonicFilter: {parent: DCSeriesDevice}
  nc:DCSmoothingReactor: {parent: DCSeriesDevice}
  nc:DCSmoothingReactorArrester: {parent: DCSeriesDevice}
  DCShunt: {parent: DCConductingEquipment, stereotypes: Description}
  DCSwitch: {parent: DCConductingEquipment, stereotypes: Description}
  DCBreaker: {parent: DCSwitch, stereotypes: Description}
  DCDisconnector: {parent: DCSwitch, stereotypes: Description}
  nc:DCHighSpeedSwitch: {abstract: true, parent: DCSwitch}
  nc:DCBypassSwitch: {parent: DCHighSpeedSwitch}
  nc:DCCommutationSwitch: {abstract: true, parent: DCHighSpeedSwitch}
  nc:DCEarthReturnTransferSwitch: {parent: DCCommutationSwitch}
  nc:DCLineParallelingSwitch: {parent: DCCommutationSwitch}
  nc:DCMetalicReturnSwitch: {parent: DCCommutationSwitch}
  nc:DCNeutralBusGroundingSwitch: {parent: DCCommutationSwitch}
  nc:DCNeutralBusSwitch: {parent: DCCommutationSwitch}
  nc:DCConverterParallelingSwitch: {parent: DCHighSpeedSwitch}
  GeneratingUnit:
    parent: Equipment
    stereotypes: Description
    attributes:
      nc:coolDownTime: {type: Duration, mult: 0..1}
      nc:costCurrency: {type: Currency, mult: 0..1}
      lowerRampRate: {type: ActivePowerChangeRate, mult: 0..1}
      maxEconomicP: {type: ActivePower, mult: 0..1}
      nc:maxRampDownCountPerDay: {type: Integer, mult: 0..1}
      nc:maxStartupLoad: {type: ActivePower, mult: 0..1}
      minEconomicP: {type: ActivePower, mult: 0..1}
      minimumOffTime: {type: Seconds, mult: 0..1}
      nc:minimumUpTime: {type: Duration, mult: 0..1}
      nc:normalMustRunP: {type: ActivePower, mult: 0..1}
      nc:normalMustRunQ: {type: ReactivePower, mult: 0..1}
      nc:normalShutdownCost: {type: Decimal, mult: 0..1}
      nc:normalStartupCost: {type: Decimal, mult: 0..1}
      nc:normalWarmStartupCost: {type: Decimal, mult: 0..1}
      raiseRampRate: {type: ActivePowerChangeRate, mult: 0..1}
      nc:rampLockTime: {type: Duration, mult: 0..1}
      nc:runningLeadTime: {type: Duration, mult: 0..1}
      nc:shutdownTime: {type: Duration, mult: 0..1}
      nc:startupRampRate: {type: ActivePowerChangeRate, mult: 0..1}
      nc:warmStartupTime: {type: Duration, mult: 0..1}
    associations:
      nc:ScheduleResource: {to: ScheduleResource, mult: 0..1, from: 0..*}
  nc:EquivalentGeneratingUnit:
    parent: GeneratingUnit
    associations:
      EquivalentPowerPlant: {to: EquivalentPowerPlant, mult: 0..1, from: 0..*}
  nc:GeothermalGeneratingUnit:
    parent: GeneratingUnit
    attributes:
      kind: {type: GeothermalUnitKind, mult: 1..1}
  NuclearGeneratingUnit:
    parent: GeneratingUnit
    stereotypes: Description
    attributes:
      nc:reactorKind: {type: NuclearReactorKind, mult: 1..1}
  HydroPump:
    parent: Equipment
    stereotypes: Description
    attributes:
      nc:maxEconomicP: {type: ActivePower, mult: 0..1}
      nc:maxOperatingP: {type: ActivePower, mult: 0..1}
      nc:minEconomicP: {type: ActivePower, mult: 0..1}
      nc:minOperatingP: {type: ActivePower, mult: 0..1}
      nc:normalParticipationFactor: {type: Float, mult: 0..1}
    associations:
      nc:ScheduleResource: {to: ScheduleResource, mult: 0..1, from: 0..*}
  nc:Installation:
    parent: Equipment
    associations:
      EdgeSchedulingArea: {to: EdgeSchedulingArea, mult: 0..1, from: 0..*}
      EnergyConnection: {to: EnergyConnection, mult: 0..1, from: 0..1}
  PowerElectronicsUnit:
    parent: Equipment
    stereotypes: Description
    attributes:
      nc:maxEconomicP: {type: ActivePower, mult: 0..1}
      nc:minEconomicP: {type: ActivePower, mult: 0..1}
      nc:normalParticipationFactor: {type: Float, mult: 0..1}
    associations:
      nc:PowerElectronicsUnitController:
        to: PowerElectronicsUnitController
        mult: 0..1
        from: 0..*
      nc:ScheduleResource: {to: ScheduleResource, mult: 0..1, from: 0..*}
  BatteryUnit:
    parent: PowerElectronicsUnit
    attributes:
      ratedE: {type: RealEnergy, mult: 1..1}
  nc:MobileElectricalUnit:
    parent: BatteryUnit
    associations:
      ElectricalChargingUnit:
        to: ElectricalChargingUnit
        mult: 0..1
        from: 0..*
        stereotypes: not NC
        inverse: {stereotypes: not NC}
  nc:ElectricalChargingUnit: {parent: PowerElectronicsUnit}
  nc:EquivalentPowerElectronicsUnit:
    parent: PowerElectronicsUnit
    associations:
      EquivalentPowerPlant: {to: EquivalentPowerPlant, mult: 0..1, from: 0..*}
  nc:FlexibleEnergyUnit:
    parent: PowerElectronicsUnit
    attributes:
      buffer: {type: ActivePower, mult: 0..1}
      timeShift: {type: ActivePower, mult: 0..1}
      unconstrained: {type: ActivePower, mult: 0..1}
      uncontrollable: {type: ActivePower, mult: 0..1}
  nc:PowerElectricalChemicalUnit:
    parent: PowerElectronicsUnit
    attributes:
      kind: {type: PowerElectricalChemicalUnitKind, mult: 1..1}
  nc:PowerElectronicsMarineUnit:
    parent: PowerElectronicsUnit
    attributes:
      kind: {type: MarineUnitKind, mult: 1..1}
  nc:FuelStorage:
    parent: PowerSystemResource
    attributes:
      normalEnergyStorage: {type: RealEnergy, mult: 0..1}
  nc:LoadFrequencyControlArea:
    parent: PowerSystemResource
    attributes:
      deficientGenerationLimit: {type: PerCent, mult: 0..1}
      frequencyBiasFactor: {type: Float, mult: 0..1}
      frequencyRestorationReserveDelay: {type: Seconds, mult: 0..1}
      frequencyRestorationReserveMaxRamp: {type: ActivePowerChangeRate, mult: 0..1}
      frequencyRestorationReserveThreshold: {type: ActivePower, mult: 0..1}
      includeFrequencyBias: {type: Boolean, mult: 1..1}
    associations:
      FrequencyControlOperator:
        to: LoadFrequencyControlOperator
        mult: 0..1
        from: 0..*
        inverse: FrequencyControlArea
      LoadFrequencyControlBlock: {to: LoadFrequencyControlBlock, mult: 0..1, from: 0..*}
  nc:LoadFrequencyControlBlock:
    parent: PowerSystemResource
    associations:
      SynchronousArea: {to: SynchronousArea, mult: 0..1, from: 0..*}
  nc:Plant: {abstract: true, parent: PowerSystemResource}
  nc:EquivalentPowerPlant: {parent: Plant}
  nc:PowerTransferCorridor:
    abstract: true
    parent: PowerSystemResource
    attributes:
      normalEnabled: {type: Boolean, mult: 0..1}
  nc:ExceptionalPowerTransferCorridor: {parent: PowerTransferCorridor}
  nc:OrdinaryPowerTransferCorridor: {parent: PowerTransferCorridor}
  nc:Region:
    abstract: true
    parent: PowerSystemResource
    associations:
      OverlappingZone: {to: OverlappingZone, mult: 0..1, from: 0..*, inverse: ImpactedRegion}
  nc:CapacityCalculationRegion:
    parent: Region
    associations:
      CoordinatedCapacityCalculator: {to: CoordinatedCapacityCalculator, mult: 0..1, from: 0..*}
      SecurityCoordinator: {to: SecurityCoordinator, mult: 0..1, from: 0..*}
  nc:EnergyCoordinationRegion:
    parent: Region
    associations:
      EnergyAlignmentCoordinator: {to: EnergyAlignmentCoordinator, mult: 0..1, from: 0..*}
  nc:OutageCoordinationRegion:
    parent: Region
    associations:
      OutageCoordinator: {to: OutageCoordinator, mult: 0..1, from: 0..*}
      SecurityCoordinator: {to: SecurityCoordinator, mult: 0..1, from: 0..*}
  Reservoir:
    parent: PowerSystemResource
    attributes:
      nc:normalEnergyStorage: {type: RealEnergy, mult: 0..1}
  nc:ScheduleResource:
    parent: PowerSystemResource
    associations:
      PrimaryEnergySource: {to: EnergyType, mult: 0..1, from: 0..*}
      ResourceOf: {to: ScheduleResource, mult: 0..1, from: 0..*, inverse: SubScheduleResource}
      ScheduleResourceController: {to: ScheduleResourceController, mult: 0..1, from: 0..1}
      SchedulingArea: {to: SchedulingArea, mult: 0..1, from: 0..*}
  nc:SchedulingArea:
    parent: PowerSystemResource
    attributes:
      isIslandingEnabled: {type: Boolean, mult: 0..1}
      isMeteringGridArea: {type: Boolean, mult: 0..1}
      normalParticipationFactor: {type: Float, mult: 0..1}
      type: {type: String, mult: 0..1}
    associations:
      BiddingZone: {to: BiddingZone, mult: 0..1, from: 0..*}
      ControlArea: {to: ControlArea, mult: 0..1, from: 1..*}
      EnergyCoordinationRegion: {to: EnergyCoordinationRegion, mult: 0..1, from: 0..*}
      LoadFrequencyControlArea: {to: LoadFrequencyControlArea, mult: 0..1, from: 0..*}
      PartOf: {to: SchedulingArea, mult: 0..1, from: 0..*, inverse: HasPart}
      PowerCapacity: {to: PowerCapacity, mult: 0..1, from: 0..*}
      SynchronousArea: {to: SynchronousArea, mult: 0..1, from: 0..*}
      SystemOperator: {to: SystemOperator, mult: 0..1, from: 0..*}
  nc:SubSchedulingArea: {parent: SchedulingArea}
  nc:EdgeSchedulingArea: {parent: SubSchedulingArea}
  nc:SynchronousArea:
    parent: PowerSystemResource
    attributes:
      nominalFrequency: {type: Frequency, mult: 1..1}
  nc:TieCorridor:
    parent: PowerSystemResource
    attributes:
      delayRegulatingReserve: {type: Seconds, mult: 0..1}
      maxRegulatingReserveRamp: {type: Float, mult: 0..1}
      thresholdRegulatingReserve: {type: ActivePower, mult: 0..1}
    associations:
      BiddingZoneBorder: {to: BiddingZoneBorder, mult: 0..*, from: 0..1}  # keep: as in patch 2.4.1
      LoadFrequencyControlArea: {to: LoadFrequencyControlArea, mult: 0..1, from: 0..*}
  nc:ACTieCorridor: {parent: TieCorridor}
  nc:DCTieCorridor:
    parent: TieCorridor
    attributes:
      maxRegulatingReserve: {type: ActivePower, mult: 0..1}
      minRegulatingReserve: {type: ActivePower, mult: 0..1}
      rampingKind: {type: RampingPrincipleKind, mult: 0..1}
    associations:
      SchedulingArea: {to: SchedulingArea, mult: 0..1, from: 0..1}
  TieFlow:
    parent: IdentifiedObject
    stereotypes: Description
    associations:
      nc:TieCorridor: {to: TieCorridor, mult: 0..1, from: 0..*}
  nc:InfeedTerminal:
    attributes:
      mRID: {type: String, mult: 1..1}
    associations:
      ACDCTerminal: {to: ACDCTerminal, mult: 1..1, from: 0..*}
      InfeedConstraint: {to: InfeedLimit, mult: 1..1, from: 0..*}
  nc:PowerCapacity: {}
  nc:SSSCSimulationSettings:
    attributes:
      deltaX: {type: Reactance, mult: 1..1}
      isEstimateDLDVSensitive: {type: Boolean, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      maxCorrectionX: {type: Reactance, mult: 1..1}
      maxIterations: {type: Integer, mult: 1..1}
      maxMismatch: {type: Voltage, mult: 1..1}
  nc:SchedulingAreaExchangePoint:
    attributes:
      mRID: {type: String, mult: 1..1, stereotypes: not NC}
    associations:
      EnergyExchangePoint: {to: EnergyExchangePoint, mult: 1..1, from: 0..*}
      SchedulingArea: {to: SchedulingArea, mult: 1..1, from: 0..*}
  nc:TCSCCompensationPoint:
    attributes:
      compensationZ: {type: Impedance, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      section: {type: Integer, mult: 1..1}
    associations:
      ThyristorControlledSeriesCompensator:
        to: ThyristorControlledSeriesCompensator
        mult: 1..1
        from: 0..*
  TapChanger:
    abstract: true
    stereotypes: Description
    associations:
      nc:TapChangeController: {to: TapChangerController, mult: 0..1, from: 0..*}
  Terminal: {abstract: true, parent: ACDCTerminal}
  nc:EnergySourceReference: {abstract: true}
  ACDCConverter: {abstract: true, parent: ConductingEquipment}
  Conductor: {abstract: true, parent: ConductingEquipment}
  nc:MonitoringArea: {abstract: true, parent: PowerSystemResource}
  nc:PropertyReference: {abstract: true}
  SynchronousMachine: {abstract: true}
  VsConverter: {abstract: true}

enumerations:
  CurveStyle:
    literals: [constantYValue, straightLineYValues]
  nc:DCSystemDirectionKind:
    literals: [bidirectional, unidirectional]
  nc:DCSystemTransmissionKind:
    literals: [backToBack, multiTerminal, twoTerminal]
  nc:EnergyKind:
    literals:
      - battery
      - biomass
      - bufferConsumption
      - fossil
      - geothermal
      - hydroPump
      - hydroRunOfRiver
      - hydroWaterReservoir
      - marine
      - nuclear
      - other
      - solar
      - timeShiftConsumption
      - unconstrainedConsumption
      - uncontrollableConsumption
      - waste
      - wind
  nc:GeothermalUnitKind:
    literals: [binaryCycle, drySteam, flashSteam, other]
  nc:LogicalOperatorsKind:
    literals: [equals, greaterThan, greaterThanOrEquals, lessThan, lessThanOrEquals, notEqual]
  nc:MarineUnitKind:
    literals: [currents, other, pressure, tidal, wave]
  nc:NuclearReactorKind:
    literals: [breeder, graphite, heavyWater, lightWater, liquidMetal, other]
  OperationalLimitDirectionKind:
    literals: [absoluteValue, high, low]
  nc:PinTerminalKind:
    literals: [activePower, apparentPower, current, reactivePower, voltageAngle, voltageMagnitude]
  nc:PowerBlockKind:
    literals: [powerDecrease, powerIncrease, powerIncreaseAndDecrease]
  nc:PowerElectricalChemicalUnitKind:
    literals: [electrolyticCell, fuelCell, other]
  nc:PowerFrequencyControlKind:
    literals: [activePower, activePowerAndFrequency, frequency]
  nc:PowerShiftKeyKind:
    literals:
      - consumptionsFlat
      - consumptionsP
      - explicitDistribution
      - explicitInstruction
      - generatorsAndConsumptionsP
      - generatorsFlat
      - generatorsP
      - generatorsPmax
      - generatorsPmin
      - generatorsRemainingCapacity
      - generatorsUsedCapacity
      - nonConformLoadP
      - storageFlat
      - storageP
  nc:RampingPrincipleKind:
    literals: [continuous, fifteenMinutes, fiveMinutes, maxContinuous, tenMinutes]
  nc:ShiftMethodKind:
    literals: [priority, shared]
  SynchronousMachineOperatingMode:
    literals: [condenser, generator, motor]
  UnitMultiplier: {only: [M, k, none]}
  UnitSymbol: {only: [A, Hz, Pa, V, VAr, VPerVAr, W, WPerm2, WPers, deg, degC, none, ohm, s]}

datatypes:
  ActivePowerChangeRate: {value: Float, unit: WPers, multiplier: M}
  Pressure: {value: Float, unit: Pa, multiplier: k}
  Temperature: {value: Float, unit: degC, multiplier: none}
  VoltagePerReactivePower: {value: Float, unit: VPerVAr, multiplier: k}

external:
  - cim:HydroGeneratingUnit.HydroPowerPlant
  - cim:HydroPump.HydroPowerPlant
  - cim:HydroPump.RotatingMachine
  - cim:RotatingMachine.GeneratingUnit
  - cim:SynchronousMachine.operatingMode

rules:
  C:NC:ER:AreaDispatchableUnit:associations:
    description: A dispatchable unit must name the unit, consumer, pump or resource it stands for.
    class: AreaDispatchableUnit
    at_least_one:
      [GeneratingUnit, PowerElectronicsUnit, EnergyConsumer, ScheduleResource, HydroPump]
    digest: a895045d4ab6
  C:NC:ER:EnergyComponent:associations:
    description: An energy component must name the unit, consumer or pump it stands for.
    class: EnergyComponent
    at_least_one: [GeneratingUnit, PowerElectronicsUnit, EnergyConsumer, HydroPump]
    digest: bba5e3c117da
  C:NC:ER:HydroPowerPlant:operatingMode:
    description: All machines of a hydro power plant must be in the same operating mode.
    class: HydroPowerPlant
    count:
      of: >-
        ^cim:HydroGeneratingUnit.HydroPowerPlant / ^cim:RotatingMachine.GeneratingUnit
        / cim:SynchronousMachine.operatingMode
        | ^cim:HydroPump.HydroPowerPlant / cim:HydroPump.RotatingMachine
        / cim:SynchronousMachine.operatingMode
      mult: 0..1
    digest: e600836cbdaf
  C:NC:ER:Circuit:associations:
    description: A circuit needs an identifying terminal, or equipment that belongs to it.
    class: [LineCircuit, PowerTransformerCircuit]
    at_least_one: [IdentifyingTerminal, ^Equipment.Circuit]
    digest: fc3eb6ebe652 fc98ff8909cb
  C:NC:ER:RotatingMachine.GeneratingUnit:associationApplicability:
    description: No rotating machine may belong to an equivalent generating unit.
    class: EquivalentGeneratingUnit
    forbidden: ^cim:RotatingMachine.GeneratingUnit
    digest: 4a82548d1a38
  C:NC:ER:InfeedLimit:requiredAttributes:
    description: An infeed limit needs normalValueA, normalValueW or both.
    class: InfeedLimit
    at_least_one: [normalValueA, normalValueW]
    digest: 0db657db3a44
  # The list of allowed properties is published apart, so only a wrong form is an error.
  C:NC:ER:FunctionOutputVariable.PropertyReference:value:
    description: PropertyReference must end in the name of a property, as Class.attribute.
    class: FunctionOutputVariable
    pattern:
      of: PropertyReference
      matches: "[/#][A-Z][A-Za-z0-9]*[.][A-Za-z][A-Za-z0-9]*$"
      example: https://energy.referencedata.eu/PropertyReference/RotatingMachine.p
    digest: 0c11fe1628e6 f540db8e53f8
