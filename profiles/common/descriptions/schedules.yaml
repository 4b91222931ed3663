# Time series, and the schedules of states and instructions.
format: 1

descriptions:
  BaseTimeSeries: Values that are given for a run of moments.
  BaseTimeSeries.interpolationKind: How values between its points are found.
  BaseTimeSeries.kind: Whether it is scheduled, forecast, actual or worked out afterwards.
  BaseTimeSeries.timeSeriesKind: Whether it is scheduled, forecast, actual or worked out afterwards.
  BaseTimeSeries.generatedAtTime: When it was made and became available.
  BaseTimeSeries.percentile: For an uncertain value, the percentage of outcomes that lie below it.
  BaseTimeSeries.method:
    How its values were made. It tells apart series of the same kind and period.
  BaseTimeSeries.actionMethod:
    How its values were made. It tells apart series of the same kind and period.

  BaseTimeSeriesKind: Where the values of a time series come from.
  BaseTimeSeriesKind.actual: What really happened, measured or calculated.
  BaseTimeSeriesKind.schedule: A checked plan that a party is committed to, perhaps under penalty.
  BaseTimeSeriesKind.forecast: A prediction from past data.
  BaseTimeSeriesKind.hindcast: What probably happened, worked out afterwards.

  TimeSeriesInterpolationKind: The ways of finding values between two time points.
  TimeSeriesInterpolationKind.previous: The earlier point's value holds.
  TimeSeriesInterpolationKind.next: The later point's value holds.
  TimeSeriesInterpolationKind.linear: A straight line joins the points.
  TimeSeriesInterpolationKind.zero: Between the points the value is 0.
  TimeSeriesInterpolationKind.none: Nothing is filled in.

  BaseIrregularTimeSeries: A time series whose points each have their own time.

  BaseRegularIntervalSchedule: Values that recur, on certain days, hours or seasons.
  BaseRegularIntervalSchedule.dayOfWeek: The days on which it applies.
  BaseRegularIntervalSchedule.intervalStartTime: The start of the period in which it applies.
  BaseRegularIntervalSchedule.intervalEndTime: The end of the period in which it applies.
  BaseRegularIntervalSchedule.HourPattern: The hours in which it applies.
  BaseRegularIntervalSchedule.Season: The part of the year in which it applies.

  DayOfWeekKind: The days on which a recurring schedule can apply.
  DayOfWeekKind.bridgeDay: A working day between days off, on which demand is unusual.
  DayOfWeekKind.weekday: Monday to Friday.
  DayOfWeekKind.weekend: Saturday and Sunday.

  HourPattern: Hours of the day that are alike, such as the peak hours.
  HourPattern.energyDemandKind: Whether it is about consumption, production, storage or exchange.
  HourPattern.peakKind: Whether they are peak or off-peak hours.

  HourPeriod: One stretch of a day.
  HourPeriod.startTime: When it begins. That moment is included.
  HourPeriod.endTime: When it ends. That moment is not included.
  HourPeriod.HourPattern: The pattern it is part of.
  HourPeriod.mRID: The identifier that stays with the object, usually a UUID.

  EnergyScenarioKind: The side of the energy balance that a scenario is about.

  PeakKind: Whether demand is high or low in a period.

  IrregularIntervalSchedule: A schedule whose points are unevenly spaced.

  IrregularTimePoint: One point of an unevenly spaced schedule.
  IrregularTimePoint.time: How long after the schedule's start it comes.
  IrregularTimePoint.value1: The value from then on, in the schedule's unit.
  IrregularTimePoint.IntervalSchedule: The schedule it is a point of.

  EventSchedule: When something is going on, and when it is not.
  EventSchedule.RemedialActionSchedule: The scheduled action whose times it gives.

  EventTimePoint: Says whether an event is going on at one moment.
  EventTimePoint.isActive: Whether it is going on.
  EventTimePoint.EventSchedule: The schedule it is a point of.
  EventTimePoint.atTime: The moment that its values hold for.

  GenericValueSchedule: Values over time, whose meaning comes from what the schedule refers to.
  GenericValueSchedule.RemedialActionSchedule: The scheduled action that the values are for.
  GenericValueSchedule.RangeConstraint: The bound that takes these values.
  GenericValueSchedule.PowerRemedialAction: The remedial action that the values are for.

  GenericValueTimePoint: A value at one moment, whose meaning comes from its schedule.
  GenericValueTimePoint.value: A number, or for a flag 1 for true and 0 for false.
  GenericValueTimePoint.GenericValueSchedule: The schedule it is a point of.
  GenericValueTimePoint.atTime: The moment that its values hold for.

  GenericAvailableSchedule: When something is available, and when it is not.
  GenericAvailableSchedule.RemedialAction: The action whose availability it gives.

  AvailabilityTimePoint: Says whether something is available at one moment.
  AvailabilityTimePoint.available: Whether it can be used.
  AvailabilityTimePoint.GenericAvailabilitySchedule: The schedule it is a point of.
  AvailabilityTimePoint.atTime: The moment that its values hold for.

  GenericEnablingSchedule: When something is enabled, and when it is not.
  GenericEnablingSchedule.AssessedElementWithContingency: The pairing that it enables and disables.
  GenericEnablingSchedule.AssessedElementWithRemedialAction:
    The pairing that it enables and disables.
  GenericEnablingSchedule.ContingencyWithRemedialAction: The pairing that it enables and disables.
  GenericEnablingSchedule.CrossBorderRelevance: The pairing that it enables and disables.
  GenericEnablingSchedule.GridStateAlteration: The alteration that it enables and disables.
  GenericEnablingSchedule.RemedialActionDependency:
    The dependency between actions that it enables and disables.
  GenericEnablingSchedule.AutomationFunction: The function that it enables and disables.
  GenericEnablingSchedule.FunctionBlock: The block that it enables and disables.
  GenericEnablingSchedule.PowerTransferCorridor: The corridor that it enables and disables.

  EnablingTimePoint: Says whether something is enabled at one moment.
  EnablingTimePoint.enabled: Whether what the schedule refers to is enabled at this moment.
  EnablingTimePoint.GenericEnablingSchedule: The schedule it is a point of.
  EnablingTimePoint.atTime: The moment that its values hold for.

  GenericSequenceSchedule: A block's place in the order, over time.
  GenericSequenceSchedule.EnergyBlockOrder: The block that follows it.

  SequenceTimePoint: A block's place in the order at one moment.
  SequenceTimePoint.sequence: Its place. No two in a scheduling area have the same.
  SequenceTimePoint.GenericSequenceSchedule: The schedule it is a point of.
  SequenceTimePoint.atTime: The moment that its values hold for.

  AssessedElementSchedule: An assessed element's state and margins over time.
  AssessedElementSchedule.AssessedElement: The element that follows it.

  AssessedElementTimePoint: An assessed element's state and margins at one moment.
  AssessedElementTimePoint.virtualPositiveMargin:
    For a scanned element, how far all its limits are raised, since the operator can relieve that
    much with actions that are not cross-border relevant.
  AssessedElementTimePoint.positiveVirtualMargin:
    For a scanned element, how far all its limits are raised, since the operator can relieve that
    much with actions that are not cross-border relevant.
  AssessedElementTimePoint.AssessedElementSchedule: The schedule it is a point of.
  AssessedElementTimePoint.atTime: The moment that its values hold for.
  AssessedElementTimePoint.appointedMargin:
    For a region that treats it as conservative, the share of its remaining margin that the region
    may use. By default 10 at most.
  AssessedElementTimePoint.maxFlow:
    The most that may flow on it. Where a contingency makes it critical, the value takes remedial
    actions into account.
  AssessedElementTimePoint.enabled: Whether it is assessed.
  AssessedElementTimePoint.scannedThresholdMargin:
    "How much the optimisation may add to a scanned element's overload: with 5, the default, 110%
    may become 115%."
  AssessedElementTimePoint.coordinatedValidationAdjustment:
    "CVA: what the capacity calculator takes off the remaining available margin, for security.
    Positive."
  AssessedElementTimePoint.coordinatedValidationAdjustmentJustification:
    The capacity calculator's reason for the CVA. Only for reports.
  AssessedElementTimePoint.exclusionReason: Why no region secures it.
  AssessedElementTimePoint.individualValidationAdjustment:
    "IVA: what an operator's own validation takes off the remaining available margin, for security.
    Positive."
  AssessedElementTimePoint.individualValidationAdjustmentJustification:
    The operator's reason for the IVA. Only for reports.
  AssessedElementTimePoint.individualValidationAdjustmentShare:
    How much of the IVA really comes off the margin, as the capacity calculator finds. Above zero,
    and at most the IVA.
  AssessedElementTimePoint.targetRemainingAvailableMarginJustification:
    Why that margin is aimed for. Only for reports.
  AssessedElementTimePoint.criticalElementContingencyJustification:
    Why it is classed as it is, such as critical or monitored. Only for reports.
  AssessedElementTimePoint.criticalElementJustification:
    Why it is classed as it is, such as critical or monitored. Only for reports.

  AssessedElementRegularSchedule: An assessed element's state and margins at recurring times.
  AssessedElementRegularSchedule.AssessedElement: The element that follows it.

  AssessedElementRegularTimePoint: An assessed element's state and margins in a recurring schedule.
  AssessedElementRegularTimePoint.AssessedElementRegularSchedule: The schedule it is a point of.
  AssessedElementRegularTimePoint.appointedMargin:
    For a region that treats it as conservative, the share of its remaining margin that the region
    may use. By default 10 at most.
  AssessedElementRegularTimePoint.enabled: Whether it is assessed.
  AssessedElementRegularTimePoint.maxFlow:
    The most that may flow on it. Where a contingency makes it critical, the value takes remedial
    actions into account.
  AssessedElementRegularTimePoint.scannedThresholdMargin:
    "How much the optimisation may add to a scanned element's overload: with 5, the default, 110%
    may become 115%."
  AssessedElementRegularTimePoint.virtualPositiveMargin:
    For a scanned element, how far all its limits are raised, since the operator can relieve that
    much with actions that are not cross-border relevant.
  AssessedElementRegularTimePoint.positiveVirtualMargin:
    For a scanned element, how far all its limits are raised, since the operator can relieve that
    much with actions that are not cross-border relevant.

  ContingencySchedule: Whether a contingency must be studied, and how likely it is, over time.
  ContingencySchedule.Contingency: The contingency that follows it.

  ContingencyTimePoint: Whether a contingency must be studied, and how likely it is, at one moment.
  ContingencyTimePoint.mustStudy: Whether the analysis has to include it.
  ContingencyTimePoint.probability: How likely the contingency is.
  ContingencyTimePoint.ContingencySchedule: The schedule it is a point of.
  ContingencyTimePoint.atTime: The moment that its values hold for.

  GridStateAlterationSchedule: An alteration's state and share over time.
  GridStateAlterationSchedule.GridStateAlteration: The alteration that follows it.

  GridStateAlterationTimePoint: An alteration's state and share at one moment.
  GridStateAlterationTimePoint.GridStateAlterationSchedule: The schedule it is a point of.
  GridStateAlterationTimePoint.atTime: The moment that its values hold for.
  GridStateAlterationTimePoint.enabled:
    Whether it may be used, as an operator or a signal has set it.
  GridStateAlterationTimePoint.participationFactor:
    Its share of the remedial action's power. With 0 it takes no part, and the shares of one action
    add up to 100. By priority, the lowest number is served first.

  PowerRemedialActionSchedule: How far a remedial action can raise and lower power, over time.
  PowerRemedialActionSchedule.PowerRemedialAction: The action that follows it.

  PowerRemedialActionTimePoint: How far a remedial action can raise and lower power at one moment.
  PowerRemedialActionTimePoint.PowerRemedialActionSchedule: The schedule it is a point of.
  PowerRemedialActionTimePoint.atTime: The moment that its values hold for.
  PowerRemedialActionTimePoint.maxRegulatingDown: The most that it can lower active power, net.
  PowerRemedialActionTimePoint.maxRegulatingUp: The most that it can raise active power, net.

  RemedialActionGroupSchedule: How far a group of actions can raise and lower power, over time.
  RemedialActionGroupSchedule.RemedialActionGroup: The group that follows it.

  RemedialActionGroupTimePoint: How far a group of actions can raise and lower power at one moment.
  RemedialActionGroupTimePoint.RemedialActionGroupSchedule: The schedule it is a point of.
  RemedialActionGroupTimePoint.atTime: The moment that its values hold for.
  RemedialActionGroupTimePoint.maxRegulatingDown:
    The most that they can together lower active power, net.
  RemedialActionGroupTimePoint.maxRegulatingUp:
    The most that they can together raise active power, net.

  RemedialActionSchemeSchedule: When a scheme is armed and in service.
  RemedialActionSchemeSchedule.SchemeRemedialAction: The remedial action whose scheme follows it.
  RemedialActionSchemeSchedule.ArmedRemedialAction: The scheme that it arms.

  RemedialActionSchemeTimePoint: Whether a scheme is armed and in service at one moment.
  RemedialActionSchemeTimePoint.RemedialActionSchemeSchedule: The schedule it is a point of.
  RemedialActionSchemeTimePoint.armed:
    Whether it is ready to act, as an operator or a signal has set it.
  RemedialActionSchemeTimePoint.atTime: The moment that its values hold for.
  RemedialActionSchemeTimePoint.inService:
    Whether it is working. If false, calculations act as if it were not there.

  StageTriggerSchedule: When a stage's trigger is armed and in service.
  StageTriggerSchedule.StageTrigger: The trigger that follows it.

  StageTriggerTimePoint: Whether a stage's trigger is armed and in service at one moment.
  StageTriggerTimePoint.StageTriggerSchedule: The schedule it is a point of.
  StageTriggerTimePoint.armed: Whether it is ready to act, as an operator or a signal has set it.
  StageTriggerTimePoint.atTime: The moment that its values hold for.
  StageTriggerTimePoint.inService:
    Whether it is working. If false, calculations act as if it were not there.

  UnitCostSchedule: What starting and stopping a unit costs, over time.
  UnitCostSchedule.GeneratingUnit: The unit whose costs they are.
  UnitCostSchedule.currency: The currency of the costs.

  UnitCostTimePoint: What starting and stopping a unit costs at one moment.
  UnitCostTimePoint.UnitCostSchedule: The schedule it is a point of.
  UnitCostTimePoint.atTime: The moment that its values hold for.
  UnitCostTimePoint.startupCost: What each start costs.
  UnitCostTimePoint.warmStartupCost: What each start from warm costs.
  UnitCostTimePoint.shutdownCost: What each stop costs.

  FuelStorageSchedule: The energy in a stock of fuel over time.
  FuelStorageSchedule.FuelStorage: The stock that follows it.

  FuelStorageRegularSchedule: The energy in a stock of fuel at recurring times.
  FuelStorageRegularSchedule.FuelStorage: The stock that follows it.
  FuelStorageRegularSchedule.energyStorage: How much energy is in store.

  FuelStorageTimePoint: The energy in a stock of fuel at one moment.
  FuelStorageTimePoint.FuelStorageSchedule: The schedule it is a point of.
  FuelStorageTimePoint.atTime: The moment that its values hold for.
  FuelStorageTimePoint.energyStorage: How much energy is in store.

  ReservoirSchedule: The energy in a reservoir over time.
  ReservoirSchedule.Reservoir: The reservoir that follows it.

  ReservoirRegularSchedule: The energy in a reservoir at recurring times.
  ReservoirRegularSchedule.Reservoir: The reservoir that follows it.
  ReservoirRegularSchedule.energyStorage: How much energy is in store.

  ReservoirTimePoint: The energy in a reservoir at one moment.
  ReservoirTimePoint.ReservoirSchedule: The schedule it is a point of.
  ReservoirTimePoint.atTime: The moment that its values hold for.
  ReservoirTimePoint.energyStorage: How much energy is in store.

  ActivePowerLimitSchedule: A bound on active power over time.
  ActivePowerLimitSchedule.ActivePowerLimit: The limit that follows it.

  ActivePowerLimitTimePoint: A bound on active power at one moment.
  ActivePowerLimitTimePoint.ActivePowerLimitSchedule: The schedule it is a point of.
  ActivePowerLimitTimePoint.atTime: The moment that its values hold for.
  ActivePowerLimitTimePoint.value: The bound in force. Not negative.

  ApparentPowerLimitSchedule: A bound on apparent power over time.
  ApparentPowerLimitSchedule.ApparentPowerLimit: The limit that follows it.

  ApparentPowerLimitTimePoint: A bound on apparent power at one moment.
  ApparentPowerLimitTimePoint.ApparentPowerLimitSchedule: The schedule it is a point of.
  ApparentPowerLimitTimePoint.atTime: The moment that its values hold for.
  ApparentPowerLimitTimePoint.value: The bound in force. Not negative.

  CurrentLimitSchedule: A bound on current over time.
  CurrentLimitSchedule.CurrentLimit: The limit that follows it.

  CurrentLimitTimePoint: A bound on current at one moment.
  CurrentLimitTimePoint.CurrentLimitSchedule: The schedule it is a point of.
  CurrentLimitTimePoint.atTime: The moment that its values hold for.
  CurrentLimitTimePoint.value: The bound in force. Not negative.

  BaseCaseCurrentLimitSchedule: A bound on current with no contingency, over time.
  BaseCaseCurrentLimitSchedule.BaseCaseCurrentLimit: The limit that follows it.

  BaseCaseCurrentLimitTimePoint: A bound on current with no contingency, at one moment.
  BaseCaseCurrentLimitTimePoint.BaseCaseCurrentLimitSchedule: The schedule it is a point of.
  BaseCaseCurrentLimitTimePoint.atTime: The moment that its values hold for.
  BaseCaseCurrentLimitTimePoint.value: The bound in force. Not negative.

  VoltageLimitSchedule: A bound on voltage over time.
  VoltageLimitSchedule.VoltageLimit: The limit that follows it.

  VoltageLimitTimePoint:
    A bound on voltage at one moment. The limit's type says whether it is an upper or a lower one.
  VoltageLimitTimePoint.VoltageLimitSchedule: The schedule it is a point of.
  VoltageLimitTimePoint.atTime: The moment that its values hold for.
  VoltageLimitTimePoint.value: The bound in force. Not negative.

  VoltageAngleSchedule: A bound on the angle between two terminals over time.
  VoltageAngleSchedule.VoltageAngleLimit: The limit that follows it.

  VoltageAngleTimePoint: A bound on the angle between two terminals at one moment.
  VoltageAngleTimePoint.VoltageAngleSchedule: The schedule it is a point of.
  VoltageAngleTimePoint.atTime: The moment that its values hold for.
  VoltageAngleTimePoint.value: The bound in force on the difference in angle. Above zero.

  InfeedLimitSchedule: A bound on infeed over time.
  InfeedLimitSchedule.InfeedLimit: The limit that follows it.

  InfeedLimitTimePoint: A bound on infeed at one moment.
  InfeedLimitTimePoint.InfeedLimitSchedule: The schedule it is a point of.
  InfeedLimitTimePoint.atTime: The moment that its values hold for.
  InfeedLimitTimePoint.valueA: The bound on current that is in force. Not negative.
  InfeedLimitTimePoint.valueW: The bound on active power that is in force. Not negative.

  ACDCConverterRegularSchedule: An HVDC converter's power and targets at recurring times.
  ACDCConverterRegularSchedule.p:
    Active power where it couples to the AC grid. Positive out of the node, as for a load. A
    simplified power flow starts from it.
  ACDCConverterRegularSchedule.q:
    Reactive power where it couples to the AC grid. Positive out of the node, as for a load. A
    simplified power flow starts from it.
  ACDCConverterRegularSchedule.targetPpcc:
    The active power to hold where it couples to the AC grid. Positive out of the node, as for a
    load.
  ACDCConverterRegularSchedule.targetUdc: The DC voltage to hold. Above zero.

  ACDCTimePoint: An HVDC converter's power and targets at one moment.
  ACDCTimePoint.atTime: The moment that its values hold for.
  ACDCTimePoint.p:
    Active power where it couples to the AC grid. Positive out of the node, as for a load. A
    simplified power flow starts from it.
  ACDCTimePoint.q:
    Reactive power where it couples to the AC grid. Positive out of the node, as for a load. A
    simplified power flow starts from it.
  ACDCTimePoint.targetPpcc:
    The active power to hold where it couples to the AC grid. Positive out of the node, as for a
    load.
  ACDCTimePoint.targetUdc: The DC voltage to hold. Above zero.

  CsConverterSchedule: A current source converter's mode and targets over time.
  CsConverterSchedule.CsConverter: The converter that follows it.

  CsConverterRegularSchedule: A current source converter's mode and targets at recurring times.
  CsConverterRegularSchedule.CsConverter: The converter that follows it.
  CsConverterRegularSchedule.operatingMode: Whether it works as a rectifier or as an inverter.
  CsConverterRegularSchedule.pPccControl: What it holds in order to control active power.
  CsConverterRegularSchedule.targetAlpha:
    The firing angle to hold. Above zero, from minAlpha to maxAlpha, and only for a rectifier whose
    taps move continuously.
  CsConverterRegularSchedule.targetGamma:
    The extinction angle to hold. Above zero, from minGamma to maxGamma, and only for an inverter
    whose taps move continuously.
  CsConverterRegularSchedule.targetIdc: The DC current to hold. Above zero.

  CsConverterTimePoint: A current source converter's mode and targets at one moment.
  CsConverterTimePoint.CsConverterSchedule: The schedule it is a point of.
  CsConverterTimePoint.operatingMode: Whether it works as a rectifier or as an inverter.
  CsConverterTimePoint.pPccControl: What it holds in order to control active power.
  CsConverterTimePoint.targetAlpha:
    The firing angle to hold. Above zero, from minAlpha to maxAlpha, and only for a rectifier whose
    taps move continuously.
  CsConverterTimePoint.targetGamma:
    The extinction angle to hold. Above zero, from minGamma to maxGamma, and only for an inverter
    whose taps move continuously.
  CsConverterTimePoint.targetIdc: The DC current to hold. Above zero.

  VsConverterSchedule: A voltage source converter's modes and targets over time.
  VsConverterSchedule.VsConverter: The converter that follows it.

  VsConverterRegularSchedule: A voltage source converter's modes and targets at recurring times.
  VsConverterRegularSchedule.VsConverter: The converter that follows it.
  VsConverterRegularSchedule.droop:
    "How far the DC voltage gives way as active power changes: D [kV/MW] * Sb / Ubdc. Above zero."
  VsConverterRegularSchedule.droopCompensation:
    A resistance that makes up for the voltage drop to a remote bus whose voltage it holds. Above
    zero.
  VsConverterRegularSchedule.pPccControl: How it controls active power or DC voltage.
  VsConverterRegularSchedule.qPccControl: How it controls reactive power.
  VsConverterRegularSchedule.qShare:
    Its share of reactive power when parallel converters hold one AC voltage. Not negative.
  VsConverterRegularSchedule.targetPWMfactor:
    The size of the modulation factor to apply. Above zero.
  VsConverterRegularSchedule.targetPhasePcc:
    The phase angle to hold where it couples to the AC grid. Above zero.
  VsConverterRegularSchedule.targetPowerFactorPcc:
    The power factor to hold where it couples to the AC grid. Above zero.
  VsConverterRegularSchedule.targetQpcc:
    The reactive power to hold where it couples to the AC grid. Positive out of the node, as for a
    load.
  VsConverterRegularSchedule.targetUpcc:
    The voltage to hold where it couples to the AC grid. Above zero.

  VsConverterTimePoint: A voltage source converter's modes and targets at one moment.
  VsConverterTimePoint.VsConverterSchedule: The schedule it is a point of.
  VsConverterTimePoint.droop:
    "How far the DC voltage gives way as active power changes: D [kV/MW] * Sb / Ubdc. Above zero."
  VsConverterTimePoint.droopCompensation:
    A resistance that makes up for the voltage drop to a remote bus whose voltage it holds. Above
    zero.
  VsConverterTimePoint.pPccControl: How it controls active power or DC voltage.
  VsConverterTimePoint.qPccControl: How it controls reactive power.
  VsConverterTimePoint.qShare:
    Its share of reactive power when parallel converters hold one AC voltage. Not negative.
  VsConverterTimePoint.targetPWMfactor: The size of the modulation factor to apply. Above zero.
  VsConverterTimePoint.targetPhasePcc:
    The phase angle to hold where it couples to the AC grid. Above zero.
  VsConverterTimePoint.targetPowerFactorPcc:
    The power factor to hold where it couples to the AC grid. Above zero.
  VsConverterTimePoint.targetQpcc:
    The reactive power to hold where it couples to the AC grid. Positive out of the node, as for a
    load.
  VsConverterTimePoint.targetUpcc: The voltage to hold where it couples to the AC grid. Above zero.

  AsynchronousMachineSchedule: Whether an induction machine is a motor or a generator, over time.
  AsynchronousMachineSchedule.AsynchronousMachine: The machine that follows it.

  AsynchronousMachineRegularSchedule:
    Whether an induction machine is a motor or a generator, at recurring times.
  AsynchronousMachineRegularSchedule.AsynchronousMachine: The machine that follows it.
  AsynchronousMachineRegularSchedule.asynchronousMachineType:
    Whether it runs as a motor or as a generator.

  AsynchronousMachineTimePoint:
    Whether an induction machine is a motor or a generator at one moment.
  AsynchronousMachineTimePoint.AsynchronousMachineSchedule: The schedule it is a point of.
  AsynchronousMachineTimePoint.asynchronousMachineType:
    Whether it runs as a motor or as a generator.
  AsynchronousMachineTimePoint.atTime: The moment that its values hold for.

  SynchronousMachineSchedule:
    A synchronous machine's mode, and its rank as angle reference, over time.
  SynchronousMachineSchedule.SynchronousMachine: The machine that follows it.

  SynchronousMachineRegularSchedule:
    A synchronous machine's mode, and its rank as angle reference, at recurring times.
  SynchronousMachineRegularSchedule.SynchronousMachine: The machine that follows it.
  SynchronousMachineRegularSchedule.operatingMode: The way in which it is running at that time.
  SynchronousMachineRegularSchedule.referencePriority:
    "Its rank when the angle reference is chosen: 1 comes first, then 2. With 0, the default, it
    does not matter."

  SynchronousMachineTimePoint:
    A synchronous machine's mode, and its rank as angle reference, at one moment.
  SynchronousMachineTimePoint.SynchronousMachineSchedule: The schedule it is a point of.
  SynchronousMachineTimePoint.atTime: The moment that its values hold for.
  SynchronousMachineTimePoint.operatingMode: The way in which it is running at that time.
  SynchronousMachineTimePoint.referencePriority:
    "Its rank when the angle reference is chosen: 1 comes first, then 2. With 0, the default, it
    does not matter."

  BatteryUnitSchedule: A battery's state and charge over time.
  BatteryUnitSchedule.BatteryUnit: The battery that follows it.

  BatteryUnitTimePoint: A battery's state and charge at one moment.
  BatteryUnitTimePoint.BatteryUnitSchedule: The schedule it is a point of.
  BatteryUnitTimePoint.atTime: The moment that its values hold for.
  BatteryUnitTimePoint.batteryState: What it is doing at that time.
  BatteryUnitTimePoint.storedE: The energy it holds at that time. Not negative, and below ratedE.

  ControlAreaSchedule: A control area's net exchange over time.
  ControlAreaSchedule.ControlArea: The area that follows it.

  ControlAreaRegularSchedule: A control area's net exchange at recurring times.
  ControlAreaRegularSchedule.ControlArea: The area that follows it.
  ControlAreaRegularSchedule.netInterchange:
    The net exchange that it should have. Positive is an import.
  ControlAreaRegularSchedule.pTolerance:
    How far the net exchange may be from its target. Not negative.

  ControlAreaTimePoint: A control area's net exchange at one moment.
  ControlAreaTimePoint.ControlAreaSchedule: The schedule it is a point of.
  ControlAreaTimePoint.atTime: The moment that its values hold for.
  ControlAreaTimePoint.netInterchange: The net exchange that it should have. Positive is an import.
  ControlAreaTimePoint.pTolerance: How far the net exchange may be from its target. Not negative.

  EnergyConnectionSchedule: The power of a load or a source over time.
  EnergyConnectionSchedule.EnergyConnection: The load or source that follows it.

  EnergyConnectionRegularSchedule: The power of a load or a source at recurring times.
  EnergyConnectionRegularSchedule.EnergyConnection: The load or source that follows it.
  EnergyConnectionRegularSchedule.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.
  EnergyConnectionRegularSchedule.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.

  EnergyConnectionTimePoint: The power of a load or a source at one moment.
  EnergyConnectionTimePoint.EnergyConnectionSchedule: The schedule it is a point of.
  EnergyConnectionTimePoint.atTime: The moment that its values hold for.
  EnergyConnectionTimePoint.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.
  EnergyConnectionTimePoint.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.

  EquivalentInjectionSchedule: An equivalent injection's power and regulation over time.
  EquivalentInjectionSchedule.EquivalentInjection: The equivalent that follows it.

  EquivalentInjectionRegularSchedule:
    An equivalent injection's power and regulation at recurring times.
  EquivalentInjectionRegularSchedule.EquivalentInjection: The equivalent that follows it.
  EquivalentInjectionRegularSchedule.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.
  EquivalentInjectionRegularSchedule.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.
  EquivalentInjectionRegularSchedule.regulationStatus:
    Whether it is holding the voltage at that time.
  EquivalentInjectionRegularSchedule.regulationTarget: The voltage to hold. Above zero.

  EquivalentInjectionTimePoint: An equivalent injection's power and regulation at one moment.
  EquivalentInjectionTimePoint.EquivalentInjectionSchedule: The schedule it is a point of.
  EquivalentInjectionTimePoint.atTime: The moment that its values hold for.
  EquivalentInjectionTimePoint.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.
  EquivalentInjectionTimePoint.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.
  EquivalentInjectionTimePoint.regulationStatus: Whether it is holding the voltage at that time.
  EquivalentInjectionTimePoint.regulationTarget: The voltage to hold. Above zero.

  ExternalNetworkInjectionSchedule: The power exchanged with an outside grid over time.
  ExternalNetworkInjectionSchedule.ExternalNetworkInjection: The injection that follows it.

  ExternalNetworkInjectionRegularSchedule:
    The power exchanged with an outside grid at recurring times.
  ExternalNetworkInjectionRegularSchedule.ExternalNetworkinjection: The injection that follows it.
  ExternalNetworkInjectionRegularSchedule.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.
  ExternalNetworkInjectionRegularSchedule.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.
  ExternalNetworkInjectionRegularSchedule.referencePriority:
    "Its rank when the angle reference is chosen: 1 comes first, then 2. With 0, the default, it
    does not matter."

  ExternalNetworkInjectionTimePoint: The power exchanged with an outside grid at one moment.
  ExternalNetworkInjectionTimePoint.ExternalNetworkInjectionSchedule: The schedule it is a point of.
  ExternalNetworkInjectionTimePoint.atTime: The moment that its values hold for.
  ExternalNetworkInjectionTimePoint.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.
  ExternalNetworkInjectionTimePoint.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.
  ExternalNetworkInjectionTimePoint.referencePriority:
    "Its rank when the angle reference is chosen: 1 comes first, then 2. With 0, the default, it
    does not matter."

  GeneratingUnitSchedule: A unit's weight in the distributed slack over time.
  GeneratingUnitSchedule.GeneratingUnit: The unit that follows it.

  GeneratingUnitTimePoint: A unit's weight in the distributed slack at one moment.
  GeneratingUnitTimePoint.GeneratingUnitSchedule: The schedule it is a point of.
  GeneratingUnitTimePoint.atTime: The moment that its values hold for.
  GeneratingUnitTimePoint.normalPF:
    Its weight when the slack is distributed. The weights need not add up to 1. Not negative.

  InServiceSchedule: When equipment is in service, and when it is out.
  InServiceSchedule.Equipment: The equipment that follows it.

  InServiceRegularSchedule: Whether equipment is in service at recurring times.
  InServiceRegularSchedule.Equipment: The equipment that follows it.
  InServiceRegularSchedule.inService:
    Whether it is available, which need not mean energised. If false, calculations act as if it were
    not there.

  InServiceTimePoint: Whether equipment is in service at one moment.
  InServiceTimePoint.InServiceSchedule: The schedule it is a point of.
  InServiceTimePoint.atTime: The moment that its values hold for.
  InServiceTimePoint.inService:
    Whether it is available, which need not mean energised. If false, calculations act as if it were
    not there.

  RegulatingControlSchedule: A regulation's target over time.
  RegulatingControlSchedule.RegulatingControl: The regulation that follows it.

  RegulatingControlRegularSchedule: A regulation's target at recurring times.
  RegulatingControlRegularSchedule.RegulatingControl: The regulation that follows it.
  RegulatingControlRegularSchedule.maxAllowedTargetValue: The highest that the target may be set.
  RegulatingControlRegularSchedule.minAllowedTargetValue: The lowest that the target may be set.
  RegulatingControlRegularSchedule.targetValue:
    The value to hold, in the unit that goes with the mode. It needs no schedule.
  RegulatingControlRegularSchedule.targetValueUnitMultiplier:
    The prefix of the target's unit, such as k for kV.

  RegulatingControlTimePoint: A regulation's target at one moment.
  RegulatingControlTimePoint.RegulatingControlSchedule: The schedule it is a point of.
  RegulatingControlTimePoint.TapChangerControlSchedule:
    The schedule it is a point of, where taps regulate.
  RegulatingControlTimePoint.atTime: The moment that its values hold for.
  RegulatingControlTimePoint.maxAllowedTargetValue: The highest that the target may be set.
  RegulatingControlTimePoint.minAllowedTargetValue: The lowest that the target may be set.
  RegulatingControlTimePoint.targetValue:
    The value to hold, in the unit that goes with the mode. It needs no schedule.
  RegulatingControlTimePoint.targetValueUnitMultiplier:
    The prefix of the target's unit, such as k for kV.

  TapChangerControlSchedule: The target of a regulation by taps, over time.
  TapChangerControlSchedule.TapChangerControl: The regulation that follows it.

  TapChangerControlRegularSchedule: The target of a regulation by taps, at recurring times.
  TapChangerControlRegularSchedule.TapChangerControl: The regulation that follows it.

  TapRegularSchedule: A tap changer's position at recurring times.
  TapRegularSchedule.TapChanger: The tap changer that follows it.
  TapRegularSchedule.controlEnabled: Whether it is regulating at that time.
  TapRegularSchedule.step:
    The position that a power flow starts from. From lowStep to highStep, and it may be a fraction.

  TapScheduleTimePoint: A tap changer's position at one moment.
  TapScheduleTimePoint.TapSchedule: The schedule it is a point of.
  TapScheduleTimePoint.atTime: The moment that its values hold for.
  TapScheduleTimePoint.controlEnabled: Whether it is regulating at that time.
  TapScheduleTimePoint.step:
    The position that a power flow starts from. From lowStep to highStep, and it may be a fraction.

  ShuntCompensatorSchedule: How many sections of a bank are in, over time.
  ShuntCompensatorSchedule.ShuntCompensator: The bank that follows it.

  ShuntCompensatorTimePoint: How many sections of a bank are in at one moment.
  ShuntCompensatorTimePoint.ShuntCompensatorSchedule: The schedule it is a point of.
  ShuntCompensatorTimePoint.atTime: The moment that its values hold for.
  ShuntCompensatorTimePoint.sections:
    How many sections are in when a power flow starts. For a linear bank, 0 to maximumSections and
    perhaps a fraction; otherwise the number of one of its points.

  StaticVarCompensatorSchedule: An SVC's reactive power over time.
  StaticVarCompensatorSchedule.StaticVarCompensator: The SVC that follows it.

  StaticVarCompensatorTimePoint: An SVC's reactive power at one moment.
  StaticVarCompensatorTimePoint.StaticVarCompensatorSchedule: The schedule it is a point of.
  StaticVarCompensatorTimePoint.atTime: The moment that its values hold for.
  StaticVarCompensatorTimePoint.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.

  SwitchRegularSchedule: A switch's position at recurring times.
  SwitchRegularSchedule.Switch: The switch that follows it.
  SwitchRegularSchedule.locked:
    Whether it is locked in position. If open is true as well, it is locked open.
  SwitchRegularSchedule.open: Whether it counts as open when buses are formed.

  SwitchTimePoint: A switch's position at one moment.
  SwitchTimePoint.SwitchSchedule: The schedule it is a point of.
  SwitchTimePoint.atTime: The moment that its values hold for.
  SwitchTimePoint.locked:
    Whether it is locked in position. If open is true as well, it is locked open.
  SwitchTimePoint.open: Whether it counts as open when buses are formed.
