# What docstrings and reference pages say of a value's unit and range. Nothing here is checked.
format: 1

# A datatype's unit follows from its `unit` and `multiplier`, unless it is given here.
units:
  # Symbols that people write differently
  UnitSymbol.WPerA: W/A
  UnitSymbol.WPers: W/s
  UnitSymbol.VPerVAr: V/VAr
  UnitSymbol.deg: degrees
  UnitSymbol.degC: °C
  UnitSymbol.m3Pers: m3/s

  # CGMES 3.0 fixes WPers, since it has no symbol for watts over hertz.
  ActivePowerPerFrequency: MW/Hz

  # Plain numbers that have a unit all the same
  ACEmulationControlFunction.gain: MW/degree
  CurrentDroopControlFunction.droopCapacitive: V/A
  CurrentDroopControlFunction.droopInductive: V/A
  CurrentDroopOverride.droopCapacitive: V/A
  CurrentDroopOverride.droopInductive: V/A
  LoadFrequencyControlArea.frequencyBiasFactor: MW/Hz

ranges:
  Length: not negative
  PerCent: 0 to 100
  PU: 1 at the base value

  # Percentages that may lie outside 0 to 100
  EnergyConsumer.pfixedPct: of either sign
  EnergyConsumer.qfixedPct: of either sign
  GeneratingUnit.governorSCD: of either sign
  PhaseTapChangerNonLinear.voltageStepIncrement: of either sign
  PowerFlowResult.value: 100 at the limit
  RatioTapChanger.stepVoltageIncrement: of either sign
  SynchronousMachine.qPercent: 100 for the whole
  TapChangerTablePoint.b: of either sign
  TapChangerTablePoint.g: of either sign
  TapChangerTablePoint.r: of either sign
  TapChangerTablePoint.x: of either sign
  VsConverter.qShare: 100 for the whole
  VsConverterRegularSchedule.qShare: 100 for the whole
  VsConverterTimePoint.qShare: 100 for the whole
