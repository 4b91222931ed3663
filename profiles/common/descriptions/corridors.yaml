# Circuits, corridors, and the limits that the Network Code profiles add.
format: 1

descriptions:
  Circuit:
    Equipment that shares stability limits. It is usually found by following the topology from one
    terminal.
  Circuit.positiveFlowIn:
    Whether a positive flow at its terminal enters the circuit. If false, it leaves.
  Circuit.IdentifyingTerminal: The terminal from which its equipment is found.

  LineCircuit:
    A circuit with at least one AC line segment, and perhaps its switches and auxiliaries.

  PowerTransformerCircuit:
    A circuit with at least one transformer, and perhaps its switches and auxiliaries.

  DirectCurrentCircuit: A circuit made of DC equipment.

  CircuitShare: Says how much of a circuit counts towards a corridor.
  CircuitShare.contributionFactor: The part of the circuit that counts.
  CircuitShare.normalContributionFactor: The part of the circuit that usually counts.
  CircuitShare.Circuit: The circuit that contributes.
  CircuitShare.PowerTransferCorridor: The corridor it contributes to.

  PowerTransferCorridor:
    Circuits whose flows are watched as one, since they carry the exchange between two parts of the
    system.
  PowerTransferCorridor.enabled: Whether it is watched and assessed.
  PowerTransferCorridor.normalEnabled: Whether it is usually watched and assessed.
  PowerTransferCorridor.ObservingTerminal: The terminal by which it is known.

  OrdinaryPowerTransferCorridor: A corridor that applies when the grid is in its normal state.

  ExceptionalPowerTransferCorridor:
    A corridor that only applies when certain equipment changes its service state, or runs in an
    island.

  PTCTriggeredEquipment: Names equipment whose outage brings an exceptional corridor into force.
  PTCTriggeredEquipment.Equipment: The equipment whose outage does so.
  PTCTriggeredEquipment.ExceptionalPowerTransferCorridor: The corridor that then applies.

  InfeedLimit: A bound on what two or more terminals together feed into the grid.
  InfeedLimit.valueA: The bound on current that is in force. Not negative.
  InfeedLimit.valueW: The bound on active power that is in force. Not negative.
  InfeedLimit.normalValueA: The bound on current that usually applies. Not negative.
  InfeedLimit.normalValueW: The bound on active power that usually applies. Not negative.

  InfeedTerminal: Makes a terminal count towards an infeed limit.
  InfeedTerminal.ACDCTerminal: The terminal whose flow counts.
  InfeedTerminal.InfeedConstraint: The limit it counts towards.
  InfeedTerminal.mRID: The identifier that stays with the object, usually a UUID.

  VoltageAngleLimit:
    A bound on the angle between the terminal of its limit set and a reference terminal.
  VoltageAngleLimit.isFlowToRefTerminal:
    True if it is for flow towards the reference terminal, false for flow away. If absent, it holds
    both ways.
  VoltageAngleLimit.value: The bound in force on the difference in angle. Above zero.
  VoltageAngleLimit.normalValue:
    The bound that usually applies to the difference in angle. Above zero.
  VoltageAngleLimit.AngleReferenceTerminal: The terminal that the angle is measured from.

  BaseCaseCurrentLimit: A bound on current that holds when no contingency applies.
  BaseCaseCurrentLimit.normalValue: The bound that usually applies. Not negative.
  BaseCaseCurrentLimit.value: The bound in force. Not negative.

  LimitDependencyCurve: How a limit (y) varies with some other quantity (x).

  AmbientTemperatureDependencyCurve: A limit's relative size (y) against the air temperature (x).

  SolarRadiationDependencyCurve:
    A limit's relative size (y) against the strength of the sunshine (x).

  BaseOverloadLimitCurve:
    The temporary limit (y) against the present loading as a share of the PATL (x).

  DurationOverloadLimitCurve: The temporary limit (y) against how long the overload lasts (x).

  RecoveryOverloadLimitCurve: Relates an overload limit to the time needed to recover from it.
