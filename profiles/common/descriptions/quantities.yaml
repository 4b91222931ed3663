# Datatypes, units and phases.
format: 1

descriptions:
  ActivePower:
    "The power that does work: voltage times the part of the current that is in phase with it."

  ActivePowerChangeRate: How fast active power rises or falls.

  ActivePowerPerCurrentFlow: How much active power changes for each ampere.

  ActivePowerPerFrequency: How much active power changes when the frequency does.

  AngleDegrees: An angle in degrees.

  AngleRadians: An angle in radians.

  ApparentPower: Voltage times current, whatever their phase.

  Capacitance: Charge stored for each volt.

  CapacitancePerLength: The capacitance of a unit length of line.

  Conductance: The real part of an admittance.

  Currency: Currencies by their ISO 4217 letters, with its numbers as codes.

  CurrentFlow: Electric current, AC or DC. Positive out of the equipment into the node.

  Frequency: Cycles in a second.

  Impedance: Voltage over current, whatever their phase.

  Inductance: Magnetic flux linked for each ampere.

  InductancePerLength: The inductance of a unit length of line.

  Length: A distance, which is never negative.

  Money: A sum in some currency.

  PerCent: A share, where 100 is the whole.

  Pressure: Force on a unit of area.

  PU: A value over its base, so 1 at the base. It may have either sign.

  Reactance: The imaginary part of an impedance, at the rated frequency.

  ReactivePower: The power that swings between source and load.

  RealEnergy: Active power summed over time.

  Resistance: The real part of an impedance.

  ResistancePerLength: The resistance of a unit length of line.

  RotationSpeed: Turns in a second.

  Seconds: A length of time in seconds.

  Simple_Float: A number with no unit and no bounds.

  Susceptance: The imaginary part of an admittance.

  Temperature: How hot something is, on the Celsius scale.

  Voltage: Electric potential.

  VoltagePerReactivePower: How much the voltage changes when reactive power does.

  PhaseCode: A set of phases, with or without the neutral.
  PhaseCode.N: The neutral alone.
  PhaseCode.s1: The first live wire of a split-phase secondary.
  PhaseCode.s2: The second live wire of a split-phase secondary.
  PhaseCode.s12: Both live wires of a split-phase secondary.
  PhaseCode.s1N: The first live wire of a split-phase secondary, with the neutral.
  PhaseCode.s2N: The second live wire of a split-phase secondary, with the neutral.
  PhaseCode.s12N: Both live wires of a split-phase secondary, with the neutral.
  PhaseCode.none: The phases are not stated.
  PhaseCode.X: One live phase, not known which.
  PhaseCode.XY: Two live phases, not known which.
  PhaseCode.XN: One live phase, not known which, with the neutral.
  PhaseCode.XYN: Two live phases, not known which, with the neutral.

  UnitMultiplier: Prefixes for units. The code is the power of ten.
  UnitMultiplier.none: "No prefix: times one."

  UnitSymbol: Units of measure. In a name, Per stands for division.
  UnitSymbol.none: A bare number, such as a count or a per-unit value.
  UnitSymbol.C: Coulomb.
  UnitSymbol.F: Farad.
  UnitSymbol.G: Gauss.
  UnitSymbol.H: Henry.
  UnitSymbol.M: Nautical mile.
  UnitSymbol.S: Siemens.
  UnitSymbol.T: Tesla.
  UnitSymbol.d: Day.
  UnitSymbol.h: Hour.
  UnitSymbol.deg: Degree of angle.
  UnitSymbol.anglemin: Minute of arc.
  UnitSymbol.anglesec: Second of arc.
  UnitSymbol.cosPhi: A power factor. For balanced systems only. IEC and EEI give it different signs.
  UnitSymbol.gal: US gallon.
  UnitSymbol.kat: Katal.
  UnitSymbol.kn: Knot.
  UnitSymbol.Mx: Maxwell.
  UnitSymbol.Oe: Oersted.
  UnitSymbol.ohmm: Ohm metre, for resistivity.
  UnitSymbol.Pas: Pascal second.
  UnitSymbol.Q: The power that a Q meter measures.
  UnitSymbol.Qh: The energy that a Q meter measures.
  UnitSymbol.rev: Whole turns.
  UnitSymbol.m3Compensated: Cubic metres, corrected for the weather.
  UnitSymbol.m3Uncompensated: Cubic metres, not corrected for the weather.
