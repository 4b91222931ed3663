# Regulation, shunt compensation, limits, curves and daily schedules.
format: 1

descriptions:
  RegulatingCondEq: Equipment that can hold a voltage or a flow somewhere in the grid.
  RegulatingCondEq.RegulatingControl: The regulation that it takes part in.
  RegulatingCondEq.EquipmentController: What controls it.
  RegulatingCondEq.controlEnabled: Whether it is regulating now.

  RegulatingControl:
    A target for a voltage or flow, which one or more devices hold together, perhaps from afar. A
    flow is positive out of the node.
  RegulatingControl.mode: The quantity that it holds.
  RegulatingControl.Terminal: Where the quantity is held.
  RegulatingControl.discrete: Whether it acts in steps, as taps and capacitor banks do.
  RegulatingControl.enabled: Whether it is switched on.
  RegulatingControl.targetDeadband:
    "The full width of the band around the target in which a stepping control rests: 2 around 100 is
    99 to 101. Ignored unless discrete. Not negative since CGMES 3.0."
  RegulatingControl.targetValue:
    The value to hold, in the unit that goes with the mode. It needs no schedule.
  RegulatingControl.targetValueUnitMultiplier: The prefix of the target's unit, such as k for kV.
  RegulatingControl.maxAllowedTargetValue: The highest that the target may be set.
  RegulatingControl.minAllowedTargetValue: The lowest that the target may be set.

  RegulatingControlModeKind: The quantities that a regulation can hold or follow.
  RegulatingControlModeKind.timeScheduled:
    It switches by the clock, perhaps differently by day and season.
  RegulatingControlModeKind.temperature: It switches by a local thermostat.

  RegulationSchedule: A regulation's target through the day.
  RegulationSchedule.RegulatingControl: The regulation that follows it.

  ShuntCompensator:
    A capacitor or reactor to earth, or a bank of them switched in sections. A reactor has negative
    susceptance.
  ShuntCompensator.aVRDelay:
    How long automatic voltage regulation waits before switching it, so as to ignore brief changes.
  ShuntCompensator.grounded: For a Yn or Zn connection, whether the star point is solidly earthed.
  ShuntCompensator.maximumSections: How many sections it has to switch in.
  ShuntCompensator.nomU:
    The voltage at which its rated reactive power is worked out, normally within 10% of the grid's.
  ShuntCompensator.normalSections: How many sections are usually in, from 0 to maximumSections.
  ShuntCompensator.sections:
    How many sections are in when a power flow starts. For a linear bank, 0 to maximumSections and
    perhaps a fraction; otherwise the number of one of its points.
  ShuntCompensator.switchOnCount: How often it has been switched on since the count was reset.
  ShuntCompensator.switchOnDate: When it was last switched on.
  ShuntCompensator.voltageSensitivity:
    The change in bus voltage for each unit of reactive power, which it needs in order to regulate.
    Above zero in CGMES 3.0.

  LinearShuntCompensator: A bank whose sections are all alike.
  LinearShuntCompensator.bPerSection:
    The susceptance of one section in the positive sequence. Negative for a reactor.
  LinearShuntCompensator.gPerSection:
    The conductance of one section in the positive sequence. Not negative in CGMES 3.0.
  LinearShuntCompensator.b0PerSection: The susceptance of one section in the zero sequence.
  LinearShuntCompensator.g0PerSection: The conductance of one section in the zero sequence.

  NonlinearShuntCompensator:
    A bank whose sections differ. In CGMES 3.0 each of its points gives the total admittance at its
    section number; in 2.4.15, that of the one section.

  NonlinearShuntCompensatorPoint:
    A bank's admittance at one section number. Every number has a point, and nothing is
    interpolated.
  NonlinearShuntCompensatorPoint.b:
    The susceptance at this section number, in the positive sequence.
  NonlinearShuntCompensatorPoint.g:
    The conductance at this section number, in the positive sequence. Not negative in CGMES 3.0.
  NonlinearShuntCompensatorPoint.b0: The susceptance at this section number, in the zero sequence.
  NonlinearShuntCompensatorPoint.g0: The conductance at this section number, in the zero sequence.
  NonlinearShuntCompensatorPoint.sectionNumber: The section that these values are for.
  NonlinearShuntCompensatorPoint.NonlinearShuntCompensator: The bank it is a point of.

  StaticVarCompensator:
    A shunt device whose thyristors vary its reactive power, to give a set output or to hold a
    voltage.
  StaticVarCompensator.capacitiveRating:
    Its reactance at full capacitive output. Above zero in CGMES 3.0.
  StaticVarCompensator.inductiveRating:
    Its reactance at full inductive output. Below zero in CGMES 3.0.
  StaticVarCompensator.slope:
    The departure from the voltage set point for each unit of reactive output. Not negative since
    CGMES 3.0.
  StaticVarCompensator.sVCControlMode: Whether it holds a voltage or a reactive power.
  StaticVarCompensator.voltageSetPoint:
    The voltage at which its output is zero. The output grows with the departure from it.
  StaticVarCompensator.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.

  SVCControlMode: Whether a static var compensator holds a voltage or a reactive power.

  OperationalLimitSet: Limits that apply together at one place, such as those for one season.
  OperationalLimitSet.Terminal: The end at which they apply.
  OperationalLimitSet.Equipment: The equipment that they protect.
  OperationalLimitSet.PowerTransferCorridor: The corridor that they bound.

  OperationalLimit:
    A bound that a flow, voltage or angle should stay within. The higher a loading, the shorter it
    is allowed.
  OperationalLimit.OperationalLimitSet: The set it is in, which says where it applies.
  OperationalLimit.OperationalLimitType: What it means, and how long it may be reached.

  ActivePowerLimit: A bound on the MW that may flow.
  ActivePowerLimit.value: The bound in force. Not negative; in CGMES 2.4.15, above zero.
  ActivePowerLimit.normalValue: The bound that usually applies. Not negative.

  ApparentPowerLimit: A bound on the MVA that may flow.
  ApparentPowerLimit.value: The bound in force. Not negative; in CGMES 2.4.15, above zero.
  ApparentPowerLimit.normalValue: The bound that usually applies. Not negative.

  CurrentLimit: A bound on the amperes that may flow.
  CurrentLimit.value: The bound in force. Not negative; in CGMES 2.4.15, above zero.
  CurrentLimit.normalValue: The bound that usually applies. Not negative.

  VoltageLimit:
    An upper or lower bound on voltage, as its type says. It takes precedence over those of the
    voltage level.
  VoltageLimit.value: The bound in force. Not negative; in CGMES 2.4.15, above zero.
  VoltageLimit.normalValue: The bound that usually applies. Not negative.

  OperationalLimitType:
    "What a group of limits mean: their kind, their direction and how long they may last."
  OperationalLimitType.acceptableDuration:
    How long the limit may normally be borne. Left out if isInfiniteDuration is true.
  OperationalLimitType.limitType: Its class in ENTSO-E's Operation Handbook, such as PATL or TATL.
  OperationalLimitType.kind: Its class in ENTSO-E's Operation Handbook, such as PATL or TATL.
  OperationalLimitType.direction: On which side of the limit a value violates it.
  OperationalLimitType.isInfiniteDuration:
    Whether the limit may be borne for ever. If not, acceptableDuration says how long.
  OperationalLimitType.isMinimum:
    Whether a stability limit or PATL is the minimum of its kind. The direction must then be
    absoluteValue.
  OperationalLimitType.PermanentAmbientTemperatureDependencyCurve:
    How the permanent limit varies with the air temperature.
  OperationalLimitType.PermanentSolarRadiationCurve: How the permanent limit varies with sunshine.
  OperationalLimitType.RecoveryOverloadLimitCurve: How long it takes to recover from an overload.
  OperationalLimitType.TemporaryBaseOverloadLimitCurve:
    How the temporary limit varies with the loading beforehand.
  OperationalLimitType.TemporaryDurationOverloadLimitCurve:
    How the temporary limit varies with the length of the overload.

  OperationalLimitDirectionKind: The side of a limit on which a value violates it.
  OperationalLimitDirectionKind.high:
    Values above it violate it. A flow is positive into the terminal.
  OperationalLimitDirectionKind.low:
    Values below it violate it. A flow is positive into the terminal.
  OperationalLimitDirectionKind.absoluteValue:
    Values larger in size violate it, whatever their sign.

  LimitKind:
    What an operational limit stands for, such as a permanent or temporary rating, or a bound on
    voltage.
  LimitKind.patl:
    "Permanent admissible transmission loading: what a branch can carry for ever without harm. Its
    type has isInfiniteDuration true."
  LimitKind.patlt: A warning level, set at less than 100% of the PATL.
  LimitKind.tatl:
    "Temporary admissible transmission loading: what a branch can carry for a stated time. There may
    be one for each duration."
  LimitKind.tc:
    "Tripping current: protection opens the branch before an operator could act. Its duration, if
    given, is zero."
  LimitKind.tct: A warning level, set at less than 100% of the tripping current.
  LimitKind.highVoltage: Above it, equipment ages faster or is destroyed.
  LimitKind.lowVoltage:
    Below it, protection, tap changers, converters or plant auxiliaries may misbehave.
  LimitKind.stability: It keeps the system stable.

  LimitTypeKind:
    What an operational limit stands for, such as a permanent or temporary rating, or a bound on
    voltage.
  LimitTypeKind.patl:
    "Permanent admissible transmission loading: what a branch can carry for ever without harm. It is
    given no duration."
  LimitTypeKind.patlt: A warning level, set at less than 100% of the PATL.
  LimitTypeKind.tatl:
    "Temporary admissible transmission loading: what a branch can carry for a stated time. There may
    be one for each duration."
  LimitTypeKind.tc:
    "Tripping current: protection opens the branch before an operator could act. Its duration, if
    given, is zero."
  LimitTypeKind.tct: A warning level, set at less than 100% of the tripping current.
  LimitTypeKind.highVoltage: Above it, equipment ages faster or is destroyed.
  LimitTypeKind.lowVoltage:
    Below it, protection, tap changers, converters or plant auxiliaries may misbehave.

  Curve: One or two quantities (y) as a function of another (x), given by points.
  Curve.curveStyle: How values between the points are found.
  Curve.xUnit: The unit of the x values.
  Curve.y1Unit: The unit of the y1 values.
  Curve.y2Unit: The unit of the y2 values.
  Curve.xMultiplier: The prefix of the unit of the x values.
  Curve.y1Multiplier: The prefix of the unit of the y1 values.
  Curve.y2Multiplier: The prefix of the unit of the y2 values.

  CurveData: One point of a curve.
  CurveData.xvalue: Where the point lies on the x axis, in the curve's unit.
  CurveData.y1value: The first quantity at this point, in the curve's unit.
  CurveData.y2value: The second quantity at this point, if the curve has one.
  CurveData.Curve: The curve it is a point of.

  CurveStyle: The ways of finding values between a curve's points.
  CurveStyle.constantYValue:
    "Steps: a value holds until the next point. Before the first, it is flat too."
  CurveStyle.straightLineYValues: Straight lines join the points.

  BasicIntervalSchedule: Values that change over time.
  BasicIntervalSchedule.startTime:
    The moment that its points count from. It may stand for a time of day only.
  BasicIntervalSchedule.value1Unit: The unit of value1.
  BasicIntervalSchedule.value2Unit: The unit of value2.
  BasicIntervalSchedule.value1Multiplier: The prefix of the unit of value1.

  RegularIntervalSchedule: A schedule whose points are evenly spaced.
  RegularIntervalSchedule.timeStep: The time from one point to the next.
  RegularIntervalSchedule.endTime: When its last point comes. It may stand for a time of day only.

  RegularTimePoint: One point of an evenly spaced schedule.
  RegularTimePoint.sequenceNumber:
    How many steps after the start it comes, with 0 for the start itself. Never negative, and
    numbers may be skipped.
  RegularTimePoint.value1: The first value, whose meaning depends on the kind of schedule.
  RegularTimePoint.value2: The second value, whose meaning depends on the kind of schedule.
  RegularTimePoint.IntervalSchedule: The schedule it is a point of.

  SeasonDayTypeSchedule: Values through 24 hours, for one type of day in one season.
  SeasonDayTypeSchedule.DayType: The days on which it applies.
  SeasonDayTypeSchedule.Season: The part of the year in which it applies.

  DayType: Days that are alike, such as weekdays or holidays.

  Season: A part of every year.
  Season.startDate: The month and day on which it begins.
  Season.endDate: The month and day on which it is over.

  SwitchSchedule: A switch's position over time. In CGMES, value1 is 0 for open and 1 for closed.
  SwitchSchedule.Switch: The switch that follows it.

  TapSchedule: A tap changer's position over time.
  TapSchedule.TapChanger: The tap changer that follows it.
