# What a power flow or a state estimation gives.
format: 1

descriptions:
  SvVoltage: The calculated voltage of a bus.
  SvVoltage.v: The size of the voltage. Above zero since CGMES 3.0.
  SvVoltage.angle: Its angle to the system's reference.
  SvVoltage.TopologicalNode: The bus that has this voltage.

  SvPowerFlow: The calculated flow at a terminal. Positive from the bus into the equipment.
  SvPowerFlow.p: Active power, positive from the bus into the equipment.
  SvPowerFlow.q: Reactive power, positive from the bus into the equipment.
  SvPowerFlow.Terminal: Where it flows.

  SvInjection:
    "The power at a bus that its terminals' flows do not account for: the slack, or what an
    estimation leaves over. Positive into the bus."
  SvInjection.pInjection: The active power left over. Positive into the bus.
  SvInjection.qInjection: The reactive power left over. Positive into the bus.
  SvInjection.TopologicalNode: The bus that has the mismatch.

  SvShuntCompensatorSections: How much of a shunt bank is switched in, in the solution.
  SvShuntCompensatorSections.sections:
    How many sections are in, which may be a fraction. Not negative since CGMES 3.0.
  SvShuntCompensatorSections.ShuntCompensator: The bank that it is about.

  SvStatus: Whether a piece of equipment is live in the solution.
  SvStatus.inService:
    Whether it is energised, in an island that can be solved. That does not say that it was solved.
  SvStatus.ConductingEquipment: The equipment that it is about.

  SvSwitch: A switch's position in the solution.
  SvSwitch.open: Whether it came out as open.
  SvSwitch.Switch: The switch that it is about.

  SvTapStep: A tap changer's position in the solution.
  SvTapStep.position:
    The step, not the ratio. It may be a fraction, and normally lies within the tap range.
  SvTapStep.TapChanger: The tap changer that it is about.

  TopologicalIsland: Energised buses that are connected with each other at present.
  TopologicalIsland.AngleRefTopologicalNode: The bus that its angles are measured from.
  TopologicalIsland.TopologicalNodes: The buses in it.

  DCTopologicalIsland: Energised DC buses that are connected with each other at present.
  DCTopologicalIsland.DCTopologicalNodes: The DC buses in it.
