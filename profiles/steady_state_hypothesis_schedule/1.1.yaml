format: 1
name: SteadyStateHypothesisSchedule
keyword: SHS
version: "1.1"
iri: https://ap-voc.cim4.eu/SteadyStateHypothesisSchedule/1.1
title: Steady State Hypothesis Schedule Vocabulary
description: How set points, limits and switch states change over time.
publisher: ENTSO-E
version_info: 1.1.0
prior_version: https://ap-voc.cim4.eu/SteadyStateHypothesisSchedule/1.0
identifier: urn:uuid:0d815deb-9968-4c6f-85d7-503d49e0b81f
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v18_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [header-primitives, iec-452, nc-codes, R:NC:ALL:NA:serialization, C:600:ALL:NA:FBOD4]

classes:
  nc:ACDCTimePoint:
    abstract: true
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
      targetPpcc: {type: ActivePower, mult: 0..1}
      targetUdc: {type: Voltage, mult: 0..1}
  nc:CsConverterTimePoint:
    parent: ACDCTimePoint
    attributes:
      operatingMode: {type: CsOperatingModeKind, mult: 1..1}
      pPccControl: {type: CsPpccControlKind, mult: 1..1}
      targetAlpha: {type: AngleDegrees, mult: 0..1}
      targetGamma: {type: AngleDegrees, mult: 0..1}
      targetIdc: {type: CurrentFlow, mult: 0..1}
    associations:
      CsConverterSchedule:
        to: CsConverterSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:VsConverterTimePoint:
    parent: ACDCTimePoint
    attributes:
      droop: {type: PU, mult: 0..1}
      droopCompensation: {type: Resistance, mult: 0..1}
      pPccControl: {type: VsPpccControlKind, mult: 1..1}
      qPccControl: {type: VsQpccControlKind, mult: 1..1}
      qShare: {type: PerCent, mult: 0..1}
      targetPWMfactor: {type: Float, mult: 0..1}
      targetPhasePcc: {type: AngleDegrees, mult: 0..1}
      targetPowerFactorPcc: {type: Float, mult: 0..1}
      targetQpcc: {type: ReactivePower, mult: 0..1}
      targetUpcc: {type: Voltage, mult: 0..1}
    associations:
      VsConverterSchedule:
        to: VsConverterSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:ActivePowerLimitTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      value: {type: ActivePower, mult: 1..1}
    associations:
      ActivePowerLimitSchedule:
        to: ActivePowerLimitSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:ApparentPowerLimitTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      value: {type: ApparentPower, mult: 1..1}
    associations:
      ApparentPowerLimitSchedule:
        to: ApparentPowerLimitSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:AsynchronousMachineTimePoint:
    attributes:
      asynchronousMachineType: {type: AsynchronousMachineKind, mult: 1..1}
      atTime: {type: DateTime, mult: 1..1}
    associations:
      AsynchronousMachineSchedule:
        to: AsynchronousMachineSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:BatteryUnitTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      batteryState: {type: BatteryStateKind, mult: 1..1}
      storedE: {type: RealEnergy, mult: 1..1}
    associations:
      BatteryUnitSchedule:
        to: BatteryUnitSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:ControlAreaTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      netInterchange: {type: ActivePower, mult: 1..1}
      pTolerance: {type: ActivePower, mult: 0..1}
    associations:
      ControlAreaSchedule:
        to: ControlAreaSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:CurrentLimitTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      value: {type: CurrentFlow, mult: 1..1}
    associations:
      CurrentLimitSchedule:
        to: CurrentLimitSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:EnergyConnectionTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
    associations:
      EnergyConnectionSchedule:
        to: EnergyConnectionSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:EquivalentInjectionTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
      regulationStatus: {type: Boolean, mult: 0..1}
      regulationTarget: {type: Voltage, mult: 0..1}
    associations:
      EquivalentInjectionSchedule:
        to: EquivalentInjectionSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:ExternalNetworkInjectionTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
      referencePriority: {type: Integer, mult: 1..1}
    associations:
      ExternalNetworkInjectionSchedule:
        to: ExternalNetworkInjectionSchedule
        mult: 1..1
        from: 1..*
        inverse: {name: ExternalNetworkinjectionTimePoint, stereotypes: ofAggregate}
  nc:FuelStorageTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      energyStorage: {type: RealEnergy, mult: 1..1}
    associations:
      FuelStorageSchedule: {to: FuelStorageSchedule, mult: 1..1, from: 1..*}
  nc:GeneratingUnitTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      normalPF: {type: Float, mult: 1..1}
    associations:
      GeneratingUnitSchedule:
        to: GeneratingUnitSchedule
        mult: 1..1
        from: 1..*
        stereotypes: not NC
        inverse: {stereotypes: [ofAggregate, not NC]}
  nc:HourPeriod:
    attributes:
      endTime: {type: Time, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      startTime: {type: Time, mult: 1..1}
    associations:
      HourPattern: {to: HourPattern, mult: 1..1, from: 1..*}
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
  nc:BaseTimeSeries:
    abstract: true
    parent: IdentifiedObject
    attributes:
      generatedAtTime: {type: DateTime, mult: 0..1}
      interpolationKind: {type: TimeSeriesInterpolationKind, mult: 1..1}
      percentile: {type: Integer, mult: 0..1}
      timeSeriesKind: {type: BaseTimeSeriesKind, mult: 0..1}
  nc:BaseIrregularTimeSeries: {parent: BaseTimeSeries}
  nc:ActivePowerLimitSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      ActivePowerLimit: {to: ActivePowerLimit, mult: 1..1, from: 0..*}
  nc:ApparentPowerLimitSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      ApparentPowerLimit: {to: ApparentPowerLimit, mult: 1..1, from: 0..*}
  nc:AsynchronousMachineSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      AsynchronousMachine: {to: AsynchronousMachine, mult: 1..1, from: 0..*}
  nc:BatteryUnitSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      BatteryUnit: {to: BatteryUnit, mult: 1..1, from: 0..*}
  nc:ControlAreaSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      ControlArea: {to: ControlArea, mult: 1..1, from: 0..*}
  nc:CsConverterSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      CsConverter: {to: CsConverter, mult: 1..1, from: 0..*}
  nc:CurrentLimitSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      CurrentLimit: {to: CurrentLimit, mult: 1..1, from: 0..*}
  nc:EnergyConnectionSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      EnergyConnection: {to: EnergyConnection, mult: 1..1, from: 0..*}
  nc:EquivalentInjectionSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      EquivalentInjection: {to: EquivalentInjection, mult: 1..1, from: 0..*}
  nc:ExternalNetworkInjectionSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      ExternalNetworkInjection:
        to: ExternalNetworkInjection
        mult: 1..1
        from: 0..*
        inverse: ExternalNetowrkInjectionSchedule
  nc:FuelStorageSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      FuelStorage: {to: FuelStorage, mult: 1..1, from: 0..*}
  nc:GeneratingUnitSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      GeneratingUnit: {to: GeneratingUnit, mult: 1..1, from: 0..*}
  nc:InServiceSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}
  nc:RegulatingControlSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      RegulatingControl: {to: RegulatingControl, mult: 1..1, from: 0..*}
  nc:ReservoirSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      Reservoir: {to: Reservoir, mult: 1..1, from: 0..*}
  nc:ShuntCompensatorSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      ShuntCompensator: {to: ShuntCompensator, mult: 1..1, from: 0..*}
  nc:StaticVarCompensatorSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      StaticVarCompensator: {to: StaticVarCompensator, mult: 1..1, from: 0..*}
  nc:SwitchSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      Switch: {to: Switch, mult: 1..1, from: 0..*}
  nc:SynchronousMachineSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      SynchronousMachine: {to: SynchronousMachine, mult: 1..1, from: 0..*}
  nc:TapChangerControlSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      TapChangerControl: {to: TapChangerControl, mult: 1..1, from: 0..*}
  nc:TapSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      TapChanger: {to: TapChanger, mult: 1..1, from: 0..*}
  nc:VoltageLimitSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      VoltageLimit: {to: VoltageLimit, mult: 1..1, from: 0..*}
  nc:VsConverterSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      VsConverter: {to: VsConverter, mult: 1..1, from: 0..*}
  nc:BaseRegularIntervalSchedule:
    abstract: true
    parent: BaseTimeSeries
    attributes:
      dayOfWeek: {type: DayOfWeekKind, mult: 0..1}
      intervalEndTime: {type: DateTime, mult: 0..1}
      intervalStartTime: {type: DateTime, mult: 0..1}
    associations:
      HourPattern: {to: HourPattern, mult: 0..1, from: 0..*}
      Season: {to: Season, mult: 0..1, from: 0..*}
  nc:ACDCConverterRegularSchedule:
    abstract: true
    parent: BaseRegularIntervalSchedule
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
      targetPpcc: {type: ActivePower, mult: 0..1}
      targetUdc: {type: Voltage, mult: 0..1}
  nc:CsConverterRegularSchedule:
    parent: ACDCConverterRegularSchedule
    attributes:
      operatingMode: {type: CsOperatingModeKind, mult: 1..1}
      pPccControl: {type: CsPpccControlKind, mult: 1..1}
      targetAlpha: {type: AngleDegrees, mult: 0..1}
      targetGamma: {type: AngleDegrees, mult: 0..1}
      targetIdc: {type: CurrentFlow, mult: 0..1}
    associations:
      CsConverter: {to: CsConverter, mult: 1..1, from: 0..*, inverse: CsConverterSchedule}
  nc:VsConverterRegularSchedule:
    parent: ACDCConverterRegularSchedule
    attributes:
      droop: {type: PU, mult: 0..1, stereotypes: not NC}
      droopCompensation: {type: Resistance, mult: 0..1, stereotypes: not NC}
      pPccControl: {type: VsPpccControlKind, mult: 1..1, stereotypes: not NC}
      qPccControl: {type: VsQpccControlKind, mult: 1..1, stereotypes: not NC}
      qShare: {type: PerCent, mult: 0..1, stereotypes: not NC}
      targetPWMfactor: {type: Float, mult: 0..1, stereotypes: not NC}
      targetPhasePcc: {type: AngleDegrees, mult: 0..1, stereotypes: not NC}
      targetPowerFactorPcc: {type: Float, mult: 0..1, stereotypes: not NC}
      targetQpcc: {type: ReactivePower, mult: 0..1, stereotypes: not NC}
      targetUpcc: {type: Voltage, mult: 0..1, stereotypes: not NC}
    associations:
      VsConverter: {to: VsConverter, mult: 1..1, from: 0..*}
  nc:AsynchronousMachineRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      asynchronousMachineType: {type: AsynchronousMachineKind, mult: 1..1}
    associations:
      AsynchronousMachine: {to: AsynchronousMachine, mult: 1..1, from: 0..*}
  nc:ControlAreaRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      netInterchange: {type: ActivePower, mult: 1..1}
      pTolerance: {type: ActivePower, mult: 0..1}
    associations:
      ControlArea: {to: ControlArea, mult: 1..1, from: 0..*}
  nc:EnergyConnectionRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
    associations:
      EnergyConnection:
        to: EnergyConnection
        mult: 1..1
        from: 0..*
        inverse: EnergyConnectionSchedule
  nc:EquivalentInjectionRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
      regulationStatus: {type: Boolean, mult: 0..1}
      regulationTarget: {type: Voltage, mult: 0..1}
    associations:
      EquivalentInjection: {to: EquivalentInjection, mult: 1..1, from: 0..*}
  nc:ExternalNetworkInjectionRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
      referencePriority: {type: Integer, mult: 1..1}
    associations:
      ExternalNetworkinjection:
        to: ExternalNetworkInjection
        mult: 1..1
        from: 0..*
        inverse: ExternalNetworkinjectionRegularSchedule
  nc:FuelStorageRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      energyStorage: {type: RealEnergy, mult: 1..1}
    associations:
      FuelStorage: {to: FuelStorage, mult: 1..1, from: 0..*}
  nc:InServiceRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      inService: {type: Boolean, mult: 1..1}
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}
  nc:RegulatingControlRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      maxAllowedTargetValue: {type: Float, mult: 0..1}
      minAllowedTargetValue: {type: Float, mult: 0..1}
      targetValue: {type: Float, mult: 1..1}
      targetValueUnitMultiplier: {type: UnitMultiplier, mult: 1..1}
    associations:
      RegulatingControl: {to: RegulatingControl, mult: 1..1, from: 0..*}
  nc:TapChangerControlRegularSchedule:
    parent: RegulatingControlRegularSchedule
    associations:
      TapChangerControl: {to: TapChangerControl, mult: 1..1, from: 0..*}
  nc:ReservoirRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      energyStorage: {type: RealEnergy, mult: 1..1}
    associations:
      Reservoir: {to: Reservoir, mult: 1..1, from: 0..*}
  nc:SwitchRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      locked: {type: Boolean, mult: 1..1}
      open: {type: Boolean, mult: 1..1}
    associations:
      Switch: {to: Switch, mult: 1..1, from: 0..*}
  nc:SynchronousMachineRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      operatingMode: {type: SynchronousMachineOperatingMode, mult: 1..1}
      referencePriority: {type: Integer, mult: 1..1}
    associations:
      SynchronousMachine: {to: SynchronousMachine, mult: 1..1, from: 0..*}
  nc:TapRegularSchedule:
    parent: BaseRegularIntervalSchedule
    attributes:
      controlEnabled: {type: Boolean, mult: 1..1}
      step: {type: Float, mult: 1..1}
    associations:
      TapChanger: {to: TapChanger, mult: 1..1, from: 0..*}
  nc:HourPattern:
    parent: IdentifiedObject
    attributes:
      energyDemandKind: {type: EnergyScenarioKind, mult: 0..1}
      peakKind: {type: PeakKind, mult: 0..1}
  Season:
    parent: IdentifiedObject
    attributes:
      endDate: {type: MonthDay, mult: 1..1}
      startDate: {type: MonthDay, mult: 1..1}
  nc:InServiceTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      inService: {type: Boolean, mult: 1..1}
    associations:
      InServiceSchedule:
        to: InServiceSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:RegulatingControlTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      maxAllowedTargetValue: {type: Float, mult: 0..1}
      minAllowedTargetValue: {type: Float, mult: 0..1}
      targetValue: {type: Float, mult: 1..1}
      targetValueUnitMultiplier: {type: UnitMultiplier, mult: 1..1}
    associations:
      RegulatingControlSchedule:
        to: RegulatingControlSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
      TapChangerControlSchedule:
        to: TapChangerControlSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:ReservoirTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      energyStorage: {type: RealEnergy, mult: 1..1}
    associations:
      ReservoirSchedule: {to: ReservoirSchedule, mult: 1..1, from: 1..*}
  nc:ShuntCompensatorTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      sections: {type: Float, mult: 1..1}
    associations:
      ShuntCompensatorSchedule:
        to: ShuntCompensatorSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:StaticVarCompensatorTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
    associations:
      StaticVarCompensatorSchedule:
        to: StaticVarCompensatorSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:SwitchTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      locked: {type: Boolean, mult: 1..1}
      open: {type: Boolean, mult: 1..1}
    associations:
      SwitchSchedule:
        to: SwitchSchedule
        mult: 1..1
        from: 1..*
        stereotypes: not NC
        inverse: {stereotypes: [ofAggregate, not NC]}
  nc:SynchronousMachineTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      operatingMode: {type: SynchronousMachineOperatingMode, mult: 1..1}
      referencePriority: {type: Integer, mult: 1..1}
    associations:
      SynchronousMachineSchedule:
        to: SynchronousMachineSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:TapScheduleTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      controlEnabled: {type: Boolean, mult: 1..1}
      step: {type: Float, mult: 1..1}
    associations:
      TapSchedule: {to: TapSchedule, mult: 1..1, from: 1..*, inverse: {stereotypes: ofAggregate}}
  nc:VoltageLimitTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      value: {type: Voltage, mult: 1..1}
    associations:
      VoltageLimitSchedule:
        to: VoltageLimitSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  ActivePowerLimit: {abstract: true}
  ApparentPowerLimit: {abstract: true}
  AsynchronousMachine: {abstract: true}
  BatteryUnit: {abstract: true}
  ControlArea: {abstract: true}
  CsConverter: {abstract: true}
  CurrentLimit: {abstract: true}
  EnergyConnection: {abstract: true}
  Equipment: {abstract: true}
  EquivalentInjection: {abstract: true}
  ExternalNetworkInjection: {abstract: true}
  nc:FuelStorage: {abstract: true}
  GeneratingUnit: {abstract: true}
  RegulatingControl: {abstract: true}
  Reservoir: {abstract: true}
  ShuntCompensator: {abstract: true}
  StaticVarCompensator: {abstract: true}
  Switch: {abstract: true}
  SynchronousMachine: {abstract: true}
  TapChanger: {abstract: true}
  TapChangerControl: {abstract: true}
  VoltageLimit: {abstract: true}
  VsConverter: {abstract: true}

enumerations:
  AsynchronousMachineKind:
    literals: [generator, motor]
  nc:BaseTimeSeriesKind:
    literals: [actual, forecast, hindcast, schedule]
  BatteryStateKind:
    literals: [charging, discharging, empty, full, waiting]
  CsOperatingModeKind:
    literals: [inverter, rectifier]
  CsPpccControlKind:
    literals: [activePower, dcCurrent, dcVoltage]
  nc:DayOfWeekKind:
    literals:
      - all
      - bridgeDay
      - friday
      - monday
      - publicHoliday
      - saturday
      - sunday
      - thursday
      - tuesday
      - wednesday
      - weekday
      - weekend
  nc:EnergyScenarioKind:
    literals: [consumption, export, import, production, storage]
  nc:PeakKind:
    literals: [offPeak, onPeak]
  SynchronousMachineOperatingMode:
    literals: [condenser, generator, motor]
  nc:TimeSeriesInterpolationKind:
    literals: [linear, next, none, previous, zero]
  UnitMultiplier: {only: [M, k, none]}
  UnitSymbol: {only: [A, V, VA, VAr, W, Wh, deg, none, ohm]}
  VsPpccControlKind:
    literals:
      - pPcc
      - pPccAndUdcDroop
      - pPccAndUdcDroopPilot
      - pPccAndUdcDroopWithCompensation
      - phasePcc
      - udc
  VsQpccControlKind:
    literals: [powerFactorPcc, pulseWidthModulation, reactivePcc, voltagePcc]
