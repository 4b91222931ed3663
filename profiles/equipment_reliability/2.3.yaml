format: 1
extends: ER@2.4
name: EquipmentReliability
keyword: ER
version: "2.3"
iri: https://ap-voc.cim4.eu/EquipmentReliability/2.3
version_info: 2.3.4
prior_version: http://entsoe.eu/ns/CIM/EquipmentReliability-EU/2.2
identifier: urn:uuid:5f727c5c-b49f-47be-b750-a00fefb7e806
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0, DH@2.3]
former_headers: []

remove:
  - SynchronousMachineOperatingMode
  - nc:EnergyExchangePoint
  - nc:GridConnectionPoint
  - nc:SecondarySubstation
  - nc:SubControlArea
  - nc:EdgeControlArea
  - ExternalNetworkInjection
  - nc:EquivalentGeneratingUnit
  - nc:Installation
  - BatteryUnit
  - nc:MobileElectricalUnit
  - nc:ElectricalChargingUnit
  - nc:EquivalentPowerElectronicsUnit
  - nc:Plant
  - nc:EquivalentPowerPlant
  - nc:EdgeSchedulingArea
  - nc:SchedulingAreaExchangePoint
  - ReactiveCapabilityCurve.nc:operatingMode
  - ReactiveCapabilityCurve.nc:EquivalentInjection2
  - ReactiveCapabilityCurve.nc:SynchronousMachine2
  - VsCapabilityCurve.nc:VsConverter
  - nc:BiddingZoneBorder.FromBiddingZone
  - nc:BiddingZoneBorder.TieCorridor
  - nc:BiddingZoneBorder.ToBiddingZone
  - ControlArea.nc:areaType
  - ControlArea.nc:PartOf
  - Equipment.nc:AggregatedEquipment
  - GeneratingUnit.nc:costCurrency
  - GeneratingUnit.nc:maxRampDownCountPerDay
  - GeneratingUnit.nc:normalShutdownCost
  - GeneratingUnit.nc:rampLockTime
  - nc:FuelStorage.normalEnergyStorage
  - Reservoir.nc:normalEnergyStorage
  - nc:SchedulingArea.type
  - nc:SchedulingArea.PartOf
  - nc:SchedulingArea.PowerCapacity
  - C:NC:ER:RotatingMachine.GeneratingUnit:associationApplicability
  - C:NC:ER:InfeedLimit:requiredAttributes

renames:
  CurrentDroopOverride.offsetCapacitive: CurrentDroopOverride.offsetCapacitiveI
  CurrentDroopOverride.offsetInductive: CurrentDroopOverride.offsetInductiveI
  DCPole.participationFactor: DCPole.normalParticipationFactor
  EnergyBlockOrder.sequence: EnergyBlockOrder.normalSequence
  FACTSEquipment.capacitiveRating: FACTSEquipment.ratedC
  FACTSEquipment.inductiveRating: FACTSEquipment.ratedL
  GeneratingUnit.warmStartupCost: GeneratingUnit.normalWarmStartupCost
  SSSCController.maxOperatingCurrentLimit: SSSCController.maxLimitI
  SSSCController.maxVoltageInjection: SSSCController.maxInjectionU
  SSSCController.minOperatingCurrentLimit: SSSCController.minLimitI
  SSSCController.minVoltageInjection: SSSCController.minInjectionU
  SSSCSimulationSettings.deltaReactance: SSSCSimulationSettings.deltaX
  SSSCSimulationSettings.maxReactanceCorrection: SSSCSimulationSettings.maxCorrectionX
  SSSCSimulationSettings.useDIDVestimation: SSSCSimulationSettings.isEstimateDLDVSensitive
  TCSCCompensationPoint.compensationImpedance: TCSCCompensationPoint.compensationZ
  TCSCCompensationPoint.sectionNumber: TCSCCompensationPoint.section
  ThyristorControlledSeriesCompensator.flexibleCapacitiveImpedance:
    ThyristorControlledSeriesCompensator.flexibleCapacitiveZ
  ThyristorControlledSeriesCompensator.flexibleInductiveImpedance:
    ThyristorControlledSeriesCompensator.flexibleInductiveZ
  ThyristorControlledSeriesCompensator.minimumCurrent: ThyristorControlledSeriesCompensator.minI
  ThyristorControlledSeriesCompensator.reconnectionCurrent:
    ThyristorControlledSeriesCompensator.reconnectionI

classes:
  ReactiveCapabilityCurve:
    associations:
      EquivalentInjection2:
        to: EquivalentInjection
        mult: 0..1
        from: 0..*
        stereotypes: NC
        inverse: {name: ReactiveCapabilityCurve2, stereotypes: NC}
      SynchronousMachine2:
        to: SynchronousMachine
        mult: 0..1
        from: 0..*
        stereotypes: NC
        inverse: {name: ReactiveCapabilityCurve2, stereotypes: NC}
  VsCapabilityCurve:
    associations:
      VsConverter:
        to: VsConverter
        mult: 1..1
        from: 0..*
        stereotypes: NC
        inverse: {name: CapabilityCurve2, stereotypes: NC}
  nc:EnergyComponent:
    associations:
      GeneratingUnit: {from: 0..*}
  nc:BiddingZoneBorder:
    associations:
      BiddingZoneOne: {to: BiddingZone, mult: 1..1, from: 0..*, inverse: BiddingZoneBorderOne}
      BiddingZoneTwo: {to: BiddingZone, mult: 1..1, from: 0..*, inverse: BiddingZoneBorderTwo}
  Feeder:
    parent: EquipmentContainer
    associations:
      NamingSecondarySubstation: {to: Substation, mult: 0..*, from: 0..1, inverse: NamingFeeder}
      NormalEnergizedSubstation:
        to: Substation
        mult: 0..*
        from: 0..*
        inverse: NormalEnergizingFeeder
      NormalEnergizingSubstation:
        to: Substation
        mult: 0..1
        from: 0..*
        inverse: NormalEnergizedFeeder
      nc:SubSchedulingArea: {to: SubSchedulingArea, mult: 0..1, from: 0..*}
  Equipment:
    associations:
      AggregatedEquipment:
        to: Equipment
        mult: 0..1
        from: 0..*
        stereotypes: NC
        inverse: {name: DetailedEquipment, stereotypes: NC}
  GeneratingUnit:
    attributes:
      nc:normalStartupCost: {type: Money}
      nc:normalWarmStartupCost: {type: Money}
      nc:shutdownCost: {type: Money, mult: 0..1}
  nc:ChargingUnit: {parent: PowerElectronicsUnit}
  nc:SchedulingArea:
    associations:
      BiddingZone: {mult: 1..1, from: 1..*}
  nc:SubSchedulingArea:
    associations:
      SchedulingArea: {to: SchedulingArea, mult: 1..1, from: 0..*}
  nc:TieCorridor:
    associations:
      BiddingZoneBorder: {mult: 0..1, from: 0..*}

datatypes:
  Money:
    value: Decimal
    multiplier: none
    attributes:
      unit: {type: Currency, mult: 0..1}
