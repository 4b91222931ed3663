format: 1
extends: ER@2.3
name: EquipmentReliability
keyword: ER
version: "2.2"
iri: http://entsoe.eu/ns/CIM/EquipmentReliability-EU/2.2
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/EquipmentReliability-EU/2.1
identifier: urn:uuid:5f727c5c-b49f-47be-b750-a00fefb7e806
conforms_to:
  - file://CGMES-30v25_501-20v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  nc: http://entsoe.eu/ns/nc#
  eu: http://iec.ch/TC57/CIM100-European#
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#
headers: [DH@2.2]

remove:
  - nc:DCSystemDirectionKind
  - nc:DCSystemTransmissionKind
  - nc:EnergyKind
  - nc:PowerBlockKind
  - nc:PowerFrequencyControlKind
  - nc:PowerShiftKeyKind
  - nc:ShiftMethodKind
  - nc:AutomationBlockGroup
  - nc:FrequencyMonitoringTerminal
  - ConnectivityNode
  - DCNode
  - nc:EnergyType
  - nc:ACEmulationControlFunction
  - nc:FrequencyControlFunction
  - nc:CoordinatedCapacityCalculator
  - nc:PointOfCommonCoupling
  - nc:ACPointOfCommonCoupling
  - nc:DCPointOfCommonCoupling
  - nc:PowerShiftKeyStrategy
  - nc:DirectCurrentEquipmentController
  - nc:ACDCConverterController
  - nc:DirectCurrentBipoleController
  - nc:DirectCurrentMasterController
  - nc:DirectCurrentPoleController
  - nc:DirectCurrentSubstationController
  - nc:DirectCurrentSubstationBipoleController
  - nc:DirectCurrentSubstationPoleController
  - nc:PowerElectronicsConnectionController
  - nc:PowerElectronicsUnitController
  - nc:ScheduleResourceController
  - nc:SystemControl
  - nc:AreaInterchangeController
  - nc:PowerFrequencyController
  - nc:DCSubstation
  - nc:DCSubstationBipole
  - nc:DCSubstationPole
  - nc:DCBiPole
  - nc:DCSystem
  - nc:BipolarDCSystem
  - nc:MonopolarDCSystem
  - nc:DCHarmonicFilter
  - nc:DCSmoothingReactor
  - nc:DCSmoothingReactorArrester
  - nc:DCHighSpeedSwitch
  - nc:DCBypassSwitch
  - nc:DCCommutationSwitch
  - nc:DCEarthReturnTransferSwitch
  - nc:DCLineParallelingSwitch
  - nc:DCMetalicReturnSwitch
  - nc:DCNeutralBusGroundingSwitch
  - nc:DCNeutralBusSwitch
  - nc:DCConverterParallelingSwitch
  - nc:PowerCapacity
  - nc:EnergySourceReference
  - Conductor
  - nc:MonitoringArea
  - nc:CurrentDroopOverride.offsetCapacitiveI
  - nc:CurrentDroopOverride.offsetInductiveI
  - nc:EnergyBlockOrder.normalParticipationFactor
  - nc:EnergyBlockOrder.normalSequence
  - nc:EnergyBlockOrder.powerDuration
  - nc:ProportionalEnergyComponent.normalParticipationFactor
  - nc:ProportionalEnergyComponent.powerDuration
  - nc:FunctionBlock.normalEnabled
  - nc:FunctionBlock.AutomationBlockGroup
  - nc:PinTerminal.Terminal
  - nc:OutagePlanningAgent.OutageCoordinationRegion
  - nc:AutomationFunction.normalEnabled
  - nc:SSSCController.maxInjectionU
  - nc:SSSCController.maxLimitI
  - nc:SSSCController.minInjectionU
  - nc:SSSCController.minLimitI
  - nc:BiddingZone.PowerCapacity
  - nc:Circuit.positiveFlowIn
  - nc:Circuit.IdentifyingTerminal
  - DCConverterUnit.nc:ACPointOfCommonCoupling
  - DCConverterUnit.nc:DCPointOfCommonCoupling
  - DCConverterUnit.nc:DCSubstation
  - nc:DCPole.normalParticipationFactor
  - nc:DCPole.AsymmetricMonopolarDCSystem
  - nc:DCPole.DCBiPole
  - nc:EnergyGroup.normalParticipationFactor
  - nc:EnergyGroup.powerDuration
  - EnergyConsumer.nc:normalParticipationFactor
  - nc:FACTSEquipment.maxC
  - nc:FACTSEquipment.maxL
  - nc:FACTSEquipment.minC
  - nc:FACTSEquipment.minL
  - nc:FACTSEquipment.ratedC
  - nc:FACTSEquipment.ratedI
  - nc:FACTSEquipment.ratedL
  - nc:FACTSEquipment.ratedU
  - nc:ThyristorControlledSeriesCompensator.flexibleCapacitiveZ
  - nc:ThyristorControlledSeriesCompensator.flexibleInductiveZ
  - nc:ThyristorControlledSeriesCompensator.minI
  - nc:ThyristorControlledSeriesCompensator.reconnectionI
  - DCConductingEquipment.nc:ratedCurrent
  - GeneratingUnit.nc:minimumUpTime
  - GeneratingUnit.nc:normalMustRunP
  - GeneratingUnit.nc:normalMustRunQ
  - GeneratingUnit.nc:normalStartupCost
  - GeneratingUnit.nc:normalWarmStartupCost
  - GeneratingUnit.nc:runningLeadTime
  - HydroPump.nc:maxOperatingP
  - HydroPump.nc:minOperatingP
  - HydroPump.nc:normalParticipationFactor
  - PowerElectronicsUnit.nc:normalParticipationFactor
  - PowerElectronicsUnit.nc:PowerElectronicsUnitController
  - nc:CapacityCalculationRegion.CoordinatedCapacityCalculator
  - nc:ScheduleResource.PrimaryEnergySource
  - nc:ScheduleResource.ScheduleResourceController
  - nc:SchedulingArea.normalParticipationFactor
  - nc:SSSCSimulationSettings.deltaX
  - nc:SSSCSimulationSettings.isEstimateDLDVSensitive
  - nc:SSSCSimulationSettings.maxCorrectionX
  - nc:TCSCCompensationPoint.compensationZ
  - nc:TCSCCompensationPoint.section
  - DCLine.nc:DCPole
  - C:NC:ER:HydroPowerPlant:operatingMode
  - C:NC:ER:Circuit:associations
  - C:NC:ER:FunctionOutputVariable.PropertyReference:value
  - ER:PropertyReference:listed

classes:
  nc:AreaDispatchableUnit: {parent: ~}
  nc:CurrentDroopOverride:
    attributes:
      offsetInductive: {type: CurrentFlow, mult: 1..1}
      offsetCapacitive: {type: CurrentFlow, mult: 1..1}
  nc:EnergyBlockOrder:
    attributes:
      sequence: {type: Integer, mult: 1..1}
      longPF: {type: Float, mult: 0..1}
      shortPF: {type: Float, mult: 0..1}
  nc:FunctionBlock:
    attributes:
      priority: {type: Integer, mult: 0..1}
  nc:DirectCurrentController: {parent: EquipmentController}
  nc:FacilityPlantController: {parent: EquipmentController}
  nc:SSSCController:
    attributes:
      minVoltageInjection: {type: Voltage, mult: 1..1}
      maxVoltageInjection: {type: Voltage, mult: 1..1}
      maxOperatingCurrentLimit: {type: CurrentFlow, mult: 0..1}
      minOperatingCurrentLimit: {type: CurrentFlow, mult: 0..1}
  nc:DCPole:
    attributes:
      participationFactor: {type: Float, mult: 0..1}
    associations:
      DCLine: {to: DCLine, mult: 0..1, from: 0..1}
  nc:EnergyGroup:
    attributes:
      longPF: {type: Float, mult: 0..1}
      shortPF: {type: Float, mult: 0..1}
    associations:
      SchedulingArea: {mult: 0..1}
      EnergyType: {to: EnergyTypeReference}
  Equipment:
    abstract: false
    associations:
      nc:Circuit: {from: 1..*}
  ACDCConverter:
    abstract: false
    stereotypes: Description
    associations:
      nc:DirectCurrentController: {to: DirectCurrentController, mult: 0..1, from: 0..*}
  EnergyConsumer:
    attributes:
      nc:longPF: {type: Float, mult: 0..1}
      nc:shortPF: {type: Float, mult: 0..1}
  nc:FACTSEquipment:
    attributes:
      capacitiveRating: {type: Reactance, mult: 1..1}
      inductiveRating: {type: Reactance, mult: 1..1}
  nc:ThyristorControlledSeriesCompensator:
    attributes:
      flexibleCapacitiveImpedance: {type: Impedance, mult: 1..1}
      flexibleInductiveImpedance: {type: Impedance, mult: 1..1}
      minimumCurrent: {type: CurrentFlow, mult: 1..1}
      reconnectionCurrent: {type: CurrentFlow, mult: 1..1}
  DCConductingEquipment:
    attributes:
      ratedCurrent: {type: CurrentFlow, mult: 0..1}
  GeneratingUnit:
    attributes:
      nc:warmStartupCost: {type: Money, mult: 0..1}
    associations:
      nc:PrimaryEnergySource:
        to: EnergyTypeReference
        mult: 0..1
        from: 0..*
        stereotypes: not NC
        inverse: {stereotypes: not NC}
  NuclearGeneratingUnit: {stereotypes: []}
  HydroPump:
    attributes:
      nc:longPF: {type: Float, mult: 0..1}
      nc:shortPF: {type: Float, mult: 0..1}
  PowerElectronicsUnit:
    attributes:
      nc:longPF: {type: Float, mult: 0..1}
      nc:shortPF: {type: Float, mult: 0..1}
    associations:
      nc:PrimaryEnergySource:
        to: EnergyTypeReference
        mult: 0..1
        from: 0..*
        stereotypes: not NC
        inverse: {stereotypes: not NC}
  nc:DCTieCorridor:
    associations:
      DirectCurrentController: {to: DirectCurrentController, mult: 0..1, from: 0..1}
  nc:SSSCSimulationSettings:
    attributes:
      maxReactanceCorrection: {type: Reactance, mult: 1..1}
      deltaReactance: {type: Reactance, mult: 1..1}
      useDIDVestimation: {type: Boolean, mult: 1..1}
  TapChanger: {abstract: false}
  nc:TCSCCompensationPoint:
    attributes:
      compensationImpedance: {type: Impedance, mult: 1..1}
      sectionNumber: {type: Integer, mult: 1..1}
  DCLine: {abstract: true, stereotypes: []}
  nc:EnergyTypeReference: {abstract: true}
