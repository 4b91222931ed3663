format: 1
name: SteadyStateInstruction
keyword: SSI
version: "2.3"
iri: https://ap-voc.cim4.eu/SteadyStateInstruction/2.3
title: Steady state instruction Vocabulary
description: The instructions that hold for one point in time.
publisher: ENTSO-E
version_info: 2.3.3
prior_version: http://entsoe.eu/ns/CIM/SteadyStateInstruction-EU/2.2
identifier: urn:uuid:6d01969f-38fd-460d-b260-b839a8123319
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0, DH@2.3]

use: [header-primitives, DateTime, Duration, iec-452, nc-codes, R:NC:ALL:NA:serialization]

renames:
  CurrentDroopOverride.targetValueCapacitive: CurrentDroopOverride.targetValueCapacitiveI
  CurrentDroopOverride.targetValueInductive: CurrentDroopOverride.targetValueInductiveI
  ThyristorControlledSeriesCompensator.compensationImpedance:
    ThyristorControlledSeriesCompensator.compensationZ
  ThyristorControlledSeriesCompensator.currentSectionNumber:
    ThyristorControlledSeriesCompensator.currentSection

classes:
  nc:ACEmulationControlFunction:
    stereotypes: Description
    attributes:
      gain: {type: Float, mult: 1..1}
      referenceP: {type: ActivePower, mult: 1..1}
      timeConstant: {type: Seconds, mult: 1..1}
  nc:ActivePowerControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: ActivePower, mult: 1..1}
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
      criticalElementContingencyJustification: {type: String, mult: 0..1}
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
  nc:CompensatorController:
    stereotypes: Description
    attributes:
      mode: {type: CompensatorControlModeKind, mult: 1..1}
  Contingency:
    abstract: true
    stereotypes: Description
    attributes:
      mustStudy: {type: Boolean, mult: 1..1}
      nc:probability: {type: PerCent, mult: 0..1}
  nc:ContingencyWithRemedialAction:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:CrossBorderRelevance:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  nc:CurrentControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: CurrentFlow, mult: 1..1}
  nc:CurrentDroopControlFunction:
    stereotypes: Description
    attributes:
      targetValueCapacitive: {type: CurrentFlow, mult: 1..1}
      targetValueInductive: {type: CurrentFlow, mult: 1..1}
  nc:CurrentDroopOverride:
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
      targetValueCapacitiveI: {type: CurrentFlow, mult: 1..1}
      targetValueInductiveI: {type: CurrentFlow, mult: 1..1}
  nc:DCCurrentControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: CurrentFlow, mult: 1..1}
  nc:DCPole:
    stereotypes: Description
    attributes:
      maxEconomicP: {type: ActivePower, mult: 0..1}
      minEconomicP: {type: ActivePower, mult: 0..1}
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
  DCSwitch:
    stereotypes: Description
    attributes:
      nc:locked: {type: Boolean, mult: 0..1}
      nc:open: {type: Boolean, mult: 1..1}
  nc:DCTieCorridor:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 0..1}
  nc:DCVoltageControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: Voltage, mult: 1..1}
  nc:DirectCurrentEquipmentController:
    attributes:
      mode: {type: DCControlModeKind, mult: 1..1}
  nc:EnergyBlockOrder:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 1..1}
      sequence: {type: Integer, mult: 0..1}
  EnergyConsumer:
    stereotypes: Description
    attributes:
      nc:participationFactor: {type: Float, mult: 1..1}
  nc:EnergyGroup:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 1..1}
  Equipment:
    abstract: true
    stereotypes: Description
    attributes:
      inService: {type: Boolean, mult: 1..1}
      networkAnalysisEnabled: {type: Boolean, mult: 0..1}
  nc:FrequencyControlFunction:
    stereotypes: Description
    attributes:
      frequencyBias: {type: Float, mult: 1..1}
      targetValue: {type: Frequency, mult: 1..1}
  nc:FuelStorage:
    stereotypes: Description
    attributes:
      energyStorage: {type: RealEnergy, mult: 1..1}
  nc:FunctionBlock:
    abstract: true
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  GeneratingUnit:
    stereotypes: Description
    attributes:
      nc:mustRun: {type: Boolean, mult: 0..1}
      nc:mustRunP: {type: ActivePower, mult: 0..1}
      nc:mustRunQ: {type: ReactivePower, mult: 0..1}
      nc:participationFactor: {type: Float, mult: 1..1}
      startupCost: {type: Money, mult: 0..1}
      nc:warmStartupCost: {type: Money, mult: 0..1}
  nc:GridStateAlteration:
    abstract: true
    stereotypes: Description
    attributes:
      enabled: {type: Boolean, mult: 1..1}
      participationFactor: {type: PerCent, mult: 0..1}
  HydroPump:
    stereotypes: Description
    attributes:
      nc:participationFactor: {type: Float, mult: 1..1}
  nc:ImpedanceControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: Impedance, mult: 1..1}
  nc:InfeedLimit:
    stereotypes: Description
    attributes:
      valueA: {type: CurrentFlow, mult: 0..1}
      valueW: {type: ActivePower, mult: 0..1}
  nc:InjectionController:
    stereotypes: Description
    attributes:
      mode: {type: InjectionControlModeKind, mult: 1..1}
  nc:PTCActivePowerSupport:
    stereotypes: Description
    attributes:
      value: {type: ActivePower, mult: 1..1}
  nc:PhaseControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: AngleDegrees, mult: 1..1}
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
  PowerElectronicsUnit:
    stereotypes: Description
    attributes:
      nc:p: {type: ActivePower, mult: 0..1}
      nc:participationFactor: {type: Float, mult: 1..1}
  nc:PowerFactorControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: Float, mult: 1..1}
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
    stereotypes: Description
    attributes:
      value: {type: Float, mult: 1..1}
  nc:ReactivePowerControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: ReactivePower, mult: 1..1}
  RegulatingCondEq:
    abstract: true
    attributes:
      controlEnabled: {type: Boolean, mult: 1..1}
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
    attributes:
      compensationZ: {type: Impedance, mult: 1..1}
      currentSection: {type: Integer, mult: 1..1}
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
      armed: {type: Boolean, mult: 1..1}
      inService: {type: Boolean, mult: 1..1}
  Reservoir:
    stereotypes: Description
    attributes:
      nc:energyStorage: {type: RealEnergy, mult: 1..1}
  nc:RotatingMachineController:
    stereotypes: Description
    attributes:
      mode: {type: RotatingMachineControlModeKind, mult: 1..1}
  nc:SSSCController:
    stereotypes: Description
    attributes:
      mode: {type: SSSCControlModeKind, mult: 1..1}
  nc:ScheduleResource:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 1..1}
  nc:SchedulingArea:
    stereotypes: Description
    attributes:
      p: {type: ActivePower, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
  nc:StageTrigger:
    stereotypes: Description
    attributes:
      armed: {type: Boolean, mult: 1..1}
      inService: {type: Boolean, mult: 1..1}
  nc:SubstationController:
    stereotypes: Description
    attributes:
      mode: {type: SubstationControllerModeKind, mult: 1..1}
  nc:TCSCController:
    stereotypes: Description
    attributes:
      mode: {type: TCSCControlModeKind, mult: 1..1}
  nc:VoltageAngleLimit:
    stereotypes: Description
    attributes:
      value: {type: AngleDegrees, mult: 1..1}
  nc:VoltageControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: Voltage, mult: 1..1}
  nc:VoltageInjectionControlFunction:
    stereotypes: Description
    attributes:
      targetValue: {type: Voltage, mult: 1..1}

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
