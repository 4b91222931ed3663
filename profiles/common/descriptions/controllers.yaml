# Controllers, their functions, and FACTS devices.
format: 1

descriptions:
  AutomationFunction:
    A program of an automated system, made of function blocks or of further such functions.
  AutomationFunction.type: What sort of function it is, as text.
  AutomationFunction.PartOf: The larger function it belongs to.
  AutomationFunction.enabled: Whether it is active.
  AutomationFunction.normalEnabled: Whether it is usually active.

  AutomationBlockGroup: Function blocks that run at one priority.
  AutomationBlockGroup.priority:
    "Its rank among the groups: 1 comes first, then 2. With 0 it does not matter."
  AutomationBlockGroup.AutomationFunction: The function it belongs to.

  FunctionBlock: A building block of automation, which works out outputs from inputs.
  FunctionBlock.priority:
    "Its rank among the blocks: 1 comes first, then 2. With 0 it does not matter."
  FunctionBlock.AutomationFunction: The function it belongs to.
  FunctionBlock.AutomationBlockGroup: The group it runs in.
  FunctionBlock.enabled: Whether it is active.
  FunctionBlock.normalEnabled: Whether it is usually active.

  FunctionInputVariable: A value that a function block takes in.
  FunctionInputVariable.Function: The block that takes it in.

  FunctionOutputVariable: A value that a function block gives out.
  FunctionOutputVariable.FunctionBlock: The block that gives it out.
  FunctionOutputVariable.PropertyReference: The property that it is written to.

  PropertyReference: Names one property of one class, such as TapChanger.step.

  ControlFunctionBlock: A function block that steers equipment towards a target.
  ControlFunctionBlock.isDiscrete: Whether it acts in steps, as taps and capacitor banks do.
  ControlFunctionBlock.maxAllowedTargetValue:
    The upper bound on the target, as a percentage of the target.
  ControlFunctionBlock.minAllowedTargetValue:
    The lower bound on the target, as a percentage of the target.
  ControlFunctionBlock.targetDeadband:
    "The full width of the band around the target in which a stepping control rests: 2 around 100 is
    99 to 101. Ignored unless discrete. Not negative."

  ActivePowerControlFunction: Steers equipment so as to hold an active power.
  ActivePowerControlFunction.targetValue: The active power to hold.

  ReactivePowerControlFunction: Steers equipment so as to hold a reactive power.
  ReactivePowerControlFunction.targetValue: The reactive power to hold.

  VoltageControlFunction: Steers equipment so as to hold a voltage.
  VoltageControlFunction.targetValue: The voltage to hold.

  CurrentControlFunction: Steers equipment so as to hold a current.
  CurrentControlFunction.targetValue: The current to hold.

  FrequencyControlFunction: Steers equipment so as to hold the frequency.
  FrequencyControlFunction.targetValue: The frequency to hold.
  FrequencyControlFunction.frequencyBias:
    The active power that it aims for when it adjusts the equipment to the frequency.

  ImpedanceControlFunction: Steers equipment so as to present an impedance.
  ImpedanceControlFunction.targetValue: The impedance to present.

  PhaseControlFunction: Steers equipment so as to hold a phase angle.
  PhaseControlFunction.targetValue: The angle to hold.

  PowerFactorControlFunction: Steers equipment so as to hold a power factor.
  PowerFactorControlFunction.targetValue: The power factor to hold.

  VoltageInjectionControlFunction:
    Steers equipment so as to inject a set voltage, taken at its terminal 1.
  VoltageInjectionControlFunction.targetValue: The voltage to inject.

  DCVoltageControlFunction: Steers equipment so as to hold a DC voltage.
  DCVoltageControlFunction.targetValue: The DC voltage to hold.

  DCCurrentControlFunction: Steers equipment so as to hold a direct current.
  DCCurrentControlFunction.targetValue: The direct current to hold.
  DCCurrentControlFunction.droop:
    "How far the DC voltage gives way as active power changes: D [kV/MW] * Sb / Ubdc. Above zero."
  DCCurrentControlFunction.droopCompensation:
    A resistance that makes up for the voltage drop to a remote bus whose voltage it holds. Above
    zero.

  ACEmulationControlFunction:
    "Makes a DC link act like an AC line: its power is referenceP plus gain times the angle at side
    1 less that at side 2."
  ACEmulationControlFunction.gain:
    The power added for each degree between the two ends, like a line's admittance.
  ACEmulationControlFunction.referenceP: The set point to which the angle's contribution is added.
  ACEmulationControlFunction.timeConstant: How slowly it settles after a disturbance.

  CurrentDroopControlFunction: Steers equipment towards a target current, along a droop.
  CurrentDroopControlFunction.droopCapacitive:
    The volts injected for each ampere, when it acts as a capacitor.
  CurrentDroopControlFunction.droopInductive:
    The volts injected for each ampere, when it acts as a reactor.
  CurrentDroopControlFunction.offsetCapacitive:
    The current by which the droop is shifted, when it acts as a capacitor.
  CurrentDroopControlFunction.offsetInductive:
    The current by which the droop is shifted, when it acts as a reactor.
  CurrentDroopControlFunction.targetValueCapacitive:
    The current to aim for when it acts as a capacitor.
  CurrentDroopControlFunction.targetValueInductive:
    The current to aim for when it acts as a reactor.

  CurrentDroopOverride:
    "Takes over an SSSC when the line current passes a threshold: it injects a voltage that grows
    with the excess, or stops a capacitive injection. Not in currentDroop mode."
  CurrentDroopOverride.droopCapacitive:
    The volts injected for each ampere, when it acts as a capacitor.
  CurrentDroopOverride.droopInductive:
    The volts injected for each ampere, when it acts as a reactor.
  CurrentDroopOverride.offsetCapacitive:
    The current by which the droop is shifted, when it acts as a capacitor.
  CurrentDroopOverride.offsetInductive:
    The current by which the droop is shifted, when it acts as a reactor.
  CurrentDroopOverride.targetValueCapacitive: The current to aim for when it acts as a capacitor.
  CurrentDroopOverride.targetValueInductive: The current to aim for when it acts as a reactor.
  CurrentDroopOverride.offsetCapacitiveI:
    The current by which the droop is shifted, when it acts as a capacitor.
  CurrentDroopOverride.offsetInductiveI:
    The current by which the droop is shifted, when it acts as a reactor.
  CurrentDroopOverride.targetValueCapacitiveI: The current to aim for when it acts as a capacitor.
  CurrentDroopOverride.targetValueInductiveI: The current to aim for when it acts as a reactor.
  CurrentDroopOverride.enabled: Whether it is active.
  CurrentDroopOverride.SSSCController: The controller that it overrides.
  CurrentDroopOverride.mRID: The identifier that stays with the object, usually a UUID.

  SystemControl:
    Control of the grid as a whole, AC and DC, such as of its balance, frequency or voltage.
  SystemControl.EquipmentController: The equipment's controller that it commands.

  AreaInterchangeController: Holds an area's exchange of active power.
  AreaInterchangeController.pTolerance:
    How far the net exchange may be from its target. Not negative.
  AreaInterchangeController.BiddingZone: The zone whose exchange it holds.
  AreaInterchangeController.BiddingZoneBorder: The border whose exchange it holds.
  AreaInterchangeController.ControlArea: The area whose exchange it holds.

  PowerFrequencyController:
    "Secondary control: it restores the power balance and brings the frequency back to nominal."
  PowerFrequencyController.mode: Whether it holds the power, the frequency or both.
  PowerFrequencyController.ControlArea: The area that it balances.
  PowerFrequencyController.MonitoringArea: The monitored area it belongs to.
  PowerFrequencyController.PowerShiftKeyStrategy: How it shares a correction among the units.

  PowerFrequencyControlKind: Whether secondary control holds the power, the frequency or both.

  FrequencyMonitoringTerminal: A place where the frequency is measured for secondary control.
  FrequencyMonitoringTerminal.priority:
    "Its rank among such places: 1 comes first, then 2. With 0 it does not matter."
  FrequencyMonitoringTerminal.PowerFrequencyController: The controller that uses the measurement.
  FrequencyMonitoringTerminal.Terminal: Where it is measured.
  FrequencyMonitoringTerminal.mRID: The identifier that stays with the object, usually a UUID.

  EquipmentController:
    Automation that runs one or more devices so that all their targets are met within tolerance.

  CompensatorController: Runs compensators so as to make the best use of them.
  CompensatorController.mode: Whether it holds a voltage or a reactive power.

  CompensatorControlModeKind: Whether a compensator holds a voltage or a reactive power.

  FacilityPlantController: Runs the equipment of a facility so as to make the best use of it.

  PowerPlantController: Runs the equipment of a power station.

  InjectionController: Runs what stands for an injection or for an outside grid.
  InjectionController.mode: The quantity that it holds.

  InjectionControlModeKind: The quantities that an injection's controller can hold.

  RotatingMachineController: Runs a generator or a motor.
  RotatingMachineController.mode: The quantity that it holds.

  RotatingMachineControlModeKind: The quantities that a machine's controller can hold.

  SubstationController: Coordinates the regulating devices of one substation.
  SubstationController.mode: The quantity that it holds above all.

  SubstationControllerModeKind: The quantities that a substation's controller can put first.

  PowerElectronicsConnectionController:
    Runs a converter's connection to the grid so as to make the best use of it.

  PowerElectronicsUnitController: Runs a unit behind a converter so as to make the best use of it.
  PowerElectronicsUnitController.PowerElectronicsConnectionController:
    The controller of the connection that the unit uses.

  ScheduleResourceController: Runs the units of a market resource so as to make the best use of it.

  TapChangerController:
    Moves a transformer's taps, for instance to make up for the voltage drop along a line.

  UnifiedPowerFlowController: A UPFC, which gives fast reactive compensation in a transmission grid.

  DirectCurrentController: Controls the power in a DC line, and can make up for its voltage drop.
  DirectCurrentController.mode: The quantity that it holds, or the service that it gives.

  DirectCurrentEquipmentController:
    Control at some level of a DC system, from one converter up to the whole.
  DirectCurrentEquipmentController.mode: The quantity that it holds, or the service that it gives.

  DCControlModeKind: What the control of a DC system can hold or provide.
  DCControlModeKind.acEmulation:
    The power follows the angle between the two ends, as on an AC line. A single converter's
    controller cannot do this.
  DCControlModeKind.activePower: It holds the active power where it couples to the AC grid.
  DCControlModeKind.reactivePower: It holds the reactive power where it couples to the AC grid.
  DCControlModeKind.acVoltage: It holds the voltage of the AC grid at the station.
  DCControlModeKind.pPccAndUdcDroop:
    It trades active power against its own DC voltage along a droop.
  DCControlModeKind.pPccAndUdcDroopPilot:
    It trades active power along a droop against a pilot voltage, which the stations of a
    multi-terminal grid share.
  DCControlModeKind.pPccAndUdcDroopWithCompensation:
    It trades active power along a droop against the DC voltage of a common node, estimated with a
    resistance.
  DCControlModeKind.phasePcc: It holds the phase angle where it couples to the AC grid.
  DCControlModeKind.powerFactorPcc: It holds the power factor where it couples to the AC grid.
  DCControlModeKind.pulseWidthModulation:
    "It holds nothing: the size and phase of the modulation are set directly."
  DCControlModeKind.damping: In addition, it damps power swings in the AC grids.
  DCControlModeKind.frequency: It varies its power to hold the AC grid's frequency.
  DCControlModeKind.islanded: The station works into an AC island.
  DCControlModeKind.sstiDamping:
    In addition, it damps sub-synchronous torsional oscillation of a generator nearby.

  ACDCConverterController: Controls, monitors and protects one converter unit.
  ACDCConverterController.ACDCConverter: The converter that it runs.
  ACDCConverterController.DirectCurrentPoleController: The pole's controller, which commands it.

  DirectCurrentMasterController:
    Controls a whole DC system, doing what needs data from more than one station.
  DirectCurrentMasterController.DCTieCorridor: The corridor that it runs.

  DirectCurrentBipoleController: Controls both poles of a bipole together.
  DirectCurrentBipoleController.DirectCurrentMasterController:
    The system's controller, which commands it.

  DirectCurrentPoleController: Controls one pole of a DC system.
  DirectCurrentPoleController.DCPole: The pole that it runs.
  DirectCurrentPoleController.DirectCurrentBipoleController:
    The bipole's controller, which commands it.
  DirectCurrentPoleController.DirectCurrentMasterController:
    The system's controller, which commands it.

  DirectCurrentSubstationController:
    Local control, monitoring and protection in one converter station.
  DirectCurrentSubstationController.MultiterminalControl:
    The controller that coordinates three or more stations.

  DirectCurrentSubstationBipoleController: Controls a bipole within one converter station.
  DirectCurrentSubstationBipoleController.DCSubstationBipole: The part of the station that it runs.

  DirectCurrentSubstationPoleController: Controls a pole within one converter station.
  DirectCurrentSubstationPoleController.DCSubstationPole: The part of the station that it runs.

  FACTSEquipment: A device whose power electronics regulate an AC grid (flexible AC transmission).
  FACTSEquipment.slope:
    The departure from the voltage set point for each unit of reactive output. Not negative.
  FACTSEquipment.capacitiveRating: Its reactance at full capacitive output. Above zero.
  FACTSEquipment.maxC: Its reactance at full capacitive output. Above zero.
  FACTSEquipment.ratedC: Its reactance at full capacitive output. Above zero.
  FACTSEquipment.inductiveRating: Its reactance at full inductive output. Below zero.
  FACTSEquipment.maxL: Its reactance at full inductive output. Below zero.
  FACTSEquipment.ratedL: Its reactance at full inductive output. Below zero.
  FACTSEquipment.minC: Its reactance at the least capacitive output. Above zero.
  FACTSEquipment.minL: Its reactance at the least inductive output. Below zero.
  FACTSEquipment.ratedI: The current it is built for.
  FACTSEquipment.ratedU: The voltage it is built for.
  FACTSEquipment.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.

  LossCurve: A device's losses against its operating point.
  LossCurve.FACTSEquipment: The device whose losses it shows.

  StaticSynchronousCompensator:
    "A STATCOM: a voltage source converter that supplies or absorbs reactive power, and active power
    if it has a source."

  StaticSynchronousSeriesCompensator:
    "An SSSC: a converter that injects a voltage into a line through a series transformer, and so
    acts as a variable reactance. It has two terminals."

  ModularStaticSynchronousSeriesCompensator:
    An SSSC without a transformer, whose modules can be put in series or spread along a circuit.

  SSSCController: Runs a static synchronous series compensator.
  SSSCController.minVoltageInjection: The least voltage it can add in series.
  SSSCController.minInjectionU: The least voltage it can add in series.
  SSSCController.maxVoltageInjection: The most voltage it can add in series.
  SSSCController.maxInjectionU: The most voltage it can add in series.
  SSSCController.maxOperatingCurrentLimit:
    The highest current at which it works, whichever function is in control.
  SSSCController.maxLimitI: The highest current at which it works, whichever function is in control.
  SSSCController.minOperatingCurrentLimit:
    The lowest current at which it works, whichever function is in control.
  SSSCController.minLimitI: The lowest current at which it works, whichever function is in control.
  SSSCController.SSSCSimulationSettings: How a power flow is to solve it.
  SSSCController.mode: How it decides what voltage to inject.

  SSSCControlModeKind: The ways in which an SSSC decides what voltage to inject.
  SSSCControlModeKind.currentDroop: In proportion to how far the line current is from a target.
  SSSCControlModeKind.effectiveReactance:
    In proportion to the line current, so that it acts as a set reactance.
  SSSCControlModeKind.monitoring:
    It is bypassed and injects next to nothing, but watches the current.
  SSSCControlModeKind.voltageInjection:
    A fixed voltage, inductive or capacitive, whatever the current.

  SSSCSimulationSettings: Tunes how a power flow solves for an SSSC.
  SSSCSimulationSettings.maxIterations:
    For how many iterations the current may stay low before the line is taken to be open.
  SSSCSimulationSettings.maxMismatch:
    How near the voltage must come to its target to count as converged. Only in the modes
    voltageInjection and currentDroop.
  SSSCSimulationSettings.maxReactanceCorrection:
    The most that the reactance is changed from one iteration to the next.
  SSSCSimulationSettings.maxCorrectionX:
    The most that the reactance is changed from one iteration to the next.
  SSSCSimulationSettings.deltaReactance:
    The step from 0 ohm to the second starting point of the secant method.
  SSSCSimulationSettings.deltaX:
    The step from 0 ohm to the second starting point of the secant method.
  SSSCSimulationSettings.useDIDVestimation:
    Whether the estimate uses the sensitivity dI/dV. If false, it uses the secant method.
  SSSCSimulationSettings.isEstimateDLDVSensitive:
    Whether the estimate uses the sensitivity dI/dV. If false, it uses the secant method.
  SSSCSimulationSettings.mRID: The identifier that stays with the object, usually a UUID.

  ThyristorControlledSeriesCompensator:
    "A TCSC: a series capacitor with thyristor-controlled reactors across it, so that its reactance
    can be varied smoothly."
  ThyristorControlledSeriesCompensator.flexibleCapacitiveImpedance:
    How much impedance it can vary when it acts as a capacitor. Above zero.
  ThyristorControlledSeriesCompensator.flexibleCapacitiveZ:
    How much impedance it can vary when it acts as a capacitor. Above zero.
  ThyristorControlledSeriesCompensator.flexibleInductiveImpedance:
    How much impedance it can vary when it acts as a reactor. Below zero.
  ThyristorControlledSeriesCompensator.flexibleInductiveZ:
    How much impedance it can vary when it acts as a reactor. Below zero.
  ThyristorControlledSeriesCompensator.minimumCurrent: With less current than this, it is bypassed.
  ThyristorControlledSeriesCompensator.minI: With less current than this, it is bypassed.
  ThyristorControlledSeriesCompensator.reconnectionCurrent:
    The current at which it comes back from bypass.
  ThyristorControlledSeriesCompensator.reconnectionI:
    The current at which it comes back from bypass.
  ThyristorControlledSeriesCompensator.compensationImpedance:
    "The impedance it gives now: positive if capacitive, negative if inductive."
  ThyristorControlledSeriesCompensator.compensationZ:
    "The impedance it gives now: positive if capacitive, negative if inductive."
  ThyristorControlledSeriesCompensator.currentSectionNumber: The section it is working on now.
  ThyristorControlledSeriesCompensator.currentSection: The section it is working on now.

  TCSCCompensationPoint: The impedance that a TCSC gives at one section.
  TCSCCompensationPoint.compensationImpedance: The impedance at this section.
  TCSCCompensationPoint.compensationZ: The impedance at this section.
  TCSCCompensationPoint.sectionNumber: The section that the impedance is for.
  TCSCCompensationPoint.section: The section that the impedance is for.
  TCSCCompensationPoint.ThyristorControlledSeriesCompensator: The device it is a point of.
  TCSCCompensationPoint.mRID: The identifier that stays with the object, usually a UUID.

  TCSCController: Runs a thyristor-controlled series compensator.
  TCSCController.mode: The quantity that it holds.

  TCSCControlModeKind: The quantities that a TCSC can hold.
