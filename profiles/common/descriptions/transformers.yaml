# Transformers and their tap changers.
format: 1

descriptions:
  PowerTransformer:
    Coupled windings that change the voltage or shift its phase. Its ratings, impedances and base
    voltages are on its ends.
  PowerTransformer.beforeShCircuitHighestOperatingCurrent:
    The most current it carries before a fault (Ib), for the correction factor KT of IEC 60909.
  PowerTransformer.beforeShCircuitHighestOperatingVoltage:
    The highest voltage on its low side before a fault (Ub), for the correction factor KT of IEC
    60909.
  PowerTransformer.beforeShortCircuitAnglePf:
    The worst power factor angle before a fault, for the correction factor KT of IEC 60909.
  PowerTransformer.highSideMinOperatingU:
    For a generator's transformer, the lowest voltage seen on its high side in long operation
    (uQmin), for the factor KG of IEC 60909.
  PowerTransformer.isPartOfGeneratorUnit:
    Whether it forms a power station unit with a generator, which changes its correction factor in
    IEC 60909.
  PowerTransformer.operationalValuesConsidered:
    Whether its short-circuit data reflects operation over the long term.

  TransformerEnd: One winding of a transformer, where it connects to the grid.
  TransformerEnd.endNumber:
    Its place in the vector group, with 1 for the highest voltage. It may differ from its terminal's
    number.
  TransformerEnd.grounded: For a Yn or Zn winding, whether the star point is solidly earthed.
  TransformerEnd.rground:
    The resistance from star point to earth, for a Yn or Zn winding that is grounded.
  TransformerEnd.xground:
    The reactance from star point to earth, for a Yn or Zn winding that is grounded.
  TransformerEnd.BaseVoltage: The nominal voltage on this side, which per-unit values need.
  TransformerEnd.Terminal: The transformer's terminal on this side.

  PowerTransformerEnd:
    A winding with its ratings and its leg of the star equivalent. With two windings, end 1 has all
    the series impedance and end 2 has zero.
  PowerTransformerEnd.r:
    The series resistance of its leg of the star. Not negative, unless the transformer is an
    equivalent.
  PowerTransformerEnd.x: The series reactance of its leg of the star, in the positive sequence.
  PowerTransformerEnd.r0: The series resistance of its leg of the star, in the zero sequence.
  PowerTransformerEnd.x0: Its series reactance in the zero sequence.
  PowerTransformerEnd.b:
    The magnetising susceptance, negative where it is inductive. The rules of CGMES 3.0 allow no
    value above zero; 2.4.15 allows either sign.
  PowerTransformerEnd.g:
    The magnetising conductance, which stands for the iron losses. Not negative in CGMES 3.0.
  PowerTransformerEnd.b0: The magnetising susceptance in the zero sequence.
  PowerTransformerEnd.g0: The magnetising conductance in the zero sequence.
  PowerTransformerEnd.connectionKind: How the phases are wired, such as star or delta.
  PowerTransformerEnd.phaseAngleClock:
    Its clock number in the vector group, 0 to 11, such as 11 in Dyn11. End 1 has 0.
  PowerTransformerEnd.ratedS:
    The power it is built for. Above zero, and equal on both ends of a two-winding transformer.
  PowerTransformerEnd.ratedU:
    The voltage it is built for, between phases if it has three. No higher than that of an end with
    a lower number. Above zero since CGMES 3.0.
  PowerTransformerEnd.PowerTransformer: The transformer whose winding it is.

  WindingConnection: The ways of wiring the phases of a winding.
  WindingConnection.D: In a triangle (delta).
  WindingConnection.Y: In a star.
  WindingConnection.Z: In a zigzag.
  WindingConnection.Yn: In a star whose neutral can be earthed.
  WindingConnection.Zn: In a zigzag whose neutral can be earthed.
  WindingConnection.A: The shared winding of an autotransformer.
  WindingConnection.I: A separate winding, for one phase.

  TapChanger: Moves a transformer winding from one tap to another.
  TapChanger.highStep: The top position. It is above lowStep.
  TapChanger.lowStep: The bottom position.
  TapChanger.ltcFlag: Whether it can change taps under load.
  TapChanger.neutralStep:
    The position at which the winding has neutralU while the others are at rated voltage. From
    lowStep to highStep.
  TapChanger.neutralU:
    The winding's voltage with all taps in neutral, usually its ratedU. Symmetrical, asymmetrical
    and linear phase shifters do not use it.
  TapChanger.normalStep:
    Its usual position, or the actual one if it is fixed. From lowStep to highStep.
  TapChanger.step:
    The position that a power flow starts from. From lowStep to highStep, and it may be a fraction.
  TapChanger.controlEnabled: Whether it is regulating now.
  TapChanger.TapChangerControl: The regulation that it takes part in.
  TapChanger.TapChangeController: The controller that moves it.

  TapChangerControl: A regulation that works by moving taps.

  TapChangerTablePoint: The ratio and impedance at one tap position.
  TapChangerTablePoint.step: The position that this row is for.
  TapChangerTablePoint.ratio:
    The voltage at this position over the winding's rated voltage, so near 1.
  TapChangerTablePoint.r:
    "How far the resistance is from the winding's own: it becomes that times (1 + r/100)."
  TapChangerTablePoint.x:
    "How far the series reactance is from the winding's own: it becomes that times (1 + x/100)."
  TapChangerTablePoint.b:
    "How far the magnetising susceptance is from the winding's own: it becomes that times (1 +
    b/100)."
  TapChangerTablePoint.g:
    "How far the magnetising conductance is from the winding's own: it becomes that times (1 +
    g/100)."

  RatioTapChanger: Changes the size of the voltage across a transformer, and leaves its angle alone.
  RatioTapChanger.tculControlMode: Whether it regulates voltage or reactive power.
  RatioTapChanger.stepVoltageIncrement:
    The change for each step, as a share of the winding's rated voltage (nominal, in 2.4.15). If
    negative, a higher step lowers the voltage.
  RatioTapChanger.RatioTapChangerTable: Its ratio and impedance, step by step.
  RatioTapChanger.TransformerEnd: The winding whose taps it changes.

  RatioTapChangerTable: Lists the voltage ratio and impedance for each tap position.

  RatioTapChangerTablePoint: One row of a ratio tap changer's table.
  RatioTapChangerTablePoint.RatioTapChangerTable: The table it is a row of.

  TransformerControlMode: What a transformer's taps regulate.
  TransformerControlMode.volt: They hold a voltage.
  TransformerControlMode.reactive: They hold a flow of reactive power.

  PhaseTapChanger:
    Shifts the angle across a transformer, to steer active power. It may change the voltage too.
  PhaseTapChanger.TransformerEnd: The winding whose taps it changes.

  PhaseTapChangerLinear:
    A simplified phase shifter, whose angle is proportional to the step and whose voltage ratio
    stays the same.
  PhaseTapChangerLinear.stepPhaseShiftIncrement:
    The angle added by each step. Positive means a positive shift from the tapped winding's terminal
    into the transformer.
  PhaseTapChangerLinear.xMax:
    The reactance at the top and bottom positions, which are the ends of a U-shaped curve.
  PhaseTapChangerLinear.xMin:
    The reactance at the middle position. Where the winding's x differs from it, that x counts.

  PhaseTapChangerNonLinear:
    A phase shifter modelled by the voltage that it adds out of phase, so that the angle is not
    proportional to the step.
  PhaseTapChangerNonLinear.voltageStepIncrement:
    The out-of-phase voltage added by each step, as a share of the winding's rated voltage (nominal,
    in 2.4.15). Positive means a rise from that winding's terminal into the transformer. If
    negative, a higher step lowers it.
  PhaseTapChangerNonLinear.xMax:
    The reactance at the top and bottom positions, which are the ends of a U-shaped curve.
  PhaseTapChangerNonLinear.xMin:
    The reactance at the middle position. Where the winding's x differs from it, that x counts.

  PhaseTapChangerAsymmetrical:
    A phase shifter that adds a voltage at a fixed angle, and so changes both the phase and the size
    of the voltage.
  PhaseTapChangerAsymmetrical.windingConnectionAngle:
    "The angle of the added voltage to the in-phase winding: a multiple of 30 from -150 to 150, and
    not 0. Even at 90 it is not symmetrical."

  PhaseTapChangerSymmetrical:
    A phase shifter with equal voltages on both sides. Its shift is 2 arctan of half the added
    voltage.

  PhaseTapChangerTabular: A phase shifter whose angle at each step is looked up in a table.
  PhaseTapChangerTabular.PhaseTapChangerTable: Its angle and impedance, step by step.

  PhaseTapChangerTable: Lists the phase shift and impedance for each tap position.

  PhaseTapChangerTablePoint: One row of a phase shifter's table.
  PhaseTapChangerTablePoint.angle:
    The shift at this position. Positive means a positive shift from the tapped winding's terminal
    into the transformer.
  PhaseTapChangerTablePoint.PhaseTapChangerTable: The table it is a row of.
