format: 1
name: StateInstructionSchedule
keyword: SIS
version: "2.4"
iri: https://ap-voc.cim4.eu/StateInstructionSchedule/2.4
title: State instruction schedule vocabulary
description: How instructions, bids and the enabling of elements change over time.
publisher: ENTSO-E
version_info: 2.4.0
prior_version: https://ap-voc.cim4.eu/StateInstructionSchedule/2.3
identifier: urn:uuid:af884936-ea95-416b-b4c9-1214caa68658
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v18_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use: [header-primitives, Seconds, iec-452, nc-codes, R:NC:ALL:NA:serialization, C:600:ALL:NA:FBOD4]

renames:
  AssessedElementRegularTimePoint.virtualPositiveMargin:
    AssessedElementRegularTimePoint.positiveVirtualMargin
  AssessedElementTimePoint.criticalElementContingencyJustification:
    AssessedElementTimePoint.criticalElementJustification
  AssessedElementTimePoint.virtualPositiveMargin: AssessedElementTimePoint.positiveVirtualMargin
  PowerBidDependency.MainPowerBidSchedule: PowerBidDependency.DependeePowerBidSchedule

classes:
  nc:AssessedElementRegularTimePoint:
    attributes:
      appointedMargin: {type: PerCent, mult: 0..1}
      enabled: {type: Boolean, mult: 0..1}
      maxFlow: {type: ActivePower, mult: 0..1}
      positiveVirtualMargin: {type: PerCent, mult: 0..1}
      scannedThresholdMargin: {type: PerCent, mult: 0..1}
    associations:
      AssessedElementRegularSchedule:
        to: AssessedElementRegularSchedule
        mult: 0..1
        from: 0..*
        inverse: {stereotypes: ofAggregate}
  nc:AssessedElementTimePoint:
    attributes:
      appointedMargin: {type: PerCent, mult: 0..1}
      atTime: {type: DateTime, mult: 1..1}
      coordinatedValidationAdjustment: {type: ActivePower, mult: 0..1}
      coordinatedValidationAdjustmentJustification: {type: String, mult: 0..1}
      criticalElementJustification: {type: String, mult: 0..1, stereotypes: deprecated}
      enabled: {type: Boolean, mult: 0..1}
      exclusionReason: {type: SecuredExclusionReasonKind, mult: 0..1}
      individualValidationAdjustment: {type: ActivePower, mult: 0..1}
      individualValidationAdjustmentJustification: {type: String, mult: 0..1}
      individualValidationAdjustmentShare: {type: ActivePower, mult: 0..1}
      maxFlow: {type: ActivePower, mult: 0..1}
      positiveVirtualMargin: {type: PerCent, mult: 0..1}
      scannedThresholdMargin: {type: PerCent, mult: 0..1}
      targetRemainingAvailableMarginJustification: {type: String, mult: 0..1}
    associations:
      AssessedElementSchedule:
        to: AssessedElementSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:AvailabilityTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      available: {type: Boolean, mult: 1..1}
    associations:
      GenericAvailabilitySchedule:
        to: GenericAvailableSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:BaseCaseCurrentLimitTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      value: {type: CurrentFlow, mult: 1..1}
    associations:
      BaseCaseCurrentLimitSchedule: {to: BaseCaseCurrentLimitSchedule, mult: 1..1, from: 1..*}
  nc:ContingencyTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      mustStudy: {type: Boolean, mult: 0..1}
      probability: {type: PerCent, mult: 0..1}
    associations:
      ContingencySchedule:
        to: ContingencySchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:EnablingTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      enabled: {type: Boolean, mult: 1..1}
    associations:
      GenericEnablingSchedule:
        to: GenericEnablingSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:FuelStorageTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 0..1}
      energyStorage: {type: RealEnergy, mult: 0..1}
    associations:
      FuelStorageSchedule: {to: FuelStorageSchedule, mult: 1..1, from: 1..*}
  nc:GenericValueTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      value: {type: Float, mult: 1..1}
    associations:
      GenericValueSchedule:
        to: GenericValueSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:GridStateAlterationTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      enabled: {type: Boolean, mult: 0..1}
      participationFactor: {type: PerCent, mult: 0..1}
    associations:
      GridStateAlterationSchedule: {to: GridStateAlterationSchedule, mult: 1..1, from: 1..*}
  nc:HourPeriod:
    attributes:
      endTime: {type: Time, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      startTime: {type: Time, mult: 1..1}
    associations:
      HourPattern: {to: HourPattern, mult: 1..1, from: 1..*}
  nc:BaseTimeSeries:
    abstract: true
    parent: IdentifiedObject
    attributes:
      actionMethod: {type: String, mult: 0..1}
      interpolationKind: {type: TimeSeriesInterpolationKind, mult: 1..1}
      timeSeriesKind: {type: BaseTimeSeriesKind, mult: 0..1}
  nc:BaseIrregularTimeSeries: {abstract: true, parent: BaseTimeSeries}
  nc:AssessedElementSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      AssessedElement: {to: AssessedElement, mult: 1..1, from: 0..*}
  nc:BaseCaseCurrentLimitSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      BaseCaseCurrentLimit: {to: BaseCaseCurrentLimit, mult: 1..1, from: 0..*}
  nc:ContingencySchedule:
    parent: BaseIrregularTimeSeries
    associations:
      Contingency: {to: Contingency, mult: 1..1, from: 0..*}
  nc:FuelStorageSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      FuelStorage: {to: FuelStorage, mult: 1..1, from: 0..*}
  nc:GenericAvailableSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      RemedialAction: {to: RemedialAction, mult: 0..1, from: 0..*}
  nc:GenericEnablingSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      AssessedElementWithContingency: {to: AssessedElementWithContingency, mult: 0..1, from: 0..*}
      AssessedElementWithRemedialAction:
        to: AssessedElementWithRemedialAction
        mult: 0..1
        from: 0..*
      AutomationFunction: {to: AutomationFunction, mult: 0..1, from: 0..*}
      ContingencyWithRemedialAction: {to: ContingencyWithRemedialAction, mult: 0..1, from: 0..*}
      CrossBorderRelevance: {to: CrossBorderRelevance, mult: 0..1, from: 0..*}
      FunctionBlock: {to: FunctionBlock, mult: 0..1, from: 0..*}
      PowerTransferCorridor: {to: PowerTransferCorridor, mult: 0..1, from: 0..*}
      RemedialActionDependency: {to: RemedialActionDependency, mult: 0..1, from: 0..*}
  nc:GenericSequenceSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      EnergyBlockOrder: {to: EnergyBlockOrder, mult: 0..1, from: 0..*}
  nc:GenericValueSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      RangeConstraint: {to: RangeConstraint, mult: 0..1, from: 0..*}
  nc:GridStateIntensitySchedule:
    parent: GenericValueSchedule
    attributes:
      valueKind: {type: ValueOffsetKind, mult: 0..1}
  nc:GridStateAlterationSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      GridStateAlteration: {to: GridStateAlteration, mult: 1..1, from: 0..*}
  nc:InfeedLimitSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      InfeedLimit: {to: InfeedLimit, mult: 1..1, from: 0..*}
  nc:PowerBidSchedule:
    parent: BaseIrregularTimeSeries
    attributes:
      activationCost: {type: Decimal, mult: 0..1}
      currency: {type: Currency, mult: 0..1}
      direction: {type: BidDirectionKind, mult: 0..1}
      isFixed: {type: Boolean, mult: 0..1}
      isOffer: {type: Boolean, mult: 0..1}
      leadTime: {type: Duration, mult: 0..1}
      maxRampDownP: {type: ActivePower, mult: 0..1}
      maxRampUpP: {type: ActivePower, mult: 0..1}
      maximumUptime: {type: Duration, mult: 0..1}
      minimumOffTime: {type: Duration, mult: 0..1}
      minimumUptime: {type: Duration, mult: 0..1}
      priority: {type: Integer, mult: 0..1}
      shutdownCost: {type: Decimal, mult: 0..1}
      totalMaximumEnergy: {type: RealEnergy, mult: 0..1}
      totalMinimumEnergy: {type: RealEnergy, mult: 0..1}
    associations:
      PowerRemedialAction: {to: PowerRemedialAction, mult: 0..1, from: 0..*}
      ScheduleResource: {to: ScheduleResource, mult: 0..1, from: 0..*}
  nc:PowerRemedialActionSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      PowerRemedialAction: {to: PowerRemedialAction, mult: 1..1, from: 0..*}
  nc:PowerShiftKeySchedule:
    parent: BaseIrregularTimeSeries
    associations:
      DCPole: {to: DCPole, mult: 0..1, from: 0..*}
      EnergyBlockOrder: {to: EnergyBlockOrder, mult: 0..1, from: 0..*}
      EnergyConsumer: {to: EnergyConsumer, mult: 0..1, from: 0..*}
      EnergyGroup: {to: EnergyGroup, mult: 0..1, from: 0..*}
      EnergySource: {to: EnergySource, mult: 0..1, from: 0..*}
      EquivalentInjection: {to: EquivalentInjection, mult: 0..1, from: 0..*}
      ExternalNetworkInjection: {to: ExternalNetworkInjection, mult: 0..1, from: 0..*}
      GeneratingUnit: {to: GeneratingUnit, mult: 0..1, from: 0..*}
      HydroPump: {to: HydroPump, mult: 0..1, from: 0..*}
      PowerElectronicsUnit: {to: PowerElectronicsUnit, mult: 0..1, from: 0..*}
      ScheduleResource: {to: ScheduleResource, mult: 0..1, from: 0..*}
  nc:RemedialActionGroupSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      RemedialActionGroup: {to: RemedialActionGroup, mult: 1..1, from: 0..*}
  nc:RemedialActionSchemeSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      ArmedRemedialAction: {to: RemedialActionScheme, mult: 1..1, from: 0..*}
  nc:ReservoirSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      Reservoir: {to: Reservoir, mult: 1..1, from: 0..*}
  nc:StageTriggerSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      StageTrigger: {to: StageTrigger, mult: 1..1, from: 0..*}
  nc:UnitCostSchedule:
    parent: BaseIrregularTimeSeries
    attributes:
      currency: {type: Currency, mult: 0..1}
    associations:
      GeneratingUnit: {to: GeneratingUnit, mult: 1..1, from: 0..*}
  nc:VoltageAngleSchedule:
    parent: BaseIrregularTimeSeries
    associations:
      VoltageAngleLimit: {to: VoltageAngleLimit, mult: 1..1, from: 0..*}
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
  nc:AssessedElementRegularSchedule:
    parent: BaseRegularIntervalSchedule
    associations:
      AssessedElement: {to: AssessedElement, mult: 0..1, from: 0..*}
  nc:HourPattern:
    parent: IdentifiedObject
    attributes:
      energyDemandKind: {type: EnergyScenarioKind, mult: 0..1}
      peakKind: {type: PeakKind, mult: 0..1}
  nc:PowerShiftKeyDistribution:
    parent: IdentifiedObject
    associations:
      PowerBidSchedule: {to: PowerBidSchedule, mult: 0..1, from: 0..*}
      PowerShiftKeySchedule: {to: PowerShiftKeySchedule, mult: 1..1, from: 0..1}
      PowerShiftKeyStrategy: {to: PowerShiftKeyStrategy, mult: 0..1, from: 0..*}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  Equipment: {abstract: true, parent: PowerSystemResource}
  ConductingEquipment: {abstract: true, parent: Equipment}
  Season:
    parent: IdentifiedObject
    attributes:
      endDate: {type: MonthDay, mult: 1..1}
      startDate: {type: MonthDay, mult: 1..1}
  nc:InfeedLimitTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      valueA: {type: CurrentFlow, mult: 0..1}
      valueW: {type: ActivePower, mult: 0..1}
    associations:
      InfeedLimitSchedule:
        to: InfeedLimitSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:ParticipationFactorTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 0..1}
      participationFactor: {type: Float, mult: 0..1}
    associations:
      PowerShiftKeySchedule:
        to: PowerShiftKeySchedule
        mult: 1..1
        from: 0..*
        inverse: {stereotypes: ofAggregate}
  nc:PowerBidDependency:
    attributes:
      finishToFinishLag: {type: Duration, mult: 0..1}
      finishToFinishLagKind: {type: ReferenceValueKind, mult: 0..1}
      finishToStartLag: {type: Duration, mult: 0..1}
      finishToStartLagKind: {type: ReferenceValueKind, mult: 0..1}
      kind: {type: PowerBidDependencyKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      overlap: {type: Duration, mult: 0..1}
      overlapKind: {type: ReferenceValueKind, mult: 0..1}
      startToStartLag: {type: Duration, mult: 0..1}
      startToStartLagKind: {type: ReferenceValueKind, mult: 0..1}
    associations:
      DependeePowerBidSchedule:
        to: PowerBidSchedule
        mult: 1..1
        from: 0..*
        inverse: DependeePowerBidDependency
      DependentPowerBidSchedule:
        to: PowerBidSchedule
        mult: 1..1
        from: 0..*
        inverse: DependentPowerBidDependency
  nc:PowerBidScheduleTimePoint:
    attributes:
      activationCost: {type: Decimal, mult: 0..1}
      atTime: {type: DateTime, mult: 1..1}
      minimumActivationP: {type: ActivePower, mult: 0..1}
      p: {type: ActivePower, mult: 0..1}
      price: {type: Decimal, mult: 0..1}
      reservePrice: {type: Decimal, mult: 0..1}
      shutdownCost: {type: Decimal, mult: 0..1}
      stepIncrementP: {type: ActivePower, mult: 0..1}
    associations:
      PowerBidSchedule:
        to: PowerBidSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:PowerRemedialActionTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      maxRegulatingDown: {type: ActivePower, mult: 0..1}
      maxRegulatingUp: {type: ActivePower, mult: 0..1}
    associations:
      PowerRemedialActionSchedule:
        to: PowerRemedialActionSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:RemedialActionGroupTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      maxRegulatingDown: {type: ActivePower, mult: 0..1}
      maxRegulatingUp: {type: ActivePower, mult: 0..1}
    associations:
      RemedialActionGroupSchedule: {to: RemedialActionGroupSchedule, mult: 1..1, from: 1..*}
  nc:RemedialActionSchemeTimePoint:
    attributes:
      armed: {type: Boolean, mult: 0..1}
      atTime: {type: DateTime, mult: 1..1}
      inService: {type: Boolean, mult: 0..1}
    associations:
      RemedialActionSchemeSchedule:
        to: RemedialActionSchemeSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:ReservoirTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 0..1}
      energyStorage: {type: RealEnergy, mult: 0..1}
    associations:
      ReservoirSchedule: {to: ReservoirSchedule, mult: 1..1, from: 1..*}
  nc:SequenceTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      sequence: {type: Integer, mult: 1..1}
    associations:
      GenericSequenceSchedule: {to: GenericSequenceSchedule, mult: 1..1, from: 1..*}
  nc:StageTriggerTimePoint:
    attributes:
      armed: {type: Boolean, mult: 0..1}
      atTime: {type: DateTime, mult: 1..1}
      inService: {type: Boolean, mult: 0..1}
    associations:
      StageTriggerSchedule: {to: StageTriggerSchedule, mult: 1..1, from: 1..*}
  nc:UnitCostTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      shutdownCost: {type: Decimal, mult: 0..1}
      startupCost: {type: Decimal, mult: 0..1}
      warmStartupCost: {type: Decimal, mult: 0..1}
    associations:
      UnitCostSchedule:
        to: UnitCostSchedule
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:VoltageAngleTimePoint:
    attributes:
      atTime: {type: DateTime, mult: 1..1}
      value: {type: AngleDegrees, mult: 1..1}
    associations:
      VoltageAngleSchedule:
        to: VoltageAngleSchedule
        mult: 1..1
        from: 1..*
        inverse: {name: VoltageAngletimePoint, stereotypes: ofAggregate}
  nc:AssessedElementWithContingency: {abstract: true}
  nc:AssessedElementWithRemedialAction: {abstract: true}
  nc:AutomationFunction: {abstract: true}
  nc:BaseCaseCurrentLimit: {abstract: true}
  Contingency: {abstract: true}
  nc:ContingencyWithRemedialAction: {abstract: true}
  nc:CrossBorderRelevance: {abstract: true}
  nc:DCPole: {abstract: true}
  nc:EnergyBlockOrder: {abstract: true}
  EnergyConsumer: {abstract: true}
  nc:EnergyGroup: {abstract: true}
  EnergySource: {abstract: true}
  EquivalentInjection: {abstract: true}
  ExternalNetworkInjection: {abstract: true}
  nc:FuelStorage: {abstract: true}
  nc:FunctionBlock: {abstract: true}
  GeneratingUnit: {abstract: true}
  nc:GridStateAlteration: {abstract: true}
  HydroPump: {abstract: true}
  nc:AssessedElement: {abstract: true, parent: IdentifiedObject}
  EnergyConnection: {abstract: true, parent: ConductingEquipment}
  nc:RangeConstraint: {abstract: true, parent: IdentifiedObject}
  nc:RemedialAction: {abstract: true, parent: IdentifiedObject}
  nc:InfeedLimit: {abstract: true}
  PowerElectronicsUnit: {abstract: true}
  nc:PowerRemedialAction: {abstract: true}
  nc:PowerShiftKeyStrategy: {abstract: true}
  nc:PowerTransferCorridor: {abstract: true}
  nc:RemedialActionDependency: {abstract: true}
  nc:RemedialActionGroup: {abstract: true}
  nc:RemedialActionScheme: {abstract: true}
  Reservoir: {abstract: true}
  nc:ScheduleResource: {abstract: true}
  nc:StageTrigger: {abstract: true}
  nc:VoltageAngleLimit: {abstract: true}

enumerations:
  nc:BaseTimeSeriesKind:
    literals: [actual, forecast, hindcast, schedule]
  nc:BidDirectionKind:
    literals: [down, stable, up, upAndDown]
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
  nc:PowerBidDependencyKind:
    literals: [exclusive, inclusive, restrictive]
  nc:ReferenceValueKind:
    literals: [exact, maximum, minimum]
  nc:SecuredExclusionReasonKind:
    literals: [capacityCalculationRegion, nonNativeCapacityCalculationRegion, systemOperator]
  nc:TimeSeriesInterpolationKind:
    literals: [linear, next, none, previous]
  UnitMultiplier: {only: [M, none]}
  UnitSymbol: {only: [W, Wh, none, s]}
  nc:ValueOffsetKind:
    literals: [absolute, incremental, incrementalPercentage]

rules:
  C:NC:SIS:PowerShiftKeySchedule.ParticipationFactorTimePoint:dependency:
    description: A shift key schedule needs participation factors or a distribution.
    class: PowerShiftKeySchedule
    at_least_one:
      - ^ParticipationFactorTimePoint.PowerShiftKeySchedule
      - ^PowerShiftKeyDistribution.PowerShiftKeySchedule
    digest: 2ab58ca4be53 3569b2eb2d87
  C:NC:SIS:PowerShiftKeySchedule:associations:
    description: A shift key schedule must name exactly one thing whose power is shifted.
    class: PowerShiftKeySchedule
    exactly_one:
      - GeneratingUnit
      - DCPole
      - EnergyBlockOrder # ENTSO-E's list lacks it, so no schedule for a block order could pass.
      - EnergyConsumer
      - EnergyGroup
      - EnergySource
      - EquivalentInjection
      - ExternalNetworkInjection
      - HydroPump
      - PowerElectronicsUnit
      - ScheduleResource
    digest: cf30c11ee17a 9d61b000f11f
  C:NC:SIS:PowerShiftKeyDistribution:associations:
    description: A distribution needs exactly one of PowerBidSchedule and PowerShiftKeyStrategy.
    class: PowerShiftKeyDistribution
    exactly_one: [PowerBidSchedule, PowerShiftKeyStrategy]
    digest: 073694ce3afc 882a471b7161
  C:NC:SIS:GenericSequenceSchedule:associations:
    description: A sequence schedule needs an EnergyBlockOrder.
    class: GenericSequenceSchedule
    required: EnergyBlockOrder
    digest: 48a050c5ba42
  C:NC:SIS:PowerBidSchedule:associations:
    description: A bid schedule needs exactly one of ScheduleResource and PowerRemedialAction.
    class: PowerBidSchedule
    exactly_one: [ScheduleResource, PowerRemedialAction]
    digest: ee8afbf6fd6d 4a0b0a8e4fac
  C:NC:SIS:PowerBidScheduleTimePoint:attributes:
    description:
      A time point gives only one of an activation cost, a shutdown cost, and power with its prices.
    class: PowerBidScheduleTimePoint
    at_most_one:
      - activationCost
      - shutdownCost
      - at_least_one: [p, minimumActivationP, price, reservePrice, stepIncrementP]
    digest: c025c32dd6c9
  C:NC:SIS:PowerBidDependency.finishToFinishLagKind:required:
    description: A dependency that has finishToFinishLag needs finishToFinishLagKind.
    class: PowerBidDependency
    when: {present: finishToFinishLag}
    required: finishToFinishLagKind
    digest: 77e51219335e
  C:NC:SIS:PowerBidDependency.finishToStartLagKind:required:
    description: A dependency that has finishToStartLag needs finishToStartLagKind.
    class: PowerBidDependency
    when: {present: finishToStartLag}
    required: finishToStartLagKind
    digest: ba1a421f1cc1
  C:NC:SIS:PowerBidDependency.overlapKind:required:
    description: A dependency that has overlap needs overlapKind.
    class: PowerBidDependency
    when: {present: overlap}
    required: overlapKind
    digest: e0ab4450b9aa
  C:NC:SIS:PowerBidDependency.startToStartLagKind:required:
    description: A dependency that has startToStartLag needs startToStartLagKind.
    class: PowerBidDependency
    when: {present: startToStartLag}
    required: startToStartLagKind
    digest: 11edda7e6921
  C:NC:SIS:PowerBidDependency.kind:exclusive:
    description: An exclusive dependency must not have an overlap or a lag.
    class: PowerBidDependency
    when: {has: {of: kind, in: exclusive}}
    forbidden: [overlap, startToStartLag, finishToStartLag, finishToFinishLag]
    digest: 5d25041a0138
