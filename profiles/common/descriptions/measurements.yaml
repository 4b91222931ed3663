# Measurements and commands.
format: 1

descriptions:
  IOPoint: What measured values and controls have in common.

  Measurement:
    A quantity or state that is measured, calculated or entered for some part of the grid.
  Measurement.measurementType: What is measured, such as a bus voltage or a line flow.
  Measurement.phases: The phases it is taken on. If absent, A, B and C.
  Measurement.unitSymbol: The unit of its values.
  Measurement.unitMultiplier: The prefix of the unit of its values.
  Measurement.Terminal: Where in the grid the sensor sits.
  Measurement.PowerSystemResource: The equipment or container it belongs to.

  Analog: A measurement of a quantity that varies smoothly.
  Analog.positiveFlowIn:
    For a power or a current, whether a positive value flows into the resource at the terminal.

  Accumulator: A measurement that counts up, such as an energy meter's.

  Discrete: A measurement of a state, such as a breaker's position.
  Discrete.ValueAliasSet: The names for its values.

  StringMeasurement: A measurement whose values are text.

  MeasurementValue: The latest reading of a measurement from one source.
  MeasurementValue.timeStamp: When it was last refreshed.
  MeasurementValue.sensorAccuracy:
    The sensor's largest error under reference conditions, as a share of its full scale.
  MeasurementValue.MeasurementValueSource: Where it comes from, such as SCADA or entry by hand.

  MeasurementValueSource: A kind of origin for readings, such as SCADA or entry by hand.

  AnalogValue: A reading of a quantity that varies smoothly.
  AnalogValue.value: The reading, in the measurement's unit.
  AnalogValue.Analog: The measurement it is a reading of.

  AccumulatorValue: A reading of a counter.
  AccumulatorValue.value: The count, which is positive.
  AccumulatorValue.Accumulator: The measurement it is a reading of.

  DiscreteValue: A reading of a state.
  DiscreteValue.value: The number of the state.
  DiscreteValue.Discrete: The measurement it is a reading of.

  StringMeasurementValue: A reading that is text.
  StringMeasurementValue.value: The text that was read.
  StringMeasurementValue.StringMeasurement: The measurement it is a reading of.

  MeasurementValueQuality: The flags that say how far one reading can be trusted.
  MeasurementValueQuality.MeasurementValue: The reading that they are about.

  Quality61850: The quality flags of IEC 61850, and one for state estimation.
  Quality61850.badReference: Whether it may be wrong because a reference has lost its calibration.
  Quality61850.estimatorReplaced: Whether the state estimator put its own value in.
  Quality61850.failure: Whether supervision found a fault, such as a broken link.
  Quality61850.oldData: Whether it has gone too long without an update, and may be wrong.
  Quality61850.operatorBlocked: Whether it has been blocked, so that it is not sent.
  Quality61850.oscillatory:
    Whether a binary input is flipping so fast that its changes are suppressed.
  Quality61850.outOfRange: Whether it lies outside the range set for it.
  Quality61850.overFlow: Whether it is too large to be held, as when a counter wraps to zero.
  Quality61850.source: Whether it was measured, is a default, or was put in.
  Quality61850.suspect: Whether it disagrees with other readings, as a state estimator may find.
  Quality61850.test: Whether it was only sent as a test.
  Quality61850.validity: Whether it is good, doubtful or unusable.

  Source: The origins that a reading can have.
  Source.PROCESS: Measured in the field, or calculated.
  Source.DEFAULTED: A default stands in for it.
  Source.SUBSTITUTED: Put in by an operator or by a program.

  Validity: How far a reading can be trusted.
  Validity.GOOD: Nothing unusual was found.
  Validity.QUESTIONABLE: Something unusual was found, but it may be right. The user decides.
  Validity.INVALID: It may be wrong, and must not be used.

  Limit:
    One threshold for a measurement. Only its name tells whether it is high or low, a warning or an
    alarm.

  LimitSet: Thresholds for measurements that apply together, such as in one season.
  LimitSet.isPercentageLimits:
    Whether they are percentages of the normal value, and not in the measurement's unit.

  AnalogLimit: A threshold for an analog measurement.
  AnalogLimit.value: The level that readings are compared with.
  AnalogLimit.LimitSet: The set it is in.

  AnalogLimitSet: Thresholds that apply together to analog measurements.
  AnalogLimitSet.Measurements: The measurements that are compared with its thresholds.

  AccumulatorLimit: A threshold for a counter.
  AccumulatorLimit.value: The count that readings are compared with, which is positive.
  AccumulatorLimit.LimitSet: The set it is in.

  AccumulatorLimitSet: Thresholds that apply together to counters.
  AccumulatorLimitSet.Measurements: The counters that are compared with its thresholds.

  ValueAliasSet: Names for the numbers of a state, such as Open for 1 and Closed for 2.

  ValueToAlias: Gives its name to one number of a state.
  ValueToAlias.value: The number that gets the name.
  ValueToAlias.ValueAliasSet: The set it is in.

  Control: An output by which a control centre acts on a device, such as opening a breaker.
  Control.controlType: What it does, such as BreakerOpen or GeneratorRaise.
  Control.operationInProgress: Whether a command has been sent and is not yet done.
  Control.timeStamp: When it was last sent.
  Control.unitSymbol: The unit of what it sets.
  Control.unitMultiplier: The prefix of the unit of what it sets.
  Control.PowerSystemResource: The device it acts on.

  AnalogControl: An output that sets a quantity which varies smoothly.
  AnalogControl.maxValue: The top of its normal range, for scaling a display.
  AnalogControl.minValue: The bottom of its normal range, for scaling a display.
  AnalogControl.AnalogValue: The reading that it acts on.

  SetPoint: An output that sends a target value.
  SetPoint.value: The value that is sent.
  SetPoint.normalValue: Its usual value, which percentages may refer to.

  RaiseLowerCommand: Nudges a set point up or down with pulses, by default by one for each.
  RaiseLowerCommand.ValueAliasSet: The names for its values.

  Command: An output that selects a state, such as open or closed.
  Command.value: The value that is sent.
  Command.normalValue: Its usual value, which percentages may refer to.
  Command.DiscreteValue: The reading that it acts on.
  Command.ValueAliasSet: The names for its values.

  AccumulatorReset: A command that sets a counter back to zero.
  AccumulatorReset.AccumulatorValue: The count that it clears.
